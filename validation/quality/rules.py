"""Induced rules, and a lead's quick look at twenty of a rule's items."""

from collections.abc import Collection
from datetime import timedelta

from django.db import transaction
from django.db.models import Exists, OuterRef, Q
from django.utils import timezone

from acquisition.engine.errors import InputError
from acquisition.models import Proposal, State
from acquisition.runs import scheduling
from acquisition.stores.database import Lock, lock
from acquisition.wording.engine import engine_message
from projects.models import Project, User
from validation.quality.tables import Table, rules_table
from validation.review import queue, verdicts
from validation.review.models import Lease, Reason
from validation.review.outcomes import policy_of

GRID = 20


def table_of(project: Project, kind: str) -> Table:
    """Those that prevalidate most come first, then those with most support."""
    rules = project.editions.filter(kind=kind, is_current=True).values_list("rules", flat=True).first() or []
    rules.sort(key=lambda rule: (-rule["prevalidated"], -rule["support"], -rule["reach"], rule["name"]))
    return rules_table(rules, list(project.rules_off.filter(kind=kind).values_list("name", flat=True)))


@transaction.atomic
def lease_grid(project: Project, user: User, kind: str, rule: str) -> list[Lease]:
    """Open items of a rule that nobody holds, the prevalidated first."""
    now = timezone.now()
    until = now + timedelta(minutes=policy_of(project).lease_minutes)
    lock(Lock.LEASES, project.pk, kind)
    held = Lease.objects.filter(candidate=OuterRef("candidate"), expires_at__gt=now).exclude(
        user=user, reason=Reason.CHOSEN
    )
    free = Proposal.objects.current(project, kind).filter(~Exists(held), rule=rule, candidate__state=State.OPEN)
    # An audit card that the lead picked out would be a random sample no longer.
    free = free.filter(Q(position=None) | ~Q(draw__reason=Reason.AUDIT))
    leases = [
        Lease(
            project=project,
            kind=kind,
            candidate_id=proposal.candidate_id,
            user=user,
            # The grid shows no rivals, so a reject must not fall on them.
            card={name: value for name, value in proposal.card.items() if name != "rivals"},
            served=proposal.served | {"draw": {}},
            reason=Reason.CHOSEN,
            expires_at=until,
        )
        for proposal in free.order_by("-is_prevalidated", "?")[:GRID]
    ]
    Lease.objects.filter(project=project, kind=kind, user=user, reason=Reason.CHOSEN).update(expires_at=now)
    queue.save_leases(leases)
    return leases


def judge_grid(project: Project, user: User, kind: str, right: Collection[int], wrong: Collection[int]) -> list[str]:
    """Record each item's verdict, and return the causes of any refusals."""
    ids = {*right, *wrong}
    if len(ids) > GRID or project.candidates.filter(kind=kind, pk__in=ids).count() != len(ids):
        raise InputError("bad_grid", "These are not the items of a grid.")
    refusals = []
    for candidate_id in sorted(ids):
        try:
            verdicts.record(project, user, candidate_id, "reject" if candidate_id in wrong else "accept")
        except InputError as error:
            refusals.append(engine_message(error))
    if wrong:
        scheduling.rerank(project, [kind])
    return refusals
