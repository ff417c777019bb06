"""How often each word occurs, in which letter case, and beside which common words."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from scipy import sparse

from acquisition.engine.text.arrays import Array, numbers, pack, run_starts, strings, unite, unpack
from acquisition.engine.text.excerpt import MOST_TOKENS, NO_TEXT, Excerpt
from acquisition.engine.text.shards import ALL_CAPS, APART, CAPITAL, QUOTED, SENTENCE_START, Shard

NEIGHBOURS = 300
# Partial counts follow more neighbours than are kept in the end, since the commonest words differ from shard to shard.
NEIGHBOUR_MARGIN = 2
_MERGE_ABOVE_WORDS = 4_000_000
_TALLIES = ("counts", "capitalised", "lower", "all_caps")


@dataclass(frozen=True, eq=False)
class WordCounts:
    """Words run from the commonest down, ties in code-point order, and every array is in that order.

    `before[i, j]` is how often `words[j]` stands just before `words[i]`, with no punctuation between them, and
    `after[i, j]` how often just after. Only the commonest words have a column: `у лісі` counts in row `лісі`.
    """

    vocabulary: pa.Array
    counts: Array
    # With a first capital where nothing calls for one, so not at the start of a sentence, a line or a quotation.
    capitalised: Array
    lower: Array
    all_caps: Array
    before: sparse.csr_array
    after: sparse.csr_array
    # Empty for a frequency list, and in counts that were stored without one.
    excerpt: Excerpt = NO_TEXT

    def __len__(self) -> int:
        return len(self.vocabulary)

    @cached_property
    def words(self) -> list[str]:
        return self.vocabulary.to_pylist()

    @cached_property
    def index(self) -> dict[str, int]:
        return {word: number for number, word in enumerate(self.words)}

    @property
    def neighbours(self) -> list[str]:
        """The words of the columns of `before` and `after`."""
        return self.vocabulary[: self.before.shape[1]].to_pylist()

    @property
    def total(self) -> int:
        return int(self.counts.sum())

    def count(self, word: str) -> int:
        return int(self.counts[self.index[word]]) if word in self.index else 0

    def among(self, words: Iterable[str]) -> set[str]:
        """Those of the words that occur."""
        return set(self.vocabulary.filter(pc.is_in(self.vocabulary, strings(words))).to_pylist())

    def commonest(self, most: int) -> "WordCounts":
        """Words keep their numbers. Of millions of words, `words` and `index` would take a gigabyte."""
        if len(self) <= most:
            return self
        tallies = {name: getattr(self, name)[:most] for name in _TALLIES}
        sides = {"before": first_rows(self.before, most), "after": first_rows(self.after, most)}
        return replace(self, vocabulary=self.vocabulary[:most], **tallies, **sides)

    def to_bytes(self) -> bytes:
        arrays = {name: getattr(self, name) for name in ("vocabulary", *_TALLIES)}
        for side in ("before", "after"):
            arrays |= {f"{side}_{part}": getattr(getattr(self, side), part) for part in ("data", "indices", "indptr")}
        arrays |= {"excerpt_ids": self.excerpt.ids, "excerpt_flags": self.excerpt.flags}
        return pack(columns=np.array([self.before.shape[1]]), **arrays)

    @classmethod
    def from_bytes(cls, content: bytes) -> "WordCounts":
        arrays = unpack(content)
        shape = len(arrays["vocabulary"]), int(arrays.pop("columns")[0])
        for side in ("before", "after"):
            parts = tuple(arrays.pop(f"{side}_{part}").copy() for part in ("data", "indices", "indptr"))
            arrays[side] = sparse.csr_array(parts, shape=shape)
        stored = [arrays.pop(name) for name in ("excerpt_ids", "excerpt_flags") if name in arrays]
        return cls(**arrays, excerpt=Excerpt(*stored) if stored else NO_TEXT)


def first_rows(matrix: sparse.csr_array, rows: int) -> sparse.csr_array:
    """`matrix[:rows]` without the copy, which for a large corpus is a hundred megabytes."""
    starts = matrix.indptr[: rows + 1]
    cells = matrix.data[: starts[-1]], matrix.indices[: starts[-1]], starts
    return sparse.csr_array(cells, shape=(len(starts) - 1, matrix.shape[1]))


def count_words(shards: Iterable[Shard], neighbours: int = NEIGHBOURS) -> WordCounts:
    """`Ліс, гай і ліс` gives the words `ліс гай і` and the counts 2 1 1. `neighbours=0` saves most of the time."""
    return merge_counts((_count_shard(shard, NEIGHBOUR_MARGIN * neighbours) for shard in shards), neighbours)


def merge_counts(parts: Iterable[WordCounts], neighbours: int = NEIGHBOURS) -> WordCounts:
    """Counts are exact. A neighbour is counted only in those parts where it is itself common."""
    waiting: list[WordCounts] = []
    waiting_words = 0
    for part in parts:
        waiting.append(part)
        waiting_words += len(part) + 1000
        if sum(len(each.excerpt) for each in waiting) > 2 * MOST_TOKENS:
            waiting = _with_short_excerpts(waiting)
        if waiting_words > _MERGE_ABOVE_WORDS:
            waiting, waiting_words = [_merge(waiting, NEIGHBOUR_MARGIN * neighbours)], 0
    if len(waiting) == 1 and waiting[0].before.shape[1] <= neighbours:
        return waiting[0]
    if len(waiting) == 1 and neighbours:
        return replace(waiting[0], before=waiting[0].before[:, :neighbours], after=waiting[0].after[:, :neighbours])
    return _merge(waiting, neighbours)


def _count_shard(shard: Shard, neighbours: int) -> WordCounts:
    def tally(chosen: Array | slice) -> Array:
        weights = None if shard.weights is None else shard.weights[chosen]
        return np.bincount(shard.ids[chosen], weights, len(shard.vocabulary)).astype(np.int64)

    counts = tally(slice(None))
    capitalised = tally(shard.flags & (CAPITAL | ALL_CAPS | SENTENCE_START | QUOTED) == CAPITAL)
    tallies = [counts, capitalised, counts - tally(shard.flags & CAPITAL > 0), tally(shard.flags & ALL_CAPS > 0)]
    order, ranks = _rank(shard.vocabulary, counts)
    shape = len(order), min(neighbours, len(order))
    ids = ranks.take(shard.ids if neighbours and shard.has_word_order else shard.ids[:0])
    adjacent = shard.flags[1 : len(ids)] & APART == 0
    left, right = ids[:-1][adjacent], ids[1:][adjacent]
    before, after = _matrix(right, left, shape), _matrix(left, right, shape)
    counts, capitalised, lower, all_caps = (column[order] for column in tallies)
    excerpt = Excerpt(ids, shard.flags[: len(ids)]).shortened(MOST_TOKENS)
    return WordCounts(shard.vocabulary.take(order), counts, capitalised, lower, all_caps, before, after, excerpt)


def _with_short_excerpts(parts: Sequence[WordCounts]) -> list[WordCounts]:
    """Each part keeps its share of one excerpt."""
    totals = [part.total if len(part.excerpt) else 0 for part in parts]
    rate = MOST_TOKENS / max(sum(totals), 1)
    return [
        replace(part, excerpt=part.excerpt.shortened(int(total * rate)))
        for part, total in zip(parts, totals, strict=True)
    ]


def _merge(parts: Sequence[WordCounts], neighbours: int) -> WordCounts:
    vocabulary, mappings = unite([part.vocabulary for part in parts]) if parts else (strings([]), [])
    tallies = {name: np.zeros(len(vocabulary), np.int64) for name in _TALLIES}
    for part, mapping in zip(parts, mappings, strict=True):
        for name, tally in tallies.items():
            tally[mapping] += getattr(part, name)
    order, ranks = _rank(vocabulary, tallies["counts"])
    shape = len(order), min(neighbours, len(order))
    new_ids = [ranks[mapping] for mapping in mappings]
    sides = {side: _add([getattr(part, side) for part in parts], new_ids, shape) for side in ("before", "after")}
    excerpts = [part.excerpt for part in _with_short_excerpts(parts if neighbours else ())]
    excerpt = Excerpt.joined([each.renumbered(ids) for each, ids in zip(excerpts, new_ids, strict=False)])
    tallies = {name: tally[order] for name, tally in tallies.items()}
    return WordCounts(vocabulary.take(order), **tallies, **sides, excerpt=excerpt)


def _add(matrices: Sequence[sparse.csr_array], new_ids: Sequence[Array], shape: tuple[int, int]) -> sparse.csr_array:
    """Renumber and add. A large corpus has tens of millions of cells, so they are filled in place."""
    rows, columns, values = np.empty((3, sum(matrix.nnz for matrix in matrices)), np.int32)
    filled = 0
    for matrix, ids in zip(matrices, new_ids, strict=True):
        kept = (ids[: matrix.shape[1]] < shape[1])[matrix.indices]
        cells = slice(filled, filled := filled + int(np.count_nonzero(kept)))
        rows[cells] = np.repeat(ids, np.diff(matrix.indptr))[kept]
        columns[cells], values[cells] = ids[matrix.indices[kept]], matrix.data[kept]
    return sparse.coo_array((values[:filled], (rows[:filled], columns[:filled])), shape=shape).tocsr()


def _rank(vocabulary: pa.Array, counts: Array) -> tuple[Array, Array]:
    table = pa.table({"count": counts, "word": vocabulary})
    order = numbers(pc.sort_indices(table, [("count", "descending"), ("word", "ascending")])).astype(np.int64)
    ranks = np.empty(len(order), np.int32)
    ranks[order] = np.arange(len(order))
    return order, ranks


def _matrix(rows: Array, columns: Array, shape: tuple[int, int]) -> sparse.csr_array:
    """How often each cell is named. One sort in NumPy is quicker than letting SciPy add them up."""
    kept = columns < shape[1]
    cells = np.sort(rows[kept].astype(np.int64) << 32 | columns[kept])
    starts = run_starts(cells)
    row_starts = np.concatenate([[0], np.bincount(cells[starts] >> 32, minlength=shape[0]).cumsum()])
    parts = np.diff(starts, append=len(cells)), cells[starts] & 0xFFFFFFFF, row_starts
    return sparse.csr_array(tuple(part.astype(np.int32) for part in parts), shape=shape)
