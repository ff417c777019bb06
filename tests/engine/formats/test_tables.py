import io

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from acquisition.engine.errors import InputError, LineError
from acquisition.engine.formats.tables import read_rows
from acquisition.engine.language import load_language

UK, CS = load_language("uk"), load_language("cs")
ROWS = [["слово", "слова", "1"], ["рука", "річка", "0"], ["їжак", "їжака", "1"]]
TSV = "".join("\t".join(row) + "\n" for row in ROWS)


def cells(content, language=UK, **options):
    content = content.encode() if isinstance(content, str) else content
    return [row.cells for row in read_rows(content, "t.csv", language, **{"columns": 3} | options)]


@pytest.mark.parametrize(
    "content",
    [
        TSV,
        *(TSV.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251", "koi8-u")),
        *(TSV.replace("\t", delimiter) for delimiter in (";", ",", " ; ", "\u00a0\t ", " ", "|")),
        *(TSV.replace("\n", end) for end in ("\r\n", "\r", "\n\n", "\t\t\n", "\n\t\t\n")),
        "word1\tword2\tverdict\n" + TSV,
        "Слово 1\tСлово 2\tОцінка\n" + TSV,
        "left\tright\tok\n" + TSV,
        "Пари за травень\n\nword1\tword2\tverdict\n" + TSV,
        "Пари\n" + TSV,
        "Pairs\t\tResult\nword1\tword2\tverdict\n---\t---\t---\n" + TSV,
        "Checked pairs, May;;\n" + TSV.replace("\t", ";"),
        "sep=;\n" + TSV.replace("\t", ";"),
        '# a "note, unclosed\n' + TSV.replace("\t", ","),
        "".join(",".join(f'"{cell}" ' for cell in row) + "\n" for row in ROWS),
        "".join("\t" + line for line in TSV.splitlines(keepends=True)),
        TSV.replace("ї", "і\u0308"),
    ],
)
def test_a_table_reads_the_same_however_it_was_saved(content):
    assert cells(content) == ROWS


def test_a_workbook_reads_like_text():
    workbook, stream = openpyxl.Workbook(), io.BytesIO()
    for row in [["Мої пари"], [], ["word1", "word2", "verdict"], *([a, b, float(c)] for a, b, c in ROWS)]:
        workbook.active.append(row)
    workbook.save(stream)
    assert read_rows(stream.getvalue(), "t.xlsx", UK, columns=3) == list(zip([4, 5, 6], ROWS, strict=True))


def test_rows_know_their_lines_in_the_file(tmp_path):
    path = tmp_path / "t.csv"
    path.write_text('# note\n\nрука,"two\nlines"\nнога,x\n', encoding="utf-8")
    assert [line for line, _ in read_rows(path)] == [3, 5]


def test_semicolons_in_tags_are_not_delimiters():
    expected = [["рука", "руки", "N;GEN;SG"]] * 2
    for line in ("рука\tруки\tN;GEN;SG", "рука,руки,N;GEN;SG", 'рука;руки;"N;GEN;SG"', "рука;руки;N;GEN;SG"):
        assert cells(f"{line}\n{line}\n", join_rest=True) == expected


def test_a_first_row_whose_lemma_is_its_form_is_no_header():
    rows = [["сад", "сад", "N;NOM;SG"], ["Ту-154", "Ту-154", "N;NOM;SG"]]
    assert cells("".join("\t".join(row) + "\n" for row in rows)) == rows


def test_named_columns_may_come_in_any_order():
    assert cells("pos,lemma\nN,ruka\n", CS, columns=2, names=["lemma", "pos"]) == [["ruka", "N"]]


def test_a_header_in_the_language_itself_is_known():
    assert cells("Slovo;Slovní druh\nžena;N\nšít;V\n".encode("cp1250"), CS, columns=2) == [["žena", "N"], ["šít", "V"]]


def test_a_list_of_one_column_keeps_its_first_word():
    assert cells("слово\nрука\n", columns=1) == [["слово"], ["рука"]]
    assert cells("Київ\nрука\n", columns=1) == [["Київ"], ["рука"]]
    assert cells("word\nрука\n", columns=1) == [["рука"]]


def test_a_mistake_in_the_first_row_does_not_pass_for_a_header():
    assert cells("брат\tбрата\tyes\n" + TSV)[0] == ["брат", "брата", "yes"]
    with pytest.raises(LineError, match="line 1: expected 3 columns, found 2"):
        cells("брат\tбрата\n" + TSV)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (TSV + "брат\n", "line 4: expected 3 columns, found 1"),
        (TSV.replace("\t", ",") + '"брат,брата,1\n', "line 4: a quotation mark is not closed"),
        (TSV.encode() + "брат\tбрата\t1".encode("cp1251"), "line 4: not valid utf-8"),
        (bytes(range(256)), "binary"),
        (b"PK\x03\x04 broken", "not a readable XLSX"),
        (b"\xd0\xcf\x11\xe0", "save it as XLSX"),
    ],
)
def test_a_bad_table_is_refused_with_the_cause(content, message):
    with pytest.raises(InputError, match=message):
        cells(content)


def test_a_legacy_encoding_is_not_guessed_without_a_language():
    with pytest.raises(InputError, match="cannot be told"):
        cells(TSV.encode("cp1251"), None)


@settings(derandomize=True, deadline=None, max_examples=300)
@given(st.one_of(st.binary(max_size=60), st.text('аб1 \t;,"#\r\n\0', max_size=60).map(str.encode)), st.integers(1, 3))
def test_any_bytes_give_full_rows_or_a_refusal(content, columns):
    try:
        rows = cells(content, columns=columns)
    except InputError as error:
        assert "\n" not in str(error)
    else:
        assert all(len(row) >= columns and row[-1] for row in rows)
