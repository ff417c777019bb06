"""Share a run's work with idle workers.

The run sends a message for each job and then works through the jobs itself, so it ends even if no other worker comes.
A job's row is locked for the length of its work: if its worker dies or fails, the job is free again, and the run does
it and meets any error itself. Results go to file storage, and are the same whoever writes them.
"""

import logging
import time
from collections.abc import Callable, Mapping
from functools import partial

from celery import current_app
from django.db import connection, transaction
from django.db.models import QuerySet

from acquisition.corpora.models import Corpus
from acquisition.engine.language import Language
from acquisition.engine.review.contract import Json, Progress
from acquisition.packs.versions import language_of
from acquisition.runs.heartbeat import Stopped, this_attempt
from acquisition.runs.models import Job, Run

logger = logging.getLogger(__name__)
Work = Callable[[Job, Language], None]
# The lowest. A run that people wait for must not stand behind a large corpus's jobs.
PRIORITY = 9
PAUSE_SECONDS = 0.1
# After this long the database takes a job away from a machine that hangs or is cut off.
LONGEST_JOB = "10min"


@transaction.atomic
def add(run: Run, corpus: Corpus, step: Job.Step, first_shard: int, language: Language, arguments: Json) -> None:
    if not this_attempt(run).select_for_update(no_key=True).exists():
        raise Stopped
    job = run.jobs.create(
        corpus=corpus, step=step, first_shard=first_shard, arguments=arguments, pack_digest=language.digest
    )
    transaction.on_commit(partial(_send, job.pk))


def finish(jobs: QuerySet[Job], work: Work, language: Language, progress: Progress) -> None:
    """Do those that are free, and wait for the others."""
    total = left = jobs.count()
    while left:
        progress(1 - left / total)
        with transaction.atomic():
            if job := _claim(jobs):
                work(job, language)
                job.delete()
        if not job:
            time.sleep(PAUSE_SECONDS)
        left = jobs.count()


@transaction.atomic
def assist(job_id: int, works: Mapping[str, Work]) -> None:
    """Do another worker's job, unless it is done, taken, or for a pack that has changed since."""
    job = _claim(Job.objects.filter(pk=job_id, run__status=Run.Status.RUNNING))
    if job and (language := language_of(job.corpus.project)).digest == job.pack_digest:
        works[job.step](job, language)
        logger.info("Did the job: %s.", job)
        job.delete()


def _claim(jobs: QuerySet[Job]) -> Job | None:
    with connection.cursor() as cursor:
        cursor.execute("SELECT set_config('idle_in_transaction_session_timeout', %s, true)", [LONGEST_JOB])
    return jobs.select_for_update(skip_locked=True, of=["self"]).order_by("id").first()


def _send(job_id: int) -> None:
    try:
        current_app.send_task("acquisition.tasks.assist_run", [job_id], priority=PRIORITY)
    except Exception as error:  # kombu and redis raise unrelated families of errors
        logger.warning("Job %s is left to its run: %s", job_id, error)
