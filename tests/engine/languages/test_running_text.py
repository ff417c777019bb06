"""Compounds, particles, abbreviations and ё, from text to cards."""

import pytest

from acquisition.engine.errors import LineError
from acquisition.engine.grammar import load_grammar
from acquisition.engine.grammar.closed import closed_entries
from acquisition.engine.language import Language, built_in_codes, load_language
from acquisition.engine.lemmas.hypotheses import Hypotheses
from acquisition.engine.lemmas.knowledge import Knowledge
from acquisition.engine.lemmas.proposer import rank_lemmas
from acquisition.engine.text.blocks import Block, tokenise_block
from acquisition.engine.text.tokeniser import words_of
from acquisition.packs.corrections import corrected_entry
from tests.support.grammars import hypotheses_of

LECTURE = (
    "Торік доц. Петренко розповідав про садівництво на вул. Лісовій у м. Черкасах. Його посібник вийшов 2004 р. у "
    "видавництві ім. Довженка накладом 3 тис. примірників. Повісті І. С. Нечуя і Т.Г.Шевченка читають учні. Садівники, "
    "напр. Микола, саджають яблуні."
)
HEROES = (
    "В городе-герое тихо. У города-героя есть порт, к городу-герою идут суда. Город-герой спит, городом-героем "
    "любуются. Деньги были, денег нет, с деньгами проще, о деньгах спорят. Сделай-ка кофе, сделай завтрак."
)


def first_words(text, code):
    tokens = tokenise_block(Block(text.encode()), load_language(code))
    return [tokens.vocabulary[tokens.ids[at]].as_py() for at in tokens.sentence_starts()]


def lemmas_of(text, code):
    slate = rank_lemmas(Knowledge(hypotheses_of(text, load_grammar(load_language(code)))), "best")
    return {lemma: slate.card(row) for row, lemma in enumerate(slate.lemmas)}


def forms_of(entry, tag):
    return [form for form, own in entry["cells"] if own == tag]


@pytest.mark.parametrize(
    ("code", "text", "starts"),
    [
        ("uk", LECTURE, "торік його повісті садівники"),
        ("uk", "Він пірнув на 5 м. Потім виринув. Це я, Т! Годі.", "він потім це годі"),
        ("ru", "Он жил в г. Туле в 1998 г. Потом уехал.", "он потом"),
        ("cs", "Přišel prof. Novák (např. Karel). Pak odešel.", "přišel pak"),
    ],
)
def test_a_sentence_does_not_end_at_an_abbreviation_or_an_initial(code, text, starts):
    assert first_words(text, code) == starts.split()


def test_abbreviations_and_initials_get_no_card():
    seen = {form for card in lemmas_of(LECTURE, "uk").values() for form in card["seen"]}
    assert "посібник" in seen
    assert not seen & {"доц", "вул", "м", "р", "ім", "тис", "напр", "т", "г"}


@pytest.mark.parametrize(
    ("code", "text", "words"),
    [
        ("cs", "Přijde-li bratr, MÁME‑LI čas, česko-polský", "přijde li bratr máme li čas česko-polský"),
        ("ru", "Сделай-ка, кто-то ну-ка он-то", "сделай ка кто-то ну-ка он то"),
        ("uk", "Іди-но сюди", "іди но сюди"),
    ],
)
def test_a_particle_after_a_hyphen_is_a_word(code, text, words):
    language = load_language(code)
    tokens = tokenise_block(Block(text.encode()), language)
    assert words_of(text, language) == tokens.vocabulary.take(tokens.ids).to_pylist() == words.split()


@pytest.mark.parametrize("code", built_in_codes())
def test_no_closed_word_loses_its_particle(code):
    language = load_language(code)
    forms = {form for entry in closed_entries(language) for form, _ in entry["cells"]}
    assert not {form for form in forms if words_of(form, language) != [form]}


def test_a_full_stop_in_the_list_is_reported():
    with pytest.raises(LineError, match=r"line 4.*full stops"):
        Language({"language.yaml": "code: x\nname: X\nalphabet: a b\nabbreviations: ab. b"})


def test_a_compound_gets_one_card():
    cards = lemmas_of(HEROES, "ru")
    assert {lemma for lemma in cards if "-" in lemma} == {"город-герой"}
    assert len(cards["город-герой"]["seen"]) == 5
    assert {"сделать", "деньги"} <= cards.keys()


def test_stored_hypotheses_keep_their_compounds():
    grammar = load_grammar(load_language("ru"))
    built = hypotheses_of(HEROES, grammar)
    stored = Hypotheses.from_bytes(built.to_bytes(), grammar, built.counts)
    assert stored.entry(len(stored) - 1) == built.entry(len(built) - 1)
    assert stored.entry(len(stored) - 1)["lemma"] == "город-герой"


@pytest.mark.parametrize(
    ("code", "lemma", "tag", "forms"),
    [
        ("ru", "город-герой", "N;INS;SG", "городом-героем"),
        ("ru", "город-герой", "N;ACC;SG", "город-герой"),
        ("ru", "город-герой", "N;GEN;PL", "городов-героев"),
        ("ru", "Каменск-Уральский", "N;GEN;SG", "Каменска-Уральского"),
        ("ru", "ракета-носитель", "N;ACC;SG", "ракету-носитель"),
        ("ru", "студентка-врач", "N;ACC;SG", "студентку-врача"),
        ("uk", "Рава-Руська", "N;ACC;SG", "Раву-Руську"),
        ("ru", "генерал-майор", "N;GEN;SG", "генерал-майора"),
        ("uk", "школа-інтернат", "N;INS;SG", "школою-інтернатом"),
        ("uk", "Івано-Франківськ", "N;GEN;SG", "Івано-Франківська"),
        ("ru", "актёр", "N;INS;PL", "актёрами"),
        ("ru", "ковёр", "N;GEN;SG", "ковра"),
        ("ru", "Королёв", "N;INS;MASC;SG", "Королёвым"),
    ],
)
def test_inflect_puts_the_right_table_first(code, lemma, tag, forms):
    grammar = load_grammar(load_language(code))
    entry = grammar.inflect(lemma)[0]
    assert forms_of(entry, tag) == forms.split()
    assert grammar.entry(lemma, entry["class"])["cells"] == entry["cells"]


def test_a_change_to_yo_reaches_a_corrected_table_and_can_be_taken_back():
    language = load_language("ru")
    entry = load_grammar(language).entry("шофер", "noun-m.person")
    entry["cells"].append(["шофера", "N;NOM;PL"])
    changed = corrected_entry(language, entry, {"lemma": "шофёр"})
    assert all(form.startswith("шофёр") for form, _ in changed["cells"])
    assert forms_of(changed, "N;NOM;PL") == ["шофёры", "шофёра"]
    assert corrected_entry(language, changed, {"lemma": "шофер"}) == entry
