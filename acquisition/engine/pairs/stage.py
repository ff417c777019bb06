"""The candidate pairs of a corpus, with all that is known of them before any verdict. A worker caches this."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, fields
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from acquisition.engine.errors import InputError
from acquisition.engine.language import Language
from acquisition.engine.pairs.counting import PairCounts, count_pairs, count_shard, merge_pair_counts
from acquisition.engine.pairs.likelihood import ScoredPairs, score_pairs
from acquisition.engine.pairs.matching import (
    SHARED_LETTERS,
    WINDOW,
    Matcher,
    RootMatcher,
    prefix_matcher,
    standard_matcher,
)
from acquisition.engine.pairs.relations import plain_relations
from acquisition.engine.pairs.rules import ending_rules
from acquisition.engine.pairs.strongest import strongest_pairs
from acquisition.engine.review.contract import Progress
from acquisition.engine.text.arrays import Array, encode, numbers, pack, strings, unpack
from acquisition.engine.text.shards import Shard

if TYPE_CHECKING:
    from acquisition.engine.lemmas.hypotheses import Hypotheses
    from acquisition.engine.text.counts import WordCounts

METHODS = ("best", "standard", "prefix")


@dataclass(frozen=True)
class PairSettings:
    method: str = "best"
    window: int = WINDOW
    shared_length: int = SHARED_LETTERS

    def __post_init__(self) -> None:
        if self.method not in METHODS:
            raise InputError(f"There is no pair method called {self.method!r}; choose from {', '.join(METHODS)}.")


def pair_key(word1: str, word2: str) -> str:
    """`брат|брата`, in whichever order the folded words are given."""
    return "|".join(sorted((word1, word2)))


@dataclass(frozen=True, eq=False)
class PairStage:
    """A row for each pair that the method proposes, highest likelihood ratio first."""

    method: str
    pairs: ScoredPairs
    proposers: Array
    """A bit for each of `METHODS` that proposes the pair."""
    rule_names: pa.Array
    rule_codes: Array
    prior: Array
    """For `best` a rough probability, otherwise the likelihood ratio."""
    clues: Array
    """Rows by `clues.NAMES`. The paper's methods have no columns."""
    relations: Array
    """Places in `relations.RELATIONS`."""
    left_out: int = 0
    """The weaker pairs of a large corpus, which `best` does not examine."""

    def __len__(self) -> int:
        return len(self.pairs)

    def words(self, row: int) -> tuple[str, str]:
        return self.pairs.words[self.pairs.first[row]], self.pairs.words[self.pairs.second[row]]

    def methods(self, row: int) -> list[str]:
        return [method for bit, method in enumerate(METHODS) if self.proposers[row] >> bit & 1]

    def rows_of(self, keys: Sequence[str]) -> Array:
        """The row of each key, or -1."""
        if not len(keys) or not len(self):
            return np.full(len(keys), -1)
        words = strings(word for key in keys for word in key.partition("|")[::2])
        places = numbers(pc.index_in(words, self.pairs.vocabulary).fill_null(-1)).astype(np.int64)
        wanted = places[::2] << 32 | places[1::2]
        codes, order = self._sorted_codes
        at = np.minimum(np.searchsorted(codes, wanted), len(codes) - 1)
        return np.where(codes[at] == wanted, order[at], -1)

    def found_in(self, counted: PairCounts) -> Array:
        """For each row, whether its words meet in some other counts, such as those of one corpus."""
        if not len(counted.pairs):
            return np.zeros(len(self), bool)
        ids = numbers(pc.index_in(self.pairs.vocabulary, counted.vocabulary).fill_null(-1)).astype(np.int64)
        wanted = ids[self.pairs.first] << 32 | ids[self.pairs.second]
        return counted.pairs.take(np.searchsorted(counted.pairs, wanted), mode="clip") == wanted

    @cached_property
    def _sorted_codes(self) -> tuple[Array, Array]:
        codes = self.pairs.first.astype(np.int64) << 32 | self.pairs.second
        order = np.argsort(codes)
        return codes[order], order

    def to_bytes(self) -> bytes:
        own = {name: getattr(self, name) for name in ("proposers", "rule_names", "rule_codes", "prior", "relations")}
        pairs = {field.name: getattr(self.pairs, field.name) for field in fields(self.pairs)}
        own["left_out"], shape = np.array([self.left_out]), np.array(self.clues.shape)
        return pack(method=strings([self.method]), clues=self.clues.ravel(), shape=shape, **own, **pairs)

    @classmethod
    def from_bytes(cls, content: bytes) -> "PairStage":
        arrays = unpack(content)
        pairs = ScoredPairs(**{field.name: arrays.pop(field.name) for field in fields(ScoredPairs)})
        clues = arrays.pop("clues").reshape(arrays.pop("shape"))
        left_out = int(arrays.pop("left_out")[0])
        return cls(arrays.pop("method")[0].as_py(), pairs, clues=clues, left_out=left_out, **arrays)


