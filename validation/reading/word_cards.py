"""The card of a word that a person picked out of a text. It is no random sample, and so never an audit."""

from datetime import timedelta

from django.db import transaction
from django.db.models import Sum
from django.utils import timezone

from acquisition.annotation.learning import learnt_so_far
from acquisition.annotation.texts import readings_of
from acquisition.engine.annotation.word import UNREVIEWED
from acquisition.engine.errors import InputError
from acquisition.engine.grammar import entry_key
from acquisition.engine.lemmas.cards import MAX_RIVALS
from acquisition.engine.lexicon.lookup import GUESSED, grammar_of
from acquisition.engine.review.contract import Json
from acquisition.engine.text.spelling import speller_for
from acquisition.models import Form, Proposal
from acquisition.packs.versions import language_of
from acquisition.runs.registry import KINDS
from acquisition.stores.database import Lock, lock
from projects.models import Project, User
from validation.review.models import Lease, Reason
from validation.review.outcomes import policy_of
from validation.review.queue import save_leases

KIND = "lemma"


@transaction.atomic
def lease_card_of(project: Project, user: User, form: str, lemma: str = "", class_name: str = "") -> Lease:
    """The reading that is named, or else the likeliest that nobody has judged, with the next ones as its rivals."""
    card = _card(project, form, (lemma, class_name))
    fingerprint, now = KINDS[KIND].fingerprint(card), timezone.now()
    candidate, _ = project.candidates.get_or_create(kind=KIND, key=entry_key(card), fingerprint=fingerprint)
    lock(Lock.LEASES, project.pk, KIND)
    # One that the queue has dealt to this person stays as it was dealt.
    if held := candidate.leases.filter(user=user, expires_at__gt=now).exclude(reason=Reason.CHOSEN).first():
        return held
    proposal = Proposal.objects.current(project, KIND).filter(candidate=candidate).first()
    if proposal and proposal.position is not None:
        card = proposal.card
    served: Json = (proposal.served if proposal else {"words": list(card["seen"])}) | {"draw": {}}
    until = now + timedelta(minutes=policy_of(project).lease_minutes)
    lease = Lease(project=project, kind=KIND, candidate=candidate, user=user, card=card, served=served)
    lease.reason, lease.expires_at = Reason.CHOSEN, until
    save_leases([lease])
    return lease


def _card(project: Project, form: str, wanted: tuple[str, str]) -> Json:
    language = language_of(project)
    grammar, folded = grammar_of(language), speller_for(language).spell(form)[0]
    readings = readings_of(project, [folded], learnt_so_far(project)[0])
    found = [
        # The ranking knows a name from its capitals in the corpora, and a guess only from the word as it was given.
        ((lemma, match.class_name), match.provenance == GUESSED and lemma[:1].isupper() and form[:1].islower())
        for lemma, match, _ in [*readings.of(folded), *readings.guesses(folded)]
        if match.provenance in (UNREVIEWED, GUESSED) and grammar.fits(lemma, match.class_name)
    ]
    named = [name for name, _ in sorted(found, key=lambda each: (each[0] != wanted, each[1]))]
    entries = [grammar.entry(*each) for each in list(dict.fromkeys(named))[: 1 + MAX_RIVALS]]
    if not entries:
        raise InputError("no_card", "No class of the grammar gives “%(word)s”, so it has no card.", form)
    for entry in entries:
        forms = {language.fold(text) for text, _ in entry["cells"]}
        seen = Form.objects.filter(corpus__in=list(project.corpora.values_list("id", flat=True)), word__in=forms)
        entry["seen"] = dict(seen.values_list("word").annotate(total=Sum("count")).order_by("-total", "word"))
    return entries[0] | {"rivals": entries[1:]}
