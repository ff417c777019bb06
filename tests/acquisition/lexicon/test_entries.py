import pytest

from acquisition.engine.errors import InputError
from acquisition.engine.grammar import entry_key, load_grammar
from acquisition.engine.language import load_language
from acquisition.engine.review.contract import Proposal, Ranking
from acquisition.wording.tables import lay_out
from validation.review import verdicts


def entry(lemma, guess=0):
    return load_grammar(load_language("uk")).inflect(lemma)[guess]


@pytest.fixture
def prevalidate(project, publish):
    def prevalidate(*cards):
        proposals = [Proposal(entry_key(card), card, 0.99, [card["lemma"]], prevalidated=True) for card in cards]
        publish(project, "lemma", Ranking(proposals, len(proposals)))
        return [project.candidates.get(key=proposal.key).pk for proposal in proposals]

    return prevalidate


def lexicon(project):
    return list(project.entries.order_by("sort_key").values_list("lemma", "provenance"))


def test_a_run_adds_and_withdraws_prevalidated_entries(project, prevalidate):
    prevalidate(entry("книга"), entry("школа"))
    prevalidate(entry("школа"), entry("ґава"), entry("гора"))
    assert lexicon(project) == [(lemma, "prevalidated") for lemma in ("гора", "ґава", "школа")]


def test_a_verdict_overrides_a_prevalidation_even_one_published_after_it(project, annotator, prevalidate):
    book, school = prevalidate(entry("книга"), entry("школа"))
    verdicts.record(project, annotator, book, "accept")
    rejection, _ = verdicts.record(project, annotator, school, "reject")
    prevalidate(entry("книга"), entry("школа"))
    assert lexicon(project) == [("книга", "validated")]
    verdicts.undo(rejection)
    assert lexicon(project) == [("книга", "validated"), ("школа", "prevalidated")]


def test_an_entry_reached_from_two_cards_shows_once(project, annotator, prevalidate):
    wrong, _right = prevalidate(entry("книга", 1) | {"rivals": [entry("книга")]}, entry("книга"))
    verdicts.record(project, annotator, wrong, "accept", answer={"rival": 1})
    assert [(each.key, each.provenance) for each in project.entries.all()] == [(entry_key(entry("книга")), "validated")]


def test_a_correction_is_what_the_lexicon_holds(project, annotator, prevalidate):
    (card,) = prevalidate(entry("книга"))
    verdicts.record(project, annotator, card, "accept", answer={"singular_only": True})
    assert {tag.split(";")[-1] for _, tag in project.entries.get().cells} == {"SG"}
    with pytest.raises(InputError, match="is not a word"):
        verdicts.record(project, annotator, card, "accept", answer={"cells": [["=1+1", "N;NOM;SG"]]})


def test_a_table_is_laid_out_by_case_and_number_with_seen_forms_counted():
    cells = [["рука", "N;NOM;SG"], ["руці", "N;DAT;SG"], ["руки", "N;NOM;PL"]]
    (section,) = lay_out(cells, {"руці": 4}, str.lower)
    rows = [(name, [[(form.text, form.count) for form in cell] for cell in row]) for name, row in section.rows]
    assert section.columns == ["singular", "plural"]
    assert rows == [("nominative", [[("рука", 0)], [("руки", 0)]]), ("dative", [[("руці", 4)], []])]
