"""What every reader shares: checks on words, bad rows, and the gathering of cells into entries."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from acquisition.engine.errors import InputError, LineError, Message
from acquisition.engine.formats.imports.lemmas import split_lemma
from acquisition.engine.formats.imports.tags import clean_tag, pos_of, word_features
from acquisition.engine.tags import tag_key

Entry = dict[str, Any]
MAX_LETTERS = 100
MAX_CELLS = 20_000
KEPT_BAD_ROWS = 200
_MOST_GLOSSES = _MOST_HOMONYMS = 20
LEMMA, FORM, WORD = Message("lemma", "lemma"), Message("form", "form"), Message("word", "word")
_PLAIN = str.maketrans({**dict.fromkeys("’ʼ`‘´′", "'"), **dict.fromkeys("\u00ad\u200b\ufeff")})
_UNSTRESSED = str.maketrans(dict.fromkeys("\u0301\u0300"))
# Where a keyboard has no stress mark, people borrow a Latin vowel: водá.
_BORROWED = str.maketrans({latin: f"{own}\u0301" for latin, own in zip("áéóýí", "аеоуі", strict=True)})
_HAS_BORROWED = re.compile("[а-я][áéóýí]|[áéóýí][а-я]", re.IGNORECASE)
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
    return _unstressed(_written(text, role))


def _unstressed(word: str) -> str:
    return word if word.isalpha() else word.translate(_UNSTRESSED)


def _written(text: str, role: str) -> str:
    if _HAS_BORROWED.search(text):
        text = text.translate(_BORROWED)
    elif text.isalpha() and len(text) <= MAX_LETTERS and "ʼ" not in text:
        return text
    word = " ".join(unicodedata.normalize("NFC", text).translate(_PLAIN).split())
    if not _unstressed(word):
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


@dataclass(slots=True)
class _Word:
    """Its lemma and forms still have their stress marks."""

    lemma: str
    features: str = ""
    cells: dict[tuple[str, str], None] = field(default_factory=dict)
    glosses: tuple[str, ...] = ()

    def agrees_with(self, other: "_Word") -> bool:
        both_stressed = _unstressed(self.lemma) not in (self.lemma, other.lemma)
        same_features = self.features == other.features or not (self.features and other.features)
        return same_features and (self.lemma == other.lemma or not both_stressed)

    def take(self, other: "_Word") -> None:
        self.lemma, self.features = max(self.lemma, other.lemma, key=len), self.features or other.features
        self.cells |= other.cells
        self.glosses += other.glosses


class Gatherer:
    """One entry for each lemma, part of speech and class. Entries and cells keep the order of the file, each once.

    Words that the file tells apart stay apart only if they differ in features or stress: `за́мок` and `замо́к`.
    """

    def __init__(self) -> None:
        self._words: dict[tuple[str, str, str], dict[tuple[str, str, str], _Word]] = {}
        self._spellings: dict[str, str] = {}
        self.numbered: set[str] = set()
        """Lemmas whose last digits are known to be a sense number."""

    def add(
        self,
        lemma: str,
        form: str,
        tag: str,
        pos: str = "",
        class_name: str = "",
        *,
        features: str = "",
        gloss: str = "",
        stressed: str = "",
        homonym: str = "",
    ) -> None:
        if not lemma.isalpha():
            bare, sense, comment = split_lemma(lemma, form, lemma in self.numbered)
            lemma, form, homonym, gloss = bare, bare if form == lemma else form, homonym + sense, gloss or comment
        if marked := stressed and stressed.translate(_BORROWED if _HAS_BORROWED.search(stressed) else {}):
            # Word lists also write an apostrophe after the stressed vowel.
            marked = marked if _unstressed(marked) in (lemma, form) else marked.replace("'", "\u0301")
            lemma, form = (marked if _unstressed(marked) == each else each for each in (lemma, form))
        lemma, form, tag = _written(lemma, LEMMA), _written(form, FORM), tag_of(tag)
        cell = form, self._spellings.setdefault(tag_key(tag), tag)
        homonyms = self._words.setdefault((_unstressed(lemma), pos or pos_of(tag), class_name), {})
        word = homonyms.get((lemma, features, homonym)) or _Word(lemma, features)
        if len(word.cells) >= MAX_CELLS and cell not in word.cells:
            raise BadRow("too_many_cells", "%(lemma)r has more than %(limit)s cells", lemma, f"{MAX_CELLS:,}")
        homonyms[lemma, features, homonym], word.cells[cell] = word, None
        if gloss and gloss not in word.glosses:
            word.glosses = (*word.glosses[:_MOST_GLOSSES], gloss)

    def __iter__(self) -> Iterator[Entry]:
        for (lemma, pos, class_name), homonyms in self._words.items():
            distinct: list[_Word] = []
            for word in homonyms.values():
                word.features = word_features(word.lemma, pos, word.cells, word.features)
                if same := next(filter(word.agrees_with, distinct[:_MOST_HOMONYMS]), None):
                    same.take(word)
                else:
                    distinct.append(word)
            yield from ({"lemma": lemma, "pos": pos, "class": class_name} | _details(word) for word in distinct)


def _details(word: _Word) -> Entry:
    cells = dict.fromkeys((_unstressed(form), tag) for form, tag in word.cells)
    marked = [[form, tag] for form, tag in word.cells if (form, tag) not in cells]
    plain = _unstressed(word.lemma)
    stressed = (
        word.lemma if word.lemma != plain else next((form for form, _ in marked if _unstressed(form) == plain), "")
    )
    extras = {
        "features": word.features,
        "gloss": " ".join("; ".join(dict.fromkeys(word.glosses)).split()),
        "stressed": stressed,
        "stressed_cells": marked,
    }
    return {"cells": [list(cell) for cell in cells]} | {key: value for key, value in extras.items() if value}
