"""A lexicon in memory, loaded from an export."""

import gc
import json
from collections.abc import Iterable, Sequence
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING
from zlib import crc32

from acquisition.engine.annotation.word import Word
from acquisition.engine.formats.exports.records import Entry
from acquisition.engine.language import Language
from acquisition.engine.lexicon.analogies import Analogies
from acquisition.engine.lexicon.archive import DAMAGE, Source, not_whole, read_export
from acquisition.engine.lexicon.index import STEM, Index, IndexBuilder
from acquisition.engine.lexicon.lookup import Found, Lookup, Match
from acquisition.engine.review.contract import Json

if TYPE_CHECKING:
    from acquisition.engine.annotation.annotator import Annotator

REMEMBERED_FORMS = 10_000
_shared_match = lru_cache(maxsize=1 << 15)(Match)

_Cells = tuple[str, bool, dict[str, Match]]
"""A pattern, ready for look-up: its lemma, whether its stem is folded, and its folded forms."""


class Lexicon(Lookup):
    def __init__(self, language: Language, entries: Iterable[Entry] | Index, summary: Json | None = None) -> None:
        super().__init__(language, REMEMBERED_FORMS)
        self.summary = summary or {}
        """Counts by provenance, and the audited precision."""
        index = self._index = entries if isinstance(entries, Index) else Index(IndexBuilder(language, entries).parts())
        hashed = (index.mask, index.buckets, index.marks.find, index.slots)
        self._arrays = (*hashed, index.pattern_ids, index.stems, index.stem_starts)
        self._patterns: dict[int, _Cells] = {}

    @classmethod
    def load(cls, file: Source) -> "Lexicon":
        """From the zip file of a `morphweb` export."""
        return cls(*read_export(file))

    def __len__(self) -> int:
        return len(self._index)

    def __contains__(self, form: str) -> bool:
        return bool(self.analyse(form, guesses=0))

    def annotate(self, text: str | Sequence[Sequence[str]]) -> list[list[Word]]:
        """Sentences of words, each with the reading that fits its context. Lists of tokens are kept as cut."""
        # A million words are a few hundred thousand tuples without cycles, and looking for cycles doubles the time.
        collects = gc.isenabled()
        gc.disable()
        try:
            if isinstance(text, str):
                return self._annotator.annotate(self._annotator.tokenise(text)).sentences()
            return self._annotator.annotate_tokens(text)
        finally:
            if collects:
                gc.enable()

    def learn(self, text: str) -> None:
        """Learn from raw text which readings stand beside which, for later calls of `annotate`."""
        self._annotator.learn(self._annotator.tokenise(text))

    @cached_property
    def _annotator(self) -> "Annotator":
        # Imported here because NumPy and Arrow would double the time and memory of a program that only looks up.
        from acquisition.engine.annotation.annotator import Annotator
        from acquisition.engine.annotation.readings import Readings

        return Annotator(Readings(self))

    def entries_with(self, folded: str) -> list[Entry]:
        try:
            return [self._index.entry(number) for number in self._index.candidates(folded)]
        except DAMAGE as error:
            raise not_whole() from error

    def matches(self, folded: str) -> list[Found]:
        """This is `Index.candidates` and `Index.entry` in one, without building any table."""
        mask, buckets, find_mark, slots, pattern_ids, stems, stem_starts = self._arrays
        found, last = [], -1
        try:
            code = crc32(folded.encode())
            place, end = buckets[code & mask] - 1, buckets[(code & mask) + 1]
            while (place := find_mark(code >> 24, place + 1, end)) >= 0:
                if last == (last := slots[place]):
                    continue
                number = pattern_ids[last]
                lemma, is_stem_folded, by_form = self._patterns.get(number) or self._prepare(number)
                stem = stems[stem_starts[last] : stem_starts[last + 1]].decode()
                if not stem:
                    match = by_form.get(folded)
                else:
                    match = by_form.get(folded.replace(stem if is_stem_folded else self.language.fold(stem), STEM))
                    lemma = lemma.replace(STEM, stem)
                if match:
                    found.append((lemma, match))
        except UnicodeEncodeError:
            return []
        except DAMAGE as error:
            raise not_whole() from error
        return found

    def _prepare(self, number: int) -> _Cells:
        pattern = self._index.pattern(number)
        tags: dict[str, list[str]] = {}
        for form, tag in zip(pattern.folded[:-1], pattern.tags, strict=True):
            tags.setdefault(form, []).append(tag)
        # An imported table may lack the cell of its own lemma.
        tags.setdefault(pattern.folded[-1], [pattern.pos])
        shared = (pattern.features, pattern.class_name, pattern.provenance)
        by_form = {form: _shared_match(pattern.pos, tuple(its_tags), *shared) for form, its_tags in tags.items()}
        cells = self._patterns[number] = (pattern.lemma, pattern.is_stem_folded, by_form)
        return cells

    @cached_property
    def _analogies(self) -> Analogies:
        return Analogies(json.loads(self._index.analogies))

    def guesses(self, folded: str) -> Sequence[tuple[str, Match, float]]:
        try:
            if self._analogies:
                return self._analogies.guesses(folded) if self.letters.issuperset(folded) else []
        except DAMAGE as error:
            raise not_whole() from error
        return super().guesses(folded)
