import json

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.urls import path
from django.utils.http import content_disposition_header
from django.views.decorators.http import require_safe

from acquisition.engine.errors import InputError
from acquisition.web.downloads import streamed
from acquisition.web.feedback import reporting
from acquisition.wording.engine import engine_message
from projects.access import ProjectRequest, project_view
from projects.models import Project, Role, User
from validation.publishing import exports
from validation.publishing.entries import ENTRIES
from validation.publishing.formats import PROVENANCES


def export_response(request: HttpRequest, project: Project, user: User, name: str) -> HttpResponseBase:
    """The file, with its figures in a header. HEAD gives the figures alone."""
    try:
        exports.format_named(name)
    except InputError as error:
        raise Http404(engine_message(error)) from None
    options = request.GET
    as_zip, is_head = options.get("zip", "").lower() in ("1", "true"), request.method == "HEAD"
    export = exports.start_export(
        project,
        name,
        options.getlist("provenance"),
        as_zip=as_zip,
        by=None if is_head else user,
        only=exports.filter_in(options),
    )
    if is_head:
        export.close()
    headers = {
        "Content-Type": export.media_type,
        "Content-Disposition": content_disposition_header(True, export.file_name),
        "Morphweb-Summary": json.dumps(export.summary.as_json()),
        "Cache-Control": "no-store",
    }
    return streamed(request, export, headers)


@project_view(Role.LEAD)
@require_safe
def export_list(request: ProjectRequest, project: Project) -> HttpResponse:
    groups, only = [], {}
    with reporting(request):
        only = exports.filter_in(request.GET)
    provenances = request.GET.getlist("provenance")
    for subject, formats in exports.formats_by_subject().items():
        if subject is ENTRIES or not (only or provenances):
            summary = exports.summary_of(project, subject, provenances or PROVENANCES, only)
            parts = [(name, PROVENANCES[name], count) for name, count in summary.counts.items()]
            groups.append({"subject": subject, "formats": formats, "summary": summary, "parts": parts})
    context = {"groups": groups, "only": only, "is_filtered": bool(only or provenances)}
    return render(request, "validation/publishing/exports.html", context)


@project_view(Role.LEAD)
@require_safe
def download(request: ProjectRequest, project: Project, name: str) -> HttpResponseBase:
    try:
        # A browser sends nothing for boxes that are not ticked, which would otherwise mean every provenance.
        if "ticked" in request.GET and "provenance" not in request.GET:
            raise InputError("provenance_needed", "Tick at least one provenance.")
        return export_response(request, project, request.user, name)
    except InputError as error:
        messages.error(request, engine_message(error))
        return redirect("exports", project.slug)


urlpatterns = [
    path("exports/", export_list, name="exports"),
    path("exports/<slug:name>/", download, name="export"),
]
