"""Lexicons as other projects publish them."""

import pytest

from acquisition.engine.errors import InputError
from acquisition.engine.formats.imports import open_lexicon, read_entries
from acquisition.engine.language import load_language

UK, CS = load_language("uk"), load_language("cs")


def read(content, language=UK, **options):
    lexicon = open_lexicon(content.encode() if isinstance(content, str) else content, "a.txt", language, **options)
    entries = list(lexicon)
    assert not lexicon.bad_rows.first
    return entries


def forms(content, language=UK):
    return [(entry["lemma"], " ".join(form for form, _ in entry["cells"])) for entry in read(content, language)]


@pytest.mark.parametrize(
    "content",
    [
        "слива noun:f:v_naz\n  сливи noun:f:v_rod\n  сливу noun:f:v_zna # rare\nгай noun:m:v_naz\n  гаю noun:m:v_rod\n",
        "слива\r\n\tслива\tN;NOM;SG\r\n\tсливи\tN;GEN;SG\r\n\tсливу\tN;ACC;SG\r\nгай\r\n\tгай\tN;NOM\r\n\tгаю\tN;GEN\r\n",
        "слива\n  сливи\n  сливу\n\nгай\n  гаю\n",
        "1\nСЛИВА\tNOUN,femn sing,nomn\nСЛИВИ\tNOUN,femn sing,gent\nСЛИВУ\tNOUN,femn sing,accs\n\n"
        "2\nГАЙ\tNOUN,masc sing,nomn\nГАЮ\tNOUN,masc sing,gent\n",
        "слива: сливи, сливу\nгай: гаю\n",
        "слива -> сливи,сливу\nгай -> гаю\n",
        "lemma,form,tag\nслива,слива,N;NOM\n,сливи,N;GEN\n,сливу,N;ACC\nгай,гай,N;NOM\n,гаю,N;GEN\n",
        "слива\t=\tNcfsnn\nсливи\tслива\tNcfsgn\nсливу\tслива\tNcfsan\nгай\t=\tNcmsnn\nгаю\tгай\tNcmsgn\n",
        "7\tслива\tслива\t90\n8\tсливи\tслива\t80\n9\tсливу\tслива\t7\n10\tгай\tгай\t6\n11\tгаю\tгай\t5\n",
    ],
)
def test_forms_go_to_their_lemma(content):
    assert forms(content) == [("слива", "слива сливи сливу"), ("гай", "гай гаю")]


@pytest.mark.parametrize(
    "content",
    [
        "слива 120\nгай 75\nвишня 4\n",
        "word count\nслива 120\nгай 75\nвишня 4\n",
        "    120 слива\n     75 гай\n      4 вишня\n",
        "1. слива 1,200\n2. гай 75\n3. вишня 4.5\n",
        "120\tслива\n75\tгай\n4\tвишня\n",
        "слива\t1.2E+03\nгай\t7.5E+01\nвишня\t4E+00\n",
        "слива,plum\nгай,grove\nвишня,перевірено\n",
        "1;слива;120\n2;гай;75\n3;вишня;4\n",
        "source\tlemma\nкнига\tслива\nгазета\tгай\nкнига\tвишня\n",
        "freq,word\n120,слива\n75,гай\n4,вишня\n",
        "слива/AB\nгай/efg\nвишня /n10.p1\n",
        "слива¹\nгай (2)\nвишня_1\nвишня_2\n",
        "слива1\nслива2\nгай\nвишня-1\nвишня-2\n",
        "слива\tN;FEM\nгай\tN;MASC\n\nвишня\tN;FEM\n",
        "слива\n гай\nвишня\n",
    ],
)
def test_a_lemma_holds_no_count_flag_or_sense_number(content):
    assert forms(content) == [("слива", "слива"), ("гай", "гай"), ("вишня", "вишня")]


def test_numbers_and_slashes_that_belong_to_a_word_stay():
    words = ["омега-3", "Ту-154", "км/год", "Євро 2012", "слива", "гай"]
    assert [lemma for lemma, _ in forms("\n".join(words))] == words
    assert forms("Ту-154\tТу-154\tN;NOM\nТу-154\tТу-154м\tN;INS\n") == [("Ту-154", "Ту-154 Ту-154м")]


def test_morfflex_lemmas_lose_their_marks_and_homonyms_stay_apart_only_if_they_differ():
    entries = read(
        "zámek-1_^(stavba)\tNNIS1-----A----\tzámek\nzámek-2_^(na_dveřích)\tNNIS2-----A----\tzámku\n"
        "rys-1\tNNMS2-----A----\trysa\nrys-2\tNNIS2-----A----\trysu\nrok\tNNIXX-----A---8\tr\n"
        "Brno_;G\tNNNS1-----A----\tBrno\npět`5\tCn-S1----------\tpět\n",
        CS,
    )
    assert [(each["lemma"], each.get("features"), len(each["cells"])) for each in entries] == [
        ("zámek", "MASC;INAN", 2),
        ("rys", "MASC;ANIM", 1),
        ("rys", "MASC;INAN", 1),
        ("Brno", "NEUT", 1),
        ("pět", None, 1),
    ]
    assert entries[0]["gloss"] == "stavba; na dveřích"


