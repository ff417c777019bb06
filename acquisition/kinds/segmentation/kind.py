from django.db import transaction
from django.utils.translation import gettext_lazy

from acquisition.engine.morphemes.segmentation import Morph, notation
from acquisition.engine.review.contract import Ranking
from acquisition.kinds.segmentation import trained
from acquisition.kinds.segmentation.models import SegmentedWord
from acquisition.kinds.segmentation.ranking import SegmentationWork
from acquisition.runs.candidates import Candidate, Edition, State
from acquisition.runs.context import RunContext
from acquisition.runs.registry import Kind, register
from projects.models import Project


class SegmentationKind(Kind):
    name = "segmentation"
    label = gettext_lazy("Morphs")
    order = 40

    def is_ready(self, project: Project) -> bool:
        # A dictionary alone is enough to train the model for pasted text, and that model must go when it goes.
        has_model = project.editions.filter(kind=self.name, is_current=True, notes__examples__gt=0).exists()
        return super().is_ready(project) or project.morpheme_dictionaries.exists() or has_model

    def propose(self, context: RunContext) -> Ranking:
        return _work(context).rank()

    def stage(self, context: RunContext, edition: Edition, ranking: Ranking) -> None:
        _work(context).write_words(edition)
        transaction.on_commit(lambda: _clear_before(edition), robust=True)

    def settle(self, candidate: Candidate) -> None:
        SegmentedWord.objects.filter(project=candidate.project, edition=None, candidate=candidate).delete()
        if candidate.state == State.ACCEPTED and candidate.card:
            morphs = map(Morph._make, (candidate.answer or candidate.card)["morphs"])
            SegmentedWord.objects.create(
                project=candidate.project,
                candidate=candidate,
                word=candidate.card["word"],
                notation=f"/{notation(morphs)}/",
                source=SegmentedWord.Source.VALIDATED,
            )


def _work(context: RunContext) -> SegmentationWork:

    return context.once("segmentation-work", lambda: SegmentationWork(context))


def _clear_before(edition: Edition) -> None:

    past = Edition.objects.filter(project_id=edition.project_id, kind=edition.kind, pk__lt=edition.pk)
    SegmentedWord.objects.filter(edition__in=list(past.values_list("pk", flat=True))).delete()
    trained.keep_only(edition.project, [edition.notes.get("model_key", ""), edition.notes.get("base_key", "")])


register(SegmentationKind())
