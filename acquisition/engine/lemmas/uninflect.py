"""Run every chain of a grammar backwards over a vocabulary."""

from bisect import bisect_left
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from acquisition.engine.errors import InputError
from acquisition.engine.grammar.steps import Chain, Condition, Rewrite, Step
from acquisition.engine.lemmas.spellings import Array, Spellings

MAX_READINGS_PER_FORM = 800
"""About four times what the built-in grammars need."""
_READINGS_PER_WORD = 6
_SMALL_CORPUS = 5000

Route = tuple[str, Chain]
"""The prefix and the chain of a variant."""


class Readings(NamedTuple):
    """Forms, the stems that they could come from, and whether an alternation was undone on the way."""

    forms: Array
    stems: Array
    altered: Array

    def pick(self, places: Array) -> "Readings":
        return Readings(self.forms[places], self.stems[places], self.altered[places])


NO_READINGS = Readings(np.zeros(0, np.int32), np.zeros(0, np.int64), np.zeros(0, bool))


def join(parts: list[Readings]) -> Readings:
    return parts[0] if len(parts) == 1 else Readings(*map(np.concatenate, zip(NO_READINGS, *parts, strict=True)))


class Budget:
    """Stops a grammar whose conditions are so loose that its readings would fill the memory."""

    def __init__(self, forms: int) -> None:
        self.left = MAX_READINGS_PER_FORM * max(forms, _SMALL_CORPUS)

    def spend(self, readings: int, words: int = 0) -> None:
        """A new spelling takes the room of several readings."""
        self.left -= readings + _READINGS_PER_WORD * words
        if self.left < 0:
            raise InputError(
                "grammar_too_loose",
                "The grammar reads the words of the corpus in too many ways; give its classes and alternations"
                " tighter conditions.",
            )


def uninflect(words: Spellings, forms: Array, routes: Iterable[Route]) -> tuple[Spellings, dict[Route, Readings]]:
    """`руці` and the route (soften, і) give the stems `руц` and `рук`. Routes that end alike share their work."""
    pool = words.take(forms[:0])
    budget = Budget(len(forms))
    starts: dict[str, _SortedForms] = {}
    done: dict[Route, Readings] = {}

    def follow(prefix: str, chain: Chain) -> Readings:
        if (prefix, chain) not in done:
            if len(chain) > 1:
                found = undo_step(pool, chain[0], follow(prefix, chain[1:]), budget)
            else:
                if prefix not in starts:
                    places, rest = words.without_start(prefix, forms)
                    starts[prefix] = _SortedForms(pool, rest, forms[places])
                assert isinstance(chain[0], Rewrite)
                found = starts[prefix].undo(chain[0], budget)
            done[prefix, chain] = found
        return done[prefix, chain]

    results = {route: follow(*route) for route in routes}
    done.clear()
    starts.clear()
    stems, rows = pool.distinct()
    # `follow` refers to itself, which would keep a gigabyte of spellings until the next garbage collection.
    pool = stems
    for route, found in results.items():
        results[route] = found._replace(stems=rows[found.stems])
    return stems, results


def undo_step(pool: Spellings, step: Step, later: Readings, budget: Budget) -> Readings:
    if not len(later.forms):
        return later
    if isinstance(step, Condition):
        budget.spend(len(later.forms))
        return later.pick(pool.where(step, later.stems))
    parts = []
    last_letters = np.bincount(pool.last.take(later.stems), minlength=len(pool.coding.codes))
    for number, edit in enumerate(step.results):
        if edit.new and not edit.kept and not last_letters[pool.coding.codes[edit.new[-1]]]:
            continue
        places, stems = pool.undo(step, number, edit, later.stems)
        budget.spend(len(places), words=len(places) if edit.old != edit.new else 0)
        altered = later.altered[places] | (step.is_alternation and edit.old != edit.new)
        parts.append(Readings(later.forms[places], stems, altered))
    return join(parts)


class _SortedForms:
    """Forms in the order of their endings, so that those with one ending are a range."""

    def __init__(self, pool: Spellings, words: Spellings, forms: Array) -> None:
        keys = words.letters.view(f"S{words.width * words.letters.itemsize}").ravel()
        order = np.argsort(keys)
        self.pool, self.keys = pool, keys[order].tolist()
        self.forms, self.rows = forms[order].astype(np.int32), pool.add(words.take(order))

    def undo(self, step: Rewrite, budget: Budget) -> Readings:
        parts = []
        coding = self.pool.coding
        for number, edit in enumerate(step.results):
            ending = np.array(coding.backwards(edit.new), coding.dtype).tobytes()
            span = slice(bisect_left(self.keys, ending.rstrip(b"\0")), bisect_left(self.keys, ending + b"\xff"))
            if span.start < span.stop:
                places, stems = self.pool.undo(step, number, edit, self.rows[span])
                budget.spend(len(places), words=len(places) if edit.old != edit.new else 0)
                parts.append(Readings(self.forms[span][places], stems, np.zeros(len(places), bool)))
        return join(parts)
