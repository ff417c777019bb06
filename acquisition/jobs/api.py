from django.shortcuts import get_object_or_404
from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from acquisition.jobs import control
from acquisition.jobs.models import Job
from acquisition.jobs.registry import labelled_jobs
from acquisition.web.errors import WithMessages
from projects.api.base import ProjectAPIView


class JobSerializer(WithMessages, serializers.ModelSerializer):
    class Meta:
        model = Job
        fields = ["id", "work", "status", "progress", "error", "created_at", "started_at", "finished_at"]


class JobsView(ProjectAPIView):
    serializer_class = JobSerializer

    @extend_schema(operation_id="jobs_list", responses=JobSerializer(many=True))
    def get(self, request: Request, slug: str) -> Response:
        """Work in the background other than runs, newest first."""
        return self.paged(labelled_jobs(self.project))


class JobView(ProjectAPIView):
    serializer_class = JobSerializer

    def get(self, request: Request, slug: str, pk: int) -> Response:
        return Response(JobSerializer(get_object_or_404(labelled_jobs(self.project), pk=pk)).data)


class JobActionView(ProjectAPIView):
    change = staticmethod(control.cancel)

    @extend_schema(request=None, responses=JobSerializer)
    def post(self, request: Request, slug: str, pk: int) -> Response:
        job = get_object_or_404(labelled_jobs(self.project), pk=pk)
        self.change(job)
        return Response(JobSerializer(job).data)


urlpatterns = [
    path("jobs/", JobsView.as_view(), name="api-jobs"),
    path("jobs/<int:pk>/", JobView.as_view(), name="api-job"),
    path("jobs/<int:pk>/cancel/", JobActionView.as_view(change=control.cancel), name="api-job-cancel"),
    path("jobs/<int:pk>/retry/", JobActionView.as_view(change=control.retry), name="api-job-retry"),
]
