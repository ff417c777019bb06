"""Likely lemmas speak for their relatives: читати for читання, and for прочитати."""

from typing import NamedTuple

import numpy as np

from acquisition.engine.lemmas.best.arrays import TINY, maxima, sums
from acquisition.engine.lemmas.best.grouping import Grouping
from acquisition.engine.lemmas.best.shortlist import Shortlist
from acquisition.engine.lemmas.kin import derivations, prefixed_twins
from acquisition.engine.lemmas.spellings import Array

LEAST_SOURCE = 0.05
"""Derivations are followed only from hypotheses with this chance."""
ADVERBS_PER_USE = 0.5


class Kin(NamedTuple):
    """For each hypothesis, the chance of its likeliest relative of each kind."""

    source: Array
    derived: Array
    bare: Array
    prefixed: Array

    def pattern(self) -> Array:
        """Which kinds it has. Only likely lemmas have derived ones, so those would give the answer away."""
        return (self.source > 0.5) + 2 * (self.bare > 0.5) + 4 * (self.prefixed > 0.5)


class Relatives:
    """A relative must have forms of its own, or two readings of one form would speak for each other."""

    def __init__(self, shortlist: Shortlist, grouping: Grouping, main_group: Array) -> None:
        self.shortlist, hypotheses = shortlist, shortlist.hypotheses
        self.pairs = []
        likely = shortlist.ids[grouping.hypothesis[grouping.chance > LEAST_SOURCE]]
        for relation, ids in ((derivations, likely), (prefixed_twins, shortlist.ids)):
            among = np.zeros(len(hypotheses), bool)
            among[ids] = True
            first, second = map(shortlist.numbers_of, relation(hypotheses, among))
            has_more_than_adverb = shortlist.is_uninflected[second] & (hypotheses.seen[shortlist.ids[first]] > 1)
            kept = (second >= 0) & ((main_group[first] != main_group[second]) | has_more_than_adverb)
            self.pairs += [(second[kept], first[kept]), (first[kept], second[kept])]

    def kin(self, grouping: Grouping) -> Kin:
        word = self.shortlist.word
        size = word.max() + 1
        chance = np.minimum(sums(word[grouping.hypothesis], grouping.chance, size), 1)
        return Kin(*(maxima(word[own], chance[word[other]], size, 0)[word] for own, other in self.pairs))


def with_derived_adverbs(prior: Array, shortlist: Shortlist, kin: Kin) -> Array:
    """быстро owes its stem and much of its frequency to быстрый, so its log prior is not charged for them."""
    uses = shortlist.by_hypothesis(shortlist.uses[shortlist.form])
    return np.logaddexp(prior, np.log(ADVERBS_PER_USE * uses * kin.source * shortlist.is_uninflected + TINY**20))
