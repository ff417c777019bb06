import pytest

from acquisition.engine.grammar import entry_key, load_grammar
from acquisition.engine.review.contract import Estimate, Proposal, Ranking
from tests.support.entries import give_entries


@pytest.fixture
def filled(project, lead, publish):
    """Validated рука and Київ, prevalidated книга and читати, and imported ґанок with one cell."""

    from acquisition.packs.versions import language_of
    from projects.models import Role
    from validation.curation.editing import Editor, add_entry

    language = language_of(project)
    for lemma in ("рука", "Київ"):
        add_entry(project, Editor(lead, Role.LEAD), {"lemma": lemma})
    cards = [load_grammar(language).inflect(lemma)[0] for lemma in ("книга", "читати")]
    proposals = [Proposal(entry_key(card), card, 0.99, [card["lemma"]], prevalidated=True) for card in cards]
    publish(project, "lemma", Ranking(proposals, 2, Estimate(0.97, 0.94, 0.99, 120)))
    imported = {"lemma": "ґанок", "pos": "N", "class": "", "cells": [["ґанку", "N;GEN;SG"]]}
    give_entries(project, [imported], rule="old.tsv")
    return project


@pytest.fixture
def fetch(project, lead, api_of):
    """`fetch("unimorph", provenance="validated")` gives the API's response, read to its end as `.body`."""

    def fetch(name, headers=None, **query):
        response = api_of(lead).get(f"/api/v1/projects/{project.slug}/exports/{name}/", query, headers=headers)
        response.body = response.getvalue()
        return response

    return fetch
