from celery import shared_task

from acquisition.kinds.pair import counting
from acquisition.lexicon.imports.work import work_on
from acquisition.packs import jobs as pack_jobs
from acquisition.runs import jobs, reading
from acquisition.runs.execution import execute
from acquisition.runs.models import Job


@shared_task
def execute_run(run_id: int) -> None:
    execute(run_id)


@shared_task
def assist_run(job_id: int) -> None:
    jobs.assist(job_id, {Job.Step.READ: reading.read_job, Job.Step.PAIRS: counting.count_job})


@shared_task
def work_on_import(import_id: int) -> None:
    work_on(import_id)


@shared_task
def work_on_pack(job_id: int) -> None:
    pack_jobs.work_on(job_id)
