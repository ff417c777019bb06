from dataclasses import dataclass

from django.db.models import Count

from acquisition.models import Edition, State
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
    judged: int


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
            accepted=counts.get((name, State.ACCEPTED), 0),
            judged=sum(count for (kind, _), count in counts.items() if kind == name),
        )
        for name, cards in CARDS.items()
        if name in editions
    ]
