import io
import itertools

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from acquisition.engine.errors import InputError
from acquisition.engine.morphemes import storage
from acquisition.engine.morphemes.best import train_best
from acquisition.engine.morphemes.forms import inflected_examples
from acquisition.engine.morphemes.lattice import Lattice
from acquisition.engine.morphemes.letters import Letters
from acquisition.engine.morphemes.network import Network
from acquisition.engine.morphemes.segmentation import is_well_formed, notation, parse_notation, without_types, word_of
from tests.support.morphemes import examples


def cut(segmenter, *words):
    return [notation(analysis.morphs) for analysis in segmenter.analyse(words)]


def test_words_with_unseen_roots_get_the_right_cuts_and_types(trained, russian):
    gold = examples(["пар", "дул", "гас"])
    analyses = trained.segmenter(russian).analyse([word_of(morphs) for morphs in gold])
    assert sum(analysis.morphs == right for analysis, right in zip(analyses, gold, strict=True)) >= 0.9 * len(gold)


def test_a_dictionary_of_lemmas_teaches_inflected_forms_too(trained, russian):
    assert cut(trained.segmenter(russian), "подпарными", "выгасками", "загасилась") == [
        "под:PREF/пар:ROOT/н:SUFF/ыми:END",
        "вы:PREF/гас:ROOT/к:SUFF/ами:END",
        "за:PREF/гас:ROOT/и:SUFF/л:SUFF/а:END/сь:POSTFIX",
    ]


def test_a_dictionary_with_inflected_forms_is_not_added_to(russian):
    forms = [parse_notation(f"{root}:ROOT/н:SUFF/ыми:END") for root in ("бел", "вар", "дым")]
    assert inflected_examples([*forms, *examples(["кос"])], russian) == []


def test_a_strange_word_is_less_sure_than_a_regular_one(trained, russian):
    known, regular, strange = trained.segmenter(russian).analyse(["белить", "перепарить", "эхуэюфъщэя"])
    assert known.confidence == 1 >= regular.confidence > strange.confidence > 0


def test_the_cuts_fall_on_the_word_as_it_was_written(trained, russian):
    assert cut(trained.segmenter(russian), "ПЕРЕБЁЛИТЬ", "бели\u0301ть") == [
        "ПЕРЕ:PREF/БЁЛ:ROOT/И:SUFF/ТЬ:SUFF",
        "бел:ROOT/и\u0301:SUFF/ть:SUFF",
    ]


@settings(derandomize=True, max_examples=40, deadline=None)
@given(st.lists(st.text("абеоптьсяİßx'1", min_size=1, max_size=70), min_size=1, max_size=3))
def test_any_word_comes_back_whole_and_well_formed(trained, russian, parts):
    [analysis] = trained.segmenter(russian).analyse(["-".join(parts)])
    assert word_of(analysis.morphs) == "-".join(parts)
    assert is_well_formed(analysis.morphs)
    assert 0 <= analysis.confidence <= 1


def test_a_word_is_cut_the_same_whatever_stands_beside_it(trained, russian):
    segmenter = trained.segmenter(russian)
    [alone], among = segmenter.analyse(["эхопарка"]), segmenter.analyse(["я", "эхопарка", "подзимовать"])[1]
    assert (alone.morphs, alone.confidence) == (among.morphs, pytest.approx(among.confidence, abs=1e-3))


def test_an_untyped_dictionary_gives_cuts_without_types(russian):
    model = train_best(russian, [without_types(morphs) for morphs in examples()])
    assert cut(model.segmenter(russian), "перепарить", "паро-синий") == ["пере/пар/и/ть", "пар/о/-/син/ий"]


def test_too_few_examples_fall_back_to_the_rules_but_keep_their_own_cuts(russian):
    segmenter = train_best(russian, [parse_notation("книга:ROOT")]).segmenter(russian)
    assert segmenter.name == "rules_corrected"
    assert cut(segmenter, "книга", "книгами") == ["книга:ROOT", "книг:ROOT/ами:END"]


