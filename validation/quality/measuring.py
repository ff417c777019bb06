"""Measure a project when a run ends, in the worker."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass
from typing import Any

from django.db.models import Count, Exists, OuterRef, Q, Sum
from django.db.models.functions import Coalesce, Least

from acquisition.engine.review.contract import Json
from acquisition.engine.review.evidence import audit_weight
from acquisition.engine.review.intervals import estimate
from acquisition.lexicon.coverage.measuring import coverage_of
from acquisition.models import Edition, Run, State
from acquisition.runs.candidates import SETTLED
from projects.models import Project
from validation.quality.models import RunFigures
from validation.quality.overview import counts_of, precision_of
from validation.quality.summary import LONGEST_CARD_MILLISECONDS
from validation.review.models import Reason, Verdict
from validation.review.outcomes import STATES
from validation.review.registry import CARDS

RANK_BANDS = (0, 1000, 2000, 5000, 10_000, 20_000, 50_000, 200_000)


@dataclass(frozen=True)
class Outcome:
    is_right: bool
    weight: float
    """0 unless it was an audit card."""
    place: int
    methods: Sequence[str]
    corpora: Sequence[int]


def store_figures(run: Run, **_: Any) -> None:
    project = run.project
    editions = {edition.kind: edition for edition in project.editions.filter(is_current=True).defer("rules")}
    names = dict(project.corpora.values_list("id", "name"))
    provenances = dict(project.entries.values_list("provenance").annotate(Count("id")))
    totals = {"kinds": _totals(project, editions), "coverage": coverage_of(project), "entries": provenances}
    tables = {
        kind: {
            "sources": _by_source(outcomes := _outcomes(project, kind), edition, names),
            "bands": _by_band(outcomes),
            "overlap": [
                {"corpora": [names.get(pk, "?") for pk in ids], "count": count}
                for ids, count in edition.notes.get("overlap", ())
            ],
            "confirmed": _confirmed(project, kind),
        }
        for kind, edition in editions.items()
    }
    RunFigures.objects.update_or_create(run=run, defaults={"project": project, "totals": totals, "tables": tables})


def _totals(project: Project, editions: dict[str, Edition]) -> Json:
    answers = project.verdicts.filter(verdict__in=STATES, stance__isnull=False, step_id=None)
    spent = Sum(Least(Coalesce("milliseconds", 0), LONGEST_CARD_MILLISECONDS))
    decisions = dict(answers.values_list("kind").annotate(Count("id")))
    milliseconds = dict(project.verdicts.values_list("kind").annotate(spent=spent))
    return {
        kind: {
            "decisions": decisions.get(kind, 0),
            "minutes": milliseconds.get(kind, 0) / 60_000,
            **counts_of(project, edition),
            "accepted_precision": edition.notes.get("accepted_precision"),
            "precision": asdict(precision) if (precision := precision_of(edition)) else None,
            "open": edition.total,
        }
        for kind, edition in editions.items()
    }


def _outcomes(project: Project, kind: str) -> list[Outcome]:
    settled = project.candidates.filter(kind=kind, state__in=SETTLED)
    as_proposed = Q(state=State.ACCEPTED) & (Q(answer__isnull=True) if CARDS[kind].answers_correct else Q())
    rows = settled.annotate(is_right=as_proposed).values_list(
        "is_right", "served__draw", "served__methods", "served__corpora"
    )
    return [
        Outcome(is_right, audit_weight(draw or {}), (draw or {}).get("place", -1), methods or (), corpora or ())
        for is_right, draw, methods, corpora in rows
    ]


def _measure(outcomes: Sequence[Outcome]) -> Json:
    audited = estimate((each.weight, each.is_right) for each in outcomes if each.weight)
    right = sum(each.is_right for each in outcomes)
    return {"judged": len(outcomes), "right": right, "precision": asdict(audited) if audited else None}


def _by_source(outcomes: Iterable[Outcome], edition: Edition, names: dict[int, str]) -> list[Json]:
    proposed = {(corpus, method): count for corpus, method, count in edition.notes.get("proposed", ())}
    groups: dict[tuple[int, str], list[Outcome]] = {source: [] for source in proposed}
    for outcome in outcomes:
        for source in ((corpus, method) for corpus in outcome.corpora for method in outcome.methods):
            groups.setdefault(source, []).append(outcome)
    return [
        {"corpus": names[corpus], "method": method, "proposed": proposed.get((corpus, method)), **_measure(group)}
        for (corpus, method), group in sorted(groups.items())
        if corpus in names
    ]


def _by_band(outcomes: Iterable[Outcome]) -> list[Json]:
    groups = defaultdict(list)
    for outcome in outcomes:
        if outcome.place >= 0:
            groups[sum(outcome.place >= start for start in RANK_BANDS) - 1].append(outcome)
    ends = (*RANK_BANDS[1:], None)
    return [{"first": RANK_BANDS[band] + 1, "last": ends[band], **_measure(groups[band])} for band in sorted(groups)]


def _confirmed(project: Project, kind: str) -> Json | None:
    """How often an accept held when overlap, which is a random sample, had a second person look at it."""
    standing = project.verdicts.filter(kind=kind, stance__isnull=False, verdict__in=STATES)
    standing = standing.exclude(user__in=project.set_aside.values("user")).exclude(
        reason__in=(Reason.CHECK, Reason.AGAIN)
    )
    twice = standing.filter(Exists(standing.filter(candidate=OuterRef("candidate"), reason=Reason.OVERLAP)))
    by_candidate = defaultdict(list)
    for verdict in twice.only("candidate_id", "project_id", "verdict", "signature", "is_ruling").order_by("id"):
        by_candidate[verdict.candidate_id].append(verdict)
    held: Counter[bool] = Counter()
    for first, *later in by_candidate.values():
        rulings = [verdict for verdict in later if verdict.is_ruling]
        if first.verdict == Verdict.Value.ACCEPT and later:
            held[(rulings or later)[-1].signature == first.signature] += 1
    measured = estimate((1, is_right) for is_right in held.elements())
    return asdict(measured) if measured else None
