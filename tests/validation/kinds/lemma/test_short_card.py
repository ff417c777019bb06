"""What a lemma card says: its traits, a few cells in phrases, and how a rival or a flip differs."""

import pytest

from tests.support.lemma_cards import entry_of, grammar_in
from validation.kinds.lemma.flips import flips_of
from validation.kinds.lemma.short_card import difference, flipped_lines, shown_lines, traits_of


@pytest.fixture
def thing():
    return entry_of("конячка", "FEM;INAN") | {"shown": ["N;GEN;PL", "N;SG;DAT"]}


def read(lines):
    return [line.before + ", ".join(map("|".join, line.forms)) + line.after for line in lines]


def test_only_the_shown_cells_are_given_in_their_phrases_with_the_endings_apart(thing):
    assert traits_of(thing) == ["noun", "feminine", "a thing, not a person or animal"]
    lines = shown_lines(grammar_in(), thing)
    assert read(lines) == ["багато коняч|ок", "завдяки коняч|ці"]
    assert [(line.name, line.short_name) for line in lines] == [
        ("genitive plural", "plural"),
        ("dative singular", "singular"),
    ]


def test_a_word_that_never_changes_says_so_and_does_not_fill_the_card():
    cinema = entry_of("кіно", "NEUT;INAN")
    cinema["cells"] = [["кіно", tag] for _, tag in cinema["cells"]]
    cinema["shown"] = list(dict.fromkeys(tag for _, tag in cinema["cells"]))
    assert traits_of(cinema)[-1] == "never changes"
    assert len(shown_lines(grammar_in(), cinema)) == 2


def test_a_rival_shows_just_the_traits_and_cells_that_differ(thing):
    animal = difference(grammar_in(), thing, entry_of("конячка", "FEM;ANIM"))
    assert (animal.lemma, animal.traits, animal.lacks) == ("", ["a person or animal"], [])
    assert "бачу цих коняч|ок" in read(animal.lines)
    assert {line.tag for line in animal.lines} == {"N;ACC;PL"}

    singular = thing | {"cells": [cell for cell in thing["cells"] if "PL" not in cell[1]]}
    found = difference(grammar_in(), thing, singular)
    assert (found.traits, found.lines) == (["no plural"], [])
    assert "конячок" in found.lacks

    found = difference(
        grammar_in(), thing, thing | {"cells": [cell for cell in thing["cells"] if "VOC" not in cell[1]]}
    )
    assert (found.traits, found.lines, found.lacks) == ([], [], ["конячко"])


def test_a_rival_with_another_lemma_is_named_and_gives_the_cells_in_doubt_first(thing):
    found = difference(grammar_in(), thing, entry_of("конячок", "MASC;INAN", having="конячка"))
    assert (found.lemma, found.traits) == ("конячок", ["masculine"])
    assert [line.tag for line in found.lines] == ["N;GEN;PL", "N;DAT;SG"]


def test_a_flip_shows_the_changed_cells_first_and_keeps_those_in_doubt(thing):
    (animal,) = flips_of(grammar_in(), thing | {"seen": {"конячки": 2}})
    assert (set(animal["features"].split(";")), animal["seen"]) == ({"FEM", "ANIM"}, {"конячки": 2})
    lines = flipped_lines(grammar_in(), thing, animal)
    assert read(line for line in lines if line.is_changed)[0] == read(lines)[0] == "бачу цих коняч|ок"
    assert {line.tag for line in lines if not line.is_changed} == {"N;GEN;PL", "N;DAT;SG"}


def test_a_doubted_form_of_the_present_follows_a_flip_into_the_future():
    going_on = entry_of("купити", "IPFV", having="куплю") | {"shown": ["V;PRS;1;SG"]}
    done = flips_of(grammar_in(), going_on)[0]
    assert done["features"] == "PFV"
    assert "завтра я куп|лю" in read(flipped_lines(grammar_in(), going_on, done))


@pytest.mark.parametrize(("lemma", "name"), [("music", "noun-mass"), ("sheep", "noun-same"), ("cattle", "noun-plural")])
def test_what_the_class_says_is_not_said_again(lemma, name):
    entry = grammar_in("en").entry(lemma, name)
    assert traits_of(entry) == [entry["label"]]
