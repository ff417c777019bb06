"""Cut a stream of UTF-8 into blocks, and turn a block into tokens."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import pyarrow as pa

from acquisition.engine.errors import InputError
from acquisition.engine.formats.limits import size_text
from acquisition.engine.language import Language
from acquisition.engine.text.arrays import Array, encode, ranges
from acquisition.engine.text.chunks import BLANK_LINE, NEW_LINE, STOP, tokenise_chunks
from acquisition.engine.text.shards import ALL_CAPS, APART, CAPITAL, QUOTED, SENTENCE_START
from acquisition.engine.text.tokeniser import MAX_WORD_LENGTH

# How far past its size a block may run in search of a sentence's end or, failing that, of a word's.
_SENTENCE_SEARCH = 1 << 16
_WORD_SEARCH = 1 << 20

_SENTENCE_END = re.compile(rb"(?:\n|(?<=[^\x00-\x40\x5b-\x60]{4})[.!?] )[ \r\n\t]*+(?=[^\x00-\x20])")
_WORD_ENDS = (re.compile(rb"[\x00-\x20](?=[^\x00-\x20])"), re.compile(rb"[\x00-\x20,;|]|\xc2\xa0"))


@dataclass(frozen=True)
class Block:
    content: bytes
    starts_file: bool = True
    starts_sentence: bool = True
    # For a frequency list, the count of each line.
    counts: Array | None = None

    @classmethod
    def of_list(cls, rows: Sequence[tuple[str, int]]) -> "Block":
        lines = "\n".join(word for word, _ in rows)
        return cls(lines.encode(), counts=np.array([count for _, count in rows], np.int64))

    def weights_at(self, offsets: Array) -> Array:
        assert self.counts is not None
        line_ends = np.flatnonzero(np.frombuffer(self.content, np.uint8) == ord("\n"))
        return self.counts[np.searchsorted(line_ends, offsets)]


@dataclass(frozen=True)
class Tokens:
    """The words of a block, foreign ones included, with the way back to its text."""

    content: bytes
    vocabulary: pa.Array
    own: Array
    ids: Array
    flags: Array
    # The chunk of each token; the offset of each chunk and of the end; the gap that each chunk ends with.
    chunk: Array
    offsets: Array
    gaps: Array

    def sentence_starts(self) -> Array:
        starts = self.flags & SENTENCE_START > 0
        starts[:1] = True
        return np.flatnonzero(starts)


def cut_blocks(pieces: Iterable[bytes], size: int, name: str) -> Iterator[Block]:
    """Blocks of a little over `size` bytes that end with a sentence where the text has sentences."""
    waiting = bytearray()
    starts_file = starts_sentence = True
    for piece in _then_none(pieces):
        waiting += piece or b""
        while waiting and (piece is None or len(waiting) > size + _WORD_SEARCH):
            end, ends_sentence = _cut(waiting, size, name)
            yield Block(bytes(memoryview(waiting)[:end]), starts_file, starts_sentence)
            del waiting[:end]
            starts_file, starts_sentence = False, ends_sentence


def _then_none(pieces: Iterable[bytes]) -> Iterator[bytes | None]:
    yield from pieces
    yield None


def _cut(text: bytearray, size: int, name: str) -> tuple[int, bool]:
    limit = size + _WORD_SEARCH
    for match in _SENTENCE_END.finditer(text, size, size + _SENTENCE_SEARCH):
        if text[match.end() : match.end() + 4].decode(errors="ignore")[:1].isupper():
            return match.end(), True
    if len(text) <= size + _SENTENCE_SEARCH:
        return len(text), True
    for pattern in _WORD_ENDS:
        if found := pattern.search(text, size, limit):
            return found.end(), False
    if len(text) <= limit:
        return len(text), True
    # A long run such as an embedded picture: cut before it, if anything stands before it.
    if end := max(text.rfind(b" ", 0, size), text.rfind(b"\n", 0, size)) + 1:
        return end, False
    raise InputError(
        "no_spaces",
        "%(name)s runs for %(size)s without a space; a word may have %(limit)s letters.",
        name,
        size_text(limit),
        MAX_WORD_LENGTH,
    )


def tokenise_block(block: Block, language: Language) -> Tokens:
    offsets = _chunk_offsets(block.content)
    every_chunk = pa.StringArray.from_buffers(len(offsets) - 1, pa.py_buffer(offsets), pa.py_buffer(block.content))
    distinct, kinds = encode(every_chunk)
    chunks = tokenise_chunks(distinct, language)
    kinds = kinds.astype(np.intp)  # NumPy would otherwise convert them at every `take`.

    gaps, sizes = chunks.after.take(kinds), chunks.sizes.take(kinds)
    # After a number an abbreviation is a unit, and may well end a sentence: `м. Полтава`, but `на 5 м. Потім`.
    short = np.flatnonzero(chunks.abbreviated.take(kinds))
    gaps[short[(short == 0) | ~chunks.figures.take(kinds.take(short - 1))]] &= ~np.uint8(STOP)
    chunk = np.flatnonzero(sizes > 0)
    kinds, sizes = kinds.take(chunk), sizes.take(chunk)
    before = chunks.before.take(kinds)
    if len(chunk):
        before[0] |= np.bitwise_or.reduce(gaps[: chunk[0]]) | (BLANK_LINE if block.starts_sentence else 0)
        before[1:] |= np.bitwise_or.reduceat(gaps, chunk)[:-1]
    places = chunks.first.astype(np.intp).take(kinds)

    # Few chunks hold a second word (ліс—гай), so inserting these is cheaper than repeating all.
    crowded = np.flatnonzero(sizes > 1)
    if len(crowded):
        owners = np.repeat(crowded, sizes[crowded] - 1)
        places = np.insert(places, owners + 1, ranges(places[crowded] + 1, sizes[crowded] - 1))
        chunk, before = np.insert(chunk, owners + 1, chunk[owners]), np.insert(before, owners + 1, 0)
    flags = _TOKEN_FLAGS.take(chunks.flags.take(places) | before)
    return Tokens(block.content, chunks.vocabulary, chunks.own, chunks.ids.take(places), flags, chunk, offsets, gaps)


def _chunk_offsets(content: bytes) -> Array:
    space = np.frombuffer(content, np.uint8) <= 0x20
    edges = np.ones(len(content) + 1, bool)
    np.greater(space[:-1], space[1:], out=edges[1:-1])
    return np.flatnonzero(edges).astype(np.int32)


def _token_flags(seen: int) -> int:
    """A full stop or a new line alone starts a sentence only before a capital: text is wrapped, and has `т. д.`."""
    signs = bool(seen & STOP) + bool(seen & NEW_LINE) + bool(seen & CAPITAL)
    if seen & BLANK_LINE or signs >= 2:
        return seen & (CAPITAL | ALL_CAPS) | SENTENCE_START | APART
    return seen & (CAPITAL | ALL_CAPS | QUOTED | APART)


_TOKEN_FLAGS = np.array([_token_flags(seen) for seen in range(256)], np.uint8)
