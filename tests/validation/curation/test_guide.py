"""From a text to cards, with no file of tables and no YAML."""

import pytest
from django.core.files.base import ContentFile
from playwright.sync_api import expect

from acquisition.engine.grammar.learning.example_file import example_entries, planned_cells
from acquisition.models import Proposal
from acquisition.packs.versions import has_pack, language_of
from projects.services import create_project
from tests.support.accessibility import assert_accessible_everywhere

HE = "/api/v1/projects/he/pack/"
TEXT = "של ספר של ספרים של ספר. של ספר על שיר על שירים של שיר. מכתב מכתבים על תמונה תמונות של דגל דגלים. " * 3
BOOK = {"lemma": "ספר", "cells": [["ספר", "N;SG"], ["ספרים", "N;PL"]], "features": "MASC", "gloss": "book"}


@pytest.fixture
def hebrew(admin):
    return create_project(slug="he", name="Hebrew lexicon", language="he", by=admin)


@pytest.fixture
def api(admin, api_of):
    return api_of(admin)


def begin(api, text=TEXT):
    return api.post(f"{HE}first-text/", {"file": ContentFile(text.encode(), "text.txt")}, format="multipart")


def test_the_api_goes_from_a_text_to_cards(hebrew, api, run_now):
    assert begin(api).status_code == 200
    assert "ש" in language_of(hebrew).alphabet and run_now(hebrew).status == "done"
    api.post(f"{HE}cells/", {"pos": "N", "features": ["SG", "PL"]})
    api.post(f"{HE}cells/", {"pos": "V", "like": "en"})
    assert [len(cells) for cells in planned_cells(language_of(hebrew)).values()] == [2, 5]
    assert api.get(f"{HE}examples/").json() == {"word": "ספר", "occurrences": 9}
    assert api.post(f"{HE}examples/", BOOK).status_code == 200
    assert example_entries(language_of(hebrew))[0]["gloss"] == "book"
    assert api.get(f"{HE}examples/").json()["word"] == "שיר"
    assert run_now(hebrew, ["lemma"]).status == "done"
    assert "מכתב" in {each.card["lemma"] for each in Proposal.objects.current(hebrew, "lemma")}


def test_a_picked_word_that_is_a_function_word_joins_the_list(hebrew, api, run_now, admin, client_of):
    begin(api, "אבל " * 20 + TEXT)
    run_now(hebrew)
    client, address = client_of(admin), "/p/he/language/guide/tables/"
    assert client.get(address).context["picked"][0] == "אבל"
    assert client.post(address, {"function_word": "אבל"}, follow=True).context["picked"][0] == "ספר"
    assert language_of(hebrew).function_words == {"אבל"}


def test_bad_input_is_refused_with_its_cause_and_changes_nothing(hebrew, api):
    assert begin(api, "12 34").json()["code"] == "no_letters" and not has_pack(hebrew)
    begin(api)
    assert begin(api).json()["code"] == "has_pack"
    assert api.post(f"{HE}alphabet/", {"letters": "א 1"}).status_code == 400
    assert api.post(f"{HE}cells/", {"pos": "N", "like": "xx"}).json()["code"] == "no_such_built_in"
    assert (
        api.post(f"{HE}examples/", BOOK | {"cells": [["books", "N;PL"]]}).json()["code"]
        == "letters_missing_from_example"
    )
    assert hebrew.pack_versions.count() == 1


def test_a_speaker_goes_from_a_text_to_cards_in_the_browser(worker, hebrew, admin, open_page):
    def go_on():
        assert_accessible_everywhere(page)
        page.get_by_role("button", name="Continue").click()

    page = open_page(admin)
    page.goto("/p/he/")
    page.get_by_role("link", name="Set up the language").click()
    page.get_by_label("File with text").set_input_files(
        {"name": "t.txt", "mimeType": "text/plain", "buffer": TEXT.encode()}
    )
    go_on()
    assert "ש" in page.get_by_label("Small letters").input_value()
    go_on()
    expect(page.get_by_label("plural").first).to_be_checked()
    go_on()
    expect(page.locator("[name=confirmed][value=של]")).to_be_checked(timeout=120_000)
    for box in page.locator("[name=confirmed]").all():
        box.set_checked(box.get_attribute("value") in ("של", "על"))
    go_on()
    expect(page.get_by_label("Word", exact=True)).to_have_value("ספר")
    page.locator('[data-tag="N;PL"]').fill("ספרים")
    page.get_by_role("button", name="Save").click()
    expect(page.locator('[data-tag="N;PL"]')).to_have_value("שירים")
    word = page.get_by_label("Word", exact=True)
    word.fill("דגל")
    expect(page.locator('[data-tag="N;PL"]')).to_have_value("דגלים")
    expect(page.locator(".htmx-settling")).to_have_count(0)
    expect(word).to_be_focused()
    assert_accessible_everywhere(page)
    page.get_by_role("link", name="Start reviewing").click()
    expect(page.locator(".card:visible")).to_be_visible(timeout=120_000)
