"""A release's files. Each is written once and then kept, so that it has the same bytes at every download."""

from contextlib import closing
from tempfile import TemporaryFile

from django.core.files import File
from django.core.files.storage import default_storage
from django.db import transaction
from django.http import FileResponse, Http404

from acquisition.engine.formats.exports.records import Summary
from acquisition.engine.language import Language
from acquisition.engine.review.contract import Estimate
from acquisition.stores.database import Lock, lock
from validation.publishing.exports import Export, file_name_of
from validation.publishing.formats import FORMATS, Format, Selection
from validation.publishing.releases.models import Release


def formats_of(release: Release, *, is_public: bool = False) -> list[Format]:
    """Those that hold anything."""
    held = (each for each in FORMATS.values() if release.figures.get(each.subject.name, {}).get("total"))
    return [each for each in held if each.subject.is_public or not is_public]


def download(release: Release, name: str, *, is_public: bool = False) -> FileResponse:
    chosen = FORMATS.get(name)
    if not (chosen and chosen.subject.name in release.figures) or (is_public and not chosen.subject.is_public):
        raise Http404
    file = default_storage.open(store(release, chosen), "rb")
    file_name = file_name_of(f"{release.project.slug}-{release.version}", chosen)
    return FileResponse(file, as_attachment=True, filename=file_name, content_type=chosen.media_type)


def store(release: Release, chosen: Format) -> str:
    """Gives the file's path. Whoever asks before the job has come to a format writes it, and others wait for them."""
    path = f"{release.folder}/{chosen.name}"
    if default_storage.exists(path):
        return path
    with transaction.atomic():
        lock(Lock.RELEASE_FILES, release.pk, chosen.name)
        if not default_storage.exists(path):
            name = f"{release.project.slug}-{release.version}"
            with closing(Export(name, chosen, lambda: _selection(release, chosen))) as export, TemporaryFile() as file:
                file.writelines(export)
                default_storage.save(path, File(file))
    return path


def _selection(release: Release, chosen: Format) -> Selection:
    assert release.made_at
    subject, figures = chosen.subject, release.figures[chosen.subject.name]
    counts = {name: figures["counts"][name] for name in subject.provenances if name in figures["counts"]}
    about = {name: getattr(release, name) for name in ("version", "licence", "credits", "citation")}
    precision = figures["precision"] and Estimate(**figures["precision"])
    summary = Summary(release.title, release.project.language, subject.name, counts, precision, release.made_at, about)
    return Selection(release.project, tuple(counts), summary, release.entries.all(), Language(release.pack))
