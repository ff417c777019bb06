"""`morphweb annotate --language uk FILE`: each word with its lemma, part of speech and features, as CoNLL-U."""

import argparse
import io
import sys
from argparse import Namespace
from pathlib import Path

from acquisition.engine.annotation.annotator import Annotator
from acquisition.engine.annotation.files import WRITERS, Treebank
from acquisition.engine.annotation.proposals import propose
from acquisition.engine.annotation.readings import Readings
from acquisition.engine.annotation.tokens import Text, tokenise
from acquisition.engine.errors import InputError
from acquisition.engine.formats.corpora.annotated import is_conllu
from acquisition.engine.formats.decoding import decode_text
from acquisition.engine.language import Language
from acquisition.engine.lemmas.building import build_hypotheses
from acquisition.engine.lexicon.loaded import Lexicon
from acquisition.engine.lexicon.lookup import grammar_of
from acquisition.engine.text.blocks import Block
from acquisition.engine.text.counts import count_words
from acquisition.engine.text.reading import read_block, read_corpus
from morphweb.cli.options import add_language, language_of, read_shards


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_language(parser)
    parser.add_argument("--lexicon", type=Path, metavar="ZIP", help="a `morphweb` export (default: unreviewed lemmas)")
    parser.add_argument(
        "--corpus", type=Path, action="append", default=[], metavar="FILE", help="more raw text to learn from"
    )
    parser.add_argument("--format", choices=WRITERS, default="conllu")
    parser.add_argument("--encoding", help="the encoding of files that are not UTF-8 or UTF-16 (default: detected)")
    parser.add_argument("file", type=Path, metavar="FILE", help="text in any corpus format, or - for standard input")


def run(args: argparse.Namespace) -> None:
    language = language_of(args)
    lexicon = Lexicon.load(args.lexicon) if args.lexicon else Lexicon(language, [])
    if lexicon.language.code != language.code:
        raise InputError(f"{args.lexicon} is a lexicon of {lexicon.language.name}, not of {language.name}.")
    language = lexicon.language
    is_piped = str(args.file) == "-"
    content, name = (
        (sys.stdin.buffer.read(), "standard input") if is_piped else (args.file.read_bytes(), str(args.file))
    )
    treebank = _treebank(content, name, language, args.encoding)
    if treebank:
        blocks = [Block("\n\n".join(map(" ".join, treebank.sentences)).encode())]
    else:
        blocks = list(read_corpus(io.BytesIO(content), name, language, encoding=args.encoding).blocks())
    if any(block.counts is not None for block in blocks):
        raise InputError(f"{name} is a frequency list, and has no sentences to annotate.")
    annotator = _annotator(args, lexicon, blocks)
    if treebank and args.format == "conllu":
        sys.stdout.writelines(treebank.annotated(annotator))
        return
    number = 1
    for block in blocks:
        text = Text.of_sentences(treebank.sentences) if treebank else tokenise(block.content.decode(), language)
        sys.stdout.writelines(WRITERS[args.format](annotator.annotate(text), number))
        number += len(text.starts)


def _treebank(content: bytes, name: str, language: Language, encoding: str | None) -> Treebank | None:
    start = content[: 1 << 16].replace(b"\0", b"").decode("ascii", errors="replace").lstrip("\ufffd")
    return Treebank(decode_text(content, name, language, encoding), name) if is_conllu(start.split("\n")) else None


def _annotator(args: argparse.Namespace, lexicon: Lexicon, blocks: list[Block]) -> Annotator:
    """With a lexicon, the ranking is asked only about the words of a corpus that was given for that."""
    language = lexicon.language
    shards = [read_block(block, language, False, examples=False, count_sentences=False).shard for block in blocks]
    shards += read_shards(Namespace(files=args.corpus, encoding=args.encoding, leave_out_neighbours=False), language)
    proposals = None
    if (args.corpus or not args.lexicon) and grammar_of(language).classes and any(len(each.ids) for each in shards):
        proposals = propose(build_hypotheses(grammar_of(language), count_words(shards)))
    annotator = Annotator(Readings(lexicon, proposals))
    annotator.learn_from_shards(shards)
    return annotator
