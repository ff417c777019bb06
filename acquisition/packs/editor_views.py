"""The editors of a pack: any of its files beside a live table, and the two word lists."""

from dataclasses import dataclass
from typing import Any

from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST

from acquisition.engine.errors import InputError
from acquisition.engine.grammar import load_grammar
from acquisition.engine.grammar.loader import GRAMMAR_FILE
from acquisition.engine.packs.checking import PACK_FILES, check_pack, tidy
from acquisition.packs import classes, drafts, saving, word_lists
from acquisition.packs.models import PackDraft
from acquisition.packs.versions import has_pack
from acquisition.packs.views import number_in, report_saving
from acquisition.packs.word_lists import FUNCTION_WORDS, PREFIXES
from acquisition.web.feedback import reporting
from acquisition.wording.tables import lay_out
from projects.access import ProjectRequest, project_view
from projects.models import Project, Role


@dataclass
class Editing:
    """One file of a draft or of a version, with the text that the editor sent, if it sent any."""

    file: str
    draft: PackDraft | None
    base: int
    files: dict[str, str]
    text: str


def _editing(request: ProjectRequest, project: Project) -> Editing:
    file, draft_id = request.GET.get("file", GRAMMAR_FILE), number_in(request, "draft")
    if file not in PACK_FILES:
        raise Http404
    draft = get_object_or_404(project.pack_drafts, pk=draft_id) if draft_id else None
    base = draft.base if draft else _base(request, project)
    files = draft.files if draft else saving.files_of(project, base)
    text = request.POST.get("text", files.get(file, ""))
    return Editing(file, draft, base, tidy(files | {file: text}), text)


def _base(request: ProjectRequest, project: Project) -> int:
    return number_in(request, "base") if "base" in request.POST else saving.version_in_force(project)


def _without_pack(request: ProjectRequest, title: str) -> HttpResponse:
    return render(request, "acquisition/packs/none.html", {"title": title})


@project_view(Role.LEAD)
@require_http_methods(["GET", "HEAD", "POST"])
def editor(request: ProjectRequest, project: Project) -> HttpResponse:
    editing = _editing(request, project)
    if not editing.draft and not has_pack(project):
        return _without_pack(request, _("Grammar"))
    if request.method == "POST":
        try:
            if editing.draft:
                draft = drafts.change_draft(editing.draft, editing.files)
            else:
                note = _("Edited %(file)s") % {"file": editing.file}
                draft = drafts.make_draft(project, editing.files, base=editing.base, by=request.user, note=note)
            return redirect("pack-draft", project.slug, draft.pk)
        except InputError:
            messages.error(request, _("The text has a mistake, so it cannot be saved yet."))
    context = {"editing": editing, "names": PACK_FILES, **_trial(editing, request.POST.get("word"))}
    if not editing.draft and editing.file == GRAMMAR_FILE:
        context["job"] = classes.proposals(project)
    return render(request, "acquisition/packs/editor.html", context)


@project_view(Role.LEAD)
@require_POST
def trial(request: ProjectRequest, project: Project) -> HttpResponse:
    editing = _editing(request, project)
    context = {"editing": editing, **_trial(editing, request.POST.get("word", ""))}
    return render(request, "acquisition/packs/trial.html", context)


def _trial(editing: Editing, word: str | None) -> dict[str, Any]:
    """The first mistake in the text, or else the tables of a word: at first, the commonest class's example."""
    try:
        language = check_pack(editing.files)
    except InputError as error:
        return {"mistake": error, "word": word or ""}
    known = load_grammar(language).classes.values()
    if word is None:
        word = max(((each.weight, each.example) for each in known if not each.closed), default=(0, ""))[1]
    try:
        tables = drafts.tables_of(language, word) if word.strip() else []
    except InputError as error:
        return {"refusal": error, "word": word, "classes": len(known)}
    laid_out = [table | {"sections": lay_out(table["cells"], {}, language.fold)} for table in tables]
    return {"tables": laid_out, "word": word, "classes": len(known)}


@project_view(Role.LEAD)
@require_http_methods(["GET", "HEAD", "POST"])
def proposed_classes(request: ProjectRequest, project: Project) -> HttpResponse:
    if request.method == "POST":
        with reporting(request):
            report_saving(request, classes.add_proposed(project, request.POST.get("name", ""), by=request.user))
        return redirect("pack-editor", project.slug)
    job = classes.last_proposals(project) if has_pack(project) else None
    return render(request, "acquisition/packs/classes.html", {"job": job})


@project_view(Role.LEAD)
@require_http_methods(["GET", "HEAD", "POST"])
def words_page(request: ProjectRequest, project: Project) -> HttpResponse:
    if not has_pack(project):
        return _without_pack(request, _("Function words and prefixes"))
    base = _base(request, project)
    stored = saving.files_of(project, base)
    words = request.POST.get("function_words", stored.get(FUNCTION_WORDS, ""))
    words = word_lists.with_words(words, request.POST.getlist("confirmed"))
    prefixes = request.POST.get("prefixes", stored.get(PREFIXES, ""))
    if request.method == "POST":
        files = saving.edited(project, base, {FUNCTION_WORDS: words, PREFIXES: prefixes})
        note = _("Edited the function words and prefixes")
        with reporting(request):
            try:
                report_saving(request, saving.put_in_force(project, files, base=base, by=request.user, note=note))
            except saving.Clash:
                draft = drafts.make_draft(project, files, base=base, by=request.user, note=note)
                return redirect("pack-draft", project.slug, draft.pk)
            return redirect("pack-words", project.slug)
    job = None if request.method == "POST" else word_lists.suggestions(project)
    context = {"base": base, "function_words": words, "prefixes": prefixes, "job": job}
    return render(request, "acquisition/packs/words.html", context)


@project_view(Role.LEAD)
@require_http_methods(["GET", "HEAD", "POST"])
def suggestions(request: ProjectRequest, project: Project) -> HttpResponse:
    try:
        is_asked = request.method == "POST"
        job = word_lists.start_suggesting(project, by=request.user) if is_asked else word_lists.suggestions(project)
    except InputError as error:
        return render(request, "acquisition/packs/suggestions.html", {"refusal": error})
    return render(request, "acquisition/packs/suggestions.html", {"job": job})


urlpatterns = [
    path("grammar/", editor, name="pack-editor"),
    path("grammar/trial/", trial, name="pack-trial"),
    path("grammar/proposed-classes/", proposed_classes, name="pack-classes"),
    path("function-words/", words_page, name="pack-words"),
    path("function-words/suggestions/", suggestions, name="pack-suggestions"),
]
