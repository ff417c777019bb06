from django.urls import include, path

from projects.discovery import import_each

pages = [
    path("", include(f"validation.{name}"))
    for name in (
        "review.views",
        "quality.overview_views",
        "quality.views",
        "quality.team_views",
        "curation.views",
        "curation.guide.views",
        "curation.table_views",
        "publishing.releases.views",
        "publishing.views",
        "reading.views",
    )
]
api = [
    path("", include(f"validation.{name}"))
    for name in (
        "review.api",
        "quality.api",
        "quality.team_api",
        "curation.api",
        "curation.completion_api",
        "curation.guide.api",
        "publishing.releases.api",
        "publishing.api",
        "reading.api",
    )
]
for kind in import_each("validation.kinds", "urls"):
    pages += getattr(kind, "pages", [])
    api += getattr(kind, "api", [])
