from collections import Counter

import pytest

from acquisition.engine.grammar import load_grammar
from acquisition.engine.grammar.learning.alphabet import Alphabet, new_letters, with_letters
from acquisition.engine.grammar.learning.examples import read_examples
from acquisition.engine.grammar.learning.function_words import with_evident_function_words
from acquisition.engine.grammar.learning.growth import grown
from acquisition.engine.grammar.learning.pack import learn_pack
from acquisition.engine.language import Language, load_language
from acquisition.engine.lemmas.building import build_hypotheses
from acquisition.engine.lemmas.proposer import propose_lemmas
from acquisition.engine.lemmas.teaching import Teaching, accepted_entries
from acquisition.engine.review.contract import Judged, ReviewSettings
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


def review(*judged, files=FILES):
    """The words end in -ko, which no example does."""
    language = grown(Language(files), accepted_entries(judged))
    counts = count_words(read_text("dziecko dziecka dziecku lira liry kasa kasy wino wina " * 3, language))
    hypotheses = build_hypotheses(load_grammar(language), counts)
    teaching = Teaching(hypotheses, judged, ReviewSettings())
    return teaching, teaching.queue(propose_lemmas(hypotheses, teaching.judged, teaching.settings, grammar_learns=True))


def test_the_queue_asks_about_a_word_that_ends_unlike_any_lemma():
    only_ryba = read_examples(SHEET.removesuffix(b"las,N,las,lasu\n"))
    _, ranking = review(files=learn_pack(only_ryba, "pl", alphabet=Alphabet(list(Language(FILES).alphabet), [])))
    assert ("dziecko", "N") in [
        (each.card["lemma"], each.card["pos"]) for each in ranking.proposals if not each.card["class"]
    ]
    assert [each.position for each in ranking.proposals] == list(range(len(ranking.proposals)))


def test_no_question_repeats_a_card_that_a_class_gives():
    assert [each.card["class"] for each in review()[1].proposals if each.card["lemma"] == "dziecko"] == ["n-las"]


def test_old_audits_are_dropped_whatever_their_answers_and_untried_classes_prevalidate_nothing():
    judged = [
        Judged(f"{n}", OKNO | {"class": ""}, verdict, draw={"reason": "audit", "weight": 5, "run": n})
        for n, verdict in enumerate(["accept", "reject", "accept", "reject", "accept"])
    ]
    teaching, _ = review(*judged)
    assert [each.draw["reason"] for each in teaching.judged] == ["teach", "teach", "audit", "audit", "audit"]
    grammar = teaching.hypotheses.grammar
    assert grammar.inflect("wino")[0]["class"] in teaching.settings.rules_off
    assert grammar.inflect("sukno")[0]["class"] == "n-okno" not in teaching.settings.rules_off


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
