"""Clear answers when a request is too large, the disk is full or the database is away."""

import shutil
import sys
import tempfile

from django.conf import settings
from django.db import OperationalError
from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext as _

from acquisition.corpora.uploads import too_large
from acquisition.stores import storage
from morphweb.database_watch import silence
from projects.middleware import Handler
from projects.views import errors

# The other fields of a form, and the lines between them.
FORM_BYTES = 1 << 16


class UploadLimitMiddleware:
    """Judges a body by its declared length. It must come before any middleware that reads the body."""

    def __init__(self, get_response: Handler) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        declared = request.headers.get("Content-Length", "")
        size = int(declared) if declared.isdecimal() else 0
        if size > settings.MAX_UPLOAD_BYTES + FORM_BYTES:
            return errors.answer(request, 413, _("Nothing was saved"), too_large())
        is_spooled = size > settings.FILE_UPLOAD_MAX_MEMORY_SIZE
        if is_spooled and size > shutil.disk_usage(tempfile.gettempdir()).free:
            return _disk_full(request)
        return self.get_response(request)


class SilentDatabaseMiddleware:
    """Requests that waited for a frozen database would take up every thread."""

    def __init__(self, get_response: Handler) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        return _no_database(request) if silence.is_set() and request.path != "/healthz" else self.get_response(request)


def server_error(request: HttpRequest) -> HttpResponse:
    error = sys.exception()
    if error and storage.is_disk_full(error):
        return _disk_full(request)
    if isinstance(error, OperationalError):
        return _no_database(request)
    return errors.server_error(request)


def _no_database(request: HttpRequest) -> HttpResponse:
    return errors.answer(request, 503, _("The database does not answer"), _("Try again in a moment."))


def _disk_full(request: HttpRequest) -> HttpResponse:
    text = _("Nothing was saved. Ask an admin to free some space, then try again.")
    return errors.answer(request, 507, _("The server's disk is full"), text)
