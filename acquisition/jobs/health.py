"""Whether the broker and a worker answer."""

from datetime import timedelta

from celery import current_app
from django.db.models.functions import Now

from acquisition.jobs.models import Worker

SILENCE = timedelta(seconds=10)


def worker_is_alive() -> bool:
    return Worker.objects.filter(seen_at__gt=Now() - SILENCE).exists()


def broker_answers() -> bool:
    try:
        with current_app.connection_for_write(connect_timeout=2) as broker:
            broker.ensure_connection(max_retries=0)
            return bool(broker.default_channel.client.ping())
    except Exception:  # kombu and redis raise unrelated families of errors
        return False
