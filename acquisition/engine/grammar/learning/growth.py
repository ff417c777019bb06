"""A learnt grammar grows with the tables that people accept. The pack itself stays as it is."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from acquisition.engine.errors import InputError
from acquisition.engine.grammar import Entry, load_grammar
from acquisition.engine.grammar.learning.corrections import add_class
from acquisition.engine.grammar.learning.example_file import EXAMPLE_FILE, example_tables
from acquisition.engine.grammar.learning.example_tables import Example, Tags, for_classes
from acquisition.engine.grammar.learning.grouping import LearntClass
from acquisition.engine.grammar.learning.pack import MAX_CLASSES, class_that_gives, learn_classes
from acquisition.engine.grammar.learning.sheets import unimorph_tags
from acquisition.engine.grammar.learning.writing import class_lines, is_as_learnt, write_grammar
from acquisition.engine.grammar.loader import GRAMMAR_FILE
from acquisition.engine.grammar.notation import MAX_VARIANTS
from acquisition.engine.language import Language

MAX_TABLES = 4000
"""With more than this to learn from, the grammar is only added to, which is quicker."""


def grows(language: Language) -> bool:
    return EXAMPLE_FILE in language.files


def grown(language: Language, accepted: Iterable[Entry]) -> Language:
    """The pack with a grammar that also gives these entries: once `dziecko` is corrected, `jabłko` has its class.

    A grammar that nobody has edited is learnt anew. One that was edited keeps every line, and gains classes.
    """
    if not grows(language):
        return language
    try:
        larger = Language(language.files | {GRAMMAR_FILE: relearnt(language, accepted, for_run=True)})
        load_grammar(larger)
    except InputError:
        return language  # It has reached the limits of a grammar, or its `classes` cannot take a line more.
    return larger


def relearnt(language: Language, accepted: Iterable[Entry], *, for_run: bool = False) -> str:
    """The text of grammar.yaml. A run's has looser conditions, since its corpus chooses among the classes."""
    text, (examples, _) = language.files[GRAMMAR_FILE], for_classes(example_tables(language), language)
    tables, _ = for_classes(filter(_is_plain, map(Example.of_entry, accepted)), language)
    tables = _like_the_examples(tables, examples)
    if not tables:
        return text
    if is_as_learnt(text) and len(examples) + len(tables) <= MAX_TABLES:
        learnt = learn_classes(_each_once([*examples, *tables]), loose=for_run)
        return write_grammar(learnt._replace(classes=_split(learnt.classes)) if for_run else learnt, language)
    return _with_more_classes(language, tables, len(examples))


def _split(classes: Sequence[LearntClass]) -> list[LearntClass]:
    """Each class as two: for stems that end in the same two letters as one of its examples, and for the untried rest.

    Most wrong tables are of the second kind, as `skarb` declined like `uśmiech`.
    """
    split = []
    for each in classes:
        stems = [each.stem(member.lemma) for member in each.members]
        tried = sorted({stem[-2:] if len(stem) > 1 else f"^{stem}" for stem in stems})
        if each.closed or len(classes) > MAX_CLASSES // 2 or (each.tails and min(map(len, each.tails)) > 1):
            split.append(each)
            continue
        # A class must fit its example, so that one ending stays open to both, and is all but closed by its weight.
        own = stems[0][-2:] if len(stems[0]) > 1 else f"^{stems[0]}"
        factors = each.factors | {f"({own})": 0.001}
        rest = replace(each, is_untried=True, barred=[tail for tail in tried if tail != own], factors=factors)
        split += [replace(each, tails=tried), rest]
    return split


def _is_plain(table: Example) -> bool:
    """Whether a grammar can say it. People may type any tag into an entry."""
    tags = {*table.features, *(tag for tags in table.cells for tag in tags)}
    return all(unimorph_tags(tag) == (tag,) for tag in tags) and all(
        len(forms) <= MAX_VARIANTS for forms in table.cells.values()
    )


def _like_the_examples(tables: Sequence[Example], examples: Sequence[Example]) -> list[Example]:
    """With tags spelt and ordered as the examples have them, so that equal tables are one class."""
    places: dict[tuple[str, frozenset[str]], tuple[int, Tags]] = {}
    for table in (*sorted(examples, key=lambda each: -len(each.cells)), *tables):
        for tags in table.cells:
            places.setdefault((table.pos, frozenset(tags)), (len(places), tags))
    result = []
    for table in tables:
        placed = sorted((places[table.pos, frozenset(tags)], forms) for tags, forms in table.cells.items())
        result.append(replace(table, cells={tags: forms for (_, tags), forms in placed}))
    return result


def _each_once(tables: Iterable[Example]) -> list[Example]:
    """The later table of a word takes the place of the earlier."""
    return list({(each.lemma, each.pos, each.proper, frozenset(each.features)): each for each in tables}.values())


def _with_more_classes(language: Language, tables: Sequence[Example], examples: int) -> str:
    grammar, text = load_grammar(language), language.files[GRAMMAR_FILE]
    new = [table for table in _each_once(tables) if not class_that_gives(grammar, table)][-MAX_TABLES:]
    if not new:
        return text
    # Without alternations and vowels, the classes need none of the grammar's names, which a lead may have changed.
    classes = learn_classes(new, alternations=False, with_vowels=False, loose=True).classes
    for each in classes:
        each.weight = max(float(f"{each.weight * len(new) / (examples + len(tables)):.2g}"), 0.01)
    taken = language.parse(GRAMMAR_FILE).mapping()["classes"].mapping() if grammar.classes else {}
    return add_class(text, "\n".join(line.removeprefix("  ") for line in class_lines(classes, language, taken) if line))
