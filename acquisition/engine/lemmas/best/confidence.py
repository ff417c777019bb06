"""How likely the whole table of a bid is to be right."""

from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

import numpy as np

from acquisition.engine.lemmas.best.arrays import TINY, best_of, spans, sums
from acquisition.engine.lemmas.best.contest import CONCENTRATION, Contest
from acquisition.engine.lemmas.best.contrasts import SOURCES
from acquisition.engine.lemmas.best.field import Field
from acquisition.engine.lemmas.best.fitting import Fit
from acquisition.engine.lemmas.best.priors import class_labels
from acquisition.engine.lemmas.spellings import Array

CONTENDER = 0.1
"""Bids with at least this share of the best one's chance may get the card."""
NEGLIGIBLE = 1e-3


class _Table(NamedTuple):
    forms: set[str]
    cells: dict[str, set[str]]
    features: set[str]

    def agrees(self, other: "_Table") -> bool:
        """A table with no plural or no comparative does not contradict one that has them."""
        shared = self.cells.keys() & other.cells.keys()
        return self.features == other.features and all(self.cells[tag] == other.cells[tag] for tag in shared)


class TableOverlap:
    """How the tables of two hypotheses with one lemma compare. Worked out once for two layouts."""

    def __init__(self, field: Field) -> None:
        self.field, self.known = field, dict[int, tuple[float, float]]()
        self._forms = cache(self._table)

    def __call__(self, first: Array, second: Array) -> tuple[Array, Array]:
        """The share of the first's forms that the second gives too, and whether all cells and features agree."""
        hypotheses = self.field.hypotheses
        layout = hypotheses.layout[self.field.ids].astype(np.int64)
        keys, models, numbers = np.unique(layout[first] << 32 | layout[second], return_index=True, return_inverse=True)
        for key, model in zip(keys.tolist(), models.tolist(), strict=True):
            if key >> 32 == key & 0xFFFFFFFF:
                self.known[key] = 1, 1
            elif key not in self.known:
                ours, theirs = self._forms(first.item(model)), self._forms(second.item(model))
                self.known[key] = len(ours.forms & theirs.forms) / len(ours.forms), ours.agrees(theirs)
        shares = np.array([self.known[key] for key in keys.tolist()]).reshape(-1, 2)[numbers]
        return shares[:, 0], shares[:, 1]

    def _table(self, runner: int) -> _Table:
        hypotheses = self.field.hypotheses
        stem = hypotheses.stems.text(self.field.stem_id[runner])
        inflection = hypotheses.classes[self.field.class_id[runner]]
        cells: dict[str, set[str]] = {}
        for form in inflection.table(stem):
            cells.setdefault(form.tag, set()).add(form.text)
        return _Table(set().union(*cells.values()), cells, set(inflection.features))


@dataclass(frozen=True)
class Agreement:
    """For each of some bids, the chance that the truth has…"""

    lemma: Array
    """its lemma and part of speech;"""
    near: Array
    """nearly all its forms too;"""
    table: Array
    """its features, and every form in its cell."""


def agreement(contest: Contest, bids: Array, overlap: TableOverlap) -> Agreement:
    field = overlap.field
    pos = class_labels(field, lambda each: each.pos)
    keys = (contest.group * len(field.hypotheses.lemmas) + field.lemma_id[contest.runner]) * 8 + pos[contest.runner]
    others = np.flatnonzero(contest.chance > NEGLIGIBLE)
    others = others[np.argsort(keys[others], kind="stable")]
    starts, ends = (np.searchsorted(keys[others], keys[bids], side) for side in ("left", "right"))
    asker, other = np.repeat(np.arange(len(bids)), ends - starts), others[spans(starts, ends - starts)]
    shared, is_same = overlap(contest.runner[bids[asker]], contest.runner[other])
    credits = (1, np.clip((shared - 0.8) / 0.15, 0, 1), is_same)
    return Agreement(*(sums(asker, contest.chance[other] * credit, len(bids)) for credit in credits))


