from collections import Counter
from dataclasses import dataclass, replace
from functools import cached_property

from django.db.models import Count

from acquisition.engine.review.contract import Estimate
from acquisition.models import Claim, Edition, State
from acquisition.runs.registry import KINDS
from projects.models import Project
from validation.review.registry import CARDS


@dataclass(frozen=True)
class KindSummary:
    name: str
    label: str
    summary: str
    edition: Edition
    counts: dict[str, int]

    @cached_property
    def precision(self) -> Estimate | None:
        return precision_of(self.edition, self.counts["prevalidated"])


def counts_of(project: Project, edition: Edition) -> dict[str, int]:
    """Of entries where the kind makes them, since two cards can lead to one entry and an edit can take one away."""
    if not CARDS[edition.kind].makes_entries:
        accepted = project.candidates.filter(kind=edition.kind, state=State.ACCEPTED)
        return {"accepted": accepted.count(), "prevalidated": edition.proposals.prevalidated().count()}
    counts = Counter(dict(project.lexemes.values_list("source").annotate(Count("id"))))
    return {
        "accepted": counts[Claim.Source.CARD] + counts[Claim.Source.EDIT],
        "prevalidated": counts[Claim.Source.RUN],
        "imported": counts[Claim.Source.IMPORT],
        "in_bulk": counts[Claim.Source.STEP],
    }


def precision_of(edition: Edition, size: int | None = None) -> Estimate | None:
    """Of the prevalidated that are left, or of some `size` of them.

    The audit measured the whole set. People may have taken out its best part or its worst, so the interval widens to
    hold in either case: all the faults, or all the right entries, may be among those that are left.
    """
    audit, project = edition.estimate, edition.project
    if audit is None or not CARDS[edition.kind].makes_entries:
        return audit
    left = project.lexemes.filter(source=Claim.Source.RUN).count() if size is None else size
    judged = project.candidates.filter(kind=edition.kind, changed_at__gt=edition.verdicts_until).exclude(
        state=State.OPEN
    )
    audited = edition.prevalidated - judged.filter(served__is_prevalidated=True).count()
    ratio = max(audited / max(left, 1), 1)
    return replace(audit, low=max(1 - (1 - audit.low) * ratio, 0), high=min(audit.high * ratio, 1))


def kind_summaries(project: Project) -> list[KindSummary]:
    """One for each kind that has cards."""
    editions = {each.kind: each for each in project.editions.filter(is_current=True).defer("rules", "notes")}
    return [
        KindSummary(
            name, str(KINDS[name].label), str(cards.summary), editions[name], counts_of(project, editions[name])
        )
        for name, cards in CARDS.items()
        if name in editions
    ]
