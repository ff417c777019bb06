"""A project with something on every page, and with markup wherever a user can put text."""

from dataclasses import dataclass
from urllib.parse import urlencode

import pytest

from tests.site.routes import ROW_OF_ROUTE, parameters_by_route
from tests.support.review import TEXT

# No slash, so that it survives as a file's name.
MARKUP = "\"'><i id=injected>"
LEXICON = f"школа\tшкола\tN;NOM;SG\nшкола\tшколи\tN;GEN;SG\nшкільний\tшкільний\tADJ;NOM;MASC;SG\n{MARKUP}\n"


@dataclass
class Furnished:
    project: object
    rows: dict
    verdicts: dict
    values: dict

    def url(self, route, user=None, **overrides):
        from django.urls import reverse

        name = route.removeprefix("api-")
        rows = self.rows | {"verdict": self.verdicts.get(user, self.verdicts[None])}
        start = max((start for start in ROW_OF_ROUTE if name.startswith(start)), key=len, default=None)
        values = {"pk": start and rows[ROW_OF_ROUTE[start]], "kind": "lemma", **self.values, **overrides}
        values |= {"name": {"dashboard-csv": "history", "corpus-annotated": "conllu"}.get(name, "unimorph")}
        values |= self.values.get(route, {})
        path = reverse(route, kwargs={each: values[each] for each in parameters_by_route()[route]})
        return f"{path}?{urlencode(self.queries[name])}" if name in self.queries else path

    @property
    def queries(self):
        return {
            "rule": {"kind": "lemma", "name": self.values["rule name"]},
            "rule-switch": {"kind": "lemma", "name": self.values["rule name"]},
            "dictionary": {"q": MARKUP},
            "entry-add": {"word": "книга"},
            "entry-fields": {"word": MARKUP},
            "read": {"corpus": self.rows["corpus"]},
            "concordance": {"lemma": "книга"},
            "word-card": {"form": "сови"},
            "morph-search": {"morph": "книг"},
            "morph-family": {"word": "книга"},
            "analyse": {"form": "книги"},
            "inflect": {"lemma": "книга"},
            "nest": {"word": "школа"},
            "pattern-matches": {"members": "$1ола:N $1ільний:ADJ"},
            "functional-load": {"suffix": "ний"},
        }


def furnish_release(project, lead, entry_id):
    """A described entry in a public release, and the id of a step that followed it."""
    from acquisition.jobs.execution import execute
    from projects.models import Role
    from validation.curation import editing, steps
    from validation.publishing.releases.making import start_release

    details = dict.fromkeys(("gloss", "note", "usage"), MARKUP)
    editing.describe_entry(project.entries.get(pk=entry_id), editing.Editor(lead, Role.LEAD), details)
    about = {"licence": MARKUP, "credits": MARKUP, "public": True, "shows_sentences": True}
    execute(start_release(project, by=lead, version="1.0", **about).job_id)
    return steps.take(steps.plan(project, lead, "confirm", [project.entries.get(lemma="шкільний").pk])).pk


def furnish_pack(project, lead):
    """A saved version, suggested function words, and the id of a learnt draft."""
    from django.core.files.base import ContentFile

    from acquisition.jobs.execution import execute
    from acquisition.packs import learning, saving, word_lists
    from acquisition.packs.versions import save_pack

    prefixes = f"{saving.files_of(project, 0)['prefixes.txt']}# {MARKUP}\n"
    save_pack(project, saving.edited(project, 0, {"prefixes.txt": prefixes}), by=lead, note=MARKUP)
    execute(word_lists.start_suggesting(project, by=lead).pk)
    tables = ContentFile("lemma,pos,NOM;SG,GEN;SG\nшкола,N,школа,школи\n".encode(), f"{MARKUP}.csv")
    return learning.start_learning(project, tables, by=lead).result["draft"]


@pytest.fixture
def furnished(project, admin, lead, annotator, make_user, add_text, run_now):
    from django.core.files.base import ContentFile

    from acquisition.engine.derivation.lexicon import Word
    from acquisition.kinds.derivation import patterns
    from acquisition.kinds.derivation.models import Cascade, SavedPattern
    from acquisition.kinds.segmentation.training import add_dictionary
    from acquisition.lexicon.imports.steps import add_import
    from projects.services import invitations, rename_project, set_guidelines, tokens
    from projects.services.passwords import password_link
    from validation.kinds.derivation import links
    from validation.models import ReviewPolicy
    from validation.review import queue, verdicts

    rename_project(project, f"Lexicon {MARKUP}", by=admin)
    set_guidelines(project, f"# Rules\n\n- Mind {MARKUP} this", by=lead)
    corpus = add_text(project, TEXT.replace(". ", f" {MARKUP}. "), f"{MARKUP}.txt")
    add_text(project, "Книга і книги. Сова і сови.", "second.txt")
    imported, _ = add_import(project, ContentFile(LEXICON.encode(), f"{MARKUP}.tsv"), by=lead, confirm=True, wait=True)
    dictionary = add_dictionary(project, ContentFile("рука\tрук:ROOT/а:END\n".encode(), f"{MARKUP}.tsv"), by=lead)
    named = {"name": MARKUP, "meaning": MARKUP, "members": "$1ола:N $1ільний:ADJ"}
    pattern = patterns.save_pattern(SavedPattern(project=project), named, by=lead)
    chained = {"name": MARKUP, "base": "$1ола:N", "steps": [{"pattern": MARKUP, "after": 0}]}
    cascade = patterns.save_cascade(Cascade(project=project), chained, by=lead)
    links.move_branch(project, Word(MARKUP, "N"), Word("школа", "N"), by=lead)
    run_now(project)

    def answer(user, kind, verdict):
        (lease,) = queue.lease_cards(project, user, kind, 1)
        return verdicts.record(project, user, lease.candidate_id, verdict, comment=MARKUP, milliseconds=2000)[0]

    given = {user: answer(user, "lemma", "accept") for user in (annotator, lead, admin)}
    ReviewPolicy.objects.create(project=project, overlap_share=1)
    dispute = answer(annotator, "pair", "accept").candidate_id
    answer(lead, "pair", "reject")
    run = run_now(project)
    assert run.status == "done", run.error

    other = make_user("other", project)
    invitation, secret = invitations.invite(project, role="annotator", by=admin)
    rules = project.editions.get(kind="lemma", is_current=True).rules
    rows = {
        "corpus": corpus.pk,
        "run": run.pk,
        "job": imported.job_id,
        "dictionary": dictionary.pk,
        "import": imported.pk,
        "pack draft": furnish_pack(project, lead),
        "pattern": pattern.pk,
        "cascade": cascade.pk,
        "annotator": annotator.pk,
        "dispute": dispute,
        "entry": project.entries.get(candidate=given[annotator].candidate).pk,
        "lemma candidate": given[annotator].candidate_id,
    }
    rows["step"] = furnish_release(project, lead, rows["entry"])
    values = {
        "version": "1.0",
        "slug": project.slug,
        "number": 1,
        "user_id": other.pk,
        "invitation_id": invitation.pk,
        "token_id": tokens.issue_token(other, MARKUP)[0].pk,
        "rule name": max(rules, key=lambda rule: rule["reach"])["name"],
        "join": dict.fromkeys(parameters_by_route()["join"], secret),
        "password-set": dict.fromkeys(
            parameters_by_route()["password-set"], password_link(other, by=admin).split("/")[-2]
        ),
    }
    own_verdicts = {user: verdict.pk for user, verdict in given.items()} | {None: given[annotator].pk}
    return Furnished(project, rows, own_verdicts, values)
