"""A project's patterns and cascades: those of its pack, and those that its leads have saved."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from django.db import transaction
from django.utils.translation import gettext_lazy

from acquisition.engine.derivation.cascades import MetaPattern, Step, make_meta_pattern
from acquisition.engine.derivation.functional_load import Load, functional_load
from acquisition.engine.derivation.lexicon import Word
from acquisition.engine.derivation.pack import load_patterns
from acquisition.engine.derivation.patterns import Pattern, parse_pattern
from acquisition.engine.derivation.search import ABSENT, Match, find_matches, fitting
from acquisition.engine.errors import InputError
from acquisition.kinds.derivation import nests
from acquisition.kinds.derivation.lexemes import load_lexicon
from acquisition.kinds.derivation.models import Cascade, DerivationReport, SavedPattern
from acquisition.packs.versions import language_of
from acquisition.runs import scheduling
from acquisition.runs.models import Run
from acquisition.stores.database import Lock, lock
from projects.models import Project, User
from projects.services import log, register_action

register_action("pattern.saved", gettext_lazy("Saved the pattern “%(name)s”"))
register_action("pattern.deleted", gettext_lazy("Deleted the pattern “%(name)s”"))
register_action("cascade.saved", gettext_lazy("Saved the cascade “%(name)s”"))
register_action("cascade.deleted", gettext_lazy("Deleted the cascade “%(name)s”"))

STEPS_IN_A_REQUEST = 600_000
EXAMPLE, EXCEPTION, OPEN, INFERRED, BASE = "example", "exception", "open", "inferred", "base"
_STATUS = {True: EXAMPLE, False: EXCEPTION, None: OPEN}


class Cell(NamedTuple):
    lemma: str
    pos: str
    status: str
    """BASE for the first member, INFERRED for one that the lexicon lacks, else what people said of its link."""


@dataclass(frozen=True)
class Matches:
    pattern: Pattern
    fitting: list[int]
    """For each member, the words that fit it alone: a zero shows why nothing matches."""
    rows: list[tuple[Cell, ...]]

    def having(self, status: str) -> list[tuple[Cell, ...]]:
        return [row for row in self.rows if any(cell.status == status for cell in row)] if status else self.rows


def patterns_of(project: Project) -> dict[str, Pattern]:
    language = language_of(project)
    own = [parse_pattern(each.members, language, each.name, each.meaning) for each in project.patterns.all()]
    return {pattern.name: pattern for pattern in (*load_patterns(language).patterns, *own)}


def meta_pattern_of(cascade: Cascade, patterns: Mapping[str, Pattern]) -> MetaPattern:
    for step in cascade.steps:
        if step["pattern"] not in patterns:
            raise InputError(
                "cascade_pattern_missing",
                "The cascade “%(cascade)s” needs the pattern “%(name)s”.",
                cascade.name,
                step["pattern"],
            )
    steps = [Step(patterns[step["pattern"]], step["after"]) for step in cascade.steps]
    return make_meta_pattern(cascade.name, cascade.base, steps, language_of(cascade.project))


def search(project: Project, members: str) -> Matches:
    lexicon, knowledge = load_lexicon(project), nests.knowledge_of(project)
    pattern = parse_pattern(members, lexicon.language)

    def cells(match: Match) -> tuple[Cell, ...]:
        base, *derived = words = [None if word == ABSENT else lexicon.words[word] for word in match.words]
        statuses = [BASE, *(status(word, base) for word in derived)]
        return tuple(
            Cell(*word, said) if word else Cell(lemma, "", INFERRED)
            for word, lemma, said in zip(words, match.lemmas, statuses, strict=True)
        )

    def status(word: Word | None, base: Word | None) -> str:
        return _STATUS[knowledge.verdict(word, base)] if word and base else OPEN

    rows = list(map(cells, find_matches(lexicon, pattern, STEPS_IN_A_REQUEST)))
    return Matches(pattern, [int(fitting(lexicon, member).sum()) for member in pattern.members], rows)


def load_of(project: Project, suffix: str) -> list[Load]:
    patterns = list(patterns_of(project).values())
    return functional_load(load_lexicon(project), suffix, patterns, nests.knowledge_of(project))


def report_of(project: Project) -> DerivationReport:
    """An empty one until a run has ranked the lexicon."""
    current = DerivationReport.objects.filter(edition__project=project, edition__is_current=True)
    return current.first() or DerivationReport()


@transaction.atomic
def save_pattern(pattern: SavedPattern, values: Mapping[str, Any], *, by: User) -> SavedPattern:
    project = pattern.project
    lock(Lock.PATTERNS, project.pk)
    usable = _usable_cascades(project)
    was_inferring = "?" in pattern.members
    _fill(pattern, values)
    pattern.members = search(project, pattern.members).pattern.text
    pattern.save()
    _check(project, usable)
    _changed(project, by, "pattern.saved", pattern.name, infers=was_inferring or "?" in pattern.members)
    return pattern


@transaction.atomic
def delete_pattern(pattern: SavedPattern, *, by: User) -> None:
    lock(Lock.PATTERNS, pattern.project_id)
    usable = _usable_cascades(pattern.project)
    SavedPattern.objects.filter(pk=pattern.pk).delete()
    _check(pattern.project, usable)
    _changed(pattern.project, by, "pattern.deleted", pattern.name, infers="?" in pattern.members)


@transaction.atomic
def save_cascade(cascade: Cascade, values: Mapping[str, Any], *, by: User) -> Cascade:
    lock(Lock.PATTERNS, cascade.project_id)
    _fill(cascade, values)
    _check(cascade.project, [cascade])
    search(cascade.project, cascade.base)  # Refuses a base that would explode.
    cascade.save()
    _changed(cascade.project, by, "cascade.saved", cascade.name)
    return cascade


@transaction.atomic
def delete_cascade(cascade: Cascade, *, by: User) -> None:
    cascade.delete()
    _changed(cascade.project, by, "cascade.deleted", cascade.name)


def _fill(row: SavedPattern | Cascade, values: Mapping[str, Any]) -> None:
    for name, value in values.items():
        setattr(row, name, value)
    row.clean_fields(exclude=["steps"])
    if type(row).objects.filter(project=row.project, name=row.name).exclude(pk=row.pk).exists():
        raise InputError("name_taken", "The name “%(name)s” is taken.", row.name)


def _usable_cascades(project: Project) -> list[Cascade]:
    """One that a change of the pack has broken should not stand in the way of other changes."""
    patterns, usable = patterns_of(project), []
    for cascade in project.cascades.all():
        try:
            meta_pattern_of(cascade, patterns)
        except InputError:
            continue
        usable.append(cascade)
    return usable


def _check(project: Project, cascades: Sequence[Cascade]) -> None:
    patterns = patterns_of(project)
    for cascade in cascades:
        meta_pattern_of(cascade, patterns)


def _changed(project: Project, by: User, action: str, name: str, *, infers: bool = False) -> None:
    log(project, by, action, name=name)
    scheduling.request_run(
        project, Run.Cause.CHANGE, by=by, kinds=["derivation", "lemma"] if infers else ["derivation"]
    )
