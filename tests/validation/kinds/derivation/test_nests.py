import io
import json
import random
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection, transaction

from acquisition.engine.derivation.knowledge import NO_PARENT, link_card
from acquisition.engine.derivation.lexicon import Word
from acquisition.engine.errors import InputError
from acquisition.engine.formats.derinet import read_derinet
from acquisition.kinds.derivation import nests
from acquisition.kinds.derivation.nest_list import NestList
from tests.support.derivation import import_lexemes, made_up, right_answer, word
from validation.kinds.derivation import links
from validation.models import Verdict
from validation.review import outcomes, queue, verdicts


@pytest.fixture
def answer(project, annotator):
    def answer(verdict, answer=None):
        (lease,) = queue.lease_cards(project, annotator, "derivation", 1)
        return verdicts.record(project, annotator, lease.candidate_id, verdict, answer=answer)[0]

    return answer


def tree(project):
    return {link.child.lemma: link.parent.lemma for link in NestList(project).links}


def exceptions(project):
    return {(child.lemma, parent.lemma) for child, parent in nests.knowledge_of(project).rejected}


def test_each_answer_of_the_card_says_its_own_thing_and_undo_takes_it_back(project, cards, answer):
    cards("učitel učit", "přítel přít přát", "postel hotel led", "ruka ruční", "domek led")
    given = [answer("accept"), answer("accept", {"rival": 1}), answer("reject"), answer("exclude")]
    given.append(answer("accept", {"parent": "Dům"}))
    assert tree(project) == {"učitel": "učit", "přítel": "přát", "domek": "dům"}
    assert exceptions(project) == {("postel", "hotel"), ("postel", "led")}
    assert nests.knowledge_of(project).is_exception(word("ruka"), word("led"))
    for verdict in given:
        verdicts.undo(verdict)
    assert not project.link_claims.exists()


@pytest.mark.parametrize(
    ("given", "reason"),
    [
        *(({"rival": number}, "no such rival") for number in (0, 2, "1", True)),
        ({"parent": "přítel"}, "from itself"),
        ({"parent": "neslovo"}, "has no word"),
        ({"parent": ["led"]}, "Name a word"),
        ({"parent": "večer"}, r"večer \(ADV\), večer \(N\)"),
    ],
)
def test_a_bad_answer_is_refused(cards, answer, given, reason):
    cards("přítel přít přát")
    with pytest.raises(InputError, match=reason):
        answer("accept", given)
    assert not Verdict.objects.exists()


def test_people_who_pick_different_parents_make_a_dispute_and_no_link(project, cards, annotator, lead):
    (candidate,) = cards("přítel přít přát")
    verdicts.record(project, annotator, candidate, "accept")
    verdicts.record(project, lead, candidate, "accept", answer={"rival": 1})
    assert (project.candidates.get(pk=candidate).state, tree(project)) == ("disputed", {})


def at_once(*actions):
    """Each in its own thread and connection. Returns what each refused."""
    start = threading.Barrier(len(actions))

    def work(action):
        try:
            start.wait(60)
            action()
        except InputError as error:
            return str(error)
        finally:
            connection.close()

    with ThreadPoolExecutor(len(actions)) as pool:
        return list(pool.map(work, actions))


@pytest.mark.parametrize(
    "texts",
    [
        ("ruka ruční", "ruční ruka"),
        ("led ledový", "ledový ledovec", "ledovec led"),
        ("přítel přít", "přítel přát"),
    ],
)
def test_answers_given_at_once_leave_one_parent_and_no_cycle(transactional_db, project, cards, make_user, texts):
    candidates, all_written = cards(*texts), threading.Barrier(len(texts))

    def accepting(user, candidate):
        def accept():
            with transaction.atomic():
                verdicts.record(project, user, candidate, "accept")
                # Nobody commits before all have written, so none can have seen another's link.
                all_written.wait(60)

        return accept

    at_once(*(accepting(make_user(f"person{each}", project), each) for each in candidates))
    found = NestList(project)
    assert (Verdict.objects.count(), len(found.links), len(found.conflicts)) == (len(texts), len(texts) - 1, 1)
    (nest,) = found.summaries
    assert nest.size == len(texts)
    assert sorted(nests.nests_around(project, [nest.root]).links.values()) == list(found.links)


