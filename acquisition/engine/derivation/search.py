"""Find the tuples of a lexicon that match a pattern."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from acquisition.engine.derivation.lexicon import Lexicon
from acquisition.engine.derivation.patterns import Member, Pattern, Values
from acquisition.engine.errors import InputError
from acquisition.engine.review.pool import Flags

MAX_STEPS = 5_000_000
ABSENT = -1
_Partial = tuple[Values, tuple[int, ...]]


class Match(NamedTuple):
    lemmas: tuple[str, ...]
    words: tuple[int, ...]
    """Ids in the lexicon; ABSENT for an inferred member that it lacks."""


@dataclass
class _Budget:
    limit: int
    spent: int = 0

    def spend(self, member: Member, steps: int = 1) -> None:
        self.spent += steps
        if self.spent > self.limit:
            raise InputError(
                "too_many_matches",
                "The pattern would explode: “%(member)s” takes it past %(limit)s combinations. Add letters or a"
                " condition, or use fewer variables.",
                member.text,
                f"{self.limit:,}",
            )


def fitting(lexicon: Lexicon, member: Member) -> Flags:
    """The words that meet a member's condition and hold its constants."""
    found = lexicon.where(member.condition.holds)
    first, *inner, last = member.constants
    for test, constant in ((pc.starts_with, first), (pc.ends_with, last), *((pc.match_substring, c) for c in inner)):
        if constant:
            found &= test(lexicon.column, constant).to_numpy(zero_copy_only=False)
    return found


def find_matches(lexicon: Lexicon, pattern: Pattern, max_steps: int = MAX_STEPS) -> list[Match]:
    """`$1zace:N $1sta:N` finds (realizace, realista). Case is ignored, and no word fills two places of a tuple."""
    members, budget = pattern.members, _Budget(max_steps)
    fits = [fitting(lexicon, member) for member in members]
    order = _join_order(members, [int(each.sum()) for each in fits])
    _narrow(lexicon, [(members[place], fits[place]) for place in order])
    partials: list[_Partial] = [({}, ())]
    for place in order:
        if partials:
            partials = list(_extend(lexicon, partials, members[place], fits[place], budget))
    matches = set()
    for values, words in partials:
        ids = dict(zip(order, words, strict=True))
        for place, member in enumerate(members):
            if member.is_inferred:
                budget.spend(member)
                spelt = lexicon.by_spelling.get(member.spell(values), ())
                ids[place] = next((word for word in spelt if fits[place][word]), ABSENT)
        found = tuple(ids[place] for place in range(len(members)))
        lemmas = (
            member.spell(values) if word == ABSENT else lexicon.words[word].lemma
            for member, word in zip(members, found, strict=True)
        )
        matches.add(Match(tuple(lemmas), found))
    return sorted(matches)


def _join_order(members: tuple[Member, ...], sizes: list[int]) -> list[int]:
    """Start from the rarest member; then take those that can be looked up, before any that must be searched for."""
    waiting = [place for place, member in enumerate(members) if not member.is_inferred]
    order: list[int] = []
    bound: set[int] = set()
    while waiting:
        joined = [place for place in waiting if not bound or bound.intersection(members[place].variables)]
        place = min(joined, key=lambda each: (not bound.issuperset(members[each].variables), sizes[each]))
        waiting.remove(place)
        order.append(place)
        bound.update(members[place].variables)
    return order


def _narrow(lexicon: Lexicon, located: list[tuple[Member, Flags]]) -> None:
    """A shortcut for members with one variable: drop, in bulk, the first one's words whose stem another lacks."""

    def stems(member: Member, fits: Flags) -> pa.Array:
        start, end = map(len, member.constants)
        return pc.utf8_slice_codeunits(lexicon.column.filter(fits), start, -end or 2**30)

    (first, first_fits), *others = located
    for member, fits in others:
        if len(first.variables) == 1 and member.variables == first.variables:
            is_shared = pc.is_in(stems(first, first_fits), stems(member, fits))
            first_fits[np.flatnonzero(first_fits)] = is_shared.to_numpy(zero_copy_only=False)


def _extend(
    lexicon: Lexicon, partials: list[_Partial], member: Member, fits: Flags, budget: _Budget
) -> Iterator[_Partial]:
    shared = [variable for variable in member.variables if variable in partials[0][0]]
    if len(shared) == len(member.variables):
        budget.spend(member, len(partials))
        for values, words in partials:
            for word in lexicon.by_spelling.get(member.spell(values), ()):
                if fits[word] and word not in words:
                    yield values, (*words, word)
        return
    index = defaultdict(list)
    for word in np.flatnonzero(fits).tolist():
        for reading in member.readings(lexicon.spellings[word]):
            budget.spend(member)
            if reading:
                index[tuple(map(reading.__getitem__, shared))].append((reading, word))
    joins = [index.get(tuple(map(values.__getitem__, shared)), ()) for values, _ in partials]
    if shared:
        budget.spend(member, sum(map(len, joins)))
    for (values, words), joined in zip(partials, joins, strict=True):
        for reading, word in joined:
            if word not in words:
                yield values | reading if values else reading, (*words, word)


def linked_pairs(matches: list[Match]) -> Iterator[tuple[int, int]]:
    """(child, parent) for each member that the lexicon holds, with the first member as its parent."""
    for _, (base, *derived) in matches:
        if base != ABSENT:
            yield from ((word, base) for word in derived if word not in (ABSENT, base))
