from playwright.sync_api import expect

from tests.support.accessibility import PHONE, assert_accessible_everywhere


def test_a_word_is_described_reviewed_and_found_again(project, lead, add_text, run_now, open_page):
    add_text(project)
    project.runs.update(kinds=["lemma"])
    run_now(project, ["lemma"])
    type(lead).objects.update(has_seen_intro=True)
    page = open_page(lead)
    page.goto(f"{project.get_absolute_url()}read/")
    page.get_by_label("Text", exact=True).fill("Він стоїть біля школи з блогерами.")
    page.get_by_role("button", name="Read it").click()
    word, details = page.locator(".passage").get_by_text("школи"), page.locator("#word-details")
    word.hover()
    expect(details).to_contain_text("школа Not reviewed noun, genitive singular", use_inner_text=True)
    assert_accessible_everywhere(page)
    word.click()
    page.get_by_role("button", name="Right").first.click()
    word.hover()
    expect(details).to_contain_text("Validated")
    details.get_by_role("link", name="In the texts").click()
    assert_accessible_everywhere(page)
    page.locator(".concordance").get_by_role("link", name="школою").click()
    expect(page.locator(".passage :target")).to_contain_text("До школи веде стежка")

    phone = open_page(lead, viewport=PHONE, has_touch=True)
    phone.goto(page.url)
    phone.locator(".passage").get_by_text("стежка").tap()
    expect(phone.get_by_role("link", name="Open its card")).to_be_in_viewport()
    phone.locator(".passage").get_by_text("стежка").tap()
    expect(phone.locator("#deck")).to_contain_text("стежк")
