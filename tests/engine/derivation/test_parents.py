from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from acquisition.engine.derivation.discovery import discover_patterns
from acquisition.engine.derivation.knowledge import NO_PARENT, Claim, Knowledge, child_of, claims_of, parent_of
from acquisition.engine.derivation.lexicon import Lexeme, Lexicon, Word
from acquisition.engine.derivation.nests import Forest
from acquisition.engine.derivation.pack import load_patterns
from acquisition.engine.derivation.parents import Parents
from acquisition.engine.derivation.patterns import parse_pattern
from acquisition.engine.derivation.proposer import propose_links
from acquisition.engine.derivation.search import find_matches
from acquisition.engine.review.contract import Judged, ReviewSettings
from tests.support.derivation import czech, made_up, right_answer, word

LANGUAGE = czech().language
PATTERNS = load_patterns(LANGUAGE).patterns


@cache
def large():
    return Lexicon(made_up()[0], LANGUAGE)


def best(lexicon, *claims, pairs=(), patterns=PATTERNS):
    parents = Parents(lexicon, patterns, Knowledge.of(claims), pairs)
    return {child: (parent, parents.chances[row]) for row in parents.best for child, parent in [parents.words(row)]}


def test_suffixes_prefixes_and_alternations_find_their_parents_without_verdicts():
    found = {child.lemma: parent.lemma for child, (parent, _) in best(czech()).items()}
    expected = {
        **{"učitel": "učit", "učitelka": "učitel", "učitelčin": "učitelka", "udělat": "dělat"},
        **{"ledový": "led", "ledovcový": "ledovec", "ruční": "ruka", "domek": "dům", "kazatel": "kázat"},
    }
    assert {child: found.get(child) for child in expected} == expected


def test_a_rejected_link_is_not_offered_again_and_a_settled_word_gets_none():
    assert best(czech())[word("přítel")][0] == word("přít")
    claims = Claim(word("přítel"), word("přít"), False), Claim(word("domek"), NO_PARENT)
    found = best(czech(), *claims, Claim(word("učitel"), word("učit")))
    assert found.get(word("přítel"), [None])[0] != word("přít")
    assert not {word("domek"), word("učitel")} & found.keys()


def test_proposals_never_close_a_cycle_with_accepted_links():
    links = {child: parent for child, (parent, _) in best(czech(), Claim(word("učit"), word("učitelka"))).items()}
    forest = Forest()
    assert all(forest.add(*link) for link in [(word("učit"), word("učitelka")), *links.items()])


def test_an_accepted_pair_links_words_that_look_too_different():
    pair = word("přát"), word("přítel")
    parents = Parents(czech(), PATTERNS, Knowledge(), [pair])
    alone = Parents(czech(), PATTERNS, Knowledge())
    (row,), (other,) = parents.rows_of([pair[::-1]]), alone.rows_of([pair[::-1]])
    assert row >= 0
    assert parents.chances[row] > (5 * alone.chances[other] if other >= 0 else 0)


@pytest.mark.parametrize("taught", [100, 700], ids=["linear model", "with trees"])
def test_verdicts_teach_the_parents_of_other_words(taught):
    truth, words = made_up()[1], large().words
    known, unknown = words[:taught], words[taught:]

    def right(found):
        guesses = {child: parent for child, (parent, chance) in found.items() if chance > 0.5}
        return sum(guesses.get(child) == truth.get(child) for child in unknown) / len(unknown)

    known += [each for each in unknown if each.lemma.endswith("ule")][:20]
    unknown = [each for each in unknown if each not in known]
    after = right(best(large(), *(Claim(child, truth.get(child, NO_PARENT)) for child in known)))
    assert right(best(large())) < 0.9 < 0.97 < after


@pytest.mark.parametrize(
    "lemmas", [["a"], ["led"], ["led", "hrad"], ["led", "led" + "o" * 300], ["a b", "a b-c", "𝔞b"]]
)
def test_tiny_and_odd_lexicons_are_ranked_too(lemmas):
    parents = Parents(Lexicon((Lexeme(lemma, "N") for lemma in lemmas), LANGUAGE), PATTERNS, Knowledge())
    assert discover_patterns(parents) == []
    assert all(each.card["child"] in lemmas for each in propose_links(parents, [], ReviewSettings()).proposals)


def discovered(lexicon, claims=(), pairs=()):
    return {each.pattern: each for each in discover_patterns(Parents(lexicon, (), Knowledge.of(claims), pairs))}


def test_patterns_are_discovered_in_the_lexicon_alone():
    found = discovered(large())
    assert found["$1it:V $1itel:N"].links > 350
    assert all(find_matches(large(), parse_pattern(text, LANGUAGE)) for text in found)


