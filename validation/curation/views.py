from django import forms
from django.contrib import messages
from django.http import HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path, reverse
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from acquisition.engine.details import ACUTE, unstressed, with_stress
from acquisition.engine.errors import InputError
from acquisition.engine.review.contract import Json
from acquisition.engine.text.tokeniser import highlight
from acquisition.models import Entry
from acquisition.packs.versions import language_of
from acquisition.web.feedback import reporting
from acquisition.wording.engine import engine_message
from acquisition.wording.tables import lay_out
from projects.access import ProjectRequest, project_view
from projects.models import Project
from validation.curation import editing, entry_editor, lexicon
from validation.curation.entry_editor import change_from, editor_for
from validation.review.registry import entry_kind
from validation.review.sentences import sentences_for

DISPUTED = gettext_lazy("This goes against what someone else said, so a lead will decide. Nothing changes until then.")


class DetailsForm(forms.Form):
    gloss = forms.CharField(label=gettext_lazy("Meaning"), max_length=500, required=False)
    usage = forms.CharField(
        label=gettext_lazy("Usage label"),
        max_length=60,
        required=False,
        help_text=gettext_lazy("Such as dated, or informal."),
    )
    note = forms.CharField(
        label=gettext_lazy("Note"),
        max_length=2000,
        required=False,
        widget=forms.Textarea({"rows": 2}),
        help_text=gettext_lazy("Like the rest, it is published with a release."),
    )
    stress = forms.CharField(
        label=gettext_lazy("Stress"),
        required=False,
        widget=forms.Textarea({"rows": 2, "spellcheck": "false"}),
        help_text=gettext_lazy("The lemma, then each cell’s form. Type + after a stressed vowel."),
    )

    def __init__(self, entry: Entry, data: QueryDict | None = None) -> None:
        marked = [
            entry.details.get("stressed", entry.lemma),
            *(form for form, _ in with_stress(entry.cells, entry.details)),
        ]
        super().__init__(data, initial=entry.details | {"stress": ", ".join(marked)})
        self.entry = entry

    def details(self) -> Json:
        typed = self.cleaned_data.pop("stress").replace("+", ACUTE)
        plain = [self.entry.lemma, *(form for form, _ in self.entry.cells)]
        lemma, *marked = [each.strip() for each in typed.split(",")] if typed else plain
        if len(marked) != len(self.entry.cells):
            raise InputError(
                "stress_count", "Keep the forms as they are listed, with their commas, and add only marks."
            )
        cells = [[form, tag] for form, (was, tag) in zip(marked, self.entry.cells, strict=True) if form != was]
        return self.cleaned_data | {"stressed": "" if lemma == plain[0] else lemma, "stressed_cells": cells}


def _editor(request: ProjectRequest) -> editing.Editor:
    return editing.Editor(request.user, request.role)


@project_view()
@require_safe
def entry_page(request: ProjectRequest, project: Project, pk: int) -> HttpResponse:
    if successor := lexicon.successor_of(project, pk):
        return redirect("entry", project.slug, successor)
    entry = get_object_or_404(project.entries, pk=pk)
    homonyms = lexicon.homonyms_of(entry)
    language, seen = language_of(project), lexicon.seen_forms(entry)
    (sentences,) = sentences_for(project, entry_kind(), [(entry.as_json(), {"words": list(seen)})])
    context = {
        "project": project,
        "entry": entry,
        "homonyms": homonyms,
        "lexeme": project.lexemes.get(pk=pk),
        "frequency": sum(seen.values()),
        "facts_by_kind": lexicon.facts_of(entry),
        "search_url": reverse("lexicon", args=[project.slug]),
        "entry_url": request.path,
        "details_form": DetailsForm(entry),
        "sections": lay_out(
            with_stress(entry.cells, entry.details), seen, lambda form: language.fold(unstressed(form))
        ),
        "sentences": [highlight(text, entry.forms, language) for text in sentences],
        "history": lexicon.history_of(entry, _editor(request)),
        "kind": entry_kind(),
        "prevalidation": lexicon.prevalidation_of(entry),
        "may_change": entry.provenance in editing.OPEN_TO_ANNOTATORS or _editor(request).rules,
    }
    return render(request, "validation/curation/entry.html", context)


@project_view()
@require_http_methods(["GET", "HEAD", "POST"])
def edit(request: ProjectRequest, project: Project, pk: int | None = None) -> HttpResponse:
    """Correct an entry or, without one, add a word."""
    entry = get_object_or_404(project.entries, pk=pk) if pk is not None else None
    if request.method != "POST":
        word = entry.lemma if entry else request.GET.get("word", "").strip()
        editor = editor_for(project, word, entry.as_json() if entry else None)
        return render(request, "validation/curation/entry_form.html", {"editor": editor, "entry": entry})
    change = change_from(request.POST)
    try:
        if entry:
            saved = editing.correct_entry(entry, _editor(request), change)
        else:
            saved = editing.add_entry(project, _editor(request), change)
    except InputError as error:
        # Show the form again as it was typed.
        editor = editor_for(project, request.POST.get("word", "").strip(), change if change["lemma"] else None)
        return render(
            request, "validation/curation/entry_form.html", {"editor": editor | {"error": str(error)}, "entry": entry}
        )
    if saved is None:
        messages.info(request, str(DISPUTED))
        return redirect("lexicon", project.slug)
    messages.success(request, _("The entry is saved."))
    return redirect("entry", project.slug, saved.pk)


@project_view()
@require_POST
def remove(request: ProjectRequest, project: Project, pk: int) -> HttpResponse:
    entry = get_object_or_404(project.entries, pk=pk)
    with reporting(request):
        if editing.remove_entry(entry, _editor(request)):
            messages.success(request, _("The entry is removed."))
        else:
            messages.info(request, str(DISPUTED))
    return redirect("lexicon", project.slug)


@project_view()
@require_POST
def describe(request: ProjectRequest, project: Project, pk: int) -> HttpResponse:
    entry = get_object_or_404(project.entries, pk=pk)
    form = DetailsForm(entry, request.POST)
    if form.is_valid():
        try:
            editing.describe_entry(entry, _editor(request), form.details())
        except InputError as error:
            form.add_error(None, engine_message(error))
        else:
            messages.success(request, _("The entry is saved."))
            return redirect("entry", project.slug, pk)
    return render(request, "validation/curation/details.html", {"entry": entry, "form": form})


urlpatterns = [
    path("lexicon/<int:pk>/describe/", describe, name="entry-describe"),
    path("lexicon/add/", edit, name="entry-add"),
    path("lexicon/fields/", entry_editor.fields, name="entry-fields"),
    path("lexicon/<int:pk>/", entry_page, name="entry"),
    path("lexicon/<int:pk>/edit/", edit, name="entry-edit"),
    path("lexicon/<int:pk>/remove/", remove, name="entry-remove"),
]
