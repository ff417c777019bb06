"""From people's stances to a candidate's outcome."""

from collections.abc import Iterable
from hashlib import blake2b

from django.db import transaction

from acquisition.engine.review.contract import Json
from acquisition.lexicon import ledger
from acquisition.models import Candidate, State
from acquisition.runs import outcomes, scheduling
from projects.models import Project
from projects.sql import first, objects, query
from validation.review.models import Reason, ReviewPolicy, Stance, Verdict
from validation.review.registry import CARDS

STATES: dict[str, State] = {
    Verdict.Value.ACCEPT: State.ACCEPTED,
    Verdict.Value.REJECT: State.REJECTED,
    Verdict.Value.EXCLUDE: State.EXCLUDED,
}


def policy_of(project: Project) -> ReviewPolicy:
    stored = first(ReviewPolicy, "SELECT * FROM validation_reviewpolicy WHERE project_id = %s", [project.pk])
    return stored or ReviewPolicy(project=project)


def _standing_verdicts(candidate: Candidate) -> list[Verdict]:
    """Oldest first, each with `is_set_aside`."""
    standing = """
        SELECT verdict.*, EXISTS (SELECT FROM validation_setaside
                                  WHERE project_id = verdict.project_id AND user_id = verdict.user_id) AS is_set_aside
        FROM validation_stance stance JOIN validation_verdict verdict ON verdict.id = stance.verdict_id
        WHERE stance.candidate_id = %s ORDER BY verdict.id"""
    return objects(Verdict, standing, [candidate.pk])


def _counts(verdict: Verdict) -> bool:
    """A check card measures only the person."""
    return verdict.verdict in STATES and verdict.reason != Reason.CHECK and not vars(verdict)["is_set_aside"]


def resolve(candidate: Candidate) -> None:
    """Call it with the candidate held, after any change to its stances."""
    verdicts = list(filter(_counts, _standing_verdicts(candidate)))
    rulings = [verdict for verdict in verdicts if verdict.is_ruling]
    if not verdicts:
        outcomes.set_outcome(candidate, State.OPEN)
    elif not rulings and (len({each.signature for each in verdicts}) > 1 or verdicts[0].served.get("is_objection")):
        outcomes.set_outcome(candidate, State.DISPUTED, verdicts[0].card, None, verdicts[0].served)
    else:
        deciding = rulings[-1] if rulings else verdicts[0]
        # The first verdict's draw stays, so that an audit card is still one after a lead has ruled on it.
        outcome = STATES[deciding.verdict], deciding.card, deciding.answer, verdicts[0].served
        outcomes.set_outcome(candidate, *outcome, _backing(rulings[-1:] or verdicts))
    _ask_for_second_opinion(candidate, verdicts)


def _backing(verdicts: list[Verdict]) -> Json | None:
    """Whose word an outcome is, which decides who may change its entry."""
    last = verdicts[-1]
    author = last.user_id if all(each.user_id == last.user_id for each in verdicts) else None
    return (
        {"turn": last.pk, "author_id": author, "is_ruling": last.is_ruling} if CARDS[last.kind].makes_entries else None
    )


def _ask_for_second_opinion(candidate: Candidate, verdicts: list[Verdict]) -> None:
    if len(verdicts) != 1 or verdicts[0].is_ruling or verdicts[0].reason == Reason.CHOSEN:
        query("DELETE FROM validation_secondopinion WHERE candidate_id = %s", [candidate.pk])
        return
    query(
        """WITH drawn AS (SELECT FROM validation_reviewpolicy
                          WHERE project_id = %(project)s AND overlap_share > %(lot)s),
                dropped AS (DELETE FROM validation_secondopinion
                            WHERE candidate_id = %(id)s AND NOT EXISTS (SELECT FROM drawn))
           INSERT INTO validation_secondopinion (candidate_id, project_id, kind, first_by_id)
           SELECT %(id)s, %(project)s, %(kind)s, %(user)s FROM drawn
           ON CONFLICT (candidate_id) DO UPDATE SET first_by_id = excluded.first_by_id""",
        {
            **{"id": candidate.pk, "project": candidate.project_id, "kind": candidate.kind},
            **{"user": verdicts[0].user_id, "lot": _lot(candidate)},
        },
    )


def _lot(candidate: Candidate) -> float:
    """A fixed number in [0, 1), so that an undo does not draw again."""
    return int.from_bytes(blake2b(candidate.key.encode(), digest_size=6, person=b"overlap").digest()) / 2**48


def resolve_all(project: Project, candidates: Iterable[tuple[str, int]]) -> None:
    """Each (kind, id) in its own transaction, so that review goes on. Then rank again what they taught."""
    kinds = set()
    for kind, candidate_id in candidates:
        with transaction.atomic():
            resolve(outcomes.hold(project, kind, candidate_id))
        kinds.add(kind)
    scheduling.rerank(project, kinds)


def rebuild(project: Project) -> None:
    """Replay the log into stances, outcomes, claims and entries."""
    before: dict[int, int | None] = {}
    standing: dict[tuple[int, int, bool], int | None] = {}
    log_rows = project.verdicts.order_by("id")
    for pk, value, replaces, *holder in log_rows.values_list(
        "id", "verdict", "replaces_id", "candidate_id", "user_id", "is_ruling"
    ):
        before[pk] = replaces
        standing[holder[0], holder[1], bool(holder[2])] = before[replaces] if value == Verdict.Value.UNDO else pk
    with transaction.atomic():
        Stance.objects.filter(verdict__project=project).delete()
        Stance.objects.bulk_create(
            Stance(candidate_id=candidate_id, user_id=user_id, is_ruling=is_ruling, verdict_id=verdict_id)
            for (candidate_id, user_id, is_ruling), verdict_id in standing.items()
            if verdict_id
        )
    # Without its backing, an outcome writes its claims again.
    project.candidates.exclude(backing=None).update(backing=None)
    resolve_all(project, dict.fromkeys(log_rows.values_list("kind", "candidate_id")))
    ledger.refresh(project)