def test_a_treebank_gives_no_abbreviations_and_no_impossible_cells():
    entries = read(
        "1\tspala\tspát\tVERB\t_\tAspect=Imp|Gender=Fem,Neut|Number=Plur,Sing\t0\troot\t_\t_\n"
        "2\tspaly\tspát\tVERB\t_\tAnimacy=Inan|Aspect=Imp|Gender=Fem,Masc|Number=Plur\t1\tconj\t_\t_\n"
        "3\tstr\tstrana\tNOUN\t_\tAbbr=Yes|Case=Gen\t1\tobl\t_\t_\n"
        "4\tOSN\tOSN\tPROPN\t_\tAbbr=Yes\t1\tobl\t_\t_\n",
        CS,
    )
    assert [(each["lemma"], each.get("features")) for each in entries] == [("spát", "IPFV"), ("OSN", None)]
    tags = ["V;IPFV;FEM;SG", "V;IPFV;NEUT;PL", "V;IPFV;FEM;PL", "V;IPFV;MASC;INAN;PL"]
    assert [tag for _, tag in entries[0]["cells"]] == tags


def test_tags_that_differ_only_in_order_are_one_tag():
    entries = read("гай\tгаю\tN;GEN;SG\nгай\tгаю\tN;SG;GEN\nгай\tгая\tSG;GEN;N\n")
    assert entries[0]["cells"] == [["гаю", "N;GEN;SG"], ["гая", "N;GEN;SG"]]


@pytest.mark.parametrize(
    ("content", "features"),
    [
        ("слива\tсливи\tN;FEM;INAN;GEN;SG\nслива\tслив\tN;INAN;GEN;PL\n", "FEM;INAN"),
        ("слива\tсливи\tN;GEN;SG\n", None),
        ("робот\tробот\tN;ACC;INAN;SG\nробот\tробота\tN;ACC;ANIM;SG\n", None),
        ("новий\tнова\tADJ;FEM;NOM;SG\n", None),
        ("іти\tішла\tV;PST;IPFV;FEM\nіти\tіду\tV;PRS;1;SG\n", None),
        ("вікно noun:inanim:n:v_naz\n", "NEUT;INAN"),
        ("піти verb:perf:inf\n  пішла verb:perf:past:f\n", "PFV"),
        ("кота\tкіт\tNcmsgy\nкіт\t=\tNcmsny\n", "MASC;ANIM"),
        ("lemma,pos,gender,animacy\nслива,noun,ж.,inanimate\n", "FEM;INAN"),
        ("lemma,form,features,pos,word_features\nсирота,сироти,N;GEN;SG,N,ANIM;FEM;MASC\n", "MASC;FEM;ANIM"),
        ('{"lemma": "іти", "pos": "V", "features": "IPFV", "cells": [["іду", "V;PRS"]]}', "IPFV"),
    ],
)
def test_an_entry_has_the_features_that_its_file_states(content, features):
    assert [entry.get("features") for entry in read(content)] == [features]


def test_stress_and_glosses_are_kept_beside_the_plain_forms():
    castle, lock, water = read(
        "lemma\tform\ttag\tgloss\nза́мок\tза́мку\tN;GEN\tcastle\nза́мок\tзамку\tN;DAT\tcastle\n"
        "замо́к\tзамка́\tN;GEN\tlock\nводá\tводи\tN;GEN\t\n"
    )
    assert castle == {
        "lemma": "замок",
        "pos": "N",
        "class": "",
        "cells": [["замку", "N;GEN"], ["замку", "N;DAT"]],
        "gloss": "castle",
        "stressed": "за́мок",
        "stressed_cells": [["за́мку", "N;GEN"]],
    }
    assert (lock["stressed"], lock["gloss"], water["lemma"], water["stressed"]) == ("замо́к", "lock", "вода", "вода́")
    assert read("word,accented,translation\nвода,вода',water\n")[0].items() >= {
        ("stressed", "вода́"),
        ("gloss", "water"),
    }


@pytest.mark.parametrize(
    ("content", "codes"),
    [
        ("слива (ж.)\nгай (ч.)\nвишня (ж.)\n", ["odd_lemmas"]),
        ("plum\ngrove\ncherry\n", ["foreign_lemmas"]),
        ("слива\nсливи\nсливу\nсливою\nгай\nгаю\nгаєм\n", ["forms_as_lemmas"]),
        ("слива\nсливовий\nгай\nгайок\nбудь-який\nм'яч\n", []),
    ],
)
def test_lemmas_that_do_not_look_like_lemmas_are_named(content, codes, tmp_path):
    lexicon = open_lexicon(content.encode(), "a.txt", UK)
    assert list(lexicon) and [note.code for note in lexicon.notes()] == codes
    (tmp_path / "a.txt").write_text(content, encoding="utf-8")
    warnings = []
    assert list(read_entries(tmp_path / "a.txt", UK, warn=warnings.append)) and len(warnings) == len(codes)


