"""Read grammar.yaml. docs/languages.md describes the format."""

from functools import lru_cache
from itertools import combinations

from acquisition.engine.grammar.classes import ClassBuilder
from acquisition.engine.grammar.inflection import InflectionClass
from acquisition.engine.grammar.model import Grammar
from acquisition.engine.grammar.notation import MAX_VARIANTS, Notation, located
from acquisition.engine.grammar.phrases import read_phrases
from acquisition.engine.grammar.steps import Condition, Rewrite
from acquisition.engine.grammar.tables import Layer
from acquisition.engine.language import Language
from acquisition.engine.packfile import Value

GRAMMAR_FILE = "grammar.yaml"
SECTIONS = (
    *("letters", "tags", "alternations", "fusion", "root_alternations"),
    *("options", "classes", "irregular", "compounds", "phrases"),
)


@lru_cache(maxsize=8)
def load_grammar(language: Language) -> Grammar:
    """The grammar of a pack. A mistake in it raises LineError with the file, line and cause."""
    sections = language.parse(GRAMMAR_FILE).fields(optional=SECTIONS)
    notation = read_names(language, sections)
    builder = ClassBuilder(notation, sections)
    classes: dict[str, InflectionClass] = {}
    for inflection in builder.build():
        if classes.setdefault(inflection.name, inflection) is not inflection:
            raise builder.places[inflection.family].error(f"two classes are called {inflection.name!r}")
    roots = _root_alternations(notation, sections["root_alternations"]) if "root_alternations" in sections else []
    phrases = read_phrases(notation, sections["phrases"]) if "phrases" in sections else []
    compounds = _first_parts(notation, sections["compounds"]) if "compounds" in sections else None
    grammar = Grammar(language, classes.values(), roots, phrases, compounds)
    for layer in (*builder.written.values(), *builder.options.values()):
        for place, family in _families_named(layer):
            if family not in grammar.families:
                raise place.error(f"no class with an example is called {family!r}")
    return grammar


def _first_parts(notation: Notation, value: Value) -> Condition:
    with located(value):
        return Condition() if value.words() == ["any"] else notation.condition(value.words())


def _families_named(layer: Layer) -> list[tuple[Value, str]]:
    derived, separate = (
        layer[key].pairs() if key in layer and not layer[key].is_text else [] for key in ("derived", "separate")
    )
    named = [(family, family.text()) for family, _ in derived]
    return named + [(value, family) for _, value in separate for family in value.words() if family != "none"]


def read_names(language: Language, sections: dict[str, Value]) -> Notation:
    def lines(section: str) -> list[tuple[Value, Value]]:
        return sections[section].pairs() if section in sections else []

    notation = Notation(language)
    known = [prefix for prefix in language.prefixes if notation.patterns.alphabet.issuperset(prefix)]
    notation.patterns.define("prefix", [prefix for prefix in known if len(prefix) < 20])
    for name, members in lines("letters"):
        with located(members):
            notation.patterns.define(name.text(), [f"({'|'.join(members.words())})"])
            notation.spend(len(notation.patterns.classes[name.text()]))
    for name, members in lines("tags"):
        with located(members):
            cells = [cell for word in members.words() for cell in notation.cell_names(word)]
        if not cells:
            raise members.error("a list of tags cannot be empty")
        notation.tag_lists[name.text()] = [";".join(cell) for cell in cells]
    for name, rules in lines("alternations"):
        with located(rules):
            notation.alternations[name.text()] = Rewrite(notation.rules(rules.words()), is_alternation=True)
    if "fusion" in sections:
        fusion = sections["fusion"]
        for title, rules in ({"all": fusion} if fusion.is_text or fusion.is_list else fusion.mapping()).items():
            with located(rules):
                notation.fusions[title] = notation.rules(rules.words(), fusion=True)
    return notation


def _root_alternations(notation: Notation, value: Value) -> list[tuple[str, str]]:
    pairs: list[tuple[str, str]] = []
    with located(value):
        for group in value.words():
            if not 1 <= group.count("/") < MAX_VARIANTS:
                raise value.error(f"a root alternation looks like і/о or г/ж/з, not {group!r}")
            pairs += combinations(map(notation.patterns.text, group.split("/")), 2)
    return list(dict.fromkeys(pairs))
