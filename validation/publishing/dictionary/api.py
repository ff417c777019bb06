from typing import Any

from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from acquisition.engine.details import WRITTEN
from acquisition.engine.review.contract import Json
from projects.api.base import PublicAPIView
from validation.publishing.dictionary import lookup
from validation.publishing.releases.models import ReleasedEntry


def _as_json(entry: ReleasedEntry) -> Json:
    own = {"id": entry.entry_id, "guid": entry.guid, "provenance": entry.provenance, "facts": entry.facts}
    table = {name: value for name, value in entry.as_json().items() if name != "details"}
    return own | table | {name: entry.details[name] for name in WRITTEN if name in entry.details}


class DictionaryAPIView(PublicAPIView):
    authentication_classes = []

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        super().initial(request, *args, **kwargs)
        # It reads no cookie and changes nothing, so any site's script may call it.
        self.headers["Access-Control-Allow-Origin"] = "*"
        lookup.admit(request)


class LookupView(DictionaryAPIView):
    @extend_schema(parameters=[OpenApiParameter("q", description="Any form")], responses=OpenApiTypes.OBJECT)
    def get(self, request: Request, slug: str) -> Response:
        """The entries of the newest public release that have a form, each with the `tags` of that form."""
        release, text = lookup.newest(slug), request.query_params.get("q", "")
        return Response(
            {
                **{name: getattr(release, name) for name in ("version", "licence", "citation")},
                "results": [_as_json(each) | {"tags": vars(each)["tags"]} for each in lookup.holding(release, text)],
                "suggestions": lookup.suggestions(release, text),
                "next": None,
            }
        )


class DictionaryEntryView(DictionaryAPIView):
    @extend_schema(responses=OpenApiTypes.OBJECT)
    def get(self, request: Request, slug: str, pk: int) -> Response:
        release, entry = lookup.entry_at(slug, pk)
        return Response(_as_json(entry) | {"version": release.version})


urlpatterns = [
    path("", LookupView.as_view(), name="api-dictionary"),
    path("entries/<int:pk>/", DictionaryEntryView.as_view(), name="api-dictionary-entry"),
]
