from pathlib import Path

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from acquisition.jobs.execution import execute
from acquisition.jobs.models import Stopped
from acquisition.jobs.sending import recover
from acquisition.lexicon.imports import merging, work
from acquisition.models import LexiconImport
from tests.support.entries import give_entries
from tests.support.tools import wait_for

URL = "/api/v1/projects/uk/imports/"
FIRST = "книга\tкнига\tN;NOM;SG\nкнига\tкниги\tN;GEN;SG\nліс\tліс\tN;NOM;SG\n"
LIFT = '<lift><entry><lexical-unit><form lang="uk"><text>гай</text></form></lexical-unit></entry></lift>'
SECOND = "книга\tкниги\tN;GEN;SG\nкнига\tкнигу\tN;ACC;SG\nгай\tгай\tN;NOM;SG\n"


@pytest.fixture
def api(lead, api_of):
    return api_of(lead)


def upload(api, text, name="old.tsv", **fields):
    return api.post(URL, {"file": SimpleUploadedFile(name, text.encode()), **fields}, format="multipart")


def lexicon(project):
    return sorted((entry.lemma, entry.rule, *(form for form, _ in entry.cells)) for entry in project.entries.all())


def test_nothing_is_added_before_the_preview_is_confirmed(project, api, add_text):
    add_text(project)
    project.runs.all().delete()
    source = upload(api, FIRST + "сад\tсаду\n").json()
    preview = source["preview"]
    assert (source["status"], source["format"], preview["entries"], preview["cells"]) == ("preview", "unimorph", 2, 3)
    assert preview["first_bad_rows"] == [{"line": 4, "cause": "the tag is missing", "cause_code": "no_tag"}]
    assert not project.entries.exists() and not project.runs.exists()
    assert api.post(f"{URL}{source['id']}/confirm/").json()["added"] == 2
    assert lexicon(project) == [("книга", "old.tsv", "книга", "книги"), ("ліс", "old.tsv", "ліс")]
    assert {entry.provenance for entry in project.entries.all()} == {"imported"}
    assert project.runs.get().status == "queued"


def test_the_format_can_be_corrected_until_the_import_is_confirmed(project, api):
    url = f"{URL}{upload(api, 'руки,рука,N').json()['id']}/"
    assert api.patch(url, {"format": "form-lemma-tag"}).json()["preview"]["first_entries"][0]["lemma"] == "рука"
    api.post(url + "confirm/")
    assert lexicon(project) == [("рука", "old.tsv", "руки")]
    assert api.patch(url, {"format": "unimorph"}).status_code == 400


def test_a_preview_doubts_its_lemmas_and_names_bad_rows_in_each_readers_language(project, api, make_user, client_of):
    source = upload(api, "слива (ж.)\nгай (ч.)\n<вишня>\n").json()
    assert source["preview"]["note_codes"] == ["odd_lemmas"]
    page = client_of(make_user("jana", project, "lead", language="cs")).get(
        reverse("import", args=["uk", source["id"]])
    )
    assert "jako lemmata nevypadá" in page.text and "lemma &#x27;&lt;вишня&gt;&#x27; není slovo" in page.text


@pytest.mark.parametrize(
    ("text", "format", "expected"),
    [
        ("гай noun:inanim:m:v_naz\n  гаю noun:inanim:m:v_rod\n", "blocks", ("гай", "MASC;INAN", 2)),
        (LIFT, "lift", ("гай", "", 1)),
    ],
)
def test_blocks_and_lift_reach_the_lexicon(project, api, text, format, expected):
    assert upload(api, text, confirm=True).json()["format"] == format
    assert [(entry.lemma, entry.features, len(entry.cells)) for entry in project.entries.all()] == [expected]


def test_the_same_file_twice_adds_nothing(project, api):
    first = upload(api, FIRST, confirm=True)
    before = lexicon(project)
    again = upload(api, FIRST, "copy.tsv", confirm=True)
    assert (first.status_code, again.status_code, again.json()["id"]) == (201, 200, first.json()["id"])
    assert upload(api, FIRST.replace("\t", ","), "old.csv", confirm=True).json()["added"] == 0
    assert lexicon(project) == before


@pytest.mark.parametrize(
    ("removed", "left"),
    [
        (0, [("гай", "old.tsv (2)", "гай"), ("книга", "old.tsv (2)", "книги", "книгу")]),
        (1, [("книга", "old.tsv", "книга", "книги"), ("ліс", "old.tsv", "ліс")]),
    ],
)
def test_overlapping_files_merge_and_either_can_be_removed(
    project, api, removed, left, settings, django_capture_on_commit_callbacks
):
    sources = [upload(api, text, confirm=True).json() for text in (FIRST, SECOND)]
    assert (sources[1]["added"], sources[1]["extended"]) == (1, 1)
    assert lexicon(project)[1] == ("книга", "old.tsv", "книга", "книги", "книгу")
    assert project.entries.filter(forms__contains=["книгу"]).exists()
    with django_capture_on_commit_callbacks(execute=True):
        assert api.delete(f"{URL}{sources.pop(removed)['id']}/").status_code == 204
        assert lexicon(project) == left
        api.delete(f"{URL}{sources[0]['id']}/")
    assert lexicon(project) == []
    assert not any(Path(settings.MEDIA_ROOT, "projects", str(project.pk)).rglob("source"))


