"""The example tables of a learnt pack are entries, for as long as the pack has them."""

from django.db import transaction

from acquisition.engine.grammar.learning.example_file import EXAMPLE_FILE, example_entries
from acquisition.engine.tags import table_digest
from acquisition.lexicon import ledger
from acquisition.lexicon.models import Claim
from acquisition.runs.context import RunContext


def follow_examples(context: RunContext) -> None:
    wanted = {table_digest(entry): entry for entry in example_entries(context.language)}
    standing = context.project.claims.filter(source=Claim.Source.PACK)
    gone = [claim for claim in standing if wanted.pop(table_digest(claim.as_json()), None) is None]
    if wanted or gone:
        with transaction.atomic():
            new = [ledger.claim_of(entry, Claim.Source.PACK, rule=EXAMPLE_FILE) for entry in wanted.values()]
            ledger.apply(context.project, new, gone)
            context.run.hold()
