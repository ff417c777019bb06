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
    accepted: int
    prevalidated: int
    judged: int


def entry_counts(project: Project) -> dict[str, int]:
    """Two cards can lead to one entry, and an edit can take one away."""
    counts = dict(project.entries.values_list("provenance").annotate(Count("id")))
    return {"accepted": counts.get(Provenance.VALIDATED, 0), "prevalidated": counts.get(Provenance.PREVALIDATED, 0)}


def kind_summaries(project: Project) -> list[KindSummary]:
    """One for each kind that has cards."""
    editions = {each.kind: each for each in project.editions.filter(is_current=True).defer("rules", "notes")}
    judged = project.candidates.exclude(state=State.OPEN).values_list("kind", "state").annotate(Count("id"))
    counts = {(kind, state): count for kind, state, count in judged}
    return [
        KindSummary(
            name=name,
            label=str(KINDS[name].label),
            summary=str(cards.summary),
            edition=editions[name],
            judged=sum(count for (kind, _), count in counts.items() if kind == name),
            **entry_counts(project)
            if cards.makes_entries
            else {"accepted": counts.get((name, State.ACCEPTED), 0), "prevalidated": editions[name].prevalidated},
        )
        for name, cards in CARDS.items()
        if name in editions
    ]
