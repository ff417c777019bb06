"""The steps of the guided path. Function words have their calls under `pack/function-words/`."""

from django.http import Http404
from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from acquisition.engine.grammar.learning.presets import CHOICES
from acquisition.packs.api import PackAPIView, PackSerializer
from projects.models import Role
from validation.curation.guide import steps


class FirstTextSerializer(serializers.Serializer):
    file = serializers.FileField(allow_empty_file=True)
    name = serializers.CharField(max_length=100, required=False, help_text="Of the language")
    encoding = serializers.CharField(max_length=40, required=False, allow_blank=True)


class AlphabetSerializer(serializers.Serializer):
    letters = serializers.CharField(max_length=6000, help_text="In order, with spaces between them")
    other_letters = serializers.CharField(max_length=6000, default="", allow_blank=True)


class CellsSerializer(serializers.Serializer):
    pos = serializers.RegexField(f"^({'|'.join(CHOICES)})$")
    like = serializers.CharField(max_length=20, default="", help_text="The code of a built-in language to copy")
    features = serializers.ListField(child=serializers.CharField(max_length=10), default=list, help_text="SG, PL, NOM…")


class SkippedSerializer(serializers.Serializer):
    skipped = serializers.IntegerField(min_value=0, default=0)


class PickedWordSerializer(serializers.Serializer):
    word = serializers.CharField()
    occurrences = serializers.IntegerField()


class ExampleSerializer(serializers.Serializer):
    lemma = serializers.CharField(max_length=100)
    cells = serializers.ListField(child=serializers.ListField(child=serializers.CharField()))
    features = serializers.CharField(max_length=100, default="", allow_blank=True)
    gloss = serializers.CharField(max_length=200, default="", allow_blank=True)


class FirstTextView(PackAPIView):
    roles = {"POST": Role.ADMIN}
    parser_classes = [MultiPartParser]

    @extend_schema(request=FirstTextSerializer, responses=PackSerializer)
    def post(self, request: Request, slug: str) -> Response:
        """Make a first pack from the letters of a text, and add the text as a corpus."""
        steps.begin(self.project, by=self.user, **self.valid(FirstTextSerializer))
        return self.pack()


class AlphabetView(PackAPIView):
    @extend_schema(request=AlphabetSerializer, responses=PackSerializer)
    def post(self, request: Request, slug: str) -> Response:
        steps.set_alphabet(self.project, by=self.user, **self.valid(AlphabetSerializer))
        return self.pack()


class CellsView(PackAPIView):
    @extend_schema(request=CellsSerializer, responses=PackSerializer)
    def post(self, request: Request, slug: str) -> Response:
        """Say which cells the tables of one part of speech have."""
        given = self.valid(CellsSerializer)
        steps.set_cells(self.project, {given["pos"]: steps.cells_chosen(**given)}, by=self.user)
        return self.pack()


class ExamplesView(PackAPIView):
    @extend_schema(parameters=[SkippedSerializer], responses=PickedWordSerializer)
    def get(self, request: Request, slug: str) -> Response:
        """The word whose table to give next. 404 when there is none, or no corpus has been read."""
        wanted = SkippedSerializer(data=request.query_params)
        wanted.is_valid(raise_exception=True)
        picked = steps.next_word(self.project, **wanted.validated_data)
        if picked is None:
            raise Http404
        return Response({"word": picked[0], "occurrences": picked[1]})

    @extend_schema(request=ExampleSerializer, responses=PackSerializer)
    def post(self, request: Request, slug: str) -> Response:
        """Add an example table, and learn the grammar again."""
        table = self.valid(ExampleSerializer)
        steps.add_example(self.project, table, by=self.user, gloss=table.pop("gloss"))
        return self.pack()


urlpatterns = [
    path("pack/first-text/", FirstTextView.as_view(), name="api-guide-text"),
    path("pack/alphabet/", AlphabetView.as_view(), name="api-guide-alphabet"),
    path("pack/cells/", CellsView.as_view(), name="api-guide-cells"),
    path("pack/examples/", ExamplesView.as_view(), name="api-guide-examples"),
]
