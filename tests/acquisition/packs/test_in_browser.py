from pathlib import Path

from playwright.sync_api import expect

from acquisition.packs.versions import language_of
from tests.support.accessibility import assert_accessible_everywhere
from tests.support.packs import GRAMMAR, TABLES, TEXT


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def test_a_new_language_goes_from_example_tables_to_an_export(worker, bare, lead, open_page, add_text, monkeypatch):
    monkeypatch.setattr("acquisition.stores.sizes.SMALL_BYTES", 0)
    page = open_page(lead)
    page.goto("/p/bg/")
    page.get_by_role("link", name="Set up the language").click()
    page.get_by_role("link", name="Upload them instead").click()
    page.get_by_label("Example tables").set_input_files({"name": "t.csv", "mimeType": "text/csv", "buffer": TABLES})
    button(page, "Learn the grammar").click()
    button(page, "Save").click(timeout=120_000)
    expect(page.get_by_text("Version 1 of the language pack is in force.")).to_be_visible()
    assert "Did the job: learn" in worker.output()

    add_text(bare, TEXT)
    page.goto("/p/bg/")
    page.get_by_role("link", name="confirm the function words").click(timeout=120_000)
    button(page, "Suggest from the corpora").click()
    page.locator("[name=confirmed][value=нива]").uncheck(timeout=120_000)
    assert_accessible_everywhere(page)
    page.get_by_label("Prefixes", exact=True).fill("пре на")
    button(page, "Save").click()
    expect(page.get_by_text("Version 2 of the language pack is in force.")).to_be_visible()
    language = language_of(bare)
    assert (language.function_words & {"и", "на", "нива", "готов"}, language.prefixes) == ({"и", "на"}, ("пре", "на"))

    page.goto("/p/bg/review/lemma/")
    lemma = page.locator(".card:visible").get_attribute("data-title")
    page.keyboard.press("a")
    expect(page.locator("[data-state=saved]:visible")).to_have_text("Saved: 1")
    page.goto("/p/bg/exports/")
    with page.expect_download() as download:
        button(page, "UniMorph").click()
    assert f"{lemma}\tпо-{lemma}\tADJ;CMPR;MASC;SG\n" in Path(download.value.path()).read_text(encoding="utf-8")


def test_the_editor_shows_a_live_table_then_what_the_edit_contradicts(transactional_db, small, lead, api, open_page):
    api.post("/api/v1/projects/uk/entries/", {"lemma": "рука"})
    page = open_page(lead)
    page.goto("/p/uk/grammar/")
    editor, trial = page.get_by_label("grammar.yaml"), page.locator("#trial")
    page.get_by_label("Try a word").fill("річка")
    expect(trial).to_contain_text("річці")

    editor.fill(GRAMMAR.replace("~к>ц", "~soften"))
    button(page, "Go to line 10").click()
    assert editor.evaluate("it => it.value.slice(it.selectionStart, it.selectionEnd).trim()") == "DAT;SG: і ~soften"
    assert_accessible_everywhere(page)

    editor.fill(GRAMMAR.replace(" ~к>ц", ""))
    expect(trial).to_contain_text("річкі")
    button(page, "Review the change").click()
    expect(page.locator(".contradictions tbody :is(th, td)")).to_have_text(["рука", "feminine", "руці", "рукі"])
    assert_accessible_everywhere(page)
    button(page, "Save anyway").click()

    page.get_by_role("link", name="Version 1").click()
    page.get_by_role("link", name="Restore…").click()
    button(page, "Restore this version").click()
    expect(page.get_by_text("Version 3 of the language pack is in force.")).to_be_visible()
    assert language_of(small).files["grammar.yaml"] == GRAMMAR


def test_a_lead_adds_a_proposed_class(worker, small, lead, api, open_page):
    for lemma in ("сад", "степ", "ряд"):
        cells = [[lemma, "N;NOM;SG"], [f"{lemma}у", "N;ESS;SG"]]
        api.post("/api/v1/projects/uk/entries/", {"lemma": lemma, "cells": cells})
    page = open_page(lead)
    page.goto("/p/uk/grammar/")
    expect(page.get_by_text("were corrected in the same way")).to_contain_text("степ", timeout=120_000)
    assert_accessible_everywhere(page)
    button(page, "Add this class").click()
    expect(page.get_by_text("No mistakes. Classes: 3.")).to_be_visible()
