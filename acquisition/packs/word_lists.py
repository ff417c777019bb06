"""Function words that the corpora suggest, for a lead to confirm."""

from collections.abc import Iterable

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from acquisition.engine.code_digest import CODE_DIGEST
from acquisition.engine.errors import InputError
from acquisition.engine.grammar import load_grammar
from acquisition.engine.review.contract import Json
from acquisition.engine.text.counts import merge_counts
from acquisition.jobs import control
from acquisition.jobs.models import Job
from acquisition.jobs.registry import work
from acquisition.packs import saving
from acquisition.packs.models import PackVersion
from acquisition.packs.versions import language_of
from projects.models import Project, User

FUNCTION_WORDS, PREFIXES = "function-words.txt", "prefixes.txt"
SUGGEST = "function-words"
WORDS_A_LINE = 12


def start_suggesting(project: Project, *, by: User) -> Job:
    given = _inputs(project)
    if not given["corpora"]:
        raise InputError("no_corpus_read", "Suggestions come from the corpora, and none has been read yet.")
    return control.start(project, SUGGEST, given, by=by)


def suggestions(project: Project) -> Job | None:
    """The last job, unless the pack, the corpora or the code have changed since."""
    return project.jobs.filter(work=SUGGEST, given=_inputs(project)).first()


def _inputs(project: Project) -> Json:
    read = project.corpora.exclude(read_at=None).values_list("id", flat=True)
    return {"pack": language_of(project).digest, "corpora": list(read), "code": CODE_DIGEST}


@work(SUGGEST, gettext_lazy("The corpora are being searched for function words."))
def suggest(job: Job) -> list[Json]:
    # The web process loads this module too, and has no use for the hypotheses.
    from acquisition.engine.grammar.learning.function_words import suggest_function_words

    parts = [corpus.counts() for corpus in job.project.corpora.exclude(read_at=None)]
    job.report(0.2)
    grammar = load_grammar(language_of(job.project))
    return [each._asdict() for each in suggest_function_words(merge_counts(parts), grammar)] if parts else []


def with_words(text: str, words: Iterable[str]) -> str:
    """A word list with some words added at its end, each once."""
    listed = {word for line in text.splitlines() for word in line.partition("#")[0].split()}
    new = [word for word in dict.fromkeys(words) if word not in listed]
    lines = [" ".join(new[at : at + WORDS_A_LINE]) for at in range(0, len(new), WORDS_A_LINE)]
    return "\n".join([text.rstrip(), *lines]).lstrip() + "\n" if new else text


def add_function_words(project: Project, words: Iterable[str], *, by: User) -> PackVersion | None:
    language_of(project)
    base = saving.version_in_force(project)
    text = with_words(saving.files_of(project, base).get(FUNCTION_WORDS, ""), words)
    files = saving.edited(project, base, {FUNCTION_WORDS: text})
    return saving.put_in_force(project, files, base=base, by=by, note=_("Added function words"))