def pair_matcher(language: Language, settings: PairSettings) -> Matcher:
    """What `counting.count_shard` needs, for a caller that spreads the shards over workers."""
    paper = prefix_matcher if settings.method == "prefix" else standard_matcher
    matcher = paper(language, settings.window, settings.shared_length)
    if settings.method != "best":
        return matcher
    from acquisition.engine.pairs.readings import roots_of

    return RootMatcher(language, roots_of(language, settings.shared_length), settings.window)


def read_stage(
    shards: Iterable[Shard], language: Language, settings: PairSettings, progress: Progress | None = None
) -> PairStage:
    """Count and build in one pass over the shards."""
    matcher = pair_matcher(language, settings)
    if settings.method != "best":
        return build_stage(count_pairs(shards, matcher), None, language, settings)
    from acquisition.engine.text.counts import count_words

    parts = []

    def counting() -> Iterator[Shard]:
        for shard in shards:
            parts.append(count_shard(shard, matcher))
            yield shard

    words = count_words(counting(), neighbours=0)
    return build_stage(merge_pair_counts(parts, matcher), words, language, settings, progress)


def build_stage(
    counted: PairCounts,
    words: "WordCounts | None",
    language: Language,
    settings: PairSettings,
    progress: Progress | None = None,
    hypotheses: "Hypotheses | None" = None,
) -> PairStage:
    """From counts made with `pair_matcher`.

    Only `best` needs the word counts of the same text. It builds their lemma hypotheses unless these are given.
    """
    if settings.method == "best":
        counted = strongest_pairs(counted)
    pairs = score_pairs(counted)
    known: dict[str, Any]
    if settings.method == "best":
        from acquisition.engine.pairs.clues import examine

        assert words is not None
        rules, known = examine(pairs, words, language, settings.shared_length, hypotheses, progress)
    else:
        prefixes = language.prefixes if settings.method == "prefix" else ()
        rules = ending_rules(pairs.words, pairs.first, pairs.second, prefixes)
        clues = np.zeros((len(pairs), 0), np.float32)
        known = {"prior": pairs.llr, "clues": clues, "relations": plain_relations(rules)}
    known["left_out"] = counted.left_out
    return PairStage(settings.method, pairs, _proposers(pairs, language, settings), *encode(rules), **known)


def _proposers(pairs: ScoredPairs, language: Language, settings: PairSettings) -> Array:
    """`best` tries every split, so it holds the pairs of both others; for those it is enough to compare keys."""
    bits = np.ones(len(pairs), np.uint8)
    for method, make in (("standard", standard_matcher), ("prefix", prefix_matcher)):
        has_key, keys = make(language, settings.window, settings.shared_length).key_table(pairs.vocabulary)
        key = -1 - np.arange(len(has_key))
        key[has_key > 0] = keys
        bits[key[pairs.first] == key[pairs.second]] |= 1 << METHODS.index(method)
    return bits
