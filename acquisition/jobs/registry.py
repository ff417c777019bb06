"""The kinds of work that a job can do. Each registers itself; its app's `ready` imports its module."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from django.db.models import QuerySet

from acquisition.jobs.models import Job
from projects.models import Project


@dataclass(frozen=True)
class Work:
    do: Callable[[Any], Any]
    # What pages say while it goes on. Work without a label has pages of its own, or is part of another job.
    label: Any
    model: type[Job] = Job
    one_at_a_time: bool = False
    # Asked while no other job of the project can start or be added. False leaves the job waiting.
    admit: Callable[[Any], bool] = lambda job: True


WORKS: dict[str, Work] = {}


def work(name: str, label: Any = "", **options: Any) -> Callable[[Callable[[Any], Any]], Callable[[Any], Any]]:
    """Register a function of the job. It gives the job's result, and must bear being started again after a fault."""

    def register(do: Callable[[Any], Any]) -> Callable[[Any], Any]:
        WORKS[name] = Work(do, label, **options)
        return do

    return register


def labelled_jobs(project: Project) -> QuerySet[Job]:
    return project.jobs.filter(work__in=[name for name, each in WORKS.items() if each.label])
