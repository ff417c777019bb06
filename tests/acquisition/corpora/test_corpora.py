import gzip
import re
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection

from acquisition.corpora import uploads
from acquisition.corpora.contents import sentences_with
from acquisition.models import Corpus, Form
from acquisition.runs import reading
from tests.support.review import TEXT
from validation.review import queue, verdicts

URL = "/api/v1/projects/uk/corpora/"


def stored_files(settings, project):
    return [path for path in Path(settings.MEDIA_ROOT, "projects", str(project.pk)).rglob("*") if path.is_file()]


def upload(api, content, name="text.txt", **fields):
    return api.post(URL, {"file": SimpleUploadedFile(name, content), **fields}, format="multipart")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b"\x89PNG\r\n\x1a\n" + bytes(range(256)) * 20, "not text|binary|image"),
        (b"Plain English text, with nothing else in it at all.\n" * 20, "script|alphabet"),
    ],
)
def test_a_bad_upload_names_the_cause_and_leaves_nothing(project, admin, api_of, settings, content, cause):
    response = upload(api_of(admin), content)
    assert response.status_code == 400
    assert re.search(cause, response.json()["detail"])
    assert not project.corpora.exists() and not project.runs.exists() and not stored_files(settings, project)


def test_a_file_that_goes_bad_late_fails_its_run_and_leaves_nothing(
    project, admin, api_of, settings, run_now, django_capture_on_commit_callbacks
):
    cut_short = gzip.compress(TEXT.encode() * 6000, compresslevel=0)[:-100]
    assert upload(api_of(admin), cut_short, "text.txt.gz").status_code == 201
    with django_capture_on_commit_callbacks(execute=True):
        run = run_now(project)
    assert run.status == "failed" and "text.txt" in run.error
    assert not project.corpora.exists() and not Form.objects.exists() and not stored_files(settings, project)


def test_a_file_uploaded_twice_is_recognised(project, admin, api_of):
    api = api_of(admin)
    upload(api, TEXT.encode(), "first.txt")
    assert "first.txt" in upload(api, TEXT.encode(), "second.txt").json()["detail"]
    assert project.corpora.count() == 1


def test_one_bad_file_among_several_keeps_no_other_out(project, admin, client_of):
    files = [SimpleUploadedFile("empty.txt", b""), SimpleUploadedFile("good.txt", TEXT.encode())]
    assert "empty.txt" in client_of(admin).post("/p/uk/corpora/", {"file": files}).text
    assert [corpus.name for corpus in project.corpora.all()] == ["good.txt"]


def test_reading_counts_words_and_keeps_sentences(ranked):
    corpus = ranked.corpora.get()
    assert corpus.forms.get(word="книгу").count == 1
    assert sentences_with(ranked, ["книгу"]) == {"книгу": ["Я читаю книгу щодня, бо в книгах є відповіді."]}


def test_verdicts_and_entries_outlive_their_corpus(
    ranked, admin, annotator, run_now, settings, django_capture_on_commit_callbacks
):
    (lease,) = queue.lease_cards(ranked, annotator, "lemma", 1)
    verdicts.record(ranked, annotator, lease.candidate_id, "accept")
    with django_capture_on_commit_callbacks(execute=True):
        uploads.delete_corpus(ranked.corpora.get(), by=admin)
    # The model of morphemes learns from dictionaries and verdicts, not from a corpus.
    assert {path.parent.name for path in stored_files(settings, ranked)} <= {"morphemes"}
    assert run_now(ranked).status == "done" and not Corpus.objects.exists()
    assert queue.lease_cards(ranked, annotator, "lemma", 1) == []
    assert [entry.lemma for entry in ranked.entries.all()] == [lease.card["lemma"]]


@pytest.mark.parametrize("is_read_again", [False, True])
def test_a_corpus_is_deleted_while_a_run_stores_its_forms(
    transactional_db, project, admin, add_text, run_now, monkeypatch, is_read_again
):
    corpus, other = add_text(project), add_text(project, "Брат і брата.")
    project.runs.update(kinds=["pair"])
    if is_read_again:
        run_now(project, ["pair"])
        project.corpora.update(read_at=None)
    check = reading.check_constraints_now

    def delete():
        with closing(connection):
            uploads.delete_corpus(corpus, by=admin)

    def delete_meanwhile():
        with ThreadPoolExecutor() as pool:
            pool.submit(delete).result(timeout=60)
        check()

    with monkeypatch.context() as patch:
        patch.setattr(reading, "check_constraints_now", delete_meanwhile)
        assert run_now(project, ["pair"]).status == "cancelled"
    assert run_now(project, ["pair"]).status == "done"
    assert set(Form.objects.values_list("corpus", flat=True)) == {other.pk}
