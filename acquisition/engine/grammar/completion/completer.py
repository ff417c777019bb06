"""Complete a table from what a pack knows: its example tables, or else its classes."""

import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

from acquisition.engine.grammar import Entry, load_grammar
from acquisition.engine.grammar.completion.analogy import LEMMA, Analogies, Table
from acquisition.engine.grammar.learning.example_file import EXAMPLE_FILE, example_tables, planned_cells
from acquisition.engine.grammar.learning.example_tables import Example, as_in_text
from acquisition.engine.language import Language
from acquisition.engine.letters import find_vowels
from acquisition.engine.tags import AXES, features_of, tag_key

MAX_EXAMPLES = 1500
MAX_CLASSES_TRIED = 60
OTHER_CELL = 0.1
"""How sure a form is, at most, that stands in for a cell which the pack has never seen."""
_UNLIKELY = 0.001

Chances = dict[str, float]


class Guess(NamedTuple):
    form: str
    sure: float
    """Roughly the chance that the form is right."""


class Completer:
    def __init__(self, language: Language, further: Iterable[Example] = (), *, as_written: bool = True) -> None:
        """`further` examples may be partial. Without `as_written`, examples lose the marks that running text lacks."""
        self.grammar = load_grammar(language)
        stored = example_tables(language)
        self.follows_classes = EXAMPLE_FILE not in language.files
        self.examples: dict[str, list[Example]] = defaultdict(list)
        of_words = {(each.pos, feature) for each in stored for feature in each.features}
        of_words |= {(each.pos, feature) for each in self.grammar.classes.values() for feature in each.features}
        further = [each.owning([name for name in each.features if (each.pos, name) in of_words]) for each in further]
        for example in (*stored, *further):
            self.examples[example.pos].append(example if as_written else as_in_text(example, language))
        self._analogies: dict[str, Analogies | None] = {}
        self._own: dict[tuple[str, str], list[Table]] = defaultdict(list)
        for pos, examples in self.examples.items():
            for example in examples:
                self._own[pos, _decomposed(example.lemma)].append(_table_of(example))

    def complete(
        self, lemma: str, pos: str, given: Mapping[str, str], wanted: Sequence[str], features: str = ""
    ) -> dict[str, Guess]:
        """`рука`, `N`, {`N;GEN;SG`: `руки`} and [`N;DAT;SG`] give {`N;DAT;SG`: Guess(`руці`, 0.99)}."""
        if not wanted:
            return {}
        by_class, trust = self._by_class(lemma, pos, given, wanted, features) if self.follows_classes else ({}, 0.0)
        is_settled = trust == 1 and all(by_class.values())
        by_analogy = {} if is_settled else self._by_analogy(lemma, pos, given, wanted, features)
        guesses = {}
        for tag in wanted:
            chances = defaultdict(float, {form: trust * share for form, share in by_class.get(tag, {}).items()})
            room = 1 - trust if chances else 1
            for form, chance in by_analogy.get(tag, {}).items():
                chances[unicodedata.normalize("NFC", form)] += room * chance
            form = max(chances, key=chances.__getitem__, default=lemma)
            guesses[tag] = Guess(form, round(chances[form], 3))
        return guesses

    def _by_class(
        self, lemma: str, pos: str, given: Mapping[str, str], wanted: Sequence[str], features: str
    ) -> tuple[dict[str, Chances], float]:
        """The forms of the classes that agree best with what is given, and how far to trust them: 1 if some agrees."""
        fold, stated = self.grammar.language.fold, features_of(features)
        chances: dict[str, Chances] = {tag: defaultdict(float) for tag in wanted}
        fitting = [(each, share) for each, share in self.grammar.fitting(lemma) if each.pos == pos]
        total, fewest = 0.0, len(given)
        for inflection, share in fitting[:MAX_CLASSES_TRIED]:
            own, table = frozenset(inflection.features), defaultdict(list)
            for form, tag in self.grammar.entry(lemma, inflection.name)["cells"]:
                table[tag_key(tag)].append(form)

            def forms(tag: str, own: frozenset[str] = own, table: Mapping[str, list[str]] = table) -> list[str]:
                return table.get(tag_key(tag)) or table.get(_without(tag, own)) or []

            misses = sum(fold(form) not in map(fold, forms(tag)) for tag, form in given.items())
            clashes = sum(bool(own & axis and stated & axis and not own & stated & axis) for axis in map(set, AXES))
            weight = share * _UNLIKELY ** (3 * misses + 2 * clashes + (not all(map(forms, wanted))))
            total, fewest = total + weight, min(fewest, misses)
            for tag in wanted:
                for form in forms(tag)[:1]:
                    chances[tag][form] += weight
        if not total:
            return {}, 0.0
        shares = {tag: {form: weight / total for form, weight in some.items()} for tag, some in chances.items()}
        return shares, 0.4 * (1 - fewest / (len(given) + 1)) if fewest else 1.0

    def _by_analogy(
        self, lemma: str, pos: str, given: Mapping[str, str], wanted: Sequence[str], features: str
    ) -> dict[str, Chances]:
        analogies = self.analogies(pos)
        if analogies is None:
            return {}
        stated = features_of(features)

        def cell_of(tag: str) -> str:
            return tag_key(tag) if tag_key(tag) in analogies.cells else _without(tag, stated)

        forms = {LEMMA: _decomposed(lemma)} | {cell_of(tag): _decomposed(form) for tag, form in given.items()}
        cells = {tag: cell_of(tag) for tag in wanted}
        own = next((each for each in self._own.get((pos, forms[LEMMA]), ()) if _agrees(each, forms, stated)), Table({}))
        sure = dict(own.forms) | forms
        asked = {
            cell: cell if cell in analogies.cells else analogies.nearest_cell(cell)
            for cell in cells.values()
            if cell not in sure
        }
        chances = analogies.complete(Table(forms | sure, stated), list(dict.fromkeys(asked.values())))
        found = {cell: {form: 1.0} for cell, form in sure.items()}
        for cell, nearest in asked.items():
            factor = 1 if cell == nearest else OTHER_CELL
            found[cell] = {form: factor * chance for form, chance in chances[nearest].items()}
        return {tag: found[cell] for tag, cell in cells.items()}

    def analogies(self, pos: str) -> Analogies | None:
        """Made when a part of speech is first asked for."""
        if pos not in self._analogies:
            examples = self.examples.get(pos, [])
            if len(examples) > MAX_EXAMPLES:
                examples = sorted(examples, key=lambda each: (-len(each.cells), each.lemma[::-1]))
                examples = examples[:: -(-len(examples) // MAX_EXAMPLES)]
            tables = [*map(_table_of, examples), *map(_table_of, self._class_examples(pos))]
            self._analogies[pos] = Analogies(tables, self._vowels) if tables else None
        return self._analogies[pos]

    def _class_examples(self, pos: str) -> Iterable[Example]:
        """The examples of classes that were written by hand."""
        language = self.grammar.language
        stored = {language.fold(as_in_text(each, language).lemma) for each in example_tables(language)}
        for inflection in self.grammar.classes.values():
            if inflection.pos == pos and language.fold(inflection.example) not in stored:
                yield Example.of_entry(self.grammar.entry(inflection.example, inflection.name))

    @cached_property
    def _vowels(self) -> set[str]:
        tables = [each for examples in self.examples.values() for each in examples[:MAX_EXAMPLES]]
        words = [forms[0] for each in tables for forms in list(each.cells.values())[:5]]
        words += [each.example for each in self.grammar.classes.values()]
        return find_vowels(map(_decomposed, words))

    def usual_cells(self, lemma: str, pos: str) -> list[str]:
        """The tags of a table for a new word, in the pack's order."""
        if planned := planned_cells(self.grammar.language).get(pos):
            return [Example(lemma, pos, False).tag(tags) for tags in planned]
        fitting = (each for each, _ in self.grammar.fitting(lemma) if each.pos == pos)
        if self.follows_classes and (inflection := next(fitting, None)):
            return list(dict.fromkeys(form.tag for form in self.grammar.table(lemma, inflection.name)))
        entries: list[Entry] = [each.entry() for each in self.examples.get(pos) or self._class_examples(pos)]
        shapes = [tuple(dict.fromkeys(tag for _, tag in entry["cells"])) for entry in entries[:MAX_EXAMPLES]]
        return list(Counter(shapes).most_common(1)[0][0]) if shapes else []


@lru_cache(maxsize=4)
def completer_for(language: Language) -> Completer:
    """For words as they stand in a lexicon."""
    return Completer(language, as_written=False)


def _decomposed(text: str) -> str:
    return unicodedata.normalize("NFD", text)


def _without(tag: str, features: frozenset[str]) -> str:
    return ";".join(sorted(features_of(tag) - features))


def _table_of(example: Example) -> Table:
    forms = {tag_key(example.tag(tags)): _decomposed(variants[0]) for tags, variants in example.cells.items()}
    return Table({LEMMA: _decomposed(example.lemma)} | forms, frozenset(example.features))


def _agrees(table: Table, forms: Mapping[str, str], features: frozenset[str]) -> bool:
    has_features = not table.features or features <= table.features
    return has_features and all(table.forms.get(cell, form) == form for cell, form in forms.items())
