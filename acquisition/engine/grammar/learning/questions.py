"""Cards for common words that no class explains, so that a speaker's correction can teach their pattern."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from math import log

from acquisition.engine.grammar import Entry
from acquisition.engine.grammar.completion.completer import Completer
from acquisition.engine.grammar.learning.example_tables import Example
from acquisition.engine.grammar.learning.labels import KINDS
from acquisition.engine.language import Language
from acquisition.engine.text.counts import WordCounts

COMMONEST = 6000
LEAST_CHANCE = 0.12
WELL_KNOWN = 2
"""An ending that this many lemmas have needs no question."""
_TAILS = (1, 2, 3)
_SHORTEST = 4


class Endings:
    """How likely a word is to be a lemma, from its last letters. A new ending gets the benefit of the doubt."""

    def __init__(self) -> None:
        self.lemmas: dict[str, Counter[str]] = defaultdict(Counter)
        self.others: Counter[str] = Counter()

    def add(self, word: str, pos: str = "", weight: int = 1) -> None:
        """Without `pos`, the word is no lemma."""
        for size in _TAILS:
            if pos:
                self.lemmas[word[-size:]][pos] += 1
            else:
                self.others[word[-size:]] += weight

    def chance(self, word: str) -> float:
        chance = 0.4
        for size, doubt in zip(_TAILS, (12, 3, 2), strict=True):
            lemmas, others = self.lemmas[word[-size:]].total(), self.others[word[-size:]]
            chance = (lemmas + doubt * max(chance, 0.3 * (size == 2))) / (lemmas + others + doubt)
        return chance

    def pos(self, word: str, default: str) -> str:
        alike = self.lemmas[word[-2:]] or self.lemmas[word[-1:]]
        return alike.most_common(1)[0][0] if alike else default


def questions(
    language: Language,
    counts: WordCounts,
    entries: Sequence[Entry],
    refused: Sequence[Entry],
    settled: set[str],
) -> Iterator[Entry]:
    """Best first. While no lemma ends in -ko, `dziecko` is asked about, with a table that is only a guess.

    `entries` are known to be right, `refused` cards had a wrong lemma, and `settled` words need no card.
    """
    counts, fold, endings = counts.commonest(10 * COMMONEST), language.fold, Endings()
    taken = {*settled, *language.function_words, *(fold(card["lemma"]) for card in refused)}
    for entry in entries:
        forms = {fold(form) for form, _ in entry["cells"]}
        taken |= forms
        endings.add(fold(entry["lemma"]), entry["pos"])
        for form in forms - {fold(entry["lemma"])}:
            endings.add(form, weight=form in counts.index)
    for card in refused:
        endings.add(fold(card["lemma"]), weight=1 if card.get("class") else 3)
    stems = Counter(stem for word in counts.words for stem in {word[:-1], word[:-2], word[:-3]})
    worth = {}
    for number, word in enumerate(counts.words[:COMMONEST]):
        is_common = counts.lower[number] > counts.capitalised[number]
        is_new = endings.lemmas[word[-2:]].total() < WELL_KNOWN
        if is_common and is_new and word not in taken and len(word) >= _SHORTEST and stems[word[:-1]] > 2:
            worth[word] = endings.chance(word)
    reach = Counter(word[-2:] for word in worth)
    likely = [word for word, chance in worth.items() if chance >= LEAST_CHANCE]
    likely.sort(key=lambda word: -worth[word] * log(2 + reach[word[-2:]]) * log(1 + counts.count(word)))
    usual = Counter(entry["pos"] for entry in entries).most_common(1)
    if not likely or not usual:
        return
    completer = Completer(language, map(Example.of_entry, entries[-300:]), as_written=False)
    asked = set()
    for word in likely:
        pos = endings.pos(word, "N" if completer.examples.get("N") else usual[0][0])
        if word[-2:] not in asked and pos in KINDS and (tags := completer.usual_cells(word, pos)):
            asked.add(word[-2:])
            cells = [[guess.form, tag] for tag, guess in completer.complete(word, pos, {}, tags).items()]
            seen = {form: counts.count(form) for form in (word, *(form for form, _ in cells)) if counts.count(form)}
            named = {"lemma": word, "pos": pos, "class": "", "label": KINDS[pos], "example": "", "features": ""}
            yield named | {"cells": cells, "seen": seen, "rivals": []}
