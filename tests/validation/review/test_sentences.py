from acquisition.engine.language import load_language
from validation.review.sentences import choose_sentences

UK = load_language("uk")


def test_a_near_copy_gives_way_to_another_sentence():
    found = {
        "село": ["За переписом 1989 року село мало 215 мешканців.", "За переписом 2001 року село мало 180 осіб."],
        "села": ["Біля села тече річка.", "БІЛЯ СЕЛА ТЕЧЕ РІЧКА!", "Він не бачив рідного села десять років."],
    }
    assert choose_sentences(["село", "села"], found, UK) == [found["село"][0], found["села"][0], found["села"][2]]


def test_one_sentence_with_two_of_the_words_comes_once():
    both = ["Брат прийшов до брата."]
    assert choose_sentences(["брат", "брата"], {"брат": both, "брата": both}, UK) == both


def test_a_name_and_a_common_word_keep_to_their_own_sentences():
    name, common, either = "Учора Віра купила хліб.", "Його віра була міцною.", "Віра допомагає жити."
    found = {"віра": [name, common, either]}
    assert choose_sentences(["віра"], found, UK, is_name=True) == [name, either]
    assert choose_sentences(["віра"], found, UK, is_name=False) == [common, either]
    assert choose_sentences(["віра"], found, UK) == [name, common, either]
