"""What raw text says about neighbours: that `до` stands before genitives, or an adjective before its noun."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from acquisition.engine.annotation.lattice import Options, chances_of
from acquisition.engine.annotation.states import Pairs, State, assumed_ratios
from acquisition.engine.text.arrays import Array

ROUNDS = 3
SMOOTHING = (30.0, 30.0, 10.0)
"""For each view, the pairs of tokens that speak for no change."""
_AGREEING = ("case", "number", "gender", "person")
_PATTERNS = 3 ** len(_AGREEING)


@dataclass(frozen=True)
class Context:
    """Factors that correct the assumed ratios. It is all plain data, for JSON."""

    words: Sequence[str] = ()
    """The function words that have states of their own."""
    factors: Sequence[Sequence[tuple[str, str, int, float]]] = field(default=())
    """For each view: the label on the left, that on the right, how the two agree, and the factor."""

    def ratios(self, states: Sequence[State]) -> Array:
        ratios = assumed_ratios(states)
        for view, factors in zip(_views(states), self.factors, strict=False):
            numbers = {label: number for number, label in enumerate(view.labels)}
            table = np.ones(view.shape)
            for left, right, pattern, factor in factors:
                if left in numbers and right in numbers:
                    table[numbers[left], numbers[right], pattern] = factor
            ratios *= table.ravel()[view.cells]
        return ratios


def learn_context(words: Array, options: Options, states: Sequence[State]) -> Context:
    """By expectation and maximisation: count the pairs as the model reads them, and move the model to the counts."""
    assumed, views = assumed_ratios(states), list(_views(states))
    ratios, tables = assumed, list[Array]()
    for _ in range(ROUNDS):
        seen = np.zeros(assumed.shape)
        for run in chances_of(words, options, ratios, count_pairs=True):
            assert run.pairs is not None
            seen += run.pairs
        by_chance = np.outer(seen.sum(axis=1), seen.sum(axis=0)) / max(seen.sum(), 1)
        ratios, tables = assumed.copy(), []
        for view, smoothing in zip(views, SMOOTHING, strict=True):
            tables.append((view.sums(seen) + smoothing) / (view.sums(by_chance * ratios) + smoothing))
            ratios *= tables[-1][view.cells]
    factors = [view.listed(table) for view, table in zip(views, tables, strict=True)]
    return Context(sorted({state.word for state in states} - {""}), factors)


class _View:
    """Pairs of states that look alike in one view share a factor."""

    def __init__(self, labels: Sequence[str], patterns: Array | None = None) -> None:
        distinct, numbers = np.unique(labels, return_inverse=True)
        self.labels: list[str] = distinct.tolist()
        self.shape = (len(distinct), len(distinct), 1 if patterns is None else _PATTERNS)
        self.cells = (numbers[:, None] * len(distinct) + numbers) * self.shape[2]
        if patterns is not None:
            self.cells += patterns

    def sums(self, by_pair: Array) -> Array:
        return np.bincount(self.cells.ravel(), by_pair.ravel(), int(np.prod(self.shape)))

    def listed(self, table: Array) -> list[tuple[str, str, int, float]]:
        cells = np.flatnonzero(np.abs(table - 1) > 0.03)
        rows = zip(*(each.tolist() for each in (*np.unravel_index(cells, self.shape), table[cells])), strict=True)
        return [(self.labels[left], self.labels[right], how, float(f"{value:.3g}")) for left, right, how, value in rows]


def _views(states: Sequence[State]) -> Iterator[_View]:
    pairs = Pairs(states)
    patterns = sum(3**place * pairs.agreement(name) for place, name in enumerate(_AGREEING))
    yield _View([state.kind for state in states], np.asarray(patterns))
    yield _View([f"{state.kind} {state.case}" for state in states])
    yield _View([f"{state.kind} {state.case} {state.word}" for state in states])
