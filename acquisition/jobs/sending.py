"""Tell workers of jobs, and bring back those that a fault dropped."""

import logging
import time
from datetime import timedelta
from functools import partial

from celery import current_app
from django.db import transaction
from django.db.models import F, Q
from django.db.models.functions import Now

from acquisition.engine.errors import Message
from acquisition.jobs.models import Job

logger = logging.getLogger(__name__)
MAX_WORKERS_LOST = 3
LOST_AFTER = timedelta(seconds=20)
RESEND_AFTER = timedelta(seconds=10)
# The lowest. A job that people wait for must not stand behind the parts of a large corpus.
PRIORITY_OF_PARTS = 9
WORKER_LOST = Message("worker_lost", "The worker stopped three times during this work. It may have run out of memory.")
_silent_until = 0.0


def send(job: Job) -> None:
    """Once the transaction has committed. `recover` repeats a lost message, and one that comes twice is ignored."""
    transaction.on_commit(partial(_tell, job))


def _tell(job: Job) -> None:
    global _silent_until
    if time.monotonic() < _silent_until:
        return
    try:
        current_app.send_task("acquisition.tasks.do_job", [job.pk], priority=job.parent_id and PRIORITY_OF_PARTS)
    except Exception as error:  # kombu and redis raise unrelated families of errors
        logger.warning("Job %s waits for the broker: %s", job.pk, error)
        # Each try costs seconds while a broker is frozen, and people are waiting for their next card.
        _silent_until = time.monotonic() + RESEND_AFTER.total_seconds()
    else:
        Job.objects.filter(pk=job.pk, status=Job.Status.QUEUED).update(sent_at=Now())


@transaction.atomic
def recover() -> None:
    silent = Job.objects.filter(status=Job.Status.RUNNING, heartbeat_at__lt=Now() - LOST_AFTER)
    # A row that is held belongs to a worker that is about to commit.
    lost = Job.objects.filter(pk__in=[job.pk for job in silent.select_for_update(skip_locked=True, no_key=True)])
    lost.update(status=Job.Status.QUEUED, sent_at=None, progress=0, stage="", workers_lost=F("workers_lost") + 1)
    lost.filter(workers_lost__gte=MAX_WORKERS_LOST).update(
        status=Job.Status.FAILED, error=WORKER_LOST, finished_at=Now()
    )
    unsent = Q(sent_at=None) | Q(sent_at__lt=Now() - RESEND_AFTER)
    # A part that no worker hears of is done by its parent.
    for job in Job.objects.filter(unsent, status=Job.Status.QUEUED, parent=None).reverse():
        send(job)
