"""Segmentation cards for the words of a corpus, and what their verdicts teach."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from acquisition.engine.language import Language
from acquisition.engine.letters import is_letters
from acquisition.engine.morphemes.affixes import load_affixes
from acquisition.engine.morphemes.best import Trained
from acquisition.engine.morphemes.dictionary import LONGEST_WORD, latest
from acquisition.engine.morphemes.labelling import Labeller
from acquisition.engine.morphemes.segmentation import ROOT, Analysis, Morph, Segmentation, is_typed, notation, word_of
from acquisition.engine.morphemes.segmenter import Segmenter
from acquisition.engine.review.checks import Fake
from acquisition.engine.review.contract import Json, Judged, Ranking, ReviewSettings
from acquisition.engine.review.looks import standing
from acquisition.engine.review.planner import plan_review
from acquisition.engine.review.pool import Labels, Pool

RULES_PRIOR = 0.4
"""The rules give no confidence, and cut roughly this share of words right."""
SHORTEST_WORD = 3


def morphs_of(card: Json) -> Segmentation:
    """The morphs of a card, or of the answer that corrects it."""
    return tuple(Morph(text, kind) for text, kind in card["morphs"])


def validated_segmentations(judged: Iterable[Judged]) -> list[Segmentation]:
    return latest(morphs_of(each.answer or each.card) for each in standing(judged) if each.verdict == "accept")


def is_content_word(word: str, language: Language) -> bool:
    return word not in language.function_words and 1 < len(word) <= LONGEST_WORD


def typed_segmenter(
    model: Trained, language: Language, validated: Sequence[Segmentation], words: Iterable[str] = ()
) -> Segmenter:
    """A project's segmenter keeps the validated cuts, and gives types even if the model has none."""
    segmenter, labeller = model.segmenter(language, words), Labeller(load_affixes(language), validated)
    settled = {word_of(morphs): Analysis(morphs, 1.0) for morphs in validated}

    def analyse(plain_words: Sequence[str]) -> list[Analysis]:
        return [
            settled.get(word) or Analysis(morphs if is_typed(morphs) else labeller.label(morphs), confidence)
            for word, (morphs, confidence) in zip(plain_words, segmenter.analyse_plain(plain_words), strict=True)
        ]

    return replace(segmenter, typed=True, analyse_plain=analyse)


def propose_segmentations(
    analyses: Sequence[Analysis],
    counts: Mapping[str, int],
    model: str,
    judged: Sequence[Judged],
    settings: ReviewSettings,
) -> Ranking:
    """Rank the analyses of the words that no dictionary has, doubtful and frequent words first.

    A card's key is its notation, `рук:ROOT/а:END`, so a rejected word comes back once it is cut otherwise.
    """
    real = [each for each in judged if not each.is_planted]
    cards = {notation(morphs_of(each.card)): each.card for each in real}
    closed = {each.card["word"] for each in real if each.verdict != "reject" or not each.is_settled}
    for morphs, confidence in analyses:
        word = word_of(morphs)
        if word not in closed and len(word) >= SHORTEST_WORD:
            card = {"word": word, "morphs": [list(morph) for morph in morphs], "count": counts[word], "model": model}
            cards.setdefault(notation(morphs), card | {"score": confidence and round(confidence, 6)})
    if not cards:
        return Ranking([], 0)
    listed = list(cards.values())
    pool = Pool(
        list(cards),
        prior=np.array([RULES_PRIOR if card["score"] is None else card["score"] for card in listed]),
        features=np.array([_features(card) for card in listed]),
        gain=np.log1p([card["count"] for card in listed]) ** 0.5,
        groups=[Labels.of(_shape(card) for card in listed), Labels.of(card["morphs"][-1][0] for card in listed)],
        shapes=Labels.of(map(_last_affix, listed)),
    )
    rows = {key: row for row, key in enumerate(cards)}
    judged_rows = np.array([-1 if each.is_planted else rows[notation(morphs_of(each.card))] for each in judged], int)
    plan = plan_review(pool, judged, settings, judged_rows, doubtful_first=True)
    return plan.ranking(
        lambda row: (listed[row], [listed[row]["word"]]),
        lambda row: [model],
        plant=lambda row, number: _with_moved_cut(listed[row], number),
    )


def _with_moved_cut(card: Json, number: int) -> Fake | None:
    """One letter crosses a cut: `рук/ав/иц/а` becomes `ру/кав/иц/а`."""
    morphs = morphs_of(card)
    moves = [
        (at, len(left.text) + step)
        for at, (left, right) in enumerate(pairwise(morphs))
        for step in (-1, 1)
        if 0 < len(left.text) + step < len(left.text + right.text) and is_letters(left.text + right.text)
    ]
    if not moves:
        return None
    at, cut = moves[number % len(moves)]
    (left, left_kind), (right, right_kind) = morphs[at : at + 2]
    both = left + right
    moved = (*morphs[:at], Morph(both[:cut], left_kind), Morph(both[cut:], right_kind), *morphs[at + 2 :])
    return notation(moved), card | {"morphs": [list(morph) for morph in moved]}, [card["word"]]


def _last_affix(card: Json) -> str:
    """With the model that made the cut: an audit of the rules says nothing of a trained model."""
    text, kind = card["morphs"][-1]
    return f"{card.get('model')} {kind} {'' if kind == ROOT else text}"


def _features(card: Json) -> list[float]:
    roots = [len(text) for text, kind in card["morphs"] if kind == ROOT] or [0]
    by_rules = card["score"] is None
    return [np.log(len(card["word"])), len(card["morphs"]), max(roots), min(roots), np.log(card["count"]), by_rules]


def _shape(card: Json) -> str:
    return " ".join(kind for _, kind in card["morphs"])
