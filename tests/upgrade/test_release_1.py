"""What format version 1 stored opens whole. `release_1/make.py` says what the backup holds."""

import json
from pathlib import Path

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import call_command
from django.db import connection

from acquisition.engine.grammar import load_grammar
from acquisition.engine.language import Language
from acquisition.engine.packs.archive import read_archive
from acquisition.lexicon import ledger
from morphweb.launcher.backup.manifest import open_archive, read_manifest
from morphweb.launcher.backup.tables import load_tables
from morphweb.lexicon import Lexicon
from projects.models import Project, User
from validation.review import outcomes

FOLDER = Path(__file__).with_name("release_1")
ANSWERS = json.loads((FOLDER / "answers.json").read_text(encoding="utf-8"))
URL = "/api/v1/projects/uk/"


@pytest.fixture
def upgraded(db, settings, tmp_path):
    """The backup's tables, migrated in a schema of their own, which goes with the test's transaction."""
    with connection.cursor() as cursor:
        cursor.execute("CREATE SCHEMA released; SET LOCAL search_path = released")
    with open_archive(FOLDER / "backup.zip") as archive:
        archive.extractall(tmp_path, [name for name in archive.namelist() if name.startswith("files/")])
        load_tables(archive, read_manifest(archive))
    settings.MEDIA_ROOT = tmp_path / "files"
    call_command("migrate", verbosity=0)
    return Project.objects.get()


def test_a_backup_opens_whole_and_work_goes_on(upgraded, api_of, client_of, run_now):
    lead, second = (User.objects.get(username=name) for name in ("lead", "second"))
    api = api_of(lead)

    def listed(name):
        """As version 1 listed them, less the fields that are new since."""
        fields = ANSWERS[name][0].keys()
        return [{field: row[field] for field in fields} for row in api.get(f"{URL}{name}/").json()["results"]]

    def provenances(*lemmas):
        return [list(upgraded.entries.filter(lemma=lemma).values_list("provenance", flat=True)) for lemma in lemmas]

    # Version 1 listed риба twice, as imported and as added.
    entries = [each for each in ANSWERS["entries"] if (each["lemma"], each["provenance"]) != ("риба", "imported")]
    assert len(entries) == len(ANSWERS["entries"]) - 1
    assert listed("entries") == entries
    assert (listed("verdicts"), listed("disputes")) == (ANSWERS["verdicts"], ANSWERS["disputes"])
    assert [upgraded.entries.get(lemma=lemma).features for lemma in ("рука", "гора", "гай")] == [
        *("INAN;FEM", "INAN;FEM", "MASC")
    ]
    for each in entries:
        assert each["lemma"] in client_of(lead).get(f"/p/uk/lexicon/{each['id']}/").text
    outcomes.rebuild(upgraded)
    assert (ledger.refresh(upgraded), listed("entries")) == (0, entries)

    # The same answer as an old one still agrees with it.
    old = upgraded.verdicts.filter(
        verdict="accept", answer__isnull=True, candidate__state="accepted", kind="lemma"
    ).earliest("id")
    api_of(second).post(f"{URL}verdicts/", {"candidate": old.candidate_id, "verdict": "accept"})
    assert listed("disputes") == ANSWERS["disputes"]

    # The next import undoes no edit that was made in place.
    text = "вада\tвада\tN;NOM;SG\nхмара\tхмара\tN;NOM;SG\nсосна\tсоснии\tN;GEN;SG\n"
    file = SimpleUploadedFile("again.tsv", text.encode())
    assert api.post(f"{URL}imports/", {"file": file, "confirm": True}, format="multipart").json()["status"] == "done"
    assert listed("entries") == entries

    # The file's рука, which version 1 left out, lies beneath the annotator's.
    added = upgraded.verdicts.get(card__lemma="рука")
    api_of(added.user).post(f"{URL}verdicts/{added.pk}/undo/")
    assert provenances("рука", "нога", "слива") == [["imported"], [], []]

    assert api.post(f"{URL}entries/", {"lemma": "пора"}).json()["id"] > max(each["id"] for each in entries)
    run = run_now(upgraded)
    assert run.status == "done", run.error
    judged = {each.candidate.key for each in upgraded.verdicts.filter(candidate__state__in=("accepted", "rejected"))}
    cards = api_of(second).post(f"{URL}queue/lemma/", {"count": 50}).json()["results"]
    fresh = upgraded.candidates.filter(pk__in=[card["id"] for card in cards], state="open")
    assert fresh and not judged & set(fresh.values_list("key", flat=True))


def test_a_pack_gives_the_tables_that_it_gave():
    with (FOLDER / "pack.zip").open("rb") as file:
        grammar = load_grammar(Language(read_archive(file, "pack.zip")))
    for each in (each for each in ANSWERS["entries"] if each["provenance"] == "prevalidated"):
        assert grammar.entry(each["lemma"], each["class"])["cells"] == each["cells"]


def test_an_export_holds_every_entry():
    lexicon = Lexicon.load(FOLDER / "export.zip")
    for each in ANSWERS["entries"]:
        for form, _tag in each["cells"]:
            assert each["lemma"] in {analysis.lemma for analysis in lexicon.analyse(form)}
