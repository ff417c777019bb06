from typing import Any

from django import forms
from django.db.models import QuerySet
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from acquisition.engine.morphemes.best import FEWEST_EXAMPLES
from acquisition.engine.text.tokeniser import highlight
from acquisition.kinds.segmentation import lookup, training
from acquisition.kinds.segmentation.models import MORPH_TYPES, SegmentedWord
from acquisition.models import Corpus
from acquisition.packs.versions import language_of
from acquisition.web.feedback import reporting
from projects.access import ProjectRequest, project_view
from projects.models import Project, Role
from projects.views.shared import page_of


class CorpusForm(forms.Form):
    corpus = forms.ModelChoiceField(Corpus.objects.none(), label=gettext_lazy("Corpus"), required=False)

    def __init__(self, project: Project, *args: Any) -> None:
        super().__init__(*args)
        field = self.fields["corpus"] = self.fields.pop("corpus")
        assert isinstance(field, forms.ModelChoiceField)
        field.queryset = project.corpora.exclude(read_at=None)
        field.empty_label = _("All corpora")


class FamilyForm(CorpusForm):
    word = forms.CharField(label=gettext_lazy("Word"), max_length=200)


class DictionaryForm(forms.Form):
    file = forms.FileField(label=gettext_lazy("File"), allow_empty_file=True)
    encoding = forms.CharField(
        label=gettext_lazy("Encoding"),
        max_length=40,
        required=False,
        help_text=gettext_lazy("Leave it empty unless the file is misread."),
    )


def _render(request: ProjectRequest, name: str, context: dict[str, Any]) -> HttpResponse:
    shared = {"types": MORPH_TYPES, "edition": training.current_edition(request.project)}
    return render(request, f"validation/kinds/segmentation/{name}.html", shared | context)


@project_view(Role.ANNOTATOR)
@require_safe
def family(request: ProjectRequest, project: Project) -> HttpResponse:
    form = FamilyForm(project, request.GET or None)
    context: dict[str, Any] = {"form": form}
    if form.is_valid():
        corpus = form.cleaned_data["corpus"]
        with reporting(request):
            word, relatives = lookup.family(project, form.cleaned_data["word"], corpus)
            context |= {"word": word, "roots": lookup.roots_near(project, word, corpus), "corpus": corpus}
            context |= _results(request, relatives, corpus)
    return _render(request, "family", context)


def _results(request: ProjectRequest, rows: QuerySet[SegmentedWord], corpus: Corpus | None) -> dict[str, Any]:
    page, language = page_of(request, rows), language_of(request.project)
    found = lookup.sentences_for(request.project, list(page), corpus)
    return {
        "page": page,
        "results": [(row, [highlight(s, [row.word], language) for s in found[row.word]]) for row in page],
    }


@project_view(Role.LEAD)
@require_http_methods(["GET", "HEAD", "POST"])
def model_page(request: ProjectRequest, project: Project) -> HttpResponse:
    form = DictionaryForm(request.POST, request.FILES) if request.method == "POST" else DictionaryForm()
    if form.is_valid():
        with reporting(request, _("The dictionary is stored, and the model will be trained on it.")):
            training.add_dictionary(project, by=request.user, **form.cleaned_data)
        return redirect("morph-model", project.slug)
    context = {
        "form": form,
        "dictionaries": training.dictionaries_of(project),
        "validated": training.validated_words(project).count(),
        "fewest": FEWEST_EXAMPLES,
        "fewest_to_compare": training.FEWEST_TO_COMPARE,
        "comparison": project.model_comparisons.exclude(finished_at=None).first(),
        "is_waiting": project.model_comparisons.filter(finished_at=None).exists(),
    }
    return _render(request, "model", context)


@project_view(Role.LEAD)
@require_POST
def delete_dictionary(request: ProjectRequest, project: Project, pk: int) -> HttpResponse:
    with reporting(request, _("The dictionary is deleted.")):
        training.delete_dictionary(get_object_or_404(training.dictionaries_of(project), pk=pk), by=request.user)
    return redirect("morph-model", project.slug)


@project_view(Role.LEAD)
@require_POST
def compare(request: ProjectRequest, project: Project) -> HttpResponse:
    with reporting(request):
        training.request_comparison(project, by=request.user)
    return redirect("morph-model", project.slug)


@project_view(Role.LEAD)
@require_safe
def download(request: ProjectRequest, project: Project) -> HttpResponse:
    return validated_file(project)


def validated_file(project: Project) -> HttpResponse:
    """The validated words as a morpheme dictionary."""
    lines = "".join(f"{row.word}\t{row.notation.strip('/')}\n" for row in training.validated_words(project))
    headers = {"Content-Disposition": f'attachment; filename="{project.slug}-morphs.tsv"'}
    return HttpResponse(lines, content_type="text/tab-separated-values; charset=utf-8", headers=headers)


urlpatterns = [
    path("morphs/family/", family, name="morph-family"),
    path("morphs/model/", model_page, name="morph-model"),
    path("morphs/model/dictionaries/<int:pk>/delete/", delete_dictionary, name="morph-dictionary-delete"),
    path("morphs/model/compare/", compare, name="morph-compare"),
    path("morphs/model/validated/", download, name="morph-validated"),
]
