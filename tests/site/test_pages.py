"""Every page in a real browser: accessible, no wider than a phone, and with users' text staying text."""

import pytest
from playwright.sync_api import expect

from acquisition.runs.registry import KINDS
from tests.site.routes import ROUTES
from tests.support.accessibility import assert_accessible_everywhere

# Files, and parts of pages that htmx loads.
NOT_PAGES = {
    "healthz",
    "schema",
    "export",
    "release-export",
    "dictionary-export",
    "dictionary-suggestions",
    "dashboard-csv",
    "morph-validated",
    "corpus-annotated",
    "run-status",
    "review-gains",
    "entry-fields",
    "card-editor",
    "pack-download",
    "pack-classes",
    "pack-suggestions",
    "user-password-link",
}


def page_urls(furnished, user):
    routes = [route for route, methods in ROUTES.items() if "get" in methods and not route.startswith("api-")]
    urls = [furnished.url(route, user) for route in routes if route not in NOT_PAGES | {"review"}]
    urls += [furnished.url("review", kind=kind) for kind in KINDS]
    return [*urls, *(f"{furnished.url(route)}?kind=pair" for route in ("dashboard", "rules"))]


@pytest.mark.slow
def test_every_page_passes_axe_and_keeps_text_as_text(open_page, furnished, admin):
    page, faults = open_page(admin), []
    for url in page_urls(furnished, admin):
        assert page.goto(url).ok, url
        if "/review/" in url:
            expect(page.locator("#deck > :visible")).to_have_count(1)
        if page.locator("#injected").count():
            faults.append(f"{url} runs a user's markup")
        try:
            assert_accessible_everywhere(page)
        except AssertionError as fault:
            faults.append(str(fault))
    assert not faults, "\n\n".join(faults)
