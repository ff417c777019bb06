"""The lexicon as a working table, and the steps that change many of its rows."""

from collections.abc import Iterable
from urllib.parse import urlencode

from django.contrib import messages
from django.db.models import F
from django.http import HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path, reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from acquisition.engine.errors import InputError
from acquisition.engine.grammar import load_grammar
from acquisition.models import Provenance
from acquisition.packs.versions import has_pack, language_of
from acquisition.web.feedback import reporting
from acquisition.wording.engine import engine_message
from acquisition.wording.features import features_in_words
from acquisition.wording.tables import PARTS_OF_SPEECH, in_words
from projects.access import ProjectRequest, project_view
from projects.models import Project, Role, User
from projects.views.shared import page_of
from validation.curation import filters, steps
from validation.curation.models import Step
from validation.review.registry import CARDS, entry_kind
from validation.review.views import ids_in

NAMED_IN_A_STEP = 5
FORMS_SHOWN = 6
FEATURES = ("MASC", "FEM", "NEUT", "ANIM", "INAN", "PFV", "IPFV")


@project_view()
@require_safe
def entry_list(request: ProjectRequest, project: Project) -> HttpResponse:
    try:
        wanted = filters.read_filter(request.GET, request.role)
    except InputError as error:
        messages.error(request, engine_message(error))
        return redirect("lexicon", project.slug)
    page = page_of(request, filters.Pageable(filters.select(project, wanted)))
    rows = [
        (entry, list(dict.fromkeys(form for form, _tag in entry.cells))[1 : 1 + FORMS_SHOWN])
        for entry in filters.entries_of(page)
    ]
    classes = _classes(project)
    choices = [
        ("pos", _("Part of speech"), PARTS_OF_SPEECH.items()),
        ("class", _("Class"), classes),
        ("features", _("Gender, animacy or aspect"), [(each, in_words([each])) for each in FEATURES]),
        ("provenance", _("Provenance"), Provenance.choices),
        ("corpus", _("Corpus"), project.corpora.values_list("id", "name")),
    ]
    if request.role.covers(Role.LEAD):
        members = User.objects.filter(pk__in=project.memberships.values("user")) | User.objects.filter(
            is_superuser=True
        )
        choices.append(("person", _("Person"), members.order_by("username").values_list("id", "username")))
    context = {
        "page": page,
        "rows": rows,
        "wanted": wanted,
        "query": urlencode(wanted),
        "is_filtered": bool(wanted.keys() - {"sort"}),
        "has_more": bool(wanted.keys() - {"q", "sort", "suspects"}),
        "choices": [
            (name, label, _with_current(options, wanted.get(name)), wanted.get(name))
            for name, label, options in choices
        ],
        "orders": [(name, label) for name, (_field, label) in filters.ORDERS.items()],
        "actions": Step.Action.choices,
        "classes": classes,
    }
    return render(request, "validation/curation/lexicon.html", context)


def _with_current(options: Iterable[tuple[object, object]], current: object) -> list[tuple[object, object]]:
    """A value from the address stays in the form, though no list has it."""
    listed = dict(options)
    return list((listed if current is None else {current: current} | listed).items())


def _classes(project: Project) -> list[tuple[str, str]]:
    names = list(load_grammar(language_of(project)).classes) if has_pack(project) else []
    labels = CARDS[entry_kind()].rule_labels(project, names)
    return sorted(((name, label or name) for name, label in zip(names, labels, strict=True)), key=lambda each: each[1])


def _planned(request: ProjectRequest) -> Step:
    project, given = request.project, request.POST
    if "whole" in given:
        ids = list(
            filters.select(project, filters.read_filter(QueryDict(given.get("filter", "")))).values_list(
                "id", flat=True
            )
        )
    else:
        ids = list(dict.fromkeys(ids_in(",".join(given.getlist("entries")))))
    return steps.plan(project, request.user, given.get("action", ""), ids, given.get("class", ""), given.get("count"))


def _back(request: ProjectRequest) -> HttpResponse:
    query = QueryDict(request.POST.get("filter", "")).urlencode()
    return redirect(f"{reverse('lexicon', args=[request.project.slug])}?{query}")


@project_view(Role.LEAD)
@require_POST
def preview(request: ProjectRequest, project: Project) -> HttpResponse:
    with reporting(request):
        step = _planned(request)
        rows = [
            (
                change,
                [(in_words(tag.split(";")) or tag, old, new) for tag, old, new in change.cells],
                change.features and features_in_words(change.entry.as_json() | {"features": change.features}),
            )
            for change in steps.preview(step)
        ]
        sent = [
            (name, value)
            for name in ("whole", "filter", "entries", "action", "class")
            for value in request.POST.getlist(name)
        ]
        context = {
            "step": step,
            "rows": rows,
            "sent": sent,
            "class_label": dict(_classes(project)).get(step.class_name),
        }
        return render(request, "validation/curation/step_preview.html", context | {"back": _back(request)["Location"]})
    return _back(request)


@project_view(Role.LEAD)
@require_POST
def take(request: ProjectRequest, project: Project) -> HttpResponse:
    with reporting(request):
        steps.take(_planned(request))
        return redirect("steps", project.slug)
    return _back(request)


@project_view(Role.LEAD)
@require_safe
def step_list(request: ProjectRequest, project: Project) -> HttpResponse:
    listed = project.steps.defer("entries").annotate(first_ids=F(f"entries__0_{NAMED_IN_A_STEP}"))
    page = page_of(request, listed.select_related("user", "job"), 20)
    named = project.lexemes.filter(pk__in=[pk for step in page for pk in step.first_ids])
    lemmas = dict(named.values_list("pk", "lemma"))
    labels = dict(_classes(project)) if any(step.class_name for step in page) else {}
    for step in page:
        step.lemmas = [lemmas[pk] for pk in step.first_ids if pk in lemmas]
        step.class_label = labels.get(step.class_name, step.class_name)
    active = next((step.job for step in page if step.job and step.job.is_active), None)
    return render(request, "validation/curation/steps.html", {"page": page, "active": active})


@project_view(Role.LEAD)
@require_POST
def undo(request: ProjectRequest, project: Project, pk: int) -> HttpResponse:
    with reporting(request):
        steps.undo(get_object_or_404(project.steps, pk=pk), by=request.user)
    return redirect("steps", project.slug)


urlpatterns = [
    path("lexicon/", entry_list, name="lexicon"),
    path("steps/", step_list, name="steps"),
    path("steps/preview/", preview, name="step-preview"),
    path("steps/take/", take, name="step-take"),
    path("steps/<int:pk>/undo/", undo, name="step-undo"),
]
