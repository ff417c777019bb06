"""Read a corpus file into shards."""

import hashlib
import io
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import ExitStack
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path
from typing import IO, Any

import numpy as np

from acquisition.engine.errors import Message
from acquisition.engine.formats.corpora.archives import spooled
from acquisition.engine.formats.corpora.documents import PIECE_BYTES
from acquisition.engine.formats.corpora.opening import Upload
from acquisition.engine.language import Language
from acquisition.engine.text.arrays import Array
from acquisition.engine.text.blocks import Block, Tokens, cut_blocks, tokenise_block
from acquisition.engine.text.chunks import OVERLONG
from acquisition.engine.text.examples import ExamplePicker, Offers, offer_examples
from acquisition.engine.text.neighbours import neighbour_sentences
from acquisition.engine.text.report import Report
from acquisition.engine.text.shards import APART, SENTENCE_START, Shard

# About 1.4 million words of Cyrillic text. Larger shards outgrow the processor's cache; smaller ones repeat work.
SHARD_BYTES = 16 << 20
_LIST_ROWS_PER_SHARD = 500_000
# A file in the wrong script is refused after this many words, and not read to its end.
_ENOUGH_TO_JUDGE = 5_000_000
_LIST_AND_NEIGHBOURS = Message(
    "list_and_neighbours",
    "A frequency list has no sentences, so of a neighbouring language only the function words were left out.",
)


@dataclass(frozen=True)
class BlockReading:
    block: Block
    shard: Shard
    found: Report
    offers: Offers | None


@dataclass
class CorpusReader:
    """Iterate once for the shards, then see `report`. InputError may come at any point, also after the last shard."""

    stream: IO[bytes]
    name: str
    language: Language
    encoding: str | None = None
    # Called with the share of the file read so far.
    progress: Callable[[float], object] | None = None
    examples: bool = False
    leave_out_neighbours: bool = False
    # The digest and the count of sentences in a neighbouring language take time that commands can save.
    full_report: bool = True
    shard_bytes: int = SHARD_BYTES
    threads: int = 1

    def __post_init__(self) -> None:
        self.report = Report()

    def __iter__(self) -> Iterator[Shard]:
        picker, starts_file = ExamplePicker(), True
        for reading in self._readings(self.blocks(with_digest=self.full_report)):
            self.report.add_counts(reading.found)
            if self.report.foreign_words > _ENOUGH_TO_JUDGE:
                self.report.check_script(self.name, self.language)
            starts_file |= reading.shard.starts_file
            if len(reading.shard.ids):
                examples = picker.pick(reading.offers, reading.block.content) if reading.offers else None
                yield replace(reading.shard, starts_file=starts_file, examples=examples)
                starts_file = False
        self.report.conclude(self.name, self.language)

    def blocks(self, with_digest: bool = False) -> Iterator[Block]:
        """The text, for a caller that spreads `read_block` over workers. `report` then lacks the counts of words."""
        report = self.report = Report()
        with ExitStack() as stack:
            stream = self.stream
            if not stream.seekable():
                stream = stack.enter_context(spooled(iter(lambda: self.stream.read(PIECE_BYTES), b"")))
            upload = Upload(stream, self.name, self.language, self.encoding)
            if with_digest:
                report.sha256 = digest(stream)
            done = 0.0
            for block in self._blocks(upload):
                yield block
                if self.progress:
                    self.progress(done := max(done, upload.fraction_read))
        if upload.skipped:
            report.note(
                Message(
                    "files_skipped",
                    "Files skipped as not text: %(number)s, such as %(name)s.",
                    f"{len(upload.skipped):,}",
                    upload.skipped[0],
                )
            )

    def _blocks(self, upload: Upload) -> Iterator[Block]:
        for document in upload.documents():
            if document.text is not None:
                yield from cut_blocks(document.text, self.shard_bytes, document.name)
            while rows := list(islice(document.frequencies or (), _LIST_ROWS_PER_SHARD)):
                yield Block.of_list(rows)
            if document.text is None and self.leave_out_neighbours:
                document.notes.append(_LIST_AND_NEIGHBOURS)
            self.report.add_document(document)

    def _readings(self, blocks: Iterator[Block]) -> Iterator[BlockReading]:
        def read(block: Block) -> BlockReading:
            options = {"examples": self.examples, "count_sentences": self.full_report}
            return read_block(block, self.language, self.leave_out_neighbours, **options)

        if self.threads == 1:
            yield from map(read, blocks)
            return
        with ThreadPoolExecutor(self.threads) as pool:
            running: deque[Future[BlockReading]] = deque()
            for block in blocks:
                running.append(pool.submit(read, block))
                if len(running) > self.threads:
                    yield running.popleft().result()
            while running:
                yield running.popleft().result()


