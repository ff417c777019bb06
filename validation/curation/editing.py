"""Add, correct and remove entries by hand. Each change is one verdict in the log, and can be undone."""

from dataclasses import dataclass

from django.db import transaction
from django.http import Http404
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext_lazy

from acquisition.engine.details import unstressed
from acquisition.engine.errors import InputError
from acquisition.engine.grammar import entry_key, load_grammar
from acquisition.engine.review.contract import Json
from acquisition.engine.tags import features_agree, table_digest
from acquisition.lexicon import ledger
from acquisition.lexicon.ledger import claim_of
from acquisition.lexicon.resolving import denies
from acquisition.models import Claim, Entry, Lexeme, Provenance, State
from acquisition.packs.corrections import clean_word, corrected_entry
from acquisition.packs.versions import language_of
from acquisition.stores.database import Lock, lock
from projects.access import require
from projects.models import Project, Role, User
from projects.services import log, register_action
from validation.review import verdicts
from validation.review.models import Verdict
from validation.review.registry import entry_kind

register_action("entry.added", gettext_lazy("Added the entry “%(lemma)s”"))
register_action("entry.corrected", gettext_lazy("Corrected the entry “%(lemma)s”"))
register_action("entry.removed", gettext_lazy("Removed the entry “%(lemma)s”"))
register_action("entry.described", gettext_lazy("Changed the gloss, note or stress of “%(lemma)s”"))
register_action("entry.disputed", gettext_lazy("Asked a lead to decide on the entry “%(lemma)s”"))

OPEN_TO_ANNOTATORS = (Provenance.VALIDATED, Provenance.PREVALIDATED)


@dataclass(frozen=True)
class Editor:
    """A lead's change is a ruling. An annotator's waits for a lead if it goes against someone else's word."""

    user: User
    role: Role

    @property
    def rules(self) -> bool:
        return self.role.covers(Role.LEAD)


@transaction.atomic
def add_entry(project: Project, editor: Editor, given: Json) -> Entry | None:
    """From a `lemma`, and perhaps `class`, `cells`, `features` and `singular_only`. None if a lead must decide."""
    language, lemma = language_of(project), clean_word(given.get("lemma"))
    fitting = load_grammar(language).inflect(lemma)
    if not fitting and not given.get("cells"):
        raise InputError("no_class_fits", "No class of the grammar fits “%(word)s”.", lemma)
    likeliest = fitting[0] if fitting else {"lemma": "", "class": ""}
    table = corrected_entry(language, {name: value for name, value in likeliest.items() if name != "score"}, given)
    _hold(project, editor, lemma)
    return _edit(project, editor, _validated_as(project, table), table, "entry.added")


@transaction.atomic
def correct_entry(entry: Entry, editor: Editor, change: Json) -> Entry | None:
    """The entry as it now stands. It keeps its id, unless it has become another. None if a lead must decide."""
    table = corrected_entry(language_of(entry.project), entry.as_json(), change)
    return _edit(entry.project, editor, _held(entry, editor, table["lemma"]), table, "entry.corrected")


@transaction.atomic
def remove_entry(entry: Entry, editor: Editor) -> bool:
    """False if a lead must decide, and the entry stays until then."""
    _edit(entry.project, editor, _held(entry, editor), None, "entry.removed")
    return not entry.project.entries.filter(pk=entry.pk).exists()


@transaction.atomic
def describe_entry(entry: Entry, editor: Editor, given: Json) -> Entry:
    """Any member may set any of `gloss`, `note`, `usage`, `stressed` and `stressed_cells`."""
    _hold(entry.project, editor, entry.lemma)
    stressed = [form for form, _tag in given.get("stressed_cells", ())] + [given.get("stressed") or entry.lemma]
    forms = {entry.lemma, *(form for form, _tag in entry.cells)}
    if wrong := [form for form in stressed[:-1] if unstressed(form) not in forms] + [
        form for form in stressed[-1:] if unstressed(form) != entry.lemma
    ]:
        raise InputError("not_stress", "“%(text)s” differs from the entry in more than its stress marks.", wrong[0])
    if changes := {name: value for name, value in given.items() if (value or None) != entry.details.get(name)}:
        lexeme = entry.project.lexemes.get(pk=entry.pk)
        set_details(lexeme, lexeme.details | changes)
        log(entry.project, editor.user, "entry.described", lemma=entry.lemma, **changes)
    return get_object_or_404(entry.project.entries, pk=entry.pk)


def set_details(lexeme: Lexeme, details: Json) -> None:
    """Call it with the lemma held."""
    Lexeme.objects.filter(pk=lexeme.pk).update(details=details)
    ledger.apply(lexeme.project, also=[lexeme.lemma])


