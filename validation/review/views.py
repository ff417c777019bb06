from collections.abc import Sequence

from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import path, reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import ensure_csrf_cookie
from django.views.decorators.http import require_POST, require_safe

from acquisition.engine.errors import InputError
from acquisition.engine.review.contract import Json
from acquisition.runs.registry import KINDS
from projects.access import ProjectRequest, project_view, require
from projects.models import Project, Role, User
from validation.review import cards, queue, verdicts
from validation.review.models import Lease, Verdict
from validation.review.registry import CARDS, entry_kind, known_kind

# The card on show and two behind it, so that even a quick run of answers never waits.
DECK = 3


@project_view()
@require_safe
@never_cache
@ensure_csrf_cookie
def review_page(request: ProjectRequest, project: Project, kind: str) -> HttpResponse:
    context = {"cards": CARDS[known_kind(kind)], "label": KINDS[kind].label}
    return render(request, "validation/review/review.html", context)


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
    """The review page with a single card. Once that is answered and saved, it goes to the page named `back`."""
    (card,) = cards.as_html(request.project, kind, [shown])
    context |= {"cards": CARDS[kind], "label": KINDS[kind].label, "only_card": card}
    return render(
        request, "validation/review/review.html", context | {"back": reverse(back, args=[request.project.slug])}
    )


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
    User.objects.filter(pk=request.user.pk).update(has_seen_intro=True)
    return HttpResponse(status=204)


def ids_in(listed: str) -> list[int]:
    texts = listed.split(",")[: queue.MAX_COUNT]
    return [int(text) for text in texts if text.isascii() and text.isdigit() and len(text) < 19]


def _cards(project: Project, kind: str, leases: Sequence[Lease]) -> HttpResponse:
    shown = [(lease.candidate_id, lease.card, lease.served) for lease in leases]
    return HttpResponse("".join(cards.as_html(project, kind, shown)))


urlpatterns = [
    path("review/<slug:kind>/", review_page, name="review"),
    path("review/<slug:kind>/cards/", more_cards, name="review-cards"),
    path("review/<slug:kind>/undo/", undo, name="review-undo"),
    path("history/<int:pk>/", revisit, name="revisit"),
    path("introduced/", introduced, name="review-introduced"),
]
