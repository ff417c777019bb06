"""Practice cards, made from the example words of the pack, whose tables are known to be right."""

from collections.abc import Iterator

from django.utils.translation import gettext as _

from acquisition.engine.grammar import Entry, Grammar
from acquisition.engine.lemmas.shown import table_of, wrong_cells
from validation.kinds.lemma.flips import flips_of
from validation.review.lessons import Lesson

CELLS = 3


def lessons_from(grammar: Grammar) -> Iterator[Lesson]:
    """A lesson that the pack has no word for is left out."""
    words = _examples(grammar)
    if not words:
        return
    hint = _("You see a word and a few of its forms. Open its whole table with E. It is all right, so answer with A.")
    yield Lesson(_card(words[0]), hint, "accept", first=("KeyE",))
    if flipped := next(_flipped(grammar, words), None):
        hint = _("The line under this word is wrong. Flip it with Q, see which forms change, and answer with A.")
        yield Lesson(flipped, hint, "accept", {"flip": 1}, first=("KeyQ",))
    if with_rival := next(_with_right_rival(grammar, words[1:] + words[:1]), None):
        hint = _("These forms are wrong, but the other reading is right. Pick it with its number: 1, 2 or 3.")
        yield Lesson(with_rival, hint, "accept", {"rival": 1})
    if fixable := card_to_fix(grammar):
        card, form, tag = fixable
        hint = _("The first form has a letter too many. Open the table with F, and put “%(form)s” in its place.")
        yield Lesson(card, hint % {"form": form}, "accept", {"cells": [[form, tag]]})
    if misread := next(_form_as_lemma(grammar, words), None):
        hint = _("This is a real form, but of another word, and no reading offered is right. Answer with D.")
        yield Lesson(misread, hint, "reject")
    if gibberish := next(_gibberish(grammar, words), None):
        hint = _("This is no word at all. Answer typos, foreign words and small words like “and” with X.")
        yield Lesson(gibberish, hint, "exclude")


def card_to_fix(grammar: Grammar) -> tuple[Entry, str, str] | None:
    """A card with a doubled letter in one cell, and that cell as it should be."""
    words = _examples(grammar)
    if not words:
        return None
    card = _card(words[2 % len(words)])
    form, tag = next(cell for cell in card["cells"] if cell[1] == card["shown"][0])
    cells = [[form + form[-1], tag] if cell == [form, tag] else cell for cell in card["cells"]]
    return card | {"cells": cells}, form, tag


def _examples(grammar: Grammar) -> list[Entry]:
    """Nouns first, and the plainest classes, which have the shortest labels."""
    words: dict[str, Entry] = {}
    for each in sorted(grammar.classes.values(), key=lambda each: (each.pos != "N", len(each.label), -each.weight)):
        if each.example and not each.proper and grammar.fits(each.example, each.name):
            entry = grammar.entry(each.example, each.name)
            if len({form for form, _tag in entry["cells"]}) > 1:
                words.setdefault(each.example, entry)
    return list(words.values())


def _card(entry: Entry, truth: Entry | None = None) -> Entry:
    """It shows where it departs from the truth, and then cells whose forms are not the lemma."""
    table = table_of(entry)
    wrong = wrong_cells(table, table_of(truth or entry))
    tags = sorted(table, key=lambda tag: (tag not in wrong, table[tag] == {entry["lemma"]}, len(table[tag])))
    return entry | {"shown": tags[:CELLS]}


def _flipped(grammar: Grammar, words: list[Entry]) -> Iterator[Entry]:
    # A person shown as a thing is the plainest fault.
    for word in sorted(words, key=lambda word: "ANIM" not in word["features"].split(";")):
        for twin in flips_of(grammar, word)[:1]:
            if [each["class"] for each in flips_of(grammar, twin)[:1]] == [word["class"]]:
                yield _card(twin, word)


def _with_right_rival(grammar: Grammar, words: list[Entry]) -> Iterator[Entry]:
    for word in words:
        for other in grammar.inflect(word["lemma"]):
            is_alike = other["features"] == word["features"] and not grammar.classes[other["class"]].proper
            if is_alike and len(wrong_cells(table_of(other), table_of(word))) > CELLS:
                yield _card(other, word) | {"rivals": [word]}


def _form_as_lemma(grammar: Grammar, words: list[Entry]) -> Iterator[Entry]:
    for word in words:
        forms = {form for form, _tag in word["cells"]} - {word["lemma"]}
        for form in sorted(forms, key=lambda form: (-len(form), form)):
            for other in grammar.inflect(form)[:1]:
                if len({form for form, _tag in other["cells"]}) > CELLS:
                    yield _card(other)


def _gibberish(grammar: Grammar, words: list[Entry]) -> Iterator[Entry]:
    for word in words:
        lemma = word["lemma"][0] * 3 + word["lemma"][::-1][:3] + word["lemma"][-3:]
        yield from map(_card, grammar.inflect(lemma)[:1])
