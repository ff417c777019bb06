import pytest

from tests.support.deck import URL, expect_card


@pytest.fixture
def ids(open_page, project, queue_pairs):
    return queue_pairs(project, 6)


@pytest.fixture
def review(open_page, annotator, ids):
    page = open_page(annotator)
    page.goto(URL)
    expect_card(page, ids[0])
    page.evaluate("Outbox.RETRY_MILLISECONDS = 100")
    return page
