"""Where verdicts, edits, imports and runs meet, nobody's work is lost."""

from datetime import timedelta

import pytest
from django.utils import timezone

from acquisition.runs.context import RunContext
from tests.support.packs import GRAMMAR

MISSPELT = GRAMMAR.replace("GEN;SG: и", "GEN;SG: иі")


def forms(entry):
    return [form for form, _ in entry.cells]


def test_a_rejected_table_does_not_block_the_mended_one(bench):
    bench.set_grammar(MISSPELT)
    spoilt = bench.run(prevalidated=["липа"], queued=["липа"])["липа"]
    identity = bench.entry("липа").pk
    bench.judge("annotator", spoilt, "reject")
    assert bench.lexicon() == []

    bench.set_grammar(GRAMMAR)
    mended = bench.run(prevalidated=["липа"], queued=["липа"])["липа"]
    assert (bench.entry("липа").pk, forms(bench.entry("липа"))) == (identity, ["липа", "липи", "липі"])
    assert [card["id"] for card in bench.lease("annotator")] == [mended] != [spoilt]


def test_a_late_accept_is_about_the_table_that_was_shown(bench):
    bench.run(queued=["липа"])
    (card,) = bench.lease("annotator")
    bench.set_grammar(MISSPELT)
    bench.run(prevalidated=["липа"])
    bench.judge("annotator", card["id"], "accept")
    assert (bench.lexicon(), bench.entry("липа").cells) == ([("липа", "validated")], card["cells"])


def test_a_word_can_be_added_again_after_it_was_corrected_to_another(bench):
    identity = bench.add("lead", "липа").json()["id"]
    assert bench.correct("lead", "липа", lemma="лапа").json()["id"] == identity
    assert bench.add("lead", "липа").json()["id"] != identity
    assert bench.lexicon() == [("лапа", "validated"), ("липа", "validated")]


def test_an_undone_correction_brings_the_entry_back_under_its_id(bench):
    identity = bench.add("annotator", "липа").json()["id"]
    bench.correct("annotator", "липа", lemma="лапа")
    history = bench.call("annotator", "get", f"entries/{identity}/").json()["history"]
    assert [each["answer"] and each["answer"]["lemma"] for each in history] == [None, "лапа"]
    bench.call("annotator", "post", f"verdicts/{history[-1]['id']}/undo/")
    assert list(bench.project.entries.values_list("id", "lemma")) == [(identity, "липа")]


def test_an_accepted_rival_stays_when_a_lead_adds_the_cards_own_word(bench):
    card = bench.run(queued=["липа"], rivals={"липа": ["лип"]})["липа"]
    bench.judge("annotator", card, "accept", answer={"rival": 1})
    bench.add("lead", "липа")
    assert bench.lexicon() == [("лип", "validated"), ("липа", "validated")]
    assert len({each.key for each in RunContext(bench.project.runs.first()).judged("lemma")}) == 2


def test_setting_a_person_aside_uncovers_the_import_beneath_their_word(bench):
    identity = bench.add("annotator", "рука").json()["id"]
    assert bench.import_words("рука")["added"] == 0
    bench.set_aside("annotator")
    assert (bench.lexicon(), bench.entry("рука").pk) == ([("рука", "imported")], identity)
    assert bench.add("annotator", "нога").status_code == 400
    bench.set_aside("annotator", False)
    assert bench.lexicon() == [("рука", "validated")]


def test_the_next_import_undoes_no_correction_and_no_deletion(bench):
    first = bench.import_words("вада", "хмара")
    bench.correct("lead", "вада", lemma="вода", **{"class": "feminine"})
    assert bench.remove("lead", "хмара").status_code == 204
    bench.call("lead", "delete", f"imports/{first['id']}/")
    assert bench.import_words("вада", "хмара", "гора", tag="N;VOC;SG")["added"] == 1
    assert bench.lexicon() == [("вода", "validated"), ("гора", "imported")]


def test_an_imported_word_that_is_then_added_is_listed_once_and_removed_whole(bench):
    bench.import_words("вода")
    identity = bench.entry("вода").pk
    assert bench.add("lead", "вода").json()["id"] == identity
    assert bench.lexicon() == [("вода", "validated")]
    bench.remove("lead", "вода")
    assert bench.lexicon() == []


def test_removing_an_import_keeps_what_a_person_corrected(bench):
    source = bench.import_words("вода", "липа")
    bench.correct("lead", "липа", lemma="лапа", cells=[["лапа", "N;NOM;SG"]])
    assert bench.call("lead", "delete", f"imports/{source['id']}/").status_code < 300
    assert bench.lexicon() == [("лапа", "validated")]


