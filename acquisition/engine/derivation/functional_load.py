"""How the lemmas with a suffix divide among classes, genders and meanings."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from acquisition.engine.derivation.knowledge import Knowledge
from acquisition.engine.derivation.lexicon import Lexicon, oddness
from acquisition.engine.derivation.patterns import Member, Pattern
from acquisition.engine.derivation.search import find_matches, linked_pairs
from acquisition.engine.errors import InputError

GENDERS = ("MASC", "FEM", "NEUT", "ANIM", "INAN")


@dataclass(frozen=True)
class Load:
    count: int
    share: float
    pos: str
    class_name: str
    gender: str
    """With animacy: `MASC;ANIM`."""
    meaning: str
    examples: list[str]


def functional_load(lexicon: Lexicon, suffix: str, patterns: Sequence[Pattern], knowledge: Knowledge) -> list[Load]:
    """Largest first. For `-tel` or `tel:N`, učitel counts among the animate agents, and hotel has no meaning."""
    letters, _, condition = suffix.strip().lstrip("-").partition(":")
    if not letters.replace("'", "").replace("-", "").isalpha():
        raise InputError(
            "suffix_needed", "Give the letters of a suffix with its ending, such as -tel, or -tel:N for nouns alone."
        )
    member = Member.parse(f"$1{letters}:{condition}", lexicon.language)
    words = [match.words[0] for match in find_matches(lexicon, Pattern((member,)))]
    meanings = _meanings(lexicon, member.constants[-1], set(words), patterns, knowledge)
    groups = defaultdict(list)
    for word in words:
        for lexeme in lexicon.lexemes_of(word):
            if member.condition.holds(lexeme.tag, lexeme.class_name):
                pos, *features = lexeme.tag.split(";")
                gender = ";".join(each for each in GENDERS if each in features)
                groups[pos, lexeme.class_name, gender, meanings.get(word, "")].append(lexeme.lemma)
    total = sum(map(len, groups.values()))
    return [
        Load(len(lemmas), len(lemmas) / total, *key, sorted(sorted(lemmas, key=oddness)[:4]))
        for key, lemmas in sorted(groups.items(), key=lambda group: (-len(group[1]), group[0]))
    ]


def _meanings(
    lexicon: Lexicon, suffix: str, words: set[int], patterns: Sequence[Pattern], knowledge: Knowledge
) -> dict[int, str]:
    """A word has the meaning of the pattern that spells out most of it, unless it is that pattern's exception."""
    best: dict[int, tuple[int, str]] = {}
    for pattern in patterns:
        endings = [member.constants[-1] for member in pattern.members[1:]]
        size = max((len(end) for end in endings if end.endswith(suffix) or suffix.endswith(end)), default=0)
        if not size or not pattern.meaning:
            continue
        try:
            matches = find_matches(lexicon, pattern)
        except InputError:
            continue  # The lexicon has outgrown the pattern, as its own page says.
        for child, parent in linked_pairs(matches):
            is_news = child in words and size > best.get(child, (0, ""))[0]
            if is_news and not knowledge.is_exception(lexicon.words[child], lexicon.words[parent]):
                best[child] = size, pattern.meaning
    return {word: meaning for word, (_, meaning) in best.items()}
