from collections import Counter

import pytest

from acquisition.engine.grammar import load_grammar
from acquisition.engine.grammar.learning.alphabet import Alphabet, new_letters, with_letters
from acquisition.engine.grammar.learning.examples import read_examples
from acquisition.engine.grammar.learning.function_words import with_evident_function_words
from acquisition.engine.grammar.learning.growth import grown
from acquisition.engine.grammar.learning.pack import learn_pack
from acquisition.engine.language import Language, load_language
from acquisition.engine.text.counts import count_words
from acquisition.engine.text.reading import read_text

SHEET = b"lemma,pos,NOM;SG,GEN;SG\nryba,N,ryba,ryby\nlas,N,las,lasu\n"
FILES = learn_pack(read_examples(SHEET), "pl", alphabet=Alphabet(list("abcdeiklmnorstuwyz"), []))
EDITED = FILES | {"grammar.yaml": FILES["grammar.yaml"].replace("label: noun in -a", "label: she-word")}
OKNO = {"lemma": "okno", "pos": "N", "features": "", "cells": [["okna", "N;SG;GEN"], ["okno", "N;NOM;SG"]]}


def tables(language, lemma):
    return [entry["cells"] for entry in load_grammar(language).inflect(lemma)]


@pytest.mark.parametrize("files", [FILES, EDITED])
def test_an_accepted_table_reaches_a_word_that_was_never_shown(files):
    wanted = [["wino", "N;NOM;SG"], ["wina", "N;GEN;SG"]]
    assert wanted not in tables(Language(files), "wino")
    assert wanted in tables(grown(Language(files), [OKNO]), "wino")


def test_edits_and_the_names_of_classes_are_kept():
    assert load_grammar(grown(Language(EDITED), [OKNO])).inflect("lira")[0]["label"].startswith("she-word")
    assert load_grammar(Language(FILES)).classes.keys() < load_grammar(grown(Language(FILES), [OKNO])).classes.keys()


def test_a_table_that_no_grammar_can_hold_does_not_stop_the_others():
    odd = [OKNO | {"lemma": "oko", "cells": [["oka", "N;gen/sg"]]}, OKNO | {"lemma": "ωμο"}, OKNO | {"pos": "X"}]
    assert "n-okno" in load_grammar(grown(Language(FILES), [*odd, OKNO])).classes


def test_a_pack_that_was_written_by_hand_does_not_grow():
    assert grown(load_language("sk"), [OKNO]) is load_language("sk")


def test_the_commonest_short_words_stand_in_until_function_words_are_listed():
    language = Language(FILES)
    counts = count_words(read_text("na ryba na ryby do lasu do las " * 15, language))
    assert with_evident_function_words(language, counts).function_words == {"na", "do"}
    listed = Language(FILES | {"function-words.txt": "w"})
    assert with_evident_function_words(listed, counts) is listed


@pytest.mark.parametrize(
    ("alphabet", "wider"), [("a b l", "aąblł"), ("[l, b, a]", "lbaął"), ("\n  - a\n  - b\n  - l", "aąblł")]
)
def test_new_letters_take_their_place_in_the_alphabet(alphabet, wider):
    language = Language({"language.yaml": f"name: Język\nalphabet: {alphabet}\ncode: pl\n"})
    text = with_letters(language, new_letters(language, Counter("Łaba, bąl і 1")))
    assert Language({"language.yaml": text}).alphabet == tuple(wider)
