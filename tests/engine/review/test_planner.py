import json
from collections import Counter
from dataclasses import replace

import numpy as np
import pytest

from acquisition.engine.review import ranker
from acquisition.engine.review.contract import Judged, ReviewSettings
from acquisition.engine.review.intervals import estimate
from acquisition.engine.review.planner import plan_baseline, plan_review
from acquisition.engine.review.pool import Labels, Pool
from benchmarks.audits import World, review, trial

EASY = World(size=4000, centre=3, slips=0.003, batches=(200, 200))
SETTINGS = ReviewSettings(queue_depth=300)


@pytest.fixture(autouse=True)
def linear_model_only(monkeypatch):
    monkeypatch.setattr(ranker, "TREES_FROM", 10**9)


@pytest.fixture
def reviewed():
    pool, truth = EASY.build(1)
    return pool, truth, review(pool, truth, EASY.batches)[1]


def answers(plan, right):
    return [
        Judged(plan.pool.keys[row], {}, "accept" if right(row) else "reject", draw=draw) for row, draw in plan.queue
    ]


def test_the_interval_holds_and_the_target_is_met_in_about_95_percent_of_trials():
    # Two batches keep this quick. benchmarks/audits.py has more, and the trees.
    world = replace(EASY, centre=2, batches=(150, 550), frequent_are_right=0.3)
    trials = [figures for seed in range(100) if not np.isnan((figures := trial(world, seed))["true"])]
    assert len(trials) >= 90
    assert 0.91 <= np.mean([figures["held"] for figures in trials]) < 1
    assert np.mean([figures["met"] for figures in trials]) >= 0.92
    assert np.mean([figures["estimate"] - figures["true"] for figures in trials]) == pytest.approx(0, abs=0.005)
    assert np.mean([figures["right"] / figures["hindsight"] for figures in trials]) > 0.6


def test_a_pool_with_no_good_enough_part_is_hardly_ever_prevalidated():
    assert sum(trial(replace(EASY, slips=0.06), seed)["met"] for seed in range(40)) >= 38


def test_few_verdicts_prevalidate_nothing_however_sure_the_prior():
    pool = Pool([str(row) for row in range(1000)], np.full(1000, 0.9999))
    plan, _ = review(pool, np.ones(1000, bool), (50,))
    assert not plan.prevalidated.any()
    assert plan.precision is None
    assert review(pool, np.ones(1000, bool), (120,))[0].prevalidated.sum() == 880


def test_cards_that_were_not_drawn_at_random_support_nothing(reviewed):
    pool, _, judged = reviewed
    assert plan_review(pool, judged, SETTINGS).prevalidated.any()
    assert not plan_review(pool, [replace(card, draw={}) for card in judged], SETTINGS).prevalidated.any()


@pytest.mark.parametrize("weight", ["heavy", None, -1, float("nan"), float("inf"), [1]])
def test_a_damaged_draw_is_no_audit(reviewed, weight):
    pool, _, judged = reviewed
    damaged = [replace(card, draw=card.draw | {"weight": weight, "run": weight}) for card in judged]
    assert plan_review(pool, damaged, SETTINGS).notes["audits_used"] == 0


def test_a_higher_target_prevalidates_less(reviewed):
    pool, _, judged = reviewed
    sizes = [plan_review(pool, judged, ReviewSettings(target)).prevalidated.sum() for target in (0.9, 0.95, 0.999)]
    assert sizes[0] > sizes[1] > sizes[2] == 0


def test_a_flawless_sample_does_not_reach_past_what_the_scores_expect(monkeypatch):
    monkeypatch.setattr("acquisition.engine.review.planner.learn_scores", lambda pool, *verdicts: pool.prior)
    pool = Pool([str(row) for row in range(4000)], np.repeat([0.99, 0.91], 2000))
    judged = answers(plan_review(pool, [], SETTINGS), lambda row: True)
    chosen = plan_review(pool, judged, SETTINGS).prevalidated
    assert chosen.sum() > 2000
    assert pool.prior[chosen].mean() > 0.965


def test_of_equally_sure_candidates_those_with_priority_are_prevalidated_first(monkeypatch):
    monkeypatch.setattr("acquisition.engine.review.planner.learn_scores", lambda pool, *verdicts: pool.prior)
    favoured = np.arange(5000) % 4 == 0
    prior = np.repeat([0.99, 0.91, 0.55], [2000, 2000, 1000])
    pool = Pool([str(row) for row in range(5000)], prior, priority=5.0 * favoured)
    plan = plan_review(pool, answers(plan_review(pool, [], SETTINGS), lambda row: True), SETTINGS)
    doubtful = prior == 0.91
    assert plan.prevalidated[doubtful & favoured].mean() > 0.7 > 0.3 > plan.prevalidated[doubtful & ~favoured].mean()
    assert not plan.prevalidated[prior < 0.6].any()


def test_another_seed_draws_other_audit_cards():
    pool, _ = EASY.build(1)
    first, second = (
        {row for row, draw in plan_review(pool, [], replace(SETTINGS, seed=seed)).queue if draw["reason"] == "audit"}
        for seed in (0, 1)
    )
    assert len(first & second) < len(first) / 3


def test_a_set_that_fails_its_audit_is_withdrawn(reviewed):
    pool, _, judged = reviewed
    plan = plan_review(pool, judged, SETTINGS)
    assert sum(draw["prevalidated"] for _, draw in plan.queue) > 100
    assert not plan_review(pool, judged + answers(plan, lambda row: row % 4), SETTINGS).prevalidated.any()


