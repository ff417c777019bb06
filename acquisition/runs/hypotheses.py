"""The lemma hypotheses of a run's corpora, built once for all the kinds that draw on them."""

from acquisition.engine.grammar import load_grammar
from acquisition.engine.grammar.learning.function_words import with_evident_function_words
from acquisition.engine.grammar.learning.growth import grown, grows
from acquisition.engine.language import Language
from acquisition.engine.lemmas.building import build_hypotheses
from acquisition.engine.lemmas.hypotheses import Hypotheses
from acquisition.engine.review.contract import Progress
from acquisition.lexicon.models import Provenance
from acquisition.runs.context import RunContext
from acquisition.runs.memory import release_memory


def hypotheses_of(context: RunContext, progress: Progress | None = None) -> Hypotheses:
    language = context.once("grown-language", lambda: _grown(context))
    grammar = load_grammar(language)

    def build() -> Hypotheses:
        counts = context.counts
        release_memory()
        hypotheses = build_hypotheses(grammar, counts, progress=progress)
        release_memory()
        return hypotheses

    return context.cached(
        "hypotheses",
        context.corpus_tokens if language == context.language else [*context.corpus_tokens, language.digest],
        build,
        Hypotheses.to_bytes,
        lambda content: Hypotheses.from_bytes(content, grammar, context.counts),
    )


def _grown(context: RunContext) -> Language:
    if not grows(context.language):
        return context.language
    validated = context.project.entries.filter(provenance=Provenance.VALIDATED).defer("forms").order_by("id")
    language = grown(context.language, (entry.as_json() for entry in validated.iterator(2000)))
    return with_evident_function_words(language, context.counts)