def test_a_changed_ending_is_no_alternation_and_a_capital_is_no_pattern():
    names = ["Svoboda", "Procházka", "Kučera", "Vrba", "Bříza", "Liška"]
    lexemes = [Lexeme(lemma, "N") for name in names for lemma in (name, name.lower(), name[:-1] + "ová")]
    links = [(Word(name[:-1] + "ová", "N"), Word(name, "N")) for name in names]
    links += [(Word(name, "N"), Word(name.lower(), "N")) for name in names]
    found = discovered(Lexicon(lexemes, LANGUAGE), [Claim(*link) for link in links])
    assert [(each.pattern, each.alternates) for each in found.values() if each.accepted] == [("$1a:N $1ová:N", False)]


def test_accepted_links_give_prefix_circumfix_and_alternating_patterns():
    links = [("udělat", "dělat"), ("příruční", "ruka"), ("domek", "dům")]
    found = discovered(czech(), [Claim(*map(word, link)) for link in links]).values()
    shapes = {each.examples[0][1]: (each.formant, each.pattern) for each in found if each.accepted}
    assert [shapes[child][0] for child, _ in links] == ["prefix", "both", "suffix"]
    for child, parent in links:
        matches = find_matches(czech(), parse_pattern(shapes[child][1], LANGUAGE))
        assert (parent, child) in [each.lemmas for each in matches]


def test_accepted_pairs_give_patterns():
    def supported(found):
        return [each.examples for each in found.values() if each.pairs]

    assert supported(discovered(czech())) == []
    assert supported(discovered(czech(), pairs=[(word("ruční"), word("ruka"))])) == [[("ruka", "ruční")]]


def test_audits_prevalidate_links_at_the_target_and_bad_audits_prevalidate_none():
    truth = made_up()[1]

    def rank(judged):
        knowledge = Knowledge.of(claim for each in judged for claim in claims_of(each))
        return propose_links(Parents(large(), PATTERNS, knowledge), judged, ReviewSettings())

    def answer(proposal):
        verdict, rival = right_answer(proposal.card, truth)
        chosen = rival and proposal.card["rivals"][rival["rival"] - 1]
        return Judged(proposal.key, proposal.card, verdict, chosen, proposal.draw)

    first = rank([])
    assert not any(each.prevalidated for each in first.proposals)
    judged = list(map(answer, first.proposals[:100]))
    judged += map(answer, rank(judged).proposals[:200])
    ranking = rank(judged)
    cards = [each.card for each in ranking.proposals if each.prevalidated]
    assert len(cards) > 500
    assert sum(truth.get(child_of(card)) == parent_of(card) for card in cards) >= 0.95 * len(cards)
    assert not {each.key for each in judged} & {each.key for each in ranking.proposals}

    spoilt = [Judged(each.key, each.card, "exclude", None, each.draw) for each in judged[::4]]
    spoilt += [each for place, each in enumerate(judged) if place % 4]
    assert not any(each.prevalidated for each in rank(spoilt).proposals)


@given(st.lists(st.tuples(st.integers(0, 7), st.none() | st.integers(0, 7))))
@settings(derandomize=True, database=None, deadline=None)
def test_any_links_in_any_order_leave_a_forest(links):
    forest = Forest()
    taken = [link for link in links if forest.add(*link)]
    assert len({child for child, _ in taken}) == len(taken)
    walked = [each for root in forest.roots() for each, depth in forest.walk(root) if depth]
    assert sorted(walked) == sorted(child for child, parent in taken if parent is not None)


def test_a_reject_rules_out_the_rivals_only_when_they_were_shown():
    card = {"child": "a", "pos": "N", "parent": "b", "parent_pos": "N", "rivals": [{"parent": "c", "parent_pos": "V"}]}
    served, picked = (claims_of(Judged("", card, "reject", None, draw)) for draw in ({"reason": "teach"}, {}))
    assert [each.parent for each in served] == [Word("b", "N"), Word("c", "V")]
    assert [each.parent for each in picked] == [Word("b", "N")]


def test_a_planted_link_has_a_wrong_parent_with_the_right_one_as_a_rival_and_claims_nothing():
    truth, settings = made_up()[1], ReviewSettings(queue_depth=400, second_looks=True, planted=True)
    checks = propose_links(Parents(large(), PATTERNS, Knowledge()), [], settings).checks
    assert len(checks) >= 8
    assert all(right_answer(check.card, truth) == ("accept", {"rival": 1}) for check in checks)
    assert claims_of(Judged(checks[0].key, checks[0].card, "accept", draw={"reason": "planted"})) == []
