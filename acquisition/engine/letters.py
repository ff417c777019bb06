"""What Unicode says about letters in any script: marks, capitals and vowels."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable
from itertools import combinations, groupby, pairwise


def _marks() -> str:
    codes = [code for code in range(0x300, 0x2000) if unicodedata.category(chr(code)) in ("Mn", "Mc")]
    runs = ([code for _, code in run] for _, run in groupby(enumerate(codes), lambda pair: pair[1] - pair[0]))
    return "".join(f"{chr(run[0])}-{chr(run[-1])}" for run in runs) + "\u3099\u309a"


MARKS = _marks()
"""For a set in a regular expression: accents, and the vowel signs of abugidas, which `\\w` lacks."""
POINTS = "\u0591-\u05bd\u05bf\u05c1\u05c2\u05c4\u05c5\u05c7\u0640\u064b-\u0652\u0670"
"""Vowel points of the Hebrew and Arabic scripts, and the stroke that stretches a word. Most text goes without."""
READING_AID = re.compile(f"[{POINTS}]|(?<=[аеиіоуыэюяєъАЕИІОУЫЭЮЯЄЪ\u0308])(?<![a-zA-Z]\u0308)[\u0300\u0301]")
"""In NFD text: those points, and stress marks on Cyrillic vowels."""
_WORD = re.compile(rf"(?:[^\W\d_]|[{MARKS}])+")
CLUSTER = re.compile(rf".[{MARKS}]*", re.DOTALL)
_VOWELS = frozenset("aeiouyæøœɛɔəɨɵʌıаеиоуыэюяієъαεηιουω")
_SCRIPTS_WITH_KNOWN_VOWELS = ("LATIN", "CYRILLIC", "GREEK", "MODIFIER")
_DOTLESS = str.maketrans("Iİ", "ıi")


def is_letters(text: str) -> bool:
    """Like `str.isalpha`, but true of `किताब` too."""
    return text.isalpha() or bool(_WORD.fullmatch(text))


def script_of(letter: str) -> str:
    """`LATIN`, `CYRILLIC`, `DEVANAGARI`; `COMBINING` for an accent, which any script may use."""
    return unicodedata.name(letter, "").partition(" ")[0].partition("-")[0]


def small(word: str, letters: Collection[str]) -> str:
    """In NFC. An alphabet with ı pairs it with I, and i with İ."""
    if "ı" in letters:
        word = unicodedata.normalize("NFC", word).translate(_DOTLESS)
    return unicodedata.normalize("NFC", word.lower())


def capitalised(word: str, letters: Collection[str]) -> str:
    return "İ" + word[1:] if word[:1] == "i" and "ı" in letters else word.capitalize()


def without_other_marks(word: str, letters: Collection[str]) -> str:
    """Drops the marks that an alphabet lacks: `во́да` gives `вода`, while `її́` keeps its dots."""
    if all(letter in letters for letter in word):
        return word

    def plainer(cluster: re.Match[str]) -> str:
        base, marks = cluster[0][0], cluster[0][1:]
        for size in range(len(marks), -1, -1):
            for kept in combinations(marks[:4], size):
                text = unicodedata.normalize("NFC", base + "".join(kept))
                if all(letter in letters for letter in small(text, letters)):
                    return text
        return cluster[0]

    return unicodedata.normalize("NFC", CLUSTER.sub(plainer, unicodedata.normalize("NFD", word)))


def find_vowels(words: Iterable[str]) -> set[str]:
    """The vowels of some words, with their accents and vowel signs. Unicode names those of few scripts only."""
    listed = list(words)
    guessed = _standing_apart(listed)
    return {
        letter
        for letter in set().union(*listed)
        if unicodedata.normalize("NFD", letter.lower())[0] in _VOWELS - ({"и"} if letter == "й" else set())
        or "VOWEL" in unicodedata.name(letter, "")
        or script_of(letter) == "COMBINING"
        or (letter in guessed and script_of(letter) not in _SCRIPTS_WITH_KNOWN_VOWELS)
    }


def _standing_apart(words: Iterable[str]) -> set[str]:
    """Sukhotin's method: vowels are the letters that stand beside other letters more than beside each other."""
    beside: dict[str, Counter[str]] = defaultdict(Counter)
    for word in words:
        for first, second in pairwise(word):
            if first != second and is_letters(first + second):
                beside[first][second] += 1
                beside[second][first] += 1
    sums = {letter: counts.total() for letter, counts in sorted(beside.items())}
    vowels = set()
    while sums and max(sums.values()) > 0:
        vowel = max(sums, key=sums.__getitem__)
        vowels.add(vowel)
        del sums[vowel]
        for letter in sums:
            sums[letter] -= 2 * beside[letter][vowel]
    return vowels
