from math import log

import pytest

from acquisition.engine.errors import InputError
from acquisition.engine.language import Language, built_in_codes, load_language
from acquisition.engine.lemmas.clues import Clue, load_clues
from acquisition.engine.packs.checking import check_pack
from tests.engine.packs.test_checking import ALIASES, FILES


def test_a_clue_is_read_with_its_lists_and_in_folded_letters():
    text = "lists: {said: Cat sat}\nANIM:\n  - {cell: N;NOM, after: <said> NAME, odds: 4}\n"
    text += "PFV:\n  - {partner: at>0 bare, partner_is: V;IPFV, odds: 2}\n"
    assert load_clues(Language(FILES | {"clues.yaml": text})).clues == (
        Clue("ANIM", log(4), ({"N", "NOM"},), after={"cat", "sat", "NAME"}),
        Clue("PFV", log(2), partners=(("at", ""),), bare=True, partner_is={"V", "IPFV"}),
    )


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("HUMAN: []", "line 1: unknown key 'HUMAN'"),
        ("ANIM: cat", "line 1: expected a list"),
        ("ANIM:\n  - {after: cat}", "line 2: the key 'odds' is missing"),
        ("ANIM:\n  - {after: cat, odds: 0}", "line 2: the odds are a number from 1 to 1000"),
        ("ANIM:\n  - {after: cat, odds: nan}", "line 2: expected a finite number"),
        ("ANIM:\n  - {odds: 2}", "line 2: a clue has either"),
        ("ANIM:\n  - {after: cat, partner: bare, odds: 2}", "line 2: a clue has either"),
        ("ANIM:\n  - {cell: NOM, partner: bare, odds: 2}", "line 2: `cell` goes with a neighbour"),
        ("ANIM:\n  - {after: <verbs>, odds: 2}", "line 2: no list is called '<verbs>'"),
        ("ANIM:\n  - {after: '', odds: 2}", "line 2: `after` cannot be empty"),
        ("ANIM:\n  - {partner: at, odds: 2}", "line 2: a partner is"),
        ("ANIM:\n  - {partner: a>a, odds: 2}", "line 2: a partner is"),
        ("ANIM:\n" + "  - {after: cat, odds: 2}\n" * 301, "line 302: a pack may have at most 300 clues"),
        (f"lists: {{a: {'cat ' * 900}}}\nANIM:\n  - {{after: {'<a> ' * 900}, odds: 2}}", "line 3: .*at most 1000"),
        (ALIASES, "aliases"),
    ],
    ids=lambda value: value[:30],
)
def test_a_mistake_is_refused_with_its_line(text, cause):
    with pytest.raises(InputError, match=f"clues.yaml, .*{cause.removeprefix('line')}"):
        check_pack(FILES | {"clues.yaml": text})


def test_a_file_of_comments_has_no_clues():
    assert load_clues(Language(FILES | {"clues.yaml": "# None yet.\n"})).clues == ()


@pytest.mark.parametrize("code", built_in_codes())
def test_the_words_of_a_pack_s_clues_are_in_its_alphabet(code):
    language = load_language(code)
    for clue in load_clues(language).clues:
        words = [word for word in clue.after | clue.before if word.islower()] + [*sum(clue.partners, ())]
        assert set("".join(words)) <= language.letters | {"'"}
