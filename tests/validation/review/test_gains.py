"""What a person is told that their answers have gained."""

from playwright.sync_api import expect

from acquisition.engine.review.contract import Proposal, Ranking
from tests.support.deck import expect_saved
from tests.support.lemma_cards import entry_of, ranking_of
from tests.support.review import pair_card
from validation.models import SetAside
from validation.review import verdicts


def gains(api, kind="pair"):
    return tuple(api.get(f"/api/v1/projects/uk/gains/{kind}/").json().values())


def test_only_what_stands_as_the_person_said_is_counted(project, annotator, lead, queue_pairs, api_of):
    ids, api = queue_pairs(project, 7), api_of(annotator)
    for candidate, verdict in zip(ids, ["accept"] * 5 + ["reject", "skip"], strict=True):
        given, _ = verdicts.record(project, annotator, candidate, verdict)
        if candidate == ids[0]:
            verdicts.undo(given)
    assert gains(api) == (5, 4, 0, None)
    verdicts.record(project, lead, ids[1], "reject", is_ruling=True)
    verdicts.record(project, lead, ids[2], "accept", answer={"relation": "derivation"}, is_ruling=True)
    assert (gains(api), gains(api_of(lead)), gains(api, "lemma")) == ((5, 2, 0, None), (2, 1, 0, None), (0, 0, 0, None))
    SetAside.objects.create(project=project, user=annotator)
    assert gains(api)[1] == 0


def test_entries_are_counted_as_the_lexicon_has_them(project, annotator, publish, api_of):
    ranking = ranking_of(entry_of("книга", "FEM;INAN"), entry_of("школа", "FEM;INAN"), entry_of("лампа", "FEM;INAN"))
    ranking.proposals[2].prevalidated, ranking.proposals[2].position = True, None
    for proposal in publish(project, "lemma", ranking).proposals.filter(is_prevalidated=False):
        verdicts.record(project, annotator, proposal.candidate_id, "accept")
    api = api_of(annotator)
    assert gains(api, "lemma") == (2, 2, 1, None)
    assert api.delete(f"/api/v1/projects/uk/entries/{project.entries.get(lemma='книга').pk}/").status_code == 204
    assert gains(api, "lemma")[1] == 1


def test_the_wait_for_prevalidation_counts_down_from_the_last_run(project, annotator, publish, api_of):
    words = [f"ліс{letter}" for letter in "абвгдежзик"]
    proposals = [Proposal(word, pair_card("ліс", word), 0.5, [], position=at) for at, word in enumerate(words)]
    edition = publish(project, "pair", Ranking(proposals, 10, notes={"cards_to_start": 120}))
    assert gains(api_of(annotator))[3] == 120
    for proposal in edition.proposals.all():
        verdicts.record(project, annotator, proposal.candidate_id, "accept")
    assert gains(api_of(annotator)) == (10, 10, 0, 110)


def test_the_page_renews_the_figures_every_ten_answers(open_page, project, annotator, queue_pairs):
    queue_pairs(project, 14)
    page = open_page(annotator)
    page.goto("/p/uk/review/pair/")
    expect(page.locator("#gains")).to_have_text("Your answers: 0 Confirmed by you: 0")
    for saved, key in enumerate("aaaaaaaadd", 1):
        expect(page.locator(".card")).to_have_count(3)
        page.keyboard.press(key)
        expect_saved(page, saved)
    expect(page.locator("#gains")).to_have_text("Your answers: 10 Confirmed by you: 8")
