"""What a project's corpora say before any review: readings of their forms, and which readings stand beside which.

It depends only on the corpora and the pack, so it is learnt once, when a text is first annotated.
"""

import json
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from functools import lru_cache

from django.db.models import Sum
from django.utils.translation import gettext_lazy

from acquisition.corpora.models import Corpus
from acquisition.engine.annotation.annotator import Annotator
from acquisition.engine.annotation.context import Context
from acquisition.engine.annotation.proposals import Proposals, propose
from acquisition.engine.annotation.readings import Readings
from acquisition.engine.lexicon.loaded import Lexicon
from acquisition.engine.review.contract import Progress
from acquisition.engine.text.shards import Shard
from acquisition.jobs import control
from acquisition.jobs.models import Job
from acquisition.jobs.registry import work
from acquisition.packs.versions import language_of
from acquisition.runs.context import RunContext
from acquisition.runs.hypotheses import hypotheses_of
from acquisition.runs.models import Run
from acquisition.stores import cache, storage
from projects.models import Project

WORK = "text-learning"
WORDS_IN_PLACE = 20_000
"""Work on no more words than this is quicker done than handed to a worker."""


@dataclass(frozen=True)
class Learnt:
    proposals: Proposals | None = None
    context: Context = field(default_factory=Context)

    def to_bytes(self) -> bytes:
        assert self.proposals is not None
        return json.dumps(asdict(self.context)).encode() + b"\n" + self.proposals.to_bytes()

    @classmethod
    def from_bytes(cls, content: bytes) -> "Learnt":
        context, _, proposals = content.partition(b"\n")
        return cls(Proposals.from_bytes(proposals), Context(**json.loads(context)))


def learnt_so_far(project: Project) -> tuple[Learnt, Job | None]:
    """The newest that there is, perhaps nothing. If it is out of date, also the job that learns it afresh."""
    words = project.corpora.exclude(read_at=None).aggregate(total=Sum("word_count"))["total"]
    if not words:
        return Learnt(), None
    job, inputs = None, inputs_of(project)
    if not cache.holds(_folder(project), inputs):
        job = project.jobs.filter(work=WORK, given__inputs=inputs).exclude(status=Job.Status.DONE).first()
        job = job or control.start(project, WORK, {"inputs": inputs}, by=None, now=words <= WORDS_IN_PLACE)
    for name in storage.names_in(_folder(project)):
        with suppress(FileNotFoundError):
            return _stored(f"{_folder(project)}/{name}"), job if job and job.status != Job.Status.DONE else None
    return Learnt(), job


def inputs_of(project: Project) -> list[str]:
    tokens = project.corpora.exclude(read_at=None).values_list("token", flat=True)
    return [language_of(project).digest, *map(str, tokens)]


def learn(project: Project, progress: Progress) -> Learnt:
    def build() -> Learnt:
        context = RunContext(Run(project=project))
        hypotheses = hypotheses_of(context, lambda share: progress(0.4 * share))
        proposals = propose(hypotheses, lambda share: progress(0.4 + 0.4 * share))
        annotator = Annotator(Readings(Lexicon(context.language, []), proposals))
        annotator.learn_from_shards(_shards(context.corpora))
        return Learnt(proposals, annotator.context)

    return cache.cached(_folder(project), inputs_of(project), build, Learnt.to_bytes, Learnt.from_bytes)


@work(WORK, gettext_lazy("The words of the corpora are being studied, for better guesses."), one_at_a_time=True)
def _learn(job: Job) -> None:
    if job.project.corpora.exclude(read_at=None).exists():
        learn(job.project, job.report)


def _shards(corpora: list[Corpus]) -> Iterator[Shard]:
    return (corpus.shard(number) for corpus in corpora for number in range(corpus.shard_count))


def _folder(project: Project) -> str:
    return f"projects/{project.pk}/cache/text"


@lru_cache(maxsize=2)
def _stored(path: str) -> Learnt:
    return Learnt.from_bytes(storage.read(path))
