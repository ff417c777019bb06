"""The language pack in force, its versions, and drafts."""

from typing import Any

from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers, status
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from acquisition.engine.errors import LineError
from acquisition.engine.packs.checking import tidy
from acquisition.packs import drafts, saving
from acquisition.packs.models import PackDraft, PackVersion
from acquisition.packs.views import pack_download
from acquisition.web.errors import WithMessages
from projects.api.base import ProjectAPIView


class PackAPIView(ProjectAPIView):
    """A clash with another lead's change gives 409, and a mistake in a file has its `file` and `line`."""

    def handle_exception(self, error: Exception) -> Response:
        response = super().handle_exception(error)
        if isinstance(error, saving.Clash):
            response.status_code = status.HTTP_409_CONFLICT
        if isinstance(error, LineError):
            response.data |= {"file": error.file, "line": error.line}
        return response

    def pack(self, number: int | None = None) -> Response:
        number = saving.version_in_force(self.project) if number is None else number
        return Response({"version": number, "files": saving.files_of(self.project, number)})


def _files(**options: Any) -> serializers.DictField:
    text = serializers.CharField(trim_whitespace=False, allow_blank=True, allow_null=True)
    return serializers.DictField(child=text, **options)


class PackSerializer(serializers.Serializer):
    version = serializers.IntegerField(help_text="0 is the built-in pack, or none")
    files = serializers.DictField(child=serializers.CharField())


class PackBaseSerializer(serializers.Serializer):
    base = serializers.IntegerField(min_value=0, help_text="The version that you last saw in force")


class PackChangeSerializer(PackBaseSerializer):
    files = _files(help_text="The new text of each file that changes; null removes a file")
    note = serializers.CharField(max_length=200, required=False, allow_blank=True)


class PackCheckSerializer(serializers.Serializer):
    files = _files(required=False)
    word = serializers.CharField(max_length=100, required=False, help_text="A lemma to inflect")


class PackReviewSerializer(serializers.Serializer):
    version = serializers.IntegerField(help_text="The version in force, with which the pack is compared")
    classes = serializers.IntegerField()
    changed_files = serializers.SerializerMethodField()
    clashes = serializers.ListField(child=serializers.CharField(), help_text="Files that another lead has changed too")
    rereads = serializers.BooleanField(help_text="Whether the corpora would be read again")
    validated = serializers.IntegerField()
    checked = serializers.IntegerField(help_text="Less than `validated` if time ran out")
    contradicted = serializers.IntegerField()
    contradictions = serializers.ListField(child=serializers.JSONField())
    tables = serializers.ListField(child=serializers.JSONField(), required=False, help_text="Of the `word`")

    def get_changed_files(self, review: drafts.Review) -> list[str]:
        return [change.name for change in review.changes]


class PackVersionSerializer(serializers.ModelSerializer):
    saved_by = serializers.CharField(source="saved_by.username", allow_null=True)

    class Meta:
        model = PackVersion
        fields = ["number", "note", "saved_by", "saved_at"]


class PackDraftSerializer(WithMessages, serializers.ModelSerializer):
    class Meta:
        model = PackDraft
        fields = ["id", "base", "note", "learnt", "made_at"]


class PackDraftDetailSerializer(PackDraftSerializer):
    review = serializers.SerializerMethodField()

    class Meta(PackDraftSerializer.Meta):
        fields = [*PackDraftSerializer.Meta.fields, "files", "review"]

    def get_review(self, draft: PackDraft) -> dict[str, Any]:
        return PackReviewSerializer(drafts.review(draft.project, draft.files, draft.base)).data


class PackDraftChangeSerializer(serializers.Serializer):
    files = _files()


class PackDraftSavingSerializer(serializers.Serializer):
    seen = serializers.IntegerField(
        min_value=0, required=False, help_text="The `version` of the review, to save in spite of its clashes"
    )
    note = serializers.CharField(max_length=200, required=False, allow_blank=True)


class PackUploadSerializer(serializers.Serializer):
    file = serializers.FileField(allow_empty_file=True, help_text="A zip of the pack's folder")


class PackView(PackAPIView):
    serializer_class = PackSerializer

    def get(self, request: Request, slug: str) -> Response:
        return self.pack()

    @extend_schema(request=PackChangeSerializer)
    def post(self, request: Request, slug: str) -> Response:
        """Save some files as a new version, and start a run. 409 if a later version than `base` changed them too."""
        change = self.valid(PackChangeSerializer)
        files = saving.edited(self.project, change["base"], change.pop("files"))
        saving.put_in_force(self.project, files, by=self.user, **change)
        return self.pack()


