"""A compiled grammar: classes that inflect a lemma, and analysis of a form."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import cache, cached_property
from typing import Any, NamedTuple

from acquisition.engine.errors import InputError
from acquisition.engine.grammar.compounds import Part, compound_class, parts_named
from acquisition.engine.grammar.inflection import CellIndex, Form, InflectionClass
from acquisition.engine.grammar.phrases import Phrase, choose_phrase
from acquisition.engine.grammar.steps import Condition, undo_chain
from acquisition.engine.language import Language
from acquisition.engine.letters import capitalised
from acquisition.engine.tags import ANIMACY, ASPECT, GENDER, features_of

Entry = dict[str, Any]
PARTS_OF_SPEECH = ("N", "ADJ", "V", "ADV")
OTHER_CASE_FACTOR = 1e-3
"""How much less likely a name is without a capital, or a common word with one."""
LISTED_ODDS = 10
COMPOUND_READINGS = 3


class Analysis(NamedTuple):
    lemma: str
    class_name: str
    tag: str


class Base(NamedTuple):
    """The verb or adjective behind a participle, gerund or comparative."""

    lemma: str
    class_name: str
    tag: str
    is_form: bool
    """Running text is lemmatised to this base, as Russian `читающий` is to `читать`."""


def entry_key(entry: Mapping[str, Any]) -> str:
    """`рука|N|noun-f-hard`."""
    return f"{entry['lemma']}|{entry['pos']}|{entry.get('class', '')}"


class Grammar:
    def __init__(
        self,
        language: Language,
        classes: Iterable[InflectionClass],
        alternations: Sequence[tuple[str, str]] = (),
        phrases: Sequence[Phrase] = (),
        compounds: Condition | None = None,
    ) -> None:
        self.compounds = compounds
        """What a noun must be like to inflect before a hyphen. None in a language where none does."""
        self.language = language
        self.phrases = tuple(phrases)
        self.classes = {inflection.name: inflection for inflection in classes}
        self.alternations = tuple(alternations)
        """Letters that alternate within a root, each pair once: ("і", "о") for хід and хода."""
        self.letters = language.letters | {"'", "-"}
        self.families: dict[str, list[InflectionClass]] = {}
        for inflection in self.classes.values():
            for name in {inflection.name, inflection.family}:
                self.families.setdefault(name, []).append(inflection)

    def fitting(self, lemma: str) -> list[tuple[InflectionClass, float]]:
        """The classes that fit a lemma, likeliest first, with shares that sum to 1. A capital speaks for a name."""
        folded = self.language.fold(lemma)
        if not self.letters.issuperset(folded):
            return []
        weights = []
        # Hundreds of classes share a few dozen ways to make the lemma, and most of those cannot have made this one.
        is_possible = cache(lambda chain: bool(undo_chain(chain, folded)))
        for inflection in self.classes.values():
            stem = inflection.stem(folded) if is_possible(inflection.lemma_chain) else None
            if stem is not None:
                case = 1 if inflection.proper == lemma[:1].isupper() else OTHER_CASE_FACTOR
                if inflection.is_initials:
                    case *= 1 / OTHER_CASE_FACTOR if lemma.isupper() else OTHER_CASE_FACTOR
                weights.append((inflection, inflection.weight_of(stem) * case))
        weights += [(each, each.weight * share) for each, share in self._compounds(lemma)]
        weights = _listed_first(weights, lemma[:1].isupper())
        total = sum(weight for _, weight in weights) or 1
        return sorted(((inflection, weight / total) for inflection, weight in weights), key=lambda pair: -pair[1])

    def starts_compound(self, part: Part) -> bool:
        return self.compounds is not None and part.inflection.pos == "N" and self.compounds.holds(part.lemma)

    def _compounds(self, lemma: str) -> list[tuple[InflectionClass, float]]:
        """`город-герой` with the likeliest tables of `город`, and their shares."""
        if self.compounds is None or lemma.count("-") != 1:
            return []
        first, second = lemma.split("-")
        nouns = [(Part(self.language.fold(first), each), share) for each, share in self.fitting(first)]
        readings = dict.fromkeys(Part(each.lemma, self.classes[each.class_name]) for each in self.analyse(second))
        seconds = sorted(
            (part for part in readings if part.inflection.pos in ("N", "ADJ") and not part.inflection.proper),
            key=lambda part: -part.weight(),
        )
        found = []
        for noun, share in [each for each in nouns if self.starts_compound(each[0])][:COMPOUND_READINGS]:
            made = (compound_class(noun, part) for part in seconds)
            fitting = next((each for each in made if each and each.family == self.language.fold(lemma)), None)
            found += [(fitting, share)] if fitting and fitting.name not in self.classes else []
        return found

    def class_named(self, name: str) -> InflectionClass | None:
        """A class of the pack, or that of a compound."""
        if name in self.classes or self.compounds is None:
            return self.classes.get(name)
        named = parts_named(name)
        if len(named) != 2 or not all(own in self.classes and self.fits(lemma, own) for lemma, own in named):
            return None
        return compound_class(*(Part(lemma, self.classes[own]) for lemma, own in named))

    def with_classes(self, more: Sequence[InflectionClass]) -> "Grammar":
        classes = [*self.classes.values(), *more]
        return Grammar(self.language, classes, self.alternations, self.phrases, self.compounds) if more else self

    def inflect(self, lemma: str) -> list[Entry]:
        """One entry for each class that fits: `рука` gives рука, руки, руці… first."""
        return [{**self.entry(lemma, each.name), "score": round(share, 6)} for each, share in self.fitting(lemma)]

    def spelt(self, lemma: str, inflection: InflectionClass) -> str:
        """A folded lemma with the capitals of its class: `Івано-Франківськ`, `США`."""
        if inflection.is_initials:
            return lemma.upper()
        return "-".join(capitalised(part, self.letters) for part in lemma.split("-")) if inflection.proper else lemma

    def fits(self, lemma: str, class_name: str) -> bool:
        inflection = self.class_named(class_name)
        return inflection is not None and inflection.stem(self.language.fold(lemma)) is not None

    def _class(self, class_name: str) -> InflectionClass:
        inflection = self.class_named(class_name)
        if inflection is None:
            raise InputError("no_such_class", "The grammar has no class called %(name)r.", class_name)
        return inflection

    def _stem(self, lemma: str, inflection: InflectionClass) -> str:
        stem = inflection.stem(self.language.fold(lemma))
        if stem is None:
            raise InputError("class_does_not_fit", "The class %(name)r does not fit %(lemma)r.", inflection.name, lemma)
        return stem

    def table(self, lemma: str, class_name: str) -> list[Form]:
        """The folded forms, with tags and rare marks."""
        inflection = self._class(class_name)
        return inflection.table(self._stem(lemma, inflection))

    def entry(self, lemma: str, class_name: str, stem: str | None = None) -> Entry:
        """The entry of a lemma in one class. Its forms keep the lemma's spelling: `Київ`, `Києва`; `актёр`, `актёра`.

        A caller that knows the stem can save the search for it.
        """
        inflection, folded = self._class(class_name), self.language.fold(lemma)
        stem = self._stem(lemma, inflection) if stem is None else stem
        head, rows = inflection.inflector.split(stem)
        cells = [[prefix + head + rest, tag] for prefix, rest, tag, _ in rows]
        if lemma != folded:
            cased = {form: with_capitals(self.respelt(form, lemma), lemma) for form, _ in cells} | {folded: lemma}
            cells = [[cased[form], tag] for form, tag in cells]
        return {
            "lemma": lemma,
            "pos": inflection.pos,
            "class": inflection.name,
            "label": inflection.label,
            "example": inflection.example,
            "features": ";".join(inflection.features),
            "cells": cells,
        }

    def respelt(self, form: str, lemma: str) -> str:
        """`актера` after `актёр` is `актёра`: as far as a form runs with its lemma, it has the lemma's letters."""
        same = self.language.same_letters
        if not same:
            return form
        letters = list(form)
        for at, (letter, model) in enumerate(zip(form, lemma, strict=False)):
            if same.get(letter.lower(), letter.lower()) != same.get(model.lower(), model.lower()):
                break
            letters[at] = model.upper() if letter.isupper() else model.lower()
        return "".join(letters)

    def phrase(self, entry: Mapping[str, Any], form: str, tag: str) -> str:
        """`немає {}` for `руки` as `N;GEN;SG`. Empty where the pack has no phrase for the cell."""
        features = features_of(f"{entry['pos']};{entry.get('features') or ''};{tag}")
        name = {"PROPN"} if entry["lemma"][:1].isupper() else set()
        return choose_phrase(self.phrases, features | name, self.language.fold(form))

    @cached_property
    def has_twins(self) -> bool:
        """Whether any class states an animacy or an aspect."""
        return any({*ANIMACY, *ASPECT}.intersection(each.features) for each in self.classes.values())

    def twins(self, entry: Mapping[str, Any]) -> list[Entry]:
        """The same word with another animacy or aspect: `конячка` as a thing gives `конячка` as an animal.

        There is one twin for each other value, with the table that differs least. Both aspects at once come last.
        """
        own, cells = features_of(entry.get("features") or ""), {tuple(cell) for cell in entry["cells"]}
        axis = ASPECT if entry["pos"] == "V" else ANIMACY
        forms, source = {form for form, _ in cells}, self.class_named(entry.get("class", ""))
        is_name = source.proper if source else entry["lemma"][:1].isupper()
        candidates = defaultdict(list)
        for inflection, share in self.fitting(entry["lemma"]):
            value, gender = (frozenset(inflection.features).intersection(each) for each in (axis, GENDER))
            is_alike = inflection.pos == entry["pos"] and inflection.proper == is_name
            if is_alike and value and value != own.intersection(axis) and (gender & own or not gender):
                twin = self.entry(entry["lemma"], inflection.name)
                other_forms = {form for form, _ in twin["cells"]} ^ forms
                other_cells = set(map(tuple, twin["cells"])) ^ cells
                is_kin = source is not None and inflection.family == source.family
                distance = (not is_kin, gender != own.intersection(GENDER), len(other_forms), len(other_cells), -share)
                # A class of another family must not bring another stem or declension with it.
                if is_kin or len(other_forms) <= len(forms) // 2:
                    candidates[value].append((distance, twin))
        values = sorted(candidates, key=lambda value: (len(value), sorted(value)))
        return [min(candidates[value], key=lambda pair: pair[0])[1] for value in values]

    def derived(self, lemma: str, class_name: str) -> list[tuple[str, str]]:
        """The folded lemmas that an entry suggests, with their classes: `читати` gives `читання`."""
        source = self._class(class_name)
        stem = source.stem(self.language.fold(lemma))
        found = []
        for family, variant in source.derived if stem is not None else ():
            word = variant.form(stem or "")
            found += [(word, each.name) for each in self.families[family] if word and each.stem(word) is not None]
        return list(dict.fromkeys(found))

    def analyse(self, form: str) -> list[Analysis]:
        """Every lemma, class and cell that would give a form: `руці` could be the dative of `рука`, or of `руця`."""
        form = self.language.fold(form)
        found = self._forms.look_up(form) if self.letters.issuperset(form) else []
        return [Analysis(lemma, inflection.name, tag) for lemma, inflection, tag in found]

    def bases(self, lemma: str) -> list[Base]:
        """Every word of which a lemma could be a separate cell, likeliest first: `читающий` gives `читать`."""
        lemma = self.language.fold(lemma)
        found = self._separate_lemmas.look_up(lemma) if self.letters.issuperset(lemma) else []
        found.sort(key=lambda each: -each[1].weight_of(each[1].stem(each[0]) or ""))
        return [Base(base, inflection.name, tag, tag in inflection.lemmatised) for base, inflection, tag in found]

    @cached_property
    def _forms(self) -> CellIndex:
        return CellIndex((each, cell) for each in self.classes.values() for cell in each.cells)

    @cached_property
    def _separate_lemmas(self) -> CellIndex:
        return CellIndex((each, cell) for each in self.classes.values() for cell in each.separate)