def test_validated_words_override_the_dictionary_and_teach_the_tuned_model(trained, russian):
    roots = ("бел", "вар", "дым", "жар", "зим", "кос", "лов", "мол", "нос", "пил", "руб", "сол")
    validated = [parse_notation("белщик:ROOT"), *(parse_notation(f"{root}:ROOT/ух:SUFF/эт:SUFF") for root in roots)]
    assert cut(trained.segmenter(russian), "топухэт") != ["топ:ROOT/ух:SUFF/эт:SUFF"]
    tuned = train_best(russian, examples(), validated, start=trained)
    assert cut(tuned.segmenter(russian), "белщик", "топухэт") == ["белщик:ROOT", "топ:ROOT/ух:SUFF/эт:SUFF"]


@pytest.mark.parametrize("word", ["дом", "по-то"])
def test_the_lattice_agrees_with_trying_every_well_formed_cut(word):
    lattice, letters = Lattice(typed=True), Letters([word])
    scores = np.random.default_rng(1).normal(size=(letters.size, len(lattice.labels))).astype(np.float32)
    chances = {}
    for marks in itertools.product(("", "PREF", "ROOT", "SUFF", "END", "POSTFIX", "LINK", "HYPH"), repeat=len(word)):
        text = "".join(letter + (mark and f":{mark}/") for letter, mark in zip(word, marks, strict=True))
        if marks[-1] and is_well_formed(morphs := parse_notation(text[:-1])):
            chances[morphs] = np.exp(scores[np.arange(letters.size), lattice.encode([morphs])][1:-1].sum())
    path, [chance] = lattice.best(lattice.weights(scores, letters, letters.codes == ord("-")), letters)
    likeliest = max(chances, key=chances.get)
    assert lattice.decode(path, letters) == [likeliest]
    assert chance == pytest.approx(chances[likeliest] / sum(chances.values()), rel=1e-3)


def test_the_gradients_match_finite_differences(monkeypatch):
    monkeypatch.setattr("acquisition.engine.morphemes.network.DROPOUT", 0)
    random, letters = np.random.default_rng(0), Letters(["дом", "я"])
    network = Network([matrix.astype(float) for matrix in Network.untrained(5, 3, random).matrices])
    inputs, slope = random.normal(size=(letters.size, 5)), random.normal(size=(letters.size, 3))
    gradients = network.gradients(inputs, letters, lambda scores: slope, random)
    for matrix, gradient in zip(network.matrices, gradients, strict=True):
        before, nudge = network.scores(inputs, letters), 1e-8 * random.normal(size=matrix.shape)
        matrix += nudge
        change = ((network.scores(inputs, letters) - before) * slope)[letters.is_letter].sum()
        assert change == pytest.approx((gradient * nudge).sum(), rel=1e-3)


def test_a_saved_model_gives_the_same_answers(trained, russian):
    loaded, words = storage.from_bytes(storage.to_bytes(trained)), ["белить", "перепарить", "эхо"]
    assert loaded.segmenter(russian).analyse(words) == trained.segmenter(russian).analyse(words)


def test_a_saved_model_that_holds_a_pickle_or_is_cut_short_is_refused(trained):
    pickled = io.BytesIO()
    np.savez(pickled, facts=np.array([{"version": 1}], dtype=object))
    for content in (pickled.getvalue(), storage.to_bytes(trained)[:1000], b""):
        with pytest.raises(InputError, match="damaged"):
            storage.from_bytes(content)


def test_a_rare_variant_of_an_ending_is_taught_too(russian):
    lemmas = [parse_notation(f"{a}{b}{c}:ROOT/а:END") for a in "бвгдзклмн" for b in "аоуи" for c in "бвдзмпр"]
    assert {"ой", "ою"} <= {morphs[-1].text for _, morphs in inflected_examples(lemmas, russian)}
