from django import forms
from django.contrib import messages
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from acquisition.engine.errors import InputError
from acquisition.wording.engine import engine_message
from projects.access import ProjectRequest, project_view
from projects.models import Project, Role
from projects.views.shared import page_of
from validation.publishing.releases import files, making
from validation.publishing.releases.comparing import compare
from validation.publishing.releases.models import Release

LICENCES = ("CC-BY-4.0", "CC-BY-SA-4.0", "CC-BY-NC-4.0", "CC-BY-NC-SA-4.0", "CC0-1.0", "MIT")


class ReleaseForm(forms.ModelForm):
    class Meta:
        model = Release
        fields = ["version", "licence", "credits", "public", "shows_sentences"]
        widgets = {"licence": forms.TextInput({"list": "licences"})}


class AccessForm(forms.ModelForm):
    class Meta:
        model = Release
        fields = ["public", "shows_sentences"]


def made_release(project: Project, version: str) -> Release:
    return get_object_or_404(project.releases.defer("pack").exclude(made_at=None), version=version)


@project_view(Role.LEAD)
@require_http_methods(["GET", "HEAD", "POST"])
def release_list(request: ProjectRequest, project: Project) -> HttpResponse:
    releases = project.releases.defer("pack").select_related("job")
    last = releases.first()
    initial = {"licence": last.licence, "credits": last.credits} if last else {"version": "1.0"}
    form = ReleaseForm(request.POST if request.method == "POST" else None, initial=initial)
    if form.is_valid():
        try:
            release = making.start_release(project, by=request.user, **form.cleaned_data)
        except InputError as error:
            form.add_error(None, engine_message(error))
        else:
            return redirect("release", project.slug, release.version)
    context = {"page": page_of(request, releases), "form": form, "licences": LICENCES}
    return render(request, "validation/publishing/releases/list.html", context)


@project_view(Role.LEAD)
@require_http_methods(["GET", "HEAD", "POST"])
def release_page(request: ProjectRequest, project: Project, version: str) -> HttpResponse:
    release = get_object_or_404(project.releases.defer("pack"), version=version)
    if request.method == "POST":
        making.change_release(
            release, by=request.user, **{name: name in request.POST for name in AccessForm.base_fields}
        )
        messages.success(request, _("The settings are saved."))
        return redirect("release", project.slug, version)
    context = {
        "release": release,
        "form": AccessForm(instance=release),
        "formats": files.formats_of(release),
        "download_route": "release-export",
        "others": project.releases.exclude(made_at=None).exclude(pk=release.pk).values_list("version", flat=True),
    }
    return render(request, "validation/publishing/releases/release.html", context)


@project_view(Role.LEAD)
@require_POST
def delete(request: ProjectRequest, project: Project, version: str) -> HttpResponse:
    making.delete_release(get_object_or_404(project.releases, version=version), by=request.user)
    return redirect("releases", project.slug)


@project_view(Role.LEAD)
@require_safe
def download(request: ProjectRequest, project: Project, version: str, name: str) -> HttpResponseBase:
    return files.download(made_release(project, version), name)


@project_view(Role.LEAD)
@require_safe
def changes(request: ProjectRequest, project: Project, version: str) -> HttpResponse:
    other = request.GET.get("to") and made_release(project, request.GET["to"])
    comparison = compare(made_release(project, version), other or None)
    labels = {"added": _("Added"), "removed": _("Removed"), "changed": _("Changed")}
    first = next((name for name, ids in comparison.ids.items() if ids), "added")
    change = request.GET["change"] if request.GET.get("change") in labels else first
    page = page_of(request, comparison.ids[change])
    context = {
        "comparison": comparison,
        "change": change,
        "tabs": [(name, label, len(comparison.ids[name])) for name, label in labels.items()],
        "page": page,
        "rows": comparison.rows(list(page)),
    }
    return render(request, "validation/publishing/releases/changes.html", context)


urlpatterns = [
    path("releases/", release_list, name="releases"),
    path("releases/<str:version>/", release_page, name="release"),
    path("releases/<str:version>/delete/", delete, name="release-delete"),
    path("releases/<str:version>/changes/", changes, name="release-changes"),
    path("releases/<str:version>/exports/<slug:name>/", download, name="release-export"),
]
