"""Look entries up, and add, correct or remove them. Except on an imported entry, each change is a verdict."""

from dataclasses import dataclass

from django.db import transaction
from django.db.models import Q, QuerySet, Sum
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from acquisition.engine.errors import InputError
from acquisition.engine.grammar import entry_key, load_grammar
from acquisition.engine.review.contract import Json
from acquisition.lexicon.entries import entry_fields, lexicon_of
from acquisition.models import Entry, Form, Proposal, Provenance
from acquisition.packs.corrections import clean_word, corrected_entry
from acquisition.packs.versions import language_of
from projects.access import require
from projects.models import Project, Role, User
from projects.services import log, register_action
from validation.review import verdicts
from validation.review.models import Verdict

register_action("entry.added", gettext_lazy("Added the entry “%(lemma)s”"))
register_action("entry.corrected", gettext_lazy("Corrected the entry “%(lemma)s”"))
register_action("entry.removed", gettext_lazy("Removed the entry “%(lemma)s”"))

OTHER_LEMMAS = 8


@dataclass(frozen=True)
class Editor:
    """A lead's change is a ruling. An annotator's is an opinion, which can start a dispute."""

    user: User
    role: Role

    @property
    def rules(self) -> bool:
        return self.role.covers(Role.LEAD)


def search(project: Project, query: str = "", provenance: str = "", pos: str = "") -> QuerySet[Entry]:
    """Entries that hold a form, or else whose lemma starts so, in the language's alphabetical order."""
    wanted = {name: value for name, value in (("provenance", provenance), ("pos", pos)) if value}
    entries = lexicon_of(project).filter(**wanted).order_by("sort_key", "key", "id")
    if not query:
        return entries
    language = language_of(project)
    word = language.fold(query.replace("\u0301", "").strip())
    start = language.sort_key(word).partition(" ")[0]
    return entries.filter(Q(forms__contains=[word]) | Q(sort_key__startswith=start or " "))


def seen_forms(entry: Entry) -> dict[str, int]:
    """The entry's forms that the corpora have, commonest first."""
    forms = Form.objects.filter(
        corpus__in=list(entry.project.corpora.values_list("id", flat=True)), word__in=entry.forms
    )
    return dict(forms.values_list("word").annotate(total=Sum("count")).order_by("-total", "word"))


def history_of(entry: Entry, editor: Editor) -> QuerySet[Verdict]:
    """Overlap is blind, so an annotator is not shown what others said of a card that may yet come to them."""
    candidates = entry.project.entries.filter(key=entry.key).exclude(candidate=None).values("candidate")
    log_rows = Verdict.objects.filter(candidate__in=candidates).select_related("user").order_by("id")
    return log_rows if editor.rules else log_rows.filter(Q(user=editor.user) | Q(candidate__second_opinion=None))


def prevalidation_of(entry: Entry) -> Proposal | None:
    if entry.provenance != Provenance.PREVALIDATED or entry.candidate_id is None:
        return None
    proposals = Proposal.objects.current(entry.project, "lemma").filter(candidate_id=entry.candidate_id)
    return proposals.select_related("edition__run").defer("edition__rules").first()


def readings_of(project: Project, word: str) -> list[Json]:
    """The entries that a typed word could stand for: first as a lemma, then as a form of another."""
    grammar, word = load_grammar(language_of(project)), clean_word(word)
    folded = grammar.language.fold(word)
    others = {
        (each.lemma, each.class_name) for each in grammar.analyse(word) if grammar.language.fold(each.lemma) != folded
    }
    likeliest = sorted(others, key=lambda reading: (-grammar.classes[reading[1]].weight, reading))[:OTHER_LEMMAS]
    return [*grammar.inflect(word), *(grammar.entry(lemma, class_name) for lemma, class_name in likeliest)]


@transaction.atomic
def add_entry(project: Project, editor: Editor, given: Json) -> Entry | None:
    """From a `lemma`, and perhaps `class`, `cells` and `singular_only`. None if that led to a dispute."""
    language, lemma = language_of(project), clean_word(given.get("lemma"))
    fitting = load_grammar(language).inflect(lemma)
    if not fitting:
        raise InputError(_("No class of the grammar fits “%(word)s”.") % {"word": lemma})
    entry = corrected_entry(language, fitting[0], given)
    key = entry_key(entry)
    # The card is the grammar's own table, so that edited cells count as a correction.
    card = load_grammar(language).entry(entry["lemma"], entry["class"])
    answer = {name: entry[name] for name in ("lemma", "class", "cells")}
    verdicts.record_chosen(project, editor.user, "lemma", key, card, "accept", answer=answer, is_ruling=editor.rules)
    log(project, editor.user, "entry.added", lemma=entry["lemma"])
    return lexicon_of(project).filter(key=key).first()


@transaction.atomic
def correct_entry(entry: Entry, editor: Editor, change: Json) -> Entry | None:
    """The entry as it now stands. None if the change led to a dispute."""
    project = entry.project
    language = language_of(project)
    corrected = corrected_entry(language, entry.as_json(), change)
    if entry.provenance == Provenance.IMPORTED:
        require(editor.role, Role.LEAD)
        Entry.objects.filter(pk=entry.pk).update(**entry_fields(corrected, language))
    else:
        _judge(entry, editor, "accept", {name: corrected[name] for name in ("lemma", "class", "cells")})
    log(project, editor.user, "entry.corrected", lemma=corrected["lemma"])
    return lexicon_of(project).filter(key=entry_key(corrected)).first()


@transaction.atomic
def remove_entry(entry: Entry, editor: Editor) -> None:
    if entry.provenance == Provenance.IMPORTED:
        require(editor.role, Role.LEAD)
        Entry.objects.filter(pk=entry.pk).delete()
    else:
        _judge(entry, editor, "reject", None)
    log(entry.project, editor.user, "entry.removed", lemma=entry.lemma)


def _judge(entry: Entry, editor: Editor, verdict: str, answer: Json | None) -> None:
    """On every card that leads to the entry."""
    same = entry.project.entries.filter(key=entry.key, provenance=entry.provenance).order_by("candidate_id")
    for candidate_id in same.values_list("candidate_id", flat=True):
        verdicts.record(entry.project, editor.user, candidate_id, verdict, answer=answer, is_ruling=editor.rules)
