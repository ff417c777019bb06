"""The job that does the step that an import has reached."""

from collections import Counter
from functools import partial
from itertools import islice
from typing import Any

from django.db import transaction
from django.db.models import F
from django.utils.translation import gettext_lazy

from acquisition.engine.errors import InputError
from acquisition.engine.formats.imports import Lexicon, open_lexicon
from acquisition.engine.language import Language
from acquisition.engine.review.contract import Json
from acquisition.jobs.models import Job
from acquisition.jobs.registry import work
from acquisition.lexicon import ledger
from acquisition.lexicon.imports.merging import Merger
from acquisition.lexicon.imports.models import LexiconImport
from acquisition.packs.versions import language_of
from acquisition.signals import inputs_changed
from acquisition.stores import storage
from acquisition.stores.database import Lock, lock
from projects.services import log, register_action

register_action("import.done", gettext_lazy("Imported the lexicon “%(name)s”. New entries: %(added)s"))

Status = LexiconImport.Status
IMPORT = "import"
BATCH = 2000
FIRST_ENTRIES, FIRST_CELLS = 10, 8


# One at a time, since a project's imports merge into the same entries.
@work(IMPORT, gettext_lazy("The file is being worked on."), one_at_a_time=True)
def _work(job: Job) -> None:
    steps: dict[str, Any] = {Status.CHECKING: _check, Status.IMPORTING: _write, Status.REMOVING: _remove}
    while source := LexiconImport.objects.select_related("project").filter(job=job, step__in=steps).first():
        steps[source.step](source, job)


@transaction.atomic
def _update(source: LexiconImport, job: Job, **values: Any) -> None:
    """Unless a lead has asked for something else meanwhile."""
    LexiconImport.objects.filter(pk=source.pk).update(**values)
    job.hold()


def entries_of(source: LexiconImport, format: str) -> Lexicon:
    return open_lexicon(
        storage.read(f"{source.folder}/source"),
        source.name,
        language_of(source.project),
        format=format or None,
        encoding=source.encoding or None,
        affixes=storage.read(f"{source.folder}/affixes") if source.has_affixes else None,
    )


def _check(source: LexiconImport, job: Job) -> None:
    _update(source, job, preview={}, format="")
    language = language_of(source.project)
    lexicon = entries_of(source, source.chosen_format)
    preview = _preview(lexicon, Merger(source, language), language, job)
    _update(source, job, format=lexicon.format, preview=preview)
    if not preview["entries"]:
        raise InputError("no_entries", "No entry could be read from this file. Is its format right?")
    step = Status.IMPORTING if source.is_confirmed else Status.PREVIEW
    _update(source, job, step=step, has_entries=source.is_confirmed)


def _preview(lexicon: Lexicon, merger: Merger, language: Language, job: Job) -> Json:
    counts: Counter[str] = Counter(entries=0, cells=0, new=0, foreign=0)
    by_pos: Counter[str] = Counter()
    first: list[Json] = []
    letters = language.letters | set("'- .")
    entries = iter(lexicon)
    while batch := list(islice(entries, BATCH)):
        # The number of entries is not known yet, but a job that is cancelled must stop.
        job.report(0)
        counts["new"] += merger.count_new(batch)
        for entry in batch:
            counts["entries"] += 1
            counts["cells"] += len(entry["cells"])
            counts["foreign"] += not letters.issuperset(language.fold(entry["lemma"]))
            by_pos[entry["pos"]] += 1
            if len(first) < FIRST_ENTRIES:
                first.append(entry | {"cells": entry["cells"][:FIRST_CELLS], "size": len(entry["cells"])})
    return {
        **counts,
        "by_pos": by_pos.most_common(),
        "first_entries": first,
        "notes": lexicon.notes(),
        "bad_rows": lexicon.bad_rows.count,
        "first_bad_rows": [{"line": row.line, "cause": row.cause} for row in lexicon.bad_rows.first],
    }


def _write(source: LexiconImport, job: Job) -> None:
    """In batches, so that progress shows. A second attempt finds the entries of the first and passes over them."""
    language = language_of(source.project)
    lexicon = entries_of(source, source.format)
    entries = job.counting(lexicon, source.preview["entries"])
    merger = Merger(source, language)
    while batch := list(islice(entries, BATCH)):
        with transaction.atomic():
            # A new alphabet must not come into force between the making of these sort keys and their commit.
            lock(Lock.PACK, source.project_id, shared=True)
            added, extended = merger.write(batch)
            _update(source, job, added=F("added") + added, extended=F("extended") + extended)
    source.refresh_from_db()
    with transaction.atomic():
        LexiconImport.objects.filter(pk=source.pk).update(step=Status.DONE, unused_xml=lexicon.unused_xml)
        log(source.project, source.uploaded_by, "import.done", name=source.name, added=source.added)
        if source.added or source.extended:
            inputs_changed.send(source.project, by=source.uploaded_by, is_upload=True)
        job.hold()


def _remove(source: LexiconImport, job: Job) -> None:
    ledger.withdraw_all(source.project, source.claims.all(), job.report)
    with transaction.atomic():
        transaction.on_commit(partial(storage.delete_folder, source.folder))
        source.delete()
        if source.has_entries:
            inputs_changed.send(source.project)
        job.hold()
