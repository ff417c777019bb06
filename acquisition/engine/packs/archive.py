"""A pack as one file: a zip of its folder."""

import io
import zipfile
import zlib
from collections.abc import Mapping
from pathlib import PurePosixPath
from typing import IO

from acquisition.engine.errors import InputError
from acquisition.engine.formats import limits
from acquisition.engine.formats.decoding import decode_text
from acquisition.engine.formats.spreadsheets import check_packing
from acquisition.engine.grammar.learning.example_file import EXAMPLE_FILE, MAX_EXAMPLE_BYTES
from acquisition.engine.packs.checking import MAX_PACK_BYTES, PACK_FILES, tidy

MAX_ARCHIVE_BYTES = 4 * MAX_PACK_BYTES


def write_archive(files: Mapping[str, str]) -> bytes:
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in sorted(files.items()):
            archive.writestr(name, text)
    return content.getvalue()


def read_archive(stream: IO[bytes], name: str) -> dict[str, str]:
    """The pack's files that lie beside language.yaml, in whichever folder of the zip that is."""
    content = stream.read(MAX_ARCHIVE_BYTES + 1)
    if len(content) > MAX_ARCHIVE_BYTES:
        raise InputError(
            "pack_archive_too_large",
            "%(name)s is larger than %(limit)s, which no pack is.",
            name,
            limits.size_text(MAX_ARCHIVE_BYTES),
        )
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            members = {PurePosixPath(each.filename.replace("\\", "/")): each for each in archive.infolist()}
            folders = [path.parent for path in members if path.name == "language.yaml"]
            if len(folders) != 1:
                raise InputError(
                    "pack_folders", "%(name)s must hold one language.yaml, and has %(found)s.", name, len(folders)
                )
            wanted = {file: members[folders[0] / file] for file in PACK_FILES if folders[0] / file in members}
            sizes = {file: member.file_size for file, member in wanted.items()}
            limits.check_unpacked(name, sizes.pop(EXAMPLE_FILE, 0), MAX_EXAMPLE_BYTES)
            limits.check_unpacked(name, sum(sizes.values()), MAX_PACK_BYTES)
            files = {}
            for file, member in wanted.items():
                check_packing(member, name)
                with archive.open(member) as packed:
                    text = packed.read(member.file_size)
                files[file] = decode_text(text, file, encoding="utf-8") if text else ""
            return tidy(files)
    except (zipfile.BadZipFile, zlib.error, EOFError, ValueError, NotImplementedError):
        raise InputError(
            "bad_pack_archive", "%(name)s is not a readable zip file. A pack is a zip of its folder.", name
        ) from None
