from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path, reverse
from django.utils.http import urlencode
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from acquisition.engine.errors import InputError
from acquisition.runs.registry import KINDS
from acquisition.runs.rules import switch_rule
from acquisition.web.downloads import csv_download
from acquisition.web.feedback import reporting
from projects.access import ProjectRequest, project_view
from projects.models import Project, Role
from projects.views.shared import page_of
from validation.quality import report as reports
from validation.quality import rules
from validation.quality.summary import summary_of
from validation.quality.tables import right_items
from validation.review.registry import CARDS, known_kind
from validation.review.views import ids_in


def _kind_of(request: ProjectRequest) -> str:
    return known_kind(request.GET.get("kind", next(iter(KINDS))))


@project_view(Role.LEAD)
@require_safe
def dashboard(request: ProjectRequest, project: Project) -> HttpResponse:
    kind = _kind_of(request)
    report = reports.report_of(project, kind)
    context: dict[str, object] = {"kind": kind, "kinds": KINDS, "cards": CARDS[kind], "report": report}
    if report:
        history, right = report.tables["history"], right_items(report.totals)
        context |= {
            "right": right,
            "per_decision": right[0] / report.totals["decisions"] if report.totals["decisions"] else None,
            "newer": project.verdicts.filter(kind=kind, created_at__gt=report.figures.created_at).count(),
            "growth_charts": reports.growth_charts(history, kind),
            "summary": summary_of(project, kind),
            "is_withdrawn": not report.totals["prevalidated"] and any(row["prevalidated"] for row in history.rows),
        }
    return render(request, "validation/quality/dashboard.html", context)


@project_view(Role.LEAD)
@require_safe
def table_csv(request: ProjectRequest, project: Project, kind: str, name: str) -> HttpResponse:
    table = reports.table_named(project, known_kind(kind), name)
    if table is None:
        raise Http404
    rows = (list(row.values()) for row in table.flat_rows())
    return csv_download(f"{project.slug}-{kind}-{name}", [table.flat_keys, *rows])


@project_view(Role.LEAD)
@require_safe
def rule_list(request: ProjectRequest, project: Project) -> HttpResponse:
    kind, query = _kind_of(request), request.GET.get("q", "").strip()
    rows = rules.table_of(project, kind).rows
    rows = [
        rule | {"label": label}
        for rule, label in zip(rows, CARDS[kind].rule_labels(project, [rule["name"] for rule in rows]), strict=True)
    ]
    page = page_of(request, [rule for rule in rows if query.lower() in f"{rule['name']} {rule['label']}".lower()])
    return render(
        request, "validation/quality/rules.html", {"kind": kind, "kinds": KINDS, "page": page, "query": query}
    )


@project_view(Role.LEAD)
@require_http_methods(["GET", "HEAD", "POST"])
def rule_page(request: ProjectRequest, project: Project) -> HttpResponse:
    kind, name = _kind_of(request), request.GET.get("name", "")
    if request.method == "POST":
        right = set(ids_in(",".join(request.POST.getlist("right"))))
        with reporting(request, _("The verdicts are saved.")):
            wrong = set(ids_in(request.POST.get("shown", ""))) - right
            if refusals := rules.judge_grid(project, request.user, kind, right, wrong):
                raise InputError(" ".join(refusals))
        return redirect(_address(project, kind, name))
    rule = next((rule for rule in rules.table_of(project, kind).rows if rule["name"] == name), None)
    if rule is None:
        return redirect(f"{reverse('rules', args=[project.slug])}?kind={kind}")
    cards = CARDS[kind]
    leases = rules.lease_grid(project, request.user, kind, name)
    items = [(str(lease.candidate_id), cards.title(lease.card), cards.detail(lease.card)) for lease in leases]
    wrong_ones = project.candidates.filter(kind=kind, state__in=("rejected", "excluded"), served__rule=name)
    exceptions = [cards.title(card) for card in wrong_ones.values_list("card", flat=True)[:50] if card]
    context = {
        "kind": kind,
        "rule": rule | {"label": cards.rule_labels(project, [name])[0]},
        "items": items,
        "exceptions": exceptions,
    }
    return render(request, "validation/quality/rule.html", context | {"shown": ",".join(item[0] for item in items)})


@project_view(Role.LEAD)
@require_POST
def switch(request: ProjectRequest, project: Project) -> HttpResponse:
    kind, name = _kind_of(request), request.GET.get("name", "")
    with reporting(request, _("The rule is switched. A run is bringing the prevalidated items up to date.")):
        switch_rule(project, kind, name, on=request.POST.get("on") == "1", by=request.user)
    return redirect(_address(project, kind, name))


def _address(project: Project, kind: str, name: str) -> str:
    return f"{reverse('rule', args=[project.slug])}?{urlencode({'kind': kind, 'name': name})}"


urlpatterns = [
    path("dashboard/", dashboard, name="dashboard"),
    path("dashboard/<slug:kind>/<slug:name>.csv", table_csv, name="dashboard-csv"),
    path("rules/", rule_list, name="rules"),
    path("rules/rule/", rule_page, name="rule"),
    path("rules/switch/", switch, name="rule-switch"),
]
