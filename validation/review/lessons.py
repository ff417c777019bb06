"""Practice cards, which teach a kind's keys. They have no candidate, and nothing about them is sent or stored."""

import json
from collections.abc import Sequence
from dataclasses import dataclass

from django.utils.translation import gettext as _

from acquisition.engine.review.contract import Json

NO_CANDIDATE = 0


@dataclass(frozen=True)
class Lesson:
    card: Json
    hint: str
    verdict: str
    answer: Json | None = None
    """What the right answer must hold, if it is not the card as it stands."""
    first: tuple[str, ...] = ()
    """Keys to try before answering, as in `data-key`."""

    @property
    def task(self) -> str:
        """For practice.js."""
        return json.dumps({"verdict": self.verdict, "answer": self.answer, "first": self.first}, ensure_ascii=False)


def with_common_keys(lessons: Sequence[Lesson]) -> list[Lesson]:
    hint = _(
        "Z takes back your last answer, C adds a comment, and G shows the guidelines. Try each. "
        "Then skip this card with S, as you should whenever you are unsure."
    )
    return [*lessons, Lesson(lessons[0].card, hint, "skip", first=("KeyZ", "KeyC", "KeyG"))]
