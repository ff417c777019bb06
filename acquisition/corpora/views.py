from typing import Any

from django import forms
from django.conf import settings
from django.core.exceptions import BadRequest
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from acquisition.corpora import uploads
from acquisition.engine.errors import InputError
from acquisition.engine.formats.encodings import UnknownEncodingError, encoding_choices
from acquisition.engine.language import Language
from acquisition.packs.versions import has_pack, language_of
from acquisition.web.feedback import reporting
from acquisition.web.fields import ManyFilesField
from acquisition.wording.engine import engine_message
from projects.access import ProjectRequest, project_view, require
from projects.models import Project, Role


class UploadForm(forms.Form):
    file = ManyFilesField(label=gettext_lazy("Files"), allow_empty_file=True)
    encoding = forms.ChoiceField(label=gettext_lazy("Encoding"), required=False)
    leave_out_neighbours = forms.BooleanField(
        label=gettext_lazy("Leave out sentences in a neighbouring language"), required=False
    )

    def __init__(self, language: Language, *args: Any) -> None:
        super().__init__(*args)
        self.fields["encoding"] = forms.ChoiceField(label=_("Encoding"), required=False, choices=_encodings(language))
        if not language.neighbours:
            del self.fields["leave_out_neighbours"]


class PreviewForm(forms.Form):
    file = forms.FileField(allow_empty_file=True)
    encoding = forms.CharField(max_length=40, required=False)
    is_partial = forms.BooleanField(required=False)
    # Tells apart the controls of several previews on one page.
    key = forms.IntegerField()


def _encodings(language: Language) -> list[tuple[str, str]]:
    return [("", _("Detect it")), *((name, name) for name in encoding_choices(language))]


@project_view(Role.LEAD)
@require_http_methods(["GET", "HEAD", "POST"])
def corpus_list(request: ProjectRequest, project: Project) -> HttpResponse:
    form = UploadForm(language_of(project)) if has_pack(project) else None
    if request.method == "POST":
        require(request.role, Role.ADMIN)
        with reporting(request):
            form = UploadForm(language_of(project), request.POST, request.FILES)
        if form and form.is_valid() and _add_all(request, project, form):
            return redirect("corpora", project.slug)
    context = {"form": form, "corpora": project.corpora.all()}
    limit = {"max_bytes": settings.MAX_UPLOAD_BYTES, "too_large": uploads.too_large()}
    return render(request, "acquisition/corpora/list.html", context | limit)


@project_view(Role.ADMIN)
@require_POST
def preview(request: ProjectRequest, project: Project) -> HttpResponse:
    form = PreviewForm(request.POST, request.FILES)
    if not form.is_valid():
        raise BadRequest(form.errors.as_text())
    given = dict(form.cleaned_data)
    context = {"key": given.pop("key"), "chosen": given["encoding"]}
    try:
        context["encodings"] = _encodings(language_of(project))
        context["preview"] = uploads.preview_of(project, **given)
    except InputError as error:
        readings = error.readings if isinstance(error, UnknownEncodingError) else {}
        context |= {"readings": readings} if readings else {"refusal": engine_message(error)}
    return render(request, "acquisition/corpora/preview.html", context)


def _add_all(request: ProjectRequest, project: Project, form: UploadForm) -> bool:
    """One bad file does not keep the others out."""
    options = dict(form.cleaned_data)
    for file in options.pop("file"):
        try:
            uploads.add_corpus(project, file, by=request.user, **options)
        except InputError as error:
            form.add_error(None, engine_message(error))
    return not form.errors


@project_view(Role.LEAD)
@require_safe
def corpus_page(request: ProjectRequest, project: Project, pk: int) -> HttpResponse:
    corpus = get_object_or_404(project.corpora, pk=pk)
    sample = corpus.sentences.order_by("number")[:5]
    return render(request, "acquisition/corpora/corpus.html", {"corpus": corpus, "sample": sample})


@project_view(Role.ADMIN)
@require_POST
def rename(request: ProjectRequest, project: Project, pk: int) -> HttpResponse:
    corpus = get_object_or_404(project.corpora, pk=pk)
    with reporting(request, _("The corpus is renamed.")):
        uploads.rename_corpus(corpus, request.POST.get("name", ""), by=request.user)
    return redirect("corpus", project.slug, pk)


@project_view(Role.ADMIN)
@require_POST
def delete(request: ProjectRequest, project: Project, pk: int) -> HttpResponse:
    with reporting(request, _("The corpus is deleted. Verdicts and validated entries are kept.")):
        uploads.delete_corpus(get_object_or_404(project.corpora, pk=pk), by=request.user)
    return redirect("corpora", project.slug)


urlpatterns = [
    path("corpora/", corpus_list, name="corpora"),
    path("corpora/preview/", preview, name="corpus-preview"),
    path("corpora/<int:pk>/", corpus_page, name="corpus"),
    path("corpora/<int:pk>/rename/", rename, name="corpus-rename"),
    path("corpora/<int:pk>/delete/", delete, name="corpus-delete"),
]
