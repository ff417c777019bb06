"""From the claims on one lemma to its entries. The order in which the claims came plays no part."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from acquisition.engine.formats.imports import UNKNOWN_POS
from acquisition.engine.review.contract import Json
from acquisition.engine.tags import distinct_cells, features_agree, table_digest
from acquisition.lexicon.models import Claim, Provenance, Table

Source = Claim.Source
# Strongest first.
PROVENANCES: dict[str, Provenance] = {
    Source.EDIT: Provenance.VALIDATED,
    Source.STEP: Provenance.VALIDATED,
    Source.CARD: Provenance.VALIDATED,
    Source.IMPORT: Provenance.IMPORTED,
    Source.PACK: Provenance.PACK,
    Source.RUN: Provenance.PREVALIDATED,
}
_RANKS = list(PROVENANCES.values())


@dataclass
class Reading:
    """One entry's claims, strongest first. The others lie beneath the first, and show when it is withdrawn."""

    claims: list[Claim]
    corrected: list[Claim] = field(default_factory=list)
    """Files' claims on this word whose tables a lead has replaced. Their glosses still count."""

    @property
    def top(self) -> Claim:
        return self.claims[0]

    def as_json(self) -> Json:
        """The strongest claim's table. Files alone add up, since each may list only some of the cells."""
        top, entry = self.top, self.top.as_json()
        files = [each for each in self.claims if each.source == Source.IMPORT and each.pos == top.pos]
        if top.source == Source.IMPORT and not top.is_ruling and len(files) > 1:
            entry["cells"] = distinct_cells(cell for each in files for cell in each.cells)
            entry["features"] = max((each.features for each in files), key=len)
        return entry

    def details(self) -> Json:
        """The newest file's win. A person's claim only carries those that the word had when it was changed."""
        claims = sorted((*reversed(self.claims), *self.corrected), key=lambda each: each.file_id or 0)
        return {name: value for claim in claims for name, value in claim.details.items()}


def resolve(claims: Iterable[Claim]) -> list[Reading]:
    """A person's `вода`, an imported `вода` and a prevalidated one are one reading; `рись` MASC and FEM are two."""
    claims = list(claims)
    denials = [claim for claim in claims if not claim.holds]
    readings: list[Reading] = []
    for claim in sorted((claim for claim in claims if claim.holds), key=_weakness):
        above = [reading for reading in readings if lies_beneath(claim, reading)]
        nearest = max(above, key=lambda reading: likeness(claim, reading.top), default=None)
        if any(denies(each, claim) for each in denials):
            if nearest and claim.source == Source.IMPORT:
                nearest.corrected.append(claim)
        elif nearest:
            nearest.claims.append(claim)
        else:
            readings.append(Reading([claim]))
    return readings


def denies(denial: Claim, claim: Claim) -> bool:
    """A denial is about one table, so it blocks no other that the grammar may come to give."""
    if claim.source == Source.RUN:
        return _same_table(denial, claim)
    if denial.source == Source.CARD:
        return False
    if not claim.is_personal:
        # The next file may list the same wrong word with a cell more.
        return denial.is_ruling and _same_word(denial, claim)
    are_equals = (claim.author_id and claim.author_id == denial.author_id) or (claim.is_ruling and denial.is_ruling)
    return (denial.turn > claim.turn if are_equals else denial.is_ruling) and _same_table(denial, claim)


def lies_beneath(claim: Claim, reading: Reading) -> bool:
    """Whether a weaker claim is about the same word as a reading, and not a homonym."""
    top = reading.top
    if claim.pos == UNKNOWN_POS != top.pos:
        return _forms(claim) <= {top.lemma}.union(*map(_forms, reading.claims))
    if claim.pos != top.pos:
        return False
    if claim.is_personal:
        return _same_table(claim, top) or (claim.class_name == top.class_name and _same_word(claim, top))
    if any((each.source, each.file_id) == (claim.source, claim.file_id) for each in reading.claims):
        # One source that lists a lemma twice means two words.
        return _same_table(claim, top) and claim.details == top.details
    if claim.source == Source.RUN:
        return True
    return features_agree(claim.features, top.features) if top.is_personal else _same_word(claim, top)


def likeness(one: Table, other: Table) -> tuple[bool, bool, bool, int]:
    has_guid = one.details.get("guid", 0) == other.details.get("guid")
    return has_guid, _same_table(one, other), one.class_name == other.class_name, len(_forms(one) & _forms(other))


def _weakness(claim: Claim) -> tuple[object, ...]:
    """People, a lead and then the latest first; files, the fullest and then the oldest first; runs."""
    rank, is_bare = _RANKS.index(PROVENANCES[claim.source]), (claim.pos == UNKNOWN_POS, not claim.class_name)
    return (
        rank,
        not claim.is_ruling,
        -claim.turn,
        is_bare,
        claim.file_id or 0,
        claim.class_name,
        claim.cells,
        repr(claim.details),
    )


def _same_table(one: Table, other: Table) -> bool:
    return one.pos == other.pos and table_digest(one.as_json()) == table_digest(other.as_json())


def _same_word(one: Table, other: Table) -> bool:
    classes = {one.class_name, other.class_name} - {""}
    return one.pos == other.pos and len(classes) < 2 and features_agree(one.features, other.features)


def _forms(table: Table) -> set[str]:
    return {form for form, _ in table.cells}
