"""The language page: the pack in force, its versions, and the drafts that may follow it."""

from typing import Any

from django import forms
from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path, reverse
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.http import require_http_methods, require_POST, require_safe
from django_htmx.http import HttpResponseClientRedirect

from acquisition.engine.errors import InputError
from acquisition.engine.grammar import load_grammar
from acquisition.engine.grammar.learning.growth import grows
from acquisition.engine.language import built_in_codes
from acquisition.engine.packs.archive import write_archive
from acquisition.engine.packs.comparing import file_changes
from acquisition.packs import drafts, learning, saving
from acquisition.packs.models import PackVersion
from acquisition.packs.versions import has_pack, language_of
from acquisition.web.feedback import reporting
from acquisition.wording.engine import engine_message
from projects.access import ProjectRequest, project_view
from projects.models import Project, Role
from projects.views.shared import page_of


class LearnForm(forms.Form):
    file = forms.FileField(label=gettext_lazy("Example tables"), allow_empty_file=True)
    encoding = forms.CharField(
        label=gettext_lazy("Encoding"),
        max_length=40,
        required=False,
        help_text=gettext_lazy("Only for a text file that is not Unicode, such as cp1251 or cp1250."),
    )


class PackUploadForm(forms.Form):
    file = forms.FileField(label=gettext_lazy("Pack, as a zip file"), allow_empty_file=True)


def number_in(request: ProjectRequest, name: str) -> int:
    """A version or a draft that a form names."""
    text = request.POST.get(name) or request.GET.get(name) or "0"
    if not (text.isascii() and text.isdigit() and len(text) < 10):
        raise Http404
    return int(text)


def report_saving(request: ProjectRequest, version: PackVersion | None) -> None:
    if version is None:
        messages.info(request, _("Nothing has changed."))
    else:
        messages.success(
            request, _("Version %(number)s of the language pack is in force.") % {"number": version.number}
        )


def _bound(form: type[forms.Form], prefix: str, request: ProjectRequest) -> forms.Form:
    is_sent = request.POST.get("action") == prefix
    return form(request.POST, request.FILES, prefix=prefix) if is_sent else form(prefix=prefix)


@project_view(Role.LEAD)
@require_http_methods(["GET", "HEAD", "POST"])
def pack_page(request: ProjectRequest, project: Project) -> HttpResponse:
    learn, upload = _bound(LearnForm, "learn", request), _bound(PackUploadForm, "upload", request)
    try:
        if learn.is_valid():
            learning.start_learning(project, by=request.user, **learn.cleaned_data)
            return redirect("pack-learning", project.slug)
        if upload.is_valid():
            draft = drafts.upload_draft(project, upload.cleaned_data["file"], by=request.user)
            return redirect("pack-draft", project.slug, draft.pk)
    except InputError as error:
        (learn if learn.is_bound else upload).add_error("file", engine_message(error))
    context: dict[str, Any] = {
        "learn": learn,
        "upload": upload,
        "number": saving.version_in_force(project),
        "page": page_of(request, project.pack_versions.defer("files").select_related("saved_by")),
        "is_guided": not has_pack(project) or grows(language_of(project)),
        "is_built_in": project.language in built_in_codes(),
        "drafts": project.pack_drafts.defer("files").select_related("made_by")[:20],
        "jobs": {job.work: job for job in project.jobs.filter(work__in=[learning.LEARN, saving.RESPELL])},
    }
    if has_pack(project):
        language = language_of(project)
        context |= {"language": language, "classes": len(load_grammar(language).classes)}
    return render(request, "acquisition/packs/pack.html", context)


@project_view(Role.LEAD)
@require_safe
def learning_page(request: ProjectRequest, project: Project) -> HttpResponse:
    job = project.jobs.filter(work=learning.LEARN).first()
    if job and job.result is None:
        return render(request, "acquisition/packs/learning.html", {"job": job})
    draft = project.pack_drafts.filter(pk=job.result["draft"]).first() if job and job.result else None
    url = reverse("pack-draft", args=[project.slug, draft.pk]) if draft else reverse("pack", args=[project.slug])
    return HttpResponseClientRedirect(url) if request.htmx else redirect(url)


@project_view(Role.LEAD)
@require_http_methods(["GET", "HEAD", "POST"])
def draft_page(request: ProjectRequest, project: Project, pk: int) -> HttpResponse:
    draft = get_object_or_404(project.pack_drafts, pk=pk)
    if request.method == "POST":
        with reporting(request):
            seen, note = number_in(request, "seen"), request.POST.get("note", "").replace("\0", "")
            report_saving(request, drafts.save_draft(draft, seen=seen, by=request.user, note=note))
            return redirect("pack", project.slug)
    context = {"draft": draft, **_review(project, draft.files, draft.base)}
    return render(request, "acquisition/packs/draft.html", context)


def _review(project: Project, files: dict[str, str], base: int) -> dict[str, Any]:
    try:
        return {"review": drafts.review(project, files, base)}
    except InputError as error:
        # The files were sound alone, and are not with what another lead has saved since.
        return {"error": error}


@project_view(Role.LEAD)
@require_POST
def discard(request: ProjectRequest, project: Project, pk: int) -> HttpResponse:
    get_object_or_404(project.pack_drafts, pk=pk).delete()
    return redirect("pack", project.slug)


@project_view(Role.LEAD)
@require_http_methods(["GET", "HEAD", "POST"])
def version_page(request: ProjectRequest, project: Project, number: int) -> HttpResponse:
    files = saving.files_of(project, number)
    if not files:
        raise Http404
    if request.method == "POST":
        with reporting(request):
            report_saving(request, saving.restore(project, number, base=number_in(request, "seen"), by=request.user))
            return redirect("pack", project.slug)
    in_force = saving.version_in_force(project)
    context = {
        "number": number,
        "in_force": in_force,
        "version": project.pack_versions.defer("files").filter(number=number).first(),
        "files": sorted(files.items()),
        "own_changes": file_changes(saving.files_of(project, number - 1), files) if number else [],
        **(_review(project, files, in_force) if "restore" in request.GET else {}),
    }
    return render(request, "acquisition/packs/version.html", context)


def pack_download(project: Project, number: int) -> HttpResponse:
    files = saving.files_of(project, number)
    if not files:
        raise Http404
    headers = {"Content-Disposition": content_disposition_header(True, f"{project.slug}-pack-{number}.zip")}
    return HttpResponse(write_archive(files), content_type="application/zip", headers=headers)


@project_view(Role.LEAD)
@require_safe
def download(request: ProjectRequest, project: Project, number: int) -> HttpResponse:
    return pack_download(project, number)


urlpatterns = [
    path("language/", pack_page, name="pack"),
    path("language/learning/", learning_page, name="pack-learning"),
    path("language/drafts/<int:pk>/", draft_page, name="pack-draft"),
    path("language/drafts/<int:pk>/discard/", discard, name="pack-draft-discard"),
    path("language/versions/<int:number>/", version_page, name="pack-version"),
    path("language/versions/<int:number>/download/", download, name="pack-download"),
]
