import pytest

from acquisition.engine.language import Language, load_language
from morphweb.lexicon import Lexicon
from tests.support.exports import inflected, table
from tests.support.grammars import LATIN


@pytest.fixture(scope="module")
def lexicon():
    odd = [
        table("Віра", "N", "Віра=N;NOM;SG"),
        table("мати", "N", "мати=N;NOM;SG"),
        table("мати", "V", "мати=V;NFIN"),
    ]
    return Lexicon(load_language("uk"), inflected("uk", "рука книга віра новий читати завод") + odd)


def word(lexicon, text, form):
    return next(each for sentence in lexicon.annotate(text) for each in sentence if each.form == form)


@pytest.mark.parametrize(
    ("text", "form", "tag"),
    [
        ("Він у руці.", "руці", "N;ESS;SG"),
        ("Завдяки руці.", "руці", "N;DAT;SG"),
        ("Без «книги».", "книги", "N;GEN;SG"),
        ("Про нові книги.", "книги", "N;ACC;PL"),
        ("Нової книги", "книги", "N;GEN;SG"),
        ("На новій руці", "новій", "ADJ;ESS;FEM;SG"),
        ("Книги читали.", "Книги", "N;NOM;PL"),
        ("Читаю книги.", "книги", "N;ACC;PL"),
        ("Нова мати", "мати", "N;NOM;SG"),
        ("Без руки і книги", "книги", "N;GEN;SG"),
    ],
)
def test_context_chooses_the_cell(lexicon, text, form, tag):
    assert word(lexicon, text, form).tag == tag


def test_a_capital_speaks_for_a_name(lexicon):
    assert [word(lexicon, f"Читала {form}.", form).upos for form in ("Віра", "віра")] == ["PROPN", "NOUN"]


def test_an_initial_is_no_conjunction_and_no_abbreviation(lexicon):
    (words,) = lexicon.annotate("І він читав І. Т. Франка.")
    found = [(each.lemma, each.upos) for each in words if len(each.form) == 1 and each.form != "."]
    assert found == [("і", "CCONJ"), ("І", "PROPN"), ("Т", "PROPN")]


def test_every_token_has_a_universal_reading_and_only_guesses_are_marked(lexicon):
    (words,) = lexicon.annotate("Йому 5 книг про блогерів, iPhone.")
    assert [(each.lemma, each.upos, each.provenance, each.guess) for each in words] == [
        ("він", "PRON", "pack", False),
        ("5", "NUM", "", False),
        ("книга", "NOUN", "validated", False),
        ("про", "ADP", "pack", False),
        ("блогер", "NOUN", "guessed", True),
        (",", "PUNCT", "", False),
        ("iPhone", "X", "", False),
        (".", "PUNCT", "", False),
    ]
    assert (words[2].feats, words[3].feats) == ("Animacy=Inan|Case=Gen|Gender=Fem|Number=Plur", "Case=Acc")


def test_tokens_that_are_given_are_kept(lexicon):
    sentences = [["до", "Біла Церква", "т.д."], [], ["«"]]
    assert [[each.form for each in words] for words in lexicon.annotate(sentences)] == sentences
    assert lexicon.annotate("") == lexicon.annotate([]) == []
    with pytest.raises(TypeError, match="list of sentences"):
        lexicon.annotate(["до", "книги"])


def test_what_a_preposition_governs_is_learnt_from_raw_text_with_a_bare_pack():
    entries = [
        table("rosa", "N", "rosa=N;NOM;SG, rosae=N;GEN;SG, rosae=N;DAT;SG"),
        table("hortus", "N", "hortus=N;NOM;SG, horti=N;GEN;SG, horto=N;DAT;SG"),
    ]
    lexicon = Lexicon(Language({"language.yaml": LATIN, "function-words.txt": "ka de"}), entries)
    assert word(lexicon, "ka rosae", "rosae").tag == "N;GEN;SG"
    lexicon.learn("Hortus ka horto. Rosa de horti. " * 200)
    assert [word(lexicon, f"{each} rosae", "rosae").tag for each in ("ka", "de")] == ["N;DAT;SG", "N;GEN;SG"]
    assert word(lexicon, "ka xyz", "xyz").provenance == "unknown"
