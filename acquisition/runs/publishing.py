"""Turn a ranking into rows. Review goes on meanwhile, and sees either the old edition or the whole new one."""

from dataclasses import asdict

from django.db import connection, transaction
from django.utils import timezone
from psycopg.types.json import Jsonb

from acquisition.engine.review import contract
from acquisition.engine.review.contract import Ranking
from acquisition.runs.candidates import PLANTED_MARK, Candidate, Check, Edition, Proposal
from acquisition.runs.context import RunContext
from acquisition.runs.registry import Kind
from acquisition.stores.database import Lock, check_constraints_now, copy_rows, lock

_COLUMNS = {
    "key": "text",
    "fingerprint": "text",
    "card": "jsonb",
    "score": "float8",
    "words": "text[]",
    "rule": "text",
    "methods": "text[]",
    "corpora": "int8[]",
    "is_prevalidated": "bool",
    "basis": "text",
    "position": "int4",
    "draw": "jsonb",
}
_PROPOSAL_COLUMNS = [name for name in _COLUMNS if name not in ("key", "fingerprint")]
_KNOWN = """SELECT id FROM acquisition_candidate known WHERE known.project_id = %(project)s AND known.kind = %(kind)s
            AND known.key = staged.key AND known.fingerprint = staged.fingerprint"""


def publish(context: RunContext, kind: Kind, ranking: Ranking) -> Edition:
    project, corpora = context.project, kind.corpora_of(context, ranking.proposals)
    with transaction.atomic():
        edition = Edition.objects.create(
            project=project,
            run=context.run,
            kind=kind.name,
            verdicts_until=context.verdicts_until(kind.name),
            total=ranking.total,
            queued=sum(proposal.position is not None for proposal in ranking.proposals),
            prevalidated=sum(proposal.prevalidated for proposal in ranking.proposals),
            precision=asdict(ranking.precision) if ranking.precision else None,
            rules=[asdict(rule) for rule in ranking.rules],
            notes=dict(ranking.notes),
        )
        _write_proposals(edition, kind, ranking, corpora)
        _write_checks(edition, kind, ranking)
        switch = kind.stage(context, edition, ranking)
        check_constraints_now()
        # From here to the commit verdicts wait, so nothing slow may follow.
        lock(Lock.OUTCOMES, project.pk, kind.name)
        context.run.hold()
        project.editions.filter(kind=kind.name, is_current=True).update(is_current=False)
        edition.is_current, edition.published_at = True, timezone.now()
        edition.save(update_fields=["is_current", "published_at"])
        if switch:
            switch()
    past = project.editions.filter(kind=kind.name, is_current=False, pk__lt=edition.pk)
    for model in (Proposal, Check):
        model.objects.filter(edition__in=list(past.values_list("pk", flat=True))).delete()
    return edition


def _write_proposals(edition: Edition, kind: Kind, ranking: Ranking, corpora: list[list[int]]) -> None:
    rows = (
        (
            *(proposal.key, kind.fingerprint(proposal.card)),
            *(Jsonb(proposal.card), float(proposal.score), list(proposal.words), proposal.rule),
            *(list(proposal.methods), found_in, bool(proposal.prevalidated), proposal.basis, proposal.position),
            Jsonb(proposal.draw),
        )
        for proposal, found_in in zip(ranking.proposals, corpora, strict=True)
    )
    columns = ", ".join(f'"{name}"' for name in _PROPOSAL_COLUMNS)
    values = ", ".join(f'staged."{name}"' for name in _PROPOSAL_COLUMNS)
    definition = ", ".join(f'"{name}" {column_type}' for name, column_type in _COLUMNS.items())
    names: dict[str, int | str] = {"project": edition.project_id, "kind": edition.kind, "edition": edition.pk}
    with connection.cursor() as cursor:
        cursor.execute(f"CREATE TEMPORARY TABLE staged ({definition})")
        copy_rows("staged", _COLUMNS, rows)
        cursor.execute("ANALYZE staged (key)")
        # NOT EXISTS comes first because ON CONFLICT would wait for a verdict that is changing the row.
        cursor.execute(
            f"""INSERT INTO acquisition_candidate (project_id, kind, key, fingerprint)
                SELECT %(project)s, %(kind)s, key, fingerprint FROM staged WHERE NOT EXISTS ({_KNOWN})
                ON CONFLICT DO NOTHING""",
            names,
        )
        # A subquery, not a join: the planner has no statistics yet for the candidates just added.
        cursor.execute(
            f"""INSERT INTO acquisition_proposal (edition_id, candidate_id, is_waiting, {columns})
                SELECT %(edition)s, ({_KNOWN}), staged.position IS NOT NULL, {values}
                FROM staged""",
            names,
        )
        cursor.execute("DROP TABLE staged")


def _write_checks(edition: Edition, kind: Kind, ranking: Ranking) -> None:
    def name_of(check: contract.Check) -> tuple[str, str]:
        mark = PLANTED_MARK if check.reason == contract.PLANTED else ""
        return check.key.removesuffix(f"|{contract.PLANTED}"), mark + kind.fingerprint(check.card)

    checks = {name_of(check): check for check in ranking.checks}
    planted = [name for name, check in checks.items() if check.reason == contract.PLANTED]
    Candidate.objects.bulk_create(
        [Candidate(project=edition.project, kind=kind.name, key=key, fingerprint=mark) for key, mark in planted],
        ignore_conflicts=True,
    )
    known = edition.project.candidates.filter(kind=kind.name, key__in=[key for key, _ in checks])
    Check.objects.bulk_create(
        Check(
            edition=edition,
            candidate_id=pk,
            reason=each.reason,
            position=each.position,
            card=each.card,
            words=list(each.words),
        )
        for pk, *name in known.values_list("id", "key", "fingerprint")
        if (each := checks.get((name[0], name[1])))
    )
