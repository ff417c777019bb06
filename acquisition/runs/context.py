"""All that a kind may draw on while it ranks, each part loaded at most once in a run."""

import json
from collections.abc import Callable
from datetime import datetime
from functools import cached_property
from typing import Any, TypeVar

from django.utils import timezone

from acquisition.corpora.models import Corpus
from acquisition.engine.review.contract import PLANTED, Json, Judged, Look, Outcome, Progress, ReviewSettings
from acquisition.engine.review.looks import standing
from acquisition.engine.text.counts import WordCounts, merge_counts
from acquisition.packs.versions import language_of
from acquisition.runs.candidates import STEP, Candidate, State
from acquisition.runs.models import Run
from acquisition.runs.settings import settings_of
from acquisition.stores import cache

T = TypeVar("T")
OUTCOMES: dict[str, Outcome] = {State.ACCEPTED: "accept", State.REJECTED: "reject", State.EXCLUDED: "exclude"}


class RunContext:
    def __init__(self, run: Run) -> None:
        self.run = run
        self.project = run.project
        self.language = language_of(run.project)
        self.settings = settings_of(run.project)
        self.corpora = list(run.project.corpora.exclude(read_at=None))
        self.progress: Progress = lambda share: None
        self._memory: dict[str, Any] = {}
        self._judged: dict[str, tuple[datetime, list[Judged]]] = {}

    def counts_of(self, corpus: Corpus) -> WordCounts:
        return self.once(f"counts-{corpus.pk}", corpus.counts)

    @cached_property
    def counts(self) -> WordCounts:
        return merge_counts([self.counts_of(corpus) for corpus in self.corpora])

    def judged(self, kind: str) -> list[Judged]:
        """Every answered card, planted and tied ones too, in the order of their latest answers. For a proposer."""
        if kind not in self._judged:
            until = timezone.now()
            answered = self.project.candidates.filter(kind=kind).exclude(state=State.OPEN).order_by("changed_at", "id")
            answered = answered.exclude(fingerprint__startswith=STEP)
            self._judged[kind] = until, [each for each in map(_as_judged, answered) if each]
        return self._judged[kind][1]

    def standing(self, kind: str) -> list[Judged]:
        """Those that say something of the language."""
        return standing(self.judged(kind))

    def verdicts_until(self, kind: str) -> datetime:
        self.judged(kind)
        return self._judged[kind][0]

    def review_settings(self, kind: str) -> ReviewSettings:
        return ReviewSettings(
            target_precision=self.settings.target_precision,
            queue_depth=self.settings.queue_depth,
            second_looks=True,
            planted=self.settings.planted_cards,
            rules_off=frozenset(self.project.rules_off.filter(kind=kind).values_list("name", flat=True)),
        )

    def once(self, name: str, build: Callable[[], T]) -> T:
        """Share a result among the kinds of this run."""
        if name not in self._memory:
            self._memory[name] = build()
        return self._memory[name]

    def cached(
        self, name: str, inputs: object, build: Callable[[], T], dump: Callable[[T], bytes], load: Callable[[bytes], T]
    ) -> T:
        """Keep a result for later runs, while the pack and `inputs` stay the same."""
        folder = self.cache_folder(name)
        return self.once(name, lambda: cache.cached(folder, (self.language.digest, inputs), build, dump, load))

    def cache_folder(self, name: str) -> str:
        return f"projects/{self.project.pk}/cache/{name}"

    def cached_json(self, name: str, inputs: object, build: Callable[[], Json]) -> Json:
        return self.cached(name, inputs, build, lambda result: json.dumps(result).encode(), json.loads)

    @property
    def corpus_tokens(self) -> list[str]:
        """Among the `inputs` of any cached result that depends on the corpora."""
        return [str(corpus.token) for corpus in self.corpora]


def _as_judged(candidate: Candidate) -> Judged | None:
    looks, is_settled = [Look(*look) for look in candidate.looks or ()], candidate.state in OUTCOMES
    key, card, draw = candidate.key, candidate.card or {}, (candidate.served or {}).get("draw") or {}
    if is_settled:
        # Two edits of one word are two statements, and neither takes the place of a verdict on its card.
        key += candidate.fingerprint if candidate.is_edit else ""
        return Judged(key, card, OUTCOMES[candidate.state], candidate.answer, draw, looks)
    if candidate.is_planted:
        key, draw = f"{key}|{PLANTED}", {"reason": PLANTED}
    return Judged(key, card, looks[-1].verdict, looks[-1].answer, draw, looks, candidate.is_planted) if looks else None
