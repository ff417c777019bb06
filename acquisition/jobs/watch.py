"""Is a worker alive? Each one writes a row every few seconds from a thread, which a long run does not block."""

import logging
import os
import socket
import threading
import time
from collections.abc import Callable

from django.db import connection
from django.db.models.functions import Now

from acquisition.jobs.health import SILENCE
from acquisition.jobs.models import Worker
from acquisition.jobs.sending import recover

logger = logging.getLogger(__name__)
BEAT_SECONDS = 2
_stopping = threading.Event()
_reached_at = time.monotonic()
_watcher: threading.Thread | None = None


def start() -> None:
    global _watcher
    _watcher = threading.Thread(target=_keep_watch, name="watch", daemon=True)
    _watcher.start()


def stop() -> None:
    _stopping.set()
    if _watcher:
        _watcher.join(timeout=3)


def _keep_watch() -> None:
    name = f"{socket.gethostname()}:{os.getpid()}"
    _attempt(_beat, name)
    while not _stopping.wait(BEAT_SECONDS):
        _attempt(_beat, name)
    _attempt(_sign_off, name)


def _attempt(step: Callable[[str], None], name: str) -> None:
    try:
        step(name)
    except Exception as error:
        logger.warning("The worker cannot reach the database: %s", error)
    finally:
        # Celery forks its children from this process, and they must not inherit an open connection.
        connection.close()


def _beat(name: str) -> None:
    global _reached_at
    if not Worker.objects.filter(name=name).update(seen_at=Now()):
        Worker.objects.filter(seen_at__lt=Now() - SILENCE).delete()
        Worker.objects.create(name=name, seen_at=Now())
    # After the database was away, jobs that are alive need a moment to say so.
    last, _reached_at = _reached_at, time.monotonic()
    if _reached_at - last < SILENCE.total_seconds():
        recover()


def _sign_off(name: str) -> None:
    Worker.objects.filter(name=name).delete()
