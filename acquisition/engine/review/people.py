"""How often each person errs, and so what their answers say of a card. See docs/methods/audits.md."""

from collections.abc import Callable, Sequence
from dataclasses import asdict, dataclass

import numpy as np

from acquisition.engine.review.contract import Estimate, Json, Judged, Look, Standing
from acquisition.engine.review.intervals import wilson
from acquisition.engine.review.looks import looks_at
from acquisition.engine.review.pool import Flags, Floats, Ints
from acquisition.engine.review.ranker import logit

RIGHT, SMALL, GROSS = range(3)
"""What a card is, and what an answer calls it. A small fault is a wrong cell; a gross one, a word that is none."""
FEWEST_FAULTS = 8
"""A person who has met fewer known faults is not measured yet."""
MOST_OVERLOOKED, MOST_SLIPS = 0.55, 0.15
"""A person whose whole interval lies above either is careless."""
MISNAMED = 0.03
"""The share of faults that are seen, but called by the other name."""
UNPROVED_SLIPS = 2
"""Refusals with no other answer yet may pass for as many slips as have been proved, and this many more."""
STEPS = 30

IsSmall = Callable[[Json, Look], bool]
"""Whether an answer that refuses a card finds only a small fault in it."""


@dataclass(frozen=True)
class Person:
    name: str
    answers: int
    slips: Estimate | None
    overlooks: Estimate | None
    planted: int
    """Planted cards answered."""

    @property
    def known_faults(self) -> int:
        return self.overlooks.sample if self.overlooks else 0

    @property
    def standing(self) -> Standing:
        if self.slips and self.slips.low > MOST_SLIPS:
            return "careless"
        if not self.overlooks or self.known_faults < FEWEST_FAULTS:
            return "unmeasured"
        return "careless" if self.overlooks.low > MOST_OVERLOOKED else "trusted"

    def as_json(self) -> Json:
        rates = {name: rate and asdict(rate) for name, rate in (("slips", self.slips), ("overlooks", self.overlooks))}
        return {"person": self.name, "answers": self.answers, "standing": self.standing, **rates}


@dataclass(frozen=True)
class Findings:
    """What the answers say of each judged card."""

    wrong: Floats
    """The chance that it is wrong; 0 if nobody said so."""
    faults: Floats
    """The faults that it stands for: one found by a person who overlooks a fifth stands for 1.25."""
    unsure: Floats
    """Cards by (small, gross): the standard error of `faults` that comes from not knowing that fifth exactly."""
    per_fault: Floats
    """What a fault would have stood for, had its first reader found one."""
    overlooked: Floats
    """The chance that its first reader lets a small fault through."""
    person: Ints
    """Its first reader, as a place in `people`."""
    measures: Flags
    teaches: Flags
    people: Sequence[Person] = ()

    @classmethod
    def believed(cls, judged: Sequence[Judged]) -> "Findings":
        size, wrong = len(judged), np.array([not each.was_right for each in judged], float)
        settled = np.array([each.is_settled for each in judged], bool)
        nothing = np.zeros(size)
        return cls(wrong, wrong, np.zeros((size, 2)), nothing + 1, nothing, nothing.astype(int), settled, settled)


class _Answers:
    """The blind answers as arrays, and the cards whose truth is known."""

    def __init__(self, judged: Sequence[Judged], is_small: IsSmall | None) -> None:
        self.names: dict[str, int] = {}
        self.known = np.full(len(judged), -1)
        rows = []
        for card, each in enumerate(judged):
            # An item that a person chose was not served blind, whatever its look says.
            served = bool(each.draw) or len(each.looks) > 1
            for turn, look in enumerate(looks_at(each)):
                is_right = look.verdict == "accept" and look.answer is None
                said = RIGHT if is_right else SMALL if is_small is None or is_small(each.card, look) else GROSS
                if look.blind and served:
                    rows.append((card, self.names.setdefault(look.person, len(self.names)), said, turn))
                else:
                    self.known[card] = said
            if each.is_planted:
                self.known[card] = SMALL
        self.card, self.person, self.said, turns = np.array(rows, int).reshape(-1, 4).T
        self.is_planted = np.array([each.is_planted for each in judged], bool)[self.card]
        self.is_first = (turns == 0) & ~self.is_planted
        self.is_compared = ((np.bincount(self.card, minlength=len(judged)) > 1) | (self.known >= 0))[self.card]

    def count(self, weights: Floats | Flags) -> Floats:
        return np.bincount(self.person, weights, len(self.names)).astype(float)


