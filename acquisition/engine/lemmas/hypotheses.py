"""Every lemma that could explain a form of the corpus, as arrays."""

import io
from collections.abc import Sequence
from dataclasses import dataclass, fields
from functools import cached_property
from typing import NamedTuple

import numpy as np

from acquisition.engine.grammar import Entry, Grammar, InflectionClass
from acquisition.engine.grammar.steps import Variant
from acquisition.engine.lemmas.spellings import Array, Coding, Spellings
from acquisition.engine.text.counts import WordCounts


class Slot(NamedTuple):
    """The cells of a class that are filled in the same way, such as the dative and locative of рука."""

    class_id: int
    variant: Variant
    tags: tuple[str, ...]
    rare: bool


def slots_of(grammar: Grammar) -> list[Slot]:
    """Class by class, and within a class the rare ones last."""
    slots = []
    for class_id, inflection in enumerate(grammar.classes.values()):
        groups: dict[tuple[object, str], tuple[Variant, list[str]]] = {}
        for tag, variant in sorted(inflection.cells, key=lambda cell: cell.variant.rare):
            groups.setdefault((variant.chain, variant.prefix), (variant, []))[1].append(tag)
        slots += [Slot(class_id, variant, tuple(tags), variant.rare) for variant, tags in groups.values()]
    return slots


