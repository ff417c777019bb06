from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from django.db import connection
from django.utils import timezone

from acquisition.models import RunSettings, Worker
from validation.models import Lease, ReviewPolicy
from validation.review import queue, verdicts
from validation.review.queue import Lull


def take(project, user, count=1, holding=()):
    return [lease.candidate_id for lease in queue.lease_cards(project, user, "pair", count, holding)]


def expire_leases():
    Lease.objects.update(expires_at=timezone.now() - timedelta(seconds=1))


def test_two_people_get_different_cards_in_queue_order(project, annotator, lead, queue_pairs):
    ids = queue_pairs(project, 5)
    assert take(project, annotator, 2) == ids[:2]
    assert take(project, lead, 2) == ids[2:4]


def test_held_cards_come_back_unless_the_person_says_they_have_them(project, annotator, queue_pairs):
    ids = queue_pairs(project, 5)
    take(project, annotator, 2)
    assert take(project, annotator, 2) == ids[:2]
    assert take(project, annotator, 2, holding=ids[:2]) == ids[2:4]


def test_an_abandoned_card_goes_to_someone_else_and_a_late_verdict_still_counts(project, annotator, lead, queue_pairs):
    ids = queue_pairs(project, 1, reason="audit", weight=7)
    take(project, annotator)
    assert take(project, lead) == []
    expire_leases()
    assert take(project, lead) == ids
    verdict, _ = verdicts.record(project, annotator, ids[0], "accept")
    assert (verdict.reason, verdict.served["draw"]["weight"]) == ("audit", 7)


def test_a_skipped_card_goes_to_someone_else_only(project, annotator, lead, queue_pairs):
    ids = queue_pairs(project, 1)
    verdicts.record(project, annotator, take(project, annotator)[0], "skip")
    assert take(project, annotator) == []
    assert queue.explain_lull(project, annotator, "pair") == Lull.LEFT_TO_OTHERS
    assert take(project, lead) == ids


def test_all_done_and_held_by_others_are_told_apart(project, annotator, lead, queue_pairs):
    (candidate,) = queue_pairs(project, 1)
    take(project, lead)
    assert queue.explain_lull(project, annotator, "pair") == Lull.HELD
    verdicts.record(project, lead, candidate, "accept")
    assert queue.explain_lull(project, annotator, "pair") == Lull.DONE


def test_a_run_that_found_nothing_is_not_called_all_done(project, annotator, queue_pairs, client_of):
    queue_pairs(project, 0)
    assert "found nothing to ask" in client_of(annotator).post("/p/uk/review/pair/cards/").text


def test_a_used_up_queue_starts_a_run_and_names_a_missing_worker(project, annotator, queue_pairs):
    (candidate,) = queue_pairs(project, 1, total=50)
    verdicts.record(project, annotator, candidate, "accept")
    assert queue.explain_lull(project, annotator, "pair") == Lull.NO_WORKER
    assert project.runs.filter(status="queued").count() == 1
    Worker.objects.create(name="one", seen_at=timezone.now())
    assert queue.explain_lull(project, annotator, "pair") == Lull.RUNNING


def test_a_used_up_queue_waits_for_the_button_when_the_lead_says_so(project, annotator, queue_pairs):
    RunSettings.objects.create(project=project, verdicts_per_run=0)
    (candidate,) = queue_pairs(project, 1, total=50)
    verdicts.record(project, annotator, candidate, "accept")
    assert queue.explain_lull(project, annotator, "pair") == Lull.RUN_NEEDED


def test_derivation_asks_for_entries_and_starts_once_there_are_some(ranked, annotator, client_of):
    assert "Review some lemmas first" in client_of(annotator).post("/p/uk/review/derivation/cards/").text
    (lease,) = queue.lease_cards(ranked, annotator, "lemma", 1)
    verdicts.record(ranked, annotator, lease.candidate_id, "accept")
    assert queue.explain_lull(ranked, annotator, "derivation") == Lull.NO_WORKER
    assert ranked.runs.get(status="queued").kinds == ["derivation"]


def test_a_card_in_hand_or_answered_is_not_served_again_by_a_new_run(project, annotator, lead, queue_pairs):
    ids = queue_pairs(project, 3)
    take(project, annotator, 2)
    verdicts.record(project, annotator, ids[0], "reject")
    assert queue_pairs(project, 3) == ids
    assert take(project, lead, 3) == ids[2:]


def test_overlap_hands_an_answered_card_to_exactly_one_other_person(project, annotator, lead, admin, queue_pairs):
    ReviewPolicy.objects.create(project=project, overlap_share=1)
    ids = queue_pairs(project, 1)
    verdicts.record(project, annotator, take(project, annotator)[0], "accept")
    assert take(project, annotator) == []
    assert take(project, lead) == ids
    assert take(project, admin) == []
    verdict, _ = verdicts.record(project, lead, ids[0], "accept")
    assert verdict.reason == "overlap"
    assert take(project, admin) == []


def test_overlap_takes_about_the_share_that_was_set(project, annotator, lead, queue_pairs):
    ReviewPolicy.objects.create(project=project, overlap_share=0.25)
    queue_pairs(project, 120)
    for candidate in take(project, annotator, 120):
        verdicts.record(project, annotator, candidate, "accept")
    assert 18 <= len(take(project, lead, 120)) <= 42


def test_a_check_card_is_a_settled_one_and_does_not_unsettle_it(project, annotator, lead, queue_pairs):
    ids = queue_pairs(project, 60)
    verdicts.record(project, lead, take(project, lead)[0], "accept")
    ReviewPolicy.objects.create(project=project, check_share=0.5)
    leases = queue.lease_cards(project, annotator, "pair", 50)
    assert [lease.candidate_id for lease in leases if lease.reason == "check"] == ids[:1]
    verdicts.record(project, annotator, ids[0], "reject")
    assert project.candidates.get(pk=ids[0]).state == "accepted"


@pytest.mark.django_db(transaction=True)
def test_people_asking_at_once_never_share_a_card(project, make_user, queue_pairs):
    ids = queue_pairs(project, 120)
    people = [make_user(f"person{number}", project) for number in range(6)]

    def work(person):
        mine = []
        while cards := take(project, person, 3):
            mine += cards
            for card in cards:
                verdicts.record(project, person, card, "accept")
        connection.close()
        return mine

    with ThreadPoolExecutor(len(people)) as pool:
        served = [card for cards in pool.map(work, people) for card in cards]
    assert sorted(served) == sorted(ids)
