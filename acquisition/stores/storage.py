"""Whole files in Django's file storage, which may be a shared folder or a bucket."""

import errno
import shutil
from contextlib import suppress
from typing import IO

from django.conf import settings
from django.core.files.base import ContentFile, File
from django.core.files.storage import default_storage
from django.db import OperationalError

from acquisition.engine.errors import InputError

# PostgreSQL stops when it has no room for one more 16 MB piece of its log.
LAST_FREE_BYTES = 16 << 20


def read(path: str) -> bytes:
    with default_storage.open(path, "rb") as file:
        return file.read()


def stream_of(file: File) -> IO[bytes]:
    """The open file inside Django's wrapper, which archive libraries can seek in."""
    assert file.file is not None
    return file.file


def write(path: str, content: bytes) -> None:
    default_storage.save(path, ContentFile(content))


def names_in(folder: str) -> list[str]:
    try:
        return default_storage.listdir(folder)[1]
    except FileNotFoundError:
        return []


def delete_folder(folder: str) -> None:
    with suppress(FileNotFoundError):
        folders, files = default_storage.listdir(folder)
        for name in folders:
            delete_folder(f"{folder}/{name}")
        for name in files:
            default_storage.delete(f"{folder}/{name}")
        try:
            default_storage.delete(folder)
        except OSError as error:
            # A worker that has not yet heard of the deletion may have added a file.
            if error.errno != errno.ENOTEMPTY:
                raise


def is_disk_full(error: BaseException) -> bool:
    """Whether lack of space explains an error of the files or of the database."""
    if not isinstance(error, OperationalError):
        return getattr(error, "errno", None) in (errno.ENOSPC, errno.EDQUOT)
    folder = settings.DATA_FOLDER
    return getattr(error.__cause__, "sqlstate", None) == "53100" or (
        folder.is_dir() and shutil.disk_usage(folder).free < LAST_FREE_BYTES
    )


def refusal(error: OSError) -> InputError:
    return InputError("cannot_store", "The server could not store the file: %(cause)s.", error.strerror)
