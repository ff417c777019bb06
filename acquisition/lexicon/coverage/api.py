from django.shortcuts import get_object_or_404
from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from acquisition.lexicon.coverage.measuring import missing_in, uncovered_in
from projects.api.base import ProjectAPIView

MISSING_WORDS = 1000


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


class MissingSerializer(serializers.Serializer):
    word = serializers.CharField()
    count = serializers.IntegerField()


class MissingView(ProjectAPIView):
    serializer_class = MissingSerializer

    @extend_schema(responses=MissingSerializer(many=True))
    def get(self, request: Request, slug: str, pk: int) -> Response:
        """The thousand commonest forms of a corpus that the lexicon lacks."""
        corpus = get_object_or_404(self.project.corpora.exclude(read_at=None), pk=pk)
        return self.paged(missing_in(corpus, MISSING_WORDS))


urlpatterns = [
    path("corpora/<int:pk>/coverage/", CoverageView.as_view(), name="api-coverage"),
    path("corpora/<int:pk>/coverage/missing/", MissingView.as_view(), name="api-coverage-missing"),
]
