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
