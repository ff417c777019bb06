"""Stop counting a person's verdicts, or count them again. A job then goes through the cards that they answered."""

from django.db import transaction
from django.db.models import QuerySet
from django.db.models.functions import Now
from django.utils.translation import gettext_lazy

from acquisition.jobs import control
from acquisition.jobs.models import Job
from acquisition.jobs.registry import work
from projects.models import Project, User
from projects.services import log, register_action
from validation.review.models import Lease, SetAside, Stance
from validation.review.outcomes import resolve_all

register_action("verdicts.set_aside", gettext_lazy("Set aside the verdicts of %(person)s"))
register_action("verdicts.restored", gettext_lazy("Restored the verdicts of %(person)s"))

RECOUNT = "recount"
# So few take a fraction of a second, and need no worker.
FEW_VERDICTS = 10


def set_aside(project: Project, user: User, *, by: User, aside: bool = True) -> Job:
    job = _mark(project, user, by, aside)
    return control.launch(job, now=_stances(project, user.pk).count() <= FEW_VERDICTS)


@transaction.atomic
def _mark(project: Project, user: User, by: User, aside: bool) -> Job:
    if aside:
        _, changed = SetAside.objects.get_or_create(project=project, user=user)
        Lease.objects.filter(project=project, user=user).update(expires_at=Now())
    else:
        changed = bool(SetAside.objects.filter(project=project, user=user).delete()[0])
    if changed:
        log(project, by, "verdicts.set_aside" if aside else "verdicts.restored", person=user.get_username())
    return control.add(Job(project=project, work=RECOUNT, subject=str(user.pk), started_by=by))


def recounts(project: Project) -> dict[int, Job]:
    """The last job of each person."""
    return {int(job.subject): job for job in project.jobs.filter(work=RECOUNT)}


@work(RECOUNT, gettext_lazy("The lexicon is being brought up to date."))
def _recount(job: Job) -> None:
    answered = _stances(job.project, int(job.subject)).values_list("verdict__kind", "candidate_id")
    resolve_all(job.project, job.counting(answered, len(answered)))


def _stances(project: Project, user_id: int) -> QuerySet[Stance]:
    return Stance.objects.filter(user_id=user_id, verdict__project=project).order_by("verdict_id")
