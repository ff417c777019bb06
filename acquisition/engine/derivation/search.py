"""Find the tuples of a lexicon that match a pattern."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from acquisition.engine.derivation.lexicon import Lexicon
from acquisition.engine.derivation.patterns import Member, Pattern
from acquisition.engine.errors import InputError
from acquisition.engine.review.pool import Flags, Ints
from acquisition.engine.text.arrays import numbers, ranges, strings

MAX_STEPS = 5_000_000
ABSENT = -1
_TO_THE_END = 2**30


class Match(NamedTuple):
    lemmas: tuple[str, ...]
    words: tuple[int, ...]
    """Ids in the lexicon; ABSENT for an inferred member that it lacks."""


@dataclass(frozen=True)
class MatchTable:
    """The matches in order, with a column for each member."""

    words: Ints
    lemmas: list[pa.Array]

    def matches(self) -> list[Match]:
        lemmas = zip(*(column.to_pylist() for column in self.lemmas), strict=True)
        return list(map(Match, lemmas, map(tuple, self.words.tolist())))

    def links(self) -> tuple[Ints, Ints]:
        """The children and their parents: each member that the lexicon holds, with the first of its row."""
        children = self.words[:, 1:]
        parents = np.broadcast_to(self.words[:, :1], children.shape)
        is_link = (parents != ABSENT) & (children != ABSENT) & (children != parents)
        return children[is_link], parents[is_link]


@dataclass(frozen=True)
class _Partials:
    """Tuples in the making: a row has the words of the members so far, and the value of each of their variables."""

    words: Ints
    values: dict[int, pa.Array]

    def take(self, rows: Ints) -> "_Partials":
        return _Partials(self.words[rows], {variable: each.take(rows) for variable, each in self.values.items()})

    def spell(self, member: Member) -> pa.Array:
        pieces = [member.constants[0]]
        for variable, constant in zip(member.variables, member.constants[1:], strict=True):
            pieces += [self.values[variable], constant]
        return pc.binary_join_element_wise(*pieces, "")

    def keys(self, variables: Sequence[int]) -> pa.Array:
        return pc.binary_join_element_wise(*(self.values[each] for each in variables), "\0")


@dataclass
class _Budget:
    limit: int
    spent: int = 0

    def spend(self, member: Member, steps: int) -> None:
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
    return match_table(lexicon, pattern, max_steps).matches()


def match_table(lexicon: Lexicon, pattern: Pattern, max_steps: int = MAX_STEPS) -> MatchTable:
    members, budget = pattern.members, _Budget(max_steps)
    fits = [np.flatnonzero(fitting(lexicon, member)) for member in members]
    order = _join_order(members, list(map(len, fits)))
    partials = _readings(lexicon, members[order[0]], fits[order[0]], budget)
    for place in order[1:]:
        worth_trying = fits[place] if len(partials.words) else fits[place][:0]
        partials = _extend(lexicon, partials, members[place], worth_trying, budget)
    words = np.empty((len(partials.words), len(members)), np.int64)
    words[:, order] = partials.words
    inferred, ranks = {}, []
    for place, member in enumerate(members):
        if member.is_inferred:
            budget.spend(member, len(words))
            spelt = partials.spell(member)
            found = pc.index_in(spelt, lexicon.column.take(fits[place]))
            ids = pa.array(fits[place]).take(found)
            words[:, place] = numbers(ids.fill_null(ABSENT))
            inferred[place] = pc.coalesce(lexicon.lemmas.take(ids), spelt)
            ranks.append(numbers(pc.rank(inferred[place], tiebreaker="dense")).astype(np.int64))
        else:
            ranks.append(lexicon.lemma_ranks[words[:, place]])
    rows = _distinct_in_order(np.array([*ranks, *words.T]))
    lemmas = [
        inferred[place].take(rows) if place in inferred else lexicon.lemmas.take(words[rows, place])
        for place in range(len(members))
    ]
    return MatchTable(words[rows], lemmas)


def _distinct_in_order(columns: Ints) -> Ints:
    order = np.lexsort(columns[::-1])
    return order[np.diff(columns[:, order], prepend=-2).any(axis=0)]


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


def _extend(lexicon: Lexicon, partials: _Partials, member: Member, fits: Ints, budget: _Budget) -> _Partials:
    if partials.values.keys() >= set(member.variables):
        added = _Partials(fits[:, None], {})
        own, others = _join(partials.spell(member), lexicon.column.take(fits), member, budget)
    else:
        added, shared = _readings(lexicon, member, fits, budget), partials.values.keys() & member.variables
        own, others = _join(partials.keys(sorted(shared)), added.keys(sorted(shared)), member, budget)
    is_new = (partials.words[own] != added.words[others]).all(axis=1)
    partials, added = partials.take(own[is_new]), added.take(others[is_new])
    return _Partials(np.hstack([partials.words, added.words]), added.values | partials.values)


def _join(left: pa.Array, right: pa.Array, member: Member, budget: _Budget) -> tuple[Ints, Ints]:
    """The places of every two equal strings."""
    distinct = pc.unique(min(left, right, key=len))
    left_ids, right_ids = (numbers(pc.index_in(side, distinct).fill_null(len(distinct))) for side in (left, right))
    shared = np.flatnonzero(right_ids < len(distinct))
    shared = shared[np.argsort(right_ids[shared], kind="stable")]
    sizes = np.bincount(right_ids[shared], minlength=len(distinct) + 1)
    partners = sizes[left_ids]
    budget.spend(member, int(partners.sum()))
    return np.repeat(np.arange(len(left)), partners), shared[ranges((np.cumsum(sizes) - sizes)[left_ids], partners)]


def _readings(lexicon: Lexicon, member: Member, words: Ints, budget: _Budget) -> _Partials:
    """`Member.readings` for all the words that fit: `$1o$2` reads kolos as k, los and as kol, s."""
    first, *inner, last = member.constants
    rests = pc.utf8_slice_codeunits(lexicon.column.take(words), len(first), -len(last) or _TO_THE_END)
    partials = _Partials(words[:, None], {})
    rows: Ints
    for variable, constant in zip(member.variables, [*inner, None], strict=True):
        if constant is None:
            rows = np.flatnonzero(numbers(pc.binary_length(rests)))
            values = rests.take(rows)
        else:
            rows, values, rests = _cuts(rests, constant, member, budget)
        if variable in partials.values:
            same = np.flatnonzero(numbers(pc.equal(partials.values[variable].take(rows), values)))
            rows, values, rests = rows[same], values.take(same), rests.take(same)
        partials = partials.take(rows)
        partials.values[variable] = values
    return partials


def _cuts(texts: pa.Array, constant: str, member: Member, budget: _Budget) -> tuple[Ints, pa.Array, pa.Array]:
    """Each place where the constant has letters on both sides: which text it is in, and what stands on either side."""
    rows: list[Ints] = [np.arange(0)]
    heads, tails = [strings([])], [strings([])]
    for at, long_enough in _places(numbers(pc.utf8_length(texts)) - len(constant)):
        if constant:
            here = pc.utf8_slice_codeunits(texts.take(long_enough), at, at + len(constant))
            long_enough = long_enough[numbers(pc.equal(here, constant))]
        budget.spend(member, len(long_enough))
        cut = texts.take(long_enough)
        rows.append(long_enough)
        heads.append(pc.utf8_slice_codeunits(cut, 0, at))
        tails.append(pc.utf8_slice_codeunits(cut, at + len(constant), _TO_THE_END))
    return np.concatenate(rows), pa.concat_arrays(heads), pa.concat_arrays(tails)


def _places(lengths: Ints) -> Iterator[tuple[int, Ints]]:
    rows = np.arange(len(lengths))
    for at in range(1, lengths.max(initial=0)):
        rows = rows[lengths[rows] > at]
        yield at, rows
