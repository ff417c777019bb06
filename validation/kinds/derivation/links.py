"""A lead's changes to nests. Each is a ruling in the log of verdicts, so it teaches the ranker and can be undone."""

from django.db import transaction
from django.db.models import QuerySet
from django.utils.translation import gettext_lazy

from acquisition.engine.derivation.knowledge import NO_PARENT, link_card, link_key
from acquisition.engine.derivation.lexicon import Word
from acquisition.engine.errors import InputError, Message
from acquisition.kinds.derivation import nests
from acquisition.kinds.derivation.models import LinkClaim
from acquisition.stores.database import Lock, lock
from projects.models import Project, User
from projects.services import log, register_action
from validation.review import verdicts
from validation.review.models import Verdict

KIND = "derivation"

register_action("link.set", gettext_lazy("Put “%(child)s” under “%(parent)s”"))
register_action("link.cut", gettext_lazy("Made “%(child)s” a root"))
register_action("link.rejected", gettext_lazy("Ruled that “%(child)s” is not from “%(parent)s”"))
OWN_PARENT = Message("own_parent", "A word cannot come from itself.")


@transaction.atomic
def move_branch(project: Project, child: Word, parent: Word, *, by: User) -> None:
    """Put a word, with all that derives from it, under a parent. NO_PARENT makes it a root."""
    lock(Lock.NESTS, project.pk)
    forest = nests.nests_around(project, [child, parent]).forest
    if forest.is_under(parent, child):
        raise InputError(
            "cycle",
            "“%(parent)s” is in the branch of “%(child)s”, so this would make a cycle.",
            parent.lemma,
            child.lemma,
        )
    _overrule(project, _accepted(project, child).exclude(parent=parent.lemma, parent_pos=parent.pos), by)
    if parent != NO_PARENT:
        _rule(project, child, parent, "accept", by)
    elif former := forest.parents.get(child):
        _rule(project, child, former, "exclude", by)
    if nests.nests_around(project, [child]).forest.parents.get(child, NO_PARENT) != parent:
        raise InputError(
            "link_conflict", "Another accepted link stands in the way. Settle the conflicts of this nest first."
        )
    log(project, by, "link.cut" if parent == NO_PARENT else "link.set", child=child.lemma, parent=parent.lemma)


@transaction.atomic
def reject_link(project: Project, child: Word, parent: Word, *, by: User) -> None:
    """Make a link an exception of every pattern that matches it. With NO_PARENT, take back that the word has none."""
    if child == parent:
        raise InputError(OWN_PARENT)
    lock(Lock.NESTS, project.pk)
    _overrule(project, _accepted(project, child).filter(parent=parent.lemma, parent_pos=parent.pos), by)
    if parent != NO_PARENT:
        # A settled card of this very link now says no to it, and may also name the true parent, which must stand.
        settled = project.link_claims.filter(edition=None, candidate__key=link_key(child, parent))
        if not settled.exists():
            _rule(project, child, parent, "reject", by)
        log(project, by, "link.rejected", child=child.lemma, parent=parent.lemma)


def _accepted(project: Project, child: Word) -> QuerySet[LinkClaim]:
    return project.link_claims.filter(edition=None, holds=True, child=child.lemma, pos=child.pos)


def _overrule(project: Project, claims: QuerySet[LinkClaim], by: User) -> None:
    for candidate in project.candidates.filter(pk__in=claims.values("candidate_id")).order_by("id"):
        # Rejecting the card as it was served would rule out its rivals too, of which the lead has said nothing.
        card = {name: value for name, value in (candidate.card or {}).items() if name != "rivals"}
        fields = {"kind": KIND, "verdict": Verdict.Value.REJECT, "card": card, "served": candidate.served}
        verdicts.second(Verdict(project=project, candidate=candidate, **fields), by, "")


def _rule(project: Project, child: Word, parent: Word, verdict: str, by: User) -> None:
    key, card = link_key(child, parent), link_card(child, parent)
    verdicts.record_chosen(project, by, KIND, key, card, verdict, is_ruling=True)
