from typing import Any

from django.db import transaction
from django.shortcuts import get_object_or_404
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers, status
from rest_framework.request import Request
from rest_framework.response import Response

from acquisition.corpora.contents import sentences_with
from acquisition.engine.details import WRITTEN
from acquisition.engine.errors import InputError
from acquisition.jobs.api import JobSerializer
from acquisition.models import Entry
from projects.api.base import ProjectAPIView
from projects.models import Role
from projects.sql import MAX_ID
from validation.curation import editing, filters, lexicon, referrals, steps
from validation.curation.models import Step
from validation.review.api import VerdictSerializer

TEXTS = {"gloss": 500, "note": 2000, "usage": 60, "stressed": 200}
FILTER = [OpenApiParameter(name, description=field.help_text) for name, field in filters.FilterForm.base_fields.items()]


class EntrySerializer(serializers.ModelSerializer):
    class Meta:
        model = Entry
        fields = ["id", "guid", "lemma", "pos", "label", "features", "cells", "provenance", "rule", "candidate"]

    def get_fields(self) -> dict[str, Any]:
        details = {name: serializers.CharField(source=f"details.{name}", default="") for name in TEXTS}
        marked = serializers.ListField(source="details.stressed_cells", default=list)
        return (
            super().get_fields()
            | details
            | {"stressed_cells": marked, "class": serializers.CharField(source="class_name")}
        )


class ListedEntrySerializer(EntrySerializer):
    def get_fields(self) -> dict[str, Any]:
        return super().get_fields() | {
            "homonym": serializers.IntegerField(help_text="Its number among those with this lemma; 0 if it is alone"),
            "frequency": serializers.IntegerField(source="lexeme.frequency", help_text="As of the last run"),
            "doubt": serializers.FloatField(source="lexeme.doubt"),
            "suspicion": serializers.DictField(source="lexeme.suspicion", allow_null=True),
            "changed_at": serializers.DateTimeField(source="lexeme.changed_at"),
        }


class EntryDetailSerializer(serializers.Serializer):
    entry = EntrySerializer()
    seen = serializers.DictField(child=serializers.IntegerField())
    sentences = serializers.DictField(child=serializers.ListField(child=serializers.CharField()))
    facts = serializers.DictField(help_text="Morphs, nest and pairs, by kind of card")
    history = VerdictSerializer(many=True)


class EntryChangeSerializer(serializers.Serializer):
    lemma = serializers.CharField(max_length=100)
    cells = serializers.ListField(child=serializers.ListField(child=serializers.CharField()), required=False)
    features = serializers.CharField(max_length=100, required=False, allow_blank=True, help_text="FEM;INAN")
    singular_only = serializers.BooleanField(required=False)

    def get_fields(self) -> dict[str, Any]:
        return {**super().get_fields(), "class": serializers.CharField(max_length=200, required=False)}


class EntryPatchSerializer(EntryChangeSerializer):
    stressed_cells = serializers.ListField(
        child=serializers.ListField(child=serializers.CharField(max_length=200), min_length=2, max_length=2),
        max_length=1000,
    )

    def get_fields(self) -> dict[str, Any]:
        texts = {name: serializers.CharField(max_length=most, allow_blank=True) for name, most in TEXTS.items()}
        return super().get_fields() | texts


class NewStepSerializer(serializers.Serializer):
    action = serializers.CharField(help_text=", ".join(Step.Action.values))
    entries = serializers.ListField(child=serializers.IntegerField(min_value=1, max_value=MAX_ID), required=False)
    filter = serializers.DictField(required=False, help_text="In place of `entries`: the fields of the entries' list")
    class_name = serializers.CharField(max_length=200, default="", help_text="For a move")
    count = serializers.IntegerField(default=None, help_text="Refuse the step unless it selects just so many")
    preview = serializers.BooleanField(default=False, help_text="Change nothing, and tell what would change")


class StepSerializer(serializers.ModelSerializer):
    action = serializers.CharField()
    job = JobSerializer(allow_null=True)

    class Meta:
        model = Step
        fields = ["id", "action", "class_name", "selected", "changed", "is_undone", "job", "created_at"]


class ReportSerializer(serializers.Serializer):
    entry = serializers.IntegerField(min_value=1, max_value=MAX_ID, required=False, help_text="One that is wrong")
    word = serializers.CharField(max_length=100, required=False, help_text="One that is missing")
    comment = serializers.CharField(max_length=300, required=False, allow_blank=True)


class LexiconView(ProjectAPIView):
    roles = dict.fromkeys(("GET", "POST", "PATCH", "DELETE"), Role.ANNOTATOR)
    serializer_class = EntrySerializer

    @property
    def editor(self) -> editing.Editor:
        return editing.Editor(self.user, self.role)

    @staticmethod
    def saved(entry: Entry | None, code: int) -> Response:
        """202, and no entry, when the change waits for a lead to settle a dispute."""
        return Response(EntrySerializer(entry).data, code) if entry else Response(status=status.HTTP_202_ACCEPTED)


