"""Everything that the dashboard shows of one kind."""

from dataclasses import dataclass

from django.utils.translation import gettext as _

from acquisition.engine.review.contract import Json
from acquisition.web.charts import Point, Series, line_chart, share
from projects.models import Project
from validation.quality import rules
from validation.quality.models import RunFigures
from validation.quality.tables import Table, history_table, latest_tables
from validation.review.registry import CARDS


@dataclass(frozen=True)
class Report:
    figures: RunFigures
    totals: Json
    tables: dict[str, Table]


def report_of(project: Project, kind: str) -> Report | None:
    figures = project.run_figures.filter(tables__has_key=kind).select_related("run").order_by("-created_at").first()
    if figures is None:
        return None
    tables = [*latest_tables(kind, figures.totals, figures.tables[kind]), history_table(project, kind)]
    return Report(figures, figures.totals["kinds"][kind], {table.name: table for table in tables})


def table_named(project: Project, kind: str, name: str) -> Table | None:
    if name == "rules":
        return rules.table_of(project, kind)
    report = report_of(project, kind)
    return report.tables.get(name) if report else None


def growth_charts(history: Table, kind: str) -> list[Json]:
    charts = []
    for across, label in (("decisions", _("Decisions")), ("minutes", _("Minutes of review"))):
        right = [Point(row[across], *row["right"]) for row in history.rows]
        accepted = [Point(row[across], row["accepted"]) for row in history.rows]
        series = [Series(_("Right, estimated"), right), Series(_("Accepted"), accepted)]
        charts.append(line_chart(_("Right entries") if CARDS[kind].makes_entries else _("Right items"), label, series))
        if CARDS[kind].makes_entries:
            series = [
                Series(name, [Point(row[across], row[key]) for row in history.rows])
                for key, name in (("tokens_covered", _("Words covered")), ("types_covered", _("Forms covered")))
            ]
            charts.append(line_chart(_("Coverage of the corpora"), label, series, share))
    return [chart for chart in charts if chart]
