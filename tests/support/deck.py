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


# What a browser leaves of a 1366x768 screen, and of a small phone's.
LAPTOP = {"viewport": {"width": 1366, "height": 650}}
PHONE = {"viewport": {"width": 360, "height": 640}, "has_touch": True, "is_mobile": True}
UNSEEN = """() => {
  const card = document.querySelector("#deck > .card");
  const screen = { top: 0, left: 0, bottom: innerHeight, right: innerWidth };
  const isWithin = (box, frame) =>
    box.top >= frame.top - 1 && box.bottom <= frame.bottom + 1 &&
    box.left >= frame.left - 1 && box.right <= frame.right + 1;
  const unseen = [];
  for (const part of card.querySelectorAll(".card-hint, .card-head, .card-main, .card-actions")) {
    const texts = document.createTreeWalker(part, NodeFilter.SHOW_TEXT);
    for (let text; (text = texts.nextNode()); ) {
      const range = document.createRange();
      range.selectNodeContents(text);
      const box = range.getBoundingClientRect();
      if (!box.width || !text.data.trim() || text.parentElement.closest(".visually-hidden")) continue;
      if (!isWithin(box, screen) || !isWithin(box, part.getBoundingClientRect())) unseen.push(text.data.trim());
    }
  }
  return unseen;
}"""


def unseen_on(page):
    """The texts of the card on show, its evidence aside, that are off the screen or scrolled out of their box."""
    return page.evaluate(UNSEEN)
