"""Rank, prevalidate and queue lemma cards. The command and the worker both come here."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace

import numpy as np

from acquisition.engine.errors import InputError
from acquisition.engine.grammar import InflectionClass
from acquisition.engine.lemmas.babych import MIN_FORMS, rank_babych
from acquisition.engine.lemmas.best.ranking import rank_best
from acquisition.engine.lemmas.cards import Slate, rivals_by_forms
from acquisition.engine.lemmas.hypotheses import Hypotheses
from acquisition.engine.lemmas.knowledge import Knowledge
from acquisition.engine.lemmas.sagot import rank_sagot
from acquisition.engine.lemmas.shown import CellChooser
from acquisition.engine.lemmas.spellings import Array
from acquisition.engine.lemmas.state import forms_won
from acquisition.engine.review.contract import Json, Judged, Progress, Ranking, ReviewSettings
from acquisition.engine.review.planner import plan_baseline, plan_review
from acquisition.engine.review.pool import Labels, Pool

RANKERS = ("best", "sagot", "babych")


@dataclass(frozen=True)
class BabychOptions:
    min_forms: int = MIN_FORMS
    alternations: bool = True


def rank_lemmas(
    knowledge: Knowledge, ranker: str = "best", babych: BabychOptions | None = None, progress: Progress | None = None
) -> Slate:
    """The plain ranking: one card for each group of rivals."""
    if ranker not in RANKERS:
        raise InputError(f"No lemma ranker is called {ranker!r}; choose from {', '.join(RANKERS)}.")
    if ranker == "best":
        return rank_best(knowledge, progress)
    hypotheses, state = knowledge.hypotheses, knowledge.state
    if ranker == "sagot":
        ranked = rank_sagot(hypotheses, state, progress=progress)
    else:
        options = babych or BabychOptions()
        ranked = rank_babych(hypotheses, state, min_forms=options.min_forms, alternations=options.alternations)
    own_forms = forms_won(hypotheses, ranked.order, knowledge.free[hypotheses.link_form])[ranked.winners]
    ids = ranked.winners[knowledge.deserving(ranked.winners, own_forms)]
    scores = np.append(ranked.scores[ids], np.zeros(len(knowledge.judged)))
    return Slate(hypotheses, ids, scores, rivals_by_forms(hypotheses, ranked.order, ids))


def propose_lemmas(
    hypotheses: Hypotheses,
    judged: Sequence[Judged],
    settings: ReviewSettings,
    *,
    ranker: str = "best",
    known: Sequence[Json] = (),
    pairs: Sequence[tuple[str, str]] = (),
    progress: Progress | None = None,
    babych: BabychOptions | None = None,
    pos: Collection[str] = (),
) -> Ranking:
    """`judged` is oldest first, `known` holds imported entries, and `pairs` words accepted as forms of one lemma."""
    knowledge = Knowledge(hypotheses, judged, known, pairs, pos)
    slate = rank_lemmas(knowledge, ranker, babych, progress)
    cards = len(slate.ids)
    judged_rows = cards + np.arange(len(knowledge.judged))
    if ranker == "best":
        plan = plan_review(_pool(slate, knowledge.judged, slate.scores), knowledge.judged, settings, judged_rows)
    else:
        pool = _pool(slate, knowledge.judged, -np.arange(len(slate.scores), dtype=float))
        plan = replace(plan_baseline(pool, knowledge.judged, settings, rows=judged_rows), scores=slate.scores)
    queued = {row for row, _ in plan.queue}
    chooser = CellChooser(hypotheses, slate.ids, knowledge.judged)

    def describe(row: int) -> tuple[Json, list[str]]:
        card = slate.card(row, with_rivals=row in queued)
        if row in queued:
            card["shown"] = chooser.shown(card)
        return card, list(card["seen"])

    return plan.ranking(describe, methods=lambda row: [ranker])


def _pool(slate: Slate, judged: Sequence[Judged], prior: Array) -> Pool:
    hypotheses = slate.hypotheses
    classes = [hypotheses.classes[each] for each in hypotheses.class_id[slate.ids].tolist()]
    keys = [f"{lemma}|{each.pos}|{each.name}" for lemma, each in zip(slate.lemmas, classes, strict=True)]
    lemmas = [*slate.lemmas, *(each.card["lemma"] for each in judged)]
    names = [*(each.name for each in classes), *(each.card.get("class", "") for each in judged)]
    rules = Labels.of(names)

    def by_class(label: Callable[[InflectionClass], str]) -> Labels:
        known = hypotheses.grammar.classes
        labels = Labels.of(label(known[name]) if name in known else "" for name in rules.names)
        return Labels(labels.codes[rules.codes], labels.names)

    groups = [
        by_class(lambda each: each.pos),
        by_class(lambda each: f"{each.pos} {each.features} {each.proper}"),
        by_class(lambda each: each.family),
        Labels.of(f"{name} {lemma[-4:]}" for name, lemma in zip(names, lemmas, strict=True)),
    ]
    keys += [each.key for each in judged]
    return Pool(keys, prior, slate.features, slate.gain, rules, groups, slate.eligible, priority=slate.priority)
