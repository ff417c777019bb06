"""Rank, prevalidate and queue derivation cards."""

from collections.abc import Sequence

import numpy as np

from acquisition.engine.derivation.knowledge import child_of, link_card, link_key, parent_of
from acquisition.engine.derivation.parents import Parents
from acquisition.engine.review.checks import Fake
from acquisition.engine.review.contract import Json, Judged, Ranking, ReviewSettings
from acquisition.engine.review.planner import plan_review
from acquisition.engine.review.pool import Labels, Pool

RIVALS = 3
LEAST_CHANCE = 0.1
"""A word whose best parent is less likely than this is taken for a root, and gets no card."""
LEAST_RIVAL = 0.002
MOST_PLANTED = 0.02
"""A link is planted as a known fault only if it is less likely than this."""


def propose_links(parents: Parents, judged: Sequence[Judged], settings: ReviewSettings) -> Ranking:
    """One card for each word: does učitel come from učit? `parents` must have been told what `judged` says."""
    decided = {each.key for each in judged}
    keys = {key: row for row in parents.likely(LEAST_CHANCE) if (key := link_key(*parents.words(row))) not in decided}
    past = parents.rows_of([(child_of(each.card), parent_of(each.card)) for each in judged])
    past[[each.is_planted for each in judged]] = -1
    rows = np.concatenate([np.fromiter(keys.values(), np.int64, len(keys)), past[past >= 0]])
    if not len(rows):
        return Ranking([], 0)
    words = [parents.words(row) for row in rows.tolist()]
    # Once a card was wrong along with its rivals, the word's next card is left to people.
    retried = {child for child, _ in parents.knowledge.rejected}
    eligible = np.ones(len(rows), bool)
    eligible[: len(keys)] = [child not in retried for child, _ in words[: len(keys)]]
    pool = Pool(
        [*keys, *(each.key for each, row in zip(judged, past, strict=True) if row >= 0)],
        np.clip(parents.chances[rows], 1e-4, 1 - 1e-4),
        parents.clues.values[rows],
        rules=Labels.of(map(parents.rule, rows.tolist())),
        groups=[Labels.of(f"{parent.pos} {child.pos}" for child, parent in words)],
        eligible=eligible,
        shapes=Labels.of(_shape(parents, row) for row in rows.tolist()),
    )
    plan = plan_review(pool, judged, settings)
    queued = {row for row, _ in plan.queue}

    def describe(at: int) -> tuple[Json, list[str]]:
        card = _card(parents, rows[at])
        if at in queued:
            card["rivals"] = [_card(parents, rival) for rival in parents.rivals(rows[at], RIVALS, LEAST_RIVAL)]
        return card, [parents.lexicon.language.fold(word.lemma) for word in words[at]]

    def plant(at: int, number: int) -> Fake | None:
        """A relative in the parent's place: učitelka from učit. The true parent is the first rival."""
        others = parents.rivals(rows[at], RIVALS, LEAST_RIVAL / 10)
        wrong = next((other for other in others if parents.chances[other] < MOST_PLANTED), None)
        if wrong is None:
            return None
        rivals = [_card(parents, row) for row in (rows[at], *others) if row != wrong]
        forms = [parents.lexicon.language.fold(word.lemma) for word in parents.words(wrong)]
        return link_key(*parents.words(wrong)), _card(parents, wrong) | {"rivals": rivals}, forms

    return plan.ranking(describe, lambda at: ["patterns" if parents.pattern(rows[at]) else "discovery"], plant)


def _shape(parents: Parents, row: int) -> str:
    """What the link adds to the parent, whatever its pattern is called: `ka` for učitelka."""
    formation = parents.formation(row)
    return " ".join([*(word.pos for word in parents.words(row)), formation.prefix, formation.suffix])


def _card(parents: Parents, row: int) -> Json:
    pattern, formation = parents.pattern(row), parents.formation(row)
    return link_card(*parents.words(row), parents.rule(row)) | {
        "meaning": pattern.meaning if pattern else "",
        "prefix": formation.prefix,
        "suffix": formation.suffix,
    }
