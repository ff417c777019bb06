"""The pattern editor, saved and discovered patterns, functional load and cascades."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django import forms
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from acquisition.engine.derivation.cascades import MAX_STEPS
from acquisition.engine.derivation.pack import load_patterns
from acquisition.engine.derivation.patterns import parse_pattern
from acquisition.engine.errors import InputError
from acquisition.kinds.derivation import patterns
from acquisition.kinds.derivation.models import Cascade, SavedPattern
from acquisition.packs.versions import language_of
from acquisition.web.feedback import reporting
from acquisition.wording.engine import engine_message
from projects.access import ProjectRequest, project_view
from projects.models import Project, Role
from projects.views.shared import page_of
from validation.kinds.derivation import links
from validation.kinds.derivation.nest_views import posted_link

View = Callable[..., HttpResponseBase]
SPARE_STEPS = 4
FORMANTS = {
    "suffix": gettext_lazy("Suffix"),
    "prefix": gettext_lazy("Prefix"),
    "both": gettext_lazy("Prefix and suffix"),
}
STATUSES = {
    patterns.OPEN: gettext_lazy("Not judged"),
    patterns.EXAMPLE: gettext_lazy("Examples"),
    patterns.EXCEPTION: gettext_lazy("Exceptions"),
    patterns.INFERRED: gettext_lazy("Not in the lexicon"),
}


class PatternForm(forms.Form):
    members = forms.CharField(max_length=1000)
    name = forms.CharField(label=gettext_lazy("Name"), max_length=60)
    meaning = forms.CharField(
        label=gettext_lazy("Meaning"), max_length=60, required=False, widget=forms.TextInput({"list": "meanings"})
    )


class CascadeForm(forms.Form):
    name = forms.CharField(label=gettext_lazy("Name"), max_length=60)
    base = forms.CharField(
        label=gettext_lazy("Base words"), max_length=200, help_text=gettext_lazy("One member, such as $1tel:N;MASC")
    )


def patterns_view(view: View) -> View:
    """For leads. A project with no pack, or a faulty one, is told so."""

    @wraps(view)
    def guarded(request: ProjectRequest, project: Project, **kwargs: Any) -> HttpResponseBase:
        try:
            load_patterns(language_of(project))
        except InputError as error:
            return _page(request, "base", {"error": error})
        return view(request, project, **kwargs)

    return project_view(Role.LEAD)(guarded)


def _page(request: ProjectRequest, name: str, context: dict[str, Any]) -> HttpResponse:
    return render(request, f"validation/kinds/derivation/{name}.html", context)


@require_safe
@patterns_view
def pattern_list(request: ProjectRequest, project: Project) -> HttpResponse:
    own = {each.name: each.pk for each in project.patterns.all()}
    rows = [(each, own.get(each.name)) for each in patterns.patterns_of(project).values()]
    return _page(request, "patterns", {"rows": sorted(rows, key=lambda row: row[1] is None)})


def _matches(request: ProjectRequest, members: str) -> dict[str, Any]:
    if not members.strip():
        return {}
    try:
        first, *others = parse_pattern(members, language_of(request.project)).members
        if not others and not any(first.constants):
            # Nearly every pattern is typed through `$1`, and listing the whole lexicon would hold up the next keys.
            return {"hint": _("Go on: add letters, or a second member after a space.")}
        matches = patterns.search(request.project, members)
    except InputError as error:
        return {"refusal": error}
    status = request.GET.get("status", "")
    return {
        "members": members,
        "columns": list(zip(matches.pattern.members, matches.fitting, strict=True)),
        "total": len(matches.having()),
        "status": status,
        "statuses": [(name, label, len(matches.having(name))) for name, label in STATUSES.items()],
        "page": page_of(request, matches.having(status)),
    }


@require_http_methods(["GET", "HEAD", "POST"])
@patterns_view
def editor(request: ProjectRequest, project: Project, pk: int | None = None) -> HttpResponse:
    saved = get_object_or_404(project.patterns, pk=pk) if pk is not None else SavedPattern(project=project)
    initial = {name: request.GET.get(name, getattr(saved, name)) for name in PatternForm.base_fields}
    form = PatternForm(request.POST if request.method == "POST" else None, initial=initial)
    members = form["members"].value() or ""
    if request.htmx:
        return _page(request, "matches", _matches(request, members))
    if form.is_valid():
        try:
            patterns.save_pattern(saved, form.cleaned_data, by=request.user)
        except InputError as error:
            form.add_error(None, engine_message(error))
        else:
            with reporting(request, _("The pattern is saved.")):
                return redirect("pattern", project.slug, saved.pk)
    known = patterns.patterns_of(project).values()
    context = {
        "form": form,
        "pk": pk,
        "meanings": sorted({each.meaning for each in known} - {""}),
        "example": next((each.text for each in known), "$1t:V $1tel:N"),
    }
    return _page(request, "editor", context | _matches(request, members))


@require_POST
@patterns_view
def delete_pattern(request: ProjectRequest, project: Project, pk: int) -> HttpResponse:
    with reporting(request, _("The pattern is deleted.")):
        patterns.delete_pattern(get_object_or_404(project.patterns, pk=pk), by=request.user)
    return redirect("patterns", project.slug)


@require_POST
@patterns_view
def sort_match(request: ProjectRequest, project: Project) -> HttpResponse:
    """Make one link of a match an example or an exception, and draw its cell again."""
    data, is_exception = request.POST, request.POST.get("status") == patterns.EXCEPTION
    status, refusal = patterns.EXCEPTION if is_exception else patterns.EXAMPLE, ""
    try:
        (links.reject_link if is_exception else links.move_branch)(project, *posted_link(request), by=request.user)
    except InputError as error:
        status, refusal = patterns.OPEN, str(error)
    cell = patterns.Cell(data.get("child", ""), data.get("pos", ""), status)
    base = patterns.Cell(data.get("parent", ""), data.get("parent_pos", ""), patterns.BASE)
    return _page(request, "match_cell", {"cell": cell, "base": base, "refusal": refusal})


@require_safe
@patterns_view
def discovered(request: ProjectRequest, project: Project) -> HttpResponse:
    formant, only_new = request.GET.get("formant", ""), "new" in request.GET
    rows = [
        each | {"label": FORMANTS[each["formant"]]}
        for each in patterns.report_of(project).discovered
        if formant in ("", each["formant"]) and not (only_new and each["known_as"])
    ]
    page = page_of(request, rows)
    return _page(request, "discovered", {"page": page, "formants": FORMANTS, "formant": formant, "only_new": only_new})


@require_safe
@patterns_view
def load(request: ProjectRequest, project: Project) -> HttpResponse:
    suffix = request.GET.get("suffix", "").strip()
    try:
        rows = patterns.load_of(project, suffix) if suffix else []
    except InputError as error:
        return _page(request, "load", {"suffix": suffix, "refusal": error})
    return _page(request, "load", {"suffix": suffix, "rows": rows, "total": sum(row.count for row in rows)})


@require_safe
@patterns_view
def cascades(request: ProjectRequest, project: Project) -> HttpResponse:
    report = patterns.report_of(project)
    own = {each.name: each.pk for each in project.cascades.all()}
    measured = {each["name"]: each for each in report.cascades}
    of_pack = [each.name for each in load_patterns(language_of(project)).meta_patterns]
    rows = [{"name": name, "pk": own.get(name), **measured.get(name, {})} for name in dict.fromkeys([*own, *of_pack])]
    return _page(request, "cascades", {"cascades": rows, "saving": report.saving})


@require_http_methods(["GET", "HEAD", "POST"])
@patterns_view
def cascade_editor(request: ProjectRequest, project: Project, pk: int | None = None) -> HttpResponse:
    saved = get_object_or_404(project.cascades, pk=pk) if pk is not None else Cascade(project=project, steps=[])
    form = CascadeForm(
        request.POST if request.method == "POST" else None, initial={"name": saved.name, "base": saved.base}
    )
    rows = saved.steps
    if form.is_bound:
        posted = zip(request.POST.getlist("pattern"), request.POST.getlist("after"), strict=False)
        rows = [
            {"pattern": name, "after": int(after) if after.isdecimal() and len(after) < 3 else 0}
            for name, after in posted
        ]
    if form.is_valid():
        try:
            patterns.save_cascade(saved, form.cleaned_data | {"steps": _without_gaps(rows)}, by=request.user)
        except InputError as error:
            form.add_error(None, engine_message(error))
        else:
            with reporting(request, _("The cascade is saved.")):
                return redirect("cascades", project.slug)
    size = len(rows) if form.is_bound and rows else max(len(rows) + SPARE_STEPS, 2 * SPARE_STEPS)
    rows = [*rows, *[{"pattern": "", "after": 0}] * size][: min(size, MAX_STEPS)]
    steps = [row | {"earlier": range(1, number)} for number, row in enumerate(rows, 1)]
    context = {"form": form, "pk": pk, "steps": steps, "patterns": list(patterns.patterns_of(project).values())}
    return _page(request, "cascade_editor", context)


def _without_gaps(rows: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """Drop the empty rows and number the rest again. A step after an empty row gets -1, which is refused."""
    kept = [number for number, row in enumerate(rows, 1) if row["pattern"]]
    numbers = {old: new for new, old in enumerate([0, *kept])}
    return [row | {"after": numbers.get(row["after"], -1)} for row in rows if row["pattern"]]


@require_POST
@patterns_view
def delete_cascade(request: ProjectRequest, project: Project, pk: int) -> HttpResponse:
    with reporting(request, _("The cascade is deleted.")):
        patterns.delete_cascade(get_object_or_404(project.cascades, pk=pk), by=request.user)
    return redirect("cascades", project.slug)


urlpatterns = [
    path("patterns/", pattern_list, name="patterns"),
    path("patterns/editor/", editor, name="pattern-editor"),
    path("patterns/editor/<int:pk>/", editor, name="pattern"),
    path("patterns/editor/<int:pk>/delete/", delete_pattern, name="pattern-delete"),
    path("patterns/sort/", sort_match, name="pattern-sort"),
    path("patterns/discovered/", discovered, name="patterns-discovered"),
    path("patterns/load/", load, name="functional-load"),
    path("patterns/cascades/", cascades, name="cascades"),
    path("patterns/cascades/new/", cascade_editor, name="cascade-new"),
    path("patterns/cascades/<int:pk>/", cascade_editor, name="cascade"),
    path("patterns/cascades/<int:pk>/delete/", delete_cascade, name="cascade-delete"),
]
