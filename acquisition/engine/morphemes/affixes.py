"""The affix lists of a language pack (affixes.yaml)."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

from acquisition.engine.language import Language
from acquisition.engine.morphemes.segmentation import END, LINK, POSTFIX, PREF, ROOT, SUFF, Morph, Segmentation, word_of
from acquisition.engine.packfile import Value

FILE = "affixes.yaml"
PARTS_OF_SPEECH = ("N", "ADJ", "V", "ADV")
_LISTS = (
    *("vowels", "syllabic", "links", "postfixes", "hyphen_postfixes", "sure_prefixes", "prefixes", "first_elements"),
    *("doubtful_suffixes", "roots", "one_table"),
)


@dataclass(frozen=True)
class Suffix:
    morphs: Segmentation
    base_pos: str


@dataclass(frozen=True)
class Affixes:
    vowels: frozenset[str] = frozenset()
    syllabic: frozenset[str] = frozenset()
    """Consonants that can carry a syllable, as in `krk`."""
    links: frozenset[str] = frozenset()
    postfixes: frozenset[str] = frozenset()
    hyphen_postfixes: frozenset[str] = frozenset()
    sure_prefixes: frozenset[str] = frozenset()
    prefixes: frozenset[str] = frozenset()
    """The sure ones too."""
    first_elements: frozenset[str] = frozenset()
    doubtful_suffixes: frozenset[str] = frozenset()
    roots: frozenset[str] = frozenset()
    one_table: frozenset[str] = frozenset()
    """Endings that go together: beside син·ий, `ее` is an ending, and beside умн·ый a suffix."""
    inflections: Mapping[str, Mapping[str, Segmentation]] = field(default_factory=dict)
    """By part of speech and then by their letters: `ла` is `л:SUFF/а:END`."""
    suffixes: Mapping[str, Mapping[str, list[Suffix]]] = field(default_factory=dict)
    circumfixes: Mapping[str, list[tuple[str, str]]] = field(default_factory=dict)

    def splits(self, word: str) -> Iterator[tuple[str, str, Segmentation]]:
        """Every part of speech, stem and listed inflection that make up the word, longest inflection first."""
        for stop in range(max(1, len(word) - self._longest_inflection), len(word) + 1):
            for pos, morphs in self._by_letters.get(word[stop:], ()):
                yield pos, word[:stop], morphs

    def without_postfix(self, word: str) -> tuple[str, Segmentation]:
        """`мылась` gives `мыла` and `сь:POSTFIX`. A postfix follows the inflection of a verb or a participle."""
        for postfix in longest_first(self.postfixes):
            rest = word.removesuffix(postfix)
            if rest != word and len(rest) > 3 and any(pos != "N" and tail for pos, _, tail in self.splits(rest)):
                return rest, (Morph(postfix, POSTFIX),)
        return word, ()

    def may_be_root(self, letters: str, shortest: int = 3) -> bool:
        has_syllable = not (self.vowels.isdisjoint(letters) and self.syllabic.isdisjoint(letters))
        return len(letters) >= shortest and (has_syllable or not self.vowels)

    def by_type(self) -> dict[str, list[str]]:
        tails = [morph for tails in self.inflections.values() for tail in tails.values() for morph in tail]
        suffixes = [each for listed in self.suffixes.values() for same in listed.values() for each in same]
        morphs = [*tails, *(morph for suffix in suffixes for morph in suffix.morphs)]
        return {
            PREF: sorted(self.prefixes),
            ROOT: sorted(self.roots | self.first_elements),
            SUFF: sorted({text for text, kind in morphs if kind == SUFF}),
            END: sorted({text for text, kind in morphs if kind == END}),
            POSTFIX: sorted(self.postfixes | self.hyphen_postfixes),
            LINK: sorted(self.links),
        }

    @cached_property
    def _by_letters(self) -> dict[str, list[tuple[str, Segmentation]]]:
        index: dict[str, list[tuple[str, Segmentation]]] = {}
        for pos, tails in self.inflections.items():
            for letters, morphs in tails.items():
                index.setdefault(letters, []).append((pos, morphs))
        return index

    @cached_property
    def _longest_inflection(self) -> int:
        return max(map(len, self._by_letters), default=0)


def longest_first(texts: Iterable[str]) -> list[str]:
    return sorted(texts, key=lambda text: (-len(text), text))


@lru_cache(maxsize=8)
def load_affixes(language: Language) -> Affixes:
    """A pack without affixes.yaml has only the prefixes of its prefixes.txt."""
    if FILE not in language.files:
        return Affixes(prefixes=frozenset(language.prefixes))
    fields = language.parse(FILE).fields(optional=(*_LISTS, "inflections", "suffixes", "circumfixes"))
    lists = {key: frozenset(_texts(fields[key], language)) if key in fields else frozenset() for key in _LISTS}
    lists["prefixes"] |= lists["sure_prefixes"]
    inflections = {
        pos: {word_of(tail): tail for tail in _sequences(value, language, END)}
        for pos, value in _by_pos(fields.get("inflections")).items()
    }
    suffixes: dict[str, dict[str, list[Suffix]]] = {}
    for pos, bases in _by_pos(fields.get("suffixes")).items():
        for base_pos, value in _by_pos(bases).items():
            for morphs in filter(None, _sequences(value, language, SUFF)):
                suffixes.setdefault(pos, {}).setdefault(word_of(morphs), []).append(Suffix(morphs, base_pos))
    circumfixes = {pos: _circumfixes(value, language) for pos, value in _by_pos(fields.get("circumfixes")).items()}
    return Affixes(**lists, inflections=inflections, suffixes=suffixes, circumfixes=circumfixes)


def _by_pos(value: Value | None) -> dict[str, Value]:
    return value.fields(optional=PARTS_OF_SPEECH) if value else {}


def _letters(text: str, value: Value, language: Language) -> str:
    if not language.fold(text).replace("'", "").isalpha():
        raise value.error(f"an affix is made of letters, but found {text!r}")
    return language.fold(text)


def _texts(value: Value, language: Language) -> list[str]:
    return [_letters(text, value, language) for text in value.words()]


def _sequences(value: Value, language: Language, usual_type: str) -> Iterator[Segmentation]:
    for text in value.words():
        parts = [] if text == "0" else [part.partition(":") for part in text.split("/")]
        morphs = tuple(Morph(_letters(letters, value, language), kind or usual_type) for letters, _, kind in parts)
        if any(kind != SUFF for _, kind in morphs[:-1]) or any(kind not in (SUFF, usual_type) for _, kind in morphs):
            raise value.error(f"in {text!r}, expected suffixes (SUFF), with an ending only last in an inflection")
        yield morphs


def _circumfixes(value: Value, language: Language) -> list[tuple[str, str]]:
    pairs = []
    for text in longest_first(value.words()):
        prefix, hyphen, suffix = text.partition("-")
        if not hyphen:
            raise value.error(f"expected a prefix and a suffix joined by a hyphen, found {text!r}")
        pairs.append((_letters(prefix, value, language), _letters(suffix, value, language)))
    return pairs
