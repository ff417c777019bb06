"""Choose the sentences for a card: each shows the word itself, and none is a near-copy of another."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import chain, pairwise, zip_longest

from acquisition.corpora.contents import sentences_with
from acquisition.engine.language import Language
from acquisition.engine.review.contract import Json
from acquisition.engine.text.tokeniser import sentence_spans
from acquisition.packs.versions import language_of
from projects.models import Project
from validation.review.registry import CARDS

SENTENCES = 3
NEAR_COPY = 0.5
"""The share of its pairs of neighbouring words that a sentence has in common with another."""


def sentences_for(project: Project, kind: str, shown: Sequence[tuple[Json, Json]]) -> list[list[str]]:
    """For each (card, served), a few sentences: one for each of its words, before a second for any."""
    words = [CARDS[kind].example_words(card, served.get("words", ())) for card, served in shown]
    if not any(words):
        return [[] for _each in shown]
    found, language = sentences_with(project, set(chain(*words))), language_of(project)
    return [
        choose_sentences(each, found, language, CARDS[kind].is_name(card))
        for each, (card, _served) in zip(words, shown, strict=True)
    ]


def choose_sentences(
    words: Sequence[str], found: Mapping[str, Sequence[str]], language: Language, is_name: bool | None = None
) -> list[str]:
    """With `is_name`, `Віра` and `віра` are told apart by the capital, unless it only opens the sentence."""
    chosen: dict[str, set[tuple[str, str]]] = {}
    for word, text in _in_turn(words, found):
        spans = sentence_spans(text, language)
        capitals = [(at, text[start].isupper()) for at, (start, _end, each) in enumerate(spans) if each == word]
        if is_name is not None and any(has != is_name and (at or is_name) for at, has in capitals):
            continue
        sequence = ["", *(each for _start, _end, each in spans), ""]
        pairs = set(pairwise(sequence))
        if all(len(pairs & other) < NEAR_COPY * min(len(pairs), len(other)) for other in chosen.values()):
            chosen[text] = pairs
        if len(chosen) == SENTENCES:
            break
    return list(chosen)


def _in_turn(words: Sequence[str], found: Mapping[str, Sequence[str]]) -> Iterator[tuple[str, str]]:
    return filter(None, chain(*zip_longest(*([(word, text) for text in found.get(word, ())] for word in words))))
