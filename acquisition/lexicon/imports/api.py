from django.shortcuts import get_object_or_404
from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers, status
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from acquisition.jobs.api import JobSerializer
from acquisition.lexicon.imports import steps
from acquisition.lexicon.imports.models import LexiconImport
from acquisition.web.errors import WithMessages
from projects.api.base import ProjectAPIView


class ImportSerializer(WithMessages, serializers.ModelSerializer):
    # Plain text in the schema, where choices of the same names would collide with those of runs and exports.
    status = serializers.CharField(help_text=", ".join(LexiconImport.Status.values))
    format = serializers.CharField()
    progress = serializers.FloatField()
    error = serializers.CharField()
    job = JobSerializer(allow_null=True)

    class Meta:
        model = LexiconImport
        fields = [
            *("id", "name", "size", "format", "encoding", "status", "progress", "error"),
            *("preview", "added", "extended", "uploaded_at", "job"),
        ]


class ImportReadingSerializer(serializers.Serializer):
    format = serializers.RegexField(f"^({'|'.join(LexiconImport.Format.values)})$", required=False, allow_blank=True)
    encoding = serializers.CharField(max_length=40, required=False, allow_blank=True)


class ImportUploadSerializer(ImportReadingSerializer):
    file = serializers.FileField(allow_empty_file=True)
    affixes = serializers.FileField(
        allow_empty_file=True, required=False, help_text="The .aff file of a Hunspell dictionary"
    )
    confirm = serializers.BooleanField(required=False, help_text="Import it without waiting at the preview")


class ImportsView(ProjectAPIView):
    serializer_class = ImportSerializer
    parser_classes = [MultiPartParser]

    @extend_schema(operation_id="imports_list", responses=ImportSerializer(many=True))
    def get(self, request: Request, slug: str) -> Response:
        return self.paged(self.project.imports.select_related("job"))

    @extend_schema(request=ImportUploadSerializer, responses={200: ImportSerializer, 201: ImportSerializer})
    def post(self, request: Request, slug: str) -> Response:
        """Upload a lexicon for its preview. A file that is here already gives 200 and its import."""
        source, is_new = steps.add_import(self.project, by=self.user, **self.valid(ImportUploadSerializer))
        return Response(ImportSerializer(source).data, status.HTTP_201_CREATED if is_new else status.HTTP_200_OK)


class ImportView(ProjectAPIView):
    serializer_class = ImportSerializer

    def get(self, request: Request, slug: str, pk: int) -> Response:
        return Response(ImportSerializer(get_object_or_404(self.project.imports, pk=pk)).data)

    @extend_schema(request=ImportReadingSerializer)
    def patch(self, request: Request, slug: str, pk: int) -> Response:
        """Make the preview again in another format or encoding. An empty one is detected."""
        source = get_object_or_404(self.project.imports, pk=pk)
        choice = {"format": source.chosen_format, "encoding": source.encoding} | self.valid(ImportReadingSerializer)
        return Response(ImportSerializer(steps.change_reading(source, **choice)).data)

    @extend_schema(responses={202: None, 204: None})
    def delete(self, request: Request, slug: str, pk: int) -> Response:
        """Remove the file and its entries. 202 means that a worker will."""
        is_gone = steps.remove_import(get_object_or_404(self.project.imports, pk=pk), by=self.user)
        return Response(status=status.HTTP_204_NO_CONTENT if is_gone else status.HTTP_202_ACCEPTED)


class ConfirmImportView(ProjectAPIView):
    serializer_class = ImportSerializer

    @extend_schema(request=None)
    def post(self, request: Request, slug: str, pk: int) -> Response:
        """Add the previewed entries to the lexicon, and start a run."""
        return Response(ImportSerializer(steps.confirm_import(get_object_or_404(self.project.imports, pk=pk))).data)


urlpatterns = [
    path("imports/", ImportsView.as_view(), name="api-imports"),
    path("imports/<int:pk>/", ImportView.as_view(), name="api-import"),
    path("imports/<int:pk>/confirm/", ConfirmImportView.as_view(), name="api-import-confirm"),
]
