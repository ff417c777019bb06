"""A learnt pack in a project: its alphabet follows the text, its examples are entries, and verdicts teach it."""

from django.core.files.base import ContentFile

from acquisition.models import Proposal
from acquisition.packs.corrections import corrected_entry
from acquisition.packs.versions import language_of

BG = "/api/v1/projects/bg/"


def learn(api, sheet="lemma,pos,SG,PL,DEF\nжена,N,жена,жени,жената\n"):
    job = api.post(f"{BG}pack/learning/", {"file": ContentFile(sheet.encode(), "t.csv")}, format="multipart").json()
    return api.post(f"{BG}pack/drafts/{job['result']['draft']}/save/").json()


def test_letters_that_only_the_text_has_are_added_but_not_those_that_a_lead_took_out(bare, api, add_text):
    learn(api)
    add_text(bare, "Щука и жена, cat. " * 3)
    assert "".join(language_of(bare).alphabet) == "аежикнтущ"
    assert "к у щ" in bare.pack_versions.first().note
    pack = api.get(f"{BG}pack/").json()
    api.post(f"{BG}pack/", {"base": 2, "files": {"language.yaml": pack["files"]["language.yaml"].replace(" щ", "")}})
    add_text(bare, "Щука и жени и маса. " * 3)
    assert "".join(language_of(bare).alphabet) == "аежикмнсту"


def test_the_examples_are_entries_while_the_pack_has_them(bare, api, add_text, run_now, client_of, lead):
    learn(api)
    add_text(bare, "жена и маса")
    run_now(bare, ["lemma"])
    entry = bare.entries.get()
    assert (entry.lemma, len(entry.cells)) == ("жена", 3)
    assert "жената" in client_of(lead).get(f"/p/bg/lexicon/{entry.pk}/").text
    learn(api, "lemma,pos,SG,PL\nмаса,N,маса,маси\n")
    run_now(bare, ["lemma"])
    assert [each.lemma for each in bare.entries.all()] == ["маса"]


def test_an_examples_gloss_and_note_reach_its_entry_and_follow_the_pack(bare, api, add_text, run_now, client_of, lead):
    for gloss in ("woman", "wife"):
        learn(api, f"lemma,pos,gloss,note,SG,PL\nжена,N,{gloss},common,жена,жени\n")
        add_text(bare, f"жена и маса {gloss}")
        run_now(bare, ["lemma"])
        assert bare.entries.get().details == {"gloss": gloss, "note": "common"}
    assert "wife" in client_of(lead).get(f"/p/bg/lexicon/{bare.entries.get().pk}/").text


def test_a_corrected_table_reaches_other_words_in_the_next_run(bare, api, add_text, run_now):
    def tables():
        assert run_now(bare, ["lemma"]).status == "done"
        return [[form for form, _ in each.card["cells"]] for each in Proposal.objects.current(bare, "lemma")]

    learn(api)
    add_text(bare, "село села селото легло легла леглото маса маси масата " * 3)
    assert ["легло", "легла", "леглото"] not in tables()
    entry = api.post(f"{BG}entries/", {"lemma": "села"}).json()
    cells = [["село", "N;SG"], ["села", "N;PL"], ["селото", "N;DEF"]]
    assert api.patch(f"{BG}entries/{entry['id']}/", {"lemma": "село", "cells": cells}).status_code == 200
    assert ["легло", "легла", "леглото"] in tables()


def test_the_editor_asks_for_a_nouns_gender_and_the_next_run_passes_it_on(
    bare, api, add_text, run_now, client_of, lead
):
    learn(api, "lemma,pos,gender,SG,PL,DEF\nжена,N,f,жена,жени,жената\n")
    add_text(bare, "село села селото легло легла леглото " * 3)
    client = client_of(lead)
    editor = client.get("/p/bg/lexicon/add/?word=нана").context["editor"]
    assert [gender for gender, _label, is_chosen in editor["genders"] if is_chosen] == ["FEM"]
    form = {"word": "село", "reading": "село||N", "tag": ["N;SG", "N;PL", "N;DEF"], "forms": ["село", "села", "селото"]}
    assert client.post("/p/bg/lexicon/add/", form | {"gender": "IT"}).status_code != 302
    assert client.post("/p/bg/lexicon/add/", form | {"gender": "NEUT"}).status_code == 302
    assert run_now(bare, ["lemma"]).status == "done"
    (card,) = [each.card for each in Proposal.objects.current(bare, "lemma") if each.card["lemma"] == "легло"]
    assert card["features"] == "NEUT" and card["label"].startswith("neuter noun")
    changed = corrected_entry(language_of(bare), card, {"cells": card["cells"], "gender": "MASC"})
    assert (changed["features"], changed["label"], changed["cells"]) == ("MASC", "noun", card["cells"])


def test_a_young_grammar_is_learnt_again_after_a_few_verdicts(
    bare, api, add_text, run_now, monkeypatch, django_capture_on_commit_callbacks
):
    monkeypatch.setattr("acquisition.engine.lemmas.teaching.FIRST_ROUND", 2)
    learn(api)
    add_text(bare, "стена стени стената цена цени цената вена вени вената " * 3)
    first = run_now(bare, ["lemma"])
    for is_due, card in zip((False, True), api.post(f"{BG}queue/lemma/", {"count": 2}).json()["results"], strict=True):
        with django_capture_on_commit_callbacks(execute=True):
            assert api.post(f"{BG}verdicts/", {"candidate": card["id"], "verdict": "accept"}).status_code < 300
        assert (bare.runs.first().number > first.number) == is_due
