import pytest

from acquisition.engine.derivation.knowledge import link_card, link_key
from acquisition.engine.review.contract import Proposal, Ranking
from tests.support.derivation import import_lexemes, project, word  # noqa: F401


@pytest.fixture
def czech_project(project, run_now):  # noqa: F811
    """After an import of lemmas and tags alone, and a run."""
    import_lexemes(project)
    run = run_now(project)
    assert run.status == "done", run.error
    return project


@pytest.fixture
def api(czech_project, lead, api_of):
    """`api("get", "nest", word="led")` gives the status and the body, or the results of a list."""
    client = api_of(lead)

    def call(method, path, **data):
        response = getattr(client, method)(f"/api/v1/projects/cs/{path}/", data)
        body = response.json() if response.content else None
        return response.status_code, body.get("results", body) if body else None

    return call


@pytest.fixture
def cards(project, publish, monkeypatch):  # noqa: F811
    """`cards("učitel učit přát")` queues a card for each child, parent and rivals, and returns the candidates' ids."""
    from acquisition.kinds.derivation import nests
    from acquisition.runs.registry import KINDS

    import_lexemes(project)
    project.runs.all().delete()
    monkeypatch.setattr(KINDS["derivation"], "stage", lambda _, *made: nests.add_prevalidated(*made))

    def offer(*texts, prevalidated=False):
        proposals = []
        for place, text in enumerate(texts):
            child, parent, *rivals = map(word, text.split())
            card = link_card(child, parent) | {"rivals": [link_card(child, rival) for rival in rivals]}
            draw = {"reason": "coverage", "place": place}
            proposals.append(
                Proposal(link_key(child, parent), card, 0.9, [], prevalidated=prevalidated, position=place, draw=draw)
            )
        edition = publish(project, "derivation", Ranking(proposals, len(proposals)))
        return list(edition.proposals.order_by("position").values_list("candidate_id", flat=True))

    return offer
