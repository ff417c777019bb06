"""Rank, prevalidate and queue lemma cards. The command and the worker both come here."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace

import numpy as np

from acquisition.engine.errors import InputError
from acquisition.engine.grammar import InflectionClass, entry_key
from acquisition.engine.lemmas.babych import MIN_FORMS, rank_babych
from acquisition.engine.lemmas.best.ranking import rank_best
from acquisition.engine.lemmas.cards import Slate, rivals_by_forms
from acquisition.engine.lemmas.homographs import Homographs
from acquisition.engine.lemmas.hypotheses import Hypotheses
from acquisition.engine.lemmas.knowledge import Knowledge
from acquisition.engine.lemmas.planting import plant_fault
from acquisition.engine.lemmas.sagot import rank_sagot
from acquisition.engine.lemmas.shown import UNSHOWN, CellChooser, is_same_word
from acquisition.engine.lemmas.spellings import Array
from acquisition.engine.lemmas.state import forms_won
from acquisition.engine.lemmas.tables import shape_of, shapes_of
from acquisition.engine.review.checks import Fake
from acquisition.engine.review.contract import Json, Judged, Look, Progress, Ranking, ReviewSettings
from acquisition.engine.review.planner import plan_baseline, plan_review
from acquisition.engine.review.pool import Labels, Pool, hash_texts, scramble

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
    grammar_learns: bool = False,
) -> Ranking:
    """`judged` is oldest first, `known` holds imported entries, and `pairs` words accepted as forms of one lemma.

    `grammar_learns` says that the grammar was learnt from these verdicts, and so fits the judged words too well.
    """
    knowledge = Knowledge(hypotheses, judged, known, pairs, pos)
    slate = rank_lemmas(knowledge, ranker, babych, progress)
    planted = [each for each in judged if each.is_planted]
    answered = [*planted, *knowledge.judged]
    rows = np.append(np.full(len(planted), -1), len(slate.ids) + np.arange(len(knowledge.judged)))
    if ranker == "best":
        plan = plan_review(_pool(slate, knowledge, slate.scores, grammar_learns), answered, settings, rows)
    else:
        pool = _pool(slate, knowledge, -np.arange(len(slate.scores), dtype=float), grammar_learns)
        plan = replace(plan_baseline(pool, answered, settings, rows=rows), scores=slate.scores)
    queued = {row for row, _ in plan.queue}
    chooser = CellChooser(hypotheses, slate.ids, knowledge.judged)
    homographs = Homographs(hypotheses, slate.ids, slate.scores, knowledge.state.explained)

    def describe(row: int) -> tuple[Json, list[str]]:
        card = slate.card(row, with_rivals=row in queued)
        if row in queued:
            card["shown"] = chooser.shown(card)
            card["homographs"] = homographs.of(slate.ids.item(row))
        return card, list(card["seen"])

    def plant(row: int, number: int) -> Fake | None:
        card = plant_fault(hypotheses, chooser, slate.card(row), float(plan.scores[row]), number)
        if card:
            card["homographs"] = [form for form in homographs.of(slate.ids.item(row)) if form in card["seen"]]
        return (entry_key(card), card, list(card["seen"])) if card else None

    return plan.ranking(describe, methods=lambda row: [ranker], plant=plant)


def _stands_in_line(knowledge: Knowledge, is_leader: Array, learns: bool) -> Array:
    """The judged cards that an audit must count. An edit of a table that was judged before would count it twice."""
    ids, judged = knowledge.judged_ids, knowledge.judged
    served = np.array([bool(each.draw) for each in judged], bool)
    is_first = np.zeros(len(ids), bool)
    is_first[np.unique(ids, return_index=True)[1]] = True
    is_wanted = np.array([each.card["pos"] in knowledge.pos for each in judged], bool)
    return is_wanted & np.where(served, is_leader | (ids < 0) | learns, is_leader & is_first)


def _pool(slate: Slate, knowledge: Knowledge, prior: Array, learns: bool) -> Pool:
    hypotheses, judged = slate.hypotheses, knowledge.judged
    ids = np.append(slate.ids, knowledge.judged_ids)
    lapsed = ids < 0
    classes = iter(hypotheses.class_id[ids[~lapsed]].tolist())
    names = ["" if is_lapsed else hypotheses.classes[next(classes)].name for is_lapsed in lapsed.tolist()]
    lemmas = [*slate.lemmas, *(each.card["lemma"] for each in judged)]
    known, rules = hypotheses.grammar.classes, Labels.of(names)
    keys = [f"{lemma}|{known[name].pos}|{name}" for lemma, name in zip(slate.lemmas, names, strict=False)]
    keys += [each.key for each in judged]

    def by_class(label: Callable[[InflectionClass], str]) -> Labels:
        labels = Labels.of(label(known[name]) if name else "" for name in rules.names)
        return Labels(labels.codes[rules.codes], labels.names)

    groups = [
        by_class(lambda each: each.pos),
        by_class(lambda each: f"{each.pos} {each.features} {each.proper}"),
        by_class(lambda each: each.family),
        Labels.of(f"{name} {lemma[-4:]}" for name, lemma in zip(names, lemmas, strict=True)),
    ]
    given = iter(shapes_of(hypotheses, ids[~lapsed]))
    cards = len(slate.ids)
    shapes = Labels.of(shape_of(judged[row - cards].card) if lapsed[row] else next(given) for row in range(len(ids)))
    eligible = np.ones(len(ids), bool) if slate.eligible is None else slate.eligible
    eligible = np.append(eligible[:cards], _stands_in_line(knowledge, eligible[cards:], learns))
    return Pool(
        keys,
        prior,
        slate.features,
        slate.gain,
        rules,
        groups,
        eligible,
        hashes=scramble(hash_texts(lemmas), 1) ^ hash_texts(shapes.names)[shapes.codes],
        priority=slate.priority,
        shapes=shapes,
        lapsed=lapsed,
        learns=learns,
        is_small=_is_small,
        unshown=UNSHOWN,
    )


def _is_small(card: Json, look: Look) -> bool:
    return look.answer is not None and is_same_word(card, look.answer)
