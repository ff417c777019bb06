"""Change many entries in one step, which a job carries out and one undo takes back."""

from collections.abc import Sequence
from dataclasses import dataclass

from django.db import transaction
from django.db.models import F
from django.utils.translation import gettext_lazy

from acquisition.engine.details import WRITTEN
from acquisition.engine.errors import InputError
from acquisition.engine.grammar import Grammar, load_grammar
from acquisition.engine.review.contract import Json
from acquisition.engine.tags import distinct_cells, table_digest, tag_key
from acquisition.jobs import control
from acquisition.jobs.registry import work
from acquisition.lexicon import ledger
from acquisition.models import Candidate, Entry, Job, Provenance
from acquisition.packs.versions import language_of
from acquisition.runs.candidates import STEP
from acquisition.runs.scheduling import rerank
from acquisition.stores.database import Lock, lock
from projects.models import Project, User
from projects.services import log, register_action
from validation.curation import editing, referrals
from validation.curation.editing import refuse_if_set_aside, served_for
from validation.curation.models import Step
from validation.review import batches
from validation.review.models import Verdict
from validation.review.registry import entry_kind

register_action("step.taken", gettext_lazy("Changed many entries at once: %(count)s"))
register_action("step.undone", gettext_lazy("Undid a change to many entries: %(count)s"))

Action = Step.Action
WORK = "step"
# Small, since verdicts on any lemma wait for a batch.
BATCH = 250
PREVIEWED = 30


@dataclass(frozen=True)
class Change:
    """What a step would do to an entry."""

    entry: Entry
    is_passed_over: bool
    is_removed: bool
    cells: list[tuple[str, str, str]]
    """The tag, the old forms and the new ones, where they differ."""
    features: str


def plan(
    project: Project, user: User, action: str, ids: Sequence[int], class_name: str = "", count: object = None
) -> Step:
    """Not saved yet. `count` is the number of entries that the lead saw in a preview."""
    if action not in Action.values:
        raise InputError("no_such_action", "The action must be one of: %(names)s.", ", ".join(Action.values))
    if count is not None and str(count) != str(len(ids)):
        raise InputError("selection_changed", "The selection has changed since the preview. Look at it again.")
    refuse_if_set_aside(project, user)
    if not ids:
        raise InputError("nothing_selected", "No entry is selected.")
    if action == Action.MOVE and class_name not in load_grammar(language_of(project)).classes:
        raise InputError("class_needed", "Choose the class to move the entries to.")
    if action == Action.MERGE:
        words = project.entries.filter(pk__in=ids[:BATCH]).values_list("pos", flat=True)
        if not 1 < len(ids) <= BATCH or len(set(words)) != 1:
            raise InputError("cannot_merge", "To merge, select two or more entries of one part of speech.")
    class_name = class_name if action == Action.MOVE else ""
    return Step(project=project, user=user, action=action, class_name=class_name, entries=list(ids), selected=len(ids))


def preview(step: Step) -> list[Change]:
    """Of the first few entries."""
    changes = []
    for entry, table in _outcomes(step, step.entries[: BATCH if step.action == Action.MERGE else PREVIEWED]):
        old, new = _by_tag(entry.cells), _by_tag(table["cells"] if isinstance(table, dict) else entry.cells)
        cells = [(tag, old.get(tag, ""), new.get(tag, "")) for tag in old | new if old.get(tag) != new.get(tag)]
        features = (
            table["features"]
            if isinstance(table, dict) and tag_key(table["features"]) != tag_key(entry.features)
            else ""
        )
        changes.append(Change(entry, table is False, table is None, cells, features))
    return changes


def _by_tag(cells: Sequence[Sequence[str]]) -> dict[str, str]:
    forms: dict[str, list[str]] = {}
    for form, tag in cells:
        forms.setdefault(tag, []).append(form)
    return {tag: ", ".join(each) for tag, each in forms.items()}


def take(step: Step) -> Step:
    with transaction.atomic():
        step.save()
        log(step.project, step.user, "step.taken", count=step.selected, step=step.action)
        job = _queue(step, step.user)
    return _launch(step, job)


def undo(step: Step, *, by: User) -> Step:
    """Also of a step that is still under way, or that stopped halfway."""
    with transaction.atomic():
        if not Step.objects.filter(pk=step.pk, is_undone=False).update(is_undone=True):
            raise InputError("step_undone", "This step is undone already.")
        log(step.project, by, "step.undone", count=step.changed)
        job = _queue(step, by)
    return _launch(step, job)


def _queue(step: Step, by: User) -> Job:
    job = control.add(Job(project=step.project, work=WORK, subject=str(step.pk), started_by=by))
    Step.objects.filter(pk=step.pk).update(job=job)
    return job


def _launch(step: Step, job: Job) -> Step:
    control.launch(job, now=step.selected <= BATCH)
    return Step.objects.get(pk=step.pk)


