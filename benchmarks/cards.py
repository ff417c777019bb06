"""Do real cards fit the screen? Each kind in each language, with the interface in that language, in Chromium."""

from collections.abc import Iterator

from playwright.sync_api import Browser, Page

from benchmarks import common
from benchmarks.server import Server, chromium, running_server
from tests.support.deck import LAPTOP, PHONE, UNSEEN

LANGUAGES = ("uk", "ru", "sk", "cs")
CARDS = {"lemma": 150, "pair": 30, "segmentation": 60, "derivation": 30}
SCREENS = {"laptop": LAPTOP, "phone": PHONE}
ENTRIES = 300

FETCH = """async ([url, count]) => {
  const cards = [];
  while (cards.length < count) {
    const body = new URLSearchParams({ unsent: cards.map((card) => card.dataset.candidate) });
    const response = await fetch(url, { method: "POST", body, headers: { "X-CSRFToken": Morphweb.csrfToken() } });
    const more = new DOMParser().parseFromString(await response.text(), "text/html").querySelectorAll(".card");
    if (!more.length) break;
    cards.push(...more);
  }
  return cards.slice(0, count).map((card) => card.outerHTML);
}"""
# Each card is put in the deck as a refill would put it, and then flipped as often as it can be.
MEASURE = f"""(cards) => cards.map((html) => {{
  const deck = document.getElementById("deck");
  deck.innerHTML = html;
  deck.dispatchEvent(new CustomEvent("htmx:afterRequest", {{ detail: {{ successful: true, xhr: {{}} }} }}));
  const look = {{ title: Review.card.dataset.title, unseen: [], zoom: 1 }};
  for (let left = Math.max(deck.querySelectorAll(".reading").length, 1); left; left--) {{
    look.unseen.push(...({UNSEEN})());
    look.zoom = Math.min(look.zoom, deck.querySelector(".card-fit").style.zoom);
    deck.querySelector("[data-flip]")?.click();
  }}
  return look;
}})"""


def prepare(server: Server, project: str) -> None:
    """Derivation cards need entries."""
    for card in server.api("POST", f"{project}/queue/lemma/", {"count": ENTRIES})["results"]:
        server.api("POST", f"{project}/verdicts/", {"candidate": card["id"], "verdict": "accept"})
    server.api("POST", f"{project}/runs/", {"kinds": ["lemma", "derivation"]})
    server.wait_for_run(project)


def looks_at(pages: dict[str, Page], language: str, kind: str) -> dict[str, list[dict]]:
    url, cards, looks = f"/p/{language}/review/{kind}/", None, {}
    for screen, page in pages.items():
        page.goto(url)
        page.locator("#deck > :visible").wait_for()
        cards = cards or page.evaluate(FETCH, [f"{url}cards/", CARDS[kind]])
        looks[screen] = page.evaluate(MEASURE, cards)
    return looks


def rows(server: Server, browser: Browser) -> Iterator[list[object]]:
    pages = server.sign_in(browser, SCREENS)
    for language in LANGUAGES:
        server.api("PATCH", "account/", {"language": language, "has_seen_intro": True})
        for kind in CARDS:
            looks = looks_at(pages, language, kind)
            row: list[object] = [language, kind, len(looks["laptop"])]
            for each in looks.values():
                row += [sum(bool(look["unseen"]) for look in each), sum(look["zoom"] < 1 for look in each)]
                row.append(f"{min((look['zoom'] for look in each), default=1):.0%}")
            yield row


def main() -> None:
    args = common.parser(__doc__).parse_args()
    with running_server() as server, chromium() as browser:
        for language in LANGUAGES:
            prepare(server, server.make_project(language, args.data / language / "corpus.txt"))
        figures = (f"{screen}: {name}" for screen in SCREENS for name in ("overflow", "shrunk", "smallest"))
        common.print_table("Cards on the screen", ["language", "kind", "cards", *figures], rows(server, browser))


if __name__ == "__main__":
    main()
