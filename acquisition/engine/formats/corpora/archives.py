"""Unpack gzip, bzip2, xz, zip and tar as streams, within the limits."""

import bz2
import gzip
import lzma
import tarfile
import tempfile
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from io import BufferedReader, RawIOBase
from pathlib import PurePosixPath
from typing import IO, Any

from acquisition.engine.errors import InputError
from acquisition.engine.formats import limits
from acquisition.engine.formats.corpora.documents import PIECE_BYTES
from acquisition.engine.formats.spreadsheets import check_packing

_DAMAGE = (EOFError, zlib.error, lzma.LZMAError, zipfile.BadZipFile, tarfile.TarError, NotImplementedError, ValueError)
_PROBE_BYTES = 4 * limits.MEGABYTE
_UNPACKERS: dict[bytes, Callable[[IO[bytes]], Any]] = {
    b"\x1f\x8b": gzip.open,
    b"\xfd7zXZ\x00": lzma.open,
    **{b"BZh%d%s" % (level, block): bz2.open for level in range(1, 10) for block in (b"1AY&SY", b"\x17rE8P\x90")},
}


class Budget:
    """How much one upload may unpack to, over all its members and layers."""

    def __init__(self, name: str, packed_bytes: int) -> None:
        self._name, self._limit = name, limits.unpacked_limit(packed_bytes)
        self._spent = [0] * (limits.MAX_NESTING + 1)
        self._members = 0

    def check(self, size: int, depth: int) -> None:
        if depth > limits.MAX_NESTING:
            raise InputError(
                "archive_too_deep",
                "%(name)s has archives nested more than %(limit)s deep.",
                self._name,
                limits.MAX_NESTING,
            )
        if self._spent[depth] + size > self._limit:
            limit = limits.size_text(self._limit)
            raise InputError(
                "archive_ratio",
                "%(name)s unpacks to more than %(limit)s, the limit for an archive of its size.",
                self._name,
                limit,
            )

    def spend(self, size: int, depth: int) -> None:
        self.check(size, depth)
        self._spent[depth] += size

    def add_members(self, count: int) -> None:
        self._members += count
        if self._members > limits.MAX_MEMBERS:
            raise InputError(
                "too_many_files", "%(name)s holds more than %(limit)s files.", self._name, f"{limits.MAX_MEMBERS:,}"
            )


class _Reader(RawIOBase):
    def __init__(self, read: Callable[[int], bytes]) -> None:
        self._read = read

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        content = self._read(len(buffer))
        buffer[: len(content)] = content
        return len(content)


def stream_of(pieces: Iterator[bytes]) -> IO[bytes]:
    waiting = memoryview(b"")

    def read(size: int) -> bytes:
        nonlocal waiting
        waiting = waiting or memoryview(next(filter(None, pieces), b""))
        content, waiting = waiting[:size], waiting[size:]
        return bytes(content)

    return BufferedReader(_Reader(read))


@contextmanager
def spooled(pieces: Iterator[bytes]) -> Iterator[IO[bytes]]:
    """A temporary file, for formats that are read from the end."""
    with tempfile.NamedTemporaryFile(prefix="morphweb-") as file:
        file.writelines(pieces)
        file.seek(0)
        yield file


@contextmanager
def naming_damage(name: str) -> Iterator[None]:
    try:
        yield
    except (*_DAMAGE, OSError) as error:
        # bzip2 and gzip report damage as an OSError with no number, and a false offset in a zip gives EINVAL.
        if isinstance(error, OSError) and error.errno not in (None, 22):
            raise
        raise InputError("damaged_archive", "%(name)s is a damaged or incomplete archive.", name) from error


def unpacked(stream: IO[bytes], name: str, budget: Budget, depth: int) -> Iterator[bytes]:
    with naming_damage(name):
        while piece := stream.read(PIECE_BYTES):
            budget.spend(len(piece), depth)
            yield piece


def refuse_bomb(stream: IO[bytes], name: str, packed_bytes: int) -> None:
    """Unpacks, without parsing, for as long as the ratio is suspicious. A bomb is so refused in a moment."""
    unpack = decompressor(stream.read(16))
    stream.seek(0)
    size = 0
    for piece in unpacked(unpack(stream), name, Budget(name, packed_bytes), 1) if unpack else ():
        size += len(piece)
        if _PROBE_BYTES <= size < limits.MAX_PACKING_RATIO / 2 * stream.tell():
            break
    stream.seek(0)


def decompressor(head: bytes) -> Callable[[IO[bytes]], IO[bytes]] | None:
    return next((unpack for magic, unpack in _UNPACKERS.items() if head.startswith(magic)), None)


def zip_member(archive: zipfile.ZipFile, member: str, name: str, budget: Budget, depth: int) -> Iterator[bytes]:
    check_packing(archive.getinfo(member), name)
    with naming_damage(name), archive.open(member) as stream:
        yield from unpacked(stream, name, budget, depth)


def tar_members(pieces: Iterator[bytes], name: str, budget: Budget) -> Iterator[tuple[str, IO[bytes]]]:
    with naming_damage(name), tarfile.open(fileobj=stream_of(pieces), mode="r|", errors="replace") as archive:
        for member in archive:
            budget.add_members(1)
            if member.isfile() and is_content(member.name) and (stream := archive.extractfile(member)):
                yield member.name, stream


def is_content(member: str) -> bool:
    """False for folders, and for the files that systems, editors and e-books add."""
    parts = PurePosixPath(member).parts
    hidden = any((part.startswith((".", "~$")) and part != "..") or part in ("__MACOSX", "META-INF") for part in parts)
    return not hidden and not member.endswith(("/", ".css", ".js", ".opf", ".ncx", "mimetype"))
