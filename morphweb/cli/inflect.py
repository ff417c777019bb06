"""`morphweb inflect --language uk < lemmas`: one entry for each class that fits each lemma, likeliest first."""

import argparse
import json
import sys
from collections.abc import Iterator

from acquisition.engine.errors import LineError
from acquisition.engine.grammar import Entry, load_grammar
from acquisition.engine.language import load_language


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--language", required=True, help="a language code, or the folder of a pack")
    parser.add_argument("--brief", action="store_true", help="print class and forms on one line, not JSON")
    parser.add_argument("lemmas", nargs="*", metavar="LEMMA", help="default: one lemma a line from standard input")


def run(args: argparse.Namespace) -> None:
    grammar = load_grammar(load_language(args.language))
    for lemma in args.lemmas or _read_lemmas():
        for entry in grammar.inflect(lemma):
            print(_brief(entry) if args.brief else json.dumps(entry, ensure_ascii=False))


def _read_lemmas() -> Iterator[str]:
    """The first column of each line, so that the output of `words` can be piped in."""
    for number, line in enumerate(sys.stdin.buffer, 1):
        try:
            text = line.decode("utf-8-sig")
        except UnicodeDecodeError:
            raise LineError("standard input", number, "not UTF-8") from None
        yield from filter(None, (row.strip().partition("\t")[0].strip() for row in text.splitlines()))


def _brief(entry: Entry) -> str:
    cells: dict[str, list[str]] = {}
    for form, tag in entry["cells"]:
        cells.setdefault(tag, []).append(form)
    return f"{entry['lemma']}\t{entry['class']}\t{entry['score']:.3f}\t" + " ".join(map("/".join, cells.values()))
