"""Put a changed pack in force, without undoing another lead's work, and bring the project into step with it."""

from collections.abc import Mapping

from django.db import transaction
from django.http import Http404
from django.utils.translation import gettext as _

from acquisition.engine.errors import InputError
from acquisition.engine.language import built_in_codes, load_language
from acquisition.engine.packs.checking import check_pack, tidy
from acquisition.engine.packs.comparing import changed_files, reads_otherwise, sorts_otherwise
from acquisition.jobs import control
from acquisition.packs.models import PackVersion
from acquisition.packs.versions import has_pack, language_of, save_pack
from acquisition.signals import inputs_changed
from acquisition.stores.database import Lock, lock
from acquisition.stores.sizes import SMALL_BYTES
from projects.models import Project, User

BATCH = 2000
# The work by which the lexicon follows a new alphabet.
RESPELL = "respell"
PACK_ENTRIES = "pack-entries"


class Clash(InputError):
    """Someone has saved a change of the same file since this change was begun."""


def version_in_force(project: Project) -> int:
    """0 stands for the built-in pack, or for none."""
    return project.pack_versions.values_list("number", flat=True).first() or 0


def files_of(project: Project, number: int) -> dict[str, str]:
    if number == 0:
        return dict(load_language(project.language).files) if project.language in built_in_codes() else {}
    files = project.pack_versions.filter(number=min(number, 2**31 - 1)).values_list("files", flat=True).first()
    if files is None:
        raise Http404(_("The language pack has no such version."))
    return files


def edited(project: Project, base: int, changes: Mapping[str, str | None]) -> dict[str, str]:
    return tidy(files_of(project, base) | dict(changes))


def rebased(project: Project, files: Mapping[str, str], base: int, onto: int) -> tuple[dict[str, str], list[str]]:
    """The files changed since `base`, laid over a later version; and those of them that it had changed otherwise."""
    before, now = files_of(project, base), files_of(project, onto)
    changes = {name: files.get(name) for name in changed_files(before, files)}
    clashes = [name for name in changed_files(before, now) if name in changes and changes[name] != now.get(name)]
    return tidy(now | changes), clashes


def put_in_force(
    project: Project, files: Mapping[str, str], *, base: int, by: User | None, note: str = ""
) -> PackVersion | None:
    """Save a pack that was made from version `base`, and start a run. None if it changes nothing."""
    # The slow part comes before the lock. The loaders remember their results.
    check_pack(files)
    with transaction.atomic():
        lock(Lock.PACK, project.pk)
        number = version_in_force(project)
        files, clashes = rebased(project, files, base, number)
        if clashes:
            raise Clash(
                "version_clash",
                "Version %(number)s was saved meanwhile, and it changed %(files)s too. Nothing is overwritten.",
                number,
                ", ".join(clashes),
            )
        old = language_of(project) if has_pack(project) else None
        if old and old.files == files:
            return None
        version = save_pack(project, files, by=by, note=" ".join(note.split())[:200])
        new = language_of(project)
        rereads, resorts = bool(old and reads_otherwise(old, new)), bool(old and sorts_otherwise(old, new))
        inputs_changed.send(project, by=by, spoils_runs=rereads or resorts)
        if rereads:
            project.corpora.update(read_at=None)
        control.start(project, PACK_ENTRIES, by=by, now=sum(map(len, files.values())) < 2 * SMALL_BYTES)
        if resorts:
            control.start(project, RESPELL, by=by, now=not project.entries.all()[BATCH:].exists())
    return version


def restore(project: Project, number: int, *, base: int, by: User | None) -> PackVersion | None:
    """An earlier version becomes the newest, so that the history stays whole."""
    if base != version_in_force(project):
        raise Clash("version_changed", "Another version was saved meanwhile. Look at the changes again.")
    note = _("Restored version %(number)s") % {"number": number} if number else _("Restored the built-in pack")
    return put_in_force(project, files_of(project, number), base=base, by=by, note=note)
