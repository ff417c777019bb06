"""What a ranker offers for review, and how that becomes cards with rivals."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from acquisition.engine.grammar import Entry
from acquisition.engine.lemmas.hypotheses import Hypotheses
from acquisition.engine.lemmas.spellings import Array

MAX_RIVALS = 3
MAX_REPEATS = 2
RIVALS_TRIED = 8


@dataclass(frozen=True)
class Slate:
    """The open cards, best first. Arrays have a row for each, and after those one for each judged card."""

    hypotheses: Hypotheses
    ids: Array
    """The hypothesis of each open card."""
    scores: Array
    rivals: Callable[[int], Iterable[int]]
    """The hypotheses that compete with an open card, likeliest first."""
    features: Array | None = None
    gain: Array | None = None
    eligible: Array | None = None
    priority: Array | None = None

    @cached_property
    def lemmas(self) -> list[str]:
        """Names keep their capitals: `Івано-Франківськ`."""
        texts, class_ids = self.hypotheses.lemma_texts(self.ids), self.hypotheses.class_id[self.ids].tolist()
        classes, spelt = self.hypotheses.classes, self.hypotheses.grammar.spelt
        return [spelt(text, classes[class_id]) for text, class_id in zip(texts, class_ids, strict=True)]

    def card(self, row: int, with_rivals: bool = True) -> Entry:
        """Few rivals may have the very forms of an entry before them, as `студент` has as a person and as a thing."""
        shown = [self.hypotheses.entry(self.ids.item(row), self.lemmas[row])]
        tables, repeats = [_table(shown[0])] if with_rivals else [], 0
        for other in self.rivals(row) if with_rivals else ():
            rival = self.hypotheses.entry(other)
            table = _table(rival)
            if table in tables:
                twin = shown[tables.index(table)]
                if repeats == MAX_REPEATS or (rival["cells"], rival["features"]) == (twin["cells"], twin["features"]):
                    continue
                repeats += 1
            shown.append(rival)
            tables.append(table)
            if len(shown) > MAX_RIVALS:
                break
        return {**shown[0], "rivals": shown[1:]}


def _table(entry: Entry) -> tuple[str, str, set[str]]:
    return entry["lemma"], entry["pos"], {form for form, _ in entry["cells"]}


def rivals_by_forms(hypotheses: Hypotheses, order: Array, winners: Array) -> Callable[[int], list[int]]:
    """For the papers' rankers: a rival gives at least half of the card's seen forms, and has no card of its own."""
    barred = len(order)
    place = np.full(len(hypotheses), barred)
    place[order] = np.arange(barred)
    place[winners] = barred

    def rivals(row: int) -> list[int]:
        forms = hypotheses.forms(winners[row]).tolist()
        places, shared = np.unique(place[np.concatenate([*map(hypotheses.explaining, forms)])], return_counts=True)
        close = (places < barred) & (2 * shared >= len(forms))
        return order[places[close][np.argsort(-shared[close], kind="stable")[:RIVALS_TRIED]]].tolist()

    return rivals
