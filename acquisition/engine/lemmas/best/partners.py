"""Words that a clue names as partners: показувати and показати, учителька and учитель."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache

import numpy as np

from acquisition.engine.lemmas.best.words import Words
from acquisition.engine.lemmas.clues import Clue
from acquisition.engine.lemmas.spellings import Array

LEAST_CHANCE = 0.5
LEAST_SHARED = 3


class Partners:
    """Finds partners for the words in `rows`. A name has none, and is none."""

    def __init__(self, words: Words, rows: Array, prefixes: Sequence[str]) -> None:
        self.words, self.prefixes = words, frozenset(prefixes)
        self.rows = rows[~words.proper[rows]].tolist()
        self.by_lemma: dict[str, list[int]] = defaultdict(list)
        for word in np.flatnonzero((words.chance > LEAST_CHANCE) & ~words.proper).tolist():
            self.by_lemma[words.lemmas[word]].append(word)
        self.ending_in, self.without_prefix = cache(self._ending_in), cache(self._without_prefix)

    def pairs(self, clue: Clue, unknown: Sequence[str]) -> tuple[Array, Array]:
        """Words and their partners. The features in `unknown` are not asked of a partner."""
        found = [pair for ours, theirs in clue.partners for pair in self._replaced(ours, theirs)]
        found += self.without_prefix() if clue.bare else []
        found += [(bare, word) for word, bare in self.without_prefix()] if clue.prefixed else []
        wanted, classes = clue.partner_is.difference(unknown), self.words.classes
        found = [(word, other) for word, other in found if wanted <= {classes[other].pos, *classes[other].features}]
        word, partner = np.array(found, np.intp).reshape(-1, 2).T
        return word, partner

    def _ending_in(self, ending: str) -> list[int]:
        lemmas = self.words.lemmas
        return [word for word in self.rows if lemmas[word].endswith(ending)]

    def _replaced(self, ours: str, theirs: str) -> Iterator[tuple[int, int]]:
        for word in self.ending_in(ours):
            shared = self.words.lemmas[word].removesuffix(ours)
            if len(shared) >= LEAST_SHARED:
                yield from ((word, other) for other in self.by_lemma.get(shared + theirs, ()))

    def _without_prefix(self) -> list[tuple[int, int]]:
        words, longest = self.words, max(map(len, self.prefixes), default=0)
        return [
            (word, other)
            for word in self.rows
            for cut in range(1, min(longest + 1, len(words.lemmas[word]) - LEAST_SHARED))
            if words.lemmas[word][:cut] in self.prefixes
            for other in self.by_lemma.get(words.lemmas[word][cut:], ())
            if words.classes[other].pos == words.classes[word].pos
        ]
