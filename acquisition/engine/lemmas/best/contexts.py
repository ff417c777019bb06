"""Where each noun and verb stands in running text."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from acquisition.engine.lemmas.best.arrays import combined, numbered
from acquisition.engine.lemmas.best.words import GENDERS, Words
from acquisition.engine.lemmas.clues import Clue
from acquisition.engine.lemmas.spellings import Array
from acquisition.engine.text.shards import APART, SENTENCE_START

MOST_MODIFIERS = 2
COMMON_FORMS = 3000


class Contexts:
    """In `про свого старого батька й`, батька is a genitive, `left` of it is про, and `right` of it is й.

    Neighbours are numbers of forms. Two more numbers stand for a comma or the like, and for the edge of a sentence.
    """

    def __init__(self, words: Words, wanted: Array) -> None:
        self.words = words
        excerpt, forms = words.counts.excerpt, len(words.form_word)
        self.unknown, self.comma, self.edge = forms, forms + 1, forms + 2
        self.form_word, self.form_cell = (np.append(each, [-1] * 3) for each in (words.form_word, words.form_cell))
        self.form_pos = np.append(words.pos, "")[self.form_word]
        ids = np.minimum(excerpt.ids, self.unknown)
        gap = np.where(excerpt.flags & SENTENCE_START, self.edge, np.where(excerpt.flags & APART, self.comma, -1))
        gap[:1] = self.edge
        previous = np.where(gap >= 0, gap, np.roll(ids, 1))
        tokens = np.flatnonzero(np.append(wanted, False)[self.form_word][ids])
        first, is_modifier = tokens.copy(), self._modifiers()
        is_noun = (self.form_pos == "N")[ids[tokens]]
        for _ in range(MOST_MODIFIERS):
            first -= is_noun & is_modifier[previous[first]]
        self.word, self.cell = self.form_word[ids[tokens]], self.form_cell[ids[tokens]]
        self.left, self.adjacent = previous[first], previous[tokens]
        self.far_left = np.where(self.left < self.comma, previous[first - 1], ids[first - 1])
        following = np.minimum(tokens + 1, len(ids) - 1)
        self.right = np.where(gap[following] >= 0, gap[following], ids[following])
        self.right[following == tokens] = self.edge

    def _modifiers(self) -> Array:
        """A mask of the adjectives, and of the function words that end as they do: свого, цих."""
        words, texts = self.words, self.words.counts.words
        is_modifier = self.form_pos == "ADJ"
        adjectives = np.flatnonzero(is_modifier)[:COMMON_FORMS].tolist()
        # Where only the last letter differs from the lemma, the one before it belongs to the stem.
        lemmas = (words.lemmas[word] for word in words.form_word[adjectives].tolist())
        pairs = zip(map(texts.__getitem__, adjectives), lemmas, strict=True)
        endings = {text[-2:] for text, lemma in pairs if not lemma.startswith(text[:-1])}
        for form in np.flatnonzero(words.form_word[:COMMON_FORMS] < 0).tolist():
            is_modifier[form] = len(texts[form]) > 2 and texts[form][-2:] in endings
        return is_modifier

    @cached_property
    def _is_person(self) -> Array:
        is_person = [each.proper and "ANIM" in each.features for each in self.words.classes]
        return np.array([*is_person, False])[self.form_word]

    def matches(self, clue: Clue) -> Array:
        """For each word, beside how many different neighbours the clue holds."""
        fits = np.array([not clue.cells or any(map(cell.issuperset, clue.cells)) for cell in self.words.cells])
        holds = fits[self.cell]
        for wanted, neighbour in ((clue.after, self.left), (clue.before, self.right)):
            holds &= self._forms_among(wanted)[neighbour] if wanted else True
        phrases = combined(self.word[holds], self.cell[holds], self.left[holds], self.right[holds])
        return np.bincount(self.word[holds][np.unique(phrases, return_index=True)[1]], minlength=len(self.words))

    def _forms_among(self, wanted: frozenset[str]) -> Array:
        words, index = self.words, self.words.counts.index
        found = np.array([*(lemma in wanted for lemma in words.lemmas), False])[self.form_word]
        found[[index[each] for each in wanted if each in index]] = True
        tags = [frozenset(each.split(";")) for each in wanted if each.isupper()]
        found |= np.array([*(any(map(cell.issuperset, tags)) for cell in words.cells), False])[self.form_cell]
        return found | self._is_person & ("NAME" in wanted)

    def observations(self) -> Iterator[tuple[Array, Array]]:
        """Ways of describing each use: what is taken as given, such as its cell, and what is then observed."""
        words, forms = self.words, np.arange(len(self.form_word))
        genderless = np.append(numbered([cell - GENDERS for cell in words.cells]), -1)
        is_closed = self.form_word < 0
        cell_of = np.where(is_closed, -2 - forms, np.where(self._is_person, -1, genderless[self.form_cell]))
        lemma_of = np.where(is_closed, -1 - forms, self.form_word)
        cell, nothing = genderless[self.cell], np.zeros(len(self.cell), int)
        yield words.kind[self.word], self.cell
        yield self.cell, cell_of[self.left]
        yield cell, cell_of[self.right]
        yield nothing, lemma_of[self.right]
        yield cell, lemma_of[self.left]
        yield nothing, lemma_of[self.adjacent]
        yield cell, lemma_of[self.far_left]
