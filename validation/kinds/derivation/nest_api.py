from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers, status
from rest_framework.request import Request
from rest_framework.response import Response

from acquisition.engine.derivation.knowledge import NO_PARENT
from acquisition.kinds.derivation import nests
from acquisition.kinds.derivation.nest_list import NestList
from projects.api.base import ProjectAPIView
from projects.models import Role
from validation.kinds.derivation import links
from validation.kinds.derivation.cards import one_word


class NestWordSerializer(serializers.Serializer):
    lemma = serializers.CharField()
    pos = serializers.CharField()


class LinkSerializer(serializers.Serializer):
    child = NestWordSerializer()
    parent = NestWordSerializer()
    rule = serializers.CharField()
    provenance = serializers.CharField()


class LinkConflictSerializer(serializers.Serializer):
    child = NestWordSerializer()
    parent = NestWordSerializer()
    instead = NestWordSerializer(allow_null=True, help_text="The parent in force; null if the link would close a cycle")


class NestSummarySerializer(serializers.Serializer):
    root = NestWordSerializer()
    size = serializers.IntegerField()
    sample = NestWordSerializer(many=True)


class NestSerializer(serializers.Serializer):
    sequence = NestWordSerializer(many=True, help_text="From the root to the word")
    links = LinkSerializer(many=True, help_text="The whole nest, parents before children")


class NestQuerySerializer(serializers.Serializer):
    word = serializers.CharField(max_length=100, help_text="A lemma or a form")
    pos = serializers.CharField(max_length=20, default="", allow_blank=True)


class LinkChangeSerializer(serializers.Serializer):
    child = serializers.CharField(max_length=100)
    pos = serializers.CharField(max_length=20, default="", allow_blank=True)
    parent = serializers.CharField(max_length=100, allow_null=True, help_text="Null: no parent")  # type: ignore[assignment]
    parent_pos = serializers.CharField(max_length=20, default="", allow_blank=True)
    holds = serializers.BooleanField(default=True, help_text="False rejects the link")


class NestsView(ProjectAPIView):
    roles = {"GET": Role.ANNOTATOR}
    serializer_class = NestSummarySerializer

    @extend_schema(responses=NestSummarySerializer(many=True))
    def get(self, request: Request, slug: str) -> Response:
        """The nests, largest first."""
        return self.paged(NestList(self.project).summaries)


class NestView(ProjectAPIView):
    roles = {"GET": Role.ANNOTATOR}
    serializer_class = NestSerializer

    @extend_schema(parameters=[NestQuerySerializer])
    def get(self, request: Request, slug: str) -> Response:
        """The nest of a word."""
        query = NestQuerySerializer(data=request.query_params)
        query.is_valid(raise_exception=True)
        word = one_word(self.project, query.validated_data["word"], query.validated_data["pos"])
        found = nests.nests_around(self.project, [word])
        sequence = found.forest.sequence(word)
        tree = [found.links[each] for each, depth in found.forest.walk(sequence[0]) if depth]
        return Response(NestSerializer({"sequence": sequence, "links": tree}).data)


class LinksView(ProjectAPIView):
    roles = {"GET": Role.ANNOTATOR}
    serializer_class = LinkSerializer

    @extend_schema(responses=LinkSerializer(many=True))
    def get(self, request: Request, slug: str) -> Response:
        return self.paged(NestList(self.project).links)

    @extend_schema(request=LinkChangeSerializer, responses={204: None})
    def post(self, request: Request, slug: str) -> Response:
        """Move a word with its branch under a parent, make it a root, or reject a link."""
        given = self.valid(LinkChangeSerializer)
        child = one_word(self.project, given["child"], given["pos"])
        parent = NO_PARENT if given["parent"] is None else one_word(self.project, given["parent"], given["parent_pos"])
        (links.move_branch if given["holds"] else links.reject_link)(self.project, child, parent, by=self.user)
        return Response(status=status.HTTP_204_NO_CONTENT)


class LinkConflictsView(ProjectAPIView):
    serializer_class = LinkConflictSerializer

    @extend_schema(responses=LinkConflictSerializer(many=True))
    def get(self, request: Request, slug: str) -> Response:
        """Accepted links that the nests cannot hold."""
        return self.paged(NestList(self.project).conflicts)


urlpatterns = [
    path("nests/", NestsView.as_view(), name="api-nests"),
    path("nest/", NestView.as_view(), name="api-nest"),
    path("links/", LinksView.as_view(), name="api-links"),
    path("links/conflicts/", LinkConflictsView.as_view(), name="api-link-conflicts"),
]
