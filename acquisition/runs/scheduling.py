"""Ask for runs, and cancel them."""

from collections.abc import Collection
from typing import Any

from django.db import transaction
from django.db.models import F, Prefetch, QuerySet
from django.utils.translation import gettext, gettext_lazy

from acquisition.engine.errors import InputError
from acquisition.jobs import control
from acquisition.jobs.sending import send
from acquisition.runs.candidates import Candidate, Edition, State
from acquisition.runs.models import Run
from acquisition.runs.registry import KINDS, ready_kinds
from acquisition.runs.settings import RunSettings, settings_of
from acquisition.stores.database import Lock, lock
from projects.models import Project, User
from projects.services import log, register_action
from projects.sql import query

register_action("run.started", gettext_lazy("Started run %(number)s"))
register_action("run.cancelled", gettext_lazy("Cancelled run %(number)s"))


def _settings_changed(details: dict[str, Any]) -> str:
    """The log keeps the names of the fields, and the reader knows their labels."""
    labels = {field.name: str(field.verbose_name) for field in RunSettings._meta.fields}
    names = ", ".join(labels.get(name, name) for name in details["names"].split(", "))
    return gettext("Changed the run settings: %(names)s") % {"names": names}


register_action("run_settings.changed", _settings_changed)


def change_settings(project: Project, values: dict[str, Any], *, by: User) -> RunSettings:
    settings = settings_of(project)
    changed = sorted(name for name, value in values.items() if getattr(settings, name) != value)
    for name in changed:
        setattr(settings, name, values[name])
    settings.full_clean()
    if changed:
        settings.save()
        log(project, by, "run_settings.changed", names=", ".join(changed))
    if set(changed) - {"verdicts_per_run"}:
        request_run(project, Run.Cause.CHANGE, by=by)
    return settings


def history(project: Project) -> QuerySet[Run]:
    editions = Edition.objects.defer("rules", "notes").annotate(left_out=F("notes__left_out")).order_by("id")
    return project.runs.select_related("started_by").prefetch_related(Prefetch("editions", editions))


def start_run(project: Project, *, by: User, kinds: Collection[str] | None = None) -> Run:
    """A run that a person asks for."""
    run = request_run(project, Run.Cause.BUTTON, by=by, kinds=kinds)
    if run is None:
        raise InputError("nothing_to_rank", "There is nothing to rank yet. Upload a corpus first.")
    log(project, by, "run.started", number=run.number)
    return run


@transaction.atomic
def request_run(
    project: Project, cause: Run.Cause, *, by: User | None = None, kinds: Collection[str] | None = None
) -> Run | None:
    """Queue a run of the kinds that have something to rank, or widen the run that is already waiting."""
    lock(Lock.JOBS, project.pk)
    wanted = {kind.name for kind in ready_kinds(project) if kinds is None or kind.name in kinds}
    if not wanted:
        return None
    run = project.runs.filter(status=Run.Status.QUEUED).first()
    if run is None:
        number = (project.runs.values_list("number", flat=True).first() or 0) + 1
        run = project.runs.create(number=number, kinds=[], cause=cause, started_by=by)
    run.kinds = [name for name in KINDS if name in wanted or name in run.kinds]
    run.save(update_fields=["kinds"])
    send(run)
    return run


def follow_inputs(
    sender: Project, *, by: User | None = None, is_upload: bool = False, spoils_runs: bool = False, **_: Any
) -> None:
    """A corpus, the pack or an import has changed. With `spoils_runs`, what a run is writing now is out of date."""
    if spoils_runs:
        control.stop(sender.pk, sender.jobs.filter(work=Run.WORK, status=Run.Status.RUNNING))
    request_run(sender, Run.Cause.UPLOAD if is_upload else Run.Cause.CHANGE, by=by)


def rerank(project: Project, kinds: Collection[str]) -> Run | None:
    """A run for kinds with new verdicts, and for the kinds that learn from them."""
    fed = {name for name, kind in KINDS.items() if not set(kind.learns_from).isdisjoint(kinds)}
    return request_run(project, Run.Cause.VERDICTS, kinds={*kinds, *fed})


def rerank_if_due(project: Project) -> None:
    """After each verdict: start a run if the set number of outcomes has changed since the last one began.

    An edition may ask for its successor sooner, as that of a young grammar does.
    """
    default = RunSettings._meta.get_field("verdicts_per_run").default
    is_due = query(
        """SELECT true
           FROM (SELECT status, coalesce(started_at, created_at) AS since FROM acquisition_job WHERE id = (
                     SELECT id FROM acquisition_run WHERE project_id = %(project)s ORDER BY number DESC LIMIT 1)) last,
                (SELECT least(coalesce(max(verdicts_per_run), %(default)s), (
                     SELECT min((notes->>'outgrown_after')::int) FROM acquisition_edition
                     WHERE project_id = %(project)s AND kind = 'lemma' AND is_current)) AS wanted
                 FROM acquisition_runsettings WHERE project_id = %(project)s) settings
           WHERE wanted > 0 AND last.status <> 'queued' AND wanted <= (
               SELECT count(*) FROM acquisition_candidate
               WHERE project_id = %(project)s AND kind = ANY(%(kinds)s) AND state <> 'open' AND changed_at > since)""",
        {"project": project.pk, "kinds": list(KINDS), "default": default},
    )
    if is_due:
        judged = Candidate.objects.filter(project=project).exclude(state=State.OPEN)
        editions = project.editions.filter(is_current=True).values_list("kind", "verdicts_until")
        rerank(project, [kind for kind, until in editions if judged.filter(kind=kind, changed_at__gt=until).exists()])


@transaction.atomic
def cancel_run(run: Run, *, by: User) -> None:
    control.cancel(run)
    log(run.project, by, "run.cancelled", number=run.number)


def retry_run(run: Run, *, by: User) -> Run:
    """As a new run, so that the history keeps the old one."""
    if not run.is_stopped:
        raise InputError("run_not_stopped", "Only a failed or cancelled run can be retried.")
    return start_run(run.project, by=by, kinds=run.kinds)
