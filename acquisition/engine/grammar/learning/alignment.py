"""Find in each example table a stem, its prefixes, its alternations and its endings."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from acquisition.engine.grammar.learning.example_tables import Example, Tags
from acquisition.engine.grammar.steps import Edit

MAX_PREFIX = 8
MAX_EDITS = 2
MAX_KEPT = 5
MAX_ENDING = 8
# The numbers of letters that an alternation takes out and puts in, simplest first.
_EDIT_SIZES = ((1, 1), (1, 0), (0, 1), (1, 2), (2, 1), (2, 2))


class Recipe(NamedTuple):
    """How a form is made: `по-бели` from `бял` is the prefix по-, я to е before one letter, and и."""

    prefix: str
    edits: tuple[Edit, ...]
    ending: str


class Aligned(NamedTuple):
    example: Example
    stem: str
    cells: dict[Tags, tuple[Recipe, ...]]

    @property
    def ending(self) -> str:
        return self.example.lemma[len(self.stem) :]


def shared_length(*words: str) -> int:
    """How many first letters the words have in common."""
    first, last = min(words), max(words)
    return next((at for at, letter in enumerate(first) if letter != last[at]), len(first))


def find_prefixes(tables: Sequence[Example]) -> dict[tuple[str, Tags], list[str]]:
    """The prefixes of each cell, longest first: what stands before the lemma's first letters in several tables."""
    votes: dict[tuple[str, Tags], Counter[str]] = defaultdict(Counter)
    totals: Counter[tuple[str, Tags]] = Counter()
    for table in tables:
        for tags, forms in table.cells.items():
            totals[table.pos, tags] += 1
            votes[table.pos, tags].update({prefix_of(form, table.lemma) for form in forms} - {""})
    return {
        cell: sorted(
            (prefix for prefix, n in counts.items() if n >= min(2, totals[cell]) and n * 20 >= totals[cell]), key=len
        )[::-1]
        for cell, counts in votes.items()
    }


def prefix_of(form: str, lemma: str) -> str:
    if form[:3] == lemma[:3]:
        return ""
    shared = [shared_length(form[start:], lemma) for start in range(min(MAX_PREFIX, len(form) - 1) + 1)]
    return form[: shared.index(max(shared))] if max(shared) >= 2 else ""


def align(table: Example, prefixes: dict[tuple[str, Tags], list[str]], alternations: bool = True) -> Aligned:
    """The longest stem that every form shows, changed at most inside: `бял`, `бели` and `белия` give `бял`."""
    parts = {
        tags: [_split_prefix(form, table.lemma, prefixes.get((table.pos, tags), [])) for form in forms]
        for tags, forms in table.cells.items()
    }
    bodies = {body for forms in parts.values() for _, body in forms}
    shared = shared_length(table.lemma, *bodies)
    longest = len(table.lemma) if alternations and shared else shared
    for size in range(longest, shared - 1, -1):
        stem = table.lemma[:size]
        if size > shared and len(table.lemma) - size > MAX_ENDING:
            continue
        recipes = {}
        for body in bodies:
            found = next(derivations(stem, body), None)
            if found is None:
                break
            recipes[body] = found
        else:
            if len({edit for edits, _ in recipes.values() for edit in edits}) <= MAX_EDITS:
                break
    cells = {
        tags: tuple(sorted(Recipe(prefix, *recipes[body]) for prefix, body in forms)) for tags, forms in parts.items()
    }
    return Aligned(table, stem, cells)


def _split_prefix(form: str, lemma: str, prefixes: Sequence[str]) -> tuple[str, str]:
    def shared(prefix: str) -> int:
        return shared_length(form[len(prefix) :], lemma)

    prefix = max([*(each for each in prefixes if form.startswith(each) and form != each), ""], key=shared)
    return prefix, form[len(prefix) :]


def derivations(stem: str, form: str) -> Iterator[tuple[tuple[Edit, ...], str]]:
    """Edits inside the stem, and an ending, that give a form, fewest edits first. `вятър` to `ветрове` takes two."""
    if form.startswith(stem):
        yield (), form[len(stem) :]
    else:
        for edits in range(1, MAX_EDITS + 1):
            yield from _with_edits(stem, form, edits)


def _with_edits(stem: str, form: str, edits: int) -> Iterator[tuple[tuple[Edit, ...], str]]:
    if not edits:
        if form.startswith(stem):
            yield (), form[len(stem) :]
        return
    same = shared_length(stem, form)
    for old, new in _EDIT_SIZES if 0 < same < len(stem) else ():
        kept = len(stem) - same - old
        if 0 < kept <= MAX_KEPT and same + new < len(form):
            edit = Edit(stem[same : same + old], form[same : same + new], kept)
            for later, ending in _with_edits(stem[same + old :], form[same + new :], edits - 1):
                yield (edit, *later), ending
