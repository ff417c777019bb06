"""What a kind of candidate supplies to review. `acquisition.kinds` has what the same kinds supply to a run."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING

from django.http import Http404
from django.utils.translation import gettext as _

from acquisition.engine.errors import InputError, Message
from acquisition.engine.review.contract import Json
from acquisition.models import Entry, Lexeme
from acquisition.runs.registry import KINDS
from projects import navigation
from projects.models import Project, Role
from validation.review.lessons import Lesson

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise

NO_SUCH_RIVAL = Message("no_such_rival", "This card has no such rival.")


class Cards(ABC):
    """The card is `templates/validation/kinds/<name>/card.html`, which extends `validation/review/card.html`."""

    name: str
    summary: "StrOrPromise"
    """What the card asks, in a sentence or two for a newcomer."""
    verdicts: tuple[str, ...] = ("accept", "reject")
    verdict_labels: "Mapping[str, StrOrPromise]" = {}
    """For verdicts that mean something else here than their usual name says."""
    makes_entries = False
    """Its accepted cards are the lexicon, so its figures count entries and their coverage of the corpora."""
    publishes_facts = True
    """Whether a release keeps its `facts`."""
    answers_correct = True
    """An accept with an answer means that the card as proposed was wrong."""
    shared_items: "StrOrPromise" = ""
    """What the dashboard counts when it shows how far the corpora overlap; empty if it shows no overlap."""
    styles: tuple[str, ...] = ()
    scripts: tuple[str, ...] = ()

    @abstractmethod
    def title(self, card: Json, answer: Json | None = None) -> str:
        """One line for lists: `брат – брата`."""

    def detail(self, card: Json, answer: Json | None = None) -> str:
        """A second line for lists, enough to tell two answers apart."""
        return ""

    def context(self, project: Project, card: Json) -> Json:
        """For the template, beside `card`, `candidate_id` and `sentences`."""
        return {}

    def api_fields(self, project: Project, card: Json) -> Json:
        """What the page works out for a card, and a program would otherwise lack."""
        return {}

    def lessons(self, project: Project) -> Iterable[Lesson]:
        """Practice cards that teach the kind's keys. Without any, a newcomer is shown the summary."""
        return ()

    def clean_answer(self, project: Project, card: Json, answer: Json) -> Json | None:
        """What to store for an accept that came with an answer: None if it is the card as proposed."""
        raise InputError("answer_not_taken", "This kind of card takes no answer.")

    def meaning(self, accepted: Json) -> str:
        """Two accepts agree when this is equal for their answers, or for the card where there is no answer."""
        return ""

    def rule_labels(self, project: Project, rules: Sequence[str]) -> list[str]:
        """Plain words for rules whose names are codes."""
        return [""] * len(rules)

    def facts(self, project: Project, entries: Sequence[Entry | Lexeme]) -> list[Json | None]:
        """What this kind knows of each entry. `validation/kinds/<name>/facts.html` shows it on the entry's page."""
        return [None] * len(entries)

    def example_words(self, card: Json, words: Sequence[str]) -> Sequence[str]:
        """The words whose sentences the card shows."""
        return words[:4]

    def is_name(self, card: Json) -> bool | None:
        """Whether its sentences must have the word with a capital, or without one. None for either."""
        return None


CARDS: dict[str, Cards] = {}


def register(cards: Cards) -> None:
    kind = KINDS[cards.name]
    CARDS[cards.name] = cards
    for name in filter(CARDS.__contains__, KINDS):
        CARDS[name] = CARDS.pop(name)
    navigation.register("review", kind.label, Role.ANNOTATOR, kind.order, navigation.REVIEW, {"kind": kind.name})


def entry_kind() -> str:
    return next(name for name, cards in CARDS.items() if cards.makes_entries)


def known_kind(kind: str) -> str:
    if kind not in CARDS:
        raise Http404(_("There is no such kind of card."))
    return kind
