"""Django's file storage in a folder, made safe against a crash in mid-write."""

import os
import time
from contextlib import suppress
from pathlib import Path
from uuid import uuid4

from django.core.files import File
from django.core.files.storage import FileSystemStorage

DRAFTS = ".drafts"
ABANDONED_SECONDS = 3600


class FolderStorage(FileSystemStorage):
    """A file is written under another name and then renamed, so that readers and backups see it whole or not at all."""

    def _save(self, name: str, content: File) -> str:
        drafts, target = Path(self.location, DRAFTS), Path(self.path(name))
        drafts.mkdir(parents=True, exist_ok=True)
        _clear_abandoned(drafts)
        draft = drafts / uuid4().hex
        try:
            _fill(draft, content)
            _sync(draft)
            target.parent.mkdir(parents=True, exist_ok=True)
            draft.replace(target)
            _sync(target.parent)
        finally:
            draft.unlink(missing_ok=True)
        return name


def _fill(draft: Path, content: File) -> None:
    # An upload that lies on the same disk need not be copied.
    if hasattr(content, "temporary_file_path"):
        with suppress(OSError):
            draft.hardlink_to(content.temporary_file_path())
            draft.chmod(0o644)
            return
    with draft.open("wb") as file:
        file.writelines(content.chunks(1 << 20))


def _sync(path: Path) -> None:
    descriptor = os.open(path, os.O_RDONLY)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)


def _clear_abandoned(drafts: Path) -> None:
    for draft in drafts.iterdir():
        with suppress(FileNotFoundError):
            if draft.stat().st_ctime < time.time() - ABANDONED_SECONDS:
                draft.unlink()
