"""Find the root that two words may share, behind prefixes and through alternations."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from acquisition.engine.language import Language
from acquisition.engine.text.arrays import Array, encode, numbers, ranges, run_starts, strings

MOST_PREFIXES = 2
SHORTEST_BASE = 3
_TO_THE_END = 2**30


class Alignment(NamedTuple):
    """Each word as prefix, root and tail: `за|хід|` and `|ход|а`."""

    starts: tuple[int, int]
    ends: tuple[int, int]
    letters: int
    """Letters of the root that are the same in both."""
    change: tuple[str, str] | None = None


class Roots:
    def __init__(self, language: Language, alternations: Iterable[tuple[str, str]], shared: int) -> None:
        self._prefixes = frozenset(language.prefixes)
        self._longest = max(map(len, self._prefixes), default=0)
        self._shared = shared
        both_ways = sorted({way for one, other in alternations for way in ((one, other), (other, one)) if one != other})
        # Indexed by the first letter of the side that is replaced; a letter that comes and goes is under "".
        self._changes: dict[str, list[tuple[str, str]]] = defaultdict(list)
        for one, other in both_ways:
            self._changes[one[:1]].append((one, other))
        self.splits = lru_cache(maxsize=1 << 18)(self._splits)
        # No later letter of a base bears on its keys.
        self._head_size = shared + max((len(one) - min(len(other), 1) for one, other in both_ways), default=0)
        self._head_keys = lru_cache(maxsize=1 << 18)(self._base_keys)

    def _splits(self, word: str) -> tuple[int, ...]:
        """Where the root may start: `поприходили` gives 0, 2 and 5."""
        starts, fresh = {0}, {0}
        for _ in range(MOST_PREFIXES):
            ends = {
                end
                for start in fresh
                for end in range(start + 1, min(start + self._longest, len(word)) + 1)
                if word[start:end] in self._prefixes
            }
            fresh = {end + word.startswith(("'", "-"), end) for end in ends}
            starts |= fresh
        return tuple(start for start in sorted(starts) if not start or len(word) - start >= self._shared)

    def keys(self, word: str) -> list[str]:
        """The first letters after every split, also with one alternation: `захід` gives `зах`, `хід` and `ход`."""
        return sorted({key for start in self.splits(word) for key in self._base_keys(word[start:])})

    def _base_keys(self, base: str) -> list[str]:
        keys = {base[: self._shared]}
        for at in range(1, min(self._shared, len(base))):
            # One direction is enough for the two words to meet, and the other would only add chance meetings.
            for one, other in self._changes.get(base[at], ()):
                if (len(one), one) > (len(other), other) and base.startswith(one, at):
                    keys.add((base[:at] + other + base[at + len(one) :])[: self._shared])
        return [key for key in keys if len(key) == self._shared]

    def key_table(self, words: pa.Array) -> tuple[Array, Array]:
        """`keys` for a whole vocabulary: how many each word has, and all of them as numbers, word after word."""
        owners, bases = [np.arange(len(words))], [words]
        for _ in range(MOST_PREFIXES):
            rows, rests = self._without_prefixes(bases[-1])
            owners.append(owners[-1][rows])
            bases.append(rests)
        heads, head_of = encode(pc.utf8_slice_codeunits(pa.concat_arrays(bases), 0, self._head_size))
        lists = pa.array(list(map(self._head_keys, heads.to_pylist())), pa.list_(pa.string()))
        sizes = numbers(lists.value_lengths())[head_of]
        keys = encode(lists.flatten())[1][ranges(numbers(lists.offsets)[head_of], sizes)]
        found = np.sort(np.repeat(np.concatenate(owners), sizes) << 32 | keys)
        found = found[run_starts(found)]
        return np.bincount(found >> 32, minlength=len(words)).astype(np.int32), found.astype(np.int32)

    def _without_prefixes(self, words: pa.Array) -> tuple[Array, pa.Array]:
        """For every prefix that a word begins with: which word it is, and what is left."""
        rows, rests, alive = [np.arange(0)], [strings([])], np.arange(len(words))
        for size in range(1, self._longest + 1):
            starts = pc.utf8_slice_codeunits(words.take(alive), 0, size)
            rows.append(alive[numbers(pc.is_in(starts, strings(each for each in self._prefixes if len(each) == size)))])
            rests.append(pc.utf8_slice_codeunits(words.take(rows[-1]), size, _TO_THE_END))
            longer = strings(each[:size] for each in self._prefixes if len(each) > size)
            alive = alive[numbers(pc.is_in(starts, longer))]
        left = pa.concat_arrays(rests)
        has_joint = pc.or_(pc.starts_with(left, "'"), pc.starts_with(left, "-"))
        unjoined = pc.utf8_slice_codeunits(left.filter(has_joint), 1, _TO_THE_END)
        return np.concatenate(rows), pc.replace_with_mask(left, has_joint, unjoined)

    def alignments(self, word1: str, word2: str) -> Iterator[Alignment]:
        """Every reading in which the words share a root, from every pair of splits."""
        for start1 in self.splits(word1):
            for start2 in self.splits(word2):
                if word1[start1] == word2[start2]:
                    yield from self._extend(word1, word2, start1, start2)

    def _extend(self, word1: str, word2: str, start1: int, start2: int) -> Iterator[Alignment]:
        letters = common_length(word1, word2, start1, start2)
        end1, end2 = start1 + letters, start2 + letters
        if letters >= min(2, self._shared):
            yield Alignment((start1, start2), (end1, end2), letters)
        for one, other in (*self._changes.get(word1[end1 : end1 + 1] or "$", ()), *self._changes.get("", ())):
            if word1.startswith(one, end1) and word2.startswith(other, end2):
                after1, after2 = end1 + len(one), end2 + len(other)
                more = common_length(word1, word2, after1, after2)
                if letters + more >= 2 and (more or (one and other)):
                    yield Alignment((start1, start2), (after1 + more, after2 + more), letters + more, (one, other))


def common_length(word1: str, word2: str, start1: int = 0, start2: int = 0) -> int:
    length = 0
    for one, other in zip(word1[start1:], word2[start2:], strict=False):
        if one != other:
            break
        length += 1
    return length
