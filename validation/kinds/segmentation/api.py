from typing import Any

from django.db.models import QuerySet
from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers, status
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from acquisition.kinds.segmentation import lookup, training
from acquisition.kinds.segmentation.models import MORPH_TYPES, ModelComparison, MorphemeDictionary, SegmentedWord
from acquisition.models import Corpus
from acquisition.web.errors import WithMessages
from projects.api.base import ProjectAPIView
from projects.models import Role
from validation.kinds.segmentation.views import validated_file


class MorphsField(serializers.ListField):
    """Pairs of letters and type."""

    child = serializers.ListField(child=serializers.CharField())


class PieceSerializer(serializers.Serializer):
    text = serializers.CharField()
    word = serializers.CharField(help_text="Folded. Empty for function words and for what lies between words")
    morphs = MorphsField()
    origin = serializers.CharField(source="source")
    confidence = serializers.FloatField(allow_null=True)


class AnnotatedTextSerializer(serializers.Serializer):
    text = serializers.CharField(max_length=lookup.LONGEST_TEXT, trim_whitespace=False)
    pieces = PieceSerializer(many=True, read_only=True)


class SegmentedWordSerializer(serializers.Serializer):
    word = serializers.CharField()
    morphs = MorphsField()
    origin = serializers.CharField(source="source")
    confidence = serializers.FloatField(allow_null=True)
    count = serializers.IntegerField()
    sentences = serializers.ListField(child=serializers.CharField())


class RootSerializer(serializers.Serializer):
    text = serializers.CharField()
    words = serializers.IntegerField()
    is_alternant = serializers.BooleanField()


class MorphQuerySerializer(serializers.Serializer):
    morph = serializers.CharField(max_length=60)
    type = serializers.ChoiceField(list(MORPH_TYPES), default="", allow_blank=True)
    corpus = serializers.IntegerField(required=False)


class FamilyQuerySerializer(serializers.Serializer):
    word = serializers.CharField(max_length=200)
    corpus = serializers.IntegerField(required=False)


class MorphemeDictionarySerializer(serializers.ModelSerializer):
    class Meta:
        model = MorphemeDictionary
        fields = ["id", "name", "word_count", "is_typed", "uploaded_at"]


class MorphemeDictionaryUploadSerializer(serializers.Serializer):
    file = serializers.FileField(allow_empty_file=True)
    encoding = serializers.CharField(max_length=40, required=False, allow_blank=True)


class ModelComparisonSerializer(WithMessages, serializers.ModelSerializer):
    class Meta:
        model = ModelComparison
        fields = ["id", "requested_at", "finished_at", "result", "error"]


class SegmentationModelSerializer(serializers.Serializer):
    model = serializers.CharField(allow_null=True, help_text="`best`, or `rules_corrected` with too few examples")
    examples = serializers.IntegerField()
    validated = serializers.IntegerField()


class AnnotateView(ProjectAPIView):
    roles = {"POST": Role.ANNOTATOR}
    serializer_class = AnnotatedTextSerializer

    def post(self, request: Request, slug: str) -> Response:
        """Cut the words of a text. Nothing is stored."""
        text = self.valid(AnnotatedTextSerializer)["text"]
        return Response(
            AnnotatedTextSerializer({"text": text, "pieces": lookup.annotate(self.project, [text])[0]}).data
        )


class AnnotatedCorpusView(ProjectAPIView):
    roles = {"GET": Role.ANNOTATOR}
    serializer_class = AnnotatedTextSerializer

    @extend_schema(responses=AnnotatedTextSerializer(many=True))
    def get(self, request: Request, slug: str, pk: int) -> Response:
        """The sentences that are kept of a corpus, with their words cut."""
        sentences = get_object_or_404(self.project.corpora, pk=pk).sentences.order_by("number")
        texts = [sentence.text for sentence in self.paginate_queryset(sentences) or ()]
        pieces = lookup.annotate(self.project, texts)
        rows = [{"text": text, "pieces": each} for text, each in zip(texts, pieces, strict=True)]
        return self.get_paginated_response(AnnotatedTextSerializer(rows, many=True).data)


class WordsView(ProjectAPIView):
    roles = {"GET": Role.ANNOTATOR}
    serializer_class = SegmentedWordSerializer

    def query(self, serializer: type[serializers.Serializer]) -> tuple[dict[str, Any], Corpus | None]:
        reader = serializer(data=self.request.query_params)
        reader.is_valid(raise_exception=True)
        values = reader.validated_data
        return values, get_object_or_404(self.project.corpora, pk=values["corpus"]) if "corpus" in values else None

    def with_sentences(self, rows: QuerySet[SegmentedWord], corpus: Corpus | None) -> Response:
        page = list(self.paginate_queryset(rows) or ())
        found = lookup.sentences_for(self.project, page, corpus)
        listed = [vars(row) | {"morphs": row.morphs, "sentences": found[row.word]} for row in page]
        return self.get_paginated_response(SegmentedWordSerializer(listed, many=True).data)


