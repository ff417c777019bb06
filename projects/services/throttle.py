"""Limits on guessing passwords and on asking for mail, counted in PostgreSQL."""

import math
from collections.abc import Mapping
from datetime import timedelta

from django.db import connection, transaction
from django.db.models import F
from django.utils import timezone
from django.utils.translation import ngettext

from projects.models import Attempt
from projects.models.credentials import digest_of
from projects.sql import query

WINDOW = timedelta(minutes=15)
_LOCK = 0x6D77_7468


class ThrottledError(Exception):
    def __init__(self, wait: timedelta) -> None:
        self.seconds = max(1, math.ceil(wait.total_seconds()))
        minutes = math.ceil(self.seconds / 60)
        sentence = ngettext(
            "Too many attempts. Try again in %(minutes)d minute.",
            "Too many attempts. Try again in %(minutes)d minutes.",
            minutes,
        )
        super().__init__(sentence % {"minutes": minutes})


@transaction.atomic
def spend(limits: Mapping[str, int]) -> None:
    """Count one attempt under every name, or, if any has reached its limit, under none.

    Attempts are counted before they are tried, so a burst of parallel guesses gets no more than a slow series.
    """
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_xact_lock(%s)", [_LOCK])
    now = timezone.now()
    Attempt.objects.filter(started_at__lte=now - WINDOW).delete()
    # Digests, because people type their password into the name field.
    allowed = {digest_of(name): limit for name, limit in limits.items()}
    Attempt.objects.bulk_create([Attempt(key=key, started_at=now) for key in allowed], ignore_conflicts=True)
    attempts = Attempt.objects.filter(key__in=allowed)
    if full := [attempt.started_at for attempt in attempts if attempt.count >= allowed[attempt.key]]:
        raise ThrottledError(max(full) + WINDOW - now)
    attempts.update(count=F("count") + 1)


def refund(name: str) -> None:
    Attempt.objects.filter(key=digest_of(name), count__gt=0).update(count=F("count") - 1)


def forget(name: str) -> None:
    Attempt.objects.filter(key=digest_of(name)).delete()


def count(name: str, limit: int, window: timedelta) -> None:
    """As `spend`, in one statement and with no lock, for what is asked often."""
    now = timezone.now()
    ((made, started_at),) = query(
        """INSERT INTO projects_attempt AS old (key, count, started_at) VALUES (%(key)s, 1, %(now)s)
           ON CONFLICT (key) DO UPDATE
           SET count = CASE WHEN old.started_at > %(since)s THEN old.count + 1 ELSE 1 END,
               started_at = CASE WHEN old.started_at > %(since)s THEN old.started_at ELSE %(now)s END
           RETURNING count, started_at""",
        {"key": digest_of(name), "now": now, "since": now - window},
    )
    if made == 1:
        Attempt.objects.filter(started_at__lte=now - WINDOW).delete()
    if made > limit:
        raise ThrottledError(started_at + window - now)
