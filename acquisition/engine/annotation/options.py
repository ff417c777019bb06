"""Turn the tokens of a text into options for the lattice. Python sees each distinct form once; the rest is arrays."""

import unicodedata
from collections import defaultdict
from collections.abc import Collection
from itertools import chain, count
from operator import itemgetter

import numpy as np

from acquisition.engine.annotation.lattice import Options
from acquisition.engine.annotation.readings import NO_READING, PACK, UNCHANGING_NAME, Reading, Readings
from acquisition.engine.annotation.states import FIGURE, OTHER, SIGN, START, State, cells_of
from acquisition.engine.annotation.tokens import Text
from acquisition.engine.annotation.word import NO_WORD, UNKNOWN, UNREVIEWED
from acquisition.engine.lexicon.lookup import GUESSED, Match
from acquisition.engine.text.arrays import Array, ranges, run_starts
from acquisition.engine.text.spelling import speller_for

SMALL, OPENING, CAPITAL, ALL_CAPITALS = SHAPES = range(4)
"""How a token is written. An opening capital is one that the start of a sentence or quotation would explain."""
_COMMON, _NAME, _CLOSED, _UNCHANGING = range(4)
# For each shape, the factors of a common word, a name, a closed word, and a name that no class describes.
_SHAPE_FACTORS = np.array([[1, 1e-3, 1, 0], [1, 1, 1, 0.01], [0.05, 1, 0.05, 0.02], [0.3, 0.3, 0.3, 2]])
LEAST_WEIGHT = 0.002
"""As a share of a word's heaviest option."""
MOST_OPTIONS = 14
_QUOTES = frozenset("\"«»„“”‚‘’'")
_OPENING = frozenset(':—–-"«„“')
_NOT_WORDS = {
    "\0" + pos: [("", Match(pos, (pos,), "", "", NO_WORD), 1.0)] for pos in (START, SIGN, FIGURE, OTHER, "SYM")
}
_INITIAL = "\0initial"
_NOT_WORDS[_INITIAL] = [("A", Match("N", ("N",), "", "", NO_WORD), 1.0)]
POWER = 0.8
"""Readings are weighed without their context, and too surely."""


class TextOptions:
    """A word is a folded form in one shape. `words` has one for each token, and one between any two sentences."""

    def __init__(self, text: Text, readings: Readings, own_states: Collection[str]) -> None:
        self._own_states = own_states
        forms, form_ids, shapes = _forms_of(text, readings)
        keys = form_ids * len(SHAPES) + shapes
        seen = np.zeros(len(forms) * len(SHAPES), bool)
        seen[keys] = seen[0] = True
        self.word_of_token = (np.cumsum(seen) - 1)[keys]
        word_forms, word_shapes = np.divmod(np.flatnonzero(seen), len(SHAPES))
        found = [_NOT_WORDS.get(form) or readings.of(form) for form in forms]
        for number in np.flatnonzero(np.bincount(word_forms[word_shapes != SMALL])).tolist():
            if found[number][0][1].provenance in (UNKNOWN, GUESSED, UNREVIEWED):
                others = [each for each in found[number] if each[1] is not NO_READING]
                found[number] = [
                    *(others or [(forms[number], NO_READING, 1e-4)]),
                    (forms[number], UNCHANGING_NAME, readings.name_weight(found[number][0])),
                ]
        self.readings: list[Reading] = list(chain.from_iterable(found))
        sizes = np.fromiter(map(len, found), np.int64, len(found))
        weights = np.fromiter(map(itemgetter(2), self.readings), float) ** POWER
        self._expand(sizes, weights, word_forms, word_shapes)

        # Quotation marks do not part a preposition from its noun, so the lattice never sees them.
        self.is_read = ~_among(text, _QUOTES)
        breaks = np.append(0, np.cumsum(self.is_read))[np.append(text.starts, len(text))]
        self.words = np.insert(self.word_of_token[self.is_read], breaks, 0)
        self.is_token = np.insert(np.ones(int(self.is_read.sum()), bool), breaks, False)

    def _expand(self, sizes: Array, weights: Array, word_forms: Array, word_shapes: Array) -> None:
        """From the readings of forms to the cells of words, of which the heaviest in each state is its option."""
        pattern_ids, sorts, cell_counts, cell_states, cell_shares = self._cells()
        counts = sizes[word_forms]
        word = np.repeat(np.arange(len(word_forms)), counts)
        reading = ranges((np.cumsum(sizes) - sizes)[word_forms], counts)
        pattern = pattern_ids[reading]
        weight = weights[reading] * _SHAPE_FACTORS[word_shapes[word], sorts[pattern]]
        counts = cell_counts[pattern]
        cell = ranges((np.cumsum(cell_counts) - cell_counts)[pattern], counts)
        word, reading, weight = (np.repeat(each, counts) for each in (word, reading, weight))
        weight = weight * cell_shares[cell] + 1e-30
        weight /= np.maximum.reduceat(weight, run_starts(word))[word]
        kept = np.flatnonzero(weight >= LEAST_WEIGHT / 4)
        keys = word[kept] * len(self.states) + cell_states[cell[kept]]
        order = np.argsort(keys - weight[kept] / 2, kind="stable")
        starts = run_starts(keys[order])
        total, best = np.add.reduceat(weight[kept[order]], starts), kept[order[starts]]
        order = np.argsort(word[best] - np.minimum(total, 100) / 200, kind="stable")
        best, total = best[order], total[order]
        place = np.arange(len(best)) - run_starts(word[best])[word[best]]
        chosen = (place < MOST_OPTIONS) & (total >= LEAST_WEIGHT)
        best, sizes = best[chosen], np.bincount(word[best[chosen]])
        self.options = Options(np.cumsum(sizes) - sizes, sizes, cell_states[cell[best]], total[chosen])
        self.reading_of_option, self.cell_of_option = reading[best], cell[best]

    def _cells(self) -> tuple[Array, Array, Array, Array, Array]:
        """Readings with the same match share a pattern. Gives that of each, and the patterns' cells."""
        patterns: dict[tuple[Match, bool, str], int] = defaultdict(count().__next__)
        own = self._own_states
        pattern_ids = [
            patterns[match, lemma[:1].isupper(), lemma if lemma in own else ""] for lemma, match, _ in self.readings
        ]
        states: dict[State, int] = defaultdict(count().__next__)
        self.cells: list[tuple[Match, str, State]] = []
        sorts, sizes, shares = [], [], []
        for match, is_name, word in patterns:
            cells = cells_of(match, is_name or match is UNCHANGING_NAME, word if match.tags == (match.pos,) else "")
            # The ranker's weight is that of the form; an entry's is that of its whole table.
            total = sum(share for _, _, share in cells) if match.provenance in (GUESSED, UNREVIEWED) else 1
            self.cells += [(match, tag, state) for tag, state, _ in cells]
            shares += [share / total for _, _, share in cells]
            sizes.append(len(cells))
            is_closed = match.provenance in (PACK, NO_WORD)
            sorts.append(_UNCHANGING if match is UNCHANGING_NAME else _CLOSED if is_closed else _NAME * is_name)
        cell_states = np.array([states[state] for _, _, state in self.cells])
        self.states = list(states)
        return np.array(pattern_ids), np.array(sorts), np.array(sizes), cell_states, np.array(shares)


