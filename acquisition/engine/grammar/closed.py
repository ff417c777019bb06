"""Read closed-classes.yaml: the pronouns, numerals and function words that a pack lists instead of ranking."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from acquisition.engine.grammar.classes import ClassBuilder
from acquisition.engine.grammar.inflection import InflectionClass
from acquisition.engine.grammar.loader import read_names
from acquisition.engine.grammar.model import PARTS_OF_SPEECH, Entry
from acquisition.engine.grammar.notation import Notation, located
from acquisition.engine.grammar.steps import undo_chain
from acquisition.engine.grammar.tables import Layer
from acquisition.engine.language import Language
from acquisition.engine.packfile import Value

CLOSED_FILE = "closed-classes.yaml"
CLOSED_PARTS_OF_SPEECH = ("PRO", "DET", "ART", "NUM", "AUX", "ADP", "CONJ", "COMP", "PART", "INTJ")
SECTIONS = ("letters", "tags", "alternations", "fusion", "options", "classes", "irregular", "uninflected")
RARE_WEIGHT = 0.1


@lru_cache(maxsize=8)
def closed_entries(language: Language) -> tuple[Entry, ...]:
    """`він` with його, йому…, and `без` with the case that it governs. The entries are shared: do not change them.

    `weight` says roughly how likely an entry is beside others that have the same form.
    """
    if CLOSED_FILE not in language.files:
        return ()
    sections = language.parse(CLOSED_FILE).fields(optional=SECTIONS)
    notation = read_names(language, sections)
    uninflected = _uninflected(notation, sections["uninflected"]) if "uninflected" in sections else ()
    return (*uninflected, *_WordBuilder(notation, sections).entries())


class _WordBuilder(ClassBuilder):
    parts_of_speech = (*CLOSED_PARTS_OF_SPEECH, *PARTS_OF_SPEECH)
    listed_weight = 1.0

    def entries(self) -> Iterator[Entry]:
        for inflection in self.build():
            with located(self.places[inflection.family]):
                for stem in self._stems(inflection):
                    self.notation.spend(len(inflection.cells))
                    cells = [[form.text, form.tag] for form in inflection.table(stem)]
                    yield _entry(inflection.lemma(stem), inflection.pos, inflection.features, cells, inflection.weight)

    def _label(self, layers: Sequence[Layer]) -> str:
        return ""

    def _stems(self, inflection: InflectionClass) -> list[str]:
        name, spell = inflection.family, self.notation.patterns.text
        own = self.written[name]
        if name in self.irregular:
            stems = [spell(prefix) for prefix in own["prefixes"].words()] if "prefixes" in own else [""]
        elif "words" in own:
            chains = (inflection.lemma_chain, self._bare_chain(name, self._layers(name)))
            words = [spell(word.lower()) for word in own["words"].words()]
            stems = [stem for word in words for chain in chains for stem in undo_chain(chain, word)]
        else:
            raise self.places[name].error(f"the class {name!r} needs `words`, or `abstract: true`")
        return [stem for stem in dict.fromkeys(stems) if inflection.condition.holds(stem)]


def _uninflected(notation: Notation, section: Value) -> Iterator[Entry]:
    for head, words in section.pairs():
        tag, *flags = head.words() or [""]
        with located(head):
            pos, *features = notation.cell_names(tag)[0]
        if pos not in _WordBuilder.parts_of_speech or flags not in ([], ["rare"]):
            raise head.error("expected a part of speech with its features, such as ADP;GEN, and perhaps `rare`")
        with located(words):
            for word in words.words():
                forms = [notation.patterns.text(form.lower()) for form in word.split("/")]
                if not all(forms):
                    raise words.error(f"{word!r} lacks a word on one side of its /")
                yield _entry(forms[0], pos, features, [[form, pos] for form in forms], RARE_WEIGHT if flags else 1.0)


def _entry(lemma: str, pos: str, features: Sequence[str], cells: list[list[str]], weight: float) -> Entry:
    return {"lemma": lemma, "pos": pos, "class": "", "features": ";".join(features), "cells": cells, "weight": weight}
