"""Second looks and planted cards, from the queue to what the next run is told."""

from datetime import timedelta

import pytest

from acquisition.engine.grammar import entry_key, load_grammar
from acquisition.engine.language import load_language
from acquisition.engine.review.contract import Check, Proposal, Ranking
from acquisition.runs.context import RunContext
from validation.review import outcomes, queue, verdicts

WORDS = ["книга", "школа", "гора", "вода"]


def card(lemma):
    return load_grammar(load_language("uk")).inflect(lemma)[0]


@pytest.fixture
def run(project, publish):
    def run(*lemmas, again=None, planted=None):
        draw = {"reason": "audit", "weight": 5}
        proposals = [
            Proposal(entry_key(card(each)), card(each), 0.9, [each], position=at, draw=draw)
            for at, each in enumerate(lemmas)
        ]
        checks = [Check(entry_key(card(each)), card(each), at, "again") for each, at in (again or {}).items()]
        checks += [
            Check(entry_key(card(each)) + "|planted", card(each) | {"features": "FEM;ANIM"}, at, "planted", [each])
            for each, at in (planted or {}).items()
        ]
        publish(project, "lemma", Ranking(proposals, len(proposals), checks=checks))

    return run


def answer(project, user, *given):
    """One card at a time, as on the page. Gives their lemmas."""
    lemmas = []
    for verdict in given:
        for lease in queue.lease_cards(project, user, "lemma", 1):
            verdicts.record(project, user, lease.candidate_id, verdict)
            lemmas.append(lease.card["lemma"])
    return lemmas


def judged(project):
    return {each.key.split("|")[0]: each for each in RunContext(project.runs.first()).judged("lemma")}


def lexicon(project):
    return sorted(project.entries.values_list("lemma", flat=True))


def test_a_slip_does_not_bury_a_good_word_in_a_project_of_one(project, annotator, lead, run, api_of):
    run("книга")
    answer(project, annotator, "reject")
    run("школа", "гора", again={"книга": 1})
    assert answer(project, annotator, *["accept"] * 4) == ["школа", "книга", "гора"]
    assert (lexicon(project), judged(project)["книга"].is_settled) == (["гора", "школа"], False)
    assert api_of(lead).get("/api/v1/projects/uk/disputes/").json()["results"] == []
    assert queue.explain_lull(project, annotator, "lemma") in ("running", "no_worker")

    project.runs.filter(status="queued").delete()
    run(again={"книга": 20})
    assert answer(project, annotator, "accept", "accept") == ["книга"]
    book = judged(project)["книга"]
    assert [(look.verdict, look.person) for look in book.looks] == [
        (verdict, str(annotator.pk)) for verdict in ("reject", "accept", "accept")
    ]
    assert (book.was_right, book.draw["weight"], lexicon(project)) == (True, 5, ["гора", "книга", "школа"])
    outcomes.rebuild(project)
    assert judged(project)["книга"] == book


def test_a_second_look_goes_to_a_colleague_unless_they_are_away(project, annotator, lead, run, monkeypatch):
    run("книга", "школа", "гора")
    answer(project, annotator, "reject", "reject")
    answer(project, lead, "accept")
    run(again={"книга": 0, "школа": 0})
    assert answer(project, annotator, "accept") == []
    assert answer(project, lead, "reject") == ["книга"]
    monkeypatch.setattr("validation.review.checks.AWAY_AFTER", timedelta(0))
    assert answer(project, annotator, "reject") == ["школа"]


def test_a_second_look_can_be_undone_and_is_sent_twice_safely(project, annotator, run):
    run("книга")
    answer(project, annotator, "accept")
    run(again={"книга": 0})
    answer(project, annotator, "reject")
    last = verdicts.last_from_queue(project, annotator, "lemma")
    assert verdicts.record(project, annotator, last.candidate_id, "reject") == (last, False)
    assert lexicon(project) == []
    verdicts.undo(last)
    assert lexicon(project) == ["книга"]
    assert answer(project, annotator, "accept", "accept") == ["книга"]
    assert [look.verdict for look in judged(project)["книга"].looks] == ["accept", "accept"]


def test_changing_an_answer_on_purpose_takes_back_the_earlier_looks(project, annotator, run):
    run("книга")
    answer(project, annotator, "accept")
    run(again={"книга": 0})
    answer(project, annotator, "accept")
    verdicts.record(project, annotator, project.candidates.get().pk, "reject")
    assert (project.candidates.get().state, lexicon(project)) == ("rejected", [])


def test_everyone_meets_a_planted_card_once_and_it_never_enters_the_lexicon(project, annotator, lead, run, api_of):
    run(*WORDS, "рука", planted={"липа": 1})
    assert answer(project, annotator, *["accept"] * 3) == ["книга", "липа", "школа"]
    served = api_of(lead).post("/api/v1/projects/uk/queue/lemma/", {"count": 3}).json()["results"]
    assert [each["lemma"] for each in served] == ["гора", "липа", "вода"] and served[0].keys() == served[1].keys()
    reply = api_of(lead).post("/api/v1/projects/uk/verdicts/", {"candidate": served[1]["id"], "verdict": "reject"})
    assert "planted" not in reply.text

    planted = judged(project)["липа"]
    assert planted.is_planted and [look.verdict for look in planted.looks] == ["accept", "reject"]
    assert lexicon(project) == ["книга", "школа"] and not project.candidates.filter(state="disputed").exists()
    assert [each.card["lemma"] for each in RunContext(project.runs.first()).standing("lemma")] == ["книга", "школа"]


def test_the_queue_does_not_end_in_planted_cards(project, annotator, run):
    run("книга", planted={"липа": 1, "лапа": 9})
    assert answer(project, annotator, *["accept"] * 3) == ["книга"]


def test_a_lead_can_switch_planted_cards_off(project, lead, run, api_of, client_of):
    run("книга")
    assert "the stated precision may be too high" in client_of(lead).get("/p/uk/run-settings/").text
    assert RunContext(project.runs.first()).review_settings("lemma").planted
    api_of(lead).patch("/api/v1/projects/uk/run-settings/", {"planted_cards": False})
    assert not RunContext(project.runs.first()).review_settings("lemma").planted
