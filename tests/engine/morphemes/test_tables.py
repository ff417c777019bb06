import pytest

from acquisition.engine.grammar import load_grammar
from acquisition.engine.language import load_language
from acquisition.engine.morphemes.affixes import load_affixes
from acquisition.engine.morphemes.lemma_votes import Spelling, cut_through_lemmas
from acquisition.engine.morphemes.segmentation import Analysis, Morph, notation, parse_notation
from acquisition.engine.morphemes.tables import carry


@pytest.mark.parametrize(
    ("code", "source", "form", "pos", "cut"),
    [
        ("ru", "книж:ROOT/к:SUFF/а:END", "книжками", "N", "книж:ROOT/к:SUFF/ами:END"),
        ("ru", "книж:ROOT/к:SUFF/ами:END", "книжек", "N", "книж:ROOT/ек:SUFF"),
        ("ru", "отец:ROOT", "отца", "N", "отц:ROOT/а:END"),
        ("ru", "говор:ROOT/и:SUFF/ть:SUFF", "говорят", "V", "говор:ROOT/ят:END"),
        ("ru", "син:ROOT/ий:END", "синее", "ADJ", "син:ROOT/ее:END"),
        ("ru", "ум:ROOT/н:SUFF/ый:END", "умнее", "ADJ", "ум:ROOT/н:SUFF/ее:SUFF"),
        ("cs", "mlad:ROOT/ý:END", "nemladá", "ADJ", "ne:PREF/mlad:ROOT/á:END"),
        ("ru", "человек:ROOT", "люди", "N", None),
    ],
)
def test_a_cut_carries_to_the_other_forms_of_its_word(code, source, form, pos, cut):
    carried = carry(parse_notation(source), form, pos, load_affixes(load_language(code)))
    assert (carried and notation(carried)) == cut


def test_a_form_follows_its_lemma_in_the_dictionary_against_the_models_own_guess():
    def whole(words):
        return [Analysis((Morph(word, "ROOT"),), 0.6) for word in words]

    language, known = load_language("ru"), {"ошибка": "ошиб:ROOT/к:SUFF/а:END"}
    cuts = cut_through_lemmas(
        ["ошибками", "hello"], whole, known, Spelling(list(known)), load_grammar(language), load_affixes(language)
    )
    assert [notation(each.morphs) for each in cuts] == ["ошиб:ROOT/к:SUFF/ами:END", "hello:ROOT"]


def test_among_lemmas_an_adverb_is_not_taken_for_the_form_of_a_noun():
    def adverb(words):
        return [Analysis(parse_notation("бег:ROOT/ом:SUFF" if w == "бегом" else f"{w}:ROOT"), 0.7) for w in words]

    language, known = load_language("ru"), {"бег": "бег:ROOT", "снег": "снег:ROOT"}
    given = (adverb, known, Spelling(list(known)), load_grammar(language), load_affixes(language))
    lemmas = [f"{a}{b}{c}ег" for a in "бвдзклмн" for b in "аоуи" for c in "бдзнпр"]
    cuts = [notation(cut_through_lemmas(["бегом", *others], *given)[0].morphs) for others in ([], lemmas)]
    assert cuts == ["бег:ROOT/ом:END", "бег:ROOT/ом:SUFF"]
