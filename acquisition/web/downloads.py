from collections.abc import Iterable, Sequence
from tempfile import TemporaryFile
from typing import Any

from django.http import FileResponse, HttpRequest, HttpResponse, StreamingHttpResponse
from django.utils.http import content_disposition_header

from acquisition.engine.formats.spreadsheet_text import csv_lines


def csv_download(name: str, rows: Iterable[Sequence[object]]) -> HttpResponse:
    """A small table, header first."""
    headers = {"Content-Disposition": content_disposition_header(True, f"{name}.csv")}
    return HttpResponse(csv_lines(rows), content_type="text/csv; charset=utf-8", headers=headers)


def streamed(request: HttpRequest, content: Iterable[bytes], headers: dict[str, Any]) -> StreamingHttpResponse:
    """A download whose reader can tell if it breaks off.

    HTTP/1.1 marks the end of a stream. HTTP/1.0, which nginx speaks upstream by default, only hangs up, so there the
    file is finished first and sent with its length.
    """
    if request.META.get("SERVER_PROTOCOL") != "HTTP/1.0" or request.method == "HEAD":
        return StreamingHttpResponse(content, headers=headers)
    file = TemporaryFile()  # noqa: SIM115 (the response closes it)
    try:
        file.writelines(content)
        file.seek(0)
    except BaseException:
        getattr(content, "close", lambda: None)()
        file.close()
        raise
    response = FileResponse(file)
    for name, value in headers.items():
        response[name] = value
    return response
