"""What a lead asks for. Each step starts a job, which for a small file is done at once."""

import hashlib
from collections.abc import Callable
from itertools import count
from pathlib import PurePath
from typing import Any

from django.core.files import File
from django.core.files.storage import default_storage
from django.db import transaction
from django.utils.translation import gettext_lazy

from acquisition.engine.errors import InputError
from acquisition.engine.formats import encodings, limits
from acquisition.jobs import control
from acquisition.jobs.execution import wait_for
from acquisition.jobs.models import Job
from acquisition.lexicon.imports.models import LexiconImport
from acquisition.lexicon.imports.work import IMPORT
from acquisition.packs.versions import language_of
from acquisition.stores import storage
from acquisition.stores.database import Lock, lock
from acquisition.stores.sizes import is_small
from projects.models import Project, User
from projects.services import log, register_action

register_action("import.removed", gettext_lazy("Removed the imported lexicon “%(name)s”"))

Status = LexiconImport.Status


def add_import(
    project: Project,
    file: File,
    *,
    by: User | None,
    affixes: File | None = None,
    format: str = "",
    encoding: str = "",
    confirm: bool = False,
    wait: bool = False,
) -> tuple[LexiconImport, bool]:
    """The import, and whether its file is new. With `wait`, a large file too is read here and now."""
    language_of(project)
    encoding = encoding and encodings.canonical(encoding)
    name = "".join(filter(str.isprintable, PurePath(file.name or "").name)).strip()[-200:] or "lexicon"
    files = {"source": file} if affixes is None else {"source": file, "affixes": affixes}
    size = sum(each.size for each in files.values())
    limits.check_size(name, size, limits.MAX_TABLE_BYTES)
    source = LexiconImport(
        project=project,
        name=name,
        digest=_digest(*files.values()),
        size=size,
        has_affixes=affixes is not None,
        # A short Hunspell dictionary can still have very many forms.
        is_small=affixes is None and is_small(file),
        chosen_format=format,
        encoding=encoding,
        is_confirmed=confirm,
        uploaded_by=by,
    )
    twin = _store(source, files)
    if twin is None:
        return _proceed(source, wait), True
    if twin.status == Status.REMOVING:
        raise InputError("being_removed", "This file is still being removed. Try again in a moment.")
    _begin(twin, Status.CHECKING, _is_unsettled, chosen_format=format, encoding=encoding, is_confirmed=confirm)
    return _proceed(twin, wait), False


def change_reading(source: LexiconImport, *, format: str = "", encoding: str = "") -> LexiconImport:
    """Make the preview again, in another format or encoding."""
    choice = {"chosen_format": format, "encoding": encoding and encodings.canonical(encoding)}
    if not _begin(source, Status.CHECKING, _is_unsettled, is_confirmed=False, **choice):
        raise InputError("format_is_settled", "The format can be changed only while the file waits for confirmation.")
    return _proceed(source)


def confirm_import(source: LexiconImport, *, wait: bool = False) -> LexiconImport:
    """Import what the preview showed, or go on with an import that failed halfway. Twice is as once."""
    _begin(source, Status.IMPORTING, _can_be_confirmed, is_confirmed=True, has_entries=True)
    if source.step not in (Status.IMPORTING, Status.DONE):
        raise InputError("no_preview", "This file has no preview to confirm.")
    return _proceed(source, wait)


def remove_import(source: LexiconImport, *, by: User | None, wait: bool = False) -> bool:
    """Take its entries out of the lexicon, but for those that another file holds too. False if a worker will."""
    with transaction.atomic():
        if _begin(source, Status.REMOVING, lambda now: now.status != Status.REMOVING) and source.has_entries:
            log(source.project, by, "import.removed", name=source.name)
    _proceed(source, wait, is_short=not source.has_entries)
    return not LexiconImport.objects.filter(pk=source.pk).exists()


def _is_unsettled(source: LexiconImport) -> bool:
    return source.status in (Status.PREVIEW, Status.FAILED) and not source.has_entries


def _can_be_confirmed(source: LexiconImport) -> bool:
    return source.status == Status.PREVIEW or (source.status == Status.FAILED and source.has_entries)


@transaction.atomic
def _begin(source: LexiconImport, step: str, is_allowed: Callable[[LexiconImport], bool], **values: Any) -> bool:
    """Give the import a job for a new step, in place of the one that it has."""
    row = LexiconImport.objects.filter(pk=source.pk)
    present = row.select_for_update(no_key=True).first()
    if present is None:
        return False
    if is_begun := is_allowed(present):
        job = control.add(Job(project=source.project, work=IMPORT, subject=str(source.token)))
        row.update(step=step, job=job, **values)
    source.refresh_from_db()
    return is_begun


def _proceed(source: LexiconImport, wait: bool = False, is_short: bool = False) -> LexiconImport:
    if source.job:
        control.launch(source.job, now=wait or is_short or source.is_small)
    if wait:
        wait_for(source.project.jobs.filter(subject=str(source.token)))
    return LexiconImport.objects.filter(pk=source.pk).first() or source


def _store(source: LexiconImport, files: dict[str, File]) -> LexiconImport | None:
    """Save a new import, or else return the one that has the same content."""
    imports = source.project.imports
    try:
        for name, file in files.items():
            default_storage.save(f"{source.folder}/{name}", file)
        with transaction.atomic():
            lock(Lock.IMPORT_NAMES, source.project_id)
            if twin := imports.filter(digest=source.digest).first():
                return twin
            taken = set(imports.values_list("name", flat=True))
            names = (f"{source.name} ({number})" if number > 1 else source.name for number in count(1))
            source.name = next(name for name in names if name not in taken)
            source.save()
            _begin(source, Status.CHECKING, lambda new: True)
            return None
    except OSError as error:
        raise storage.refusal(error) from error
    finally:
        if source.pk is None:
            storage.delete_folder(source.folder)


def _digest(*files: File) -> str:
    digest = hashlib.sha256()
    for file in files:
        for chunk in file.chunks(1 << 20):
            digest.update(chunk)
    return digest.hexdigest()
