"""Give learnt classes their conditions on the stem, and their weights."""

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from math import log, sqrt
from typing import NamedTuple

import numpy as np

from acquisition.engine.grammar.learning.grouping import Alternations, LearntClass, first_edit
from acquisition.engine.letters import is_letters

CLASSES_PER_LEMMA = 12.0
"""Conditions are tightened until the example lemmas fit no more classes than this, on average."""
MAX_SAMPLE = 4000
MAX_TAILS = 60
_LEAST_PRICE = 0.005
_LOOSE = (0.0005, 25.0)
"""The price and the budget where a corpus will choose among the classes, so that a class too many costs little."""
# The chance that a new word of a class ends unlike its only example, in the last one, two and three letters.
_NOVELTY = (0.45, 0.75, 0.9)
_KIND_NOVELTY = 0.05
_SIGNIFICANCE = 1.5
_FACTOR_STEPS = (0.1, 0.2, 0.3, 0.5, 0.7, 1, 1.5, 2, 3, 5, 10)


class _Choice(NamedTuple):
    tails: list[str]
    misses: float
    """How many words of the class it is expected to shut out, in as many new words as there are examples."""
    fitting: list[int]


def fit_conditions(
    classes: Sequence[LearntClass], alternations: Alternations, vowels: set[str], *, loose: bool = False
) -> None:
    """Trade words shut out against wrong classes offered, at the lowest price that keeps within the budget."""
    sample = [(member.lemma, each) for each in classes for member in each.members]
    stride = -(-len(sample) // MAX_SAMPLE)
    sample = sample[::stride]
    lemmas = [lemma for lemma, _ in sample]
    open_classes = [each for each in classes if not each.closed]
    choices = [_choices(each, lemmas, alternations, vowels) for each in open_classes]
    price, budget = _LOOSE if loose else (_LEAST_PRICE, CLASSES_PER_LEMMA)
    while True:
        chosen = [min(some, key=lambda one: one.misses / stride + price * len(one.fitting)) for some in choices]
        if sum(len(one.fitting) for one in chosen) <= budget * len(lemmas) or price > 10:
            break
        price *= 1.05
    for each, choice in zip(open_classes, chosen, strict=True):
        each.tails = choice.tails
    if open_classes:
        _fit_weights(open_classes, [choice.fitting for choice in chosen], sample, stride)


def _choices(each: LearntClass, lemmas: Sequence[str], alternations: Alternations, vowels: set[str]) -> list[_Choice]:
    own = [each.stem(member.lemma) for member in each.members]
    each.needs = tuple(name for name in each.needs if all(first_edit(alternations.edits[name], stem) for stem in own))
    stems = {
        at: each.stem(lemma) for at, lemma in enumerate(lemmas) if lemma.endswith(each.ending) and lemma != each.ending
    }
    for name in each.needs:
        stems = {at: stem for at, stem in stems.items() if first_edit(alternations.edits[name], stem)}
    choices = [_Choice([], 0, list(stems))]
    kinds = {stem[-1] in vowels for stem in own}
    if len(kinds) == 1 and vowels and all(is_letters(stem[-1]) for stem in own):
        fitting = [at for at, stem in stems.items() if (stem[-1] in vowels) in kinds]
        choices.append(_Choice(["V" if True in kinds else "C"], _KIND_NOVELTY / len(own), fitting))
    for size, novelty in enumerate(_NOVELTY, 1):
        tails = Counter(stem[-size:] for stem in own)
        if len(tails) <= MAX_TAILS:
            # Good and Turing: new tails are about as common as tails seen once.
            once = sum(count == 1 for count in tails.values())
            misses = novelty if len(own) == 1 else once + novelty * len(tails) / len(own)
            choices.append(
                _Choice(sorted(tails), misses, [at for at, stem in stems.items() if stem.endswith(tuple(tails))])
            )
    return choices


def pattern(letters: str) -> str:
    return f"({letters})" if letters in ("not", "and", "starts", "any", "none") else letters


# What may change the weight of a class: a word for the condition, and the pattern that a stem shows.
_CLUES: tuple[tuple[str, Callable[[str], str]], ...] = (
    ("", lambda stem: pattern(stem[-1:])),
    ("", lambda stem: pattern(stem[-2:]) if len(stem) > 1 else ""),
    ("", lambda stem: "^" + "." * len(stem) if len(stem) < 6 else ""),
    ("starts ", lambda stem: pattern(stem[:2]) if len(stem) > 3 else ""),
    ("", lambda stem: pattern(stem[-3:]) if len(stem) > 2 else ""),
)


def _fit_weights(
    classes: Sequence[LearntClass], fitting: Sequence[list[int]], sample: Sequence[tuple[str, LearntClass]], stride: int
) -> None:
    """Iterative scaling: a weight, then a factor for each clue that a class shows more or less often than expected."""
    rows = [np.array(some, int) for some in fitting]
    scores = [np.ones(len(some)) for some in fitting]
    sizes = [len(each.members) / stride for each in classes]

    def totals() -> np.ndarray:
        return np.bincount(np.concatenate(rows), np.concatenate(scores), len(sample))

    for each, size, score in zip(classes, sizes, scores, strict=True):
        each.weight = size
        score *= size
    for _ in range(3):
        whole = totals()
        for each, size, row, score in zip(classes, sizes, rows, scores, strict=True):
            change = (size + 1) / ((score / whole[row]).sum() + 1)
            each.weight *= change
            score *= change
    for lead, clue in _CLUES:
        whole = totals()
        for each, row, score in zip(classes, rows, scores, strict=True):
            shown = [clue(each.stem(sample[at][0])) for at in row.tolist()]
            expected: dict[str, float] = defaultdict(float)
            observed: Counter[str] = Counter()
            for text, at, share in zip(shown, row.tolist(), (score / whole[row]).tolist(), strict=True):
                expected[text] += share
                observed[text] += sample[at][1] is each
            factors = {text: _factor(observed[text], expected[text]) for text in sorted(expected) if text}
            for step in _FACTOR_STEPS:
                texts = [text for text, factor in factors.items() if factor == step != 1]
                if texts:
                    each.factors[lead + " ".join(texts)] = step
            score *= np.array([factors.get(text, 1) for text in shown])
    scale = 10_000 / sum(each.weight for each in classes)
    for each in classes:
        each.weight = max(float(f"{each.weight * scale:.2g}"), 0.01)


def _factor(observed: int, expected: float) -> float:
    if abs(observed - expected) < _SIGNIFICANCE * sqrt(max(expected, 1)):
        return 1
    ratio = (observed + 0.5) / (expected + 0.5)
    return min(_FACTOR_STEPS, key=lambda step: abs(log(step / ratio)))
