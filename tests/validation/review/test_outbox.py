"""The browser's outbox. A verdict is never lost, never doubled, and never holds up the others."""

import pytest
from django.contrib.sessions.models import Session
from django.core.exceptions import PermissionDenied
from django.http import Http404
from playwright.sync_api import expect

from acquisition.engine.errors import InputError
from tests.support.accessibility import assert_accessible
from tests.support.deck import expect_card, expect_saved, log
from tests.support.people import PASSWORD
from tests.support.tools import wait_for
from validation.review import verdicts


@pytest.fixture
def faults(monkeypatch):
    """What the server raises for a verdict, by candidate."""
    faults, record = {}, verdicts.record

    def record_or_fail(project, user, candidate, *arguments, **options):
        if candidate in faults:
            raise faults[candidate]
        return record(project, user, candidate, *arguments, **options)

    monkeypatch.setattr(verdicts, "record", record_or_fail)
    return faults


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

    review.route("**/verdicts/*", save_but_drop_the_answer)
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


def test_a_verdict_waits_for_its_author_while_someone_else_is_signed_in(
    review, ids, annotator, lead, client_of, live_server, browser_errors
):
    def sign_in(user):
        session = client_of(user).cookies["sessionid"].value
        review.context.add_cookies([{"name": "sessionid", "value": session, "url": live_server.url}])

    sign_in(lead)
    review.keyboard.press("a")
    expect(review.locator("[data-problem=signed-out]:visible")).to_contain_text("Verdicts not saved yet: 1")
    sign_in(annotator)
    expect_saved(review, 1)
    assert list(annotator.verdicts.values_list("candidate", flat=True)) == [ids[0]]
    browser_errors.clear()


def test_a_lost_csrf_token_is_renewed_and_costs_no_verdict(review, ids, browser_errors):
    review.context.clear_cookies(name="csrftoken")
    review.keyboard.press("a")
    expect_saved(review, 1)
    assert log() == [(ids[0], "accept")]
    assert any("403" in error and "/verdicts/" in error for error in browser_errors)
    browser_errors.clear()


def test_verdicts_that_fail_by_themselves_are_set_aside_and_the_rest_go_on(review, ids, faults, browser_errors):
    faults.update({ids[0]: PermissionDenied("Not yours."), ids[1]: Http404("Gone."), ids[2]: RuntimeError()})
    for candidate in ids[:4]:
        expect_card(review, candidate)
        review.keyboard.press("a")
    expect_saved(review, 1)
    assert log() == [(ids[3], "accept")]
    review.reload()
    expect_card(review, ids[4])
    lines = review.locator("[data-refusals]").inner_text().splitlines()
    assert lines[:2] == ["лісб – лісба: Not yours.", "лісв – лісва: Gone."]
    assert lines[2].startswith("лісг – лісга: Something went wrong on the server.")
    assert_accessible(review)

    del faults[ids[1]], faults[ids[2]]
    review.get_by_role("button", name="Send again").click()
    expect_saved(review, 2)
    assert log()[1:] == [(ids[1], "accept"), (ids[2], "accept")]
    review.get_by_role("button", name="Discard").click()
    expect(review.locator("[data-problem=refused]")).to_be_hidden()
    assert review.evaluate("localStorage.length") == 0
    browser_errors.clear()


def test_a_card_whose_answer_was_found_wanting_comes_back_for_another(review, ids, faults, browser_errors):
    faults[ids[0]] = InputError("That would make a circle.")
    review.keyboard.press("a")
    expect(review.locator("[data-refusals]")).to_have_text("лісб – лісба: That would make a circle.")
    faults.clear()
    for saved in range(1, 7):
        expect(review.locator(".card:visible")).to_have_count(1)
        review.keyboard.press("d")
        expect_saved(review, saved)
    assert sorted(log()) == [(candidate, "reject") for candidate in sorted(ids)]
    expect(review.locator("[data-problem=refused]")).to_be_hidden()
    browser_errors.clear()


@pytest.mark.parametrize("status", [200, 403, 500])
def test_a_proxy_that_answers_everything_sets_nothing_aside(review, ids, status, browser_errors):
    asked = []

    def answer_with_a_page(route):
        asked.append(route.request.method)
        route.fulfill(status=status, content_type="text/html", body="<h1>Hotel</h1>")

    review.route("**/api/**", answer_with_a_page)
    review.reload()
    expect_card(review, ids[0])
    review.evaluate("Outbox.RETRY_MILLISECONDS = 20")
    review.keyboard.press("a")
    wait_for(lambda: review.wait_for_timeout(20) or asked.count("POST") > 4)
    expect(review.locator("[data-problem=offline]")).to_be_visible()
    review.unroute_all(behavior="ignoreErrors")
    expect_saved(review, 1)
    browser_errors.clear()
