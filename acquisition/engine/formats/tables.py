"""The one reader of the tables that users bring: lexicons, verdicts, dictionaries and examples."""

import io
import re
import unicodedata
from collections.abc import Collection, Iterable, Sequence
from pathlib import Path

from acquisition.engine.errors import InputError, LineError
from acquisition.engine.formats import limits
from acquisition.engine.formats.decoding import decode_text
from acquisition.engine.formats.delimited import Row, find_delimiter, split_rows, trimmed
from acquisition.engine.formats.spreadsheets import Sheet, all_sheets, sheet_rows
from acquisition.engine.language import Language

__all__ = ["Row", "read_rows", "read_sheets"]

MAX_TITLE_ROWS = 4
_SAMPLE_ROWS = 200
_ZIP = b"PK\x03\x04"
_HEADINGS = re.compile(
    "analysis|child|class|comment|count|features?|forms?|freq|frequency|label|lemmas?|morphemes?|morphs?|notes?|parent"
    "|parent pos|part of speech|pos|related|segmentation|tags?|verdict|words?|word ?form"
)
_WORDS = re.compile(r"(?<!\S)[^\W\d_]\S*")
_LETTERS = re.compile(r"[^\W\d_]+")
_SHAPES = [re.compile(pattern) for pattern in (r"\d", "[a-z\u00df-\u024f]", r"[^\W\d_\x00-\u024f]", "[/:]", " ")]


def read_rows(
    source: bytes | str | Path | Sheet,
    name: str | None = None,
    language: Language | None = None,
    *,
    columns: int = 1,
    header: Collection[str] = (),
    names: Sequence[str] = (),
    join_rest: bool = False,
    encoding: str | None = None,
    keep_headings: bool = False,
) -> list[Row]:
    """The data rows of a file or its bytes. `Lemma;POS`, then `рука ; N`, gives `[(2, ["рука", "N"])]`.

    A row with fewer than `columns` cells is refused. `header` adds to the words by which a header is known. If the
    header has all of `names`, their columns come first, in that order. With `join_rest`, cells beyond `columns` go
    back into the last, for tags such as `N;GEN;SG` that stand unquoted among semicolons. With `keep_headings`, title
    and header rows are returned too.
    """
    name = name or ("the table" if isinstance(source, bytes) else str(source))
    if isinstance(source, Sheet):
        rows, delimiter = _from_sheet(source.rows), None
    elif (content := _content(source, name)).startswith(_ZIP):
        rows, delimiter = _from_sheet(sheet_rows(io.BytesIO(content), name)), None
    else:
        rows, delimiter = _from_text(decode_text(content, name, language, encoding), name, columns)

    rows = _without_empty_columns(rows)
    known = {_heading(word) for word in (*header, *names)}
    start = 0 if keep_headings else first_data_row(rows, columns, known, language)
    rows = _in_named_order(rows[start:], rows[:start], names)
    for line, cells in rows:
        if len(cells) < columns:
            raise LineError(
                name,
                line,
                "column_count",
                "expected %(expected)s columns, found %(found)s: %(row)r",
                columns,
                len(cells),
                " | ".join(cells)[:60],
            )
        if join_rest and delimiter == ";":
            cells[columns - 1 :] = [";".join(cells[columns - 1 :])]
    return rows


def read_sheets(source: bytes | str | Path, name: str) -> Sequence[Sheet | bytes]:
    """Each sheet of a workbook, or else the whole file, as a source for `read_rows`."""
    content = _content(source, name)
    return all_sheets(io.BytesIO(content), name) if content.startswith(_ZIP) else [content]


def _content(source: bytes | str | Path, name: str) -> bytes:
    content = source if isinstance(source, bytes) else _read(Path(source))
    if len(content) > limits.MAX_TABLE_BYTES:
        raise InputError(
            "table_too_large", "%(name)s is larger than %(limit)s.", name, limits.size_text(limits.MAX_TABLE_BYTES)
        )
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError("old_excel", "%(name)s is an old or protected Excel file; save it as XLSX or CSV.", name)
    return content


def _read(path: Path) -> bytes:
    with path.open("rb") as stream:
        return stream.read(limits.MAX_TABLE_BYTES + 1)


def _from_sheet(sheet: Iterable[list[str]]) -> list[Row]:
    cells = ([unicodedata.normalize("NFC", cell) for cell in row] for row in sheet)
    rows = (Row(line, trimmed(row)) for line, row in enumerate(cells, 1))
    return [row for row in rows if row.cells and not row.cells[0].startswith("#")]


