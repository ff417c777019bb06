"""How a lemma's tokens spread over its table."""

from collections import Counter

import numpy as np

from acquisition.engine.lemmas.best.arrays import numbered, sums
from acquisition.engine.lemmas.best.words import GENDERS
from acquisition.engine.lemmas.hypotheses import Hypotheses
from acquisition.engine.lemmas.spellings import Array

RARE = 0.05
"""What a cell marked `rare` weighs at the start."""
SMOOTHING = (5.0, 30.0, 30.0)
"""Tokens that speak for no change: in a tag, in a tag of one gender or aspect, and in one cell of one family."""


class CellModel:
    """A place is one of the different forms of a layout, and is made of cells: руці is a dative and a locative."""

    def __init__(self, hypotheses: Hypotheses) -> None:
        starts = hypotheses.layout_starts
        self.layout = np.repeat(np.arange(len(starts) - 1), np.diff(starts))
        models = np.zeros(len(starts) - 1, int)
        models[hypotheses.layout] = np.arange(len(hypotheses))
        places, weights, cells, blends = [], [], [], list[object]()
        for layout, model in enumerate(models.tolist()):
            inflection = hypotheses.classes[hypotheses.class_id[model]]
            stem = hypotheses.stems.text(hypotheses.stem_id[model])
            table = inflection.table(stem)
            variants = Counter(tag for _, tag, rare in table if not rare)
            by_form: dict[str | None, list[tuple[str, bool]]] = {}
            for form, tag, rare in table:
                by_form.setdefault(form, []).append((tag, rare))
            for place in range(starts[layout], starts[layout + 1]):
                slot = hypotheses.slots[hypotheses.layout_slots[place]]
                filled = by_form.get(slot.variant.form(stem), [(slot.tags[0], True)])
                blends.append((GENDERS.intersection(inflection.features), *filled))
                for tag, rare in filled:
                    places.append(place)
                    weights.append(RARE if rare else 1 / variants[tag])
                    cells.append((inflection, tag, rare, slot.tags))
        self.place, self.start = np.array(places, np.intp), np.array(weights)
        # Places with the same cells are the same blend, whatever their classes.
        self.blend = numbered(blends)
        self.tag = numbered([(each.pos, tag) for each, tag, _, _ in cells])
        self.gendered_tag = numbered([(GENDERS.intersection(each.features), tag) for each, tag, _, _ in cells])
        self.levels = (
            numbered([(each.pos, tag, rare) for each, tag, rare, _ in cells]),
            numbered([(each.pos, each.features, each.proper, tag, rare) for each, tag, rare, _ in cells]),
            numbered([(each.family, each.proper, *rest) for each, *rest in cells]),
        )
        self.weights = self.start.copy()

    def _cell_shares(self) -> Array:
        layout = self.layout[self.place]
        return self.weights / np.bincount(layout, self.weights)[layout]

    def shares(self) -> Array:
        """For each place, its share of the tokens of its table."""
        return sums(self.place, self._cell_shares(), len(self.layout))

    def within_place(self) -> Array:
        return self.weights / np.bincount(self.place, self.weights)[self.place]

    def learn(self, tokens: Array) -> None:
        """Fit the weights of cells to the tokens of each place, by iterative scaling from general to particular."""
        whole = np.bincount(self.layout, tokens)[self.layout[self.place]]
        self.weights = self.start.copy()
        for level, smoothing, steps in zip(self.levels, SMOOTHING, (12, 3, 1), strict=True):
            for _ in range(steps):
                seen = np.bincount(level, tokens[self.place] * self.within_place())
                expected = np.bincount(level, whole * self._cell_shares())
                self.weights *= ((seen + smoothing) / (expected + smoothing))[level]
