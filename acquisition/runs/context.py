"""All that a kind may draw on while it ranks, each part loaded at most once in a run."""

import json
from collections.abc import Callable
from datetime import datetime
from functools import cached_property
from typing import Any, TypeVar

from django.db.models import Case, When
from django.db.models.functions import Concat
from django.utils import timezone

from acquisition.corpora.models import Corpus
from acquisition.engine.review.contract import Json, Judged, Outcome, Progress, ReviewSettings
from acquisition.engine.text.counts import WordCounts, merge_counts
from acquisition.packs.versions import language_of
from acquisition.runs.candidates import EDIT, Candidate, State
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
        """Settled verdicts, oldest first. A disputed candidate teaches nothing."""
        if kind not in self._judged:
            until = timezone.now()
            settled = Candidate.objects.filter(project=self.project, kind=kind, state__in=OUTCOMES)
            # Two edits of one word are two statements, and neither takes the place of a verdict on its card.
            name = Case(When(fingerprint__startswith=EDIT, then=Concat("key", "fingerprint")), default="key")
            rows = settled.order_by("changed_at", "id").values_list(name, "card", "state", "answer", "served__draw")
            judged = [
                Judged(key, card or {}, OUTCOMES[state], answer, draw or {}) for key, card, state, answer, draw in rows
            ]
            self._judged[kind] = until, judged
        return self._judged[kind][1]

    def verdicts_until(self, kind: str) -> datetime:
        self.judged(kind)
        return self._judged[kind][0]

    def review_settings(self, kind: str) -> ReviewSettings:
        return ReviewSettings(
            target_precision=self.settings.target_precision,
            queue_depth=self.settings.queue_depth,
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
