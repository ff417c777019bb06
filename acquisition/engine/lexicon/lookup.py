"""Analyse a form or inflect a lemma: from the lexicon's entries, or else by a guess from the grammar."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from typing import NamedTuple

from acquisition.engine.formats.exports.records import Entry
from acquisition.engine.grammar import load_grammar
from acquisition.engine.grammar.model import OTHER_CASE_FACTOR, Grammar, with_capitals
from acquisition.engine.language import Language

GUESSED = "guessed"
GUESSES = 5
LONGEST_WORD = 200
# A reading is this many times likelier for each letter that it explains as an ending and not as part of the stem.
LETTER_ODDS = 8
_new = object.__new__


class Match(NamedTuple):
    """What a form is in one entry. Entries that inflect alike share these."""

    pos: str
    tags: tuple[str, ...]
    features: str
    class_name: str
    provenance: str


Found = tuple[str, Match]
"""With the entry's lemma."""


@dataclass(frozen=True)
class Analysis:
    lemma: str
    pos: str
    tag: str
    features: str
    """Of the whole word: `INAN;FEM`."""
    class_name: str
    provenance: str
    guess: bool


@dataclass(frozen=True)
class Table:
    lemma: str
    pos: str
    cells: tuple[tuple[str, str], ...]
    """A form and its tag for each cell."""
    features: str
    class_name: str
    provenance: str
    guess: bool

    def forms(self, features: str = "") -> list[str]:
        """The forms whose tags have all these features, in any order: `GEN;PL` gives рук."""
        wanted = set(filter(None, features.split(";")))
        return list(dict.fromkeys(form for form, tag in self.cells if wanted <= set(tag.split(";"))))


def grammar_of(language: Language) -> Grammar:
    """One with no classes if the pack has none."""
    return load_grammar(language) if "grammar.yaml" in language.files else Grammar(language, ())


def word_features(language: Language) -> dict[str, str]:
    """By class."""
    return {name: ";".join(each.features) for name, each in grammar_of(language).classes.items()}


