"""Count word pairs shard by shard. A new corpus or a retried run counts only the shards that are new to it."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict
from functools import lru_cache

import numpy as np

from acquisition.corpora.models import Corpus
from acquisition.engine.grammar.loader import GRAMMAR_FILE
from acquisition.engine.language import Language
from acquisition.engine.pairs.counting import PairCounts, count_shard, merge_pair_counts
from acquisition.engine.pairs.stage import METHODS, PairSettings, PairStage, build_stage, pair_matcher
from acquisition.engine.pairs.strongest import strongest_pairs
from acquisition.engine.review.contract import Json
from acquisition.engine.text.arrays import Array, pack, unpack
from acquisition.jobs import control
from acquisition.jobs.execution import finish_parts
from acquisition.jobs.models import Job
from acquisition.jobs.registry import work
from acquisition.runs import parts
from acquisition.runs.context import RunContext
from acquisition.runs.hypotheses import hypotheses_of
from acquisition.runs.memory import release_memory
from acquisition.runs.models import Run
from acquisition.runs.overlap import overlap
from acquisition.runs.settings import RunSettings
from acquisition.stores import cache

COUNTED, MERGED = 0.3, 0.45
# A job takes shards that hold about this many words together. A corpus of fewer than two jobs is counted in place.
JOB_WORDS = 1_000_000

# A matcher remembers the keys of the roots that it has met, which saves work on a worker's next job.
_matcher = lru_cache(maxsize=1)(pair_matcher)


def begin_counting(context: RunContext) -> None:
    """Set idle workers to count, while the run ranks the kinds that come before pairs."""
    if cache.holds(context.cache_folder("pairs"), (context.language.digest, _stage_inputs(context))):
        return
    begun = set(context.run.parts.filter(work="pairs").values_list("subject", flat=True))
    for corpus in context.corpora:
        if corpus.word_count >= 2 * JOB_WORDS and corpus.report["has_word_order"] and str(corpus.token) not in begun:
            size, shards = max(1, corpus.shard_count * JOB_WORDS // corpus.word_count), range(corpus.shard_count)
            batches = [shards[first : first + size] for first in shards[::size]]
            share_counting(context.run, corpus, context.language, context.settings, batches)
    if context.settings.pair_method == "best" and context.run.parts.filter(work="pairs").exists():
        control.share(context.run, "strongest-pairs", "", {})


def share_counting(run: Run, corpus: Corpus, language: Language, chosen: RunSettings, batches: Sequence[range]) -> None:
    settings = _settings(chosen)
    for shards in batches:
        if not cache.holds(_folder(corpus, shards[-1]), (language.digest, settings)):
            given = {"first": shards.start, "stop": shards.stop, "settings": asdict(settings)}
            parts.share(run, "pairs", corpus, language, **given)


@work("pairs")
def _count_shards(job: Job) -> None:
    with parts.holding(job) as (corpus, language):
        for number in range(job.given["first"], job.given["stop"]):
            _part(corpus, number, language, PairSettings(**job.given["settings"]))


@work("strongest-pairs")
def _find_strongest(job: Job) -> None:
    """Adding up the shards takes a gigabyte, which the run's own process then need not find beside its hypotheses."""
    context = RunContext(Run.objects.get(parts=job))
    context.progress = job.report
    _strongest(context)
    release_memory()


def _strongest(context: RunContext) -> PairCounts:
    def build() -> PairCounts:
        return strongest_pairs(_all_counts(context))

    return context.cached("strongest-pairs", _stage_inputs(context), build, PairCounts.to_bytes, PairCounts.from_bytes)


def _all_counts(context: RunContext) -> PairCounts:
    finish_parts(context.run.parts.filter(work="pairs"), lambda share: context.progress(COUNTED * share))
    return _merge(context, _all_parts(context))


def stage_of(context: RunContext) -> PairStage:
    def build() -> PairStage:
        language, settings = context.language, _settings(context.settings)
        shared = context.run.parts.filter(work__in=["pairs", "strongest-pairs"])
        finish_parts(shared, lambda share: context.progress(COUNTED * share))
        needs_hypotheses = settings.method == "best" and GRAMMAR_FILE in language.files
        return build_stage(
            _strongest(context) if settings.method == "best" else _all_counts(context),
            context.counts,
            language,
            settings,
            lambda share: context.progress(MERGED + (1 - MERGED) * share),
            hypotheses_of(context) if needs_hypotheses else None,
        )

    return context.cached("pairs", _stage_inputs(context), build, PairStage.to_bytes, PairStage.from_bytes)


def rows_given_by(context: RunContext, corpus: Corpus) -> Array:
    """For each row of the stage, whether this corpus gives the pair by itself."""
    if len(context.corpora) == 1:
        return np.ones(len(stage_of(context)), bool)
    return context.cached(
        f"pair-rows/{corpus.token}",
        _stage_inputs(context),
        lambda: stage_of(context).found_in(_merge(context, _parts(context, corpus))),
        lambda given: pack(given=given),
        lambda content: unpack(content)["given"],
    )


def corpus_figures(context: RunContext) -> Json:
    """How many pairs each corpus gives by each method, and how many the corpora share."""

    def build() -> Json:
        stage = stage_of(context)
        rows = {corpus.pk: np.flatnonzero(rows_given_by(context, corpus)) for corpus in context.corpora}
        proposed = [
            (corpus_id, method, int(np.count_nonzero(stage.proposers[own] >> bit & 1)))
            for corpus_id, own in rows.items()
            for bit, method in enumerate(METHODS)
            # Only `best` finds all the pairs of the other methods too.
            if stage.method in ("best", method)
        ]
        shared = overlap(rows)
        return {"proposed": proposed, "overlap": shared, "left_out": stage.left_out}

    return context.cached_json("pair-figures", _stage_inputs(context), build)


def _settings(chosen: RunSettings) -> PairSettings:
    return PairSettings(chosen.pair_method, chosen.window, chosen.shared_length)


def _stage_inputs(context: RunContext) -> object:
    return context.corpus_tokens, _settings(context.settings)


def _merge(context: RunContext, parts: Iterator[PairCounts]) -> PairCounts:
    release_memory()
    merged = merge_pair_counts(parts, _matcher(context.language, _settings(context.settings)))
    _matcher.cache_clear()
    release_memory()
    return merged


def _all_parts(context: RunContext) -> Iterator[PairCounts]:
    total = sum(corpus.shard_count for corpus in context.corpora)
    parts = (part for corpus in context.corpora for part in _parts(context, corpus))
    for done, part in enumerate(parts, 1):
        context.progress(COUNTED + (MERGED - COUNTED) * done / total)
        yield part


def _parts(context: RunContext, corpus: Corpus) -> Iterator[PairCounts]:
    for number in range(corpus.shard_count):
        yield _part(corpus, number, context.language, _settings(context.settings))


def _folder(corpus: Corpus, number: int) -> str:
    return f"{corpus.folder}/pairs/{number}"


def _part(corpus: Corpus, number: int, language: Language, settings: PairSettings) -> PairCounts:
    return cache.cached(
        _folder(corpus, number),
        (language.digest, settings),
        lambda: count_shard(corpus.shard(number), _matcher(language, settings)),
        PairCounts.to_bytes,
        PairCounts.from_bytes,
    )
