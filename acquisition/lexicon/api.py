from typing import Any

from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from acquisition.engine.lexicon.lookup import GUESSES, LONGEST_WORD
from acquisition.lexicon.lookup import ProjectLookup
from projects.api.base import ProjectAPIView
from projects.models import Role

MAX_WORDS = 100


class GuessesSerializer(serializers.Serializer):
    guesses = serializers.IntegerField(
        min_value=0, max_value=50, default=GUESSES, help_text="At most this many for each unknown word"
    )


class FormsQuerySerializer(GuessesSerializer):
    form = serializers.ListField(
        child=serializers.CharField(max_length=LONGEST_WORD), allow_empty=False, max_length=MAX_WORDS
    )


class LemmasQuerySerializer(GuessesSerializer):
    lemma = serializers.ListField(
        child=serializers.CharField(max_length=LONGEST_WORD), allow_empty=False, max_length=MAX_WORDS
    )


class ReadingSerializer(serializers.Serializer):
    word = serializers.CharField(help_text="As it was asked")
    lemma = serializers.CharField()
    pos = serializers.CharField()
    features = serializers.CharField(help_text="Of the whole word")
    provenance = serializers.CharField(help_text="validated, prevalidated, imported or guessed")
    guess = serializers.BooleanField()

    def get_fields(self) -> dict[str, serializers.Field]:
        return super().get_fields() | {"class": serializers.CharField(source="class_name")}


class AnalysisSerializer(ReadingSerializer):
    tag = serializers.CharField()


class InflectionSerializer(ReadingSerializer):
    cells = serializers.ListField(child=serializers.ListField(child=serializers.CharField()))


class LookupView(ProjectAPIView):
    roles = {"GET": Role.ANNOTATOR, "POST": Role.ANNOTATOR}

    def query(self, serializer: type[serializers.Serializer]) -> dict[str, Any]:
        reader = serializer(data=self.request.data if self.request.method == "POST" else self.request.query_params)
        reader.is_valid(raise_exception=True)
        return reader.validated_data


class AnalyseView(LookupView):
    serializer_class = AnalysisSerializer

    @extend_schema(parameters=[FormsQuerySerializer], responses=AnalysisSerializer(many=True))
    def get(self, request: Request, slug: str) -> Response:
        """The lemmas and cells of a form. `form` may be repeated."""
        query, lookup = self.query(FormsQuerySerializer), ProjectLookup(self.project)
        return self.paged(
            [{"word": form, **vars(each)} for form in query["form"] for each in lookup.analyse(form, query["guesses"])]
        )

    @extend_schema(request=FormsQuerySerializer, responses=AnalysisSerializer(many=True))
    def post(self, request: Request, slug: str) -> Response:
        """The same, for more words than an address can hold."""
        return self.get(request, slug)


class InflectView(LookupView):
    serializer_class = InflectionSerializer

    @extend_schema(parameters=[LemmasQuerySerializer], responses=InflectionSerializer(many=True))
    def get(self, request: Request, slug: str) -> Response:
        """The tables of a lemma. `lemma` may be repeated."""
        query, lookup = self.query(LemmasQuerySerializer), ProjectLookup(self.project)
        return self.paged(
            [{"word": word, **vars(each)} for word in query["lemma"] for each in lookup.inflect(word, query["guesses"])]
        )

    @extend_schema(request=LemmasQuerySerializer, responses=InflectionSerializer(many=True))
    def post(self, request: Request, slug: str) -> Response:
        """The same, for more words than an address can hold."""
        return self.get(request, slug)


urlpatterns = [
    path("analyse/", AnalyseView.as_view(), name="api-analyse"),
    path("inflect/", InflectView.as_view(), name="api-inflect"),
]