LIFT = """<?xml version="1.0" encoding="UTF-8"?>
<lift version="0.13"><header><fields><field tag="own"/></fields></header>
<entry id="a" guid="g1" dateCreated="2020-01-01"><!-- checked -->
  <lexical-unit><form lang="uk"><text>слив</text></form></lexical-unit>
  <citation><form lang="uk-fonipa"><text>slɪwa</text></form><form lang="uk"><text>сли́ва</text></form></citation>
  <variant><form lang="uk"><text>сливи</text></form><trait name="paradigm" value="N;GEN;SG"/></variant>
  <variant><form lang="uk"><text>сливка</text></form></variant>
  <sense id="s1">
    <grammatical-info value="Common noun"><trait name="inflection-feature" value="{nagr}[gen:f]"/></grammatical-info>
    <gloss lang="en"><text>plum <span lang="la">tree</span></text></gloss><gloss lang="cs"><text>švestka</text></gloss>
    <subsense id="s2"><definition><form lang="en"><text>its fruit</text></form></definition></subsense>
  </sense>
</entry>
<entry id="b"><lexical-unit><form lang="uk"><text>гай</text></form></lexical-unit></entry>
<entry id="c"><lexical-unit><form lang="uk"><text>ник</text></form></lexical-unit>
  <trait name="morph-type" value="suffix"/></entry>
<entry id="d" dateDeleted="2021-01-01"/>
<entry id="e"/>
</lift>"""


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_lift_gives_entries_with_their_guids_and_senses_and_keeps_the_rest(encoding):
    lexicon = open_lexicon(LIFT.encode(encoding), "a", UK)
    plum, grove = lexicon
    kept = plum.pop("lift")
    assert plum == {
        "lemma": "слива",
        "pos": "N",
        "class": "",
        "features": "FEM",
        "cells": [["сливи", "N;GEN;SG"]],
        "stressed": "сли́ва",
        "guid": "g1",
        "gloss": "plum tree; its fruit",
        "senses": [
            {"guid": "s1", "glosses": {"en": "plum tree", "cs": "švestka"}},
            {"guid": "s2", "glosses": {"en": "its fruit"}},
        ],
    }
    assert (
        all(part in kept for part in ("dateCreated", "<!-- checked -->", "сливка", "<span")) and "paradigm" not in kept
    )
    assert (lexicon.format, grove["lemma"], grove["pos"], grove["cells"]) == ("lift", "гай", "X", [["гай", "X"]])
    assert [xml[:13] for xml in lexicon.unused_xml] == ["<header><fiel", *(f'<entry id="{id}"' for id in "cde")]
    assert [str(row) for row in lexicon.bad_rows.first] == ["a, line 18: the lemma is missing"]


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ('<?xml version="1.0"?>\n<TEI xmlns="urn:tei"><text/></TEI>', r"XML of another kind \(<TEI>\)"),
        ("<dictionary>\n<e>гай</e></dictionary>", r"XML of another kind \(<dictionary>\)"),
        (LIFT[:-20], "line 18: not well-formed XML|line 17: not well-formed XML"),
        ('<!DOCTYPE lift [<!ENTITY x SYSTEM "other.txt">]><lift><entry>&x;</entry></lift>', "not well-formed XML"),
    ],
)
def test_other_xml_is_refused_by_name(content, expected):
    with pytest.raises(InputError, match=expected):
        read(content)


@pytest.mark.parametrize(("declared", "own", "other"), [("UTF-8", "utf-8", "cp1250"), ("ISO8859-2", "l2", "utf-8")])
def test_comments_in_a_hunspell_dictionary_may_be_in_another_encoding(declared, own, other):
    comment = "# Příliš žluťoučký kůň úpěl\n".encode(other)
    rules = f"SET {declared}\nSFX # Y 1\nSFX # a ě a ".encode(own)
    affixes = comment + "NAME Český\n".encode(other) + rules + comment
    entries = read(b"1\n" + comment + "žena/#\n".encode(own), CS, affixes=affixes)
    assert entries[0]["cells"] == [["žena", "X"], ["ženě", "X"]]


@pytest.mark.parametrize("header", ["lemma", "lemma,notes", "lemma,form,tag", "lemma,N;NOM;SG,N;GEN;SG"])
def test_a_sheet_with_nothing_below_its_header_has_no_entries(header):
    assert read(header.replace(",", "\t") + "\n") == []
