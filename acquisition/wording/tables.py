"""Lay an entry's cells out as a schoolbook does, with plain words for the features."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache, reduce
from typing import Any

from django.utils.translation import get_language, pgettext, pgettext_lazy

from acquisition.engine.tags import FORMER_NAMES, SHORT_FORM

CASES = {
    "NOM": pgettext_lazy("grammar", "nominative"),
    "GEN": pgettext_lazy("grammar", "genitive"),
    "DAT": pgettext_lazy("grammar", "dative"),
    "ACC": pgettext_lazy("grammar", "accusative"),
    "INS": pgettext_lazy("grammar", "instrumental"),
    "ESS": pgettext_lazy("grammar", "locative"),
    "LOC": pgettext_lazy("grammar", "locative"),
    "PRT": pgettext_lazy("grammar", "partitive"),
    "VOC": pgettext_lazy("grammar", "vocative"),
}
PERSONS = {
    "1": pgettext_lazy("grammar", "1st person"),
    "2": pgettext_lazy("grammar", "2nd person"),
    "3": pgettext_lazy("grammar", "3rd person"),
}
ROWS = {
    **CASES,
    **PERSONS,
    "ANIM": pgettext_lazy("grammar", "animate"),
    "INAN": pgettext_lazy("grammar", "inanimate"),
    "DEF": pgettext_lazy("grammar", "definite"),
    "INDF": pgettext_lazy("grammar", "indefinite"),
}
GENDERS = {
    "MASC": pgettext_lazy("grammar", "masculine"),
    "FEM": pgettext_lazy("grammar", "feminine"),
    "NEUT": pgettext_lazy("grammar", "neuter"),
}
COLUMNS = {
    **GENDERS,
    "SG": pgettext_lazy("grammar", "singular"),
    "DU": pgettext_lazy("grammar", "dual"),
    "PL": pgettext_lazy("grammar", "plural"),
}
SECTIONS = {
    "NFIN": pgettext_lazy("grammar", "infinitive"),
    "PRS": pgettext_lazy("grammar", "present"),
    "PST": pgettext_lazy("grammar", "past"),
    "FUT": pgettext_lazy("grammar", "future"),
    "IMP": pgettext_lazy("grammar", "imperative"),
    "COND": pgettext_lazy("grammar", "conditional"),
    "V.PTCP": pgettext_lazy("grammar", "participle"),
    "V.CVB": pgettext_lazy("grammar", "adverbial participle"),
    "V.MSDR": pgettext_lazy("grammar", "verbal noun"),
    "ACT": pgettext_lazy("grammar", "active"),
    "PASS": pgettext_lazy("grammar", "passive"),
    "IMPRS": pgettext_lazy("grammar", "impersonal"),
    "PFV": pgettext_lazy("grammar", "perfective"),
    "IPFV": pgettext_lazy("grammar", "imperfective"),
    "PROG": pgettext_lazy("grammar", "continuous"),
    "PRF": pgettext_lazy("grammar", "perfect"),
    "SBJV": pgettext_lazy("grammar", "subjunctive"),
    "NFH": pgettext_lazy("grammar", "renarrative"),
    "CMPR": pgettext_lazy("grammar", "comparative"),
    "SPRL": pgettext_lazy("grammar", "superlative"),
    **dict.fromkeys((SHORT_FORM, *FORMER_NAMES), pgettext_lazy("grammar", "short form")),
    "REFL": pgettext_lazy("grammar", "reflexive"),
    "NEG": pgettext_lazy("grammar", "negative"),
}
PARTS_OF_SPEECH = {
    "N": pgettext_lazy("grammar", "noun"),
    "ADJ": pgettext_lazy("grammar", "adjective"),
    "V": pgettext_lazy("grammar", "verb"),
    "ADV": pgettext_lazy("grammar", "adverb"),
    "PRO": pgettext_lazy("grammar", "pronoun"),
    "DET": pgettext_lazy("grammar", "determiner"),
    "NUM": pgettext_lazy("grammar", "numeral"),
    "AUX": pgettext_lazy("grammar", "auxiliary verb"),
    "ADP": pgettext_lazy("grammar", "preposition"),
    "CONJ": pgettext_lazy("grammar", "coordinating conjunction"),
    "COMP": pgettext_lazy("grammar", "subordinating conjunction"),
    "PART": pgettext_lazy("grammar", "particle"),
    "INTJ": pgettext_lazy("grammar", "interjection"),
}
NAMES: dict[str, Any] = ROWS | COLUMNS | SECTIONS
_UNSAID = {*PARTS_OF_SPEECH, "PROPN", "IND", "POS"}
_PARTICIPLES = ("V.PTCP", "V.CVB")
# Nearest first: English says `past passive participle`.
_PARTICIPLE_KINDS = ("ACT", "PASS", "PRS", "PST", "FUT")

Features = tuple[str, ...]


@dataclass(frozen=True)
class Form:
    text: str
    count: int
    """In the corpus."""


@dataclass(frozen=True)
class Section:
    title: str
    columns: list[str]
    rows: list[tuple[str, list[list[Form]]]]


def in_words(features: Iterable[str]) -> str:
    """`N;GEN;PL`, split, gives `genitive plural`. A feature without a plain word stays as it is."""
    return _in_words(tuple(features), get_language())


@lru_cache(maxsize=4096)
def _in_words(features: Features, interface_language: str) -> str:
    said = [feature for feature in features if feature not in _UNSAID]
    names = [str(NAMES.get(feature, feature)) for feature in said]
    if said and said[0] in _PARTICIPLES:
        qualified = pgettext("a participle with its tense or voice", "%(feature)s %(participle)s")
        for feature in _PARTICIPLE_KINDS:
            if feature in said:
                names[0] = qualified % {"feature": NAMES[feature], "participle": names[0]}
                names.remove(str(NAMES[feature]))
    joined = pgettext("two grammatical features", "%(first)s %(second)s")
    return reduce(lambda first, second: joined % {"first": first, "second": second}, names) if names else ""


@lru_cache(maxsize=4096)
def _place(tag: str) -> tuple[Features, Features, Features]:
    """A cell's section, row and column."""
    features = [feature for feature in tag.split(";") if feature not in _UNSAID]
    column = [feature for feature in COLUMNS if feature in features]
    if "SG" in column and len(column) > 1:
        column.remove("SG")
    section = tuple(feature for feature in features if feature not in ROWS and feature not in COLUMNS)
    return section, tuple(feature for feature in ROWS if feature in features), tuple(column)


def lay_out(cells: Sequence[Sequence[str]], seen: Mapping[str, int], fold: Callable[[str], str]) -> list[Section]:
    grids: dict[Features, dict[Features, dict[Features, list[Form]]]] = {}
    for text, tag in cells:
        section, row, column = _place(tag)
        forms = grids.setdefault(section, {}).setdefault(row, {}).setdefault(column, [])
        if (form := Form(text, seen.get(fold(text), 0))) not in forms:
            forms.append(form)
    sections, language = [], get_language()
    for title, grid in grids.items():
        columns = list(dict.fromkeys(column for row in grid.values() for column in row))
        rows = [(_in_words(name, language), [row.get(each, []) for each in columns]) for name, row in _beside_kin(grid)]
        sections.append(Section(_in_words(title, language), [_in_words(each, language) for each in columns], rows))
    return sections


def _beside_kin(grid: dict[Features, Any]) -> list[tuple[Features, Any]]:
    """In the pack's order, but with `accusative animate` next to `accusative`."""
    heads = list(dict.fromkeys(row[:1] for row in grid))
    return sorted(grid.items(), key=lambda item: heads.index(item[0][:1]))
