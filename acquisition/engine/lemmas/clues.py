"""A pack's clues.yaml: what speaks for a feature that a word's own forms seldom show (docs/languages.md)."""

from dataclasses import dataclass
from functools import lru_cache
from math import log

from acquisition.engine.language import Language
from acquisition.engine.packfile import Value

FILE = "clues.yaml"
CONTRASTS = (("ANIM", "INAN"), ("IPFV", "PFV"))
MOST_CLUES = 300
MOST_WORDS = 1000
MOST_ODDS = 1000
LONGEST_ENDING = 8
_NO_ENDING = ("0", "∅")


@dataclass(frozen=True)
class Clue:
    """`сказала мама` is a nominative after a verb of speech, and so speaks for ANIM."""

    feature: str
    log_odds: float
    cells: tuple[frozenset[str], ...] = ()
    """The word is in one of these cells, or in any if none is given."""
    after: frozenset[str] = frozenset()
    before: frozenset[str] = frozenset()
    """Forms, lemmas, or the parts of speech of neighbours. `NAME` is a person's name."""
    partners: tuple[tuple[str, str], ...] = ()
    """The ending of this lemma, and what another has in its place: показувати has (увати, ати) in показати."""
    bare: bool = False
    """The partner is this lemma without a prefix."""
    prefixed: bool = False
    """The partner is this lemma with a prefix."""
    partner_is: frozenset[str] = frozenset()

    @property
    def is_about_neighbours(self) -> bool:
        return bool(self.after or self.before)


@dataclass(frozen=True)
class Clues:
    clues: tuple[Clue, ...] = ()
    doubtful: tuple[str, ...] = ()
    """Endings of words that dictionaries often put under another lemma, as ученье under учение."""


@lru_cache(maxsize=8)
def load_clues(language: Language) -> Clues:
    """A pack without the file has no clues. A mistake in it raises LineError."""
    if not any(line.partition("#")[0].strip() for line in language.files.get(FILE, "").splitlines()):
        return Clues()
    features = [feature for contrast in CONTRASTS for feature in contrast]
    sections = language.parse(FILE).fields(optional=("lists", *features, "doubtful"))
    lists = {name: value.words() for name, value in sections["lists"].mapping().items()} if "lists" in sections else {}
    written = [(feature, item) for feature in features if feature in sections for item in sections[feature].items()]
    if len(written) > MOST_CLUES:
        raise written[MOST_CLUES][1].error(f"a pack may have at most {MOST_CLUES} clues")
    doubtful = sections["doubtful"].words() if "doubtful" in sections else ()
    clues = tuple(_clue(feature, item, lists, language) for feature, item in written)
    return Clues(clues, tuple(map(language.fold, doubtful)))


def _clue(feature: str, item: Value, lists: dict[str, list[str]], language: Language) -> Clue:
    fields = item.fields(required=("odds",), optional=("cell", "after", "before", "partner", "partner_is"))
    if not 1 <= fields["odds"].number() <= MOST_ODDS:
        raise fields["odds"].error(f"the odds are a number from 1 to {MOST_ODDS}")
    if ("partner" in fields) == ("after" in fields or "before" in fields):
        raise item.error("a clue has either a neighbour (`after`, `before`) or a `partner`")
    if misplaced := fields.get("cell" if "partner" in fields else "partner_is"):
        raise misplaced.error("`cell` goes with a neighbour, and `partner_is` with a `partner`")

    def words(key: str) -> list[str]:
        found = []
        for word in fields[key].words() if key in fields else ():
            if word.startswith("<") and word.strip("<>") not in lists:
                raise fields[key].error(f"no list is called {word!r}")
            found += lists[word.strip("<>")] if word.startswith("<") else [word]
            if len(found) > MOST_WORDS:
                raise fields[key].error(f"`{key}` may hold at most {MOST_WORDS} words")
        if key in fields and not found:
            raise fields[key].error(f"`{key}` cannot be empty")
        return found

    def neighbours(key: str) -> frozenset[str]:
        return frozenset(word if word.isupper() else language.fold(word) for word in words(key))

    partners = words("partner")
    return Clue(
        feature,
        log(fields["odds"].number()),
        tuple(frozenset(tag.split(";")) for tag in words("cell")),
        neighbours("after"),
        neighbours("before"),
        tuple(_endings(each, fields["partner"], language) for each in partners if each not in ("bare", "prefixed")),
        "bare" in partners,
        "prefixed" in partners,
        frozenset(feature for tag in words("partner_is") for feature in tag.split(";")),
    )


def _endings(text: str, place: Value, language: Language) -> tuple[str, str]:
    endings = ["" if part in _NO_ENDING else language.fold(part) for part in text.split(">")]
    if len(endings) != 2 or endings[0] == endings[1] or max(map(len, endings)) > LONGEST_ENDING:
        raise place.error(
            f"a partner is `bare`, `prefixed`, or two endings of up to {LONGEST_ENDING} letters, as in ка>0; "
            f"found {text[:40]!r}"
        )
    return endings[0], endings[1]
