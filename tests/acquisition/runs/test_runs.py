import errno
import json
from unittest.mock import Mock

from django.urls import reverse

from acquisition.engine.lemmas import proposer
from acquisition.jobs.execution import execute
from acquisition.models import Proposal, RunSettings
from acquisition.runs import scheduling
from acquisition.runs.registry import KINDS
from validation.review import queue, verdicts


def current(project, kind):
    return Proposal.objects.current(project, kind).select_related("candidate")


def keys(proposals):
    return {proposal.candidate.key for proposal in proposals}


def test_a_run_proposes_lemmas_and_pairs(ranked):
    assert "книга" in {proposal.card["lemma"] for proposal in current(ranked, "lemma")}
    assert "книга|книги" in keys(current(ranked, "pair"))
    assert ranked.runs.get().parameters["window"] == 10


def test_a_task_delivered_twice_does_nothing_more(ranked):
    editions = ranked.editions.count()
    execute(ranked.runs.get().pk)
    assert (ranked.editions.count(), ranked.runs.get().attempt) == (editions, 1)


def test_requests_that_come_while_a_run_waits_join_it(ranked, lead):
    first = scheduling.start_run(ranked, by=lead, kinds=["pair"])
    second = scheduling.start_run(ranked, by=lead, kinds=["lemma"])
    assert (second.pk, second.kinds) == (first.pk, ["lemma", "pair"])


def test_nothing_judged_is_asked_again_and_excluded_forms_leave(ranked, annotator, run_now):
    accepted, rejected, excluded = queue.lease_cards(ranked, annotator, "lemma", 3)
    for lease, verdict in ((accepted, "accept"), (rejected, "reject"), (excluded, "exclude")):
        verdicts.record(ranked, annotator, lease.candidate_id, verdict)
    run_now(ranked)
    proposals = list(current(ranked, "lemma"))
    assert not {proposal.candidate_id for proposal in proposals} & {each.candidate_id for each in (accepted, rejected)}
    gone = {*accepted.card["seen"], *excluded.card["seen"]}
    assert proposals and not any(set(proposal.card["seen"]) <= gone for proposal in proposals)


def test_an_ending_rule_prevalidates_until_one_reject(ranked, annotator, run_now, django_capture_on_commit_callbacks):
    RunSettings.objects.create(project=ranked, pair_method="standard")
    run_now(ranked, ["pair"])
    rule = current(ranked, "pair").get(candidate__key="книги|книгою").rule
    following = [proposal.candidate_id for proposal in current(ranked, "pair").filter(rule=rule)]
    assert len(following) >= 5
    for candidate in following[:3]:
        verdicts.record(ranked, annotator, candidate, "accept")
    run_now(ranked, ["pair"])
    assert {each.candidate_id for each in current(ranked, "pair").prevalidated()} == set(following[3:])
    with django_capture_on_commit_callbacks(execute=True):
        verdicts.record(ranked, annotator, following[3], "reject")
    execute(ranked.runs.get(status="queued").pk)
    assert not current(ranked, "pair").prevalidated().exists()


def test_a_run_cancelled_while_it_ranks_publishes_nothing(ranked, lead, run_now, monkeypatch):
    before = set(ranked.editions.filter(is_current=True))
    propose = KINDS["pair"].propose

    def cancelled_meanwhile(context):
        scheduling.cancel_run(context.run, by=lead)
        return propose(context)

    monkeypatch.setattr(KINDS["pair"], "propose", cancelled_meanwhile)
    assert run_now(ranked, ["pair"]).status == "cancelled"
    assert set(ranked.editions.all()) == before


def test_a_failed_run_says_why_and_can_be_retried(ranked, lead, run_now, monkeypatch):
    def disk_full(context):
        raise OSError(errno.ENOSPC, "No space left on device")

    with monkeypatch.context() as patch:
        patch.setattr(KINDS["pair"], "propose", disk_full)
        failed = run_now(ranked, ["pair"])
    assert (failed.status, failed.error[:25]) == ("failed", "The server's disk is full")
    assert current(ranked, "pair").exists()
    execute(scheduling.retry_run(failed, by=lead).pk)
    assert ranked.runs.first().status == "done"


def test_a_run_without_a_corpus_is_refused(project, lead, api_of):
    response = api_of(lead).post("/api/v1/projects/uk/runs/", {})
    assert (response.status_code, response.json()["detail"]) == (
        400,
        "There is nothing to rank yet. Upload a corpus first.",
    )


def test_a_dead_worker_is_named(project, admin, add_text, client_of, client):
    add_text(project)
    assert "No worker is running" in client_of(admin).get("/p/uk/corpora/").text
    health = client.get("/healthz")
    assert (health.status_code, health.json()) == (503, {"database": True, "broker": True, "worker": False})


def test_the_progress_bar_tells_the_page_of_a_new_stage_and_of_the_end(project, lead, client_of):
    run = project.runs.create(number=1, kinds=["lemma", "pair"], status="running", stage="pair")

    def event(stage_shown):
        response = client_of(lead).get(reverse("run-status", args=[project.slug]), {"stage": stage_shown})
        return set(json.loads(response.get("HX-Trigger", "{}")))

    assert (event("pair"), event("lemma")) == (set(), {"run-advanced"})
    project.runs.filter(pk=run.pk).update(status="done")
    assert event("pair") == {"run-ended"}


def test_pairs_accepted_as_inflection_reach_the_lemma_ranker(ranked, annotator, run_now, monkeypatch):
    kept, other, wrong = queue.lease_cards(ranked, annotator, "pair", 3)
    verdicts.record(ranked, annotator, kept.candidate_id, "accept", answer={"relation": "inflection"})
    verdicts.record(ranked, annotator, other.candidate_id, "accept", answer={"relation": "derivation"})
    verdicts.record(ranked, annotator, wrong.candidate_id, "reject")
    spy = Mock(wraps=proposer.propose_lemmas)
    monkeypatch.setattr("acquisition.kinds.lemma.kind.propose_lemmas", spy)
    assert run_now(ranked, ["lemma"]).status == "done"
    assert spy.call_args.kwargs["pairs"] == [(kept.card["word1"], kept.card["word2"])]


def test_the_log_names_a_changed_setting_as_its_form_does(project, lead, api_of, client_of):
    api_of(lead).patch("/api/v1/projects/uk/run-settings/", {"verdicts_per_run": 7})
    assert "Changed the run settings: Verdicts between runs" in client_of(lead).get("/p/uk/activity/").text
