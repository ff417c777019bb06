"""Count the windows in which words that share a key meet, shard by shard."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, fields, replace

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from acquisition.engine.pairs.matching import Matcher, prefix_matcher, standard_matcher
from acquisition.engine.text.arrays import Array, encode, numbers, pack, ranges, run_starts, strings, unite, unpack
from acquisition.engine.text.shards import Shard

__all__ = [
    "Matcher",
    "PairCounts",
    "count_pairs",
    "count_shard",
    "merge_pair_counts",
    "prefix_matcher",
    "standard_matcher",
]

_LOW = 0xFFFFFFFF
_MERGE_ABOVE_ROWS = 8_000_000


@dataclass(frozen=True, eq=False)
class PairCounts:
    """Every word but the function words is the centre of one window, which reaches equally far to either side."""

    vocabulary: pa.Array
    counts: Array
    # How many windows hold each word.
    windows: Array
    # `centre << 32 | other` in ascending order, and how many windows around the one hold the other.
    pairs: Array
    meetings: Array
    # A shard's first and last words, from which the merge counts what crosses its edges.
    head: pa.Array
    tail: pa.Array
    starts_file: bool = True
    # The pairs that `strongest_pairs` has dropped.
    left_out: int = 0

    def to_bytes(self) -> bytes:
        arrays = {field.name: getattr(self, field.name) for field in fields(self)}
        return pack(**arrays | {"starts_file": np.array([self.starts_file]), "left_out": np.array([self.left_out])})

    @classmethod
    def from_bytes(cls, content: bytes) -> "PairCounts":
        arrays = unpack(content)
        return cls(starts_file=bool(arrays.pop("starts_file")[0]), left_out=int(arrays.pop("left_out")[0]), **arrays)


def count_pairs(shards: Iterable[Shard], matcher: Matcher) -> PairCounts:
    """In `брат іде до брата`, `брат` and `брата` each meet the other in one window."""
    return merge_pair_counts((count_shard(shard, matcher) for shard in shards), matcher)


def count_shard(shard: Shard, matcher: Matcher) -> PairCounts:
    """Needs no other shard, so it can run on any worker. A frequency list gives nothing."""
    is_content = ~numbers(pc.is_in(shard.vocabulary, matcher.function_words)) & shard.has_word_order
    vocabulary = shard.vocabulary.filter(is_content)
    ids = np.where(is_content, np.cumsum(is_content, dtype=np.int32) - 1, np.int32(-1)).take(shard.ids)
    ids = ids.compress(ids >= 0)
    reach = 2 * matcher.window
    head, tail = vocabulary.take(ids[:reach]), vocabulary.take(ids[-reach:])
    return replace(_count(vocabulary, ids, matcher), head=head, tail=tail, starts_file=shard.starts_file)


def merge_pair_counts(parts: Iterable[PairCounts], matcher: Matcher) -> PairCounts:
    """Add up the counts of all the shards, given in corpus order. The result is the same for any shard size."""
    waiting: list[PairCounts] = []
    total, waiting_rows = _add([]), 0
    tail = strings([])
    for part in parts:
        waiting.append(part)
        if part.starts_file:
            tail = strings([])
        elif len(tail) and len(part.head):
            waiting.append(_across_edge(tail, part.head, matcher))
        tail = pa.concat_arrays([tail, part.tail])[-2 * matcher.window :]
        waiting_rows += len(part.vocabulary) + len(part.pairs) + 1000
        if waiting_rows > _MERGE_ABOVE_ROWS:
            total, waiting, waiting_rows = _grow(total, waiting), [], 0
    return _grow(total, waiting)


def _grow(total: PairCounts, parts: Sequence[PairCounts]) -> PairCounts:
    """The words of `total` keep their numbers, so its pairs, which may be tens of millions, need no new sorting."""
    added = _add([replace(total, pairs=total.pairs[:0], meetings=total.meetings[:0]), *parts])
    if not len(total.pairs):
        return added
    at = np.searchsorted(total.pairs, added.pairs)
    known = total.pairs.take(at, mode="clip") == added.pairs
    total.meetings[at[known]] += added.meetings[known]
    at, new = at[~known], ~known
    pairs, meetings = np.insert(total.pairs, at, added.pairs[new]), np.insert(total.meetings, at, added.meetings[new])
    return replace(added, pairs=pairs, meetings=meetings)


def _across_edge(tail: pa.Array, head: pa.Array, matcher: Matcher) -> PairCounts:
    """What the two sides give together and did not give apart."""
    together, *apart = (_count(*encode(words), matcher) for words in (pa.concat_arrays([tail, head]), tail, head))
    negated = [replace(side, counts=-side.counts, windows=-side.windows, meetings=-side.meetings) for side in apart]
    return _add([together, *negated])


def _count(vocabulary: pa.Array, ids: Array, matcher: Matcher) -> PairCounts:
    left, right = _close_places(ids, *matcher.key_table(vocabulary), matcher.window)
    differ = ids[left] != ids[right]
    left, right = left[differ], right[differ]
    # A window counts once, however often the other word is in it and however many keys they share.
    met = np.sort(np.concatenate([left << 32 | ids[right], right << 32 | ids[left]]))
    met = met[run_starts(met)]
    pairs = np.sort(ids[met >> 32].astype(np.int64) << 32 | met & _LOW)
    starts = run_starts(pairs)
    counts = np.bincount(ids, minlength=len(vocabulary))
    windows = _windows(ids, counts, matcher.window)
    meetings = np.diff(starts, append=len(pairs))
    return PairCounts(vocabulary, counts, windows, pairs[starts], meetings, strings([]), strings([]))


def _close_places(ids: Array, key_counts: Array, keys: Array, window: int) -> tuple[Array, Array]:
    """Sorted by key and then place, the occurrences that pair stand next to each other."""
    sizes, first_keys = key_counts.take(ids), (np.cumsum(key_counts) - key_counts).take(ids)
    if key_counts.max(initial=0) <= 1:
        places = np.flatnonzero(sizes > 0)
        token_keys = keys.take(first_keys.take(places))
    else:
        places = np.repeat(np.arange(len(ids)), sizes)
        token_keys = keys.take(ranges(first_keys, sizes))
    places |= token_keys.astype(np.int64) << 32
    places.sort()
    lefts, rights = [places[:0]], [places[:0]]
    close, step = np.flatnonzero(np.diff(places) <= window), 1
    while len(close):
        lefts.append(places[close] & _LOW)
        rights.append(places[close + step] & _LOW)
        step += 1
        close = close[close + step < len(places)]
        close = close[places[close + step] - places[close] <= window]
    return np.concatenate(lefts), np.concatenate(rights)


def _windows(ids: Array, counts: Array, window: int) -> Array:
    """Each occurrence lies in `2 * window + 1` windows, less those it shares with the one before or loses at an end."""
    width = 2 * window + 1
    shared = np.zeros(len(ids), np.uint8)
    for gap in range(width - 1, 0, -1):
        shared[np.flatnonzero(ids[gap:] == ids[:-gap]) + gap] = width - gap
    repeats = np.flatnonzero(shared > 0)
    windows = counts * width
    np.subtract.at(windows, ids[repeats], shared[repeats].astype(np.int64))
    for end in (ids[:window], ids[::-1][:window]):
        words, distances = np.unique(end, return_index=True)
        windows[words] -= window - distances
    return windows


def _add(parts: Sequence[PairCounts]) -> PairCounts:
    vocabulary, mappings = unite([part.vocabulary for part in parts])
    counts, windows = np.zeros((2, len(vocabulary)), np.int64)
    renumbered = [counts[:0]]
    for part, mapping in zip(parts, mappings, strict=True):
        counts[mapping] += part.counts
        windows[mapping] += part.windows
        renumbered.append(mapping[part.pairs >> 32].astype(np.int64) << 32 | mapping[part.pairs & _LOW])
    pairs = np.concatenate(renumbered)
    order = np.argsort(pairs)
    starts = run_starts(pairs[order])
    meetings = np.add.reduceat(np.concatenate([counts[:0], *(part.meetings for part in parts)])[order], starts)
    return PairCounts(vocabulary, counts, windows, pairs[order[starts]], meetings, strings([]), strings([]))
