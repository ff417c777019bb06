import pytest

from acquisition.engine.review.contract import Look
from acquisition.engine.review.looks import Conclusion, conclude

TABLE = {"lemma": "рука", "pos": "N", "class": "a", "cells": [["рука", "N;NOM;SG"], ["рук", "N;GEN;PL"]]}
YES, NO, RIVAL = Look("accept"), Look("reject"), Look("accept", TABLE)
RENAMED = Look("accept", TABLE | {"class": "b", "cells": TABLE["cells"][::-1]})


@pytest.mark.parametrize(
    ("looks", "conclusion"),
    [
        ([NO], Conclusion(0, True, False)),
        ([NO, YES], Conclusion(1, False, False)),
        ([NO, YES, YES], Conclusion(1, True, False)),
        ([RIVAL, YES, RENAMED], Conclusion(0, True, False)),
        ([NO, YES, RIVAL], Conclusion(2, False, True)),
        ([YES, Look("reject", blind=False), YES], Conclusion(1, True, False)),
    ],
)
def test_a_ruling_holds_or_else_most_answers(looks, conclusion):
    assert conclude(looks) == conclusion
