"""A running run's sign of life and progress, and the way in which it learns that it must stop."""

import logging
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from django.db import Error as DatabaseError
from django.db import connection
from django.db.models import QuerySet
from django.db.models.functions import Now

from acquisition.engine.review.contract import Progress
from acquisition.runs.models import Run

logger = logging.getLogger(__name__)
BEAT_SECONDS = 0.5


class Stopped(Exception):
    """The run was cancelled, deleted, or given to another worker."""


def this_attempt(run: Run) -> QuerySet[Run]:
    return Run.objects.filter(pk=run.pk, status=Run.Status.RUNNING, attempt=run.attempt)


class Heartbeat:
    def __init__(self, run: Run) -> None:
        self._run = run
        self._stage, self._progress = "", 0.0
        self._lost = False
        self._ended = threading.Event()

    def stage(self, name: str, start: float, end: float) -> Progress:
        """Begin a stage that takes the run from one share to another."""

        def report(share: float) -> None:
            if self._lost:
                raise Stopped
            self._stage, self._progress = name, max(self._progress, start + (end - start) * min(share, 1))

        report(0)
        return report

    @contextmanager
    def beating(self) -> Iterator[None]:
        # A thread has its own connection, so its writes show while the run is inside a transaction.
        thread = threading.Thread(target=self._beat, name="heartbeat", daemon=True)
        thread.start()
        try:
            yield
        finally:
            self._ended.set()
            thread.join()

    def _beat(self) -> None:
        while not self._lost and not self._ended.wait(BEAT_SECONDS):
            try:
                rows = this_attempt(self._run).update(heartbeat_at=Now(), stage=self._stage, progress=self._progress)
                self._lost = not rows
            except DatabaseError as error:
                logger.warning("Run %s cannot reach the database: %s", self._run.pk, error)
                connection.close()
        connection.close()
