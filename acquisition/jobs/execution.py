"""Take a queued job and see it to its end."""

import logging
import time
from collections.abc import Callable, Collection
from typing import Any

from django.core.files.storage import default_storage
from django.db import Error as DatabaseError
from django.db import connection, transaction
from django.db.models import QuerySet
from django.db.models.functions import Now
from django.utils import timezone

from acquisition.engine.errors import InputError, Message
from acquisition.jobs.health import worker_is_alive
from acquisition.jobs.heartbeat import beating
from acquisition.jobs.models import Job, Stopped
from acquisition.jobs.registry import WORKS
from acquisition.jobs.sending import recover, send
from acquisition.stores import storage
from acquisition.stores.database import Lock, lock

logger = logging.getLogger(__name__)
Status = Job.Status
PAUSE_SECONDS = 0.1
DISK_FULL = Message("job_disk_full", "The server's disk is full. Free some space, then retry.")
OUT_OF_MEMORY = Message("out_of_memory", "The worker ran out of memory.")


def execute(job_id: int) -> None:
    """Does nothing if the job is taken, has ended, or must wait for another."""
    job = _claim(job_id, [Status.QUEUED])
    if job is None:
        return
    try:
        _do(job)
    except Stopped:
        logger.info("Job %s was stopped.", job)
    except Exception as error:
        if isinstance(error, DatabaseError) and not (connection.connection and connection.is_usable()):
            # Left as running, the job is queued again once its heartbeat is missed.
            raise
        job.this_attempt().update(status=Status.FAILED, error=_explain(error), finished_at=Now())
    if job.parent_id is None:
        job.project.jobs.filter(parent__work=job.work).exclude(parent__status=Status.RUNNING).delete()
        for waiting in job.project.jobs.filter(work=job.work, status=Status.QUEUED).reverse():
            send(waiting)


def wait_for(jobs: QuerySet[Any]) -> None:
    """Until they have ended. If no worker is running, they are done here."""
    while job := jobs.filter(status__in=Job.ACTIVE).last():
        if not worker_is_alive():
            recover()
            execute(job.pk)
        time.sleep(PAUSE_SECONDS)


def finish_parts(parts: QuerySet[Job], progress: Callable[[float], None]) -> None:
    """Do those that are free, and wait for the others. One that failed elsewhere is done here, where errors rise."""
    total, free = parts.count(), [Status.QUEUED, Status.FAILED]
    while left := parts.exclude(status=Status.DONE).count():
        progress(1 - left / total)
        part = parts.filter(status__in=free).last()
        if part and (part := _claim(part.pk, free)):
            _do(part)
        else:
            time.sleep(PAUSE_SECONDS)
            recover()


@transaction.atomic
def _claim(job_id: int, statuses: Collection[str]) -> Job | None:
    found = Job.objects.filter(pk=job_id, status__in=statuses).values_list("project_id", "work").first()
    if found is None:
        return None
    lock(Lock.JOBS, found[0])
    work = WORKS[found[1]]
    job = work.model.objects.select_related("project").filter(pk=job_id, status__in=statuses).first()
    if job is None or (job.parent and job.parent.status != Status.RUNNING):
        return None
    if work.one_at_a_time and job.project.jobs.filter(work=job.work, status=Status.RUNNING).exists():
        return None
    if not work.admit(job):
        return None
    job.status, job.attempt, job.error, job.started_at = Status.RUNNING, job.attempt + 1, "", timezone.now()
    changes = {name: getattr(job, name) for name in ("status", "attempt", "error", "started_at", "given")}
    return job if Job.objects.filter(pk=job_id).update(heartbeat_at=Now(), **changes) else None


def _do(job: Job) -> None:
    # This waits for any worker that is still writing for a part of an earlier attempt.
    job.parts.all().delete()
    with beating(job):
        result = WORKS[job.work].do(job)
    ending = {"result": result, "error": job.error, "progress": 1, "stage": "", "upload": ""}
    if job.this_attempt().update(status=Status.DONE, finished_at=Now(), **ending) and job.upload:
        default_storage.delete(job.upload)
    logger.info("Did the job: %s.", job)


def _explain(error: Exception) -> str:
    if isinstance(error, InputError):
        return str(error)
    logger.error("A job failed.", exc_info=error)
    if storage.is_disk_full(error):
        return DISK_FULL
    if isinstance(error, MemoryError):
        return OUT_OF_MEMORY
    return f"{type(error).__name__}: {error}"
