"""Fix the table of a lemma card."""

import json

from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import path
from django.views.decorators.http import require_POST, require_safe

from acquisition.engine.errors import InputError
from acquisition.engine.grammar import load_grammar
from acquisition.engine.review.contract import Json
from acquisition.packs.corrections import corrected_entry
from acquisition.packs.versions import language_of
from projects.access import ProjectRequest, project_view
from projects.models import Project
from validation.curation.entry_editor import change_from, editor_for
from validation.kinds.lemma.flips import flips_of
from validation.kinds.lemma.lessons import card_to_fix
from validation.review.lessons import NO_CANDIDATE


@project_view()
@require_safe
def card_editor(request: ProjectRequest, project: Project, pk: int) -> HttpResponse:
    card = _card_in_hand(request, project, pk)
    flips = flips_of(load_grammar(language_of(project)), card)
    card = {str(number): flip for number, flip in enumerate(flips, 1)}.get(request.GET.get("flip", ""), card)
    context = {"editor": editor_for(project, card["lemma"], card), "candidate_id": pk}
    return render(request, "validation/kinds/lemma/card_editor.html", context)


@project_view()
@require_POST
def check_fix(request: ProjectRequest, project: Project, pk: int) -> HttpResponse:
    """Answer with the fix as the page should send it, or with what is wrong with it. This records nothing."""
    try:
        entry = corrected_entry(language_of(project), _card_in_hand(request, project, pk), change_from(request.POST))
    except InputError as error:
        return render(request, "validation/kinds/lemma/fix_result.html", {"error": str(error)})
    answer = json.dumps({name: entry[name] for name in ("lemma", "class", "cells", "features")}, ensure_ascii=False)
    return render(request, "validation/kinds/lemma/fix_result.html", {"answer": answer})


def _card_in_hand(request: ProjectRequest, project: Project, pk: int) -> Json:
    if pk == NO_CANDIDATE and (practice := card_to_fix(load_grammar(language_of(project)))):
        return practice[0]
    candidate = get_object_or_404(project.candidates, pk=pk, kind="lemma")
    own = (
        candidate.leases.filter(user=request.user).first()
        or candidate.verdicts.filter(stance__user=request.user).first()
    )
    card = own.card if own else candidate.card
    if card is None:
        raise Http404
    return card


urlpatterns = [
    path("fix/<int:pk>/", card_editor, name="card-editor"),
    path("fix/<int:pk>/check/", check_fix, name="card-editor-check"),
]
