"""Put a file's entries into the lexicon so that nothing is doubled, and take them out so that nothing else is lost."""

from collections import defaultdict
from collections.abc import Sequence

from psycopg.types.json import Jsonb

from acquisition.engine.formats.imports import UNKNOWN_POS
from acquisition.engine.grammar import entry_key
from acquisition.engine.language import Language
from acquisition.engine.review.contract import Json
from acquisition.lexicon.entries import copy_entries, entry_fields
from acquisition.lexicon.imports.models import ImportShare, LexiconImport
from acquisition.lexicon.models import Entry, Provenance
from acquisition.stores.database import copy_rows, update_rows

BATCH = 2000
_SHARE_COLUMNS = {"source_id": "int8", "entry_id": "int8", "cells": "jsonb"}


class Merger:
    def __init__(self, source: LexiconImport, language: Language) -> None:
        self.source, self.language = source, language
        entries = source.project.entries
        self._imported: dict[tuple[str, str], int] = {}
        self._keys: dict[str, int] = {}
        rows = (
            entries.filter(provenance=Provenance.IMPORTED)
            .order_by("id")
            .values_list("id", "key", "lemma", "pos", "rule")
        )
        for pk, key, lemma, pos, rule in rows.iterator(20_000):
            self._keys[key] = pk
            if rule != source.name:
                self._imported.setdefault((lemma, pos), pk)
        self._validated: dict[tuple[str, str], set[str]] = defaultdict(set)
        for lemma, pos, forms in entries.filter(provenance=Provenance.VALIDATED).values_list("lemma", "pos", "forms"):
            self._validated[lemma, pos].update(forms)
            self._validated[lemma, UNKNOWN_POS].update(forms)
        self._sources = dict(source.project.imports.values_list("name", "id"))

    def is_new(self, entry: Json) -> bool:
        return self._held(entry) is None and not self._is_validated(entry)

    def write(self, batch: Sequence[Json]) -> tuple[int, int]:
        """How many entries were added, and how many gained cells."""
        new = [(entry, self.source.name, None) for entry in batch if self.is_new(entry)]
        copy_entries(self.source.project, self.language, Provenance.IMPORTED, new)
        held: dict[int, list[list[str]]] = defaultdict(list)
        for entry in batch:
            if (pk := self._held(entry)) is not None:
                held[pk] += entry["cells"]
        return len(new), self._extend(held) if held else 0

    def _held(self, entry: Json) -> int | None:
        """The imported entry that this one is, if any. An entry with no class is any of its lemma's."""
        found = self._keys.get(entry_key(entry))
        return self._imported.get((entry["lemma"], entry["pos"])) if found is None and not entry["class"] else found

    def _is_validated(self, entry: Json) -> bool:
        forms = self._validated.get((entry["lemma"], entry["pos"]))
        return forms is not None and all(self.language.fold(form) in forms for form, _ in entry["cells"])

    def _extend(self, held: dict[int, list[list[str]]]) -> int:
        shared = set(ImportShare.objects.filter(entry_id__in=held).values_list("source_id", "entry_id"))
        shares, changed = [], []
        for entry in Entry.objects.filter(pk__in=held).exclude(rule=self.source.name).select_for_update():
            if (self.source.pk, entry.pk) in shared:
                continue
            first = self._sources.get(entry.rule)
            if first is not None and (first, entry.pk) not in shared:
                shares.append((first, entry.pk, Jsonb(entry.cells)))
            shares.append((self.source.pk, entry.pk, Jsonb(held[entry.pk])))
            cells = [list(cell) for cell in dict.fromkeys(map(tuple, entry.cells + held[entry.pk]))]
            if len(cells) > len(entry.cells):
                entry.cells = cells
                changed.append(entry)
        copy_rows(ImportShare._meta.db_table, _SHARE_COLUMNS, shares)
        _save(changed, self.language)
        return len(changed)


def withdraw(source: LexiconImport, language: Language) -> None:
    """An entry that another file holds too stays, less the cells that only this file gave."""
    shared = list(source.shares.values_list("entry_id", flat=True))
    for start in range(0, len(shared), BATCH):
        _withdraw_shared(source, shared[start : start + BATCH], language)
    source.project.entries.filter(provenance=Provenance.IMPORTED, rule=source.name).delete()


def _withdraw_shared(source: LexiconImport, ids: list[int], language: Language) -> None:
    files: dict[int, dict[str, set[tuple[str, ...]]]] = defaultdict(dict)
    shares = ImportShare.objects.filter(entry_id__in=ids).order_by("source_id")
    for pk, name, cells in shares.values_list("entry_id", "source__name", "cells"):
        files[pk][name] = set(map(tuple, cells))
    changed = []
    for entry in Entry.objects.filter(pk__in=ids).select_for_update():
        own, others = files[entry.pk].pop(source.name), files[entry.pk]
        only_own = own.difference(*others.values())
        kept = [cell for cell in entry.cells if tuple(cell) not in only_own]
        if others and kept and (entry.rule == source.name or kept != entry.cells):
            entry.cells, entry.rule = kept, next(iter(others)) if entry.rule == source.name else entry.rule
            changed.append(entry)
    _save(changed, language)


def _save(entries: Sequence[Entry], language: Language) -> None:
    rows = (
        (each.pk, Jsonb(each.cells), entry_fields(each.as_json(), language)["forms"], each.rule) for each in entries
    )
    if entries:
        update_rows(Entry._meta.db_table, {"cells": "jsonb", "forms": "text[]", "rule": "text"}, rows)
