"""The tables that one key turns a card into: the same word with the other animacy or aspect."""

from acquisition.engine.errors import InputError
from acquisition.engine.grammar import Entry, Grammar
from acquisition.engine.review.contract import Json
from acquisition.engine.tags import table_digest


def flips_of(grammar: Grammar, card: Entry) -> list[Entry]:
    """Each with the card's counts of the forms that it keeps."""
    flips = []
    for twin in grammar.twins(card) if card.get("features") else ():
        forms = {grammar.language.fold(form) for form, _tag in twin["cells"]}
        flips.append(twin | {"seen": {form: count for form, count in card.get("seen", {}).items() if form in forms}})
    return flips


def flip_answer(number: int, flip: Entry) -> Json:
    return {"flip": number, "digest": table_digest(flip)}


def chosen_flip(grammar: Grammar, card: Entry, answer: Json) -> Entry:
    """The digest, if given, keeps the verdict to the table that was shown."""
    flips, number = flips_of(grammar, card), answer["flip"]
    if type(number) is not int or not 1 <= number <= len(flips):
        raise InputError("no_such_flip", "This card has no such flip.")
    if "digest" in answer and answer["digest"] != table_digest(flips[number - 1]):
        raise InputError(
            "table_changed", "The grammar has changed this table since it was shown. Please look at it again."
        )
    return flips[number - 1]