def _forms_of(text: Text, readings: Readings) -> tuple[list[str], Array, Array]:
    """The distinct folded forms, and the form and shape of each token."""
    language = readings.language
    spell, letters = speller_for(language).spell, language.letters - language.same_letters.keys() - set("’ʼ")
    capitals = {big: small for small in letters if (big := small.upper()) != small and language.fold(big) == small}
    numbers: dict[str, int] = defaultdict(count().__next__)
    numbers["\0" + START]
    form_ids, shapes = [], []
    for token in text.vocabulary:
        if token.isalpha() and letters.issuperset(token):
            form, shape = token, SMALL
        elif token[:1] in capitals and token.isalpha() and letters.issuperset(token[1:]):
            form, shape = capitals[token[0]] + token[1:], CAPITAL
        else:
            form, is_own = spell(token)
            is_word = is_own and any(map(str.isalpha, form))
            shape = SMALL if not token[:1].isupper() else ALL_CAPITALS if token[1:].isupper() else CAPITAL
            if not is_word:
                form, shape = "\0" + _kind_of_sign(token), SMALL
        form_ids.append(numbers[form])
        shapes.append(shape)
    shape_of_token = np.array(shapes, np.int8)[text.ids]
    is_sign = np.array([not token[:1].isalnum() for token in text.vocabulary], bool)[text.ids]
    opens = np.append(False, _among(text, _OPENING))[:-1]
    opens[text.starts] = True
    for _ in range(3):
        opens[1:] |= opens[:-1] & is_sign[:-1]
    shape_of_token[opens & (shape_of_token == CAPITAL)] = OPENING
    form_of_token, initials = np.array(form_ids, np.int64)[text.ids], _initials(text)
    form_of_token[initials], shape_of_token[initials] = numbers[_INITIAL], SMALL
    return list(numbers), form_of_token, shape_of_token


def _among(text: Text, tokens: frozenset[str]) -> Array:
    return np.fromiter(map(tokens.__contains__, text.vocabulary), bool)[text.ids]


def _initials(text: Text) -> Array:
    """The places of a letter and a full stop before a capital: `І. Франко` starts with no conjunction."""
    words = text.vocabulary
    letters = [at for at, token in enumerate(words) if len(token) == 1 and token.isupper()]
    places = np.flatnonzero(np.isin(text.ids[:-2], letters))
    after = zip(text.ids[places + 1].tolist(), text.ids[places + 2].tolist(), strict=True)
    return places[np.array([words[stop] == "." and words[name][:1].isupper() for stop, name in after], bool)]


def _kind_of_sign(token: str) -> str:
    if token[:1].isdigit():
        return FIGURE
    if any(map(str.isalnum, token)):
        return OTHER
    return SIGN if token[:1] not in "%§" and unicodedata.category(token[:1] or " ")[0] == "P" else "SYM"
