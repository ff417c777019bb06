"""A run's work on derivation: the cards, the discovered patterns, the cascades, and inferred lemma cards."""

from dataclasses import asdict

from acquisition.engine.derivation.cascades import MetaPattern, bases_of, count_steps
from acquisition.engine.derivation.discovery import discover_patterns
from acquisition.engine.derivation.knowledge import Knowledge, claims_of
from acquisition.engine.derivation.lexicon import Lexicon, Word
from acquisition.engine.derivation.pack import load_patterns
from acquisition.engine.derivation.parents import Parents
from acquisition.engine.derivation.proposer import propose_links
from acquisition.engine.derivation.reduction import reduce_lexicon
from acquisition.engine.errors import InputError
from acquisition.engine.review.contract import Json, Ranking
from acquisition.kinds.derivation.inferred import entries_with
from acquisition.kinds.derivation.lexemes import load_lexicon
from acquisition.kinds.derivation.models import DerivationReport
from acquisition.kinds.derivation.patterns import meta_pattern_of, patterns_of
from acquisition.runs.context import RunContext

TYPES_SHOWN = 3


def rank(context: RunContext) -> tuple[Ranking, DerivationReport]:
    lexicon, judged = load_lexicon(context.project), context.judged("derivation")
    if not lexicon:
        return Ranking([], 0), DerivationReport()
    knowledge = Knowledge.of(claim for each in context.standing("derivation") for claim in claims_of(each))
    patterns = list(patterns_of(context.project).values())
    parents = Parents(lexicon, patterns, knowledge, _related(context), lambda share: context.progress(0.6 * share))
    ranking = propose_links(parents, judged, context.review_settings("derivation"))
    context.progress(0.75)
    report = DerivationReport(discovered=[asdict(each) for each in discover_patterns(parents)])
    context.progress(0.8)
    _measure_cascades(context, lexicon, knowledge, report)
    return ranking, report


def _related(context: RunContext) -> list[tuple[Word, Word]]:
    """The lemmas behind the forms of each pair that was accepted as derivation."""
    cards = (each.card | (each.answer or {}) for each in context.standing("pair") if each.verdict == "accept")
    pairs = [(card["word1"], card["word2"]) for card in cards if card.get("relation") == "derivation"]
    words: dict[str, list[Word]] = {form: [] for pair in pairs for form in pair}
    for word, forms in entries_with(context.project, set(words)):
        for form in forms:
            words[form].append(word)
    return [(one, other) for first, second in pairs for one in words[first] for other in words[second]]


def _measure_cascades(context: RunContext, lexicon: Lexicon, knowledge: Knowledge, report: DerivationReport) -> None:
    patterns, own = patterns_of(context.project), list(context.project.cascades.all())
    meta_patterns = []
    for cascade in own:
        try:
            meta = meta_pattern_of(cascade, patterns)
            bases_of(lexicon, meta)  # Refuses a base that explodes on the lexicon as it now is.
            meta_patterns.append(meta)
        except InputError as error:
            report.cascades.append({"name": cascade.name, "error": str(error), "steps": []})
    names = {cascade.name for cascade in own}
    meta_patterns += [meta for meta in load_patterns(context.language).meta_patterns if meta.name not in names]
    reduced = reduce_lexicon(lexicon, meta_patterns, knowledge.is_exception)
    for number, meta in enumerate(meta_patterns):
        context.progress(0.9 + 0.1 * number / len(meta_patterns))
        report.cascades.append({"name": meta.name, "error": "", "steps": _steps(lexicon, meta, knowledge)})
    report.saving = {
        "lemmas": len(lexicon.lexemes),
        "stored": len(reduced.bases),
        "bases": sum(map(bool, reduced.bases.values())),
        "meta_pattern_lines": len(reduced.usual),
        "exceptions": len(reduced.exceptions),
        "share": 1 - reduced.size / len(lexicon.lexemes),
    }


def _steps(lexicon: Lexicon, meta: MetaPattern, knowledge: Knowledge) -> list[Json]:
    """The base first, as step 0."""
    heads: list[Json] = [{"pattern": meta.base.text, "meaning": "", "after": None}]
    heads += [{"pattern": pattern.name, "meaning": pattern.meaning, "after": after} for pattern, after in meta.steps]
    return [
        head
        | {"tried": each.tried, "passed": each.passed, "example": each.example}
        | {"classes": [[name or tag, count] for (tag, name), count in each.types.most_common(TYPES_SHOWN)]}
        for head, each in zip(heads, count_steps(lexicon, meta, knowledge.is_exception), strict=True)
    ]
