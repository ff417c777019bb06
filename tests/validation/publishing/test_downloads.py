import io
import json
import subprocess
import sys
import threading
import zipfile
from contextlib import closing

import pytest
from django.db import connection

from validation.publishing.exports import start_export
from validation.publishing.formats import FORMATS


def lemmas_in(body):
    return list(dict.fromkeys(line.split("\t")[0] for line in body.decode().splitlines()))


def test_unimorph_holds_every_cell_in_the_order_of_the_alphabet(filled, fetch):
    response = fetch("unimorph")
    assert response["Content-Disposition"] == 'attachment; filename="uk-unimorph.tsv"'
    assert lemmas_in(response.body) == ["ґанок", "Київ", "книга", "рука", "читати"]
    cells = {f"{entry.lemma}\t{form}\t{tag}" for entry in filled.entries.all() for form, tag in entry.cells}
    assert sorted(response.body.decode().splitlines()) == sorted(cells)


def test_the_figures_come_in_a_header_and_on_request_in_a_zip(filled, fetch):
    plain, packed = fetch("unimorph"), zipfile.ZipFile(io.BytesIO(fetch("unimorph", zip="1").body))
    assert packed.read("uk-unimorph.tsv") == plain.body
    for summary in (json.loads(plain["Morphweb-Summary"]), json.loads(packed.read("summary.json"))):
        assert summary["counts"] == {"validated": 2, "prevalidated": 2, "imported": 1, "pack": 0}
        assert summary["prevalidated_precision"] == {"value": 0.97, "low": 0.94, "high": 0.99, "sample": 120}


@pytest.mark.parametrize("provenance", ["validated,imported", ["imported", "validated"]])
def test_provenance_limits_the_rows_and_the_figures(filled, fetch, provenance):
    response = fetch("unimorph", provenance=provenance)
    summary = json.loads(response["Morphweb-Summary"])
    assert lemmas_in(response.body) == ["ґанок", "Київ", "рука"]
    assert (summary["counts"], summary["prevalidated_precision"]) == ({"validated": 2, "imported": 1}, None)


@pytest.mark.parametrize("accept", ["text/tab-separated-values", "application/zip", "text/html", "application/json"])
def test_any_accept_header_gets_the_file(filled, fetch, accept):
    assert fetch("unimorph", {"Accept": accept}).body == fetch("unimorph").body


def test_a_wrong_format_or_provenance_is_told_the_right_ones(filled, fetch):
    unknown, wrong = fetch("docx", {"Accept": "text/csv"}), fetch("unimorph", provenance="checked")
    assert (unknown.status_code, wrong.status_code) == (404, 400)
    assert "unimorph" in unknown.json()["detail"]
    assert "prevalidated" in wrong.json()["detail"]


def test_every_format_serves_an_empty_project_and_a_provenance_that_it_lacks(project, fetch):
    for name in FORMATS:
        for provenance in ("", "unreviewed"):
            response = fetch(name, provenance=provenance)
            assert (response.status_code, json.loads(response["Morphweb-Summary"])["total"]) == (200, 0), name


def test_only_leads_export(project, annotator, outsider, api_of, client_of):
    for address in ("exports/", "exports/unimorph/"):
        for user, status in ((annotator, 403), (outsider, 404)):
            assert api_of(user).get(f"/api/v1/projects/uk/{address}").status_code == status
            assert client_of(user).get(project.get_absolute_url() + address).status_code == status


def test_the_api_lists_the_formats_with_their_figures(filled, lead, api_of):
    listed = {row["name"]: row for row in api_of(lead).get("/api/v1/projects/uk/exports/").json()["results"]}
    assert listed.keys() == FORMATS.keys()
    assert listed["unimorph"]["summary"]["total"] == 5


def test_the_page_states_the_precision_and_refuses_an_empty_choice(filled, lead, client_of):
    page = client_of(lead).get(filled.get_absolute_url() + "exports/unimorph/?ticked=1", follow=True).text
    assert "Tick at least one provenance." in page
    assert "audit cards: 120" in page


def test_a_download_is_logged_but_a_look_at_its_headers_is_not(filled, lead, api_of, fetch):
    head = api_of(lead).head("/api/v1/projects/uk/exports/unimorph/")
    assert json.loads(head["Morphweb-Summary"])["total"] == 5
    fetch("unimorph")
    assert filled.activities.filter(action="export.started").count() == 1


@pytest.mark.django_db(transaction=True)
def test_rows_and_figures_come_from_one_snapshot(filled):
    def empty_the_lexicon():
        filled.entries.all().delete()
        connection.close()

    with closing(start_export(filled, "unimorph")) as export:
        elsewhere = threading.Thread(target=empty_the_lexicon)
        elsewhere.start()
        elsewhere.join()
        assert len(lemmas_in(b"".join(export))) == export.summary.total == 5
    assert not filled.entries.exists()


@pytest.mark.django_db(transaction=True)
def test_a_reader_who_leaves_early_frees_the_connection(filled, monkeypatch):
    monkeypatch.setattr("acquisition.engine.formats.exports.streams.BLOCK_SIZE", 1)
    for name in FORMATS:
        export = start_export(filled, name)
        next(iter(export), None)
        export.close()
        assert not connection.in_atomic_block
        with connection.cursor() as cursor:
            assert cursor.execute("SELECT name FROM pg_cursors WHERE name <> ''").fetchall() == []


@pytest.mark.django_db(transaction=True)
def test_the_command_writes_the_file_with_its_figures_beside_it(filled, fetch, site_environment, tmp_path):
    def export(*arguments):
        command = [sys.executable, "-m", "morphweb", "export", *arguments]
        return subprocess.run(command, env=site_environment, capture_output=True, text=True)

    done = export("uk", "unimorph", "--provenance", "prevalidated", "--out", str(tmp_path))
    assert "97.0%" in done.stderr
    assert (tmp_path / "uk-unimorph.tsv").read_bytes() == fetch("unimorph", provenance="prevalidated").body
    assert json.loads((tmp_path / "uk-unimorph.tsv.summary.json").read_text())["counts"] == {"prevalidated": 2}
    refused = export("ua", "unimorph")
    assert (refused.returncode, refused.stdout) == (1, "")
    assert refused.stderr == "morphweb: there is no project called 'ua'; the projects are: uk\n"