class Lookup(ABC):
    """Letter case, the kind of apostrophe and stress marks make no difference to what is found."""

    def __init__(self, language: Language, forms_to_remember: int = 0) -> None:
        self.language = language
        self._remembered: dict[str, list[Analysis]] = {}
        self._room = forms_to_remember
        self.letters = language.letters | {"'", "-"}

    @abstractmethod
    def entries_with(self, folded: str) -> Iterable[Entry]:
        """At least those entries whose lemma or one of whose forms folds to this."""

    def matches(self, folded: str) -> list[Found]:
        """The lemma of each entry that has this form, and what the form is in it."""
        fold, found = cache(self.language.fold), []
        for entry in self.entries_with(folded):
            tags = [tag for text, tag in entry.cells if fold(text) == folded]
            # An imported table may lack the cell of its own lemma.
            if tags := tags or ([entry.pos] if fold(entry.lemma) == folded else []):
                match = Match(entry.pos, tuple(tags), entry.features, entry.class_name, entry.provenance)
                found.append((entry.lemma, match))
        return found

    def guesses(self, folded: str) -> Sequence[tuple[str, Match, float]]:
        """What a form might be, whatever the entries say: likeliest first, with shares. Names have a capital."""
        tags: dict[tuple[str, str], list[str]] = {}
        for lemma, class_name, tag in self._grammar.analyse(folded):
            tags.setdefault((lemma, class_name), []).append(tag)
        found = []
        for (lemma, class_name), its_tags in tags.items():
            inflection = self._grammar.classes[class_name]
            stem = inflection.stem(lemma) or ""
            match = Match(inflection.pos, tuple(its_tags), ";".join(inflection.features), class_name, GUESSED)
            odds = inflection.weight_of(stem) * LETTER_ODDS ** (len(folded) - len(stem))
            found.append((lemma.capitalize() if inflection.proper else lemma, match, odds))
        total = sum(odds for _, _, odds in found) or 1
        return [(lemma, match, odds / total) for lemma, match, odds in sorted(found, key=lambda each: -each[2])]

    def analyse(self, form: str, guesses: int = GUESSES) -> list[Analysis]:
        """`руці` gives рука twice, as dative and as locative. Only an unknown form gets guesses, likeliest first."""
        if form in self._remembered and guesses == GUESSES:
            return self._remembered[form].copy()
        # Most words need no more folding than this, and only a folded form can be found.
        matches = self.matches(folded := form.lower())
        if len(matches) != 1:
            matches = self._other_matches(form, folded, matches, guesses)
        found = []
        for lemma, match in matches:
            for fields in _fields_of(match):
                # A frozen dataclass sets its fields one by one, which would take longer than the look-up.
                own = (analysis := _new(Analysis)).__dict__
                own.update(fields)
                own["lemma"] = lemma
                found.append(analysis)
        # The first words that are asked for are mostly the common ones, which make up most of any text.
        if self._room > 0 and guesses == GUESSES and len(form) <= LONGEST_WORD:
            self._remembered[form] = found.copy()
            self._room -= 1
        return found

    def _other_matches(self, form: str, tried: str, matches: list[Found], guesses: int) -> list[Found]:
        if not matches:
            form = form if form.isalpha() and "ʼ" not in form else _tidy(form)
            folded = self.language.fold(form)
            matches = self.matches(folded) if folded != tried else []
            if not matches and "\u0301" in form:
                return self._other_matches(form.replace("\u0301", ""), "", [], guesses)
            if not matches:
                return self._likeliest_guesses(form, folded, guesses) if self._may_guess(folded, guesses) else []
        # `Віра` finds the name before the common noun, and `віра` the other way round.
        return sorted(matches, key=_is_name, reverse=form[:1].isupper())

    def inflect(self, lemma: str, guesses: int = GUESSES) -> list[Table]:
        """A table for each homonym. Only an unknown lemma gets guesses, likeliest first."""
        lemma = _tidy(lemma)
        folded = self.language.fold(lemma)
        known = [entry for entry in self.entries_with(folded) if self.language.fold(entry.lemma) == folded]
        if not known and "\u0301" in lemma:
            return self.inflect(lemma.replace("\u0301", ""), guesses)
        if known or not self._may_guess(folded, guesses):
            return list(map(_table, sorted(known, key=lambda entry: entry.lemma[:1].isupper() != lemma[:1].isupper())))
        return [_table(self._guess(lemma, each.name)) for each, _ in self._grammar.fitting(lemma)[:guesses]]

    @cached_property
    def _grammar(self) -> Grammar:
        return grammar_of(self.language)

    def _may_guess(self, folded: str, guesses: int) -> bool:
        return guesses > 0 and 0 < len(folded) <= LONGEST_WORD and folded not in self.language.function_words

    def _guess(self, lemma: str, class_name: str) -> Entry:
        made = self._grammar.entry(lemma, class_name)
        return Entry(lemma, made["pos"], made["cells"], class_name, made["label"], made["features"], GUESSED)

    def _likeliest_guesses(self, form: str, folded: str, most: int) -> list[Found]:
        """Of at most this many lemmas, each in its likeliest class."""
        guesses = self.guesses(folded)
        if not form[0].isupper():
            guesses = sorted(guesses, key=lambda each: -each[2] * (OTHER_CASE_FACTOR if each[0][0].isupper() else 1))
        likeliest: dict[tuple[str, str], Found] = {}
        for lemma, match, _ in guesses:
            if (key := (lemma.lower(), match.pos)) not in likeliest:
                is_name = lemma != key[0]
                likeliest[key] = (with_capitals(key[0], form[0].upper() + form[1:]) if is_name else lemma, match)
                if len(likeliest) == most:
                    break
        return list(likeliest.values())


@lru_cache(maxsize=1 << 15)
def _fields_of(match: Match) -> list[dict[str, object]]:
    shared = (match.features, match.class_name, match.provenance, match.provenance == GUESSED)
    return [dict(zip(Analysis.__match_args__, ("", match.pos, tag, *shared), strict=True)) for tag in match.tags]


def _is_name(found: Found) -> bool:
    return found[0][:1].isupper()


def _tidy(word: str) -> str:
    return " ".join(word.split()).replace("’", "'").replace("ʼ", "'")[: LONGEST_WORD + 1]


def _table(entry: Entry) -> Table:
    cells, is_guess = tuple((form, tag) for form, tag in entry.cells), entry.provenance == GUESSED
    return Table(entry.lemma, entry.pos, cells, entry.features, entry.class_name, entry.provenance, is_guess)
