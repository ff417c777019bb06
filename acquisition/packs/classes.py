"""New classes, proposed where annotators keep correcting the same cells in the same way."""

from dataclasses import asdict

from django.db.models import Count, Max
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from acquisition.engine.code_digest import CODE_DIGEST
from acquisition.engine.errors import InputError
from acquisition.engine.grammar import load_grammar
from acquisition.engine.grammar.learning.corrections import MIN_CORRECTIONS, add_class, propose_classes
from acquisition.engine.grammar.loader import GRAMMAR_FILE
from acquisition.engine.review.contract import Json
from acquisition.jobs import control
from acquisition.jobs.models import Job
from acquisition.jobs.registry import work
from acquisition.packs import saving
from acquisition.packs.models import PackVersion
from acquisition.packs.versions import language_of
from projects.models import Project, User

PROPOSE = "classes"


def proposals(project: Project) -> Job | None:
    """The job that proposes classes for the present pack and corrections; it is started if there is none yet."""
    digest = language_of(project).digest
    answers = project.claims.filter(source__in=("card", "edit"), holds=True).aggregate(
        count=Count("id"), last=Max("id")
    )
    if answers["count"] < MIN_CORRECTIONS:
        return None
    given = {"pack": digest, "code": CODE_DIGEST, "answers": answers["count"], "last": str(answers["last"])}
    job = project.jobs.filter(work=PROPOSE).first()
    # While annotators work, a job must still get to its end.
    if job and (job.given == given or (job.is_active and job.given["pack"] == digest)):
        return job
    return control.start(project, PROPOSE, given, by=None)


def last_proposals(project: Project) -> Job | None:
    digest = language_of(project).digest
    return project.jobs.filter(work=PROPOSE, given__pack=digest).first()


@work(PROPOSE, gettext_lazy("The annotators’ corrections are being searched for new classes."))
def propose(job: Job) -> list[Json]:
    rows = job.project.entries.filter(provenance="validated").order_by("id").defer("forms").iterator(1000)
    entries = (entry.as_json() for entry in job.counting(rows, job.given["answers"]))
    grammar = load_grammar(language_of(job.project))
    return [asdict(each) for each in propose_classes(grammar, entries)]


def add_proposed(project: Project, name: str, *, by: User) -> PackVersion | None:
    base, job = saving.version_in_force(project), last_proposals(project)
    proposal = next((each for each in (job and job.result) or () if each["name"] == name), None)
    if proposal is None:
        raise InputError(
            "class_not_proposed", "This class is not proposed any more. The grammar or the corrections have changed."
        )
    text = add_class(saving.files_of(project, base)[GRAMMAR_FILE], proposal["yaml"])
    note = _("Added the class “%(name)s”") % {"name": name}
    return saving.put_in_force(project, saving.edited(project, base, {GRAMMAR_FILE: text}), base=base, by=by, note=note)
