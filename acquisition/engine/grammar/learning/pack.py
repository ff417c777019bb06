"""From example tables to the files of a pack."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from acquisition.engine.errors import InputError, Message
from acquisition.engine.grammar import Grammar, load_grammar
from acquisition.engine.grammar.learning.alignment import align, find_prefixes
from acquisition.engine.grammar.learning.alphabet import Alphabet, find_alphabet
from acquisition.engine.grammar.learning.conditions import fit_conditions
from acquisition.engine.grammar.learning.example_file import (
    EXAMPLE_FILE,
    MAX_EXAMPLE_BYTES,
    example_tables,
    write_example_file,
)
from acquisition.engine.grammar.learning.example_tables import Example, for_classes
from acquisition.engine.grammar.learning.examples import Examples
from acquisition.engine.grammar.learning.grouping import Alternations, LearntClass, group
from acquisition.engine.grammar.learning.writing import Learnt, scalar, write_grammar
from acquisition.engine.language import Language
from acquisition.engine.letters import find_vowels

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
    outside_classes: dict[str, int]
    """How many forms serve only to complete tables, by cause."""


def learn_pack(
    examples: Examples, code: str, name: str = "", *, alphabet: Alphabet | None = None, alternations: bool = True
) -> dict[str, str]:
    """The files of a pack, by name. From бял/бели and голям/големи it learns one class, with the alternation я>е."""
    kept, text = examples.tables, write_example_file(examples.tables)
    while len(text.encode()) > MAX_EXAMPLE_BYTES:
        kept = kept[::2]
        text = write_example_file(kept)
    if len(kept) < len(examples.tables):
        cause = Message("examples_thinned", "in tables that taught the classes, but are too many for the pack to keep")
        examples.skipped[cause] = sum(len(each.cells) for each in examples.tables) - sum(
            len(each.cells) for each in kept
        )
    files = {
        "language.yaml": language_file(code, name, alphabet or find_alphabet(examples.tables)),
        EXAMPLE_FILE: text,
        "function-words.txt": "# Words that get no entry: prepositions, conjunctions, particles, pronouns.\n",
        "prefixes.txt": "# Prefixes that make new words.\n",
    }
    language = Language(files)
    tables, _ = for_classes(examples.tables, language)
    files["grammar.yaml"] = write_grammar(
        learn_classes(tables, alternations=alternations), language, seal=kept is examples.tables
    )
    load_grammar(Language(files))
    return files


def language_file(code: str, name: str, alphabet: Alphabet) -> str:
    if not _CODE.fullmatch(code):
        raise InputError(
            "language_code",
            "A language code is 2 to 16 small Latin letters, digits or hyphens, not %(code)r.",
            code[:40],
        )
    if not alphabet.letters:
        raise InputError("no_letters", "The words have no letters to make an alphabet from.")
    lines = [
        f"code: {code}",
        f"name: {scalar(' '.join(name.split()) or code)}",
        "# In sorting order. Add any letter that is missing: a word with another letter is not read.",
        f"alphabet: {scalar(' '.join(alphabet.letters))}",
    ]
    if alphabet.other_letters:
        lines.append(f"other_letters: {scalar(' '.join(alphabet.other_letters))}")
    return "\n".join(lines) + "\n"


def learn_classes(
    tables: Sequence[Example], *, alternations: bool = True, with_vowels: bool = True, loose: bool = False
) -> Learnt:
    """The tables are as `for_classes` gives them."""
    prefixes = find_prefixes(tables)
    aligned = [align(table, prefixes, alternations) for table in tables]
    changes = Alternations(aligned)
    classes = _within_limits(group(aligned, changes))
    vowels = find_vowels(
        {form for table in tables for forms in ([table.lemma], *table.cells.values()) for form in forms[:1]}
    )
    vowels = vowels if with_vowels else set()
    if classes:
        fit_conditions(classes, changes, vowels, loose=loose)
    return Learnt(classes, changes, vowels)


def _within_limits(classes: list[LearntClass]) -> list[LearntClass]:
    """The commonest classes, as many as a grammar can hold."""
    cells = 0
    for number, each in enumerate(classes):
        cells += len(each.cells)
        if number == MAX_CLASSES or cells > MAX_ALL_CELLS:
            return classes[:number]
    return classes


def summarise(files: dict[str, str], sample: int = 2000) -> Summary:
    """How a pack does on its own examples, or on evenly spaced ones where there are many."""
    language = Language(files)
    grammar = load_grammar(language)
    tables, outside = for_classes(example_tables(language), language)
    tables = tables[:: len(tables) // (sample + 1) + 1]
    counts: Counter[str] = Counter()
    for table in tables:
        counts["classes"] += len(grammar.fitting(table.lemma))
        counts["reproduced"] += bool(class_that_gives(grammar, table))
    per_lemma = counts["classes"] / max(len(tables), 1)
    return Summary(len(tables), counts["reproduced"], len(grammar.classes), per_lemma, dict(outside))


def class_that_gives(grammar: Grammar, table: Example) -> str:
    """Its name, or nothing. The table is as `for_classes` gives it."""
    wanted = {(form, frozenset(tags) | {table.pos}) for tags, forms in table.cells.items() for form in forms}
    for each, _ in grammar.fitting(table.lemma):
        if each.pos == table.pos and set(table.features) <= set(each.features):
            made = grammar.table(table.lemma, each.name)
            if {(form.text, frozenset(form.tag.split(";")) | {table.pos}) for form in made} == wanted:
                return each.name
    return ""
