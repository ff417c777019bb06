"""Let the rest of a table follow the cells that someone has just typed."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from acquisition.engine.grammar.completion.completer import Completer
from acquisition.engine.tags import tag_key

DOUBTFUL = 0.9
"""The least sure cell is pointed out only below this."""

Cells = Mapping[str, Sequence[str]]
"""The forms of each cell, by tag."""


class Followed(NamedTuple):
    cells: dict[str, list[str]]
    sure: dict[str, float]
    """Of the cells that were not typed."""
    least_sure: str
    class_name: str
    """A class of the pack that gives this very table, or nothing."""


def follow(completer: Completer, lemma: str, pos: str, table: Cells, typed: Cells, class_name: str = "") -> Followed:
    """Typing `коня` over `кіня` turns `кінем` into `конем`.

    A cell changes only if the typed forms make a difference to it, so what was right for a reason of its own stays.
    """
    wanted = [tag for tag in table if tag not in typed]
    given = {tag: forms[0] for tag, forms in typed.items() if forms}
    before = completer.complete(lemma, pos, {tag: table[tag][0] for tag in given if table.get(tag)}, wanted)
    after = completer.complete(lemma, pos, given, wanted)
    cells, sure = {tag: list(forms) for tag, forms in (dict(table) | dict(typed)).items()}, {}
    for tag in wanted:
        if not cells[tag] or after[tag].form not in (before[tag].form, *cells[tag]):
            cells[tag] = [after[tag].form]
        sure[tag] = after[tag].sure if after[tag].form in cells[tag] else round(1 - after[tag].sure, 3)
    least = min(sure, key=sure.__getitem__, default="")
    found, whole = _class_with(completer, lemma, pos, cells, class_name)
    cells |= {tag: whole[tag_key(tag)] for tag in wanted if found and found != class_name}
    return Followed(cells, sure, least if least and sure[least] < DOUBTFUL else "", found)


def _class_with(
    completer: Completer, lemma: str, pos: str, cells: Cells, first: str
) -> tuple[str, dict[str, list[str]]]:
    """So that a word's animacy or gender can follow its forms. The class named `first` is tried first."""
    grammar = completer.grammar
    names = [each.name for each, _ in grammar.fitting(lemma) if each.pos == pos]
    for name in sorted(names, key=lambda each: each != first):
        whole: dict[str, list[str]] = {}
        for form, tag in grammar.entry(lemma, name)["cells"]:
            whole.setdefault(tag_key(tag), []).append(form)
        if len(whole) == len(cells) and all(
            forms and forms[0] in whole.get(tag_key(tag), ()) for tag, forms in cells.items()
        ):
            return name, whole
    return "", {}
