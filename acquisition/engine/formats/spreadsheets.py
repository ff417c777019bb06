"""The cells of an XLSX workbook."""

import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import chain, islice
from typing import IO, Any, NamedTuple

from acquisition.engine.errors import InputError
from acquisition.engine.formats import limits

MAX_COLUMNS = 200
MAX_ROWS = 1 << 20
MAX_COVER_ROWS = 4


class Sheet(NamedTuple):
    title: str
    is_visible: bool
    rows: list[list[str]]


def all_sheets(stream: IO[bytes], name: str) -> list[Sheet]:
    with _worksheets(stream, name) as sheets:
        return [Sheet(sheet.title, sheet.sheet_state == "visible", list(_rows_of(sheet))) for sheet in sheets]


def sheet_rows(stream: IO[bytes], name: str) -> Iterator[list[str]]:
    """Every row, empty ones too, of the first visible sheet that holds more than a short note, if any does."""
    with _worksheets(stream, name) as sheets:
        cover: list[list[str]] = []
        for sheet in sheets:
            rows = _rows_of(sheet) if sheet.sheet_state == "visible" else iter(())
            first = list(islice(rows, MAX_COVER_ROWS + 1))
            if len(first) > MAX_COVER_ROWS or any(sum(map(bool, cells)) > 1 for cells in first):
                yield from chain(first, rows)
                return
            cover = cover or first
        yield from cover


@contextmanager
def _worksheets(stream: IO[bytes], name: str) -> Iterator[list[Any]]:
    import openpyxl

    try:
        with zipfile.ZipFile(stream) as archive:
            limits.check_unpacked(name, sum(member.file_size for member in archive.infolist()), limits.MAX_TABLE_BYTES)
            for member in archive.infolist():
                check_packing(member, name)
        with warnings.catch_warnings(action="ignore"):
            workbook = openpyxl.load_workbook(stream, read_only=True, data_only=True)
        yield workbook.worksheets
    except InputError:
        raise
    except Exception as error:  # A damaged workbook makes openpyxl raise nearly anything.
        raise InputError("bad_workbook", "%(name)s is not a readable XLSX workbook.", name) from error


def _rows_of(sheet: Any) -> Iterator[list[str]]:
    """Without the empty rows at its end."""
    # Some writers state a wrong size, which would cut the sheet short.
    sheet.reset_dimensions()
    empty_rows = 0
    for row in islice(sheet.iter_rows(values_only=True), MAX_ROWS):
        cells = [_text(value) for value in row[:MAX_COLUMNS]]
        if any(cells):
            yield from ([] for _ in range(empty_rows))
            yield cells
            empty_rows = 0
        else:
            empty_rows += 1


def check_packing(member: zipfile.ZipInfo, name: str) -> None:
    if member.flag_bits & 1:
        raise password_protected(name)
    # Python unpacks the other methods with no bound on memory.
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise InputError("zip_method", "%(name)s is packed by an unusual method; make an ordinary zip (deflate).", name)


def _text(value: object) -> str:
    if isinstance(value, bool) or (isinstance(value, float) and value.is_integer()):
        return str(int(value))
    return "" if value is None else str(value)


def password_protected(name: str) -> InputError:
    return InputError("password", "%(name)s is protected by a password.", name)
