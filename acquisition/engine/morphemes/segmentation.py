"""A word cut into morphs, its notation, and what makes it well-formed."""

import unicodedata
from collections.abc import Iterable, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from acquisition.engine.errors import InputError
from acquisition.engine.language import Language

PREF, ROOT, SUFF, END, POSTFIX, LINK, HYPH = TYPES = ("PREF", "ROOT", "SUFF", "END", "POSTFIX", "LINK", "HYPH")
UNTYPED = ""
FIRST = (PREF, ROOT)
LAST = (ROOT, SUFF, END, POSTFIX)
FOLLOWERS = {
    PREF: (PREF, ROOT, HYPH),
    ROOT: (PREF, ROOT, SUFF, END, POSTFIX, LINK, HYPH),
    SUFF: (PREF, ROOT, SUFF, END, POSTFIX, LINK, HYPH),
    END: (POSTFIX, HYPH),
    POSTFIX: (POSTFIX, HYPH),
    LINK: (PREF, ROOT, HYPH),
    HYPH: (PREF, ROOT, POSTFIX),
}
_HYPHENS = str.maketrans("\u2010\u2011", "--")


class Morph(NamedTuple):
    text: str
    type: str = UNTYPED


Segmentation = tuple[Morph, ...]


class Analysis(NamedTuple):
    morphs: Segmentation
    confidence: float | None = None
    """The model's probability that every cut and type is right. The paper's models give none."""


def word_of(morphs: Iterable[Morph]) -> str:
    return "".join(morph.text for morph in morphs)


def cuts_of(morphs: Sequence[Morph]) -> set[int]:
    """`у/пас/ти` gives {1, 4}."""
    return set(accumulate(len(morph.text) for morph in morphs[:-1]))


def is_typed(morphs: Iterable[Morph]) -> bool:
    return all(morph.type for morph in morphs)


def mostly_typed(examples: Sequence[Segmentation]) -> bool:
    return 2 * sum(map(is_typed, examples)) >= len(examples)


def without_types(morphs: Iterable[Morph]) -> Segmentation:
    return tuple(Morph(morph.text) for morph in morphs)


def notation(morphs: Iterable[Morph]) -> str:
    """`у:PREF/пас:ROOT/ти:SUFF`, or `u/pil/ova/t` without types."""
    return "/".join(f"{text}:{kind}" if kind else text for text, kind in morphs)


def parse_notation(text: str) -> Segmentation:
    morphs = []
    for part in text.split("/"):
        letters, colon, kind = (piece.strip() for piece in part.partition(":"))
        if not letters:
            raise InputError("empty_morph", "%(text)r has an empty morph", text)
        if colon and kind.upper() not in TYPES:
            raise InputError(
                "morph_type", "%(kind)r is not a morph type; expected one of: %(types)s", kind, ", ".join(TYPES)
            )
        morphs.append(Morph(letters, kind.upper()))
    if len({bool(morph.type) for morph in morphs}) > 1:
        raise InputError("mixed_morph_types", "in %(text)r some morphs have a type and some have none", text)
    return tuple(morphs)


def is_well_formed(morphs: Sequence[Morph]) -> bool:
    """Every hyphen is a morph of its own, types come in a possible order, and a root precedes any postfix."""
    if not is_typed(morphs):
        return all(text == "-" or "-" not in text for text, _ in morphs) and all(word_of(morphs).split("-"))
    kinds = [morph.type for morph in morphs]
    return (
        all((text == "-") if kind == HYPH else ("-" not in text) for text, kind in morphs)
        and kinds[0] in FIRST
        and kinds[-1] in LAST
        and all(after in FOLLOWERS[before] for before, after in pairwise(kinds))
        and (PREF, HYPH, POSTFIX) not in zip(kinds, kinds[1:], kinds[2:], strict=False)
    )


def letters_of(word: str) -> list[str]:
    """Letters with their accents, so that no cut falls before a stress mark: `рука́` gives four."""
    letters: list[str] = []
    for character in word:
        if letters and unicodedata.category(character) in ("Mn", "Cf"):
            letters[-1] += character
        else:
            letters.append(character)
    return letters


def plain(word: str, language: Language) -> str:
    """What the models see, one character for each letter: `Ёлка́` gives `елка`."""
    if word.isalpha() and len(folded := language.fold(word)) == len(word):
        return folded
    return "".join(_plain_letter(letter, language) for letter in letters_of(word)).translate(_HYPHENS)


def _plain_letter(letter: str, language: Language) -> str:
    folded = language.fold(letter)[0]
    if folded not in language.letters and (base := unicodedata.normalize("NFD", folded)[0]) in language.letters:
        return base
    return folded


def respell(morphs: Segmentation, word: str) -> Segmentation:
    """Put the cuts of a plain word on the word as it was written: `ел/к/а` and `Ёлка` give `Ёл/к/а`."""
    if word == word_of(morphs):
        return morphs
    letters = letters_of(word)
    edges = pairwise((0, *accumulate(len(morph.text) for morph in morphs)))
    return tuple(Morph("".join(letters[a:b]), morph.type) for (a, b), morph in zip(edges, morphs, strict=True))
