from dataclasses import asdict, astuple, fields

from django.http import Http404, HttpResponse
from django.shortcuts import render
from django.urls import path
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from acquisition.lexicon.coverage.measuring import missing_in, uncovered_in
from acquisition.web.charts import Point, Series, line_chart, share
from acquisition.web.downloads import csv_download
from projects.access import ProjectRequest, project_view
from projects.models import Project, Role

MISSING_WORDS = 60


@project_view(Role.LEAD)
@require_safe
def coverage(request: ProjectRequest, project: Project) -> HttpResponse:
    corpora = list(project.corpora.exclude(read_at=None).defer("report"))
    corpus = next((each for each in corpora if str(each.pk) == request.GET.get("corpus")), next(iter(corpora), None))
    points = uncovered_in(corpus) if corpus else []
    if "csv" in request.GET:
        if not points:
            raise Http404
        return csv_download(
            f"{project.slug}-coverage", [[field.name for field in fields(points[0])], *map(astuple, points)]
        )
    lexicons = {"imported": _("Imported lexicon"), "acquired": _("Acquired lexicon"), "both": _("Both")}
    series = [
        Series(label, [Point(point.min_count, asdict(point)[name]) for point in points])
        for name, label in lexicons.items()
    ]
    chart = line_chart(_("Forms that the lexicon lacks"), _("Seen at least this many times"), series, share)
    missing = missing_in(corpus, MISSING_WORDS) if corpus else []
    context = {"missing": missing, "corpora": corpora, "corpus": corpus, "points": points, "chart": chart}
    return render(request, "acquisition/lexicon/coverage.html", context)


urlpatterns = [path("coverage/", coverage, name="coverage")]
