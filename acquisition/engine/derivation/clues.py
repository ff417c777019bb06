"""What speaks for each possible link, before any verdict."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from acquisition.engine.derivation.candidates import LONGEST_SUFFIX, Spellings, find_rows, possible_links
from acquisition.engine.derivation.choices import Choices
from acquisition.engine.derivation.lexicon import Lexicon, Word
from acquisition.engine.derivation.pack import load_patterns
from acquisition.engine.derivation.patterns import Pattern
from acquisition.engine.derivation.search import match_table
from acquisition.engine.derivation.substrings import codes_of, combine
from acquisition.engine.errors import InputError
from acquisition.engine.review.contract import Progress
from acquisition.engine.review.pool import Flags, Floats, Hashes, Ints

PARENTS_WEIGHED = 10
WEIGHTS = {
    "matches a pattern": 2.0,
    "follows the rule of a pattern": 1.5,
    "is an accepted pair": 2.5,
    "accepted pairs with its rule": 0.5,
    "links with its rule": 0.3,
    "share of such children": 0.2,
    "share of such parents": 0.1,
    "letters dropped": -0.8,
    "letters added": -0.3,
    "letters kept": 1.0,
    "is no longer than its parent": -1.5,
    "is spelt as its parent": -3.0,
    "alternates": -2.0,
    "changes accents": -1.5,
    "has a known prefix": -0.5,
    "has an unknown prefix": -1.5,
    "has a prefix and a suffix": -1.5,
    "loses a capital": -2.0,
    "gains a capital": -2.5,
}
"""Log odds against "no parent" for a unit of each clue. They rank by themselves until there are verdicts."""


@dataclass(frozen=True)
class Clues:
    """The likeliest parents of every word. Each array has a row for each link, and a word's links are adjacent."""

    lexicon: Lexicon
    spellings: Spellings
    patterns: Sequence[Pattern]
    links: np.ndarray
    rules: Ints
    """Equal for links with the same affixes and parts of speech."""
    pattern: Ints
    """The pattern that it matches, or -1."""
    values: Floats
    """A column for each of WEIGHTS."""

    @property
    def is_paired(self) -> Flags:
        return self.values[:, list(WEIGHTS).index("is an accepted pair")] > 0


def gather_clues(
    lexicon: Lexicon,
    patterns: Sequence[Pattern],
    accepted: Sequence[tuple[Word, Word]],
    pairs: Sequence[tuple[Word, Word]] = (),
    progress: Progress = lambda share: None,
) -> Clues:
    """`accepted` are (child, parent) links. `pairs` are words accepted as related, in either direction."""
    spellings = Spellings(lexicon, load_patterns(lexicon.language).alternations, accepted)
    matched = _pattern_matches(lexicon, patterns)
    progress(0.2)
    ids = [(lexicon.ids[one], lexicon.ids[other]) for one, other in pairs if {one, other} <= lexicon.ids.keys()]
    paired = {pair for one, other in ids if one != other for pair in ((one, other), (other, one))}
    links = possible_links(spellings, matched.keys() | paired)
    progress(0.6)
    pattern = _marked(links, matched)
    is_paired = _marked(links, dict.fromkeys(paired, 0)) == 0
    rules = codes_of(rule_hashes(spellings, links))
    capitals = np.array([word.lemma[:1].isupper() for word in lexicon.words], bool)

    def columns(rows: Ints | slice) -> dict[str, np.ndarray]:
        return (
            _form_clues(spellings, links[rows], capitals)
            | {name: column[rules[rows]] for name, column in by_rule.items()}
            | {"matches a pattern": pattern[rows] >= 0, "is an accepted pair": is_paired[rows]}
        )

    by_rule = _rule_clues(spellings, links, rules, pattern >= 0, is_paired)
    odds = np.zeros(len(links), np.float32)
    for start in range(0, len(links), 1 << 18):
        rows = slice(start, start + (1 << 18))
        for name, column in columns(rows).items():
            odds[rows] += np.float32(WEIGHTS[name]) * column
    kept = np.flatnonzero(Choices(links["child"]).places(odds) < PARENTS_WEIGHED)
    found = columns(kept)
    values = np.stack([found[name] for name in WEIGHTS], axis=1, dtype=np.float32)
    return Clues(lexicon, spellings, patterns, links[kept], codes_of(rules[kept]), pattern[kept], values)


def rule_hashes(spellings: Spellings, links: np.ndarray) -> Hashes:
    child, parent, exact = links["child"], links["parent"], spellings.exact
    # The affixes of a word are few, so each is hashed once and then looked up.
    ends = np.array([combine(exact.tail(spellings.all, size), spellings.pos) for size in range(_longest(links) + 1)])
    return combine(ends[links["suffix"], child], ends[links["ending"], parent], exact.hash(child, 0, links["prefix"]))


