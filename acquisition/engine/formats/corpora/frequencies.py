"""Frequency lists: a word and its count on each line, in either order, perhaps beside a rank."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from acquisition.engine.errors import LineError
from acquisition.engine.formats.corpora.annotated import numbers_tokens
from acquisition.engine.formats.delimited import Row, find_delimiter, split_rows
from acquisition.engine.formats.headings import columns_of, role_of

_COUNT = re.compile(r"([1-9]\d{0,2}(?:[ ,.'\u00a0\u202f]\d{3}){1,3})|(\d{1,12})(?:[.,]0{1,2})?", re.ASCII)
_EXPONENT = re.compile(r"\d(?:\.\d+)?[eE]\+?0?\d")
_NUMBER = re.compile(r"[-+\d][\d .,'%eE+\u00a0\u202f-]*")
_DATE = re.compile(r"\d{1,4}([-./] ?)\d\d?\1\d{1,4}|(19|20)\d\d(-[01]\d|[01]\d[0-3]\d)")
# A year, or a day as spreadsheets number it.
_YEAR = re.compile(r"(1[89]|20)\d\d|4[0-7]\d{3}")
_TITLE_ROWS = 4


@dataclass(frozen=True)
class Layout:
    delimiter: str
    word: int
    count: int | None
    """None in a table whose numbers count nothing. Its words are running text."""


def _count(cell: str) -> int | None:
    # R and spreadsheets write round numbers as 1e+05.
    if _EXPONENT.fullmatch(cell):
        return round(float(cell))
    match = _COUNT.fullmatch(cell)
    return None if match is None else int(match[2] or re.sub(r"\D", "", match[1]))


def _rows(lines: Iterable[str], delimiter: str, name: str) -> Iterator[Row]:
    """Lists count quotation marks too, so a row is parsed by itself, and as it stands if that fails."""
    for number, line in enumerate(lines, 1):
        line = line.strip()
        cells = line.split() if delimiter == " " else [cell.strip() for cell in line.rstrip(delimiter).split(delimiter)]
        if '"' in line:
            try:
                cells = next(split_rows([line], delimiter, name), Row(number, [])).cells
            except LineError:
                cells = [cell.strip('"') or cell for cell in cells]
        if any(cells) and not line.startswith("#"):
            yield Row(number, cells)


def find_layout(lines: Sequence[str]) -> Layout | None:
    """`ліс 12` and `1;12;ліс` are rows of a list; `Розділ 1`, `Розділ 2` are text."""
    for delimiter in dict.fromkeys([find_delimiter(lines) or " ", " "]):
        rows = [cells for _, cells in _rows(lines, delimiter, "")]
        if named := _named_layout(rows, delimiter):
            return named
        titles = next((place for place, cells in enumerate(rows) if _is_data(cells)), len(rows))
        body = rows[titles:]
        if titles > min(_TITLE_ROWS, len(body)) or len(body) < (1 if delimiter == "\t" else 2):
            continue
        width = len(body[0])
        regular = [cells for cells in body if len(cells) == width and _is_data(cells)]
        worded = sum(any(map(str.isalpha, "".join(cells))) for cells in body)
        if width > (3 if delimiter == " " else 6) or len(regular) < (0.7 if delimiter == "\t" else 0.9) * worded:
            continue
        columns = list(zip(*regular, strict=True))
        numeric = [at for at, column in enumerate(columns) if all(map(_NUMBER.fullmatch, column))]
        words = [at for at in range(width) if at not in numeric]
        if not regular or not words or not numeric or (delimiter == " " and len(words) > 1):
            continue
        single_words = sum(" " not in cell for cell in columns[words[0]]) >= 0.8 * len(regular)
        # Beside a sentence, a number is its id.
        sentences = any(sum(cell.count(" ") > 1 for cell in columns[at]) > len(regular) / 2 for at in words)
        counts = [at for at in numeric if not _is_rank(columns[at])]
        if not counts and len(regular) < 4 and columns[numeric[-1]][0].isdigit():
            counts = numeric[-1:]
        if not single_words or sentences or not counts:
            continue
        if any(_numbers_tokens(columns[at]) for at in counts if at < words[0]):
            return Layout(delimiter, words[0], None)
        if len(set(columns[words[0]])) > len(regular) / 2:
            counts = [at for at in counts if not _is_date(columns[at])]
            whole = [at for at in counts if all(_count(cell) is not None for cell in columns[at])]
            return Layout(delimiter, words[0], (whole or counts)[0] if counts else None)
    return None


def named_list(headings: Sequence[str]) -> tuple[int, int] | None:
    """The places of the word and its count, if the headings name both."""
    word, count = _word_column(headings), columns_of(headings).get("count")
    return None if word is None or count is None else (word, count)


def _word_column(headings: Sequence[str]) -> int | None:
    columns = columns_of(headings)
    return next((columns[role] for role in ("form", "word", "lemma") if role in columns), None)


def _named_layout(rows: list[list[str]], delimiter: str) -> Layout | None:
    """Under `rank, word, ipm, count` the count is the last column. Under `word, year` there is none."""
    place = next((place for place, cells in enumerate(rows[: _TITLE_ROWS + 1]) if _is_header(cells)), None)
    if place is None or any(map(_is_data, rows[:place])):
        return None
    headings, body = rows[place], [cells for cells in rows[place + 1 :] if _is_data(cells)]
    if not body or 2 * sum(len(cells) <= len(headings) for cells in body) <= len(rows) - place - 1:
        return None
    if pair := named_list(headings):
        return Layout(delimiter, *pair)
    # A number under a heading that is not known may be a count, and a sentence beside the word is the text.
    numbers = {
        heading for cells in body for heading, cell in zip(headings, cells, strict=False) if _NUMBER.fullmatch(cell)
    }
    has_sentences = 2 * sum(any(cell.count(" ") > 2 for cell in cells) for cells in body) > len(body)
    if has_sentences or not all(map(role_of, numbers)):
        return None
    return Layout(delimiter, _word_column(headings) or 0, None)


def _is_header(cells: list[str]) -> bool:
    return sum(bool(role_of(cell)) for cell in cells) > 1 and _word_column(cells) is not None and not _is_data(cells)


def _numbers_tokens(column: Sequence[str]) -> bool:
    return numbers_tokens([_count(cell) or 0 for cell in column])


def _is_date(column: Sequence[str]) -> bool:
    """A few counts in falling order may happen to look like years, but many never do."""
    are_years = all(map(_YEAR.fullmatch, column)) and len(column) > (
        7 if list(column) == sorted(column, reverse=True) else 2
    )
    return are_years or all(_DATE.fullmatch(cell) for cell in column)


def _is_data(cells: list[str]) -> bool:
    return len(cells) > 1 and any(map(_NUMBER.fullmatch, cells))


def _is_rank(column: Sequence[str]) -> bool:
    numbers = [_count(cell.rstrip(".")) for cell in column]
    return len(numbers) > 1 and all(one is not None and other == one + 1 for one, other in pairwise(numbers))


def _below_header(rows: Iterator[Row], layout: Layout) -> Iterator[Row]:
    """Titles and one header may come first. A row after the header is data, even with a mistake in it."""
    for row in rows:
        if _is_data(row.cells):
            yield row
            break
        if layout.delimiter != " " and sum(map(bool, row.cells)) > max(layout.word, layout.count or 0):
            break
    yield from rows


def read_tokens(lines: Iterable[str], layout: Layout, name: str) -> Iterator[str]:
    rows = _below_header(_rows(lines, layout.delimiter, name), layout)
    return (f"{cells[layout.word]} " for _, cells in rows if len(cells) > layout.word)


def read_frequencies(lines: Iterable[str], layout: Layout, name: str) -> Iterator[tuple[str, int]]:
    assert layout.count is not None
    for line, cells in _below_header(_rows(lines, layout.delimiter, name), layout):
        if layout.delimiter == " " and len(cells) > 2 and {layout.word, layout.count} == {0, 1}:
            cells = [" ".join(cells[:-1]), cells[-1]] if layout.count else [cells[0], " ".join(cells[1:])]
        if len(cells) <= max(layout.word, layout.count):
            # A list may count the empty token, or the delimiter itself.
            if all(_NUMBER.fullmatch(cell) or not cell for cell in cells):
                continue
            raise LineError(name, line, "no_count", "expected a word and its count")
        if not any(map(str.isalpha, cells[layout.word])):
            continue
        if (count := _count(cells[layout.count])) is None:
            raise LineError(
                name, line, "bad_count", "the count %(count)r is not a whole number", cells[layout.count][:20]
            )
        yield cells[layout.word], count
