import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from acquisition.engine.annotation.tokens import GLUED, LONGEST_SENTENCE, tokenise
from acquisition.engine.language import load_language


def cut(text, code="uk"):
    found = tokenise(text, load_language(code))
    return " | ".join(" ".join(found.vocabulary[at] for at in found.ids[start:end]) for start, end in found.spans)


@pytest.mark.parametrize(
    ("text", "tokens"),
    [
        ("", ""),
        (" \n\n", ""),
        ("Т. Шевченко писав. Так!", "Т . Шевченко писав . | Так !"),
        ("«Іди!» — сказав він... Пішов.", "« Іди ! » — сказав він ... | Пішов ."),
        ("Проф. Коваль жив у м. Сумах. Так.", "Проф . Коваль жив у м . Сумах . | Так ."),
        ("Пірнув на 5 м. Потім виринув.", "Пірнув на 5 м . | Потім виринув ."),
        ("Він пішов. — Куди?", "Він пішов . | — Куди ?"),
        ("м’яч, будь-хто,\u00a03,5%", "м’яч , будь-хто , 3,5 %"),
        ("Див. https://example.org/a, там", "Див . https://example.org/a , там"),
        ("рядок\r\nтриває\r\n\r\nновий", "рядок триває | новий"),
        ("\ufeffліс\0гай", "ліс гай"),
    ],
)
def test_a_text_is_cut_into_sentences_and_tokens(text, tokens):
    assert cut(text) == tokens


def test_text_without_punctuation_is_cut_somewhere():
    assert cut("ліс " * (2 * LONGEST_SENTENCE + 1)).count("|") == 2


@settings(max_examples=150, derandomize=True, deadline=None)
@given(st.text("ліЯa1'’-.,«»!@/ \n\u00a0\u0301\u00ad²_", max_size=25))
def test_the_tokens_spell_the_text(text):
    found = tokenise(text, load_language("uk"))
    spelt = "".join(
        " " * (gap != GLUED) + found.vocabulary[at] for at, gap in zip(found.ids, found.gaps.tolist(), strict=True)
    )
    assert spelt.split() == text.split()
