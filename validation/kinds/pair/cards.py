from collections.abc import Iterator, Sequence
from typing import Any

from django.db.models import Q
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy, pgettext

from acquisition.engine.errors import InputError
from acquisition.engine.review.contract import Json
from acquisition.models import Proposal, State
from projects.models import Project
from validation.review.lessons import Lesson
from validation.review.registry import Cards, register

MOST_PAIRS = 20
RELATIONS = {
    "inflection": gettext_lazy("Forms of one word"),
    "derivation": gettext_lazy("Words of one family"),
    "compounding": gettext_lazy("One is a compound"),
}


class PairCards(Cards):
    name = "pair"
    summary = gettext_lazy("Say whether two words share a root: forms of one word, or words of one family.")
    publishes_facts = False
    answers_correct = False
    shared_items = gettext_lazy("Word pairs")

    def facts(self, project: Project, entries: Sequence[Any]) -> list[Json | None]:
        return [{"pairs": pairs} if (pairs := _pairs_with(project, entry.forms)) else None for entry in entries]

    def title(self, card: Json, answer: Json | None = None) -> str:
        return f"{card['word1']} – {card['word2']}"

    def detail(self, card: Json, answer: Json | None = None) -> str:
        return str(RELATIONS.get((answer or card).get("relation", ""), ""))

    def context(self, project: Project, card: Json) -> Json:
        return {"relations": RELATIONS}

    def lessons(self, project: Project) -> Iterator[Lesson]:
        def card(words: str) -> Json:
            return dict(zip(("word1", "word2"), words.split(), strict=True)) | {"relation": "inflection"}

        hint = _("These are forms of one word, as the card suggests. Answer with A.")
        yield Lesson(card(pgettext("practice: two forms of a word", "book books")), hint, "accept")
        hint = _("These are related, but not as suggested. Say how, with 1, 2 or 3: they are words of one family.")
        family = card(pgettext("practice: a noun and its verb", "teacher teach"))
        yield Lesson(family, hint, "accept", {"relation": "derivation"})
        hint = _("These only look alike. Answer with D.")
        yield Lesson(card(pgettext("practice: two unrelated nouns", "car carpet")), hint, "reject")

    def clean_answer(self, project: Project, card: Json, answer: Json) -> Json | None:
        relation = answer.get("relation")
        if not isinstance(relation, str) or relation not in RELATIONS:
            raise InputError("bad_relation", "The relation must be one of: %(names)s.", ", ".join(RELATIONS))
        return None if relation == card.get("relation") else {"relation": relation}


def _pairs_with(project: Project, forms: list[str]) -> list[str]:
    """Those that link a form to another word."""
    either = Q(card__word1__in=forms) | Q(card__word2__in=forms)
    accepted = project.candidates.filter(either, kind="pair", state=State.ACCEPTED)
    prevalidated = Proposal.objects.current(project, "pair").prevalidated().filter(words__overlap=forms)
    pairs = (pair for rows in (accepted, prevalidated) for pair in rows.values_list("card__word1", "card__word2")[:200])
    return [" – ".join(pair) for pair in pairs if not set(pair) <= set(forms)][:MOST_PAIRS]


register(PairCards())
