"""Tags as other lexicons write them, and the part of speech in a tag."""

import re
from collections.abc import Collection
from functools import lru_cache

from acquisition.engine.tags import ANIMACY, ASPECT, AXES, GENDER

UNKNOWN_POS = "X"
"""The part of speech, and the tag, of a word that came without one."""
UNIMORPH_POS = frozenset(
    ("N", "PROPN", "ADJ", "V", "ADV", "PRO", "CLF", "ART", "DET", "AUX", "ADP", "COMP", "CONJ", "NUM", "PART", "INTJ")
)
_OTHER_NAMES = {
    "N": "NOUN SUBST SUBSTANTIVE NAME",
    "ADJ": "ADJECTIVE ADJF ADJS A",
    "V": "VERB INFN PRTF PRTS GRND",
    "ADV": "ADVERB ADVB",
    "PRO": "PRON PRONOUN NPRO",
    "ADP": "PREP PREPOSITION",
    "CONJ": "CCONJ SCONJ CONJUNCTION",
    "NUM": "NUMR NUMERAL",
    "PART": "PRCL PARTICLE",
    "INTJ": "INTERJECTION",
}
_POS_BY_NAME = {name: pos for pos, names in _OTHER_NAMES.items() for name in names.split()}
_POS_BY_LETTER = {"N": "N", "A": "ADJ", "V": "V", "R": "ADV", "D": "ADV"}
_MULTEXT = re.compile(r"[A-Z][a-z0-9-]+")
_PRAGUE = re.compile(r"[A-Z]\S{14}")
# As VESUM, OpenCorpora and dictionaries name the features of a whole word.
_FEATURE_NAMES = {
    "MASC": "m masculine ч м",
    "FEM": "f femn feminine ж ž",
    "NEUT": "n neuter с s",
    "MASC;FEM": "ms-f",
    "ANIM": "animate unanim",
    "INAN": "inanim inanimate",
    "PFV": "perf pf perfective док сов dok",
    "IPFV": "imperf impf imperfective недок несов nedok",
}
_FEATURE_BY_NAME = {name: each for each, names in _FEATURE_NAMES.items() for name in names.split()} | {
    each.lower(): each for axis in AXES for each in axis
}
_PRAGUE_GENDERS = {"M": "MASC;ANIM", "I": "MASC;INAN", "F": "FEM", "N": "NEUT"}
_PRAGUE_ASPECTS = {"P": "PFV", "I": "IPFV", "B": "PFV;IPFV"}
_MULTEXT_ANIMACY = {"y": "ANIM", "n": "INAN"}
_WORD_AXES = {"N": (GENDER, ANIMACY), "V": (ASPECT,)}
_SEPARATORS = re.compile(r"[;:,|\s]+")
_FEATURES = re.compile(r"[!-~]{1,200}")


@lru_cache(maxsize=1 << 14)
def clean_tag(text: str) -> str | None:
    """`n; gen; sg` gives `N;GEN;SG`, and `noun:f:v_rod` gives `noun;f;v_rod`. None for what cannot be a tag."""
    if _PRAGUE.fullmatch(text) and "--" in text:
        return text if _FEATURES.fullmatch(text) else None
    parts = [part for part in (re.split(r"[;\s]+", text) if ";" in text else _SEPARATORS.split(text)) if part]
    tag = ";".join(parts)
    if not _FEATURES.fullmatch(tag) or not re.search("[A-Za-z]", tag):
        return None
    return tag.upper() if ";" in text and parts[0].upper() in UNIMORPH_POS and tag.islower() else tag


@lru_cache(maxsize=1 << 14)
def pos_of(tag: str) -> str:
    """`V.PTCP;PST` gives V, `PROPN;GEN` gives N, `noun;f;v_rod` gives N, and so does `Ncfsg`."""
    parts = tag.split(";")
    first = parts[0].upper().partition(".")[0]
    named = (part.partition(".")[0] for part in (_POS_BY_NAME.get(first, first), *parts[1:]))
    if pos := next((name for name in named if name in UNIMORPH_POS), None):
        return "N" if pos == "PROPN" else pos
    if len(parts) == 1 and (_MULTEXT.fullmatch(tag) or _PRAGUE.fullmatch(tag)):
        # In MULTEXT-East, D is a determiner; in the Prague tags, R is a preposition.
        unlike = "D" if _MULTEXT.fullmatch(tag) else "R"
        return UNKNOWN_POS if tag[0] == unlike else _POS_BY_LETTER.get(tag[0], UNKNOWN_POS)
    return UNKNOWN_POS


def names_pos(text: str) -> bool:
    tag = clean_tag(text)
    return tag is not None and (tag == UNKNOWN_POS or pos_of(tag) != UNKNOWN_POS)


def named_features(text: str) -> frozenset[str]:
    """`f. inanim` gives FEM and INAN."""
    names = re.findall(r"[\w-]+", text.lower())
    return frozenset(each for name in names for each in _FEATURE_BY_NAME.get(name, "").split(";") if each)


@lru_cache(maxsize=1 << 14)
def _stated(tag: str) -> frozenset[str]:
    """`noun;f;v_rod`, `Ncfsg` and `NNFS2-----A----` all give FEM."""
    if ";" not in tag and _PRAGUE.fullmatch(tag):
        return named_features(f"{_PRAGUE_GENDERS.get(tag[2])} {_PRAGUE_ASPECTS.get(tag[12])}")
    if tag[:2] in ("Nc", "Np") and _MULTEXT.fullmatch(tag):
        return named_features(f"{tag[2:3]} {_MULTEXT_ANIMACY.get(tag[5:].strip('-')[:1])}")
    # N is a noun, while n is neuter.
    return named_features(";".join(part for part in tag.split(";") if len(part) > 1 or part.islower()))


def word_features(lemma: str, pos: str, cells: Collection[tuple[str, str]], given: str = "") -> str:
    """A noun's gender and animacy, or a verb's aspect: as `given`, or as the lemma's own cell says, or as all do."""
    named = named_features(given) if given else frozenset()
    # An accusative may be marked for animacy only to tell two forms apart.
    own = frozenset().union(*(_stated(tag) for form, tag in cells if form == lemma and "ACC" not in tag))
    found: list[str] = []
    for axis in _WORD_AXES.get(pos, AXES if pos == UNKNOWN_POS and named else ()):
        values = named.intersection(axis) or own.intersection(axis)
        if not values:
            stated = {_stated(tag).intersection(axis) for _, tag in cells}
            # The past may be perfective where the verb is not, but a plural may well lack its noun's gender.
            stated -= set() if axis is ASPECT else {frozenset()}
            values = stated.pop() if len(stated) == 1 else values
        found += filter(values.__contains__, axis)
    return ";".join(found)
