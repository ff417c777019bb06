from functools import cache

import numpy as np

from acquisition.engine.grammar import load_grammar
from acquisition.engine.language import load_language
from acquisition.engine.lemmas.planting import plant_fault
from acquisition.engine.lemmas.proposer import propose_lemmas
from acquisition.engine.lemmas.shown import CellChooser, table_of, wrong_cells
from acquisition.engine.review.contract import Judged, ReviewSettings
from tests.support.grammars import hypotheses_of
from tests.support.lexicons import is_right, made_up

TEXT, TRUTH = made_up(400)
SETTINGS = ReviewSettings(queue_depth=5000, second_looks=True, planted=True)


@cache
def first_ranking():
    return propose_lemmas(hypotheses_of(TEXT), [], SETTINGS)


def test_a_planted_card_looks_like_any_other_but_shows_a_small_fault():
    ranking = first_ranking()
    assert len(ranking.checks) >= 12
    for check in ranking.checks:
        card, truth = check.card, check.card["rivals"][0]
        assert card.keys() == ranking.proposals[0].card.keys()
        assert is_right(truth, TRUTH)
        cells = wrong_cells(table_of(card), table_of(truth)) & set(card["shown"])
        assert 1 <= len(cells) + (card["features"] != truth["features"]) <= 2
        assert check.key not in {each.key for each in ranking.proposals}


def test_no_answer_to_a_planted_card_touches_its_word():
    ranking = first_ranking()
    answers = [("accept", None), ("exclude", None), ("reject", None)]
    judged = [
        Judged(check.key, check.card, *[*answers, ("accept", check.card["rivals"][0])][at % 4], {"reason": "planted"})
        for at, check in enumerate(ranking.checks)
    ]
    after = propose_lemmas(hypotheses_of(TEXT), judged, SETTINGS)
    assert {each.key: each.score for each in after.proposals} == {each.key: each.score for each in ranking.proposals}
    assert {check.key for check in after.checks}.isdisjoint(each.key for each in judged)
    assert after.notes["people"][0]["overlooks"]["sample"] == len(judged)


def test_faults_are_by_turns_in_a_form_and_in_a_feature():
    hypotheses = hypotheses_of("трактор трактора трактором трактори тракторів", load_grammar(load_language("uk")))
    card = propose_lemmas(hypotheses, [], ReviewSettings()).proposals[0].card
    in_form, in_feature = (
        plant_fault(hypotheses, CellChooser(hypotheses, np.arange(0)), card, 0.99, turn) for turn in (0, 1)
    )
    assert in_form["features"] == card["features"] and in_form["cells"] != card["cells"]
    assert set(in_feature["features"].split(";")) ^ set(card["features"].split(";")) == {"ANIM", "INAN"}
