"""Run the work on a pack in a worker. As for imports, a session lock tells a live worker from a dead one."""

import logging
from datetime import timedelta
from functools import partial

from celery import current_app
from django.core.files import File
from django.core.files.storage import default_storage
from django.db import transaction
from django.db.models import F, Q
from django.db.models.functions import Now
from django.utils.module_loading import import_string
from django.utils.translation import gettext_noop

from acquisition.engine.errors import InputError
from acquisition.engine.review.contract import Json
from acquisition.packs.models import PackJob
from acquisition.stores.database import Lock, lock, session_lock
from projects.models import Project, User

logger = logging.getLogger(__name__)
MAX_ATTEMPTS = 2
RESEND_AFTER = timedelta(seconds=10)
WORKER_LOST = gettext_noop("The worker stopped twice over this. It may have run out of memory.")
# By name, since these modules start jobs themselves.
_WORK = {
    PackJob.Kind.LEARN: "acquisition.packs.learning.learn",
    PackJob.Kind.FUNCTION_WORDS: "acquisition.packs.word_lists.suggest",
    PackJob.Kind.CLASSES: "acquisition.packs.classes.propose",
    PackJob.Kind.RESPELL: "acquisition.lexicon.respelling.respell",
}


def start(
    project: Project, kind: PackJob.Kind, given: Json, *, by: User | None, upload: File | None = None, now: bool = False
) -> PackJob:
    """In place of the project's last job of this kind. With `now`, the work is known to be short and is done here."""
    job = PackJob(project=project, kind=kind, given=given, started_by=by)
    if upload is not None:
        default_storage.save(job.upload_path, upload)
    with transaction.atomic():
        lock(Lock.PACK, project.pk)
        for earlier in project.pack_jobs.filter(kind=kind):
            transaction.on_commit(partial(default_storage.delete, earlier.upload_path))
            earlier.delete()
        job.save()
        if not now:
            transaction.on_commit(partial(send, job.pk))
    if now:
        work_on(job.pk)
    return PackJob.objects.filter(pk=job.pk).first() or job


def work_on(job_id: int) -> None:
    row = PackJob.objects.filter(pk=job_id, status=PackJob.Status.WAITING)
    with session_lock(Lock.PACK_JOBS, job_id) as is_held:
        job = row.select_related("project").first() if is_held else None
        if job is None:
            return
        try:
            if job.attempt >= MAX_ATTEMPTS:
                raise InputError(WORKER_LOST)
            row.update(attempt=F("attempt") + 1)
            result = import_string(_WORK[PackJob.Kind(job.kind)])(job)
            row.update(status=PackJob.Status.DONE, result=result)
        except InputError as error:
            row.update(status=PackJob.Status.FAILED, error=str(error))
        except Exception as error:
            logger.exception("Pack job %s failed.", job_id)
            row.update(status=PackJob.Status.FAILED, error=f"{type(error).__name__}: {error}".replace("\0", ""))
        default_storage.delete(job.upload_path)


def send(job_id: int) -> None:
    try:
        current_app.send_task("acquisition.tasks.work_on_pack", [job_id])
    except Exception as error:  # kombu and redis raise unrelated families of errors
        logger.warning("Pack job %s waits for the broker: %s", job_id, error)
    else:
        PackJob.objects.filter(pk=job_id).update(sent_at=Now())


def recover() -> None:
    unsent = Q(sent_at=None) | Q(sent_at__lt=Now() - RESEND_AFTER)
    for job_id in PackJob.objects.filter(unsent, status=PackJob.Status.WAITING).values_list("id", flat=True):
        send(job_id)
