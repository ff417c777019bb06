import pytest

from acquisition.engine.grammar import entry_key, load_grammar
from acquisition.engine.language import load_language
from acquisition.engine.review.contract import Estimate, Proposal, Ranking
from validation.review import queue, verdicts


@pytest.fixture
def first_screen(project, lead, publish, client_of):
    def show(prevalidated=(), **notes):
        cards = [load_grammar(load_language("uk")).inflect(lemma)[0] for lemma in prevalidated]
        proposals = [Proposal(entry_key(card), card, 0.99, [], prevalidated=True) for card in cards]
        precision = Estimate(0.968, 0.951, 0.98, 400) if cards else None
        publish(project, "lemma", Ranking(proposals, 9000, precision, notes=notes))
        return client_of(lead).get("/p/uk/").text

    return show


def test_before_prevalidation_it_says_how_many_will_come_and_when(first_screen):
    page = first_screen(obstacle="few_audits", cards_to_start=310, within_reach=6444)
    assert "People have accepted nothing yet." in page
    assert "can add up to about 6,400 by itself" in page and "after about 25 min more" in page


def test_then_it_says_how_good_the_set_is_and_how_long_review_pays(first_screen, annotator, client_of):
    page = first_screen(["книга", "школа"], obstacle=None, cards_worthwhile=500)
    assert (
        "has added 2 that nobody checked" in page
        and "about 97 in 100 of them are right, and hardly fewer than 95" in page
    )
    assert "Review will pay for about 40 min more" in page
    assert "Review has stopped paying" in first_screen(["книга"], obstacle=None, cards_worthwhile=0)
    assert "How much longer?" not in client_of(annotator).get("/p/uk/").text


@pytest.mark.parametrize(("accepted", "is_explained"), [(0.94, True), (0.99, False)])
def test_unchecked_entries_that_beat_the_checked_are_explained(
    first_screen, project, annotator, accepted, is_explained
):
    card = load_grammar(load_language("uk")).inflect("книга")[0]
    verdicts.record_chosen(project, annotator, "lemma", entry_key(card), card, "accept")
    measured = {"value": accepted, "low": 0.9, "high": 1, "sample": 300}
    page = first_screen(["школа"], obstacle=None, accepted_precision=measured)
    assert ("people also get the hardest cards" in page) == is_explained


def test_a_careless_person_is_named_as_the_reason(
    first_screen, annotator, lead, api_of, client_of, project, queue_pairs
):
    queue_pairs(project, 1)
    verdicts.record(project, annotator, queue.lease_cards(project, annotator, "pair", 1)[0].candidate_id, "accept")
    rates = {"slips": {"value": 0.01}, "overlooks": {"value": 0.93}}
    people = [{"person": str(annotator.pk), "standing": "careless", **rates}]
    page = first_screen(obstacle="careless", cards_to_start=100, people=people)
    assert "annotator let most of the known faults through" in page and "not in sight" in page
    assert "93%" in client_of(lead).get("/p/uk/annotators/").text
    (record,) = api_of(lead).get("/api/v1/projects/uk/annotators/").json()["results"]
    assert record["care"] == [{"kind": "lemma", "standing": "careless", **rates}]


def test_the_forecast_goes_by_the_projects_own_pace_and_counts_down(
    project, annotator, lead, publish, queue_pairs, api_of
):
    queue_pairs(project, 30)
    project.editions.update(notes={"obstacle": "few_audits", "cards_to_start": 60})
    for lease in queue.lease_cards(project, annotator, "pair", 30):
        verdicts.record(project, annotator, lease.candidate_id, "accept", milliseconds=12_000)
    assert api_of(lead).get("/api/v1/projects/uk/dashboard/pair/").json()["summary"]["minutes"] == 6


def test_a_share_from_a_handful_of_cards_is_not_set_beside_their_count(
    project, annotator, lead, queue_pairs, client_of
):
    queue_pairs(project, 3, reason="audit", weight=2)
    for lease in queue.lease_cards(project, annotator, "pair", 3):
        verdicts.record(project, annotator, lease.candidate_id, "accept")
    queue_pairs(project, 3)
    page = client_of(lead).get("/p/uk/dashboard/?kind=pair").text
    assert "too few checks yet" in page and "Right as proposed" not in page
