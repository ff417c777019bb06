import csv
import io

import pytest

from acquisition.engine.review.contract import Estimate, Proposal, Ranking, RuleFigures
from acquisition.models import Candidate
from acquisition.runs.context import RunContext
from tests.support.review import TEXT, pair_card
from validation.models import ReviewPolicy
from validation.review import queue, verdicts


def answer(project, user, kind, *given):
    leases = queue.lease_cards(project, user, kind, len(given))
    for lease, verdict in zip(leases, given, strict=True):
        verdicts.record(project, user, lease.candidate_id, verdict, milliseconds=30_000)
    return leases


@pytest.fixture
def tables(api_of, lead):
    api = api_of(lead)
    return lambda kind: api.get(f"/api/v1/projects/uk/dashboard/{kind}/").json()["tables"]


@pytest.fixture
def rule(project, publish):
    """A rule with 30 prevalidated pairs, whose name a spreadsheet would take for a formula."""

    def publish_rule():
        stems = [f"ліс{one}{two}" for one in "бвгдж" for two in "клмнпр"]
        proposals = [
            Proposal(f"{stem}|{stem}а", pair_card(stem, stem + "а"), 1, [stem], "-ами/-ах", prevalidated=True)
            for stem in stems
        ]
        precision = Estimate(0.9, 0.8, 1.0, 40)
        publish(project, "pair", Ranking(proposals, 30, precision, [RuleFigures("-ами/-ах", 4, 1, 30, 30, precision)]))

    publish_rule()
    return publish_rule


def test_precision_comes_from_audit_cards_alone_by_their_weights(project, annotator, queue_pairs, tables):
    queue_pairs(project, 2)
    answer(project, annotator, "pair", "accept", "accept")
    queue_pairs(project, 3, reason="audit", weight=1)
    answer(project, annotator, "pair", "accept")
    queue_pairs(project, 4, reason="audit", weight=3)
    answer(project, annotator, "pair", "reject")
    queue_pairs(project, 4)
    (band,) = tables("pair")["bands"]
    assert (band["judged"], band["right"], band["precision"], band["precision_sample"]) == (4, 3, 0.25, 2)
    assert band["precision_low"] < 0.25 < band["precision_high"]


def test_history_stays_as_it_was_measured(project, annotator, queue_pairs, tables):
    queue_pairs(project, 5)
    answer(project, annotator, "pair", "accept", "accept", "reject", "accept")
    queue_pairs(project, 5)
    verdicts.undo(verdicts.last_from_queue(project, annotator, "pair"))
    queue_pairs(project, 5)
    rows = [(row["decisions"], row["minutes"], row["accepted"], row["gain"]) for row in tables("pair")["history"]]
    assert rows == [(0, 0, 0, None), (4, 2, 3, 0.75), (3, 2, 2, None)]


def test_the_prevalidated_count_as_far_as_they_are_right(rule, tables):
    (row,) = tables("pair")["history"]
    assert (row["right"], row["right_low"], row["right_high"]) == (27, 24, 30)


def test_a_withdrawn_set_is_explained(rule, project, lead, queue_pairs, client_of):
    assert "were withdrawn" not in client_of(lead).get("/p/uk/dashboard/?kind=pair").text
    queue_pairs(project, 2)
    assert "were withdrawn" in client_of(lead).get("/p/uk/dashboard/?kind=pair").text


def test_validated_items_are_measured_by_overlap(project, annotator, admin, queue_pairs, tables):
    ReviewPolicy.objects.create(project=project, overlap_share=1)
    queue_pairs(project, 4)
    answer(project, annotator, "pair", *["accept"] * 4)
    answer(project, admin, "pair", "accept", "accept", "accept", "reject")
    queue_pairs(project, 4)
    validated = tables("pair")["provenance"][0]
    assert (validated["items"], validated["precision"], validated["precision_sample"]) == (3, 0.75, 4)


def test_corpora_are_compared_and_coverage_grows(project, annotator, add_text, run_now, tables):
    add_text(project, TEXT, "long.txt")
    add_text(project, "Книга і книги. Сова і сови.", "short.txt")
    run_now(project)
    (lease,) = answer(project, annotator, "lemma", "accept")
    run_now(project)
    pairs, lemmas = tables("pair"), tables("lemma")
    shared = {row["corpora"]: row["count"] for row in pairs["overlap"]}
    assert (shared["long.txt + short.txt"], shared["short.txt"]) == (1, 1)
    proposed = {(row["corpus"], row["method"]): row["proposed"] for row in pairs["sources"]}
    assert proposed["short.txt", "standard"] == 2
    before, after = (row["tokens_covered"] for row in lemmas["history"])
    assert before == 0 and after > sum(lease.card["seen"].values()) / len(TEXT.split()) * 0.9


def test_a_table_downloads_as_csv_in_which_text_stays_text(rule, lead, client_of):
    response = client_of(lead).get("/p/uk/dashboard/pair/rules.csv")
    (row,) = csv.DictReader(io.StringIO(response.content.decode("utf-8-sig")))
    assert (row["name"], row["support"], row["precision_low"]) == ("'-ами/-ах", "4", "0.8")


def test_a_grid_of_twenty_accepts_the_ticked_and_rejects_the_rest(rule, lead, client_of):
    client, url = client_of(lead), "/p/uk/rules/rule/?kind=pair&name=-ами/-ах"
    shown = client.get(url).context["shown"]
    ids = shown.split(",")
    assert len(ids) == 20
    client.post(url, {"shown": shown, "right": ids[2:]})
    states = dict(Candidate.objects.exclude(state="open").values_list("id", "state"))
    assert states == {int(pk): "rejected" if pk in ids[:2] else "accepted" for pk in ids}
    assert len(client.get(url).context["items"]) == 10


def test_an_inflection_class_is_named_in_plain_words(ranked, lead, client_of):
    for url in ("/p/uk/rules/?kind=lemma&q=noun-f", "/p/uk/rules/rule/?kind=lemma&name=noun-f"):
        assert "feminine noun, like " in client_of(lead).get(url).text


def test_switching_a_rule_off_starts_a_run_that_knows_it(rule, project, lead, api_of):
    api = api_of(lead)
    api.post("/api/v1/projects/uk/rules/pair/", {"name": "-ами/-ах", "switched_off": True})
    assert RunContext(project.runs.get(status="queued")).review_settings("pair").rules_off == {"-ами/-ах"}
    assert api.get("/api/v1/projects/uk/rules/pair/").json()["results"][0]["switched_off"] is True


def test_the_dashboard_takes_the_same_few_queries_however_long_the_history(
    project, annotator, lead, queue_pairs, client_of, django_assert_num_queries
):
    client = client_of(lead)
    for size in (2, 4, 6):
        queue_pairs(project, size, reason="audit", weight=2)
        answer(project, annotator, "pair", "accept")
        with django_assert_num_queries(10):
            assert "<polyline" in client.get("/p/uk/dashboard/?kind=pair").text


def test_review_takes_a_fixed_number_of_queries(
    ranked, annotator, client_of, django_assert_num_queries, django_capture_on_commit_callbacks
):
    client = client_of(annotator)
    with django_assert_num_queries(3):
        client.get("/p/uk/review/lemma/")
    with django_assert_num_queries(12):
        assert client.post("/p/uk/review/lemma/cards/").text.count("<article") == 3
    body = {"candidate": ranked.leases.first().candidate_id, "verdict": "accept"}
    with django_assert_num_queries(21), django_capture_on_commit_callbacks(execute=True):
        assert client.post("/api/v1/projects/uk/verdicts/", body, "application/json").status_code == 201
