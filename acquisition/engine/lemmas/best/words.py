"""The corpus as the model reads it so far: one likeliest word for each group of forms."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from acquisition.engine.grammar import InflectionClass
from acquisition.engine.lemmas.best.arrays import best_of, numbered, sums
from acquisition.engine.lemmas.best.contest import Contest
from acquisition.engine.lemmas.best.field import Field
from acquisition.engine.lemmas.best.priors import class_labels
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
    def of(cls, field: Field, contest: Contest) -> "Words":
        hypotheses = field.hypotheses
        leading = best_of(contest.group, contest.chance, contest.groups)
        runners = contest.runner[leading]
        word = field.lemma_id * 8 + class_labels(field, lambda each: each.pos)
        agrees = word[contest.runner] == word[runners][contest.group]
        links = contest.links[np.isin(contest.link_bid, leading)]
        form_word, form_cell = np.full((2, field.forms), -1)
        form_word[field.form[links]] = contest.group_of[field.form[links]]
        numbers: dict[frozenset[str], int] = {}
        slot_cell = [
            numbers.setdefault(_cell(hypotheses.classes[slot.class_id], slot.tags[0]), len(numbers))
            for slot in hypotheses.slots
        ]
        form_cell[field.form[links]] = np.array(slot_cell)[hypotheses.layout_slots[field.place[links]]]
        return cls(
            hypotheses.counts,
            hypotheses.lemma_texts(field.ids[runners]),
            hypotheses.stems.texts(field.stem_id[runners]),
            [hypotheses.classes[each] for each in field.class_id[runners].tolist()],
            sums(contest.group, contest.chance * agrees, contest.groups),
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
