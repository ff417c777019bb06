"""Small phrases in which a speaker can judge a form without knowing the name of its cell: `немає {}`."""

from collections.abc import Iterable
from typing import NamedTuple

from acquisition.engine.grammar.notation import Notation, Selector, located
from acquisition.engine.grammar.steps import Condition
from acquisition.engine.packfile import Value

GAP = "{}"
MAX_LENGTH = 60


class Phrase(NamedTuple):
    cells: Selector
    wordings: tuple[tuple[Condition, str], ...]
    """The first whose condition the form meets is used: `об окне`, but `о столе`."""


def read_phrases(notation: Notation, section: Value) -> list[Phrase]:
    phrases = []
    for cells, content in section.pairs():
        with located(cells):
            selector = notation.selector(cells.words())
        wordings = [(Condition(), _wording(content))] if content.is_text else []
        for condition, wording in () if content.is_text else content.pairs():
            with located(condition):
                test = Condition() if condition.text() == "else" else notation.condition(condition.words())
            wordings.append((test, _wording(wording)))
        phrases.append(Phrase(selector, tuple(wordings)))
    return phrases


def _wording(value: Value) -> str:
    text = value.text()
    if text == "none":
        return ""
    if text.count(GAP) != 1 or len(text) > MAX_LENGTH or not text.isprintable():
        raise value.error(f"a phrase is one line of at most {MAX_LENGTH} characters, with one {GAP} for the form")
    return text


def choose_phrase(phrases: Iterable[Phrase], features: frozenset[str], form: str) -> str:
    """The last line that selects the cell decides."""
    wordings = [phrase.wordings for phrase in phrases if phrase.cells.picks(features)]
    return next((text for condition, text in wordings[-1] if condition.holds(form)), "") if wordings else ""
