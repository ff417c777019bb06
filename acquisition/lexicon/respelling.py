from django.db import transaction
from django.utils.translation import gettext_lazy

from acquisition.jobs.models import Job
from acquisition.jobs.registry import work
from acquisition.lexicon.entries import entry_fields
from acquisition.lexicon.models import Entry
from acquisition.packs.saving import RESPELL
from acquisition.packs.versions import language_of
from acquisition.stores.database import Lock, lock, update_rows

BATCH = 2000


@work(RESPELL, gettext_lazy("The entries are being sorted by the new alphabet."))
def respell(job: Job) -> None:
    """Remake what entries keep for sorting and search. Their lemmas and tables stay as they are."""
    ids = list(job.project.entries.order_by("id").values_list("id", flat=True))
    for start in range(0, len(ids), BATCH):
        job.report(start / len(ids))
        with transaction.atomic():
            lock(Lock.PACK, job.project_id, shared=True)
            language, rows = language_of(job.project), []
            for entry in Entry.objects.filter(pk__in=ids[start : start + BATCH]).order_by("id").select_for_update():
                fields = entry_fields(entry.as_json(), language)
                if (fields["forms"], fields["sort_key"]) != (entry.forms, entry.sort_key):
                    rows.append((entry.pk, fields["forms"], fields["sort_key"]))
            update_rows(Entry._meta.db_table, {"forms": "text[]", "sort_key": "text"}, rows)
