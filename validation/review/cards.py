"""A card as a person sees it. Nothing here tells why it was served."""

from collections.abc import Sequence

from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from acquisition.engine.review.contract import Json
from acquisition.engine.text.tokeniser import highlight
from acquisition.packs.versions import one_language
from projects.models import Project
from validation.review.lessons import NO_CANDIDATE, Lesson
from validation.review.models import Lease
from validation.review.registry import CARDS
from validation.review.sentences import sentences_for

_TELLTALE = ("score", "draw", "auto", "llr")


def as_json(project: Project, kind: str, leases: Sequence[Lease]) -> list[Json]:
    sentences = sentences_for(project, kind, [(lease.card, lease.served) for lease in leases])
    return [
        {
            **public(lease.card),
            **CARDS[kind].api_fields(project, lease.card),
            "id": lease.candidate_id,
            "kind": kind,
            "sentences": texts,
            "held_until": lease.expires_at,
        }
        for lease, texts in zip(leases, sentences, strict=True)
    ]


def public(card: Json) -> Json:
    return {
        name: [public(rival) for rival in value] if name == "rivals" else value
        for name, value in card.items()
        if name not in _TELLTALE
    }


def as_html(project: Project, kind: str, cards: Sequence[tuple[int, Json, Json]]) -> list[SafeString]:
    """Each (candidate id, card, served)."""
    pages = []
    with one_language(project) as language:
        sentences = sentences_for(project, kind, [(card, served) for _, card, served in cards])
        for (candidate_id, card, served), texts in zip(cards, sentences, strict=True):
            words = CARDS[kind].example_words(card, served.get("words", ()))
            marked = [highlight(text, words, language) for text in texts]
            pages.append(_render(project, kind, card, candidate_id=candidate_id, sentences=marked))
    return pages


def leases_as_html(project: Project, kind: str, leases: Sequence[Lease]) -> list[SafeString]:
    return as_html(project, kind, [(lease.candidate_id, lease.card, lease.served) for lease in leases])


def lessons_as_html(project: Project, kind: str, lessons: Sequence[Lesson]) -> list[SafeString]:
    return [_render(project, kind, lesson.card, candidate_id=NO_CANDIDATE, lesson=lesson) for lesson in lessons]


def _render(project: Project, kind: str, card: Json, **context: object) -> SafeString:
    context |= {"project": project, "card": card, "title": CARDS[kind].title(card)}
    return render_to_string(f"validation/kinds/{kind}/card.html", context | CARDS[kind].context(project, card))
