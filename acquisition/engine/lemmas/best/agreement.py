"""Options that say the same thing add up: two classes may give студент the very same table."""

from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

import numpy as np

from acquisition.engine.lemmas.best.arrays import best_of, spans, sums
from acquisition.engine.lemmas.best.grouping import Grouping
from acquisition.engine.lemmas.best.shortlist import Shortlist
from acquisition.engine.lemmas.spellings import Array

CONTENDER = 0.1
"""Options with at least this share of the best one's chance may get the card."""
NEGLIGIBLE = 1e-3


class _Table(NamedTuple):
    forms: set[str]
    cells: dict[str, set[str]]
    features: set[str]

    def agrees(self, other: "_Table") -> bool:
        """A table with no plural or no comparative does not contradict one that has them."""
        shared = self.cells.keys() & other.cells.keys()
        return self.features == other.features and all(self.cells[tag] == other.cells[tag] for tag in shared)


class TableOverlap:
    """How the tables of two hypotheses with one lemma compare. Worked out once for two layouts."""

    def __init__(self, shortlist: Shortlist) -> None:
        self.shortlist, self.known = shortlist, dict[int, tuple[float, bool, bool]]()
        self._tables = cache(self._table)

    def __call__(self, first: Array, second: Array) -> Array:
        """Three rows: the share of the first's forms that the second gives, whether they agree, and are the same."""
        hypotheses = self.shortlist.hypotheses
        layout = hypotheses.layout[self.shortlist.ids].astype(np.int64)
        keys, models, numbers = np.unique(layout[first] << 32 | layout[second], return_index=True, return_inverse=True)
        for key, model in zip(keys.tolist(), models.tolist(), strict=True):
            if key >> 32 == key & 0xFFFFFFFF:
                self.known[key] = 1, True, True
            elif key not in self.known:
                ours, theirs = self._tables(first.item(model)), self._tables(second.item(model))
                shared = len(ours.forms & theirs.forms) / len(ours.forms)
                self.known[key] = shared, ours.agrees(theirs), ours == theirs
        return np.array([self.known[key] for key in keys.tolist()]).reshape(-1, 3)[numbers].T

    def _table(self, hypothesis: int) -> _Table:
        hypotheses = self.shortlist.hypotheses
        stem = hypotheses.stems.text(self.shortlist.stem_id[hypothesis])
        inflection = hypotheses.classes[self.shortlist.class_id[hypothesis]]
        cells: dict[str, set[str]] = {}
        for form in inflection.table(stem):
            cells.setdefault(form.tag, set()).add(form.text)
        return _Table(set().union(*cells.values()), cells, set(inflection.features))


@dataclass(frozen=True)
class Agreement:
    """For each of some options, the chance that the truth has…"""

    lemma: Array
    """its lemma and part of speech;"""
    near: Array
    """nearly all its forms too;"""
    table: Array
    """its features, and every form in its cell;"""
    same: Array
    """and no cell more or less."""


def agreement(grouping: Grouping, options: Array, overlap: TableOverlap) -> Agreement:
    word = overlap.shortlist.word[grouping.hypothesis]
    keys = grouping.group * (word.max(initial=0) + 1) + word
    others = np.flatnonzero(grouping.chance > NEGLIGIBLE)
    others = others[np.argsort(keys[others], kind="stable")]
    starts, ends = (np.searchsorted(keys[others], keys[options], side) for side in ("left", "right"))
    asker, other = np.repeat(np.arange(len(options)), ends - starts), others[spans(starts, ends - starts)]
    shared, agrees, is_same = overlap(grouping.hypothesis[options[asker]], grouping.hypothesis[other])
    credits = (1, np.clip((shared - 0.8) / 0.15, 0, 1), agrees, is_same)
    return Agreement(*(sums(asker, grouping.chance[other] * credit, len(options)) for credit in credits))


def leading_options(grouping: Grouping, overlap: TableOverlap) -> Array:
    """For each group, the likeliest option among those with the likeliest table."""
    best = grouping.chance[best_of(grouping.group, grouping.chance, grouping.groups)]
    options = np.flatnonzero(grouping.chance >= CONTENDER * best[grouping.group])
    # Mere agreement would favour the smallest table.
    merit = agreement(grouping, options, overlap).same + 0.01 * grouping.chance[options]
    return options[best_of(grouping.group[options], merit, grouping.groups)]
