"""Teach `best` inflected forms when its dictionary holds only lemmas, by inflecting them with the pack's grammar."""

import random
from collections.abc import Sequence

from acquisition.engine.grammar import Grammar
from acquisition.engine.language import Language
from acquisition.engine.morphemes.affixes import Affixes, load_affixes
from acquisition.engine.morphemes.inflection import grammar_of
from acquisition.engine.morphemes.segmentation import Segmentation, is_typed, is_well_formed, word_of
from acquisition.engine.morphemes.tables import project, stem_of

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
        pos, stem, table = _reading(examples[index], grammar, affixes)
        if table and (form := choice.choice(table)) not in known:
            morphs = project(stem, form, pos, affixes)
            if morphs and is_well_formed(morphs):
                forms.append((index, morphs))
    return forms


def _are_lemmas(sample: Sequence[Segmentation], grammar: Grammar, affixes: Affixes) -> bool:
    """A dictionary that has inflected forms shows how it wants them cut, and ours might contradict it."""
    return sum(bool(_reading(morphs, grammar, affixes)[2]) for morphs in sample) >= 0.85 * len(sample)


def _reading(morphs: Segmentation, grammar: Grammar, affixes: Affixes) -> tuple[str, Segmentation, list[str]]:
    """The part of speech, stem and forms in the likeliest class that agrees with the dictionary's ending."""
    word = word_of(morphs)
    for inflection, _ in grammar.fitting(word):
        if not inflection.proper and (stem := stem_of(morphs, inflection.pos, affixes)):
            forms = [form.text for form in grammar.table(word, inflection.name) if not form.rare]
            return inflection.pos, stem, sorted({form for form in forms if " " not in form})
    return "", (), []