def leading_bids(contest: Contest, overlap: TableOverlap) -> Array:
    """For each group, the likeliest bid among those with the likeliest set of forms."""
    best = contest.chance[best_of(contest.group, contest.chance, contest.groups)]
    bids = np.flatnonzero(contest.chance >= CONTENDER * best[contest.group])
    merit = agreement(contest, bids, overlap).table + 0.01 * contest.chance[bids]
    return bids[best_of(contest.group[bids], merit, contest.groups)]


def describe_bids(fit: Fit, contest: Contest, bids: Array, overlap: TableOverlap) -> dict[str, Array]:
    """What is known of each bid, by name. The ranker learns from verdicts what each of these is worth."""
    field, model = fit.model.field, fit.model
    hypotheses, counts = field.hypotheses, field.hypotheses.counts
    runner, group = contest.runner[bids], contest.group[bids]
    ids, agreed = field.ids[runner], agreement(contest, bids, overlap)

    def own(by_form: Array) -> Array:
        return contest.by_bid(by_form[field.form])[bids]

    uses, forms = own(field.uses), own(np.ones(field.forms))
    # How many tokens' worth of its table should have been seen and was not, given that lemmas differ.
    unseen = np.maximum(1 - field.by_runner(model.share)[runner], 0)
    lemmas = hypotheses.lemmas
    starts = hypotheses.layout_starts[hypotheses.layout[field.ids]]
    word = field.lemma_id * 8 + class_labels(field, lambda each: each.pos)
    by_word = np.bincount(word[contest.runner], contest.chance, word.max() + 1)
    return {
        "lemma": _log_odds(agreed.lemma),
        "near": _log_odds(agreed.near),
        "table": _log_odds(agreed.table),
        "uses": np.log(uses),
        "forms": np.log(forms),
        "left over": contest.by_group(np.ones(field.forms))[group] - forms,
        "shared": np.log(hypotheses.seen[ids] / forms),
        "missing": unseen * CONCENTRATION * np.log1p(uses / CONCENTRATION),
        "first form seen": np.minimum(field.by_runner(field.place == starts[field.runner])[runner], 1),
        "elsewhere": np.clip(by_word[word[runner]] - agreed.lemma, 0, 1),
        "one form": (hypotheses.size[ids] == 1).astype(float),
        "name": hypotheses.proper[ids].astype(float),
        "lower case": own(counts.lower) / own(counts.counts),
        "all capitals": own(counts.all_caps) / own(counts.counts),
        "hyphen": (lemmas.letters[field.lemma_id[runner]] == lemmas.coding.codes["-"]).any(axis=1).astype(float),
        "length": np.log(lemmas.lengths[field.lemma_id[runner]] + 1.0),
        "spelling": fit.spelling[runner] / (hypotheses.stems.lengths[field.stem_id[runner]] + 1),
        "usual class": model.prior[runner] - fit.spelling[runner],
        "neighbours": contest.by_bid(model.evidence)[bids] / forms,
        "derived": np.maximum(fit.kin[runner, 0], fit.kin[runner, 1]),
        "twin": np.maximum(fit.kin[runner, 2], fit.kin[runner, 3]),
        **dict(zip(SOURCES, fit.contrasts[runner].T, strict=True)),
    }


def chance_right(facts: dict[str, Array]) -> Array:
    """The model's chance of the table, less the risk that the model does not apply: a typo, an irregular word."""
    table = _chance(facts["table"])
    risk = (
        np.log(0.08)
        - 1.0 * np.minimum(facts["forms"], 2)
        - 0.7 * np.maximum(facts["derived"], facts["twin"])
        - 0.5 * facts["first form seen"]
        + 0.25 * facts["missing"]
        + 1.0 * facts["shared"]
        + 1.5 * np.minimum(facts["left over"], 1)
        + 2.0 * facts["elsewhere"]
        + 2.0 * facts["hyphen"]
        + 1.5 * (1 - facts["lower case"])
        + 1.0 * facts["name"]
        + 1.0 * (facts["length"] < np.log(5))
        + 3.0 * facts["one form"]
    )
    return table * _chance(-risk)


def _log_odds(chance: Array) -> Array:
    chance = np.clip(chance, NEGLIGIBLE, 1 - NEGLIGIBLE)
    return np.log(chance / (1 - chance))


def _chance(log_odds: Array) -> Array:
    return 1 / (1 + np.exp(-np.maximum(log_odds, np.log(TINY))))
