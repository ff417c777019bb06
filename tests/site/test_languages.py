"""Every page in every language of the interface. Translations are longer than English, so phones get a look too."""

import re

import pytest
from playwright.sync_api import expect

from acquisition.runs.registry import KINDS
from tests.site.test_pages import page_urls
from tests.support.accessibility import PHONE
from tests.support.catalogues import TRANSLATED, messages_of, translations_of

# Hidden text counts too. A pack's own files and the names of keys are not the interface's to translate.
LOOK = """(selector) => {
  const html = document.documentElement;
  const parts = [...document.querySelectorAll(`${selector ?? "html"} *`)];
  const texts = parts.filter((part) => !part.closest("kbd, code, pre, textarea, .pack-text")).flatMap((part) => [
    ...[...part.childNodes].filter((node) => node.nodeType === Node.TEXT_NODE).map((node) => node.data),
    ...["aria-label", "title", "placeholder", "data-confirm", "data-label"].map((name) => part.getAttribute(name)),
  ]);
  const excess = html.scrollWidth - html.clientWidth;
  return { language: html.lang, excess, texts: texts.map((text) => text?.trim()).filter(Boolean) };
}"""


def open_fully(page, url):
    assert page.goto(url).ok, url
    if "/review/" in url:
        expect(page.locator("#deck > :visible")).to_have_count(1)


def english_only(language):
    """Messages of several words, as a single one may be someone's name."""
    messages = messages_of(language)
    translated = {text for message in messages for text in translations_of(message)}
    return {message["msgid"] for message in messages if " " in message["msgid"]} - translated


@pytest.mark.slow
def test_every_page_is_translated_and_fits_a_phone(open_page, furnished, admin):
    page, faults = open_page(admin, viewport=PHONE), []
    for language in TRANSLATED:
        admin.language = language
        admin.save()
        english = english_only(language)
        for url in page_urls(furnished, admin):
            open_fully(page, url)
            found = page.evaluate(LOOK)
            assert found["language"] == language
            faults += [f"{language} {url}: {text}" for text in english & set(found["texts"])]
            if found["excess"] > 0:
                faults.append(f"{language} {url} is {found['excess']}px wider than a phone")
    assert not faults, "\n".join(faults)


def test_a_ukrainian_card_has_no_latin_word(open_page, furnished, make_user):
    page = open_page(make_user("olha", furnished.project, language="uk"))
    for kind in KINDS:
        open_fully(page, furnished.url("review", kind=kind))
        expect(page.locator("#deck > .card:visible")).to_have_count(1)
        # The corpus's own sentences hold markup.
        page.locator("#deck .sentences").evaluate_all("(lists) => lists.forEach((list) => list.remove())")
        texts = page.evaluate(LOOK, "#review")["texts"]
        assert "Пропустити" in texts
        assert not [text for text in texts if re.search("[A-Za-z]", text)], kind


def test_a_persons_choice_follows_them_to_another_browser_and_nobody_else(open_page, annotator, lead):
    page = open_page(annotator)
    page.goto("/account/")
    page.get_by_label("Interface language").select_option("Slovenčina")
    page.get_by_role("button", name="Save").click()
    expect(page.get_by_text("Uložené.")).to_be_visible()
    for user, heading in ((annotator, "Váš účet"), (lead, "Ваша учётная запись")):
        elsewhere = open_page(user, locale="ru")
        elsewhere.goto("/account/")
        expect(elsewhere.get_by_role("heading", level=1)).to_have_text(heading)
