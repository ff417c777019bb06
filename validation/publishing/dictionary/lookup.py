from datetime import timedelta
from functools import lru_cache

from django.conf import settings
from django.db.models import QuerySet
from django.http import Http404, HttpRequest

from acquisition.engine.details import unstressed
from acquisition.engine.language import Language
from projects.addresses import client_address
from projects.services import throttle
from validation.publishing.releases.models import Release, ReleasedEntry

MOST_FOUND = 50
SUGGESTED = 8
DOWNLOADS_A_MINUTE = 20


def admit(request: HttpRequest, *, is_download: bool = False) -> None:
    name, limit = ("download", DOWNLOADS_A_MINUTE) if is_download else ("dictionary", settings.PUBLIC_REQUESTS_A_MINUTE)
    throttle.count(f"{name} {client_address(request)}", limit, timedelta(minutes=1))


def public_releases(slug: str) -> QuerySet[Release]:
    """Newest first."""
    made = Release.objects.filter(project__slug=slug, public=True).exclude(made_at=None)
    return made.select_related("project").defer("pack")


def newest(slug: str) -> Release:
    release = public_releases(slug).first()
    if release is None:
        raise Http404
    return release


@lru_cache(maxsize=8)
def language_of(release: Release, token: object) -> Language:
    return Language(release.pack)


def folded(release: Release, text: str) -> str:
    return language_of(release, release.token).fold(unstressed(text).strip()[:100])


def holding(release: Release, text: str) -> list[ReleasedEntry]:
    """The entries that have a form: the one whose lemma it is, and then the commonest. Each has its `tags` for it."""
    word = folded(release, text)
    found = list(release.entries.filter(forms__contains=[word])) if word else []
    for entry in found:
        vars(entry)["tags"] = [tag for form, tag in entry.cells if folded(release, form) == word]
    found.sort(key=lambda entry: (folded(release, entry.lemma) != word, -entry.frequency, entry.entry_id))
    return found[:MOST_FOUND]


def starting(release: Release, text: str, count: int) -> list[ReleasedEntry]:
    start = language_of(release, release.token).sort_key(folded(release, text)).partition(" ")[0]
    rows = release.entries.filter(sort_key__gte=start, sort_key__lt=start + "\U0010ffff").order_by("sort_key")
    return list(rows.defer("cells", "forms", "facts")[:count]) if start else []


def suggestions(release: Release, text: str) -> list[str]:
    lemmas = (entry.lemma for entry in (*holding(release, text), *starting(release, text, 2 * SUGGESTED)))
    return list(dict.fromkeys(lemmas))[:SUGGESTED]


def entry_at(slug: str, entry_id: int) -> tuple[Release, ReleasedEntry]:
    """From the newest public release that has it, so that its address outlasts its removal."""
    for release in public_releases(slug):
        if entry := release.entries.filter(entry_id=entry_id).order_by("entry_id").first():
            return release, entry
    raise Http404
