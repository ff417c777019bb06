"""Lemma, part of speech and case in running text, beside simplemma and pymorphy3."""

import gzip
import re
import tempfile
from collections.abc import Callable
from pathlib import Path

from benchmarks.common import MORPHWEB, measure, parser, print_table
from benchmarks.score import WORD, fold

CODES = ("uk", "ru", "sk", "cs")
BLOCK = 50
"""Blocks of this many sentences are in turn used in development and set aside."""

Row = list[str]


def sentences_of(conllu: str) -> list[list[Row]]:
    blocks = ([line.split("\t") for line in block.split("\n")] for block in conllu.strip().split("\n\n"))
    return [[row for row in rows if row[0].isdigit()] for rows in blocks]


def set_aside(sentences: list[list[Row]]) -> list[Row]:
    return [row for place, rows in enumerate(sentences) if place // BLOCK % 2 for row in rows]


def case_of(row: Row) -> str | None:
    return next((each for each in row[5].split("|") if each.startswith("Case=")), None)


def share(hits: list[bool]) -> float:
    return sum(hits) / len(hits)


def peers(code: str) -> list[Callable[[str], str] | None]:
    import pymorphy3
    import simplemma

    parse = pymorphy3.MorphAnalyzer(lang=code).parse if code in ("uk", "ru") else None
    return [lambda form: simplemma.lemmatize(form, lang=code), parse and (lambda form: parse(form)[0].normal_form)]


def figures(data: Path, code: str, folder: Path) -> list[object]:
    conllu = gzip.decompress((data / code / "text.conllu.gz").read_bytes()).decode()
    bare, output = folder / "bare.conllu", folder / "output"
    bare.write_text(re.sub(r"(?m)^(\d[^\t]*\t[^\t]*)\t.*", r"\1" + "\t_" * 8, conllu), encoding="utf-8")
    cost = measure([*MORPHWEB, "annotate", "--language", code, "--corpus", data / code / "corpus.txt", bare], output)
    gold, got = (set_aside(sentences_of(each)) for each in (conllu, output.read_text(encoding="utf-8")))
    words = [(right, ours) for right, ours in zip(gold, got, strict=True) if WORD.fullmatch(fold(right[1]))]
    nouns = [(right, ours) for right, ours in words if right[3] == "NOUN" and case_of(right)]
    return [
        *(code, f"{len(words):,}", share([fold(right[2]) == fold(ours[2]) for right, ours in words])),
        share([right[3] == ours[3] for right, ours in words]),
        share([case_of(right) == case_of(ours) for right, ours in nouns]),
        f"{cost.cpu_seconds:.0f}",
        *(share([fold(row[2]) == fold(peer(row[1])) for row, _ in words]) if peer else "–" for peer in peers(code)),
    ]


def main() -> None:
    options = parser(__doc__)
    options.add_argument("--languages", nargs="+", choices=CODES, default=CODES)
    args = options.parse_args()
    header = ["language", "words", "lemma", "UPOS", "case of nouns", "CPU s", "simplemma, lemma", "pymorphy3, lemma"]
    with tempfile.TemporaryDirectory() as folder:
        print_table("Running text", header, (figures(args.data, code, Path(folder)) for code in args.languages))


if __name__ == "__main__":
    main()
