from typing import Any

from django.shortcuts import get_object_or_404
from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers, status
from rest_framework.request import Request
from rest_framework.response import Response

from acquisition.kinds.derivation import patterns
from acquisition.kinds.derivation.models import Cascade, SavedPattern
from projects.api.base import ProjectAPIView


class PatternSerializer(serializers.Serializer):
    id = serializers.IntegerField(read_only=True, allow_null=True, help_text="Null for a pattern of the pack")
    name = serializers.CharField(max_length=60)
    meaning = serializers.CharField(max_length=60, default="", allow_blank=True)
    members = serializers.CharField(max_length=1000, help_text="Apart by spaces: `$1t:V $1tel:N`")


class MatchQuerySerializer(serializers.Serializer):
    members = serializers.CharField(max_length=1000)
    having = serializers.ChoiceField(
        [patterns.OPEN, patterns.EXAMPLE, patterns.EXCEPTION, patterns.INFERRED], default="", allow_blank=True
    )


class MatchedWordSerializer(serializers.Serializer):
    lemma = serializers.CharField()
    pos = serializers.CharField()
    status = serializers.CharField(help_text="base, open, example, exception or inferred")


class MatchSerializer(serializers.Serializer):
    words = MatchedWordSerializer(many=True, source="*")


class DiscoverySerializer(serializers.Serializer):
    pattern = serializers.CharField()
    formant = serializers.CharField(help_text="suffix, prefix or both")
    alternates = serializers.BooleanField()
    links = serializers.IntegerField()
    accepted = serializers.IntegerField()
    rejected = serializers.IntegerField()
    pairs = serializers.IntegerField()
    examples = serializers.ListField(child=serializers.ListField(child=serializers.CharField()))
    known_as = serializers.CharField()


class LoadQuerySerializer(serializers.Serializer):
    suffix = serializers.CharField(max_length=100, help_text="`-tel`, or `-tel:N` with a condition")


class LoadSerializer(serializers.Serializer):
    count = serializers.IntegerField()
    share = serializers.FloatField()
    pos = serializers.CharField()
    class_name = serializers.CharField()
    gender = serializers.CharField()
    meaning = serializers.CharField()
    examples = serializers.ListField(child=serializers.CharField())


class CascadeStepSerializer(serializers.Serializer):
    pattern = serializers.CharField(max_length=60, help_text="Its name")
    after = serializers.IntegerField(default=0, help_text="An earlier step, counted from 1; 0 is the base")


class CascadeSerializer(serializers.Serializer):
    id = serializers.IntegerField(read_only=True)
    name = serializers.CharField(max_length=60)
    base = serializers.CharField(max_length=200)
    steps = CascadeStepSerializer(many=True)


class CascadeFiguresSerializer(serializers.Serializer):
    cascades = serializers.ListField(child=serializers.DictField())
    saving = serializers.DictField()


def _query(request: Request, serializer: type[serializers.Serializer]) -> dict[str, Any]:
    reader = serializer(data=request.query_params)
    reader.is_valid(raise_exception=True)
    return reader.validated_data


class PatternsView(ProjectAPIView):
    serializer_class = PatternSerializer

    @extend_schema(responses=PatternSerializer(many=True))
    def get(self, request: Request, slug: str) -> Response:
        own = dict(self.project.patterns.values_list("name", "id"))
        found = patterns.patterns_of(self.project).values()
        return self.paged(
            [{"id": own.get(p.name), "name": p.name, "meaning": p.meaning, "members": p.text} for p in found]
        )

    @extend_schema(responses={201: PatternSerializer})
    def post(self, request: Request, slug: str) -> Response:
        saved = patterns.save_pattern(SavedPattern(project=self.project), self.valid(PatternSerializer), by=self.user)
        return Response(PatternSerializer(saved).data, status.HTTP_201_CREATED)


class PatternView(ProjectAPIView):
    serializer_class = PatternSerializer

    def patch(self, request: Request, slug: str, pk: int) -> Response:
        saved = get_object_or_404(self.project.patterns, pk=pk)
        patterns.save_pattern(saved, self.valid(PatternSerializer, partial=True), by=self.user)
        return Response(PatternSerializer(saved).data)

    def delete(self, request: Request, slug: str, pk: int) -> Response:
        patterns.delete_pattern(get_object_or_404(self.project.patterns, pk=pk), by=self.user)
        return Response(status=status.HTTP_204_NO_CONTENT)


class MatchesView(ProjectAPIView):
    serializer_class = MatchSerializer

    @extend_schema(parameters=[MatchQuerySerializer], responses=MatchSerializer(many=True))
    def get(self, request: Request, slug: str) -> Response:
        """The tuples that match a pattern, or 400 with the reason for refusing it."""
        query = _query(request, MatchQuerySerializer)
        return self.paged(patterns.search(self.project, query["members"]).having(query["having"]))


class DiscoveredView(ProjectAPIView):
    serializer_class = DiscoverySerializer

    @extend_schema(responses=DiscoverySerializer(many=True))
    def get(self, request: Request, slug: str) -> Response:
        return self.paged(patterns.report_of(self.project).discovered)


class LoadView(ProjectAPIView):
    serializer_class = LoadSerializer

    @extend_schema(parameters=[LoadQuerySerializer], responses=LoadSerializer(many=True))
    def get(self, request: Request, slug: str) -> Response:
        return self.paged(patterns.load_of(self.project, _query(request, LoadQuerySerializer)["suffix"]))


class CascadesView(ProjectAPIView):
    serializer_class = CascadeSerializer

    @extend_schema(responses=CascadeSerializer(many=True))
    def get(self, request: Request, slug: str) -> Response:
        return self.paged(self.project.cascades.all())

    @extend_schema(responses={201: CascadeSerializer})
    def post(self, request: Request, slug: str) -> Response:
        saved = patterns.save_cascade(Cascade(project=self.project), self.valid(CascadeSerializer), by=self.user)
        return Response(CascadeSerializer(saved).data, status.HTTP_201_CREATED)


class CascadeView(ProjectAPIView):
    serializer_class = CascadeSerializer

    def put(self, request: Request, slug: str, pk: int) -> Response:
        saved = get_object_or_404(self.project.cascades, pk=pk)
        return Response(
            CascadeSerializer(patterns.save_cascade(saved, self.valid(CascadeSerializer), by=self.user)).data
        )

    def delete(self, request: Request, slug: str, pk: int) -> Response:
        patterns.delete_cascade(get_object_or_404(self.project.cascades, pk=pk), by=self.user)
        return Response(status=status.HTTP_204_NO_CONTENT)


class CascadeFiguresView(ProjectAPIView):
    serializer_class = CascadeFiguresSerializer

    def get(self, request: Request, slug: str) -> Response:
        """How many lemmas pass each step, and what the cascades save, as of the last run."""
        return Response(CascadeFiguresSerializer(patterns.report_of(self.project)).data)


urlpatterns = [
    path("patterns/", PatternsView.as_view(), name="api-patterns"),
    path("patterns/<int:pk>/", PatternView.as_view(), name="api-pattern"),
    path("patterns/matches/", MatchesView.as_view(), name="api-pattern-matches"),
    path("patterns/discovered/", DiscoveredView.as_view(), name="api-patterns-discovered"),
    path("functional-load/", LoadView.as_view(), name="api-functional-load"),
    path("cascades/", CascadesView.as_view(), name="api-cascades"),
    path("cascades/<int:pk>/", CascadeView.as_view(), name="api-cascade"),
    path("cascades/figures/", CascadeFiguresView.as_view(), name="api-cascade-figures"),
]
