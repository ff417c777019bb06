import io
import zipfile

import pytest
from django.core.files.base import ContentFile

from acquisition.lexicon.imports.steps import add_import
from projects.services import create_project
from tests.support.entries import give_entries
from tests.support.exports import FROM_FIELDWORKS, awkward_entries, inflected
from validation.publishing.exports import start_export


@pytest.mark.parametrize("name", ["unimorph", "csv", "xlsx", "lift"])
def test_export_import_export_gives_the_same_bytes(project, admin, name):
    # Neither review nor import lets a stress mark, a sign such as > or an empty tag into a lexicon.
    entries = [entry for entry in awkward_entries() if entry.pos and not {"\u0301", ">"} & set(entry.lemma)]
    give_entries(project, [entry.as_json() for entry in entries], "validated")
    first = b"".join(start_export(project, "unimorph"))
    copy, export = create_project(slug="copy", name="Copy", language="uk", by=admin), start_export(project, name)
    add_import(copy, ContentFile(b"".join(export), export.file_name), by=admin, confirm=True, wait=True)
    assert b"".join(start_export(copy, "unimorph")).decode().splitlines(True) == first.decode().splitlines(True)
    assert "ключ\tключа\tN;GEN;SG\nключ\tключу\tN;GEN;SG\nключ\tключ\tN;NOM;SG\n".encode() in first


def test_the_hunspell_export_takes_spellings_from_the_projects_own_sentences(admin):
    project, other = (create_project(slug=slug, name=slug, language="ru", by=admin) for slug in ("one", "other"))
    give_entries(project, [entry.as_json() for entry in inflected("ru", "елка белый")], "validated")
    for each, text in ((project, "Ёлка растет."), (other, "Снег бёлый.")):
        each.corpora.create(name="a", file_name="a", size=1).sentences.create(number=0, text=text)
    words = zipfile.ZipFile(io.BytesIO(b"".join(start_export(project, "hunspell")))).read("ru.dic").decode()
    assert "\nёлка/" in words and "\nелка/" in words and "бёл" not in words


@pytest.mark.parametrize("name", ["lift", "csv", "xlsx"])
def test_glosses_and_stress_come_back_from_an_export(bench, admin, name):
    bench.add("lead", "липа")
    written = {"gloss": "lime", "stressed": "ли\u0301па", "stressed_cells": [["ли\u0301па", "N;NOM;SG"]]}
    bench.correct("lead", "липа", **written)
    copy, export = create_project(slug="copy", name="Copy", language="uk", by=admin), start_export(bench.project, name)
    add_import(copy, ContentFile(b"".join(export), export.file_name), by=admin, confirm=True, wait=True)
    assert copy.entries.get().details.items() >= written.items()
    assert (copy.entries.get().guid == bench.entry("липа").guid) == (name == "lift")


def test_a_lift_file_keeps_its_affixes_and_fields_through_a_leads_correction(bench):
    add_import(bench.project, ContentFile(FROM_FIELDWORKS.encode(), "a.lift"), by=None, confirm=True, wait=True)
    assert bench.correct("lead", "слива", cells=[["слива", "N;NOM;SG"], ["сливі", "N;DAT;SG"]]).status_code == 200
    whole = b"".join(start_export(bench.project, "lift")).decode()
    assert all(each in whole for each in ("0b0e4bc8", '<sense id="s2">', "<etymology", '"suffix"', "сливі", "<range "))
    part = b"".join(start_export(bench.project, "lift", only={"q": "слива"})).decode()
    assert "<range " in part and '"suffix"' not in part
