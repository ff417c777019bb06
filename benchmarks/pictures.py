"""Follow docs/tutorial.md through the demo, and photograph its pages and the README's card."""

import sys
from pathlib import Path
from typing import Any

from playwright.sync_api import Page

from acquisition.engine.grammar import load_grammar
from acquisition.engine.language import load_language
from benchmarks.server import Server, chromium, running_server
from morphweb.demo import ENGLISH_SLUG, SLUG

WIDTH, HEIGHT = 1100, 620
ENGLISH = f"projects/{ENGLISH_SLUG}"
ANSWERED_CARDS = 120
MILLISECONDS = 4000
# What the simulated annotator knows, by class; model-made. Cards of other words are skipped.
KNOWN_WORDS = {
    "name": "Gabriel Jerusalem Jesus John Paul Peter Simon",
    "noun": "boat day elder father generation lamp miracle month officer patriarch piece prince son spirit sword table"
    " thing tribe village",
    "noun-y": "city",
    "verb": "ask belong betray call depart doubt enter expect laugh listen open order perform remember surround thank"
    " wonder",
    "verb-e": "change declare disperse distribute divide increase perceive persecute praise raise",
    "verb-es": "kiss perish possess refresh watch",
    "verb-y": "cry purify",
    "verb-double": "commit compel drag",
    **{verb: verb for verb in "break bring forbid go keep know leave say see send speak take think".split()},  # noqa: SIM905
}
CLASS_OF = {word: name for name, words in KNOWN_WORDS.items() for word in words.split()}

Card = dict[str, Any]


def lease(server: Server, project: str, count: int) -> list[Card]:
    server.wait_for_run(project)
    server.api("PATCH", f"{project}/run-settings/", {"verdicts_per_run": 0})
    cards: list[Card] = server.api("POST", f"{project}/queue/lemma/", {"count": count})["results"]
    return cards


def answer(server: Server, project: str, card: Card, verdict: str, **more: object) -> None:
    server.api("POST", f"{project}/verdicts/", {"candidate": card["id"], "verdict": verdict, **more})


def answer_if_known(server: Server, card: Card) -> None:
    readings = [(each["lemma"], each["class"]) for each in (card, *card["rivals"])]
    right = next((place for place, (lemma, name) in enumerate(readings) if CLASS_OF.get(lemma) == name), None)
    if right is None:
        answer(server, ENGLISH, card, "skip")
    else:
        answer(server, ENGLISH, card, "accept", answer={"rival": right} if right else None, milliseconds=MILLISECONDS)


def photograph(page: Page, path: Path, height: int = HEIGHT) -> None:
    page.mouse.move(0, 0)
    page.screenshot(path=path, clip={"x": 0, "y": 0, "width": WIDTH, "height": height}, full_page=True)


def open_card(page: Page, slug: str, card: Card) -> None:
    page.goto(f"/p/{slug}/review/lemma/")
    if (skip := page.get_by_role("button", name="Skip the practice")).count():
        skip.click()
    page.locator(f'.card[data-candidate="{card["id"]}"]').wait_for()
    page.locator("#gains strong").first.wait_for()


def ukrainian_card(server: Server, page: Page, folder: Path) -> None:
    """Its word is a class's example, so its table is right."""
    project, classes = f"projects/{SLUG}", load_grammar(load_language("uk")).classes
    cards = lease(server, project, 1000)
    examples = [card for card in cards if classes[card["class"]].example == card["lemma"]]
    chosen = max(examples, key=lambda card: (card["pos"] == "N", min(len(card["rivals"]), 2), len(card["shown"])))
    for card in cards[: cards.index(chosen)]:
        answer(server, project, card, "skip")
    open_card(page, SLUG, chosen)
    photograph(page, folder / "review.png")


def review(server: Server, page: Page, folder: Path) -> None:
    cards = lease(server, ENGLISH, ANSWERED_CARDS)
    true = [card for card in cards if CLASS_OF.get(card["lemma"]) == card["class"]]
    chosen = max(true, key=lambda card: (bool(card["rivals"]), card["pos"] == "V"))
    for card in cards:
        if card is chosen:
            open_card(page, ENGLISH_SLUG, card)
            photograph(page, folder / "tutorial-card.png")
            page.goto("about:blank")
        answer_if_known(server, card)


def measure(server: Server, page: Page, folder: Path) -> None:
    server.api("POST", f"{ENGLISH}/runs/", {})
    server.wait_for_run(ENGLISH)
    page.goto(f"/p/{ENGLISH_SLUG}/")
    photograph(page, folder / "tutorial-overview.png", height=433)


def curate(server: Server, page: Page, folder: Path) -> None:
    server.api("POST", f"{ENGLISH}/entries/", {"lemma": "sheep", "class": "noun"})
    page.goto(f"/p/{ENGLISH_SLUG}/lexicon/?q=s*p")
    page.get_by_label("sheep", exact=True).check()
    page.get_by_label("Actions").select_option("move")
    page.locator(".selection-bar [name=class]").select_option("noun-same")
    photograph(page, folder / "tutorial-lexicon.png")
    page.get_by_role("button", name="Preview the change").click()
    page.get_by_role("button", name="Move to another class").click()
    page.wait_for_url("**/steps/")


def publish(page: Page, folder: Path) -> None:
    page.goto(f"/p/{ENGLISH_SLUG}/releases/")
    page.get_by_label("Version").fill("1.0")
    page.get_by_label("Licence").fill("CC0-1.0")
    page.get_by_label("Public").check()
    page.get_by_role("button", name="Make a release").click()
    page.get_by_role("link", name="Open the dictionary").wait_for()
    photograph(page, folder / "tutorial-release.png")
    page.context.clear_cookies()
    page.goto(f"/d/{ENGLISH_SLUG}/?q=spoke")
    page.locator(".found a").first.click()
    page.wait_for_url("**/entries/**")
    photograph(page, folder / "tutorial-dictionary.png", height=545)


def take_pictures(server: Server, folder: Path) -> None:
    with chromium() as browser:
        page = server.sign_in(browser, {"laptop": {"viewport": {"width": WIDTH, "height": HEIGHT}}})["laptop"]
        review(server, page, folder)
        measure(server, page, folder)
        curate(server, page, folder)
        ukrainian_card(server, page, folder)
        publish(page, folder)


if __name__ == "__main__":
    with running_server("--demo") as demo:
        take_pictures(demo, Path(sys.argv[1]))
