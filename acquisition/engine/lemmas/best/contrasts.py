"""Animacy and aspect, which a word's own forms seldom show: мама is a person, because of `сказала мама`.

All beliefs are log odds of the first feature of a contrast against the second, with one for each word.
"""

from collections.abc import Sequence

import numpy as np
from scipy.special import expit, log_expit

from acquisition.engine.grammar import Entry
from acquisition.engine.lemmas.best.arrays import TINY, maxima, sums
from acquisition.engine.lemmas.best.contexts import Contexts
from acquisition.engine.lemmas.best.grouping import Grouping
from acquisition.engine.lemmas.best.likeness import LikeSpelling, LikeUse
from acquisition.engine.lemmas.best.partners import Partners
from acquisition.engine.lemmas.best.shortlist import Shortlist
from acquisition.engine.lemmas.best.words import Words
from acquisition.engine.lemmas.clues import CONTRASTS, load_clues
from acquisition.engine.lemmas.spellings import Array

DISTRUST = 0.35
OPEN_RANGE = 6.0
"""Odds within this range rest on the pack's estimates, and are drawn towards even. Beyond it a seen form has spoken."""
MOST_SHIFT = 10.0
SOURCES = ("clues", "partners", "like use", "like spelling")


def infer_contrasts(shortlist: Shortlist, grouping: Grouping, entries: Sequence[Entry]) -> tuple[Array, Array]:
    """For each hypothesis, what to add to its log prior, and the log ratio by which each source favours it.

    `entries` are known to be right. A word's own entry plays no part in what is inferred for it.
    """
    words, classes = Words.of(shortlist, grouping), shortlist.hypotheses.classes
    main_group = grouping.group[grouping.main_options(shortlist)]
    shift, evidence = np.zeros(len(shortlist)), np.zeros((len(shortlist), len(SOURCES)))
    for contrast in CONTRASTS:
        side = np.array([_side(each.features, contrast) for each in classes])[shortlist.class_id]
        first = sums(grouping.group, grouping.chance * (side[grouping.hypothesis] > 0), len(words))
        second = sums(grouping.group, grouping.chance * (side[grouping.hypothesis] < 0), len(words))
        has_side = first + second > 0.5
        if not (first.any() and second.any() and has_side.any()):
            continue
        before = np.log((first + TINY) / (second + TINY))
        prior = before - DISTRUST * before.clip(-OPEN_RANGE, OPEN_RANGE)
        found = _Inference(words, has_side, contrast, shortlist).evidence(
            prior, _settled(words, entries, contrast, shortlist)
        )
        found *= has_side[:, None]
        after = before + (prior + found.sum(axis=1) - before).clip(-MOST_SHIFT, MOST_SHIFT) * has_side
        shift += log_expit(side * after[main_group]) - log_expit(side * before[main_group])
        evidence += side[:, None] * found[main_group]
    return shift, evidence


def _side(features: Sequence[str], contrast: tuple[str, str]) -> int:
    """1 for the first feature, -1 for the second, 0 for both or neither."""
    return (contrast[0] in features) - (contrast[1] in features)


def _settled(words: Words, entries: Sequence[Entry], contrast: tuple[str, str], shortlist: Shortlist) -> Array:
    fold = shortlist.hypotheses.grammar.language.fold
    sides = {
        (fold(entry["lemma"]), entry.get("pos")): _side((entry.get("features") or "").split(";"), contrast)
        for entry in entries
    }
    return np.array([sides.get((lemma, each.pos), 0) for lemma, each in zip(words.lemmas, words.classes, strict=True)])


class _Inference:
    def __init__(self, words: Words, has_side: Array, contrast: tuple[str, str], shortlist: Shortlist) -> None:
        language = shortlist.hypotheses.grammar.language
        clues = [clue for clue in load_clues(language).clues if clue.feature in contrast]
        self.words, self.contrast, self.has_side = words, contrast, has_side
        contexts = Contexts(words, has_side)
        self.by_neighbours = np.zeros(len(words))
        for clue in (each for each in clues if each.is_about_neighbours):
            self.by_neighbours += _side([clue.feature], contrast) * clue.log_odds * np.log1p(contexts.matches(clue))
        partners = Partners(words, np.flatnonzero(has_side), language.prefixes)
        self.pairs = [(clue, *partners.pairs(clue, contrast)) for clue in clues if not clue.is_about_neighbours]
        self.use, self.spelling = LikeUse(contexts), LikeSpelling(words, has_side)

    def evidence(self, prior: Array, settled: Array) -> Array:
        """A column for each source. Each round learns from the beliefs of the one before."""
        belief = expit(prior + self.by_neighbours + self._by_partners(expit(prior + self.by_neighbours)))
        observed = self.by_neighbours + self._by_partners(belief) + self.use.evidence(belief)
        by_spelling = self.spelling.evidence(prior, observed)
        # Entries join only now, or they would come back to their own words by way of others.
        belief = np.where(settled, settled > 0, expit(prior + observed + by_spelling))
        return np.column_stack([self.by_neighbours, self._by_partners(belief), self.use.evidence(belief), by_spelling])

    def _by_partners(self, belief: Array) -> Array:
        found = np.zeros(len(belief))
        for clue, word, partner in self.pairs:
            sure = self.words.chance[partner]
            if side := _side(list(clue.partner_is), self.contrast):
                sure = sure * side * (2 * belief[partner] - 1) * self.has_side[partner]
            found += _side([clue.feature], self.contrast) * clue.log_odds * maxima(word, sure, len(belief), 0)
        return found
