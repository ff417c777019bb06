"""Hand out cards. Two people never hold the same one."""

import json
import random
from collections.abc import Collection
from datetime import datetime, timedelta
from enum import StrEnum

from django.db import transaction
from django.db.models import Exists, OuterRef, Q
from django.utils import timezone

from acquisition.engine.review.contract import Json
from acquisition.jobs.health import worker_is_alive
from acquisition.models import Candidate, Edition, Proposal, Run, State
from acquisition.runs import scheduling
from acquisition.runs.registry import KINDS
from acquisition.runs.settings import settings_of
from acquisition.stores.database import Lock, lock_key
from projects.models import Project, User
from projects.sql import objects, query
from validation.review.checks import with_checks
from validation.review.models import Lease, Reason, Referral, ReviewPolicy, Stance, Verdict
from validation.review.outcomes import STATES, policy_of

MAX_COUNT = 1000
_IS_FREE = """
    {id} <> ALL(%(holding)s::bigint[])
    AND NOT EXISTS (SELECT FROM validation_lease WHERE candidate_id = {id} AND expires_at > %(now)s OFFSET 0)
    AND NOT EXISTS (SELECT FROM validation_stance WHERE candidate_id = {id} AND user_id = %(user)s OFFSET 0)"""
# OFFSET 0 is a fence. Just after a run the planner has no statistics for the new edition, and it must still walk
# the queue's index and stop early.
_NEXT_PROPOSALS = f"""
    SELECT * FROM (
        SELECT * FROM acquisition_proposal
        WHERE is_waiting AND edition_id = (
            SELECT id FROM acquisition_edition WHERE project_id = %(project)s AND kind = %(kind)s AND is_current)
        ORDER BY position OFFSET 0
    ) proposal
    WHERE (SELECT state FROM acquisition_candidate WHERE id = proposal.candidate_id) = 'open'
      AND {_IS_FREE.format(id="proposal.candidate_id")}
    LIMIT %(count)s"""
_SECOND_OPINIONS = f"""
    SELECT candidate_id FROM validation_secondopinion wanted
    WHERE project_id = %(project)s AND kind = %(kind)s AND first_by_id <> %(user)s
      AND {_IS_FREE.format(id="wanted.candidate_id")}
    LIMIT %(count)s"""
_REFERRALS = f"""
    SELECT candidate_id FROM validation_referral wanted
    WHERE project_id = %(project)s AND kind = %(kind)s AND is_waiting AND {_IS_FREE.format(id="wanted.candidate_id")}
    ORDER BY candidate_id LIMIT %(count)s"""
# A lease that a crash forgets does no harm, so the next person need not wait for the disk. Planning the statements
# anew took longer than running them, and a plan that lasts must not count on a table staying small.
_BEGIN = """
    SELECT EXISTS (SELECT FROM validation_setaside WHERE project_id = %(project)s AND user_id = %(user)s),
           lease_minutes, check_share, pg_advisory_xact_lock(%(lock)s, %(of)s),
           set_config('synchronous_commit', 'off', true), set_config('plan_cache_mode', 'force_generic_plan', true),
           set_config('enable_sort', 'off', true), set_config('enable_seqscan', 'off', true),
           set_config('jit', 'off', true)
    FROM (SELECT) one LEFT JOIN validation_reviewpolicy ON project_id = %(project)s"""
_LEASE_FIELDS = ("project_id", "kind", "candidate_id", "user_id", "card", "served", "reason", "expires_at")
_SAVE = f"""
    INSERT INTO validation_lease ({", ".join(_LEASE_FIELDS)})
    SELECT {", ".join(_LEASE_FIELDS)} FROM json_populate_recordset(NULL::validation_lease, %s)
    ON CONFLICT (candidate_id, user_id) DO UPDATE
    SET card = excluded.card, served = excluded.served, reason = excluded.reason, expires_at = excluded.expires_at
    RETURNING candidate_id, id"""
