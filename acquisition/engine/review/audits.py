"""What the random audit cards say about the precision of a set of open candidates. See docs/methods/audits.md."""

import numpy as np

from acquisition.engine.review.contract import Estimate
from acquisition.engine.review.evidence import Evidence
from acquisition.engine.review.intervals import wilson
from acquisition.engine.review.pool import Flags, Floats, Ints

FEWEST_AUDITS = 50
Z_CUT = 1.75
"""A one-sided 95% bound (1.645), raised to pay for trying many cut-offs."""
CUT_STEP = 1.02
BAND_CARDS = 40
THIN = 2.0
"""A run drew thinly where a card stands for this many times more than its cards usually do."""
LEAST_SCORE = 0.6
"""A very good top must not carry in candidates that the ranker itself doubts."""
AMPLE_AUDITS = 800
"""Past this many, a further audit card adds little, and their share of the queue falls."""
HEADROOM = 2.6
"""A set must be expected to beat the target by this many standard errors: most samples then support it."""


def margin(target: float, audits: int) -> float:
    """How much better than the target a set should be: 0.02 at a target of 0.95, and less once audits are ample."""
    return min(HEADROOM * (target * (1 - target) / max(audits, AMPLE_AUDITS)) ** 0.5, (1 - target) / 2)


def likely_size(best_first: Floats, target: float) -> int:
    """The longest head that would meet the target if the scores were true."""
    sizes = np.arange(1, len(best_first) + 1)
    return int(sizes[(np.cumsum(best_first) >= target * sizes) & (best_first >= LEAST_SCORE)].max(initial=0))


class Audit:
    """Measures the open candidates among the first so many of `order`, a list of open and judged rows.

    The ranker says how many errors to expect; the audit cards say by what factor it is out. `doubt` need not be
    right for that to hold: a good guess only narrows the interval.
    """

    def __init__(self, order: Ints, doubt: Floats, evidence: Evidence, likely_size: int) -> None:
        places = np.full(len(doubt), len(doubt))
        places[order] = np.arange(len(order))
        places = places[evidence.rows]
        trust, weights = _mix_runs(evidence, places < likely_size)
        # What a careless person took out of the pool is not known, so it cannot be subtracted.
        presence = _presence(evidence, trust) * evidence.measures
        # A shape that only some of the draws stood for is measured by those alone.
        weights = weights / evidence.cover
        by_place = np.argsort(places)
        self._places, self._weights, self._presence = places[by_place], weights[by_place], presence[by_place]
        self._faults, self._doubt = evidence.faults[by_place], doubt[evidence.rows][by_place]
        self._per_fault, self._unsure = evidence.per_fault[by_place], evidence.unsure[by_place]
        self._person = evidence.person[by_place]
        is_open = np.ones(len(doubt), bool)
        is_open[evidence.rows] = False
        open_doubt = (doubt * is_open)[order]
        self._open = np.cumsum(is_open[order])
        self._expected = np.cumsum(open_doubt)
        self._noise = np.cumsum(open_doubt * (1 - open_doubt))

    def measure(self, size: int) -> tuple[float, float, int] | None:
        """Precision, the size of a plain random sample that would tell as much, and the number of audit cards."""
        inside = slice(np.searchsorted(self._places, size))
        places, weights, presence = self._places[inside], self._weights[inside], self._presence[inside]
        faults, doubt = self._faults[inside], self._doubt[inside]
        drawn = places[weights > 0]
        if not len(drawn) or not self._open[size - 1]:
            return None
        # Each band of places is measured by its own cards, so a stretch that few draws reached widens the interval.
        ends = np.append(drawn[BAND_CARDS - 1 : len(drawn) - BAND_CARDS : BAND_CARDS], size - 1)
        band = np.searchsorted(ends, places)
        # The draws stood for the pool as it was then. What has been judged since is known, and is taken back out.
        expected = np.diff(self._expected[ends], prepend=0) + np.bincount(band, presence * doubt)
        shares = weights * (expected / np.bincount(band, weights * doubt))[band] - presence
        count = self._open[size - 1]
        variance = (shares**2 @ (doubt * (self._per_fault[inside] - doubt)) + self._noise[size - 1]) / count**2
        rate, found = self._expected[size - 1] / count, float(np.clip(shares @ faults / count, 0, 1))
        # One person's rate of overlooking is out by the same factor on all their cards.
        by_person = [np.bincount(self._person[inside], shares * each / count) for each in self._unsure[inside].T]
        of_people = np.square(by_person).sum() / max(found * (1 - found), 1e-4)
        return 1 - found, float(1 / (variance / (rate * (1 - rate)) + of_people)), len(drawn)

    def estimate(self, size: int) -> Estimate | None:
        measured = self.measure(size)
        if measured is None:
            return None
        precision, worth, cards = measured
        return Estimate(precision, *wilson(precision, worth), cards)

    def largest_supported(self, target: float, most: int) -> int:
        """The longest head of the order whose precision is at least `target`, with 95% confidence; or 0."""
        size = most
        while size >= FEWEST_AUDITS:
            measured = self.measure(size)
            if measured is None or measured[2] < FEWEST_AUDITS:
                break
            if wilson(measured[0], measured[1], Z_CUT)[0] >= target:
                return size
            size = int(size / CUT_STEP)
        return 0


def _mix_runs(evidence: Evidence, in_likely_set: Flags) -> tuple[Floats, Floats]:
    """How much each card's run counts, and the card's weight in the mix. The verdicts play no part in either.

    A run counts by how densely it drew from the set. Where it drew thinly, the other runs are taken to have drawn as
    usual (after Veach's balance heuristic), or one card from an early, poor ranking would outweigh hundreds.
    """
    is_audit = evidence.weights > 0
    if not is_audit.any():
        return evidence.weights, evidence.weights
    typical = is_audit & in_likely_set if (is_audit & in_likely_set).any() else is_audit
    _, run = np.unique(evidence.runs, return_inverse=True)
    draws, density = np.bincount(run, typical), np.bincount(run[typical], 1 / evidence.weights[typical], run.max() + 1)
    # A few average cards are added to each run, or a short run would cancel its own weights.
    trust = ((density + 3 * density.sum() / draws.sum()) / (draws + 3))[run] * is_audit
    weights, own = trust * evidence.weights, (draws / draws.sum())[run]
    return trust, weights / (own + (1 - own) * np.maximum(weights / THIN, 1))


def _presence(evidence: Evidence, trust: Floats) -> Floats:
    """For each judged card, the share of the audit draws that were made while it was still in the pool."""
    if not trust.any():
        return trust
    _, moment = np.unique(np.column_stack([evidence.runs, evidence.turns]), axis=0, return_inverse=True)
    return np.cumsum(np.bincount(moment, trust))[moment] / trust.sum()
