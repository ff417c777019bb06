"""A simulated annotator who slips and overlooks, and a review loop with second looks and planted cards."""

from dataclasses import dataclass, replace

import numpy as np

from acquisition.engine.review.contract import AGAIN, Json, Judged, Look, ReviewSettings
from acquisition.engine.review.looks import judged_from
from acquisition.engine.review.planner import Plan, plan_review
from acquisition.engine.review.pool import Flags, Pool

SMALL_FAULTS = 0.6
"""The share of wrong cards whose fault can be overlooked."""
RIVAL = {"rival": 1}


@dataclass(frozen=True)
class Annotator:
    slips: float = 0.03
    overlooks: float = 0.2
    name: str = ""

    def look(self, is_right: bool, is_small: bool, random: np.random.Generator) -> Look:
        """A slip on a right card hits the key of a rival one time in three, and otherwise rejects."""
        slips = random.random() < self.slips
        if is_right != slips or (not is_right and is_small and random.random() < self.overlooks):
            return Look("accept", person=self.name)
        picks_rival = random.random() < 1 / 3 if is_right else is_small
        return Look("accept", RIVAL, self.name) if picks_rival else Look("reject", person=self.name)


def review_with_checks(
    pool: Pool,
    truth: Flags,
    batches: tuple[int, ...],
    team: tuple[Annotator, ...],
    seed: int = 0,
    planted: bool = True,
) -> tuple[Plan, list[Judged]]:
    """Each card goes to one of the team at random. A row's key must be its number."""
    random = np.random.default_rng(seed + 10**6)
    is_small = random.random(len(pool)) < SMALL_FAULTS
    pool = replace(pool, is_small=lambda card, look: look.answer is not None)
    judged: dict[str, Judged] = {}
    for size in (*batches, 0):
        settings = ReviewSettings(queue_depth=size, second_looks=True, planted=planted)
        rows = np.array([-1 if each.is_planted else int(key) for key, each in judged.items()], int)
        plan = plan_review(pool, list(judged.values()), settings, rows)
        fakes = plan.planted(lambda row, number: (str(row), {}, ())) if plan.planted else []
        queue: list[tuple[int, str, Json]] = [
            (check.position, check.key, {"reason": check.reason}) for check in (*plan.second_looks, *fakes)
        ]
        queue += [(position, str(row), draw) for position, (row, draw) in enumerate(plan.queue)]
        for _, key, draw in sorted(queue, key=lambda each: each[0])[:size]:
            state = (truth[int(key)], is_small[int(key)]) if key.isdecimal() else (False, True)
            look = team[random.integers(len(team))].look(bool(state[0]), bool(state[1]), random)
            earlier = judged.pop(key) if draw["reason"] == AGAIN else Judged(key, {}, "accept", draw=draw)
            judged[key] = judged_from(key, {}, [*earlier.looks, look], earlier.draw)
    return plan, list(judged.values())
