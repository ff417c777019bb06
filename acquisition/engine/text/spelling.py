"""Bring a word as it was typed to the spelling under which it is counted."""

import re
import unicodedata
from functools import lru_cache

from acquisition.engine.language import Language
from acquisition.engine.letters import POINTS

APOSTROPHES = "'’ʼ`‘´′"
HYPHENS = "-\u2010\u2011"
# Soft hyphen, zero-width characters, direction marks and a stray byte-order mark.
INVISIBLE = "\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"

_LATIN_TWINS = "aceiopxyABCEHIKMOPTXY"
_CYRILLIC_TWINS = "асеіорхуАВСЕНІКМОРТХУ"
_STRESS_MARK = re.compile("(?<=[^\x00-\u024f])(?<![a-zA-Z][\u0300-\u036f])[\u0300\u0301]")
_POINT = re.compile(f"[{POINTS}]")
TIDY = str.maketrans(
    dict.fromkeys(APOSTROPHES, "'")
    | dict.fromkeys(HYPHENS, "-")
    | dict.fromkeys(INVISIBLE, "")
    | {ligature: unicodedata.normalize("NFKC", ligature) for ligature in "ﬀﬁﬂﬃﬄﬅﬆ"}
)


class Speller:
    def __init__(self, language: Language) -> None:
        self._language = language
        self._allowed = language.letters | set(language.same_letters.values()) | {"'", "-"}
        self._bases = {unicodedata.normalize("NFD", letter)[0] for letter in language.letters} - {"'", "-"}
        twins = zip(_LATIN_TWINS + _CYRILLIC_TWINS, _CYRILLIC_TWINS + _LATIN_TWINS, strict=True)
        self.twins = {
            twin: own for twin, own in twins if own.lower() in self._bases and twin.lower() not in self._bases
        }
        self._mend_twins = str.maketrans(self.twins)

    def spell(self, written: str) -> tuple[str, bool]:
        """The folded word, and whether it is of the language: `Лiсу` with a Latin i gives `лісу`, True."""
        tidy = written.translate(TIDY)
        word = self._language.fold(tidy)
        if self._allowed.issuperset(word):
            return word, True
        mended = self._language.fold("-".join(map(self._mend, tidy.split("-"))))
        return (mended, True) if self._allowed.issuperset(mended) else (word, False)

    def _mend(self, part: str) -> str:
        part = unicodedata.normalize("NFD", part)
        # With no letter of our own script it is a foreign word, however much `cop` looks like `сор`.
        if self._bases.isdisjoint(part.lower()):
            return part
        part = _POINT.sub(lambda point: point[0] if point[0] in self._allowed else "", part)
        return _STRESS_MARK.sub("", part.translate(self._mend_twins))


@lru_cache(maxsize=16)
def speller_for(language: Language) -> Speller:
    return Speller(language)
