"""Start, cancel and retry jobs."""

from functools import partial
from uuid import uuid4

from django.core.files import File
from django.core.files.storage import default_storage
from django.db import transaction
from django.db.models import QuerySet
from django.db.models.functions import Now
from django.utils import timezone

from acquisition.engine.errors import InputError
from acquisition.engine.review.contract import Json
from acquisition.jobs.execution import execute
from acquisition.jobs.models import Job
from acquisition.jobs.sending import send
from acquisition.stores.database import Lock, lock
from projects.models import Project, User


def start(
    project: Project,
    work: str,
    given: Json | None = None,
    *,
    by: User | None,
    subject: str = "",
    upload: File | None = None,
    now: bool = False,
) -> Job:
    path = "" if upload is None else default_storage.save(f"projects/{project.pk}/jobs/{uuid4()}", upload)
    job = add(Job(project=project, work=work, given=given or {}, started_by=by, subject=subject, upload=path))
    return launch(job, now=now)


def launch(job: Job, *, now: bool) -> Job:
    """With `now`, the work is known to be short and is done here."""
    if now:
        execute(job.pk)
    else:
        send(job)
    return Job.objects.filter(pk=job.pk).first() or job


@transaction.atomic
def add(job: Job) -> Job:
    """In place of the project's last job of this work and subject. `launch` it once that is committed."""
    lock(Lock.JOBS, job.project_id)
    for earlier in job.project.jobs.filter(work=job.work, subject=job.subject):
        if earlier.upload:
            transaction.on_commit(partial(default_storage.delete, earlier.upload))
        earlier.delete()
    # So `recover` leaves it to the caller at first.
    job.sent_at = timezone.now()
    job.save()
    return job


@transaction.atomic
def share(parent: Job, work: str, subject: str, given: Json) -> None:
    """Offer a part of a running job to idle workers. The job sees to it later, with `finish_parts`."""
    parent.hold()
    send(parent.parts.create(project=parent.project, work=work, subject=subject, given=given))


@transaction.atomic
def stop(project_id: int, jobs: QuerySet[Job]) -> int:
    """Cancel those that are active. Their workers commit nothing more."""
    lock(Lock.JOBS, project_id)
    return jobs.filter(status__in=Job.ACTIVE).update(status=Job.Status.CANCELLED, finished_at=Now())


def cancel(job: Job) -> None:
    if not stop(job.project_id, Job.objects.filter(pk=job.pk)):
        raise InputError("job_ended", "This work has already ended.")
    job.refresh_from_db()


def retry(job: Job) -> None:
    again = {"error": "", "progress": 0, "stage": "", "workers_lost": 0, "sent_at": None, "finished_at": None}
    if not Job.objects.filter(pk=job.pk, status__in=Job.STOPPED).update(status=Job.Status.QUEUED, **again):
        raise InputError("job_not_stopped", "Only work that failed or was cancelled can be retried.")
    job.refresh_from_db()
    send(job)
