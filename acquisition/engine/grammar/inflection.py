"""An inflection class, and the way back from a form to the classes that give it."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, cached_property
from math import prod
from typing import NamedTuple

from acquisition.engine.grammar.inflector import Cell, Inflector
from acquisition.engine.grammar.steps import Chain, Condition, Rewrite, Variant, apply_chain, undo_chain


class Form(NamedTuple):
    text: str
    tag: str
    rare: bool


@dataclass(frozen=True, eq=False)
class InflectionClass:
    name: str
    pos: str
    label: str
    example: str
    weight: float
    features: tuple[str, ...]
    proper: bool
    closed: bool
    """It fits only words that the grammar lists."""
    family: str
    """The name as written in the pack, before options were added: `verb-ати` for `verb-ати.pfv.refl`."""
    options: tuple[str, ...]
    lemma_chain: Chain
    condition: Condition
    factors: tuple[tuple[Condition, float], ...]
    cells: tuple[Cell, ...]
    """One for each variant, so a tag may repeat."""
    derived: tuple[tuple[str, Variant], ...]
    """The name or family of a class, and how to make its lemma from this stem."""
    separate: tuple[Cell, ...] = ()
    """Cells that are left out of the table because they are lemmas of their own."""
    lemmatised: frozenset[str] = frozenset()
    """The tags of those among them that count as forms of this word in running text."""

    def stem(self, lemma: str) -> str | None:
        """`рук` for `рука`, or None when the class does not fit. The lemma must be folded."""
        for stem in undo_chain(self.lemma_chain, lemma):
            if self.condition.holds(stem):
                return stem
        return None

    def lemma(self, stem: str) -> str:
        return apply_chain(self.lemma_chain, stem) or ""

    @property
    def is_initials(self) -> bool:
        return self.proper and len(self.example) > 1 and self.example.isupper()

    def weight_of(self, stem: str) -> float:
        return self.weight * prod(factor for condition, factor in self.factors if condition.holds(stem))

    @cached_property
    def inflector(self) -> Inflector:
        return Inflector(self.cells)

    def table(self, stem: str) -> list[Form]:
        head, rows = self.inflector.split(stem)
        return [Form(prefix + head + rest, tag, rare) for prefix, rest, tag, rare in rows]


class CellIndex:
    """Cells by the letters in which they end."""

    def __init__(self, cells: Iterable[tuple[InflectionClass, Cell]]) -> None:
        users = defaultdict(list)
        for inflection, (tag, variant) in cells:
            users[variant.chain, variant.prefix].append((inflection, tag))
        self.by_ending: dict[str, dict[tuple[Chain, str], list[tuple[InflectionClass, str]]]] = defaultdict(dict)
        for (chain, prefix), tags in users.items():
            assert isinstance(chain[-1], Rewrite)
            for edit in chain[-1].edits:
                self.by_ending[edit.new][chain, prefix] = tags
        self.longest_ending = max(map(len, self.by_ending), default=0)

    def look_up(self, form: str) -> list[tuple[str, InflectionClass, str]]:
        @cache
        def stems(chain: Chain, word: str) -> list[str]:
            later = stems(chain[1:], word) if len(chain) > 1 else [word]
            return [stem for each in later for stem in chain[0].undo(each)]

        @cache
        def lemma_of(inflection: InflectionClass, stem: str) -> str | None:
            fits = inflection.condition.holds(stem) and inflection.stem(inflection.lemma(stem)) == stem
            return inflection.lemma(stem) if fits else None

        found = []
        for cut in range(max(len(form) - self.longest_ending, 0), len(form) + 1):
            for (chain, prefix), users in self.by_ending.get(form[cut:], {}).items():
                for stem in stems(chain, form[len(prefix) :]) if form.startswith(prefix) and form != prefix else ():
                    found += [(lemma, each, tag) for each, tag in users if (lemma := lemma_of(each, stem))]
        return list(dict.fromkeys(found))
