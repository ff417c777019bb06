"""A pack that waits to be looked over, and what a lead should know before saving it."""

import time
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import timedelta

from django.core.files import File
from django.db import transaction
from django.db.models.functions import Now
from django.utils.translation import gettext as _

from acquisition.engine.errors import InputError
from acquisition.engine.grammar import load_grammar
from acquisition.engine.language import Language
from acquisition.engine.packs.archive import read_archive
from acquisition.engine.packs.checking import check_pack
from acquisition.engine.packs.comparing import FileChange, contradiction, file_changes, reads_otherwise
from acquisition.engine.review.contract import Json
from acquisition.packs import saving
from acquisition.packs.corrections import clean_word
from acquisition.packs.models import PackDraft, PackVersion
from acquisition.packs.versions import has_pack, language_of
from projects.models import Project, User

KEPT_FOR = timedelta(days=30)
CHECK_SECONDS = 15
MAX_LISTED = 200
MAX_TABLES = 12
_SHAPE_THE_GRAMMAR = {"grammar.yaml", "language.yaml", "prefixes.txt"}


@dataclass
class Review:
    """A pack set against the one in force."""

    version: int
    language: Language
    classes: int
    changes: list[FileChange]
    clashes: list[str]
    rereads: bool = False
    validated: int = 0
    checked: int = 0
    contradicted: int = 0
    contradictions: list[Json] = field(default_factory=list)


def make_draft(
    project: Project,
    files: Mapping[str, str],
    *,
    base: int,
    by: User | None,
    note: str = "",
    learnt: Json | None = None,
) -> PackDraft:
    check_pack(files)
    project.pack_drafts.filter(made_at__lt=Now() - KEPT_FOR).delete()
    return project.pack_drafts.create(files=dict(files), base=base, made_by=by, note=note[:200], learnt=learnt)


def change_draft(draft: PackDraft, files: Mapping[str, str]) -> PackDraft:
    check_pack(files)
    draft.files = dict(files)
    draft.project.pack_drafts.filter(pk=draft.pk).update(files=draft.files, made_at=Now())
    return draft


def upload_draft(project: Project, file: File, *, by: User | None) -> PackDraft:
    name = file_name(file)
    note = _("Uploaded “%(name)s”") % {"name": name}
    return make_draft(project, read_archive(file, name), base=saving.version_in_force(project), by=by, note=note)


def file_name(file: File) -> str:
    return "".join(filter(str.isprintable, file.name or ""))[-100:] or "file"


@transaction.atomic
def save_draft(draft: PackDraft, *, by: User | None, seen: int | None = None, note: str = "") -> PackVersion | None:
    """`seen` is the version against which the lead reviewed the draft, and so may knowingly overwrite."""
    base = draft.base if seen is None else seen
    files, _clashes = saving.rebased(draft.project, draft.files, draft.base, base)
    version = saving.put_in_force(draft.project, files, base=base, by=by, note=note or draft.note)
    draft.delete()
    return version


def review(project: Project, files: Mapping[str, str], base: int) -> Review:
    version = saving.version_in_force(project)
    files, clashes = saving.rebased(project, files, base, version)
    new = check_pack(files)
    changes = file_changes(saving.files_of(project, version), files)
    found = Review(version, new, len(load_grammar(new).classes), changes, clashes)
    if has_pack(project):
        old = language_of(project)
        found.rereads = reads_otherwise(old, new) and project.corpora.exists()
        if any(change.name in _SHAPE_THE_GRAMMAR for change in changes):
            _find_contradictions(project, old, found)
    return found


def _find_contradictions(project: Project, old: Language, found: Review) -> None:
    entries = project.entries.filter(provenance="validated").order_by("sort_key", "id")
    found.validated = entries.count()
    grammars, deadline = (load_grammar(old), load_grammar(found.language)), time.monotonic() + CHECK_SECONDS
    for entry in entries.defer("forms").iterator(1000):
        if time.monotonic() > deadline:
            return
        found.checked += 1
        if cause := contradiction(entry.as_json(), *grammars):
            found.contradicted += 1
            if len(found.contradictions) < MAX_LISTED:
                named = {"entry": entry.pk, "lemma": entry.lemma, "class": entry.class_name}
                found.contradictions.append(named | cause._asdict())


def tables_of(language: Language, word: str) -> list[Json]:
    """The likeliest tables of a typed word. Where no class takes it as a lemma, the list is empty."""
    grammar, word = load_grammar(language), clean_word(word)
    if foreign := sorted(set(language.fold(word)) - grammar.letters):
        raise InputError("foreign_letters", "The alphabet lacks: %(letters)s", " ".join(foreign).strip() or "␣")
    return [
        grammar.entry(word, each.name) | {"score": round(share, 6)}
        for each, share in grammar.fitting(word)[:MAX_TABLES]
    ]