class EntriesView(LexiconView):
    @extend_schema(parameters=FILTER, responses=ListedEntrySerializer(many=True))
    def get(self, request: Request, slug: str) -> Response:
        found = filters.select(self.project, filters.read_filter(request.query_params, self.role))
        page: Any = self.paginate_queryset(filters.Pageable(found))  # type: ignore[arg-type]
        entries = filters.entries_of(page or ())
        return self.get_paginated_response(ListedEntrySerializer(entries, many=True).data)

    @extend_schema(request=EntryChangeSerializer, responses={201: EntrySerializer, 202: None})
    def post(self, request: Request, slug: str) -> Response:
        """Add an entry. Without `class`, the likeliest one is taken."""
        entry = editing.add_entry(self.project, self.editor, self.valid(EntryChangeSerializer))
        return self.saved(entry, status.HTTP_201_CREATED)


class EntryView(LexiconView):
    @extend_schema(responses=EntryDetailSerializer)
    def get(self, request: Request, slug: str, pk: int) -> Response:
        entry = get_object_or_404(self.project.entries, pk=pk)
        seen, history = lexicon.seen_forms(entry), lexicon.history_of(entry, self.editor)
        detail = {
            "entry": entry,
            "seen": seen,
            "sentences": sentences_with(self.project, seen),
            "facts": lexicon.facts_of(entry),
            "history": history,
        }
        return Response(EntryDetailSerializer(detail).data)

    @extend_schema(request=EntryPatchSerializer, responses={200: EntrySerializer, 202: None})
    @transaction.atomic
    def patch(self, request: Request, slug: str, pk: int) -> Response:
        """Correct an entry, which keeps its id, or describe it. A gloss alone does not validate it."""
        entry = get_object_or_404(self.project.entries, pk=pk)
        change = self.valid(EntryPatchSerializer, partial=True)
        details = {name: change.pop(name) for name in WRITTEN if name in change}
        saved = editing.correct_entry(entry, self.editor, change) if change or not details else entry
        if details:
            described = editing.describe_entry(saved or entry, self.editor, details)
            saved = saved and described
        return self.saved(saved, status.HTTP_200_OK)

    @extend_schema(responses={202: None, 204: None})
    def delete(self, request: Request, slug: str, pk: int) -> Response:
        """202 means that the entry stays until a lead settles the dispute."""
        is_gone = editing.remove_entry(get_object_or_404(self.project.entries, pk=pk), self.editor)
        return Response(status=status.HTTP_204_NO_CONTENT if is_gone else status.HTTP_202_ACCEPTED)


class StepsView(ProjectAPIView):
    serializer_class = StepSerializer

    @extend_schema(responses=StepSerializer(many=True))
    def get(self, request: Request, slug: str) -> Response:
        return self.paged(self.project.steps.defer("entries").select_related("job"))

    @extend_schema(request=NewStepSerializer, responses={200: OpenApiTypes.OBJECT, 202: StepSerializer})
    def post(self, request: Request, slug: str) -> Response:
        """Confirm, remove, review, move or merge many entries."""
        given = self.valid(NewStepSerializer)
        ids = list(dict.fromkeys(given.get("entries", ())))
        if "filter" in given and not ids:
            if unknown := given["filter"].keys() - filters.FilterForm.base_fields.keys():
                raise InputError("no_such_filter", "A filter has no field “%(name)s”.", min(unknown))
            ids = list(filters.select(self.project, filters.read_filter(given["filter"])).values_list("id", flat=True))
        step = steps.plan(self.project, self.user, given["action"], ids, given["class_name"], given["count"])
        if not given["preview"]:
            return Response(StepSerializer(steps.take(step)).data, status.HTTP_202_ACCEPTED)
        first = [vars(each) | {"entry": each.entry.pk, "lemma": each.entry.lemma} for each in steps.preview(step)]
        return Response({"count": step.selected, "first": first})


class UndoStepView(ProjectAPIView):
    @extend_schema(request=None, responses={202: StepSerializer})
    def post(self, request: Request, slug: str, pk: int) -> Response:
        step = steps.undo(get_object_or_404(self.project.steps, pk=pk), by=self.user)
        return Response(StepSerializer(step).data, status.HTTP_202_ACCEPTED)


class ReportsView(LexiconView):
    @extend_schema(request=ReportSerializer, responses={204: None})
    def post(self, request: Request, slug: str) -> Response:
        """Report a wrong entry or a missing word, which becomes a card."""
        referrals.report(self.project, self.user, **self.valid(ReportSerializer))
        return Response(status=status.HTTP_204_NO_CONTENT)


urlpatterns = [
    path("steps/", StepsView.as_view(), name="api-steps"),
    path("steps/<int:pk>/undo/", UndoStepView.as_view(), name="api-step-undo"),
    path("reports/", ReportsView.as_view(), name="api-reports"),
    path("entries/", EntriesView.as_view(), name="api-entries"),
    path("entries/<int:pk>/", EntryView.as_view(), name="api-entry"),
]
