"""Lemma cards that a test makes from the built-in grammars."""

from acquisition.engine.grammar import load_grammar
from acquisition.engine.language import load_language
from acquisition.engine.review.contract import Proposal, Ranking


def grammar_in(code="uk"):
    return load_grammar(load_language(code))


def entry_of(lemma, features, having=None, code="uk"):
    """The likeliest entry with just these features, and with the form `having`."""
    wanted = set(filter(None, features.split(";")))
    return next(
        {name: value for name, value in entry.items() if name != "score"}
        for entry in grammar_in(code).inflect(lemma)
        if set(filter(None, entry["features"].split(";"))) == wanted
        and (having is None or having in {form for form, _ in entry["cells"]})
    )


def ranking_of(*cards):
    proposals = [
        Proposal(
            f"{card['lemma']}|{card['pos']}|{card['class']}",
            card,
            0.9,
            list(card.get("seen", ())),
            position=place,
            draw={"reason": "coverage", "place": place},
        )
        for place, card in enumerate(cards)
    ]
    return Ranking(proposals, len(proposals))
