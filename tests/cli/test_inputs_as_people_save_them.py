"""The commands' tables give the same result with other columns, headings, quotation marks or truth values."""

import io
import shutil
from pathlib import Path

import pytest

from acquisition.engine.derivation.files import read_pairs
from acquisition.engine.derivation.lexicon import Lexeme, Lexicon
from acquisition.engine.formats.imports.reading import open_lexicon
from acquisition.engine.grammar.learning.examples import read_examples
from acquisition.engine.language import load_language
from morphweb.cli import main

SMALL_PACK = Path(__file__).parents[1] / "engine" / "grammar" / "packs" / "uk"


@pytest.fixture
def saved(tmp_path):
    def saved(text, name="table.tsv"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return saved


@pytest.fixture
def piped(monkeypatch, capsys):
    def piped(text, *arguments):
        monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(text.encode())))
        assert main([str(each) for each in arguments]) == 0
        return capsys.readouterr()

    return piped


@pytest.mark.parametrize(
    "lexicon",
    [
        "рука\tруки\nрука\tруці\n",
        "руки\tрука\nруці\tрука\n",
        "tag\tform\tlemma\nN;GEN;SG\tруки\tрука\nN;DAT;SG\tруці\tрука\n",
        "рука\tN;GEN;SG\tру́ки\nрука\tN;DAT;SG\tруці́\n",
        "lemma,pos,GEN;SG,DAT;SG\nрука,N,руки,руці\n",
        "рука 12\nруки 5\nруці 3\n",
        '{"cells": [["рука", "N"], ["руки", "N"], ["руці", "N"]]}\n{"cells": [["ліс", "N"]], "verdict": "reject"}\n',
    ],
)
def test_coverage_reads_a_lexicon_as_an_import_does(saved, piped, lexicon):
    corpus = saved("рука руки руці ліс", "corpus.txt")
    printed = piped("", "coverage", "--language", "uk", "--imported", saved(lexicon), corpus)
    assert printed.out.splitlines()[1].split("\t")[:3] == ["1", "4", "0.2500"]


def test_coverage_names_the_rows_that_it_leaves_out(saved, piped):
    lexicon, corpus = saved("рука\nліс\n<b>гай</b>\nсад\n"), saved("рука гай", "corpus.txt")
    printed = piped("", "coverage", "--language", "uk", "--imported", lexicon, corpus)
    assert f"Bad rows left out: 1. The first is {lexicon}, line 3" in printed.err


@pytest.mark.parametrize(
    "pairs",
    [
        "učit\tučitel\n",
        "učit\tučitel\t1.0\npřít\tpřítel\t0.0\n",
        "učit;učitel;PRAVDA\npřít;přítel;NEPRAVDA\n",
        "verdict,word2,word1\n1,učitel,učit\n0,přítel,přít\n",
        "word1\tword2\tscore\tverdict\nučit\tučitel\t0.9\tTRUE\npřít\tpřítel\t0.8\tFALSE\n",
        "relation\tword1\tword2\nderivation\tučit\tučitel\n",
    ],
)
def test_a_rejected_pair_is_no_evidence_for_a_parent(saved, pairs):
    tags = {"učit": "V", "učitel": "N", "přít": "V", "přítel": "N"}
    lexicon = Lexicon([Lexeme(lemma, tag, "") for lemma, tag in tags.items()], load_language("cs"))
    assert [(one.lemma, other.lemma) for one, other in read_pairs(saved(pairs), lexicon)] == [("učit", "učitel")]


def test_a_column_of_remarks_does_not_hide_a_header_of_cells():
    table = "lemma,N;NOM;SG,N;GEN;SG,Remarks\nрука,рука,руки,checked\n"
    (entry,) = open_lexicon(table.encode(), "a.csv", load_language("uk"))
    assert entry["cells"] == [["рука", "N;NOM;SG"], ["руки", "N;GEN;SG"]]


def test_an_array_of_entries_is_told_to_be_json_and_not_a_table():
    lexicon = open_lexicon('[\n{"lemma": "рука", "cells": []},\n{"lemma": "ліс", "cells": []},\n]'.encode(), "a.json")
    assert (list(lexicon), lexicon.bad_rows.first[0].code) == ([], "bad_entry")


@pytest.mark.parametrize("heading", ["features", "tag", "Tags"])
def test_example_rows_are_read_by_their_header(heading):
    table = f"{heading}\tgloss\tform\tlemma\nN;NOM;SG\thand\tрука\tрука\nN;DAT;SG\thand\tруці\tрука\n"
    (table,) = read_examples(table.encode()).tables
    assert (table.lemma, table.gloss, table.cells["DAT", "SG"]) == ("рука", "hand", ["руці"])


def test_complete_fills_a_form_that_is_empty_between_quotation_marks(piped):
    printed = piped('"lemma"\t"form"\t"tag"\n"рука"\t""\t"N;DAT;SG"\n', "complete", "--language", SMALL_PACK)
    assert printed.out == "lemma\tform\ttag\nрука\tруці\tN;DAT;SG\n"


def test_inflect_takes_the_output_of_words(piped):
    assert piped("рука\t12\n", "inflect", "--language", SMALL_PACK, "--brief").out.startswith("рука\tnoun-f\t")


def test_a_pack_may_write_true_in_capitals(tmp_path, piped):
    grammar = shutil.copytree(SMALL_PACK, tmp_path / "pack") / "grammar.yaml"
    text = grammar.read_text(encoding="utf-8")
    assert ": true" in text
    grammar.write_text(text.replace(": true", ": True"), encoding="utf-8")
    assert piped("Іван", "inflect", "--language", grammar.parent) == piped("Іван", "inflect", "--language", SMALL_PACK)
