from datetime import timedelta
from typing import Any

from django import template
from django.utils.formats import number_format
from django.utils.html import format_html
from django.utils.translation import gettext as _

from acquisition.jobs.health import worker_is_alive
from acquisition.jobs.models import Job
from acquisition.jobs.registry import WORKS
from acquisition.runs.models import Run
from acquisition.runs.registry import KINDS
from acquisition.runs.settings import RunSettings
from acquisition.wording.engine import engine_message
from projects.access import ProjectRequest

register = template.Library()


@register.inclusion_tag("acquisition/runs/status.html")
def run_status(request: ProjectRequest) -> dict[str, Any]:
    """The active run's progress, or the last run's error. A dead worker is named."""
    runs = request.project.runs
    run = runs.filter(status=Run.Status.RUNNING).last() or runs.filter(status=Run.Status.QUEUED).last() or runs.first()
    no_worker = run is not None and run.is_active and not worker_is_alive()
    return {"request": request, "run": run, "no_worker": no_worker}


register.simple_tag(worker_is_alive)


@register.simple_tag
def reloading(job: Job | None, url: str) -> str:
    """The attributes of an element that shows a job, and loads itself again as the job goes on."""
    trigger = "htmx:afterRequest target:[data-job-action]" + (", every 2s" if job and job.is_active else "")
    return format_html('hx-get="{}" hx-trigger="{}" hx-swap="outerHTML"', url, trigger)


@register.filter
def job_label(job: Job) -> str:
    return str(WORKS[job.work].label)


@register.filter
def kind_label(name: str) -> str:
    return str(KINDS[name].label) if name in KINDS else name


@register.filter
def stage_label(stage: str) -> str:
    if stage in KINDS:
        return _("Ranking: %(kind)s") % {"kind": KINDS[stage].label}
    return {"reading": _("Reading the corpus"), "publishing": _("Preparing the cards")}.get(stage, _("Starting"))


@register.filter
def error_lines(error: str) -> list[str]:
    """The worker knows nobody's language, so its messages are translated here."""
    return [line for line in engine_message(error).splitlines() if line]


@register.filter
def parameter_rows(run: Run) -> list[tuple[str, object]]:
    names = {field.name: str(field.verbose_name) for field in RunSettings._meta.fields}
    names["pack_version"] = _("Version of the language pack")
    return [(names[name], run.parameters[name]) for name in names if run.parameters.get(name) is not None]


@register.filter
def clock(duration: timedelta | None) -> str:
    if duration is None:
        return ""
    minutes, seconds = divmod(round(duration.total_seconds()), 60)
    return f"{minutes}:{seconds:02}"


@register.filter
def percent(share: float | None, digits: int = 1) -> str:
    return "–" if share is None or isinstance(share, str) else f"{number_format(round(share * 100, digits), digits)}%"
