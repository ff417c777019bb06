"""What a card shows of a rival."""

from acquisition.wording.tables import differences

THING = {"cells": [["мрія", "N;NOM;SG"], ["мрії", "N;NOM;PL"], ["мрій", "N;GEN;PL"], ["мрії", "N;ACC;PL"]]}


def shown(cells):
    found = differences(THING, {"cells": cells}, str.lower)
    return [form.text for form in found["forms"]], found["are_lacking"], found["cell"]


def test_a_rival_shows_the_forms_that_it_adds_or_else_those_that_it_lacks():
    assert shown([*THING["cells"], ["мріє", "N;VOC;SG"]]) == (["мріє"], False, None)
    assert shown(THING["cells"][:1]) == (["мрії", "мрій"], True, None)


def test_a_rival_with_the_same_forms_shows_the_cell_that_differs():
    being = [*THING["cells"][:3], ["мрій", "N;ACC;PL"]]
    assert shown(being) == ([], False, {"name": "accusative, plural", "forms": "мрій"})
    assert shown(THING["cells"]) == ([], False, None)