def test_homonyms_of_another_gender_are_two_entries_with_their_own_features(bench):
    bench.import_words("рись", tag="N;FEM;NOM;SG")
    bench.import_words("рись", tag="N;MASC;NOM;SG")
    bench.remove("lead", bench.project.entries.get(features="MASC"))
    assert list(bench.project.entries.values_list("features", flat=True)) == ["FEM"]


def test_tags_that_differ_in_order_are_one_tag(bench):
    bench.import_words("вода")
    assert bench.import_words("вода", tag="N;SG;NOM")["extended"] == 0
    cells = [["вода", "N;NOM;SG"], ["вода", "SG;NOM;N"], ["водо", "NOM;N;SG"]]
    assert bench.correct("lead", "вода", cells=cells).json()["cells"] == [["вода", "N;NOM;SG"], ["водо", "N;NOM;SG"]]


@pytest.mark.parametrize("answer", [None, "skip"])
def test_removing_an_entry_is_no_audit_and_rejects_no_rival(bench, answer):
    card = bench.run(["липа"], ["липа"], {"липа": ["лип"]}, reason="audit", weight=50)["липа"]
    bench.lease("annotator")
    if answer:
        bench.judge("annotator", card, answer)
    assert bench.remove("annotator", "липа").status_code == 204
    (judged,) = RunContext(bench.project.runs.first()).judged("lemma")
    assert (judged.verdict, judged.draw, judged.card.get("rivals")) == ("reject", {}, None)


@pytest.mark.parametrize(("upheld", "lexicon"), [(True, []), (False, [("липа", "validated")])])
def test_an_annotator_who_removes_a_leads_entry_opens_a_dispute(bench, client_of, upheld, lexicon):
    bench.add("lead", "липа")
    assert [bench.remove("annotator", "липа").status_code for _ in range(2)] == [202, 202]
    assert bench.lexicon() == [("липа", "validated")]
    (dispute,) = bench.disputes()
    page = client_of(bench.people["lead"][0])
    assert 'name="verdict" value="accept"' in page.get("/p/uk/disputes/").text
    ruling = {"side_with": dispute["opinions"][0]["id"]} if upheld else {"verdict": "accept"}
    page.post(f"/p/uk/disputes/{dispute['id']}/", ruling)
    assert (bench.lexicon(), bench.disputes()) == (lexicon, [])


def test_an_annotators_correction_of_a_leads_entry_takes_effect_when_a_lead_agrees(bench):
    identity = bench.add("lead", "липа").json()["id"]
    assert bench.correct("annotator", "липа", lemma="лапа").status_code == 202
    (dispute,) = bench.disputes()
    bench.call("lead", "post", f"disputes/{dispute['id']}/ruling/", {"side_with": dispute["opinions"][0]["id"]})
    assert list(bench.project.entries.values_list("id", "lemma")) == [(identity, "лапа")]


def test_an_annotator_who_adds_what_a_lead_removed_opens_a_dispute(bench):
    bench.run(prevalidated=["липа"])
    bench.remove("lead", "липа")
    assert bench.add("annotator", "липа").status_code == 202
    assert (bench.lexicon(), len(bench.disputes())) == ([], 1)


def test_history_shows_an_annotator_no_answer_to_a_card_that_they_may_yet_be_asked(bench):
    card = bench.run(queued=["липа"])["липа"]
    bench.lease("other")
    bench.judge("other", card, "accept")

    def seen_by(person):
        history = bench.call(person, "get", f"entries/{bench.entry('липа').pk}/").json()["history"]
        return [each["user"] for each in history]

    assert (seen_by("annotator"), seen_by("lead")) == ([], ["other"])
    bench.judge("annotator", card, "accept")
    assert seen_by("annotator") == ["other", "annotator"]


def test_a_run_removes_dead_leases_and_candidates_that_nothing_refers_to(bench):
    ids = bench.run(queued=["липа", "лапа", "гора", "вода"])
    bench.lease("annotator", 3)
    bench.judge("annotator", ids["липа"], "reject")
    bench.project.leases.filter(candidate=ids["лапа"]).update(expires_at=timezone.now() - timedelta(days=8))
    bench.run(queued=["рука"])
    assert sorted(key.split("|")[0] for key in bench.project.candidates.values_list("key", flat=True)) == [
        *("гора", "липа", "рука")
    ]
    assert bench.judge("annotator", ids["гора"], "accept").status_code == 201
    assert bench.judge("annotator", ids["вода"], "accept").status_code == 400
