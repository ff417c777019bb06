"""The parts of a run that concern some shards of a corpus. Their results go to file storage."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.db import transaction

from acquisition.corpora.models import Corpus
from acquisition.engine.language import Language
from acquisition.jobs import control
from acquisition.jobs.models import Job
from acquisition.packs.saving import files_of, version_in_force
from acquisition.packs.versions import language_of
from acquisition.runs.models import Run


def share(run: Run, work: str, corpus: Corpus, language: Language, **given: Any) -> None:
    control.share(run, work, str(corpus.token), {"pack": language.digest, **given})


@contextmanager
def holding(part: Job) -> Iterator[tuple[Corpus, Language]]:
    """Whoever deletes the part waits for this block, so no file is written after that."""
    project, language = part.project, language_of(part.project)
    earlier = (Language(files_of(project, number)) for number in range(version_in_force(project), -1, -1))
    while language.digest != part.given["pack"]:
        # A lead has saved another pack since the run began.
        language = next(earlier)
    with transaction.atomic():
        part.hold()
        yield project.corpora.get(token=part.subject), language
