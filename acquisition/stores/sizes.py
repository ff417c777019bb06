"""Tell the uploaded tables that a request can read itself from those that need a worker."""

import zipfile

from django.core.files import File

SMALL_BYTES = 300_000


def is_small(file: File) -> bool:
    """A workbook counts by its size when unpacked."""
    if file.size > SMALL_BYTES:
        return False
    try:
        with zipfile.ZipFile(file) as workbook:
            return sum(member.file_size for member in workbook.infolist()) <= SMALL_BYTES
    except (zipfile.BadZipFile, ValueError, OSError, NotImplementedError):
        return True
