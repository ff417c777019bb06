"""The first step of the rules: a word's part of speech, ending, form-building suffix and postfix."""

import math
from collections import defaultdict
from collections.abc import Collection, Sequence
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from numpy.typing import NDArray

from acquisition.engine.grammar import Grammar, load_grammar
from acquisition.engine.language import Language
from acquisition.engine.morphemes.affixes import PARTS_OF_SPEECH, load_affixes
from acquisition.engine.morphemes.segmentation import END, Morph, Segmentation

if TYPE_CHECKING:
    from acquisition.engine.lemmas.hypotheses import Hypotheses

UNFORESEEN = 0.002
"""The share left to a listed inflection for which the grammar has no reading."""
LEMMA_FACTOR = 5
"""How much commoner than its other forms a lemma is."""
WORDS_AT_ONCE = 20_000
_STEM_LIMIT = 64


class Split(NamedTuple):
    pos: str
    stem: str
    tail: Segmentation


class Reading(NamedTuple):
    pos: str
    stem_length: int
    weight: float


def grammar_of(language: Language) -> Grammar | None:
    return load_grammar(language) if "grammar.yaml" in language.files else None


class Inflector:
    """`мылась` gives the verb stem `мы` and `л:SUFF/а:END/сь:POSTFIX`."""

    def __init__(self, language: Language, words: Collection[str]) -> None:
        self._affixes, self._grammar, self._words = load_affixes(language), grammar_of(language), words

    def split(self, words: Sequence[str]) -> dict[str, Split]:
        splits: dict[str, Split] = {}
        for start in range(0, len(words), WORDS_AT_ONCE):
            part = words[start : start + WORDS_AT_ONCE]
            readings = _readings(self._grammar, part) if self._grammar and self._grammar.classes else {}
            splits |= {word: self._choose(word, readings.get(word, [])) for word in part}
        return splits

    def _choose(self, word: str, readings: list[Reading]) -> Split:
        splits = self._listed(word)
        if not splits:
            pos, length, _ = max(readings, key=lambda each: each.weight, default=("N", len(word), 0))
            length = max(length, 1)
            return Split(pos, word[:length], (Morph(word[length:], END),) if word[length:] else ())
        # A reading speaks for the listed inflection of its part of speech that leaves most nearly its stem.
        shares, total = dict.fromkeys(splits, UNFORESEEN), sum(each.weight for each in readings)
        for pos, length, weight in readings:
            if fitting := [(abs(len(each.stem) - length), len(each.stem), each) for each in splits if each.pos == pos]:
                shares[min(fitting)[-1]] += weight / total
        return max(splits, key=lambda split: math.log(shares[split]) + self._support(word, split))

    def _listed(self, word: str) -> list[Split]:
        rest, postfix = self._affixes.without_postfix(word)
        splits = [Split(*each) for each in self._affixes.splits(word) if not postfix or each[0] == "N"]
        if postfix:
            splits += [Split(pos, stem, tail + postfix) for pos, stem, tail in self._affixes.splits(rest) if pos != "N"]
        return [
            split
            for split in splits
            if self._affixes.may_be_root(split.stem, 2) or len(word) - len(split.stem) < min(len(split.stem), 2)
        ]

    def _support(self, word: str, split: Split) -> float:
        """A long inflection, a fitting suffix before it, and other forms of the stem all speak for a split."""
        pos, stem, tail = split
        suffixes = self._affixes.suffixes.get(pos, {})
        suffix = max((size for size in range(1, min(6, len(stem) - 2)) if stem[-size:] in suffixes), default=0)
        others = sum(stem + other in self._words and stem + other != word for other in self._affixes.inflections[pos])
        return 1.5 * (len(word) - len(stem) + suffix + min(others, 4)) + (pos == "N") - 0.5 * len(tail)


def hypotheses_of(grammar: Grammar, words: Sequence[str]) -> "Hypotheses | None":
    """Every lemma and class that could give each word."""
    # Imported here because a model that never comes this way should start quickly.
    import pyarrow as pa
    from scipy.sparse import csr_array

    from acquisition.engine.lemmas.building import build_hypotheses
    from acquisition.engine.text.counts import WordCounts

    native = sorted({word for word in words if grammar.letters.issuperset(word)})
    if not native:
        return None
    once, no_neighbours = np.ones(len(native), np.int64), csr_array((len(native), 0))
    counts = WordCounts(pa.array(native), once, 0 * once, once, 0 * once, no_neighbours, no_neighbours)
    found = build_hypotheses(grammar, counts)
    return found if len(found) else None


def link_weights(found: "Hypotheses") -> NDArray[np.float64]:
    """How likely the grammar alone finds each reading of a form."""
    is_lemma = np.diff(found.slot_class, prepend=-1).astype(bool)[found.link_slot]
    weight = (found.weight / found.size)[found.link_hypothesis] * np.where(is_lemma, LEMMA_FACTOR, 1.0)
    return np.where(found.slot_rare[found.link_slot], weight / LEMMA_FACTOR, weight)


def _readings(grammar: Grammar, words: Sequence[str]) -> dict[str, list[Reading]]:
    """Summed by part of speech and length of stem."""
    if (found := hypotheses_of(grammar, words)) is None:
        return {}
    hypothesis, counts, weight = found.link_hypothesis, found.counts, link_weights(found)
    pos = np.array([PARTS_OF_SPEECH.index(each.pos) for each in found.classes])[found.class_id[hypothesis]]
    length = found.stems.lengths[found.stem_id[hypothesis]] - found.link_altered
    shape = (len(counts), len(PARTS_OF_SPEECH), _STEM_LIMIT)
    sums = np.bincount(np.ravel_multi_index((found.link_form, pos, length), shape, mode="clip"), weight)
    places, readings = np.flatnonzero(sums), defaultdict(list)
    columns = (column.tolist() for column in (*np.unravel_index(places, shape), sums[places]))
    for form, part, size, total in zip(*columns, strict=True):
        readings[counts.words[form]].append(Reading(PARTS_OF_SPEECH[part], size, total))
    return readings
