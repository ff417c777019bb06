"""`morphweb coverage`: the share of a corpus's word types that lexicons lack, as the frequency cut-off rises."""

import argparse
import sys
from functools import partial
from pathlib import Path

from acquisition.engine.errors import InputError
from acquisition.engine.lemmas.coverage import uncovered_types
from acquisition.engine.lemmas.lexicon_forms import read_forms
from acquisition.engine.text.counts import count_words
from morphweb.cli.options import add_corpus, language_of, read_shards


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_corpus(parser)
    parser.add_argument(
        "--imported", "--known", type=Path, metavar="FILE", help="the existing lexicon, in any import format"
    )
    parser.add_argument("--acquired", type=Path, metavar="FILE", help="the acquired lexicon, in the same formats")


def run(args: argparse.Namespace) -> None:
    if not args.imported and not args.acquired:
        raise InputError("Name a lexicon with --imported, --acquired or both.")
    language = language_of(args)
    read = partial(read_forms, language=language, warn=partial(print, file=sys.stderr))
    imported, acquired = (read(path) if path else set() for path in (args.imported, args.acquired))
    counts = count_words(read_shards(args, language), neighbours=0)
    print("min_count\ttypes\timported\tacquired\tboth")
    for point in uncovered_types(counts, language, imported, acquired):
        print(f"{point.min_count}\t{point.types}\t{point.imported:.4f}\t{point.acquired:.4f}\t{point.both:.4f}")
