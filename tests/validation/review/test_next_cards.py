"""A verdict that brings the next cards with it."""

from uuid import uuid4

import pytest
from django.utils import translation
from playwright.sync_api import expect

from tests.support.deck import expect_card, expect_saved, log
from validation.models import Lease
from validation.review import cards


@pytest.fixture
def queued(project, queue_pairs):
    return queue_pairs(project, 4)


@pytest.fixture
def send(annotator, api_of):
    def send(candidate, verdict="accept", headers=None, **more):
        body = {"candidate": candidate, "verdict": verdict, **more}
        return api_of(annotator).post("/api/v1/projects/uk/verdicts/", body, format="json", headers=headers)

    return send


def ids_in(response):
    return [card["id"] for card in response.json()["next_cards"]["results"]]


def test_a_verdict_brings_the_cards_that_the_queue_would(queued, send, annotator, api_of):
    (card,) = send(queued[0], next_cards={}).json()["next_cards"]["results"]
    (again,) = api_of(annotator).post("/api/v1/projects/uk/queue/pair/").json()["results"]
    assert card["id"] == queued[1]
    assert card | {"held_until": ""} == again | {"held_until": ""}
    assert ids_in(send(queued[1], next_cards={"count": 5, "holding": [queued[2]]})) == [queued[3]]


def test_a_verdict_that_asks_for_no_card_leases_none(queued, send):
    assert "next_cards" not in send(queued[0]).json()
    assert not Lease.objects.exists()


def test_a_request_sent_again_records_once_and_brings_the_same_card(queued, send):
    body = {"request_id": str(uuid4()), "next_cards": {"html": True}}
    first, second = send(queued[0], **body), send(queued[0], **body)
    assert (first.status_code, second.status_code, first.json()) == (201, 200, second.json())
    assert f'data-candidate="{queued[1]}"' in first.json()["next_cards"]["results"][0]["html"]
    assert (log(), Lease.objects.count()) == ([(queued[0], "accept")], 1)


def test_the_last_verdict_says_why_no_card_follows(queued, send):
    answers = [send(card, next_cards={}).json()["next_cards"] for card in queued]
    assert [answer["lull"] for answer in answers] == [None, None, None, "done"]


@pytest.mark.parametrize("body", [{"verdict": "exclude"}, {"next_cards": {"count": 0}}, {"next_cards": {"kind": "x"}}])
def test_a_refused_request_saves_and_leases_nothing(queued, send, body):
    assert send(queued[0], **{"next_cards": {}} | body).status_code == 400
    assert (log(), Lease.objects.count()) == ([], 0)


def test_a_refusal_is_in_the_language_of_each_who_asks(queued, send):
    with translation.override("en"):
        said = [send(0, headers={"Accept-Language": code}).json()["candidate"] for code in ("en", "uk", "en")]
    assert said[0] == said[2] != said[1]


def test_a_fault_of_the_next_card_costs_no_verdict(queued, send, monkeypatch):
    monkeypatch.setattr(cards, "as_json", lambda *_: 1 / 0)
    response = send(queued[0], next_cards={})
    assert (response.status_code, response.json()["next_cards"], log()) == (201, None, [(queued[0], "accept")])


def test_the_page_sends_one_request_for_an_answer_and_keeps_its_deck_full(review, ids):
    sent = []
    review.on("request", lambda request: request.method == "POST" and sent.append(request.url.split("/")[-2]))
    for number in range(3):
        review.keyboard.press("a")
        expect_saved(review, number + 1)
        expect(review.locator("#deck > .card")).to_have_count(3)
    expect_card(review, ids[3])
    assert sent == ["verdicts"] * 3


def test_the_page_asks_for_a_card_that_did_not_come_with_the_verdict(review, ids):
    def answer_without_cards(route):
        route.fulfill(json=route.fetch().json() | {"next_cards": None})

    review.route("**/verdicts/", answer_without_cards)
    review.reload()
    expect_card(review, ids[0])
    review.keyboard.press("a")
    expect_saved(review, 1)
    expect(review.locator("#deck > .card")).to_have_count(3)
