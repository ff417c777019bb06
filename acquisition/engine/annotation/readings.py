"""What a form may be: by the lexicon, the pack's closed classes, the unreviewed ranking, or else by a guess."""

from collections.abc import Collection
from functools import lru_cache
from typing import TYPE_CHECKING

from acquisition.engine.annotation.states import OTHER
from acquisition.engine.annotation.word import UNKNOWN
from acquisition.engine.grammar.closed import closed_entries
from acquisition.engine.grammar.model import Base
from acquisition.engine.language import Language
from acquisition.engine.lexicon.lookup import GUESSED, LONGEST_WORD, Lookup, Match, grammar_of

if TYPE_CHECKING:
    from acquisition.engine.annotation.proposals import Proposals

Reading = tuple[str, Match, float]
"""A lemma, what the form is in it, and a weight."""

PACK = "pack"
FUNCTION_WORD = Match(OTHER, (OTHER,), "", "", PACK)
NO_READING = Match(OTHER, (OTHER,), "", "", UNKNOWN)
UNCHANGING = Match("N", ("N",), "", "", GUESSED)
UNCHANGING_NAME = UNCHANGING._replace(tags=("PROPN",))
LEAST_LEFT_OVER = 0.2
"""With more than this chance that no class fits a form, it may also be a word that never changes."""
UNCHANGING_FACTOR = 0.05
"""Such a word fits any context, and most forms that the ranker cannot place do inflect."""
VARIANT_FACTOR = 0.2
"""For the variant of an uninflected word: Czech `se` is seldom the preposition s."""
ENTRY_WEIGHT = 0.5
HOMONYM_SHARE = 0.25
"""Beside an entry, an unreviewed reading is kept only if it has this share and another lemma."""
BESIDE_CLOSED = 0.1
ENTRY_SUPPORT = 100
LEAST_BASE_SUPPORT = 0.3


