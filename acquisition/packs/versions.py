"""A project's language pack: the built-in one until a lead saves a version of their own."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from datetime import datetime
from functools import lru_cache

from django.db import transaction
from django.utils.translation import gettext_lazy

from acquisition.engine.errors import InputError
from acquisition.engine.language import Language, built_in_codes, load_language
from acquisition.engine.packs.checking import check_pack
from acquisition.packs.models import PackVersion
from acquisition.stores.database import Lock, lock
from projects.models import Project, User
from projects.services import log, register_action
from projects.sql import query

_PINNED = "_pinned_language"

register_action("pack.saved", gettext_lazy("Saved version %(number)s of the language pack"))


def has_pack(project: Project) -> bool:
    return project.language in built_in_codes() or project.pack_versions.exists()


@contextmanager
def one_language(project: Project) -> Iterator[Language]:
    """Within the block, `language_of` this very object asks the database no more. For reading, not for writing."""
    language = vars(project)[_PINNED] = language_of(project)
    try:
        yield language
    finally:
        vars(project).pop(_PINNED, None)


def language_of(project: Project) -> Language:
    if _PINNED in vars(project):
        return vars(project)[_PINNED]
    newest = "SELECT id, saved_at FROM acquisition_packversion WHERE project_id = %s ORDER BY number DESC LIMIT 1"
    for version in query(newest, [project.pk]):
        return _stored(*version)
    if project.language not in built_in_codes():
        raise InputError(
            "no_pack", "This project has no language pack yet. Upload one, or learn one from example tables."
        )
    return load_language(project.language)


@lru_cache(maxsize=16)
def _stored(version_id: int, saved_at: datetime) -> Language:
    return Language(PackVersion.objects.get(pk=version_id, saved_at=saved_at).files)


def save_pack(project: Project, files: Mapping[str, str], *, by: User | None, note: str = "") -> PackVersion:
    """Check a whole pack and make it the newest version. `pack_editing.saving.put_in_force` sees to what follows."""
    check_pack(files)
    with transaction.atomic():
        lock(Lock.PACK, project.pk)
        number = (project.pack_versions.values_list("number", flat=True).first() or 0) + 1
        version = project.pack_versions.create(number=number, files=dict(files), note=note, saved_by=by)
        log(project, by, "pack.saved", number=number)
    return version
