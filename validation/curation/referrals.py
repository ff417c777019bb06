"""Put entries, or words that the lexicon lacks, at the head of the queue."""

from collections.abc import Sequence
from uuid import uuid4

from django.db import transaction
from django.utils.translation import gettext_lazy

from acquisition.engine.errors import InputError
from acquisition.engine.grammar import entry_key
from acquisition.engine.review.contract import Json
from acquisition.lexicon import ledger
from acquisition.models import Candidate, Claim, Entry, Provenance
from acquisition.packs.corrections import clean_word
from acquisition.packs.versions import language_of
from acquisition.runs.candidates import EDIT
from acquisition.stores.database import copy_models, new_ids
from projects.models import Project, User
from projects.services import log, register_action
from validation.curation.editing import served_for
from validation.curation.lexicon import readings_of
from validation.review.models import Referral
from validation.review.registry import entry_kind

register_action("entry.reported", gettext_lazy("Reported the word “%(lemma)s”"))
RIVALS = 3


def card_of(entry: Entry, behind: list[Claim]) -> tuple[Json, Json]:
    """Only a lead's ruling overturns what a person or a file has said."""
    return entry.as_json(), served_for(entry, behind) | {"is_guarded": entry.provenance != Provenance.PREVALIDATED}


def refer(project: Project, cards: Sequence[tuple[Json, Json]], step_id: int | None = None) -> int:
    """Each (card, served), unless it is waiting already. Gives the number of new ones."""
    waiting = project.referrals.filter(is_waiting=True, candidate__key__in=[entry_key(card) for card, _ in cards])
    keys = set(waiting.values_list("candidate__key", flat=True))
    new, kind = [each for each in cards if entry_key(each[0]) not in keys], entry_kind()
    candidates, referrals = [], []
    for pk, (card, served) in zip(new_ids(Candidate, len(new)), new, strict=True):
        own = {"pk": pk, "project": project, "kind": kind}
        candidates.append(Candidate(**own, key=entry_key(card), fingerprint=EDIT + uuid4().hex, state="open"))
        referrals.append(Referral(**own, card=card, served=served, step_id=step_id))
    copy_models(candidates)
    copy_models(referrals)
    return len(new)


@transaction.atomic
def report(project: Project, user: User, *, entry: int | None = None, word: str = "", comment: str = "") -> None:
    """A wrong `entry`, or a missing `word`, becomes a card."""
    if entry is not None:
        row = project.entries.filter(pk=entry).first()
        if row is None:
            raise InputError("entry_gone", "This entry has already been removed. The next release will not have it.")
        card, served = card_of(row, ledger.claims_behind(row))
    else:
        card, served = _card_for(project, clean_word(word))
    refer(project, [(card | {"remark": comment}, served)])
    log(project, user, "entry.reported", lemma=card["lemma"], comment=comment)


def _card_for(project: Project, word: str) -> tuple[Json, Json]:
    readings = [{name: value for name, value in each.items() if name != "score"} for each in readings_of(project, word)]
    if not readings:
        raise InputError("no_class_fits", "No class of the grammar fits “%(word)s”.", word)
    served = served_for(None, []) | {"words": [language_of(project).fold(word)]}
    return readings[0] | {"rivals": readings[1 : 1 + RIVALS]}, served
