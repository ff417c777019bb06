"""Runs, imports and pack work that were stored apart, some of them unfinished, become jobs."""

import pytest
from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.utils import timezone

from acquisition.jobs.execution import execute
from acquisition.models import Job
from acquisition.runs.scheduling import start_run
from acquisition.stores import storage
from projects.models import Project, User
from tests.support.packs import TABLES
from tests.support.review import TEXT

BEFORE = [("acquisition", "0006_derivation"), ("validation", "0002_run_figures"), ("projects", "0001_initial")]
API = "/api/v1/projects/uk/"


@pytest.fixture
def old(db):
    """The released models, in a schema of their own that ends with the test's transaction."""
    with connection.cursor() as cursor:
        cursor.execute("CREATE SCHEMA released; SET LOCAL search_path = released")
    return MigrationExecutor(connection).migrate(BEFORE).apps


def test_finished_and_unfinished_work_survives_the_upgrade(old, api_of):
    user = old.get_model("projects.User").objects.create(username="admin", is_superuser=True)
    project = old.get_model("projects.Project").objects.create(slug="uk", name="uk", language="uk")
    folder, now = f"projects/{project.pk}", timezone.now()
    corpus = project.corpora.create(name="text", file_name="text.txt", digest="1", size=1)
    storage.write(f"{folder}/corpora/{corpus.token}/source", TEXT.encode())
    lost = "The worker stopped three times during this run. It may have run out of memory."
    runs = [
        project.runs.create(id=10 * number, number=number, kinds=["pair"], cause="button", started_by=user, **values)
        for number, values in enumerate(
            [
                {"status": "done", "progress": 1, "parameters": {"window": 7}, "started_at": now, "finished_at": now},
                {"status": "failed", "error": lost},
                {"status": "running", "attempt": 1, "stage": "reading", "progress": 0.3, "heartbeat_at": now},
                {"status": "queued", "sent_at": now},
            ],
            1,
        )
    ]
    runs[0].editions.create(project=project, kind="pair", verdicts_until=now, total=5, queued=0, prevalidated=0)
    runs[2].jobs.create(corpus=corpus, step="read", first_shard=0, pack_digest="1")
    for status, lemma in zip(
        ("checking", "preview", "importing", "done", "removing", "failed"),
        ("рука", "нога", "вода", "липа", "лапа", "сова"),
        strict=True,
    ):
        source = project.imports.create(
            **{"name": status, "digest": status, "size": 1, "status": status, "format": "unimorph"},
            has_entries=status in ("importing", "done", "removing"),
            preview={"entries": 1},
            error="Bad." if status == "failed" else "",
        )
        storage.write(f"{folder}/imports/{source.token}/source", f"{lemma}\t{lemma}\tN;NOM;SG\n".encode())
    learning = project.pack_jobs.create(kind="learn", given={"file": "t.csv", "encoding": "", "note": ""}, attempt=1)
    storage.write(f"{folder}/pack-jobs/{learning.token}", TABLES)
    project.pack_jobs.create(kind="classes", status="done", result=[{"name": "new"}])
    with connection.cursor() as cursor:
        cursor.execute("SELECT setval('acquisition_run_id_seq', 40); SET CONSTRAINTS ALL IMMEDIATE")

    executor = MigrationExecutor(connection)
    executor.migrate(executor.loader.graph.leaf_nodes())
    with connection.cursor() as cursor:
        cursor.execute("SET CONSTRAINTS ALL DEFERRED")

    api, project = api_of(User.objects.get()), Project.objects.get()

    def listed(path, *fields):
        return [tuple(row[field] for field in fields) for row in api.get(f"{API}{path}/").json()["results"]][::-1]

    assert listed("runs", "id", "status") == [(10, "done"), (20, "failed"), (30, "queued"), (40, "queued")]
    first = api.get(f"{API}runs/10/").json()
    assert (first["parameters"], first["editions"][0]["total"], first["progress"]) == ({"window": 7}, 5, 1)
    assert "stopped three times" in api.get(f"{API}runs/20/").json()["error"]
    assert all(name == status for name, status in listed("imports", "name", "status"))
    assert api.get(f"{API}pack/learning/").json()["status"] == "waiting"
    assert project.jobs.get(work="classes").result == [{"name": "new"}]

    assert not Job.objects.filter(status="queued").exclude(sent_at=None).exists()
    for job in Job.objects.filter(status="queued").reverse():
        execute(job.pk)
    assert listed("runs", "status")[2:4] == [("done",), ("done",)]
    assert listed("imports", "name", "status", "error") == [
        ("checking", "preview", ""),
        ("preview", "preview", ""),
        ("importing", "done", ""),
        ("done", "done", ""),
        ("failed", "failed", "Bad."),
    ]
    assert [entry.lemma for entry in project.entries.all()] == ["вода"]
    assert api.get(f"{API}pack/learning/").json()["result"] == {"draft": project.pack_drafts.get().pk}
    assert start_run(project, by=User.objects.get()).pk > 40
