from acquisition.engine.lexicon.suspects import Word, find_suspects

CASES = ("NOM", "GEN", "DAT", "ACC", "INS")


def word(number, forms, pos="N", is_checked=False):
    forms = forms.split()
    return Word(
        number, forms[0], pos, [(form, f"{pos};{case}") for form, case in zip(forms, CASES, strict=False)], is_checked
    )


def test_a_word_whose_seen_forms_all_belong_to_a_fuller_one_is_suspect():
    words = [word(1, "день дня дню день днем"), word(2, "дний дного дня дню дним", "ADJ")]
    counts = {"день": 9, "дня": 5, "дню": 1}
    assert find_suspects(words, counts) == {2: {"cause": "rival", "word": "день", "id": 1}}
    assert find_suspects([words[0], words[1]._replace(is_checked=True)], counts) == {}


def test_an_adverb_is_not_suspect_for_being_a_preposition_too():
    words = [word(1, "близько", "ADP", is_checked=True), word(2, "близько", "ADV")]
    assert find_suspects(words, {"близько": 9}) == {}


def test_two_tables_for_one_lemma_clash():
    words = [word(1, "лист листа", is_checked=True), word(2, "лист листу")]
    assert find_suspects(words, {"листа": 2, "листу": 2}) == {2: {"cause": "clash", "word": "лист", "id": 1}}


def test_a_common_word_whose_usual_cells_never_occur_is_suspect_and_a_rare_one_is_not():
    usual = [word(at, " ".join(stem + end for end in "аиіую")) for at, stem in enumerate(["рук", "ног", "гор", "вод"])]
    counts = {form: 40 if tag == "N;NOM" else 15 for each in usual for form, tag in each.cells}
    odd, rare = word(8, "доба доби добі добу добою"), word(9, "ява яви яві яву явою")
    assert find_suspects([*usual, odd, rare], counts | {"добі": 60, "яві": 3}) == {
        8: {"cause": "unseen", "word": "доба"}
    }
