"""Complete a table from the forms that are typed. The editor's form calls this as people type."""

from typing import Any

from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from acquisition.packs.completing import follow_typed
from acquisition.packs.corrections import MAX_CELLS, MAX_LETTERS
from projects.api.base import ProjectAPIView
from projects.models import Role


def _cells(help_text: str) -> serializers.DictField:
    forms = serializers.ListField(child=serializers.CharField(max_length=MAX_LETTERS), max_length=20)
    return serializers.DictField(child=forms, default=dict, help_text=help_text)


class TypedSerializer(serializers.Serializer):
    lemma = serializers.CharField(max_length=MAX_LETTERS)
    pos = serializers.CharField(max_length=20, default="", help_text="Needed only where no tag gives it")
    cells = _cells("The table so far, as forms by tag. Empty cells are filled. Default: the usual cells, all empty")
    typed = _cells("The forms that are known to be right, by tag")

    def get_fields(self) -> dict[str, Any]:
        return {**super().get_fields(), "class": serializers.CharField(max_length=200, default="", allow_blank=True)}

    def validate(self, given: dict[str, Any]) -> dict[str, Any]:
        tags = {*given["cells"], *given["typed"]}
        if len(tags) > MAX_CELLS or not all(0 < len(tag) <= 200 and tag.isprintable() for tag in tags):
            raise serializers.ValidationError({"cells": f"At most {MAX_CELLS} cells, with tags such as N;GEN;SG."})
        return given


class CompletedSerializer(serializers.Serializer):
    cells = _cells("The whole table")
    sure = serializers.DictField(child=serializers.FloatField(), help_text="For each cell that was not typed, 0 to 1")
    least_sure = serializers.CharField(help_text="The tag to check next; empty when all are sure")

    def get_fields(self) -> dict[str, Any]:
        return {**super().get_fields(), "class": serializers.CharField(source="class_name")}


class CompletionView(ProjectAPIView):
    roles = {"POST": Role.ANNOTATOR}

    @extend_schema(request=TypedSerializer, responses=CompletedSerializer)
    def post(self, request: Request, slug: str) -> Response:
        """The table that follows from some typed forms. Nothing is stored."""
        given = self.valid(TypedSerializer)
        found = follow_typed(self.project, given["lemma"], given["cells"], given["typed"], given["class"], given["pos"])
        return Response(CompletedSerializer(found).data)


urlpatterns = [path("complete/", CompletionView.as_view(), name="api-complete")]
