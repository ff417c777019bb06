from itertools import chain

import pytest

from acquisition.engine.formats.exports.portable import portable_files
from acquisition.engine.formats.exports.streams import File, zipped
from acquisition.engine.language import load_language
from morphweb.cli import main
from tests.support.exports import content, table
from tests.support.review import TEXT

TREEBANK = """\
# sent_id = a
1-2\tДокниги\t_\t_\t_\t_\t_\t_\t_\t_
1\tДо\told\tX\t_\t_\t2\tcase\t_\tNote=1|Guess=Yes
2\tкниги\t_\t_\t_\t_\t0\troot\t_\t_
2.1\tє\t_\t_\t_\t_\t_\t_\t_\t_
"""


@pytest.fixture
def annotate(tmp_path, capsys):
    def run(text, *options, language="uk"):
        (tmp_path / "text").write_bytes(text if isinstance(text, bytes) else text.encode())
        status = main(["annotate", "--language", language, *map(str, options), str(tmp_path / "text")])
        out, error = capsys.readouterr()
        return error.splitlines()[-1] if status else out

    return run


@pytest.fixture
def export(tmp_path):
    entries = [table("книжище", "N", "книги=N;GEN;SG")]
    files = chain([File("summary.json", ["{}"])], portable_files(entries, load_language("uk")))
    (tmp_path / "uk.zip").write_bytes(content(zipped(files)))
    return tmp_path / "uk.zip"


def test_raw_text_is_annotated_by_the_ranking_of_the_corpus(annotate, tmp_path):
    (tmp_path / "corpus.txt").write_text(TEXT, encoding="utf-8")
    head, _, rows = annotate("Біля школи.", "--corpus", tmp_path / "corpus.txt").partition("школи.\n")
    assert head == "# newpar\n# sent_id = 1\n# text = Біля "
    assert rows.split("\n")[1].split("\t") == [
        *("2", "школи", "школа", "NOUN", "N;GEN;SG", "Animacy=Inan|Case=Gen|Gender=Fem|Number=Sing"),
        *("_", "_", "_", "Provenance=unreviewed|SpaceAfter=No"),
    ]
    assert rows.endswith("\tPUNCT\t_\t_\t_\t_\t_\t_\n\n")


@pytest.mark.parametrize("encoded", [TREEBANK.encode(), TREEBANK.replace("\n", "\r\n").encode("utf-16")])
def test_conllu_keeps_its_tokens_comments_and_trees(annotate, export, encoded):
    lines, given = annotate(encoded, "--lexicon", export).split("\n"), TREEBANK.split("\n")
    assert [lines[at] for at in (0, 1, 4, 5)] == [given[at] for at in (0, 1, 4, 5)]
    assert lines[2] == "1\tДо\tдо\tADP\tADP\tCase=Gen\t2\tcase\t_\tProvenance=pack|Note=1"
    assert lines[3].split("\t")[2] == "книжище"


def test_a_guess_is_marked_and_a_vertical_file_is_escaped(annotate, export):
    assert "\tGuess=Yes|Provenance=guessed\n" in annotate("блогерами", "--lexicon", export)
    lines = annotate("книги<", "--lexicon", export, "--format", "vertical").splitlines()
    assert [line.split("\t")[0] for line in lines] == ['<s id="1">', "книги", "<g/>", "&lt;", "</s>"]


def test_bad_input_is_named(annotate, export):
    assert "is empty" in annotate("")
    assert "line 16: expected a CoNLL-U token" in annotate(TREEBANK * 3 + "3 книги\n")
    assert "frequency list" in annotate("книга\t5\nшкола\t3\nрука\t2\n")
    assert "lexicon of Українська, not of Čeština" in annotate("kniha", "--lexicon", export, language="cs")
    assert "not a whole export" in annotate("книга", "--lexicon", __file__)
