"""What people have said about links."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from acquisition.engine.derivation.lexicon import Lexicon, Word
from acquisition.engine.review.contract import Json, Judged
from acquisition.engine.review.pool import Flags, Ints

NO_PARENT = Word("", "")


class Claim(NamedTuple):
    """That `child` comes from `parent`, or does not. A word whose parent is NO_PARENT is a root."""

    child: Word
    parent: Word
    holds: bool = True


def link_key(child: Word, parent: Word) -> str:
    return "|".join((*child, *parent))


def link_card(child: Word, parent: Word, rule: str = "") -> Json:
    return {"child": child.lemma, "pos": child.pos, "parent": parent.lemma, "parent_pos": parent.pos, "rule": rule}


def child_of(card: Json) -> Word:
    return Word(card["child"], card["pos"])


def parent_of(card: Json) -> Word:
    return Word(card["parent"], card["parent_pos"])


def claims_of(judged: Judged) -> list[Claim]:
    """`reject` rules out every parent shown, and `exclude` says that the word has none."""
    if judged.is_planted or not judged.is_settled:
        return []
    child = child_of(judged.card)
    if judged.verdict == "exclude":
        return [Claim(child, NO_PARENT)]
    if judged.verdict == "accept":
        return [Claim(child, parent_of(judged.answer or judged.card))]
    # A link that was picked from a list, and not served as a card, came without its rivals.
    shown = [judged.card, *(judged.card.get("rivals", ()) if judged.draw else ())]
    return [Claim(child, parent_of(each), holds=False) for each in shown]


@dataclass
class Knowledge:
    parents: dict[Word, list[Word]] = field(default_factory=dict)
    """Oldest first. A list of links may give a word several."""
    rejected: set[tuple[Word, Word]] = field(default_factory=set)

    @classmethod
    def of(cls, claims: Iterable[Claim]) -> "Knowledge":
        parents, rejected = defaultdict(list), set()
        for child, parent, holds in claims:
            if holds:
                parents[child].append(parent)
            else:
                rejected.add((child, parent))
        return cls(dict(parents), rejected)

    def verdict(self, child: Word, parent: Word) -> bool | None:
        """True for an example, False for an exception (přítel is not from přít), None for an open match."""
        if child in self.parents:
            return parent in self.parents[child]
        return False if (child, parent) in self.rejected else None

    def is_exception(self, child: Word, parent: Word) -> bool:
        return self.verdict(child, parent) is False

    def verdicts(self, lexicon: Lexicon, children: Ints, parents: Ints) -> tuple[Flags, Flags]:
        """`verdict` for many links between words of a lexicon: which are examples, and which exceptions."""
        accepted = [(child, parent) for child, own in self.parents.items() for parent in own]
        ids = lexicon.ids_of(word for link in (*accepted, *self.rejected) for word in link)

        def among(links: Iterable[tuple[Word, Word]]) -> Flags:
            known = [ids[child] << 32 | ids[parent] for child, parent in links if child in ids and parent in ids]
            return np.isin(children.astype(np.int64) << 32 | parents, known)

        examples, is_settled = among(accepted), np.isin(children, [ids[each] for each in self.parents if each in ids])
        return examples, ~examples & (is_settled | among(self.rejected))
