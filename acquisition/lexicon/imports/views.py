from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path, reverse
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.http import require_http_methods, require_POST
from django_htmx.http import HttpResponseClientRedirect

from acquisition.engine.errors import InputError
from acquisition.engine.formats.encodings import encoding_choices
from acquisition.engine.formats.imports import UNKNOWN_POS
from acquisition.lexicon.imports import steps
from acquisition.lexicon.imports.models import LexiconImport
from acquisition.packs.versions import has_pack, language_of
from acquisition.web.feedback import reporting
from acquisition.web.fields import ManyFilesField
from acquisition.wording.engine import engine_message
from acquisition.wording.tables import PARTS_OF_SPEECH
from projects.access import ProjectRequest, project_view
from projects.forms import posted
from projects.models import Project, Role


class ImportForm(forms.Form):
    file = ManyFilesField(
        label=gettext_lazy("File"),
        allow_empty_file=True,
        help_text=gettext_lazy("For a Hunspell dictionary, choose the .dic and the .aff file together."),
    )

    def clean(self) -> dict[str, Any]:
        files = sorted(self.cleaned_data.get("file", []), key=lambda file: file.name.lower().endswith(".aff"))
        if len(files) > 1 and [file.name.lower().endswith(".aff") for file in files] != [False, True]:
            self.add_error("file", _("Choose one file, or a .dic file and its .aff file."))
        return dict(zip(("file", "affixes"), files, strict=False))


class ReadingForm(forms.Form):
    def __init__(self, project: Project, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        detect = ("", _("Detect it"))
        names = encoding_choices(language_of(project))
        self.fields["format"] = forms.ChoiceField(
            label=_("Format"), required=False, choices=[detect, *LexiconImport.Format.choices]
        )
        self.fields["encoding"] = forms.ChoiceField(
            label=_("Encoding"), required=False, choices=[detect, *((name, name) for name in names)]
        )


@project_view(Role.LEAD)
@require_http_methods(["GET", "HEAD", "POST"])
def import_list(request: ProjectRequest, project: Project) -> HttpResponse:
    form = ImportForm(posted(request), request.FILES if request.method == "POST" else None)
    if form.is_valid():
        try:
            source, is_new = steps.add_import(project, by=request.user, **form.cleaned_data)
        except InputError as error:
            form.add_error(None, engine_message(error))
        else:
            if not is_new and source.has_entries:
                messages.info(request, _("This file is imported already, so nothing is added."))
            return redirect("import", project.slug, source.pk)
    sources = list(project.imports.select_related("job"))
    is_active = any(source.is_active for source in sources)
    context = {"form": form, "imports": sources, "has_pack": has_pack(project), "is_active": is_active}
    return render(request, "acquisition/lexicon/imports/list.html", context)


@project_view(Role.LEAD)
@require_http_methods(["GET", "HEAD", "POST"])
def import_page(request: ProjectRequest, project: Project, pk: int) -> HttpResponse:
    if request.htmx and not project.imports.filter(pk=pk).exists():
        return HttpResponseClientRedirect(reverse("imports", args=[project.slug]))
    source = get_object_or_404(project.imports, pk=pk)
    initial = {"format": source.chosen_format or source.format, "encoding": source.encoding}
    form = ReadingForm(project, posted(request), initial=initial)
    if form.is_valid():
        with reporting(request):
            steps.change_reading(source, **form.cleaned_data)
        return redirect("import", project.slug, pk)
    names = {**PARTS_OF_SPEECH, UNKNOWN_POS: _("not stated")}
    context = {
        "source": source,
        "preview": source.preview,
        "by_pos": [(names.get(pos, pos), count) for pos, count in source.preview.get("by_pos", ())],
        "form": form,
    }
    return render(request, "acquisition/lexicon/imports/import.html", context)


@project_view(Role.LEAD)
@require_POST
def confirm(request: ProjectRequest, project: Project, pk: int) -> HttpResponse:
    with reporting(request):
        steps.confirm_import(get_object_or_404(project.imports, pk=pk))
    return redirect("import", project.slug, pk)


@project_view(Role.LEAD)
@require_POST
def remove(request: ProjectRequest, project: Project, pk: int) -> HttpResponse:
    if steps.remove_import(get_object_or_404(project.imports, pk=pk), by=request.user):
        messages.success(request, _("The file is removed."))
    return redirect("imports", project.slug)


urlpatterns = [
    path("imports/", import_list, name="imports"),
    path("imports/<int:pk>/", import_page, name="import"),
    path("imports/<int:pk>/confirm/", confirm, name="import-confirm"),
    path("imports/<int:pk>/remove/", remove, name="import-remove"),
]
