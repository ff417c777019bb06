"""Running text from files with one token on each line: CoNLL-U and vertical files."""

import html
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from acquisition.engine.errors import LineError

_CONLLU_ID = re.compile(r"(\d{1,9})(?:([-.])(\d{1,9}))?")
_FEATURE = re.compile(r"[A-Z][a-z]\w+=[A-Z\d]")
_TAG = re.compile(r"</?([\w:?!-]+)(?:\s.*)?/?>")
_CLOSING = frozenset(".,;:!?…)]»")


def is_conllu(lines: Sequence[str]) -> bool:
    rows = [line.split("\t") for line in lines if line.strip() and not line.startswith("#")]
    tokens = [row for row in rows if len(row) > 1 and _CONLLU_ID.fullmatch(row[0].strip())]
    if sum(len(row) >= 10 for row in tokens) > 0.8 * len(rows):
        return True
    # With fewer columns, tokens are known by numbers that start again, or by what no ranked list has beside them.
    words = [row for row in tokens if " " not in row[1].strip() and not row[1].strip().isdigit()]
    numbers = [int(row[0]) for row in tokens if row[0].strip().isdigit()]
    is_annotated = any(cell.strip() == "PUNCT" or _FEATURE.match(cell) for row in words for cell in row[2:])
    has_header = bool(rows) and rows[0] not in tokens and "=" not in "".join(rows[0])
    return (
        len(words) > 0.8 * len(rows)
        and not has_header
        and (numbers_tokens(numbers) or (is_annotated and _rise(numbers)))
    )


def numbers_tokens(numbers: Sequence[int]) -> bool:
    """1, 2, 3, 1, 2 are the places of words in their sentences."""
    falls = [other for one, other in pairwise(numbers) if one > other]
    return _rise(numbers) and bool(falls) and sum(number == numbers[0] < 2 for number in falls) >= 0.9 * len(falls)


def _rise(numbers: Sequence[int]) -> bool:
    return 2 * sum(other == one + 1 for one, other in pairwise(numbers)) >= len(numbers) > 1


def conllu_text(lines: Iterable[str], name: str) -> Iterator[str]:
    """Words as they were written: the line `3-4 abych` stands, and its parts `aby` and `bych` do not."""
    covered, gap, previous = 0, "", ""
    for number, line in enumerate(lines, 1):
        if not line.strip() or line.lstrip().startswith("#"):
            covered, gap = 0, "\n\n"
            continue
        cells = line.split("\t")
        place = _CONLLU_ID.fullmatch(cells[0].strip())
        if not place or len(cells) < 2:
            raise LineError(name, number, "conllu_token", "expected a CoNLL-U token: a number, a tab and a form")
        if place[2] == "." or (not place[2] and 0 < int(place[1]) <= covered):
            continue
        covered = int(place[3] or 0)
        form = cells[1].strip()
        yield (gap or " " * (previous[-1:].isalpha() and form[:1].isalpha())) + form
        gap, previous = "" if "SpaceAfter=No" in cells[-1] else " ", form
    yield "\n"


def is_vertical(lines: Sequence[str]) -> bool:
    """One token on a line, and either structure tags on lines of their own or annotated punctuation."""
    lines = [line.strip() for line in lines if line.strip()]
    tokens = [line.split("\t") for line in lines if not _TAG.fullmatch(line)]
    single = [cells for cells in tokens if " " not in cells[0] and not re.search("<.*>", cells[0])]
    if not tokens or len(single) < 0.95 * len(tokens):
        return False
    tags = {tag[1] for line in lines if (tag := _TAG.fullmatch(line))}
    if tags:
        return not tags.isdisjoint(("s", "p", "doc", "text", "g")) and tags.isdisjoint(("html", "teiHeader", "w"))
    return any(len(cells) > 1 and cells[0] in _CLOSING and not cells[1].isdigit() for cells in single)


def vertical_text(lines: Iterable[str]) -> Iterator[str]:
    gap, previous = "", ""
    for line in lines:
        line = line.strip(" \n")
        if tag := _TAG.fullmatch(line):
            if tag[1] in ("s", "p", "doc", "text", "div", "head"):
                gap = "\n\n"
            elif tag[1] == "g" and gap == " ":
                gap = ""
        elif token := line.partition("\t")[0].strip():
            if gap == " " and token in _CLOSING:
                gap = ""
            # Glue joins punctuation to a word, never two words.
            yield (gap or " " * (previous[-1:].isalpha() and token[0].isalpha())) + html.unescape(token)
            gap, previous = " ", token
    yield "\n"