def _longest(links: np.ndarray) -> int:
    return int(max(links["suffix"].max(initial=0), links["ending"].max(initial=0)))


def _pattern_matches(lexicon: Lexicon, patterns: Sequence[Pattern]) -> dict[tuple[int, int], int]:
    """Where several patterns match, a link goes to the one that spells out most of it."""
    matched: dict[tuple[int, int], int] = {}
    letters = [sum(len("".join(each.constants)) for each in p.members) / len(p.members) ** 2 for p in patterns]
    for number in sorted(range(len(patterns)), key=letters.__getitem__):
        try:
            children, parents = match_table(lexicon, patterns[number]).links()
            matched |= dict.fromkeys(zip(children.tolist(), parents.tolist(), strict=True), number)
        except InputError:
            continue  # The lexicon has outgrown the pattern. Its page says so, and the others still count.
    return matched


def _marked(links: np.ndarray, marks: dict[tuple[int, int], int]) -> Ints:
    pairs = np.array(list(marks), np.int64).reshape(-1, 2)
    column = np.full(len(links) + 1, -1, np.int32)
    column[find_rows(links, pairs[:, 0], pairs[:, 1])] = list(marks.values())
    return column[:-1]


def _rule_clues(
    spellings: Spellings, links: np.ndarray, rules: Ints, is_matched: np.ndarray, is_paired: np.ndarray
) -> dict[str, np.ndarray]:
    """A rule is real when most words with its suffix have such a parent: nearly every -tel has its verb."""
    count = int(rules.max(initial=-1)) + 1
    sample = np.zeros(count, np.int64)
    sample[rules] = np.arange(len(rules))
    one = links[sample]
    plain = np.bincount(rules[links["alternation"] == 0], minlength=count)
    support = plain + 0.25 * (np.bincount(rules, minlength=count) - plain)
    children = spellings.sharing[np.minimum(one["suffix"], LONGEST_SUFFIX), one["child"]].astype(np.float64)
    for size in np.unique(one["prefix"][one["prefix"] > 0]).tolist():
        starts = codes_of(spellings.exact.hash(spellings.all, 0, np.minimum(size, spellings.lengths)))
        rows = one["prefix"] == size
        children[rows] *= np.bincount(starts)[starts[one["child"][rows]]] / len(starts)
    parents = spellings.sharing[np.minimum(one["ending"], LONGEST_SUFFIX), one["parent"]]
    clues = {
        "follows the rule of a pattern": np.minimum(np.bincount(rules[is_matched], minlength=count) / (plain + 0.1), 1),
        "accepted pairs with its rule": np.log1p(np.bincount(rules[is_paired], minlength=count)),
        "links with its rule": np.log(support),
        "share of such children": np.log(np.minimum(support / (children + 5), 1)),
        "share of such parents": np.log(np.minimum(support / (parents + 5), 1)),
    }
    return {name: column.astype(np.float32) for name, column in clues.items()}


def _form_clues(spellings: Spellings, links: np.ndarray, capitals: np.ndarray) -> dict[str, np.ndarray]:
    child, parent, prefix, ending, suffix, alternation = (
        np.ascontiguousarray(links[name]) for name in links.dtype.names or ()
    )
    exact = spellings.exact
    child_length, parent_length = spellings.lengths[child], spellings.lengths[parent]
    differs = exact.hash(child, prefix, child_length - suffix) != exact.hash(parent, 0, parent_length - ending)
    has_prefix = prefix > 0
    is_known = np.zeros(len(links), bool)
    is_known[has_prefix] = np.isin(exact.hash(child[has_prefix], 0, prefix[has_prefix]), spellings.prefixes)
    return {
        "letters dropped": ending,
        "letters added": suffix + np.minimum(prefix, 2),
        "letters kept": np.log(np.maximum(parent_length - ending, 1), dtype=np.float32),
        "is no longer than its parent": np.sign(parent_length - child_length) + 1,
        "is spelt as its parent": ~differs & (prefix + ending + suffix == 0),
        "alternates": alternation > 0,
        "changes accents": differs & (alternation == 0),
        "has a known prefix": is_known,
        "has an unknown prefix": has_prefix & ~is_known,
        "has a prefix and a suffix": has_prefix & (suffix + ending > 0),
        "loses a capital": capitals[parent] & ~capitals[child],
        "gains a capital": capitals[child] & ~capitals[parent],
    }
