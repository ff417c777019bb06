"""The lemma hypotheses of a run's corpora, built once for all the kinds that draw on them."""

from acquisition.engine.grammar import load_grammar
from acquisition.engine.lemmas.building import build_hypotheses
from acquisition.engine.lemmas.hypotheses import Hypotheses
from acquisition.engine.review.contract import Progress
from acquisition.runs.context import RunContext
from acquisition.runs.memory import release_memory


def hypotheses_of(context: RunContext, progress: Progress | None = None) -> Hypotheses:
    grammar = load_grammar(context.language)

    def build() -> Hypotheses:
        counts = context.counts
        release_memory()
        hypotheses = build_hypotheses(grammar, counts, progress=progress)
        release_memory()
        return hypotheses

    return context.cached(
        "hypotheses",
        context.corpus_tokens,
        build,
        Hypotheses.to_bytes,
        lambda content: Hypotheses.from_bytes(content, grammar, context.counts),
    )
