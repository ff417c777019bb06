from typing import Any

from django.shortcuts import get_object_or_404
from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers, status
from rest_framework.request import Request
from rest_framework.response import Response

from acquisition.corpora.contents import sentences_with
from acquisition.models import Entry, Provenance
from projects.api.base import ProjectAPIView
from projects.models import Role
from validation.curation import editing, lexicon
from validation.review.api import VerdictSerializer


class EntrySerializer(serializers.ModelSerializer):
    class Meta:
        model = Entry
        fields = ["id", "lemma", "pos", "label", "features", "cells", "provenance", "rule", "candidate"]

    def get_fields(self) -> dict[str, Any]:
        return {**super().get_fields(), "class": serializers.CharField(source="class_name")}


class EntryDetailSerializer(serializers.Serializer):
    entry = EntrySerializer()
    seen = serializers.DictField(child=serializers.IntegerField())
    sentences = serializers.DictField(child=serializers.ListField(child=serializers.CharField()))
    history = VerdictSerializer(many=True)


class EntrySearchSerializer(serializers.Serializer):
    q = serializers.CharField(max_length=100, default="", allow_blank=True, help_text="A form, or a lemma's start")
    provenance = serializers.ChoiceField(Provenance.values, default="", allow_blank=True)
    pos = serializers.CharField(max_length=20, default="", allow_blank=True)


class EntryChangeSerializer(serializers.Serializer):
    lemma = serializers.CharField(max_length=100)
    cells = serializers.ListField(child=serializers.ListField(child=serializers.CharField()), required=False)
    features = serializers.CharField(max_length=100, required=False, allow_blank=True, help_text="FEM;INAN")
    singular_only = serializers.BooleanField(required=False)

    def get_fields(self) -> dict[str, Any]:
        return {**super().get_fields(), "class": serializers.CharField(max_length=200, required=False)}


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
    @extend_schema(parameters=[EntrySearchSerializer], responses=EntrySerializer(many=True))
    def get(self, request: Request, slug: str) -> Response:
        wanted = EntrySearchSerializer(data=request.query_params)
        wanted.is_valid(raise_exception=True)
        given = wanted.validated_data
        return self.paged(lexicon.search(self.project, given["q"], given["provenance"], given["pos"]))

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
            "history": history,
        }
        return Response(EntryDetailSerializer(detail).data)

    @extend_schema(request=EntryChangeSerializer, responses={200: EntrySerializer, 202: None})
    def patch(self, request: Request, slug: str, pk: int) -> Response:
        """Correct an entry. It keeps its id."""
        entry = get_object_or_404(self.project.entries, pk=pk)
        change = self.valid(EntryChangeSerializer, partial=True)
        return self.saved(editing.correct_entry(entry, self.editor, change), status.HTTP_200_OK)

    @extend_schema(responses={202: None, 204: None})
    def delete(self, request: Request, slug: str, pk: int) -> Response:
        """202 means that the entry stays until a lead settles the dispute."""
        is_gone = editing.remove_entry(get_object_or_404(self.project.entries, pk=pk), self.editor)
        return Response(status=status.HTTP_204_NO_CONTENT if is_gone else status.HTTP_202_ACCEPTED)


urlpatterns = [
    path("entries/", EntriesView.as_view(), name="api-entries"),
    path("entries/<int:pk>/", EntryView.as_view(), name="api-entry"),
]
