"""The rest of a table follows what is typed."""

import pytest
from playwright.sync_api import expect

from tests.support.accessibility import assert_accessible_everywhere

COMPLETE = "/api/v1/projects/uk/complete/"


@pytest.fixture
def complete(project, annotator, api_of):
    return lambda **given: api_of(annotator).post(COMPLETE, given)


def test_a_lemma_and_one_form_give_the_whole_table(complete):
    answer = complete(lemma="трактор", typed={"N;SG;GEN": ["трактора"]}).json()
    assert answer["cells"]["N;INS;PL"] == ["тракторами"] and answer["cells"]["N;GEN;SG"] == ["трактора"]
    assert "N;GEN;SG" not in answer["sure"] and answer["least_sure"] == min(answer["sure"], key=answer["sure"].get)


def test_a_cell_that_the_typed_forms_do_not_bear_on_stays_as_it_was(complete):
    cells = {"N;ACC;SG": ["трактор"], "N;ACC;PL": ["трактори"], "N;INS;PL": ["тракторма"]}
    answer = complete(lemma="трактор", cells=cells, typed={"N;ACC;SG": ["трактора"]}).json()
    assert (answer["cells"]["N;ACC;PL"], answer["cells"]["N;INS;PL"]) == (["тракторів"], ["тракторма"])


@pytest.mark.parametrize(
    "given", [{"lemma": "рука"}, {"lemma": "12", "pos": "N"}, {"lemma": "рука", "typed": {"": []}}]
)
def test_a_request_that_names_no_word_or_cells_is_refused(complete, given):
    assert complete(**given).status_code == 400


def test_typing_one_form_mends_the_others_and_the_animacy(transactional_db, project, annotator, open_page):
    page = open_page(annotator)
    page.goto("/p/uk/lexicon/add/?word=трактор")
    page.locator("select[name=reading]").select_option(value="трактор|noun-m.object")
    expect(page.locator('[data-tag="N;ACC;PL"]')).to_have_value("трактори")
    page.locator('[data-tag="N;ACC;PL"]').fill("тракторів")
    expect(page.locator('[data-tag="N;ACC;SG"]')).to_have_value("трактора")
    assert_accessible_everywhere(page)
    page.get_by_role("button", name="Save", exact=True).click()
    expect(page.get_by_text("The entry is saved.")).to_be_visible()
    entry = project.entries.get(lemma="трактор")
    assert "ANIM" in entry.features.split(";") and ["трактора", "N;ACC;SG"] in entry.cells
