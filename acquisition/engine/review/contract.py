"""What a run gives the proposer of any kind of card, and what it gets back. The commands use the same types."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

Json = dict[str, Any]
Outcome = Literal["accept", "reject", "exclude"]
Progress = Callable[[float], None]
"""Called with the share of a job that is done. It may raise, to cancel the job."""


AGAIN, PLANTED = "again", "planted"
"""The reasons in the draw of a `Check`."""
Standing = Literal["trusted", "unmeasured", "careless"]
Obstacle = Literal["careless", "unmeasured", "planted_off", "outdated_audits", "few_audits", "below_target"]
"""Why nothing is prevalidated. See docs/methods/audits.md."""


@dataclass(frozen=True, slots=True)
class Look:
    """One answer to a card. An answer that was undone or replaced is none."""

    verdict: Outcome
    answer: Json | None = None
    person: str = ""
    blind: bool = True
    """False for a ruling, given with the earlier answers in view. It decides, and measures nobody."""


@dataclass(frozen=True, slots=True)
class Judged:
    """A card as it was shown, and what its answers come to. `looks.judged_from` makes one from several answers."""

    key: str
    card: Json
    verdict: Outcome
    answer: Json | None = None
    """What an accept stands for when that is not the card as proposed: a rival, or a correction."""
    draw: Json = field(default_factory=dict)
    """The draw of the proposal that was served. Empty when a person chose the item."""
    looks: Sequence[Look] = ()
    """Every answer, oldest first. Without any, the verdict is the one blind answer of an unnamed person."""
    is_settled: bool = True
    """False while the answers are tied. The verdict is then only the latest of them."""

    @property
    def is_planted(self) -> bool:
        return self.draw.get("reason") == PLANTED

    @property
    def was_right(self) -> bool:
        return self.verdict == "accept" and self.answer is None


@dataclass(slots=True)
class Proposal:
    key: str
    """The same for the same content in any run: `брат|брата`."""
    card: Json
    """Everything that the card shows, but for sentences. It never says why the card is served."""
    score: float
    words: Sequence[str]
    """The corpus forms that it rests on, folded, most telling first."""
    rule: str = ""
    methods: Sequence[str] = ()
    """Every method that proposes it."""
    prevalidated: bool = False
    basis: str = ""
    """What prevalidated it: `rule` or `model`."""
    position: int | None = None
    """Its place in the queue, from 0. A prevalidated proposal is queued only as an audit card."""
    draw: Json = field(default_factory=dict)
    """Why it is queued, kept with the verdict: `reason` is `coverage`, `teach` or `audit`.

    An audit card also has `weight`, the number of candidates that it stands for, and every card has `place`, its
    place by score from 0. A proposer may add whatever it needs back.
    """


@dataclass(frozen=True, slots=True)
class Check:
    """A card that is served to test an answer or a person. Nothing in the card itself says so."""

    key: str
    """That of the judged card, for a second look. A planted card has a key that no candidate has."""
    card: Json
    position: int
    """It is served before the proposal with this position."""
    reason: str
    """`again` or `planted`."""
    words: Sequence[str] = ()
    """As for a proposal. Empty for a second look, whose words are known."""


@dataclass(frozen=True, slots=True)
class Estimate:
    """A share with its 95% interval, and the number of verdicts behind it."""

    value: float
    low: float
    high: float
    sample: int


@dataclass(frozen=True, slots=True)
class RuleFigures:
    name: str
    support: int
    """Accepted cards that follow the rule."""
    exceptions: int
    reach: int
    """Candidates without a verdict that follow it."""
    prevalidated: int
    precision: Estimate | None = None
    """From audit cards alone."""


@dataclass(frozen=True, slots=True)
class ReviewSettings:
    target_precision: float = 0.95
    queue_depth: int = 2000
    """At most this many proposals get a position."""
    rules_off: frozenset[str] = frozenset()
    """These rules prevalidate nothing."""
    seed: int = 0
    """Another seed draws other audit cards, which shows how much of a result is luck."""
    second_looks: bool = False
    """The caller serves `Ranking.checks`, and people's errors are allowed for. Otherwise every verdict is believed."""
    planted: bool = False
    """With `second_looks`: the checks include planted cards."""


@dataclass(slots=True)
class Ranking:
    proposals: list[Proposal]
    """The prevalidated and the queued, each key once, and none that has a verdict."""
    total: int
    """Candidates without a verdict, counting those left out of `proposals`."""
    precision: Estimate | None = None
    """Of the prevalidated proposals."""
    rules: Sequence[RuleFigures] = ()
    notes: Mapping[str, Any] = field(default_factory=dict)
    """Further JSON figures to store with the run."""
    checks: Sequence[Check] = ()
    """Second looks and planted cards, by position."""
