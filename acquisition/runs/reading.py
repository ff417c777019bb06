"""Read a corpus once: shards and counts go to file storage, forms and a few sentences for each to the database."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from itertools import chain, islice, pairwise, starmap

from django.core.files.storage import default_storage
from django.db import transaction
from django.utils import timezone

from acquisition.corpora.models import Corpus, Form, Sentence
from acquisition.engine.language import Language
from acquisition.engine.review.contract import Progress
from acquisition.engine.text.batches import Findings, batch_from_bytes, batch_to_bytes, batches_of, read_batch
from acquisition.engine.text.blocks import Block
from acquisition.engine.text.counts import WordCounts, merge_counts
from acquisition.engine.text.examples import ExamplePicker
from acquisition.engine.text.reading import SHARD_BYTES, read_corpus
from acquisition.engine.text.report import Report
from acquisition.jobs.execution import finish_parts
from acquisition.jobs.models import Job
from acquisition.jobs.registry import work
from acquisition.packs.versions import language_of
from acquisition.runs import parts
from acquisition.runs.models import Run
from acquisition.runs.registry import KINDS
from acquisition.stores import storage
from acquisition.stores.database import check_constraints_now, copy_rows

FREQUENT_WORDS = 100
# More than any kind of card draws on. Sentences for every rare form of a large corpus would fill the database.
FORMS_WITH_SENTENCES = 500_000
_FORMS_AT_ONCE = 100_000
_SENTENCE_COLUMNS = {"corpus_id": "int8", "number": "int4", "text": "text"}
_FORM_COLUMNS = {"corpus_id": "int8", "word": "text", "count": "int8", "sentences": "int4[]"}


def read_into_shards(run: Run, corpus: Corpus, progress: Progress) -> None:
    # This waits for any worker that is still at a part of an earlier run, perhaps with an earlier pack.
    corpus.jobs.all().delete()
    storage.delete_folder(_scratch(corpus))
    reading = _Reading(run, corpus, progress)
    reading.cut()
    if batches := reading.batches_of_text():
        for name in run.kinds:
            KINDS[name].follow_reading(run, corpus, batches)
    reading.gather()
    storage.delete_folder(_scratch(corpus))


@work("read")
def _read_part(part: Job) -> None:
    with parts.holding(part) as (corpus, language):
        first = part.given["first"]
        findings = _read(corpus, first, batch_from_bytes(storage.read(f"{_scratch(corpus)}/text-{first}")), language)
        storage.write(f"{_scratch(corpus)}/findings-{first}", findings.to_bytes())


def _read(corpus: Corpus, first_shard: int, batch: Sequence[Block], language: Language) -> Findings:
    shards, findings = read_batch(batch, language, corpus.leave_out_neighbours)
    for number, shard in enumerate(shards, first_shard):
        storage.write(corpus.shard_path(number), shard.to_bytes())
    return findings


def _scratch(corpus: Corpus) -> str:
    return f"{corpus.folder}/reading"


class _Reading:
    """The run cuts the file into batches, any worker reads them, and the run adds up what they found."""

    def __init__(self, run: Run, corpus: Corpus, progress: Progress) -> None:
        self._run, self._corpus, self._progress = run, corpus, progress
        self._language = language_of(run.project)
        self._first_shards: list[int] = []
        # A corpus of one batch is read in place.
        self._at_hand: tuple[list[Block], Findings] | None = None
        self._report = Report()

    def cut(self) -> None:
        corpus, language = self._corpus, self._language
        corpus.shard_count = 0
        with default_storage.open(corpus.source_path, "rb") as file:
            options = {"encoding": corpus.chosen_encoding or None, "shard_bytes": SHARD_BYTES}
            stream = storage.stream_of(file)
            reader = read_corpus(stream, corpus.file_name, language, progress=self._part(0, 0.15), **options)
            batches = batches_of(reader.blocks(), SHARD_BYTES)
            start = list(islice(batches, 2))
            for batch in chain(start, batches):
                first = corpus.shard_count
                if len(start) == 1:
                    self._at_hand = batch, _read(corpus, first, batch, language)
                else:
                    storage.write(f"{_scratch(corpus)}/text-{first}", batch_to_bytes(batch))
                    parts.share(self._run, "read", corpus, language, first=first)
                self._first_shards.append(first)
                corpus.shard_count += len(batch)
        self._report = reader.report
        finish_parts(corpus.jobs.filter(work="read"), self._part(0.15, 0.6))

    def batches_of_text(self) -> list[range]:
        """The shards of each batch, if this is running text that was worth sharing out."""
        bounds = pairwise([*self._first_shards, self._corpus.shard_count])
        return list(starmap(range, bounds)) if self._report.has_word_order and not self._at_hand else []

    def gather(self) -> None:
        corpus, report, language = self._corpus, self._report, self._language
        counts = merge_counts(self._counts())
        report.conclude(corpus.file_name, language)
        report.sha256 = corpus.digest
        storage.write(corpus.counts_path, counts.to_bytes())
        frequent = islice((form for form in _forms(counts) if form[0] not in language.function_words), FREQUENT_WORDS)
        corpus.report = asdict(report) | {"frequent": list(frequent)}
        corpus.word_count, corpus.form_count = counts.total, len(counts)
        # A corpus is read again when the pack's letters change. Inside the transaction, this would hold up a deletion.
        corpus.forms.all().delete()
        corpus.sentences.all().delete()
        with transaction.atomic():
            numbers = self._write_sentences(counts)
            forms = _forms(counts, self._part(0.85, 1))
            rows = ((corpus.pk, word, count, numbers.get(word, [])) for word, count in forms)
            copy_rows(Form._meta.db_table, _FORM_COLUMNS, rows)
            # Left to the commit, the check of a million foreign keys would keep the heartbeat waiting for its row.
            check_constraints_now()
            self._run.hold()
            corpus.read_at = timezone.now()
            corpus.save(update_fields=["report", "shard_count", "word_count", "form_count", "read_at"])

    def _counts(self) -> Iterator[WordCounts]:
        for first in self._each(self._part(0.6, 0.7)):
            findings = self._findings(first)
            self._report.add_counts(findings.report)
            yield findings.counts

    def _write_sentences(self, counts: WordCounts) -> dict[str, list[int]]:
        """Gives the numbers of each word's sentences."""
        picker = ExamplePicker(counts.vocabulary[:FORMS_WITH_SENTENCES].to_pylist())
        numbers: dict[str, list[int]] = defaultdict(list)
        written = 0
        for first in self._each(self._part(0.7, 0.85)):
            batch = self._batch(first)
            for place, offers in self._findings(first).offers.items():
                examples = picker.pick(offers, batch[place].content)
                rows = ((self._corpus.pk, *row) for row in enumerate(examples.sentences, written))
                copy_rows(Sentence._meta.db_table, _SENTENCE_COLUMNS, rows)
                for word, places in examples.by_word.items():
                    numbers[word] += [written + at for at in places]
                written += len(examples.sentences)
        return numbers

    def _batch(self, first: int) -> list[Block]:
        if self._at_hand:
            return self._at_hand[0]
        return batch_from_bytes(storage.read(f"{_scratch(self._corpus)}/text-{first}"))

    def _findings(self, first: int) -> Findings:
        if self._at_hand:
            return self._at_hand[1]
        return Findings.from_bytes(storage.read(f"{_scratch(self._corpus)}/findings-{first}"))

    def _each(self, progress: Progress) -> Iterator[int]:
        for done, first in enumerate(self._first_shards):
            progress(done / len(self._first_shards))
            yield first

    def _part(self, start: float, stop: float) -> Progress:
        return lambda share: self._progress(start + share * (stop - start))


def _forms(counts: WordCounts, progress: Progress = lambda share: None) -> Iterator[tuple[str, int]]:
    for start in range(0, len(counts), _FORMS_AT_ONCE):
        progress(start / len(counts))
        part = slice(start, start + _FORMS_AT_ONCE)
        yield from zip(counts.vocabulary[part].to_pylist(), counts.counts[part].tolist(), strict=True)
