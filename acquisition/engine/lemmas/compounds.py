"""Find the compounds of a corpus whose first part inflects too: `города-героя` beside `городу-герою`."""

from collections import defaultdict
from collections.abc import Sequence
from math import log

from acquisition.engine.grammar import Grammar, InflectionClass
from acquisition.engine.grammar.compounds import Part, compound_class
from acquisition.engine.text.counts import WordCounts

MAX_COMPOUNDS = 200
MAX_GROUP = 30
SHARED_LETTERS = 3
READINGS_TRIED = 3
FORM_WORTH = 2.0
"""In log odds, for each form of a part that the corpus also has as a word by itself."""


def find_compounds(grammar: Grammar, words: Sequence[str], counts: WordCounts) -> list[InflectionClass]:
    """A class for each. `words` are the first words of `counts`, so the commonest compounds are the ones kept."""
    if grammar.compounds is None:
        return []
    groups = defaultdict(list)
    for word in words:
        if word.count("-") == 1 and word not in grammar.language.function_words:
            first, second = word.split("-")
            groups[first[:SHARED_LETTERS], second[:SHARED_LETTERS]].append((first, second))
    found: dict[str, InflectionClass] = {}
    for group in groups.values():
        both_vary = all(len(set(parts)) > 1 for parts in zip(*group, strict=True))
        if both_vary and (compound := _compound(grammar, group[:MAX_GROUP], counts)):
            found[compound.name] = compound
            if len(found) == MAX_COMPOUNDS:
                break
    return list(found.values())


def _compound(grammar: Grammar, group: list[tuple[str, str]], counts: WordCounts) -> InflectionClass | None:
    """The likeliest that gives the most forms, if these show both parts inflecting."""
    is_name = not any(counts.lower[counts.index["-".join(parts)]] for parts in group)
    firsts, seconds = ({parts[side] for parts in group} for side in (0, 1))
    nouns = [part for part in _readings(grammar, firsts, counts, is_name) if grammar.starts_compound(part)]
    others = [part for part in _readings(grammar, seconds, counts, False) if part.inflection.pos in ("N", "ADJ")]
    best, most = None, 0
    for noun in nouns[:READINGS_TRIED]:
        for second in others[:READINGS_TRIED]:
            compound = compound_class(noun, second)
            forms = {form.text for form in compound.table("")} if compound else set()
            given = [parts for parts in group if "-".join(parts) in forms]
            if len(given) > most and all(len(set(parts)) > 1 for parts in zip(*given, strict=True)):
                best, most = compound, len(given)
    return best


def _readings(grammar: Grammar, forms: set[str], counts: WordCounts, is_name: bool) -> list[Part]:
    """The words that give two or more of the forms: first those that give most, then the likeliest."""
    given = defaultdict(set)
    for form in sorted(forms):
        for lemma, class_name, _ in grammar.analyse(form):
            given[Part(lemma, grammar.classes[class_name])].add(form)

    def merit(part: Part) -> tuple[int, float]:
        attested = len({form.text for form in part.table()} & counts.index.keys())
        return len(given[part]), log(part.weight()) + FORM_WORTH * attested

    parts = [part for part, own in given.items() if len(own) > 1 and part.inflection.proper == is_name]
    return sorted(parts, key=merit, reverse=True)
