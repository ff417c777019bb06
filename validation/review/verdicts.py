"""Record and undo verdicts. Nothing here is lost or doubled when a request comes twice."""

import json
from dataclasses import dataclass
from hashlib import sha1
from uuid import UUID, uuid4

from django.db import transaction

from acquisition.engine.errors import InputError
from acquisition.engine.review.contract import Json
from acquisition.models import Candidate, Proposal
from acquisition.runs import scheduling
from acquisition.runs.candidates import EDIT
from acquisition.runs.outcomes import NOT_PROPOSED, hold, hold_if_any
from projects.models import Project, User
from projects.sql import insert, query
from validation.review import queue
from validation.review.models import Lease, Reason, Stance, Verdict
from validation.review.outcomes import resolve
from validation.review.registry import CARDS

_SITUATION = """
    WITH sent AS (
        SELECT id FROM validation_verdict WHERE request_id = %(request)s::uuid AND user_id = %(user)s
    ), standing AS (
        SELECT verdict_id FROM validation_stance
        WHERE candidate_id = %(candidate)s AND user_id = %(user)s AND is_ruling = %(is_ruling)s
        ORDER BY look DESC LIMIT 1
    ), ended AS (
        DELETE FROM validation_lease
        WHERE candidate_id = %(candidate)s AND user_id = %(user)s AND NOT %(is_ruling)s AND NOT EXISTS (TABLE sent)
        RETURNING card, served, reason)
    SELECT (TABLE sent), (TABLE standing), ended.* FROM (SELECT) one LEFT JOIN ended ON true"""
_FIRST_STANCE = """
    INSERT INTO validation_stance (candidate_id, user_id, is_ruling, look, verdict_id)
    SELECT candidate_id, user_id, is_ruling, look, id FROM new"""
_CHANGED_STANCE = "UPDATE validation_stance SET verdict_id = new.id FROM new WHERE verdict_id = new.replaces_id"


@dataclass(frozen=True)
class Shown:
    """The card that a verdict is about."""

    card: Json
    served: Json
    reason: str


def record(
    project: Project,
    user: User,
    candidate_id: int,
    verdict: str,
    *,
    answer: Json | None = None,
    comment: str | None = None,
    milliseconds: int | None = None,
    request_id: UUID | None = None,
    is_ruling: bool = False,
    card: Json | None = None,
) -> tuple[Verdict, bool]:
    """The verdict, and whether it is new. Give `card` only for a candidate that a person made up."""
    with transaction.atomic():
        candidate = hold_if_any(project, candidate_id)
        if candidate is None:
            raise InputError("no_such_candidate", "This project has no candidate %(id)s.", candidate_id)
        cards = CARDS[candidate.kind]
        allowed = cards.verdicts if is_ruling else (*cards.verdicts, Verdict.Value.SKIP)
        if verdict not in allowed:
            raise InputError("no_such_verdict", "The verdict must be one of: %(verdicts)s.", ", ".join(allowed))
        sent, earlier, leased = _end_lease(candidate, user, request_id, is_ruling)
        if sent:
            if sent.candidate_id != candidate_id:
                raise InputError("request_id_reused", "This request_id was already used for another candidate.")
            return sent, False
        look = earlier.look if earlier else 0
        if earlier and leased and leased.reason == Reason.AGAIN:
            # The person does not know that they had the card before, so both answers stand.
            earlier, look = None, look + 1
        shown = _shown(candidate, earlier, leased, card)
        answer = cards.clean_answer(project, shown.card, answer) if verdict == Verdict.Value.ACCEPT and answer else None
        if comment is None:
            comment = earlier.comment if earlier else ""
        if earlier and _repeats(earlier, candidate, verdict, answer, comment):
            return earlier, False
        new = Verdict(user=user, verdict=verdict, answer=answer, comment=comment, is_ruling=is_ruling)
        new.milliseconds, new.request_id, new.look = milliseconds, request_id, look
        _append(new, candidate, shown, earlier)
    return new, True


@transaction.atomic
def second(side: Verdict, lead: User, comment: str) -> Verdict:
    """A ruling that says just what someone's verdict says, of the card as that person saw it."""
    candidate = hold(side.project, side.kind, side.candidate_id)
    earlier = candidate.verdicts.filter(stance__user=lead, stance__is_ruling=True).first()
    ruling = Verdict(user=lead, verdict=side.verdict, answer=side.answer, comment=comment, is_ruling=True)
    _append(ruling, candidate, Shown(side.card, {**side.served, "draw": {}}, Reason.CHOSEN), earlier)
    return ruling


def _append(new: Verdict, candidate: Candidate, shown: Shown, earlier: Verdict | None) -> None:
    """Add a verdict to the log and make it its author's stance. Call it with the candidate held."""
    new.project, new.kind, new.candidate, new.replaces = candidate.project, candidate.kind, candidate, earlier
    new.card, new.served, new.reason = shown.card, shown.served, shown.reason
    new.signature, new.entry_id = signature_of(new), shown.served.get("entry")
    insert(new, then=_CHANGED_STANCE if earlier else _FIRST_STANCE)
    resolve(candidate)
    # After the commit, and robustly: the verdict stands even if no run can be queued.
    transaction.on_commit(lambda: _feed_next_run(candidate.project, new), robust=True)


def signature_of(verdict: Verdict) -> str:
    is_accept = verdict.verdict == Verdict.Value.ACCEPT
    meaning = CARDS[verdict.kind].meaning(verdict.answer or verdict.card) if is_accept else ""
    return sha1(f"{verdict.verdict} {meaning}".encode(), usedforsecurity=False).hexdigest()


