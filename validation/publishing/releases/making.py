"""Ask for a release, and the job that freezes it."""

from dataclasses import asdict
from functools import partial
from typing import Any

from django.db import IntegrityError, connection, transaction
from django.utils import timezone
from django.utils.translation import gettext_lazy

from acquisition.engine.errors import InputError
from acquisition.jobs import control
from acquisition.jobs.registry import work
from acquisition.models import Job
from acquisition.packs.versions import language_of
from acquisition.stores import storage
from acquisition.stores.database import copy_rows
from projects.models import Project, User
from projects.services import log, register_action
from validation.publishing import exports
from validation.publishing.entries import ENTRIES
from validation.publishing.formats import FORMATS
from validation.publishing.releases import files
from validation.publishing.releases.models import Release
from validation.review.registry import CARDS

register_action("release.made", gettext_lazy("Made the release %(version)s"))
register_action("release.opened", gettext_lazy("Made the release %(version)s public"))
register_action("release.closed", gettext_lazy("Made the release %(version)s private"))
register_action("release.deleted", gettext_lazy("Deleted the release %(version)s"))

FREEZE, WRITE = "release", "release-files"
BATCH = 5000
_COLUMNS = "lemma, pos, class_name, label, features, cells, details, guid, provenance, key, forms, sort_key"


def start_release(project: Project, *, by: User, **values: Any) -> Release:
    release = Release(project=project, title=project.name, made_by=by, **values)
    release.clean_fields(exclude=["job", "made_at", "pack", "figures", "corpora"])
    if not project.lexemes.listed().exists():
        raise InputError("nothing_to_release", "The lexicon is empty, so there is nothing to release.")
    try:
        with transaction.atomic():
            release.job = job = control.add(Job(project=project, work=FREEZE, subject=release.token.hex, started_by=by))
            release.save()
            log(project, by, "release.made", version=release.version)
            if release.public:
                log(project, by, "release.opened", version=release.version)
    except IntegrityError:
        raise InputError("version_taken", "There is a release %(version)s already.", release.version) from None
    control.launch(job, now=False)
    return release


@transaction.atomic
def change_release(release: Release, *, by: User, **values: bool) -> None:
    """Of `public` and `shows_sentences`."""
    if values.get("public", release.public) != release.public:
        log(release.project, by, "release.opened" if values["public"] else "release.closed", version=release.version)
    vars(release).update(values)
    release.save(update_fields=list(values))


@transaction.atomic
def delete_release(release: Release, *, by: User) -> None:
    log(release.project, by, "release.deleted", version=release.version)
    release.project.jobs.filter(work__in=(FREEZE, WRITE), subject=release.token.hex).delete()
    transaction.on_commit(partial(storage.delete_folder, release.folder))
    release.delete()


@work(FREEZE, gettext_lazy("The release is being made."), one_at_a_time=True)
def _freeze(job: Job) -> None:
    release = Release.objects.select_related("project").get(job=job)
    if release.made_at is None:
        release.entries.all().delete()
        storage.delete_folder(release.folder)
        with exports.snapshot():
            _take_copy(release, job)
        with transaction.atomic():
            release.save(update_fields=["made_at", "pack", "figures", "corpora"])
            job.hold()
    with connection.cursor() as cursor:
        cursor.execute("ANALYZE validation_releasedentry (release_id, entry_id, sort_key)")
    control.start(release.project, WRITE, by=job.started_by, subject=job.subject)


def _take_copy(release: Release, job: Job) -> None:
    project = release.project
    release.made_at, release.pack = timezone.now(), dict(language_of(project).files)
    release.corpora = list(project.corpora.exclude(read_at=None).values("name", "word_count", "digest"))
    for subject in exports.formats_by_subject():
        summary = exports.summary_of(project, subject)
        precision = summary.precision and asdict(summary.precision)
        release.figures[subject.name] = {"total": summary.total, "counts": summary.counts, "precision": precision}
    _copy_entries(release, job)
    # Only the entries are kept as rows, so the files of everything else are written now.
    for chosen in (each for each in FORMATS.values() if each.subject is not ENTRIES):
        job.report(0.9)
        files.store(release, chosen)


def _copy_entries(release: Release, job: Job) -> None:
    project, kinds = release.project, {name: cards for name, cards in CARDS.items() if cards.publishes_facts}
    words = list(project.lexemes.listed().only("project", "lemma", "pos"))
    with connection.cursor() as cursor:
        cursor.execute("CREATE TEMPORARY TABLE entry_facts (id int8, facts jsonb)")
        for start in range(0, len(words), BATCH):
            job.report(0.5 * start / len(words))
            batch = words[start : start + BATCH]
            found = {name: cards.facts(project, batch) for name, cards in kinds.items()}
            rows = (
                (word.pk, {name: each[at] for name, each in found.items() if each[at]}) for at, word in enumerate(batch)
            )
            copy_rows("entry_facts", {"id": "int8", "facts": "jsonb"}, rows)
        cursor.execute("ANALYZE entry_facts (id)")
        own = "entry." + _COLUMNS.replace(", ", ", entry.")
        # The name of an imported file is not for the public.
        cursor.execute(
            f"""INSERT INTO validation_releasedentry (release_id, entry_id, digest, frequency, facts, rule, {_COLUMNS})
                SELECT %s, id, digest, frequency, facts, '', {own}
                FROM entry_facts JOIN acquisition_lexeme USING (id) JOIN acquisition_entry entry USING (id)""",
            [release.pk],
        )
        cursor.execute("DROP TABLE entry_facts")


@work(WRITE, gettext_lazy("The release’s files are being written."))
def _write_files(job: Job) -> None:
    release = Release.objects.select_related("project").get(token=job.subject)
    for done, chosen in enumerate(FORMATS.values()):
        job.report(done / len(FORMATS))
        files.store(release, chosen)
