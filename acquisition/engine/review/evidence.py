"""The judged cards as arrays: what each says, and how many open candidates it speaks for."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from acquisition.engine.review.contract import Json, Judged
from acquisition.engine.review.people import Findings
from acquisition.engine.review.pool import Flags, Floats, Ints, Pool
from acquisition.engine.review.shapes import MOST_GROWTH, Census

LEAST_COVER, AMPLE_COVER = 0.25, 400
"""A shape is audited once this share of the audit draws stood for it, or this many."""


def number(draw: Json, name: str, default: float) -> float:
    """Draws come back through users' files, so a field may be anything."""
    value = draw.get(name)
    return float(value) if isinstance(value, int | float) and 0 <= value < 1e15 else default


def audit_weight(draw: Json) -> float:
    """The number of candidates that a card stands for; 0 unless it was drawn at random."""
    return number(draw, "weight", 0.0) if draw.get("reason") == "audit" else 0.0


@dataclass(frozen=True)
class Evidence:
    """Arrays have a place for each judged card with a row, but for `audited`."""

    cards: Ints
    """Its place among the judged."""
    rows: Ints
    right: Flags
    teaches: Flags
    measures: Flags
    wrong: Floats
    faults: Floats
    unsure: Floats
    per_fault: Floats
    person: Ints
    """These are as in `Findings`, with the faults that a short card cannot show allowed for."""
    weights: Floats
    """0 but for audit cards that still stand for this pool, and that a trusted person answered."""
    cover: Floats
    """The share of the audit draws that stood for its shape."""
    runs: Floats
    """The number of verdicts there were when the card was queued."""
    turns: Floats
    """Its position in that queue."""
    places: Floats
    """Its place by score then, or -1."""
    audited: Flags
    """For each row of the pool, whether enough draws stood for it."""
    outdated: int
    """Audit cards that no longer stand for the pool."""

    @classmethod
    def of(cls, pool: Pool, judged: Sequence[Judged], rows: Ints, findings: Findings) -> "Evidence":
        """A card without a row is left out, and of two verdicts on one row the later holds."""
        kept = np.array(sorted({row: at for at, row in enumerate(rows.tolist()) if row >= 0}.values()), int)
        rows, draws = rows[kept], [judged[at].draw for at in kept]
        drawn = np.array([audit_weight(draw) for draw in draws]) * findings.measures[kept]
        sizes = np.array([number(draw, "pool", len(pool)) for draw in draws])
        weights = drawn * (len(pool) <= MOST_GROWTH * sizes) * (sizes <= 2 * len(pool))
        cover, audited = np.ones(len(kept)), np.ones(len(pool), bool)
        audits = np.flatnonzero(weights)
        if pool.shapes is not None and len(audits):
            codes = pool.shapes.codes
            holds, counts = census_of(pool).stood_for([draws[at] for at in audits], codes[rows[audits]])
            audited = (counts >= min(LEAST_COVER * len(audits), AMPLE_COVER))[codes]
            weights[audits] *= holds & audited[rows[audits]]
            cover = np.maximum(counts[codes[rows]], 1) / len(audits)
        unshown = np.array([1 / (1 - pool.unshown) if judged[at].card.get("shown") else 1.0 for at in kept])
        return cls(
            kept,
            rows,
            np.array([judged[at].was_right for at in kept], bool),
            findings.teaches[kept] & ~pool.has_lapsed()[rows],
            findings.measures[kept],
            findings.wrong[kept],
            findings.faults[kept] * unshown,
            findings.unsure[kept] * unshown[:, None],
            findings.per_fault[kept] * unshown,
            findings.person[kept],
            weights,
            cover,
            np.array([number(judged[at].draw, "run", at) for at in kept], float),
            np.array([number(draw, "turn", 0) for draw in draws]),
            np.array([number(draw, "place", -1) for draw in draws]),
            audited,
            int(np.count_nonzero(drawn) - np.count_nonzero(weights)),
        )

    @property
    def audits(self) -> int:
        return int(np.count_nonzero(self.weights))

    @property
    def faults_per_found(self) -> float:
        """1.25 where a fifth of the faults go unreported."""
        return float(self.per_fault[self.teaches].mean()) if self.teaches.any() else 1.0


def census_of(pool: Pool) -> Census:
    assert pool.shapes is not None
    return Census(pool.shapes, ~pool.has_lapsed() & (True if pool.eligible is None else pool.eligible))
