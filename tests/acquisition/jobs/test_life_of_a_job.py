"""Progress, cancelling, retrying and recovery, on work that exists only here."""

import threading
from datetime import timedelta

import pytest
from django.db import connection, transaction
from django.utils import timezone

from acquisition.jobs import control
from acquisition.jobs.execution import execute, finish_parts
from acquisition.jobs.models import Job, Stopped
from acquisition.jobs.registry import WORKS, Work
from acquisition.jobs.sending import recover
from tests.support.tools import wait_for

JOBS = "/api/v1/projects/uk/jobs/"


@pytest.fixture
def start(project, monkeypatch):
    def start(do, subject="", **options):
        monkeypatch.setitem(WORKS, "test", Work(do, "Testing.", **options))
        return control.start(project, "test", by=None, subject=subject)

    return start


def in_another_worker(job):
    def work():
        try:
            execute(job.pk)
        finally:
            connection.close()

    thread = threading.Thread(target=work)
    thread.start()
    return thread


def fall_silent(job):
    Job.objects.filter(pk=job.pk).update(status="running", heartbeat_at=timezone.now() - timedelta(minutes=1))
    recover()
    job.refresh_from_db()
    return job.status


def test_progress_shows_while_a_job_works_and_cancelling_stops_it(transactional_db, start, lead, api_of):
    api, job = api_of(lead), start(lambda job: wait_for(lambda: job.report(0.25)))
    worker = in_another_worker(job)
    wait_for(lambda: api.get(f"{JOBS}{job.pk}/").json()["progress"] == 0.25)
    assert api.post(f"{JOBS}{job.pk}/retry/").status_code == 400
    assert api.post(f"{JOBS}{job.pk}/cancel/").json()["status"] == "cancelled"
    worker.join(20)
    assert not worker.is_alive() and api.get(JOBS).json()["results"][0]["status"] == "cancelled"
    assert api.post(f"{JOBS}{job.pk}/cancel/").status_code == 400


def test_a_cancelled_attempt_commits_nothing_even_after_a_retry_has_begun(start):
    def work(job):
        if job.attempt == 1:
            control.cancel(Job.objects.get(pk=job.pk))
            control.retry(Job.objects.get(pk=job.pk))
            Job.objects.update(status="running", attempt=2)
            with pytest.raises(Stopped), transaction.atomic():
                job.hold()
        return "stale"

    job = start(work)
    execute(job.pk)
    job.refresh_from_db()
    assert (job.status, job.result) == ("running", None)


def test_a_job_whose_worker_fell_silent_is_queued_again_but_not_for_ever(start):
    job = start(lambda job: None)
    assert [fall_silent(job) for _ in range(3)] == ["queued", "queued", "failed"]
    control.retry(job)
    assert fall_silent(job) == "queued"


def test_work_that_goes_one_at_a_time_waits_its_turn(start):
    first, second = (start(lambda job: job.subject, subject, one_at_a_time=True) for subject in "ab")
    Job.objects.filter(pk=first.pk).update(status="running")
    execute(second.pk)
    assert Job.objects.get(pk=second.pk).status == "queued"
    control.cancel(first)
    execute(second.pk)
    assert Job.objects.get(pk=second.pk).result == "b"


@pytest.mark.parametrize("fault", ["error", "death"])
def test_a_part_that_fails_elsewhere_is_done_by_its_parent(start, monkeypatch, fault):
    done = []

    def part(job):
        if job.given["number"] == 0 and job.attempt == 1:
            raise OSError if fault == "error" else SystemExit
        done.append(job.given["number"])

    def whole(job):
        for number in (0, 1):
            control.share(job, "part", "", {"number": number})
        with pytest.raises(SystemExit) if fault == "death" else transaction.atomic():
            execute(job.parts.last().pk)
        job.parts.update(heartbeat_at=timezone.now() - timedelta(minutes=1))
        finish_parts(job.parts.all(), job.report)

    monkeypatch.setitem(WORKS, "part", Work(part, ""))
    execute(start(whole).pk)
    assert (sorted(done), Job.objects.get().status) == ([0, 1], "done")
