"""What a run does."""

from django.forms.models import model_to_dict

from acquisition.corpora import uploads
from acquisition.corpora.models import Corpus
from acquisition.engine.errors import InputError, joined
from acquisition.jobs.registry import work
from acquisition.runs import publishing
from acquisition.runs.context import RunContext
from acquisition.runs.memory import collecting_only_the_young, frugal, release_memory
from acquisition.runs.models import Run
from acquisition.runs.reading import read_into_shards
from acquisition.runs.registry import KINDS
from acquisition.runs.settings import settings_of
from acquisition.signals import run_published


def _admit(run: Run) -> bool:
    """Runs of different kinds may go on together, unless there is a corpus to read."""
    run.given = {"unread": list(run.project.corpora.filter(read_at=None).values_list("pk", flat=True))}
    running = run.project.runs.filter(status=Run.Status.RUNNING)
    return not (running if run.given["unread"] else running.filter(kinds__overlap=run.kinds)).exists()


@work(Run.WORK, model=Run, admit=_admit)
@collecting_only_the_young()
def _work(run: Run) -> None:
    run.parameters = model_to_dict(settings_of(run.project), exclude=["project"])
    run.parameters["pack_version"] = run.project.pack_versions.values_list("number", flat=True).first()
    Run.objects.filter(pk=run.pk).update(parameters=run.parameters)
    unread = list(run.project.corpora.filter(pk__in=run.given["unread"]))
    reading_share = 0.4 if unread else 0
    _read(run, unread, reading_share)
    context = RunContext(run)
    kinds = [KINDS[name] for name in run.kinds]
    for kind in kinds:
        kind.prepare(context)
    # The quick kinds are published first, so that nobody waits for a model of another kind to train.
    step = (1 - reading_share) / len(kinds)
    for place, kind in enumerate(kinds):
        start = reading_share + place * step
        context.progress = run.begin_stage(kind.name, start, start + 0.8 * step)
        release_memory()
        with frugal():
            ranking = kind.propose(context)
        run.begin_stage("publishing", start + 0.8 * step, start + step)
        publishing.publish(context, kind, ranking)
        del ranking
    run_published.send(sender=Run, run=run)


def _read(run: Run, unread: list[Corpus], share: float) -> None:
    """A corpus that proves bad is dropped, with the reason. An upload's run fails if no new corpus is left."""
    refusals = []
    for place, corpus in enumerate(unread):
        progress = run.begin_stage("reading", share * place / len(unread), share * (place + 1) / len(unread))
        try:
            read_into_shards(run, corpus, progress)
        except InputError as error:
            refusals.append(str(error))
            # One that was read before fails only under a new alphabet, and waits for the pack to be mended.
            if not corpus.report:
                uploads.discard(corpus)
    run.error = joined(refusals)
    if refusals and len(refusals) == len(unread) and run.cause == Run.Cause.UPLOAD:
        raise InputError(run.error)
