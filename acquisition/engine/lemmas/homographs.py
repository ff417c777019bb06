"""The forms that a card shares with another likely word: `мати` is a mother, and also `to have`."""

import numpy as np

from acquisition.engine.lemmas.hypotheses import Hypotheses
from acquisition.engine.lemmas.spellings import Array

LIKELY = 0.05
"""Low, since a card has other forms to show, and a score also falls with doubts about one cell."""


class Homographs:
    def __init__(self, hypotheses: Hypotheses, ids: Array, scores: Array, explained: Array) -> None:
        """`ids` and `scores` are those of the open cards. `explained` marks the forms of accepted and known words."""
        self._hypotheses, self._explained = hypotheses, explained
        is_likely = np.zeros(len(hypotheses), bool)
        is_likely[ids[scores[: len(ids)] >= LIKELY]] = True
        links = np.flatnonzero(is_likely[hypotheses.link_hypothesis])
        self._is_likely = is_likely
        self._likely_cards = np.bincount(hypotheses.link_form[links], minlength=len(hypotheses.counts))

    def of(self, hypothesis: int) -> list[str]:
        forms = self._hypotheses.forms(hypothesis)
        is_shared = (self._likely_cards[forms] > self._is_likely[hypothesis]) | self._explained[forms]
        return [self._hypotheses.counts.words[form] for form in forms[is_shared].tolist()]
