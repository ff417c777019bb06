"""Filters, glosses, and steps that change many entries."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from playwright.sync_api import expect

from acquisition.jobs import control
from acquisition.lexicon.figures import FIGURES
from acquisition.runs.context import RunContext
from tests.support.accessibility import assert_accessible
from tests.support.packs import GRAMMAR
from validation.quality.overview import precision_of
from validation.review import outcomes

WORDS = ["липа", "лапа", "гора", "сад"]
PLURAL = f"""{GRAMMAR}\
  plural: {{pos: N, label: plural noun, example: вуста, ending: а, weight: 0.01, cells: {{NOM;PL: а, GEN;PL: 0}}}}
"""


def listed(bench, **query):
    return [each["lemma"] for each in bench.call("lead", "get", "entries/", query).json()["results"]]


def step(bench, action, *lemmas, **more):
    entries = [bench.entry(lemma).pk for lemma in lemmas]
    return bench.call("lead", "post", "steps/", {"action": action, "entries": entries, **more}).json()


def state(bench):
    return list(bench.project.entries.order_by("id").values_list("id", "lemma", "provenance", "cells", "details"))


def test_entries_are_filtered_and_sorted(bench, add_text, run_now):
    corpus = add_text(bench.project, "гора гори гора лапи сад сад " * 2)
    run_now(bench.project, ["pair"])
    bench.run(prevalidated=WORDS[:2])
    bench.add("annotator", "гора", features="FEM;INAN")
    bench.import_words("сад", "100%а")
    control.start(bench.project, FIGURES, by=None, now=True)
    assert (
        listed(bench, q="*па")
        == listed(bench, q="л?па")
        == listed(bench, provenance="prevalidated")
        == ["лапа", "липа"]
    )
    assert listed(bench, q="*%") == listed(bench, q="*_а") == []
    assert listed(bench, features="inan;FEM") == ["гора"]
    assert listed(bench, **{"class": "feminine", "sort": "ending"}) == ["лапа", "липа", "гора"]
    assert listed(bench, corpus=corpus.pk, sort="frequency") == ["гора", "сад", "лапа"]
    assert set(listed(bench, sort="doubt")[:2]) == {"лапа", "липа"}
    bench.correct("lead", "липа", gloss="lime")
    assert listed(bench, sort="date")[0] == "липа"
    by_person = {"person": bench.people["annotator"][0].pk}
    assert [each["lemma"] for each in bench.call("lead", "get", "entries/", by_person).json()["results"]] == ["гора"]
    assert bench.call("other", "get", "entries/", by_person).status_code == 403
    assert bench.call("lead", "get", "entries/", {"sort": "x"}).json()["code"] == "bad_filter"
    export = bench.call("lead", "get", "exports/unimorph/", {"q": "*па"})
    assert {line.split()[0] for line in b"".join(export).decode().split("\n") if line} == {"лапа", "липа"}
    assert '"total": 2' in export["Morphweb-Summary"]


@pytest.mark.parametrize("most_sorted", [0, 100])
def test_pages_follow_each_other_however_they_are_fetched(bench, monkeypatch, most_sorted):
    monkeypatch.setattr("validation.curation.filters._MOST_SORTED", most_sorted)
    monkeypatch.setattr("validation.curation.filters._MOST_LISTED", most_sorted)
    bench.import_words("лапа", "шапка", "сад", "капуста", "липа")
    query = {"q": "*ап*", "sort": "ending", "page_size": 2}
    pages = [bench.call("lead", "get", "entries/", query | {"page": page}).json() for page in (1, 2)]
    assert [[each["lemma"] for each in page["results"]] for page in pages] == [["шапка", "лапа"], ["капуста"]]


def test_entries_are_found_by_any_of_many_forms(bench):
    bench.run(prevalidated=["липа", "лапа", "сад"])
    forms = ["липі", "липу", *(f"слово{number}" for number in range(250)), "сад"]
    assert sorted(each.lemma for each in bench.project.entries.holding(forms)) == ["липа", "сад"]
    assert not bench.project.entries.holding([])


def test_a_prevalidated_entry_that_another_explains_is_listed_as_suspect(bench, add_text, run_now, client_of):
    add_text(bench.project, "липа липи липі")
    run_now(bench.project, ["pair"])
    bench.run(prevalidated=["липа", "лип"])
    control.start(bench.project, FIGURES, by=None, now=True)
    assert listed(bench, suspects=1) == ["лип"]
    assert "is also a form of “липа”" in client_of(bench.people["lead"][0]).get("/p/uk/lexicon/?suspects=1").text


def test_a_gloss_and_stress_validate_nothing_and_outlast_corrections_and_runs(bench):
    bench.run(prevalidated=["липа"])
    marks = {"stressed": "ли\u0301па", "stressed_cells": [["ли\u0301пи", "N;GEN;SG"]]}
    entry = bench.correct("annotator", "липа", gloss="=lime", note="<b>", **marks).json()
    assert (entry["provenance"], entry["gloss"], entry["note"], entry["usage"]) == ("prevalidated", "=lime", "<b>", "")
    assert bench.correct("lead", "липа", stressed="ла\u0301па").json()["code"] == "not_stress"
    bench.run()
    bench.run(prevalidated=["липа"])
    assert listed(bench, q="ли\u0301пи") == ["липа"] and bench.entry("липа").details.items() >= marks.items()
    moved = bench.correct("lead", "липа", lemma="лапа").json()
    assert (moved["guid"], moved["gloss"], moved["stressed"]) == (entry["guid"], "=lime", "")


def test_an_imports_gloss_and_stress_are_kept_through_a_correction(bench):
    def import_text(text):
        file = SimpleUploadedFile("words.tsv", f"lemma\tform\ttag\tgloss\n{text}\n".encode())
        bench.call("lead", "post", "imports/", {"file": file, "confirm": True}, format="multipart")

    import_text("рука\u0301\tруки\u0301\tN;GEN;SG\thand")
    entry = bench.correct("lead", "рука", cells=[["рука", "N;NOM;SG"], ["руки", "N;GEN;SG"]]).json()
    assert (entry["gloss"], entry["stressed"], entry["stressed_cells"]) == (
        "hand",
        "рука\u0301",
        [["руки\u0301", "N;GEN;SG"]],
    )
    import_text("рука\tруки\tN;GEN;SG\tarm")
    assert (bench.entry("рука").details["gloss"], bench.entry("рука").cells) == ("arm", entry["cells"])


@pytest.mark.parametrize(
    ("action", "lexicon"),
    [
        ("confirm", [(lemma, "validated") for lemma in ("гора", "лапа", "липа", "сад")]),
        ("remove", []),
        ("move", [("гора", "validated"), ("лапа", "validated"), ("липа", "validated"), ("сад", "prevalidated")]),
    ],
)
def test_a_step_changes_a_whole_filter_and_one_undo_takes_it_back(bench, action, lexicon):
    bench.set_grammar(PLURAL)
    bench.run(prevalidated=["липа", "сад"])
    bench.import_words("лапа")
    bench.add("annotator", "гора")
    before, taught = state(bench), len(RunContext(bench.project.runs.first()).judged("lemma"))
    taken = step(bench, action, filter={}, class_name="plural")
    assert (bench.lexicon(), taken["job"]["status"]) == (lexicon, "done")
    assert {row[0] for row in state(bench)} <= {row[0] for row in before}
    assert len(RunContext(bench.project.runs.first()).judged("lemma")) == taught
    after = state(bench)
    outcomes.rebuild(bench.project)
    assert state(bench) == after

    assert bench.call("lead", "post", f"steps/{taken['id']}/undo/").status_code == 202
    assert state(bench) == before
    outcomes.rebuild(bench.project)
    assert state(bench) == before
    assert bench.call("lead", "post", f"steps/{taken['id']}/undo/").json()["code"] == "step_undone"


def test_a_preview_shows_the_cells_that_change_and_a_changed_selection_is_refused(bench):
    bench.set_grammar(PLURAL)
    bench.run(prevalidated=["липа", "сад"])
    before = state(bench)
    lime, garden = step(bench, "move", "липа", "сад", class_name="plural", preview=True)["first"]
    assert ["N;GEN;PL", "", "лип"] in lime["cells"] and garden["is_passed_over"]
    assert step(bench, "remove", filter={}, count=1)["code"] == "selection_changed"
    assert step(bench, "remove", filter={"clas": "x"})["code"] == "no_such_filter"
    assert state(bench) == before


def test_the_stated_interval_still_holds_when_the_best_or_the_worst_half_is_taken_out(bench):
    bench.run(prevalidated=WORDS)
    bench.project.editions.update(precision={"value": 0.96, "low": 0.95, "high": 0.97, "sample": 400})
    assert precision_of(bench.project.editions.get()).low == pytest.approx(0.95)
    step(bench, "confirm", "липа", "лапа")
    stated = precision_of(bench.project.editions.get())
    assert (stated.low, stated.high) == (pytest.approx(0.9), 1)
    (entries, *_) = bench.call("lead", "get", "exports/").json()["results"]
    assert entries["summary"]["prevalidated_precision"]["low"] == pytest.approx(0.9)


def test_entries_sent_to_review_come_first_and_count_as_edits(bench):
    bench.run(prevalidated=["липа"], queued=["сад"], reason="audit", weight=3)
    bench.import_words("лапа", "гора")
    assert (step(bench, "review", "липа", "лапа", "гора")["changed"], step(bench, "review", "липа")["changed"]) == (
        3,
        0,
    )
    cards = bench.lease("annotator")
    assert [card["lemma"] for card in cards] == ["липа", "лапа", "гора", "сад"]
    for card, verdict in zip(cards, ("reject", "reject", "accept"), strict=False):
        bench.judge("annotator", card["id"], verdict)
    assert (bench.lexicon(), len(bench.disputes())) == ([("гора", "validated"), ("лапа", "imported")], 1)
    assert not any(each.draw for each in RunContext(bench.project.runs.first()).judged("lemma"))
    assert bench.lease("other") == []


def test_duplicates_are_merged_with_their_glosses_and_the_old_address_leads_on(bench, client_of):
    kept, other = (bench.add("lead", lemma).json()["id"] for lemma in ("липа", "лапа"))
    bench.correct("lead", "липа", gloss="lime")
    bench.correct("lead", "лапа", gloss="linden")
    before = state(bench)
    taken = step(bench, "merge", "липа", "лапа")
    entry = bench.project.entries.get()
    assert (entry.pk, entry.details["gloss"], len(entry.cells)) == (kept, "lime; linden", 6)
    assert client_of(bench.people["lead"][0]).get(f"/p/uk/lexicon/{other}/").url == f"/p/uk/lexicon/{kept}/"
    bench.call("lead", "post", f"steps/{taken['id']}/undo/")
    assert state(bench) == before


def test_homonyms_are_numbered_and_can_be_merged(bench):
    bench.import_words("рись", tag="N;FEM;NOM;SG")
    bench.import_words("рись", tag="N;MASC;NOM;SG")
    first, second = bench.call("lead", "get", "entries/").json()["results"]
    assert (first["homonym"], second["homonym"]) == (1, 2)
    bench.call("lead", "post", "steps/", {"action": "merge", "entries": [second["id"], first["id"]]})
    assert list(bench.project.entries.values_list("id", "features")) == [(second["id"], "MASC")]


def test_a_lead_moves_ticked_rows_to_another_class_in_the_browser(open_page, bench):
    bench.set_grammar(PLURAL)
    bench.run(prevalidated=WORDS)
    page = open_page(bench.people["lead"][0])
    page.goto("/p/uk/lexicon/?q=*па")
    page.get_by_label("All that were found (2)").check()
    page.get_by_label("Actions").select_option("move")
    page.locator(".selection-bar").get_by_label("Class").select_option("plural")
    assert_accessible(page)
    page.get_by_role("button", name="Preview the change").click()
    expect(page.get_by_text("– → лип", exact=True)).to_be_visible()
    assert_accessible(page)
    page.get_by_role("button", name="Move to another class").click()
    expect(page.get_by_text("Done for 2 of the 2 selected.")).to_be_visible()
    assert listed(bench, **{"class": "plural"}) == ["лапа", "липа"]
    page.get_by_role("button", name="Undo").click()
    expect(page.get_by_text("Undone")).to_be_visible()
    assert listed(bench, **{"class": "plural"}) == []


def test_the_list_of_steps_names_their_words_even_once_they_are_removed(bench, lead, client_of):
    bench.run(prevalidated=WORDS[:3])
    step(bench, "remove", "липа", "гора")
    assert "липа, гора<" in client_of(lead).get(bench.project.get_absolute_url() + "steps/").text
