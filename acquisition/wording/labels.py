"""Class labels and the meanings of patterns, which packs give in English.

Options combine into hundreds of labels, so a label is translated phrase by phrase.
"""

import re
from functools import cache, lru_cache

from django.utils.translation import get_language, override, pgettext, pgettext_lazy

from acquisition.wording.matching import pattern_of

PHRASES = (
    pgettext_lazy("class label", "a man's name"),
    pgettext_lazy("class label", "a name"),
    pgettext_lazy("class label", "a place name"),
    pgettext_lazy("class label", "a woman's name"),
    pgettext_lazy("class label", "adjective"),
    pgettext_lazy("class label", "adverb"),
    pgettext_lazy("class label", "also with ne-"),
    pgettext_lazy("class label", "and a fleeting vowel"),
    pgettext_lazy("class label", "classical man's name"),
    pgettext_lazy("class label", "dative plural in %(endings)s"),
    pgettext_lazy("class label", "declined like an adjective"),
    pgettext_lazy("class label", "feminine noun"),
    pgettext_lazy("class label", "for a person"),
    pgettext_lazy("class label", "for a person or animal"),
    pgettext_lazy("class label", "for a young creature"),
    pgettext_lazy("class label", "for an animal"),
    pgettext_lazy("class label", "foreign man's name"),
    pgettext_lazy("class label", "genitive in %(endings)s"),
    pgettext_lazy("class label", "genitive plural in %(endings)s"),
    pgettext_lazy("class label", "gerund"),
    pgettext_lazy("class label", "hard or soft"),
    pgettext_lazy("class label", "imperative without %(endings)s"),
    pgettext_lazy("class label", "imperfective"),
    pgettext_lazy("class label", "impersonal verb"),
    pgettext_lazy("class label", "in %(endings)s"),
    pgettext_lazy("class label", "in a consonant"),
    pgettext_lazy("class label", "in form"),
    pgettext_lazy("class label", "irregular feminine noun"),
    pgettext_lazy("class label", "irregular masculine noun"),
    pgettext_lazy("class label", "irregular verb"),
    pgettext_lazy("class label", "like an adjective"),
    pgettext_lazy("class label", "locative in %(endings)s"),
    pgettext_lazy("class label", "made from a phrase"),
    pgettext_lazy("class label", "made from an animal's name"),
    pgettext_lazy("class label", "man's name"),
    pgettext_lazy("class label", "man's surname"),
    pgettext_lazy("class label", "masculine noun"),
    pgettext_lazy("class label", "masculine or feminine noun"),
    pgettext_lazy("class label", "name"),
    pgettext_lazy("class label", "name of a country"),
    pgettext_lazy("class label", "neuter noun"),
    pgettext_lazy("class label", "noun"),
    pgettext_lazy("class label", "of both aspects"),
    pgettext_lazy("class label", "participle"),
    pgettext_lazy("class label", "passive participle"),
    pgettext_lazy("class label", "patronymic"),
    pgettext_lazy("class label", "perfective"),
    pgettext_lazy("class label", "plural in %(endings)s"),
    pgettext_lazy("class label", "plural-only masculine noun"),
    pgettext_lazy("class label", "plural-only name"),
    pgettext_lazy("class label", "plural-only neuter noun"),
    pgettext_lazy("class label", "plural-only noun"),
    pgettext_lazy("class label", "plural-only place name"),
    pgettext_lazy("class label", "possessive adjective"),
    pgettext_lazy("class label", "reflexive"),
    pgettext_lazy("class label", "reflexive participle"),
    pgettext_lazy("class label", "singular only"),
    pgettext_lazy("class label", "stressed on the ending"),
    pgettext_lazy("class label", "stressed on the stem"),
    pgettext_lazy("class label", "surname"),
    pgettext_lazy("class label", "that can lose %(endings)s in the past"),
    pgettext_lazy("class label", "that drops %(endings)s"),
    pgettext_lazy("class label", "that keeps its %(endings)s"),
    pgettext_lazy("class label", "that loses %(endings)s in the past"),
    pgettext_lazy("class label", "that never changes"),
    pgettext_lazy("class label", "verb"),
    pgettext_lazy("class label", "verb of going"),
    pgettext_lazy("class label", "whose stem never changes"),
    pgettext_lazy("class label", "whose vowel shortens"),
    pgettext_lazy("class label", "with a capital"),
    pgettext_lazy("class label", "with a changing consonant"),
    pgettext_lazy("class label", "with a changing root"),
    pgettext_lazy("class label", "with a changing stem"),
    pgettext_lazy("class label", "with a comparative"),
    pgettext_lazy("class label", "with a comparative in %(endings)s"),
    pgettext_lazy("class label", "with a fleeting vowel"),
    pgettext_lazy("class label", "with a short %(endings)s"),
    pgettext_lazy("class label", "with a short form"),
    pgettext_lazy("class label", "with a superlative in %(endings)s"),
    pgettext_lazy("class label", "with a short imperative"),
    pgettext_lazy("class label", "with a silent %(endings)s"),
    pgettext_lazy("class label", "with a soft stem"),
    pgettext_lazy("class label", "with adjective endings"),
    pgettext_lazy("class label", "with an old dual for a plural"),
    pgettext_lazy("class label", "with both parts inflected"),
    pgettext_lazy("class label", "with genitive in %(endings)s"),
    pgettext_lazy("class label", "with no ending in the genitive plural"),
    pgettext_lazy("class label", "with no plural"),
    pgettext_lazy("class label", "with plural in %(endings)s"),
    pgettext_lazy("class label", "with short forms"),
    pgettext_lazy("class label", "with the dative in %(endings)s"),
    pgettext_lazy("class label", "with the plural %(word)s"),
    pgettext_lazy("class label", "with the plurals %(word)s and %(other)s"),
    pgettext_lazy("class label", "with transgressives"),
    pgettext_lazy("class label", "with two plurals"),
    pgettext_lazy("class label", "woman's surname"),
)
MEANINGS = (
    pgettext_lazy("meaning", "absence"),
    pgettext_lazy("meaning", "action"),
    pgettext_lazy("meaning", "agent"),
    pgettext_lazy("meaning", "bearer of a quality"),
    pgettext_lazy("meaning", "comparison"),
    pgettext_lazy("meaning", "diminutive"),
    pgettext_lazy("meaning", "doctrine"),
    pgettext_lazy("meaning", "feminine"),
    pgettext_lazy("meaning", "imperfective"),
    pgettext_lazy("meaning", "inhabitant"),
    pgettext_lazy("meaning", "instrument"),
    pgettext_lazy("meaning", "language"),
    pgettext_lazy("meaning", "manner"),
    pgettext_lazy("meaning", "negation"),
    pgettext_lazy("meaning", "participle"),
    pgettext_lazy("meaning", "place"),
    pgettext_lazy("meaning", "possessive"),
    pgettext_lazy("meaning", "possibility"),
    pgettext_lazy("meaning", "prefixed verb"),
    pgettext_lazy("meaning", "purpose"),
    pgettext_lazy("meaning", "quality"),
    pgettext_lazy("meaning", "reflexive"),
    pgettext_lazy("meaning", "relation"),
    pgettext_lazy("meaning", "repetition"),
    pgettext_lazy("meaning", "tendency"),
    pgettext_lazy("meaning", "verb from a noun or adjective"),
)
_SLOTS = {"endings": r"-\w+-?(?:(?:,| or) -\w+-?)*", "word": r"\w+", "other": r"\w+"}


def class_label(label: str) -> str:
    """`feminine noun in -ia` gives `іменник жіночого роду, на -ia`. A label with an unknown phrase stays as it is."""
    return _class_label(label, get_language())


@lru_cache(maxsize=4096)
def _class_label(label: str, interface_language: str) -> str:
    if interface_language == "en":
        return label
    parts, at = [], 0
    while at < len(label):
        matches = [(match, phrase) for pattern, phrase in _patterns() if (match := pattern.match(label, at))]
        if not matches:
            return label
        match, phrase = max(matches, key=lambda found: found[0].end())
        slots = {name: text.replace(" or ", " / ") for name, text in match.groupdict().items()}
        parts.append(pgettext("class label", phrase) % slots)
        at = match.end()
    return ", ".join(parts)


@cache
def _patterns() -> list[tuple[re.Pattern[str], str]]:
    with override(None):
        return [(re.compile(pattern_of(phrase, _SLOTS) + r"(?:,? |\Z)"), phrase) for phrase in map(str, PHRASES)]


def meaning_label(meaning: str) -> str:
    """A meaning of the shipped packs is translated; a team's own stays as it is."""
    return pgettext("meaning", meaning) if meaning else ""
