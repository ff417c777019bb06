"""Entries put into a project without a run, a file or a card."""


def give_entries(project, entries, provenance="imported", rule=""):
    from django.db import transaction

    from acquisition.lexicon import ledger
    from acquisition.models import Claim

    source = Claim.Source({"imported": "import", "validated": "card", "prevalidated": "run"}[provenance])
    with transaction.atomic():
        ledger.apply(project, [ledger.claim_of(entry, source, rule=rule) for entry in entries])
