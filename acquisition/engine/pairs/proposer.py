"""Rank, prevalidate and queue word pairs. The command and the worker both come here."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, overload

import numpy as np

from acquisition.engine.language import Language
from acquisition.engine.pairs.relations import RELATIONS, learn_relations
from acquisition.engine.pairs.rules import ending_rules
from acquisition.engine.pairs.stage import PairStage
from acquisition.engine.review.checks import Fake
from acquisition.engine.review.contract import Json, Judged, Ranking, ReviewSettings
from acquisition.engine.review.planner import Plan, plan_baseline, plan_review
from acquisition.engine.review.pool import Flags, Labels, Pool, hash_texts, scramble
from acquisition.engine.text.arrays import Array

RULE_ACCEPTS = 3
MOST_PLANTED = 0.02
"""A pair is planted as a known fault only if it is less likely than this."""
FEWEST_LOOKALIKES = 20
"""With fewer to choose from, none is planted: they would not last until a person is measured."""
Entries = Iterable[Mapping[str, Any]]


@dataclass(frozen=True)
class PairPlan:
    plan: Plan
    stage_rows: Array
    """The stage's row for each open row of the plan."""
    relations: Array
    """For each row of the stage."""
    within_entries: int


class _Keys(Sequence[str]):
    """Spelt out on demand, since most of a million pairs are never shown."""

    def __init__(self, stage: PairStage, rows: Array) -> None:
        self._stage, self._rows = stage, rows

    def __len__(self) -> int:
        return len(self._rows)

    @overload
    def __getitem__(self, at: int) -> str: ...
    @overload
    def __getitem__(self, at: slice) -> Sequence[str]: ...
    def __getitem__(self, at: int | slice) -> str | Sequence[str]:
        if isinstance(at, slice):
            return _Keys(self._stage, self._rows[at])
        return "|".join(self._stage.words(self._rows[at]))


def propose_pairs(
    stage: PairStage, language: Language, judged: Sequence[Judged], settings: ReviewSettings, entries: Entries = ()
) -> Ranking:
    """`judged` is oldest first. Two forms of one of the accepted `entries` are not proposed."""
    planned = plan_pairs(stage, language, judged, settings, entries)

    def describe(at: int) -> tuple[Json, Sequence[str]]:
        row = planned.stage_rows[at]
        word1, word2 = stage.words(row)
        figures = {"llr": round(float(stage.pairs.llr[row]), 2), "count": int(stage.pairs.count[row])}
        return {"word1": word1, "word2": word2, **figures, "relation": RELATIONS[planned.relations[row]]}, (
            word1,
            word2,
        )

    lookalikes = _lookalikes(stage, planned)

    def plant(at: int, number: int) -> Fake | None:
        """A pair has no part to spoil, so the sure row is only the lot that draws a lookalike."""
        if len(lookalikes) < FEWEST_LOOKALIKES:
            return None
        card, words = describe(lookalikes[(at + number) % len(lookalikes)])
        return "|".join(words), card, words

    ranking = planned.plan.ranking(describe, lambda at: stage.methods(planned.stage_rows[at]), plant)
    for proposal in ranking.proposals:
        if proposal.draw:
            proposal.draw["method"] = stage.method
    ranking.notes = {**ranking.notes, "within_entries": planned.within_entries}
    return ranking


def _lookalikes(stage: PairStage, planned: PairPlan) -> Array:
    """Open rows that are almost surely unrelated, though a paper's method pairs them too: розкидай and розум."""
    rows = planned.plan.order[~np.isin(planned.plan.order, [row for row, _ in planned.plan.queue])]
    in_stage = planned.stage_rows[rows]
    return rows[(stage.prior[in_stage] < MOST_PLANTED) & (stage.proposers[in_stage] > 1)]


