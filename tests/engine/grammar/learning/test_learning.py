import io
import random
from collections import Counter
from pathlib import Path

import openpyxl
import pytest

from acquisition.engine.errors import InputError
from acquisition.engine.grammar import load_grammar
from acquisition.engine.grammar.learning.alphabet import find_alphabet
from acquisition.engine.grammar.learning.example_file import example_entries
from acquisition.engine.grammar.learning.examples import read_examples
from acquisition.engine.grammar.learning.function_words import suggest_function_words
from acquisition.engine.grammar.learning.pack import learn_pack, summarise
from acquisition.engine.language import Language
from acquisition.engine.packs.checking import check_pack
from acquisition.engine.text.counts import count_words
from acquisition.engine.text.reading import read_text
from acquisition.engine.text.tokeniser import words_of

SHEET = Path(__file__).with_name("adjectives.csv")


def learnt(source):
    return load_grammar(Language(learn_pack(read_examples(source), "xx")))


def tables(grammar, lemma):
    return [" ".join(form for form, _ in entry["cells"]) for entry in grammar.inflect(lemma)]


def test_alternations_and_prefixed_cells_carry_over_to_new_words():
    grammar = learnt(SHEET)
    assert "ляв лява леви по-ляв по-лява по-леви" in tables(grammar, "ляв")
    assert "сладък сладка сладки по-сладък по-сладка по-сладки" in tables(grammar, "сладък")
    assert tables(grammar, "готов")[0] == "готов готова готови по-готов по-готова по-готови"
    assert grammar.inflect("нов")[0]["cells"][-1] == ["по-нови", "ADJ;CMPR;PL"]


def test_the_pack_is_written_with_alternations_and_copies_not_cell_by_cell():
    text = learn_pack(read_examples(SHEET), "bg")["grammar.yaml"]
    assert "я-е: (я>е)." in text
    assert 'prefix: "по-"' in text and "по-+" not in text


def test_weights_follow_the_end_of_the_stem():
    rows = [
        f"{start}{last}\t{start}{last}\tN;SG\n{start}{last}\t{start}{last}{ending}\tN;PL\n"
        for start in ("ba", "ko", "mi", "tru", "ple", "do", "na", "vi")
        for last, ending in (("s", "es"), ("t", "s"), ("p", "s"))
    ]
    grammar = learnt(("".join(rows) + "bis\tbis\tN;SG\nbis\tbiss\tN;PL\n").encode())
    assert (tables(grammar, "plus")[0], tables(grammar, "plot")[0]) == ("plus pluses", "plot plots")


def test_a_workbook_with_a_title_and_plain_headings_reads_as_unimorph_does():
    book, file = openpyxl.Workbook(), io.BytesIO()
    for row in (["My words"], ["Word", "Part of speech", "Gloss", "Genitive singular", "nom.pl"]):
        book.active.append(row)
    book.active.append(["Рука", "noun", "hand", "руки", "руки / руці"])
    book.active.append(["мир", "N", "peace", "миру", "—"])
    book.save(file)
    unimorph = "рука рука N\nрука руки N;GEN;SG\nрука руки N;NOM;PL\nрука руці N;PL;NOM\nмир мир N\nмир миру N;GEN;SG"
    from_book, from_rows = (
        read_examples(each).tables for each in (file.getvalue(), unimorph.replace(" ", "\t").encode())
    )
    assert [(each.lemma, each.cells) for each in from_book] == [(each.lemma, each.cells) for each in from_rows]


def test_a_column_of_remarks_is_left_out_and_a_column_of_rare_features_is_not():
    examples = read_examples(b"lemma,pos,ERG,Remarks\netxe,N,etxek,checked\nmendi,N,mendik,ask")
    assert examples.tables[0].cells == {("N",): ["etxe"], ("ERG",): ["etxek"]}
    assert examples.skipped == {"in the column 'Remarks', and unlike their lemmas": 2}


def test_only_a_table_with_capitals_throughout_is_a_name():
    rows = "Cat Cat N;SG|cat cats N;PL|dog dog N;SG|Ann Ann N;SG|Ann Anns N;PL"
    tables = read_examples(rows.replace(" ", "\t").replace("|", "\n").encode()).tables
    assert [(each.lemma, each.proper, len(each.cells)) for each in tables] == [
        ("cat", False, 2),
        ("dog", False, 1),
        ("Ann", True, 2),
    ]


