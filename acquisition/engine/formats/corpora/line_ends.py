"""Join the words that were broken at the ends of lines."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cached_property

from acquisition.engine.formats.corpora.documents import in_whole_words
from acquisition.engine.language import Language

_WORD = r"[^\W\d_](?:[^\W\d_]|['’\u0300-\u036f]){0,99}+"
_WHOLE = re.compile(rf"{_WORD}(?:-{_WORD})?")
_LAST_WORD = re.compile(rf"(?<!\w){_WORD}\Z")
# OCR programs write ¬. Czech and Slovak repeat a true hyphen on the next line. A page may end in between.
_BREAK = re.compile(rf"[-\u2010\u00ad¬][ \t]*+(?:\r\n?|\n)(?:[\s\d]{{0,20}}\f\s*+)?[ \t]*+(-?)(?=({_WORD}))")
_LINE_END = re.compile(rb"\n(?<=[-\x90\xad\xac]\n)|\n(?<=[-\x90\xad\xac][ \r]\n)|\n(?<=- \r\n)")


class _Spellings:
    """How a text and the pack spell words where no line ends."""

    def __init__(self, text: str, language: Language) -> None:
        self._text = _BREAK.sub("_", text).lower() + " " + language.files.get("sample.txt", "").lower()
        written = " ".join(chunk for chunk in self._text.split() if "-" in chunk)
        self.hyphenated = Counter(word for word in _WHOLE.findall(written) if "-" in word)
        listed = (word for word in language.function_words if "-" in word)
        self.first_parts = Counter(word.partition("-")[0] for word in {*self.hyphenated, *listed})

    @cached_property
    def solid(self) -> Counter[str]:
        return Counter(chunk.strip('.,;:!?…"«»„“”()') for chunk in self._text.split())


def rejoin_words(text: str, language: Language) -> str:
    """`кни-` and `га` give `книга`. `будь-` and `який` keep the hyphen, if the pack or the text spells them so."""
    breaks = [
        (found, left[0])
        for found in _BREAK.finditer(text)
        if (left := _LAST_WORD.search(text, max(found.start() - 101, 0), found.start()))
    ]
    if not breaks:
        return text
    seen = _Spellings(text, language)
    # Some programs break words with a sign of their own, and then a plain hyphen was in the text.
    plain = sum(found[0][0] == "-" for found, _ in breaks)
    has_own_sign = len(breaks) - plain > 2 * plain + 2

    def joint(found: re.Match[str], first: str) -> str:
        left, right = first.lower(), found[2].lower()
        if found[0][0] in "\u00ad¬":
            return ""
        if found[1] or (has_own_sign and found[0][0] == "-") or (left == right and len(left) > 2):
            return "-"
        if found[2].istitle() and not first.isupper():
            # After a long word in small letters, a dash has ended the sentence.
            return found[0] if first.islower() and len(first) > 4 else "-"
        if language.fold(f"{left}-{right}") in language.function_words:
            return "-"
        if len(right) == 1 and right in language.function_words and len(left) > 2:
            return found[0]  # `дво- і триповерховий`: one letter is never carried over.
        if hyphenated := seen.hyphenated[f"{left}-{right}"]:
            return "-" * (hyphenated > seen.solid[left + right])
        # A first part that is hyphenated with several others (науково-), or two whole words (місто-герой).
        is_compound = len(left) > 3 and (
            seen.first_parts[left] > 1 or (len(right) > 3 and seen.solid[left] > 0 and seen.solid[right] > 0)
        )
        return "-" * (is_compound and not seen.solid[left + right])

    pieces, done = [], 0
    for found, first in breaks:
        pieces += [text[done : found.start()], joint(found, first)]
        done = found.end()
    return "".join([*pieces, text[done:]])


def rejoined(pieces: Iterable[bytes], language: Language) -> Iterator[bytes]:
    """Most pieces have no hyphen at a line's end, and are not even decoded. Nor is a list of one word to a line."""
    for piece in in_whole_words(pieces):
        may_be_broken = _LINE_END.search(piece) or (b"\n" not in piece and b"-\r" in piece)
        if may_be_broken and piece.count(b"\n") < 2 * piece.count(b" ") + 10:
            piece = rejoin_words(piece.decode(), language).encode()
        yield piece
