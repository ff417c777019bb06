"""Nothing that a verdict vouches for is off the screen, for large cards of every kind, in the wordiest translation."""

import pytest
from playwright.sync_api import expect

from acquisition.engine.review.contract import Proposal, Ranking
from acquisition.runs.registry import KINDS
from tests.support.deck import LAPTOP, PHONE, unseen_on
from tests.support.lemma_cards import entry_of, grammar_in
from tests.support.review import pair_card

LONG = "високопродуктивність"
CUTS = "ви:PREF сок:ROOT о:LINK про:PREF дук:ROOT т:SUFF ив:SUFF н:SUFF іст:SUFF ю:END"


def large_cards():
    verb = entry_of("використовуватися", "IPFV")
    noun = entry_of("сільгоспвиробник", "MASC;INAN")
    rivals = [entry_of("сільгоспвиробника", "FEM;INAN"), entry_of("сільгоспвиробникий", ""), *grammar_in().twins(noun)]
    verbs = [*grammar_in().twins(verb)[:1], entry_of("використовувати", "IPFV")]
    morphs = [each.split(":") for each in CUTS.split()]
    link = {"child": LONG, "pos": "N", "parent": "високопродуктивний", "parent_pos": "ADJ", "rule": ""}
    return {
        "lemma": [
            verb | {"shown": [tag for _, tag in verb["cells"]][1::7][:4], "rivals": verbs},
            noun | {"shown": ["N;GEN;SG", "N;DAT;SG", "N;ESS;SG", "N;ACC;PL", "N;VOC;SG"], "rivals": rivals},
        ],
        "pair": [pair_card(LONG, "високопродуктивного")],
        "segmentation": [{"word": "".join(text for text, _ in morphs), "morphs": morphs}],
        "derivation": [link | {"rivals": [link] * 3}],
    }


@pytest.mark.parametrize("screen", [LAPTOP, PHONE], ids=["laptop", "phone"])
def test_large_cards_fit(open_page, project, make_user, publish, monkeypatch, screen):
    page, faults, cards = open_page(make_user("olha", project, language="ru"), **screen), {}, large_cards()
    assert set(cards) == set(KINDS)
    for kind in KINDS:
        for hook in ("stage", "settle"):
            monkeypatch.setattr(KINDS[kind], hook, lambda *arguments: None)
        proposals = [Proposal(str(at), card, 0.5, [], position=at) for at, card in enumerate(cards[kind])]
        publish(project, kind, Ranking(proposals, len(proposals)))
        page.goto(f"/p/uk/review/{kind}/")
        expect(page.locator(".card")).to_have_count(len(proposals))
        for at in range(len(proposals)):
            faults[kind, at] = unseen_on(page)
            page.keyboard.press("q")
            faults[kind, at, "flipped"] = unseen_on(page)
            page.keyboard.press("s")
        expect(page.locator("[data-state=saved]")).to_be_visible()
    assert not any(faults.values()), str({card: unseen for card, unseen in faults.items() if unseen})
