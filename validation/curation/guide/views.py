"""One page for each step."""

from collections import Counter
from collections.abc import Callable
from functools import wraps
from typing import Any

from django.conf import settings
from django.contrib import messages
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.urls import path
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.http import require_http_methods

from acquisition.engine.errors import InputError
from acquisition.engine.grammar.learning.example_file import example_tables, planned_cells
from acquisition.engine.grammar.learning.presets import CHOICES
from acquisition.packs import word_lists
from acquisition.packs.versions import has_pack, language_of
from acquisition.packs.views import number_in
from acquisition.web.feedback import reporting
from acquisition.wording.tables import PARTS_OF_SPEECH, in_words
from projects.access import ProjectRequest, project_view, require
from projects.models import Project, Role
from validation.curation.entry_editor import change_from, editor_for
from validation.curation.guide import steps

STEPS = {
    "guide": gettext_lazy("Text"),
    "guide-alphabet": gettext_lazy("Alphabet"),
    "guide-cells": gettext_lazy("Cells"),
    "guide-words": gettext_lazy("Function words"),
    "guide-tables": gettext_lazy("Example tables"),
}
_USUAL = {"N": {"SG", "PL"}, "ADJ": set(), "V": {"NFIN", "PRS", "PST"}}

Step = Callable[[ProjectRequest, Project], HttpResponse | dict[str, Any]]


def _step(view: Step) -> Callable[..., HttpResponseBase]:
    """A step gives the context of its template, or else where to go."""

    @project_view(Role.LEAD)
    @require_http_methods(["GET", "HEAD", "POST"])
    @wraps(view)
    def page(request: ProjectRequest, project: Project) -> HttpResponse:
        if not steps.is_guided(project):
            return redirect("pack", project.slug)
        if view.__name__ != "text" and not has_pack(project):
            return redirect("guide", project.slug)
        found = view(request, project)
        if isinstance(found, HttpResponse):
            return found
        context = found | {"steps": STEPS, "has_pack": has_pack(project)}
        return render(request, f"validation/curation/guide/{view.__name__}.html", context)

    return page


@_step
def text(request: ProjectRequest, project: Project) -> HttpResponse | dict[str, Any]:
    name, encoding = (" ".join(request.POST.get(field, "").split()) for field in ("name", "encoding"))
    if request.method == "POST":
        require(request.role, Role.ADMIN)
        with reporting(request):
            if "file" not in request.FILES:
                raise InputError("no_file", "Choose a file.")
            steps.begin(project, request.FILES.getlist("file")[0], by=request.user, name=name, encoding=encoding)
            return redirect("guide-alphabet", project.slug)
    return {"name": name or project.language_name, "encoding": encoding, "corpora": project.corpora.all()}


@_step
def alphabet(request: ProjectRequest, project: Project) -> HttpResponse | dict[str, Any]:
    language = language_of(project)
    letters = request.POST.get("letters", " ".join(language.alphabet))
    other_letters = request.POST.get("other_letters", " ".join(language.other_letters))
    if request.method == "POST":
        with reporting(request):
            steps.set_alphabet(project, letters, other_letters, by=request.user)
            return redirect("guide-cells", project.slug)
    return {"letters": letters, "other_letters": other_letters}


@_step
def cells(request: ProjectRequest, project: Project) -> HttpResponse | dict[str, Any]:
    planned = planned_cells(language_of(project))
    if request.method == "POST":
        with reporting(request):
            likes = {pos: request.POST.get(f"like-{pos}", "") for pos in CHOICES}
            chosen = {
                pos: steps.cells_chosen(pos, like, request.POST.getlist(pos))
                for pos, like in likes.items()
                if like != "keep"
            }
            steps.set_cells(project, chosen, by=request.user)
            return redirect("guide-words", project.slug)
    parts = []
    for pos, axes in CHOICES.items():
        ticked = {tag for tags in planned[pos] for tag in tags} if pos in planned else _USUAL[pos]
        rows = [[(feature, in_words([feature]), feature in ticked) for feature in axis] for axis in axes]
        parts.append({"pos": pos, "name": PARTS_OF_SPEECH[pos], "axes": rows, "planned": len(planned.get(pos, ()))})
    return {"parts": parts, "languages": settings.PROJECT_LANGUAGES}


@_step
def words(request: ProjectRequest, project: Project) -> HttpResponse | dict[str, Any]:
    if request.method == "POST" and "suggest" not in request.POST:
        with reporting(request):
            word_lists.add_function_words(project, request.POST.getlist("confirmed"), by=request.user)
            return redirect("guide-tables", project.slug)
    is_read = project.corpora.exclude(read_at=None).exists()
    job = word_lists.suggestions(project)
    if is_read and job is None and request.method == "POST":
        job = word_lists.start_suggesting(project, by=request.user)
    return {
        "job": job,
        "is_read": is_read,
        "has_corpus": project.corpora.exists(),
        "listed": sorted(language_of(project).function_words),
    }


@_step
def tables(request: ProjectRequest, project: Project) -> HttpResponse | dict[str, Any]:
    skipped = number_in(request, "skipped")
    picked = steps.next_word(project, skipped)
    editor = editor_for(project, picked[0] if picked else "")
    gloss = request.POST.get("gloss", "")
    if request.method == "POST" and "function_word" in request.POST:
        with reporting(request):
            word_lists.add_function_words(project, [request.POST["function_word"]], by=request.user)
        return redirect(f"{request.path}?skipped={skipped}")
    if request.method == "POST":
        change = change_from(request.POST)
        try:
            saved = steps.add_example(project, change, by=request.user, gloss=gloss)
            messages.success(request, _("Added the example “%(lemma)s”") % {"lemma": saved.lemma})
            return redirect(f"{request.path}?skipped={skipped}")
        except InputError as error:
            editor = editor_for(project, request.POST.get("word", "").strip(), change if change["lemma"] else None)
            editor["error"] = str(error)
    done = Counter(each.pos for each in example_tables(language_of(project)))
    return {
        "editor": editor,
        "picked": picked,
        "skipped": skipped,
        "gloss": gloss,
        "done": [(PARTS_OF_SPEECH[pos], done[pos]) for pos in CHOICES],
        "total": done.total(),
        "enough": steps.ENOUGH_TABLES,
    }


urlpatterns = [
    path("language/guide/", text, name="guide"),
    path("language/guide/alphabet/", alphabet, name="guide-alphabet"),
    path("language/guide/cells/", cells, name="guide-cells"),
    path("language/guide/function-words/", words, name="guide-words"),
    path("language/guide/tables/", tables, name="guide-tables"),
]
