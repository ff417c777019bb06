from typing import Any

from django.http import HttpResponseBase
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from projects.api.base import ProjectAPIView
from validation.curation.api import FILTER
from validation.publishing import exports
from validation.publishing.formats import FORMATS, PROVENANCES
from validation.publishing.views import export_response


class ExportFormatSerializer(serializers.Serializer):
    name = serializers.CharField()
    use = serializers.CharField()
    media_type = serializers.CharField()
    summary = serializers.DictField(help_text="Counts by provenance, and the audited precision of the prevalidated")


class ExportsView(ProjectAPIView):
    serializer_class = ExportFormatSerializer

    @extend_schema(operation_id="exports_list", responses=ExportFormatSerializer(many=True))
    def get(self, request: Request, slug: str) -> Response:
        rows = []
        for subject, formats in exports.formats_by_subject().items():
            summary = exports.summary_of(self.project, subject).as_json()
            rows += [{**vars(each), "summary": summary} for each in formats]
        return self.paged(rows)


class AnyAccept(APIView):
    def perform_content_negotiation(self, request: Request, force: bool = False) -> Any:
        """The address names the format, so no Accept header is refused. Errors come as JSON."""
        return super().perform_content_negotiation(request, force=True)


class ExportView(AnyAccept, ProjectAPIView):
    @extend_schema(
        parameters=[
            OpenApiParameter("name", location=OpenApiParameter.PATH, enum=list(FORMATS)),
            OpenApiParameter("provenance", many=True, enum=list(PROVENANCES), description="All, if left out"),
            *(each for each in FILTER if each.name not in ("provenance", "sort")),
            OpenApiParameter("zip", bool, description="Pack a one-file format together with summary.json"),
            OpenApiParameter("Morphweb-Summary", location=OpenApiParameter.HEADER, response=[200]),
        ],
        responses={(200, "*/*"): OpenApiTypes.BINARY},
    )
    def get(self, request: Request, slug: str, name: str) -> HttpResponseBase:
        """The file, or a zip where a format has several."""
        return export_response(request, self.project, self.user, name)


urlpatterns = [
    path("exports/", ExportsView.as_view(), name="api-exports"),
    path("exports/<slug:name>/", ExportView.as_view(), name="api-export"),
]
