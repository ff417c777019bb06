"""From example tables to the files of a pack."""

import re
import unicodedata
from collections import Counter
from dataclasses import dataclass

from acquisition.engine.errors import InputError
from acquisition.engine.grammar import Grammar, load_grammar
from acquisition.engine.grammar.learning.alignment import align, find_prefixes
from acquisition.engine.grammar.learning.conditions import find_vowels, fit_conditions
from acquisition.engine.grammar.learning.examples import Example, Examples
from acquisition.engine.grammar.learning.grouping import Alternations, LearntClass, group
from acquisition.engine.grammar.learning.writing import scalar, write_grammar
from acquisition.engine.language import Language

MAX_CLASSES = 1000
MAX_ALL_CELLS = 100_000
_CODE = re.compile(r"[a-z][a-z0-9-]{1,15}")


@dataclass(frozen=True, slots=True)
class Summary:
    tables: int
    reproduced: int
    """Example tables that some class of the pack gives exactly."""
    classes: int
    classes_per_lemma: float


def learn_pack(examples: Examples, code: str, name: str = "", *, alternations: bool = True) -> dict[str, str]:
    """The files of a pack, by name. From бял/бели and голям/големи it learns one class, with the alternation я>е."""
    if not _CODE.fullmatch(code):
        raise InputError(
            "language_code",
            "A language code is 2 to 16 small Latin letters, digits or hyphens, not %(code)r.",
            code[:40],
        )
    tables = examples.tables
    prefixes = find_prefixes(tables)
    aligned = [align(table, prefixes, alternations) for table in tables]
    changes = Alternations(aligned)
    classes = _within_limits(group(aligned, changes))
    vowels = find_vowels({table.lemma for table in tables})
    fit_conditions(classes, changes, vowels)
    letters = {letter for table in tables for forms in table.cells.values() for form in forms for letter in form}
    letters = letters.union(*(table.lemma for table in tables)) - {"'", "-"}
    alphabet = " ".join(sorted(letters, key=lambda letter: unicodedata.normalize("NFD", letter)))
    files = {
        "language.yaml": (
            f"code: {code}\nname: {scalar(' '.join(name.split()) or code)}\n"
            "# The letters of the examples. Add any that are missing: a word with another letter is not read.\n"
            f"alphabet: {alphabet}\n"
        ),
        "grammar.yaml": write_grammar(classes, changes, vowels),
        "function-words.txt": "# Words that get no entry: prepositions, conjunctions, particles, pronouns.\n",
        "prefixes.txt": "# Prefixes that make new words.\n",
    }
    load_grammar(Language(files))
    return files


def _within_limits(classes: list[LearntClass]) -> list[LearntClass]:
    """The commonest classes, as many as a grammar can hold."""
    cells = 0
    for number, each in enumerate(classes):
        cells += len(each.cells)
        if number == MAX_CLASSES or cells > MAX_ALL_CELLS:
            return classes[:number]
    return classes


def summarise(examples: Examples, files: dict[str, str], sample: int = 2000) -> Summary:
    """How the pack does on its own examples, or on evenly spaced ones where there are many."""
    grammar = load_grammar(Language(files))
    tables = examples.tables[:: -(-len(examples.tables) // sample)]
    counts: Counter[str] = Counter()
    for table in tables:
        fitting = [inflection.name for inflection, _ in grammar.fitting(table.lemma)]
        counts["classes"] += len(fitting)
        counts["reproduced"] += any(_gives(grammar, name, table) for name in fitting)
    return Summary(len(tables), counts["reproduced"], len(grammar.classes), counts["classes"] / len(tables))


def _gives(grammar: Grammar, class_name: str, table: Example) -> bool:
    made = {
        (form.text, frozenset(form.tag.split(";")) | {table.pos}) for form in grammar.table(table.lemma, class_name)
    }
    wanted = {(form, frozenset(tags) | {table.pos}) for tags, forms in table.cells.items() for form in forms}
    return grammar.classes[class_name].pos == table.pos and made == wanted
