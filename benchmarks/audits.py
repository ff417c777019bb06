"""Simulated review loops: how often the interval holds the true precision, and how often the target is met."""

import argparse
import time
from dataclasses import dataclass, replace

import numpy as np

from acquisition.engine.review.contract import Judged, ReviewSettings
from acquisition.engine.review.intervals import estimate
from acquisition.engine.review.planner import Plan, plan_review
from acquisition.engine.review.pool import Flags, Labels, Pool, scramble
from acquisition.engine.review.ranker import sigmoid
from benchmarks.annotators import Annotator, review_with_checks
from benchmarks.common import print_table

TARGET = 0.95
COLUMNS = [
    "pool",
    "trials with a set",
    "right prevalidated",
    "with hindsight",
    "true precision",
    "estimated",
    "interval holds",
    "target met",
    "whole-pool interval holds",
    "the same, for the first pool",
]
FIGURES = ("right", "hindsight", "true", "estimate", "held", "met", "pool held", "first pool held")


@dataclass(frozen=True)
class World:
    """A made-up pool whose truth is known. The prior sees only part of what matters, and is too sure of itself."""

    size: int = 40_000
    centre: float = 0.8
    slips: float = 0.01
    """The share of good-looking candidates that are wrong for no visible reason."""
    frequent_are_right: float = 0.0
    """How much likelier the cards of high gain are to be right, unseen by the ranker."""
    batches: tuple[int, ...] = (250, 250, 250, 250)

    def build(self, seed: int) -> tuple[Pool, Flags]:
        random = np.random.default_rng(seed)
        x = random.normal(size=(self.size, 12))
        rules = np.minimum(random.zipf(1.3, self.size), 150) - 1
        frequency = random.normal(size=self.size)
        visible = 2.4 * x[:, 0] + x[:, 1]
        odds = self.centre + visible + 1.2 * x[:, 2] + 1.5 * (x[:, 3] > 0.5) - 0.8 * np.abs(x[:, 4])
        odds += 0.7 * np.random.default_rng(0).normal(size=150)[rules] + self.frequent_are_right * frequency
        truth = random.random(self.size) < (1 - self.slips) * sigmoid(odds)
        pool = Pool(
            [str(row) for row in range(self.size)],
            sigmoid(visible + 0.7 * x[:, 5] + 0.5),
            x,
            gain=np.exp(1.5 * frequency),
            rules=Labels(rules, [f"rule {code}" for code in range(150)]),
            hashes=scramble(np.arange(self.size, dtype=np.uint64), seed),
        )
        return pool, truth


def review(pool: Pool, truth: Flags, batches: tuple[int, ...], target: float = TARGET) -> tuple[Plan, list[Judged]]:
    """A simulated annotator who is always right answers the head of each queue."""
    judged: list[Judged] = []
    rows: list[int] = []
    for size in (*batches, 0):
        plan = plan_review(pool, judged, ReviewSettings(target, queue_depth=size), np.array(rows, int))
        for row, draw in plan.queue:
            judged.append(Judged(pool.keys[row], {}, "accept" if truth[row] else "reject", draw=draw))
            rows.append(row)
    return plan, judged


def trial(world: World, seed: int) -> dict[str, float]:
    """The figures of one loop. Those of the prevalidated set are NaN when there is none."""
    pool, truth = world.build(seed)
    plan, judged = review(pool, truth, world.batches)
    hits = np.cumsum(truth[plan.order])
    whole = estimate((card.draw["weight"], card.was_right) for card in judged if card.draw["reason"] == "audit")
    # A draw stands for the candidates that were open then, and good ones leave first.
    right = np.array([card.was_right for card in judged])
    open_share = (truth.sum() - np.cumsum(right) + right) / (len(truth) - np.arange(len(judged)))
    drawn_from = open_share[[card.draw["reason"] == "audit" for card in judged]].mean()
    return _prevalidated(plan, truth) | {
        "hindsight": float(hits[hits >= TARGET * np.arange(1, len(hits) + 1)].max(initial=0)),
        "pool held": float(whole is not None and whole.low <= drawn_from <= whole.high),
        "first pool held": float(whole is not None and whole.low <= truth.mean() <= whole.high),
    }


