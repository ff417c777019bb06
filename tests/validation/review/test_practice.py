"""Practice cards teach each key, and record nothing."""

import re

import pytest
from playwright.sync_api import expect

from acquisition.engine.lemmas.shown import table_of, wrong_cells
from tests.support.accessibility import assert_accessible
from tests.support.deck import URL, expect_card
from tests.support.lemma_cards import grammar_in
from validation.kinds.lemma.flips import flips_of
from validation.kinds.lemma.lessons import card_to_fix, lessons_from
from validation.models import Lease, Verdict
from validation.review.registry import CARDS, Cards


@pytest.fixture
def newcomer(make_user, project):
    return make_user("newcomer", project, has_seen_intro=False)


def play(page, lessons, total):
    """Each lesson is its number and its keys."""
    for number, keys in lessons:
        expect(page.locator("[data-lesson]")).to_have_text(f"{number}/{total}")
        for key in keys.split():
            page.keyboard.press(key)


def test_a_newcomer_practises_every_key_of_the_lemma_card_and_nothing_is_recorded(open_page, project, newcomer):
    project.guidelines = "Diminutives are words of their own."
    project.save()
    page = open_page(newcomer)
    page.goto("/p/uk/review/lemma/")
    play(page, [(1, "d"), (1, "a")], 7)
    expect(page.get_by_text("Not quite.").first).to_be_visible()
    assert_accessible(page)
    play(page, [(1, "e a"), (2, "a"), (2, "q a"), (3, "a"), (3, "1"), (4, "a f")], 7)
    _, form, tag = card_to_fix(grammar_in())
    page.locator(f"#editor [name=tag][value='{tag}'] + input").fill(form)
    play(page, [(4, "Enter"), (5, "x d"), (6, "d x"), (7, "s z"), (6, "x"), (7, "c Enter g")], 7)
    expect(page.get_by_text("Diminutives are words of their own.")).to_be_visible()
    play(page, [(7, "g s")], 7)
    expect(page.get_by_role("heading", name="No corpus yet")).to_be_visible()
    assert not (Verdict.objects.exists() or Lease.objects.exists() or project.candidates.exists())
    assert page.evaluate("localStorage.length") == 0


def test_each_kind_has_its_own_practice_once_which_can_be_skipped_and_repeated(open_page, project, newcomer, ids):
    page = open_page(newcomer)
    page.goto("/p/uk/review/lemma/")
    page.get_by_role("button", name="Skip the practice").click()
    expect(page.locator("#gains")).to_be_visible()
    page.goto("/p/uk/review/derivation/")
    play(page, [(1, "a"), (2, "1"), (3, "d"), (4, "x")], 4)
    expect(page.locator("#gains")).to_be_visible()
    page.goto("/p/uk/review/segmentation/")
    cut = "ArrowRight " * 5 + "ArrowDown ArrowRight 3 a"
    play(page, [(1, "a"), (2, "a"), (2, cut), (3, "d"), (4, "x")], 4)
    expect(page.locator("#gains")).to_be_visible()
    page.goto(URL)
    play(page, [(1, "a"), (2, "a 2"), (3, "d")], 3)
    expect_card(page, ids[0])
    page.keyboard.press("g")
    page.get_by_role("link", name="Practice").click()
    expect(page.locator("[data-lesson]")).to_have_text("1/4")
    assert not Verdict.objects.exists()


def test_a_kind_without_practice_explains_itself_once(open_page, newcomer, ids, monkeypatch):
    monkeypatch.setattr(type(CARDS["pair"]), "lessons", Cards.lessons)
    page = open_page(newcomer)
    page.goto(URL)
    expect(page.get_by_text("Say whether two words share a root")).to_be_visible()
    with page.expect_response("**/practice/"):
        page.keyboard.press("g")
    page.reload()
    expect_card(page, ids[0])
    expect(page.get_by_text("Say whether two words share a root")).to_be_hidden()


@pytest.mark.parametrize("language", ["en", "uk", "cs", "sk", "ru"])
@pytest.mark.parametrize("kind", ["lemma", "pair", "segmentation", "derivation"])
def test_the_hints_name_every_key_of_the_page(client_of, newcomer, kind, language):
    newcomer.language = language
    newcomer.save()
    page = client_of(newcomer).get(f"/p/uk/review/{kind}/").text
    hints = " ".join(re.findall(r'<p class="card-hint">.*?</strong>(.*?)</p>', page))
    assert set(re.findall(r'data-key="Key(\w)"', page)) <= set(re.findall(r"\b[A-Z]\b", hints))


@pytest.mark.parametrize("code", ["uk", "ru", "sk", "cs"])
def test_each_built_in_pack_gives_every_lesson_with_a_fault_that_can_be_seen(code):
    grammar = grammar_in(code)
    examples = {(each.example, each.name) for each in grammar.classes.values()}
    right, flipped, with_rival, fixable, misread, gibberish = (each.card for each in lessons_from(grammar))
    for entry in (right, flips_of(grammar, flipped)[0], with_rival["rivals"][0], fixable):
        assert (entry["lemma"], entry["class"]) in examples
    assert with_rival["shown"][0] in wrong_cells(table_of(with_rival), table_of(with_rival["rivals"][0]))
    assert {misread["lemma"], gibberish["lemma"]}.isdisjoint(example for example, _ in examples)