def _repeats(earlier: Verdict, candidate: Candidate, verdict: str, answer: Json | None, comment: str) -> bool:
    if verdict == Verdict.Value.SKIP:
        # A skip in a second tab must not wipe out the answer given in the first.
        return True
    overruled = earlier.is_ruling and candidate.stances.filter(is_ruling=True, verdict_id__gt=earlier.pk).exists()
    return (earlier.verdict, earlier.answer, earlier.comment) == (verdict, answer, comment) and not overruled


def _end_lease(
    candidate: Candidate, user: User, request_id: UUID | None, is_ruling: bool
) -> tuple[Verdict | None, Verdict | None, Shown | None]:
    """The verdict that this request made before, the one by which the person stands, and the card that they held.

    A ruling, or a request that comes again, leaves the lease as it is.
    """
    asking = {"candidate": candidate.pk, "user": user.pk, "request": request_id, "is_ruling": is_ruling}
    ((*ids, card, served, reason),) = query(_SITUATION, asking)
    sent, earlier = (Verdict.objects.get(pk=pk) if pk else None for pk in ids)
    return sent, earlier, Shown(json.loads(card), json.loads(served), reason) if reason else None


def _shown(candidate: Candidate, earlier: Verdict | None, leased: Shown | None, card: Json | None) -> Shown:
    if earlier and (earlier.verdict != Verdict.Value.SKIP or not (card or leased)):
        return Shown(earlier.card, earlier.served, earlier.reason)
    if leased:
        return leased
    # A person chose this card, so it is no random sample, whatever the queue had in mind for it.
    if candidate.card is not None:
        return Shown(candidate.card, {**(candidate.served or {}), "draw": {}}, Reason.CHOSEN)
    if proposal := Proposal.objects.current(candidate.project, candidate.kind).filter(candidate=candidate).first():
        return Shown(proposal.card, {**proposal.served, "draw": {}}, Reason.CHOSEN)
    if card is None:
        raise InputError(NOT_PROPOSED)
    return Shown(card, {"draw": {}, "words": list(card.get("seen", ()))}, Reason.CHOSEN)


def _feed_next_run(project: Project, verdict: Verdict) -> None:
    if verdict.verdict == Verdict.Value.REJECT and _refutes_a_rule(project, verdict):
        scheduling.rerank(project, [verdict.kind])
    else:
        scheduling.rerank_if_due(project)


def _refutes_a_rule(project: Project, verdict: Verdict) -> bool:
    """One reject ends a rule of the paper's kind, and what it prevalidated should not wait for the next run."""
    prevalidated = """
        SELECT basis FROM acquisition_proposal WHERE is_prevalidated AND rule = %s AND edition_id = (
            SELECT id FROM acquisition_edition WHERE project_id = %s AND kind = %s AND is_current)
        LIMIT 1"""
    return query(prevalidated, [verdict.served.get("rule", ""), project.pk, verdict.kind]) == [("rule",)]


def record_chosen(
    project: Project,
    user: User,
    kind: str,
    key: str,
    card: Json,
    verdict: str,
    *,
    answer: Json | None = None,
    is_ruling: bool = False,
) -> Verdict:
    """A verdict on an item that a person typed in, which may or may not be a candidate already."""
    with transaction.atomic():
        candidate, _created = Candidate.objects.get_or_create(project=project, kind=kind, key=key)
        answer = (answer or card) if verdict == Verdict.Value.ACCEPT else None
        return record(project, user, candidate.pk, verdict, answer=answer, card=card, is_ruling=is_ruling)[0]


def record_edit(new: Verdict, project: Project, key: str, card: Json, served: Json) -> None:
    """A change made by hand is a candidate of its own, so it never touches a card, its rivals or its audit."""
    made = project.candidates.create(kind=new.kind, key=key, fingerprint=f"{EDIT}{uuid4().hex}")
    _append(new, hold(project, new.kind, made.pk), Shown(card, {**served, "draw": {}}, Reason.CHOSEN), None)


def last_from_queue(project: Project, user: User, kind: str) -> Verdict | None:
    """What the undo key takes back: the newest first answer to a served card that still stands."""
    mine = Verdict.objects.filter(user=user, project=project, kind=kind, stance__isnull=False, is_ruling=False)
    return mine.filter(replaces=None).exclude(reason=Reason.CHOSEN).order_by("-id").first()


@transaction.atomic
def undo(verdict: Verdict) -> Lease | None:
    """Go back to the stance before a verdict. If there was none, the card returns to the person's hands."""
    candidate = hold(verdict.project, verdict.kind, verdict.candidate_id)
    stance = Stance.objects.filter(verdict=verdict)
    if not stance.exists():
        raise InputError("verdict_changed", "This verdict was already changed or undone.")
    Verdict.objects.create(
        project=verdict.project,
        kind=verdict.kind,
        candidate=candidate,
        user=verdict.user,
        verdict=Verdict.Value.UNDO,
        card={},
        served={},
        reason=verdict.reason,
        is_ruling=verdict.is_ruling,
        look=verdict.look,
        replaces=verdict,
    )
    if verdict.replaces_id:
        stance.update(verdict_id=verdict.replaces_id)
    else:
        stance.delete()
    resolve(candidate)
    if verdict.replaces_id or verdict.is_ruling or verdict.reason == Reason.CHOSEN:
        return None
    return queue.hand_back(verdict)
