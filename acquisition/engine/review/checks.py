"""Which answers get a second look, and where planted cards go."""

from collections.abc import Callable, Iterator, Sequence
from itertools import islice

import numpy as np

from acquisition.engine.review.contract import AGAIN, PLANTED, Check, Json, Judged
from acquisition.engine.review.evidence import Evidence
from acquisition.engine.review.looks import MOST_LOOKS, looks_at
from acquisition.engine.review.people import FEWEST_FAULTS, Findings
from acquisition.engine.review.pool import Flags, Floats, Ints

GAP = 20
"""Cards between an answer and its second look."""
DOUBTED_REFUSAL, DOUBTED_ACCEPT = 0.05, 0.3
"""An answer is asked again if it is this likely to be mistaken. A wrong refusal loses a word for good."""
SURPRISING = 0.8
"""A refusal of a card with this score is asked again, however seldom the person has slipped so far."""
ENOUGH_FAULTS = 30
"""Until a person has met this many, and where none are planted, any real fault is shown again to measure them."""
SPACINGS = ((12, 8), (40, 24), (np.inf, 48))
"""Up to so many planted cards for a person, one comes in so many."""
TRIES = 10

Fake = tuple[str, Json, Sequence[str]]
Plant = Callable[[int, int], Fake | None]
"""From a row that is surely right, and a running number: the key, card and words of a copy with a small fault."""


def second_looks(judged: Sequence[Judged], doubted: Flags) -> list[Check]:
    """For ties and for `doubted` single answers: oldest first, spread out, and never soon after the last answer."""
    random, checks, position = np.random.default_rng(len(judged)), [], 0
    for at, each in enumerate(judged):
        looks = looks_at(each)
        is_single = len(looks) == 1 and looks[0].blind and bool(each.draw)
        if not each.is_planted and (doubted[at] if is_single else not each.is_settled and len(looks) < MOST_LOOKS):
            position = max(position + int(random.integers(1, 4)), GAP - (len(judged) - 1 - at))
            checks.append(Check(each.key, each.card, position, AGAIN))
    return checks


def doubted_answers(
    judged: Sequence[Judged], findings: Findings, evidence: Evidence, scores: Floats, in_audited_set: Flags
) -> Flags:
    """Those that surprise the ranker, would sway the audit, or are needed to measure a person."""
    doubted = np.zeros(len(judged), bool)
    if not findings.people:
        return doubted
    cards, score = evidence.cards, scores[evidence.rows]
    missed = (1 - score) * findings.overlooked[cards]
    surprising_accept = missed > DOUBTED_ACCEPT * (missed + score)
    is_audit = np.array([judged[at].draw.get("reason") == "audit" for at in cards], bool)
    # Nobody types a form by a slip of the finger.
    is_typed = np.array([bool((judged[at].answer or {}).get("corrected")) for at in cards], bool)
    slipped = (1 - evidence.wrong > DOUBTED_REFUSAL) | (score >= SURPRISING) | is_audit & in_audited_set[evidence.rows]
    unmeasured = any(each.planted < FEWEST_FAULTS and each.known_faults < ENOUGH_FAULTS for each in findings.people)
    refusal = slipped & ~is_typed
    if unmeasured:
        refusal[np.flatnonzero(~evidence.right)[-FEWEST_FAULTS:]] = True
    doubted[cards] = np.where(evidence.right, surprising_accept, refusal) & evidence.teaches
    return doubted


def planted_positions(judged: Sequence[Judged], findings: Findings, depth: int) -> list[int]:
    """Often while somebody at work is little measured, and then seldom, but never not at all: people tire."""
    at_work = {look.person for each in judged[-200:] for look in looks_at(each)}
    met = min((each.planted for each in findings.people if each.name in at_work), default=0)
    random = np.random.default_rng(len(judged) + 1)
    positions: list[int] = []
    start = 0
    while start < depth:
        spacing = next(spacing for most, spacing in SPACINGS if met + len(positions) < most)
        positions.append(start + int(random.integers(0 if start or judged else 1, spacing)))
        start += spacing
    return [position for position in positions if position < depth]


def planted_cards(positions: Sequence[int], sure: Ints, plant: Plant, judged: Sequence[Judged]) -> list[Check]:
    used = {each.key for each in judged if each.is_planted}
    rows: Iterator[int] = iter(sure.tolist())
    checks = []
    for number, position in enumerate(positions, len(used)):
        fakes = (plant(row, number) for row in islice(rows, TRIES))
        if fake := next((each for each in fakes if each and f"{each[0]}|{PLANTED}" not in used), None):
            key, card, words = fake
            used.add(f"{key}|{PLANTED}")
            checks.append(Check(f"{key}|{PLANTED}", card, position, PLANTED, words))
    return checks
