"""Releases, and the dictionary site that a public one becomes."""

import io
import json
import zipfile

import pytest
from django.db import connection, transaction
from django.test import Client
from playwright.sync_api import expect

from acquisition.jobs.execution import execute
from morphweb.launcher.backup.manifest import open_archive, read_manifest
from morphweb.launcher.backup.tables import load_tables
from morphweb.launcher.backup.writing import write_backup
from morphweb.launcher.folder import DataFolder
from validation.publishing.formats import FORMATS

LICENCE = "CC-BY-4.0"


@pytest.fixture
def release(bench):
    bench.run(prevalidated=["липа", "сад"])
    bench.add("annotator", "гора")
    bench.correct("annotator", "гора", gloss="mountain")

    def make(version="1.0", **more):
        made = bench.call("lead", "post", "releases/", {"version": version, "licence": LICENCE, **more})
        assert (made.status_code, made.json()["status"]) == (201, "queued")
        execute(made.json()["job"]["id"])
        return bench.call("lead", "get", f"releases/{version}/").json()

    return make


def test_a_release_has_the_same_bytes_in_every_format_whatever_changes_afterwards(bench, release):
    made = release(credits="The lexicon group")
    assert (made["status"], made["figures"]["entries"]["counts"]["prevalidated"]) == ("done", 2)
    assert "The lexicon group (" in made["citation"] and "version 1.0" in made["citation"]
    first = b"".join(bench.call("lead", "get", "releases/1.0/exports/hunspell/"))
    assert json.loads(zipfile.ZipFile(io.BytesIO(first)).read("summary.json"))["release"]["licence"] == LICENCE

    bench.remove("lead", "липа")
    bench.add("lead", "вода")
    execute(bench.project.jobs.get(work="release-files").pk)
    files = {name: b"".join(bench.call("lead", "get", f"releases/1.0/exports/{name}/")) for name in FORMATS}
    assert files["hunspell"] == first
    assert {line.split()[0] for line in files["unimorph"].decode().split("\n") if line} == {"гора", "липа", "сад"}
    bench.add("lead", "рука")
    assert files == {name: b"".join(bench.call("lead", "get", f"releases/1.0/exports/{name}/")) for name in FORMATS}


def test_a_release_comes_back_from_a_backup(transactional_db, bench, release, settings, tmp_path):
    folder = DataFolder(tmp_path / "data")
    settings.MEDIA_ROOT = folder.files
    release(public=True)
    verdicts = b"".join(bench.call("lead", "get", "releases/1.0/exports/verdicts-csv/"))
    write_backup(tmp_path / "backup.zip", folder)
    bench.call("lead", "delete", "releases/1.0/")
    assert Client().get("/d/uk/").status_code == 404

    with transaction.atomic(), open_archive(tmp_path / "backup.zip") as archive:
        connection.cursor().execute("CREATE SCHEMA restored; SET LOCAL search_path = restored")
        load_tables(archive, read_manifest(archive))
        archive.extractall(tmp_path / "restored")
        settings.MEDIA_ROOT = tmp_path / "restored" / "files"
        bench.add("lead", "вода")
        assert "mountain" in Client().get("/d/uk/", {"q": "горі"}).text
        assert b"".join(bench.call("lead", "get", "releases/1.0/exports/verdicts-csv/")) == verdicts
        transaction.set_rollback(True)


@pytest.mark.parametrize("version", ["1.0", "../1", ""])
def test_a_version_is_new_and_fit_for_an_address(bench, release, version):
    release()
    assert bench.call("lead", "post", "releases/", {"version": version, "licence": LICENCE}).status_code == 400


def test_two_releases_or_one_and_today_compare(bench, release):
    release()
    bench.remove("lead", "сад")
    bench.add("lead", "вода")
    bench.correct("lead", "липа", lemma="лапа")
    bench.call("lead", "post", "steps/", {"action": "confirm", "filter": {}})
    today = bench.call("lead", "get", "releases/1.0/changes/").json()
    assert [(row["change"], row["lemma"]) for row in today["results"]] == [
        *(("added", "вода"), ("removed", "сад"), ("changed", "лапа"))
    ]
    assert today["results"][2]["lost"] == ["липа", "липи", "липі"]
    release("1.1")
    assert bench.call("lead", "get", "releases/1.0/changes/", {"to": "1.1"}).json() == today
    assert bench.call("lead", "get", "releases/1.1/changes/").json()["count"] == 0


