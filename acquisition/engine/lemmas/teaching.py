"""The queue for a grammar that grows: questions about new patterns, and audits of the grammar as it is now."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import islice

from acquisition.engine.grammar import Entry, entry_key
from acquisition.engine.grammar.learning.example_file import example_entries
from acquisition.engine.grammar.learning.questions import questions
from acquisition.engine.grammar.learning.writing import UNTRIED
from acquisition.engine.lemmas.hypotheses import Hypotheses
from acquisition.engine.review.contract import Judged, Proposal, Ranking, ReviewSettings
from acquisition.engine.review.evidence import number
from acquisition.engine.review.looks import standing

OUTGROWN = 0.4
SETTLED = 1000
"""Audit cards from this first share of the verdicts, but of no more than so many, measured a poorer grammar."""
FIRST_ROUND = 25
"""A young grammar learns from nearly every verdict, so a run is due after this many, and then each time they double."""
MOST_QUESTIONS = 20
QUESTION_SPACING = 20
QUESTION_SCORE = 0.1


def accepted_entries(judged: Sequence[Judged]) -> list[Entry]:
    return [each.answer or each.card for each in standing(judged) if each.verdict == "accept"]


def _is_outgrown(judged: Judged, since: float) -> bool:
    """A card of an untried class moves to the tried one only if it is accepted, so it would flatter that class."""
    return number(judged.draw, "run", since) < since or UNTRIED in judged.card.get("class", "")


def _without_audit(judged: Judged) -> Judged:
    return replace(judged, draw=judged.draw | {"reason": "teach"}) if judged.draw.get("reason") == "audit" else judged


def _forms(card: Entry) -> tuple[str, frozenset[str]]:
    return card["lemma"], frozenset(form for form, _ in card["cells"])


class Teaching:
    def __init__(self, hypotheses: Hypotheses, judged: Sequence[Judged], settings: ReviewSettings) -> None:
        self.hypotheses, self.depth = hypotheses, settings.queue_depth
        since = min(OUTGROWN * len(judged), SETTLED)
        self.judged = [_without_audit(each) if _is_outgrown(each, since) else each for each in judged]
        """To rank with. Which audit cards are dropped depends on how they were served, never on their answers."""
        self.entries = [*example_entries(hypotheses.grammar.language), *accepted_entries(judged)]
        untried = {name for name in hypotheses.grammar.classes if UNTRIED in name}
        self.settings = replace(settings, rules_off=settings.rules_off | untried)

    def queue(self, ranking: Ranking, known: Sequence[Entry] = (), pos: Collection[str] = ()) -> Ranking:
        queued = [each for each in ranking.proposals if each.position is not None]
        for place, question in enumerate(self._questions(queued, known, pos)):
            queued.insert(min((place + 1) * QUESTION_SPACING - 1, len(queued)), question)
        served = [replace(each, position=position) for position, each in enumerate(queued[: self.depth])]
        keys = {each.key for each in served}
        waiting = (each for each in ranking.proposals if each.prevalidated and each.key not in keys)
        proposals = [*served, *(replace(each, position=None, draw={}) for each in waiting)]
        checks = [check for check in ranking.checks if check.position <= self.depth]
        notes = {**ranking.notes, "outgrown_after": max(FIRST_ROUND, len(self.judged))}
        return replace(ranking, proposals=proposals, checks=checks, notes=notes)

    def _questions(self, queued: Sequence[Proposal], known: Sequence[Entry], pos: Collection[str]) -> list[Proposal]:
        language = self.hypotheses.grammar.language
        answered = [each for each in self.judged if not each.is_planted]
        refused = [each.card for each in answered if each.verdict != "accept"]
        settled = {form for each in answered if each.verdict == "exclude" for form in each.card.get("seen") or ()}
        settled |= {language.fold(each.card["lemma"]) for each in answered}
        settled |= {language.fold(form) for entry in known for form, _ in entry.get("cells", ())}
        cards = questions(language, self.hypotheses.counts, self.entries, refused, settled)
        # A guess that a class also gives, on a card that comes about as early, would be asked twice.
        tables = {_forms(each.card) for each in queued[: MOST_QUESTIONS * QUESTION_SPACING]}
        wanted = (card for card in cards if (not pos or card["pos"] in pos) and _forms(card) not in tables)
        return [
            Proposal(entry_key(card), card, QUESTION_SCORE, list(card["seen"]), draw={"reason": "teach"})
            for card in islice(wanted, min(MOST_QUESTIONS, -(-self.depth // QUESTION_SPACING)))
        ]