def _listed_first(weights: list[tuple[InflectionClass, float]], is_name: bool) -> list[tuple[InflectionClass, float]]:
    """A word that the grammar lists outweighs the regular classes of its part of speech: люди, not человеки."""
    totals: dict[tuple[str, bool], float] = defaultdict(float)
    for inflection, weight in weights:
        totals[inflection.pos, inflection.closed] += weight
    return [
        (each, weight * max(1, LISTED_ODDS * totals[each.pos, False] / totals[each.pos, True]))
        if each.closed and each.proper == is_name
        else (each, weight)
        for each, weight in weights
    ]


def with_capitals(form: str, model: str) -> str:
    """`нью-йорка` after `Нью-Йорк` is `Нью-Йорка`."""
    if model.islower():
        return form
    if len(model) > 1 and model.isupper():
        return form.upper()
    if model[1:].islower():
        return (model[0] if model[0] + form[:1] == "İi" else form[:1].upper()) + form[1:]
    if model.count("-") == form.count("-") > 0 and all(form.split("-")) and all(model.split("-")):
        return "-".join(map(with_capitals, form.split("-"), model.split("-")))
    letters = (
        letter.upper() if like.isupper() and (not at or like.lower() == letter) else letter
        for at, (letter, like) in enumerate(zip(form, model, strict=False))
    )
    return "".join(letters) + form[len(model) :]
