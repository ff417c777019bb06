"""Headless Chromium on the live server. A console error, a script error or a CSP violation fails the test."""

import pytest

from tests.support.tools import require_tool

FLAGS = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]
REPORT_VIOLATIONS = """
document.addEventListener("securitypolicyviolation", (event) =>
    console.error(`CSP violation: ${event.violatedDirective} blocked ${event.blockedURI}`));
"""
TIMEOUT_MS = 30_000


@pytest.fixture(scope="module")
def browser(django_db_setup):
    from django.db import connections
    from playwright.sync_api import expect, sync_playwright

    chromium = require_tool("chromium", "chromium-browser", "google-chrome")
    expect.set_options(timeout=TIMEOUT_MS)
    with pytest.MonkeyPatch.context() as patch, sync_playwright() as playwright:
        # Playwright keeps an event loop running in this thread, and so Django takes the tests for async code.
        patch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "true")
        browser = playwright.chromium.launch(executable_path=chromium, args=FLAGS)
        yield browser
        browser.close()
        connections.close_all()


@pytest.fixture
def browser_errors():
    """What has gone wrong in the test's pages. A test that provokes an error checks this list and clears it."""
    errors = []
    yield errors
    assert errors == [], errors


@pytest.fixture
def open_page(browser, live_server, transactional_db, browser_errors):
    """`open_page(user=None, **context_options)` gives a page with cookies of its own, signed in as `user`."""
    from django.test import Client

    contexts = []

    def note_console(message):
        if message.type == "error":
            browser_errors.append(f"{message.text} ({message.location['url']})")

    def open_page(user=None, **options):
        context = browser.new_context(base_url=live_server.url, **options)
        contexts.append(context)
        context.set_default_timeout(TIMEOUT_MS)
        context.add_init_script(REPORT_VIOLATIONS)
        context.on("console", note_console)
        context.on("weberror", lambda error: browser_errors.append(str(error.error)))
        if user is not None:
            client = Client()
            client.force_login(user)
            context.add_cookies(
                [{"name": name, "value": item.value, "url": live_server.url} for name, item in client.cookies.items()]
            )
        return context.new_page()

    yield open_page
    for context in contexts:
        context.close()


@pytest.fixture
def page(open_page):
    return open_page()
