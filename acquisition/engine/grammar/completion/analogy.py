"""Complete a table from example tables of its part of speech, cell by cell.

Each given form votes on a wanted cell: `ręka` is to its dative as the likest examples (`męka`) are to theirs (`męce`).
What changes at the start of a word and what changes at its end are voted on apart, so a prefix from one example can
meet an ending from another. Text is in NFD here, so that an accent or an umlaut is a change like any other.
"""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from acquisition.engine.grammar.completion.edits import Changes, carry_over, changed, find_changes
from acquisition.engine.grammar.completion.harmony import Harmony
from acquisition.engine.grammar.completion.likeness import Looks, letter_sum
from acquisition.engine.grammar.completion.plausibility import Plausibility
from acquisition.engine.grammar.learning.alignment import shared_length
from acquisition.engine.tags import features_of

LEMMA = ""
"""The cell that holds the lemma."""
MAX_GIVEN = 40
NEAREST_EXAMPLES = 20
EDITS_TRIED = 4
VOTERS = 4
VOTES_A_TABLE = 400
"""A table with hundreds of cells has fewer voters for each, but closer ones."""
CANDIDATES = 5
FORCED = 0.04
_NEGLIGIBLE = 0.01


class Table(NamedTuple):
    forms: Mapping[str, str]
    """One form for each cell that is known, by `tag_key`."""
    features: frozenset[str] = frozenset()


@dataclass(frozen=True)
class _Voter:
    """A given form, with the weight of each example for the start of the word and for its end."""

    cell: int
    form: str
    weights: tuple[np.ndarray, np.ndarray]
    nearest_first: tuple[np.ndarray, np.ndarray]


