"""When second looks and planted cards are due, and for whom."""

from datetime import timedelta

from acquisition.engine.review.contract import Json
from acquisition.models import Check
from projects.sql import objects
from validation.review.models import Lease, Reason

AWAY_AFTER = timedelta(minutes=30)
"""A second look waits for a colleague only while one has answered a card within this time."""

# A second look comes up as the queue moves on. A planted card comes up by the person's own count of cards, so that
# everyone meets as many, however many people share the queue.
_DUE = """
    WITH edition AS (
        SELECT id, verdicts_until FROM acquisition_edition
        WHERE project_id = %(project)s AND kind = %(kind)s AND is_current
    ), recent AS MATERIALIZED (
        SELECT created_at, reason FROM validation_verdict
        WHERE user_id = %(user)s AND project_id = %(project)s AND kind = %(kind)s AND replaces_id IS NULL
        ORDER BY id DESC LIMIT 2000
    ), own AS MATERIALIZED (
        SELECT count(*) + %(in_hand)s AS cards FROM recent, edition
        WHERE created_at > verdicts_until AND reason NOT IN ('again', 'planted', 'chosen')
    ), colleagues AS MATERIALIZED (
        SELECT DISTINCT user_id FROM (
            SELECT user_id, created_at, kind, reason FROM validation_verdict
            WHERE project_id = %(project)s ORDER BY id DESC LIMIT 500) latest
        WHERE created_at > %(active_since)s AND kind = %(kind)s AND reason <> 'chosen'
          AND user_id NOT IN (SELECT user_id FROM validation_setaside WHERE project_id = %(project)s)
    )
    SELECT * FROM (
        SELECT due.*, verdicts_until,
               position - CASE reason WHEN 'planted' THEN (SELECT cards FROM own) ELSE %(head)s END AS wait
        FROM edition JOIN acquisition_check due ON due.edition_id = edition.id OFFSET 0
    ) due
    WHERE wait < %(count)s AND candidate_id <> ALL(%(holding)s::bigint[])
      AND NOT EXISTS (
          SELECT FROM validation_lease WHERE candidate_id = due.candidate_id AND expires_at > %(now)s OFFSET 0)
      AND CASE reason WHEN 'planted' THEN NOT EXISTS (
              SELECT FROM validation_stance WHERE candidate_id = due.candidate_id AND user_id = %(user)s OFFSET 0)
          ELSE NOT EXISTS (
              SELECT FROM validation_verdict said WHERE candidate_id = due.candidate_id AND CASE verdict
                  WHEN 'skip' THEN user_id = %(user)s ELSE said.created_at > due.verdicts_until END OFFSET 0)
              AND (SELECT state FROM acquisition_candidate WHERE id = due.candidate_id) <> 'open'
              AND (NOT EXISTS (
                       SELECT FROM validation_stance
                       WHERE candidate_id = due.candidate_id AND user_id = %(user)s OFFSET 0)
                   OR NOT EXISTS (
                       SELECT FROM colleagues WHERE user_id NOT IN (
                           SELECT user_id FROM validation_stance WHERE candidate_id = due.candidate_id)))
          END
    ORDER BY wait, id LIMIT %(count)s"""
_END_OF_QUEUE = 2**30


def with_checks(fresh: list[Lease], head: int | None, asking: Json, count: int) -> list[Lease]:
    """Up to `count` cards: the fresh ones, which start at the position `head`, with the checks that are due among them.

    Where the fresh cards end, the second looks that are left follow, but no planted card does.
    """
    moment = {"active_since": asking["now"] - AWAY_AFTER, "count": count}
    is_ending = head is None or len(fresh) < count
    due = objects(Check, _DUE, asking | moment | {"head": _END_OF_QUEUE if is_ending else head})
    line = [(float(place), lease) for place, lease in enumerate(fresh)]
    for check in due:
        wait = vars(check)["wait"]
        if check.reason == Reason.AGAIN:
            wait = wait if head is None else check.position - head
            line.append((wait - 0.5, _lease(check, check.candidate.served or {})))
        elif max(wait, 0) < len(fresh):
            line.append((wait - 0.5, _lease(check, {"draw": {"reason": check.reason}, "words": check.words})))
    return [lease for _, lease in sorted(line, key=lambda each: each[0])[:count]]


def _lease(check: Check, served: Json) -> Lease:
    return Lease(candidate_id=check.candidate_id, card=check.card, served=served, reason=check.reason)
