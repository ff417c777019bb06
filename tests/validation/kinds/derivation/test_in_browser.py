"""The derivation card, the pattern editor, nests and cascades in Chromium."""

import pytest
from playwright.sync_api import expect

from acquisition.kinds.derivation import nests
from tests.support.accessibility import PHONE, assert_accessible_everywhere
from tests.support.derivation import word
from tests.support.tools import wait_for
from validation.kinds.derivation import links
from validation.models import Verdict
from validation.review import verdicts


@pytest.fixture
def visit(open_page, czech_project, lead):
    def visit(path, user=lead, **options):
        page = open_page(user, **options)
        page.goto(czech_project.get_absolute_url() + path)
        return page

    return visit


def tree(project):
    return {link.child.lemma: link.parent.lemma for link in nests.links_of(project)}


def test_every_answer_of_the_card_is_one_key_away(open_page, project, cards, annotator):
    cards("učitel učit", "přítel přít přát", "postel hotel", "ruka ruční")
    page = open_page(annotator)
    page.goto("/p/cs/review/derivation/")
    for child, key in (("učitel", "KeyA"), ("přítel", "Digit1"), ("postel", "KeyD"), ("ruka", "KeyX")):
        expect(page.locator(".card:visible .card-word")).to_contain_text(child)
        page.keyboard.press(key)
    wait_for(lambda: Verdict.objects.count() == 4)
    assert tree(project) == {"učitel": "učit", "přítel": "přát"}
    knowledge = nests.knowledge_of(project)
    assert knowledge.rejected == {(word("postel"), word("hotel"))}
    assert knowledge.is_exception(word("ruka"), word("led"))


def test_a_rival_is_picked_by_a_tap_on_a_phone(open_page, project, cards, annotator):
    cards("přítel přít přát učit volit")
    page = open_page(annotator, viewport=PHONE, has_touch=True)
    page.goto("/p/cs/review/derivation/")
    expect(page.locator(".card:visible")).to_have_count(1)
    assert_accessible_everywhere(page)
    page.get_by_role("button", name="přát").tap()
    wait_for(lambda: tree(project) == {"přítel": "přát"})


def test_a_lead_sees_matches_while_typing_sorts_them_and_saves_the_pattern(visit, czech_project):
    page = visit("patterns/editor/")
    page.get_by_label("Pattern", exact=True).fill("$1")
    expect(page.locator("#matches")).to_contain_text("add letters")
    page.get_by_label("Pattern", exact=True).fill("$1t:V ?$2tel")
    expect(page.locator("#matches")).to_contain_text("free variable $2")
    page.get_by_label("Pattern", exact=True).fill("$1t:V $1tel:N ?$1telka")
    expect(page.locator(".matches tbody tr")).to_have_count(3)
    page.get_by_role("button", name="Exception: přítel").click()
    expect(page.locator(".match .badge.bad")).to_have_count(1)
    page.get_by_role("button", name="Example: učitel", exact=True).click()
    expect(page.locator(".match .badge.good")).to_have_count(1)
    assert_accessible_everywhere(page)
    page.get_by_label("Name").fill("doers")
    page.get_by_label("Meaning").fill("agent")
    page.get_by_role("button", name="Save").click()
    page.get_by_role("link", name="Exceptions: 1").click()
    expect(page.locator(".matches tbody tr")).to_have_count(1)
    assert czech_project.patterns.get().members == "$1t:V $1tel:N ?$1telka"
    assert tree(czech_project) == {"učitel": "učit"}


def test_a_nest_is_drawn_as_a_tree_and_a_lead_moves_a_branch(visit, czech_project, lead, annotator):
    for child, parent in (("ledový", "led"), ("ledovec", "led"), ("ledovcový", "ledovec")):
        links.move_branch(czech_project, word(child), word(parent), by=lead)
    page = visit("nests/")
    page.get_by_role("searchbox").fill("ledovec")
    page.keyboard.press("Enter")
    for parent, said in (("ledovcový", "would make a cycle"), ("ledový", "The branch is in its place")):
        page.get_by_label("New parent").fill(parent)
        page.get_by_role("button", name="Move").click()
        expect(page.locator("body")).to_contain_text(said)
    page.locator(".tree li li li li a").click()
    expect(page.locator(".sequence li")).to_have_text(["led", "ledový", "ledovec", "ledovcový"])
    assert_accessible_everywhere(page)
    theirs = visit("nests/?word=ledovec", annotator)
    expect(theirs.locator(".tree a")).to_have_count(4)
    expect(theirs.get_by_label("New parent")).to_have_count(0)


def test_a_lead_settles_a_conflict_on_the_nests_page(open_page, project, cards, annotator, lead):
    for candidate in cards("přítel přít", "přítel přát"):
        verdicts.record(project, annotator, candidate, "accept")
    page = open_page(lead)
    page.goto("/p/cs/nests/")
    assert_accessible_everywhere(page)
    page.get_by_role("button", name="Use this one").click()
    expect(page.locator(".sequence li")).to_have_text(["přát", "přítel"])
    expect(page.locator(".conflict")).to_have_count(0)


def test_a_lead_chains_patterns_and_sees_how_many_lemmas_pass(visit, czech_project, run_now):
    page = visit("patterns/cascades/new/")
    page.get_by_label("Name").fill("verbs")
    page.get_by_label("Base words").fill("$1it:V")
    # The second row stays empty, so the third becomes step 2.
    for row, name, after in ((0, "-tel", "0"), (2, "-ka", "1"), (3, "-čin", "3")):
        page.locator("[name=pattern]").nth(row).select_option(name)
        page.locator("[name=after]").nth(row).select_option(after)
    page.get_by_role("button", name="Save").click()
    expect(page.locator("body")).to_contain_text("The cascade is saved")
    run_now(czech_project)
    page.reload()
    expect(page.locator(".cascade").first.locator("[data-label=Passed]")).to_have_text(["2", "2", "1", "1"])
