from dataclasses import asdict

from django.http import Http404
from django.urls import path
from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from acquisition.runs.rules import switch_rule
from projects.api.base import ProjectAPIView
from projects.sql import MAX_ID
from validation.quality import rules
from validation.quality.report import report_of
from validation.quality.summary import summary_of
from validation.review import cards
from validation.review.api import KIND, CardsSerializer
from validation.review.registry import known_kind


class DashboardSerializer(serializers.Serializer):
    run = serializers.IntegerField(help_text="The number of the run at whose end the figures were measured")
    summary = serializers.DictField(help_text="How good it is, the next step, and the time left, as the page says them")
    totals = serializers.DictField()
    coverage = serializers.DictField()
    tables = serializers.DictField(child=serializers.ListField(child=serializers.DictField()))


class RuleSerializer(serializers.Serializer):
    name = serializers.CharField()
    support = serializers.IntegerField()
    exceptions = serializers.IntegerField()
    reach = serializers.IntegerField()
    prevalidated = serializers.IntegerField()
    precision = serializers.DictField(allow_null=True)
    switched_off = serializers.BooleanField()


class RuleNameSerializer(serializers.Serializer):
    name = serializers.CharField(max_length=500, trim_whitespace=False)


class RuleSwitchSerializer(RuleNameSerializer):
    switched_off = serializers.BooleanField()


class GridVerdictsSerializer(serializers.Serializer):
    right = serializers.ListField(child=serializers.IntegerField(min_value=1, max_value=MAX_ID), default=list)
    wrong = serializers.ListField(child=serializers.IntegerField(min_value=1, max_value=MAX_ID), default=list)


class RefusalsSerializer(serializers.Serializer):
    refusals = serializers.ListField(child=serializers.CharField())


class DashboardView(ProjectAPIView):
    @extend_schema(parameters=[KIND], responses=DashboardSerializer)
    def get(self, request: Request, slug: str, kind: str) -> Response:
        report = report_of(self.project, known_kind(kind))
        if report is None:
            raise Http404(_("No run has ranked this kind yet."))
        figures = report.figures
        tables = {name: list(table.flat_rows()) for name, table in report.tables.items()}
        return Response(
            {
                "run": figures.run.number,
                "summary": asdict(summary) if (summary := summary_of(self.project, kind)) else None,
                "totals": report.totals,
                "coverage": figures.totals["coverage"],
                "tables": tables,
            }
        )


class RulesView(ProjectAPIView):
    serializer_class = RuleSerializer

    @extend_schema(parameters=[KIND], responses=RuleSerializer(many=True))
    def get(self, request: Request, slug: str, kind: str) -> Response:
        return self.paged(rules.table_of(self.project, known_kind(kind)).rows)

    @extend_schema(parameters=[KIND], request=RuleSwitchSerializer, responses=RuleSwitchSerializer)
    def post(self, request: Request, slug: str, kind: str) -> Response:
        """Switch a rule off or on."""
        wish = self.valid(RuleSwitchSerializer)
        switch_rule(self.project, known_kind(kind), wish["name"], on=not wish["switched_off"], by=self.user)
        return Response(wish)


class GridView(ProjectAPIView):
    @extend_schema(parameters=[KIND], request=RuleNameSerializer, responses=CardsSerializer)
    def post(self, request: Request, slug: str, kind: str) -> Response:
        """Lease twenty of a rule's items."""
        leases = rules.lease_grid(self.project, self.user, known_kind(kind), self.valid(RuleNameSerializer)["name"])
        return Response({"results": cards.as_json(self.project, kind, leases), "next": None, "lull": None})

    @extend_schema(parameters=[KIND], request=GridVerdictsSerializer, responses=RefusalsSerializer)
    def put(self, request: Request, slug: str, kind: str) -> Response:
        """Judge them all at once."""
        given = self.valid(GridVerdictsSerializer)
        return Response({"refusals": rules.judge_grid(self.project, self.user, known_kind(kind), **given)})


urlpatterns = [
    path("dashboard/<slug:kind>/", DashboardView.as_view(), name="api-dashboard"),
    path("rules/<slug:kind>/", RulesView.as_view(), name="api-rules"),
    path("rules/<slug:kind>/grid/", GridView.as_view(), name="api-rule-grid"),
]
