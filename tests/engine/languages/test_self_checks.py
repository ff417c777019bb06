"""The built-in packs, checked against what is known of their languages and against UniMorph."""

from pathlib import Path

import pytest

from acquisition.engine.grammar import load_grammar
from acquisition.engine.grammar.closed import closed_entries
from acquisition.engine.language import load_language
from acquisition.engine.tags import features_of, tag_key

each_pack = pytest.mark.parametrize("code", ["cs", "ru", "sk", "uk"])
TELLING_CELLS = {
    "N": ("GEN;SG", "INS;SG", "GEN;PL"),
    "ADJ": ("GEN;MASC;SG", "NOM;FEM;SG"),
    "V": ("1;SG", "IMP;2;SG", "PST;MASC;SG"),
}
# The part of the UniMorph 3 schema that these languages could need.
UNIMORPH = """
N PROPN ADJ PRO ART DET V ADV AUX V.PTCP V.MSDR V.CVB ADP COMP CONJ NUM PART INTJ
NOM ACC DAT GEN PRT INS VOC ESS SG PL DU MASC FEM NEUT ANIM INAN HUM NHUM 1 2 3 PRS PST FUT IPFV PFV
IND IMP COND NFIN ACT PASS IMPRS REFL CMPR SPRL POS NEG LGSPEC1
"""
OFFENSIVE = "повія шлюха курва сука лярва жид кацап хохол москаль негр свиня свинья фурия дурак ідіот kurva žid cigán"


def grammar_of(code):
    return load_grammar(load_language(code))


def telling_forms(entry):
    return [
        next((form for form, tag in entry["cells"] if features_of(tag) >= features_of(wanted)), "-")
        for wanted in TELLING_CELLS[entry["pos"]]
    ]


@each_pack
def test_each_example_inflects_rightly_by_its_class(code):
    lines = (Path(__file__).parent / "examples" / f"{code}.txt").read_text(encoding="utf-8").splitlines()
    expected = {lemma: forms for lemma, *forms in (line.split() for line in lines if not line.startswith("#"))}
    grammar = grammar_of(code)
    entries = [grammar.entry(each.example, each.name) for each in grammar.classes.values() if each.pos != "ADV"]
    found = [(entry["class"], entry["lemma"], telling_forms(entry)) for entry in entries]
    assert [row for row in found if expected.get(row[1]) != row[2]] == []


@each_pack
def test_no_example_is_offensive(code):
    assert not {each.example.lower() for each in grammar_of(code).classes.values()} & set(OFFENSIVE.split())


@pytest.mark.parametrize(
    ("code", "lemma", "real", "invented"),
    [
        ("uk", "могти", "можу могла", "можи можіть можено"),
        ("uk", "мати", "маю май", "мано"),
        ("uk", "приплисти", "приплила припливу", "припливла приплис"),
        ("uk", "померти", "помру помер", "померто померв"),
        ("ru", "мочь", "могу могла", "моги могите"),
        ("ru", "ждать", "жду жди", "ждя"),
        ("ru", "спать", "сплю спи", "спя"),
        ("ru", "петь", "пою пой", "поя"),
        ("ru", "светить", "свечу", "свещу"),
        ("sk", "môcť", "môžem mohol", "môž môžte"),
        ("sk", "musieť", "musím musel", "mus muste"),
        ("cs", "moci", "mohu mohl", "moz mozte"),
    ],
)
def test_an_irregular_verb_has_no_invented_form(code, lemma, real, invented):
    entry = next(entry for entry in grammar_of(code).inflect(lemma) if entry["pos"] == "V")
    forms = {form for form, _ in entry["cells"]}
    assert forms >= set(real.split())
    assert not forms & set(invented.split())


@each_pack
def test_every_tag_is_unimorph(code):
    classes = grammar_of(code).classes.values()
    tags = {cell.tag for each in classes for cell in (*each.cells, *each.separate)}
    tags |= {feature for each in classes for feature in each.features}
    for entry in closed_entries(load_language(code)):
        tags |= {entry["pos"], entry["features"], *(tag for _, tag in entry["cells"])}
    assert {feature for tag in tags for feature in tag.split(";") if feature} <= set(UNIMORPH.split())


def test_the_former_names_of_the_short_form_are_the_same_tag():
    assert tag_key("ADJ;PRED;PL") == tag_key("ADJ;PL;SHORT") == tag_key("ADJ;LGSPEC1;PL") != tag_key("ADJ;PL")


