"""The Celery app. A worker also keeps watch: it reports that it is alive, and picks up jobs that were dropped."""

import os
from typing import Any

from celery import Celery
from celery.signals import worker_ready, worker_shutdown

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "morphweb.settings")

app = Celery("morphweb")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.autodiscover_tasks()
# `set_current` holds for one thread only, and the web server has many.
app.set_default()


@worker_ready.connect
def _start_watch(**_: Any) -> None:
    from acquisition.jobs import watch

    watch.start()


@worker_shutdown.connect
def _stop_watch(**_: Any) -> None:
    from acquisition.jobs import watch

    watch.stop()
