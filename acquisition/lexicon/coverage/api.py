from django.shortcuts import get_object_or_404
from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from acquisition.lexicon.coverage.measuring import uncovered_in
from projects.api.base import ProjectAPIView


class UncoveredSerializer(serializers.Serializer):
    min_count = serializers.IntegerField()
    types = serializers.IntegerField()
    imported = serializers.FloatField()
    acquired = serializers.FloatField()
    both = serializers.FloatField()


class CoverageView(ProjectAPIView):
    serializer_class = UncoveredSerializer

    @extend_schema(responses=UncoveredSerializer(many=True))
    def get(self, request: Request, slug: str, pk: int) -> Response:
        """Of the forms seen at least `min_count` times, the share that each lexicon lacks."""
        return self.paged(uncovered_in(get_object_or_404(self.project.corpora.exclude(read_at=None), pk=pk)))


urlpatterns = [path("corpora/<int:pk>/coverage/", CoverageView.as_view(), name="api-coverage")]
