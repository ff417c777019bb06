"""Turn a card that is surely right into one with a small fault, of the kinds that real cards have."""

from collections.abc import Iterator
from itertools import pairwise

from acquisition.engine.grammar import Entry
from acquisition.engine.lemmas.cards import MAX_RIVALS
from acquisition.engine.lemmas.hypotheses import Hypotheses
from acquisition.engine.lemmas.shown import CellChooser, table_of, wrong_cells
from acquisition.engine.tags import AXES, features_of, table_digest

MOST_FAULTS = 2
"""Among the features and the cells that are shown. More would be easier to spot than most real faults are."""
SURE_OF_FEATURES = 0.95
FEW_CLASSES = 50
"""A grammar with fewer may have no second class for any word, so its faults are also made without one."""


def plant_fault(hypotheses: Hypotheses, chooser: CellChooser, card: Entry, score: float, number: int) -> Entry | None:
    """`мама` as a thing, or `трактор` with the genitive `трактору`, by turns. The right table is the first rival."""
    # Most real faults are in words that have a gender or an aspect.
    if not card["features"] and any(each.features for each in hypotheses.classes):
        return None
    flips = _other_features(hypotheses, card) if number % 2 and score >= SURE_OF_FEATURES else None
    truth = {name: value for name, value in card.items() if name != "rivals"}
    for wrong in flips or _other_forms(hypotheses, card):
        forms, digest = {form.lower() for form, _ in wrong["cells"]}, table_digest(truth | wrong)
        rivals = [truth, *(each for each in card["rivals"] if table_digest(each) != digest)]
        seen = {form: count for form, count in card["seen"].items() if form in forms}
        fake = truth | wrong | {"seen": seen, "rivals": rivals[:MAX_RIVALS]}
        fake["shown"] = chooser.shown(fake)
        faults = len(wrong_cells(table_of(fake), table_of(card)).intersection(fake["shown"])) + _axes_apart(fake, card)
        if seen and 1 <= faults <= MOST_FAULTS:
            return fake
    return None


def _axes_apart(one: Entry, other: Entry) -> int:
    ours, theirs = features_of(one["features"]), features_of(other["features"])
    return sum(
        not ours.isdisjoint(axis) and not theirs.isdisjoint(axis) and (ours & theirs).isdisjoint(axis) for axis in AXES
    )


def _other_features(hypotheses: Hypotheses, card: Entry) -> list[Entry]:
    return [twin for twin in hypotheses.grammar.twins(card) if _axes_apart(twin, card)]


def _other_forms(hypotheses: Hypotheses, card: Entry) -> Iterator[Entry]:
    """Other classes that put a form which the corpus lacks in the place of one that it has."""
    grammar, table = hypotheses.grammar, table_of(card)
    fold, own = grammar.language.fold, grammar.classes[card["class"]]
    siblings = [
        inflection
        for inflection, _ in grammar.fitting(card["lemma"])
        if (inflection.pos, inflection.proper, set(inflection.features)) == (own.pos, own.proper, set(own.features))
    ]
    for inflection in siblings:
        other = grammar.entry(card["lemma"], inflection.name)
        cells = table_of(other)
        lost = card["seen"].keys() - {fold(form) for form, _ in other["cells"]}
        for tag in wrong_cells(cells, table):
            is_invented = all(fold(form) not in hypotheses.counts.index for form in cells[tag] - table[tag])
            if is_invented and not lost.isdisjoint(map(fold, table[tag])):
                yield other
                break
    if len(grammar.classes) < FEW_CLASSES:
        yield from _misplaced_forms(card)


def _misplaced_forms(card: Entry) -> Iterator[Entry]:
    """An attested form gives way to the form of the next cell."""
    cells = card["cells"]
    for (form, tag), (following, _) in pairwise(cells[1:]):
        if form.lower() in card["seen"] and form != card["lemma"] and [following, tag] not in cells:
            yield {"cells": [[following, tag] if cell == [form, tag] else cell for cell in cells]}
