from django import forms
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from acquisition.engine.errors import InputError
from acquisition.engine.text.tokeniser import highlight
from acquisition.models import Entry, Provenance
from acquisition.packs.versions import has_pack, language_of
from acquisition.web.feedback import reporting
from acquisition.wording.tables import PARTS_OF_SPEECH, lay_out
from projects.access import ProjectRequest, project_view
from projects.models import Project
from projects.views.shared import page_of
from validation.curation import editing, entry_editor, lexicon
from validation.curation.entry_editor import change_from, editor_for
from validation.review.registry import entry_kind
from validation.review.sentences import sentences_for

DISPUTED = gettext_lazy("This goes against what someone else said, so a lead will decide. Nothing changes until then.")


class SearchForm(forms.Form):
    q = forms.CharField(max_length=100, required=False)
    provenance = forms.ChoiceField(choices=Provenance.choices, required=False)
    pos = forms.ChoiceField(choices=list(PARTS_OF_SPEECH.items()), required=False)


def _editor(request: ProjectRequest) -> editing.Editor:
    return editing.Editor(request.user, request.role)


@project_view()
@require_safe
def entry_list(request: ProjectRequest, project: Project) -> HttpResponse:
    search = SearchForm(request.GET)
    search.is_valid()
    wanted = {name: search.cleaned_data.get(name, "") for name in search.fields}
    found = lexicon.search(project, *wanted.values()) if has_pack(project) else Entry.objects.none()
    page = page_of(request, found.defer("forms"))
    rows = [(entry, list(dict.fromkeys(form for form, _tag in entry.cells))[1:7]) for entry in page]
    context = {"page": page, "rows": rows, "provenances": Provenance.choices, "parts_of_speech": PARTS_OF_SPEECH}
    return render(request, "validation/curation/lexicon.html", context | wanted)


@project_view()
@require_safe
def entry_page(request: ProjectRequest, project: Project, pk: int) -> HttpResponse:
    entry = get_object_or_404(project.entries, pk=pk)
    language, seen = language_of(project), lexicon.seen_forms(entry)
    (sentences,) = sentences_for(project, entry_kind(), [(entry.as_json(), {"words": list(seen)})])
    context = {
        "project": project,
        "entry": entry,
        "sections": lay_out(entry.cells, seen, language.fold),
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


urlpatterns = [
    path("lexicon/", entry_list, name="lexicon"),
    path("lexicon/add/", edit, name="entry-add"),
    path("lexicon/fields/", entry_editor.fields, name="entry-fields"),
    path("lexicon/<int:pk>/", entry_page, name="entry"),
    path("lexicon/<int:pk>/edit/", edit, name="entry-edit"),
    path("lexicon/<int:pk>/remove/", remove, name="entry-remove"),
]