def test_audits_do_not_vouch_for_a_pool_that_has_grown_since(reviewed):
    _, _, judged = reviewed
    pool, _ = replace(EASY, size=8000).build(1)
    assert plan_review(pool, judged, SETTINGS).notes["audits_used"] == 0


def test_a_rule_that_is_switched_off_prevalidates_nothing(reviewed):
    pool, _, judged = reviewed
    on, off = (
        {rule.name: rule for rule in plan_review(pool, judged, ReviewSettings(rules_off=frozenset(names))).rules}
        for names in ([], ["rule 1"])
    )
    assert on["rule 1"].prevalidated > 0 == off["rule 1"].prevalidated
    assert off["rule 0"].prevalidated > 0


def test_rule_figures_count_every_verdict_but_measure_audits_only():
    pool = Pool(list("abcde"), np.full(5, 0.5), rules=Labels.of(["x", "x", "x", "x", ""]))
    judged = [Judged("a", {}, "accept"), Judged("b", {}, "accept", {"another": 1}, {"reason": "audit", "weight": 3})]
    (rule,) = plan_review(pool, judged, SETTINGS).rules
    assert (rule.name, rule.support, rule.exceptions, rule.reach) == ("x", 1, 1, 2)
    assert (rule.precision.value, rule.precision.sample) == (0, 1)


def test_any_head_of_the_queue_is_the_same_mix(reviewed):
    pool, _, judged = reviewed
    queue = plan_review(pool, judged, SETTINGS).queue
    assert plan_review(pool, judged, ReviewSettings(queue_depth=37)).queue == queue[:37]
    mixes = [Counter(draw["reason"] for _, draw in queue[start : start + 20]) for start in range(0, 300, 20)]
    assert set(mixes[0]) == {"coverage", "teach", "audit"}
    assert all(mix == mixes[0] for mix in mixes)
    assert all(draw["reason"] == "audit" for _, draw in queue if draw["prevalidated"])


def test_audit_weights_undo_the_bias_of_the_queue():
    plain, weighted = [], []
    for seed in range(60):
        pool, truth = EASY.build(seed)
        cards = answers(plan_review(pool, [], SETTINGS), truth.__getitem__)
        audits = [(card.draw["weight"], card.was_right) for card in cards if card.draw["reason"] == "audit"]
        plain.append(np.mean([right for _, right in audits]) - truth.mean())
        weighted.append(estimate(audits).value - truth.mean())
    assert np.mean(plain) > 0.1
    assert np.mean(weighted) == pytest.approx(0, abs=0.025)


def test_the_queue_opens_with_the_greatest_gain_or_the_greatest_doubt():
    pool = Pool(list("abc"), np.array([0.9, 0.8, 0.1]), gain=np.array([1.0, 5, 2]))
    assert plan_review(pool, [], SETTINGS).queue[0][0] == 1
    assert plan_review(pool, [], SETTINGS, doubtful_first=True).queue[0][0] == 2


def test_the_ranking_describes_only_what_it_returns_and_nothing_judged(reviewed):
    pool, _, judged = reviewed
    described = []
    plan = plan_review(pool, judged, SETTINGS)
    ranking = plan.ranking(lambda row: (described.append(row) or {}, ()))
    keys = [proposal.key for proposal in ranking.proposals]
    assert len(described) == len(set(keys)) == len(keys) < ranking.total == 3600
    assert not set(keys) & {card.key for card in judged}
    assert [proposal.position for proposal in ranking.proposals[:301]] == [*range(300), None]
    assert sum(proposal.basis == "model" for proposal in ranking.proposals) == plan.prevalidated.sum()
    json.dumps([ranking.notes, [proposal.draw for proposal in ranking.proposals]], allow_nan=False)


@pytest.mark.parametrize("planner", [plan_review, plan_baseline])
def test_empty_and_fully_judged_pools_give_an_empty_plan(planner):
    judged = [Judged("a", {}, "accept"), Judged("gone", {}, "reject")]
    for keys in ([], ["a"]):
        plan = planner(Pool(keys, np.full(len(keys), 0.5), rules=Labels.of(keys)), judged, SETTINGS)
        assert (plan.queue, len(plan.order), plan.precision) == ([], 0, None)


def test_a_baseline_serves_from_the_top_with_audit_cards_between():
    plan = plan_baseline(Pool([str(row) for row in range(5000)], np.arange(5000.0)), [], ReviewSettings(queue_depth=20))
    assert [row for row, draw in plan.queue if draw["reason"] == "coverage"] == list(range(4999, 4983, -1))
    assert sum(draw["reason"] == "audit" for _, draw in plan.queue) == 4


def test_answers_far_below_the_set_do_not_make_review_seem_to_stop_paying():
    prior = np.append(np.linspace(0.999, 0.9, 20_000), np.full(3000, 0.001))
    pool = Pool([str(row) for row in range(len(prior))], prior)
    _, audited = review(pool, np.random.default_rng(0).random(len(prior)) < prior, (1000,))
    hopeless = [Judged(str(row), {}, "reject", draw={"reason": "teach"}) for row in range(20_000, 23_000)]
    judged = list({each.key: each for each in (*hopeless, *audited)}.values())
    assert plan_review(pool, judged, ReviewSettings()).notes["cards_worthwhile"] > 200
