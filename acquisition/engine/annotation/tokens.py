"""A text as sentences of tokens. Unlike a shard, it keeps punctuation, numbers and the spelling of each word."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, count, pairwise

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from acquisition.engine.language import Language
from acquisition.engine.text.arrays import Array, encode, ranges
from acquisition.engine.text.shards import APART, CAPITAL, SENTENCE_START, Shard
from acquisition.engine.text.spelling import speller_for
from acquisition.engine.text.tokeniser import scan

# What stands before a token.
GLUED, SPACE, LINE, PARAGRAPH = range(4)
LONGEST_SENTENCE = 500
"""Text without punctuation is cut at this many tokens."""

_EDGES = '.,;:!?…"«»„“”()[]{}—–*'
_SIGNS = re.compile(r"\d+(?:[.,:/]\d+)*|([.!?\-–—*])\1+|.", re.DOTALL)
_PLAIN = re.compile(r"[^\W\d_]+(?:['’][^\W\d_]+)+|[0-9]+")
_NEW_LINE = "\0"
_CONTROLS = bytes.maketrans(bytes([*range(32), 127]), b" " * 10 + b"\n" * 4 + b" " * 19)
_OTHER_SPACES = "\xa0\u1680\u202f\u205f\u3000" + "".join(map(chr, range(0x2000, 0x200B)))
_STOPS, _CLOSING = ".!?…", '"»”“)]'


@dataclass(frozen=True)
class Text:
    """`Ліс, ліс` is the vocabulary `Ліс , ліс` with the ids 0 1 2 and the gaps PARAGRAPH, GLUED, SPACE."""

    vocabulary: list[str]
    ids: Array
    gaps: Array
    starts: Array
    """The first token of each sentence."""

    def __len__(self) -> int:
        return len(self.ids)

    @property
    def spans(self) -> Iterator[tuple[int, int]]:
        edges = [*self.starts.tolist(), len(self)]
        return pairwise(edges)

    @classmethod
    def of_sentences(cls, sentences: Sequence[Sequence[str]]) -> "Text":
        """From tokens that someone else has cut. No sentence may be empty."""
        vocabulary, ids = _numbered(token for sentence in sentences for token in sentence)
        starts = np.cumsum([0, *map(len, sentences)])[:-1]
        return cls(vocabulary, ids, np.full(len(ids), SPACE, np.uint8), starts)

    @classmethod
    def joined(cls, texts: Sequence["Text"]) -> "Text":
        if not texts:
            return cls.of_sentences([])
        vocabulary, numbers = _numbered(token for text in texts for token in text.vocabulary)
        firsts = np.cumsum([0, *(len(text.vocabulary) for text in texts)])
        places = np.cumsum([0, *map(len, texts)])
        return cls(
            vocabulary,
            np.concatenate([numbers[first + text.ids] for first, text in zip(firsts, texts, strict=False)]),
            np.concatenate([text.gaps for text in texts]),
            np.concatenate([place + text.starts for place, text in zip(places, texts, strict=False)]),
        )

    @classmethod
    def of_shard(cls, shard: Shard, most: int) -> "Text":
        """Its first words, with a comma for whatever stood between two of them. It is good enough to learn from."""
        flags, size = shard.flags[:most], len(shard.words)
        apart = np.flatnonzero(flags & APART)
        ids = np.insert(shard.ids[:most] + size * (flags & CAPITAL > 0), apart, 2 * size)
        is_start = np.insert(flags & SENTENCE_START > 0, apart, False)
        is_start[:1] = True
        used, ids = np.unique(ids, return_inverse=True)
        words = shard.words
        written = [words[at] if at < size else words[at - size].capitalize() if at < 2 * size else "," for at in used]
        return cls(written, ids, np.full(len(ids), SPACE, np.uint8), np.flatnonzero(is_start))


def tokenise(text: str, language: Language) -> Text:
    """`Т. Шевченко писав. Так!` gives two sentences, of five tokens and of two."""
    chunks, chunk_ids = _chunks(text)
    # What stands between two spaces is cut only once, however often it occurs.
    pieces = [[chunk] if chunk.isalpha() else _cut(chunk, language) for chunk in chunks]
    vocabulary, piece_ids = _numbered(chain.from_iterable(pieces))
    sizes = np.fromiter(map(len, pieces), np.int64, len(pieces))
    counts = sizes[chunk_ids]
    ids = piece_ids[ranges((np.cumsum(sizes) - sizes)[chunk_ids], counts)]
    filled = np.flatnonzero(counts)
    gaps = np.zeros(len(ids), np.uint8)
    gaps[(np.cumsum(counts) - counts)[filled]] = np.minimum(np.diff(filled, prepend=-PARAGRAPH), PARAGRAPH)
    return Text(vocabulary, ids, gaps, _sentence_starts(vocabulary, ids, gaps, language))


def _chunks(text: str) -> tuple[list[str], Array]:
    """The distinct runs between spaces, and which each run is. The end of a line is a run of its own."""
    for line_end in ("\r\n", "\x85", "\u2028", "\u2029"):
        text = text.replace(line_end, "\n") if line_end[0] in text else text
    for space in _OTHER_SPACES:
        text = text.replace(space, " ") if space in text else text
    content = text.removeprefix("\ufeff").encode(errors="replace").translate(_CONTROLS)
    lines = pa.array([content.replace(b"\n", f" {_NEW_LINE} ".encode())], pa.large_string())
    distinct, ids = encode(pc.ascii_split_whitespace(lines).values)
    return distinct.to_pylist(), ids[ids != distinct.index("").as_py()]


def _numbered(items: Iterable[str]) -> tuple[list[str], Array]:
    numbers: dict[str, int] = defaultdict(count().__next__)
    ids = np.fromiter(map(numbers.__getitem__, items), np.int32)
    return list(numbers), ids


def _cut(chunk: str, language: Language) -> list[str]:
    """`«Ліс»,` gives `«`, `Ліс`, `»` and `,`."""
    if (head := chunk[:-1]).isalpha() and chunk[-1] in _EDGES:
        return [head, chunk[-1]]
    if chunk in (_NEW_LINE, ""):
        return []
    if (core := chunk.strip(_EDGES)).isalpha() or _PLAIN.fullmatch(core):
        before, _, after = chunk.partition(core)
        return [*_signs(before), core, *_signs(after)]
    pieces, done = [], 0
    for start, end, word, _ in scan(chunk, language):
        if word or not chunk[start:end].isdigit():
            # The full stop after an address is no part of it.
            written = chunk[start:end].rstrip(_EDGES)
            pieces += [*_signs(chunk[done:start]), written]
            done = start + len(written)
    return pieces + _signs(chunk[done:])


def _signs(text: str) -> list[str]:
    return list(text) if len(text) < 2 else [match[0] for match in _SIGNS.finditer(text)]


def _sentence_starts(vocabulary: list[str], ids: Array, gaps: Array, language: Language) -> Array:
    """A full stop or a new line alone starts a sentence only before a capital, as in a shard."""
    if not len(ids):
        return np.zeros(0, np.int64)
    firsts = np.array([token[0] for token in vocabulary])
    is_stop, is_closing = (np.isin(firsts, list(signs))[ids] for signs in (_STOPS, _CLOSING))
    is_word = np.char.isalnum(firsts)[ids]
    is_capital = np.char.isupper(firsts)[ids]
    dots = np.flatnonzero(is_stop[1:] & (gaps[1:] == GLUED) & (firsts == ".")[ids[1:]]) + 1
    before, places = np.unique(ids[dots - 1], return_inverse=True)
    words, spell = [vocabulary[at] for at in before.tolist()], speller_for(language).spell
    is_initial = np.array([len(word) == 1 and word.isupper() for word in words], bool)[places]
    longest = max(map(len, language.abbreviations), default=0)
    is_short = np.array([len(w) <= longest and spell(w)[0] in language.abbreviations for w in words], bool)[places]
    # After a number an abbreviation is a unit, and may well end a sentence: `м. Полтава`, but `на 5 м. Потім`.
    is_unit = np.char.isdigit(firsts)[ids[np.maximum(dots - 2, 0)]]
    is_stop[dots] = ~(is_initial | is_short & ~is_unit)
    # A closing quotation mark belongs to the sentence that it closes, and a dash to the one that it opens.
    everywhere = np.arange(len(ids))
    last_sign = np.maximum.accumulate(np.where(is_closing & (gaps == GLUED), 0, everywhere))
    next_word = np.minimum.accumulate(np.where(is_word, everywhere, len(ids) - 1)[::-1])[::-1]
    follows_stop = np.append(False, is_stop[last_sign][:-1])
    signs = follows_stop.astype(np.int8) + (gaps == LINE) + is_capital[next_word]
    is_start = (gaps == PARAGRAPH) | (signs >= 2) & (gaps != GLUED) & ~is_stop
    is_start |= (everywhere - np.maximum.accumulate(np.where(is_start, everywhere, 0))) % LONGEST_SENTENCE == 0
    return np.flatnonzero(is_start)
