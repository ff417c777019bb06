"""What people have settled so far, and what a ranker gives back."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from acquisition.engine.grammar import Entry
from acquisition.engine.lemmas.hypotheses import Hypotheses
from acquisition.engine.lemmas.spellings import Array
from acquisition.engine.lemmas.tables import TableFinder


@dataclass(frozen=True)
class VerdictState:
    """Masks over hypotheses (`accepted`, `rejected`) and over forms (`explained`, `excluded`)."""

    accepted: Array
    rejected: Array
    explained: Array
    """Forms in the table of an accepted or known entry, whether or not that entry is a hypothesis."""
    excluded: Array


def verdict_state(
    hypotheses: Hypotheses,
    accepted: Sequence[Entry] = (),
    rejected: Sequence[Entry] = (),
    excluded: Iterable[str] = (),
    known_forms: Iterable[str] = (),
    finder: TableFinder | None = None,
) -> VerdictState:
    """An entry counts for or against the hypotheses that give its table. `excluded` and `known_forms` are words."""
    finder = finder or TableFinder(hypotheses, [*accepted, *rejected])

    def mask_of(ids: Iterable[int]) -> Array:
        mask = np.zeros(len(hypotheses), bool)
        mask[[each for each in ids if each >= 0]] = True
        return mask

    def form_mask(words: Iterable[str]) -> Array:
        mask = np.zeros(len(hypotheses.counts), bool)
        folded = map(hypotheses.grammar.language.fold, set(words))
        mask[[hypotheses.counts.index[word] for word in folded if word in hypotheses.counts.index]] = True
        return mask

    is_accepted = mask_of(found if (found := finder.first(each)) >= 0 else finder.nearest(each) for each in accepted)
    is_rejected = mask_of(found for each in rejected for found in finder.every(each))
    explained = form_mask(form for entry in accepted for form, _ in entry["cells"]) | form_mask(known_forms)
    return VerdictState(is_accepted, is_rejected & ~is_accepted, explained, form_mask(excluded))


@dataclass(frozen=True)
class Ranked:
    scores: Array
    """For each hypothesis, on the ranker's own scale."""
    order: Array
    """The hypotheses that are still open, best first."""
    winners: Array
    """Those of them that deserve a card, best first. The others can be rivals."""


def open_hypotheses(hypotheses: Hypotheses, state: VerdictState) -> Array:
    """A mask of those that have no verdict, explain a form that is still unexplained, and fit the letter case.

    The papers ignore capitals, but our grammars have classes of names: these compete only for capitalised words.
    """
    counts, form = hypotheses.counts, hypotheses.link_form
    has_news = hypotheses.sum_over_links(~(state.explained | state.excluded)[form]) > 0
    is_capitalised = hypotheses.sum_over_links((counts.capitalised - counts.lower)[form]) > 0
    return has_news & ~state.accepted & ~state.rejected & (is_capitalised | ~hypotheses.proper)


def forms_won(hypotheses: Hypotheses, order: Array, counted: Array) -> Array:
    """For each hypothesis, on how many of its `counted` links nobody stands before it in `order`."""
    place = np.full(len(hypotheses), len(order), np.int32)
    place[order] = np.arange(len(order))
    hypothesis, form = hypotheses.link_hypothesis[counted], hypotheses.link_form[counted]
    best = np.full(len(hypotheses.counts), len(order) - 1, np.int32)
    np.minimum.at(best, form, place[hypothesis])
    return np.bincount(hypothesis[best[form] == place[hypothesis]], minlength=len(hypotheses))