def fallible_trial(world: World, team: tuple[Annotator, ...], seed: int) -> dict[str, float]:
    pool, truth = world.build(seed)
    return _prevalidated(review_with_checks(pool, truth, world.batches, team, seed)[0], truth)


def _prevalidated(plan: Plan, truth: Flags) -> dict[str, float]:
    figures = {"right": float(truth[plan.prevalidated].sum()), "met": 1.0}
    figures |= dict.fromkeys(("true", "estimate", "held"), np.nan)
    if plan.precision:
        true = float(truth[plan.prevalidated].mean())
        held = plan.precision.low <= true <= plan.precision.high
        figures |= {"true": true, "estimate": plan.precision.value, "held": held, "met": true >= TARGET}
    return figures


FALLIBLE_WORLD = World(size=8000, centre=2, slips=0.003, batches=(100, 650, 750, 250))
TEAMS = {
    "no errors": (Annotator(0, 0),),
    "5% slips": (Annotator(0.05, 0),),
    "50% overlooked": (Annotator(0, 0.5),),
    "3% slips, 20% overlooked": (Annotator(0.03, 0.2),),
    "5% slips, 50% overlooked": (Annotator(0.05, 0.5),),
    "three people: the best, the worst, and a careless one": (
        Annotator(0, 0, "best"),
        Annotator(0.05, 0.5, "worst"),
        Annotator(0, 1, "careless"),
    ),
    "every small fault overlooked": (Annotator(0.03, 1),),
}
WORLDS = {
    "40,000 cards, 4 × 250": World(centre=0.5, slips=0.003),
    "12,000 cards, 4 × 250": World(size=12_000, centre=1.5),
    "3,000 cards, 6 × 100, frequent ones right": World(3000, 3.5, frequent_are_right=1.5, batches=(100,) * 6),
    "12,000 cards, 3% slips": World(size=12_000, slips=0.03),
    "12,000 cards, 6% slips: no set is good enough": World(size=12_000, slips=0.06),
}


def faultless(count: int) -> None:
    # Each pool has seeds of its own, so that the last row adds up independent trials.
    results = {
        name: [trial(world, number * count + seed) for seed in range(count)]
        for number, (name, world) in enumerate(WORLDS.items())
    }
    results["all"] = [figures for trials in results.values() for figures in trials]
    print_table(
        f"Prevalidation at a target of {TARGET}, {count} trials each",
        COLUMNS,
        [_summary(name, trials, FIGURES) for name, trials in results.items()],
    )
    print_table("Cost of one plan, 1,000 verdicts", ["candidates", "CPU seconds"], map(_cost, (50_000, 2_000_000)))


def fallible(count: int) -> None:
    teams = {
        name: [fallible_trial(FALLIBLE_WORLD, team, number * count + seed) for seed in range(count)]
        for number, (name, team) in enumerate(TEAMS.items())
    }
    teams["all"] = [figures for trials in teams.values() for figures in trials]
    print_table(
        f"Annotators who err, {sum(FALLIBLE_WORLD.batches):,} answers, {count} trials each",
        ["annotator", *COLUMNS[1:3], *COLUMNS[4:8]],
        [_summary(name, trials, ("right", "true", "estimate", "held", "met")) for name, trials in teams.items()],
    )


def main() -> None:
    parts = {part.__name__: part for part in (fallible, faultless)}
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("--data", help="not used: the pools are simulated")
    options.add_argument("--trials", type=int, default=40)
    options.add_argument("--part", choices=parts, help="only annotators who err, or only one who never does")
    args = options.parse_args()
    for name in [args.part] if args.part else parts:
        parts[name](args.trials)


def _summary(name: str, trials: list[dict[str, float]], names: tuple[str, ...]) -> list[object]:
    def mean(figure: str) -> float:
        values = [figures[figure] for figures in trials if not np.isnan(figures[figure])]
        return float(np.mean(values)) if values else np.nan

    sets = sum(not np.isnan(figures["true"]) for figures in trials)
    return [name, sets, *(round(mean(each)) if each in ("right", "hindsight") else mean(each) for each in names)]


def _cost(size: int) -> list[object]:
    pool, truth = replace(World(), size=size).build(0)
    _, judged = review(pool, truth, (1000,))
    start = time.process_time()
    plan_review(pool, judged, ReviewSettings())
    return [f"{size:,}", time.process_time() - start]


if __name__ == "__main__":
    main()
