"""Vowels of endings that follow the vowel before them, as the examples show it."""

import unicodedata
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from functools import cache
from itertools import permutations

from acquisition.engine.grammar.learning.alignment import shared_length

MAX_OVERLAP = 0.4
"""Two vowels are in harmony when they take turns in endings, and seldom follow the same vowels."""
MIN_ENDINGS = 3
MIN_RATIO = 6


class Harmony:
    """From evler and atlar it learns that e and a take turns, and then mends `kızler` to `kızlar`."""

    def __init__(self, tables: Iterable[tuple[str, Mapping[str, str]]], vowels: Collection[str]) -> None:
        self.is_vowel = cache(lambda letter: letter.isalpha() and unicodedata.normalize("NFD", letter)[0] in vowels)
        self.follows: dict[str, Counter[str]] = defaultdict(Counter)
        """For each vowel of an ending, in how many tables it comes after each other vowel."""
        spellings: dict[tuple[str, str], set[str]] = defaultdict(set)
        for lemma, table in tables:
            lemma, seen = _composed(lemma), set[tuple[str, str]]()
            for cell, form in table.items():
                form = _composed(form)
                start = shared_length(lemma, form)
                seen.update((before, form[at]) for before, at in self._vowels_from(start, list(form)))
                if start:
                    ending = form[start:]
                    spellings[cell, "".join(["." if self.is_vowel(each) else each for each in ending])].add(ending)
            for before, vowel in sorted(seen):
                self.follows[vowel][before] += 1
        turns = Counter(
            pair
            for endings in spellings.values()
            for pair in {pair for two in permutations(sorted(endings)[:8], 2) for pair in zip(*two, strict=True)}
        )
        self.partners: dict[str, dict[str, int]] = defaultdict(dict)
        for (one, other), count in sorted(turns.items()):
            if one != other and count >= MIN_ENDINGS and self._overlap(one, other) < MAX_OVERLAP:
                self.partners[one][other] = count

    def _vowels_from(self, start: int, letters: list[str]) -> Iterator[tuple[str, int]]:
        """The place of each vowel with the vowel before it, as that stands after the caller has changed it."""
        before = ""
        for at, letter in enumerate(letters):
            if self.is_vowel(letter):
                if before and at >= start:
                    yield before, at
                before = letters[at]

    def _overlap(self, one: str, other: str) -> float:
        first, second = self.follows[one], self.follows[other]
        if min(first.total(), second.total()) < MIN_ENDINGS:
            return 1
        return sum(min(count / first.total(), second[before] / second.total()) for before, count in first.items())

    def mender(self, known: Iterable[str]) -> Callable[[str], str]:
        """Brings the vowels of a form into harmony, from where it leaves the known forms of its word."""
        if not self.partners:
            return str
        starts = {form[:size] for form in map(_composed, known) for size in range(len(form) + 1)}

        def mend(form: str) -> str:
            form = _composed(form)
            letters = list(form)
            start = next(size for size in range(len(form), -1, -1) if form[:size] in starts)
            for before, at in self._vowels_from(start, letters):
                if partners := self.partners.get(letters[at]):
                    best = max(partners, key=lambda each: self.follows[each][before] * partners[each])
                    if self.follows[best][before] > MIN_RATIO * self.follows[letters[at]][before]:
                        letters[at] = best
            return unicodedata.normalize("NFD", "".join(letters))

        return mend


def _composed(text: str) -> str:
    return unicodedata.normalize("NFC", text)
