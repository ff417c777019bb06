"""Reading and pair counting shared among workers."""

import io
import re
import zipfile
from pathlib import Path

import pytest
from django.core.files.base import ContentFile
from django.db import transaction

from acquisition.corpora import uploads
from acquisition.corpora.contents import sentences_with
from acquisition.jobs import execution
from acquisition.jobs.execution import execute
from acquisition.jobs.sending import send
from acquisition.models import Job, Proposal, Run
from acquisition.runs import parts, reading
from acquisition.stores import storage
from projects.services import create_project
from tests.support.bucket import bucket  # noqa: F401
from tests.support.review import TEXT
from tests.support.tools import wait_for


@pytest.fixture
def use_small_shards(monkeypatch):
    def use(size=300):
        monkeypatch.setattr(reading, "SHARD_BYTES", size)
        monkeypatch.setattr("acquisition.kinds.pair.counting.JOB_WORDS", 20)

    return use


def archive():
    """Long and short texts, one without a word, and a frequency list."""
    packed = io.BytesIO()
    members = {"long.txt": TEXT * 3, "a.txt": "Брат і брата.", "b.txt": "1 2 3", "c.txt": "Братом, книга й книги."}
    with zipfile.ZipFile(packed, "w") as files:
        for name, text in (members | {"list.tsv": "книга\t50\nліс\t7\nгай\t3\nсад\t2\nдуб\t1\n"}).items():
            files.writestr(zipfile.ZipInfo(name), text)
    return packed.getvalue()


def project_with_archive(slug, admin):
    project = create_project(slug=slug, name=slug, language="uk", by=admin)
    uploads.add_corpus(project, ContentFile(archive(), "texts.zip"), by=admin)
    project.runs.update(kinds=["pair"])
    return project


def outcome(project):
    run, corpus = project.runs.get(), project.corpora.get()
    assert (run.status, run.error) == ("done", "")
    cards = {each.candidate.key: each.card for each in Proposal.objects.current(project, "pair").select_related()}
    forms = dict(corpus.forms.values_list("word", "count"))
    shown = sentences_with(project, forms)
    assert len(cards) > 50 and all(word in text.lower() for word, texts in shown.items() for text in texts)
    return corpus.report, forms, cards, set(shown)


def test_any_shard_size_gives_the_same_result_and_leaves_no_scratch(admin, use_small_shards, settings):
    outcomes = []
    for size in (1 << 20, 2000, 100):
        use_small_shards(size)
        project = project_with_archive(f"size-{size}", admin)
        execute(project.runs.get().pk)
        outcomes.append(outcome(project))
    assert outcomes[0] == outcomes[1] == outcomes[2]
    corpus = project.corpora.get()
    assert corpus.shard_count > 20 and not Job.objects.exclude(work="run").exists()
    assert not Path(settings.MEDIA_ROOT, corpus.folder, "reading").exists()


def test_a_small_corpus_makes_no_job(project, add_text, run_now, monkeypatch):
    monkeypatch.delattr(parts, "share")
    add_text(project)
    assert run_now(project, ["pair"]).status == "done"


def test_only_the_commonest_forms_keep_sentences(project, add_text, run_now, monkeypatch):
    monkeypatch.setattr(reading, "FORMS_WITH_SENTENCES", 2)
    add_text(project, "Ліс, ліс і ліс. Гай, гай. Сад.")
    run_now(project, ["pair"])
    assert set(sentences_with(project, ["ліс", "гай", "сад"])) == {"ліс", "гай"}


def test_each_pair_knows_the_corpora_that_give_it(project, add_text, run_now):
    one, other = add_text(project, "Брат і брата. Книга й книги."), add_text(project, "Книга, книги. Ліс лісу.")
    run_now(project, ["pair"])
    found = dict(Proposal.objects.current(project, "pair").values_list("candidate__key", "corpora"))
    assert found == {"брат|брата": [one.pk], "книга|книги": [one.pk, other.pk], "ліс|лісу": [other.pk]}


def test_a_run_delivered_to_two_processes_at_once_and_again_later_is_done_once(admin, start_worker):
    worker = start_worker(2)
    with transaction.atomic():
        project = project_with_archive("twice", admin)
        run = project.runs.get()
        send(run)
    wait_for(lambda: project.runs.get().status not in Run.ACTIVE, seconds=120)
    first = outcome(project)
    send(run)
    received, ended = (re.compile(rf"do_job\[\S+ {event}") for event in ("received", "succeeded"))
    wait_for(lambda: 3 <= len(ended.findall(output := worker.output())) == len(received.findall(output)))
    assert (outcome(project), project.editions.count(), project.runs.get().attempt) == (first, 1, 1)


@pytest.mark.slow
def test_two_workers_that_share_only_a_bucket_give_the_result_of_one(
    admin,
    start_worker,
    use_small_shards,
    monkeypatch,
    bucket,  # noqa: F811
    tmp_path,
):
    # This process does the runs, and leaves every part to the workers.
    monkeypatch.setattr("acquisition.runs.scheduling.send", lambda run: None)
    alone, shared = (project_with_archive(slug, admin) for slug in ("alone", "shared"))
    execute(alone.runs.get().pk)
    Run.objects.filter(project=shared).update(sent_at="2999-01-01T00:00Z")
    workers = [start_worker(1, MORPHWEB_DATA=str(tmp_path / name), **bucket) for name in ("one", "other")]
    use_small_shards()
    claim, run = execution._claim, shared.runs.get()
    monkeypatch.setattr(execution, "_claim", lambda pk, statuses: claim(pk, statuses) if pk == run.pk else None)
    execute(shared.runs.get().pk)
    assert outcome(shared) == outcome(alone)
    assert all("Did the job" in worker.output() for worker in workers)
    assert "Did the job: pairs" in workers[0].output() + workers[1].output()
    assert not (tmp_path / "one").exists() and not (tmp_path / "other").exists()
    folder = shared.corpora.get().folder
    assert "source" in storage.names_in(folder)
    uploads.discard(shared.corpora.get())
    assert storage.names_in(folder) == []
