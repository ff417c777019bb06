"""Bound the pairs that `best` examines. A Wikipedia gives tens of millions, and most of them met once, by chance."""

from dataclasses import replace

import numpy as np

from acquisition.engine.pairs.counting import PairCounts
from acquisition.engine.pairs.likelihood import likelihood_ratio

MOST_PAIRS = 500_000
# Two rare words that meet once have a high ratio, so a bounded pool takes only the commonest words.
MOST_WORDS = 400_000
_AT_ONCE = 1_000_000
_LOW = 0xFFFFFFFF


def strongest_pairs(counted: PairCounts, most: int = MOST_PAIRS, words: int = MOST_WORDS) -> PairCounts:
    """If there are more than `most` pairs, those with the highest likelihood ratio among the commonest words."""
    if len(counted.pairs) <= 2 * most:
        return counted
    too_rare = np.partition(counted.counts, -words - 1)[-words - 1] if len(counted.counts) > words else 0
    total = int(counted.counts.sum())
    ratios = np.empty(len(counted.pairs), np.float32)
    for start in range(0, len(ratios), _AT_ONCE):
        part = slice(start, start + _AT_ONCE)
        centres, others = counted.pairs[part] >> 32, counted.pairs[part] & _LOW
        ratio = likelihood_ratio(counted.meetings[part], counted.counts[centres], counted.windows[others], total)
        ratios[part] = np.where(np.minimum(counted.counts[centres], counted.counts[others]) > too_rare, ratio, -1)
    # A pair is there once from either word, so its better side is among the highest `2 * most` if it is wanted at all.
    high = np.flatnonzero(ratios >= max(np.partition(ratios, -2 * most)[-2 * most], 0))
    mirrors = np.searchsorted(counted.pairs, counted.pairs[high] >> 32 | (counted.pairs[high] & _LOW) << 32)
    there, once = np.unique(np.minimum(high, mirrors), return_index=True)
    back = np.maximum(high, mirrors)[once]
    best = np.maximum(ratios[there], ratios[back])
    # Ties at the edge all go, since the order of the rows depends on the shards.
    chosen = best > (np.partition(best, -most - 1)[-most - 1] if len(best) > most else -1)
    rows = np.sort(np.concatenate([there[chosen], back[chosen]]))
    left_out = counted.left_out + (len(counted.pairs) - len(rows)) // 2
    return replace(counted, pairs=counted.pairs[rows], meetings=counted.meetings[rows], left_out=left_out)
