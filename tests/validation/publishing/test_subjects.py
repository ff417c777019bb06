import csv
import io
import json
import zipfile

import openpyxl
import pytest

from acquisition.engine.review.contract import Estimate, Proposal, Ranking
from acquisition.models import Form
from morphweb.lexicon import Lexicon
from tests.support.entries import give_entries
from tests.support.exports import table
from tests.support.review import pair_card
from validation.publishing.formats import FORMATS
from validation.review import verdicts


def csv_rows(response):
    return list(csv.DictReader(io.StringIO(response.body.decode("utf-8-sig"), newline="")))


def member(response, name):
    return zipfile.ZipFile(io.BytesIO(response.body)).read(name).decode()


@pytest.fixture
def paired(project, lead, publish):
    """Of four prevalidated pairs, one is then accepted with another relation, and one rejected."""
    pairs = [("брат", "брата"), ("ліс", "лісник"), ("правда", "праска"), ("сад", "саду")]
    proposals = [
        Proposal("|".join(pair), pair_card(*pair), 0.9, pair, rule="-а/∅", prevalidated=True, position=place)
        for place, pair in enumerate(pairs)
    ]
    publish(project, "pair", Ranking(proposals, 4, Estimate(0.99, 0.96, 1.0, 80)))
    ids = dict(project.candidates.values_list("key", "id"))
    verdicts.record(project, lead, ids["ліс|лісник"], "accept", answer={"relation": "derivation"})
    verdicts.record(project, lead, ids["правда|праска"], "reject", comment="=1+1")
    return project


def test_pairs_are_the_accepted_and_the_prevalidated_that_nobody_rejected(paired, fetch):
    response = fetch("pairs")
    rows = list(csv.DictReader(io.StringIO(response.body.decode()), delimiter="\t"))
    assert [(row["word2"], row["rule"], row["status"], row["relation"]) for row in rows] == [
        ("лісник", "-а/∅", "validated", "derivation"),
        ("брата", "-а/∅", "prevalidated", "inflection"),
        ("саду", "-а/∅", "prevalidated", "inflection"),
    ]
    assert json.loads(response["Morphweb-Summary"])["prevalidated_precision"]["sample"] == 80
    assert [row["rule"] for row in csv_rows(fetch("pairs-csv", provenance="validated"))] == ["'-а/∅"]


def test_verdicts_keep_who_said_what_and_a_comment_stays_text(paired, lead, fetch):
    header, *rows = openpyxl.load_workbook(io.BytesIO(fetch("verdicts-xlsx").body))["verdicts"].rows
    accepted, rejected = ({name.value: cell for name, cell in zip(header, row, strict=True)} for row in rows)
    assert (accepted["person"].value, accepted["item"].value) == (lead.username, "ліс|лісник")
    assert json.loads(accepted["answer"].value) == {"relation": "derivation"}
    assert (rejected["comment"].value, rejected["comment"].data_type, rejected["stands"].value) == ("=1+1", "s", True)
    assert [row["comment"] for row in csv_rows(fetch("verdicts-csv"))] == ["", "'=1+1"]


def test_segmentations_say_which_were_reviewed(ranked, lead, fetch):
    accepted, trusted = ranked.editions.get(kind="segmentation", is_current=True).proposals.order_by("position")[:2]
    verdicts.record(ranked, lead, accepted.candidate_id, "accept")
    trusted.is_prevalidated = True
    trusted.save()
    rows = csv_rows(fetch("segmentations-csv", provenance="validated,prevalidated"))
    assert {(row["word"], row["morphs"], row["provenance"]) for row in rows} == {
        (accepted.card["word"], accepted.candidate.key, "validated"),
        (trusted.card["word"], trusted.candidate.key, "prevalidated"),
    }
    whole = fetch("segmentations-csv")
    assert len(csv_rows(whole)) == json.loads(whole["Morphweb-Summary"])["total"] > 50


def test_entries_in_a_spreadsheet_carry_the_features_of_their_class(filled, fetch):
    rows = {row["form"]: row for row in csv_rows(fetch("csv"))}
    assert "FEM" in rows["рукою"]["word_features"].split(";")
    assert [rows["ґанку"][name] for name in ("lemma", "class", "provenance")] == ["ґанок", "", "imported"]


def test_every_format_of_entries_obeys_the_provenance(filled, fetch):
    def text(response):
        if not response.body.startswith(b"PK"):
            return response.body.decode()
        archive = zipfile.ZipFile(io.BytesIO(response.body))
        return "".join(
            archive.read(name).decode() for name in archive.namelist() if not name.startswith(("pack/", "index/"))
        )

    for name in (name for name, each in FORMATS.items() if each.subject.name == "entries"):
        assert "ґан" in text(fetch(name, provenance="imported")), name
        assert "ґан" not in text(fetch(name, provenance="validated,prevalidated")), name


@pytest.mark.parametrize(("commoner", "lemma"), [("шию", "шия"), ("шити", "шити")])
def test_the_stemmer_override_gives_a_shared_form_to_the_commonest_lemma(project, add_text, fetch, commoner, lemma):
    entries = [table("шия", "N", "шиї=N;GEN, шиє=N;VOC, шию=N;ACC"), table("шити", "V", "шиє=V;PRS;3;SG")]
    give_entries(project, [entry.as_json() for entry in entries])
    corpus = add_text(project)
    for word, count in ({"шиє": 50, "шию": 1, "шити": 1} | {commoner: 9}).items():
        Form.objects.create(corpus=corpus, word=word, count=count, sentences=[])
    lines = member(fetch("solr"), "stemdict.txt").splitlines()
    assert [line for line in lines if line.startswith("шиє\t")] == [f"шиє\t{lemma}"]
    assert f"шиє => {lemma}\n" in member(fetch("elasticsearch"), "stemmer_override.txt")


def test_the_api_and_a_loaded_export_analyse_alike(filled, annotator, api_of, fetch):
    lexicon, words = Lexicon.load(io.BytesIO(fetch("morphweb").body)), ["Руці", "ґанку", "читаю", "блогерами"]
    results = api_of(annotator).get("/api/v1/projects/uk/analyse/", {"form": words}).json()["results"]
    assert [(row["word"], row["lemma"], row["tag"], row["provenance"]) for row in results] == [
        (word, each.lemma, each.tag, each.provenance) for word in words for each in lexicon.analyse(word)
    ]
    assert {row["word"]: row["guess"] for row in results} == dict.fromkeys(words, False) | {"блогерами": True}


def test_the_api_inflects_from_the_lexicon_and_marks_guesses(filled, annotator, outsider, api_of):
    def inflect(user=annotator, **query):
        return api_of(user).get("/api/v1/projects/uk/inflect/", query)

    known, guessed = inflect(lemma=["київ", "флешка"], guesses=1).json()["results"]
    assert (known["lemma"], known["guess"], guessed["guess"]) == ("Київ", False, True)
    assert ["флешці", "N;DAT;SG"] in guessed["cells"]
    assert inflect(lemma="флешка", guesses=0).json()["results"] == []
    assert [inflect().status_code, inflect(lemma="а" * 500).status_code] == [400, 400]
    assert inflect(outsider, lemma="рука").status_code == 404
