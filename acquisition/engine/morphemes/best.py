"""The model `best`: a word of the examples is cut as they cut it, and any other by the tagger trained on them."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial

from acquisition.engine.language import Language
from acquisition.engine.morphemes.affixes import load_affixes
from acquisition.engine.morphemes.dictionary import latest
from acquisition.engine.morphemes.forms import inflected_examples
from acquisition.engine.morphemes.inflection import grammar_of
from acquisition.engine.morphemes.labelling import Labeller
from acquisition.engine.morphemes.lemma_votes import Spelling, cut_through_lemmas
from acquisition.engine.morphemes.paper import PaperModels
from acquisition.engine.morphemes.segmentation import (
    Analysis,
    Segmentation,
    is_typed,
    is_well_formed,
    mostly_typed,
    notation,
    parse_notation,
    without_types,
    word_of,
)
from acquisition.engine.morphemes.segmenter import Segmenter
from acquisition.engine.morphemes.tagger import Tagger, train_tagger
from acquisition.engine.review.contract import Progress

BEST = "best"
FALLBACK = "rules_corrected"
FEWEST_EXAMPLES = 100
"""Between about this many and twice as many, a tagger overtakes the rules."""


@dataclass(frozen=True)
class Trained:
    typed: bool
    known: Mapping[str, str]
    """Each example's word and its notation, which is parsed only when it is needed."""
    tagger: Tagger | None
    of_lemmas: bool = False
    """The examples are all lemmas, so other forms are best cut through theirs."""

    def segmenter(self, language: Language, words: Iterable[str] = ()) -> Segmenter:
        """Without a tagger the rules answer, and they seek partners among `words`."""
        if self.tagger is None:
            examples = [parse_notation(text) for text in self.known.values()]
            name, guess = FALLBACK, PaperModels(language, examples, words).segmenter(FALLBACK).analyse_plain
        else:
            name, guess = BEST, self.tagger.analyse
            if self.of_lemmas and (grammar := grammar_of(language)):
                given = {
                    "known": self.known,
                    "spelling": Spelling(list(self.known)),
                    "grammar": grammar,
                    "affixes": load_affixes(language),
                }
                guess = partial(cut_through_lemmas, guess=guess, **given)  # type: ignore[arg-type]

        def analyse(plain_words: Sequence[str]) -> list[Analysis]:
            guesses = iter(guess([word for word in plain_words if word not in self.known]))
            return [
                Analysis(parse_notation(self.known[word]), 1.0) if word in self.known else next(guesses)
                for word in plain_words
            ]

        return Segmenter(name, language, self.typed, analyse)


def train_best(
    language: Language,
    dictionary: Sequence[Segmentation],
    validated: Sequence[Segmentation] = (),
    *,
    start: Trained | None = None,
    progress: Progress | None = None,
) -> Trained:
    """A validated word overrides the dictionary. `start`, trained on the dictionary alone, saves most of the work."""
    reviewed = set(map(word_of, validated))
    examples = latest([*(morphs for morphs in dictionary if word_of(morphs) not in reviewed), *validated])
    affixes, typed = load_affixes(language), not examples or mostly_typed(examples)
    # The lattice cannot express the odd word without a root (вы/ну/ть), and one slip should not refuse a dictionary.
    examples = [morphs for morphs in examples if is_well_formed(morphs) or word_of(morphs) in reviewed]
    if not typed:
        examples = [without_types(morphs) for morphs in examples]
    elif not all(map(is_typed, examples)):
        labeller = Labeller(affixes, examples)
        examples = [morphs if is_typed(morphs) else labeller.label(morphs) for morphs in examples]
    known = {word_of(morphs): notation(morphs) for morphs in examples}
    examples = [morphs for morphs in examples if is_well_formed(morphs)]
    if len(examples) < FEWEST_EXAMPLES:
        return Trained(typed, known, None)
    earlier = start.tagger if start and start.typed == typed and 2 * len(reviewed) < len(examples) else None
    fresh = [index for index, morphs in enumerate(examples) if word_of(morphs) in reviewed]
    forms = inflected_examples(examples, language)
    tagger = train_tagger(examples, forms, affixes.by_type(), earlier, fresh, progress)
    return Trained(typed, known, tagger, of_lemmas=bool(forms))
