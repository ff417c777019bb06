"""Pick sentences, as they were written, to show each word in use."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, fields

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from acquisition.engine.text.arrays import Array, numbers, pack, ranges, run_starts, strings, unpack
from acquisition.engine.text.blocks import Tokens
from acquisition.engine.text.chunks import NEW_LINE, STOP
from acquisition.engine.text.shards import Examples

EXAMPLES_PER_WORD = 3
MAX_EXAMPLE_LENGTH = 500
READABLE_WORDS = range(5, 21)
MAX_PASSAGE_WORDS = 32

_SPACES = re.compile(r"[\s\x00-\x1f]+")


@dataclass(frozen=True, eq=False)
class Offers:
    """A block's most readable passages for each of its words, as places in its text. They need no other block."""

    vocabulary: pa.Array
    # For each offer, sorted by word and then rank: the passage, and the word's own chunk in it.
    word: Array
    rank: Array
    passage: Array
    chunk_start: Array
    chunk_end: Array
    # For each passage.
    start: Array
    end: Array
    cut_left: Array
    cut_right: Array

    def to_bytes(self) -> bytes:
        return pack(**{field.name: getattr(self, field.name) for field in fields(self)})

    @classmethod
    def from_bytes(cls, content: bytes) -> "Offers":
        return cls(**unpack(content))


def offer_examples(tokens: Tokens, kept: Array) -> Offers:
    passages = _Passages(tokens)
    by_merit = np.argsort(passages.penalties, kind="stable")
    at = ranges(passages.first[by_merit], passages.sizes[by_merit])
    at = at[kept[at]]
    # One sort orders the occurrences by word, and those of a word from the most readable passage down.
    keys = np.sort(tokens.ids[at].astype(np.int64) << 32 | np.arange(len(at)))
    at = at[keys & 0xFFFFFFFF]
    at = at[run_starts(keys >> 32 << 32 | passages.of_token[at])]
    starts = run_starts(tokens.ids[at])
    ranks = np.arange(len(at)) - np.repeat(starts, np.diff(starts, append=len(at)))
    at, ranks = at[ranks < EXAMPLES_PER_WORD], ranks[ranks < EXAMPLES_PER_WORD]
    chunk, passage = tokens.chunk[at], passages.of_token[at].astype(np.int32)
    offered = tokens.ids[at], ranks.astype(np.int8), passage, tokens.offsets[chunk], tokens.offsets[chunk + 1]
    return Offers(tokens.vocabulary, *offered, *passages.spans(), passages.cut_left, passages.cut_right)


class ExamplePicker:
    """Remembers over the blocks of a corpus which words have their examples. With `only`, other words get none."""

    def __init__(self, only: Iterable[str] | None = None) -> None:
        self._words = strings(only or ())
        self._wanted = np.full(len(self._words), EXAMPLES_PER_WORD)
        self._otherwise = EXAMPLES_PER_WORD if only is None else 0

    def pick(self, offers: Offers, content: bytes) -> Examples:
        known = numbers(pc.index_in(offers.vocabulary, self._words).fill_null(-1))
        wanted = np.append(self._wanted, self._otherwise)[known]
        best = np.flatnonzero(offers.rank < wanted[offers.word])
        chosen, places = np.unique(offers.passage[best], return_inverse=True)
        columns = (column[chosen].tolist() for column in (offers.start, offers.end, offers.cut_left, offers.cut_right))
        texts = [
            "… " * left + _text(content, start, end) + " …" * right
            for start, end, left, right in zip(*columns, strict=True)
        ]
        sentences: dict[str, int] = {}
        by_word: dict[str, list[int]] = {}
        words, served = offers.vocabulary.take(offers.word[best]).to_pylist(), []
        for offer, word, place in zip(best.tolist(), words, places.tolist(), strict=True):
            text = texts[place]
            if len(text) > MAX_EXAMPLE_LENGTH:
                # Just the word's own chunk, from a passage swollen by figures or addresses.
                text = _text(content, offers.chunk_start[offer], offers.chunk_end[offer])
                text = f"… {text if len(text) <= MAX_EXAMPLE_LENGTH - 4 else word} …"
            number = sentences.setdefault(text, len(sentences))
            if number not in by_word.setdefault(word, []):
                by_word[word].append(number)
                served.append(offer)
        wanted -= np.bincount(offers.word[served], minlength=len(wanted))
        self._remember(offers.vocabulary, known, wanted)
        return Examples(list(sentences), by_word)

    def _remember(self, vocabulary: pa.Array, known: Array, wanted: Array) -> None:
        """Only the words that want something other than a new word does. With `only`, they are soon few."""
        self._wanted[known[known >= 0]] = wanted[known >= 0]
        words = pa.concat_arrays([self._words, vocabulary.filter(known < 0)])
        wanted = np.concatenate([self._wanted, wanted[known < 0]])
        self._words, self._wanted = words.filter(wanted != self._otherwise), wanted[wanted != self._otherwise]


class _Passages:
    """The sentences of a block, with the long ones cut into equal parts."""

    def __init__(self, tokens: Tokens) -> None:
        self._tokens = tokens
        starts = tokens.sentence_starts()
        sizes = np.diff(starts, append=len(tokens.ids))
        parts = -(-sizes // MAX_PASSAGE_WORDS)
        sentence = np.repeat(np.arange(len(starts)), parts)
        part = np.arange(len(sentence)) - (np.cumsum(parts) - parts)[sentence]
        self.first = starts[sentence] + part * sizes[sentence] // parts[sentence]
        self.sizes = np.diff(self.first, append=len(tokens.ids))
        self.cut_left, self.cut_right = part > 0, part < parts[sentence] - 1
        self.of_token = np.repeat(np.arange(len(sentence)), self.sizes)
        too_short, too_long = READABLE_WORDS[0] - self.sizes, self.sizes - READABLE_WORDS[-1]
        self.penalties = 4 * too_short.clip(0) + too_long.clip(0) + 12 * (parts[sentence] > 1)

    def spans(self) -> tuple[Array, Array]:
        """A passage takes in the wordless chunks around it (a dash, a year) as far as a stop or a new line."""
        tokens = self._tokens
        first, last = self.first, self.first + self.sizes - 1
        chunk = np.concatenate([[-1], tokens.chunk, [len(tokens.gaps)]])
        breaks = np.concatenate([[0], np.flatnonzero(tokens.gaps & (STOP | NEW_LINE)) + 1, [len(tokens.gaps)]])
        previous, opening, closing, following = chunk[first], chunk[first + 1], chunk[last + 1], chunk[last + 2]
        starts = np.maximum(breaks[np.searchsorted(breaks, opening, "right") - 1], np.minimum(previous + 1, opening))
        ends = np.minimum(breaks[np.searchsorted(breaks, closing, "right")], np.maximum(following, closing + 1))
        return tokens.offsets[starts], tokens.offsets[ends]


def _text(content: bytes, start: int, end: int) -> str:
    if end - start > 8 * MAX_EXAMPLE_LENGTH:
        return "…" * (MAX_EXAMPLE_LENGTH + 1)
    text = " ".join(content[start:end].decode().split())
    return text if text.isprintable() else _SPACES.sub(" ", text).strip()
