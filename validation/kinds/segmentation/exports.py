"""Words cut into morphs."""

from typing import Any

from django.db.models import Case, Count, QuerySet, Value, When
from django.db.models.fields.json import KT
from django.utils.translation import gettext_lazy as _

from acquisition.engine.formats.exports.tables import Table
from acquisition.kinds.segmentation.models import SegmentedWord
from acquisition.models import Proposal, Provenance
from projects.models import Project
from validation.publishing.formats import (
    PROVENANCES,
    ROWS_AT_ONCE,
    UNREVIEWED,
    Selection,
    Subject,
    register,
    spreadsheets,
)


class Segmentations(Subject):
    name = "segmentations"
    label = _("Segmentations")
    order = 40
    kind = "segmentation"
    provenances = tuple(name for name in PROVENANCES if name != Provenance.PACK)

    def counts(self, project: Project) -> dict[str, int]:
        return dict(_words(project).values_list("provenance").annotate(Count("id")))


def _words(project: Project) -> QuerySet[Any]:
    prevalidated = Proposal.objects.current(project, "segmentation").prevalidated().values(word=KT("card__word"))
    return SegmentedWord.objects.current(project).annotate(
        provenance=Case(
            When(source=SegmentedWord.Source.VALIDATED, then=Value(Provenance.VALIDATED.value)),
            When(source=SegmentedWord.Source.DICTIONARY, then=Value(Provenance.IMPORTED.value)),
            When(word__in=prevalidated, then=Value(Provenance.PREVALIDATED.value)),
            default=Value(UNREVIEWED),
        )
    )


def _table(selection: Selection) -> Table:
    words = _words(selection.project).filter(provenance__in=selection.provenances).order_by("word")
    rows = (
        (word, notation.strip("/"), provenance, None if confidence is None else round(confidence, 4))
        for word, notation, provenance, confidence in words.values_list(
            "word", "notation", "provenance", "confidence"
        ).iterator(ROWS_AT_ONCE)
    )
    return Table(("word", "morphs", "provenance", "confidence"), rows)


register(*spreadsheets(Segmentations(), _table, "segmentations-"))
