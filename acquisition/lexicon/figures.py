"""Count how often each entry's forms occur, and find the suspects. It follows a run, which need not wait for it."""

from collections import Counter, defaultdict
from collections.abc import Mapping
from functools import lru_cache
from sys import intern

from django.db import transaction
from django.utils.translation import gettext_lazy

from acquisition.engine.lexicon.suspects import Word, find_suspects
from acquisition.engine.review.contract import Json
from acquisition.jobs.models import Job
from acquisition.jobs.registry import work
from acquisition.lexicon import ledger
from acquisition.lexicon.models import Provenance
from acquisition.packs.versions import language_of
from acquisition.stores.database import as_jsonb
from projects.models import Project
from projects.sql import query

FIGURES = "entry-figures"
_SAVE = """
    UPDATE acquisition_lexeme old
    SET frequency = new.frequency, corpora = new.corpora, doubt = new.doubt, suspicion = new.suspicion
    FROM jsonb_populate_recordset(NULL::acquisition_lexeme, %s) new WHERE old.id = new.id AND old.digest = new.digest"""


@work(FIGURES, gettext_lazy("The entries are being counted in the corpora."))
def measure(job: Job) -> None:
    project = job.project
    fields = ("id", "lemma", "digest", "frequency", "corpora", "doubt", "suspicion")
    stored = {row["id"]: row for row in project.lexemes.listed().values(*fields)}
    counts, corpora = _counts(project)
    fold, words, figures = lru_cache(100_000)(language_of(project).fold), [], {}
    rows = project.entries.values_list("id", "lemma", "pos", "cells", "forms", "provenance").iterator(5000)
    for pk, lemma, pos, cells, forms, provenance in job.counting(rows, len(stored)):
        seen = [form for form in forms if form in counts]
        held_in = sorted({corpus for form in seen for corpus in corpora[form]})
        figures[pk] = {"frequency": sum(counts[form] for form in seen), "corpora": held_in}
        if seen:
            folded = [(fold(form), intern(tag)) for form, tag in cells]
            words.append(Word(pk, lemma, pos, folded, provenance != Provenance.PREVALIDATED))
    suspects, scores = find_suspects(words, counts), _scores(project)
    new = (
        stored[pk] | each | {"doubt": round(1 - scores.get(pk, 1), 4), "suspicion": suspects.get(pk)}
        for pk, each in figures.items()
        if pk in stored
    )
    _save(job, [row for row in new if row != stored[row["id"]]])


def _counts(project: Project) -> tuple[Mapping[str, int], Mapping[str, list[int]]]:
    counts: Counter[str] = Counter()
    corpora = defaultdict(list)
    for corpus in project.corpora.exclude(read_at=None):
        for word, count in corpus.forms.values_list("word", "count").iterator(50_000):
            counts[word] += count
            corpora[word].append(corpus.pk)
    return counts, corpora


def _scores(project: Project) -> dict[int, float]:
    current = """
        SELECT lexeme.id, proposal.score FROM acquisition_lexeme lexeme
        JOIN acquisition_proposal proposal ON proposal.candidate_id = lexeme.candidate_id
        JOIN acquisition_edition edition ON edition.id = proposal.edition_id AND edition.is_current
        WHERE lexeme.project_id = %(project)s AND edition.project_id = %(project)s AND lexeme.source = 'run'"""
    return dict(query(current, {"project": project.pk}))


def _save(job: Job, rows: list[Json]) -> None:
    for start in range(0, len(rows), ledger.BATCH):
        batch = rows[start : start + ledger.BATCH]
        with transaction.atomic():
            ledger.hold(job.project, (row["lemma"] for row in batch))
            query(_SAVE, [as_jsonb(batch)])
            job.hold()
