"""Annotate a text with a project's lexicon as it stands."""

from collections.abc import Collection, Iterator

from django.db.models import QuerySet

from acquisition.annotation.learning import Learnt, learnt_so_far
from acquisition.engine.annotation.annotator import Annotated, Annotator
from acquisition.engine.annotation.readings import Readings
from acquisition.engine.annotation.tokens import Text, tokenise
from acquisition.engine.formats.exports import records
from acquisition.engine.lexicon.loaded import Lexicon
from acquisition.engine.lexicon.lookup import grammar_of
from acquisition.engine.text.spelling import speller_for
from acquisition.jobs.models import Job
from acquisition.lexicon.models import Entry
from acquisition.packs.versions import language_of
from acquisition.runs.candidates import State
from projects.models import Project

LONGEST_TEXT = 20_000


def annotate(project: Project, text: str | Text) -> tuple[Annotated, dict[str, str], Job | None]:
    """With the words behind its participles and comparatives, and the job, if any, that will improve the guesses."""
    language = language_of(project)
    text = tokenise(text, language) if isinstance(text, str) else text
    learnt, job = learnt_so_far(project)
    forms = {speller_for(language).spell(token)[0] for token in text.vocabulary}
    annotated = Annotator(readings_of(project, forms, learnt), learnt.context).annotate(text)
    adjectives = {word.lemma for word in annotated.words if word.pos == "ADJ"}
    bases = {base.lemma for lemma in adjectives for base in grammar_of(language).bases(lemma)}
    made_from = readings_of(project, bases, learnt).made_from
    return annotated, {lemma: made_from(lemma) for lemma in adjectives}, job


def readings_of(project: Project, forms: Collection[str], learnt: Learnt) -> Readings:
    """Good for these folded forms only."""
    entries = project.entries.holding(forms)
    return Readings(Lexicon(language_of(project), as_records(entries)), learnt.proposals, refused_in(project))


def as_records(entries: QuerySet[Entry]) -> Iterator[records.Entry]:
    rows = entries.order_by("key", "id").values_list(*records.Entry._fields)
    return map(records.Entry._make, rows.iterator(2000))


def refused_in(project: Project) -> set[tuple[str, str]]:
    """The lemma and class of each card that was rejected, or in whose place another table was accepted."""
    judged = project.candidates.filter(kind="lemma", state__in=(State.ACCEPTED, State.REJECTED, State.EXCLUDED))
    keys = judged.exclude(state=State.ACCEPTED, answer=None).values_list("key", flat=True)
    return {(key.partition("|")[0], key.rpartition("|")[2]) for key in keys}
