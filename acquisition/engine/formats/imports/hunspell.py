"""A Hunspell dictionary as known words: each with the forms that its affix flags give it. Compounds are not made."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from acquisition.engine.errors import InputError
from acquisition.engine.formats.imports.affix_file import Affix, AffixFile, Flags
from acquisition.engine.formats.imports.gathering import FORM, MAX_CELLS, WORD, BadRow, BadRows, Entry, word_of
from acquisition.engine.formats.imports.tags import UNKNOWN_POS, pos_of

MAX_FORMS = 40_000_000
MAX_TRIALS = 200_000_000
_WORD_LINE = re.compile(r"((?:\\/|[^/\t])+?)(?:/(\S*))?(?:(?:\t| +(?=\w\w:)).*| *)")
_POS_FIELD = re.compile(r"\spo:(\w+)")


class Stem(NamedTuple):
    line: int
    flags: Flags


def read_hunspell(text: str, name: str, rules: AffixFile, bad: BadRows) -> Iterator[Entry]:
    """`žena/Z` gives the entry žena with ženy, ženě, ženu… Entries are made one by one: there are millions of forms."""
    stems, forbidden = _read_words(text, name, rules, bad)
    expander, total = _Expander(rules, name), 0
    for (word, pos), readings in stems.items():
        forms: dict[str, None] = {}
        try:
            for stem in readings:
                for form in expander.forms(word, stem.flags):
                    forms[form] = None
                    if len(forms) > MAX_CELLS:
                        raise BadRow("word_forms", "%(word)r has more than %(limit)s forms", word, f"{MAX_CELLS:,}")
            cells = [[form, pos] for form in dict.fromkeys(word_of(form, FORM) for form in forms)]
        except BadRow as cause:
            bad.add(name, readings[0].line, cause)
            cells = []
        if (total := total + len(forms)) > MAX_FORMS:
            raise InputError("too_many_forms", "%(name)s gives more than %(limit)s forms.", name, f"{MAX_FORMS:,}")
        if cells := [cell for cell in cells if cell[0] not in forbidden]:
            yield {"lemma": word_of(word, WORD), "pos": pos, "class": "", "cells": cells}


def _read_words(
    text: str, name: str, rules: AffixFile, bad: BadRows
) -> tuple[dict[tuple[str, str], list[Stem]], set[str]]:
    stems, forbidden = defaultdict(list), set()
    flags_of = lru_cache(maxsize=1 << 14)(rules.flags)
    for number, line in enumerate(re.split("\r\n?|\n", unicodedata.normalize("NFC", text)), 1):
        # Hunspell takes a line that starts with a tab for a comment.
        if line.startswith("\t") or not (line := line.strip()) or line.startswith(("#", "/")):
            continue
        parts = _WORD_LINE.fullmatch(line[:1000])
        try:
            if parts is None:
                raise BadRow("dic_line", "expected a word, then perhaps /flags, found %(row)r", line[:40])
            word, flags = parts[1].replace("\\/", "/"), flags_of(parts[2] or "")
            if not any(map(str.isalpha, word)):
                continue  # The count on the first line, and the numbers that a speller must know.
            clean = word_of(word, WORD)
        except BadRow as cause:
            bad.add(name, number, cause)
            continue
        if rules.special.get("FORBIDDENWORD") in flags:
            forbidden.add(clean)
        elif rules.special.get("ONLYINCOMPOUND") not in flags:
            field = _POS_FIELD.search(line)
            stems[word, pos_of(field[1]) if field else UNKNOWN_POS].append(Stem(number, flags))
    return stems, forbidden


class _Expander:
    """A form has at most one prefix and two suffixes, as in Hunspell."""

    def __init__(self, rules: AffixFile, name: str) -> None:
        self._rules, self._name, self._trials = rules, name, 0
        self._needs, self._circumfix = rules.special.get("NEEDAFFIX"), rules.special.get("CIRCUMFIX")
        self._no_word = {rules.special.get("ONLYINCOMPOUND"), rules.special.get("FORBIDDENWORD")}
        self._tables = {False: rules.suffixes, True: rules.prefixes}
        self._reach = {
            (is_prefix, flag): max(max(len(affix.condition), len(affix.strip), 1) for affix in affixes)
            for is_prefix, table in self._tables.items()
            for flag, affixes in table.items()
        }
        self._fitting = lru_cache(maxsize=1 << 16)(self._find_fitting)
        self._possible = lru_cache(maxsize=1 << 14)(self._find_possible)
        self._used = lru_cache(maxsize=1 << 14)(self._find_used)

    def forms(self, word: str, flags: Flags) -> Iterator[str]:
        if self._needs not in flags:
            yield word
        licensing = []
        for form, prefix in self._affixed(word, flags, True):
            if self._needs not in prefix.flags and self._circumfix not in prefix.flags:
                yield form
            if prefix.combines and prefix.flags:
                licensing.append(prefix)
        for form, suffix, more in self._suffixed(word, flags):
            is_circumfix = self._circumfix in more
            if self._needs not in suffix.flags and not is_circumfix:
                yield form
            if suffix.combines:
                for longer, prefix in self._affixed(form, flags | more if more else flags, True):
                    if prefix.combines and is_circumfix == (self._circumfix in prefix.flags):
                        yield longer
        for prefix in licensing:
            for form, suffix, more in self._suffixed(word, prefix.flags):
                if suffix.combines and (self._circumfix in more) == (self._circumfix in prefix.flags):
                    yield prefix.add[::-1] + form[len(prefix.strip) :]

    def _suffixed(self, word: str, flags: Flags) -> Iterator[tuple[str, Affix, Flags]]:
        """Each form, its last suffix, and the flags that its suffixes bring."""
        for form, first in self._affixed(word, flags, False):
            yield form, first, first.flags
            if first.flags:
                for longer, second in self._affixed(form, first.flags, False):
                    last = second if first.combines else replace(second, combines=False)
                    yield longer, last, first.flags | second.flags

    def _affixed(self, word: str, flags: Flags, is_prefix: bool) -> Iterator[tuple[str, Affix]]:
        for flag, reach in self._used(flags, is_prefix):
            text = word[::-1] if is_prefix else word
            affixes = self._fitting(is_prefix, flag, text[-reach:])
            self._spend(len(affixes) + 1)
            for affix in affixes:
                kept = len(text) - len(affix.strip)
                if kept or (self._rules.full_strip and affix.add):
                    form = text[:kept] + affix.add
                    yield form[::-1] if is_prefix else form, affix

    def _find_used(self, flags: Flags, is_prefix: bool) -> list[tuple[str, int]]:
        return [(flag, self._reach[is_prefix, flag]) for flag in sorted(flags) if (is_prefix, flag) in self._reach]

    def _find_fitting(self, is_prefix: bool, flag: str, edge: str) -> list[Affix]:
        affixes = self._possible(is_prefix, flag, edge[-1])
        self._spend(len(affixes))
        return [affix for affix in affixes if affix.fits(edge)]

    def _find_possible(self, is_prefix: bool, flag: str, letter: str) -> list[Affix]:
        affixes = self._tables[is_prefix][flag]
        self._spend(len(affixes))
        return [
            affix
            for affix in affixes
            if (letter in affix.condition[0][1]) == affix.condition[0][0] and self._no_word.isdisjoint(affix.flags)
        ]

    def _spend(self, trials: int) -> None:
        self._trials += trials
        if self._trials > MAX_TRIALS:
            raise InputError(
                "affixes_explode", "The affix rules of %(name)s combine in too many ways to be written out.", self._name
            )
