"""The candidates of one kind, as arrays, so that millions of them fit."""

import zlib
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from acquisition.engine.review.contract import Json, Judged, Look

Floats = NDArray[np.floating]
Ints = NDArray[np.integer]
Flags = NDArray[np.bool_]
Hashes = NDArray[np.uint64]


@dataclass(frozen=True)
class Labels:
    """A name for each row, kept as a code: `Labels.of(["∅/а", "а/и", "∅/а"])` has the codes 0, 1, 0."""

    codes: Ints
    names: Sequence[str]

    @classmethod
    def of(cls, labels: Iterable[str]) -> "Labels":
        index: dict[str, int] = {}
        codes = np.fromiter((index.setdefault(label, len(index)) for label in labels), np.int32)
        return cls(codes, list(index))

    def __getitem__(self, row: int) -> str:
        return self.names[self.codes[row]]

    def among(self, names: frozenset[str]) -> Flags:
        """The rows whose name is one of these."""
        if not names:
            return np.zeros(len(self.codes), bool)
        return np.fromiter((name in names for name in self.names), bool, len(self.names))[self.codes]


@dataclass(frozen=True)
class Pool:
    """One row for each open candidate and one for each judged card, in any order.

    Nothing in a judged card's row may depend on its own verdict, or the audit is flattered: describe it as it was
    when served, or as it would be without that verdict.
    """

    keys: Sequence[str]
    prior: Floats
    """The unsupervised score, as a rough probability of being right."""
    features: Floats | None = None
    """Rows by columns, finite. Counts are best given as logarithms."""
    gain: Floats | None = None
    """What accepting it would add, such as tokens newly covered."""
    rules: Labels | None = None
    """The ranker learns an effect for each rule. An empty name is no rule."""
    groups: Sequence[Labels] = ()
    """Further categories to learn an effect for, such as the part of speech."""
    eligible: Flags | None = None
    """Rows that may be prevalidated; all by default. Judged rows are marked by the same test as open ones."""
    hashes: Hashes | None = None
    """A number that depends on the key alone, for pools too large to spell out every key."""
    priority: Floats | None = None
    """Log odds by which a row moves up the line for prevalidation, since it is worth more. Its score is unchanged."""
    shapes: Labels | None = None
    """What each card says, less its own word. An audit does not vouch for a shape that came after it."""
    lapsed: Flags | None = None
    """Judged rows whose card can no longer be made. They teach nothing, and keep the place that they were served at."""
    learns: bool = False
    """The candidates are made from the verdicts, so no judged row can be described fairly, and all keep their place."""
    is_small: Callable[[Json, Look], bool] | None = None
    """Whether an answer that refuses a card finds only a small fault, easy to overlook. By default all do."""
    unshown: float = 0.0
    """The share of faults that a card with `shown` does not show."""

    def has_lapsed(self) -> Flags:
        return np.zeros(len(self), bool) if self.lapsed is None else self.lapsed

    def __len__(self) -> int:
        return len(self.prior)

    def key_hashes(self) -> Hashes:
        return hash_texts(self.keys) if self.hashes is None else self.hashes

    def rows_of(self, judged: Sequence[Judged]) -> Ints:
        """The row of each judged card, or -1."""
        wanted = {card.key for card in judged}
        rows = {key: row for row, key in enumerate(self.keys) if key in wanted} if wanted else {}
        return np.array([rows.get(card.key, -1) for card in judged], np.int64)


def hash_texts(texts: Sequence[str]) -> Hashes:
    """The same in every process, unlike `hash`."""
    return scramble(np.fromiter((zlib.crc32(text.encode()) for text in texts), np.uint64, len(texts)), 0)


def scramble(hashes: Hashes, seed: int) -> Hashes:
    """SplitMix64: numbers that look independent for each seed."""
    mixed = hashes + np.uint64((seed + 1) * 0x9E3779B97F4A7C15 % 2**64)
    mixed = (mixed ^ (mixed >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    mixed = (mixed ^ (mixed >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return mixed ^ (mixed >> np.uint64(31))
