"""Turn a stream of bytes in any supported encoding into a stream of valid UTF-8."""

import codecs
import re
from collections.abc import Iterable, Iterator
from itertools import chain

import numpy as np
import pyarrow as pa

from acquisition.engine.errors import InputError, LineError
from acquisition.engine.formats import encodings
from acquisition.engine.formats.encodings import UNICODE, NotTextError, UnknownEncodingError
from acquisition.engine.language import Language
from acquisition.engine.text.spelling import speller_for

_SAMPLE = 1 << 16
# A corpus may have one damaged character in this many bytes, and a few to begin with.
_BYTES_PER_DAMAGE = 10_000
_FREE_DAMAGE = 3


class Decoder:
    """The encoding is settled as late as need be: a file may run on for long in ASCII, which all of them share."""

    def __init__(self, name: str, language: Language | None, encoding: str | None = None, strict: bool = False) -> None:
        self._name, self._language, self._strict = name, language, strict
        self._named = encodings.canonical(encoding) if encoding else None
        self._declared: str | None = None
        self._candidates: list[str] = []
        self._lines = self._bytes = 0
        self.damaged = 0

    @property
    def encoding(self) -> str:
        return self._candidates[0] if self._candidates else self._named or "utf-8"

    def decode(self, pieces: Iterable[bytes]) -> Iterator[bytes]:
        """Pieces that each end with a whole character. The first piece given should be a few kilobytes or more."""
        pieces = iter(pieces)
        head = next(pieces, b"")
        marked = encodings.marked_encoding(head) or (self._named if self._named in UNICODE[1:] else None)
        if marked:
            head = head.removeprefix("\ufeff".encode(marked))
        if marked in UNICODE[1:]:
            self._candidates = [marked]
            decoded = self._from_wide(chain([head], pieces))
        elif encodings.is_binary(head):
            raise _binary(self._name)
        else:
            self._candidates = ["utf-8"] if "utf-8" in (marked, self._named) else []
            self._declared = encodings.declared_encoding(head)
            decoded = map(self._from_narrow, _whole_characters(chain([head], pieces)))
        for piece in decoded:
            yield piece
            self._lines += int(np.count_nonzero(np.frombuffer(piece, np.uint8) == ord("\n"))) or piece.count(b"\r")
            self._bytes += len(piece)

    def _from_wide(self, pieces: Iterable[bytes]) -> Iterator[bytes]:
        decoder = codecs.getincrementaldecoder(self.encoding)("replace")
        for number, piece in enumerate(pieces):
            text = decoder.decode(piece)
            if number == 0 and encodings.is_binary(text[:_SAMPLE].encode()):
                raise _binary(self._name)
            yield self._checked(text)
        yield self._checked(decoder.decode(b"", final=True))

    def _from_narrow(self, piece: bytes) -> bytes:
        if piece.isascii():
            return piece
        if not self._candidates:
            self._candidates = self._first_candidates(piece)
        elif len(self._candidates) > 1 and len({piece.decode(name, "replace") for name in self._candidates}) > 1:
            self._candidates = self._choose(piece, self._candidates)
        if self.encoding == "utf-8":
            return piece if _is_utf8(piece) else self._checked(piece.decode(errors="replace"))
        for start in range(0, len(piece), _SAMPLE):
            self._refuse_utf8(piece, start)
        return self._checked(self._restore_letters(piece.decode(self.encoding, "replace")))

    def _first_candidates(self, piece: bytes) -> list[str]:
        first_high = re.search(rb"[\x80-\xff]", piece)
        sample = piece[first_high.start() if first_high else 0 :][:_SAMPLE]
        if encodings.looks_like_utf8(sample, self._language):
            self._refuse_mojibake(sample.decode(errors="ignore"))
            return ["utf-8"]
        if self._named:
            return [self._named]
        declared = [self._declared] if self._declared and self._declared not in UNICODE else []
        legacy = encodings.legacy_encodings(self._language) if self._language else []
        return self._choose(piece, list(dict.fromkeys(declared + legacy)))

    def _choose(self, piece: bytes, candidates: list[str]) -> list[str]:
        if self._language is None:
            raise UnknownEncodingError(self._name, {})
        return encodings.choose_legacy(piece, candidates, self._language, self._name, self._declared)

    def _refuse_utf8(self, piece: bytes, start: int) -> None:
        """Files that were joined end to end may change their encoding on the way."""
        end = min(start + _SAMPLE, len(piece))
        sample = piece[max(end - 1024, 0) : end]
        if encodings.own_letters(sample.decode(errors="ignore"), self._language) > 20:
            line = self._lines + piece.count(b"\n", 0, end - 1) + 1
            raise LineError(
                self._name,
                line,
                "encoding_changes",
                "by here the encoding has changed from %(encoding)s to UTF-8",
                self.encoding,
            )

    def _refuse_mojibake(self, text: str) -> None:
        """UTF-8 that was once opened in a legacy encoding and saved again: `РІРѕРґР°` for `вода`."""
        if self._language is None:
            return
        text = text[:2000]
        for encoding in (*encodings.legacy_encodings(self._language)[:1], "cp1252"):
            original = text.encode(encoding, "ignore").decode(errors="ignore")
            if (
                encodings.own_letters(original, self._language)
                > 8 + (len(text) - len(text.encode("ascii", "ignore"))) / 4
            ):
                raise InputError(
                    "garbled",
                    "%(name)s is garbled: it is UTF-8 that was opened as %(encoding)s and saved again.",
                    self._name,
                    encoding,
                )

    def _restore_letters(self, text: str) -> str:
        """Where the encoding lacks a letter, as CP866 lacks `і`, its Latin twin stands for it even alone."""
        if self._language:
            for twin, own in speller_for(self._language).twins.items():
                if not own.encode(self.encoding, "ignore"):
                    text = re.sub(rf"(?<![\w</]){twin}(?![\w>])", own, text)
        return text

    def _checked(self, text: str) -> bytes:
        self.damaged += text.count("\ufffd")
        allowed = 0 if self._strict else _FREE_DAMAGE + (self._bytes + len(text)) // _BYTES_PER_DAMAGE
        if self.damaged > allowed:
            line = self._lines + text.count("\n", 0, max(text.find("\ufffd"), 0)) + 1
            raise LineError(
                self._name,
                line,
                "bad_bytes",
                "not valid %(encoding)s; the file is damaged or mixes encodings",
                self.encoding,
            )
        return text.encode()


def _whole_characters(pieces: Iterator[bytes]) -> Iterator[bytes]:
    """Moves what may be the start of a UTF-8 character, at the end of a piece, into the next."""
    piece = next(pieces)
    for following in pieces:
        end = next(
            (end for end in range(len(piece) - 1, max(len(piece) - 4, -1), -1) if piece[end] >= 0xC0), len(piece)
        )
        yield piece[:end]
        piece = piece[end:] + following
    yield piece


def _is_utf8(piece: bytes) -> bool:
    offsets = pa.array([0, len(piece)], pa.int64()).buffers()[1]
    try:
        pa.LargeStringArray.from_buffers(1, offsets, pa.py_buffer(piece)).validate(full=True)
    except pa.ArrowInvalid:
        return False
    return True


def decode_text(content: bytes, name: str, language: Language | None = None, encoding: str | None = None) -> str:
    """A small file as text, with no byte-order mark. Any damage is refused."""
    return b"".join(Decoder(name, language, encoding, strict=True).decode([content])).decode()


def _binary(name: str) -> NotTextError:
    return NotTextError("binary", "%(name)s is a binary file, not text.", name)
