"""What a lead wants to know of a plan: why nothing is prevalidated, and how much more review will pay."""

from collections.abc import Sequence
from dataclasses import asdict

import numpy as np

from acquisition.engine.review.audits import FEWEST_AUDITS, HEADROOM, Z_CUT, Audit, likely_size
from acquisition.engine.review.checks import SPACINGS
from acquisition.engine.review.contract import Estimate, Json, Judged, Obstacle, ReviewSettings
from acquisition.engine.review.evidence import Evidence
from acquisition.engine.review.intervals import wilson
from acquisition.engine.review.looks import looks_at
from acquisition.engine.review.people import FEWEST_FAULTS, Findings, Person
from acquisition.engine.review.pool import Floats

AUDITS_PER_CARD = 0.6
"""What a card is worth to the audit before there is any to go by. The rest are checks, or lie outside the set."""
SCORES_WORTH = 100
"""In a forecast, the scores count as much as this many audit cards."""
HORIZON = 10_000


def cards_to_start(audit: Audit, line: Floats, most: int, evidence: Evidence, target: float) -> int | None:
    """Further answers until some head of the line passes, if the audit goes on as it began. `line` holds scores."""
    needs = []
    for size in {most, most // 2, most // 4}:
        if size < 2 * FEWEST_AUDITS:
            continue
        precision, worth, cards = audit.measure(size) or (0.0, 0.0, 0)
        expected = (SCORES_WORTH * line[:size].mean() + worth * precision) / (SCORES_WORTH + worth)
        if expected > target:
            needed = max(Z_CUT**2 * target * (1 - target) / (expected - target) ** 2, FEWEST_AUDITS)
            answers = np.count_nonzero(evidence.runs >= evidence.runs[evidence.weights > 0].min(initial=np.inf))
            pace = worth / answers if cards >= 20 else AUDITS_PER_CARD * size / most / evidence.faults_per_found
            needs.append(max((needed - worth) / pace, 20))
    return int(round(min(needs), -1)) if needs and min(needs) < HORIZON else None


def cards_worthwhile(line: Floats, evidence: Evidence, target: float, reached: int) -> int:
    """Further answers over which the set, now `reached` places of the line, should grow by over one for each."""
    steps = np.arange(50, HORIZON, 50)
    margins = HEADROOM * np.sqrt(target * (1 - target) / (evidence.audits + AUDITS_PER_CARD * steps))
    # Every so many of a long line are enough for a forecast.
    stride = 1 + len(line) // 20_000
    sizes = stride * np.array([likely_size(line[::stride], target + margin) for margin in margins.tolist()])
    gains = sizes - reached - steps
    return int(steps[gains.argmax()]) if gains.max() > 0 else 0


def cards_to_measure(people: Sequence[Person]) -> int:
    """Further answers until somebody has met enough known faults."""
    met = max((each.known_faults for each in people if each.standing != "careless"), default=0)
    return max(FEWEST_FAULTS - met, 0) * (SPACINGS[0][1] + 1)


def obstacle(findings: Findings, evidence: Evidence, settings: ReviewSettings, is_in_sight: bool) -> Obstacle:
    """The first thing to mend."""
    answers = {"trusted": 0, "unmeasured": 0, "careless": 0}
    for each in findings.people:
        answers[each.standing] += each.answers
    if answers["careless"] > answers["trusted"] + answers["unmeasured"]:
        return "careless"
    if answers["unmeasured"] > max(answers["trusted"], 2 * FEWEST_AUDITS):
        return "unmeasured" if settings.planted else "planted_off"
    if evidence.outdated > max(evidence.audits, FEWEST_AUDITS):
        return "outdated_audits"
    return "few_audits" if is_in_sight or evidence.audits < 4 * FEWEST_AUDITS else "below_target"


def accepted_precision(judged: Sequence[Judged], findings: Findings, evidence: Evidence) -> Json | None:
    """Each fault that was found tells of others that were accepted. None unless people are measured."""
    accepted = np.array([judged[at].verdict == "accept" and judged[at].is_settled for at in evidence.cards], bool)
    measured = findings.measures[evidence.cards] & np.array(
        [looks_at(judged[at])[0].blind for at in evidence.cards], bool
    )
    count = int(np.count_nonzero(accepted))
    if not findings.people or not count or 2 * np.count_nonzero(accepted & measured) < count:
        return None
    count = int(np.count_nonzero(accepted & measured))
    faults, wrong = evidence.faults[measured].sum(), evidence.wrong[measured].sum()
    rate = min(float(faults - wrong + evidence.wrong[measured & evidence.right].sum()) / count, 1.0)
    variance = rate * (1 - rate) / count + (np.square(evidence.unsure[measured].sum(axis=0)).sum()) / count**2
    worth = rate * (1 - rate) / variance if 0 < rate < 1 else count
    return asdict(Estimate(1 - rate, *wilson(1 - rate, float(worth)), count))
