"""Keep the lexicon in step with verdicts and runs."""

from collections.abc import Iterable, Sequence

from django.db.models import Exists, OuterRef, Q, QuerySet
from psycopg.types.json import Jsonb

from acquisition.engine.grammar import entry_key
from acquisition.engine.language import Language
from acquisition.engine.review.contract import Json
from acquisition.lexicon.models import Entry, Provenance
from acquisition.stores.database import copy_rows
from projects.models import Project

_COLUMNS = {
    "project_id": "int8",
    "provenance": "varchar",
    "key": "text",
    "lemma": "text",
    "pos": "text",
    "class_name": "text",
    "label": "text",
    "cells": "jsonb",
    "forms": "text[]",
    "sort_key": "text",
    "rule": "text",
    "candidate_id": "int8",
}


def lexicon_of(project: Project) -> QuerySet[Entry]:
    """Each entry once. Two cards can lead to one entry, and a person's word overrides a run's or a file's."""
    same = Entry.objects.filter(project=project, key=OuterRef("key"))
    validated = same.filter(provenance=Provenance.VALIDATED)
    return project.entries.filter(
        ~Exists(validated.filter(~Q(provenance=OuterRef("provenance")) | Q(pk__lt=OuterRef("pk"))))
    )


def entry_fields(entry: Json, language: Language) -> Json:
    forms = {language.fold(form) for form in {entry["lemma"], *(form for form, _ in entry["cells"])}}
    return {
        "key": entry_key(entry),
        "lemma": entry["lemma"],
        "pos": entry["pos"],
        "class_name": entry["class"],
        "label": entry.get("label", ""),
        "cells": entry["cells"],
        "forms": sorted(forms),
        "sort_key": language.sort_key(entry["lemma"]),
    }


def copy_entries(
    project: Project, language: Language, provenance: Provenance, rows: Iterable[tuple[Json, str, int | None]]
) -> None:
    """Write many (entry, rule, candidate id) at once."""

    def as_row(entry: Json, rule: str, candidate_id: int | None) -> Sequence[object]:
        fields = entry_fields(entry, language) | {"cells": Jsonb(entry["cells"])}
        return project.pk, provenance.value, *fields.values(), rule, candidate_id

    copy_rows(Entry._meta.db_table, _COLUMNS, (as_row(*row) for row in rows))
