import pytest
from django.core.files.base import ContentFile

from acquisition.lexicon.imports.steps import add_import
from projects.services import create_project
from tests.support.entries import give_entries
from tests.support.exports import awkward_entries
from validation.publishing.exports import start_export


@pytest.mark.parametrize("name", ["unimorph", "csv", "xlsx"])
def test_export_import_export_gives_the_same_bytes(project, admin, name):
    # Neither review nor import lets a stress mark, a sign such as > or an empty tag into a lexicon.
    entries = [entry for entry in awkward_entries() if entry.pos and not {"\u0301", ">"} & set(entry.lemma)]
    give_entries(project, [entry.as_json() for entry in entries], "validated")
    first = b"".join(start_export(project, "unimorph"))
    copy, export = create_project(slug="copy", name="Copy", language="uk", by=admin), start_export(project, name)
    add_import(copy, ContentFile(b"".join(export), export.file_name), by=admin, confirm=True, wait=True)
    assert b"".join(start_export(copy, "unimorph")).decode().splitlines(True) == first.decode().splitlines(True)
    assert "ключ\tключа\tN;GEN;SG\nключ\tключу\tN;GEN;SG\nключ\tключ\tN;NOM;SG\n".encode() in first
