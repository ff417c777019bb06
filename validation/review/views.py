from collections.abc import Sequence

from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path, reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import ensure_csrf_cookie
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from acquisition.engine.errors import InputError
from acquisition.engine.review.contract import Json
from acquisition.packs.versions import has_pack
from acquisition.runs.registry import KINDS
from projects.access import ProjectRequest, project_view, require
from projects.models import Project, Role, User
from validation.review import cards, queue, verdicts
from validation.review.gains import gains_of
from validation.review.lessons import Lesson, with_common_keys
from validation.review.models import Lease, Verdict
from validation.review.registry import CARDS, Cards, entry_kind, known_kind

# The card on show and two behind it, so that even a quick run of answers never waits.
DECK = 3


@project_view()
@require_safe
@never_cache
@ensure_csrf_cookie
def review_page(request: ProjectRequest, project: Project, kind: str) -> HttpResponse:
    is_first_time = not request.user.has_seen_intro and known_kind(kind) not in request.user.practised_kinds
    if is_first_time and (lessons := _lessons(request, kind)):
        return _page(request, kind, practice=cards.lessons_as_html(project, kind, lessons))
    return _page(request, known_kind(kind), is_first_time=is_first_time)


@project_view()
@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@ensure_csrf_cookie
def practice(request: ProjectRequest, project: Project, kind: str) -> HttpResponse:
    """Practise again, or with POST say that the practice is over."""
    user, kind = request.user, known_kind(kind)
    if request.method == "POST":
        User.objects.filter(pk=user.pk).update(practised_kinds=sorted({*user.practised_kinds, kind}))
    elif lessons := _lessons(request, kind):
        return _page(request, kind, practice=cards.lessons_as_html(project, kind, lessons))
    return HttpResponse(status=204) if request.htmx else redirect("review", project.slug, kind)


def _lessons(request: ProjectRequest, kind: str) -> list[Lesson]:
    """The keys that all kinds share are taught with the first kind, and again on request."""
    lessons = list(CARDS[kind].lessons(request.project)) if has_pack(request.project) else []
    practised = request.user.practised_kinds
    return with_common_keys(lessons) if lessons and (not practised or kind in practised) else lessons


def _page(request: ProjectRequest, kind: str, **context: object) -> HttpResponse:
    has_practice = type(CARDS[kind]).lessons is not Cards.lessons and "practice" not in context
    context |= {"cards": CARDS[kind], "label": KINDS[kind].label, "has_practice": has_practice, "deck_size": DECK}
    return render(request, "validation/review/review.html", context)


@project_view()
@require_safe
@never_cache
def gains(request: ProjectRequest, project: Project, kind: str) -> HttpResponse:
    return render(request, "validation/review/gains.html", {"gains": gains_of(project, request.user, known_kind(kind))})


@project_view()
@require_safe
@never_cache
@ensure_csrf_cookie
def revisit(request: ProjectRequest, project: Project, pk: int) -> HttpResponse:
    """The card of one of the person's verdicts, to answer again."""
    verdict = get_object_or_404(project.verdicts.exclude(verdict=Verdict.Value.UNDO), pk=pk, user=request.user)
    if verdict.is_ruling:
        require(request.role, Role.LEAD)
    shown = verdict.candidate_id, verdict.card, verdict.served
    return one_card(request, verdict.kind, shown, "history", is_ruling=verdict.is_ruling, earlier=verdict)


def one_card(
    request: ProjectRequest, kind: str, shown: tuple[int, Json, Json], back: str, **context: object
) -> HttpResponse:
    """The review page with a single card. Once that is answered and saved, it goes `back`, a route or a path."""
    (card,) = cards.as_html(request.project, kind, [shown])
    address = back if back.startswith("/") else reverse(back, args=[request.project.slug])
    return _page(request, kind, only_card=card, back=address, **context)


@project_view()
@require_POST
def more_cards(request: ProjectRequest, project: Project, kind: str) -> HttpResponse:
    """Fill the deck, or say why it stays empty."""
    showing, unsent = ids_in(request.POST.get("showing", "")), ids_in(request.POST.get("unsent", ""))
    leases = queue.lease_cards(project, request.user, known_kind(kind), max(DECK - len(showing), 0), showing + unsent)
    if leases or showing:
        return _cards(project, kind, leases)
    context = {"lull": queue.explain_lull(project, request.user, kind), "entry_kind": KINDS[entry_kind()]}
    return render(request, "validation/review/lull.html", context)


@project_view()
@require_POST
def undo(request: ProjectRequest, project: Project, kind: str) -> HttpResponse:
    """Undo the person's last verdict of this kind, and answer with its card."""
    verdict = verdicts.last_from_queue(project, request.user, known_kind(kind))
    try:
        lease = verdicts.undo(verdict) if verdict else None
    except InputError:
        lease = None
    return _cards(project, kind, [lease] if lease else [])


@project_view()
@require_POST
def introduced(request: ProjectRequest, project: Project) -> HttpResponse:
    """The person wants no practice for any kind."""
    User.objects.filter(pk=request.user.pk).update(has_seen_intro=True)
    return HttpResponse(status=204)


def ids_in(listed: str) -> list[int]:
    texts = listed.split(",")[: queue.MAX_COUNT]
    return [int(text) for text in texts if text.isascii() and text.isdigit() and len(text) < 19]


def _cards(project: Project, kind: str, leases: Sequence[Lease]) -> HttpResponse:
    return HttpResponse("".join(cards.leases_as_html(project, kind, leases)))


urlpatterns = [
    path("review/<slug:kind>/", review_page, name="review"),
    path("review/<slug:kind>/cards/", more_cards, name="review-cards"),
    path("review/<slug:kind>/undo/", undo, name="review-undo"),
    path("review/<slug:kind>/practice/", practice, name="review-practice"),
    path("review/<slug:kind>/gains/", gains, name="review-gains"),
    path("history/<int:pk>/", revisit, name="revisit"),
    path("introduced/", introduced, name="review-introduced"),
]
