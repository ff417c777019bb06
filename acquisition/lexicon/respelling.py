from django.utils.translation import gettext_lazy

from acquisition.jobs.models import Job
from acquisition.jobs.registry import work
from acquisition.lexicon import ledger
from acquisition.packs.saving import RESPELL


@work(RESPELL, gettext_lazy("The entries are being sorted by the new alphabet."))
def respell(job: Job) -> None:
    """Remake what entries keep for sorting and search. Their lemmas and tables stay as they are."""
    ledger.refresh(job.project, job.report)
