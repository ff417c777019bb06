"""From claims about links to nests.

A verdict only ever adds or removes its own claims, so it cannot fail or wait because of another. The trees are worked
out when they are read: people's claims oldest first and then the prevalidated, each taken unless its word already has a
parent or it would close a cycle. A claim that loses is a conflict, and comes back if the winner goes.
"""

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from django.db.models import Count, Max, Q, QuerySet, Sum

from acquisition.engine.derivation.knowledge import NO_PARENT, Claim, Knowledge, child_of, claims_of, parent_of
from acquisition.engine.derivation.lexicon import Word
from acquisition.engine.derivation.nests import Forest
from acquisition.engine.formats.derinet import Link
from acquisition.engine.review.contract import Judged, Outcome, Ranking
from acquisition.kinds.derivation.models import LinkClaim
from acquisition.lexicon.models import Provenance
from acquisition.packs.versions import language_of
from acquisition.runs.candidates import Candidate, Edition, State
from acquisition.stores.database import copy_rows
from projects.models import Project

_OUTCOMES: dict[str, Outcome] = {State.ACCEPTED: "accept", State.REJECTED: "reject", State.EXCLUDED: "exclude"}
_WORDS = ("child", "pos", "parent", "parent_pos")


class Conflict(NamedTuple):
    """An accepted link that the nests cannot hold."""

    child: Word
    parent: Word
    instead: Word | None
    """The parent that the word has, or NO_PARENT. None when the link would close a cycle."""


class StoredClaim(NamedTuple):
    child: Word
    parent: Word
    holds: bool
    is_prevalidated: bool
    rule: str

    @property
    def link(self) -> Link:
        provenance = Provenance.PREVALIDATED if self.is_prevalidated else Provenance.VALIDATED
        return Link(self.child, self.parent, self.rule, provenance.value)


@dataclass
class Nests:
    forest: Forest[Word]
    links: dict[Word, Link]
    """By child."""
    conflicts: list[Conflict]
    taken: list[int]
    """The places of the claims that became links."""

    @classmethod
    def of(cls, claims: Iterable[StoredClaim]) -> "Nests":
        """The claims come in the order of trust."""
        nests, rejected = cls(Forest(), {}, [], []), set()
        for place, claim in enumerate(claims):
            child, parent = claim.child, claim.parent
            if not claim.holds:
                rejected.add((child, parent))
            elif not (claim.is_prevalidated and (child, parent) in rejected) and nests._offer(claim):
                nests.links[child] = claim.link
                nests.taken.append(place)
        return nests

    def _offer(self, claim: StoredClaim) -> bool:
        child, parent = claim.child, claim.parent
        instead = self.forest.parents.get(child, NO_PARENT) if child in self.forest.settled else None
        if self.forest.add(child, None if parent == NO_PARENT else parent):
            return parent != NO_PARENT
        if instead != parent and not claim.is_prevalidated:
            self.conflicts.append(Conflict(child, parent, instead))
        return False


def all_nests(project: Project) -> Nests:
    """For workers and downloads, as it takes seconds; pages use `NestList`. It is shared: do not change it."""
    version = LinkClaim.objects.standing(project).aggregate(Count("id"), Sum("id"), Max("id"))
    return _all_nests(project, tuple(version.values()))


@lru_cache(maxsize=2)
def _all_nests(project: Project, version: tuple[int, ...]) -> Nests:
    return _nests_of(LinkClaim.objects.standing(project))


def _nests_of(claims: QuerySet[LinkClaim]) -> Nests:
    rows = claims.order_by("id").values_list(*_WORDS, "holds", "edition_id", "rule")
    stored = (StoredClaim(Word(*row[:2]), Word(*row[2:4]), row[4], row[5] is not None, row[6]) for row in rows)
    return Nests.of(sorted(stored, key=lambda claim: claim.is_prevalidated))


def links_of(project: Project) -> list[Link]:
    """Every link of the project's nests, validated or prevalidated. They form a forest."""
    return sorted(all_nests(project).links.values())


def nests_around(project: Project, words: Collection[Word]) -> Nests:
    """The same trees as `all_nests` gives for these words, from only the claims that can bear on them."""
    claims = LinkClaim.objects.standing(project)
    lemmas: set[str] = set()
    new = {word.lemma for word in words} - {""}
    while new:
        lemmas |= new
        found = claims.filter(Q(child__in=new) | Q(parent__in=new), holds=True).values_list("child", "parent")
        new = {lemma for pair in found for lemma in pair} - lemmas - {""}
    return _nests_of(claims.filter(child__in=lemmas))


def words_called(project: Project, text: str, pos: str = "") -> list[Word]:
    """The words that have this text as their lemma or, if there are none, as a form."""
    fold, text = language_of(project).fold, text.replace("\u0301", "").strip()
    entries = project.entries.open_class().filter(forms__contains=[fold(text)])
    words = set(map(Word._make, entries.values_list("lemma", "pos")))
    # A link outlives its words' entries.
    claims = LinkClaim.objects.standing(project).filter(holds=True)
    words.update(map(Word._make, claims.filter(child=text).values_list("child", "pos")))
    words.update(map(Word._make, claims.filter(parent=text).exclude(parent="").values_list("parent", "parent_pos")))
    words = {word for word in words if pos in ("", word.pos)}
    exact = [word for word in words if word.lemma == text]
    return sorted(exact or [word for word in words if fold(word.lemma) == fold(text)] or words)


def knowledge_of(project: Project) -> Knowledge:
    rows = project.link_claims.filter(edition=None).order_by("id").values_list(*_WORDS, "holds")
    return Knowledge.of(Claim(Word(*row[:2]), Word(*row[2:4]), row[4]) for row in rows)


def follow_candidate(candidate: Candidate) -> None:
    """Give a derivation candidate the claims that its outcome calls for. An open or disputed one has none."""
    candidate.link_claims.filter(edition=None).delete()
    if candidate.state not in _OUTCOMES or candidate.card is None:
        return
    draw = (candidate.served or {}).get("draw") or {}
    claims = claims_of(Judged(candidate.key, candidate.card, _OUTCOMES[candidate.state], candidate.answer, draw))
    rule = (candidate.answer or candidate.card).get("rule", "") if candidate.state == State.ACCEPTED else ""
    LinkClaim.objects.bulk_create(
        LinkClaim(
            project=candidate.project,
            candidate=candidate,
            holds=holds,
            rule=rule,
            **dict(zip(_WORDS, (*child, *parent), strict=True)),
        )
        for child, parent, holds in claims
    )


def add_prevalidated(edition: Edition, ranking: Ranking) -> None:
    """Unseen until the edition is current."""
    ids = dict(edition.proposals.filter(is_prevalidated=True).values_list("candidate__key", "candidate_id"))
    columns = dict.fromkeys(("project_id", "candidate_id", "edition_id"), "int8") | dict.fromkeys(_WORDS, "text")
    rows: Iterable[tuple[object, ...]] = (
        (edition.project_id, ids[each.key], edition.pk, *child_of(each.card), *parent_of(each.card), True, each.rule)
        for each in ranking.proposals
        if each.prevalidated
    )
    copy_rows(LinkClaim._meta.db_table, columns | {"holds": "bool", "rule": "text"}, rows)