class _Rates:
    """Each person's rates, given the chance of each card's being right, slightly wrong and grossly wrong."""

    def __init__(self, answers: _Answers, truth: Floats) -> None:
        count, accepts, of_look = answers.count, answers.said == RIGHT, truth[answers.card]
        self.right_cards = count(of_look[:, RIGHT])
        # Only another answer proves a slip, or the refusals after a bad edit of the grammar would pass for slips.
        proved, presumed = (
            count(of_look[:, RIGHT] * ~accepts * each) for each in (answers.is_compared, ~answers.is_compared)
        )
        credit = np.minimum((proved + UNPROVED_SLIPS) / np.maximum(presumed, 1e-9), 1)[answers.person]
        slip = of_look[:, RIGHT] * np.where(answers.is_compared, 1, credit)
        self.slipped = np.column_stack([count(slip * (answers.said == each)) for each in (SMALL, GROSS)])
        usual = (self.slipped.sum(axis=0) + 0.5) / (self.right_cards.sum() + 50)
        self.slips = (self.slipped + 30 * usual) / (self.right_cards[:, None] + 30)
        # A first answer is why a real fault is known at all, so only later ones are trials. Even those are of faults
        # that somebody could see, and give way to planted cards.
        self.planted = count(answers.is_planted)
        is_trial = np.where(self.planted[answers.person] >= FEWEST_FAULTS, answers.is_planted, ~answers.is_first)
        trials = of_look[:, SMALL] * is_trial, of_look[:, GROSS] * ~answers.is_first
        self.faults = np.column_stack([count(each) for each in trials])
        self.missed = np.column_stack([count(each * accepts) for each in trials])
        small = (self.missed[:, 0] + 0.5) / (self.faults[:, 0] + 2)
        gross = (self.missed[:, 1] + 2 * (small + self.slips.sum(axis=1))) / (self.faults[:, 1] + 4)
        # Whoever lets most known faults through cannot clear a card of a gross one either.
        gross = np.where(small > (1 + MOST_OVERLOOKED) / 2, np.maximum(gross, small), gross)
        self.misses = np.minimum(np.column_stack([small, gross]), 0.99)

    def likelihoods(self) -> Floats:
        """By person, truth and answer."""
        table = np.empty((len(self.slips), 3, 3))
        table[:, RIGHT, 1:], table[:, RIGHT, RIGHT] = self.slips, 1 - self.slips.sum(axis=1)
        table[:, 1:, RIGHT] = self.misses
        table[:, 1:, 1:] = (1 - self.misses)[:, :, None] * np.where(np.eye(2), 1 - MISNAMED, MISNAMED)
        return table


def weigh_answers(judged: Sequence[Judged], prior: Floats, is_small: IsSmall | None = None) -> Findings:
    """Dawid and Skene's model, fitted by EM. `prior` is each card's rough chance of being right."""
    answers = _Answers(judged, is_small)
    if not len(answers.card):
        return Findings.believed(judged)
    truth, rates = _fit(answers, prior)
    people = [_person(name, at, answers, rates) for name, at in answers.names.items()]
    first = np.flatnonzero(answers.is_first)
    person, is_read = np.zeros(len(judged), int), np.zeros(len(judged), bool)
    person[answers.card[first]], is_read[answers.card[first]] = answers.person[first], True
    refused, refused_first = np.zeros((2, len(judged)), bool)
    refused[answers.card[answers.said != RIGHT]] = True
    refused_first[answers.card[first]] = answers.said[first] != RIGHT
    wrong = truth[:, 1:] * (refused | (answers.known >= 0))[:, None]

    stands_for = 1 / (1 - rates.misses)
    relative_error = np.sqrt(rates.misses * stands_for / (rates.faults + 2))
    faults = wrong * np.where(refused_first[:, None], stands_for[person], 1)
    kinds = faults[is_read].sum(axis=0) + np.array([1, 0.1])
    standings = np.array([each.standing for each in people])
    heeded = answers.known >= 0
    heeded[answers.card[standings[answers.person] != "careless"]] = True
    return Findings(
        wrong.sum(axis=1),
        faults.sum(axis=1),
        faults * relative_error[person] * refused_first[:, None],
        np.where(is_read, stands_for[person] @ kinds / kinds.sum(), 1),
        rates.misses[person, 0] * is_read,
        person,
        (standings[person] == "trusted") | ~is_read,
        heeded,
        people,
    )


def _fit(answers: _Answers, prior: Floats) -> tuple[Floats, _Rates]:
    is_known = answers.known >= 0
    votes = np.zeros((len(prior), 3))
    np.add.at(votes, (answers.card, answers.said), 1)
    truth = _normalised(votes**3 + 1e-9)
    # The prior is trusted for its order more than for its level, which is fitted for each kind of fault.
    odds = np.ones_like(votes)
    odds[:, 1:] = np.exp(-0.7 * logit(prior))[:, None] / 2
    for _ in range(STEPS):
        truth[is_known] = np.eye(3)[answers.known[is_known]]
        rates = _Rates(answers, truth)
        odds *= (truth[~is_known].sum(axis=0) + 0.5) / (_normalised(odds)[~is_known].sum(axis=0) + 0.5)
        logs = np.log(rates.likelihoods())[answers.person, :, answers.said]
        logs = np.column_stack([np.bincount(answers.card, column, len(prior)) for column in logs.T])
        truth = _normalised(odds * np.exp(logs - logs.max(axis=1, keepdims=True)))
    truth[is_known] = np.eye(3)[answers.known[is_known]]
    return truth, rates


def _normalised(weights: Floats) -> Floats:
    return weights / weights.sum(axis=1, keepdims=True)


def _person(name: str, at: int, answers: _Answers, rates: _Rates) -> Person:
    slips = _rate(rates.slipped[at].sum(), rates.right_cards[at])
    overlooks = _rate(rates.missed[at, 0], rates.faults[at, 0])
    return Person(name, int((answers.person == at).sum()), slips, overlooks, int(rates.planted[at]))


def _rate(events: float, trials: float) -> Estimate | None:
    if trials < 1:
        return None
    share = min(float(events / trials), 1.0)
    return Estimate(share, *wilson(share, float(trials)), round(trials))
