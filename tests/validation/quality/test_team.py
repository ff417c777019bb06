import pytest
from playwright.sync_api import expect

from acquisition.models import Candidate
from validation.models import ReviewPolicy
from validation.quality import team
from validation.review import queue, verdicts
from validation.review.setting_aside import set_aside


def answer(project, user, given, **options):
    leases = queue.lease_cards(project, user, "pair", len(given))
    words = {"+": "accept", "-": "reject", "?": "skip"}
    return [
        verdicts.record(project, user, lease.candidate_id, words[sign], **options)[0]
        for lease, sign in zip(sorted(leases, key=lambda lease: lease.candidate_id), given, strict=True)
    ]


@pytest.fixture
def second(make_user, project):
    return make_user("second", project)


@pytest.fixture
def disputed(project, annotator, second, queue_pairs):
    ReviewPolicy.objects.create(project=project, overlap_share=1)
    (card,) = queue_pairs(project, 1)
    answer(project, annotator, "+", comment="<b>same root</b>")
    answer(project, second, "-")
    return card


def test_agreement_is_krippendorffs_alpha_of_the_blind_answers(project, annotator, second, lead, queue_pairs):
    ReviewPolicy.objects.create(project=project, overlap_share=1)
    queue_pairs(project, 10)
    # Krippendorff's own example of two observers and binary data, for which he gives 0.095.
    answer(project, annotator, "-+------+-")
    first, *_ = answer(project, second, "+++--+----")
    verdicts.record(project, second, first.candidate_id, "reject")
    (found,) = team.agreement(project)
    assert (found.cards, found.alike, round(found.alpha, 3)) == (10, 6, 0.095)
    set_aside(project, second, by=lead)
    assert team.agreement(project) == []


def test_a_lead_sees_the_comments_and_sides_with_a_verdict(disputed, project, lead, annotator, client_of):
    client = client_of(lead)
    assert "&lt;b&gt;same root&lt;/b&gt;" in client.get("/p/uk/disputes/").text
    client.post(f"/p/uk/disputes/{disputed}/", {"side_with": annotator.verdicts.get().pk})
    assert Candidate.objects.get(pk=disputed).state == "accepted"
    assert "No disagreements" in client.get("/p/uk/disputes/").text


def test_disputes_are_settled_through_the_api_by_leads_only(disputed, lead, annotator, api_of):
    api = api_of(lead)
    (listed,) = api.get("/api/v1/projects/uk/disputes/").json()["results"]
    assert [(each["user"], each["verdict"]) for each in listed["opinions"]] == [
        ("annotator", "accept"),
        ("second", "reject"),
    ]
    ruling = {"candidate": disputed, "verdict": "accept", "is_ruling": True}
    assert api_of(annotator).post("/api/v1/projects/uk/verdicts/", ruling).status_code == 403
    assert api.post(f"/api/v1/projects/uk/disputes/{disputed}/ruling/", {"verdict": "reject"}).status_code == 201
    assert Candidate.objects.get(pk=disputed).state == "rejected"


def test_each_persons_volume_pace_and_accuracy(project, annotator, second, lead, queue_pairs, api_of):
    ids = queue_pairs(project, 80)
    answer(project, annotator, "++-?", milliseconds=3000)
    ReviewPolicy.objects.create(project=project, check_share=0.5)
    checks = [lease for lease in queue.lease_cards(project, second, "pair", 60) if lease.reason == "check"]
    for lease in checks:
        verdicts.record(project, second, lease.candidate_id, "accept")

    def records():
        return {
            each["username"]: each for each in api_of(lead).get("/api/v1/projects/uk/annotators/").json()["results"]
        }

    first = records()["annotator"]
    assert (first["verdicts"], first["skips"], first["seconds_per_card"], first["accuracy"]) == (3, 1, 3, None)
    assert records()["second"]["accuracy"]["value"] == pytest.approx(2 / 3)
    team.settle(project, lead, ids[2], verdict="accept")
    assert records()["second"]["accuracy"]["value"] == 1


def test_an_earlier_verdict_is_changed_from_the_history(open_page, project, annotator, queue_pairs):
    ids = queue_pairs(project, 3)
    answer(project, annotator, "+++")
    page = open_page(annotator)
    page.goto("/p/uk/history/")
    page.get_by_role("row", name="лісб – лісба").get_by_role("link", name="Change").click()
    expect(page.locator(":focus")).to_contain_text("лісб – лісба")
    page.keyboard.press("d")
    expect(page.get_by_role("row", name="лісб – лісба")).to_contain_text("Rejected")
    assert [Candidate.objects.get(pk=pk).state for pk in ids] == ["rejected", "accepted", "accepted"]


def test_a_lead_rules_on_the_whole_card(open_page, disputed, lead):
    page = open_page(lead)
    page.goto("/p/uk/disputes/")
    page.get_by_role("link", name="Open the card").click()
    expect(page.locator(":focus")).to_contain_text("лісб – лісба")
    page.keyboard.press("d")
    expect(page.get_by_role("heading", name="No disagreements")).to_be_visible()
    assert Candidate.objects.get(pk=disputed).state == "rejected"
