import pytest

from acquisition.engine.derivation.lexicon import Lexeme
from acquisition.kinds.derivation import patterns
from acquisition.lexicon.imports.steps import remove_import
from acquisition.models import Proposal
from tests.support.derivation import import_lexemes
from validation.review import queue, verdicts

AGENTS = "$1t:V $1tel:N"


def matches(api, members, **query):
    rows = api("get", "patterns/matches", members=members, **query)[1]
    return {row["words"][-1]["lemma"]: row["words"][-1]["status"] for row in rows}


def proposals(project, kind="derivation"):
    return list(Proposal.objects.current(project, kind))


def test_lemmas_and_tags_alone_give_cards(czech_project):
    cards = {each.card["child"]: each.card for each in proposals(czech_project)}
    assert [cards["učitel"][name] for name in ("parent", "rule", "meaning")] == ["učit", "-tel", "agent"]
    assert "učitel" in [rival["parent"] for rival in cards["učitelčin"]["rivals"]]


def test_verdicts_sort_matches_into_examples_and_exceptions(czech_project, annotator, api, run_now):
    for lease in queue.lease_cards(czech_project, annotator, "derivation", 50):
        if verdict := {"přítel": "reject", "učitel": "accept"}.get(lease.card["child"]):
            verdicts.record(czech_project, annotator, lease.candidate_id, verdict)
    assert matches(api, AGENTS) == {"přítel": "exception", "učitel": "example", "volitel": "open"}
    assert matches(api, AGENTS, having="exception") == {"přítel": "exception"}
    agents = [row for row in api("get", "functional-load", suffix="-tel")[1] if row["meaning"] == "agent"]
    assert [(row["examples"], row["share"]) for row in agents] == [(["učitel", "volitel"], pytest.approx(2 / 6))]
    run_now(czech_project)
    offered = {(each.card["child"], each.card["parent"]) for each in proposals(czech_project)}
    assert offered & {("přítel", "přít"), ("učitel", "učit"), ("volitel", "volit")} == {("volitel", "volit")}


def test_the_search_follows_the_lexicon_as_it_changes(czech_project, api):
    assert "mučitel" not in matches(api, AGENTS)
    source = import_lexemes(czech_project, [Lexeme("mučit", "V"), Lexeme("mučitel", "N;MASC;ANIM")])
    assert "mučitel" in matches(api, AGENTS)
    remove_import(source, by=None, wait=True)
    assert "mučitel" not in matches(api, AGENTS)


def test_an_acquired_entry_has_the_tags_and_class_of_its_grammar(api):
    entry = api("post", "entries", lemma="žena")[1]
    assert matches(api, f"$1ena:N;FEM;class={entry['class']}") == {"žena": "base"}


def test_a_saved_pattern_names_its_cards_and_replaces_the_packs(czech_project, api, run_now):
    status, saved = api("post", "patterns", name="-tel", meaning="doer", members=" $1it:V   $1itel:N ")
    assert (status, saved["members"]) == (201, "$1it:V $1itel:N")
    assert czech_project.runs.get(status="queued").kinds == ["derivation"]
    run_now(czech_project)
    assert {each.card["child"] for each in proposals(czech_project) if each.card["meaning"] == "doer"} == {
        *("učitel", "volitel")
    }
    assert api("patch", f"patterns/{saved['id']}", meaning="maker")[1] == saved | {"meaning": "maker"}
    assert "is taken" in str(api("post", "patterns", name="-tel", members=AGENTS))
    assert api("delete", f"patterns/{saved['id']}")[0] == 204
    assert patterns.patterns_of(czech_project)["-tel"].meaning == "agent"


@pytest.mark.parametrize(
    ("members", "reason"),
    [("$1t ?$2tel", "free variable"), ("$1t $2tel", "shares no variable"), ("$1$2 $1$3 $1$4", "past 2,000")],
)
def test_a_refused_pattern_is_neither_searched_nor_saved(czech_project, api, monkeypatch, members, reason):
    monkeypatch.setattr(patterns, "STEPS_IN_A_REQUEST", 2000)
    answers = api("get", "patterns/matches", members=members), api("post", "patterns", name="x", members=members)
    assert [(status, reason in str(body)) for status, body in answers] == [(400, True)] * 2
    assert not czech_project.patterns.exists()


