"""What several answers to one card come to."""

import json
from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass

from acquisition.engine.review.contract import Json, Judged, Look
from acquisition.engine.tags import table_digest

MOST_LOOKS = 3

Meaning = Callable[[Json], Hashable]
"""Equal for two rivals or corrections that say the same."""


@dataclass(frozen=True, slots=True)
class Conclusion:
    deciding: int
    """The place of the look that holds; in a tie, of the latest among the tied."""
    is_settled: bool
    is_disputed: bool
    """Still tied when no further look will be asked for, so that only a ruling can settle it."""


def content(answer: Json) -> Hashable:
    return table_digest(answer) if "cells" in answer else json.dumps(answer, sort_keys=True)


def conclude(looks: Sequence[Look], meaning: Meaning = content) -> Conclusion:
    """The last ruling holds, or else what most answers say: reject, accept, accept is an accept. Needs one look."""
    rulings = [at for at, look in enumerate(looks) if not look.blind]
    if rulings or len(looks) == 1:
        return Conclusion(max(rulings, default=0), True, False)
    votes = [(look.verdict, look.answer and meaning(look.answer)) for look in looks]
    counts = Counter(votes)
    leading = [vote for vote, count in counts.items() if count == max(counts.values())]
    if len(leading) == 1:
        return Conclusion(votes.index(leading[0]), True, False)
    return Conclusion(max(at for at, vote in enumerate(votes) if vote in leading), False, len(looks) >= MOST_LOOKS)


def judged_from(key: str, card: Json, looks: Sequence[Look], draw: Json, meaning: Meaning = content) -> Judged:
    """`card` and `draw` are those of the first look."""
    conclusion = conclude(looks, meaning)
    look = looks[conclusion.deciding]
    return Judged(key, card, look.verdict, look.answer, draw, tuple(looks), conclusion.is_settled)


def looks_at(judged: Judged) -> Sequence[Look]:
    return judged.looks or (Look(judged.verdict, judged.answer),)


def standing(judged: Iterable[Judged]) -> list[Judged]:
    """The verdicts that say something of the language: neither planted nor tied."""
    return [each for each in judged if each.is_settled and not each.is_planted]
