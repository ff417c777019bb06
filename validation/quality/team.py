"""Agreement, disputes, and how each person is doing."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from django.db.models import Aggregate, Count, Exists, FloatField, Max, OuterRef, Prefetch, Q, QuerySet
from django.utils.translation import gettext_lazy

from acquisition.engine.errors import InputError
from acquisition.engine.review.agreement import krippendorff_alpha
from acquisition.engine.review.contract import Estimate, Json
from acquisition.engine.review.intervals import estimate
from acquisition.jobs.models import Job
from acquisition.models import Candidate, State
from projects.models import Project, User
from projects.services import log, register_action
from validation.review import verdicts
from validation.review.models import Reason, ReviewPolicy, Verdict
from validation.review.outcomes import STATES, policy_of
from validation.review.registry import CARDS
from validation.review.setting_aside import recounts

register_action("policy.changed", gettext_lazy("Changed the overlap, check cards or lease time"))
register_action("dispute.settled", gettext_lazy("Settled the disagreement on “%(title)s”"))


class Median(Aggregate):
    template = "percentile_cont(0.5) WITHIN GROUP (ORDER BY %(expressions)s)"
    output_field = FloatField()


@dataclass(frozen=True)
class Agreement:
    kind: str
    cards: int
    alike: int
    alpha: float | None


@dataclass(frozen=True)
class Record:
    user: User
    verdicts: int
    skips: int
    seconds_per_card: float | None
    accuracy: Estimate | None
    last_at: datetime
    is_set_aside: bool
    job: Job | None
    care: list[Json]
    """For each kind, the last run's `standing`, `slips` and `overlooks`."""


def change_policy(project: Project, values: dict[str, Any], *, by: User) -> ReviewPolicy:
    policy = policy_of(project)
    changed = [name for name, value in values.items() if getattr(policy, name) != value]
    for name in changed:
        setattr(policy, name, values[name])
    policy.full_clean()
    if changed:
        policy.save()
        log(project, by, "policy.changed")
    if not policy.overlap_share:
        project.second_opinions.all().delete()
    return policy


def _standing(project: Project) -> QuerySet[Verdict]:
    return project.verdicts.filter(stance__isnull=False, step_id=None)


def _counted(project: Project) -> QuerySet[Verdict]:
    answers = _standing(project).filter(verdict__in=STATES).exclude(reason=Reason.CHECK)
    return answers.exclude(user__in=project.set_aside.values("user"))


def agreement(project: Project) -> list[Agreement]:
    """Krippendorff's alpha for each kind, over the cards that overlap gave to a second person.

    A person's first answer is the one compared, since a change may come of seeing the outcome.
    """
    undone = Verdict.objects.filter(verdict=Verdict.Value.UNDO, replaces=OuterRef("pk"))
    blind = project.verdicts.filter(~Exists(undone), verdict__in=STATES, is_ruling=False)
    blind = blind.exclude(reason__in=(Reason.CHECK, Reason.CHOSEN, Reason.AGAIN, Reason.REFERRED)).exclude(
        user__in=project.set_aside.values("user")
    )
    twice = blind.filter(candidate__in=project.verdicts.filter(reason=Reason.OVERLAP).values("candidate"))
    answers: dict[str, dict[int, dict[int, tuple[str, str]]]] = defaultdict(lambda: defaultdict(dict))
    rows = twice.order_by("id").values_list("kind", "candidate_id", "user_id", "verdict", "signature", "answer")
    for kind, candidate_id, user_id, verdict, signature, answer in rows:
        # Categories must mean the same on every card, or chance agreement would seem to be nil.
        is_as_proposed = answer is None or not CARDS[kind].meaning(answer)
        answers[kind][candidate_id].setdefault(user_id, (verdict, "" if is_as_proposed else signature))
    found = []
    for kind in CARDS:
        if units := [list(unit.values()) for unit in answers[kind].values() if len(unit) > 1]:
            alike = sum(len(set(unit)) == 1 for unit in units)
            found.append(Agreement(kind, len(units), alike, krippendorff_alpha(units)))
    return found


def records(project: Project) -> list[Record]:
    """Volume, pace and accuracy of everyone who has answered a card, the busiest first."""
    volumes = (
        _standing(project)
        .values_list("user_id")
        .annotate(
            answers=Count("id", filter=Q(verdict__in=STATES)),
            skips=Count("id", filter=Q(verdict=Verdict.Value.SKIP)),
            pace=Median("milliseconds"),
            last=Max("created_at"),
        )
        .order_by("-answers", "user_id")
    )
    care = defaultdict(list)
    for kind, people in project.editions.filter(is_current=True).order_by("id").values_list("kind", "notes__people"):
        for each in people or ():
            care[each["person"]].append(
                {"kind": kind, **{name: each[name] for name in ("standing", "slips", "overlooks")}}
            )
    users = User.objects.in_bulk([row[0] for row in volumes])
    jobs = recounts(project)
    checks, aside = _check_results(project), set(project.set_aside.values_list("user_id", flat=True))
    return [
        Record(
            users[pk],
            answers,
            skips,
            pace and pace / 1000,
            estimate(checks[pk]),
            last,
            pk in aside,
            jobs.get(pk),
            care[str(pk)],
        )
        for pk, answers, skips, pace, last in volumes
    ]


def _check_results(project: Project) -> dict[int, list[tuple[float, bool]]]:
    """Each check card against the outcome as it stands now, which a ruling may have changed."""
    counted = _counted(project).filter(candidate=OuterRef("candidate"))
    rulings = counted.filter(is_ruling=True).order_by("-id").values("signature")[:1]
    checks = _standing(project).filter(reason=Reason.CHECK, verdict__in=STATES, candidate__state__in=STATES.values())
    rows = checks.annotate(ruling=rulings, agreed=Exists(counted.filter(signature=OuterRef("signature"))))
    results = defaultdict(list)
    for user_id, signature, ruling, agreed in rows.values_list("user_id", "signature", "ruling", "agreed"):
        results[user_id].append((1.0, signature == ruling if ruling else agreed))
    return results


def disputes(project: Project) -> QuerySet[Candidate]:
    """Oldest first, each with its `opinions`."""
    opinions = Prefetch("verdicts", _counted(project).select_related("user").order_by("id"), to_attr="opinions")
    return project.candidates.filter(state=State.DISPUTED).order_by("changed_at", "id").prefetch_related(opinions)


def settle(
    project: Project,
    lead: User,
    candidate_id: int,
    *,
    verdict: str = "",
    answer: Json | None = None,
    side_with: int | None = None,
    comment: str = "",
) -> Verdict:
    """Rule on a candidate, with a verdict of one's own or by siding with someone's."""
    if side_with:
        side = _counted(project).filter(pk=side_with, candidate_id=candidate_id).first()
        if side is None:
            raise InputError("verdict_gone", "That verdict no longer stands.")
        ruling = verdicts.second(side, lead, comment)
    else:
        ruling, _is_new = verdicts.record(
            project, lead, candidate_id, verdict, answer=answer, comment=comment, is_ruling=True
        )
    log(project, lead, "dispute.settled", title=CARDS[ruling.kind].title(ruling.card))
    return ruling


def history(project: Project, user: User, kind: str = "", query: str = "") -> QuerySet[Verdict]:
    """The verdicts by which a person stands, newest first."""
    mine = _standing(project).filter(user=user, **({"kind": kind} if kind else {}))
    return (mine.filter(candidate__key__icontains=query) if query else mine).order_by("-id")
