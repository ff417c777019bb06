"""Split lines into cells, whatever stands between them."""

import csv
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import Literal, NamedTuple

from acquisition.engine.errors import LineError
from acquisition.engine.formats import limits

DELIMITERS = "\t;,|"
_QUOTED = re.compile(r'"[^"]*"')
_SEPARATOR_LINE = re.compile(r'"?sep=(.)"?\s*')
_PADDING = " \t\r\n\u00a0\u202f\u200b\ufeff\x1a"

csv.field_size_limit(limits.MAX_RECORD_BYTES)


class Row(NamedTuple):
    line: int
    cells: list[str]


def is_comment(line: str) -> bool:
    return line.lstrip(' "').startswith("#") or bool(_SEPARATOR_LINE.fullmatch(line))


def find_delimiter(lines: Sequence[str]) -> str | None:
    """A tab if many lines have one, else the sign that comes first in most: `рука,руки,N;GEN;SG` gives the comma."""
    if lines and (stated := _SEPARATOR_LINE.fullmatch(lines[0])):
        return stated[1]
    text = _QUOTED.sub("q", "\n".join(line.rstrip("\r\n") for line in lines if not is_comment(line)))
    bare = [line.strip() for line in text.split("\n") if line.strip(_PADDING + DELIMITERS)]
    if sum("\t" in line for line in bare) > len(bare) / 4:
        return "\t"

    firsts = Counter(found[0] for line in bare if (found := re.search("[;,|]", line)))

    def merit(delimiter: str) -> tuple[bool, int]:
        widths = Counter(line.count(delimiter) for line in bare if delimiter in line)
        return max(widths.values(), default=0) > 0.7 * len(bare), firsts[delimiter]

    best = max(DELIMITERS[1:], key=merit)
    return best if sum(best in line for line in bare) > len(bare) / 4 else None


def split_rows(lines: Iterable[str], delimiter: str | None, name: str, quotes: bool = True) -> Iterator[Row]:
    """Rows of trimmed cells, without empty rows, `#` lines and empty cells at the end. Lines keep their ends."""
    first_line, between_rows = 0, True

    def fed() -> Iterator[str]:
        nonlocal first_line, between_rows
        for number, line in enumerate(lines, 1):
            if between_rows and not is_comment(line):
                first_line, between_rows = number, False
            if not between_rows:
                # The csv module refuses a space after a closing quotation mark.
                yield padded.sub('"', line) if '" ' in line else line

    delimiter = delimiter or "\t"
    padded = re.compile(rf'(?<!")" +(?=[{re.escape(delimiter)}\r\n]|\Z)')
    quoting: Literal[0, 3] = csv.QUOTE_MINIMAL if quotes else csv.QUOTE_NONE
    try:
        for cells in csv.reader(fed(), delimiter=delimiter, quoting=quoting, skipinitialspace=True, strict=True):
            between_rows = True
            if cells := trimmed(cells):
                yield Row(first_line, cells)
    except csv.Error as error:
        if "limit" in str(error):
            raise LineError(name, first_line, "cell_too_long", "a cell is too long") from None
        raise LineError(name, first_line, "open_quote", "a quotation mark is not closed where its cell ends") from None


def trimmed(cells: Iterable[str]) -> list[str]:
    kept = [cell.strip(_PADDING) for cell in cells]
    while kept and not kept[-1]:
        kept.pop()
    return kept
