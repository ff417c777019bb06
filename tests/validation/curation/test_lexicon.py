import pytest
from playwright.sync_api import expect

from tests.support.accessibility import assert_accessible
from tests.support.entries import give_entries
from validation.review import queue

URL = "/api/v1/projects/uk/entries/"


def cell(entry, tag):
    return [form for form, features in entry["cells"] if features == tag]


@pytest.fixture
def imported(project):
    entry = {"lemma": "школа", "pos": "N", "class": "", "cells": [["школа", "N;NOM;SG"], ["школи", "N;GEN;SG"]]}
    give_entries(project, [entry], rule="old.tsv")
    return project.entries.get()


def test_a_typed_word_becomes_an_entry_that_any_form_finds(ranked, annotator, api_of):
    api = api_of(annotator)
    added = api.post(URL, {"lemma": "книга"}).json()
    assert (added["provenance"], cell(added, "N;DAT;SG")) == ("validated", ["книзі"])
    for query in ("Кни́зі", "кни"):
        assert [entry["lemma"] for entry in api.get(URL, {"q": query}).json()["results"]] == ["книга"]
    detail = api.get(f"{URL}{added['id']}/").json()
    assert detail["seen"]["книгу"] == 1 and "Я читаю книгу" in detail["sentences"]["книгу"][0]
    assert [(each["user"], each["verdict"]) for each in detail["history"]] == [("annotator", "accept")]


def test_entries_sort_in_the_languages_own_order(project, annotator, api_of):
    api = api_of(annotator)
    for lemma in ("їжа", "ґава", "історія", "дорога", "гора", "єдність"):
        api.post(URL, {"lemma": lemma})
    assert [each["lemma"] for each in api.get(URL).json()["results"]] == [
        "гора",
        "ґава",
        "дорога",
        "єдність",
        "історія",
        "їжа",
    ]


def test_a_lead_corrects_and_removes_what_an_annotator_added(project, annotator, lead, api_of):
    added = api_of(annotator).post(URL, {"lemma": "правда"}).json()
    corrected = api_of(lead).patch(f"{URL}{added['id']}/", {"singular_only": True}).json()
    assert cell(corrected, "N;NOM;PL") == [] != cell(added, "N;NOM;PL")
    assert api_of(lead).delete(f"{URL}{corrected['id']}/").status_code == 204
    assert not project.entries.exists()


def test_an_annotator_who_corrects_anothers_entry_starts_a_dispute(project, annotator, make_user, api_of):
    added = api_of(annotator).post(URL, {"lemma": "правда"}).json()
    other = api_of(make_user("other", project))
    assert other.patch(f"{URL}{added['id']}/", {"singular_only": True}).status_code == 202
    assert project.candidates.filter(state="disputed").count() == 1
    assert project.entries.get().cells == added["cells"]


def test_only_a_lead_changes_an_imported_entry(imported, annotator, lead, api_of):
    change = {"cells": [["школа", "N;NOM;SG"], ["школі", "N;DAT;SG"]]}
    assert api_of(annotator).patch(f"{URL}{imported.pk}/", change).status_code == 403
    assert api_of(lead).patch(f"{URL}{imported.pk}/", change).json()["cells"] == change["cells"]


def test_a_refused_form_names_the_cause_and_keeps_what_was_typed(project, annotator, client_of):
    client = client_of(annotator)
    reading = client.get("/p/uk/lexicon/add/?word=книга").context["editor"]["readings"][0][0]
    form = {"word": "книга", "reading": reading, "tag": ["N;NOM;SG", "N;GEN;SG"], "forms": ["книга", "кни9и"]}
    page = client.post("/p/uk/lexicon/add/", form).text
    assert "“кни9и” is not a word." in page and 'value="кни9и"' in page


def test_coverage_compares_the_imported_and_the_acquired_lexicon(ranked, imported, lead, api_of, client_of):
    api = api_of(lead)
    api.post(URL, {"lemma": "книга"})
    first = api.get(f"/api/v1/projects/uk/corpora/{ranked.corpora.get().pk}/coverage/").json()["results"][0]
    covered = [round((1 - first[name]) * first["types"]) for name in ("imported", "acquired", "both")]
    assert covered == [2, 5, 7]
    assert client_of(lead).get("/p/uk/coverage/").text.count("<circle") >= 3


def test_a_card_is_fixed_by_keyboard(open_page, ranked, annotator):
    (lease, *_) = [each for each in queue.lease_cards(ranked, annotator, "lemma", 40) if each.card["lemma"] == "книга"]
    ranked.leases.exclude(candidate=lease.candidate).delete()
    page = open_page(annotator)
    page.goto("/p/uk/review/lemma/")
    expect(page.locator(":focus")).to_contain_text("книга")
    page.keyboard.press("f")
    page.get_by_label("It has no plural").check()
    assert_accessible(page)
    page.get_by_label("dative singular").fill("книзі, кни9і")
    page.keyboard.press("Enter")
    expect(page.get_by_text("“кни9і” is not a word.")).to_be_visible()
    page.get_by_label("dative singular").fill("книзі, книгі")
    page.keyboard.press("Enter")
    expect(page.locator("[data-state=saved]:visible")).to_have_text("Saved: 1")
    entry = ranked.entries.get().as_json()
    assert (cell(entry, "N;DAT;SG"), cell(entry, "N;NOM;PL")) == (["книзі", "книгі"], [])


def test_a_word_is_added_by_typing_it_and_picking_a_class(open_page, project, annotator):
    page = open_page(annotator)
    page.goto("/p/uk/lexicon/add/")
    page.get_by_label("Word", exact=True).fill("комар")
    classes = page.get_by_label("Class")
    other = classes.locator("option").nth(1).get_attribute("value")
    with page.expect_response("**/fields/**"):
        classes.select_option(other)
    expect(page.locator("#editor-reading option[selected]")).to_have_attribute("value", other)
    page.get_by_role("button", name="Save").click()
    expect(page.get_by_role("heading", name="комар")).to_be_visible()
    assert project.entries.get().class_name == other.partition("|")[2]