class CheckView(PackAPIView):
    @extend_schema(request=PackCheckSerializer, responses=PackReviewSerializer)
    def post(self, request: Request, slug: str) -> Response:
        """What a change would do. Nothing is saved."""
        change, base = self.valid(PackCheckSerializer), saving.version_in_force(self.project)
        review = drafts.review(self.project, saving.edited(self.project, base, change.get("files", {})), base)
        tables = drafts.tables_of(review.language, change["word"]) if "word" in change else []
        return Response({**PackReviewSerializer(review).data, "tables": tables})


class VersionsView(PackAPIView):
    serializer_class = PackVersionSerializer

    @extend_schema(operation_id="pack_versions_list", responses=PackVersionSerializer(many=True))
    def get(self, request: Request, slug: str) -> Response:
        return self.paged(self.project.pack_versions.defer("files").select_related("saved_by"))


class VersionView(PackAPIView):
    serializer_class = PackSerializer

    def get(self, request: Request, slug: str, number: int) -> Response:
        return self.pack(number)


class RestoreView(PackAPIView):
    @extend_schema(request=PackBaseSerializer, responses=PackSerializer)
    def post(self, request: Request, slug: str, number: int) -> Response:
        saving.restore(self.project, number, by=self.user, **self.valid(PackBaseSerializer))
        return self.pack()


class DownloadView(PackAPIView):
    @extend_schema(responses={(200, "application/zip"): OpenApiTypes.BINARY})
    def get(self, request: Request, slug: str, number: int) -> HttpResponse:
        return pack_download(self.project, number)


class DraftsView(PackAPIView):
    serializer_class = PackDraftSerializer
    parser_classes = [MultiPartParser]

    @extend_schema(operation_id="pack_drafts_list", responses=PackDraftSerializer(many=True))
    def get(self, request: Request, slug: str) -> Response:
        return self.paged(self.project.pack_drafts.defer("files"))

    @extend_schema(request=PackUploadSerializer, responses={201: PackDraftDetailSerializer})
    def post(self, request: Request, slug: str) -> Response:
        """Upload a pack. It is checked whole, and waits as a draft."""
        draft = drafts.upload_draft(self.project, self.valid(PackUploadSerializer)["file"], by=self.user)
        return Response(PackDraftDetailSerializer(draft).data, status.HTTP_201_CREATED)


class DraftView(PackAPIView):
    serializer_class = PackDraftDetailSerializer

    def get(self, request: Request, slug: str, pk: int) -> Response:
        return Response(PackDraftDetailSerializer(get_object_or_404(self.project.pack_drafts, pk=pk)).data)

    @extend_schema(request=PackDraftChangeSerializer)
    def patch(self, request: Request, slug: str, pk: int) -> Response:
        draft = get_object_or_404(self.project.pack_drafts, pk=pk)
        files = tidy(draft.files | self.valid(PackDraftChangeSerializer)["files"])
        return Response(PackDraftDetailSerializer(drafts.change_draft(draft, files)).data)

    def delete(self, request: Request, slug: str, pk: int) -> Response:
        get_object_or_404(self.project.pack_drafts, pk=pk).delete()
        return Response(status=status.HTTP_204_NO_CONTENT)


class SaveDraftView(PackAPIView):
    @extend_schema(request=PackDraftSavingSerializer, responses=PackSerializer)
    def post(self, request: Request, slug: str, pk: int) -> Response:
        """Put a draft in force, and start a run."""
        draft = get_object_or_404(self.project.pack_drafts, pk=pk)
        drafts.save_draft(draft, by=self.user, **self.valid(PackDraftSavingSerializer))
        return self.pack()


urlpatterns = [
    path("pack/", PackView.as_view(), name="api-pack"),
    path("pack/check/", CheckView.as_view(), name="api-pack-check"),
    path("pack/versions/", VersionsView.as_view(), name="api-pack-versions"),
    path("pack/versions/<int:number>/", VersionView.as_view(), name="api-pack-version"),
    path("pack/versions/<int:number>/restore/", RestoreView.as_view(), name="api-pack-restore"),
    path("pack/versions/<int:number>/download/", DownloadView.as_view(), name="api-pack-download"),
    path("pack/drafts/", DraftsView.as_view(), name="api-pack-drafts"),
    path("pack/drafts/<int:pk>/", DraftView.as_view(), name="api-pack-draft"),
    path("pack/drafts/<int:pk>/save/", SaveDraftView.as_view(), name="api-pack-draft-save"),
]