def test_a_comparison_is_in_alphabetical_order(bench, release):
    release()
    for lemma in ("рука", "вода", "нога"):
        bench.add("lead", lemma)
    rows = bench.call("lead", "get", "releases/1.0/changes/").json()["results"]
    assert [row["lemma"] for row in rows] == ["вода", "нога", "рука"]


def test_a_visitor_reaches_only_what_a_lead_made_public(bench, release):
    visitor, entry = Client(), bench.entry("гора").pk
    release()
    urls = ["/d/uk/?q=гори", f"/d/uk/entries/{entry}/", "/d/uk/downloads/", "/d/uk/downloads/1.0/csv/"]
    urls += ["/d/uk/suggestions/?q=го", "/api/v1/dictionaries/uk/?q=гори", f"/api/v1/dictionaries/uk/entries/{entry}/"]
    assert {visitor.get(url).status_code for url in urls} == {404}

    bench.call("lead", "patch", "releases/1.0/", {"public": True})
    bench.add("lead", "вода")
    release("2.0")
    for response in map(visitor.get, urls):
        text = b"".join(response).decode()
        assert response.status_code == 200 and "annotator" not in text and "вода" not in text
    hidden = [
        "/d/uk/downloads/2.0/csv/",
        "/d/uk/downloads/1.0/verdicts-csv/",
        f"/d/uk/entries/{bench.entry('вода').pk}/",
    ]
    assert {visitor.get(url).status_code for url in hidden} == {404}
    (found,) = visitor.get("/api/v1/dictionaries/uk/", {"q": "Го\u0301ри"}).json()["results"]
    assert (found["id"], found["gloss"], found["tags"]) == (entry, "mountain", ["N;GEN;SG"])


def test_an_entrys_address_outlasts_corrections_and_its_removal(bench, release):
    lime, garden = (f"/d/uk/entries/{bench.entry(lemma).pk}/" for lemma in ("липа", "сад"))
    release(public=True)
    bench.correct("lead", "липа", lemma="лапа")
    bench.remove("lead", "сад")
    release("1.1", public=True)
    assert "лапи" in Client().get(lime).text
    assert "The newest version no longer has this entry." in Client().get(garden).text


def test_an_id_too_large_for_the_database_is_not_found(bench, release, client_of, lead):
    release(public=True)
    assert Client().get(f"/d/uk/entries/{10**30}/").status_code == 404
    assert client_of(lead).get(f"/p/uk/lexicon/{10**30}/").status_code == 404


def test_sentences_are_shown_only_if_the_lead_allows_it(bench, add_text, run_now, release):
    add_text(bench.project, "Біля гори тече дуже тиха річка.")
    run_now(bench.project, ["pair"])
    release(public=True)
    url = f"/d/uk/entries/{bench.entry('гора').pk}/"
    assert "тиха річка" not in Client().get(url).text
    bench.call("lead", "patch", "releases/1.0/", {"shows_sentences": True})
    assert "тиха річка" in Client().get(url).text


def test_a_visitor_who_asks_too_often_is_told_to_wait(release, settings):
    release(public=True)
    settings.PUBLIC_REQUESTS_A_MINUTE = 2
    answers = [Client().get(url) for url in ("/d/uk/", "/api/v1/dictionaries/uk/") * 2]
    assert [each.status_code for each in answers] == [200, 200, 429, 429] and int(answers[2]["Retry-After"]) <= 60
    assert Client(REMOTE_ADDR="127.0.0.2").get("/d/uk/").status_code == 200


def test_a_member_finds_a_word_as_they_type_and_reports_become_cards(open_page, bench, release):
    release(public=True)
    page = open_page(bench.people["other"][0])
    page.goto("/d/uk/")
    page.get_by_label("Any form of a word").press_sequentially("ли")
    page.get_by_role("link", name="липа").click()
    page.get_by_role("link", name="липа").click()
    page.get_by_text("Report this entry as wrong").click()
    page.get_by_label("Note").fill("<i>no such dative")
    page.get_by_role("button", name="Send to review").click()
    expect(page.get_by_text("It is now a card")).to_be_visible()
    page.goto("/d/uk/?q=вода")
    page.get_by_text("Report this word as missing").click()
    page.get_by_role("button", name="Send to review").click()

    page.goto("/p/uk/review/lemma/")
    expect(page.get_by_text("<i>no such dative")).to_be_visible()
    wrong, missing = bench.lease("other")
    bench.judge("other", wrong["id"], "reject")
    bench.judge("other", missing["id"], "accept")
    assert bench.lexicon() == [("вода", "validated"), ("гора", "validated"), ("сад", "prevalidated")]
