"""A card as a person sees it. Nothing here tells why it was served."""

from collections.abc import Sequence
from itertools import chain, zip_longest

from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from acquisition.corpora.contents import sentences_with
from acquisition.engine.review.contract import Json
from acquisition.engine.text.tokeniser import highlight
from acquisition.packs.versions import language_of
from projects.models import Project
from validation.review.models import Lease
from validation.review.registry import CARDS

SENTENCES = 3
_TELLTALE = ("score", "draw", "auto", "llr")


def sentences_for(project: Project, kind: str, shown: Sequence[tuple[Json, Json]]) -> list[list[str]]:
    """For each (card, served), a few sentences: one for each of its words, before a second for any."""
    words = [CARDS[kind].example_words(card, served.get("words", ())) for card, served in shown]
    found = sentences_with(project, set(chain(*words))) if any(words) else {}
    turns = (chain(*zip_longest(*(found.get(word, ()) for word in each))) for each in words)
    return [[text for text in dict.fromkeys(turn) if text][:SENTENCES] for turn in turns]


def as_json(project: Project, kind: str, leases: Sequence[Lease]) -> list[Json]:
    sentences = sentences_for(project, kind, [(lease.card, lease.served) for lease in leases])
    return [
        {
            **public(lease.card),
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
    language = language_of(project)
    sentences = sentences_for(project, kind, [(card, served) for _, card, served in cards])
    pages = []
    for (candidate_id, card, served), texts in zip(cards, sentences, strict=True):
        context = {
            "project": project,
            "candidate_id": candidate_id,
            "card": card,
            "title": CARDS[kind].title(card),
            "sentences": [highlight(text, served.get("words", ()), language) for text in texts],
        }
        pages.append(
            render_to_string(f"validation/kinds/{kind}/card.html", context | CARDS[kind].context(project, card))
        )
    return pages
