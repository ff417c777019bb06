"""Add, rename and remove corpora, and look into them."""

import hashlib
from contextlib import suppress
from functools import partial
from pathlib import PurePath

from django.conf import settings
from django.core.files import File
from django.core.files.storage import default_storage
from django.db import IntegrityError, transaction
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from acquisition.corpora.models import Corpus
from acquisition.engine.errors import InputError
from acquisition.engine.formats.encodings import UnknownEncodingError, canonical
from acquisition.engine.formats.limits import size_text
from acquisition.engine.language import Language
from acquisition.engine.text.preview import Preview, preview
from acquisition.engine.text.reading import read_corpus
from acquisition.packs import alphabets
from acquisition.packs.versions import language_of
from acquisition.signals import inputs_changed
from acquisition.stores import storage
from projects.models import Project, User
from projects.services import log, register_action

register_action("corpus.uploaded", gettext_lazy("Uploaded the corpus “%(name)s”"))
register_action("corpus.renamed", gettext_lazy("Renamed the corpus “%(old)s” to “%(new)s”"))
register_action("corpus.deleted", gettext_lazy("Deleted the corpus “%(name)s”"))

TRIAL_BYTES = 256 << 10


def add_corpus(
    project: Project,
    file: File,
    *,
    by: User | None,
    name: str = "",
    encoding: str = "",
    leave_out_neighbours: bool = False,
) -> Corpus:
    """Store a file and queue the run that reads it. A file whose start is plainly bad is refused at once."""
    file_name, encoding = _name_of(file), encoding and canonical(encoding)
    language = alphabets.widened(project, file, file_name, encoding)
    _try_start(file, file_name, language, encoding)
    corpus = Corpus(
        project=project,
        name=(_printable(name) or file_name)[:200],
        file_name=file_name,
        digest=_digest(file),
        size=file.size,
        chosen_encoding=encoding,
        leave_out_neighbours=leave_out_neighbours,
        uploaded_by=by,
    )
    _refuse_twin(corpus)
    try:
        default_storage.save(corpus.source_path, file)
        with transaction.atomic():
            alphabets.keep(project, language, file_name, by=by)
            corpus.save()
            log(project, by, "corpus.uploaded", name=corpus.name)
            inputs_changed.send(project, by=by, is_upload=True)
    except Exception as error:
        storage.delete_folder(corpus.folder)
        if isinstance(error, IntegrityError):
            _refuse_twin(corpus)
        if isinstance(error, OSError) and not storage.is_disk_full(error):
            raise storage.refusal(error) from error
        raise
    return corpus


def preview_of(project: Project, file: File, encoding: str = "", *, is_partial: bool = False) -> Preview | None:
    """The first lines as they would be read. The start alone of a zip or a PDF gives None, not a refusal."""
    language, encoding = language_of(project), encoding and canonical(encoding)
    try:
        return preview(storage.stream_of(file), _name_of(file), language, encoding or None)
    except InputError as error:
        if is_partial and not isinstance(error, UnknownEncodingError):
            return None
        raise


def too_large() -> str:
    return _(
        "An upload may have at most %(size)s. Pack or split the file, or add it on the server with “morphweb ingest”."
    ) % {"size": size_text(settings.MAX_UPLOAD_BYTES)}


def _name_of(file: File) -> str:
    return _printable(PurePath(file.name or "corpus").name)[-255:]


def _printable(text: str) -> str:
    return "".join(letter for letter in text if letter.isprintable()).strip()


def _digest(file: File) -> str:
    digest = hashlib.sha256()
    for chunk in file.chunks(1 << 20):
        digest.update(chunk)
    return digest.hexdigest()


def _refuse_twin(corpus: Corpus) -> None:
    if twin := corpus.project.corpora.filter(digest=corpus.digest).first():
        raise InputError("same_corpus", "This file is already here, as the corpus “%(name)s”.", twin.name)


class _Enough(Exception):
    pass


def _try_start(file: File, name: str, language: Language, encoding: str) -> None:
    blocks = 0

    def stop_early(share: float) -> None:
        nonlocal blocks
        blocks += 1
        if blocks > 4:
            raise _Enough

    file.seek(0)
    with suppress(_Enough):
        for _shard in read_corpus(
            storage.stream_of(file),
            name,
            language,
            encoding=encoding or None,
            progress=stop_early,
            shard_bytes=TRIAL_BYTES,
            full_report=False,
        ):
            pass


def rename_corpus(corpus: Corpus, name: str, *, by: User) -> None:
    old, corpus.name = corpus.name, _printable(name)[:200]
    if not corpus.name:
        raise InputError("corpus_name_needed", "A corpus needs a name.")
    if corpus.name != old:
        corpus.save(update_fields=["name"])
        log(corpus.project, by, "corpus.renamed", old=old, new=corpus.name)


@transaction.atomic
def delete_corpus(corpus: Corpus, *, by: User) -> None:
    """Verdicts and validated entries stay. A run that is under way begins again without the corpus."""
    log(corpus.project, by, "corpus.deleted", name=corpus.name)
    discard(corpus)
    inputs_changed.send(corpus.project, by=by, spoils_runs=True)


@transaction.atomic
def discard(corpus: Corpus) -> None:
    folders = corpus.folder, f"projects/{corpus.project_id}/cache"
    # A run that is storing the corpus's forms either commits them before this, or not at all.
    Corpus.objects.filter(pk=corpus.pk).select_for_update().exists()
    corpus.jobs.delete()
    corpus.delete()
    for folder in folders:
        transaction.on_commit(partial(storage.delete_folder, folder))
