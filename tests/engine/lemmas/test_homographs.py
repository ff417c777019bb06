from acquisition.engine.lemmas.proposer import propose_lemmas
from acquisition.engine.review.contract import Judged, ReviewSettings
from tests.support.grammars import hypotheses_of
from tests.support.lemma_cards import grammar_in

# `пили` is `of a saw`, and also `they drank`.
TEXT = "пила пили пилу пилою пилами пилах пилі пилам пити п'ю п'єш п'є п'ємо п'ють пив пийте книга книги книгу книгою"


def cards(judged=()):
    ranking = propose_lemmas(hypotheses_of(TEXT, grammar_in()), judged, ReviewSettings())
    return {each.card["lemma"]: each for each in reversed(ranking.proposals) if each.position is not None}


def test_a_card_names_the_forms_that_another_likely_or_accepted_word_has_too():
    found = cards()
    assert {"пила", "пили"} <= set(found["пити"].card["homographs"])
    assert "п'ють" not in found["пити"].card["homographs"]
    assert found["книга"].card["homographs"] == []
    drink = found["пити"]
    assert set(cards([Judged(drink.key, drink.card, "accept")])["пила"].card["homographs"]) == {"пила", "пили"}
