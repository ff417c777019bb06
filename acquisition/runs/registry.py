"""What a kind of candidate supplies to a run. `validation.kinds` has the same kinds' cards."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from acquisition.corpora.models import Corpus
from acquisition.engine.review.contract import Json, Proposal, Ranking
from acquisition.runs.candidates import Candidate, Edition
from acquisition.runs.context import RunContext
from acquisition.runs.models import Run
from projects.models import Project

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise


class Kind(ABC):
    name: str
    label: "StrOrPromise"
    """In the plural: `Word pairs`."""
    order: int
    """A run ranks the kinds in this order, so the quick ones come first."""
    learns_from: tuple[str, ...] = ()
    """Other kinds, whose verdicts make this one rank again."""

    def is_ready(self, project: Project) -> bool:
        """Whether the project has anything of this kind to rank."""
        return project.corpora.exists()

    def follow_reading(self, run: Run, corpus: Corpus, batches: Sequence[range]) -> None:  # noqa: B027
        """Give other workers jobs on a large corpus's new shards, while the run adds up its words."""

    def prepare(self, context: RunContext) -> None:  # noqa: B027
        """Give other workers jobs to do while the run ranks the kinds before this one."""

    @abstractmethod
    def propose(self, context: RunContext) -> Ranking: ...

    def corpora_of(self, context: RunContext, proposals: Sequence[Proposal]) -> list[list[int]]:
        """For each proposal, the ids of the corpora that give rise to it."""
        words = {word for each in proposals for word in each.words}
        held = [(corpus.pk, context.counts_of(corpus).among(words)) for corpus in context.corpora]
        return [[pk for pk, own in held if not own.isdisjoint(each.words)] for each in proposals]

    def fingerprint(self, card: Json) -> str:
        """What a verdict is about, beyond the key. A card with another fingerprint is another candidate."""
        return ""

    def stage(self, context: RunContext, edition: Edition, ranking: Ranking) -> Callable[[], None] | None:
        """Add rows to the kind's own tables, unseen until the edition is current. Change no row that exists.

        What is returned is called once it is, to change or withdraw rows. Verdicts wait meanwhile, so be quick.
        """
        return None

    def settle(self, candidate: Candidate) -> None:  # noqa: B027
        """Make the kind's own tables follow a candidate whose outcome changed, in the verdict's transaction.

        An `InputError` refuses the verdict.
        """

    def settle_all(self, candidates: Sequence[Candidate]) -> None:
        for candidate in candidates:
            self.settle(candidate)


KINDS: dict[str, Kind] = {}


def register(kind: Kind) -> None:
    KINDS[kind.name] = kind
    for each in sorted(KINDS.values(), key=lambda each: each.order):
        KINDS[each.name] = KINDS.pop(each.name)


def ready_kinds(project: Project) -> list[Kind]:
    """With those that still show cards of a corpus that is gone, so that a run clears them."""
    published = set(project.editions.filter(is_current=True, total__gt=0).values_list("kind", flat=True))
    return [kind for kind in KINDS.values() if kind.name in published or kind.is_ready(project)]
