from django.urls import include, path

pages = [
    path("", include(f"acquisition.{name}"))
    for name in (
        "corpora.views",
        "runs.views",
        "lexicon.imports.views",
        "lexicon.coverage.views",
        "packs.views",
        "packs.editor_views",
    )
]
api = [
    path("", include(f"acquisition.{name}"))
    for name in (
        "corpora.api",
        "jobs.api",
        "runs.api",
        "lexicon.api",
        "lexicon.imports.api",
        "lexicon.coverage.api",
        "packs.api",
        "packs.jobs_api",
    )
]
