"""How the lemmas with a suffix divide among classes, genders and meanings."""

from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from heapq import nsmallest

import numpy as np

from acquisition.engine.derivation.knowledge import Knowledge
from acquisition.engine.derivation.lexicon import Lexicon, oddness
from acquisition.engine.derivation.patterns import Member, Pattern
from acquisition.engine.derivation.search import match_table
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
    is_wanted = np.zeros(len(lexicon), bool)
    is_wanted[match_table(lexicon, Pattern((member,))).words] = True
    holds = np.array([member.condition.holds(*each) for each in lexicon.types], bool)
    rows = np.flatnonzero(is_wanted[lexicon.word_of] & holds[lexicon.type_of])
    words, meanings = lexicon.word_of[rows], _meanings(lexicon, member.constants[-1], patterns, knowledge)
    kinds = [(tag.partition(";")[0], class_name, _gender(tag)) for tag, class_name in lexicon.types]
    groups: dict[tuple[str, str, str, str], list[str]] = defaultdict(list)
    lemmas = lexicon.lemmas.take(words).to_pylist()
    for word, kind, lemma in zip(words.tolist(), lexicon.type_of[rows].tolist(), lemmas, strict=True):
        pos, class_name, gender = kinds[kind]
        groups[pos, class_name, gender, meanings.get(word, "")].append(lemma)
    total = sum(map(len, groups.values()))
    return [
        Load(len(lemmas), len(lemmas) / total, *key, sorted(nsmallest(4, lemmas, key=oddness)))
        for key, lemmas in sorted(groups.items(), key=lambda group: (-len(group[1]), group[0]))
    ]


def _gender(tag: str) -> str:
    return ";".join(each for each in GENDERS if each in tag.split(";")[1:])


def _meanings(lexicon: Lexicon, suffix: str, patterns: Sequence[Pattern], knowledge: Knowledge) -> dict[int, str]:
    """A word has the meaning of the pattern that spells out most of it, unless it is that pattern's exception."""
    found = []
    for pattern in patterns:
        endings = [member.constants[-1] for member in pattern.members[1:]]
        size = max((len(end) for end in endings if end.endswith(suffix) or suffix.endswith(end)), default=0)
        if size and pattern.meaning:
            # The lexicon may have outgrown a pattern, as its own page then says.
            with suppress(InputError):
                found.append((size, pattern.meaning, match_table(lexicon, pattern).links()))
    if not found:
        return {}
    # Of equally long ones, the first pattern is written last.
    found = sorted(found, key=lambda each: -each[0])[::-1]
    children, parents = np.hstack([links for _, _, links in found])
    meanings = np.repeat(np.array([meaning for _, meaning, _ in found], object), [len(each[2][0]) for each in found])
    kept = ~knowledge.verdicts(lexicon, children, parents)[1]
    return dict(zip(children[kept].tolist(), meanings[kept].tolist(), strict=True))
