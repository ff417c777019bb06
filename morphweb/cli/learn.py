"""`morphweb learn TABLES --out FOLDER`: a language pack learnt from example tables."""

import argparse
import sys
from collections import Counter
from pathlib import Path

from acquisition.engine.errors import InputError
from acquisition.engine.grammar import load_grammar
from acquisition.engine.grammar.learning.alphabet import count_characters, find_alphabet
from acquisition.engine.grammar.learning.examples import read_examples
from acquisition.engine.grammar.learning.function_words import suggest_function_words
from acquisition.engine.grammar.learning.pack import language_file, learn_pack, summarise
from acquisition.engine.language import Language
from acquisition.engine.text.counts import count_words
from acquisition.engine.text.reading import read_files


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "tables", type=Path, metavar="TABLES", help="UniMorph rows, or one row a word: TSV, CSV or XLSX"
    )
    parser.add_argument("--out", type=Path, required=True, metavar="FOLDER", help="where to write the pack")
    parser.add_argument("--code", default="und", help="the code of the language (default: und, undetermined)")
    parser.add_argument("--name", default="", help="the name of the language")
    parser.add_argument("--encoding", help="the encoding of TABLES, when it is not UTF-8 or UTF-16")
    parser.add_argument(
        "--corpus", type=Path, nargs="+", metavar="FILE", help="text in which to find the alphabet and function words"
    )
    parser.add_argument("--force", action="store_true", help="overwrite the files of a pack that is in FOLDER")


def run(args: argparse.Namespace) -> None:
    examples = read_examples(args.tables, encoding=args.encoding)
    alphabet = find_alphabet(examples.tables)
    if args.corpus:
        so_far = Language({"language.yaml": language_file(args.code, args.name, alphabet)})
        alphabet = find_alphabet(examples.tables, _characters(args.corpus, so_far))
    files = learn_pack(examples, args.code, args.name, alphabet=alphabet)
    if args.corpus:
        files["function-words.txt"] += _suggestions(args.corpus, Language(files))
    for name, text in files.items():
        path = args.out / name
        if path.exists() and not args.force and path.read_bytes() != text.encode():
            raise InputError(f"{path} exists and may hold edits; choose another folder, or add --force.")
    args.out.mkdir(parents=True, exist_ok=True)
    for name, text in files.items():
        (args.out / name).write_bytes(text.encode())
    for cause, count in examples.skipped.items():
        print(f"Left out {count:,} forms that are {cause}.", file=sys.stderr)
    summary = summarise(files)
    for cause, count in summary.outside_classes.items():
        print(f"Kept for `complete`, but in no class: {count:,} forms that are {cause}.", file=sys.stderr)
    print(
        f"{args.out}: {summary.classes} classes from {len(examples.tables):,} tables. They give back "
        f"{summary.reproduced:,} of {summary.tables:,} checked, at {summary.classes_per_lemma:.1f} classes a lemma.",
        file=sys.stderr,
    )


def _characters(paths: list[Path], language: Language) -> Counter[str]:
    counts: Counter[str] = Counter()
    for path in paths:
        with path.open("rb") as stream:
            counts += count_characters(stream, str(path), language)
    return counts


def _suggestions(paths: list[Path], language: Language) -> str:
    counts = count_words(read_files(paths, language), neighbours=0)
    lines = ["# Suggested from the corpus, with counts. Put # before a wrong one; take it away from a right one."]
    for word, occurrences, likely in suggest_function_words(counts, load_grammar(language)):
        lines.append(f"{'' if likely else '# '}{word}  # {occurrences}")
    return "\n".join(lines) + "\n"
