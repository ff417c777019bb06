"""The index of a `morphweb` export: from a form to its entries, in a few flat arrays that need no parsing.

An entry is a stem and a pattern that it shares with others: `рук`, and -а, -и, -ою… A hash table leads from each
folded form to the numbers of its entries. It holds no text, so every hit is checked against the entry's pattern.
"""

import json
from array import array
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple
from zlib import crc32

from acquisition.engine.formats.exports.records import Entry
from acquisition.engine.formats.exports.stems import shared_stem
from acquisition.engine.language import Language
from acquisition.engine.lexicon.analogies import learn_analogies

VERSION = 1
"""Raise it when the layout or `Language.fold` changes. An export of another version is indexed afresh on loading."""
STEM = "\x01"
"""Stands for the stem in a pattern."""
NUMBERS = ("buckets", "slots", "stem_starts", "pattern_ids", "pattern_starts")
PARTS = (*NUMBERS, "marks", "stems", "patterns", "analogies")
ANALOGY_ENTRIES = 30_000


class Pattern(NamedTuple):
    """An entry without its stem."""

    lemma: str
    pos: str
    class_name: str
    label: str
    features: str
    provenance: str
    forms: tuple[str, ...]
    tags: tuple[str, ...]
    folded: tuple[str, ...]
    """The forms, and then the lemma."""
    is_stem_folded: bool

    def around(self, stem: str) -> Entry:
        lemma, *forms = (text.replace(STEM, stem) if stem else text for text in (self.lemma, *self.forms))
        cells = list(zip(forms, self.tags, strict=True))
        return Entry(lemma, self.pos, cells, self.class_name, self.label, self.features, self.provenance)


def hash_of(folded: str) -> int:
    return crc32(folded.encode("utf-8", "surrogatepass"))


class IndexBuilder:
    def __init__(self, language: Language, entries: Iterable[Entry] = ()) -> None:
        self._language = language
        self._patterns: dict[bytes, int] = {}
        self._last_patterns: dict[Pattern, int] = {}
        self._stems = bytearray()
        self._stem_starts, self._pattern_ids = array("I", [0]), array("I")
        self._hashes, self._form_counts = array("I"), array("I")
        for entry in entries:
            self.add(entry)

    def add(self, entry: Entry) -> None:
        fold = self._language.fold
        forms = [*(form for form, _ in entry.cells), entry.lemma]
        joined = "\n".join(forms)
        is_folded = fold(joined) == joined
        folded = forms if is_folded else list(map(fold, forms))
        distinct = set(folded)
        stem = "" if STEM in joined else shared_stem(entry.lemma, forms)
        folded_stem = stem if is_folded else fold(stem)
        written = _without(stem, forms)
        pattern = Pattern(
            *(written[-1], entry.pos, entry.class_name, entry.label, entry.features, entry.provenance),
            written[:-1],
            tuple([tag for _, tag in entry.cells]),
            written if is_folded else _without(folded_stem, folded),
            stem == folded_stem,
        )
        self._pattern_ids.append(self._number(pattern))
        self._stems += stem.encode("utf-8", "surrogatepass")
        self._stem_starts.append(len(self._stems))
        self._hashes.extend(sorted(map(hash_of, distinct)))
        self._form_counts.append(len(distinct))

    def _number(self, pattern: Pattern) -> int:
        """Patterns are kept as text, since a lexicon with stress marks has nearly as many as entries."""
        if (number := self._last_patterns.get(pattern)) is None:
            if len(self._last_patterns) > 5000:
                self._last_patterns.clear()
            number = self._last_patterns[pattern] = self._patterns.setdefault(_dump(pattern), len(self._patterns))
        return number

    def parts(self) -> dict[str, bytes]:
        """The same entries in the same order give the same bytes."""
        # Loading an export needs no NumPy, and is quicker without it.
        import numpy as np

        hashes = np.array(self._hashes, np.uint32)
        bucket_count = 1 << (len(hashes) // 4).bit_length()
        buckets = hashes & np.uint32(bucket_count - 1)
        order = np.argsort(buckets, kind="stable")
        numbers = {
            "buckets": np.append(0, np.cumsum(np.bincount(buckets, minlength=bucket_count))),
            "slots": np.repeat(np.arange(len(self._form_counts), dtype=np.uint32), self._form_counts)[order],
            "stem_starts": self._stem_starts,
            "pattern_ids": self._pattern_ids,
            "pattern_starts": np.cumsum([0, *map(len, self._patterns)]),
        }
        parts = {name: np.asarray(values, "<u4").tobytes() for name, values in numbers.items()}
        parts["marks"] = (hashes[order] >> 24).astype(np.uint8).tobytes()
        parts |= {"stems": bytes(self._stems), "patterns": b"".join(self._patterns), "analogies": b""}
        index = Index(parts)
        sample = map(index.entry, range(0, len(index), len(index) // ANALOGY_ENTRIES + 1))
        return parts | {"analogies": _dump(learn_analogies(sample, self._language))}


class Index:
    """A damaged index raises IndexError, TypeError or ValueError, at once or when the damage is met."""

    def __init__(self, parts: Mapping[str, bytes]) -> None:
        self.buckets, self.slots, self.stem_starts, self.pattern_ids, self._pattern_starts = (
            _numbers(parts[name]) for name in NUMBERS
        )
        self.marks = parts["marks"]
        """Eight more bits of the hash of each slot's form, which spare most checks."""
        self.stems, self._patterns, self.analogies = parts["stems"], parts["patterns"], parts["analogies"]
        self.mask = len(self.buckets) - 2
        ends = (self.buckets[-1], len(self.slots), len(self.stem_starts), self.stem_starts[-1])
        if ends != (len(self.marks), len(self.marks), len(self) + 1, len(self.stems)) or self.mask < 0:
            raise ValueError("The parts of the index do not fit together.")

    def __len__(self) -> int:
        return len(self.pattern_ids)

    def candidates(self, folded: str) -> list[int]:
        """At least the entries that have this form or lemma."""
        code = hash_of(folded)
        places = range(self.buckets[code & self.mask], self.buckets[(code & self.mask) + 1])
        return list(dict.fromkeys(self.slots[place] for place in places if self.marks[place] == code >> 24))

    def pattern(self, number: int) -> Pattern:
        pattern = Pattern(*json.loads(self._patterns[self._pattern_starts[number] : self._pattern_starts[number + 1]]))
        # Joining fails unless all of it is text.
        "".join([*pattern[:6], *pattern.forms, *pattern.tags, *pattern.folded])
        return pattern

    def entry(self, number: int) -> Entry:
        stem = self.stems[self.stem_starts[number] : self.stem_starts[number + 1]].decode("utf-8", "surrogatepass")
        return self.pattern(self.pattern_ids[number]).around(stem)


def _without(stem: str, forms: list[str]) -> tuple[str, ...]:
    return tuple([form.replace(stem, STEM) for form in forms] if stem else forms)


def _dump(value: Any) -> bytes:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":")).encode("utf-8", "surrogatepass")


def _numbers(content: bytes) -> "array[int]":
    numbers = array("I", content)
    if array("I", b"\1\0\0\0")[0] != 1:
        numbers.byteswap()
    return numbers
