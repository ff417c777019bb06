"""What a card takes from a pack besides the table: phrases, and twins."""

import pytest

from acquisition.engine.errors import LineError
from acquisition.engine.grammar import load_grammar
from acquisition.engine.language import Language, built_in_codes, load_language
from acquisition.engine.tags import features_of


def entry_of(code, lemma, features):
    grammar = load_grammar(load_language(code))
    wanted = features_of(features)
    return grammar, next(entry for entry in grammar.inflect(lemma) if features_of(entry["features"]) == wanted)


@pytest.mark.parametrize(
    ("code", "lemma", "features", "tag", "expected"),
    [
        ("uk", "книга", "FEM;INAN", "N;GEN;SG", ["немає книги"]),
        ("uk", "Одеса", "FEM;INAN", "N;ESS;SG", ["в Одесі"]),
        ("uk", "студентка", "FEM;ANIM", "N;ACC;PL", ["бачу цих студенток"]),
        ("uk", "читати", "IPFV", "V;NFIN", ["буду читати", "буду читать"]),
        ("uk", "зробити", "PFV", "V;FUT;1;SG", ["завтра я зроблю"]),
        ("uk", "новий", "", "ADJ;ACC;MASC;SG", ["бачу цей новий", "бачу цього нового"]),
        ("ru", "окно", "NEUT;INAN", "N;ESS;SG", ["думаю об окне"]),
        ("ru", "книга", "FEM;INAN", "N;ESS;SG", ["думаю о книге"]),
        ("ru", "купить", "PFV", "V;NFIN", ["надо купить"]),
        ("sk", "žena", "FEM", "N;INS;SG", ["so ženou"]),
        ("cs", "matka", "FEM", "N;INS;SG", ["s matkou"]),
        ("cs", "dělat", "", "V;IMP;2;PL", ["prosím vás, dělejte!"]),
    ],
)
def test_a_form_is_set_in_a_phrase_that_agrees_with_it(code, lemma, features, tag, expected):
    grammar, entry = entry_of(code, lemma, features)
    forms = [form for form, own in entry["cells"] if own == tag]
    assert [grammar.phrase(entry, form, tag).replace("{}", form) for form in forms] == expected


@pytest.mark.parametrize("code", built_in_codes())
def test_every_cell_of_a_noun_adjective_or_verb_has_a_phrase(code):
    grammar = load_grammar(load_language(code))
    entries = [grammar.entry(each.example, each.name) for each in grammar.classes.values() if each.pos != "ADV"]
    assert not {tag for entry in entries for form, tag in entry["cells"] if not grammar.phrase(entry, form, tag)}


@pytest.mark.parametrize("line", ["N: no gap", "N: a {} b {}", "N: {starts Z: 'a {}'}", "n: a {}"])
def test_a_mistake_in_a_phrase_is_reported_with_its_line(line):
    files = {"language.yaml": "code: x\nname: X\nalphabet: a b", "grammar.yaml": f"phrases:\n  V: a {{}}\n  {line}"}
    with pytest.raises(LineError, match="line 3"):
        load_grammar(Language(files))


@pytest.mark.parametrize(
    ("code", "lemma", "features", "twin_features", "cell"),
    [
        ("uk", "конячка", "FEM;INAN", "FEM;ANIM", ["конячок", "N;ACC;PL"]),
        ("uk", "трактор", "MASC;ANIM", "MASC;INAN", ["трактора", "N;GEN;SG"]),
        ("uk", "Полтава", "FEM;INAN", "FEM;ANIM", ["Полтаві", "N;DAT;SG"]),
        ("uk", "зупинитися", "PFV", "IPFV", ["зупинюся", "V;PRS;1;SG"]),
        ("ru", "решить", "IPFV", "PFV", ["решу", "V;FUT;1;SG"]),
        ("sk", "robot", "MASC;INAN", "MASC;ANIM", ["robota", "N;ACC;SG"]),
        ("cs", "stroj", "MASC;INAN", "MASC;ANIM", ["stroje", "N;ACC;SG"]),
    ],
)
def test_a_twin_differs_in_animacy_or_aspect_alone(code, lemma, features, twin_features, cell):
    grammar, entry = entry_of(code, lemma, features)
    twin = grammar.twins(entry)[0]
    assert (twin["lemma"], features_of(twin["features"])) == (lemma, features_of(twin_features))
    assert cell in twin["cells"]


def test_a_word_with_neither_has_no_twin():
    for code, lemma, features in (("uk", "новий", ""), ("sk", "žena", "FEM"), ("uk", "ім'я", "NEUT;INAN")):
        grammar, entry = entry_of(code, lemma, features)
        assert grammar.twins(entry) == []
