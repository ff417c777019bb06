"""Words that patterns infer, that the lexicon lacks and that the corpus has, as lemma cards."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from acquisition.engine.derivation.lexicon import Lexicon
from acquisition.engine.derivation.patterns import Member, Pattern
from acquisition.engine.derivation.search import ABSENT, find_matches
from acquisition.engine.errors import InputError
from acquisition.engine.grammar import entry_key
from acquisition.engine.lemmas.hypotheses import Hypotheses
from acquisition.engine.review.contract import Json, Judged, Proposal, Ranking

METHOD = "pattern"
RIVALS = 3
ONE_IN = 4
"""Inferred words take at most one place in this many in the queue."""


def _inferred(lexicon: Lexicon, patterns: Sequence[Pattern]) -> Iterator[tuple[str, Member]]:
    for pattern in patterns:
        try:
            matches = find_matches(lexicon, pattern)
        except InputError:
            continue  # The lexicon has outgrown the pattern, as its own page says.
        for lemmas, words in matches:
            yield from ((lemmas[at], pattern.members[at]) for at, word in enumerate(words) if word == ABSENT)


def inferred_cards(
    lexicon: Lexicon,
    patterns: Sequence[Pattern],
    hypotheses: Hypotheses,
    judged: Sequence[Judged],
    explained: Callable[[set[str]], set[str]],
) -> list[Proposal]:
    """With `$1tel:N ?$1telka:N;FEM`, učitel in the lexicon and učitelkou in the corpus give a card for učitelka.

    `explained` picks out the forms that entries already hold: those attest nothing new.
    """
    grammar, counts = hypotheses.grammar, hypotheses.counts
    decided = {(lexicon.language.fold(each.card["lemma"]), each.card["pos"]) for each in judged if not each.is_planted}
    readings = [
        {"lemma": lemma, "pos": each.pos, "class": each.name}
        for lemma, member in dict.fromkeys(_inferred(lexicon, patterns))
        for each, _ in grammar.fitting(lemma)
        if not each.proper
        and (lemma, each.pos) not in decided
        and member.condition.holds(";".join((each.pos, *each.features)), each.name)
    ]
    found = hypotheses.find(readings).tolist() if readings else []
    attested = sorted(
        {at for at in found if at >= 0}, key=lambda at: (-hypotheses.seen[at], -hypotheses.weight[at], at)
    )
    entries = [hypotheses.entry(at) for at in attested]
    known = explained({form for entry in entries for form in entry["seen"]})
    rivals: dict[tuple[str, str], list[Json]] = {}
    for entry in entries:
        if entry["seen"].keys() - known:
            rivals.setdefault((entry["lemma"], entry["pos"]), []).append(entry)
    cards: list[Json] = [first | {"rivals": others[:RIVALS]} for first, *others in rivals.values()]
    cards.sort(key=lambda card: -sum(map(counts.count, card["seen"])))
    return [
        Proposal(entry_key(card), card, 0.5, list(card["seen"]), rule=card["class"], methods=[METHOD]) for card in cards
    ]


def with_inferred(ranking: Ranking, inferred: Sequence[Proposal]) -> Ranking:
    """Queue the cards whose lemma the ranking has neither queued nor prevalidated."""
    offered = {(each.card["lemma"], each.card["pos"]) for each in ranking.proposals}
    new = [each for each in inferred if (each.card["lemma"], each.card["pos"]) not in offered]
    queued = sorted(
        (each for each in ranking.proposals if each.position is not None), key=lambda each: each.position or 0
    )
    for number, proposal in enumerate(new):
        place = min(number * ONE_IN, len(queued))
        queued.insert(place, replace(proposal, draw={"reason": "coverage", "place": place}))
    proposals = [replace(each, position=position) for position, each in enumerate(queued)]
    proposals += [each for each in ranking.proposals if each.position is None]
    return replace(ranking, proposals=proposals, total=max(ranking.total, len(proposals)))
