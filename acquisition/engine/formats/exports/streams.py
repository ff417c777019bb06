"""Turn a writer's chunks into blocks of bytes, alone or as members of a zip file."""

import io
import tempfile
import zipfile
from collections.abc import Iterable, Iterator
from typing import IO, Any, NamedTuple

BLOCK_SIZE = 1 << 16
ZIP_EPOCH = (1980, 1, 1, 0, 0, 0)
"""The date of every member, so that the same files give the same bytes."""

Chunks = Iterable[str] | Iterable[bytes]


class File(NamedTuple):
    name: str
    chunks: Chunks


def blocks(chunks: Chunks) -> Iterator[bytes]:
    """UTF-8, in pieces large enough to be worth a system call."""
    waiting = bytearray()
    for chunk in chunks:
        waiting += chunk.encode() if isinstance(chunk, str) else chunk
        if len(waiting) >= BLOCK_SIZE:
            yield bytes(waiting)
            waiting.clear()
    if waiting:
        yield bytes(waiting)


def zipped(files: Iterable[File], *, large: bool = False) -> Iterator[bytes]:
    """A file is asked for only when the one before it is written, so it may tell of what that one held.

    `large` allows members over 2 GB, in a variant of the format that some programs cannot read.
    """
    pipe = _Pipe()
    with zipfile.ZipFile(pipe, "w") as archive:
        for name, chunks in files:
            info = zipfile.ZipInfo(name, ZIP_EPOCH)
            info.compress_type, info.external_attr = zipfile.ZIP_DEFLATED, 0o100644 << 16
            with archive.open(info, "w", force_zip64=large) as member:
                for block in blocks(chunks):
                    member.write(block)
                    yield pipe.drain()
    yield pipe.drain()


def spool() -> IO[str]:
    """A temporary file, for text that is made before its place in the export comes."""
    return tempfile.TemporaryFile("w+", encoding="utf-8", newline="")


def unspool(file: IO[str]) -> Iterator[str]:
    file.seek(0)
    while text := file.read(BLOCK_SIZE):
        yield text


class _Pipe(io.RawIOBase):
    """It cannot seek, which makes `zipfile` put each member's size after its data."""

    def __init__(self) -> None:
        self._held = bytearray()

    def write(self, data: Any) -> int:
        self._held += data
        return len(data)

    def drain(self) -> bytes:
        held, self._held = self._held, bytearray()
        return bytes(held)
