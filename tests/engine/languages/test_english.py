import pytest

from acquisition.engine.grammar import load_grammar
from acquisition.engine.language import load_language


@pytest.mark.parametrize(
    ("pos", "table"),
    [
        ("N", "book books book's"),
        ("N", "church churches church's"),
        ("N", "city cities city's"),
        ("N", "day days day's"),
        ("N", "knife knives knife's"),
        ("N", "woman women woman's women's"),
        ("N", "crisis crises"),
        ("N", "sheep sheep sheep's"),
        ("V", "walk walks walking walked walked"),
        ("V", "stop stops stopping stopped stopped"),
        ("V", "prefer prefers preferring preferred preferred"),
        ("V", "visit visits visiting visited visited"),
        ("V", "hope hopes hoping hoped hoped"),
        ("V", "agree agrees agreeing agreed agreed"),
        ("V", "try tries trying tried tried"),
        ("V", "fix fixes fixing fixed fixed"),
        ("V", "understand understands understanding understood understood"),
        ("V", "begin begins beginning began begun"),
        ("ADJ", "big bigger biggest"),
        ("ADJ", "happy happier happiest"),
        ("ADJ", "good better best"),
        ("ADJ", "famous"),
    ],
)
def test_the_likeliest_table_is_right(pos, table):
    entry = next(each for each in load_grammar(load_language("en")).inflect(table.split()[0]) if each["pos"] == pos)
    assert [form for form, _ in entry["cells"]] == table.split()


@pytest.mark.parametrize("lemma", ["sheep", "deer", "aircraft", "offspring", "salmon", "swine"])
def test_a_noun_that_never_changes_is_unlikely_to_take_an_s(lemma):
    weights = {each.name: weight for each, weight in load_grammar(load_language("en")).fitting(lemma)}
    assert weights["noun-same"] > 100 * weights["noun"]
