"""Writes a backup while people work."""

import os
import tempfile
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path

from django.db import transaction

from acquisition.engine.errors import InputError
from acquisition.stores.folder_storage import DRAFTS
from morphweb.launcher.backup.manifest import MANIFEST, ArchiveError, Manifest, open_archive, read_manifest
from morphweb.launcher.backup.tables import begin_snapshot, dump_tables
from morphweb.launcher.folder import DataFolder


def check_target(target: Path, folder: DataFolder) -> None:
    if folder.bucket_mark.exists() or os.environ.get("MORPHWEB_S3_BUCKET"):
        raise InputError(
            "this site's files are in an S3 bucket, which `backup` does not cover; use pg_dump and copy the bucket"
        )
    if not target.parent.is_dir():
        raise InputError(f"there is no folder {target.parent}")
    if target.resolve().is_relative_to(folder.files.resolve()):
        raise InputError(f"{target} lies among the files that it would hold; choose another place")
    if target.exists() and not (target.is_file() and _is_replaceable(target)):
        raise InputError(f"{target} exists and is not a Morphweb backup; choose another name")


def write_backup(target: Path, folder: DataFolder) -> Manifest:
    """Django must be set up. An earlier backup at `target` is replaced only by a complete one."""
    if not folder.files.is_dir():
        raise InputError(f"{folder} is not the data folder of this database; name the data folder with --data")
    with _replacing(target) as draft, tempfile.TemporaryDirectory(prefix=".backup-", dir=folder.path) as links:
        # A file is written before its row is committed and deleted after its row. So the files that the snapshot
        # needs are among those seen just before it and those seen just after it.
        before = _hold_files(folder.files, Path(links) / "before")
        with zipfile.ZipFile(draft, "w", zipfile.ZIP_DEFLATED, compresslevel=1, strict_timestamps=False) as archive:
            with transaction.atomic():
                migrations = begin_snapshot()
                made_at = datetime.now(UTC).isoformat(timespec="seconds")
                held = before | _hold_files(folder.files, Path(links) / "after")
                tables = dump_tables(archive)
            files = [name for name, path in sorted(held.items()) if _add_file(archive, name, path)]
            key = folder.secret_key() if folder.key_file.exists() else ""
            manifest = Manifest(made_at, migrations, tables, files, key)
            archive.writestr(MANIFEST, manifest.to_json())
    return manifest


def _is_replaceable(target: Path) -> bool:
    if target.stat().st_size:
        try:
            with open_archive(target) as archive:
                read_manifest(archive)
        except ArchiveError:
            return False
    return True


@contextmanager
def _replacing(target: Path) -> Iterator[Path]:
    descriptor, name = tempfile.mkstemp(prefix=f".{target.name}.", dir=target.parent)
    draft = Path(name)
    try:
        yield draft
        os.fsync(descriptor)
        draft.replace(target)
    finally:
        os.close(descriptor)
        draft.unlink(missing_ok=True)


def _hold_files(files: Path, links: Path) -> dict[str, Path]:
    """Hard links, by name, that keep the present files readable even if they are deleted during the backup."""
    links.mkdir()
    held: dict[str, Path] = {}
    for parent, folders, names in os.walk(files, onerror=_raise_unless_gone, followlinks=True):
        folders[:] = set(folders) - {DRAFTS}
        for path in (Path(parent, name) for name in names):
            link = links / str(len(held))
            try:
                link.hardlink_to(path.resolve())
            except FileNotFoundError:
                continue
            except OSError:  # another file system, or one without hard links
                link = path
            held[path.relative_to(files).as_posix()] = link
    return held


def _raise_unless_gone(error: OSError) -> None:
    if not isinstance(error, FileNotFoundError):
        raise error


def _add_file(archive: zipfile.ZipFile, name: str, path: Path) -> bool:
    try:
        archive.write(path, f"files/{name}")
    except FileNotFoundError:
        return False
    return True
