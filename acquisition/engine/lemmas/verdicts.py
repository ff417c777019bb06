"""Read verdicts on lemma cards from JSON Lines."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from acquisition.engine.errors import LineError
from acquisition.engine.formats.decoding import decode_text
from acquisition.engine.grammar import Entry, entry_key
from acquisition.engine.language import Language
from acquisition.engine.review.contract import AGAIN, PLANTED, Json, Judged, Look, Outcome
from acquisition.engine.review.looks import judged_from
from acquisition.engine.tags import table_digest

VERDICTS = ("accept", "reject", "exclude")
RIVAL_OF = "rival_of"
"""The command marks each rival with the key of its card, since a file of verdicts has a line for each."""


@dataclass
class _Card:
    card: Entry
    draw: Json
    looks: dict[tuple[str, str], Look] = field(default_factory=dict)
    """By person and serving."""
    latest: tuple[str, str] = ("", "")

    def answer(self, serving: tuple[str, str], look: Look) -> None:
        self.looks[serving] = look
        self.latest = serving

    def follow(self, entry: Entry, verdict: Outcome) -> bool:
        """Take a line that goes on from a reject of this card: a rival, or a correction."""
        look = self.looks[self.latest]
        if look.verdict != "reject" or verdict == "exclude":
            return False
        if not entry.get("corrected") and table_digest(entry) not in map(table_digest, self.card["rivals"]):
            self.card["rivals"].append(entry)
        self.looks[self.latest] = replace(look, verdict=verdict, answer=entry if verdict == "accept" else None)
        return True


def read_verdicts(path: Path, language: Language) -> list[Judged]:
    """One Judged for each card, as the review page would give it, from one line for each entry that was shown.

    A line with a draw that the card has had before replaces that answer. One without a draw overrules them all.
    """
    cards: dict[tuple[str, str], _Card] = {}
    by_key: dict[str, _Card] = {}
    previous = None
    for number, entry in _entries(path.read_bytes(), str(path), language):
        verdict, draw, card_key, person, planted = (
            entry.pop(name, None) for name in ("verdict", "draw", RIVAL_OF, "by", "planted")
        )
        if verdict not in VERDICTS:
            raise LineError(str(path), number, '"verdict" must be "accept", "reject" or "exclude"')
        entry.pop("score", None)
        parent = by_key.get(card_key) if isinstance(card_key, str) else previous if entry.get("corrected") else None
        if parent and parent.follow(entry, verdict):
            continue
        draw = {"reason": PLANTED} if planted else draw if isinstance(draw, dict) else {}
        key = entry_key(entry) + (f"|{PLANTED}" if draw.get("reason") == PLANTED else "")
        name = key, table_digest(entry)
        # Taken out and put back, so that cards stand in the order of their latest answers.
        card = cards.pop(name, None) or _Card(entry | {"rivals": []}, {})
        cards[name] = by_key[key] = previous = card
        if not card.looks and draw.get("reason") != AGAIN:
            card.draw = draw
        person = "" if person is None else str(person)
        serving = repr([draw.get(each) for each in ("reason", "run", "turn", "look")])
        card.answer((person, serving), Look(verdict, None, person, blind=bool(draw)))
    return [judged_from(key, each.card, list(each.looks.values()), each.draw) for (key, _), each in cards.items()]


def _entries(content: bytes, name: str, language: Language) -> Iterator[tuple[int, Entry]]:
    for number, line in enumerate(re.split(r"\r\n?|\n", decode_text(content, name, language)), 1):
        if not line.strip() or line.lstrip().startswith("#"):
            continue
        try:
            entry = json.loads(line)
        except (ValueError, RecursionError):
            raise LineError(name, number, "not JSON; expected one entry on each line") from None
        if cause := _fault(entry):
            raise LineError(name, number, cause)
        yield number, entry | {"class": entry.get("class") or ""}


def _fault(entry: Any) -> str | None:
    if not isinstance(entry, dict) or not isinstance(entry.get("lemma"), str) or not entry["lemma"].strip():
        return 'expected an entry with a "lemma"'
    if not isinstance(entry.get("pos"), str) or not isinstance(entry.get("class") or "", str):
        return '"pos" and "class" must be text'
    cells = entry.get("cells")
    if not isinstance(cells, list) or not all(
        isinstance(cell, list) and len(cell) == 2 and all(isinstance(part, str) for part in cell) for cell in cells
    ):
        return '"cells" must be a list of [form, features]'
    if not isinstance(entry.get("features") or "", str):
        return '"features" must be text'
    shown = entry.get("shown") or []
    if not isinstance(shown, list) or not all(isinstance(tag, str) for tag in shown):
        return '"shown" must be a list of tags'
    if not isinstance(entry.get("seen") or {}, dict):
        return '"seen" must give a count for each form'
    if re.search("[\ud800-\udfff]", "".join([entry["lemma"], entry["pos"], entry.get("class") or ""])):
        return "the entry has half of a UTF-16 character"
    return None
