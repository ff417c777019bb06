"""What would change if one pack took the place of another."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from acquisition.engine.grammar import Entry, Grammar
from acquisition.engine.language import Language
from acquisition.engine.packs.matching import LineMatcher

MAX_SHOWN_LINES = 300
CONTEXT = 2

Cells = set[tuple[str, frozenset[str]]]


class DiffLine(NamedTuple):
    sign: str
    """`+`, `-` or a space."""
    number: int
    text: str


class FileChange(NamedTuple):
    name: str
    added: int
    removed: int
    lines: list[DiffLine]
    """The first of them."""


class Contradiction(NamedTuple):
    cause: str
    """`class` (it is gone), `fit` (it no longer takes the lemma) or `cells`."""
    lost: list[str]
    gained: list[str]


def changed_files(old: Mapping[str, str], new: Mapping[str, str]) -> list[str]:
    return sorted(name for name in old.keys() | new.keys() if old.get(name) != new.get(name))


def file_changes(old: Mapping[str, str], new: Mapping[str, str]) -> list[FileChange]:
    return [
        _change(name, old.get(name, "").splitlines(), new.get(name, "").splitlines())
        for name in changed_files(old, new)
    ]


def _change(name: str, old: list[str], new: list[str]) -> FileChange:
    lines: list[DiffLine] = []
    for group in LineMatcher(old, new).get_grouped_opcodes(CONTEXT):
        for kind, old_from, old_to, new_from, new_to in group:
            if kind != "equal":
                lines += (DiffLine("-", at + 1, old[at]) for at in range(old_from, old_to))
            lines += (DiffLine(" " if kind == "equal" else "+", at + 1, new[at]) for at in range(new_from, new_to))
    signs = [line.sign for line in lines]
    return FileChange(name, signs.count("+"), signs.count("-"), lines[:MAX_SHOWN_LINES])


def reads_otherwise(old: Language, new: Language) -> bool:
    """Whether the same text would give other words."""
    settings = ("letters", "same_letters", "neighbours", "particles", "abbreviations")
    return any(getattr(old, name) != getattr(new, name) for name in settings)


def sorts_otherwise(old: Language, new: Language) -> bool:
    return (old.alphabet, old.same_letters) != (new.alphabet, new.same_letters)


def contradiction(entry: Entry, old: Grammar, new: Grammar) -> Contradiction | None:
    """Without `~soften`, the validated `рука` loses `руці` and gains `рукі`.

    An entry is not contradicted while any class gives its table, nor by a cell in which the old grammar was wrong too.
    """
    lemma, class_name, fold = entry["lemma"], entry["class"], new.language.fold

    def cells_of(cells: Iterable[Iterable[str]]) -> Cells:
        return {(fold(form), frozenset(tag.split(";"))) for form, tag in cells}

    def table(grammar: Grammar, name: str) -> Cells:
        return cells_of(grammar.entry(lemma, name)["cells"]) if grammar.fits(lemma, name) else set()

    def is_given_by(grammar: Grammar) -> bool:
        return any(table(grammar, each.name) == validated for each, _ in grammar.fitting(lemma))

    validated, after = cells_of(entry["cells"]), table(new, class_name)
    if after == validated:
        return None
    before = table(old, class_name)
    if before != validated and is_given_by(old):
        before = validated
    tags = {tag for _, tag in validated}
    lost = (validated & before) - after
    gained = {cell for cell in after - before - validated if before == validated or cell[1] in tags}
    if not before or not (lost or gained) or is_given_by(new):
        return None
    if not after:
        return Contradiction("fit" if class_name in new.classes else "class", [], [])
    return Contradiction("cells", sorted({form for form, _ in lost}), sorted({form for form, _ in gained}))
