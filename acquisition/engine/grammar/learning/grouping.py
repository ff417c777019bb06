"""Gather aligned tables into classes, and name their alternations."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

from acquisition.engine.grammar.learning.alignment import Aligned, Recipe
from acquisition.engine.grammar.learning.example_tables import Example, Tags
from acquisition.engine.grammar.steps import Edit


@dataclass(eq=False)
class LearntClass:
    pos: str
    proper: bool
    ending: str
    cells: dict[Tags, str]
    """In the notation of grammar.yaml."""
    needs: tuple[str, ...]
    """The alternations that its stems must be able to undergo."""
    members: list[Example] = field(default_factory=list)
    closed: bool = False
    """Its words have no stem in common with their forms."""
    is_untried: bool = False
    tails: list[str] = field(default_factory=list)
    """Its condition: patterns for the end of the stem. Empty for none."""
    barred: list[str] = field(default_factory=list)
    """Patterns that the end of the stem must not match."""
    weight: float = 1.0
    factors: dict[str, float] = field(default_factory=dict)

    def stem(self, lemma: str) -> str:
        return lemma[: len(lemma) - len(self.ending)]


class Alternations:
    """One alternation for each change, however far from the end it was seen, unless that would misplace it."""

    def __init__(self, tables: Sequence[Aligned]) -> None:
        self.distances: dict[tuple[str, str], set[int]] = defaultdict(set)
        for edit in {edit for table in tables for cell in table.cells.values() for each in cell for edit in each.edits}:
            self.distances[edit.old, edit.new].add(edit.kept)
        self.edits: dict[str, list[Edit]] = {}

    def name(self, edit: Edit, word: str) -> str:
        name = f"{edit.old or 0}-{edit.new or 0}"
        edits = [edit._replace(kept=kept) for kept in sorted(self.distances[edit.old, edit.new])]
        if not edit.old or first_edit(edits, word) != edit:
            name, edits = f"{name}-{edit.kept}", [edit]
        self.edits[name] = edits
        return name

    def rules(self, name: str) -> str:
        return " ".join(f"({edit.old}>{edit.new}){'.' * edit.kept}" for edit in self.edits[name])


def first_edit(edits: Sequence[Edit], word: str) -> Edit | None:
    return next((edit for edit in edits if len(word) >= edit.kept and word[: -edit.kept].endswith(edit.old)), None)


def content(prefix: str, alternations: Sequence[str], ending: str) -> str:
    """`по-+и ~я-е`. An ending that is spelt like a keyword gets an empty prefix."""
    is_keyword = ending in ("none", "rare", "exact", "else", "if", "unless") or ending[:1] in ("-", "'")
    lead = f"{prefix or 0}+" if prefix or is_keyword else ""
    return " ".join([f"{lead}{ending or 0}", *(f"~{name}" for name in alternations)])


def group(tables: Sequence[Aligned], alternations: Alternations) -> list[LearntClass]:
    """Tables with the same recipes are one class. The largest classes come first."""
    classes: dict[object, LearntClass] = {}
    for table in tables:
        example = table.example
        needs: set[str] = set()
        texts: dict[Recipe, str] = {}
        for recipe in {recipe for recipes in table.cells.values() for recipe in recipes}:
            word, names = table.stem, []
            for edit in recipe.edits:
                names.append(alternations.name(edit, word))
                word = edit.apply(word)
            needs.update(names)
            texts[recipe] = content(recipe.prefix, names, recipe.ending)
        cells = {tags: ", ".join(texts[recipe] for recipe in recipes) for tags, recipes in table.cells.items()}
        kind = (example.pos, example.proper, frozenset(example.features))
        key = (kind, table.ending, frozenset(cells.items()), bool(table.stem))
        new = LearntClass(example.pos, example.proper, table.ending, cells, tuple(sorted(needs)), closed=not table.stem)
        classes.setdefault(key, new).members.append(example)
    return sorted(classes.values(), key=lambda each: -len(each.members))
