import pytest

from acquisition.engine.errors import LineError
from acquisition.engine.grammar.closed import closed_entries
from acquisition.engine.language import Language, load_language

LANGUAGE = {"language.yaml": "code: x\nname: X\nalphabet: a b"}


def readings(code, form):
    entries = closed_entries(load_language(code))
    return {(entry["lemma"], tag) for entry in entries for text, tag in entry["cells"] if text == form}


@pytest.mark.parametrize(
    ("code", "form", "lemma", "tag"),
    [
        ("uk", "нього", "він", "PRO;GEN;MASC;SG"),
        ("uk", "цієї", "цей", "DET;GEN;FEM;SG"),
        ("uk", "двома", "два", "NUM;INS"),
        ("uk", "вісьмомастами", "вісімсот", "NUM;INS"),
        ("uk", "якихось", "якийсь", "DET;GEN;PL"),
        ("uk", "були", "бути", "AUX;PST;PL"),
        ("ru", "этими", "этот", "DET;INS;PL"),
        ("ru", "кому-нибудь", "кто-нибудь", "PRO;DAT"),
        ("ru", "восьмидесяти", "восемьдесят", "NUM;GEN"),
        ("sk", "piatich", "päť", "NUM;GEN"),
        ("sk", "vo", "v", "ADP"),
        ("sk", "nebol", "byť", "AUX;PST;MASC;SG;NEG"),
        ("cs", "kteří", "který", "DET;NOM;MASC;ANIM;PL"),
        ("cs", "těchto", "tento", "DET;GEN;PL"),
        ("cs", "že", "že", "COMP"),
    ],
)
def test_a_closed_word_has_its_table(code, form, lemma, tag):
    assert (lemma, tag) in readings(code, form)


@pytest.mark.parametrize("code", ["cs", "en", "ru", "sk", "uk"])
def test_nearly_every_function_word_has_an_entry_and_none_has_two(code):
    language = load_language(code)
    entries = closed_entries(language)
    forms = {form for entry in entries for form, _ in entry["cells"]}
    lacking = {word for word in language.function_words - forms if len(word) > 5}
    assert not lacking
    assert len({(entry["lemma"], entry["pos"]) for entry in entries}) == len(entries)


def test_a_preposition_names_its_cases_and_a_rare_reading_weighs_less():
    entries = {(entry["lemma"], entry["pos"]): entry for entry in closed_entries(load_language("ru"))}
    assert entries["на", "ADP"]["features"] == "ESS;ACC"
    assert entries["и", "PART"]["weight"] < entries["и", "CONJ"]["weight"]


def test_a_pack_without_the_file_has_none():
    assert closed_entries(Language(LANGUAGE)) == ()


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("uninflected:\n  PREP: a", "part of speech"),
        ("uninflected:\n  ADP: a/", "lacks a word"),
        ("uninflected:\n  ADP: ac", "alphabet"),
        ("classes:\n  x: {pos: PRO, example: a, ending: 0, cells: {NOM: 0}}", "needs `words`"),
    ],
)
def test_a_mistake_is_reported_with_its_line(text, cause):
    with pytest.raises(LineError, match=f"closed-classes.yaml, line 2: .*{cause}"):
        closed_entries(Language(LANGUAGE | {"closed-classes.yaml": text}))
