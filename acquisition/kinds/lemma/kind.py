from collections.abc import Callable, Sequence
from dataclasses import replace

from django.db import transaction
from django.utils.translation import gettext_lazy

from acquisition.engine.grammar.learning.growth import grows
from acquisition.engine.lemmas.proposer import propose_lemmas
from acquisition.engine.lemmas.teaching import Teaching
from acquisition.engine.review.contract import Json, Ranking
from acquisition.engine.tags import table_digest
from acquisition.jobs import control
from acquisition.kinds.derivation.inferred import add_inferred
from acquisition.kinds.lemma.claims import Prevalidation, follow_candidates
from acquisition.lexicon.figures import FIGURES
from acquisition.lexicon.models import Provenance
from acquisition.runs.candidates import Candidate, Edition
from acquisition.runs.context import RunContext
from acquisition.runs.hypotheses import hypotheses_of
from acquisition.runs.overlap import overlap
from acquisition.runs.registry import Kind, register


class LemmaKind(Kind):
    name = "lemma"
    label = gettext_lazy("Lemmas")
    order = 10
    learns_from = ("pair",)

    def propose(self, context: RunContext) -> Ranking:
        if not context.corpora:
            return Ranking([], 0)
        progress = context.progress
        hypotheses = hypotheses_of(context, lambda share: progress(share / 2))
        imported = (
            context.project.entries.open_class()
            .filter(provenance__in=(Provenance.IMPORTED, Provenance.PACK))
            .order_by("id")
        )
        known = [entry.as_json() for entry in imported.defer("forms").iterator(5000)]
        judged, settings = context.judged(self.name), context.review_settings(self.name)
        teaching = Teaching(hypotheses, judged, settings) if grows(context.language) else None
        ranking = propose_lemmas(
            hypotheses,
            teaching.judged if teaching else judged,
            teaching.settings if teaching else settings,
            grammar_learns=bool(teaching),
            ranker=context.settings.lemma_ranker,
            known=known,
            pairs=_inflection_pairs(context),
            progress=lambda share: progress((1 + share) / 2),
        )
        ranking = add_inferred(context, hypotheses, teaching.queue(ranking, known) if teaching else ranking)
        shared = context.cached_json("form-overlap", context.corpus_tokens, lambda: _shared_forms(context))
        return replace(ranking, notes={**ranking.notes, **shared})

    def fingerprint(self, card: Json) -> str:
        return table_digest(card)

    def stage(self, context: RunContext, edition: Edition, ranking: Ranking) -> Callable[[], None]:
        transaction.on_commit(lambda: control.start(context.project, FIGURES, by=None), robust=True)
        return Prevalidation.begin(edition, ranking).finish

    def settle(self, candidate: Candidate) -> None:
        follow_candidates([candidate])

    def settle_all(self, candidates: Sequence[Candidate]) -> None:
        follow_candidates(candidates)


def _inflection_pairs(context: RunContext) -> Sequence[tuple[str, str]]:
    accepted = (each.card | (each.answer or {}) for each in context.standing("pair") if each.verdict == "accept")
    return [(card["word1"], card["word2"]) for card in accepted if card.get("relation") == "inflection"]


def _shared_forms(context: RunContext) -> Json:
    return {"overlap": overlap({corpus.pk: context.counts_of(corpus).vocabulary for corpus in context.corpora})}


register(LemmaKind())