def refuse_if_set_aside(project: Project, user: User) -> None:
    if project.set_aside.filter(user=user).exists():
        raise InputError(
            "editor_set_aside", "Your answers in this project are set aside, so this change would not count."
        )


def _hold(project: Project, editor: Editor, *lemmas: str) -> None:
    refuse_if_set_aside(project, editor.user)
    # In the order in which a verdict takes them.
    lock(Lock.OUTCOMES, project.pk, entry_kind(), shared=True)
    ledger.hold(project, lemmas)


def _held(entry: Entry, editor: Editor, *lemmas: str) -> Entry:
    """The entry, if it is still as the person saw it."""
    _hold(entry.project, editor, entry.lemma, *lemmas)
    now = entry.project.entries.filter(pk=entry.pk).first()
    if now is None:
        raise Http404
    if table_digest(now.as_json()) != table_digest(entry.as_json()):
        raise InputError("entry_changed", "Someone has just changed this entry. Look at it again.")
    if now.provenance not in OPEN_TO_ANNOTATORS:
        require(editor.role, Role.LEAD)
    return now


def _validated_as(project: Project, table: Json) -> Entry | None:
    """The entry of a person's that a table is, or would take the place of."""
    validated = project.entries.filter(provenance=Provenance.VALIDATED)
    rows = validated.filter(forms__contains=[language_of(project).fold(table["lemma"])], lemma=table["lemma"])
    same = [row for row in rows if table_digest(row.as_json()) == table_digest(table)]
    near = [row for row in rows if row.key == entry_key(table) and features_agree(row.features, table["features"])]
    return next(iter(same + near), None)


def _edit(project: Project, editor: Editor, entry: Entry | None, table: Json | None, action: str) -> Entry | None:
    """Put a table in an entry's place. Without an entry that is an addition, and without a table a removal."""
    card = entry.as_json() if entry else table
    if table and entry and entry.details:
        table = table | {"details": entry.details}
    assert card is not None
    behind = ledger.claims_behind(entry) if entry else []
    is_change = table is None or (entry_key(table), table_digest(table)) != (entry_key(card), table_digest(card))
    if behind and not is_change and behind[0].author_id == editor.user.pk and behind[0].is_ruling == editor.rules:
        return entry
    # A correction may turn the entry into one that is there already, and then changes that one too.
    other = _validated_as(project, table) if table else None
    is_in_place_of_other = other and table and other != entry and table_digest(other.as_json()) != table_digest(table)
    displaced = (behind if is_change else []) + (ledger.claims_behind(other) if other and is_in_place_of_other else [])
    is_objection = not editor.rules and (_are_others(displaced, editor.user) or _was_ruled_out(project, table))
    new = Verdict(kind=entry_kind(), user=editor.user, is_ruling=editor.rules)
    new.verdict, new.answer = ("accept", table if is_change else None) if table else ("reject", None)
    served = served_for(entry, behind) | {"is_objection": is_objection}
    if is_objection and _has_objected(project, new, card):
        return None
    verdicts.record_edit(new, project, entry_key(card), card, served)
    log(project, editor.user, "entry.disputed" if is_objection else action, lemma=(table or card)["lemma"])
    return None if is_objection or table is None else _validated_as(project, table)


def served_for(entry: Entry | None, behind: list[Claim]) -> Json:
    """What an edit keeps of the entry that it changes. A removal denies what lay `beneath` it too."""
    own = entry and (entry.key, table_digest(entry.as_json()))
    tables = (claim.as_json() for claim in behind)
    return {
        "draw": {},
        "entry": entry and entry.pk,
        "behind": [claim.candidate_id for claim in behind if claim.candidate_id],
        "beneath": [table for table in tables if (entry_key(table), table_digest(table)) != own],
        "words": entry.forms[:4] if entry else [],
    }


def _are_others(claims: list[Claim], user: User) -> bool:
    """Whether any is a file's or another person's."""
    return any(claim.source != Claim.Source.RUN and claim.author_id != user.pk for claim in claims)


def _was_ruled_out(project: Project, table: Json | None) -> bool:
    if table is None:
        return False
    wish, claims = claim_of(table, Claim.Source.EDIT), ledger.claims_on(project, [table["lemma"]])[table["lemma"]]
    return not _validated_as(project, table) and any(denies(claim, wish) for claim in claims if not claim.holds)


def _has_objected(project: Project, new: Verdict, card: Json) -> bool:
    waiting = project.verdicts.filter(candidate__kind=new.kind, candidate__key=entry_key(card), stance__user=new.user)
    said = waiting.filter(candidate__state=State.DISPUTED, served__is_objection=True)
    return (new.verdict, card, new.answer) in said.values_list("verdict", "card", "answer")
