"""The lemma card on the page and in the API."""

import re

import pytest
from playwright.sync_api import expect

from acquisition.engine.language import BUILT_IN
from acquisition.engine.lemmas.proposer import propose_lemmas
from acquisition.engine.review.contract import ReviewSettings
from acquisition.engine.tags import table_digest
from tests.support.accessibility import assert_accessible_everywhere
from tests.support.deck import PHONE, expect_saved, log, unseen_on
from tests.support.grammars import hypotheses_of
from tests.support.lemma_cards import entry_of, grammar_in, ranking_of
from tests.support.review import TEXT
from validation.kinds.lemma.cards import LemmaCards
from validation.models import Verdict
from validation.review import cards

URL = "/p/uk/review/lemma/"
API = "/api/v1/projects/uk/"


@pytest.fixture
def thing():
    rivals = [entry_of("конячок", "MASC;INAN", having="конячка")]
    shown = ["N;GEN;PL", "N;ACC;PL"]
    return entry_of("конячка", "FEM;INAN") | {"shown": shown, "seen": {"конячку": 3}, "rivals": rivals}


@pytest.fixture
def start(open_page, project, annotator, publish):
    def start(*cards, **options):
        publish(project, "lemma", ranking_of(*cards))
        page = open_page(annotator, **options)
        page.goto(URL)
        expect(page.locator(":focus")).to_contain_text(cards[0]["lemma"])
        return page

    return start


def expect_forms(page, *forms):
    expect(page.locator(".card:visible .lines b:visible")).to_have_text(list(forms))


def test_the_card_is_short_and_the_table_is_one_key_away(start, thing):
    page = start(thing)
    expect(page.locator(".traits:visible")).to_have_text("noun · feminine · a thing, not a person or animal")
    expect(page.locator(".doubted:visible")).to_have_text("a thing, not a person or animal")
    expect_forms(page, "конячок", "конячки")
    expect(page.locator(".lines li:visible").first).to_contain_text("багато конячок")
    assert "конячку" not in page.locator(".card").inner_text()
    assert_accessible_everywhere(page)

    page.keyboard.press("e")
    expect(page.locator(".forms:visible .seen")).to_have_text("конячку3")
    assert_accessible_everywhere(page)
    # A rival that is out of sight is first brought back.
    page.keyboard.press("1")
    expect_forms(page, "конячок", "конячки")
    page.keyboard.press("1")
    expect_saved(page, 1)
    assert Verdict.objects.get().answer["lemma"] == "конячок"


def test_a_flip_shows_what_changes_and_is_stored_as_that_table(start, thing, project):
    verb = entry_of("купити", "IPFV", having="куплю") | {"shown": ["V;PRS;1;SG"]}
    page = start(thing, verb)
    page.keyboard.press("q")
    expect(page.locator(".traits .changed:visible")).to_have_text("a person or animal")
    expect(page.locator(".lines li:visible").first).to_have_text(re.compile("бачу цих конячок changed"))
    page.keyboard.press("1")
    page.keyboard.press("q")
    expect_forms(page, "конячок", "конячки")
    assert log() == []
    for key in "qaqa":
        page.keyboard.press(key)
    expect_saved(page, 2)
    wanted = [entry_of("конячка", "FEM;ANIM"), entry_of("купити", "PFV", having="куплю")]
    assert [table_digest(each.answer) for each in Verdict.objects.order_by("id")] == list(map(table_digest, wanted))
    assert [entry.cells for entry in project.entries.order_by("lemma")] == [each["cells"] for each in wanted]
    expect(page.locator("#gains")).to_contain_text("Confirmed by you: 2")


def test_a_fix_starts_from_the_flipped_table(start, thing):
    page = start(thing)
    for key in "qf":
        page.keyboard.press(key)
    page.get_by_label("vocative singular").fill("конячечко")
    page.keyboard.press("Enter")
    expect_saved(page, 1)
    answer = Verdict.objects.get().answer
    assert "ANIM" in answer["features"].split(";") and ["конячечко", "N;VOC;SG"] in answer["cells"]
    assert answer["corrected"]


