"""The review page in a real browser. A verdict is never lost and never doubled."""

import pytest
from django.contrib.sessions.models import Session
from playwright.sync_api import expect

from tests.support.accessibility import assert_accessible_everywhere
from tests.support.people import PASSWORD
from tests.support.tools import wait_for
from validation.models import Verdict

URL = "/p/uk/review/pair/"


@pytest.fixture
def ids(open_page, project, queue_pairs):
    return queue_pairs(project, 6)


@pytest.fixture
def review(open_page, annotator, ids):
    page = open_page(annotator)
    page.goto(URL)
    expect_card(page, ids[0])
    return page


def expect_card(page, candidate):
    expect(page.locator(".card:visible")).to_have_attribute("data-candidate", str(candidate))


def log():
    return list(Verdict.objects.order_by("id").values_list("candidate_id", "verdict"))


def expect_saved(page, count):
    expect(page.locator("[data-state=saved]:visible")).to_have_text(f"Saved: {count}")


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


def test_verdicts_given_offline_are_kept_and_sent_later(review, ids, browser_errors):
    review.context.set_offline(True)
    wait_for(lambda: not review.evaluate("navigator.onLine"))
    review.keyboard.press("a")
    review.keyboard.press("d")
    expect(review.locator("[data-problem=offline]")).to_contain_text("Verdicts not saved yet: 2")
    assert log() == []
    review.context.set_offline(False)
    expect_saved(review, 2)
    assert log() == [(ids[0], "accept"), (ids[1], "reject")]
    browser_errors.clear()


def test_a_verdict_whose_answer_was_lost_is_not_doubled_after_a_reload(review, ids, browser_errors):
    def save_but_drop_the_answer(route):
        route.fetch()
        route.abort()

    review.route("**/verdicts/", save_but_drop_the_answer)
    # A page that is already open may get one request past a new route.
    review.reload()
    expect_card(review, ids[0])
    review.keyboard.press("a")
    expect(review.locator("[data-problem=offline]")).to_be_visible()
    review.unroute_all(behavior="ignoreErrors")
    review.on("dialog", lambda dialog: dialog.accept())
    review.reload()
    expect_card(review, ids[1])
    wait_for(lambda: review.evaluate("localStorage.length") == 0)
    assert log() == [(ids[0], "accept")]
    browser_errors.clear()


def test_a_verdict_waits_for_an_expired_sign_in(review, ids, browser_errors):
    Session.objects.all().delete()
    review.keyboard.press("a")
    expect(review.locator("[data-problem=signed-out]")).to_contain_text("Verdicts not saved yet: 1")
    with review.expect_popup() as popup:
        review.locator("[data-problem=signed-out] a").click()
    popup.value.fill("[name=username]", "annotator")
    popup.value.fill("[name=password]", PASSWORD)
    popup.value.keyboard.press("Enter")
    expect_saved(review, 1)
    assert log() == [(ids[0], "accept")]
    browser_errors.clear()


def test_a_comment_goes_with_the_answer_and_typing_it_answers_nothing(review, ids):
    review.keyboard.press("c")
    review.keyboard.type("dad says so\n")
    review.keyboard.press("a")
    expect_saved(review, 1)
    assert list(Verdict.objects.values_list("verdict", "comment")) == [("accept", "dad says so")]


def test_a_newcomer_gets_the_explanation_once_and_the_guidelines_by_key(open_page, make_user, project, ids):
    project.guidelines = "Diminutives count as related."
    project.save()
    newcomer = make_user("newcomer", project, has_seen_intro=False)
    page = open_page(newcomer)
    page.goto(URL)
    expect(page.get_by_text("Diminutives count as related.")).to_be_visible()
    with page.expect_response("**/introduced/"):
        page.keyboard.press("g")
    page.reload()
    expect_card(page, ids[0])
    expect(page.get_by_text("Diminutives count as related.")).to_be_hidden()
    page.keyboard.press("g")
    expect(page.get_by_text("Diminutives count as related.")).to_be_visible()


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