def test_of_two_leads_who_would_make_a_cycle_at_once_one_is_refused(transactional_db, project, cards, lead, admin):
    one, other = word("ruka"), word("ruční")
    refusals = at_once(
        lambda: links.move_branch(project, one, other, by=lead),
        lambda: links.move_branch(project, other, one, by=admin),
    )
    (refusal,) = filter(None, refusals)
    assert "would make a cycle" in refusal
    assert (len(tree(project)), NestList(project).conflicts) == (1, [])


@pytest.mark.parametrize("seed", range(20))
def test_the_list_of_all_nests_agrees_with_each_nest_however_claims_clash(project, cards, seed):
    (candidate,), chance = cards("učitel učit"), random.Random(seed)
    words = [Word(lemma, pos) for lemma in ("a", "á", "ab", "b", "c", "d", "e", "f", "g", "h") for pos in ("N", "V")]
    for _ in range(10 + seed):
        is_prevalidated = chance.random() < 0.5
        child, parent = chance.choice(words), chance.choice(words if is_prevalidated else [*words, NO_PARENT])
        project.link_claims.create(
            candidate_id=candidate,
            edition=project.editions.get(kind="derivation", is_current=True) if is_prevalidated else None,
            holds=is_prevalidated or chance.random() < 0.7,
            **link_card(child, parent, "rule"),
        )
    found, expected = NestList(project), nests.nests_around(project, words)
    assert (list(found.links), found.conflicts) == (sorted(expected.links.values()), expected.conflicts)
    trees = [[each for each, _ in expected.forest.walk(root)] for root in expected.forest.roots()]
    trees.sort(key=lambda each: (-len(each), each[0]))
    assert list(found.summaries) == [(each[0], len(each), each[1:7]) for each in trees]


def test_a_link_that_lost_returns_when_the_winner_is_undone(project, cards, answer):
    cards("ruka ruční", "ruční ruka")
    first, _ = answer("accept"), answer("accept")
    assert tree(project) == {"ruka": "ruční"}
    verdicts.undo(first)
    assert tree(project) == {"ruční": "ruka"}


def test_a_lead_settles_a_conflict_for_the_later_answer(project, cards, answer, lead):
    cards("přítel přít", "přítel přát")
    answer("accept"), answer("accept")
    (conflict,) = NestList(project).conflicts
    links.move_branch(project, conflict.child, conflict.parent, by=lead)
    assert (tree(project), NestList(project).conflicts) == ({"přítel": "přát"}, [])


def test_people_outrank_prevalidated_links_and_a_new_edition_withdraws_them(project, cards, lead):
    cards("přítel přít", "učitel učit", "ruka ruční", "ledový led", prevalidated=True)
    links.move_branch(project, word("přítel"), word("přát"), by=lead)
    links.move_branch(project, word("domek"), word("dům"), by=lead)
    links.reject_link(project, word("ruka"), word("ruční"), by=lead)
    assert tree(project) == {"přítel": "přát", "domek": "dům", "učitel": "učit", "ledový": "led"}
    cards("ledový led", "dům domek", prevalidated=True)
    assert tree(project) == {"přítel": "přát", "domek": "dům", "ledový": "led"}


def test_rejecting_an_accepted_link_says_nothing_of_the_cards_rivals(project, cards, answer, lead):
    cards("přítel přít přát")
    answer("accept")
    links.reject_link(project, word("přítel"), word("přít"), by=lead)
    assert (tree(project), exceptions(project)) == ({}, {("přítel", "přít")})
    outcomes.rebuild(project)
    assert (tree(project), exceptions(project)) == ({}, {("přítel", "přít")})


