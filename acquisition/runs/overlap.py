"""What corpora have in common, for the dashboard."""

from collections.abc import Mapping

import numpy as np
import pyarrow as pa

from acquisition.engine.text.arrays import Array, encode

LARGEST_GROUPS = 15


def overlap(items_of: Mapping[int, pa.Array | Array]) -> list[tuple[tuple[int, ...], int]]:
    """For each group of corpora, the number of items that all of them and no others have: a Venn diagram's parts."""
    if len(items_of) < 2:
        return []
    distinct, ids = encode(pa.concat_arrays([pa.array(items) for items in items_of.values()]))
    own_ids = np.split(ids, np.cumsum([len(items) for items in items_of.values()])[:-1])
    # Each corpus in turn splits the groups so far: the items that it has move to new ones.
    groups: list[tuple[int, ...]] = [()]
    group_of = np.zeros(len(distinct), np.intp)
    for corpus, own in zip(items_of, own_ids, strict=True):
        split, places = np.unique(group_of[own], return_inverse=True)
        group_of[own] = len(groups) + places
        groups += [(*groups[group], corpus) for group in split.tolist()]
    sizes = np.bincount(group_of)
    largest = np.argsort(-sizes, kind="stable")[:LARGEST_GROUPS]
    return [(groups[group], int(sizes[group])) for group in largest if sizes[group]]