def test_what_a_validated_entry_holds_is_not_imported_beside_it(project, api):
    entry = {"lemma": "ліс", "pos": "N", "class": "noun-m", "cells": [["ліс", "N;NOM;SG"], ["лісу", "N;GEN;SG"]]}
    give_entries(project, [entry], "validated")
    assert upload(api, FIRST, confirm=True).json()["preview"]["new"] == 1
    assert project.entries.filter(lemma="ліс").count() == 1


def test_imported_words_are_no_longer_proposed(ranked, api, run_now):
    def proposed():
        cards = ranked.editions.get(kind="lemma", is_current=True).proposals.values_list("card", flat=True)
        return {card["lemma"] for card in cards}

    assert "книга" in proposed()
    upload(
        api, "".join(f"книга\t{form}\tN\n" for form in ("книга", "книги", "книгу", "книгою", "книгах")), confirm=True
    )
    run_now(ranked)
    assert "книга" not in proposed() and "школа" in proposed()


def test_an_import_that_failed_halfway_goes_on_without_doubling(project, api, monkeypatch):
    write = merging.Merger.write

    def fail_at_forest(self, batch):
        if batch[0]["lemma"] == "ліс":
            raise OSError("No space left on device")
        return write(self, batch)

    monkeypatch.setattr(work, "BATCH", 1)
    with monkeypatch.context() as patch:
        patch.setattr(merging.Merger, "write", fail_at_forest)
        source = upload(api, FIRST, confirm=True).json()
    assert (source["status"], source["error"]) == ("failed", "OSError: No space left on device")
    assert api.post(f"{URL}{source['id']}/confirm/").json()["added"] == project.entries.count() == 2


def test_a_file_that_keeps_killing_the_worker_is_given_up(project, api):
    pk = upload(api, FIRST).json()["id"]
    project.imports.update(step="checking")
    project.jobs.update(status="running", workers_lost=2, heartbeat_at="2020-01-01T00:00Z")
    recover()
    assert "stopped three times" in api.get(f"{URL}{pk}/").json()["error"]


def test_an_import_cancelled_halfway_keeps_what_it_wrote_and_goes_on_when_retried(project, api, monkeypatch):
    update, jobs = work._update, "/api/v1/projects/uk/jobs/"

    def cancel_after_a_batch(source, job, **values):
        if "added" in values and source.step == "importing" and project.imports.get().added:
            raise Stopped
        update(source, job, **values)

    with monkeypatch.context() as patch:
        patch.setattr(work, "BATCH", 1)
        patch.setattr(work, "_update", cancel_after_a_batch)
        source = upload(api, FIRST, confirm=True).json()
    api.post(f"{jobs}{source['job']['id']}/cancel/")
    source = api.get(f"{URL}{source['id']}/").json()
    assert (source["status"], source["job"]["status"], project.entries.count()) == ("failed", "cancelled", 1)
    execute(api.post(f"{jobs}{source['job']['id']}/retry/").json()["id"])
    source = api.get(f"{URL}{source['id']}/").json()
    assert (source["status"], source["progress"], source["error"], source["added"]) == ("done", 1, "", 2)


def test_a_big_file_waits_for_a_worker_and_says_so(
    transactional_db, project, lead, api, client_of, start_worker, monkeypatch
):
    monkeypatch.setattr("acquisition.stores.sizes.SMALL_BYTES", 10)
    source = upload(api, FIRST, confirm=True).json()
    assert source["status"] == "checking"
    assert "No worker is running" in client_of(lead).get(f"/p/uk/imports/{source['id']}/").text
    start_worker(concurrency=1)
    wait_for(lambda: project.imports.get().status == "done")
    assert project.entries.count() == 2
    assert api.delete(f"{URL}{source['id']}/").status_code == 202
    wait_for(lambda: not project.imports.exists())
    assert not project.entries.exists()


def test_the_page_takes_a_dictionary_with_its_affix_file(project, lead, client_of):
    client = client_of(lead)
    files = [
        SimpleUploadedFile("uk.aff", "SFX A Y 1\nSFX A а и а\n".encode()),
        SimpleUploadedFile("uk.dic", "1\nрука/A\n".encode()),
    ]
    url = client.post("/p/uk/imports/", {"file": files}).url
    execute(LexiconImport.objects.get().job_id)
    assert "руки" in client.get(url).text
    client.post(url + "confirm/")
    execute(LexiconImport.objects.get().job_id)
    assert lexicon(project) == [("рука", "uk.dic", "рука", "руки")]
    assert "uk.dic" in client.get("/p/uk/imports/").text


def test_a_file_with_no_entry_fails_with_the_cause(project, api):
    source = upload(api, "1\t2\t3\n", confirm=True).json()
    assert source["status"] == "failed" and "No entry" in source["error"]
    assert api.post(f"{URL}{source['id']}/confirm/").status_code == 400


def test_only_leads_import(project, annotator, outsider, api_of, client_of):
    assert upload(api_of(annotator), FIRST).status_code == 403
    assert upload(api_of(outsider), FIRST).status_code == 404
    assert client_of(annotator).get("/p/uk/imports/").status_code == 403
