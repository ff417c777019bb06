import io
import subprocess
import sys
import zipfile
from contextlib import suppress
from itertools import chain
from pathlib import Path

import pytest

from acquisition.engine.formats.exports.portable import portable_files
from acquisition.engine.formats.exports.streams import File, zipped
from acquisition.engine.language import Language, load_language
from acquisition.engine.lexicon import analogies
from acquisition.engine.lexicon.index import PARTS
from morphweb.lexicon import InputError, Lexicon
from tests.support.exports import awkward_entries, content, summary_for, table
from tests.support.grammars import LATIN


def exported(entries, language):
    files = chain([File("summary.json", [summary_for(entries).json_text()])], portable_files(entries, language))
    return content(zipped(files))


@pytest.fixture(scope="module")
def lexicon():
    return Lexicon.load(io.BytesIO(exported(awkward_entries(), load_language("uk"))))


def test_every_form_is_analysed_and_every_lemma_inflected_as_stored(lexicon):
    assert len(lexicon) == lexicon.summary["total"] == len(awkward_entries())
    for entry in awkward_entries():
        assert tuple(map(tuple, entry.cells)) in [each.cells for each in lexicon.inflect(entry.lemma)]
        for form, tag in entry.cells:
            assert (entry.lemma, tag, False) in [(each.lemma, each.tag, each.guess) for each in lexicon.analyse(form)]


def test_a_form_gets_all_its_readings_and_no_other(lexicon):
    assert [each.tag for each in lexicon.analyse("руці")] == ["N;DAT;SG", "N;ESS;SG"]
    assert {each.pos for each in lexicon.analyse("мати")} == {"N", "V"}
    assert [(each.lemma, each.tag) for each in lexicon.analyse("ґанок")] == [("ґанок", "N")]
    assert lexicon.inflect("рука")[0].forms("PL;GEN") == ["рук"]


@pytest.mark.parametrize(
    ("form", "lemma"), [("М’ЯЧА", "м'яч"), ("києва", "Київ"), ("руко\u0301ю", "рука"), (" budu  psát ", "psát")]
)
def test_case_apostrophes_stress_and_spacing_make_no_difference(lexicon, form, lemma):
    assert {(each.lemma, each.guess) for each in lexicon.analyse(form)} == {(lemma, False)}


def test_an_unknown_word_gets_guesses_that_are_marked(lexicon):
    analyses, tables = lexicon.analyse("блогерами"), lexicon.inflect("флешка", guesses=2)
    assert {(each.guess, each.provenance) for each in (*analyses, *tables)} == {(True, "guessed")}
    assert ("блогер", "N;INS;PL") in [(each.lemma, each.tag) for each in analyses[:2]]
    assert (len(tables), tables[0].forms("DAT;SG")) == (2, ["флешці"])
    assert "блогерами" not in lexicon
    assert "руками" in lexicon


@pytest.mark.parametrize("word", ["", " ", "hello", "123", "але", "а" * 10_000])
def test_what_cannot_be_an_entry_gets_no_guess(lexicon, word):
    assert lexicon.analyse(word) == lexicon.inflect(word) == []


def test_the_word_in_the_case_asked_comes_first_even_with_a_pack_that_has_no_grammar():
    entries = [table("Rose", "N", "Roses=N;PL"), table("rose", "N", "roses=N;PL")]
    lexicon = Lexicon(Language({"language.yaml": LATIN}), entries)
    assert [each.lemma for each in lexicon.analyse("roses")] == ["rose", "Rose"]
    assert [each.lemma for each in lexicon.inflect("Rose")] == ["Rose", "rose"]
    assert lexicon.analyse("lilies") == []


def test_another_file_or_a_broken_one_is_named():
    whole = exported(awkward_entries(), load_language("uk"))
    for broken in (b"a\tb\tN\n", whole[:-100], content(zipped([File("uk.dic", ["1\n"])]))):
        with pytest.raises(InputError, match="not a whole export"):
            Lexicon.load(io.BytesIO(broken))
    with pytest.raises(InputError, match=r"entries\.jsonl, line 1"):
        Lexicon.load(changed(whole, "entries.jsonl", lambda _: b'{"lemma": "a", "pos": 1, "cells": []}'))


def changed(export, name, change):
    with zipfile.ZipFile(io.BytesIO(export)) as archive:
        files = {each: archive.read(each) for each in archive.namelist()}
    files[name] = change(files[name])
    return io.BytesIO(content(zipped(File(each, [held]) for each, held in files.items())))


def test_an_export_without_an_index_loads():
    lexicon = Lexicon.load(Path(__file__).with_name("export-without-index.zip"))
    assert [(each.lemma, each.tag) for each in lexicon.analyse("went")] == [("go", "V;PST")]
    assert lexicon.inflect("rose")[0].forms("PL") == ["roses"]


def test_entries_that_were_edited_by_hand_win_over_the_index():
    whole = exported([table("ау", "N", "ау=N;SG")], load_language("uk"))
    lexicon = Lexicon.load(changed(whole, "entries.jsonl", lambda lines: lines.replace(b"N;SG", b"N;PL")))
    assert [each.tag for each in lexicon.analyse("ау")] == ["N;PL"]


def test_the_same_entries_give_the_same_bytes_in_any_process():
    script = (
        "import sys, time; time.localtime = lambda *_: time.gmtime(10**9)\n"
        "from tests.engine.lexicon.test_loaded import *\n"
        "sys.stdout.buffer.write(exported(awkward_entries(), load_language('uk')))"
    )
    elsewhere = subprocess.check_output([sys.executable, "-c", script], cwd=Path(__file__).parents[3])
    assert elsewhere == exported(awkward_entries(), load_language("uk"))


@pytest.mark.parametrize("part", PARTS)
def test_a_damaged_index_is_refused_or_at_worst_finds_less(part):
    entries = [table("rose", "N", "rose=N;SG, roses=N;PL"), table("go", "V", "go=V;NFIN, went=V;PST")]
    whole = exported(entries, Language({"language.yaml": LATIN}))
    for damage in (lambda _: b"", lambda held: held[:-4], lambda held: b"\xff" * len(held), lambda held: held[::-1]):
        with suppress(InputError):
            lexicon = Lexicon.load(changed(whole, "index/" + part, damage))
            assert {each.lemma for each in lexicon.analyse("roses") + lexicon.analyse("lilies")} <= {"rose"}
            assert {each.lemma for each in lexicon.inflect("go")} <= {"go"}


def test_a_large_lexicon_guesses_from_the_entries_that_end_alike(monkeypatch):
    monkeypatch.setattr(analogies, "LEAST_ENTRIES", 4)
    entries = [table(f"{stem}y", "N", f"{stem}y=N;SG, {stem}ies=N;PL") for stem in ("bab", "cit", "lad", "pon")]
    lexicon = Lexicon.load(io.BytesIO(exported(entries, Language({"language.yaml": LATIN}))))
    assert [(each.lemma, each.tag, each.guess) for each in lexicon.analyse("Lilies")] == [("lily", "N;PL", True)]


def test_it_works_without_django(tmp_path):
    (tmp_path / "uk.zip").write_bytes(exported(awkward_entries(), load_language("uk")))
    script = (
        "import sys; sys.modules['django'] = sys.modules['psycopg'] = sys.modules['celery'] = None\n"
        "from morphweb.lexicon import Lexicon\n"
        "print(Lexicon.load(sys.argv[1]).analyse('jsem')[0].tag)"
    )
    assert subprocess.check_output([sys.executable, "-c", script, tmp_path / "uk.zip"]) == b"V;PRS;1;SG\n"
