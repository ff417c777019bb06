"""Verdicts and audits are about tables, so they follow the tables through edits of the grammar."""

from dataclasses import replace
from functools import cache

import pytest

from acquisition.engine.grammar import entry_key, load_grammar
from acquisition.engine.language import Language
from acquisition.engine.lemmas.proposer import propose_lemmas
from acquisition.engine.review import ranker
from acquisition.engine.review.contract import Judged, ReviewSettings
from tests.support.grammars import PACKS, hypotheses_of
from tests.support.lexicons import answer, is_right, made_up

TEXT, TRUTH = made_up(900)
MISSPELT = ("ий | ого | ому | им", "ий | ого | омв | им")
RENAMED = ("  adjective:", "  quality:")


@pytest.fixture(autouse=True, scope="module")
def linear_model_only():
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(ranker, "TREES_FROM", 10**9)
        yield


@cache
def hypotheses(old="", new=""):
    files = {path.name: path.read_text(encoding="utf-8") for path in (PACKS / "uk").iterdir()}
    assert old in files["grammar.yaml"]
    files["grammar.yaml"] = files["grammar.yaml"].replace(old, new)
    return hypotheses_of(TEXT, load_grammar(Language(files)))


def rank(judged, edit=(), depth=0, **options):
    return propose_lemmas(hypotheses(*edit), judged, ReviewSettings(0.9, depth), **options)


def answers(ranking):
    return [answer(each, TRUTH) for each in ranking.proposals if each.position is not None]


def prevalidated(ranking, pos=None):
    return {each.card["lemma"] for each in ranking.proposals if each.prevalidated and pos in (None, each.card["pos"])}


@pytest.fixture(scope="module")
def judged():
    return answers(rank([], depth=200))


@pytest.fixture(scope="module")
def before(judged):
    ranking = rank(judged)
    assert len(prevalidated(ranking, "ADJ")) > 100
    return ranking


def without_census(judged):
    """As the first release stored them."""
    return [
        replace(each, draw={k: v for k, v in each.draw.items() if k not in ("census", "shapes")}) for each in judged
    ]


@pytest.mark.parametrize("stored", [list, without_census])
@pytest.mark.parametrize("adjectives_judged", [True, False])
def test_a_misspelt_ending_withdraws_its_own_class_alone(judged, before, stored, adjectives_judged):
    kept = [each for each in stored(judged) if adjectives_judged or each.card["pos"] != "ADJ"]
    after = rank(kept, MISSPELT)
    assert not prevalidated(after, "ADJ")
    for pos in ("N", "V"):
        assert len(prevalidated(after, pos) & prevalidated(before, pos)) > 0.85 * len(prevalidated(before, pos))


def test_the_nouns_that_stray_forms_turn_into_are_not_prevalidated_either(judged):
    cards = [each.card for each in rank(judged, MISSPELT).proposals]
    assert sum(is_right(card, TRUTH) for card in cards) >= 0.95 * len(cards)


def test_a_draw_vouches_for_an_untouched_class_that_no_card_came_from(judged):
    assert prevalidated(rank([each for each in judged if each.card["pos"] != "V"], MISSPELT), "V")


def test_rejects_of_spoilt_cards_are_forgotten_once_the_grammar_is_mended(judged, before):
    later = answers(rank(judged, MISSPELT, depth=150))
    spoilt = {each.card["lemma"] for each in later if each.card["pos"] == "ADJ" and each.verdict == "reject"}
    assert len(spoilt) > 15
    after = rank(judged + later)
    settled = {(each.answer or each.card)["lemma"] for each in later if each.verdict == "accept"}
    assert len(prevalidated(after) | settled) > 0.97 * len(prevalidated(before))
    assert len(spoilt & prevalidated(after)) > 0.9 * len(spoilt & prevalidated(before))
    exceptions = [next(rule.exceptions for rule in each.rules if rule.name == "adjective") for each in (before, after)]
    assert exceptions[0] == exceptions[1]


def test_a_changed_table_is_prevalidated_once_new_draws_stand_for_it(judged):
    spoilt_draws = [each for each in answers(rank([], MISSPELT, depth=200)) if each.card["pos"] != "ADJ"]
    assert not prevalidated(rank(spoilt_draws), "ADJ")
    assert len(prevalidated(rank(spoilt_draws + answers(rank(spoilt_draws, depth=150))), "ADJ")) > 80


def test_a_renamed_class_keeps_its_verdicts_and_its_audit(judged, before):
    refused = next(each.card for each in before.proposals if each.card["pos"] == "ADJ")
    verdicts = [*judged, Judged(entry_key(refused), refused, "reject")]
    after = rank(verdicts, RENAMED, depth=5000)
    assert prevalidated(after) == prevalidated(rank(verdicts))
    offered = {each.card["lemma"] for each in after.proposals if each.card["class"] == "quality"}
    assert offered and offered.isdisjoint(each.card["lemma"] for each in verdicts)


def test_hand_edits_neither_replace_an_audit_nor_count_as_one(judged, before):
    removals = [Judged(f"edit {at}", each.card, "reject") for at, each in enumerate(judged[:3])]
    after = rank(judged + removals, depth=5000)
    assert after.notes["audits_used"] == before.notes["audits_used"]
    freed = {form for each in removals for form in each.card["seen"]}
    assert freed & {form for each in after.proposals for form in each.card["seen"]}


def test_a_grammar_that_learns_from_verdicts_still_prevalidates_and_keeps_its_failures(judged, before):
    assert len(prevalidated(rank(judged, grammar_learns=True))) > 0.8 * len(prevalidated(before))
    # Every fifth card was wrong, and the grammar has since learnt those very words: no class gives their tables now.
    failed = [
        replace(
            each,
            verdict="reject",
            card=each.card
            | {"cells": [[f"б{form}", tag] for form, tag in each.card["cells"]], "lemma": "б" + each.card["lemma"]},
        )
        if at % 5 == 0
        else each
        for at, each in enumerate(judged)
    ]
    assert not prevalidated(rank(failed, grammar_learns=True))


def test_audits_of_some_parts_of_speech_do_not_vouch_for_the_others():
    judged = answers(rank([], depth=200, pos=["N", "V"]))
    assert not prevalidated(rank(judged), "ADJ")
    assert {each.card["pos"] for each in rank(judged, pos=["V"]).proposals} <= {"V"}