def read_block(
    block: Block, language: Language, leave_out_neighbours: bool, *, examples: bool, count_sentences: bool = True
) -> BlockReading:
    """Needs no other block, so it can run on any thread or worker."""
    tokens = tokenise_block(block, language)
    weights = block.weights_at(tokens.offsets[tokens.chunk]) if block.counts is not None else None

    def total(chosen: Array) -> int:
        return int(np.count_nonzero(chosen) if weights is None else weights[chosen].sum())

    own = kept = tokens.own.take(tokens.ids)
    overlong = tokens.vocabulary.index(OVERLONG).as_py()
    found = Report(overlong_words=total(tokens.ids == overlong))
    found.foreign_words = total(~own) - found.overlong_words
    if weights is not None:
        kept = own & (weights > 0)
        if leave_out_neighbours and len(own):
            # A list has no sentences, so each word is judged alone.
            kept &= ~neighbour_sentences(tokens, np.arange(len(own)), language)
    elif len(own) and (count_sentences or leave_out_neighbours):
        starts = tokens.sentence_starts()
        foreign = neighbour_sentences(tokens, starts, language)
        found.sentences = int(np.count_nonzero(tokens.flags & SENTENCE_START))
        found.neighbour_sentences = int(foreign.sum())
        if leave_out_neighbours:
            kept = own & ~np.repeat(foreign, np.diff(starts, append=len(own)))
    found.words = total(kept)
    found.words_left_out = total(own) - found.words
    offers = offer_examples(tokens, kept) if examples and weights is None and found.words else None
    return BlockReading(block, _shard(tokens, kept, weights, block.starts_file), found, offers)


def _shard(tokens: Tokens, kept: Array, weights: Array | None, starts_file: bool) -> Shard:
    flags = tokens.flags.copy()
    flags[np.flatnonzero(~kept[:-1]) + 1] |= APART
    ids = tokens.ids.compress(kept)
    used = np.zeros(len(tokens.vocabulary), bool)
    used[ids] = True
    ids = (np.cumsum(used, dtype=np.int32) - 1).take(ids)
    weights = None if weights is None else weights[kept]
    return Shard(tokens.vocabulary.filter(used), ids, flags.compress(kept), starts_file, weights)


def digest(stream: IO[bytes]) -> str:
    """The SHA-256 by which a file sent twice is known. The stream is left at its start."""
    stream.seek(0)
    found = hashlib.sha256()
    while piece := stream.read(PIECE_BYTES):
        found.update(piece)
    stream.seek(0)
    return found.hexdigest()


def read_corpus(stream: IO[bytes], name: str, language: Language, **options: Any) -> CorpusReader:
    """The shards of a file in any supported format. The options are the fields of `CorpusReader`."""
    return CorpusReader(stream, name, language, **options)


def read_files(paths: Iterable[str | Path], language: Language, **options: Any) -> Iterator[Shard]:
    for path in paths:
        with Path(path).open("rb") as stream:
            yield from read_corpus(stream, str(path), language, **{"full_report": False} | options)


def read_text(text: str, language: Language, **options: Any) -> list[Shard]:
    """`Ліс і гай` gives one shard of three tokens."""
    return list(read_corpus(io.BytesIO(text.encode()), "text", language, **options))
