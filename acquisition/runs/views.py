from django import forms
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe
from django_htmx.http import trigger_client_event

from acquisition.runs import scheduling
from acquisition.runs.models import Run
from acquisition.runs.settings import RunSettings, settings_of
from acquisition.web.feedback import reporting
from projects.access import ProjectRequest, project_view
from projects.models import Project, Role
from projects.views.shared import page_of


class RunSettingsForm(forms.ModelForm):
    class Meta:
        model = RunSettings
        fields = [
            *("target_precision", "verdicts_per_run", "planted_cards", "lemma_ranker", "pair_method"),
            *("window", "shared_length", "queue_depth"),
        ]


@project_view(Role.LEAD)
@require_safe
def run_list(request: ProjectRequest, project: Project) -> HttpResponse:
    page = page_of(request, scheduling.history(project), 25)
    return render(request, "acquisition/runs/list.html", {"page": page})


@project_view(Role.ANNOTATOR)
@require_safe
def status(request: ProjectRequest, project: Project) -> HttpResponse:
    """The progress bar, which polls while a run is active and tells the page when to load its figures again."""
    response = render(request, "acquisition/runs/status_only.html")
    stages = set(project.runs.filter(status__in=Run.ACTIVE).values_list("stage", flat=True))
    if not stages:
        trigger_client_event(response, "run-ended")
    elif request.GET.get("stage") not in stages:
        trigger_client_event(response, "run-advanced")
    return response


@project_view(Role.LEAD)
@require_POST
def start(request: ProjectRequest, project: Project) -> HttpResponse:
    with reporting(request):
        scheduling.start_run(project, by=request.user)
    return redirect("runs", project.slug)


@project_view(Role.LEAD)
@require_POST
def cancel(request: ProjectRequest, project: Project, pk: int) -> HttpResponse:
    with reporting(request, _("The run is cancelled.")):
        scheduling.cancel_run(get_object_or_404(project.runs, pk=pk), by=request.user)
    return redirect("runs", project.slug)


@project_view(Role.LEAD)
@require_POST
def retry(request: ProjectRequest, project: Project, pk: int) -> HttpResponse:
    with reporting(request):
        scheduling.retry_run(get_object_or_404(project.runs, pk=pk), by=request.user)
    return redirect("runs", project.slug)


@project_view(Role.LEAD)
@require_http_methods(["GET", "HEAD", "POST"])
def settings_page(request: ProjectRequest, project: Project) -> HttpResponse:
    form = RunSettingsForm(request.POST or None, instance=settings_of(project))
    if form.is_valid():
        with reporting(request, _("The settings are saved.")):
            scheduling.change_settings(project, form.cleaned_data, by=request.user)
        return redirect("run-settings", project.slug)
    return render(request, "acquisition/runs/settings.html", {"form": form})


urlpatterns = [
    path("runs/", run_list, name="runs"),
    path("runs/start/", start, name="run-start"),
    path("runs/status/", status, name="run-status"),
    path("runs/<int:pk>/cancel/", cancel, name="run-cancel"),
    path("runs/<int:pk>/retry/", retry, name="run-retry"),
    path("run-settings/", settings_page, name="run-settings"),
]