@pytest.mark.parametrize(
    ("code", "lemma", "features", "cells"),
    [
        ("uk", "сирота", "MASC;FEM;ANIM", {"N;ACC;PL": "сиріт"}),
        ("uk", "веліти", "PFV;IPFV", {"V;PRS;1;SG": "велю", "V;FUT;PFV;1;SG": "велю", "V;FUT;1;SG": "велітиму"}),
        ("uk", "ім'я", "NEUT;INAN", {"N;GEN;PL": "імен"}),
        ("uk", "успіх", "MASC;INAN", {"N;ESS;SG": "успіху"}),
        ("uk", "дошка", "FEM;INAN", {"N;GEN;PL": "дощок"}),
        ("uk", "опора", "FEM;INAN", {"N;GEN;PL": "опор"}),
        ("uk", "вантаж", "MASC;INAN", {"N;VOC;SG": "вантаже"}),
        ("uk", "США", "INAN", {"N;GEN;SG": "США"}),
        ("ru", "коллега", "MASC;FEM;ANIM", {"N;ACC;PL": "коллег"}),
        ("ru", "казнить", "PFV;IPFV", {"V;PRS;1;SG": "казню", "V;FUT;1;SG": "казню"}),
        ("ru", "человек", "MASC;ANIM", {"N;NOM;PL": "люди"}),
        ("ru", "деньги", "INAN", {"N;GEN;PL": "денег"}),
        ("ru", "берег", "MASC;INAN", {"N;ESS;SG": "береге берегу"}),
        ("ru", "Седых", "MASC;FEM;ANIM", {"N;DAT;SG": "Седых"}),
        ("ru", "Толстой", "ANIM", {"N;NOM;FEM;SG": "Толстая"}),
        ("sk", "ohnisko", "NEUT", {"N;GEN;PL": "ohnísk"}),
        ("sk", "špecialita", "FEM", {"N;GEN;PL": "špecialít"}),
        ("cs", "sprcha", "FEM", {"N;GEN;PL": "sprch"}),
        ("cs", "smrt", "FEM", {"N;DAT;PL": "smrtím"}),
        ("sk", "nešika", "MASC;FEM;ANIM", {"N;DAT;MASC;SG": "nešikovi", "N;DAT;FEM;SG": "nešike"}),
        ("cs", "mluvčí", "MASC;FEM;ANIM", {"N;GEN;MASC;SG": "mluvčího", "N;GEN;FEM;SG": "mluvčí"}),
    ],
)
def test_the_first_table_of_a_hard_word_is_right(code, lemma, features, cells):
    entry = grammar_of(code).inflect(lemma)[0]
    assert features_of(entry["features"]) == features_of(features)
    for wanted, forms in cells.items():
        assert [form for form, tag in entry["cells"] if tag_key(tag) == tag_key(wanted)] == forms.split()


@pytest.mark.parametrize(
    ("code", "pairs", "is_form"),
    [
        ("ru", "читающий:читать читаемый:читать прочитанный:прочитать смеявшийся:смеяться купленный:купить", True),
        ("ru", "рожденный:родить открытый:открыть приведенный:привести вошедший:войти дающий:давать", True),
        ("ru", "запрещенный:запретить умерший:умереть несущий:нести найденный:найти идущий:идти", True),
        ("uk", "читаючи:читати зробивши:зробити сміючись:сміятися принісши:принести ходячи:ходити", True),
        ("uk", "зроблений:зробити відкритий:відкрити намальований:намалювати новіший:новий найвищий:високий", False),
        ("sk", "písaný:písať robiaci:robiť pracujúci:pracovať", False),
        ("cs", "dělaný:dělat prošený:prosit kupující:kupovat", False),
    ],
)
def test_a_participle_gerund_or_comparative_leads_back(code, pairs, is_form):
    for word, base in (pair.split(":") for pair in pairs.split()):
        assert (base, is_form) in {(each.lemma, each.is_form) for each in grammar_of(code).bases(word)}, word


def test_a_russian_comparative_is_a_cell_of_its_adjective():
    lemmas = ["дорогой", "мелкий", "чистый", "пушистый", "великий", "красивый"]
    entries = [grammar_of("ru").entry(lemma, "adj-ой-short" if lemma[-2] == "о" else "adj-short") for lemma in lemmas]
    found = [form for entry in entries for form, tag in entry["cells"] if tag == "ADJ;CMPR"]
    assert found == ["дороже", "мельче", "чище", "пушистее", "красивее"]


def test_a_perfective_verb_has_no_present_participle_and_no_table_holds_one():
    grammar = grammar_of("ru")
    assert {each.class_name for each in grammar.bases("читающий") if each.lemma == "читать"} == {"verb-ать.ipfv"}
    assert "читающий" not in {form for form, _ in grammar.entry("читать", "verb-ать.ipfv")["cells"]}


@pytest.mark.parametrize("word", ["посилюючи", "зробивши", "виходячи"])
def test_a_gerund_that_starts_like_a_preposition_is_not_called_a_phrase(word):
    assert [each.name for each, _ in grammar_of("uk").fitting(word) if each.pos == "ADV"] == ["adverb-gerund"]
