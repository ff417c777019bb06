"""Turn readings into entries, each under its lasting id. Only `ledger` calls this, and nothing else writes entries."""

import json
from collections import defaultdict
from contextlib import suppress
from hashlib import blake2b
from typing import Any
from uuid import UUID

from django.db.models import Model
from django.utils import timezone

from acquisition.engine.details import fitting
from acquisition.engine.grammar import entry_key
from acquisition.engine.language import Language
from acquisition.engine.tags import table_digest
from acquisition.lexicon.models import Entry, Lexeme
from acquisition.lexicon.resolving import PROVENANCES, Reading, likeness
from acquisition.packs.versions import language_of
from acquisition.stores.database import copy_models, new_ids
from projects.models import Project
from projects.sql import objects, query


def write(project: Project, readings: list[Reading], lexemes: list[Lexeme], is_one_word: bool) -> list[Entry]:
    """`readings` and `lexemes` are all those of some lemmas. Gives the entries that are new or changed."""
    language, known = language_of(project), {each.pk: each for each in lexemes}
    listed = [each.pk for each in lexemes if each.source]
    rows = objects(Entry, "SELECT * FROM acquisition_entry WHERE id = ANY(%s::bigint[])", [listed]) if listed else []
    stored = {row.pk: row for row in rows}
    entries = [_entry(project, reading, language) for reading in readings]
    _identify(entries, rows, [each for each in lexemes if each.pk not in stored], is_one_word)
    unknown = [entry for entry in entries if entry.pk is None]
    for entry, pk in zip(unknown, new_ids(Lexeme, len(unknown)), strict=True):
        entry.pk = pk

    touched = []
    for entry, reading in zip(entries, readings, strict=True):
        lexeme = known.get(entry.pk) or Lexeme(pk=entry.pk, project_id=project.pk)
        _describe(entry, lexeme)
        touched += _update(lexeme, **_listing(entry, reading, language))
    gone = stored.keys() - {entry.pk for entry in entries}
    for pk in gone:
        touched += _update(known[pk], source="", digest="")
    changed = [each for each in entries if each.pk not in stored or _values(each) != _values(stored[each.pk])]
    stale_entries = [*gone, *(each.pk for each in changed if each.pk in stored)]
    stale_lexemes = [each.pk for each in touched if each.pk in known]
    if stale_entries or stale_lexemes:
        query(
            """WITH entries AS (DELETE FROM acquisition_entry WHERE id = ANY(%s::bigint[]))
               DELETE FROM acquisition_lexeme WHERE id = ANY(%s::bigint[])""",
            [stale_entries, stale_lexemes],
        )
    copy_models(touched)
    copy_models(changed)
    return changed


def _entry(project: Project, reading: Reading, language: Language) -> Entry:
    top, table = reading.top, reading.as_json()
    return Entry(
        project_id=project.pk,
        provenance=PROVENANCES[top.source].value,
        key=entry_key(table),
        forms=sorted({language.fold(form) for form in {top.lemma, *(form for form, _ in table["cells"])}}),
        sort_key=language.sort_key(top.lemma),
        details=reading.details(),
        guid=UUID(int=0),  # `_describe` sets it, once the entry has its lexeme
        **{name: table[name] for name in ("lemma", "pos", "label", "features", "cells")},
        **{name: getattr(top, name) for name in ("class_name", "rule", "candidate_id")},
    )


def _describe(entry: Entry, lexeme: Lexeme) -> None:
    """Another program knows the word by the guid that its file gave."""
    entry.guid = lexeme.guid
    if details := entry.details | lexeme.details:
        entry.details = fitting(details, entry.lemma, entry.cells)
        with suppress(KeyError, ValueError):
            entry.guid = UUID(details["guid"])


def _listing(entry: Entry, reading: Reading, language: Language) -> dict[str, Any]:
    content = table_digest(entry.as_json()) + (json.dumps(entry.details, sort_keys=True) if entry.details else "")
    return {
        **{name: getattr(entry, name) for name in ("lemma", "pos", "class_name", "candidate_id", "sort_key")},
        "features": sorted(filter(None, entry.features.split(";"))),
        "source": reading.top.source,
        "merged_into": None,
        "word": language.fold(entry.lemma),
        "end_key": entry.sort_key.partition(" ")[0][::-1],
        "digest": blake2b(content.encode(), digest_size=8).hexdigest(),
    }


def _update(lexeme: Lexeme, **values: Any) -> list[Lexeme]:
    """The lexeme, if this changes it."""
    changed = {name for name, value in values.items() if getattr(lexeme, name) != value}
    vars(lexeme).update(values)
    if changed & {"digest", "source"}:
        lexeme.changed_at, lexeme.doubt, lexeme.suspicion = timezone.now(), 0, None
    return [lexeme] if changed else []


def _identify(entries: list[Entry], stored: list[Entry], dormant: list[Lexeme], is_one_word: bool) -> None:
    """Give each entry the id of the one that it was, or else one that its word once had."""
    by_lemma = defaultdict(list)
    for row in stored:
        by_lemma[row.lemma].append(row)
    pairs = [(entry, row) for entry in entries for row in by_lemma[entry.lemma] if row.pos == entry.pos]
    if len(pairs) > min(len({id(entry) for entry, _ in pairs}), len({row.pk for _, row in pairs})):
        pairs.sort(key=lambda pair: _claim_to_id(*pair))
    offers = [(entry, row.pk) for entry, row in reversed(pairs)]
    if is_one_word:
        offers += [(entry, row.pk) for entry in entries for row in stored]
    former = defaultdict(list)
    for lexeme in sorted(dormant, key=lambda each: each.pk):
        former[lexeme.lemma, lexeme.pos].append(lexeme)
    known = [(entry, lexeme) for entry in entries for lexeme in former[entry.lemma, entry.pos]]
    known.sort(key=lambda pair: set(pair[0].features.split(";")) - {""} != set(pair[1].features))
    taken: set[int] = set()
    for entry, pk in (*offers, *((entry, lexeme.pk) for entry, lexeme in known)):
        if entry.pk is None and pk not in taken:
            entry.pk = pk
            taken.add(pk)


def _claim_to_id(entry: Entry, row: Entry) -> tuple[object, ...]:
    return entry.details.get("guid") == str(row.guid), likeness(entry, row), entry.provenance == row.provenance, -row.pk


def _values(row: Model) -> list[object]:
    return [getattr(row, field.attname) for field in row._meta.concrete_fields]
