"""Take a queued run and see it to its end."""

import logging

from django.db import Error as DatabaseError
from django.db import connection, transaction
from django.db.models.functions import Now
from django.forms.models import model_to_dict
from django.utils import timezone
from django.utils.translation import gettext_noop

from acquisition.corpora import uploads
from acquisition.corpora.models import Corpus
from acquisition.engine.errors import InputError, joined
from acquisition.runs import publishing, scheduling
from acquisition.runs.context import RunContext
from acquisition.runs.heartbeat import Heartbeat, Stopped, this_attempt
from acquisition.runs.memory import release_memory
from acquisition.runs.models import Job, Run
from acquisition.runs.reading import read_into_shards
from acquisition.runs.registry import KINDS
from acquisition.runs.settings import settings_of
from acquisition.signals import run_published
from acquisition.stores import storage
from acquisition.stores.database import Lock, lock

logger = logging.getLogger(__name__)
DISK_FULL = gettext_noop("The server's disk is full. Free some space, then retry the run.")
OUT_OF_MEMORY = gettext_noop("The worker ran out of memory.")


def execute(run_id: int) -> None:
    claim = _claim(run_id)
    if claim is None:
        return
    run, unread = claim
    heartbeat = Heartbeat(run)
    try:
        with heartbeat.beating():
            _work(run, unread, heartbeat)
        this_attempt(run).update(status=Run.Status.DONE, progress=1, stage="", error=run.error, finished_at=Now())
    except Stopped:
        logger.info("Run %s was stopped.", run_id)
    except Exception as error:
        if isinstance(error, DatabaseError) and not _database_answers():
            # Left as running, the run is queued again once its heartbeat is missed.
            raise
        this_attempt(run).update(status=Run.Status.FAILED, error=_explain(error), finished_at=Now())
    Job.objects.filter(run_id=run_id).exclude(run__status__in=Run.ACTIVE).delete()
    for waiting in Run.objects.filter(project_id=run.project_id, status=Run.Status.QUEUED):
        scheduling.send(waiting.pk)


@transaction.atomic
def _claim(run_id: int) -> tuple[Run, list[Corpus]] | None:
    """The run and the corpora that it must read, unless it is taken or must wait for another."""
    project_id = Run.objects.filter(pk=run_id).values_list("project_id", flat=True).first()
    if project_id is None:
        return None
    lock(Lock.RUNS, project_id)
    run = Run.objects.select_related("project").filter(pk=run_id, status=Run.Status.QUEUED).first()
    if run is None:
        return None
    unread = list(run.project.corpora.filter(read_at=None))
    running = run.project.runs.filter(status=Run.Status.RUNNING)
    if (running if unread else running.filter(kinds__overlap=run.kinds)).exists():
        return None
    run.status, run.attempt, run.error = Run.Status.RUNNING, run.attempt + 1, ""
    run.started_at = run.heartbeat_at = timezone.now()
    run.parameters = model_to_dict(settings_of(run.project), exclude=["project"])
    run.parameters["pack_version"] = run.project.pack_versions.values_list("number", flat=True).first()
    run.save()
    return run, unread


def _work(run: Run, unread: list[Corpus], heartbeat: Heartbeat) -> None:
    run.jobs.all().delete()
    reading_share = 0.4 if unread else 0
    _read(run, unread, heartbeat, reading_share)
    context = RunContext(run)
    kinds = [KINDS[name] for name in run.kinds]
    for kind in kinds:
        kind.prepare(context)
    # The quick kinds are published first, so that nobody waits for a model of another kind to train.
    step = (1 - reading_share) / len(kinds)
    for place, kind in enumerate(kinds):
        start = reading_share + place * step
        context.progress = heartbeat.stage(kind.name, start, start + 0.8 * step)
        release_memory()
        ranking = kind.propose(context)
        heartbeat.stage("publishing", start + 0.8 * step, start + step)
        publishing.publish(context, kind, ranking)
    run_published.send(sender=Run, run=run)


def _read(run: Run, unread: list[Corpus], heartbeat: Heartbeat, share: float) -> None:
    """A corpus that proves bad is dropped, with the reason. An upload's run fails if no new corpus is left."""
    refusals = []
    for place, corpus in enumerate(unread):
        progress = heartbeat.stage("reading", share * place / len(unread), share * (place + 1) / len(unread))
        try:
            read_into_shards(run, corpus, progress)
        except InputError as error:
            refusals.append(str(error))
            # One that was read before fails only under a new alphabet, and waits for the pack to be mended.
            if not corpus.report:
                uploads.discard(corpus)
    run.error = joined(refusals)
    if refusals and len(refusals) == len(unread) and run.cause == Run.Cause.UPLOAD:
        raise InputError(run.error)


def _database_answers() -> bool:
    return connection.connection is not None and connection.is_usable()


def _explain(error: Exception) -> str:
    if isinstance(error, InputError):
        return str(error)
    logger.error("A run failed.", exc_info=error)
    if storage.is_disk_full(error):
        return DISK_FULL
    if isinstance(error, MemoryError):
        return OUT_OF_MEMORY
    return f"{type(error).__name__}: {error}".replace("\0", "")
