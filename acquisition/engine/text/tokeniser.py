"""Find the words of a text. `blocks.py` does the same in bulk, and hands everything unusual to `scan`."""

import re
from collections.abc import Collection, Iterator
from functools import lru_cache
from typing import NamedTuple

from acquisition.engine.language import Language
from acquisition.engine.letters import MARKS
from acquisition.engine.text.spelling import APOSTROPHES, HYPHENS, INVISIBLE, speller_for

MAX_WORD_LENGTH = 100

# Endings that make a bare `name.ending` an address. Those that are also common words (`to`, `se`, `by`) are left out.
_DOMAINS = "com|org|net|edu|gov|info|biz|io|eu|ua|ru|cz|sk|pl|bg|de|uk|fr|hu|укр|рф|бг"
# The look-behinds and possessive repeats keep the scan linear on long runs without a space.
_ADDRESS = rf"""
    (?: [a-zA-Z]{{2,10}}:// | mailto: | (?i:www)\.(?=\w) ) [^\s\x00-\x1f]*+
  | (?: \w[\w.+%-]{{0,64}}+ )? @ \w[\w.-]*+
  | (?: \w[\w-]{{0,62}}+\. ){{1,6}} (?: (?:{_DOMAINS})(?![\w-]) | [a-z]{{2,6}}(?=/\w) ) (?: /[^\s\x00-\x1f]*+ )?
"""
_NOT_LETTERS = "_ʼ²³¹¼½¾\u2070-\u209f\u2150-\u215f"
_DIGIT = re.compile(r"\d")


class Token(NamedTuple):
    """`word` is empty for a number, an address or an overlong run. `own` is false for a word of another language."""

    start: int
    end: int
    word: str
    own: bool


@lru_cache(maxsize=16)
def _pattern(language: Language) -> re.Pattern[str]:
    signs = re.escape("".join(sorted(sign for sign in language.letters if not sign.isalpha() and sign not in "'-")))
    letter = rf"[^\W{_NOT_LETTERS}]"
    # A damaged character, U+FFFD, stays inside its word, so that the halves are not taken for words.
    run = rf"\ufffd{{0,4}}+{letter}++(?:[{MARKS}\ufffd{INVISIBLE}{signs}]++{letter}*+)*+"
    word = rf"{run}(?:[{re.escape(APOSTROPHES + HYPHENS)}][{INVISIBLE}]*+{run})*+"
    return re.compile(rf"(?P<address>{_ADDRESS})|{word}", re.VERBOSE)


def scan(text: str, language: Language) -> Iterator[Token]:
    """Every word, number and address with its place. A particle after a hyphen is a word: `přijde-li`."""
    spell = speller_for(language).spell
    for match in _pattern(language).finditer(text):
        written = match[0]
        # Marks and soft hyphens may make a word look several times longer than it is.
        if match.lastgroup or len(written) > 4 * MAX_WORD_LENGTH or _DIGIT.search(written):
            word, own = "", False
        else:
            word, own = spell(written)
        if len(word) > MAX_WORD_LENGTH:
            yield Token(*match.span(), "", False)
        elif "-" in word and word.rpartition("-")[2] in language.particles and word not in language.function_words:
            hyphen = match.start() + max(map(written.rfind, HYPHENS))
            yield Token(match.start(), hyphen, *spell(text[match.start() : hyphen]))
            yield Token(hyphen + 1, match.end(), word.rpartition("-")[2], True)
        else:
            yield Token(*match.span(), word, own)


def word_spans(text: str, language: Language) -> list[tuple[int, int, str]]:
    """`Новий iPhone` gives `[(0, 5, "новий")]`."""
    return [(token.start, token.end, token.word) for token in scan(text, language) if token.own]


@lru_cache(maxsize=64)
def sentence_spans(sentence: str, language: Language) -> tuple[tuple[int, int, str], ...]:
    """`word_spans`, remembered: a card's sentences are read once to choose them and again to mark them."""
    return tuple(word_spans(sentence, language))


def words_of(text: str, language: Language) -> list[str]:
    """`Вода́ — з м’ятою, 2 л` gives `вода`, `з`, `м'ятою`, `л`."""
    return [token.word for token in scan(text, language) if token.own]


def highlight(sentence: str, words: Collection[str], language: Language) -> list[tuple[str, bool]]:
    """The sentence in pieces: `Тече вода́.` and `вода` give `("Тече ", False), ("вода́", True), (".", False)`."""
    wanted = {language.fold(word) for word in words}
    pieces, done = [], 0
    for start, end, word in sentence_spans(sentence, language):
        if word in wanted:
            pieces += [(sentence[done:start], False), (sentence[start:end], True)]
            done = end
    pieces.append((sentence[done:], False))
    return [piece for piece in pieces if piece[0]]
