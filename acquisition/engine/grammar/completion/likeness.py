"""How alike two forms look at their ends and at their starts, for many forms at once."""

import unicodedata
from collections.abc import Collection, Sequence
from functools import cache
from hashlib import blake2b

import numpy as np

TAIL = 10
_FADING = 0.7 ** np.arange(TAIL)
_HEAD_LETTERS = np.array([1.5, 0.7, 0.5, 0.5])
_HEAD_KINDS = np.array([0.7, 0.35, 0.2, 0.15])
_EDGE = "^"


def letter_sum(word: str) -> int:
    """Pairs of forms that differ by the same letters have one difference of sums, so edits compare unaligned."""
    return sum(map(_letter_number, word))


@cache
def _letter_number(letter: str) -> int:
    return int.from_bytes(blake2b(letter.encode(errors="replace"), digest_size=5).digest())


def vowels_in(word: str, vowels: Collection[str]) -> str:
    return unicodedata.normalize("NFC", "".join([letter for letter in word if letter in vowels]))


def _codes(words: Sequence[str], length: int) -> np.ndarray:
    return np.array(words, f"U{length}").view(np.uint32).reshape(len(words), length)


class Looks:
    """The last and first letters of some forms, which of them are vowels, and their syllables."""

    def __init__(self, words: Sequence[str], vowels: Collection[str]) -> None:
        self.tails = _codes([word[::-1] + _EDGE for word in words], TAIL)
        self.heads = _codes([word + _EDGE for word in words], len(_HEAD_LETTERS))
        codes = [ord(vowel) for vowel in vowels]
        self.tail_kinds = np.isin(self.tails, codes) + 2 * (self.tails == ord(_EDGE)) + 3 * (self.tails == 0)
        self.head_kinds = np.isin(self.heads, codes)
        nuclei = [vowels_in(word, vowels) for word in words]
        self.last_vowels = _codes([each[-1:] for each in nuclei], 1)[:, 0]
        self.syllables = np.array([len(each) for each in nuclei])

    def at_end(self, other: "Looks", row: int) -> np.ndarray:
        """In log odds: `ręka` is near `męka`, less near `noga`, and far from `dom`."""
        same = (self.tails == other.tails[row]) & (self.tails > 0)
        shared = np.cumprod(same, 1)
        return (
            7.5 * (1 - np.exp(-shared.sum(1) / 5))
            + 0.7 * ((same & (shared == 0)) @ _FADING)
            + np.cumprod(self.tail_kinds == other.tail_kinds[row], 1) @ _FADING
            + 0.7 * (self.last_vowels == other.last_vowels[row])
            + 0.3 * (self.syllables == other.syllables[row])
        )

    def at_start(self, other: "Looks", row: int) -> np.ndarray:
        letters = np.cumprod(self.heads == other.heads[row], 1)
        return letters @ _HEAD_LETTERS + np.cumprod(self.head_kinds == other.head_kinds[row], 1) @ _HEAD_KINDS
