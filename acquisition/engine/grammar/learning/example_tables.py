"""An example table as its author wrote it, and as running text or a grammar would spell it."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

from acquisition.engine.errors import Message
from acquisition.engine.grammar.model import PARTS_OF_SPEECH, Entry
from acquisition.engine.grammar.notation import MAX_CELLS
from acquisition.engine.language import Language
from acquisition.engine.letters import MARKS, without_other_marks
from acquisition.engine.tags import ANIMACY, ASPECT, GENDER
from acquisition.engine.text.spelling import TIDY

MAX_LETTERS = 30
NAME = "PROPN"
OWN_FEATURES = {"N": (*GENDER, *ANIMACY), "V": ASPECT}
"""What belongs to a whole word, not to one of its cells."""

_RUN = rf"[^\W\d_](?:[^\W\d_]|[{MARKS}])*"
_WORD = re.compile(rf"{_RUN}(?:['-]{_RUN})*'?")

Tags = tuple[str, ...]


@dataclass
class Example:
    """`рука`, `N`, and {(GEN, SG): [руки], …}. Tags lack the part of speech, unless that is all that they have."""

    lemma: str
    pos: str
    proper: bool
    cells: dict[Tags, list[str]] = field(default_factory=dict)
    features: Tags = ()
    gloss: str = ""
    note: str = ""

    def tag(self, tags: Tags) -> str:
        return ";".join(tags if tags[0].partition(".")[0] == self.pos else (self.pos, *tags))

    def owning(self, features: Sequence[str]) -> "Example":
        """With these features moved from its tags to the whole word."""
        cells = {
            tuple(tag for tag in tags if tag not in features) or (self.pos,): forms
            for tags, forms in self.cells.items()
        }
        return replace(self, cells=cells, features=tuple(dict.fromkeys((*self.features, *features))))

    def entry(self) -> Entry:
        cells = [[form, self.tag(tags)] for tags, forms in self.cells.items() for form in forms]
        entry = {"lemma": self.lemma, "pos": self.pos, "class": "", "features": ";".join(self.features), "cells": cells}
        return entry | {key: text for key, text in (("gloss", self.gloss), ("note", self.note)) if text}

    @classmethod
    def of_entry(cls, entry: Entry) -> "Example":
        lemma, pos = entry["lemma"], entry["pos"]
        features = tuple(filter(None, (entry.get("features") or "").split(";")))
        example = cls(lemma, pos, pos == "N" and lemma[:1].isupper(), features=features)
        for form, tag in entry["cells"]:
            forms = example.cells.setdefault(cell_tags(pos_first(tag.split(";")), pos), [])
            if form not in forms:
                forms.append(form)
        return example


def is_word(text: str) -> bool:
    return len(text) <= MAX_LETTERS and bool(_WORD.fullmatch(text))


def names_pos(tag: str) -> bool:
    return tag.partition(".")[0] in (*PARTS_OF_SPEECH, NAME)


def pos_first(tags: Sequence[str]) -> Tags:
    """`V;V.PTCP;PST` gives V.PTCP, PST."""
    pos = max(filter(names_pos, tags), key=len, default=tags[0])
    return (pos, *dict.fromkeys(tag for tag in tags if tag not in (pos, pos.partition(".")[0])))


def cell_tags(tags: Tags, pos: str) -> Tags:
    """N, GEN, SG gives GEN, SG."""
    return tuple(tag for tag in tags if tag not in (pos, NAME)) or (pos,)


def with_own_features(tables: Iterable[Example]) -> list[Example]:
    """FEM in every cell says that a noun is feminine, unless some table has FEM in only part of its cells."""
    listed = list(tables)
    of_cells = {
        (table.pos, feature)
        for table in listed
        for feature in OWN_FEATURES.get(table.pos, ())
        if 0 < sum(feature in tags for tags in table.cells) < len(table.cells)
    }
    result = []
    for table in listed:
        own = [
            feature
            for feature in OWN_FEATURES.get(table.pos, ())
            if (table.pos, feature) not in of_cells and any(feature in tags for tags in table.cells)
        ]
        result.append(table.owning(own) if own else table)
    return result


def as_in_text(table: Example, language: Language) -> Example:
    """Without stress marks and other marks that the alphabet lacks. Capitals stay."""

    def spelt(word: str) -> str:
        return without_other_marks(word.translate(TIDY), language.letters)

    cells = {tags: list(dict.fromkeys(map(spelt, forms))) for tags, forms in table.cells.items()}
    return replace(table, lemma=spelt(table.lemma), cells=cells)


def for_classes(tables: Iterable[Example], language: Language) -> tuple[list[Example], Counter[str]]:
    """The tables as a grammar can hold them, one folded word to a form; and how many forms it cannot, by cause."""
    letters, kept, left_out = language.letters | {"'", "-"}, [], Counter[str]()

    def fits(text: str) -> bool:
        return is_word(text) and letters.issuperset(text)

    not_a_word = Message("not_one_word", "not one word of at most %(limit)s letters", MAX_LETTERS)
    for written in tables:
        table = as_in_text(written, language)
        size, lemma = sum(map(len, table.cells.values())), language.fold(table.lemma)
        if table.pos not in PARTS_OF_SPEECH:
            left_out[Message("other_pos", "not a noun, adjective, verb or adverb")] += size
            continue
        cells = {}
        for tags, forms in table.cells.items():
            words = [word for word in map(language.fold, forms) if fits(word) and fits(lemma)]
            left_out[not_a_word] += len(forms) - len(words)
            if words:
                cells[tags] = list(dict.fromkeys(words))
        if len(cells) > MAX_CELLS // 2:
            left_out[Message("table_too_large_for_class", "in tables of over %(cells)s cells", MAX_CELLS // 2)] += size
        elif cells:
            kept.append(replace(table, lemma=lemma, cells=cells))
    return kept, +left_out
