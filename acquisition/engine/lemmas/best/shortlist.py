"""The hypotheses that take part in the ranking, with their links."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from acquisition.engine.lemmas.best.arrays import numbered, sums
from acquisition.engine.lemmas.hypotheses import Hypotheses
from acquisition.engine.lemmas.spellings import Array

DAMPING = 0.7
"""A form that has been used once is likely to be used again, so its count is raised to this power."""


@dataclass(frozen=True, eq=False)
class Shortlist:
    """They are numbered afresh from 0, and in this package a hypothesis is such a number. Links are sorted by it."""

    hypotheses: Hypotheses
    ids: Array
    """For each hypothesis, its number in `hypotheses`."""
    hypothesis: Array
    form: Array
    place: Array
    """For each link, which of the different forms of a layout it is: an index into `layout_slots`."""

    @classmethod
    def of(cls, hypotheses: Hypotheses) -> "Shortlist":
        starts, slots = hypotheses.layout_starts, hypotheses.layout_slots
        layouts = np.repeat(np.arange(len(starts) - 1), np.diff(starts))
        first_slot = np.searchsorted(hypotheses.slot_class, hypotheses.slot_class)
        within = np.arange(len(first_slot)) - first_slot
        # A layout can be a form off; such a link gets the layout's last place.
        places = np.repeat(starts[1:, None] - 1, within.max(initial=0) + 1, axis=1).astype(np.int32)
        places[layouts, within[slots]] = np.arange(len(slots))
        place = places[hypotheses.layout[hypotheses.link_hypothesis], within[hypotheses.link_slot]]
        return cls(hypotheses, np.arange(len(hypotheses)), hypotheses.link_hypothesis, hypotheses.link_form, place)

    def only(self, kept: Array) -> "Shortlist":
        links = np.flatnonzero(kept[self.hypothesis])
        hypothesis = (np.cumsum(kept) - 1)[self.hypothesis[links]]
        form, place = self.form[links].astype(np.intp), self.place[links].astype(np.intp)
        return Shortlist(self.hypotheses, self.ids[kept], hypothesis, form, place)

    def __len__(self) -> int:
        return len(self.ids)

    @property
    def forms(self) -> int:
        return len(self.hypotheses.counts)

    @cached_property
    def uses(self) -> Array:
        """For each form, its damped count."""
        return self.hypotheses.counts.counts**DAMPING

    @cached_property
    def class_id(self) -> Array:
        return self.hypotheses.class_id[self.ids].astype(np.intp)

    @cached_property
    def stem_id(self) -> Array:
        return self.hypotheses.stem_id[self.ids].astype(np.intp)

    @cached_property
    def lemma_id(self) -> Array:
        return self.hypotheses.lemma_id[self.ids].astype(np.intp)

    @cached_property
    def word(self) -> Array:
        """A number for each lemma with a part of speech, whatever its class."""
        pos = numbered([each.pos for each in self.hypotheses.classes])
        return self.lemma_id * (pos.max() + 1) + pos[self.class_id]

    @cached_property
    def is_uninflected(self) -> Array:
        """A mask of the members whose class has one cell, as an adverb's has."""
        return np.array([len(each.cells) == 1 for each in self.hypotheses.classes])[self.class_id]

    def by_hypothesis(self, by_link: Array) -> Array:
        return sums(self.hypothesis, by_link, len(self))

    def numbers_of(self, ids: Array) -> Array:
        """The number in the shortlist of each of these ids, or -1. An id of -1 gives -1."""
        members = np.full(len(self.hypotheses) + 1, -1)
        members[self.ids] = np.arange(len(self))
        return members[ids]
