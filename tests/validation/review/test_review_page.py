"""The review page in a real browser."""

from playwright.sync_api import expect

from tests.support.accessibility import assert_accessible_everywhere
from tests.support.deck import URL, expect_card, expect_saved, log
from validation.models import Verdict


def test_keys_answer_and_undo_until_all_is_done(review, ids):
    expect(review.locator(".card")).to_have_count(3)
    for key in "ads":
        review.keyboard.press(key)
    expect_card(review, ids[3])
    review.keyboard.press("z")
    expect_card(review, ids[2])
    review.keyboard.press("z")
    expect_card(review, ids[1])
    for candidate in ids[1:]:
        expect_card(review, candidate)
        review.keyboard.press("2")
    expect(review.get_by_role("heading", name="All done")).to_be_visible()
    expect_saved(review, 6)
    assert [verdict for _, verdict in log()] == ["accept", "reject", "skip", "undo", "undo", *["accept"] * 5]
    assert Verdict.objects.latest("id").answer == {"relation": "derivation"}


def test_keys_work_under_a_cyrillic_layout(review, ids):
    review.dispatch_event("body", "keydown", {"key": "ф", "code": "KeyA", "bubbles": True})
    expect_saved(review, 1)
    assert log() == [(ids[0], "accept")]


def test_a_held_key_and_a_double_click_each_answer_one_card(review, ids):
    for _ in range(5):
        review.keyboard.down("a")
    review.keyboard.up("a")
    expect_saved(review, 1)
    review.wait_for_timeout(400)
    review.locator(".card:visible [data-verdict=reject]").dblclick()
    expect_saved(review, 2)
    expect_card(review, ids[2])
    assert log() == [(ids[0], "accept"), (ids[1], "reject")]


def test_the_same_answer_in_two_tabs_is_one_verdict(review, ids):
    second = review.context.new_page()
    second.goto(URL)
    expect_card(second, ids[0])
    for tab in (review, second):
        tab.keyboard.press("a")
        expect_saved(tab, 1)
    assert log() == [(ids[0], "accept")]


def test_a_comment_goes_with_the_answer_and_typing_it_answers_nothing(review, ids):
    review.keyboard.press("c")
    review.keyboard.type("dad says so\n")
    review.keyboard.press("a")
    expect_saved(review, 1)
    assert list(Verdict.objects.values_list("verdict", "comment")) == [("accept", "dad says so")]


def test_the_guidelines_are_one_key_away(review, project, ids):
    project.guidelines = "Diminutives count as related."
    project.save()
    review.reload()
    expect_card(review, ids[0])
    expect(review.get_by_text("Diminutives count as related.")).to_be_hidden()
    review.keyboard.press("g")
    expect(review.get_by_text("Diminutives count as related.")).to_be_visible()


def test_a_phone_answers_by_touch(open_page, annotator, ids):
    page = open_page(annotator, viewport={"width": 375, "height": 667}, has_touch=True, is_mobile=True)
    page.goto(URL)
    button = page.locator(".card:visible .card-actions [data-verdict=accept]")
    expect(button).to_be_in_viewport(ratio=1)
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
    button.tap()
    expect_saved(page, 1)


def test_a_screen_reader_is_taken_to_each_new_question(review, ids):
    review.keyboard.press("a")
    expect(review.locator(":focus")).to_have_text("Are these two words related? лісв – лісва")
    assert_accessible_everywhere(review)