def test_a_cascade_is_counted_by_the_next_run_and_protects_its_patterns(czech_project, api, run_now):
    saved = api("post", "patterns", name="doer", members=AGENTS)[1]
    steps = [{"pattern": "doer"}, {"pattern": "-ka", "after": 1}, {"pattern": "-čin", "after": 2}]
    status, cascade = api("post", "cascades", name="učit", base="$1it:V", steps=steps)
    assert status == 201
    run_now(czech_project)
    figures = api("get", "cascades/figures")[1]
    assert [step["passed"] for step in figures["cascades"][0]["steps"]] == [2, 2, 1, 1]
    assert figures["saving"]["stored"] < figures["saving"]["lemmas"]

    for refused in (api("delete", f"patterns/{saved['id']}"), api("patch", f"patterns/{saved['id']}", name="other")):
        assert (refused[0], "needs the pattern" in str(refused)) == (400, True)
    assert api("delete", f"cascades/{cascade['id']}")[0] == api("delete", f"patterns/{saved['id']}")[0] == 204


@pytest.mark.parametrize(
    ("base", "step", "reason"),
    [
        ("$1", {"pattern": "none"}, "needs the pattern"),
        ("$1", {"pattern": "-ka", "after": 1}, "earlier step"),
        ("$1$2$3$1", {"pattern": "-ka"}, "would explode"),
    ],
)
def test_a_bad_cascade_is_not_saved(czech_project, api, monkeypatch, base, step, reason):
    monkeypatch.setattr(patterns, "STEPS_IN_A_REQUEST", 500)
    status, body = api("post", "cascades", name="x", base=base, steps=[step])
    assert (status, reason in str(body), czech_project.cascades.exists()) == (400, True, False)


def test_a_pair_accepted_as_derivation_feeds_discovery(czech_project, annotator, api, run_now):
    card = {"word1": "ruka", "word2": "ruční", "llr": 1.0, "count": 1, "relation": "derivation"}
    candidate = czech_project.candidates.create(kind="pair", key="ruka|ruční")
    verdicts.record(czech_project, annotator, candidate.pk, "accept", card=card)
    run_now(czech_project)
    assert [row["examples"] for row in api("get", "patterns/discovered")[1] if row["pairs"]] == [[["ruka", "ruční"]]]


def test_an_inferred_member_that_the_corpus_attests_becomes_a_lemma_card(
    czech_project, annotator, api, add_text, run_now, monkeypatch
):
    from acquisition.engine.review.contract import ReviewSettings
    from acquisition.runs.context import RunContext

    # With so short a queue, a word that was seen once gets no card on its own merits.
    monkeypatch.setattr(RunContext, "review_settings", lambda *_: ReviewSettings(queue_depth=1))
    add_text(czech_project, "Žena, ženy, ženě, ženu a ženou. Hrad, hradu, hrady, hradem. " * 5 + "Mluvil s volitelkou.")

    def lemma_cards():
        assert run_now(czech_project, ["lemma"]).status == "done"
        return {each.card["lemma"]: each for each in proposals(czech_project, "lemma")}

    assert "volitelka" not in lemma_cards()
    members = "$1tel:N;MASC;ANIM ?$1telka:N;FEM"
    api("post", "patterns", name="-telka", members=members)
    assert matches(api, members, having="inferred") == {"přítelka": "inferred", "volitelka": "inferred"}
    cards = lemma_cards()
    assert ("přítelka" in cards, list(cards["volitelka"].card["seen"])) == (False, ["volitelkou"])
    verdicts.record(czech_project, annotator, cards["volitelka"].candidate_id, "accept")
    assert matches(api, members)["volitelka"] == "open"
    assert "volitelka" not in lemma_cards()
