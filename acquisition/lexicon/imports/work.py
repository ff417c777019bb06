"""Do the work that an import's status calls for.

Whoever works holds a lock of the database session, which ends with a worker that dies. So a message may come twice,
and `recover` needs no heartbeat: it sends again whatever is unfinished.
"""

import logging
from collections import Counter
from datetime import timedelta
from functools import partial
from itertools import islice

from celery import current_app
from django.db import transaction
from django.db.models import F, Q, QuerySet
from django.db.models.functions import Now
from django.utils.translation import gettext_lazy, gettext_noop

from acquisition.engine.errors import InputError
from acquisition.engine.formats.imports import Lexicon, open_lexicon
from acquisition.engine.language import Language
from acquisition.engine.review.contract import Json
from acquisition.lexicon.imports.merging import Merger, withdraw
from acquisition.lexicon.imports.models import LexiconImport
from acquisition.packs.versions import language_of
from acquisition.signals import inputs_changed
from acquisition.stores import storage
from acquisition.stores.database import Lock, lock, session_lock
from projects.services import log, register_action

register_action("import.done", gettext_lazy("Imported the lexicon “%(name)s”. New entries: %(added)s"))

logger = logging.getLogger(__name__)
Status = LexiconImport.Status
BATCH = 2000
MAX_ATTEMPTS = 3
RESEND_AFTER = timedelta(seconds=10)
FIRST_ENTRIES, FIRST_CELLS = 10, 8
WORKER_LOST = gettext_noop("The worker stopped three times over this file. It may have run out of memory.")
NO_ENTRIES = gettext_noop("No entry could be read from this file. Is its format right?")


def work_on(import_id: int, *, wait: bool = False) -> bool:
    """False if another of the project's imports is being worked on: they merge into the same entries."""
    row = LexiconImport.objects.filter(pk=import_id, status__in=LexiconImport.ACTIVE)
    project_id = row.values_list("project_id", flat=True).first()
    if project_id is None:
        return True
    with session_lock(Lock.IMPORTS, project_id, wait=wait) as is_held:
        while is_held and (source := row.select_related("project").first()):
            _attempt(source)
    return is_held


def send(import_id: int) -> None:
    try:
        current_app.send_task("acquisition.tasks.work_on_import", [import_id])
    except Exception as error:  # kombu and redis raise unrelated families of errors
        logger.warning("Import %s waits for the broker: %s", import_id, error)
    else:
        LexiconImport.objects.filter(pk=import_id).update(sent_at=Now())


def recover() -> None:
    unsent = Q(sent_at=None) | Q(sent_at__lt=Now() - RESEND_AFTER)
    for import_id in LexiconImport.objects.filter(unsent, status__in=LexiconImport.ACTIVE).values_list("id", flat=True):
        send(import_id)


def _unchanged(source: LexiconImport) -> QuerySet[LexiconImport]:
    """The row, unless a lead has asked for something else meanwhile."""
    return LexiconImport.objects.filter(pk=source.pk, status=source.status)


def _attempt(source: LexiconImport) -> None:
    steps = {Status.CHECKING: _check, Status.IMPORTING: _write, Status.REMOVING: _remove}
    try:
        if source.attempt >= MAX_ATTEMPTS:
            raise InputError(WORKER_LOST)
        _unchanged(source).update(attempt=F("attempt") + 1)
        steps[Status(source.status)](source)
    except InputError as error:
        _unchanged(source).update(status=Status.FAILED, error=str(error))
    except Exception as error:
        logger.exception("Import %s failed.", source.pk)
        _unchanged(source).update(status=Status.FAILED, error=f"{type(error).__name__}: {error}".replace("\0", ""))


def _open(source: LexiconImport, language: Language, format: str) -> Lexicon:
    return open_lexicon(
        storage.read(f"{source.folder}/source"),
        source.name,
        language,
        format=format or None,
        encoding=source.encoding or None,
        affixes=storage.read(f"{source.folder}/affixes") if source.has_affixes else None,
    )


def _check(source: LexiconImport) -> None:
    _unchanged(source).update(preview={}, format="")
    language = language_of(source.project)
    lexicon = _open(source, language, source.chosen_format)
    preview = _preview(lexicon, Merger(source, language), language)
    if preview["entries"]:
        status, error = Status.IMPORTING if source.is_confirmed else Status.PREVIEW, ""
    else:
        status, error = Status.FAILED, NO_ENTRIES
    _unchanged(source).update(
        status=status,
        error=error,
        format=lexicon.format,
        preview=preview,
        has_entries=status == Status.IMPORTING,
        attempt=0,
    )


def _preview(lexicon: Lexicon, merger: Merger, language: Language) -> Json:
    counts: Counter[str] = Counter(entries=0, cells=0, new=0, foreign=0)
    by_pos: Counter[str] = Counter()
    first: list[Json] = []
    letters = language.letters | set("'- .")
    for entry in lexicon:
        counts["entries"] += 1
        counts["cells"] += len(entry["cells"])
        counts["new"] += merger.is_new(entry)
        counts["foreign"] += not letters.issuperset(language.fold(entry["lemma"]))
        by_pos[entry["pos"]] += 1
        if len(first) < FIRST_ENTRIES:
            first.append(entry | {"cells": entry["cells"][:FIRST_CELLS], "size": len(entry["cells"])})
    return {
        **counts,
        "by_pos": by_pos.most_common(),
        "first_entries": first,
        "bad_rows": lexicon.bad_rows.count,
        "first_bad_rows": [{"line": row.line, "cause": row.cause} for row in lexicon.bad_rows.first],
    }


def _write(source: LexiconImport) -> None:
    """In batches, so that progress shows. A second attempt finds the entries of the first and passes over them."""
    language = language_of(source.project)
    entries, merger, done = iter(_open(source, language, source.format)), Merger(source, language), 0
    while batch := list(islice(entries, BATCH)):
        done += len(batch)
        with transaction.atomic():
            # A new alphabet must not come into force between the making of these sort keys and their commit.
            lock(Lock.PACK, source.project_id, shared=True)
            merger.language = language_of(source.project)
            added, extended = merger.write(batch)
            counts = {"added": F("added") + added, "extended": F("extended") + extended}
            if not _unchanged(source).update(progress=min(done / source.preview["entries"], 1), **counts):
                return
    with transaction.atomic():
        if _unchanged(source).update(status=Status.DONE, attempt=0):
            source.refresh_from_db()
            log(source.project, source.uploaded_by, "import.done", name=source.name, added=source.added)
            if source.added or source.extended:
                inputs_changed.send(source.project, by=source.uploaded_by, is_upload=True)


@transaction.atomic
def _remove(source: LexiconImport) -> None:
    if source.has_entries:
        withdraw(source, language_of(source.project))
        inputs_changed.send(source.project)
    transaction.on_commit(partial(storage.delete_folder, source.folder))
    source.delete()
