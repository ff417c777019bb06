"""Which words may form a pair: those that share a key."""

from collections.abc import Callable, Sequence

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from acquisition.engine.errors import InputError
from acquisition.engine.language import Language
from acquisition.engine.pairs.roots import Roots
from acquisition.engine.text.arrays import Array, encode, numbers, strings

WINDOW = 10
SHARED_LETTERS = 3
MAX_WINDOW = 100


class Matcher:
    """Two different words pair when they share a key and stand within `window` words, function words not counted."""

    def __init__(self, language: Language, keys: Callable[[str], Sequence[str]], window: int = WINDOW) -> None:
        if not 1 <= window <= MAX_WINDOW:
            raise InputError(f"The window must be from 1 to {MAX_WINDOW} words.")
        self.window = window
        self.function_words = strings(language.function_words)
        self.keys = keys

    def key_table(self, words: pa.Array) -> tuple[Array, Array]:
        """How many keys each word has, and all the keys as numbers, word after word."""
        lists = pa.array([self.keys(word) for word in words.to_pylist()], pa.list_(pa.string()))
        return numbers(lists.value_lengths()), encode(lists.flatten())[1]


class RootMatcher(Matcher):
    """Several keys: the first letters of every root that a word may have."""

    def __init__(self, language: Language, roots: Roots, window: int = WINDOW) -> None:
        super().__init__(language, roots.keys, window)
        self._roots = roots

    def key_table(self, words: pa.Array) -> tuple[Array, Array]:
        return self._roots.key_table(words)


class _Initials(Matcher):
    """One key, the first letters after any prefix, found for a whole vocabulary at once."""

    def __init__(self, language: Language, window: int, shared: int, prefixes: Sequence[str]) -> None:
        if not 1 <= shared <= 20:
            raise InputError("The shared length must be from 1 to 20 letters.")
        super().__init__(language, lambda word: self._initials(strings([word]))[1].to_pylist(), window)
        self._shared = shared
        longest_first = "|".join("".join(f"\\x{{{ord(letter):x}}}" for letter in prefix) for prefix in prefixes)
        self._prefix = f"^(?:{longest_first})['-]?" if prefixes else None

    def key_table(self, words: pa.Array) -> tuple[Array, Array]:
        long_enough, keys = self._initials(words)
        return long_enough.astype(np.int32), encode(keys)[1]

    def _initials(self, words: pa.Array) -> tuple[Array, pa.Array]:
        if self._prefix:
            words = pc.replace_substring_regex(words, self._prefix, "", max_replacements=1)
        keys = pc.utf8_slice_codeunits(words, 0, self._shared)
        long_enough = numbers(pc.utf8_length(keys)) == self._shared
        return long_enough, keys.filter(long_enough)


def standard_matcher(language: Language, window: int = WINDOW, shared: int = SHARED_LETTERS) -> Matcher:
    """The key of `відкритому` is `від`."""
    return _Initials(language, window, shared, ())


def prefix_matcher(language: Language, window: int = WINDOW, shared: int = SHARED_LETTERS) -> Matcher:
    """The key of `відкритому` is `кри`, as is that of `закритий`."""
    return _Initials(language, window, shared, language.prefixes)
