"""Entries whose evidence looks wrong once the whole lexicon is in view."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from acquisition.engine.review.contract import Json

FEWEST_OCCURRENCES = 20
MOST_UNSEEN = 0.7
"""An entry is suspect if its unseen cells usually make up more than this share of a word's occurrences."""


class Word(NamedTuple):
    id: int
    lemma: str
    pos: str
    cells: Sequence[tuple[str, str]]
    """With folded forms."""
    is_checked: bool


def find_suspects(words: Sequence[Word], counts: Mapping[str, int]) -> dict[int, Json]:
    """`дний`, seen only as дня and дні, gives `{"cause": "rival", "word": "день"}`. Checked words are never suspect."""
    seen = [{form for form, _ in word.cells if form in counts} for word in words]
    holders, namesakes = defaultdict(list), defaultdict(list)
    for at, word in enumerate(words):
        namesakes[word.lemma, word.pos].append(at)
        for form in seen[at]:
            holders[form].append(at)
    shares = _usual_shares(words, counts)
    suspects = {}
    for at, word in enumerate(words):
        if word.is_checked:
            continue
        others = set.intersection(*(set(holders[form]) for form in seen[at])) - {at} if seen[at] else set()
        # близько is both an adverb and a preposition, and neither explains the other away.
        others = {other for other in others if words[other].lemma != word.lemma or len(words[other].cells) > 1}
        rivals = [other for other in others if len(seen[other]) > len(seen[at]) or words[other].is_checked]
        if rivals:
            rival = words[max(rivals, key=lambda other: (len(seen[other]), -other))]
            suspects[word.id] = {"cause": "rival", "word": rival.lemma, "id": rival.id}
        elif twins := [other for other in namesakes[word.lemma, word.pos] if other != at]:
            suspects[word.id] = {"cause": "clash", "word": word.lemma, "id": words[twins[0]].id}
        elif expected := _missed(word, seen[at], counts, shares):
            suspects[word.id] = {"cause": "unseen", "word": expected}
    return suspects


def _usual_shares(words: Iterable[Word], counts: Mapping[str, int]) -> dict[str, float]:
    """By tag, summed over the common words. A form that fills several cells is shared among them."""
    shares: dict[str, float] = defaultdict(float)
    for word in words:
        cells = Counter(form for form, _ in word.cells)
        if (total := sum(counts.get(form, 0) for form in cells)) >= FEWEST_OCCURRENCES:
            for form, tag in word.cells:
                shares[tag] += counts.get(form, 0) / cells[form] / total
    return shares


def _missed(word: Word, seen: set[str], counts: Mapping[str, int], shares: dict[str, float]) -> str:
    """The unseen form that was most expected, if too much of the table is unseen."""
    if sum(counts[form] for form in seen) < FEWEST_OCCURRENCES:
        return ""
    filled = {tag for form, tag in word.cells if form in seen}
    unseen = {tag: form for form, tag in reversed(word.cells) if tag not in filled}
    missed = sum(shares[tag] for tag in unseen)
    # Its own occurrences, which add 1 to the shares, are no evidence of what is usual.
    is_suspect = missed > MOST_UNSEEN * (missed + max(sum(shares[tag] for tag in filled) - 1, 0))
    return unseen[max(unseen, key=shares.__getitem__)] if is_suspect else ""
