"""Patterns chained into a meta-pattern, and how many lemmas pass each step."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from acquisition.engine.derivation.lexicon import Lexeme, Lexicon, Word, oddness
from acquisition.engine.derivation.patterns import Member, Pattern, parse_pattern
from acquisition.engine.derivation.search import find_matches
from acquisition.engine.errors import InputError
from acquisition.engine.language import Language

MAX_STEPS = 30
Path = tuple[tuple[int, int], ...]
"""The way from a base word to a derived one: the numbers of a step and of its member, for each link."""
IsException = Callable[[Word, Word], bool]
"""Whether people have ruled out that the first word comes from the second."""


class Step(NamedTuple):
    pattern: Pattern
    after: int = 0
    """The step whose words it starts from, counted from 1. Zero is the base."""


@dataclass(frozen=True)
class MetaPattern:
    name: str
    base: Member
    steps: tuple[Step, ...]


class Slot(NamedTuple):
    """A word that a meta-pattern calls for."""

    path: Path
    source: Lexeme
    member: Member
    lemma: str


@dataclass
class StepFigures:
    tried: int = 0
    """Words of the step before that have the shape and tags to start this one."""
    passed: int = 0
    types: Counter[tuple[str, str]] = field(default_factory=Counter)
    """The words that it leads to, by tag and class."""
    example: tuple[str, ...] = ()


def make_meta_pattern(name: str, base: str, steps: Sequence[Step], language: Language) -> MetaPattern:
    if not 1 <= len(steps) <= MAX_STEPS:
        raise InputError("cascade_length", "A cascade has from 1 to %(limit)s steps.", MAX_STEPS)
    for number, (pattern, after) in enumerate(steps, 1):
        if not 0 <= after < number:
            raise InputError(
                "cascade_step_order", "Step %(number)s must start from the base or from an earlier step.", number
            )
        first, *derived = pattern.members
        if not derived or any(not set(member.variables) <= set(first.variables) for member in derived):
            raise InputError(
                "cascade_step", "“%(name)s” cannot be a step: its first member must spell out the others.", pattern.name
            )
    member, *more = parse_pattern(base, language).members
    if more:
        raise InputError("cascade_base", "The base of a cascade is one member, such as $1tel:N.")
    return MetaPattern(name, member, tuple(steps))


def unfold(meta: MetaPattern, base: Lexeme, language: Language, fill: Callable[[Slot], Lexeme | None]) -> None:
    """Offer `fill` each word that follows from a base: učitel calls for učitelka, and if that is filled, učitelčin."""
    reached: list[list[tuple[Path, Lexeme]]] = [[((), base)]]
    for number, (pattern, after) in enumerate(meta.steps, 1):
        slots = (slot for path, source in reached[after] for slot in _slots(pattern, number, path, source, language))
        # Each path has its own copy of the later steps, so repeated tuples could otherwise multiply without end.
        reached.append([(slot.path, found) for slot in slots if (found := fill(slot))][:MAX_STEPS])


def _slots(pattern: Pattern, number: int, path: Path, source: Lexeme, language: Language) -> Iterator[Slot]:
    first, *derived = pattern.members
    values = first.condition.holds(*source[1:]) and next(
        filter(None, first.readings(language.fold(source.lemma))), None
    )
    if values:
        for place, member in enumerate(derived, 1):
            yield Slot((*path, (number, place)), source, member, member.spell(values))


def bases_of(lexicon: Lexicon, meta: MetaPattern) -> list[Lexeme]:
    return [
        lexeme
        for match in find_matches(lexicon, Pattern((meta.base,)))
        for lexeme in lexicon.lexemes_of(match.words[0])
        if meta.base.condition.holds(*lexeme[1:])
    ]


def filled_slots(
    lexicon: Lexicon, meta: MetaPattern, base: Lexeme, is_exception: IsException | None
) -> list[tuple[Slot, Lexeme | None]]:
    """Each word that a base calls for, with the lexeme that answers to it."""
    filled = []

    def fill(slot: Slot) -> Lexeme | None:
        found = [
            lexeme
            for word in lexicon.by_spelling.get(slot.lemma, ())
            for lexeme in lexicon.lexemes_of(word)
            if slot.member.condition.holds(*lexeme[1:])
            and lexeme != slot.source
            and not (is_exception and is_exception(lexeme.word, slot.source.word))
        ]
        best = max(found, key=lambda each: each.lemma[0].isupper() == slot.source.lemma[0].isupper(), default=None)
        filled.append((slot, best))
        return best

    unfold(meta, base, lexicon.language, fill)
    return filled


def count_steps(lexicon: Lexicon, meta: MetaPattern, is_exception: IsException | None = None) -> list[StepFigures]:
    """Figures for the base and then for each step. A word passes a step when the lexicon has any word it calls for."""
    bases = bases_of(lexicon, meta)
    figures = [StepFigures(len(bases), len(bases), Counter(base[1:] for base in bases))]
    figures += [StepFigures() for _ in meta.steps]
    for base in sorted(bases, key=lambda each: oddness(each.lemma)):
        tried, passed = set(), set()
        for slot, found in filled_slots(lexicon, meta, base, is_exception):
            number = slot.path[-1][0]
            tried.add((number, slot.source))
            if found:
                passed.add((number, slot.source))
                figures[number].types[found[1:]] += 1
                figures[number].example = figures[number].example or (slot.source.lemma, found.lemma)
        for number, source in tried:
            figures[number].tried += 1
            figures[number].passed += (number, source) in passed
    return figures
