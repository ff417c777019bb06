"""Score the models on words that none of them was trained on."""

import zlib
from collections.abc import Sequence
from dataclasses import dataclass

from acquisition.engine.errors import InputError
from acquisition.engine.language import Language
from acquisition.engine.morphemes.best import BEST, Trained, train_best
from acquisition.engine.morphemes.dictionary import latest
from acquisition.engine.morphemes.paper import PAPER_MODELS, RULE_MODELS, PaperModels
from acquisition.engine.morphemes.segmentation import Segmentation, cuts_of, is_typed, word_of
from acquisition.engine.morphemes.segmenter import Segmenter
from acquisition.engine.review.contract import Progress

MODELS = (BEST, *PAPER_MODELS)
FEWEST_HELD_OUT = 10
MOST_HELD_OUT = 2000


@dataclass(frozen=True)
class Scores:
    model: str
    answered_by: str
    precision: float
    recall: float
    f: float
    word_accuracy: float
    typed_word_accuracy: float | None


@dataclass(frozen=True)
class Comparison:
    held_out: int
    trained_on: int
    scores: list[Scores]


def score_model(name: str, segmenter: Segmenter, gold: Sequence[Segmentation]) -> Scores:
    """Precision, recall and F count the cuts inside words; word accuracy counts the words with every cut right."""
    guesses = [analysis.morphs for analysis in segmenter.analyse([word_of(morphs) for morphs in gold])]
    pairs = [(cuts_of(right), cuts_of(guess)) for right, guess in zip(gold, guesses, strict=True)]
    hits = sum(len(right & guess) for right, guess in pairs)
    wanted, made = (sum(map(len, cuts)) for cuts in zip(*pairs, strict=True))
    typed = [right == guess for right, guess in zip(gold, guesses, strict=True) if is_typed(right)]
    return Scores(
        name,
        segmenter.name,
        precision=hits / max(made, 1),
        recall=hits / max(wanted, 1),
        f=2 * hits / max(made + wanted, 1),
        word_accuracy=sum(right == guess for right, guess in pairs) / len(pairs),
        typed_word_accuracy=sum(typed) / len(typed) if typed and segmenter.typed else None,
    )


def compare_models(
    language: Language,
    dictionary: Sequence[Segmentation],
    validated: Sequence[Segmentation],
    words: Sequence[str] = (),
    *,
    start: Trained | None = None,
    progress: Progress | None = None,
) -> Comparison:
    """Hold out validated words that the dictionary lacks: half of them, or a fifth where they are most of the data."""
    listed = set(map(word_of, dictionary))
    validated = latest(validated)
    new = sorted((morphs for morphs in validated if word_of(morphs) not in listed), key=_shuffled)
    if len(new) < 2 * FEWEST_HELD_OUT:
        raise InputError(
            "too_few_new_words",
            "A comparison needs %(needed)s validated words that are in no dictionary; there are %(found)s.",
            2 * FEWEST_HELD_OUT,
            len(new),
        )
    size = len(new) // 2 if len(listed) > len(new) else max(len(new) // 5, FEWEST_HELD_OUT)
    gold = new[: min(size, MOST_HELD_OUT)]
    held_out = set(gold)
    kept = [morphs for morphs in validated if morphs not in held_out]
    examples = latest([*dictionary, *kept])
    report = progress or (lambda share: None)
    best = train_best(language, dictionary, kept, start=start, progress=lambda share: report(0.6 * share))
    scores = [score_model(BEST, best.segmenter(language, words), gold)]
    paper = PaperModels(language, examples, words)
    for name in PAPER_MODELS if examples else RULE_MODELS:
        report(0.6 + 0.4 * len(scores) / len(MODELS))
        scores.append(score_model(name, paper.segmenter(name), gold))
    return Comparison(len(gold), len(examples), scores)


def _shuffled(morphs: Segmentation) -> tuple[int, str]:
    return zlib.crc32(word_of(morphs).encode()), word_of(morphs)