_RENEW = f"""
    WITH renewed AS (
        UPDATE validation_lease lease SET expires_at = %(until)s
        WHERE user_id = %(user)s AND project_id = %(project)s AND kind = %(kind)s
          AND expires_at > %(now)s AND reason <> 'chosen'
          AND (reason IN ('overlap', 'check', 'again', 'planted')
               OR (SELECT state FROM acquisition_candidate WHERE id = lease.candidate_id) = 'open')
        RETURNING id, candidate_id)
    SELECT ARRAY(SELECT id FROM renewed WHERE candidate_id <> ALL(%(holding)s::bigint[])),
           ARRAY({_SECOND_OPINIONS}), ARRAY({_REFERRALS})"""


class Lull(StrEnum):
    """Why there is no card."""

    NO_MATERIAL = "no_material"
    NO_ENTRIES = "no_entries"
    NOTHING_FOUND = "nothing_found"
    RUNNING = "running"
    NO_WORKER = "no_worker"
    RUN_NEEDED = "run_needed"
    HELD = "held"
    LEFT_TO_OTHERS = "left_to_others"
    DONE = "done"
    SET_ASIDE = "set_aside"


@transaction.atomic
def lease_cards(project: Project, user: User, kind: str, count: int, holding: Collection[int] = ()) -> list[Lease]:
    """Up to `count` cards beyond the candidates in `holding`. Cards that the person already holds come first."""
    now = timezone.now()
    asking = {"project": project.pk, "kind": kind, "user": user.pk, "holding": list(holding), "now": now}
    # One person at a time, for a few milliseconds: that is what keeps two people off one card.
    lock = dict(zip(("lock", "of"), lock_key(Lock.LEASES, project.pk, kind), strict=True))
    ((is_set_aside, minutes, check_share, *_),) = query(_BEGIN, asking | lock)
    if is_set_aside:
        return []
    policy = ReviewPolicy(lease_minutes=minutes, check_share=check_share) if minutes else ReviewPolicy()
    until = now + timedelta(minutes=policy.lease_minutes)
    ((renewed, wanted_again, referred),) = query(_RENEW, asking | {"until": until, "count": count})
    held = list(Lease.objects.filter(pk__in=sorted(renewed)[:count]).order_by("id")) if renewed else []
    new = _referred(referred[: count - len(held)])
    if room := count - len(held) - len(new):
        new += _draw(asking, room, wanted_again[:room], policy, len({*holding}) + len(held))
    for lease in new:
        lease.project, lease.kind, lease.user, lease.expires_at = project, kind, user, until
    save_leases(new)
    return held + new


def save_leases(leases: list[Lease]) -> None:
    if not leases:
        return
    rows = [{name: getattr(lease, name) for name in _LEASE_FIELDS} for lease in leases]
    text = json.dumps(rows, ensure_ascii=False, default=datetime.isoformat)
    ids = dict(query(_SAVE, [text]))
    for lease in leases:
        lease.pk = ids[lease.candidate_id]


def _referred(candidate_ids: list[int]) -> list[Lease]:
    found = Referral.objects.filter(candidate__in=candidate_ids).order_by("candidate_id") if candidate_ids else []
    return [
        Lease(candidate_id=each.candidate_id, card=each.card, served=each.served, reason=Reason.REFERRED)
        for each in found
    ]


def _draw(asking: Json, count: int, ids: list[int], policy: ReviewPolicy, in_hand: int) -> list[Lease]:
    """`ids` are the candidates that wait for a second opinion, which come first."""
    overlaps = list(Candidate.objects.filter(pk__in=ids)) if ids else []
    fresh = objects(Proposal, _NEXT_PROPOSALS, asking | {"count": count - len(overlaps)})
    # Check cards take the place of fresh ones, so that they never prolong a queue that is done.
    checks = _check_cards(asking, sum(random.random() < policy.check_share for _ in fresh))
    leases = [
        Lease(
            candidate_id=each.candidate_id,
            card=each.card,
            served=each.served,
            reason=each.draw.get("reason", Reason.COVERAGE),
        )
        for each in fresh[: len(fresh) - len(checks)]
    ]
    for candidate in checks:
        leases.insert(random.randint(0, len(leases)), _lease_again(candidate, Reason.CHECK))
    asking = asking | {"holding": [*asking["holding"], *ids, *(each.pk for each in checks)], "in_hand": in_hand}
    leases = with_checks(leases, fresh[0].position if fresh else None, asking, count - len(overlaps))
    return [*(_lease_again(candidate, Reason.OVERLAP) for candidate in overlaps), *leases]


