"""Add and withdraw claims, and keep the entries equal to what `resolving` makes of them."""

from collections.abc import Collection, Iterable, Sequence
from typing import Any, TypeVar
from zlib import crc32

from django.db import transaction
from django.db.models import QuerySet

from acquisition.engine.review.contract import Json, Progress
from acquisition.lexicon.models import Claim, Entry, Lexeme
from acquisition.lexicon.resolving import likeness, resolve
from acquisition.lexicon.writing import write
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
    named |= {"class_name": entry.get("class") or "", "details": entry.get("details") or {}}
    return Claim(source=source.value, cells=cells, **named, **fields)


def hold(project: Project, lemmas: Iterable[str]) -> None:
    """Nobody else changes these lemmas until the transaction ends. Take all that it will need at once."""
    lock_each(Lock.LEMMAS, project.pk, {crc32(lemma.encode()) % STRIPES for lemma in lemmas})


def hold_all(project: Project) -> None:
    lock_each(Lock.LEMMAS, project.pk, range(STRIPES))


def claims_on(project: Project, lemmas: Collection[str]) -> dict[str, list[Claim]]:
    claims: dict[str, list[Claim]] = {lemma: [] for lemma in lemmas}
    for claim in _on(Claim, project, lemmas):
        claims[claim.lemma].append(claim)
    return claims


def claims_behind(entry: Entry, claims: list[Claim] | None = None) -> list[Claim]:
    """Strongest first. Give the `claims` on its lemma if they are at hand."""
    readings = resolve(_on(Claim, entry.project, [entry.lemma]) if claims is None else claims)
    own = (each for each in readings if (each.top.pos, each.top.candidate_id) == (entry.pos, entry.candidate_id))
    return max((each.claims for each in own), key=lambda claims: likeness(claims[0], entry), default=[])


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
    readings = [reading for each in claims.values() for reading in resolve(each)]
    return write(project, readings, [] if are_new else _on(Lexeme, project, lemmas), is_one_word)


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
    # The inner SELECT hides the length of the list, for which it would otherwise plan each call anew.
    statement = f"""SELECT found.* FROM unnest((SELECT %s::text[])) wanted (lemma), LATERAL (
        SELECT * FROM {model._meta.db_table} WHERE project_id = %s AND lemma = wanted.lemma OFFSET 0) found"""
    return objects(model, statement, [list(lemmas), project.pk])