def test_forms_that_no_class_can_hold_are_counted_and_kept():
    files = learn_pack(read_examples(b"go\tgo\tV;NFIN\ngo\twill go\tV;FUT\nhe\thim\tPRO;ACC\n"), "en")
    assert sorted(summarise(files).outside_classes.values()) == [1, 1]
    assert [entry["cells"][-1][0] for entry in example_entries(Language(files))] == ["will go", "him"]


def test_every_sheet_is_read_with_its_glosses_and_genders_and_the_rest_is_counted():
    book, file = openpyxl.Workbook(), io.BytesIO()
    sheets = {
        "Read me": [["Fill in every cell."]],
        "Nouns": [
            ["lemma", "gender", "gloss", "id", "NOM;SG", "GEN;SG", "NOM;PL"],
            ["ryba", "f", "fish", 1, "ryba", "ryby", "ryby"],
            ["zamek", "m", "castle", 2, "zamek", "zamku", "zamki"],
            ["zamek", "m", "lock", 3, "zamek", "zamka", "zamki"],
        ],
        "Verbs": [["lemma", "aspect", "NFIN", "1sg present"], ["czytać", "impf", "czytać", "czytam"]],
        "More": [
            ["lemma", "form", "features", "gloss"],
            ["nowy", "nowy", "ADJ;MASC", "new"],
            ["nowy", "nowa", "ADJ;FEM"],
        ],
        "Old": [["lemma", "pos", "PL"], ["kot", "N", "koty"]],
    }
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book["Old"].sheet_state = "hidden"
    book.save(file)
    examples = read_examples(file.getvalue())
    language = Language(learn_pack(examples, "pl"))
    assert [(each["lemma"], each["features"], each.get("gloss")) for each in example_entries(language)] == [
        ("ryba", "FEM", "fish"),
        ("zamek", "MASC", "castle"),
        ("zamek", "MASC", "lock"),
        ("czytać", "IPFV", None),
        ("nowy", "", "new"),
    ]
    assert {cause.code: count for cause, count in examples.skipped.items()} == {
        "sheet_without_header": 1,
        "unused_column": 3,
        "hidden_sheet": 6,
    }
    entry = load_grammar(language).inflect("rama")[0]
    assert (entry["label"], entry["features"]) == ("feminine noun in -a, genitive in -y, plural in -y", "FEM")


def test_a_gender_in_every_tag_belongs_to_the_word():
    entry = learnt(b"casa\tcasa\tN;FEM;SG\ncasa\tcasas\tN;FEM;PL\n").inflect("saca")[0]
    assert (entry["features"], entry["cells"]) == ("FEM", [["saca", "N;SG"], ["sacas", "N;PL"]])


def test_stress_marks_lose_no_table():
    rows = "вода вода́ N;NOM;SG|вода води́ N;GEN;SG|вода во́ду N;ACC;SG|нора нора́ N;NOM;SG|нора нори́ N;GEN;SG"
    files = learn_pack(read_examples(rows.replace(" ", "\t").replace("|", "\n").encode()), "uk")
    assert (summarise(files).reproduced, summarise(files).outside_classes) == (2, {})
    assert "рада ради раду" in tables(load_grammar(Language(files)), "рада")


def test_the_text_gives_the_letters_that_the_examples_lack_and_takes_away_marks_that_it_lacks():
    examples = read_examples("rosa\trosa\tN;NOM\nrosa\trosā\tN;ABL\n".encode())
    assert "ā" in find_alphabet(examples.tables).letters
    alphabet = find_alphabet(examples.tables, Counter("Puella et rosa, 12 слів. " * 10_000 + "café"))
    assert alphabet == (list("aeloprstu"), list("céf"))
    assert tables(load_grammar(Language(learn_pack(examples, "la", alphabet=alphabet))), "porta") == ["porta porta"]


