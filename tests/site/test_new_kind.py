"""A new kind of card is a folder in each app and one of templates: those in new_kind/, put in a copy of the site."""

import shutil
from pathlib import Path

import pytest
from playwright.sync_api import expect

from morphweb.launcher.programs import web_program
from morphweb.launcher.serving import listen, wait_until_healthy
from tests.support.deck import expect_saved
from tests.support.servers import REPOSITORY
from tests.support.tools import wait_for

NEW_KIND = Path(__file__).parent / "new_kind"
TEXT = "Ця фабрика стоїть біля ріки. На столі лежить чужий телефон. Новий фільм іде щодня."


@pytest.fixture
def address(tmp_path, servers, site_environment, start_worker):
    """Of a web server and a worker that run the copy."""
    for folder in ("morphweb", "projects", "acquisition", "validation", "templates", "static"):
        shutil.copytree(REPOSITORY / folder, tmp_path / folder)
    added = [path.relative_to(NEW_KIND) for path in NEW_KIND.rglob("*") if path.is_file()]
    assert not [path for path in added if "loanword" not in path.parts or (tmp_path / path).exists()]
    shutil.copytree(NEW_KIND, tmp_path, dirs_exist_ok=True)
    with listen("127.0.0.1", 0) as listener:
        web = servers.supervisor.start(web_program(site_environment | {"PYTHONPATH": str(tmp_path)}, listener))
        try:
            wait_until_healthy(listener, web, start_worker(1, PYTHONPATH=str(tmp_path)))
            # The browser has its cookies for localhost.
            yield f"http://localhost:{listener.getsockname()[1]}/"
        finally:
            web.kill()
            print(web.output())


def test_a_new_kind_reaches_the_queue_the_dashboard_and_the_exports(address, open_page, project, admin):
    from projects.services import create_token

    page = open_page(admin)
    headers = {"Authorization": f"Token {create_token(admin, 'test')}"}

    def api(method, path, **options):
        response = page.request.fetch(f"{address}api/v1/projects/uk/{path}", method=method, headers=headers, **options)
        assert response.ok, response.text()
        return response

    def last_run():
        wait_for(lambda: api("GET", "runs/").json()["results"][0]["status"] not in ("queued", "running"), 300)
        return api("GET", "runs/").json()["results"][0]

    api("POST", "corpora/", multipart={"file": {"name": "a.txt", "mimeType": "text/plain", "buffer": TEXT.encode()}})
    assert last_run()["status"] == "done"

    page.goto(f"{address}p/uk/")
    page.get_by_role("link", name="Start reviewing: Loanwords").click()
    card = page.locator(".card:visible")
    expect(card).to_contain_text("Is this word borrowed?")
    first = card.get_attribute("data-title")
    expect(card.locator(".sentences mark")).to_have_text(first)
    page.keyboard.press("a")
    expect_saved(page, 1)

    second, third = api("POST", "queue/loanword/", data={"count": 5}).json()["results"]
    assert {first, second["word"], third["word"]} == {"фабрика", "телефон", "фільм"}
    api("POST", "verdicts/", data={"candidate": second["id"], "verdict": "accept"})
    api("POST", "verdicts/", data={"candidate": third["id"], "verdict": "reject"})

    # The next verdict starts a run, and the new kind has asked to follow those on lemmas.
    api("POST", "runs/", data={"kinds": ["loanword"]})
    assert last_run()["kinds"] == ["loanword"]
    api("PATCH", "run-settings/", data={"verdicts_per_run": 1})
    (lemma,) = api("POST", "queue/lemma/").json()["results"]
    api("POST", "verdicts/", data={"candidate": lemma["id"], "verdict": "accept"})
    assert {"lemma", "loanword"} <= set(last_run()["kinds"])

    page.goto(f"{address}p/uk/dashboard/")
    page.get_by_role("navigation", name="Kind of card").get_by_role("link", name="Loanwords").click()
    expect(page.locator("[aria-current=page]", has_text="Loanwords")).to_be_visible()
    header, *_, latest = page.request.get(f"{address}p/uk/dashboard/loanword/history.csv").text().splitlines()
    figures = dict(zip(header.split(","), latest.split(","), strict=True))
    assert (figures["decisions"], figures["accepted"]) == ("3", "2")

    page.goto(f"{address}p/uk/exports/")
    with page.expect_download() as started:
        page.locator("[formaction*='/loanwords-csv/'], a[href*='/loanwords-csv/']").click()
    exported = Path(started.value.path()).read_bytes()
    assert exported.decode("utf-8-sig").split() == ["word", *sorted([first, second["word"]])]
    assert api("GET", "exports/loanwords-csv/").body() == exported
    assert api("GET", "exports/verdicts-csv/").text().count(",loanword,") == 3
