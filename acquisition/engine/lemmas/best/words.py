"""The corpus as the model reads it so far: one likeliest word for each group of forms."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from acquisition.engine.grammar import InflectionClass
from acquisition.engine.lemmas.best.arrays import best_of, numbered, sums
from acquisition.engine.lemmas.best.grouping import Grouping
from acquisition.engine.lemmas.best.shortlist import Shortlist
from acquisition.engine.lemmas.spellings import Array
from acquisition.engine.text.counts import WordCounts

GENDERS = frozenset({"MASC", "FEM", "NEUT"})


@dataclass(frozen=True, eq=False)
class Words:
    """Words are numbered as the groups are. The form мамі belongs to the word мама, in the cell `N FEM DAT SG`."""

    counts: WordCounts
    lemmas: list[str]
    stems: list[str]
    classes: list[InflectionClass]
    chance: Array
    """For each word, the chance that its lemma and part of speech are right."""
    form_word: Array
    """For each form, its word, or -1."""
    form_cell: Array
    """For each form, the first cell that it fills, or -1. So студента is a genitive, whether of a person or a thing."""
    cells: list[frozenset[str]]
    """The part of speech, gender and tag of each cell."""

    @classmethod
    def of(cls, shortlist: Shortlist, grouping: Grouping) -> "Words":
        hypotheses = shortlist.hypotheses
        leading = best_of(grouping.group, grouping.chance, grouping.groups)
        members = grouping.hypothesis[leading]
        word = shortlist.word
        agrees = word[grouping.hypothesis] == word[members][grouping.group]
        links = grouping.links[np.isin(grouping.link_option, leading)]
        form_word, form_cell = np.full((2, shortlist.forms), -1)
        form_word[shortlist.form[links]] = grouping.group_of[shortlist.form[links]]
        numbers: dict[frozenset[str], int] = {}
        slot_cell = [
            numbers.setdefault(_cell(hypotheses.classes[slot.class_id], slot.tags[0]), len(numbers))
            for slot in hypotheses.slots
        ]
        form_cell[shortlist.form[links]] = np.array(slot_cell)[hypotheses.layout_slots[shortlist.place[links]]]
        return cls(
            hypotheses.counts,
            hypotheses.lemma_texts(shortlist.ids[members]),
            hypotheses.stems.texts(shortlist.stem_id[members]),
            [hypotheses.classes[each] for each in shortlist.class_id[members].tolist()],
            sums(grouping.group, grouping.chance * agrees, grouping.groups),
            form_word,
            form_cell,
            list(numbers),
        )

    def __len__(self) -> int:
        return len(self.lemmas)

    @cached_property
    def pos(self) -> Array:
        return np.array([each.pos for each in self.classes], str)

    @cached_property
    def proper(self) -> Array:
        return np.array([each.proper for each in self.classes], bool)

    @cached_property
    def kind(self) -> Array:
        """Words of one part of speech and gender have one number. Names are apart."""
        return numbered([(each.pos, GENDERS.intersection(each.features), each.proper) for each in self.classes])


def _cell(inflection: InflectionClass, tag: str) -> frozenset[str]:
    """A perfective's future is spelt like an imperfective's present, so tense is left out of cells with a person."""
    features = set(tag.split(";"))
    if features & {"1", "2", "3"}:
        features -= {"PRS", "FUT"}
    return GENDERS.intersection(inflection.features) | features
