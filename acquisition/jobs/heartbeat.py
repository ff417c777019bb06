"""A running job's sign of life and progress, and the way in which it learns that it must stop."""

import logging
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from django.db import Error as DatabaseError
from django.db import connection
from django.db.models.functions import Now

from acquisition.jobs.models import Job

logger = logging.getLogger(__name__)
BEAT_SECONDS = 0.5


@contextmanager
def beating(job: Job) -> Iterator[None]:
    if connection.in_atomic_block:
        # The job's claim is not committed, so nobody else can see it or take it away.
        yield
        return
    # A thread has its own connection, so its writes show while the job is inside a transaction.
    ended = threading.Event()
    thread = threading.Thread(target=_beat, args=(job, ended), name="heartbeat", daemon=True)
    thread.start()
    try:
        yield
    finally:
        ended.set()
        thread.join()


def _beat(job: Job, ended: threading.Event) -> None:
    while not job.must_stop and not ended.wait(BEAT_SECONDS):
        try:
            job.must_stop = not job.this_attempt().update(heartbeat_at=Now(), stage=job.stage, progress=job.progress)
        except DatabaseError as error:
            logger.warning("Job %s cannot reach the database: %s", job.pk, error)
            connection.close()
    connection.close()
