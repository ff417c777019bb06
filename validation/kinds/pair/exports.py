"""Pairs of related words: the accepted, then the prevalidated."""

from collections.abc import Iterator, Sequence

from django.db.models import QuerySet
from django.utils.translation import gettext_lazy as _

from acquisition.engine.formats.exports.tables import Table, write_tsv
from acquisition.engine.review.contract import Json
from acquisition.models import Candidate, Proposal, Provenance, State
from projects.models import Project
from validation.publishing.formats import ROWS_AT_ONCE, TSV, Format, Selection, Subject, register, spreadsheets

HEADER = ("word1", "word2", "score", "llr", "count", "rule", "status", "relation")


class Pairs(Subject):
    name = "pairs"
    label = _("Word pairs")
    order = 20
    kind = "pair"
    provenances = (Provenance.VALIDATED.value, Provenance.PREVALIDATED.value)

    def counts(self, project: Project) -> dict[str, int]:
        return {
            Provenance.VALIDATED: _accepted(project).count(),
            Provenance.PREVALIDATED: _prevalidated(project).count(),
        }


def _accepted(project: Project) -> QuerySet[Candidate]:
    return project.candidates.filter(kind="pair", state=State.ACCEPTED)


def _prevalidated(project: Project) -> QuerySet[Proposal]:
    return Proposal.objects.current(project, "pair").prevalidated()


def _rows(selection: Selection) -> Iterator[Sequence[object]]:
    if Provenance.VALIDATED in selection.provenances:
        accepted = _accepted(selection.project).order_by("key").values_list("card", "answer", "served")
        for card, answer, served in accepted.iterator(ROWS_AT_ONCE):
            score, rule = map((served or {}).get, ("score", "rule"))
            yield _row((card or {}) | (answer or {}), score, rule, Provenance.VALIDATED)
    if Provenance.PREVALIDATED in selection.provenances:
        proposed = _prevalidated(selection.project).order_by("candidate__key").values_list("card", "score", "rule")
        for card, score, rule in proposed.iterator(ROWS_AT_ONCE):
            yield _row(card, score, rule, Provenance.PREVALIDATED)


def _row(card: Json, score: float | None, rule: str | None, status: Provenance) -> Sequence[object]:
    score, llr = (None if number is None else round(number, 4) for number in (score, card.get("llr")))
    return card["word1"], card["word2"], score, llr, card.get("count"), rule, status.value, card.get("relation")


def _table(selection: Selection) -> Table:
    return Table(HEADER, _rows(selection))


PAIRS = Pairs()
register(
    Format(
        "pairs",
        "TSV",
        _("Both words, their ending rule and their relation."),
        PAIRS,
        write=lambda selection: write_tsv(_table(selection)),
        suffix="tsv",
        media_type=TSV,
    ),
    *spreadsheets(PAIRS, _table, "pairs-"),
)
