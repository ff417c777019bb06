"""The lexicon as derivation sees it: lemmas with their tags and classes, and no tables."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from acquisition.engine.language import Language
from acquisition.engine.review.pool import Flags, Ints
from acquisition.engine.text.arrays import numbers, strings


class Word(NamedTuple):
    """A node of a nest. Entries that differ only in class or gender are one word."""

    lemma: str
    pos: str


class Lexeme(NamedTuple):
    """`Lexeme("učitel", "N;MASC;ANIM", "učitel")`. The tag starts with the part of speech."""

    lemma: str
    tag: str
    class_name: str = ""

    @property
    def word(self) -> Word:
        return Word(self.lemma, self.tag.partition(";")[0])


def oddness(lemma: str) -> tuple[bool, int]:
    """Sorts the best examples first: common words of ordinary length, before names."""
    return lemma[:1].isupper(), abs(len(lemma) - 7)


@dataclass(frozen=True, eq=False)
class LexemeColumns:
    """Lexemes in any order and perhaps repeated: each has a lemma, and the place of its (tag, class) in `types`."""

    lemmas: pa.Array
    type_of: Ints
    types: list[tuple[str, str]]

    def __hash__(self) -> int:
        return len(self.lemmas)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, LexemeColumns) or self.types != other.types:
            return False
        return np.array_equal(self.type_of, other.type_of) and self.lemmas.equals(other.lemmas)

    @classmethod
    def of(cls, lexemes: Iterable[Lexeme]) -> "LexemeColumns":
        rows = list(lexemes)
        types: dict[tuple[str, str], int] = {}
        type_of = np.array([types.setdefault(each[1:], len(types)) for each in rows], np.int32)
        return cls(strings(each.lemma for each in rows), type_of, list(types))


class Lexicon:
    """Words are known by their place in `words`, which is sorted, so the order of the input changes nothing.

    A search needs only the arrays, which a page can wait for. Lists and dicts of all words are made on first use.
    """

    def __init__(self, lexemes: Iterable[Lexeme] | LexemeColumns, language: Language) -> None:
        self.language = language
        given = lexemes if isinstance(lexemes, LexemeColumns) else LexemeColumns.of(lexemes)
        # The semicolon keeps `V` beside `V;PFV`, and not apart from it around `V.PTCP`.
        types = sorted(set(given.types), key=lambda each: (each[0] + ";", each[1]))
        places = {each: place for place, each in enumerate(types)}
        type_of = np.array([places[each] for each in given.types], np.int64)[given.type_of]
        lemma_of = numbers(pc.rank(given.lemmas, tiebreaker="dense")).astype(np.int64)
        rows = np.unique(lemma_of << 32 | type_of, return_index=True)[1]
        lemma_of, type_of = lemma_of[rows], type_of[rows]

        by_first_use = np.argsort(np.unique(type_of, return_index=True)[1])
        self.types = [types[place] for place in by_first_use]
        """Each distinct (tag, class). `word_of` and `type_of` have a row for each lexeme."""
        self.type_of = np.argsort(by_first_use).astype(np.int32)[type_of]
        self._parts, part_of = np.unique([tag.partition(";")[0] for tag, _ in self.types], return_inverse=True)
        part_of = part_of[self.type_of]
        starts_word = np.diff(lemma_of << 32 | part_of, prepend=-1) != 0
        self.word_of = np.cumsum(starts_word, dtype=np.int32) - 1
        self.firsts = np.append(np.flatnonzero(starts_word), len(rows))
        self._part_of = part_of[starts_word]
        self.lemmas = given.lemmas.take(rows[starts_word])
        self.lemma_ranks = lemma_of[starts_word]
        """For each word, a number that sorts as its lemma does."""
        self.column = strings(map(language.fold, self.lemmas.to_pylist()))
        """The folded lemmas."""

    def __len__(self) -> int:
        return len(self.lemmas)

    @cached_property
    def words(self) -> list[Word]:
        return self.words_at(np.arange(len(self)))

    @cached_property
    def ids(self) -> dict[Word, int]:
        return {word: place for place, word in enumerate(self.words)}

    @cached_property
    def lexemes(self) -> list[Lexeme]:
        rows = zip(self.word_of.tolist(), self.type_of.tolist(), strict=True)
        return [Lexeme(self.words[word].lemma, *self.types[kind]) for word, kind in rows]

    @cached_property
    def spellings(self) -> list[str]:
        return self.column.to_pylist()

    @cached_property
    def by_spelling(self) -> dict[str, list[int]]:
        found: dict[str, list[int]] = {}
        for word, spelling in enumerate(self.spellings):
            found.setdefault(spelling, []).append(word)
        return found

    def words_at(self, ids: Ints) -> list[Word]:
        parts = map(self._parts.tolist().__getitem__, self._part_of[ids].tolist())
        return list(map(Word, self.lemmas.take(ids).to_pylist(), parts))

    def ids_of(self, words: Iterable[Word]) -> dict[Word, int]:
        """Of those of a few words that the lexicon has."""
        wanted = set(words)
        ids = np.flatnonzero(numbers(pc.is_in(self.lemmas, strings(word.lemma for word in wanted))))
        return {word: place for word, place in zip(self.words_at(ids), ids.tolist(), strict=True) if word in wanted}

    def lexemes_of(self, word: int) -> list[Lexeme]:
        return self.lexemes[self.firsts[word] : self.firsts[word + 1]]

    def spelt(self, text: str) -> list[Word]:
        """`spelt("Večer")` gives the noun and the adverb večer."""
        return [self.words[word] for word in self.by_spelling.get(self.language.fold(text.strip()), ())]

    def where(self, test: Callable[[str, str], bool]) -> Flags:
        """The words with a lexeme whose tag and class pass the test."""
        passing = np.array([test(*each) for each in self.types], bool)
        found = np.zeros(len(self), bool)
        found[self.word_of[passing[self.type_of]]] = True
        return found
