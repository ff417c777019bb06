"""Learning, suggested function words and proposed classes."""

import pytest
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage

from acquisition.jobs.execution import execute
from acquisition.jobs.sending import recover
from acquisition.models import Proposal
from acquisition.packs.versions import has_pack
from tests.support.packs import TABLES, TEXT

BG, UK = "/api/v1/projects/bg/", "/api/v1/projects/uk/"


def learn(api, content=TABLES, **fields):
    return api.post(f"{BG}pack/learning/", {"file": ContentFile(content, "t.csv"), **fields}, format="multipart").json()


def learn_and_save(api):
    return api.post(f"{BG}pack/drafts/{learn(api)['result']['draft']}/save/").json()


def work(project):
    for job in project.jobs.exclude(work="run"):
        execute(job.pk)


@pytest.fixture
def needs_worker(monkeypatch):
    monkeypatch.setattr("acquisition.stores.sizes.SMALL_BYTES", 0)


def test_a_learnt_pack_waits_as_a_draft_and_inflects_new_words_once_saved(bare, api):
    draft = f"{BG}pack/drafts/{learn(api)['result']['draft']}/"
    assert api.get(draft).json()["learnt"]["reproduced"] == 7
    assert not has_pack(bare)
    api.post(f"{draft}save/")
    table = api.get(f"{BG}inflect/", {"lemma": "готов"}).json()["results"][0]
    assert table["guess"] and ["по-готова", "ADJ;CMPR;FEM;SG"] in table["cells"]


def test_bad_tables_fail_with_their_cause(bare, api):
    assert "t.csv, line 2" in learn(api, "lemma,SG,PL\nнов,нов,нови\n".encode())["error"]
    legacy = TABLES.decode().encode("cp1251")
    assert learn(api, legacy)["status"] == "failed"
    assert learn(api, legacy, encoding="cp1251")["status"] == "done"


def test_learning_again_keeps_the_alphabet_and_the_word_lists(bare, api):
    files = learn_and_save(api)["files"]
    edits = {"language.yaml": files["language.yaml"] + "other_letters: щ\n", "prefixes.txt": "пре\n"}
    api.post(f"{BG}pack/", {"base": 1, "files": edits})
    assert learn_and_save(api) == {"version": 2, "files": files | edits}


def test_a_job_that_is_sent_twice_is_done_once_and_leaves_no_upload(bare, api, needs_worker):
    assert learn(api)["status"] == "waiting"
    upload = bare.jobs.get().upload
    assert default_storage.exists(upload)
    work(bare)
    work(bare)
    assert api.get(f"{BG}pack/learning/").json()["result"] == {"draft": bare.pack_drafts.get().pk}
    assert not default_storage.exists(upload)


def test_a_missing_worker_is_named_and_a_job_that_kills_workers_is_given_up(bare, api, lead, client_of, needs_worker):
    learn(api)
    assert "No worker is running" in client_of(lead).get("/p/bg/language/learning/").text
    bare.jobs.update(status="running", workers_lost=2, heartbeat_at="2020-01-01T00:00Z")
    recover()
    assert "The worker stopped three times" in client_of(lead).get("/p/bg/language/learning/").text


def test_learning_is_cancelled_and_retried_with_the_same_file(bare, api, needs_worker):
    job = f"{BG}jobs/{learn(api)['id']}/"
    assert api.post(f"{job}cancel/").json()["status"] == "cancelled"
    work(bare)
    stopped = api.get(f"{BG}pack/learning/").json()
    assert stopped["status"] == "failed" and "cancelled" in stopped["error"] and not bare.pack_drafts.exists()
    api.post(f"{job}retry/")
    work(bare)
    assert api.get(f"{BG}pack/learning/").json()["result"] == {"draft": bare.pack_drafts.get().pk}


def test_confirmed_function_words_leave_the_cards(bare, api, add_text, run_now):
    def words_on_cards():
        assert run_now(bare, ["lemma"]).status == "done"
        return {proposal.card["lemma"] for proposal in Proposal.objects.current(bare, "lemma")}

    learn_and_save(api)
    suggestions = f"{BG}pack/function-words/suggestions/"
    assert api.post(suggestions).status_code == 400
    add_text(bare, TEXT)
    assert "вас" in words_on_cards()
    api.post(suggestions)
    work(bare)
    likely = {each["word"]: each["likely"] for each in api.get(suggestions).json()["result"]}
    assert (likely["на"], likely["вас"], likely["готова"]) == (True, True, False)
    api.post(f"{BG}pack/function-words/", {"words": ["на", "вас"]})
    assert "вас" not in words_on_cards()
    assert api.get(suggestions).status_code == 404


def test_three_like_corrections_are_proposed_as_a_class_that_a_lead_adds(small, api, annotator, api_of):
    def correct(lemma):
        entry = api_of(annotator).post(f"{UK}entries/", {"lemma": lemma}).json()
        api_of(annotator).patch(
            f"{UK}entries/{entry['id']}/", {"cells": [[lemma, "N;NOM;SG"], [f"{lemma}у", "N;ESS;SG"]]}
        )

    def proposed():
        api.get(f"{UK}pack/proposed-classes/")
        work(small)
        return api.get(f"{UK}pack/proposed-classes/").json()["result"]

    correct("сад")
    correct("степ")
    assert proposed() == []
    correct("ряд")
    (proposal,) = proposed()
    assert (proposal["like"], set(proposal["lemmas"])) == ("masculine", {"сад", "степ", "ряд"})
    assert api.post(f"{UK}pack/proposed-classes/", {"name": proposal["name"]}).json()["version"] == 2
    tables = api.post(f"{UK}pack/check/", {"word": "сніг"}).json()["tables"]
    assert [table["cells"][1][0] for table in tables] == ["снігі", "снігу"]
    assert proposed() == []
    assert api.post(f"{UK}pack/proposed-classes/", {"name": proposal["name"]}).status_code == 400


def test_a_form_corrected_while_an_entry_is_added_counts_too(small, api):
    for lemma in ("сад", "степ", "ряд"):
        api.post(f"{UK}entries/", {"lemma": lemma, "cells": [[lemma, "N;NOM;SG"], [f"{lemma}у", "N;ESS;SG"]]})
    api.get(f"{UK}pack/proposed-classes/")
    work(small)
    assert len(api.get(f"{UK}pack/proposed-classes/").json()["result"]) == 1


def test_no_page_fails_for_want_of_a_pack(bare, admin, client_of, api_of):
    from django.urls import reverse

    from tests.site.routes import ROUTES, parameters_by_route
    from validation.publishing.formats import FORMATS

    urls = [reverse(route, args=["bg"]) for route in ROUTES if parameters_by_route()[route] == ("slug",)]
    urls += [f"{BG}exports/{name}/" for name in FORMATS] + ["/p/bg/review/lemma/", f"{BG}analyse/?form=нов"]
    browser, api = client_of(admin), api_of(admin)
    for url in urls:
        assert (api if url.startswith("/api/") else browser).get(url).getvalue() is not None
        assert (api if url.startswith("/api/") else browser).post(url).status_code < 500, url