@pytest.mark.parametrize(
    ("rows", "text", "words", "lemma", "table"),
    [
        (
            "लड़का लड़का SG|लड़का लड़के PL|कमरा कमरा SG|कमरा कमरे PL|किताब किताब SG|किताब किताबें PL",
            "कमरे, किताबें। बेटा कुरता",
            "कमरे किताबें बेटा कुरता",
            "बेटा",
            "बेटा बेटे",
        ),
        (
            "kız kız SG|kız kızlar PL|ilaç ilaç SG|ilaç ilaçlar PL|Irak Irak SG|Irak Iraklar PL",
            "IŞIK Işık İlaç İZ ırk",
            "ışık ışık ilaç iz ırk",
            "İrak",
            "İrak İraklar",
        ),
        ("ספר סֵפֶר SG|ספר סְפָרִים PL", "סֵפֶר ספרים ספסל", "ספר ספרים ספסל", "ספסל", "ספסל ספסלים"),
    ],
)
def test_vowel_signs_points_and_dotless_i_are_read_and_inflected(rows, text, words, lemma, table):
    lines = ["{}\t{}\tN;{}".format(*row.split()) for row in rows.split("|")]
    examples = read_examples("\n".join(lines).encode())
    in_text = Counter(f"{text} {words * 300}")
    language = check_pack(learn_pack(examples, "xx", alphabet=find_alphabet(examples.tables, in_text)))
    assert words_of(text, language) == words.split()
    assert count_words(read_text(text, language)).total == len(words.split())
    assert set(count_words(read_text(text, language)).words) == set(words.split())
    assert table in tables(load_grammar(language), lemma)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "no table to learn from"),
        ("lemma,pos,PL\ncat,N,-", "1 forms are lemmas with no form"),
        ("lemma,pos,gender,PL\ncat,N,жін,cats", "line 2: expected a gender"),
        ("just some prose", "line 1: expected rows of lemma, form and features"),
        ("a\ta\tN;SG\na\tas\n", "line 2: expected 3 columns"),
        ("a\ta\tN;SG\nb\tb\tN;SG\na\tas\tмножина\n", "line 3: expected UniMorph features"),
        ("lemma,pos,множина\nа,N,аи", "line 1: name the column 'множина'"),
        ("lemma,SG,PL\ncat,cat,cats", "line 2: no known part of speech"),
        ("lemma,pos,PL\ncat,N,cats,cattle", "line 2: 4 cells, but the header has 3"),
    ],
)
def test_bad_tables_are_refused_with_the_cause(text, message):
    with pytest.raises(InputError, match=message):
        read_examples(text.encode())


@pytest.mark.parametrize("seed", range(25))
def test_any_tables_give_a_pack_that_loads_and_gives_them_back(seed):
    """Suppletion, missing cells, lemmas that are no form, and endings spelt like keywords or YAML."""
    chance = random.Random(seed)
    pieces = ["", "", "a", "o", "t", "k", "if", "not", "none", "rare", "and", "no", "'s", "-li", "any"]
    rows = []
    for _ in range(12):
        lemma = chance.choice(["ba", "not", "k", "sta"]) + "".join(chance.choices(pieces, k=2))
        for tag in ("N;SG", "N;PL", "N;PL;DEF", "V.PTCP;PST", "V;NEG;{1/2}"):
            stem = chance.choice([lemma, lemma, lemma[:2], lemma.replace("a", "ie"), "ge" + lemma, "wen"])
            rows += [f"{lemma}\t{stem}{chance.choice(pieces)}\t{tag}" for _ in range(chance.choice([0, 1, 1, 2]))]
    examples = read_examples("\n".join(rows).encode())
    summary = summarise(learn_pack(examples, "xx", "A: name #1"))
    assert summary.reproduced == summary.tables > 5


def test_common_words_that_do_not_inflect_are_suggested_as_function_words():
    grammar = learnt(SHEET)
    text = "като стара и като стара и като стари и стар от Иван от Иван"
    suggestions = suggest_function_words(count_words(read_text(text, grammar.language)), grammar)
    assert {each.word: each.likely for each in suggestions} == {
        "и": True,
        "като": True,
        "от": True,
        "иван": False,
        "стара": False,
    }


def test_unimorph_rows_in_any_order_give_a_table_in_school_order():
    cells = ("мога 1;SG;PRS", "може 3;SG;PRS", "можем 1;PL;PRS", "можах 1;SG;PST", "можел V.PTCP;PST")
    rows = "".join(f"мога\t{form}\tV;{tags}\n" for form, tags in map(str.split, reversed(cells)))
    assert tables(learnt(rows.encode()), "мога") == ["мога може можем можах можел"]
