"""Look entries up, with what is known of each."""

from django.db.models import Q, QuerySet, Sum

from acquisition.engine.grammar import load_grammar
from acquisition.engine.review.contract import Json
from acquisition.lexicon import ledger
from acquisition.models import Entry, Form, Proposal, Provenance
from acquisition.packs.corrections import clean_word
from acquisition.packs.versions import language_of
from acquisition.runs.candidates import EDIT
from projects.models import Project
from validation.curation.editing import Editor
from validation.curation.filters import entries_of
from validation.review.models import Verdict
from validation.review.outcomes import STATES
from validation.review.registry import CARDS, entry_kind

OTHER_LEMMAS = 8


def seen_forms(entry: Entry) -> dict[str, int]:
    """The entry's forms that the corpora have, commonest first."""
    forms = Form.objects.filter(
        corpus__in=list(entry.project.corpora.values_list("id", flat=True)), word__in=entry.forms
    )
    return dict(forms.values_list("word").annotate(total=Sum("count")).order_by("-total", "word"))


def history_of(entry: Entry, editor: Editor) -> QuerySet[Verdict]:
    """Any card may yet come to an annotator as a blind check, so they see others' answers only after their own."""
    edits = entry.project.verdicts.filter(entry_id=entry.pk).values_list("candidate_id", "served__behind")
    candidates = {claim.candidate_id for claim in ledger.claims_behind(entry)}
    candidates.update(pk for own, behind in edits for pk in (own, *behind))
    rows = Verdict.objects.filter(candidate__in=candidates - {None}).select_related("user").order_by("id")
    if editor.rules:
        return rows
    answered = rows.filter(stance__user=editor.user, verdict__in=STATES).values("candidate")
    return rows.filter(Q(user=editor.user) | Q(candidate__fingerprint__startswith=EDIT) | Q(candidate__in=answered))


def prevalidation_of(entry: Entry) -> Proposal | None:
    if entry.provenance != Provenance.PREVALIDATED or entry.candidate_id is None:
        return None
    proposals = Proposal.objects.current(entry.project, entry_kind()).filter(candidate_id=entry.candidate_id)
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


def facts_of(entry: Entry) -> Json:
    """What the other kinds of card know of the word, by kind."""
    found = {name: cards.facts(entry.project, [entry])[0] for name, cards in CARDS.items()}
    return {name: facts for name, facts in found.items() if facts}


def homonyms_of(entry: Entry) -> list[Entry]:
    """With the entry itself."""
    return entries_of(entry.project.lexemes.listed().filter(lemma=entry.lemma).order_by("id"))


def successor_of(project: Project, pk: int) -> int | None:
    """The entry into which one was merged."""
    return project.lexemes.filter(pk=pk).values_list("merged_into", flat=True).first()
