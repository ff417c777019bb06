from collections.abc import Sequence
from dataclasses import replace

from django.utils.translation import gettext_lazy

from acquisition.corpora.models import Corpus
from acquisition.engine.pairs.proposer import propose_pairs
from acquisition.engine.review.contract import Judged, Proposal, Ranking
from acquisition.kinds.pair.counting import begin_counting, corpus_figures, rows_given_by, share_counting, stage_of
from acquisition.lexicon.models import Provenance
from acquisition.packs.versions import language_of
from acquisition.runs.context import RunContext
from acquisition.runs.memory import release_memory
from acquisition.runs.models import Run
from acquisition.runs.registry import Kind, register
from acquisition.runs.settings import settings_of


class PairKind(Kind):
    name = "pair"
    label = gettext_lazy("Word pairs")
    order = 20
    learns_from = ("lemma",)

    def follow_reading(self, run: Run, corpus: Corpus, batches: Sequence[range]) -> None:
        share_counting(run, corpus, language_of(run.project), settings_of(run.project), batches)

    def prepare(self, context: RunContext) -> None:
        begin_counting(context)

    def propose(self, context: RunContext) -> Ranking:
        if not context.corpora:
            return Ranking([], 0)
        judged = list(map(_without_relation, context.judged(self.name)))
        trusted = context.project.entries.open_class().exclude(provenance=Provenance.PREVALIDATED).values("cells")
        stage = stage_of(context)
        # The tables by which pairs were examined refer to themselves, and so wait for a collection.
        release_memory()
        ranking = propose_pairs(
            stage, context.language, judged, context.review_settings(self.name), trusted.iterator(5000)
        )
        return replace(ranking, notes={**ranking.notes, **corpus_figures(context)})

    def corpora_of(self, context: RunContext, proposals: Sequence[Proposal]) -> list[list[int]]:
        if len(context.corpora) <= 1:
            return [[corpus.pk for corpus in context.corpora]] * len(proposals)
        rows = stage_of(context).rows_of([proposal.key for proposal in proposals])
        given = [(corpus.pk, rows_given_by(context, corpus)) for corpus in context.corpora]
        return [[pk for pk, gives in given if row >= 0 and gives[row]] for row in rows.tolist()]


def _without_relation(judged: Judged) -> Judged:
    """A changed relation is stored as an answer, but the pair itself was right as proposed."""
    looks = [replace(look, answer=None) for look in judged.looks]
    return replace(judged, card=judged.card | (judged.answer or {}), answer=None, looks=looks)


register(PairKind())
