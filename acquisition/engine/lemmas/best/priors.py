"""Learn which classes go with which endings, prefixes and relatives. The pack's weights are the start."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

import numpy as np

from acquisition.engine.grammar import InflectionClass
from acquisition.engine.lemmas.best.arrays import TINY, numbered, sums
from acquisition.engine.lemmas.best.shortlist import Shortlist
from acquisition.engine.lemmas.spellings import Array

_MIXER = np.uint64(0x9E3779B97F4A7C15)
_GROUP_BITS = np.uint64(24)


@dataclass(frozen=True)
class Trait:
    """Something that members share, such as a class with the last two letters of the stem."""

    value: Array
    own: Array
    """Hypotheses with one value and one main_group group have the same number here."""
    smoothing: float
    """How many lemmas' worth of evidence says that the trait makes no difference."""

    @classmethod
    def of(cls, main_group: Array, smoothing: float, *parts: Array) -> "Trait":
        key: Array = np.zeros(len(main_group), np.uint64)
        for part in parts:
            key = (key ^ key >> np.uint64(29) ^ part.astype(np.uint64)) * _MIXER
        key = key >> _GROUP_BITS << _GROUP_BITS | (main_group + 1).astype(np.uint64)
        order = np.argsort(key)
        key = key[order]
        value, own = np.zeros(len(key), np.int32), np.zeros(len(key), np.int32)
        own[order[1:]] = np.cumsum(key[1:] != key[:-1], dtype=np.int32)
        key = key >> _GROUP_BITS
        value[order[1:]] = np.cumsum(key[1:] != key[:-1], dtype=np.int32)
        return cls(value, own, smoothing)

    def elsewhere(self, amounts: Array) -> Array:
        """For each hypothesis, the sum over the members of other groups that share its trait."""
        return np.maximum(np.bincount(self.value, amounts)[self.value] - np.bincount(self.own, amounts)[self.own], 0)


def class_labels(shortlist: Shortlist, label: Callable[[InflectionClass], object]) -> Array:
    """For each hypothesis, a number for what `label` says of its class."""
    return numbered([label(each) for each in shortlist.hypotheses.classes])[shortlist.class_id]


def spelling_traits(shortlist: Shortlist, main_group: Array, letter_case: Array) -> dict[str, Trait]:
    """From general to particular, which is the order in which they are learnt."""
    stems = shortlist.hypotheses.stems
    endings = [np.zeros(len(stems), np.uint64)]
    for place in range(6):
        endings.append(endings[-1] * np.uint64(1021) + stems.letters[: len(stems), place])
    rows = np.arange(len(stems))
    start = sum(stems.letters[rows, stems.lengths[rows] - 1 - at].astype(np.int64) << 16 * at for at in range(3))
    ending, start = [each[shortlist.stem_id] for each in endings], np.asarray(start)[shortlist.stem_id]
    family = class_labels(shortlist, lambda each: (each.family, each.proper))
    kind = class_labels(shortlist, lambda each: (each.pos, each.features, each.proper))
    parts: dict[str, tuple[float, *tuple[Array, ...]]] = {
        "class": (3.0, shortlist.class_id),
        "case": (3.0, kind, letter_case),
        "length": (5.0, family, np.minimum(stems.lengths[shortlist.stem_id], 12) // 2),
        "ending 1": (2.0, family, ending[1]),
        "ending 2": (1.0, shortlist.class_id, ending[2]),
        "ending 3": (0.7, family, ending[3]),
        "start": (2.0, kind, start),
        "ending 4": (0.5, kind, ending[4]),
        "ending 5": (0.4, family, ending[5]),
        "stem": (0.4, kind, shortlist.stem_id),
    }
    return {name: Trait.of(main_group, *part) for name, part in parts.items()}


@dataclass(frozen=True)
class Lessons:
    """Questions with known answers. Each option of a question is a hypothesis."""

    question: Array
    hypothesis: Array
    likelihood: Array
    """For each option, what multiplies the hypothesis's prior."""
    weight: Array
    """For each option, the weight of its question."""
    answers: Array
    """For each hypothesis, the weight of the questions to which it is the answer."""


def learn_factors(prior: Array, traits: Iterable[Trait], lessons: Lessons) -> Array:
    """Trait by trait, multiply the prior by answers seen over answers expected. Returns the log of the product.

    A group is left out of its own factors, so neither its forms nor a verdict on it count twice.
    """
    factors = np.ones(len(prior))
    start = np.exp(prior[lessons.hypothesis]) * lessons.likelihood
    for trait in traits:
        odds = start * factors[lessons.hypothesis]
        whole = np.bincount(lessons.question, odds)[lessons.question]
        expected = sums(lessons.hypothesis, lessons.weight * odds / (whole + TINY**20), len(prior))
        factors *= (trait.elsewhere(lessons.answers) + trait.smoothing) / (trait.elsewhere(expected) + trait.smoothing)
    return np.log(factors)
