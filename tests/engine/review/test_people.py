import json
from dataclasses import replace

import numpy as np
import pytest

from acquisition.engine.review import ranker
from acquisition.engine.review.contract import Judged, Look, ReviewSettings
from acquisition.engine.review.looks import judged_from
from acquisition.engine.review.planner import plan_review
from acquisition.engine.review.pool import Pool
from benchmarks.annotators import Annotator, review_with_checks
from benchmarks.audits import World, fallible_trial

WORLD = World(size=3000, centre=3.5, slips=0.003, batches=(200, 500, 300))
CHECKED = ReviewSettings(queue_depth=200, second_looks=True, planted=True)


@pytest.fixture(autouse=True)
def linear_model_only(monkeypatch):
    monkeypatch.setattr(ranker, "TREES_FROM", 10**9)


def reviewed(*team, batches=WORLD.batches, **options):
    return review_with_checks(*WORLD.build(1), batches, team, **options)


def test_the_interval_holds_with_up_to_5_percent_slips_and_half_the_small_faults_overlooked():
    # benchmarks/audits.py has more trials, for each annotator apart.
    rates = [(0, 0), (0.05, 0), (0, 0.5), (0.03, 0.2), (0.05, 0.5)]
    trials = [fallible_trial(WORLD, (Annotator(*rates[seed % 5]),), seed) for seed in range(40)]
    sets = [figures for figures in trials if not np.isnan(figures["true"])]
    assert len(sets) >= 30
    assert np.mean([figures["held"] for figures in sets]) >= 0.9
    assert np.mean([figures["met"] for figures in trials]) >= 0.95
    assert np.mean([figures["estimate"] - figures["true"] for figures in sets]) == pytest.approx(0, abs=0.006)


def test_each_person_has_their_own_two_rates():
    plan, _ = reviewed(Annotator(0.06, 0, "hasty"), Annotator(0, 0.45, "blind"), batches=(200, *[500] * 4))
    people = {each["person"]: each for each in plan.notes["people"]}
    assert people["hasty"]["slips"]["low"] < 0.06 < people["hasty"]["slips"]["high"]
    assert people["blind"]["slips"]["high"] < 0.02
    assert people["hasty"]["overlooks"]["value"] < 0.2 < people["blind"]["overlooks"]["value"]
    json.dumps(plan.notes, allow_nan=False)


class Nodding(Annotator):
    def look(self, *card):
        return Look("accept", person=self.name)


@pytest.mark.parametrize(
    ("annotator", "planted", "obstacle"),
    [
        (Nodding(), True, "careless"),
        (Nodding(), False, "planted_off"),
        (Annotator(0.03, 1), True, "careless"),
        (Annotator(0.3, 0), True, "careless"),
    ],
)
def test_a_careless_annotator_prevalidates_nothing_and_the_notes_say_why(annotator, planted, obstacle):
    plan, _ = reviewed(annotator, planted=planted)
    assert not plan.prevalidated.any()
    assert plan.notes["obstacle"] == obstacle


def test_a_careless_annotator_does_not_spoil_the_audit_of_a_careful_one():
    pool, truth = replace(WORLD, size=8000).build(2)
    team = Annotator(0, 0, "careful"), Nodding(name="nodding")
    plan, judged = review_with_checks(pool, truth, (200, 700, 600), team)
    assert plan.precision.low < truth[plan.prevalidated].mean() < plan.precision.high
    # The second looks that the other person nods through do not turn real faults into slips.
    assert next(each for each in plan.notes["people"] if each["person"] == "careful")["slips"]["value"] < 0.002
    by_careful = [each for each in judged if each.draw["reason"] == "audit" and each.looks[0].person == "careful"]
    assert plan.notes["audits_used"] == len(by_careful)


def test_without_planted_cards_second_looks_alone_measure_a_person():
    plan, judged = reviewed(Annotator(0, 0.1), planted=False)
    assert plan.prevalidated.any() and not any(each.is_planted for each in judged)


def test_the_forecast_of_the_first_set_is_of_the_right_size():
    early, _ = reviewed(Annotator(), batches=(100,))
    assert (early.notes["obstacle"], early.precision) == ("few_audits", None)
    assert reviewed(Annotator(), batches=(100, 2 * early.notes["cards_to_start"], 50))[0].notes["obstacle"] is None


def test_a_pool_with_no_good_part_is_named_as_the_obstacle():
    plan, _ = review_with_checks(*replace(WORLD, slips=0.15).build(1), WORLD.batches, (Annotator(),))
    assert (plan.notes["obstacle"], plan.notes["cards_to_start"]) == ("below_target", None)


def test_a_slip_is_asked_again_later_until_two_answers_agree():
    pool = Pool([str(row) for row in range(2000)], np.full(2000, 0.99))
    judged = [Judged(str(row), {}, "accept", draw=draw) for row, draw in plan_review(pool, [], CHECKED).queue]
    slipped, looks = judged.pop(), [Look("reject")]
    for asked in (True, True, False):
        card = judged_from(slipped.key, {}, looks, slipped.draw)
        plan = plan_review(pool, [*judged, card], CHECKED)
        assert [(check.key, check.position >= 20) for check in plan.second_looks] == [(card.key, True)] * asked
        looks.append(Look("accept"))
    assert card.was_right


def test_an_accept_that_surprises_the_ranker_is_asked_again():
    pool = Pool([str(row) for row in range(100)], np.append(0.02, np.full(99, 0.99)))
    judged = [Judged(str(row), {}, "accept", draw={"reason": "coverage"}) for row in range(5)]
    assert [check.key for check in plan_review(pool, judged, CHECKED).second_looks] == ["0"]
    assert not plan_review(pool, judged, ReviewSettings()).second_looks


def test_a_run_of_refusals_that_nobody_has_overturned_is_not_put_down_to_slips():
    pool = Pool([str(row) for row in range(2000)], np.full(2000, 0.99))
    judged = [
        Judged(str(row), {}, "accept" if turn < 150 else "reject", draw=draw)
        for turn, (row, draw) in enumerate(plan_review(pool, [], CHECKED).queue)
    ]
    judged += [Judged(f"{row}|planted", {}, "reject", draw={"reason": "planted"}) for row in range(10)]
    plan = plan_review(pool, judged, CHECKED)
    (person,) = plan.notes["people"]
    assert person["standing"] == "trusted" and person["slips"]["value"] < 0.02
    assert not plan.prevalidated.any()


def test_a_refusal_that_surprises_the_ranker_is_asked_again_of_someone_who_has_never_slipped():
    pool = Pool([str(row) for row in range(1000)], np.full(1000, 0.9))
    judged = [
        Judged(str(row), {}, "accept" if row % 10 else "reject", draw={"reason": "coverage"}) for row in range(1, 600)
    ]
    judged = [each if each.was_right else judged_from(each.key, {}, [Look("reject")] * 2, each.draw) for each in judged]
    judged += [Judged(f"{row}|planted", {}, "reject", draw={"reason": "planted"}) for row in range(10)]
    judged.append(Judged("0", {}, "reject", draw={"reason": "coverage"}))
    assert [check.key for check in plan_review(pool, judged, CHECKED).second_looks] == ["0"]