def _lease_again(candidate: Candidate, reason: Reason) -> Lease:
    return Lease(candidate=candidate, card=candidate.card, served=candidate.served, reason=reason)


def _check_cards(asking: Json, count: int) -> list[Candidate]:
    """Recent settled cards that came from the queue, those on which two people or a lead have spoken first."""
    if not count:
        return []
    recent = Candidate.objects.filter(
        ~Exists(Lease.objects.filter(candidate=OuterRef("pk"), expires_at__gt=asking["now"])),
        ~Exists(Stance.objects.filter(candidate=OuterRef("pk"), user_id=asking["user"])),
        ~Q(pk__in=asking["holding"]),
        project_id=asking["project"],
        kind=asking["kind"],
        state__in=STATES.values(),
        second_opinion=None,
        served__draw__has_key="reason",
    ).order_by("-changed_at")
    ids = list(recent.values_list("pk", flat=True)[: 50 + count])
    random.shuffle(ids)
    firm = Verdict.objects.filter(
        Q(is_ruling=True) | Q(reason=Reason.OVERLAP), candidate_id__in=ids, verdict__in=STATES
    )
    firm_ids = set(firm.filter(stance__isnull=False).values_list("candidate_id", flat=True))
    ids.sort(key=lambda pk: pk not in firm_ids)
    return list(Candidate.objects.filter(pk__in=ids[:count]))


def hand_back(verdict: Verdict) -> Lease:
    """Give the card of an undone verdict back to its author."""
    until = timezone.now() + timedelta(minutes=policy_of(verdict.project).lease_minutes)
    fields = ("project", "kind", "candidate", "user", "card", "served", "reason")
    lease = Lease(expires_at=until, **{name: getattr(verdict, name) for name in fields})
    save_leases([lease])
    return lease


def explain_lull(project: Project, user: User, kind: str) -> Lull:
    """Why a person got no card. If only a run is missing, and runs start by themselves, this starts it."""
    if project.set_aside.filter(user=user).exists():
        return Lull.SET_ASIDE
    edition = project.editions.filter(kind=kind, is_current=True).defer("rules", "notes").first()
    last_run = project.runs.filter(kinds__contains=[kind]).first()
    if last_run is None or not last_run.is_active:
        if edition is None and not KINDS[kind].is_ready(project):
            return Lull.NO_ENTRIES if project.corpora.exists() else Lull.NO_MATERIAL
        if edition and (lull := _lull_that_no_run_would_end(edition, user)):
            return lull
        if (last_run and last_run.status != Run.Status.DONE) or not settings_of(project).verdicts_per_run:
            return Lull.RUN_NEEDED
        scheduling.rerank(project, [kind])
    return Lull.RUNNING if worker_is_alive() else Lull.NO_WORKER


def _lull_that_no_run_would_end(edition: Edition, user: User) -> Lull | None:
    waiting = Proposal.objects.filter(edition=edition, is_waiting=True, candidate__state=State.OPEN)
    answered = edition.queued - waiting.count()
    if edition.total > edition.queued and answered and answered * 2 >= edition.queued:
        return None
    tied = Candidate.objects.filter(project_id=edition.project_id, kind=edition.kind, state=State.TIED)
    if tied.filter(changed_at__gt=edition.verdicts_until).exists():
        return None
    held = Lease.objects.filter(project_id=edition.project_id, kind=edition.kind, expires_at__gt=timezone.now())
    unseen = (
        held.exclude(user=user)
        .exclude(reason__in=(Reason.CHECK, Reason.PLANTED))
        .exclude(candidate__stances__user=user)
    )
    if not edition.total and not Candidate.objects.filter(project_id=edition.project_id, kind=edition.kind).exists():
        return Lull.NOTHING_FOUND
    return Lull.HELD if unseen.exists() else Lull.LEFT_TO_OTHERS if waiting.exists() else Lull.DONE
