"""From people's stances to a candidate's outcome."""

from collections.abc import Iterable
from hashlib import blake2b
from typing import Any

from django.db import transaction

from acquisition.engine.review.contract import Json, Look
from acquisition.engine.review.looks import conclude
from acquisition.lexicon import ledger
from acquisition.models import Candidate, State
from acquisition.runs import outcomes, scheduling
from projects.models import Project
from projects.sql import first, objects, query
from validation.review.models import Reason, Referral, ReviewPolicy, Stance, Verdict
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
    verdicts = _without_superseded(list(filter(_counts, _standing_verdicts(candidate))))
    if verdicts:
        state, deciding = _conclude(candidate, verdicts)
        # The first verdict's draw stays, so that an audit card is still one after a lead has ruled on it.
        outcome = {"card": (deciding or verdicts)[0].card, "served": verdicts[0].served}
        if deciding:
            outcome |= {"answer": deciding[0].answer, "backing": backing_of(deciding)}
        outcomes.set_outcome(candidate, state, looks=None if candidate.is_edit else _looks(verdicts), **outcome)
    else:
        outcomes.set_outcome(candidate, State.OPEN)
    if candidate.is_edit:
        Referral.objects.filter(candidate=candidate).update(is_waiting=not verdicts)
    else:
        _ask_for_second_opinion(candidate, verdicts)


def _without_superseded(verdicts: list[Verdict]) -> list[Verdict]:
    """A person who changes an answer on purpose takes back what they said at an earlier look."""
    changed = {each.user_id: each.pk for each in verdicts if each.replaces_id and not each.is_ruling}
    return [each for each in verdicts if each.is_ruling or each.pk >= changed.get(each.user_id, 0)]


def _conclude(candidate: Candidate, verdicts: list[Verdict]) -> tuple[State, list[Verdict]]:
    """The state, and the verdicts that decide it."""
    if candidate.is_planted:
        return State.PLANTED, []
    votes = [Look("accept", {"said": each.signature}, blind=not each.is_ruling) for each in verdicts]
    conclusion = conclude(votes)
    deciding = verdicts[conclusion.deciding]
    if deciding.is_ruling:
        return STATES[deciding.verdict], [deciding]
    if conclusion.is_settled and not _is_objection(deciding):
        return STATES[deciding.verdict], [each for each in verdicts if each.signature == deciding.signature]
    # Most ties with a second look are one slip, which a third look settles without troubling a lead.
    is_slip = not conclusion.is_disputed and any(each.reason == Reason.AGAIN for each in verdicts)
    return State.TIED if is_slip else State.DISPUTED, []


def _is_objection(verdict: Verdict) -> bool:
    """Whether it goes against another's word. A referred card does so only if it is not accepted as it is."""
    is_change = verdict.verdict != Verdict.Value.ACCEPT or verdict.answer is not None
    return bool(verdict.served.get("is_objection") or (verdict.served.get("is_guarded") and is_change))


def _looks(verdicts: list[Verdict]) -> list[list[object]]:
    corrects = CARDS[verdicts[0].kind].answers_correct
    return [
        [each.verdict, each.answer if corrects else None, str(each.user_id), not each.is_ruling] for each in verdicts
    ]


def backing_of(verdicts: list[Verdict]) -> Json | None:
    """Whose word an outcome is, which decides who may change its entry."""
    last = verdicts[-1]
    author = last.user_id if all(each.user_id == last.user_id for each in verdicts) else None
    return (
        {"turn": last.pk, "author_id": author, "is_ruling": last.is_ruling} if CARDS[last.kind].makes_entries else None
    )


def _ask_for_second_opinion(candidate: Candidate, verdicts: list[Verdict]) -> None:
    if len(verdicts) != 1 or verdicts[0].is_ruling or verdicts[0].reason in (Reason.CHOSEN, Reason.PLANTED):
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
    standing: dict[tuple[Any, ...], int | None] = {}
    log_rows = project.verdicts.order_by("id")
    for pk, value, replaces, *holder in log_rows.values_list(
        "id", "verdict", "replaces_id", "candidate_id", "user_id", "is_ruling", "look"
    ):
        before[pk] = replaces
        standing[tuple(holder)] = before[replaces] if value == Verdict.Value.UNDO else pk
    with transaction.atomic():
        Stance.objects.filter(verdict__project=project).delete()
        Stance.objects.bulk_create(
            Stance(candidate_id=candidate_id, user_id=user_id, is_ruling=is_ruling, look=look, verdict_id=verdict_id)
            for (candidate_id, user_id, is_ruling, look), verdict_id in standing.items()
            if verdict_id
        )
    # Without its backing, an outcome writes its claims again.
    project.candidates.exclude(backing=None).update(backing=None)
    resolve_all(project, dict.fromkeys(log_rows.values_list("kind", "candidate_id")))
    ledger.refresh(project)
