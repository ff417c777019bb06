from pathlib import Path

from tests.support.accessibility import assert_accessible_everywhere


def test_a_lead_downloads_the_provenances_that_are_ticked(filled, lead, open_page):
    page = open_page(lead)
    page.goto(filled.get_absolute_url() + "exports/")
    assert_accessible_everywhere(page)
    page.get_by_label("Prevalidated").uncheck()
    with page.expect_download() as started:
        page.get_by_role("button", name="UniMorph").click()
    lines = Path(started.value.path()).read_text().splitlines()
    assert {line.split("\t")[0] for line in lines} == {"ґанок", "Київ", "рука"}
