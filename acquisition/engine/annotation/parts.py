"""A stretch of an annotated corpus as it is stored: its distinct words, which a search reads, and its tokens."""

import json
import re
from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass, fields
from functools import cached_property

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from acquisition.engine.annotation.annotator import Annotated
from acquisition.engine.annotation.tokens import GLUED, PARAGRAPH, Text
from acquisition.engine.annotation.word import Word
from acquisition.engine.language import Language
from acquisition.engine.tags import features_of
from acquisition.engine.text.arrays import Array, encode, numbers, pack, strings, unpack
from acquisition.engine.text.spelling import speller_for

CONTEXT_TOKENS = 7


@dataclass(frozen=True)
class Query:
    """A word must meet all that is given. Forms and the lemma are folded."""

    forms: Collection[str] | None = None
    lemma: str = ""
    features: frozenset[str] = frozenset()


def features_in(text: str) -> frozenset[str]:
    """From `N;GEN;PL`, `gen pl` or `NOUN Case=Gen`."""
    return frozenset(features_of(";".join(re.split(r"[\s;,|]+", text.upper()))))


@dataclass(frozen=True, eq=False)
class Words:
    """Every array but `cells` has a row for each word."""

    forms: pa.Array
    lemmas: pa.Array
    folded_forms: pa.Array
    folded_lemmas: pa.Array
    cells: pa.Array
    """The distinct values of the other fields of `Word`, as JSON."""
    cell_ids: Array
    counts: Array

    @classmethod
    def of(cls, annotated: Annotated, language: Language) -> "Words":
        words, spell = annotated.words, speller_for(language).spell
        numbered: dict[tuple[object, ...], int] = {}
        cell_ids = np.array([numbered.setdefault(word[2:], len(numbered)) for word in words], np.int32)
        forms, lemmas = strings(word.form for word in words), strings(word.lemma for word in words)
        folded = []
        for distinct, ids in map(encode, (forms, lemmas)):
            folded.append(strings(spell(text)[0] for text in distinct.to_pylist()).take(ids))
        counts = np.bincount(annotated.ids, minlength=len(words)).astype(np.int32)
        return cls(forms, lemmas, folded[0], folded[1], strings(map(json.dumps, numbered)), cell_ids, counts)

    def to_bytes(self) -> bytes:
        return pack(**{field.name: getattr(self, field.name) for field in fields(self)})

    @classmethod
    def from_bytes(cls, content: bytes) -> "Words":
        return cls(**unpack(content))

    @cached_property
    def _cells(self) -> list[Word]:
        return [Word("", "", *cell) for cell in json.loads(f"[{','.join(self.cells.to_pylist())}]")]

    def take(self, rows: Array) -> list[Word]:
        columns = (self.forms.take(rows).to_pylist(), self.lemmas.take(rows).to_pylist(), self.cell_ids[rows].tolist())
        return [Word(form, lemma, *self._cells[cell][2:]) for form, lemma, cell in zip(*columns, strict=True)]

    def meeting(self, query: Query) -> Array:
        """A mask of the words."""
        found = np.ones(len(self.counts), bool)
        if query.forms is not None:
            found &= numbers(pc.is_in(self.folded_forms, strings(query.forms)))
        if query.lemma:
            found &= numbers(pc.equal(self.folded_lemmas, query.lemma))
        if query.features and found.any():
            said = (" ".join([cell.pos, cell.tag, cell.features, cell.upos, cell.feats]) for cell in self._cells)
            found &= np.array([query.features <= features_in(text) for text in said], bool)[self.cell_ids]
        return found

    def count_forms(self, mask: Array) -> Counter[str]:
        forms, ids = encode(self.folded_forms.filter(mask))
        counts = np.bincount(ids, self.counts[mask]).astype(np.int64).tolist()
        return Counter(dict(zip(forms.to_pylist(), counts, strict=True)))


@dataclass(frozen=True)
class Line:
    left: str
    word: Word
    right: str
    sentence: int


@dataclass(frozen=True, eq=False)
class Part:
    words: Words
    ids: Array
    gaps: Array
    starts: Array

    @staticmethod
    def tokens_to_bytes(annotated: Annotated) -> bytes:
        text = annotated.text
        return pack(ids=annotated.ids.astype(np.int32), gaps=text.gaps, starts=text.starts.astype(np.int32))

    @classmethod
    def from_bytes(cls, words: Words, tokens: bytes) -> "Part":
        return cls(words, **unpack(tokens))

    def annotated(self) -> Annotated:
        words = self.words.take(np.arange(len(self.words.counts)))
        return Annotated(Text([word.form for word in words], self.ids, self.gaps, self.starts), words, self.ids)

    def sentences(self, first: int, stop: int) -> Text:
        edges = np.append(self.starts, len(self.ids))[first : stop + 1]
        tokens = slice(edges[0], edges[-1])
        written, ids = encode(self.words.forms.take(self.ids[tokens]))
        return Text(written.to_pylist(), ids, self.gaps[tokens], edges[:-1] - edges[0])

    def lines(self, mask: Array, skip: int, most: int) -> list[Line]:
        """Hits with the words around them, within their paragraph."""
        found = []
        for at in np.flatnonzero(mask[self.ids])[skip : skip + most].tolist():
            start, stop = max(at - CONTEXT_TOKENS, 0), min(at + 1 + CONTEXT_TOKENS, len(self.ids))
            breaks = start + np.flatnonzero(self.gaps[start:stop] == PARAGRAPH)
            start, stop = breaks[breaks <= at].max(initial=start), breaks[breaks > at].min(initial=stop)
            words = self.words.take(self.ids[start:stop])
            spaces = [" " * (gap != GLUED) for gap in self.gaps[start:stop].tolist()]
            pieces, here = [space + word.form for space, word in zip(spaces, words, strict=True)], at - start
            left, right = "".join([*pieces[:here], spaces[here]]).lstrip(" ,.;:!?…"), "".join(pieces[here + 1 :])
            found.append(Line(left, words[here], right, int(np.searchsorted(self.starts, at, "right")) - 1))
        return found
