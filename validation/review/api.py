from typing import Any

from django.db.models import Exists, OuterRef
from django.shortcuts import get_object_or_404
from django.urls import path
from django.utils.translation import gettext as _
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import exceptions, serializers, status
from rest_framework.request import Request
from rest_framework.response import Response

from projects.access import require
from projects.api.base import ProjectAPIView
from projects.models import Role
from validation.review import cards, queue, verdicts
from validation.review.gains import gains_of
from validation.review.models import Stance, Verdict
from validation.review.registry import CARDS, known_kind

MAX_ID = 2**63 - 1
KIND = OpenApiParameter("kind", str, OpenApiParameter.PATH, enum=list(CARDS))


class WantedCardsSerializer(serializers.Serializer):
    count = serializers.IntegerField(min_value=1, max_value=queue.MAX_COUNT, default=1)
    holding = serializers.ListField(
        child=serializers.IntegerField(min_value=1, max_value=MAX_ID),
        max_length=queue.MAX_COUNT,
        default=list,
        help_text="Ids of cards that you hold and do not want again. Their leases are renewed.",
    )


class CardsSerializer(serializers.Serializer):
    results = serializers.ListField(child=serializers.DictField())
    next = serializers.CharField(allow_null=True)
    lull = serializers.ChoiceField([lull.value for lull in queue.Lull], allow_null=True, help_text="Why none came")


class NewVerdictSerializer(serializers.Serializer):
    candidate = serializers.IntegerField(min_value=1, max_value=MAX_ID)
    verdict = serializers.ChoiceField(["accept", "reject", "exclude", "skip"])
    answer = serializers.DictField(required=False, allow_null=True, help_text="With accept: what is right instead")
    comment = serializers.CharField(required=False, allow_blank=True, max_length=2000)
    milliseconds = serializers.IntegerField(required=False, allow_null=True, min_value=0, max_value=2**31 - 1)
    request_id = serializers.UUIDField(required=False, help_text="A verdict sent again with the same id is ignored")
    is_ruling = serializers.BooleanField(required=False, help_text="For a lead: the last word, which ends a dispute")
    user = serializers.IntegerField(required=False, help_text="If given, it must be your id")


class VerdictSerializer(serializers.ModelSerializer):
    user = serializers.CharField(source="user.username")
    key = serializers.CharField(source="candidate.key")
    is_standing = serializers.BooleanField()

    class Meta:
        model = Verdict
        fields = [
            *("id", "candidate", "kind", "key", "user", "verdict", "answer", "comment", "is_ruling", "is_standing"),
            *("replaces", "milliseconds", "created_at"),
        ]

    def to_representation(self, verdict: Any) -> dict[str, Any]:
        # Written out, because building the fields took longer than storing the verdict. They serve the schema.
        plain = ("id", "kind", "verdict", "answer", "comment", "is_ruling", "milliseconds", "created_at")
        return {
            **{name: getattr(verdict, name) for name in plain},
            "candidate": verdict.candidate_id,
            "key": verdict.candidate.key,
            "user": verdict.user.username,
            "replaces": verdict.replaces_id,
            "is_standing": verdict.is_standing if hasattr(verdict, "is_standing") else hasattr(verdict, "stance"),
        }


class VerdictFilterSerializer(serializers.Serializer):
    kind = serializers.ChoiceField(list(CARDS), required=False)
    candidate = serializers.IntegerField(min_value=1, max_value=MAX_ID, required=False)


class QueueView(ProjectAPIView):
    roles = {"POST": Role.ANNOTATOR}

    @extend_schema(parameters=[KIND], request=WantedCardsSerializer, responses=CardsSerializer)
    def post(self, request: Request, slug: str, kind: str) -> Response:
        """Lease cards. Those that you already hold come first, unless you list them in `holding`."""
        wanted = self.valid(WantedCardsSerializer)
        leases = queue.lease_cards(self.project, self.user, known_kind(kind), wanted["count"], wanted["holding"])
        lull = None if leases else queue.explain_lull(self.project, self.user, kind)
        return Response({"results": cards.as_json(self.project, kind, leases), "next": None, "lull": lull})


class VerdictsView(ProjectAPIView):
    roles = {"GET": Role.ANNOTATOR, "POST": Role.ANNOTATOR}
    serializer_class = VerdictSerializer

    @extend_schema(parameters=[VerdictFilterSerializer], responses=VerdictSerializer(many=True))
    def get(self, request: Request, slug: str) -> Response:
        """The log, newest first. An annotator sees only their own verdicts."""
        wanted = VerdictFilterSerializer(data=request.query_params)
        wanted.is_valid(raise_exception=True)
        log = self.project.verdicts.filter(**wanted.validated_data)
        if not self.role.covers(Role.LEAD):
            log = log.filter(user=self.user)
        log = log.select_related("user", "candidate").defer("card", "served", "candidate__card")
        return self.paged(
            log.annotate(is_standing=Exists(Stance.objects.filter(verdict=OuterRef("pk")))).order_by("-id")
        )

    @extend_schema(request=NewVerdictSerializer, responses={201: VerdictSerializer, 200: VerdictSerializer})
    def post(self, request: Request, slug: str) -> Response:
        """Give or change your verdict. The same one sent again is recorded once, and answered with 200."""
        given = self.valid(NewVerdictSerializer)
        # A page left open must not save one person's verdicts under the name of the next to sign in.
        if given.pop("user", self.user.pk) != self.user.pk:
            raise exceptions.PermissionDenied({"detail": _("Someone else is now signed in."), "code": "another_user"})
        if given.get("is_ruling"):
            require(self.role, Role.LEAD)
        verdict, is_new = verdicts.record(
            self.project, self.user, given.pop("candidate"), given.pop("verdict"), **given
        )
        verdict.is_standing = is_new or hasattr(verdict, "stance")  # type: ignore[attr-defined]
        return Response(VerdictSerializer(verdict).data, status.HTTP_201_CREATED if is_new else status.HTTP_200_OK)


class UndoView(ProjectAPIView):
    roles = {"POST": Role.ANNOTATOR}

    @extend_schema(request=None, responses=CardsSerializer)
    def post(self, request: Request, slug: str, pk: int) -> Response:
        """Undo a verdict of yours. If it was your first on the card, the card is leased to you again."""
        verdict = get_object_or_404(self.project.verdicts, pk=pk, user=self.user)
        lease = verdicts.undo(verdict)
        return Response(
            {"results": cards.as_json(self.project, verdict.kind, [lease] if lease else []), "next": None, "lull": None}
        )


class GainsSerializer(serializers.Serializer):
    answers = serializers.IntegerField(help_text="Your own that stand, without skips")
    confirmed = serializers.IntegerField(help_text="Items that are now accepted just as you said")
    prevalidated = serializers.IntegerField(help_text="In the whole project")
    answers_to_start = serializers.IntegerField(allow_null=True, help_text="Until prevalidation starts, roughly")


class GainsView(ProjectAPIView):
    roles = {"GET": Role.ANNOTATOR}

    @extend_schema(parameters=[KIND], responses=GainsSerializer)
    def get(self, request: Request, slug: str, kind: str) -> Response:
        """What your answers to this kind of card have gained."""
        return Response(GainsSerializer(gains_of(self.project, self.user, known_kind(kind))).data)


urlpatterns = [
    path("gains/<slug:kind>/", GainsView.as_view(), name="api-gains"),
    path("queue/<slug:kind>/", QueueView.as_view(), name="api-queue"),
    path("verdicts/", VerdictsView.as_view(), name="api-verdicts"),
    path("verdicts/<int:pk>/undo/", UndoView.as_view(), name="api-undo"),
]
