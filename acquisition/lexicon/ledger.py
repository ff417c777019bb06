"""Add and withdraw claims, and keep the entries equal to what `resolving` makes of them."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from typing import Any, TypeVar
from zlib import crc32

from django.db import transaction
from django.db.models import Model, QuerySet

from acquisition.engine.grammar import entry_key
from acquisition.engine.language import Language
from acquisition.engine.review.contract import Json, Progress
from acquisition.lexicon.models import Claim, Entry, Lexeme
from acquisition.lexicon.resolving import PROVENANCES, Reading, likeness, resolve
from acquisition.packs.versions import language_of
from acquisition.stores.database import Lock, copy_models, lock, lock_each
from projects.models import Project
from projects.sql import objects, query

BATCH = 2000
# Lemmas share this many locks, so that two verdicts seldom wait for each other and a batch can take them all.
STRIPES = 32

Row = TypeVar("Row", Claim, Lexeme)


def claim_of(entry: Json, source: Claim.Source, **fields: Any) -> Claim:
    named = {name: entry.get(name) or "" for name in ("lemma", "pos", "label", "features")}
    cells = [list(cell) for cell in entry["cells"]]
    return Claim(source=source.value, class_name=entry.get("class") or "", cells=cells, **named, **fields)


def hold(project: Project, lemmas: Iterable[str]) -> None:
    """Nobody else changes these lemmas until the transaction ends. Take all that it will need at once."""
    lock_each(Lock.LEMMAS, project.pk, {crc32(lemma.encode()) % STRIPES for lemma in lemmas})


def claims_on(project: Project, lemmas: Collection[str]) -> dict[str, list[Claim]]:
    claims: dict[str, list[Claim]] = {lemma: [] for lemma in lemmas}
    for claim in _on(Claim, project, lemmas):
        claims[claim.lemma].append(claim)
    return claims


def claims_behind(entry: Entry) -> list[Claim]:
    """Strongest first."""
    readings = resolve(_on(Claim, entry.project, [entry.lemma]))
    return (
        max(readings, key=lambda each: (each.top.pos == entry.pos, likeness(each.top, entry))).claims
        if readings
        else []
    )


def apply(
    project: Project,
    add: Sequence[Claim] = (),
    withdraw: Iterable[Claim] = (),
    *,
    also: Iterable[str] = (),
    is_one_word: bool = False,
    are_new: bool = False,
) -> list[Entry]:
    """Change the claims, inside a transaction, and resolve their lemmas and those in `also`. Gives what was written.

    With `is_one_word`, an entry that goes hands its id to one that comes: the change is a correction.
    With `are_new`, the lemmas were never in the lexicon, so nobody is held up: the caller resolves again those that
    others have claimed by the time it commits.
    """
    gone = {claim.pk: claim.lemma for claim in withdraw}
    lemmas = list(dict.fromkeys([*(claim.lemma for claim in add), *gone.values(), *also]))
    if not lemmas:
        return []
    if not are_new:
        hold(project, lemmas)
    if gone:
        query("DELETE FROM acquisition_claim WHERE id = ANY(%s::bigint[])", [list(gone)])
    claims = {lemma: [] for lemma in lemmas} if are_new else claims_on(project, lemmas)
    for claim in add:
        claim.project_id = project.pk
        claims[claim.lemma].append(claim)
    copy_models(add)
    language = language_of(project)
    entries = [_entry(project, reading, language) for each in claims.values() for reading in resolve(each)]
    return _write(project, entries, [] if are_new else _on(Lexeme, project, lemmas), is_one_word)


def withdraw_all(project: Project, claims: QuerySet[Claim], progress: Progress = lambda share: None) -> None:
    """In batches, so that review goes on."""
    total, done = claims.count(), 0
    while batch := list(claims.only("lemma", "project", "file")[:BATCH]):
        progress(done / max(total, 1))
        done += len(batch)
        with transaction.atomic():
            lock(Lock.PACK, project.pk, shared=True)
            apply(project, withdraw=batch)


def refresh(project: Project, progress: Progress = lambda share: None) -> int:
    """Resolve every lemma again, as after a change of the alphabet. Gives the number of entries that were written."""
    lemmas, written = sorted(project.claims.values_list("lemma").union(project.entries.values_list("lemma"))), 0
    for start in range(0, len(lemmas), BATCH):
        progress(start / len(lemmas))
        with transaction.atomic():
            # A new alphabet must not come into force between the making of these sort keys and their commit.
            lock(Lock.PACK, project.pk, shared=True)
            written += len(apply(project, also=(lemma for (lemma,) in lemmas[start : start + BATCH])))
    return written


def _on(model: type[Row], project: Project, lemmas: Collection[str]) -> list[Row]:
    # OFFSET 0 keeps the planner to index look-ups, even before it has statistics for a new import.
    statement = f"""SELECT found.* FROM unnest(%s::text[]) wanted (lemma), LATERAL (
        SELECT * FROM {model._meta.db_table} WHERE project_id = %s AND lemma = wanted.lemma OFFSET 0) found"""
    return objects(model, statement, [list(lemmas), project.pk])


def _entry(project: Project, reading: Reading, language: Language) -> Entry:
    top, table = reading.top, reading.as_json()
    return Entry(
        project_id=project.pk,
        provenance=PROVENANCES[top.source].value,
        key=entry_key(table),
        forms=sorted({language.fold(form) for form in {top.lemma, *(form for form, _ in table["cells"])}}),
        sort_key=language.sort_key(top.lemma),
        **{name: table[name] for name in ("lemma", "pos", "label", "features", "cells")},
        **{name: getattr(top, name) for name in ("class_name", "rule", "candidate_id")},
    )


def _write(project: Project, entries: list[Entry], lexemes: list[Lexeme], is_one_word: bool) -> list[Entry]:
    ids = [each.pk for each in lexemes]
    rows = objects(Entry, "SELECT * FROM acquisition_entry WHERE id = ANY(%s::bigint[])", [ids]) if ids else []
    stored = {row.pk: row for row in rows}
    _identify(entries, rows, [each for each in lexemes if each.pk not in stored], is_one_word)
    changed = [each for each in entries if each.pk not in stored or _values(each) != _values(stored[each.pk])]
    if stale := stored.keys() - ({each.pk for each in entries} - {each.pk for each in changed}):
        query("DELETE FROM acquisition_entry WHERE id = ANY(%s::bigint[])", [list(stale)])
    _save_lexemes(project, changed, {each.pk: each for each in lexemes})
    copy_models(changed)
    return changed


def _identify(entries: list[Entry], stored: list[Entry], dormant: list[Lexeme], is_one_word: bool) -> None:
    """Give each entry the id of the one that it was, or else one that its word once had."""
    by_lemma = defaultdict(list)
    for row in stored:
        by_lemma[row.lemma].append(row)
    pairs = [(entry, row) for entry in entries for row in by_lemma[entry.lemma] if row.pos == entry.pos]
    if len(pairs) > min(len({id(entry) for entry, _ in pairs}), len({row.pk for _, row in pairs})):
        pairs.sort(key=lambda pair: (likeness(*pair), pair[0].provenance == pair[1].provenance, -pair[1].pk))
    offers = [(entry, row.pk) for entry, row in reversed(pairs)]
    if is_one_word:
        offers += [(entry, row.pk) for entry in entries for row in stored]
    former = defaultdict(list)
    for lexeme in sorted(dormant, key=lambda each: each.pk):
        former[lexeme.lemma, lexeme.pos].append(lexeme)
    known = [(entry, lexeme) for entry in entries for lexeme in former[entry.lemma, entry.pos]]
    known.sort(key=lambda pair: pair[0].features != pair[1].features)
    taken: set[int] = set()
    for entry, pk in (*offers, *((entry, lexeme.pk) for entry, lexeme in known)):
        if entry.pk is None and pk not in taken:
            entry.pk = pk
            taken.add(pk)


def _save_lexemes(project: Project, entries: list[Entry], lexemes: dict[int, Lexeme]) -> None:
    new = [each for each in entries if each.pk is None]
    moved = [each for each in entries if each.pk and _word(each) != _word(lexemes[each.pk])]
    words = "unnest(%s::text[], %s::text[], %s::text[]"
    if new:
        insert = f"INSERT INTO acquisition_lexeme (project_id, lemma, pos, features) SELECT %s, * FROM {words})"
        ids = query(f"{insert} RETURNING id", [project.pk, *map(list, zip(*map(_word, new), strict=True))])
        for entry, (pk,) in zip(new, sorted(ids), strict=True):
            entry.pk = pk
    if moved:
        query(
            f"""UPDATE acquisition_lexeme old SET lemma = new.lemma, pos = new.pos, features = new.features
                FROM {words}, %s::bigint[]) new (lemma, pos, features, id) WHERE old.id = new.id""",
            [*map(list, zip(*map(_word, moved), strict=True)), [each.pk for each in moved]],
        )


def _word(row: Entry | Lexeme) -> tuple[str, str, str]:
    return row.lemma, row.pos, row.features


def _values(row: Model) -> list[object]:
    return [getattr(row, field.attname) for field in row._meta.concrete_fields]
