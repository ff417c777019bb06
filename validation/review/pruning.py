"""Remove what nobody can come back to, after each run."""

from datetime import timedelta
from typing import Any

from django.db import transaction
from django.db.models import Exists, OuterRef
from django.db.models.functions import Now

from acquisition.models import Claim, Run
from acquisition.stores.database import Lock, lock
from validation.review.models import Lease, Referral, Verdict

LEASES_KEPT = timedelta(days=7)
"""After its term. A verdict that waited in a closed laptop is still about the card that was shown."""
BATCH = 5000


def prune(run: Run, **_: Any) -> None:
    project = run.project
    project.leases.filter(expires_at__lt=Now() - LEASES_KEPT).delete()
    for edition in project.editions.filter(is_current=True, kind__in=run.kinds).only("project", "kind"):
        uses = (edition.proposals, edition.checks, Verdict.objects, Lease.objects, Referral.objects, Claim.objects)
        unused = [~Exists(rows.filter(candidate=OuterRef("pk"))) for rows in uses]
        dead = project.candidates.filter(*unused, kind=edition.kind)
        ids = list(dead.values_list("pk", flat=True))
        for start in range(0, len(ids), BATCH):
            with transaction.atomic():
                # A request that began before the edition changed may be leasing or judging one of them.
                lock(Lock.LEASES, project.pk, edition.kind)
                lock(Lock.OUTCOMES, project.pk, edition.kind)
                dead.filter(pk__in=ids[start : start + BATCH]).delete()
