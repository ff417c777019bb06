import pytest
from playwright.sync_api import expect

from acquisition.jobs.execution import execute
from tests.support.accessibility import assert_accessible_everywhere
from validation.review import queue, setting_aside, verdicts

URL = "/api/v1/projects/uk/"
MANY = setting_aside.FEW_VERDICTS + 1


@pytest.fixture
def accepted(project, annotator, queue_pairs):
    queue_pairs(project, MANY + 2)
    for lease in queue.lease_cards(project, annotator, "pair", MANY + 2)[:MANY]:
        verdicts.record(project, annotator, lease.candidate_id, "accept")
    return project.candidates.filter(state="accepted")


def test_outcomes_follow_in_a_job_and_the_api_says_so(accepted, annotator, lead, api_of):
    api = api_of(lead)
    for aside, before, after in ((True, MANY, 0), (False, 0, MANY)):
        answer = api.put(f"{URL}annotators/{annotator.pk}/", {"is_set_aside": aside}).json()
        assert (answer["is_set_aside"], answer["job"]["status"], accepted.count()) == (aside, "queued", before)
        execute(answer["job"]["id"])
        (listed,) = api.get(f"{URL}annotators/").json()["results"]
        assert (listed["job"]["status"], accepted.count()) == ("done", after)


def test_a_person_who_is_set_aside_gets_no_cards_and_is_told_why(project, accepted, annotator, lead, api_of, client_of):
    setting_aside.set_aside(project, annotator, by=lead)
    answer = api_of(annotator).post(f"{URL}queue/pair/", {"count": 5}).json()
    assert (answer["results"], answer["lull"]) == ([], "set_aside")
    assert "Your answers are set aside" in client_of(annotator).post("/p/uk/review/pair/cards/").text
    assert len(queue.lease_cards(project, lead, "pair", 5)) == 2
    execute(setting_aside.set_aside(project, annotator, by=lead, aside=False).pk)
    assert api_of(annotator).post(f"{URL}queue/pair/", {"count": 5}).json()["lull"] != "set_aside"


def test_the_page_shows_the_work_under_way_and_can_cancel_and_retry_it(open_page, project, accepted, lead):
    page = open_page(lead)
    page.on("dialog", lambda dialog: dialog.accept())
    page.goto("/p/uk/annotators/")
    page.get_by_role("button", name="Set aside").click()
    expect(page.get_by_text("No worker is running")).to_be_visible()
    page.get_by_role("button", name="Cancel").click()
    expect(page.get_by_text("cancelled before it was finished")).to_be_visible()
    expect(page.get_by_text("verdicts still count")).to_be_visible()
    assert_accessible_everywhere(page)
    page.get_by_role("button", name="Retry").click()
    expect(page.get_by_role("button", name="Cancel")).to_be_visible()
    execute(project.jobs.get(work="recount").pk)
    expect(page.get_by_text("verdicts still count")).to_be_hidden()
    assert not accepted.exists()
