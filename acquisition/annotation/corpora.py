"""Annotate a whole corpus. Shards have no punctuation, so the file is read again, and cut into parts for workers."""

import json
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import asdict, dataclass
from datetime import datetime
from functools import lru_cache
from itertools import accumulate
from uuid import uuid4

from django.core.files.storage import default_storage
from django.db import transaction
from django.db.models import Count, Max
from django.utils import timezone
from django.utils.translation import gettext_lazy

from acquisition.annotation import learning
from acquisition.annotation.texts import as_records, refused_in
from acquisition.corpora.models import Corpus
from acquisition.engine.annotation.annotator import Annotator
from acquisition.engine.annotation.files import WRITERS
from acquisition.engine.annotation.parts import Part, Words
from acquisition.engine.annotation.readings import Readings
from acquisition.engine.annotation.tokens import Text
from acquisition.engine.errors import InputError
from acquisition.engine.lexicon.index import PARTS, Index, IndexBuilder
from acquisition.engine.lexicon.loaded import Lexicon
from acquisition.engine.text.reading import read_corpus
from acquisition.jobs import control
from acquisition.jobs.execution import finish_parts
from acquisition.jobs.models import Job, Stopped
from acquisition.jobs.registry import work
from acquisition.packs.versions import language_of
from acquisition.runs.candidates import State
from acquisition.stores import storage
from projects.models import Project, User

WORK, PART_WORK = "annotation", "annotation-part"
PART_BYTES = 4 << 20


@dataclass(frozen=True)
class Annotation:
    """A corpus as it was last annotated."""

    folder: str
    sentences: list[int]
    """How many each part has."""
    made_at: str
    basis: str

    @property
    def time(self) -> datetime:
        return datetime.fromisoformat(self.made_at)

    @property
    def firsts(self) -> list[int]:
        """The number of each part's first sentence, from 0, and then how many there are in all."""
        return [0, *accumulate(self.sentences)]

    def words(self, number: int) -> Words:
        return Words.from_bytes(storage.read(f"{self.folder}/words-{number}"))

    def part(self, number: int) -> Part:
        return Part.from_bytes(self.words(number), storage.read(f"{self.folder}/tokens-{number}"))

    def __len__(self) -> int:
        return sum(self.sentences)

    def __getitem__(self, sentences: slice) -> list[Text]:
        """Their text, in a piece for each part that it lies in."""
        start, stop, _ = sentences.indices(len(self))
        spans = ((max(start - first, 0), min(stop - first, size)) for first, size in zip(self.firsts, self.sentences))  # noqa: B905
        return [self.part(number).sentences(*span) for number, span in enumerate(spans) if span[0] < span[1]]

    def written_as(self, name: str) -> Iterator[str]:
        for number, first in enumerate(self.firsts[:-1]):
            yield from WRITERS[name](self.part(number).annotated(), first + 1)


@dataclass(frozen=True)
class Standing:
    corpus: Corpus
    annotation: Annotation | None
    is_current: bool
    """Whether the lexicon, pack and corpora are as they were when it was made."""
    job: Job | None
    """One that is not done."""


def has_sentences(corpus: Corpus) -> bool:
    return corpus.read_at is not None and corpus.report.get("has_word_order", True)


def standing_of(corpus: Corpus, basis: str | None = None) -> Standing:
    found = None
    with suppress(FileNotFoundError):
        found = Annotation(**json.loads(storage.read(f"{_home(corpus)}/current")))
    job = corpus.project.jobs.filter(work=WORK, subject=str(corpus.pk)).exclude(status=Job.Status.DONE).first()
    return Standing(corpus, found, found is not None and found.basis == (basis or basis_of(corpus.project)), job)


def ready_to_read(corpora: list[Corpus]) -> list[Standing]:
    """Start to annotate those that never were. A small corpus is kept up to date, since that takes a moment."""
    basis, found = basis_of(corpora[0].project) if corpora else "", []
    for corpus in corpora:
        standing = standing_of(corpus, basis)
        if not standing.job and not standing.is_current and (standing.annotation is None or _is_small(corpus)):
            standing = start_annotating(corpus, by=None)
        found.append(standing)
    return found


def start_annotating(corpus: Corpus, *, by: User | None) -> Standing:
    """Unless it is up to date or under way."""
    if corpus.read_at is None:
        raise InputError("corpus_unread", "This corpus has not been read yet.")
    if not has_sentences(corpus):
        raise InputError("no_sentences", "%(name)s is a frequency list, and has no sentences to annotate.", corpus.name)
    standing = standing_of(corpus)
    if standing.is_current or (standing.job and standing.job.is_active):
        return standing
    control.start(corpus.project, WORK, by=by, subject=str(corpus.pk), now=_is_small(corpus))
    return standing_of(corpus)


