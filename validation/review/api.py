import logging
from typing import Any

from django.db.models import Exists, OuterRef
from django.shortcuts import get_object_or_404
from django.urls import path
from django.utils.translation import gettext as _
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import exceptions, serializers, status
from rest_framework.request import Request
from rest_framework.response import Response

from acquisition.engine.review.contract import Json
from projects.access import require
from projects.api.base import ProjectAPIView
from projects.models import Project, Role, User
from projects.sql import MAX_ID
from validation.review import cards, queue, verdicts
from validation.review.gains import gains_of
from validation.review.models import Stance, Verdict
from validation.review.registry import CARDS, known_kind

logger = logging.getLogger(__name__)

KIND_NAMES = list(CARDS)
KIND = OpenApiParameter("kind", str, OpenApiParameter.PATH, enum=KIND_NAMES)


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


class WantedNextSerializer(WantedCardsSerializer):
    kind = serializers.ChoiceField(KIND_NAMES, required=False, help_text="By default that of the verdict")
    html = serializers.BooleanField(default=False, help_text="Each card as the review page draws it: `id` and `html`")


class NewVerdictSerializer(serializers.Serializer):
    candidate = serializers.IntegerField(min_value=1, max_value=MAX_ID)
    verdict = serializers.ChoiceField(["accept", "reject", "exclude", "skip"])
    answer = serializers.DictField(required=False, allow_null=True, help_text="With accept: what is right instead")
    comment = serializers.CharField(required=False, allow_blank=True, max_length=2000)
    milliseconds = serializers.IntegerField(required=False, allow_null=True, min_value=0, max_value=2**31 - 1)
    request_id = serializers.UUIDField(required=False, help_text="A verdict sent again with the same id is ignored")
    is_ruling = serializers.BooleanField(required=False, help_text="For a lead: the last word, which ends a dispute")
    user = serializers.IntegerField(required=False, help_text="If given, it must be your id")
    next_cards = WantedNextSerializer(required=False, help_text="Also lease cards, as `queue/` would afterwards")


# Made once, because building its fields took longer than reading a verdict.
_VERDICT_READER = NewVerdictSerializer()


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


class SavedVerdictSerializer(VerdictSerializer):
    next_cards = CardsSerializer(
        required=False, allow_null=True, help_text="If asked for. Null if that failed; the verdict is saved anyway"
    )

    class Meta(VerdictSerializer.Meta):
        fields = [*VerdictSerializer.Meta.fields, "next_cards"]


class VerdictFilterSerializer(serializers.Serializer):
    kind = serializers.ChoiceField(KIND_NAMES, required=False)
    candidate = serializers.IntegerField(min_value=1, max_value=MAX_ID, required=False)


class QueueView(ProjectAPIView):
    roles = {"POST": Role.ANNOTATOR}

    @extend_schema(parameters=[KIND], request=WantedCardsSerializer, responses=CardsSerializer)
    def post(self, request: Request, slug: str, kind: str) -> Response:
        """Lease cards. Those that you already hold come first, unless you list them in `holding`."""
        wanted = self.valid(WantedCardsSerializer)
        return Response(_lease(self.project, self.user, known_kind(kind), **wanted))


def _lease(project: Project, user: User, kind: str, count: int, holding: list[int], html: bool = False) -> Json:
    leases = queue.lease_cards(project, user, kind, count, holding)
    if html:
        pages = cards.leases_as_html(project, kind, leases)
        results = [{"id": lease.candidate_id, "html": page} for lease, page in zip(leases, pages, strict=True)]
    else:
        results = cards.as_json(project, kind, leases)
    # Explaining may start a run, which the page leaves until its deck is empty.
    is_lull = not leases and not html
    return {"results": results, "next": None, "lull": queue.explain_lull(project, user, kind) if is_lull else None}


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

    @extend_schema(request=NewVerdictSerializer, responses={201: SavedVerdictSerializer, 200: SavedVerdictSerializer})
    def post(self, request: Request, slug: str) -> Response:
        """Give or change your verdict. The same one sent again is recorded once, and answered with 200."""
        try:
            given = _VERDICT_READER.run_validation(request.data)
        except exceptions.ValidationError:
            # A serializer keeps some of its messages in the language that first needed them.
            given = self.valid(NewVerdictSerializer)
        # A page left open must not save one person's verdicts under the name of the next to sign in.
        if given.pop("user", self.user.pk) != self.user.pk:
            raise exceptions.PermissionDenied({"detail": _("Someone else is now signed in."), "code": "another_user"})
        if given.get("is_ruling"):
            require(self.role, Role.LEAD)
        wanted = given.pop("next_cards", None)
        verdict, is_new = verdicts.record(
            self.project, self.user, given.pop("candidate"), given.pop("verdict"), **given
        )
        verdict.is_standing = is_new or hasattr(verdict, "stance")  # type: ignore[attr-defined]
        saved = VerdictSerializer(verdict).data
        if wanted is not None:
            saved["next_cards"] = self._next_cards({"kind": verdict.kind} | wanted)
        return Response(saved, status.HTTP_201_CREATED if is_new else status.HTTP_200_OK)

    def _next_cards(self, wanted: Json) -> Json | None:
        """The verdict is saved by now, so no fault of the next card may pass for its refusal."""
        try:
            return _lease(self.project, self.user, **wanted)
        except Exception:
            logger.exception("The cards after a verdict could not be served")
            return None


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
