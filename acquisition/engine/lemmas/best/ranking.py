"""From the fitted model to cards."""

from collections.abc import Callable

import numpy as np

from acquisition.engine.lemmas.best.agreement import TableOverlap, leading_options
from acquisition.engine.lemmas.best.arrays import maxima
from acquisition.engine.lemmas.best.confidence import chance_right, describe_options
from acquisition.engine.lemmas.best.fitting import Fit, fit_contrasts, fit_corpus, fit_verdicts
from acquisition.engine.lemmas.best.grouping import Grouping, group_forms
from acquisition.engine.lemmas.best.shortlist import Shortlist
from acquisition.engine.lemmas.cards import RIVALS_TRIED, Slate
from acquisition.engine.lemmas.kin import derivations
from acquisition.engine.lemmas.knowledge import Knowledge
from acquisition.engine.lemmas.spellings import Array
from acquisition.engine.review.contract import Progress

SECOND_TRY = 0.2
"""Where a card was wrong along with its rivals, the grammar probably lacks the class, so the next is doubted too."""
LEAST_RIVAL = 0.025
"""A rival needs this chance of being right if the card is wrong."""
LEAST_CHANCE, LEAST_CHANCE_OF_SAME_LEMMA = 2e-3, 2e-4
"""It needs these chances outright too, so that a sure card has none."""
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
    shortlist = fit.model.shortlist
    fit = fit_contrasts(fit, [*knowledge.known, *knowledge.accepted])
    fit = fit_verdicts(fit, state.accepted[shortlist.ids])
    barred = (state.accepted | state.rejected)[shortlist.ids]
    is_open = _open_links(fit, knowledge) & ~barred[shortlist.hypothesis]
    grouping = fit.grouping if is_open.all() else group_forms(fit.model, is_open)

    overlap = TableOverlap(shortlist)
    options = leading_options(grouping, overlap)
    facts = describe_options(fit, grouping, options, overlap)
    tried = maxima(shortlist.form, state.rejected[shortlist.ids][shortlist.hypothesis], shortlist.forms, 0)
    is_retry = (2 * grouping.by_group(tried) > grouping.by_group(np.ones(shortlist.forms)))[grouping.group[options]]
    scores = chance_right(facts) * np.where(is_retry, SECOND_TRY, 1)
    ids = shortlist.ids[grouping.hypothesis[options]]
    rows = np.argsort(-scores, kind="stable")
    rows = rows[np.sort(np.unique(ids[rows], return_index=True)[1])]
    rows = rows[knowledge.deserving(ids[rows], np.rint(np.exp(facts["forms"][rows])))]
    options, ids = options[rows], ids[rows]
    counts = hypotheses.counts.counts[shortlist.form]
    tokens = grouping.by_option(counts)[options]
    gain = tokens.copy()
    if state.accepted.any():
        gain[np.isin(ids, derivations(hypotheses, state.accepted)[1])] *= INVITED
    eligible = ~is_retry[rows] & knowledge.is_first(ids)

    # Judged cards are described from the grouping that no verdict has closed, as if they were still open.
    judged = shortlist.numbers_of(knowledge.judged_ids)
    is_leader = np.zeros(len(shortlist) + 1, bool)
    if len(judged):
        is_leader[fit.grouping.hypothesis[leading_options(fit.grouping, overlap)]] = True
    past_options = fit.grouping.main_options(shortlist)[judged] if len(judged) else judged
    past = describe_options(fit, fit.grouping, past_options, overlap) if len(judged) else {}
    tokens = np.append(tokens, fit.grouping.by_option(counts)[past_options])
    features = np.column_stack([np.append(facts[name][rows], past.get(name, ())) for name in facts])
    features[len(rows) :][judged < 0] = 0
    return Slate(
        hypotheses,
        ids,
        np.append(scores[rows], np.where(judged >= 0, chance_right(past), LOST) if past else ()),
        _rivals(shortlist, grouping, options),
        features,
        np.append(gain, np.zeros(len(judged))),
        np.append(eligible, is_leader[judged]),
        _priority(tokens),
    )


def _open_links(fit: Fit, knowledge: Knowledge) -> Array:
    """Those of forms that are still to be explained. Accepting быстрый does not settle the adverb быстро."""
    shortlist = fit.model.shortlist
    is_derived_adverb = shortlist.is_uninflected & (fit.kin.source > 0.5)
    is_adverb = is_derived_adverb[shortlist.hypothesis] & (fit.grouping.belief(shortlist) > 0.5)
    return knowledge.free[shortlist.form] | is_adverb & ~knowledge.state.excluded[shortlist.form]


def _priority(tokens: Array) -> Array:
    """A card is worth one entry and its share of the text, so a common word may be prevalidated at more of a risk."""
    usual = tokens.sum() / max(len(tokens), 1)
    return np.minimum(np.log1p(tokens / max(usual, 1)) / 2, MOST_PRIORITY)


def _rivals(shortlist: Shortlist, grouping: Grouping, cards: Array) -> Callable[[int], list[int]]:
    has_card = np.zeros(len(shortlist), bool)
    has_card[grouping.hypothesis[cards]] = True
    card_of = np.zeros(grouping.groups, int)
    card_of[grouping.group[cards]] = cards
    card, lemma = card_of[grouping.group], shortlist.lemma_id[grouping.hypothesis]
    least = np.where(lemma == lemma[card], LEAST_CHANCE_OF_SAME_LEMMA, LEAST_CHANCE)
    least = np.maximum(least, LEAST_RIVAL * (1 - grouping.chance[card]))
    options = np.flatnonzero(~has_card[grouping.hypothesis] & (grouping.chance >= least))
    options = options[np.argsort(grouping.group[options] - grouping.chance[options] / 2, kind="stable")]
    starts = np.searchsorted(grouping.group[options], np.arange(grouping.groups + 1)).tolist()
    ids, groups = shortlist.ids[grouping.hypothesis[options]], grouping.group[cards].tolist()
    return lambda row: ids[starts[groups[row]] : starts[groups[row] + 1]][:RIVALS_TRIED].tolist()