class Readings:
    """`refused` holds the lemma and class of cards that people have rejected."""

    def __init__(
        self, lookup: Lookup, proposals: "Proposals | None" = None, refused: Collection[tuple[str, str]] = ()
    ) -> None:
        self.language = lookup.language
        self.lookup, self._proposals, self._refused = lookup, proposals, refused
        self.closed = _closed_readings(self.language)
        self._listed = self.closed.keys() | self.language.function_words

    def of(self, folded: str) -> list[Reading]:
        """`стали` gives стать and сталь. There is always at least one."""
        found = self.lookup.matches(folded)
        if len(found) == 1 and not self._proposals and folded not in self._listed:
            return [(*found[0], ENTRY_WEIGHT)]
        entries = [(lemma, match, ENTRY_WEIGHT) for lemma, match in found]
        proposed = self._unrefused(self._proposals.readings(folded)) if self._proposals else []
        if folded in self._listed:
            return self._of_listed(folded, entries, proposed)
        if entries:
            return self._with_homonyms(entries, proposed) if proposed else entries
        if proposed and (left := 1 - sum(share for _, _, share in proposed)) > LEAST_LEFT_OVER:
            proposed.append((folded, UNCHANGING, UNCHANGING_FACTOR * left))
        return proposed or self.guesses(folded) or [(folded, NO_READING, 1.0)]

    def guesses(self, folded: str) -> list[Reading]:
        return self._unrefused(list(self.lookup.guesses(folded))) if len(folded) <= LONGEST_WORD else []

    def name_weight(self, reading: Reading) -> float:
        """That a capitalised form is a name which never changes, beside its likeliest reading.

        `Кабінету` is hardly one, where the corpora have other forms of кабінет.
        """
        forms = self._proposals.support.get(reading[0], 0) if self._proposals else 0
        return 1 / max(forms, 1) ** 2

    def may_have_base(self, match: Match) -> bool:
        if match.pos not in ("ADJ", "ADV") or match.provenance == PACK:
            return False
        classes = _classes_with_bases(self.language)
        return match.class_name in classes if match.class_name else bool(classes)

    def base_of(self, lemma: str) -> Base | None:
        """The verb under which dictionaries of the language put a participle or gerund: `читающий` gives читать.

        The grammar would also make `странный` from странить, so some such verb must be known, or the ending be sure.
        """
        is_known, base = self._likeliest_base(lemma, is_form=True)
        return base if base and (is_known or "PASS" not in base.tag) else None

    def made_from(self, lemma: str) -> str:
        """The known word behind a participle or comparative that is a lemma of its own: `новіший` gives новий."""
        is_known, base = self._likeliest_base(lemma, is_form=False)
        return base.lemma if base and is_known else ""

    def _likeliest_base(self, lemma: str, is_form: bool) -> tuple[bool, Base | None]:
        bases = [base for base in grammar_of(self.language).bases(lemma) if base.is_form == is_form]
        if not bases:
            return False, None
        support, _, base = max((self._support(each.lemma), -place, each) for place, each in enumerate(bases))
        return support >= LEAST_BASE_SUPPORT, base

    def _support(self, lemma: str) -> float:
        is_entry = any(each == lemma for each, _ in self.lookup.matches(lemma))
        return ENTRY_SUPPORT * is_entry + (self._proposals.likelihood(lemma) if self._proposals else 0)

    def _unrefused(self, readings: list[Reading]) -> list[Reading]:
        refused = self._refused
        return [each for each in readings if (each[0], each[1].class_name) not in refused] if refused else readings

    def _of_listed(self, folded: str, entries: list[Reading], proposed: list[Reading]) -> list[Reading]:
        """The lexicon's copy of a closed word wins, as it may have been edited, but takes its weight from the pack."""
        closed = self.closed.get(folded, [])
        weights = {(lemma, match.pos): weight for lemma, match, weight in closed}
        held = {(lemma, match.pos) for lemma, match, _ in entries}
        found = [each for each in closed if (each[0], each[1].pos) not in held]
        found += [(lemma, match, weights.get((lemma, match.pos), BESIDE_CLOSED)) for lemma, match, _ in entries]
        if folded not in self.language.function_words:
            lemmas = {lemma for lemma, _, _ in found}
            found += [(lemma, match, BESIDE_CLOSED * share) for lemma, match, share in proposed if lemma not in lemmas]
        return found or [(folded, FUNCTION_WORD, 1.0)]

    def _with_homonyms(self, entries: list[Reading], proposed: list[Reading]) -> list[Reading]:
        shares: dict[tuple[str, str], float] = {}
        for lemma, match, share in proposed:
            shares[lemma, match.pos] = shares.get((lemma, match.pos), 0) + share
        held = {(lemma, match.pos) for lemma, match, _ in entries}
        others = [each for each in proposed if each[2] >= HOMONYM_SHARE and (each[0], each[1].pos) not in held]
        found = [(lemma, match, weight + shares.get((lemma, match.pos), 0)) for lemma, match, weight in entries]
        return found + [(lemma, match, share / 2) for lemma, match, share in others]


@lru_cache(maxsize=8)
def _closed_readings(language: Language) -> dict[str, list[Reading]]:
    found: dict[str, list[Reading]] = {}
    for entry in closed_entries(language):
        tags: dict[str, list[str]] = {}
        for form, tag in entry["cells"]:
            tags.setdefault(language.fold(form), []).append(tag)
        for form, its_tags in tags.items():
            match = Match(entry["pos"], tuple(its_tags), entry["features"], entry["class"], PACK)
            is_variant = its_tags == [match.pos] and form != language.fold(entry["lemma"])
            found.setdefault(form, []).append((entry["lemma"], match, entry["weight"] * VARIANT_FACTOR**is_variant))
    return found


@lru_cache(maxsize=8)
def _classes_with_bases(language: Language) -> set[str]:
    """Those that decline a participle or gerund which is lemmatised to its verb."""
    grammar, families = grammar_of(language), set[str]()
    for each in grammar.classes.values():
        variants = {id(cell.variant) for cell in each.separate if cell.tag in each.lemmatised}
        families.update(family for family, variant in each.derived if id(variant) in variants)
    return {each.name for family in families for each in grammar.families[family]}
