import numpy as np

from acquisition.engine.grammar import entry_key
from acquisition.engine.lemmas.shown import CellChooser
from acquisition.engine.review.contract import Judged
from tests.support.grammars import hypotheses_of, small_grammar


def with_cell(entry, tag, form):
    return entry | {"cells": [[form if cell[1] == tag else cell[0], cell[1]] for cell in entry["cells"]]}


def chooser(judged=()):
    hypotheses = hypotheses_of("рука руки руці руками")
    return CellChooser(hypotheses, np.arange(len(hypotheses)), judged)


HAND = small_grammar().entry("рука", "noun-f")
TAGS = [tag for _, tag in HAND["cells"]]


def test_the_cell_in_which_a_rival_differs_comes_first():
    for tag in TAGS[1:]:
        assert chooser().shown(HAND | {"rivals": [with_cell(HAND, tag, "рукзз")]})[0] == tag


def test_a_cell_that_was_corrected_is_shown_on_other_cards_of_the_class():
    book = small_grammar().entry("книга", "noun-f")
    for tag in TAGS[1:]:
        assert tag in chooser([Judged(entry_key(book), book, "accept", with_cell(book, tag, "книгзз"))]).shown(HAND)


def test_every_form_has_its_turn_as_the_spot_check():
    cards = [small_grammar().entry(f"{one}{other}ука", "noun-f") for one in "бвгдзклмнп" for other in "рлвнмт"]
    picker = chooser()
    shown = {tag for card in cards for tag in picker.shown(card)}
    assert {form for form, tag in HAND["cells"] if tag in shown} >= {form for form, _ in HAND["cells"]} - {"рука"}
