from uuid import uuid4

import pytest

from acquisition.engine.errors import InputError
from acquisition.models import Candidate, RunSettings
from acquisition.runs.context import RunContext
from validation.models import Stance, Verdict
from validation.review import outcomes, queue, verdicts
from validation.review.setting_aside import set_aside


@pytest.fixture
def card(project, queue_pairs):
    return queue_pairs(project, 3)[0]


def state_of(card):
    return Candidate.objects.get(pk=card).state


def taught(project):
    return [(each.key, each.verdict) for each in RunContext(project.runs.first()).standing("pair")]


def test_a_verdict_sent_twice_is_recorded_once(project, annotator, api_of, card):
    api, body = api_of(annotator), {"candidate": card, "verdict": "accept"}
    first, second = (api.post("/api/v1/projects/uk/verdicts/", body) for _ in range(2))
    assert (first.status_code, second.status_code) == (201, 200)
    assert first.json() == second.json()
    assert api.get("/api/v1/projects/uk/verdicts/").json()["count"] == 1


def test_a_retry_that_arrives_after_the_undo_does_not_bring_the_verdict_back(project, annotator, card):
    request_id = uuid4()
    verdict, _ = verdicts.record(project, annotator, card, "accept", request_id=request_id)
    verdicts.undo(verdict)
    assert verdicts.record(project, annotator, card, "accept", request_id=request_id) == (verdict, False)
    assert state_of(card) == "open"


def test_undo_adds_a_row_and_hands_the_card_back(project, annotator, lead, card):
    queue.lease_cards(project, annotator, "pair", 1)
    verdict, _ = verdicts.record(project, annotator, card, "reject")
    assert verdicts.undo(verdict).candidate_id == card
    assert list(Verdict.objects.order_by("id").values_list("verdict", flat=True)) == ["reject", "undo"]
    assert queue.lease_cards(project, lead, "pair", 1)[0].candidate_id != card
    with pytest.raises(InputError, match="already changed or undone"):
        verdicts.undo(verdict)


def test_undoing_a_change_of_mind_restores_the_first_verdict(project, annotator, card):
    verdicts.record(project, annotator, card, "accept")
    changed, _ = verdicts.record(project, annotator, card, "reject")
    assert state_of(card) == "rejected"
    verdicts.undo(changed)
    assert state_of(card) == "accepted"


def test_a_skip_from_another_tab_keeps_the_answer(project, annotator, card):
    verdicts.record(project, annotator, card, "accept")
    verdicts.record(project, annotator, card, "skip")
    assert state_of(card) == "accepted"


def test_a_dispute_teaches_nothing_until_a_lead_rules(project, annotator, lead, admin, card):
    verdicts.record(project, annotator, card, "accept")
    verdicts.record(project, admin, card, "reject")
    assert (state_of(card), taught(project)) == ("disputed", [])
    verdicts.record(project, lead, card, "reject", is_ruling=True)
    assert taught(project) == [("лісб|лісба", "reject")]


def test_a_changed_relation_is_no_dispute(project, annotator, lead, card):
    verdicts.record(project, annotator, card, "accept", answer={"relation": "derivation"})
    verdicts.record(project, lead, card, "accept")
    assert (state_of(card), Candidate.objects.get(pk=card).answer) == ("accepted", {"relation": "derivation"})


def test_a_card_that_a_person_chose_is_no_audit(project, annotator, queue_pairs):
    (card,) = queue_pairs(project, 1, reason="audit", weight=5)
    verdicts.record(project, annotator, card, "accept")
    assert Candidate.objects.get(pk=card).served["draw"] == {}


def test_outcomes_follow_a_person_who_is_set_aside_and_restored(project, annotator, lead, queue_pairs):
    alone, shared = queue_pairs(project, 2)
    for card in (alone, shared):
        verdicts.record(project, annotator, card, "accept")
    verdicts.record(project, lead, shared, "reject")
    set_aside(project, annotator, by=lead)
    assert (state_of(alone), state_of(shared)) == ("open", "rejected")
    assert [lease.candidate_id for lease in queue.lease_cards(project, lead, "pair", 5)] == [alone]
    set_aside(project, annotator, by=lead, aside=False)
    assert (state_of(alone), state_of(shared)) == ("accepted", "disputed")


def test_the_state_is_rebuilt_from_the_log(project, annotator, lead, queue_pairs):
    one, two, three = queue_pairs(project, 3)
    verdicts.record(project, annotator, one, "accept")
    verdicts.undo(verdicts.record(project, annotator, one, "reject")[0])
    verdicts.undo(verdicts.record(project, annotator, two, "accept")[0])
    verdicts.record(project, annotator, three, "accept")
    verdicts.record(project, lead, three, "reject", is_ruling=True)
    Stance.objects.all().delete()
    Candidate.objects.update(state="excluded")
    outcomes.rebuild(project)
    assert [state_of(card) for card in (one, two, three)] == ["accepted", "open", "rejected"]


def test_a_run_starts_by_itself_after_the_set_number_of_verdicts(
    project, annotator, queue_pairs, django_capture_on_commit_callbacks
):
    RunSettings.objects.create(project=project, verdicts_per_run=3)
    waiting = []
    for card in queue_pairs(project, 4):
        with django_capture_on_commit_callbacks(execute=True):
            verdicts.record(project, annotator, card, "accept")
        waiting.append(project.runs.filter(status="queued").count())
    assert waiting == [0, 0, 1, 1]


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ({"verdict": "exclude"}, "must be one of: accept, reject, skip"),
        ({"verdict": "accept", "answer": {"relation": "cousin"}}, "relation must be one of"),
        ({"verdict": "accept", "candidate": 10**15}, "has no candidate"),
    ],
)
def test_a_bad_verdict_is_refused_with_its_cause(project, annotator, api_of, card, body, cause):
    response = api_of(annotator).post("/api/v1/projects/uk/verdicts/", {"candidate": card, **body})
    assert response.status_code == 400
    assert cause in response.json()["detail"]
    assert not Verdict.objects.exists()


def test_a_card_tells_nothing_of_why_it_was_served(project, annotator, api_of, client_of, queue_pairs):
    queue_pairs(project, 1, reason="audit", weight=5)
    card = api_of(annotator).post("/api/v1/projects/uk/queue/pair/", {"count": 1}).json()["results"][0]
    assert set(card) == {"id", "kind", "word1", "word2", "count", "relation", "sentences", "held_until"}
    page = client_of(annotator).post("/p/uk/review/pair/cards/").text
    assert "лісба" in page and "audit" not in page


def test_an_annotator_sees_only_their_own_verdicts(project, annotator, lead, api_of, card):
    verdicts.record(project, lead, card, "accept")
    assert api_of(annotator).get("/api/v1/projects/uk/verdicts/").json()["count"] == 0


def test_a_project_with_verdicts_can_be_deleted(project, annotator, admin, card):
    from django.db import connection

    from projects.services import delete_project

    queue.lease_cards(project, annotator, "pair", 3)
    verdicts.undo(verdicts.record(project, annotator, card, "accept")[0])
    verdicts.record(project, annotator, card, "reject")
    delete_project(project, by=admin)
    connection.check_constraints()
    assert not Candidate.objects.exists() and not Verdict.objects.exists()
