from collections.abc import Callable
from contextlib import suppress

from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from django.urls import path
from django.views.decorators.http import require_POST
from django_htmx.http import trigger_client_event

from acquisition.engine.errors import InputError
from acquisition.jobs import control
from acquisition.jobs.models import Job
from acquisition.jobs.registry import labelled_jobs
from projects.access import ProjectRequest, project_view
from projects.models import Project, Role


@project_view(Role.LEAD)
@require_POST
def act(request: ProjectRequest, project: Project, pk: int, change: Callable[[Job], None]) -> HttpResponse:
    # The part of the page that shows the job loads again, and so explains a button that was pressed too late.
    with suppress(InputError):
        change(get_object_or_404(labelled_jobs(project), pk=pk))
    return trigger_client_event(HttpResponse(status=204), "job-changed")


urlpatterns = [
    path("jobs/<int:pk>/cancel/", act, {"change": control.cancel}, name="job-cancel"),
    path("jobs/<int:pk>/retry/", act, {"change": control.retry}, name="job-retry"),
]
