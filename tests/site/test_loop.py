"""The main job from nothing to an export, in a real browser and through a real worker."""

from pathlib import Path

from playwright.sync_api import expect

from tests.support.review import TEXT
from validation.review.models import Verdict


def answer_cards(page, key, count):
    """Press a key on some cards, and give their titles."""
    titles = []
    for saved in range(1, count + 1):
        titles.append(page.locator(".card:visible").get_attribute("data-title"))
        page.keyboard.press(key)
        expect(page.locator("[data-state=saved]:visible")).to_have_text(f"Saved: {saved}")
    return titles


def download(page, address):
    with page.expect_download() as started:
        page.locator(f"[formaction*='{address}'], a[href*='{address}']").first.click()
    return [line.split("\t") for line in Path(started.value.path()).read_text(encoding="utf-8").splitlines()]


def test_two_iterations_from_upload_to_export(worker, open_page, admin):
    page = open_page(admin)
    page.goto("/")
    page.fill("[name=name]", "Ukrainian")
    page.fill("[name=slug]", "uk")
    page.select_option("select[name=language]", "uk")
    page.locator("main button.primary").click()
    page.set_input_files("input[type=file]", {"name": "text.txt", "mimeType": "text/plain", "buffer": TEXT.encode()})
    page.get_by_role("button", name="Upload", exact=True).click()
    expect(page.get_by_role("progressbar", name="Progress of the run")).to_be_visible()
    page.get_by_role("link", name="Go to the cards").click(timeout=120_000)
    expect(page.get_by_role("progressbar")).to_have_count(0, timeout=120_000)

    page.get_by_role("link", name="Start reviewing: Lemmas").click()
    first = answer_cards(page, "a", 3)
    page.get_by_role("link", name="Word pairs").click()
    pairs = answer_cards(page, "a", 2)

    page.goto("/p/uk/runs/")
    page.get_by_role("button", name="Start a run").click()
    expect(page.locator("#runs .badge.good")).to_have_count(2, timeout=120_000)
    page.goto("/p/uk/review/lemma/")
    second = answer_cards(page, "a", 4)
    assert not set(first) & set(second)

    page.goto("/p/uk/dashboard/")
    expect(page.get_by_text("Measured at the end of run 2. Verdicts since then: 4.")).to_be_visible()
    page.goto("/p/uk/exports/")
    planted = Verdict.objects.filter(reason="planted")
    lemmas = {*first, *second} - set(planted.values_list("card__lemma", flat=True))
    assert len(lemmas) >= 5
    assert {*lemmas, "він"} <= {row[0] for row in download(page, "/unimorph/")}
    page.uncheck("[name=provenance][value=pack]")
    assert {row[0] for row in download(page, "/unimorph/")} == lemmas
    false_pairs = {f"{each.card['word1']} – {each.card['word2']}" for each in planted.filter(kind="pair")}
    assert {f"{row[0]} – {row[1]}" for row in download(page, "/pairs/")[1:]} == set(pairs) - false_pairs
