from django.shortcuts import get_object_or_404
from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers, status
from rest_framework.request import Request
from rest_framework.response import Response

from acquisition.runs import scheduling
from acquisition.runs.candidates import Edition
from acquisition.runs.models import Run
from acquisition.runs.registry import KINDS
from acquisition.runs.settings import RunSettings, settings_of
from acquisition.web.errors import WithMessages
from projects.api.base import ProjectAPIView


class EditionSerializer(serializers.ModelSerializer):
    class Meta:
        model = Edition
        fields = ["kind", "total", "queued", "prevalidated", "precision", "is_current", "published_at"]


class RunSerializer(WithMessages, serializers.ModelSerializer):
    stage = serializers.CharField(help_text="`reading`, `publishing` or a kind")
    editions = EditionSerializer(many=True, read_only=True)

    class Meta:
        model = Run
        fields = [
            *("id", "number", "status", "kinds", "cause", "stage", "progress", "error", "parameters", "editions"),
            *("created_at", "started_at", "finished_at"),
        ]


class NewRunSerializer(serializers.Serializer):
    kinds = serializers.ListField(child=serializers.ChoiceField(list(KINDS)), required=False, allow_empty=False)


class RunSettingsSerializer(serializers.ModelSerializer):
    class Meta:
        model = RunSettings
        fields = [
            *("target_precision", "verdicts_per_run", "planted_cards", "lemma_ranker", "pair_method"),
            *("window", "shared_length", "queue_depth"),
        ]


class RunsView(ProjectAPIView):
    serializer_class = RunSerializer

    @extend_schema(responses=RunSerializer(many=True))
    def get(self, request: Request, slug: str) -> Response:
        """Newest first."""
        return self.paged(scheduling.history(self.project))

    @extend_schema(request=NewRunSerializer, responses={201: RunSerializer})
    def post(self, request: Request, slug: str) -> Response:
        """Start a run. If one is already waiting, that one is the answer."""
        run = scheduling.start_run(self.project, by=self.user, **self.valid(NewRunSerializer))
        return Response(RunSerializer(run).data, status.HTTP_201_CREATED)


class RunView(ProjectAPIView):
    serializer_class = RunSerializer

    def get(self, request: Request, slug: str, pk: int) -> Response:
        return Response(RunSerializer(get_object_or_404(self.project.runs, pk=pk)).data)


class CancelRunView(ProjectAPIView):
    @extend_schema(request=None, responses=RunSerializer)
    def post(self, request: Request, slug: str, pk: int) -> Response:
        run = get_object_or_404(self.project.runs, pk=pk)
        scheduling.cancel_run(run, by=self.user)
        return Response(RunSerializer(run).data)


class RetryRunView(ProjectAPIView):
    @extend_schema(request=None, responses={201: RunSerializer})
    def post(self, request: Request, slug: str, pk: int) -> Response:
        run = scheduling.retry_run(get_object_or_404(self.project.runs, pk=pk), by=self.user)
        return Response(RunSerializer(run).data, status.HTTP_201_CREATED)


class RunSettingsView(ProjectAPIView):
    serializer_class = RunSettingsSerializer

    def get(self, request: Request, slug: str) -> Response:
        return Response(RunSettingsSerializer(settings_of(self.project)).data)

    def patch(self, request: Request, slug: str) -> Response:
        settings = scheduling.change_settings(
            self.project, self.valid(RunSettingsSerializer, partial=True), by=self.user
        )
        return Response(RunSettingsSerializer(settings).data)


urlpatterns = [
    path("runs/", RunsView.as_view(), name="api-runs"),
    path("runs/<int:pk>/", RunView.as_view(), name="api-run"),
    path("runs/<int:pk>/cancel/", CancelRunView.as_view(), name="api-run-cancel"),
    path("runs/<int:pk>/retry/", RetryRunView.as_view(), name="api-run-retry"),
    path("run-settings/", RunSettingsView.as_view(), name="api-run-settings"),
]
