"""What every format is turned into, and the streams that carry it."""

import io
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import chain, pairwise

from acquisition.engine.errors import LineError
from acquisition.engine.formats import limits
from acquisition.engine.formats.decoding import Decoder

PIECE_BYTES = 1 << 20
_TAIL_BYTES = 2000
# The last space between two words: not one after a hyphen of any kind, in a run of spaces or near a page number.
_LAST_GAP = re.compile(rb"(?s).*[^-\s\d\x90\xac\xad][ \r\n]")


@dataclass
class Document:
    """One file of a corpus: running `text` as UTF-8, or else `frequencies`. Take it before asking for the next."""

    name: str
    format: str
    text: Iterator[bytes] | None = None
    frequencies: Iterator[tuple[str, int]] | None = None
    decoder: Decoder | None = None
    notes: list[str] = field(default_factory=list)

    @property
    def encoding(self) -> str:
        """Empty for formats such as PDF, where there is nothing to choose."""
        return self.decoder.encoding if self.decoder else ""


def peek(pieces: Iterable[bytes], size: int) -> tuple[bytes, Iterator[bytes]]:
    """The first `size` bytes, and all the pieces still unread."""
    rest, head = iter(pieces), b""
    for piece in rest:
        head += piece
        if len(head) >= size:
            break
    return head[:size], chain([head], rest)


def in_whole_words(pieces: Iterable[bytes]) -> Iterator[bytes]:
    """Pieces that end neither inside a tag nor inside a word, even one that is broken across lines."""
    held = b""
    for piece, following in pairwise(chain(filter(None, pieces), [b""])):
        piece, start = held + piece, max(len(held) + len(piece) - _TAIL_BYTES, 0)
        end = found.end() if (found := _LAST_GAP.match(piece, start)) else len(piece) if start else 0
        if (tag := piece.rfind(b"<", start, end)) > piece.rfind(b">", start, end):
            end = tag
        held = piece[end:]
        yield piece[:end] if following else piece


def lines_of(pieces: Iterable[bytes], name: str) -> Iterator[str]:
    """Lines that end in `\\n`, whichever ends the file has."""
    newlines = io.IncrementalNewlineDecoder(None, translate=True)
    unfinished: list[str] = []
    number = size = 0
    for piece in pieces:
        *whole, rest = newlines.decode(piece.decode()).split("\n")
        if whole:
            whole[0] = "".join([*unfinished, whole[0]])
            unfinished, size = [], 0
        unfinished.append(rest)
        number, size = number + len(whole), size + len(rest)
        yield from (line + "\n" for line in whole)
        if size > limits.MAX_RECORD_BYTES:
            raise LineError(
                name,
                number + 1,
                "line_too_long",
                "the line is longer than %(limit)s",
                limits.size_text(limits.MAX_RECORD_BYTES),
            )
    if last := "".join(unfinished):
        yield last + "\n"


def batched(texts: Iterable[str]) -> Iterator[bytes]:
    batch: list[str] = []
    size = 0
    for text in texts:
        batch.append(text)
        size += len(text)
        if size > PIECE_BYTES // 16:
            # JSON may spell out half of a surrogate pair, which UTF-8 cannot hold.
            yield "".join(batch).encode(errors="replace")
            batch, size = [], 0
    yield "".join(batch).encode(errors="replace")
