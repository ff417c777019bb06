from django import forms
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import ensure_csrf_cookie
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from acquisition.engine.review.contract import Json
from acquisition.models import State
from acquisition.runs.registry import KINDS
from acquisition.web.feedback import reporting
from projects.access import ProjectRequest, project_view
from projects.models import Project, Role, User
from projects.views.shared import page_of
from validation.quality import team
from validation.review import outcomes, setting_aside, verdicts
from validation.review.models import ReviewPolicy, Verdict
from validation.review.registry import CARDS
from validation.review.sentences import sentences_for
from validation.review.views import ids_in, one_card


class PolicyForm(forms.ModelForm):
    class Meta:
        model = ReviewPolicy
        fields = ["overlap_share", "check_share", "lease_minutes"]


class SearchForm(forms.Form):
    kind = forms.ChoiceField(choices=[(name, name) for name in KINDS], required=False)
    q = forms.CharField(max_length=100, required=False)


def _described(verdict: Verdict) -> Json:
    cards = CARDS[verdict.kind]
    title, detail = cards.title(verdict.card, verdict.answer), cards.detail(verdict.card, verdict.answer)
    return {"verdict": verdict, "title": title, "detail": detail}


@project_view()
@require_safe
def history(request: ProjectRequest, project: Project) -> HttpResponse:
    search = SearchForm(request.GET)
    search.is_valid()
    kind, query = search.cleaned_data.get("kind", ""), search.cleaned_data.get("q", "")
    page = page_of(request, team.history(project, request.user, kind, query))
    context = {"page": page, "rows": map(_described, page), "kinds": KINDS, "kind": kind, "query": query}
    return render(request, "validation/quality/history.html", context)


@project_view()
@require_POST
def take_back(request: ProjectRequest, project: Project, pk: int) -> HttpResponse:
    with reporting(request, _("The verdict is undone.")):
        verdicts.undo(get_object_or_404(project.verdicts, pk=pk, user=request.user))
    return redirect("history", project.slug)


@project_view(Role.LEAD)
@require_safe
def disputes(request: ProjectRequest, project: Project) -> HttpResponse:
    page = page_of(request, team.disputes(project), 20)
    rows = [
        {
            "candidate": candidate,
            "title": CARDS[candidate.kind].title(candidate.card or {}),
            "detail": CARDS[candidate.kind].detail(candidate.card or {}),
            "sentences": sentences_for(project, candidate.kind, [(candidate.card or {}, candidate.served or {})])[0][
                :2
            ],
            "opinions": map(_described, candidate.opinions),
        }
        for candidate in page
    ]
    return render(request, "validation/quality/disputes.html", {"page": page, "rows": rows})


@project_view(Role.LEAD)
@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@ensure_csrf_cookie
def dispute(request: ProjectRequest, project: Project, pk: int) -> HttpResponse:
    """Side with a verdict, or answer the whole card."""
    candidate = get_object_or_404(project.candidates.exclude(state=State.OPEN), pk=pk)
    if request.method != "POST":
        shown = pk, candidate.card or {}, candidate.served or {}
        return one_card(request, candidate.kind, shown, "disputes", is_ruling=True)
    with reporting(request, _("The disagreement is settled.")):
        side_with = next(iter(ids_in(request.POST.get("side_with", ""))), None)
        team.settle(project, request.user, pk, side_with=side_with, verdict=request.POST.get("verdict", ""))
    return redirect("disputes", project.slug)


@project_view(Role.LEAD)
@require_http_methods(["GET", "HEAD", "POST"])
def annotators(request: ProjectRequest, project: Project) -> HttpResponse:
    form = PolicyForm(request.POST or None, instance=outcomes.policy_of(project))
    if form.is_valid():
        with reporting(request, _("The settings are saved.")):
            team.change_policy(project, form.cleaned_data, by=request.user)
        return redirect("annotators", project.slug)
    records = team.records(project)
    context = {"form": form, "records": records, "agreement": team.agreement(project)}
    context["is_care_measured"] = any(record.care for record in records)
    return render(request, "validation/quality/annotators.html", context)


@project_view(Role.LEAD)
@require_POST
def set_aside(request: ProjectRequest, project: Project, pk: int) -> HttpResponse:
    person = get_object_or_404(User.objects.filter(verdicts__project=project).distinct(), pk=pk)
    job = setting_aside.set_aside(project, person, by=request.user, aside=request.POST.get("aside") == "1")
    if job.status == job.Status.DONE:
        messages.success(request, _("The lexicon follows at once, and a run is bringing the rest up to date."))
    return redirect("annotators", project.slug)


urlpatterns = [
    path("history/", history, name="history"),
    path("history/<int:pk>/undo/", take_back, name="history-undo"),
    path("disputes/", disputes, name="disputes"),
    path("disputes/<int:pk>/", dispute, name="dispute"),
    path("annotators/", annotators, name="annotators"),
    path("annotators/<int:pk>/set-aside/", set_aside, name="set-aside"),
]
