"""What the lemma ranker makes of each form of a corpus before anyone has reviewed it."""

from collections import Counter
from dataclasses import dataclass, fields
from functools import cached_property

import numpy as np
import pyarrow as pa

from acquisition.engine.annotation.word import UNREVIEWED
from acquisition.engine.lemmas.best.fitting import fit_corpus
from acquisition.engine.lemmas.hypotheses import Hypotheses
from acquisition.engine.lexicon.lookup import Match
from acquisition.engine.review.contract import Progress
from acquisition.engine.text.arrays import Array, encode, pack, strings, unpack

LEAST_SHARE = 0.001
ENDING_WEIGHTS = {4: 0.0002, 5: 0.003, 6: 0.03, 7: 0.15}
"""What a lemma gains, in forms, from each other that shares so many last letters with it."""
MOST_BY_ENDING = 0.5
UNSEEN_LEMMA = 1.5
"""The odds of a noun whose lemma never occurs are divided by its tokens, to this power."""
LISTED = 4.0
"""What a word that the grammar lists adds to its log odds."""


@dataclass(frozen=True, eq=False)
class Proposals:
    """The readings of `forms[f]` are the rows from `starts[f]` to `starts[f + 1]` of the other arrays."""

    forms: pa.Array
    starts: Array
    lemmas: pa.Array
    cells: pa.Array
    """The distinct matches, each as its part of speech, tags, features and class between tabs."""
    lemma_ids: Array
    cell_ids: Array
    shares: Array

    @cached_property
    def _lists(self) -> tuple[dict[str, int], list[str], list[Match]]:
        rows = (text.split("\t") for text in self.cells.to_pylist())
        matches = [Match(pos, tuple(tags.split()), features, name, UNREVIEWED) for pos, tags, features, name in rows]
        return {form: at for at, form in enumerate(self.forms.to_pylist())}, self.lemmas.to_pylist(), matches

    def readings(self, folded: str) -> list[tuple[str, Match, float]]:
        """Likeliest first. What their shares leave of 1 is the chance that no class fits."""
        numbers, lemmas, matches = self._lists
        if (number := numbers.get(folded)) is None:
            return []
        part = slice(self.starts[number], self.starts[number + 1])
        rows = zip(self.lemma_ids[part].tolist(), self.cell_ids[part].tolist(), self.shares[part].tolist(), strict=True)
        return [(lemmas[lemma], matches[cell], share) for lemma, cell, share in rows]

    @cached_property
    def support(self) -> dict[str, float]:
        """For each lemma, about how many different forms of it the corpus has."""
        return dict(zip(self._lists[1], np.bincount(self.lemma_ids, self.shares).tolist(), strict=False))

    def likelihood(self, lemma: str) -> float:
        """Its support, and a little for each other lemma that ends alike."""
        alike = (weight * self._endings[lemma[-size:]] for size, weight in ENDING_WEIGHTS.items())
        return self.support.get(lemma, 0) + min(sum(alike), MOST_BY_ENDING) + 1e-6 * self._endings[lemma[-4:]]

    @cached_property
    def _endings(self) -> Counter[str]:
        sure = [lemma for lemma, forms in self.support.items() if forms >= 1.5]
        return Counter(lemma[-size:] for lemma in sure for size in ENDING_WEIGHTS)

    def to_bytes(self) -> bytes:
        return pack(**{field.name: getattr(self, field.name) for field in fields(self)})

    @classmethod
    def from_bytes(cls, content: bytes) -> "Proposals":
        return cls(**unpack(content))


def propose(hypotheses: Hypotheses, progress: Progress | None = None) -> Proposals:
    forms, ids, shares = _shares(hypotheses, progress) if len(hypotheses) else np.zeros((3, 0), int)
    order = np.lexsort((-shares, forms))
    forms, ids, shares = forms[order], ids[order], shares[order]
    distinct, places = np.unique(ids, return_inverse=True)
    classes = [hypotheses.classes[each] for each in hypotheses.class_id[distinct].tolist()]
    stems = hypotheses.stems.texts(hypotheses.stem_id[distinct])
    texts = hypotheses.lemma_texts(distinct)
    lemmas = [hypotheses.grammar.spelt(text, inflection) for text, inflection in zip(texts, classes, strict=True)]
    cells, words = [], hypotheses.counts.words
    for form, place in zip(forms.tolist(), places.tolist(), strict=True):
        inflection, word = classes[place], words[form]
        head, rows = inflection.inflector.split(stems[place])
        tags = [(tag, rare) for prefix, rest, tag, rare in rows if word.endswith(rest) and prefix + head + rest == word]
        usual = " ".join([tag for tag, rare in tags if not rare] or [tag for tag, _ in tags] or [inflection.pos])
        cells.append("\t".join([inflection.pos, usual, ";".join(inflection.features), inflection.name]))
    starts = np.searchsorted(forms, np.arange(len(words) + 1))
    (lemma_texts, lemma_ids), (cell_texts, cell_ids) = encode(strings(lemmas)), encode(strings(cells))
    vocabulary = hypotheses.counts.vocabulary
    return Proposals(
        vocabulary, starts, lemma_texts, cell_texts, lemma_ids[places], cell_ids, shares.astype(np.float32)
    )


def _shares(hypotheses: Hypotheses, progress: Progress | None) -> tuple[Array, Array, Array]:
    """Forms, the hypotheses that may give them, and the share of the form's tokens that each should have.

    The ranker gives `стали` wholly to стать. But сталь has other forms, and so should have some of these too.
    """
    fit = fit_corpus(hypotheses, _support(hypotheses), np.zeros(len(hypotheses), bool), progress or (lambda _: None))
    links, cell_share = fit.model.shortlist, fit.model.share
    belief, count = fit.grouping.belief(links), hypotheses.counts.counts[links.form]
    elsewhere = np.maximum(links.by_hypothesis(belief * count)[links.hypothesis] - belief * count, 0)
    expected = elsewhere * cell_share / np.maximum(1 - cell_share, 0.2)
    claimed = (1 - belief) * np.minimum(expected / count, 1) * np.minimum(elsewhere, 1)
    before, after = (np.bincount(links.form, each)[links.form] for each in (belief, belief + claimed))
    shares = (belief + claimed) * before / np.maximum(after, 1e-9)
    kept = shares >= LEAST_SHARE
    return links.form[kept], links.ids[links.hypothesis[kept]], shares[kept]


def _support(hypotheses: Hypotheses) -> Array:
    """`život`, `života` and `životem` could all be forms of životo, but so common a word would show its lemma."""
    owner, size = hypotheses.link_hypothesis, len(hypotheses)
    is_lemma = np.diff(hypotheses.slot_class, prepend=-1).astype(bool)[hypotheses.link_slot]
    tokens = np.bincount(owner, hypotheses.counts.counts[hypotheses.link_form], size)
    traits = [
        (each.pos == "N", each.closed, all("PL" in cell.tag.split(";") for cell in each.cells))
        for each in hypotheses.classes
    ]
    is_noun, is_listed, is_plural = np.array(traits)[hypotheses.class_id].T
    # Any plural would pass for the lemma of a noun that has no singular, so that one proves nothing.
    lacks_lemma = is_noun & (is_plural | (np.bincount(owner, is_lemma, size) == 0))
    return LISTED * is_listed - UNSEEN_LEMMA * lacks_lemma * np.log(np.maximum(tokens, 1))