def test_a_card_of_an_older_version_shows_its_whole_table_and_is_accepted_only_once_seen(start):
    verb = entry_of("усміхатися", "IPFV")
    page = start(verb | {"seen": {}, "rivals": []}, **PHONE)
    forms = {form for form, _ in verb["cells"]}
    unseen = {text for text in unseen_on(page) if "усміх" in text}
    assert unseen and forms <= set(re.findall(r"\w+", page.locator(".card-main").inner_text()))
    while unseen:
        assert log() == []
        page.keyboard.press("a")
        unseen &= set(unseen_on(page))
    page.locator(".card-main").evaluate("(main) => main.scrollTo(0, main.scrollHeight)")
    page.keyboard.press("a")
    expect_saved(page, 1)


def test_the_api_gives_the_phrases_and_flips_and_takes_a_flip(project, annotator, api_of, publish, thing):
    publish(project, "lemma", ranking_of(thing))
    api = api_of(annotator)
    (card,) = api.post(f"{API}queue/lemma/").json()["results"]
    assert card["traits"][-1] == "a thing, not a person or animal"
    assert ["конячок", "N;GEN;PL", "багато {}"] in card["phrases"]
    (flip,) = card["flips"]

    def accept(**answer):
        return api.post(f"{API}verdicts/", {"candidate": card["id"], "verdict": "accept", "answer": answer})

    for number in (0, 2, "1", True, None):
        assert accept(flip=number).json()["detail"] == "This card has no such flip."
    assert accept(flip=1, digest="0" * 20).json()["detail"].startswith("The grammar has changed this table")
    assert accept(flip=1, digest=flip["digest"]).status_code == 201
    assert accept(flip=1).status_code == 200
    assert project.entries.get().cells == flip["cells"] != card["cells"]


def test_sentences_avoid_a_form_that_another_word_has_or_else_say_so(
    project, annotator, add_text, run_now, publish, api_of, client_of
):
    add_text(project, "Наша мати прийшла додому пізно. Треба мати багато терпіння. Він має трохи вільного часу.")
    run_now(project, ["pair"])
    verb = entry_of("мати", "IPFV") | {"seen": {"мати": 2, "має": 1}, "homographs": ["мати"]}
    noun = entry_of("мата", "FEM;INAN") | {"seen": {"мати": 2}, "homographs": ["мати"]}
    publish(project, "lemma", ranking_of(verb, noun))
    first, second = api_of(annotator).post(f"{API}queue/lemma/", {"count": 2}).json()["results"]
    assert (first["sentences"], len(second["sentences"])) == (["Він має трохи вільного часу."], 2)
    pages = client_of(annotator).post(f"{URL}cards/").text.split("<article")[1:]
    assert ["it may be another word" in page for page in pages] == [False, True]


def test_a_planted_card_has_the_fields_and_the_markup_of_a_real_one(project):
    text = (BUILT_IN / "uk" / "sample.txt").read_text(encoding="utf-8") + TEXT
    ranking = propose_lemmas(hypotheses_of(text, grammar_in()), [], ReviewSettings(second_looks=True, planted=True))
    planted = [check.card for check in ranking.checks]
    real = [each.card for each in ranking.proposals if each.position is not None]

    def fields(card):
        return frozenset(cards.public(card)), *map(frozenset, cards.public(card)["rivals"][:1])

    def markup(shown):
        pages = cards.as_html(project, "lemma", [(1, card, {}) for card in shown])
        return set(re.findall(r'class="[^"]*"|data-[\w-]+', "".join(pages)))

    assert planted and set(map(fields, planted)) <= set(map(fields, real))
    assert markup(planted) <= markup(real)


@pytest.mark.parametrize(("code", "lemma", "is_offered"), [("uk", "швидко", True), ("en", "walk", False)])
def test_a_language_with_nothing_to_flip_has_no_button_for_it(project, code, lemma, is_offered):
    project.language = code
    card = entry_of(lemma, "", code=code)
    assert LemmaCards().context(project, card)["has_flips"] == is_offered


def test_a_word_with_one_form_is_shown_in_a_sentence_at_once(start, project, add_text, run_now, thing):
    add_text(project, "Вона дуже швидко пішла додому. Він побачив конячку біля хати.")
    run_now(project, ["pair"])
    adverb = entry_of("швидко", "") | {"seen": {"швидко": 1}, "shown": ["ADV"]}
    page = start(adverb, thing)
    expect(page.get_by_text("пішла додому")).to_be_visible()
    expect(page.locator(".forms:visible")).to_have_count(0)
    page.keyboard.press("a")
    expect(page.locator(":focus")).to_contain_text("конячка")
    expect(page.get_by_text("біля хати")).to_be_hidden()
    assert LemmaCards().detail(adverb) == "adverb"
