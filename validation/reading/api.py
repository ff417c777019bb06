from typing import Any, cast

from django.http import HttpResponseBase
from django.shortcuts import get_object_or_404
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers, status
from rest_framework.request import Request
from rest_framework.response import Response

from acquisition.annotation import corpora
from acquisition.annotation.texts import LONGEST_TEXT
from acquisition.engine.lexicon.lookup import LONGEST_WORD
from acquisition.jobs.api import JobSerializer
from acquisition.kinds.segmentation.models import MORPH_TYPES
from projects.api.base import ProjectAPIView
from projects.models import Role
from validation.kinds.segmentation.api import MorphsField
from validation.reading import searching, word_cards
from validation.reading.downloads import SUFFIXES, annotated_file
from validation.reading.passages import Passage
from validation.review import cards


class WordSerializer(serializers.Serializer):
    form = serializers.CharField()
    lemma = serializers.CharField()
    upos = serializers.CharField()
    feats = serializers.CharField(help_text="As in Universal Dependencies")
    pos = serializers.CharField()
    tag = serializers.CharField()
    features = serializers.CharField(help_text="Of the whole word")
    provenance = serializers.CharField(help_text="An entry's, or unreviewed, guessed or unknown. Empty for no word")
    guess = serializers.BooleanField()
    space_after = serializers.BooleanField()

    def get_fields(self) -> dict[str, serializers.Field]:
        return super().get_fields() | {"class": serializers.CharField(source="class_name")}


class WordWithMorphsSerializer(WordSerializer):
    morphs = MorphsField()
    base = serializers.CharField(help_text="The verb or adjective behind a participle or comparative, if it is known")


class PassageSerializer(serializers.Serializer):
    text = serializers.CharField(max_length=LONGEST_TEXT, write_only=True)
    sentences = serializers.ListField(child=WordWithMorphsSerializer(many=True), read_only=True)
    job = JobSerializer(read_only=True, allow_null=True, help_text="Once it is done, the guesses will be better")


class StandingSerializer(serializers.Serializer):
    corpus = serializers.IntegerField(source="corpus.pk")
    made_at = serializers.DateTimeField(source="annotation.time", allow_null=True)
    is_current = serializers.BooleanField(help_text="Whether the lexicon, pack and corpora are still the same")
    job = JobSerializer(allow_null=True)


class ConcordanceQuerySerializer(serializers.Serializer):
    form = serializers.CharField(max_length=LONGEST_WORD, default="", allow_blank=True)
    lemma = serializers.CharField(max_length=LONGEST_WORD, default="", allow_blank=True)
    tag = serializers.CharField(max_length=100, default="", allow_blank=True, help_text="Features, in any order")
    morph = serializers.CharField(max_length=60, default="", allow_blank=True)
    type = serializers.ChoiceField(list(MORPH_TYPES), default="", allow_blank=True)
    corpus = serializers.IntegerField(required=False)


class HitSerializer(serializers.Serializer):
    corpus = serializers.IntegerField(source="corpus.pk")
    sentence = serializers.IntegerField(source="line.sentence", help_text="Its place in the corpus, from 0")
    left = serializers.CharField(source="line.left")
    word = WordSerializer(source="line.word")
    right = serializers.CharField(source="line.right")


class PickedWordSerializer(serializers.Serializer):
    form = serializers.CharField(max_length=LONGEST_WORD)
    lemma = serializers.CharField(max_length=2 * LONGEST_WORD, required=False)

    def get_fields(self) -> dict[str, serializers.Field]:
        return super().get_fields() | {"class": serializers.CharField(source="class_name", required=False)}


class PassageView(ProjectAPIView):
    roles = {"POST": Role.ANNOTATOR}
    serializer_class = PassageSerializer

    def post(self, request: Request, slug: str) -> Response:
        """The sentences of a text, each word with the reading that fits its context. The text is not stored."""
        passage = Passage(self.project, self.valid(PassageSerializer)["text"])
        sentences = [
            [
                each.word._asdict() | {"guess": each.word.guess, "morphs": each.morphs, "base": each.base}
                for each in sentence
            ]
            for sentence in passage.sentences()
        ]
        return Response(PassageSerializer({"sentences": sentences, "job": passage.job}).data)


class ConcordanceView(ProjectAPIView):
    roles = {"GET": Role.ANNOTATOR}
    serializer_class = HitSerializer

    @extend_schema(parameters=[ConcordanceQuerySerializer], responses=HitSerializer(many=True))
    def get(self, request: Request, slug: str) -> Response:
        """Hits in context. Beside them stand the commonest `forms`, and in `corpora` which could be searched."""
        reader = ConcordanceQuerySerializer(data=request.query_params)
        reader.is_valid(raise_exception=True)
        query = dict(reader.validated_data)
        corpus = get_object_or_404(self.project.corpora, pk=query.pop("corpus")) if "corpus" in query else None
        found, standings = searching.search(self.project, corpus, **query)
        response = self.paged(cast(Any, found))
        response.data["forms"] = dict(found.forms.most_common(searching.COMMONEST_FORMS))
        response.data["corpora"] = StandingSerializer(standings, many=True).data
        return response


class WordCardView(ProjectAPIView):
    roles = {"POST": Role.ANNOTATOR}

    @extend_schema(request=PickedWordSerializer, responses=OpenApiTypes.OBJECT)
    def post(self, request: Request, slug: str) -> Response:
        """Lease the lemma card of a form, as the queue would give it. A verdict on it is never an audit."""
        lease = word_cards.lease_card_of(self.project, self.user, **self.valid(PickedWordSerializer))
        return Response(cards.as_json(self.project, word_cards.KIND, [lease])[0])


class CorpusAnnotationView(ProjectAPIView):
    serializer_class = StandingSerializer

    @extend_schema(operation_id="corpus_annotation_retrieve")
    def get(self, request: Request, slug: str, pk: int) -> Response:
        return Response(StandingSerializer(corpora.standing_of(get_object_or_404(self.project.corpora, pk=pk))).data)

    @extend_schema(request=None, responses={202: StandingSerializer})
    def post(self, request: Request, slug: str, pk: int) -> Response:
        """Have the workers annotate the corpus, unless that is up to date or under way."""
        standing = corpora.start_annotating(get_object_or_404(self.project.corpora, pk=pk), by=self.user)
        return Response(StandingSerializer(standing).data, status.HTTP_202_ACCEPTED)


class AnnotatedFileView(ProjectAPIView):
    def perform_content_negotiation(self, request: Request, force: bool = False) -> Any:
        """The address names the format, so no Accept header is refused."""
        return super().perform_content_negotiation(request, force=True)

    @extend_schema(
        parameters=[OpenApiParameter("name", location=OpenApiParameter.PATH, enum=list(SUFFIXES))],
        responses={(200, "text/plain"): OpenApiTypes.STR},
    )
    def get(self, request: Request, slug: str, pk: int, name: str) -> HttpResponseBase:
        """The corpus as it was last annotated."""
        return annotated_file(get_object_or_404(self.project.corpora, pk=pk), name)


urlpatterns = [
    path("annotate/", PassageView.as_view(), name="api-annotate"),
    path("concordance/", ConcordanceView.as_view(), name="api-concordance"),
    path("word-card/", WordCardView.as_view(), name="api-word-card"),
    path("corpora/<int:pk>/annotation/", CorpusAnnotationView.as_view(), name="api-corpus-annotation"),
    path("corpora/<int:pk>/annotation/<slug:name>/", AnnotatedFileView.as_view(), name="api-corpus-annotated"),
]