def plan_pairs(
    stage: PairStage,
    language: Language,
    judged: Sequence[Judged],
    settings: ReviewSettings,
    entries: Entries = (),
    eligible: Flags | None = None,
) -> PairPlan:
    """The plan as arrays. `eligible` narrows the rows of the stage that may be prevalidated."""
    judged = [card for card in judged if stage.method == "best" or not card.is_planted]
    found = np.where([card.is_planted for card in judged], -1, stage.rows_of([card.key for card in judged]))
    # A draw from another method's candidates is no sample of these.
    judged = [
        card
        if card.is_planted or (row >= 0 and card.draw.get("method", stage.method) == stage.method)
        else replace(card, draw={})
        for card, row in zip(judged, found.tolist(), strict=True)
    ]
    needed = ~_within_entries(stage, language, entries)
    kept = needed.copy()
    kept[found[found >= 0]] = True
    stage_rows = np.flatnonzero(kept)
    rows = np.full(len(found), -1)
    rows[found >= 0] = np.searchsorted(stage_rows, found[found >= 0])

    word_hashes = hash_texts(stage.pairs.words)
    pool = Pool(
        _Keys(stage, stage_rows),
        stage.prior[kept],
        stage.clues[kept],
        gain=1 + np.log(stage.pairs.count[kept]),
        rules=Labels(stage.rule_codes[kept], stage.rule_names.to_pylist()),
        # Audit cards within entries stand for pairs that have left the pool, so they only teach.
        eligible=(needed if eligible is None else needed & eligible)[kept],
        hashes=scramble(word_hashes[stage.pairs.first[kept]], 1) ^ word_hashes[stage.pairs.second[kept]],
    )
    if stage.method == "best":
        plan = plan_review(pool, judged, settings, rows)
    else:
        prefixes = language.prefixes if stage.method == "prefix" else ()
        pool, rows = _with_other_verdicts(pool, judged, rows, prefixes)
        plan = plan_baseline(pool, judged, settings, _follows_reliable_rule(pool, judged, rows), rows)
    relations = learn_relations(stage.relations, stage.rule_codes, judged, found)
    return PairPlan(plan, stage_rows, relations, int(np.count_nonzero(~kept)))


def _within_entries(stage: PairStage, language: Language, entries: Entries) -> Flags:
    tables = [{language.fold(form) for form in {cell[0] for cell in entry["cells"]}} for entry in entries]
    within = np.zeros(len(stage), bool)
    if not tables:
        return within
    holders: dict[str, set[int]] = {word: set() for word in stage.pairs.words}
    for number, forms in enumerate(tables):
        for form in forms & holders.keys():
            holders[form].add(number)
    held = list(holders.values())
    is_held = np.array([bool(numbers) for numbers in held], bool)
    rows = np.flatnonzero(is_held[stage.pairs.first] & is_held[stage.pairs.second])
    pairs = zip(stage.pairs.first[rows].tolist(), stage.pairs.second[rows].tolist(), strict=True)
    within[rows] = [not held[one].isdisjoint(held[other]) for one, other in pairs]
    return within


def _with_other_verdicts(
    pool: Pool, judged: Sequence[Judged], rows: Array, prefixes: Sequence[str]
) -> tuple[Pool, Array]:
    """A verdict on a pair that this corpus lacks still counts for or against its rule, so it gets a row."""
    others = list(dict.fromkeys(card.key for card, row in zip(judged, rows.tolist(), strict=True) if row < 0))
    if not others:
        return pool, rows
    assert pool.rules is not None and pool.eligible is not None and pool.hashes is not None
    words = [word for key in others for word in key.partition("|")[::2]]
    names = ending_rules(words, np.arange(0, len(words), 2), np.arange(1, len(words), 2), prefixes).to_pylist()
    index = {name: code for code, name in enumerate(pool.rules.names)}
    codes = [index.setdefault(name, len(index)) for name in names]
    places = {key: len(pool) + at for at, key in enumerate(others)}
    longer = Pool(
        pool.keys,
        np.pad(pool.prior, (0, len(others))),
        rules=Labels(np.concatenate([pool.rules.codes, codes]), list(index)),
        eligible=np.pad(pool.eligible, (0, len(others))),
        hashes=np.pad(pool.hashes, (0, len(others))),
    )
    return longer, np.array([places.get(card.key, row) for card, row in zip(judged, rows.tolist(), strict=True)])


def _follows_reliable_rule(pool: Pool, judged: Sequence[Judged], rows: Array) -> Flags:
    """The paper's test: three accepts and no reject. A judged pair is tested on the other verdicts alone."""
    assert pool.rules is not None
    codes, size = pool.rules.codes, len(pool.rules.names)
    accepted, rejected = np.zeros((2, len(pool)), bool)
    for row, card in zip(rows.tolist(), judged, strict=True):
        accepted[row], rejected[row] = card.was_right, not card.was_right
    accepts, rejects = (np.bincount(codes[own], minlength=size)[codes] - own for own in (accepted, rejected))
    return (accepts >= RULE_ACCEPTS) & (rejects == 0)
