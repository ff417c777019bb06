from django.db import transaction
from django.utils.translation import gettext_lazy

from acquisition.engine.review.contract import Ranking
from acquisition.kinds.derivation import nests
from acquisition.kinds.derivation.models import DerivationReport, LinkClaim
from acquisition.kinds.derivation.ranking import rank
from acquisition.runs.candidates import Candidate, Edition
from acquisition.runs.context import RunContext
from acquisition.runs.registry import Kind, register
from projects.models import Project


class DerivationKind(Kind):
    name = "derivation"
    label = gettext_lazy("Derivation")
    order = 30
    learns_from = ("lemma", "pair")

    def is_ready(self, project: Project) -> bool:
        return project.entries.open_class().exists()

    def propose(self, context: RunContext) -> Ranking:
        return _ranked(context)[0]

    def stage(self, context: RunContext, edition: Edition, ranking: Ranking) -> None:
        nests.add_prevalidated(edition, ranking)
        report = _ranked(context)[1]
        report.edition = edition
        report.save()
        transaction.on_commit(lambda: _clear_before(edition), robust=True)

    def settle(self, candidate: Candidate) -> None:
        nests.follow_candidate(candidate)


def _ranked(context: RunContext) -> tuple[Ranking, DerivationReport]:

    return context.once("derivation", lambda: rank(context))


def _clear_before(edition: Edition) -> None:
    earlier = Edition.objects.filter(project_id=edition.project_id, kind=edition.kind, pk__lt=edition.pk)
    past = list(earlier.values_list("pk", flat=True))
    LinkClaim.objects.filter(edition__in=past).delete()
    DerivationReport.objects.filter(edition__in=past).delete()


register(DerivationKind())