class MorphSearchView(WordsView):
    @extend_schema(parameters=[MorphQuerySerializer], responses=SegmentedWordSerializer(many=True))
    def get(self, request: Request, slug: str) -> Response:
        """The words of the corpora that hold a morph, commonest first."""
        query, corpus = self.query(MorphQuerySerializer)
        return self.with_sentences(lookup.search(self.project, query["morph"], query["type"], corpus), corpus)


class FamilyView(WordsView):
    @extend_schema(parameters=[FamilyQuerySerializer], responses=SegmentedWordSerializer(many=True))
    def get(self, request: Request, slug: str) -> Response:
        """The words that share a root with a word. Beside the results stand its `morphs` and its `roots`."""
        query, corpus = self.query(FamilyQuerySerializer)
        word, relatives = lookup.family(self.project, query["word"], corpus)
        response = self.with_sentences(relatives, corpus)
        roots = RootSerializer(lookup.roots_near(self.project, word, corpus), many=True).data
        response.data |= {"morphs": word.morphs, "roots": roots}
        return response


class SegmentationModelView(ProjectAPIView):
    serializer_class = SegmentationModelSerializer

    def get(self, request: Request, slug: str) -> Response:
        notes = edition.notes if (edition := training.current_edition(self.project)) else {}
        validated = training.validated_words(self.project).count()
        return Response({"model": notes.get("model"), "examples": notes.get("examples", 0), "validated": validated})


class MorphemeDictionariesView(ProjectAPIView):
    serializer_class = MorphemeDictionarySerializer
    parser_classes = [MultiPartParser]

    @extend_schema(responses=MorphemeDictionarySerializer(many=True))
    def get(self, request: Request, slug: str) -> Response:
        return self.paged(training.dictionaries_of(self.project))

    @extend_schema(request=MorphemeDictionaryUploadSerializer, responses={201: MorphemeDictionarySerializer})
    def post(self, request: Request, slug: str) -> Response:
        """Store a morpheme dictionary, and start the run that trains on it."""
        added = training.add_dictionary(self.project, by=self.user, **self.valid(MorphemeDictionaryUploadSerializer))
        return Response(MorphemeDictionarySerializer(added).data, status.HTTP_201_CREATED)


class MorphemeDictionaryView(ProjectAPIView):
    serializer_class = MorphemeDictionarySerializer

    def delete(self, request: Request, slug: str, pk: int) -> Response:
        training.delete_dictionary(get_object_or_404(training.dictionaries_of(self.project), pk=pk), by=self.user)
        return Response(status=status.HTTP_204_NO_CONTENT)


class ModelComparisonsView(ProjectAPIView):
    serializer_class = ModelComparisonSerializer

    @extend_schema(responses=ModelComparisonSerializer(many=True))
    def get(self, request: Request, slug: str) -> Response:
        """Newest first."""
        return self.paged(self.project.model_comparisons.all())

    @extend_schema(request=None, responses={202: ModelComparisonSerializer})
    def post(self, request: Request, slug: str) -> Response:
        """Start a run that scores the nine models on held-out validated words."""
        comparison = training.request_comparison(self.project, by=self.user)
        return Response(ModelComparisonSerializer(comparison).data, status.HTTP_202_ACCEPTED)


class ValidatedMorphsView(ProjectAPIView):
    @extend_schema(responses={(200, "text/tab-separated-values"): OpenApiTypes.STR})
    def get(self, request: Request, slug: str) -> HttpResponse:
        """The validated words as a morpheme dictionary."""
        return validated_file(self.project)


urlpatterns = [
    path("morphs/annotate/", AnnotateView.as_view(), name="api-morph-annotate"),
    path("corpora/<int:pk>/morphs/", AnnotatedCorpusView.as_view(), name="api-morph-corpus"),
    path("morphs/search/", MorphSearchView.as_view(), name="api-morph-search"),
    path("morphs/family/", FamilyView.as_view(), name="api-morph-family"),
    path("morphs/model/", SegmentationModelView.as_view(), name="api-morph-model"),
    path("morphs/dictionaries/", MorphemeDictionariesView.as_view(), name="api-morph-dictionaries"),
    path("morphs/dictionaries/<int:pk>/", MorphemeDictionaryView.as_view(), name="api-morph-dictionary"),
    path("morphs/comparisons/", ModelComparisonsView.as_view(), name="api-morph-comparisons"),
    path("morphs/validated/", ValidatedMorphsView.as_view(), name="api-morph-validated"),
]
