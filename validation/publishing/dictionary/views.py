from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path, reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from acquisition.engine.details import with_stress
from acquisition.engine.text.tokeniser import highlight
from acquisition.web.feedback import reporting
from acquisition.wording.features import features_in_words
from acquisition.wording.tables import in_words, lay_out
from projects.access import ProjectRequest, project_view
from projects.models import Project
from projects.services.throttle import ThrottledError
from validation.curation import referrals
from validation.publishing.dictionary import lookup
from validation.publishing.releases import files
from validation.publishing.releases.models import Release
from validation.review.cards import sentences_for
from validation.review.registry import entry_kind
from validation.review.views import ids_in

View = Callable[..., HttpResponseBase]


def public_view(view: View) -> View:
    @wraps(view)
    def limited(request: HttpRequest, **kwargs: Any) -> HttpResponseBase:
        try:
            lookup.admit(request, is_download="name" in kwargs)
        except ThrottledError as error:
            response = render(request, "error.html", {"title": str(error), "status": 429}, status=429)
            response["Retry-After"] = error.seconds
            return response
        return view(request, **kwargs)

    return login_not_required(require_safe(limited))


def _page(request: HttpRequest, name: str, release: Release, **context: Any) -> HttpResponse:
    user, project = request.user, release.project
    is_member = user.is_authenticated and (user.is_superuser or project.memberships.filter(user=user).exists())
    context |= {"release": release, "project": project, "is_member": is_member}
    context["search_url"] = reverse("dictionary", args=[project.slug])
    return render(request, f"validation/publishing/dictionary/{name}.html", context)


@public_view
def search(request: HttpRequest, slug: str) -> HttpResponse:
    release, text = lookup.newest(slug), request.GET.get("q", "").strip()[:100]
    found = lookup.holding(release, text)
    rows = [(entry, list(dict.fromkeys(in_words(tag.split(";")) for tag in vars(entry)["tags"]))) for entry in found]
    others = [entry for entry in lookup.starting(release, text, 20) if entry not in found]
    return _page(request, "search", release, q=text, rows=rows, others=others)


@public_view
def suggest(request: HttpRequest, slug: str) -> HttpResponse:
    release = lookup.newest(slug)
    return _page(request, "suggestions", release, lemmas=lookup.suggestions(release, request.GET.get("q", "")))


@public_view
def entry_page(request: HttpRequest, slug: str, pk: int) -> HttpResponse:
    release, entry = lookup.entry_at(slug, pk)
    language, sentences = lookup.language_of(release, release.token), []
    if release.shows_sentences:
        (sentences,) = sentences_for(release.project, entry_kind(), [(entry.as_json(), {"words": entry.forms})])
    namesakes = sorted(
        release.entries.filter(sort_key=entry.sort_key, lemma=entry.lemma).values_list("entry_id", flat=True)
    )
    vars(entry)["homonym"] = namesakes.index(pk) + 1 if namesakes[1:] else 0
    return _page(
        request,
        "entry",
        release,
        entry=entry,
        features=features_in_words(entry.as_json()),
        sections=lay_out(with_stress(entry.cells, entry.details), {}, str),
        sentences=[highlight(text, entry.forms, language) for text in sentences],
        facts_by_kind=entry.facts,
        is_former=release != lookup.newest(slug),
    )


@public_view
def downloads(request: HttpRequest, slug: str) -> HttpResponse:
    releases = [(each, files.formats_of(each, is_public=True)) for each in lookup.public_releases(slug)]
    return _page(request, "downloads", lookup.newest(slug), releases=releases, download_route="dictionary-export")


@public_view
def download(request: HttpRequest, slug: str, version: str, name: str) -> HttpResponseBase:
    return files.download(get_object_or_404(lookup.public_releases(slug), version=version), name, is_public=True)


@project_view()
@require_POST
def report(request: ProjectRequest, project: Project) -> HttpResponse:
    lookup.newest(project.slug)
    entry, given = next(iter(ids_in(request.POST.get("entry", ""))), None), request.POST
    with reporting(request, _("Thank you. It is now a card, at the head of the queue.")):
        referrals.report(
            project, request.user, entry=entry, word=given.get("word", ""), comment=given.get("comment", "")[:300]
        )
    return redirect("dictionary-entry", project.slug, entry) if entry else redirect("dictionary", project.slug)


urlpatterns = [
    path("", search, name="dictionary"),
    path("suggestions/", suggest, name="dictionary-suggestions"),
    path("entries/<int:pk>/", entry_page, name="dictionary-entry"),
    path("downloads/", downloads, name="dictionary-downloads"),
    path("downloads/<str:version>/<slug:name>/", download, name="dictionary-export"),
    path("report/", report, name="dictionary-report"),
]
