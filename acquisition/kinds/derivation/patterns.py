"""A project's patterns and cascades: those of its pack, and those that its leads have saved."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from django.db import transaction
from django.utils.translation import gettext_lazy

from acquisition.engine.derivation.cascades import MetaPattern, Step, make_meta_pattern
from acquisition.engine.derivation.functional_load import Load, functional_load
from acquisition.engine.derivation.knowledge import Knowledge
from acquisition.engine.derivation.lexicon import Lexicon
from acquisition.engine.derivation.pack import load_patterns
from acquisition.engine.derivation.patterns import Pattern, parse_pattern
from acquisition.engine.derivation.search import ABSENT, fitting, match_table
from acquisition.engine.errors import InputError
from acquisition.engine.review.pool import Ints
from acquisition.kinds.derivation import nests
from acquisition.kinds.derivation.lexemes import load_lexicon
from acquisition.kinds.derivation.models import Cascade, DerivationReport, SavedPattern
from acquisition.packs.versions import language_of
from acquisition.runs import scheduling
from acquisition.runs.models import Run
from acquisition.stores.columns import LazyRows
from acquisition.stores.database import Lock, lock
from projects.models import Project, User
from projects.services import log, register_action

register_action("pattern.saved", gettext_lazy("Saved the pattern “%(name)s”"))
register_action("pattern.deleted", gettext_lazy("Deleted the pattern “%(name)s”"))
register_action("cascade.saved", gettext_lazy("Saved the cascade “%(name)s”"))
register_action("cascade.deleted", gettext_lazy("Deleted the cascade “%(name)s”"))

STEPS_IN_A_REQUEST = 600_000
EXAMPLE, EXCEPTION, OPEN, INFERRED, BASE = "example", "exception", "open", "inferred", "base"
_STATUSES = (INFERRED, BASE, OPEN, EXAMPLE, EXCEPTION)


class Cell(NamedTuple):
    lemma: str
    pos: str
    status: str
    """BASE for the first member, INFERRED for one that the lexicon lacks, else what people said of its link."""


class Matches:
    def __init__(self, lexicon: Lexicon, pattern: Pattern, knowledge: Knowledge) -> None:
        self.pattern, self._lexicon = pattern, lexicon
        self._table = match_table(lexicon, pattern, STEPS_IN_A_REQUEST)
        self.fitting = [int(fitting(lexicon, member).sum()) for member in pattern.members]
        """For each member, the words that fit it alone: a zero shows why nothing matches."""
        words = self._table.words
        examples, exceptions = knowledge.verdicts(lexicon, words, words[:, :1])
        is_base, has_base = np.arange(len(pattern.members)) == 0, words[:, :1] != ABSENT
        self._statuses = np.select(
            [words == ABSENT, is_base, ~has_base, examples, exceptions], [0, 1, 2, 3, 4], _STATUSES.index(OPEN)
        )

    def having(self, status: str = "") -> Sequence[tuple[Cell, ...]]:
        has_it = (np.array(_STATUSES) == status)[self._statuses].any(axis=1)
        return LazyRows(np.flatnonzero(has_it | (not status)), self._rows)

    def _rows(self, rows: Ints) -> list[tuple[Cell, ...]]:
        columns = []
        for words, lemmas, statuses in zip(self._table.words.T, self._table.lemmas, self._statuses.T, strict=True):
            found = self._lexicon.words_at(words[rows].clip(0))
            cells = zip(found, lemmas.take(rows).to_pylist(), (_STATUSES[each] for each in statuses[rows]), strict=True)
            columns.append([Cell(lemma, "" if said == INFERRED else word.pos, said) for word, lemma, said in cells])
        return list(zip(*columns, strict=True))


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
    pattern = parse_pattern(members, language_of(project))
    return Matches(load_lexicon(project), pattern, nests.knowledge_of(project))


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
