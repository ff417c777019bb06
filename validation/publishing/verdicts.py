"""The whole log of verdicts, with those since undone or replaced."""

import json
from collections.abc import Iterator, Sequence

from django.db.models import Exists, OuterRef
from django.db.models.fields.json import KT
from django.utils.translation import gettext_lazy as _

from acquisition.engine.formats.exports.tables import Table
from acquisition.models import Provenance
from projects.models import Project
from validation.publishing.formats import ROWS_AT_ONCE, Selection, Subject, register, spreadsheets
from validation.review.models import SetAside, Stance

_COLUMNS = {
    "id": "id",
    "time": "created_at",
    "person": "user__username",
    "kind": "kind",
    "item": "candidate__key",
    "rule": "rule",
    "verdict": "verdict",
    "answer": "answer",
    "comment": "comment",
    "reason": "reason",
    "milliseconds": "milliseconds",
    "is_ruling": "is_ruling",
    "replaces": "replaces_id",
    "stands": "stands",
    "set_aside": "set_aside",
}


class Verdicts(Subject):
    name = "verdicts"
    label = _("Verdicts")
    order = 1000
    is_public = False
    provenances = (Provenance.VALIDATED.value,)

    def counts(self, project: Project) -> dict[str, int]:
        return {Provenance.VALIDATED: project.verdicts.count()}


def _rows(selection: Selection) -> Iterator[Sequence[object]]:
    if not selection.provenances:
        return
    log = selection.project.verdicts.order_by("id").annotate(
        rule=KT("served__rule"),
        stands=Exists(Stance.objects.filter(verdict=OuterRef("pk"))),
        set_aside=Exists(SetAside.objects.filter(project=selection.project, user=OuterRef("user"))),
    )
    for row in log.values(*_COLUMNS.values()).iterator(ROWS_AT_ONCE):
        row["created_at"] = row["created_at"].isoformat(timespec="seconds")
        row["answer"] = json.dumps(row["answer"], ensure_ascii=False) if row["answer"] else None
        yield [row[name] for name in _COLUMNS.values()]


register(*spreadsheets(Verdicts(), lambda selection: Table(list(_COLUMNS), _rows(selection)), "verdicts-"))
