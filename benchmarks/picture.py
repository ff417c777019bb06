"""Photograph a card of the demo, as the queue serves it. Its word is a class's example, so its table is right."""

import sys
import time

from acquisition.engine.grammar import load_grammar
from acquisition.engine.language import load_language
from benchmarks.server import Server, chromium, running_server
from morphweb.demo import SLUG

SCREEN = {"viewport": {"width": 1200, "height": 660}}


def take_picture(server: Server, path: str) -> None:
    project, classes = f"projects/{SLUG}", load_grammar(load_language("uk")).classes
    while not (cards := server.api("POST", f"{project}/queue/lemma/", {"count": 1000})["results"]):
        server.run_is_done(project)
        time.sleep(2)
    examples = [card for card in cards if classes[card["class"]].example == card["lemma"]]
    chosen = max(examples, key=lambda card: (card["pos"] == "N", min(len(card["rivals"]), 2), len(card["shown"])))
    server.api("PATCH", f"{project}/run-settings/", {"verdicts_per_run": 0})
    server.api("PATCH", "account/", {"has_seen_intro": True})
    for card in cards[: cards.index(chosen)]:
        server.api("POST", f"{project}/verdicts/", {"candidate": card["id"], "verdict": "skip"})
    with chromium() as browser:
        page = server.sign_in(browser, {"laptop": SCREEN})["laptop"]
        page.goto(f"/p/{SLUG}/review/lemma/")
        page.locator(f'.card[data-candidate="{chosen["id"]}"]').wait_for()
        page.locator("#gains strong").first.wait_for()
        page.screenshot(path=path)


if __name__ == "__main__":
    with running_server("--demo") as demo:
        take_picture(demo, sys.argv[1])
