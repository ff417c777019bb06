"""Keep the lexicon in step with verdicts and runs."""

from collections.abc import Sequence

from acquisition.engine.language import Language
from acquisition.engine.review import contract
from acquisition.lexicon.entries import copy_entries, entry_fields
from acquisition.lexicon.models import Entry, Provenance
from acquisition.packs.versions import language_of
from acquisition.runs.candidates import Candidate, Edition, Proposal, State
from projects.sql import insert, query


def follow_candidate(candidate: Candidate) -> None:
    """Give a lemma candidate the entry that its state calls for, or none."""
    project = candidate.project
    query("DELETE FROM acquisition_entry WHERE candidate_id = %s", [candidate.pk])
    if candidate.state == State.ACCEPTED:
        entry, provenance, rule = candidate.answer or candidate.card, Provenance.VALIDATED, ""
    elif candidate.state == State.OPEN and (
        proposal := Proposal.objects.current(project, "lemma").filter(candidate=candidate, is_prevalidated=True).first()
    ):
        entry, provenance, rule = proposal.card, Provenance.PREVALIDATED, proposal.rule
    else:
        return
    assert entry is not None
    fields = entry_fields(entry, language_of(project))
    insert(Entry(project=project, provenance=provenance, rule=rule, candidate=candidate, **fields))


def add_prevalidated(edition: Edition, language: Language, proposals: Sequence[contract.Proposal]) -> None:
    """Add the entries that are newly prevalidated, or whose table an edit of the grammar has changed."""
    project = edition.project
    stored = dict(project.entries.filter(provenance=Provenance.PREVALIDATED).values_list("key", "cells"))
    new = [
        proposal
        for proposal in proposals
        if proposal.prevalidated and stored.get(proposal.key) != [list(cell) for cell in proposal.card["cells"]]
    ]
    keys = [proposal.key for proposal in new]
    ids = dict(project.candidates.filter(kind="lemma", key__in=keys).values_list("key", "id"))
    copy_entries(project, language, Provenance.PREVALIDATED, ((each.card, each.rule, ids[each.key]) for each in new))


def withdraw_prevalidated(edition: Edition) -> None:
    """Drop the prevalidated entries that the edition does not hold, that were judged meanwhile, or were replaced."""
    kept = set(edition.proposals.filter(is_prevalidated=True).values_list("candidate_id", flat=True))
    judged = edition.project.candidates.filter(kind="lemma").exclude(state=State.OPEN)
    kept -= set(judged.values_list("id", flat=True))
    rows = edition.project.entries.filter(provenance=Provenance.PREVALIDATED).order_by("-id")
    withdrawn = []
    for entry_id, candidate_id in rows.values_list("id", "candidate_id"):
        if candidate_id in kept:
            kept.remove(candidate_id)
        else:
            withdrawn.append(entry_id)
    Entry.objects.filter(pk__in=withdrawn).delete()
