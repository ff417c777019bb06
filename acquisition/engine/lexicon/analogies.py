"""Guess an unknown form from the entries whose forms end alike: блогерами is to блогер as інженерами to інженер."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from os.path import commonprefix
from typing import Any, NamedTuple

from acquisition.engine.formats.exports.records import Entry
from acquisition.engine.language import Language
from acquisition.engine.lexicon.lookup import GUESSED, Match

LEAST_ENTRIES = 5000
"""With fewer, the grammar guesses better."""
LONGEST_ENDING = 6
LEAST_EXAMPLES = 4
SHORTER_ENDING_WEIGHT = 3
"""What is known of an ending without its first letter counts as this many examples."""
MOST_RULES = 8
LEAST_SHARE = 0.005
SHORTEST_STEM = 2


class Rule(NamedTuple):
    cut: int
    """The lemma is the form without this many letters, and with `added`."""
    added: str
    is_name: bool
    match: Match


def learn_analogies(entries: Iterable[Entry], language: Language) -> dict[str, Any]:
    """The rules, and for each ending the numbers of its likeliest rules with their shares. For `Analogies`."""
    rules, examples, entry_count = _examples(entries, language)
    shares: dict[str, list[tuple[int, float]]] = {}
    for ending in sorted(examples, key=lambda ending: (len(ending), ending)) if entry_count >= LEAST_ENTRIES else ():
        if (total := len(examples[ending])) < LEAST_EXAMPLES:
            continue
        weights: dict[int, float] = dict(Counter(examples[ending]))
        for rule, share in shares.get(ending[1:], ()):
            weights[rule] = weights.get(rule, 0) + SHORTER_ENDING_WEIGHT * share
        likeliest = sorted(weights, key=lambda rule: (-weights[rule], rule))[:MOST_RULES]
        found = [(rule, round(weights[rule] / (total + SHORTER_ENDING_WEIGHT), 3)) for rule in likeliest]
        shares[ending] = [each for each in found if each[1] >= LEAST_SHARE]
    used = sorted({rule for found in shares.values() for rule, _ in found})
    numbers = {rule: number for number, rule in enumerate(used)}
    endings = {end: " ".join(f"{numbers[rule]} {share}" for rule, share in found) for end, found in shares.items()}
    return {"rules": [rules[rule] for rule in used], "endings": endings}


def _examples(entries: Iterable[Entry], language: Language) -> tuple[list[Rule], dict[str, list[int]], int]:
    numbers: dict[tuple[object, ...], int] = {}
    rules: list[Rule] = []
    examples = defaultdict(list)
    entry_count = 0
    for entry in entries:
        entry_count += 1
        lemma, is_name, tags = language.fold(entry.lemma), entry.lemma[:1].isupper(), defaultdict(list)
        for form, tag in entry.cells:
            tags[form].append(tag)
        for written, its_tags in tags.items():
            form = language.fold(written)
            if (kept := len(commonprefix([form, lemma]))) < SHORTEST_STEM:  # noqa: RUF071
                continue
            key = (len(form) - kept, lemma[kept:], is_name, entry.pos, tuple(its_tags), entry.features)
            if (number := numbers.setdefault(key, len(rules))) == len(rules):
                rules.append(Rule(*key[:3], Match(*key[3:], entry.class_name, GUESSED)))
            for size in range(max(key[0], 1), min(LONGEST_ENDING, len(form) - 1) + 1):
                examples[form[-size:]].append(number)
    return rules, examples, entry_count


class Analogies:
    def __init__(self, learnt: dict[str, Any]) -> None:
        self._rules = []
        for cut, added, is_name, (pos, tags, features, class_name, _) in learnt["rules"]:
            # Joining fails unless all of it is text.
            "".join([added, pos, *tags, features, class_name])
            self._rules.append(Rule(cut, added, is_name, Match(pos, tuple(tags), features, class_name, GUESSED)))
        self._endings: dict[str, str] = dict(learnt["endings"])
        self._parsed: dict[str, list[tuple[Rule, float]]] = {}

    def __bool__(self) -> bool:
        return bool(self._endings)

    def guesses(self, folded: str) -> list[tuple[str, Match, float]]:
        """By the rules of the longest ending that has any."""
        ending = folded[SHORTEST_STEM:][-LONGEST_ENDING:]
        while ending and ending not in self._endings:
            ending = ending[1:]
        if (rules := self._parsed.get(ending)) is None:
            fields = str(self._endings.get(ending, "")).split()
            pairs = zip(fields[::2], fields[1::2], strict=True)
            rules = self._parsed[ending] = [(self._rules[int(rule)], float(share)) for rule, share in pairs]
        size, name = len(folded), folded.capitalize()
        return [
            ((name if is_name else folded)[: size - cut] + added, match, share)
            for (cut, added, is_name, match), share in rules
        ]
