"""What a person's answers have gained, as the review page tells them."""

from dataclasses import dataclass

from django.db.models import F, Q

from acquisition.models import Proposal, Provenance, State
from projects.models import Project, User
from validation.review.models import Reason, Verdict
from validation.review.outcomes import STATES
from validation.review.registry import CARDS


@dataclass(frozen=True)
class Gains:
    answers: int
    """The person's own that stand. A skip is none."""
    confirmed: int
    """What is now accepted just as the person said: not disputed, overruled or removed since."""
    prevalidated: int
    """Thanks to everyone's answers. No part of it can be put down to one person."""
    answers_to_start: int | None
    """About how many more the project needs before prevalidation starts, if that is in sight."""


def gains_of(project: Project, user: User, kind: str) -> Gains:
    answers = project.verdicts.filter(kind=kind, verdict__in=STATES, stance__isnull=False)
    own = answers.filter(user=user)
    upheld = own.filter(
        Q(answer=F("candidate__answer")) | Q(answer__isnull=True, candidate__answer__isnull=True),
        verdict=Verdict.Value.ACCEPT,
        candidate__state=State.ACCEPTED,
    ).exclude(Q(reason=Reason.CHECK) | Q(user__in=project.set_aside.values("user")))
    if CARDS[kind].makes_entries:
        entries = project.entries.all()
        confirmed = entries.filter(provenance=Provenance.VALIDATED, candidate__in=upheld.values("candidate")).count()
        prevalidated = entries.filter(provenance=Provenance.PREVALIDATED).count()
    else:
        confirmed = upheld.values("candidate").distinct().count()
        prevalidated = Proposal.objects.current(project, kind).prevalidated().count()
    to_start, edition = 0, project.editions.filter(kind=kind, is_current=True)
    for until, needed in edition.values_list("verdicts_until", "notes__cards_to_start"):
        if needed and not prevalidated:
            to_start = int(round(needed - answers.filter(created_at__gt=until).count(), -1))
    return Gains(own.count(), confirmed, prevalidated, to_start if to_start > 0 else None)
