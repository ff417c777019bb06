import pytest

from acquisition.engine.errors import LineError
from acquisition.engine.language import load_language
from acquisition.engine.pairs.verdicts import read_verdicts

PRINTED = "word1\tword2\tscore\tllr\tcount\trule\tstatus\t{}\n" + "".join(
    f"{pair}\t1.0000\t2.5\t1\tа/ий\topen\t{{}}\n" for pair in ("гай\tгайок", "вода\tводій", "ліс\tлісок")
)


def read(tmp_path, content):
    (tmp_path / "a.tsv").write_text(content, encoding="utf-8")
    return [(each.card["word1"], each.verdict) for each in read_verdicts(tmp_path / "a.tsv", load_language("uk"))]


@pytest.mark.parametrize(
    "content",
    [
        PRINTED.format("verdict", "1", "0", ""),
        PRINTED.format("так чи ні", "TRUE", "FALSE", ""),
        "Verdict;Note;Word 2;Word 1\n1.0;;гай;гайок\n0,0;так;вода;водій\n",
        "word1,word2,related\nгай,гайок,ІСТИНА\nвода,водій,no\n",
        "гай гайок true\nвода водій 0\n",
    ],
)
def test_verdicts_are_read_by_their_header_and_a_row_without_one_is_not_judged(tmp_path, content):
    assert read(tmp_path, content) == [("гай", "accept"), ("вода", "reject")]


def test_a_bad_verdict_is_named_with_its_column(tmp_path):
    with pytest.raises(LineError, match="line 3: the column 'verdict' must be 1 or 0, not '2'"):
        read(tmp_path, PRINTED.format("verdict", "1", "2", ""))
