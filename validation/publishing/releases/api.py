from django.http import HttpResponseBase
from django.shortcuts import get_object_or_404
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers, status
from rest_framework.request import Request
from rest_framework.response import Response

from acquisition.jobs.api import JobSerializer
from projects.api.base import ProjectAPIView
from validation.publishing.api import AnyAccept
from validation.publishing.releases import files, making
from validation.publishing.releases.comparing import compare
from validation.publishing.releases.models import Release
from validation.publishing.releases.views import made_release


class ReleaseSerializer(serializers.ModelSerializer):
    status = serializers.CharField(read_only=True, help_text="As for a run")
    citation = serializers.CharField(read_only=True)
    job = JobSerializer(read_only=True, allow_null=True)

    class Meta:
        model = Release
        read_only_fields = ["made_at", "figures", "corpora"]
        fields = [
            "version",
            "licence",
            "credits",
            "public",
            "shows_sentences",
            "status",
            "citation",
            "job",
            *read_only_fields,
        ]


class ReleaseAccessSerializer(serializers.Serializer):
    public = serializers.BooleanField()
    shows_sentences = serializers.BooleanField()


class ReleasesView(ProjectAPIView):
    serializer_class = ReleaseSerializer

    @extend_schema(operation_id="releases_list", responses=ReleaseSerializer(many=True))
    def get(self, request: Request, slug: str) -> Response:
        return self.paged(self.project.releases.defer("pack").select_related("job"))

    @extend_schema(responses={201: ReleaseSerializer})
    def post(self, request: Request, slug: str) -> Response:
        """A worker freezes the project as it is when the work starts."""
        release = making.start_release(self.project, by=self.user, **self.valid(ReleaseSerializer))
        return Response(ReleaseSerializer(release).data, status.HTTP_201_CREATED)


class ReleaseView(ProjectAPIView):
    serializer_class = ReleaseSerializer

    def get(self, request: Request, slug: str, version: str) -> Response:
        return Response(ReleaseSerializer(get_object_or_404(self.project.releases, version=version)).data)

    @extend_schema(request=ReleaseAccessSerializer)
    def patch(self, request: Request, slug: str, version: str) -> Response:
        release = get_object_or_404(self.project.releases, version=version)
        making.change_release(release, by=self.user, **self.valid(ReleaseAccessSerializer, partial=True))
        return Response(ReleaseSerializer(release).data)

    def delete(self, request: Request, slug: str, version: str) -> Response:
        making.delete_release(get_object_or_404(self.project.releases, version=version), by=self.user)
        return Response(status=status.HTTP_204_NO_CONTENT)


class ReleaseExportView(AnyAccept, ProjectAPIView):
    @extend_schema(responses={(200, "*/*"): OpenApiTypes.BINARY})
    def get(self, request: Request, slug: str, version: str, name: str) -> HttpResponseBase:
        return files.download(made_release(self.project, version), name)


class ChangesView(ProjectAPIView):
    @extend_schema(
        parameters=[OpenApiParameter("to", description="A version; today if left out")], responses=OpenApiTypes.OBJECT
    )
    def get(self, request: Request, slug: str, version: str) -> Response:
        """The entries that were added, removed and changed, paged, with the `counts` of each."""
        other = request.query_params.get("to") and made_release(self.project, request.query_params["to"])
        comparison = compare(made_release(self.project, version), other or None)
        changes = [(pk, change) for change, ids in comparison.ids.items() for pk in ids]
        page: dict[int, str] = dict(self.paginate_queryset(changes) or ())  # type: ignore[arg-type]
        response = self.get_paginated_response(
            [row | {"change": page[row["id"]]} for row in comparison.rows(list(page))]
        )
        response.data["counts"] = {change: len(ids) for change, ids in comparison.ids.items()}
        return response


urlpatterns = [
    path("releases/", ReleasesView.as_view(), name="api-releases"),
    path("releases/<str:version>/", ReleaseView.as_view(), name="api-release"),
    path("releases/<str:version>/changes/", ChangesView.as_view(), name="api-release-changes"),
    path("releases/<str:version>/exports/<slug:name>/", ReleaseExportView.as_view(), name="api-release-export"),
]
