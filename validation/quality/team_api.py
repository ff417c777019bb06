from dataclasses import asdict

from django.shortcuts import get_object_or_404
from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers, status
from rest_framework.request import Request
from rest_framework.response import Response

from acquisition.engine.review.contract import Json
from acquisition.jobs.api import JobSerializer
from projects.api.base import ProjectAPIView
from projects.models import User
from projects.sql import MAX_ID
from validation.quality import team
from validation.review import outcomes
from validation.review.api import VerdictSerializer
from validation.review.models import ReviewPolicy
from validation.review.setting_aside import set_aside


class PolicySerializer(serializers.ModelSerializer):
    class Meta:
        model = ReviewPolicy
        fields = ["overlap_share", "check_share", "lease_minutes"]


class AgreementSerializer(serializers.Serializer):
    kind = serializers.CharField()
    cards = serializers.IntegerField()
    alike = serializers.IntegerField()
    alpha = serializers.FloatField(allow_null=True, help_text="Krippendorff's")


class AnnotatorSerializer(serializers.Serializer):
    id = serializers.IntegerField(source="user.pk")
    username = serializers.CharField(source="user.username")
    verdicts = serializers.IntegerField()
    skips = serializers.IntegerField()
    seconds_per_card = serializers.FloatField(allow_null=True)
    care = serializers.ListField(child=serializers.DictField(), help_text="By kind: standing, slips and overlooks")
    accuracy = serializers.SerializerMethodField()
    is_set_aside = serializers.BooleanField()
    job = JobSerializer(read_only=True, allow_null=True, help_text="Until it is done, the lexicon has not followed")

    def get_accuracy(self, record: team.Record) -> Json | None:
        return asdict(record.accuracy) if record.accuracy else None


class SetAsideSerializer(serializers.Serializer):
    is_set_aside = serializers.BooleanField()
    job = JobSerializer(read_only=True, allow_null=True, help_text="Until it is done, the lexicon has not followed")


class DisputeSerializer(serializers.Serializer):
    id = serializers.IntegerField()
    kind = serializers.CharField()
    card = serializers.DictField()
    opinions = VerdictSerializer(many=True)


class RulingSerializer(serializers.Serializer):
    side_with = serializers.IntegerField(min_value=1, max_value=MAX_ID, required=False, help_text="A verdict's id")
    verdict = serializers.ChoiceField(["accept", "reject", "exclude"], required=False)
    answer = serializers.DictField(required=False, allow_null=True)
    comment = serializers.CharField(required=False, allow_blank=True, max_length=2000)


class PolicyView(ProjectAPIView):
    serializer_class = PolicySerializer

    def get(self, request: Request, slug: str) -> Response:
        return Response(PolicySerializer(outcomes.policy_of(self.project)).data)

    def patch(self, request: Request, slug: str) -> Response:
        policy = team.change_policy(self.project, self.valid(PolicySerializer, partial=True), by=self.user)
        return Response(PolicySerializer(policy).data)


class AgreementView(ProjectAPIView):
    serializer_class = AgreementSerializer

    @extend_schema(responses=AgreementSerializer(many=True))
    def get(self, request: Request, slug: str) -> Response:
        return self.paged(team.agreement(self.project))


class AnnotatorsView(ProjectAPIView):
    serializer_class = AnnotatorSerializer

    @extend_schema(responses=AnnotatorSerializer(many=True))
    def get(self, request: Request, slug: str) -> Response:
        return self.paged(team.records(self.project))


class AnnotatorView(ProjectAPIView):
    serializer_class = SetAsideSerializer

    def put(self, request: Request, slug: str, pk: int) -> Response:
        """Set a person's verdicts aside, or restore them."""
        person = get_object_or_404(User.objects.filter(verdicts__project=self.project).distinct(), pk=pk)
        wish = self.valid(SetAsideSerializer)
        job = set_aside(self.project, person, by=self.user, aside=wish["is_set_aside"])
        return Response(wish | {"job": JobSerializer(job).data})


class DisputesView(ProjectAPIView):
    serializer_class = DisputeSerializer

    @extend_schema(responses=DisputeSerializer(many=True))
    def get(self, request: Request, slug: str) -> Response:
        return self.paged(team.disputes(self.project))


class RulingView(ProjectAPIView):
    @extend_schema(request=RulingSerializer, responses={201: VerdictSerializer})
    def post(self, request: Request, slug: str, pk: int) -> Response:
        """Settle a candidate, with `side_with` or with a `verdict` of your own."""
        candidate = get_object_or_404(self.project.candidates, pk=pk)
        ruling = team.settle(self.project, self.user, candidate.pk, **self.valid(RulingSerializer))
        return Response(VerdictSerializer(ruling).data, status.HTTP_201_CREATED)


urlpatterns = [
    path("review-policy/", PolicyView.as_view(), name="api-review-policy"),
    path("agreement/", AgreementView.as_view(), name="api-agreement"),
    path("annotators/", AnnotatorsView.as_view(), name="api-annotators"),
    path("annotators/<int:pk>/", AnnotatorView.as_view(), name="api-annotator"),
    path("disputes/", DisputesView.as_view(), name="api-disputes"),
    path("disputes/<int:pk>/ruling/", RulingView.as_view(), name="api-ruling"),
]
