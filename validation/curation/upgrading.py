"""Complete the claims of a project of format version 1. It needs packs and files, so it follows the migrations."""

from collections import defaultdict
from contextlib import suppress
from typing import Any
from uuid import NAMESPACE_URL, uuid5

from django.db import connection, transaction
from django.db.migrations.executor import MigrationExecutor

from acquisition.engine.errors import InputError
from acquisition.engine.lexicon.lookup import word_features
from acquisition.engine.tags import features_in
from acquisition.lexicon import ledger
from acquisition.lexicon.imports.merging import Merger
from acquisition.lexicon.imports.work import entries_of
from acquisition.lexicon.pack_entries import follow_pack
from acquisition.models import Claim, Lexeme, LexiconImport, Proposal, Provenance, State
from acquisition.packs.versions import has_pack, language_of
from acquisition.runs.outcomes import hold
from acquisition.runs.registry import KINDS
from projects.models import Project
from validation.curation.models import PendingUpgrade
from validation.review.outcomes import resolve
from validation.review.registry import entry_kind
from validation.review.verdicts import signature_of


def finish_upgrades(**_: Any) -> None:
    executor = MigrationExecutor(connection)
    if executor.migration_plan(executor.loader.graph.leaf_nodes()):
        return
    for pending in PendingUpgrade.objects.select_related("project"):
        with transaction.atomic():
            if has_pack(pending.project):
                _upgrade(pending.project, entry_kind())
            pending.delete()
    # A new release may bring new built-in packs.
    for project in Project.objects.filter(pack_versions=None):
        follow_pack(project)


def _upgrade(project: Project, kind: str) -> None:
    _add_fingerprints(project, kind)
    _add_features(project)
    _keep_guids(project)
    for source in project.imports.filter(has_entries=True):
        # A file that is gone, or that can no longer be read, leaves its entries as they are.
        with suppress(InputError, FileNotFoundError):
            _recover_edits(project, source)
    for verdict in project.verdicts.filter(kind=kind, verdict="accept").iterator(1000):
        project.verdicts.filter(pk=verdict.pk).update(signature=signature_of(verdict))
    for its_kind, pk in project.candidates.exclude(state=State.OPEN).order_by("changed_at").values_list("kind", "id"):
        resolve(hold(project, its_kind, pk))
    for candidate in project.candidates.filter(kind=kind, state=State.DISPUTED):
        KINDS[kind].settle(candidate)
    ledger.refresh(project)


def _add_fingerprints(project: Project, kind: str) -> None:
    """Of the card as it was judged, or else as it is proposed, or else as someone holds it."""
    sources = (
        project.leases.filter(kind=kind).values_list("candidate_id", "card"),
        Proposal.objects.current(project, kind).values_list("candidate_id", "card"),
        project.candidates.filter(kind=kind).exclude(card=None).values_list("id", "card"),
    )
    prints = {pk: KINDS[kind].fingerprint(card) for rows in sources for pk, card in rows.iterator(2000) if card}
    rows = [project.candidates.model(pk=pk, fingerprint=each) for pk, each in prints.items()]
    project.candidates.bulk_update(rows, ["fingerprint"], 500)


def _keep_guids(project: Project) -> None:
    """Those that version 1 made up for its LIFT exports, by which FieldWorks may know the entries."""
    rows, met = [], set()
    for pk, key in project.entries.order_by("id").values_list("id", "key").iterator(20_000):
        if key not in met:
            met.add(key)
            rows.append(Lexeme(pk=pk, guid=uuid5(NAMESPACE_URL, f"morphweb:{project.language}/{key}")))
    project.lexemes.bulk_update(rows, ["guid"], 500)


def _add_features(project: Project) -> None:
    """Version 1 took an imported entry's features from its class, or else from its tags."""
    by_class, ids = word_features(language_of(project)), defaultdict(list)
    for claim in project.claims.filter(source=Claim.Source.IMPORT).iterator(2000):
        ids[by_class.get(claim.class_name) or features_in(claim.as_json())].append(claim.pk)
    for features, each in ids.items():
        project.claims.filter(pk__in=each).update(features=features)


def _recover_edits(project: Project, source: LexiconImport) -> None:
    """Version 1 changed imported entries in place, and left out those that a person had validated.

    The file and the activity log tell which they were. Here they become claims, which the next import cannot undo.
    """
    logged = project.activities.filter(created_at__gte=source.uploaded_at).values_list("details__lemma", flat=True)
    removed, corrected = (set(logged.filter(action=f"entry.{action}")) for action in ("removed", "corrected"))
    validated = set(project.entries.filter(provenance=Provenance.VALIDATED).values_list("lemma", flat=True))
    if not (removed or corrected or validated):
        return
    own, merger = set(source.claims.values_list("lemma", "pos")), Merger(source, language_of(project))
    listed, missing = set(), []
    for entry in entries_of(source, source.format):
        listed.add(entry["lemma"])
        if (entry["lemma"], entry["pos"]) not in own:
            missing.append(merger.claim(entry))
    edited = project.entries.filter(provenance=Provenance.IMPORTED, lemma__in=corrected, rule=source.name)
    claims = [merger.claim(entry.as_json()) for entry in edited]
    for claim in claims:
        claim.is_ruling = True
    covered = [claim for claim in missing if claim.lemma in validated - removed]
    denied = [claim for claim in missing if claim.lemma in removed - validated]
    renamed = [claim for claim in missing if claim.lemma not in validated | removed]
    # More than that would mean that today's reader differs from the one that imported the file.
    if len(renamed) <= len(corrected - listed):
        denied += renamed
    for claim in denied:
        claim.source, claim.holds, claim.is_ruling, claim.file_id = Claim.Source.EDIT.value, False, True, None
    ledger.apply(project, claims + covered + denied)
