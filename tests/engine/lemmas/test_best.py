import numpy as np
import pytest

from acquisition.engine.grammar import entry_key, load_grammar
from acquisition.engine.language import built_in_codes, load_language
from acquisition.engine.lemmas.best.priors import Lessons, Trait, learn_factors
from acquisition.engine.lemmas.knowledge import Knowledge
from acquisition.engine.lemmas.proposer import rank_lemmas
from acquisition.engine.review.contract import Judged
from tests.support.grammars import grammar_of, hypotheses_of
from tests.support.lexicons import is_right, made_up

# A word in -a is a feminine nominative or a masculine genitive, and nothing in the pack says which.
TWO_GENDERS = grammar_of("""
classes:
  f: {pos: N, label: f, example: roka, ending: a, weight: 1000, cells: {NOM;SG: a, GEN;SG: y, DAT;SG: e}}
  m: {pos: N, label: m, example: dom, ending: 0, stem: b d k l m n p r s t, weight: 1000,
      cells: {NOM;SG: 0, GEN;SG: a, DAT;SG: u}}
""")
ROOTS = [first + vowel + last for first in "bdlmps" for vowel in "aou" for last in "lm"]


def cards_of(text, grammar=None, ranker="best"):
    slate = rank_lemmas(Knowledge(hypotheses_of(text, grammar)), ranker)
    return [slate.card(row) | {"score": slate.scores[row]} for row in range(len(slate.ids))]


def card_for(form, cards):
    (card,) = (card for card in cards if form in card["seen"])
    return card


def test_the_forms_of_a_lemma_make_one_card():
    cards = cards_of("рука руки руці руками рук читає читали читати")
    assert {(card["lemma"], card["pos"], len(card["seen"])) for card in cards} == {("рука", "N", 5), ("читати", "V", 3)}


def test_a_card_that_the_corpus_cannot_tell_from_its_rival_ranks_lower_and_shows_it():
    sure, unsure = cards_of("заводами заводах книга книгою книги")
    assert (sure["lemma"], sure["score"] > 0.9) == ("книга", True)
    assert {unsure["lemma"], unsure["rivals"][0]["lemma"]} == {"завод", "завода"}
    assert unsure["score"] < 0.7


def test_a_name_is_told_by_its_capitals_and_keeps_them():
    cards = cards_of("це Степан і Степаном і Степану це завод і заводом і заводу. Заводу")
    name, common = card_for("степаном", cards), card_for("заводом", cards)
    assert (name["lemma"], name["class"], common["lemma"]) == ("Степан", "name-m", "завод")
    assert ["Степаном", "N;INS;SG"] in name["cells"]


def test_homonyms_that_share_forms_both_get_a_card():
    cards = cards_of("графік графіком графіків графіку графіки графіка графікою")
    assert {card["lemma"] for card in cards} == {"графік", "графіка"}


def test_unseen_cells_count_against_a_common_lemma():
    plural = "канікули канікул канікулам канікулами канікулах "
    assert cards_of(plural)[0]["lemma"] != "канікули"
    assert cards_of(plural * 300)[0]["lemma"] == "канікули"


@pytest.mark.parametrize(("feminine", "masculine", "lemma"), [("ik", "or", "tesika"), ("or", "ik", "tesik")])
def test_a_word_seen_once_follows_the_words_that_end_like_it(feminine, masculine, lemma):
    text = " ".join(
        f"{r}{feminine}a {r}{feminine}y {r}{feminine}e {r}{masculine} {r}{masculine}a {r}{masculine}u" for r in ROOTS
    )
    card = card_for("tesika", cards_of(text + " tesika", TWO_GENDERS))
    assert (card["lemma"], card["score"] > 0.7) == (lemma, True)


def test_a_preposition_tells_the_case_of_a_word_seen_once():
    text = " ".join(f"oo {r}ka, ii {r}ky, {r}ke, oo {r}ek, ii {r}eka, {r}eku," for r in ROOTS) * 3
    cards = cards_of(text + " oo tesinta, ii tisenta", TWO_GENDERS)
    assert (card_for("tesinta", cards)["lemma"], card_for("tisenta", cards)["lemma"]) == ("tesinta", "tisent")


def test_a_lesson_changes_the_prior_of_other_groups_but_not_its_own():
    # Runners 0 and 1 are the options of group 0, whose answer is 0. Runners 2 and 3 have the same classes in group 1.
    trait = Trait.of(np.array([0, 0, 1, 1]), 1.0, np.array([7, 8, 7, 8]))
    lessons = Lessons(np.array([0, 0]), np.array([0, 1]), np.ones(2), np.ones(2), np.array([1.0, 0, 0, 0]))
    assert np.exp(learn_factors(np.zeros(4), [trait], lessons)) == pytest.approx([1, 1, 2 / 1.5, 1 / 1.5])


def test_best_beats_the_papers_on_a_made_up_language_and_its_scores_are_honest():
    text, truth = made_up()
    ranked = {ranker: cards_of(text, ranker=ranker) for ranker in ("best", "sagot", "babych")}
    right = {ranker: sum(is_right(card, truth) for card in cards[:1400]) for ranker, cards in ranked.items()}
    assert right["best"] >= 0.97 * 1400
    assert right["best"] > max(right["sagot"], right["babych"])
    assert np.mean([card["score"] for card in ranked["best"][:1400]]) == pytest.approx(right["best"] / 1400, abs=0.07)


@pytest.mark.parametrize("code", built_in_codes())
def test_every_pack_ranks_its_own_sample(code):
    language = load_language(code)
    cards = cards_of(language.files["sample.txt"], load_grammar(language))
    assert len(cards) > 40
    assert all(0 <= card["score"] <= 1 and card["seen"] for card in cards)
    assert len({(card["lemma"], card["pos"]) for card in cards}) == len(cards)


def test_a_sure_card_has_no_rival_and_an_unsure_one_has_the_likeliest_first():
    grammar = load_grammar(load_language("uk"))
    cards = cards_of("новий нового новим нової нових новому нова, столами", grammar)
    assert card_for("нового", cards)["rivals"] == []
    unsure = card_for("столами", cards)
    assert "стіл" in [each["lemma"] for each in (unsure, *unsure["rivals"])]


RUSSIAN = "быстрый, быстрая, быстрого, быстрые, быстрым, " + "быстро, " * 6


def test_an_adverb_is_ranked_with_other_words_though_its_adjective_has_the_same_form():
    cards = cards_of(RUSSIAN + "вчера, " * 300, load_grammar(load_language("ru")))
    assert [(card_for(form, cards)["pos"], card_for(form, cards)["lemma"]) for form in ("быстрая", "вчера")] == [
        ("ADJ", "быстрый"),
        ("ADV", "вчера"),
    ]
    assert [card["score"] > 0.9 for card in cards if card["lemma"] == "быстро"] == [True]


def test_accepting_an_adjective_leaves_its_adverb_open():
    grammar = load_grammar(load_language("ru"))
    adjective = grammar.entry("быстрый", "adj-short")
    judged = [Judged(entry_key(adjective), adjective, "accept")]
    assert rank_lemmas(Knowledge(hypotheses_of(RUSSIAN, grammar), judged)).lemmas == ["быстро"]