def _from_text(text: str, name: str, columns: int) -> tuple[list[Row], str | None]:
    lines = io.StringIO(unicodedata.normalize("NFC", text), newline=None).readlines()
    if "\0" in text:
        raise LineError(
            name, next(n for n, line in enumerate(lines, 1) if "\0" in line), "nul_byte", "a NUL byte is not text"
        )
    delimiter = find_delimiter(lines[:_SAMPLE_ROWS])
    if delimiter is None and columns > 1:
        lines = ["\t".join(line.split()) for line in lines]
    try:
        return list(split_rows(lines, delimiter, name)), delimiter
    except LineError:
        if delimiter not in ("\t", None):
            raise
        # Between tabs a quotation mark is often just a character.
        return list(split_rows(lines, delimiter, name, quotes=False)), delimiter


def _without_empty_columns(rows: list[Row]) -> list[Row]:
    """A sheet's table need not begin in column A."""
    if not rows or rows[-1].cells[0]:
        return rows
    indent = min(next(place for place, cell in enumerate(cells) if cell) for _, cells in rows)
    return [Row(line, cells[indent:]) for line, cells in rows]


def first_data_row(rows: list[Row], columns: int, known: set[str], language: Language | None) -> int:
    """A mistake in the first row must not pass for a title or a header, so each needs evidence of its own."""
    native = frozenset(map(_heading, language.word_list("headings.txt"))) if language else frozenset()
    start, headed = 0, False
    for place, (_, cells) in enumerate(rows[: MAX_TITLE_ROWS + 1]):
        below = [row.cells for row in rows[place + 1 : place + _SAMPLE_ROWS]]
        # Below a header, only unmistakable headings make a second one.
        if _is_header(cells, [], known, frozenset()) if headed else _is_header(cells, below, known, native):
            start, headed = place + 1, True
        elif start == place and (_is_rule(cells) or (not headed and _is_title(cells, below, columns))):
            start = place + 1
        elif headed or columns == 1 or sum(map(bool, cells)) >= max(columns, 2):
            break
    return start


def _is_rule(cells: list[str]) -> bool:
    return not "".join(cells).strip("-=_: ")


def _is_title(cells: list[str], below: list[list[str]], columns: int) -> bool:
    """A title such as `Nouns, checked in May` is narrower than the table, and unlike what its first column holds."""
    if not below or len(cells) >= max(columns, len(below[-1]), 2):
        return False
    firsts = [row[0] for row in below[-(len(below) + 1) // 2 :]]
    if len(below[-1]) == 1 and len(words := _WORDS.findall(cells[0])) < 2:
        # Above a list of words, `омега-3` is one more word. Only another script makes a title of it.
        return not words or _stands_out(_LETTERS.findall(words[0])[0], _LETTERS.findall(" ".join(firsts)))
    capitalised = cells[0][:1].isupper() and all(first.islower() for first in firsts) and len(below[-1]) > 1
    return capitalised or _stands_out(cells[0], firsts)


def _is_header(cells: list[str], below: list[list[str]], known: set[str], native: frozenset[str]) -> bool:
    headings = [_heading(cell) for cell in cells if cell]
    certain = [heading in known or bool(_HEADINGS.fullmatch(heading)) for heading in headings]
    # `слово` may head a column, but it is also a word to be judged.
    possible = [sure or heading in native for sure, heading in zip(certain, headings, strict=True)]
    if below and len(headings) == 1 < len(below[-1]):
        return False
    if all(certain) or (all(possible) and len(set(headings)) > 1):
        return True
    if len(cells) < 2 or not below or len(cells) < len(below[-1]):
        return sum(certain) > 1 and len(set(headings)) > 1
    odd = [_stands_out(cell, [row[at] for row in below if at < len(row)]) for at, cell in enumerate(cells)]
    # No two columns have one name, while a lemma and its form are often the same.
    distinct = len(set(filter(None, cells))) == len(headings)
    return (any(odd) and (any(certain) or sum(possible) > 1)) or (odd[0] and sum(odd) > 1 and distinct)


def _heading(cell: str) -> str:
    """`Word_1` gives `word`."""
    return re.sub(r"[\d_\s]+", " ", cell.casefold()).strip(" :")


def _stands_out(cell: str, column: list[str]) -> bool:
    def shape(text: str) -> tuple[bool, ...]:
        return tuple(bool(pattern.search(text)) for pattern in _SHAPES)

    return bool(column) and shape(cell) not in set(map(shape, column))


def _in_named_order(rows: list[Row], above: list[Row], names: Sequence[str]) -> list[Row]:
    headers = ([cell.casefold() for cell in cells] for _, cells in above)
    found = next((cells for cells in headers if set(names) <= set(cells)), None)
    if found is None:
        return rows
    order = [found.index(name) for name in names]
    if order == list(range(len(names))):
        return rows
    order += [place for place in range(len(found)) if place not in order]
    return [Row(line, trimmed(cells[at] if at < len(cells) else "" for at in order)) for line, cells in rows]
