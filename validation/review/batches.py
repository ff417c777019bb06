"""Record and undo thousands of a lead's edits at once. The rows are just those that single verdicts would leave."""

from collections.abc import Sequence

from django.utils import timezone

from acquisition.models import Candidate, State
from acquisition.runs.registry import KINDS
from acquisition.stores.database import copy_models, new_ids
from projects.models import Project
from validation.review.models import Reason, Stance, Verdict
from validation.review.outcomes import STATES, backing_of
from validation.review.verdicts import signature_of, undo


def record_rulings(verdicts: Sequence[Verdict]) -> None:
    """Each has a new `candidate` of its own. Call it with the kind's outcomes locked."""
    if not verdicts:
        return
    now, ids = timezone.now(), zip(new_ids(Verdict, len(verdicts)), new_ids(Candidate, len(verdicts)), strict=True)
    for verdict, (pk, candidate_id) in zip(verdicts, ids, strict=True):
        candidate = verdict.candidate
        verdict.pk, candidate.pk = pk, candidate_id
        verdict.candidate = candidate
        verdict.project, verdict.kind, verdict.entry_id = candidate.project, candidate.kind, verdict.served["entry"]
        verdict.is_ruling, verdict.reason, verdict.created_at = True, Reason.CHOSEN.value, now
        verdict.signature = signature_of(verdict)
        candidate.card, candidate.answer, candidate.served = verdict.card, verdict.answer, verdict.served
        candidate.state, candidate.backing, candidate.changed_at = (
            STATES[verdict.verdict].value,
            backing_of([verdict]),
            now,
        )
    candidates = [verdict.candidate for verdict in verdicts]
    copy_models(candidates)
    copy_models(verdicts)
    copy_models(
        [
            Stance(candidate_id=each.candidate_id, user_id=each.user_id, is_ruling=True, verdict_id=each.pk)
            for each in verdicts
        ]
    )
    KINDS[candidates[0].kind].settle_all(candidates)


def undo_rulings(project: Project, ids: Sequence[int]) -> None:
    """Of verdicts that stand, all of one kind. Call it with the kind's outcomes locked."""
    rows = list(project.verdicts.filter(pk__in=ids, stance__isnull=False).defer("card", "served", "answer"))
    others = Stance.objects.filter(candidate__in=[each.candidate_id for each in rows]).exclude(verdict__in=ids)
    shared = set(others.values_list("candidate_id", flat=True))
    for verdict in (each for each in rows if each.candidate_id in shared):
        undo(verdict)
    if not (alone := [each for each in rows if each.candidate_id not in shared]):
        return
    now, kept = timezone.now(), ("project_id", "kind", "candidate_id", "user_id", "reason", "is_ruling", "step_id")
    undone = {"verdict": Verdict.Value.UNDO.value, "card": {}, "served": {}, "created_at": now}
    copy_models(
        [Verdict(replaces_id=each.pk, **undone, **{name: getattr(each, name) for name in kept}) for each in alone]
    )
    Stance.objects.filter(verdict__in=alone).delete()
    candidates = project.candidates.filter(pk__in=[each.candidate_id for each in alone])
    candidates.update(state=State.OPEN, card=None, answer=None, served=None, backing=None, changed_at=now)
    KINDS[alone[0].kind].settle_all(list(candidates))