def test_rejecting_a_cards_first_guess_keeps_the_rival_that_was_picked(project, cards, answer, lead):
    cards("přítel přít přát")
    answer("accept", {"rival": 1})
    links.reject_link(project, word("přítel"), word("přít"), by=lead)
    assert tree(project) == {"přítel": "přát"}
    links.move_branch(project, word("přítel"), word("přít"), by=lead)
    assert tree(project) == {"přítel": "přít"}


def sequence(api, text):
    return " ".join(each["lemma"] for each in api("get", "nest", word=text)[1]["sequence"])


def test_a_lead_moves_a_branch_with_all_that_hangs_on_it(api):
    for child, parent in (("ledový", "led"), ("ledovec", "led"), ("ledovcový", "ledovec")):
        assert api("post", "links", child=child, parent=parent)[0] == 204
    api("post", "links", child="ledovec", parent="ledový")
    assert sequence(api, "Ledovcový") == "led ledový ledovec ledovcový"
    assert [(each["root"]["lemma"], each["size"]) for each in api("get", "nests")[1]] == [("led", 4)]

    status, body = api("post", "links", child="led", parent="ledovcový")
    assert (status, "would make a cycle" in str(body)) == (400, True)
    api("post", "links", child="ledovec", parent=None)
    assert sequence(api, "ledovcový") == "ledovec ledovcový"
    api("post", "links", child="ledovec", parent="ledový")
    assert sequence(api, "ledovcový") == "led ledový ledovec ledovcový"
    assert api("get", "links/conflicts")[1] == []


def test_a_nest_is_found_from_an_inflected_form(api):
    assert api("post", "entries", lemma="kniha")[0] == api("post", "entries", lemma="knižní")[0] == 201
    api("post", "links", child="knižní", parent="kniha")
    assert sequence(api, "knižního") == "kniha knižní"


def test_the_derinet_export_reads_back_as_the_projects_links(project, cards, answer, lead, api_of):
    cards("ledový led", "ledovec ledový", "učitel učit", "přítel přít přát", prevalidated=True)
    answer("accept")
    links.move_branch(project, word("přítel"), word("přát"), by=lead)

    def export(**query):
        response = api_of(lead).get("/api/v1/projects/cs/exports/derinet/", query)
        text = response.getvalue().decode()
        return text, sorted(read_derinet(io.StringIO(text), "export"))

    text, found = export()
    assert found == list(NestList(project).links)
    assert [link.provenance for link in found] == ["prevalidated", "validated", "validated", "prevalidated"]
    assert "\tled\tNOUN\tAnimacy=Inan&Gender=Masc\t" in text
    assert [link.child.lemma for link in export(provenance="validated")[1]] == ["ledový", "přítel"]


def test_audits_through_the_api_prevalidate_links_that_join_the_nests(project, annotator, api_of, run_now):
    lexemes, truth = made_up(200)
    import_lexemes(project, lexemes)
    client = api_of(annotator)
    for count in (50, 50, 50, 0):
        assert run_now(project).status == "done"
        cards = count and client.post("/api/v1/projects/cs/queue/derivation/", {"count": count}).json()["results"]
        for card in cards or ():
            assert "audit" not in json.dumps(card)
            verdict, rival = right_answer(card, truth)
            sent = {"candidate": card["id"], "verdict": verdict} | ({"answer": rival} if rival else {})
            assert client.post("/api/v1/projects/cs/verdicts/", sent).status_code == 201
    found = [link for link in NestList(project).links if link.provenance == "prevalidated"]
    assert len(found) > 150
    assert sum(truth.get(link.child) == link.parent for link in found) >= 0.95 * len(found)
    assert project.editions.get(kind="derivation", is_current=True).precision["sample"] >= 50
