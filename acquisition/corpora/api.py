from django.shortcuts import get_object_or_404
from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers, status
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from acquisition.corpora import uploads
from acquisition.corpora.models import Corpus
from acquisition.engine.formats.encodings import UnknownEncodingError
from acquisition.web.errors import WithMessages
from projects.api.base import ProjectAPIView
from projects.models import Role


class CorpusSerializer(WithMessages, serializers.ModelSerializer):
    class Meta:
        model = Corpus
        read_only_fields = ["id", "file_name", "size", "uploaded_at", "read_at", "word_count", "form_count", "report"]
        fields = ["name", *read_only_fields]


class UploadSerializer(serializers.Serializer):
    file = serializers.FileField(allow_empty_file=True)
    name = serializers.CharField(max_length=200, required=False, allow_blank=True)
    encoding = serializers.CharField(max_length=40, required=False, allow_blank=True)
    leave_out_neighbours = serializers.BooleanField(required=False)


class StartOfFileSerializer(serializers.Serializer):
    file = serializers.FileField(allow_empty_file=True)
    encoding = serializers.CharField(max_length=40, required=False, allow_blank=True)
    is_partial = serializers.BooleanField(required=False, help_text="Only the first megabytes of the file are sent")


class PreviewSerializer(serializers.Serializer):
    format = serializers.CharField()
    encoding = serializers.CharField(help_text="Empty for formats that have none, such as PDF")
    encoding_choices = serializers.ListField(child=serializers.CharField())
    lines = serializers.ListField(child=serializers.CharField())
    has_word_order = serializers.BooleanField()


class RefusalSerializer(serializers.Serializer):
    detail = serializers.CharField()
    code = serializers.CharField()
    readings = serializers.DictField(
        child=serializers.CharField(), required=False, help_text="If the encoding cannot be told: some words in each"
    )


class FileView(ProjectAPIView):
    roles = {"POST": Role.ADMIN}
    parser_classes = [MultiPartParser]

    def handle_exception(self, exc: Exception) -> Response:
        response = super().handle_exception(exc)
        if isinstance(exc, UnknownEncodingError):
            response.data["readings"] = exc.readings
        return response


class PreviewView(FileView):
    @extend_schema(request=StartOfFileSerializer, responses={200: PreviewSerializer, 204: None, 400: RefusalSerializer})
    def post(self, request: Request, slug: str) -> Response:
        """How a file would be read. Nothing is stored. 204 means that a part of this file is not enough to tell."""
        found = uploads.preview_of(self.project, **self.valid(StartOfFileSerializer))
        return Response(PreviewSerializer(found).data) if found else Response(status=status.HTTP_204_NO_CONTENT)


class CorporaView(FileView):
    serializer_class = CorpusSerializer

    @extend_schema(responses=CorpusSerializer(many=True))
    def get(self, request: Request, slug: str) -> Response:
        return self.paged(self.project.corpora.all())

    @extend_schema(request=UploadSerializer, responses={201: CorpusSerializer, 400: RefusalSerializer})
    def post(self, request: Request, slug: str) -> Response:
        """Store a corpus, and start the run that reads it."""
        corpus = uploads.add_corpus(self.project, by=self.user, **self.valid(UploadSerializer))
        return Response(CorpusSerializer(corpus).data, status.HTTP_201_CREATED)


class CorpusView(ProjectAPIView):
    roles = {"PATCH": Role.ADMIN, "DELETE": Role.ADMIN}
    serializer_class = CorpusSerializer

    def get(self, request: Request, slug: str, pk: int) -> Response:
        return Response(CorpusSerializer(get_object_or_404(self.project.corpora, pk=pk)).data)

    def patch(self, request: Request, slug: str, pk: int) -> Response:
        corpus = get_object_or_404(self.project.corpora, pk=pk)
        uploads.rename_corpus(corpus, self.valid(CorpusSerializer, partial=True).get("name", corpus.name), by=self.user)
        return Response(CorpusSerializer(corpus).data)

    def delete(self, request: Request, slug: str, pk: int) -> Response:
        uploads.delete_corpus(get_object_or_404(self.project.corpora, pk=pk), by=self.user)
        return Response(status=status.HTTP_204_NO_CONTENT)


urlpatterns = [
    path("corpora/", CorporaView.as_view(), name="api-corpora"),
    path("corpora/preview/", PreviewView.as_view(), name="api-corpus-preview"),
    path("corpora/<int:pk>/", CorpusView.as_view(), name="api-corpus"),
]
