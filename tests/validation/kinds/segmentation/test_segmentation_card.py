"""The segmentation card's editor, and the morph pages, in a browser."""

import pytest
from playwright.sync_api import expect

from acquisition.engine.review.contract import Proposal, Ranking
from acquisition.runs.registry import KINDS
from tests.support.accessibility import PHONE, assert_accessible_everywhere
from tests.support.tools import wait_for
from validation.models import Verdict

CARDS = ([["перекнига", "ROOT"]], [["кни", "ROOT"], ["гах", "END"]], [["ліс", "ROOT"]])


@pytest.fixture
def review(project, annotator, open_page, publish, monkeypatch):
    monkeypatch.setattr(KINDS["segmentation"], "stage", lambda *arguments: None)
    proposals = []
    for place, morphs in enumerate(CARDS):
        word = "".join(text for text, _ in morphs)
        card = {"word": word, "morphs": morphs, "count": 1, "model": "best", "score": 0.5}
        proposals.append(Proposal(word, card, 0.5, [word], position=place, draw={"reason": "teach", "place": place}))
    publish(project, "segmentation", Ranking(proposals, len(proposals)))
    annotator.has_seen_intro = True
    annotator.save()

    def start(**options):
        page = open_page(annotator, **options)
        page.goto(f"{project.get_absolute_url()}review/segmentation/")
        expect(page.locator(".letter:visible")).to_have_count(9)
        return page

    return start


def answers(count):
    wait_for(lambda: Verdict.objects.count() == count)
    return [verdict.answer and verdict.answer["morphs"] for verdict in Verdict.objects.order_by("id")]


def press(page, keys):
    for key in keys.split():
        page.keyboard.press(key)


def test_the_keyboard_adds_moves_and_removes_cuts_and_changes_types(review):
    page = review()
    press(page, "ArrowLeft ArrowDown" + " ArrowLeft" * 4 + " ArrowDown")
    expect(page.get_by_role("button", name="Save my cuts")).to_be_visible()
    press(page, "KeyA")
    expect(page.locator(".letter:visible")).to_have_count(6)
    press(page, "Shift+ArrowRight ArrowRight Digit3 ArrowUp ArrowUp KeyA")
    expect(page.locator(".letter:visible")).to_have_count(3)
    press(page, "ArrowLeft ArrowDown ArrowDown KeyA")
    assert answers(3) == [
        [["пере", "PREF"], ["книг", "ROOT"], ["а", "END"]],
        [["книг", "ROOT"], ["ах", "POSTFIX"]],
        None,
    ]


def test_taps_alone_mend_a_card_on_a_phone(review):
    page = review(viewport=PHONE, has_touch=True)
    assert_accessible_everywhere(page)
    for place in (2, 2, 4, 7):
        page.locator(f'.letter:visible[data-place="{place}"]').tap()
    page.get_by_role("button", name="Move cut right").tap()
    page.locator(".part-label:visible").last.tap()
    page.locator('[data-type="END"]:visible').tap()
    page.get_by_role("button", name="Save my cuts").tap()
    assert answers(1) == [[["пере", "PREF"], ["книг", "ROOT"], ["а", "END"]]]


def test_an_edit_brings_back_a_word_that_the_sentences_had_covered(review):
    page = review(viewport={"width": 360, "height": 640})
    page.locator(".card:visible").evaluate("(card) => card.classList.add('opened')")
    expect(page.locator(".letter:visible")).to_have_count(0)
    press(page, "ArrowLeft")
    expect(page.locator(".letter:visible").first).to_be_in_viewport(ratio=0.95)


def test_a_word_of_a_pasted_text_leads_to_its_family_and_on_to_the_search(project, lead, add_text, run_now, open_page):
    add_text(project, "Рука тримає книгу, а в руці лист.")
    project.runs.update(kinds=["segmentation"])
    run_now(project, ["segmentation"])
    page = open_page(lead)
    page.goto(f"{project.get_absolute_url()}morphs/annotate/")
    page.get_by_label("Text", exact=True).fill("Помахав руками.")
    page.get_by_role("button", name="Read it").click()
    page.locator(".passage").get_by_text("руками").hover()
    page.locator("#word-details").get_by_role("link", name="руками").click()
    expect(page.locator(".morph-results mark")).to_have_text("Рука")
    assert_accessible_everywhere(page)
    page.get_by_role("link", name="руц 1").click()
    expect(page.locator(".concordance tbody th")).to_have_text("руці")
    page.goto(f"{project.get_absolute_url()}morphs/model/")
    assert_accessible_everywhere(page)
