from collections.abc import Iterable, Sequence

from django.http import HttpResponse
from django.utils.http import content_disposition_header

from acquisition.engine.formats.spreadsheet_text import csv_lines


def csv_download(name: str, rows: Iterable[Sequence[object]]) -> HttpResponse:
    """A small table, header first."""
    headers = {"Content-Disposition": content_disposition_header(True, f"{name}.csv")}
    return HttpResponse(csv_lines(rows), content_type="text/csv; charset=utf-8", headers=headers)
