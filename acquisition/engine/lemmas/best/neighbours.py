"""What a form's neighbours say of its cell and gender: `до` stands before genitives, and `сказала` after feminines."""

import numpy as np
from scipy import sparse

from acquisition.engine.lemmas.best.arrays import TINY, sums
from acquisition.engine.lemmas.best.cells import CellModel
from acquisition.engine.lemmas.best.shortlist import Shortlist
from acquisition.engine.lemmas.best.words import Words
from acquisition.engine.lemmas.spellings import Array
from acquisition.engine.text.counts import first_rows
from acquisition.engine.text.shards import APART, SENTENCE_START

SMOOTHING = 200.0
"""Neighbours that speak for no difference: between a tag and all others, and between the genders of one tag."""
UNEXPLAINED = 0.1
"""The share of neighbours that have nothing to do with the word."""
STEPS = 3


class NeighbourModel:
    """A neighbour is a common word, or the cell of a rarer one, on the left or on the right."""

    def __init__(self, shortlist: Shortlist, cells: CellModel, words: Words) -> None:
        counts = shortlist.hypotheses.counts
        forms = shortlist.form.max(initial=-1) + 1
        columns = [counts.before, counts.after, *_cells_beside(words)]
        beside = sparse.hstack([first_rows(each, forms) for each in columns], format="csr")
        # A fixed phrase says little more than its first use, and a common form has its table to speak for it.
        beside.data = np.maximum(beside.data, 1, dtype=np.float64)
        np.log(beside.data, out=beside.data)
        beside.data += 1
        self.beside, self.shortlist, self.cells = beside, shortlist, cells
        self.trust = 1 / np.sqrt(np.maximum(beside.sum(axis=1), 1))
        # Links with the same form and blend have the same evidence. It is worked out once for each such reading,
        # since a large corpus has too many neighbours to list them for each link.
        keys, self.reading = np.unique(cells.blend[shortlist.place] * forms + shortlist.form, return_inverse=True)
        blend, self.form = np.divmod(keys, max(forms, 1))
        self.starts = np.searchsorted(blend, np.arange(cells.blend.max(initial=-1) + 2))

    def evidence(self, belief: Array) -> Array:
        """For each link, the log ratio by which its form's neighbours favour its cells. `belief` is by link."""
        cells, (forms, width) = self.cells, self.beside.shape
        if not self.beside.nnz:
            return np.zeros(len(belief))
        places = self.form.astype(np.int32), self.starts.astype(np.int32)
        beliefs = sums(self.reading, belief, len(self.form)), *places
        seen = (sparse.csr_array(beliefs, shape=(len(self.starts) - 1, forms)) @ self.beside).toarray()
        usual = (seen.sum(axis=0) + 0.5) / (seen.sum() + 0.5 * width)
        by_tag = _learn(self._mix(cells.tag), seen, usual)
        tag_of = np.zeros(cells.gendered_tag.max() + 1, int)
        tag_of[cells.gendered_tag] = cells.tag
        mix = self._mix(cells.gendered_tag)
        ratios = np.log((1 - UNEXPLAINED) * (mix @ _learn(mix, seen, by_tag[tag_of])) / usual + UNEXPLAINED)
        found = np.zeros(len(self.form))
        for blend in np.flatnonzero(np.diff(self.starts)):
            readings = slice(*self.starts[blend : blend + 2])
            found[readings] = self.beside[self.form[readings]] @ ratios[blend]
        return found[self.reading] * self.trust[self.shortlist.form]

    def _mix(self, tags: Array) -> sparse.csr_array:
        """For each blend, the share of each tag in it."""
        cells = self.cells
        blend = cells.blend[cells.place]
        return sparse.csr_array((cells.within_place() / np.bincount(cells.blend)[blend], (blend, tags)))


def _learn(mix: sparse.csr_array, seen: Array, expected: Array) -> Array:
    """For each tag, the chance of each neighbour. `seen` counts neighbours by blend."""
    by_tag = mix.T @ seen
    for step in range(STEPS):
        if step:
            # A form that fills several cells gives a neighbour to the cell that is known to like it.
            by_tag = by_tag * (mix.T @ (seen / (mix @ by_tag + TINY)))
        by_tag = by_tag + SMOOTHING * expected
        by_tag /= by_tag.sum(axis=1, keepdims=True)
    return by_tag


def _cells_beside(words: Words) -> list[sparse.csr_array]:
    """How often each cell stands before each form, and after it: `відомого хіміка` shows a masculine genitive."""
    counts, forms = words.counts, len(words.form_cell)
    ids, flags = np.minimum(counts.excerpt.ids, forms), counts.excerpt.flags
    used, cell = np.unique(np.append(words.form_cell, -1), return_inverse=True)
    cell[: counts.before.shape[1]] = 0
    together = flags[1:] & (APART | SENTENCE_START) == 0
    found = []
    for own, other in ((ids[1:], ids[:-1]), (ids[:-1], ids[1:])):
        column = cell[other]
        kept = together & (own < forms) & (column > 0)
        ones = np.ones(np.count_nonzero(kept), np.int32)
        # One matrix with wide indices would widen all those that it is stacked with.
        places = own[kept].astype(np.int32), column[kept].astype(np.int32)
        found.append(sparse.coo_array((ones, places), shape=(forms, len(used))).tocsr())
    return found
