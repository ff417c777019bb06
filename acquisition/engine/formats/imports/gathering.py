"""What every reader shares: checks on words, bad rows, and the gathering of cells into entries."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from acquisition.engine.errors import InputError, LineError, Message
from acquisition.engine.formats.imports.tags import clean_tag, pos_of

Entry = dict[str, Any]
MAX_LETTERS = 100
MAX_CELLS = 20_000
KEPT_BAD_ROWS = 200
LEMMA, FORM, WORD = Message("lemma", "lemma"), Message("form", "form"), Message("word", "word")
_PLAIN = str.maketrans({**dict.fromkeys("’ʼ`‘´′", "'"), **dict.fromkeys("\u0301\u0300\u00ad\u200b\ufeff")})
_LETTER = re.compile(r"[^\W\d_]")
_NEVER_IN_A_WORD = re.compile(r"[|;<>=\"\\]")


class BadRow(InputError):
    """One row is wrong, and the others can still be read."""


@dataclass
class BadRows:
    count: int = 0
    first: list[LineError] = field(default_factory=list)

    def add(self, file: str, line: int, cause: object) -> None:
        self.count += 1
        if len(self.first) < KEPT_BAD_ROWS:
            self.first.append(LineError(file, line, str(cause)))


def word_of(text: str, role: str) -> str:
    """`м’я́ч` gives `м'яч`. Capitals stay, and so do spaces, for forms such as `буду читати`."""
    if text.isalpha() and len(text) <= MAX_LETTERS and "ʼ" not in text:
        return text
    word = " ".join(unicodedata.normalize("NFC", text).translate(_PLAIN).split())
    if not word:
        raise BadRow("word_missing", "the %(role)s is missing", role)
    if len(word) > MAX_LETTERS:
        raise BadRow("word_too_long", "the %(role)s is longer than %(limit)s letters", role, MAX_LETTERS)
    if "\n" in text.strip():
        raise BadRow("line_break", "the %(role)s %(word)r has a line break in it", role, word[:40])
    if not word.isprintable() or not _LETTER.search(word) or _NEVER_IN_A_WORD.search(word):
        raise BadRow("not_a_word", "the %(role)s %(word)r is not a word", role, word[:40])
    return word


def tag_of(text: str) -> str:
    tag = clean_tag(text)
    if tag is None:
        if not text:
            raise BadRow("no_tag", "the tag is missing")
        raise BadRow("bad_tag", "expected a tag such as N;GEN;SG, found %(text)r", text[:40])
    return tag


class Gatherer:
    """One entry for each lemma and part of speech. Entries and cells keep the order of the file, each once."""

    def __init__(self) -> None:
        self._tables: dict[tuple[str, str, str], dict[tuple[str, str], None]] = {}

    def add(self, lemma: str, form: str, tag: str, pos: str = "", class_name: str = "") -> None:
        lemma, cell = word_of(lemma, LEMMA), (word_of(form, FORM), tag_of(tag))
        cells = self._tables.setdefault((lemma, pos or pos_of(cell[1]), class_name), {})
        if len(cells) >= MAX_CELLS and cell not in cells:
            raise BadRow("too_many_cells", "%(lemma)r has more than %(limit)s cells", lemma, f"{MAX_CELLS:,}")
        cells[cell] = None

    def __iter__(self) -> Iterator[Entry]:
        for (lemma, pos, class_name), cells in self._tables.items():
            yield {"lemma": lemma, "pos": pos, "class": class_name, "cells": [list(cell) for cell in cells]}
