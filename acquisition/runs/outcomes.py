"""Where `validation` writes what the verdicts on a candidate come to."""

import json
from typing import Any

from django.utils import timezone

from acquisition.engine.errors import InputError, Message
from acquisition.runs.candidates import Candidate, State
from acquisition.runs.registry import KINDS
from acquisition.stores.database import Lock, as_jsonb, lock_key
from projects.models import Project
from projects.sql import first, query

NOT_PROPOSED = Message("not_proposed", "This card is no longer proposed.")


# The inner query runs first, so the edition's lock is taken before the row's.
_HOLD = """
    SELECT * FROM acquisition_candidate WHERE id = (
        SELECT id FROM (
            SELECT id, pg_advisory_xact_lock_shared((%s::jsonb ->> kind)::int, %s) FROM acquisition_candidate
            WHERE project_id = %s AND id = %s OFFSET 0) locked)
    FOR NO KEY UPDATE"""


def hold(project: Project, kind: str, candidate_id: int) -> Candidate:
    candidate = hold_if_any(project, candidate_id)
    if candidate is None or candidate.kind != kind:
        raise InputError(NOT_PROPOSED)
    return candidate


def hold_if_any(project: Project, candidate_id: int) -> Candidate | None:
    """Lock a candidate, and its kind's current edition, until the transaction ends."""
    keys = json.dumps({kind: lock_key(Lock.OUTCOMES, project.pk, kind)[0] for kind in KINDS})
    candidate = first(Candidate, _HOLD, [keys, lock_key(Lock.OUTCOMES, project.pk)[1], project.pk, candidate_id])
    if candidate:
        candidate.project = project
    return candidate


def set_outcome(candidate: Candidate, state: State, **outcome: Any) -> None:
    """Call it with the candidate held. `outcome` has any of its `card`, `answer`, `served`, `looks` and `backing`."""
    values = {"state": state.value, **dict.fromkeys(("card", "answer", "served", "looks", "backing")), **outcome}
    changed = {name for name, value in values.items() if getattr(candidate, name) != value}
    if not changed:
        return
    vars(candidate).update(values)
    if changed != {"backing"}:
        candidate.changed_at = timezone.now()
    query(
        """WITH judged AS (
               UPDATE acquisition_candidate
               SET state = %(state)s::text, card = %(card)s, answer = %(answer)s, served = %(served)s,
                   looks = %(looks)s, backing = %(backing)s, changed_at = %(now)s
               WHERE id = %(id)s)
           UPDATE acquisition_proposal SET is_waiting = (%(state)s = 'open')
           WHERE candidate_id = %(id)s AND position IS NOT NULL AND edition_id = (
               SELECT id FROM acquisition_edition WHERE project_id = %(project)s AND kind = %(kind)s AND is_current)""",
        {
            **{name: as_jsonb(value) for name, value in values.items()},
            **{"id": candidate.pk, "project": candidate.project_id, "kind": candidate.kind},
            **{"state": state.value, "now": candidate.changed_at},
        },
    )
    if changed != {"looks"}:
        KINDS[candidate.kind].settle(candidate)
