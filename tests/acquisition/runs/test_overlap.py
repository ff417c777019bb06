import numpy as np

from acquisition.engine.text.arrays import strings
from acquisition.runs.overlap import overlap


def test_each_item_counts_for_the_corpora_that_have_it():
    words = {7: ["ліс", "гай", "сад"], 3: ["сад", "гай", "дуб"], 5: [], 9: ["ліс"]}
    found = overlap({corpus: strings(own) for corpus, own in words.items()})
    assert found[0] == ((7, 3), 2) and sorted(found[1:]) == [((3,), 1), ((7, 9), 1)]


def test_any_number_of_corpora_may_share_rows():
    assert overlap({corpus: np.arange(3) for corpus in range(70)}) == [(tuple(range(70)), 3)]
    assert overlap({1: np.arange(0), 2: np.arange(0)}) == overlap({1: np.arange(3)}) == []
