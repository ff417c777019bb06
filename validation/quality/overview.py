from dataclasses import dataclass

from django.db.models import Count

from acquisition.models import Edition, Provenance, State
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


def counts_of(project: Project, edition: Edition) -> dict[str, int]:
    """Of entries where the kind makes them, since two cards can lead to one entry and an edit can take one away."""
    if not CARDS[edition.kind].makes_entries:
        accepted = project.candidates.filter(kind=edition.kind, state=State.ACCEPTED)
        return {"accepted": accepted.count(), "prevalidated": edition.proposals.prevalidated().count()}
    counts = dict(project.entries.values_list("provenance").annotate(Count("id")))
    names = {"accepted": Provenance.VALIDATED, "prevalidated": Provenance.PREVALIDATED, "imported": Provenance.IMPORTED}
    return {name: counts.get(provenance, 0) for name, provenance in names.items()}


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
