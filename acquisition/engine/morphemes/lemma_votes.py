"""Cut a form whose lemma nobody has told us, by way of the lemmas that the grammar allows it.

A model that learnt from a dictionary of lemmas cuts lemmas best. So each possible lemma is cut, and votes for the cut
of the form that follows from its own.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from acquisition.engine.grammar import Grammar
from acquisition.engine.morphemes.affixes import Affixes
from acquisition.engine.morphemes.inflection import hypotheses_of, link_weights
from acquisition.engine.morphemes.letters import Keys, Letters
from acquisition.engine.morphemes.segmentation import Analysis, Segmentation, parse_notation
from acquisition.engine.morphemes.tables import carry

MOST_LEMMAS = 3
LEAST_SHARE = 0.03
KNOWN_FACTOR = 30
"""How much likelier a lemma is for being in the dictionary."""
SURE = 0.97
"""A cut with this confidence is only checked against lemmas that the dictionary has."""
OWN_VOTE = 0.7
LEMMA_SHARE = 0.15
"""A word that is this likely to be a lemma itself keeps its own cut."""
LIST_OF_LEMMAS, FEWEST_IN_LIST = 0.8, 100
"""Among so many lemmas, a word that looks like a form is sooner an adverb or an odd lemma: бегом, астроном."""
LONGEST_CONTEXT = 4
SMOOTHING = 4.0

Lemmas = dict[tuple[str, str], float]


class Spelling:
    """How much a word looks like a lemma of the dictionary: `действие` does, and `действий` hardly."""

    def __init__(self, lemmas: Sequence[str]) -> None:
        self._counts = [np.unique(keys, return_counts=True) for keys in self._keys(Letters(lemmas))]

    def _keys(self, letters: Letters) -> Iterator[Keys]:
        """Each letter is foretold from those after it. The blank before a word counts as its letter."""
        text = np.concatenate([letters.codes, np.zeros(LONGEST_CONTEXT, np.uint32)])
        context = np.zeros(letters.size - 1, np.uint32)
        reach = letters.after[1:] + 1
        for size in range(LONGEST_CONTEXT + 1):
            if size:
                context = (context + text[size:][: len(context)] * (size <= reach)) * np.uint32(0x9E3779B1)
            yield context
            yield context + text[: len(context)]

    def log_chances(self, words: Sequence[str]) -> NDArray[Any]:
        letters, seen = Letters(words), []
        for (known, counts), keys in zip(self._counts, self._keys(letters), strict=True):
            places = np.minimum(np.searchsorted(known, keys), len(known) - 1)
            seen.append(counts[places] * (known[places] == keys))
        chances = np.full(letters.size - 1, 0.03)
        for contexts, followed in zip(seen[::2], seen[1::2], strict=True):
            chances = (followed + SMOOTHING * chances) / (contexts + SMOOTHING)
        return np.bincount(letters.word[1:], np.log(chances))


def cut_through_lemmas(
    words: Sequence[str],
    guess: Callable[[Sequence[str]], list[Analysis]],
    known: Mapping[str, str],
    spelling: Spelling,
    grammar: Grammar,
    affixes: Affixes,
) -> list[Analysis]:
    """`воду` is cut as `вод:ROOT/а:END` is."""
    own = dict(zip(words, guess(words), strict=True))
    lemmas = _lemmas_of(words, known, spelling, grammar)
    if len(own) >= FEWEST_IN_LIST and sum(map(_is_lemma, lemmas, lemmas.values())) >= LIST_OF_LEMMAS * len(own):
        return [own[word] for word in words]
    for word, (_, confidence) in own.items():
        if word in lemmas and (confidence or 0) >= SURE:
            lemmas[word] = {key: share for key, share in lemmas[word].items() if key[0] in known or key[0] == word}
    wanted = {lemma for each in lemmas.values() for lemma, _ in each}
    new = sorted(wanted - own.keys() - known.keys())
    cuts = own | dict(zip(new, guess(new), strict=True))
    cuts |= {lemma: Analysis(parse_notation(known[lemma]), 1.0) for lemma in wanted & known.keys()}
    return [_vote(word, lemmas.get(word, {}), cuts, affixes) for word in words]


def _lemmas_of(
    words: Sequence[str], known: Mapping[str, str], spelling: Spelling, grammar: Grammar
) -> dict[str, Lemmas]:
    """For each word its likeliest lemmas, each with a part of speech and a share."""
    if (found := hypotheses_of(grammar, words)) is None:
        return {}
    parts, pos = np.unique([each.pos for each in found.classes], return_inverse=True)
    texts = found.lemmas.texts(np.arange(len(found.lemmas)))
    lemma, part = found.lemma_id[found.link_hypothesis], pos[found.class_id[found.link_hypothesis]]
    weights = link_weights(found) * np.where([text in known for text in texts], KNOWN_FACTOR, 1)[lemma]
    weights *= np.exp(spelling.log_chances(texts))[lemma]
    weights *= found.seen[found.link_hypothesis] ** 2.0 * ~found.proper[found.link_hypothesis]
    shape = (len(found.counts), len(texts), len(parts))
    keys, places = np.unique(np.ravel_multi_index((found.link_form, lemma, part), shape), return_inverse=True)
    form, lemma, part = np.unravel_index(keys, shape)
    sums = np.bincount(places, weights)
    shares = sums / np.maximum(np.bincount(form, sums), 1e-300)[form]
    kept = np.flatnonzero(shares >= LEAST_SHARE)
    kept = kept[np.argsort(-shares[kept], kind="stable")]
    lemmas: dict[str, Lemmas] = defaultdict(dict)
    for row in zip(*(column[kept].tolist() for column in (form, lemma, parts[part], shares)), strict=True):
        if len(its := lemmas[found.counts.words[row[0]]]) < MOST_LEMMAS:
            its[texts[row[1]], row[2]] = row[3]
    return lemmas


def _is_lemma(word: str, lemmas: Lemmas) -> bool:
    return sum(share for (lemma, _), share in lemmas.items() if lemma == word) >= LEMMA_SHARE


def _vote(word: str, lemmas: Lemmas, cuts: Mapping[str, Analysis], affixes: Affixes) -> Analysis:
    if _is_lemma(word, lemmas):
        return cuts[word]
    votes: dict[Segmentation, float] = {cuts[word].morphs: OWN_VOTE * (cuts[word].confidence or 0)}
    voters = OWN_VOTE
    for (lemma, pos), share in lemmas.items():
        morphs, confidence = cuts[lemma]
        if cut := morphs if lemma == word else carry(morphs, word, pos, affixes):
            votes[cut] = votes.get(cut, 0) + share * (confidence or 0)
            voters += share
    best = max(votes, key=votes.__getitem__)
    return Analysis(best, votes[best] / voters)
