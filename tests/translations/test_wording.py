"""Text that reaches a page as finished English: from a language pack, the engine or a worker."""

import gzip
import pickle
import re
from collections import Counter
from functools import cache

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from django.utils.translation import override

from acquisition.engine.derivation.pack import load_patterns
from acquisition.engine.errors import InputError, LineError, Message
from acquisition.engine.formats.encodings import UnknownEncodingError
from acquisition.engine.grammar.loader import load_grammar
from acquisition.engine.language import built_in_codes, load_language
from acquisition.wording.engine import engine_message
from acquisition.wording.labels import class_label, meaning_label
from acquisition.wording.tables import in_words
from tests.support.catalogues import TRANSLATED, messages_of
from tests.support.review import TEXT

each_pack = pytest.mark.parametrize("pack", built_in_codes())


@cache
def classes_of(pack):
    return list(load_grammar(load_language(pack)).classes.values())


@each_pack
@pytest.mark.parametrize("language", TRANSLATED)
def test_every_shipped_class_label_is_translated(pack, language):
    with override(language):
        assert not {each.label for each in classes_of(pack) if class_label(each.label) == each.label}


@each_pack
def test_every_shipped_cell_and_meaning_has_plain_words(pack):
    tags = {cell.tag for each in classes_of(pack) for cell in each.cells}
    meanings = {pattern.meaning for pattern in load_patterns(load_language(pack)).patterns}
    with override("uk"):
        shown = [in_words(tag.split(";")) for tag in tags] + [meaning_label(meaning) for meaning in meanings]
    assert not [text for text in shown if re.search("[A-Za-z]", text)]


@pytest.mark.parametrize(
    ("language", "label", "expected"),
    [
        ("uk", "feminine noun", "іменник жіночого роду"),
        ("uk", "masculine noun for a person or animal, in -ec", "іменник чоловічого роду, назва істоти, на -ec"),
        ("cs", "verb in -at, -u or -ám, perfective", "sloveso, na -at, -u / -ám, dokonavé"),
        ("ru", "verb that loses -ну- in the past", "глагол, теряет -ну- в прошедшем времени"),
        ("sk", "neuter noun with the plural deti", "podstatné meno stredného rodu, v množnom čísle deti"),
        ("en", "verb in -at, -u or -ám", "verb in -at, -u or -ám"),
        ("uk", "feminine noun of the 3rd declension", "feminine noun of the 3rd declension"),
        ("uk", "rzeczownik, 100%", "rzeczownik, 100%"),
        ("uk", "", ""),
    ],
)
def test_a_label_is_translated_whole_or_not_at_all(language, label, expected):
    with override(language):
        assert class_label(label) == expected


def test_a_cell_is_named_in_the_readers_language():
    for language, expected in (("en", "genitive plural"), ("uk", "родовий, множина"), ("ru", "родительный, мн. число")):
        with override(language):
            assert in_words(["N", "GEN", "PL"]) == expected


def test_english_names_a_participle_after_its_tense_and_voice():
    with override("en"):
        assert in_words(["V", "V.PTCP", "PRS"]) == "present participle"
        assert in_words(["V.PTCP", "PASS", "PST", "PL"]) == "past passive participle plural"
    with override("uk"):
        assert in_words(["V.CVB", "PST"]) == f"{in_words(['V.CVB'])}, {in_words(['PST'])}"


def test_a_code_stands_for_one_message():
    coded = [each for each in messages_of("uk") if re.fullmatch("[a-z]+_[a-z_]+", each.get("msgctxt", ""))]
    assert {"empty_file", "no_lemma", "xml_too_deep"} <= {each["msgctxt"] for each in coded}
    assert [code for code, count in Counter(each["msgctxt"] for each in coded).items() if count > 1] == []


def test_a_cause_is_translated_inside_its_place_and_plain_text_is_kept():
    error = LineError("a.tsv", 3, "no_lemma", "the lemma is missing")
    assert (str(error), error.code) == ("a.tsv, line 3: the lemma is missing", "no_lemma")
    with override("uk"):
        assert engine_message(pickle.loads(pickle.dumps(error))) == "a.tsv, рядок 3: бракує леми"
        assert engine_message(LineError("a.tsv", 3, "100% new")) == "a.tsv, рядок 3: 100% new"
        assert engine_message(InputError("100% new.")) == "100% new."
        assert engine_message("") == ""
        unknown = UnknownEncodingError("a.txt", {"cp1251": "ліс", "koi8-u": "КЁЯ"})
        assert "це може бути cp1251 ('ліс') або koi8-u ('КЁЯ')" in engine_message(unknown)


def test_stored_notes_keep_their_codes_beside_plain_text(project, make_user, client_of):
    notes = [Message("records_skipped", "Records without that field: %(number)s.", 7), "As it was stored: 100%."]
    corpus = project.corpora.create(name="a", file_name="a", size=1, report={"notes": notes})
    reader = client_of(make_user("olha", project, "lead", language="uk"))
    report = reader.get(f"/api/v1/projects/uk/corpora/{corpus.pk}/").json()["report"]
    assert report["note_codes"] == ["records_skipped", "other"]
    assert re.fullmatch("[^A-Za-z]+: 7.", report["notes"][0]) and report["notes"][1] == notes[1]


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (b"Rar!\x1a\x07\x00", "%(name)s.txt — архів RAR; запакуйте вміст у zip."),
        (b"\x89PNG\r\n", "%(name)s.txt — двійковий файл (зображення), а не текст."),
        (b"These words are in another script. " * 9, "лише 0% його слів записано абеткою мови проєкту (Українська)."),
    ],
)
def test_an_upload_is_refused_in_the_persons_language(project, make_user, client_of, content, expected):
    client = client_of(make_user("olha", is_superuser=True, language="uk"))
    response = client.post("/api/v1/projects/uk/corpora/", {"file": SimpleUploadedFile("%(name)s.txt", content)})
    assert response.status_code == 400
    assert expected in response.json()["detail"]
    assert response.json()["code"] in ("unreadable_format", "wrong_script")


def test_a_workers_refusal_is_read_by_each_in_their_own_language(project, make_user, client_of, run_now):
    cut_short = SimpleUploadedFile("a.gz", gzip.compress(TEXT.encode() * 6000, compresslevel=0)[:-100])
    client_of(make_user("root", is_superuser=True)).post("/api/v1/projects/uk/corpora/", {"file": cut_short})
    run_now(project)
    for language, expected in (("uk", "Архів a.gz пошкоджений"), ("cs", "Archiv a.gz je poškozený")):
        reader = make_user(language, project, "lead", language=language)
        assert expected in client_of(reader).get(reverse("runs", args=[project.slug])).text
        run = client_of(reader).get("/api/v1/projects/uk/runs/").json()["results"][0]
        assert run["error"].startswith(expected) and run["error_code"] == "damaged_archive"
