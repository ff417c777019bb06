"""`morphweb complete --language uk < rows`: the same UniMorph rows, with each empty form filled in."""

import argparse
import sys

from acquisition.engine.formats.decoding import decode_text
from acquisition.engine.grammar.completion.rows import complete_rows, read_unimorph
from morphweb.cli.options import add_language, language_of

_NAME = "standard input"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_language(parser)
    parser.add_argument("--sure", action="store_true", help="add a last column: how sure each form is, from 0 to 1")
    parser.add_argument("--alone", action="store_true", help="learn nothing from the given forms of other lemmas")


def run(args: argparse.Namespace) -> None:
    language = language_of(args)
    content = sys.stdin.buffer.read()
    rows = read_unimorph(decode_text(content, _NAME, language) if content else "", _NAME)
    guesses = complete_rows(rows, language, alone=args.alone)
    for place, (cells, tags) in enumerate(rows):
        guess = guesses.get(place)
        filled = [cells[0], guess.form, *cells[2:]] if guess else cells
        print(*filled, *([f"{guess.sure if guess else 1:.2f}"] if args.sure and tags else []), sep="\t")
