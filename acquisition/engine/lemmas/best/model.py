"""The chance of a lemma's forms and their counts: a Dirichlet-multinomial over its table."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.special import gammaln

from acquisition.engine.lemmas.best.shortlist import Shortlist
from acquisition.engine.lemmas.spellings import Array

CONCENTRATION = 10.0
"""Of the Dirichlet from which each lemma draws its own shares of cells. Lower means that lemmas differ more."""
MOST_HIDDEN = 0.8


@dataclass(frozen=True, eq=False)
class Model:
    """Everything in logs, but for `share`."""

    shortlist: Shortlist
    prior: Array
    """For each hypothesis, how many such lemmas a corpus of this size is expected to have."""
    share: Array
    """For each link, the share of its table's tokens."""
    evidence: Array
    """For each link, what capitals and neighbours say."""
    stray: Array
    """For each form, the prior of its being a word that no class describes."""

    @cached_property
    def emission(self) -> Array:
        """For each link, its factor of the Dirichlet-multinomial, with the evidence."""
        weight, uses = CONCENTRATION * self.share, self.shortlist.uses[self.shortlist.form]
        found = np.log(weight)
        often = np.flatnonzero(uses > 1)
        found[often] = gammaln(weight[often] + uses[often]) - gammaln(weight[often])
        return found - gammaln(self.shortlist.uses + 1)[self.shortlist.form] + self.evidence

    @cached_property
    def hideable(self) -> Array:
        """For each link, the share of its table that is neither seen nor unseen if another lemma takes its form."""
        uses = self.shortlist.uses
        return self.share * (uses / (uses + 0.5))[self.shortlist.form]


def frequency_term(uses: Array, hidden: Array | float = 0.0) -> Array:
    """The log chance of a lemma's frequency, by Zipf's law, with the Dirichlet-multinomial's normaliser.

    This is where unseen cells count against a common lemma. `hidden` is the share of its table whose forms belong to
    other lemmas, and so are neither seen nor unseen.
    """
    weight = np.broadcast_to(CONCENTRATION * (1 - np.minimum(hidden, MOST_HIDDEN)), uses.shape)
    found = -np.log(2 * weight)
    often = np.flatnonzero(uses > 1)
    uses, weight = uses[often], weight[often]
    found[often] = gammaln(uses) - np.log(uses + 1) + gammaln(weight) - gammaln(weight + uses)
    return found
