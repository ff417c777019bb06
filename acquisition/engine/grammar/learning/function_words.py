"""Suggest the function words of a language from its corpus, for a lead to confirm."""

from typing import NamedTuple

import pyarrow.compute as pc

from acquisition.engine.grammar import Grammar, load_grammar
from acquisition.engine.grammar.learning.growth import grows
from acquisition.engine.language import Language
from acquisition.engine.lemmas.building import build_hypotheses
from acquisition.engine.text.arrays import numbers
from acquisition.engine.text.counts import WordCounts

_FORMS_CONSIDERED = 50_000
_SHORT_STEM = 2
_SHORT_WORD = 4
_EVIDENT_COUNT = 20
_EVIDENT_SHARE = 0.0005


class Suggestion(NamedTuple):
    word: str
    occurrences: int
    likely: bool
    """Whether to tick it at first."""


def suggest_function_words(counts: WordCounts, grammar: Grammar, limit: int = 150) -> list[Suggestion]:
    """The commonest words that the pack does not list yet, commonest first.

    A word is likely when it is no name and no table gives it two companions in the corpus: `като` has none, while
    `година` has години and годината. Very short stems find companions by chance, so they do not count.
    """
    hypotheses = build_hypotheses(grammar, counts, max_forms=_FORMS_CONSIDERED)
    stem_lengths = hypotheses.stems.lengths[hypotheses.stem_id]
    suggestions = []
    for form, word in enumerate(counts.vocabulary[: limit + len(grammar.language.function_words)].to_pylist()):
        if word in grammar.language.function_words or counts.counts[form] < 2:
            continue
        is_inflected = len(word) > _SHORT_WORD and _is_often_extended(word, counts.commonest(_FORMS_CONSIDERED))
        for hypothesis in hypotheses.explaining(form).tolist():
            tokens = counts.counts[hypotheses.forms(hypothesis)]
            has_company = (
                len(tokens) > 2 and tokens.sum() > (1.2 if len(word) > _SHORT_WORD else 1.6) * counts.counts[form]
            )
            is_inflected |= bool(has_company and stem_lengths[hypothesis] > _SHORT_STEM)
        is_name = counts.capitalised[form] > counts.lower[form]
        suggestions.append(Suggestion(word, int(counts.counts[form]), not is_name and not is_inflected))
    return suggestions[:limit]


def with_evident_function_words(language: Language, counts: WordCounts) -> Language:
    """Until someone lists the function words of a learnt pack, its very commonest short words stand in for them."""
    if language.function_words or not grows(language):
        return language
    least = max(_EVIDENT_COUNT, _EVIDENT_SHARE * counts.total)
    words = [
        word
        for word, occurrences, likely in suggest_function_words(counts, load_grammar(language))
        if likely and occurrences >= least and len(word) <= _SHORT_WORD + 1
    ]
    return Language(language.files | {"function-words.txt": " ".join(words)}) if words else language


def _is_often_extended(word: str, counts: WordCounts) -> bool:
    """`człowiek` has człowieka and człowiekiem, though no class may know those endings yet."""
    longer = counts.counts[numbers(pc.starts_with(counts.vocabulary, word))]
    return len(longer) > 2 and longer.sum() > 1.4 * longer.max()
