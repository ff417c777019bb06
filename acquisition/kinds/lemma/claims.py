"""What lemma cards claim: by their verdicts, and by being prevalidated."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from acquisition.engine.review.contract import Ranking
from acquisition.lexicon import ledger
from acquisition.lexicon.ledger import claim_of
from acquisition.lexicon.models import Claim
from acquisition.runs.candidates import STEP, Candidate, Edition, State
from projects.models import Project
from projects.sql import objects


def follow_candidates(candidates: Sequence[Candidate]) -> None:
    own = "SELECT * FROM acquisition_claim WHERE candidate_id = ANY(%s::bigint[]) AND source <> 'run'"
    old = objects(Claim, own, [[each.pk for each in candidates]])
    new = [claim for each in candidates for claim in _claims_of(each)]
    ledger.apply(candidates[0].project, new, old, is_one_word=len(candidates) == 1)


def _claims_of(candidate: Candidate) -> Iterator[Claim]:
    """Only the card itself is ever denied. An edit that waits for a lead changes nothing meanwhile."""
    if candidate.card is None or candidate.is_planted or (candidate.is_edit and candidate.state == State.DISPUTED):
        return
    by_hand = Claim.Source.STEP if candidate.fingerprint.startswith(STEP) else Claim.Source.EDIT
    source = by_hand if candidate.is_edit else Claim.Source.CARD
    fields = {"candidate_id": candidate.pk, **(candidate.backing or {})}
    if candidate.state == State.ACCEPTED:
        yield claim_of(candidate.answer or candidate.card, source, **fields)
    if candidate.state != State.ACCEPTED or candidate.answer:
        # A removed entry must not come back as what lay beneath it.
        for table in (candidate.card, *(candidate.served or {}).get("beneath", ())):
            yield claim_of(table, source, holds=False, **fields)


@dataclass
class Prevalidation:
    """An edition's change to the lexicon. Words that are new to it are written before verdicts have to wait."""

    project: Project
    new_lemmas: list[str]
    add: list[Claim]
    withdraw: list[Claim]

    @classmethod
    def begin(cls, edition: Edition, ranking: Ranking) -> "Prevalidation":
        project = edition.project
        ids = dict(edition.proposals.filter(is_prevalidated=True).values_list("candidate__key", "candidate_id"))
        wanted = {(ids[each.key], each.card.get("label", "")): each for each in ranking.proposals if each.prevalidated}
        standing = project.claims.filter(source=Claim.Source.RUN).only("project", "lemma", "candidate", "label")
        withdraw = [each for each in standing if wanted.pop((each.candidate_id or 0, each.label), None) is None]
        add = [
            claim_of(each.card, Claim.Source.RUN, candidate_id=pk, rule=each.rule) for (pk, _), each in wanted.items()
        ]
        lemmas = [claim.lemma for claim in add]
        known = {
            lemma
            for rows in (project.lexemes, project.claims)
            for lemma in rows.filter(lemma__in=lemmas).values_list("lemma", flat=True)
        }
        new = [claim for claim in add if claim.lemma not in known]
        ledger.apply(project, new, are_new=True)
        return cls(project, [each.lemma for each in new], [each for each in add if each.lemma in known], withdraw)

    def finish(self) -> None:
        ledger.hold(self.project, [*self.new_lemmas, *(each.lemma for each in (*self.add, *self.withdraw))])
        meanwhile = self.project.claims.filter(lemma__in=self.new_lemmas).exclude(source=Claim.Source.RUN)
        ledger.apply(self.project, self.add, self.withdraw, also=meanwhile.values_list("lemma", flat=True))
