"""From the fitted model to cards."""

from collections.abc import Callable

import numpy as np

from acquisition.engine.lemmas.best.arrays import maxima
from acquisition.engine.lemmas.best.confidence import TableOverlap, chance_right, describe_bids, leading_bids
from acquisition.engine.lemmas.best.contest import Contest, hold_contest
from acquisition.engine.lemmas.best.field import Field
from acquisition.engine.lemmas.best.fitting import fit_contrasts, fit_corpus, fit_verdicts
from acquisition.engine.lemmas.cards import RIVALS_TRIED, Slate
from acquisition.engine.lemmas.kin import derivations
from acquisition.engine.lemmas.knowledge import Knowledge
from acquisition.engine.lemmas.spellings import Array
from acquisition.engine.review.contract import Progress

SECOND_TRY = 0.2
"""Where a card was wrong along with its rivals, the grammar probably lacks the class, so the next is doubted too."""
LEAST_RIVAL = 5e-4
INVITED = 20.0
"""A lemma derived from an accepted entry is queued as if it had this many times its tokens."""
MOST_PRIORITY = 2.0
LOST = 0.01
"""The score of a judged card that the model no longer offers."""


def rank_best(knowledge: Knowledge, progress: Progress | None = None) -> Slate:
    """From руки, руці and руками, рука comes first, as a feminine noun, with the chance that its table is right."""
    hypotheses, state = knowledge.hypotheses, knowledge.state
    if not len(hypotheses):
        return Slate(hypotheses, np.zeros(0, int), np.full(len(knowledge.judged), LOST), lambda row: ())
    fit = fit_corpus(hypotheses, knowledge.support(), state.accepted, progress or (lambda share: None))
    field = fit.model.field
    fit = fit_contrasts(fit, [*knowledge.known, *knowledge.accepted])
    fit = fit_verdicts(fit, state.accepted[field.ids])
    barred = (state.accepted | state.rejected)[field.ids]
    is_untouched = knowledge.free.all() and not barred.any()
    contest = fit.contest if is_untouched else hold_contest(fit.model, knowledge.free, barred)

    overlap = TableOverlap(field)
    bids = leading_bids(contest, overlap)
    facts = describe_bids(fit, contest, bids, overlap)
    tried = maxima(field.form, state.rejected[field.ids][field.runner], field.forms, 0)
    is_retry = (
        2 * contest.by_group(tried)[contest.group[bids]] > contest.by_group(np.ones(field.forms))[contest.group[bids]]
    )
    scores = chance_right(facts) * np.where(is_retry, SECOND_TRY, 1)
    rows = np.argsort(-scores, kind="stable")
    rows = rows[np.sort(np.unique(contest.runner[bids[rows]], return_index=True)[1])]
    rows = rows[knowledge.deserving(field.ids[contest.runner[bids[rows]]], np.rint(np.exp(facts["forms"][rows])))]
    bids = bids[rows]
    ids = field.ids[contest.runner[bids]]
    counts = hypotheses.counts.counts[field.form]
    tokens = contest.by_bid(counts)[bids]
    gain = tokens.copy()
    if state.accepted.any():
        gain[np.isin(ids, derivations(hypotheses, state.accepted)[1])] *= INVITED
    eligible = ~is_retry[rows] & knowledge.is_first(ids)

    # Judged cards are described from the contest that no verdict has closed, as if they were still open.
    runners = field.runners_of(knowledge.judged_ids)
    is_leader = np.zeros(len(field) + 1, bool)
    if len(runners):
        is_leader[fit.contest.runner[leading_bids(fit.contest, overlap)]] = True
    past_bids = fit.contest.home_bids(field)[runners] if len(runners) else runners
    past = describe_bids(fit, fit.contest, past_bids, overlap) if len(runners) else {}
    tokens = np.append(tokens, fit.contest.by_bid(counts)[past_bids])
    features = np.column_stack([np.append(facts[name][rows], past.get(name, ())) for name in facts])
    features[len(rows) :][runners < 0] = 0
    return Slate(
        hypotheses,
        ids,
        np.append(scores[rows], np.where(runners >= 0, chance_right(past), LOST) if past else ()),
        _rivals(field, contest, bids),
        features,
        np.append(gain, np.zeros(len(runners))),
        np.append(eligible, is_leader[runners]),
        _priority(tokens),
    )


def _priority(tokens: Array) -> Array:
    """A card is worth one entry and its share of the text, so a common word may be prevalidated at more of a risk."""
    usual = tokens.sum() / max(len(tokens), 1)
    return np.minimum(np.log1p(tokens / max(usual, 1)) / 2, MOST_PRIORITY)


def _rivals(field: Field, contest: Contest, cards: Array) -> Callable[[int], list[int]]:
    has_card = np.zeros(len(field), bool)
    has_card[contest.runner[cards]] = True
    bids = np.flatnonzero(~has_card[contest.runner] & (contest.chance >= LEAST_RIVAL))
    bids = bids[np.argsort(contest.group[bids] - contest.chance[bids] / 2, kind="stable")]
    starts = np.searchsorted(contest.group[bids], np.arange(contest.groups + 1)).tolist()
    ids, groups = field.ids[contest.runner[bids]], contest.group[cards].tolist()
    return lambda row: ids[starts[groups[row]] : starts[groups[row] + 1]][:RIVALS_TRIED].tolist()