@dataclass(frozen=True, eq=False)
class Hypotheses:
    """A hypothesis is a lemma with a class. A link says that it gives a form of the corpus, in a slot.

    Hypotheses are sorted by class, and links by hypothesis, then form. There is one link for each seen form.
    Forms are numbered as in `counts`.
    """

    grammar: Grammar
    counts: WordCounts
    stems: Spellings
    lemmas: Spellings
    # For each hypothesis:
    class_id: Array
    stem_id: Array
    lemma_id: Array
    weight: Array
    layout: Array
    # For each link:
    link_hypothesis: Array
    link_form: Array
    link_slot: Array
    link_altered: Array
    # A layout lists one slot for each different form of a table. Stems that meet the same conditions share one.
    layout_starts: Array
    layout_slots: Array

    def __len__(self) -> int:
        return len(self.class_id)

    @cached_property
    def classes(self) -> list[InflectionClass]:
        return list(self.grammar.classes.values())

    @cached_property
    def slots(self) -> list[Slot]:
        return slots_of(self.grammar)

    @cached_property
    def slot_class(self) -> Array:
        return np.array([slot.class_id for slot in self.slots], np.int32)

    @cached_property
    def slot_rare(self) -> Array:
        return np.array([slot.rare for slot in self.slots], bool)

    @cached_property
    def proper(self) -> Array:
        return np.array([inflection.proper for inflection in self.classes], bool)[self.class_id]

    @cached_property
    def seen(self) -> Array:
        """How many different forms of each hypothesis the corpus has."""
        return np.bincount(self.link_hypothesis, minlength=len(self)).astype(np.int32)

    @cached_property
    def link_starts(self) -> Array:
        return np.concatenate([[0], np.cumsum(self.seen, dtype=np.int64)])

    @cached_property
    def size(self) -> Array:
        """How many different forms each table has."""
        return np.maximum(np.diff(self.layout_starts)[self.layout], self.seen)

    @cached_property
    def core_size(self) -> Array:
        """The same, without the rare ones."""
        return self.sum_over_table(~self.slot_rare).astype(np.int32)

    def sum_over_table(self, by_slot: Array) -> Array:
        """For each hypothesis, the sum of a value over the slots of its table, seen or not."""
        layouts = np.repeat(np.arange(len(self.layout_starts) - 1), np.diff(self.layout_starts))
        return np.bincount(layouts, by_slot[self.layout_slots], len(self.layout_starts) - 1)[self.layout]

    def sum_over_links(self, by_link: Array) -> Array:
        return np.bincount(self.link_hypothesis, by_link, len(self))

    def forms(self, hypothesis: int) -> Array:
        return self.link_form[self.link_starts[hypothesis] : self.link_starts[hypothesis + 1]]

    @cached_property
    def _by_form(self) -> tuple[Array, Array]:
        keys = np.sort(self.link_form.astype(np.int64) << 32 | self.link_hypothesis)
        starts = np.concatenate([[0], np.cumsum(np.bincount(self.link_form, minlength=len(self.counts)))])
        return starts, keys.astype(np.int32)

    def explaining(self, form: int) -> Array:
        """The hypotheses that give a form."""
        starts, hypotheses = self._by_form
        return hypotheses[starts[form] : starts[form + 1]]

    def lemma_texts(self, hypotheses: Array | Sequence[int]) -> list[str]:
        return self.lemmas.texts(self.lemma_id[hypotheses])

    def entry(self, hypothesis: int, lemma: str | None = None) -> Entry:
        """The entry, with its seen forms, commonest first. A name gets a capital, unless `lemma` gives the spelling."""
        inflection = self.classes[self.class_id[hypothesis]]
        stem = self.stems.text(self.stem_id[hypothesis])
        if lemma is None:
            lemma = self.grammar.spelt(self.lemmas.text(self.lemma_id[hypothesis]), inflection)
        entry = self.grammar.entry(lemma, inflection.name, stem)
        words, counts = self.counts.words, self.counts.counts
        entry["seen"] = {words[form]: counts.item(form) for form in self.forms(hypothesis).tolist()}
        return entry

    @cached_property
    def _keys(self) -> tuple[Array, Array, Array]:
        keys = self.lemma_id.astype(np.int64) * len(self.classes) + self.class_id
        order = np.argsort(keys)
        return self.lemmas.hashes(), keys[order], order

    def lemma_ids(self, lemmas: Spellings) -> Array:
        return places_in(self._keys[0], lemmas.hashes())

    def find_ids(self, lemma_ids: Array, class_ids: Array | int) -> Array:
        """The hypothesis with each lemma and class, or -1."""
        _, keys, order = self._keys
        places = places_in(keys, lemma_ids.astype(np.int64) * len(self.classes) + class_ids)
        return np.where((places >= 0) & (class_ids >= np.int32(0)), order[places], -1) if len(order) else places

    def find(self, entries: Sequence[Entry]) -> Array:
        """The hypothesis of each entry, by `lemma` and `class`, or -1."""
        numbers = {name: number for number, name in enumerate(self.grammar.classes)}
        folded = [self.grammar.language.fold(entry["lemma"]) for entry in entries]
        lemma_ids = self.lemma_ids(Spellings.of(self.lemmas.coding, folded, self.lemmas.width))
        return self.find_ids(lemma_ids, np.array([numbers.get(entry.get("class", ""), -1) for entry in entries], int))

    def to_bytes(self) -> bytes:
        arrays = {field.name: getattr(self, field.name) for field in fields(self)[4:]}
        arrays["classes"] = np.array(list(self.grammar.classes), str)
        file = io.BytesIO()
        np.savez(file, forms=len(self.counts), stems=self.stems.letters, lemmas=self.lemmas.letters, **arrays)
        return file.getvalue()

    @classmethod
    def from_bytes(cls, content: bytes, grammar: Grammar, counts: WordCounts) -> "Hypotheses":
        """The grammar and the counts must be those that the hypotheses were built from."""
        with np.load(io.BytesIO(content), allow_pickle=False) as file:
            arrays = dict(file)
        names = arrays.pop("classes", np.zeros(0)).tolist()
        grammar = grammar.with_classes([*filter(None, map(grammar.class_named, names[len(grammar.classes) :]))])
        coding = Coding(grammar.letters)
        stems, lemmas = (Spellings(coding, arrays.pop(name)) for name in ("stems", "lemmas"))
        return cls(grammar, counts.commonest(int(arrays.pop("forms", len(counts)))), stems, lemmas, **arrays)


def places_in(sorted_keys: Array, keys: Array) -> Array:
    """Where each key stands, or -1."""
    if not len(sorted_keys):
        return np.full(len(keys), -1)
    # A search for keys in order is several times faster, sorting included.
    order = np.argsort(keys)
    places = np.empty(len(keys), np.intp)
    places[order] = np.minimum(np.searchsorted(sorted_keys, keys[order]), len(sorted_keys) - 1)
    return np.where(sorted_keys[places] == keys, places, -1)
