"""What other words teach about a word's animacy or aspect. A word is always left out of its own lesson."""

import numpy as np
from scipy.special import expit, logit

from acquisition.engine.lemmas.best.arrays import combined, numbered, sums
from acquisition.engine.lemmas.best.contexts import Contexts
from acquisition.engine.lemmas.best.shortlist import DAMPING
from acquisition.engine.lemmas.best.words import Words
from acquisition.engine.lemmas.spellings import Array

ENDINGS = (2, 3, 4, 5, 6, 7)
STARTS = (2, 3)
USE_WORTH, SPELLING_WORTH = 0.35, 0.7
"""Each kind of likeness is measured in several ways that overlap, so their sum counts for less."""
SMOOTHING = 1.5
"""How many words' worth of evidence says that a likeness means nothing."""
MOST_STEP = 2.0


def _of_others(sets: Array, values: Array) -> Array:
    return np.bincount(sets, values)[sets] - values


class LikeUse:
    """Naive Bayes over contexts: if persons stand after `старенька`, then a word that stands there is likelier one."""

    def __init__(self, contexts: Contexts) -> None:
        self.words = contexts.words
        # The uses of one word are far from independent.
        worth = np.maximum(np.bincount(contexts.word, minlength=len(self.words)), 1) ** -0.25
        self.tables = []
        for given, observed in contexts.observations():
            _, first, uses = np.unique(combined(contexts.word, given, observed), return_index=True, return_counts=True)
            word, given, observed = contexts.word[first], given[first], observed[first]
            sets = combined(given, observed), combined(given), combined(given, word)
            self.tables.append((word, uses**DAMPING * worth[word], *sets))

    def evidence(self, belief: Array) -> Array:
        found = np.zeros(len(belief))
        for word, uses, observed, given, own in self.tables:
            weight = uses * self.words.chance[word]
            first = weight * belief[word]
            usual_first, usual_all = (
                np.bincount(given, each)[given] - np.bincount(own, each)[own] for each in (first, weight)
            )
            usual = (usual_first + 0.5) / (usual_all + 1)
            here = (_of_others(observed, first) + SMOOTHING * usual) / (_of_others(observed, weight) + SMOOTHING)
            found += sums(word, uses * (logit(here) - logit(usual)), len(belief))
        return USE_WORTH * found


class LikeSpelling:
    """If the verbs in -ковувати prove imperfective more often than the pack expects, then so is the next one."""

    def __init__(self, words: Words, has_side: Array) -> None:
        self.rows = np.flatnonzero(has_side)
        self.chance, kind = words.chance[self.rows], words.kind[self.rows]
        family = numbered([words.classes[row].family for row in self.rows.tolist()])
        stems = [words.stems[row] for row in self.rows.tolist()]
        self.traits = [kind, combined(kind, family)]
        self.traits += [combined(kind, numbered([stem[-size:] for stem in stems])) for size in ENDINGS]
        self.traits += [combined(kind, numbered([(stem[:size], stem[-1:]) for stem in stems])) for size in STARTS]

    def evidence(self, prior: Array, observed: Array) -> Array:
        """One Newton step for each trait, from general to particular."""
        found = np.zeros(len(prior))
        belief, observed = prior[self.rows], observed[self.rows]
        for trait in self.traits:
            before, after = expit(belief), expit(belief + observed)
            information = np.maximum(before * (1 - before) - after * (1 - after), 0)
            surprise = _of_others(trait, self.chance * (after - before))
            step = surprise / (_of_others(trait, self.chance * information) + SMOOTHING)
            belief = belief + step.clip(-MOST_STEP, MOST_STEP)
        found[self.rows] = belief - prior[self.rows]
        return SPELLING_WORTH * found
