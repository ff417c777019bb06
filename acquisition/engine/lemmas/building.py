"""Build the hypotheses of a corpus."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from acquisition.engine.grammar import Grammar, InflectionClass
from acquisition.engine.grammar.steps import Chain, Condition, Rewrite, Test
from acquisition.engine.lemmas.compounds import find_compounds
from acquisition.engine.lemmas.hypotheses import Hypotheses, Slot, slots_of
from acquisition.engine.lemmas.spellings import Array, Coding, Spellings
from acquisition.engine.lemmas.uninflect import Budget, Readings, Route, join, undo_step, uninflect
from acquisition.engine.review.contract import Progress
from acquisition.engine.text.counts import WordCounts

MAX_FORMS = 400_000


class _Part(NamedTuple):
    """The hypotheses of one class. Its links number them from 0."""

    stem_id: Array
    weight: Array
    layout: Array
    link_hypothesis: Array
    link_form: Array
    link_slot: Array
    link_altered: Array


_TYPES = _Part(*(np.zeros(0, kind) for kind in ("i4", "f4", "i4", "i4", "i4", "i4", "?")))


def build_hypotheses(
    grammar: Grammar,
    counts: WordCounts,
    *,
    min_count: int = 1,
    max_forms: int = MAX_FORMS,
    progress: Progress | None = None,
) -> Hypotheses:
    """`руці` and `руками` give рука as a feminine noun with two links, and руця, рук and others with one.

    Function words and initials are left out, and so are forms below `min_count` or beyond the `max_forms` commonest,
    which keeps memory bounded. A class of names needs one form that has been seen with a capital. The grammar of the
    result has a further class for each compound whose two parts inflect.
    """
    counts = counts.commonest(max_forms)
    wanted = int(np.count_nonzero(counts.counts >= min_count))
    texts = counts.vocabulary[:wanted].to_pylist()
    words = Spellings.of(Coding(grammar.letters), texts)
    is_content = np.array([text not in grammar.language.function_words for text in texts], bool)
    is_initial = (words.lengths == 1) & (counts.lower[:wanted] == 0)
    forms = np.flatnonzero(is_content & ~is_initial & (words.lengths > 0))
    grammar = grammar.with_classes(find_compounds(grammar, texts, counts))
    slots = slots_of(grammar)
    stems, readings = uninflect(words, forms, dict.fromkeys(map(_route, slots)))
    builder = _Builder(stems, readings, slots, counts.counts > counts.lower, Budget(len(forms)))
    classes = list(grammar.classes.values())
    starts = np.searchsorted([slot.class_id for slot in slots], np.arange(len(classes) + 1))
    parts, total = [_TYPES], 0
    for class_id, inflection in enumerate(classes):
        if progress:
            progress(0.3 + 0.6 * class_id / len(classes))
        part = builder.part(inflection, range(starts[class_id], starts[class_id + 1]))
        parts.append(part._replace(link_hypothesis=part.link_hypothesis + np.int32(total)))
        total += len(part.stem_id)
    readings.clear()
    sizes = [len(part.stem_id) for part in parts[1:]]
    columns = dict(zip(_Part._fields, map(np.concatenate, zip(*parts, strict=True)), strict=True))
    lemmas, lemma_id = _lemmas(stems, classes, [part.stem_id for part in parts[1:]])
    del parts
    used, columns["stem_id"] = _numbered(columns["stem_id"])
    return Hypotheses(
        grammar,
        counts,
        stems.take(used),
        lemmas,
        class_id=np.repeat(np.arange(len(classes), dtype=np.int32), sizes),
        lemma_id=lemma_id,
        layout_starts=np.cumsum([0, *map(len, builder.layouts)]),
        layout_slots=np.array([slot for layout in builder.layouts for slot in layout], np.int32),
        **columns,
    )


def _route(slot: Slot) -> Route:
    return slot.variant.prefix, slot.variant.chain


def _numbered(ids: Array) -> tuple[Array, Array]:
    """As `np.unique(ids, return_inverse=True)`, without sorting where there are many."""
    low, high = (int(ids.min()), int(ids.max()) + 1) if len(ids) else (0, 0)
    if len(ids) * 30 <= high - low:
        different, inverse = np.unique(ids, return_inverse=True)
        return different, inverse.astype(np.int32)
    is_used = np.zeros(high, bool)
    is_used[ids] = True
    different = np.flatnonzero(is_used[low:]) + low
    numbers = np.empty(high, np.int32)
    numbers[different] = np.arange(len(different))
    return different, numbers[ids]


class _Builder:
    def __init__(
        self, stems: Spellings, readings: dict[Route, Readings], slots: list[Slot], capitals: Array, budget: Budget
    ) -> None:
        self.stems, self.readings, self.slots, self.capitals, self.budget = stems, readings, slots, capitals, budget
        self.layouts: list[list[int]] = []

    def part(self, inflection: InflectionClass, slot_ids: range) -> _Part:
        by_slot = [self.readings[_route(self.slots[slot])] for slot in slot_ids]
        last_letters = self._last_letters(inflection.condition)
        by_slot = [each.pick(last_letters.take(self.stems.last.take(each.stems)).nonzero()[0]) for each in by_slot]
        found = join(by_slot)
        candidates, numbers = _numbered(found.stems)
        if inflection.proper:
            fitting = np.flatnonzero(np.bincount(numbers[self.capitals[found.forms]], minlength=len(candidates)) > 0)
            fitting = fitting[self.stems.where(inflection.condition, candidates[fitting])]
        else:
            fitting = self.stems.where(inflection.condition, candidates)
        fitting = fitting[self._are_chosen(inflection, candidates[fitting])]
        if not len(fitting):
            return _TYPES
        stem_id = candidates[fitting]
        renumbered = np.full(len(candidates), -1, np.int32)
        renumbered[fitting] = np.arange(len(fitting))
        hypotheses = renumbered[numbers]
        kept = np.flatnonzero(hypotheses >= 0)
        self.budget.spend(len(kept))
        # Readings are in the order of slots, so a form that two slots give keeps the first, which is not rare.
        _, firsts = np.unique(hypotheses[kept].astype(np.int64) << 32 | found.forms[kept], return_index=True)
        kept = kept[firsts]
        slots = np.repeat(np.array(slot_ids, np.int32), [len(each.forms) for each in by_slot])
        weight = np.full(len(stem_id), inflection.weight)
        for condition, factor in inflection.factors:
            weight[self.stems.where(condition, stem_id)] *= factor
        return _Part(
            stem_id.astype(np.int32),
            weight.clip(1e-30, 1e30).astype(np.float32),
            self._layouts(stem_id, slot_ids),
            hypotheses[kept],
            found.forms[kept],
            slots[kept],
            found.altered[kept],
        )

    def _last_letters(self, condition: Condition) -> Array:
        """A mask of the letters in which a stem of the class can end."""
        possible = np.ones(len(self.stems.coding.codes), bool)
        for part in condition.required:
            if isinstance(part, Test) and not part.at_start:
                possible &= self.stems.coding.tables(part.matcher)[:, 0].any(axis=0)
        return possible

    def _are_chosen(self, inflection: InflectionClass, stem_id: Array) -> Array:
        """Where fusion lets two stems give one lemma, only the one that `InflectionClass.stem` picks counts."""
        chain = inflection.lemma_chain
        if not len(stem_id) or all(isinstance(step, Rewrite) and step.is_plain for step in chain):
            return np.arange(len(stem_id))
        alive, pool = self.stems.apply(chain, stem_id)
        found = Readings(alive, np.arange(len(alive)), np.zeros(len(alive), bool))
        steps: Chain = (*reversed(chain), inflection.condition)
        for step in steps:
            found = undo_step(pool, step, found, self.budget)
            found = found.pick(np.argsort(found.forms, kind="stable"))
        found = found.pick(np.flatnonzero(np.diff(found.forms, prepend=-1)))
        return found.forms[pool.take(found.stems).hashes() == self.stems.take(stem_id[found.forms]).hashes()]

    def _layouts(self, stem_id: Array, slot_ids: range) -> Array:
        """Stems that every step of the class, taken alone, treats alike get the layout of one of them."""
        chains = (self.slots[slot].variant.chain for slot in slot_ids)
        steps = dict.fromkeys(
            step for chain in chains for step in chain if isinstance(step, Condition) or not step.is_plain
        )
        signature = np.zeros(len(stem_id), np.uint64)
        for step in steps if len(stem_id) > 1 else ():
            signature *= np.uint64(3)
            if isinstance(step, Condition):
                signature[self.stems.where(step, stem_id)] += np.uint64(1)
            else:
                changes = np.array([bool(number) and edit.old != edit.new for number, edit in enumerate(step.results)])
                signature += changes[self.stems.edits(step, stem_id)]
        _, models, numbers = np.unique(signature, return_index=True, return_inverse=True)
        first = len(self.layouts)
        for stem in self.stems.texts(stem_id[models]):
            forms: dict[str | None, int] = {}
            for slot in slot_ids:
                forms.setdefault(self.slots[slot].variant.form(stem), slot)
            self.layouts.append([slot for form, slot in forms.items() if form])
        return (numbers + first).astype(np.int32)


def _lemmas(stems: Spellings, classes: Sequence[InflectionClass], stem_ids: list[Array]) -> tuple[Spellings, Array]:
    by_chain: dict[Chain, list[int]] = defaultdict(list)
    for class_id, inflection in enumerate(classes):
        if len(stem_ids[class_id]):
            by_chain[inflection.lemma_chain].append(class_id)
    pool = stems.take(np.zeros(0, int))
    rows = [np.zeros(0, np.int64)] * len(classes)
    for chain, class_ids in by_chain.items():
        different, numbers = _numbered(np.concatenate([stem_ids[each] for each in class_ids]))
        added = pool.add(stems.apply(chain, different)[1])[numbers]
        for class_id, part in zip(
            class_ids, np.split(added, np.cumsum([len(stem_ids[each]) for each in class_ids])), strict=False
        ):
            rows[class_id] = part
    lemmas, lemma_ids = pool.distinct()
    return lemmas, lemma_ids[np.concatenate([np.zeros(0, np.int64), *rows])]