@work(WORK, gettext_lazy("The entries are being changed."), one_at_a_time=True)
def _work(job: Job) -> None:
    step = Step.objects.select_related("project", "user").get(pk=job.subject)
    (_undo if step.is_undone else _do)(step, job)
    rerank(step.project, [entry_kind()])


def _do(step: Step, job: Job) -> None:
    project = step.project
    for start in range(step.passed, step.selected, BATCH):
        job.report(start / step.selected)
        ids = step.entries[start : start + BATCH]
        with transaction.atomic():
            lock(Lock.OUTCOMES, project.pk, entry_kind(), shared=True)
            ledger.hold_all(project)
            changed = _change(step, [each for each in _outcomes(step, ids) if each[1] is not False])
            Step.objects.filter(pk=step.pk).update(passed=start + len(ids), changed=F("changed") + changed)
            job.hold()


def _outcomes(step: Step, ids: Sequence[int]) -> list[tuple[Entry, Json | bool | None]]:
    """For each entry: its new table, True to keep it, None to remove it, or False where the step does not apply."""
    found = step.project.entries.in_bulk(ids)
    entries = [found[pk] for pk in ids if pk in found]
    match step.action:
        case Action.CONFIRM:
            return [(entry, entry.provenance != Provenance.VALIDATED) for entry in entries]
        case Action.REMOVE:
            return [(entry, None) for entry in entries]
        case Action.MOVE:
            grammar = load_grammar(language_of(step.project))
            return [(entry, _moved(entry, grammar, step.class_name)) for entry in entries]
        case Action.MERGE if entries:
            details = {name: value for entry in reversed(entries) for name, value in entry.details.items()}
            if glosses := list(dict.fromkeys(filter(None, (entry.details.get("gloss") for entry in entries)))):
                details["gloss"] = "; ".join(glosses)
            # The guid keeps the first entry's id with it, unless another program knows one of the others.
            details.setdefault("guid", str(entries[0].guid))
            cells = distinct_cells(cell for entry in entries for cell in entry.cells)
            merged = entries[0].as_json() | {"cells": cells, "details": details}
            return [*((entry, None) for entry in entries[1:]), (entries[0], merged)]
    return [(entry, True) for entry in entries]


def _moved(entry: Entry, grammar: Grammar, class_name: str) -> Json | bool:
    if not grammar.fits(entry.lemma, class_name):
        return False
    table = grammar.entry(entry.lemma, class_name) | {"details": entry.details}
    return table if (class_name, table_digest(table)) != (entry.class_name, table_digest(entry.as_json())) else False


def _change(step: Step, outcomes: list[tuple[Entry, Json | bool | None]]) -> int:
    project, kind = step.project, entry_kind()
    claims = ledger.claims_on(project, {entry.lemma for entry, _ in outcomes})
    behind = [ledger.claims_behind(entry, claims[entry.lemma]) for entry, _ in outcomes]
    if step.action == Action.REVIEW:
        cards = [referrals.card_of(entry, its) for (entry, _), its in zip(outcomes, behind, strict=True)]
        return referrals.refer(project, cards, step.pk)
    verdicts = [
        Verdict(
            candidate=Candidate(project=project, kind=kind, key=entry.key, fingerprint=f"{STEP}{step.pk} {entry.pk}"),
            user=step.user,
            step_id=step.pk,
            verdict="reject" if table is None else "accept",
            answer=table if isinstance(table, dict) else None,
            card=entry.as_json(),
            served=served_for(entry, its),
        )
        for (entry, table), its in zip(outcomes, behind, strict=True)
    ]
    batches.record_rulings(verdicts)
    if step.action == Action.MERGE and outcomes:
        ids = [entry.pk for entry, _ in outcomes]
        kept = project.entries.filter(pk__in=ids).values_list("id", flat=True).first()
        project.lexemes.filter(pk__in=ids, source="").update(merged_into=kept)
        lexeme, merged = project.lexemes.get(pk=kept or ids[-1]), verdicts[-1].answer or {}
        Step.objects.filter(pk=step.pk).update(details_before={lexeme.pk: lexeme.details})
        written = {name: value for name, value in merged["details"].items() if name in WRITTEN}
        editing.set_details(lexeme, lexeme.details | written)
    return len(verdicts)


def _undo(step: Step, job: Job) -> None:
    project = step.project
    project.referrals.filter(step_id=step.pk, is_waiting=True).delete()
    ids = list(project.verdicts.filter(step_id=step.pk, stance__isnull=False).values_list("id", flat=True))
    for start in range(0, len(ids), BATCH):
        job.report(start / len(ids))
        with transaction.atomic():
            lock(Lock.OUTCOMES, project.pk, entry_kind(), shared=True)
            ledger.hold_all(project)
            batches.undo_rulings(project, ids[start : start + BATCH])
            for lexeme in project.lexemes.filter(pk__in=step.details_before):
                editing.set_details(lexeme, step.details_before[str(lexeme.pk)])
            job.hold()