class Analogies:
    def __init__(self, tables: Sequence[Table], vowels: Collection[str]) -> None:
        self.vowels = vowels
        names = dict.fromkeys(cell for table in tables for cell in table.forms)
        self.cells = {cell: number for number, cell in enumerate(names)}
        self.features = [table.features for table in tables]
        self.columns = [[table.forms.get(cell, "") for table in tables] for cell in self.cells]
        self.sums = np.array([list(map(letter_sum, column)) for column in self.columns])
        self.filled = self.sums > 0
        self.looks = [Looks(column, vowels) for column in self.columns]
        self.reliability = np.array([self._reliability(cell) for cell in self.cells.values()])
        """How often one cell leads to another by the same edit in two examples that end alike."""
        self.harmony = Harmony(((table.forms[LEMMA], table.forms) for table in tables), vowels)
        self.plausibility = Plausibility(table.forms.values() for table in tables)

    def _reliability(self, cell: int) -> np.ndarray:
        column, sizes = self.columns[cell], self.filled.sum(0)
        by_end = np.array(sorted(np.flatnonzero(self.filled[cell]), key=lambda each: column[each][::-1]), int)
        whole = by_end[2 * sizes[by_end] > sizes.max()]
        first = np.concatenate([by_end[1:], by_end[2:], whole[1:], whole[2:]])
        second = np.concatenate([by_end[:-1], by_end[:-2], whole[:-1], whole[:-2]])
        stride = len(first) // 600 + 1
        first, second = first[::stride], second[::stride]
        differences = self.sums[:, first] - self.sums[:, second]
        comparable = self.filled[:, first] & self.filled[:, second]
        last_letters = self.looks[cell].tails[:, 0]
        weights = np.where(last_letters[first] == last_letters[second], 1, 0.3)
        return (((differences == differences[cell]) & comparable) @ weights + 0.5) / (comparable @ weights + 1.5)

    def nearest_cell(self, cell: str) -> str:
        wanted = features_of(cell)
        return max(self.cells, key=lambda each: 2 * len(features_of(each) & wanted) - len(features_of(each) ^ wanted))

    def complete(self, table: Table, wanted: Sequence[str]) -> dict[str, dict[str, float]]:
        """For each wanted cell, which must be among `cells`, the likely forms and the chance of each."""
        voters = self._voters(table, wanted)
        reliability = self.reliability[[voter.cell for voter in voters]]
        quorum = min(max(VOTES_A_TABLE // max(len(wanted), 1), 2), VOTERS)
        known = list(table.forms.values())
        mend, rate = self.harmony.mender(known), self.plausibility.rater(known)
        chances = {}
        for name in wanted:
            cell, scores, trusts = self.cells[name], defaultdict[str, float](float), []
            for number in np.argsort(-reliability[:, cell], kind="stable").tolist():
                forms, support = self._vote(voters[number], cell)
                if forms:
                    trust = float(reliability[number, cell])
                    say = trust**2 * (1.02 - trust) ** -0.7 * support**0.15
                    for form, share in forms.items():
                        scores[form] += (say * share) ** 2
                    trusts.append(trust)
                    if len(trusts) == quorum:
                        break
            if not scores and (forced := self._forced(voters, cell)):
                scores[forced], trusts = 1, [FORCED]
            for form in _best(scores):
                if (mended := mend(form)) != form:
                    scores[mended] += 2 * scores[form]
            rated = {form: scores[form] * rate(form) for form in _best(scores)} if len(scores) > 1 else scores
            # Squaring the votes chooses well, but overstates the winner's lead.
            total = sum(score**0.5 for score in rated.values())
            sure = max(trusts, default=0) ** 0.5
            chances[name] = {form: sure * score**0.5 / total for form, score in rated.items() if score}
        return chances

    def _forced(self, voters: Sequence[_Voter], cell: int) -> str:
        """Where no edit fits, the nearest example's ending takes the place of as many letters."""
        for voter in voters:
            order = voter.nearest_first[1]
            for example in order[self.filled[cell][order]][:1].tolist():
                model, form = self.columns[voter.cell][example], self.columns[cell][example]
                shared = shared_length(model, form)
                if shared and len(model) - shared < len(voter.form):
                    return voter.form[: len(voter.form) - len(model) + shared] + form[shared:]
        return ""

    def _voters(self, table: Table, wanted: Sequence[str]) -> list[_Voter]:
        given = [(self.cells[cell], form) for cell, form in table.forms.items() if cell in self.cells]
        given = given[:: -(-len(given) // MAX_GIVEN)]
        cells, forms = [cell for cell, _ in given], [form for _, form in given]
        filled, own = self.filled[cells], Looks(forms, self.vowels)
        at_end = np.array([self.looks[cell].at_end(own, row) for row, cell in enumerate(cells)])
        at_start = np.array([self.looks[cell].at_start(own, row) for row, cell in enumerate(cells)])
        above_mean = at_end - ((at_end * filled).sum(1) / filled.sum(1))[:, None]
        common = 0.5 * (above_mean * filled).sum(0) / (filled.sum(0) + 0.5) + 0.2 * above_mean[0]
        common += self._kinship(table, wanted)
        common = common + self._agreement(cells, forms)
        starts, ends = np.exp(common + 0.4 * at_end + at_start), np.exp(common + at_end)

        def nearest_first(weights: np.ndarray, row: int) -> np.ndarray:
            order = np.argsort(-weights[row], kind="stable")
            return order[filled[row, order]]

        return [
            _Voter(cell, form, (starts[row], ends[row]), (nearest_first(starts, row), nearest_first(ends, row)))
            for row, (cell, form) in enumerate(given)
        ]

    def _agreement(self, cells: list[int], forms: list[str]) -> np.ndarray:
        """In log odds, for each given form and example: whether the same edits lead on to the other given forms."""
        filled = self.filled[cells]
        differences = np.array(list(map(letter_sum, forms)))[:, None] - self.sums[cells]
        agreeing = ((differences[:, None] == differences[None]) & filled[None]).sum(1) - 1
        others = np.maximum(filled.sum(0) - 1, 0)
        usual = (agreeing * filled).sum(1, keepdims=True) / np.maximum((others * filled).sum(1, keepdims=True), 1)
        return 4 * (agreeing + 0.5 * usual) / (others + 0.5) + (agreeing == others) * others / (others + 1)

    def _kinship(self, table: Table, wanted: Sequence[str]) -> np.ndarray:
        """In log odds, against an example with another gender, or with cells that this table lacks."""
        lacking = np.ones(len(self.cells), bool)
        lacking[[self.cells[cell] for cell in (*table.forms, *wanted) if cell in self.cells]] = False
        against = self.filled[lacking].any(0).astype(float)
        if table.features:
            against += [3 * len(table.features - features) * bool(features) for features in self.features]
        return -against

    def _vote(self, voter: _Voter, cell: int) -> tuple[dict[str, float], float]:
        """The forms that a voter gives, with their shares, and the weight of the examples behind them."""
        ends, support = self._changes(voter, cell, side=1)
        starts, total = self._changes(voter, cell, side=0) if ends else ({}, 0)
        forms: dict[str, float] = defaultdict(float)
        for first, first_weight in starts.items():
            for last, last_weight in ends.items():
                if form := changed(voter.form, first + last):
                    forms[form] += first_weight / total * last_weight / support
        return forms, support

    def _changes(self, voter: _Voter, cell: int, side: int) -> tuple[dict[Changes, float], float]:
        """Votes on what changes before (side 0) or after (side 1) the part of the word that stays."""
        order = voter.nearest_first[side]
        nearest = order[self.filled[cell][order]][:NEAREST_EXAMPLES]
        edits = (self.sums[cell][nearest] - self.sums[voter.cell][nearest]).tolist()
        models: dict[int, int] = {}
        weights: dict[int, float] = defaultdict(float)
        for example, edit, weight in zip(nearest.tolist(), edits, voter.weights[side][nearest].tolist(), strict=True):
            weights[models.setdefault(edit, example)] += weight
        votes: dict[Changes, float] = defaultdict(float)
        total, fitted, best = 0.0, 0, 0.0
        for example in sorted(weights, key=weights.__getitem__, reverse=True):
            weight, model = weights[example], self.columns[voter.cell][example]
            if fitted == EDITS_TRIED or weight < _NEGLIGIBLE * best:
                break
            changes = find_changes(model, self.columns[cell][example])
            total += 0.1 * weight
            if placed := carry_over(changes[side], model, voter.form, self.vowels):
                weight *= placed[1]
                if changes[1 - side] and not carry_over(changes[1 - side], model, voter.form, self.vowels):
                    weight *= 0.3
                votes[placed[0]] += weight
                total, fitted, best = total + weight, fitted + 1, max(best, weight)
        return votes, total


def _best(scores: Mapping[str, float]) -> list[str]:
    return sorted(scores, key=scores.__getitem__, reverse=True)[:CANDIDATES]