def basis_of(project: Project) -> str:
    claims = project.claims.aggregate(Count("id"), Max("id"))
    judged = project.candidates.filter(kind="lemma").exclude(state=State.OPEN).aggregate(Count("id"), Max("changed_at"))
    return repr([*claims.values(), *map(str, judged.values()), *learning.inputs_of(project)])


def _is_small(corpus: Corpus) -> bool:
    project, most = corpus.project, learning.WORDS_IN_PLACE
    words = sum(project.corpora.values_list("word_count", flat=True))
    return words <= most and not project.entries.all()[most // 4 :].exists()


def _home(corpus: Corpus) -> str:
    return f"{corpus.folder}/annotation"


@work(WORK, gettext_lazy("The corpus is being annotated."), one_at_a_time=True)
def _annotate(job: Job) -> None:
    project = job.project
    corpus = project.corpora.filter(pk=int(job.subject)).first()
    if corpus is None:
        raise Stopped
    folder, basis, language = f"{_home(corpus)}/{uuid4().hex}", basis_of(project), language_of(project)
    # All parts are annotated with one copy of the lexicon, whatever verdicts come meanwhile.
    storage.write(f"{folder}/given/learnt", learning.learn(project, job.begin_stage("learning", 0, 0.3)).to_bytes())
    storage.write(f"{folder}/given/refused", json.dumps(sorted(refused_in(project))).encode())
    for name, content in IndexBuilder(language, as_records(project.entries.all())).parts().items():
        storage.write(f"{folder}/given/{name}", content)
    with default_storage.open(corpus.source_path, "rb") as file:
        options = {"encoding": corpus.chosen_encoding or None, "progress": job.begin_stage("reading", 0.3, 0.4)}
        reader = read_corpus(storage.stream_of(file), corpus.file_name, language, shard_bytes=PART_BYTES, **options)
        for number, content in enumerate(_filled(block.content for block in reader.blocks() if block.counts is None)):
            storage.write(f"{folder}/given/text-{number}", content)
            control.share(job, PART_WORK, job.subject, {"folder": folder, "number": number})
    finish_parts(job.parts.all(), job.begin_stage("annotating", 0.4, 1))
    sentences = [part.result for part in sorted(job.parts.all(), key=lambda part: part.given["number"])]
    made = Annotation(folder, sentences, timezone.now().isoformat(), basis)
    earlier = standing_of(corpus, basis).annotation
    with transaction.atomic():
        job.hold()
        storage.write(f"{_home(corpus)}/current", json.dumps(asdict(made)).encode())
    storage.delete_folder(f"{folder}/given")
    # The one before stays for those who are still downloading it.
    for name in default_storage.listdir(_home(corpus))[0]:
        if f"{_home(corpus)}/{name}" not in (folder, earlier and earlier.folder):
            storage.delete_folder(f"{_home(corpus)}/{name}")
    _annotator_of.cache_clear()


def _filled(blocks: Iterator[bytes]) -> Iterator[bytes]:
    """An archive of many short files would otherwise give a part for each."""
    waiting, size = [], 0
    for block in blocks:
        waiting.append(block)
        if (size := size + len(block)) >= PART_BYTES:
            yield b"\n\n".join(waiting)
            waiting, size = [], 0
    if waiting:
        yield b"\n\n".join(waiting)


@work(PART_WORK)
def _annotate_part(job: Job) -> int:
    folder, number = job.given["folder"], job.given["number"]
    annotator = _annotator_of(job.project, folder)
    annotated = annotator.annotate(annotator.tokenise(storage.read(f"{folder}/given/text-{number}").decode()))
    words = Words.of(annotated, annotator.readings.language).to_bytes()
    with transaction.atomic():
        job.hold()
        storage.write(f"{folder}/words-{number}", words)
        storage.write(f"{folder}/tokens-{number}", Part.tokens_to_bytes(annotated))
    return len(annotated.text.starts)


@lru_cache(maxsize=1)
def _annotator_of(project: Project, folder: str) -> Annotator:
    lexicon = Lexicon(language_of(project), Index({name: storage.read(f"{folder}/given/{name}") for name in PARTS}))
    learnt = learning.Learnt.from_bytes(storage.read(f"{folder}/given/learnt"))
    refused = {(lemma, name) for lemma, name in json.loads(storage.read(f"{folder}/given/refused"))}
    return Annotator(Readings(lexicon, learnt.proposals, refused), learnt.context)
