from celery import shared_task

from acquisition.jobs.execution import execute


@shared_task
def do_job(job_id: int) -> None:
    execute(job_id)
