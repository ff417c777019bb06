"""Keep the lexicon in step with the pack: its closed classes and example tables are entries while it has them."""

from django.db import transaction
from django.utils.translation import gettext_lazy

from acquisition.engine.details import WRITTEN
from acquisition.engine.grammar.closed import CLOSED_FILE, closed_entries
from acquisition.engine.grammar.learning.example_file import EXAMPLE_FILE, example_entries
from acquisition.engine.review.contract import Json
from acquisition.engine.tags import table_digest
from acquisition.jobs.models import Job
from acquisition.jobs.registry import work
from acquisition.lexicon import ledger
from acquisition.lexicon.models import Claim
from acquisition.packs.saving import PACK_ENTRIES, RESPELL
from acquisition.packs.versions import has_pack, language_of
from acquisition.stores.database import Lock, lock
from projects.models import Project


@transaction.atomic
def follow_pack(project: Project) -> None:
    lock(Lock.PACK, project.pk)
    if not has_pack(project):
        return
    language = language_of(project)
    files = {CLOSED_FILE: closed_entries(language), EXAMPLE_FILE: list(map(_described, example_entries(language)))}
    wanted = {_identity(entry): (entry, name) for name, entries in files.items() for entry in entries}
    standing = project.claims.filter(source=Claim.Source.PACK)
    gone = [claim for claim in standing if wanted.pop(_identity(claim.as_json()), None) is None]
    new = [ledger.claim_of(entry, Claim.Source.PACK, rule=name) for entry, name in wanted.values()]
    ledger.apply(project, new, gone)


def _described(example: Json) -> Json:
    return example | {"details": {name: example[name] for name in WRITTEN if name in example}}


def _identity(entry: Json) -> tuple[str, str]:
    """So that a changed gloss reaches the lexicon, like a changed table."""
    return table_digest(entry), repr(sorted(entry.get("details", {}).items()))


@work(PACK_ENTRIES, gettext_lazy("The pack’s own words are being put into the lexicon."))
def _follow_pack(job: Job) -> None:
    follow_pack(job.project)


@work(RESPELL, gettext_lazy("The entries are being sorted by the new alphabet."))
def _respell(job: Job) -> None:
    """Remake what entries keep for sorting and search. Their lemmas and tables stay as they are."""
    ledger.refresh(job.project, job.report)
