"""Teach `best` inflected forms when its dictionary holds only lemmas, by inflecting them with the pack's grammar."""

import random
from collections.abc import Sequence

from acquisition.engine.grammar import Grammar
from acquisition.engine.language import Language
from acquisition.engine.morphemes.affixes import Affixes, load_affixes
from acquisition.engine.morphemes.inflection import grammar_of
from acquisition.engine.morphemes.segmentation import Segmentation, is_typed, word_of
from acquisition.engine.morphemes.tables import carry, stem_of

SHARE = 0.1
"""Of a large dictionary, this share of the words gives one form each."""
FEWEST = 2000
_SAMPLE = 500


def inflected_examples(examples: Sequence[Segmentation], language: Language) -> list[tuple[int, Segmentation]]:
    """`книг:ROOT/а:END` may give `книг:ROOT/ами:END`. Each form comes with the index of its lemma."""
    grammar, affixes = grammar_of(language), load_affixes(language)
    if grammar is None or not affixes.inflections or not is_typed(examples[0]):
        return []
    choice = random.Random(0)
    order = choice.sample(range(len(examples)), len(examples))
    if not _are_lemmas([examples[index] for index in order[:_SAMPLE]], grammar, affixes):
        return []
    known, forms = set(map(word_of, examples)), []
    for index in order[: max(FEWEST, int(SHARE * len(order)))]:
        pos, table = _reading(examples[index], grammar, affixes)
        is_new = table and (form := choice.choice(table)) not in known
        if is_new and (morphs := carry(examples[index], form, pos, affixes)):
            forms.append((index, morphs))
    return forms


def _are_lemmas(sample: Sequence[Segmentation], grammar: Grammar, affixes: Affixes) -> bool:
    """A dictionary that has inflected forms shows how it wants them cut, and ours might contradict it."""
    return sum(bool(_reading(morphs, grammar, affixes)[1]) for morphs in sample) >= 0.85 * len(sample)


def _reading(morphs: Segmentation, grammar: Grammar, affixes: Affixes) -> tuple[str, list[str]]:
    """The part of speech and forms in the likeliest class that agrees with the dictionary's ending."""
    word = word_of(morphs)
    for inflection, _ in grammar.fitting(word):
        if not inflection.proper and stem_of(morphs, inflection.pos, affixes):
            table = grammar.table(word, inflection.name)
            # A rare cell may not exist for this word, but a rare variant of a usual one does: водою.
            usual = {form.tag for form in table if not form.rare}
            return inflection.pos, sorted({form.text for form in table if form.tag in usual and " " not in form.text})
    return "", []
