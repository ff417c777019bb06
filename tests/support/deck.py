"""Watch the review page's deck of cards in a browser."""

from playwright.sync_api import expect

URL = "/p/uk/review/pair/"


def expect_card(page, candidate):
    expect(page.locator(".card:visible")).to_have_attribute("data-candidate", str(candidate))


def expect_saved(page, count):
    expect(page.locator("[data-state=saved]:visible")).to_have_text(f"Saved: {count}")


def log():
    from validation.models import Verdict

    return list(Verdict.objects.order_by("id").values_list("candidate_id", "verdict"))
