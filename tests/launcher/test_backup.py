"""`morphweb backup` and `restore`."""

import json
import stat
import threading
import zipfile
from types import SimpleNamespace

import psycopg
import pytest

from acquisition.engine.errors import InputError
from morphweb.launcher.backup import restoring, writing
from morphweb.launcher.backup.manifest import open_archive, read_manifest
from morphweb.launcher.backup.restoring import restore_backup
from morphweb.launcher.folder import DataFolder
from tests.support.launching import morphweb, output_of, refusal_of, running_site

NAME = "Ґанок \\N 'a' \"b\" \\."
FILE = "files/корпуси/1/один два.bin"
CONTENT = bytes(range(256)) * 100


@pytest.fixture(scope="module")
def backup(tmp_path_factory):
    """An archive written while projects were being made through the API."""
    folder = tmp_path_factory.mktemp("backup")
    path, stop, made = folder / "back up.zip", threading.Event(), []
    with running_site(folder / "data", "--workers", 0) as site:
        token = output_of("token", "admin", "--data", site.data).strip()
        site.make_project("before", token, NAME)
        (site.data / FILE).parent.mkdir(parents=True)
        (site.data / FILE).write_bytes(CONTENT)

        def work():
            while not stop.wait(0.005):
                made.append(f"during-{len(made)}")
                site.make_project(made[-1], token)

        person = threading.Thread(target=work)
        person.start()
        try:
            output_of("backup", path, "--data", site.data)
        finally:
            stop.set()
            person.join()
    return SimpleNamespace(path=path, token=token, made=made, data=site.data)


def members_of(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def altered(backup, tmp_path, members=(), **fields):
    """A copy of the archive with other members (None takes one out) and other fields in its manifest."""
    contents = members_of(backup.path)
    contents["manifest.json"] = json.dumps(json.loads(contents["manifest.json"]) | fields)
    path = tmp_path / "altered.zip"
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in (contents | dict(members)).items():
            if content is not None:
                archive.writestr(name, content)
    return path


def test_a_backup_made_while_people_work_restores_to_a_working_site(backup, tmp_path):
    data = tmp_path / "new data"
    output_of("restore", backup.path, "--data", data)
    # With no server running, `backup` starts the database for itself.
    output_of("backup", tmp_path / "again.zip", "--data", data)
    first, again = members_of(backup.path), members_of(tmp_path / "again.zip")
    assert first["tables/projects_project"].count(b"during-") > 0
    for name in first.keys() - {"manifest.json"}:
        assert sorted(again[name].splitlines()) == sorted(first[name].splitlines()), name
    assert (data / FILE).read_bytes() == CONTENT
    assert (data / "secret-key").read_text() == (backup.data / "secret-key").read_text()
    with running_site(data, "--workers", 0) as site:
        assert site.call("/api/v1/projects/before/", token=backup.token)[1]["name"] == NAME
        site.make_project("after", backup.token)


def test_the_archive_is_private(backup):
    assert stat.S_IMODE(backup.path.stat().st_mode) == 0o600


def test_a_backup_shows_one_instant_and_keeps_the_files_of_that_instant(site_environment, tmp_path, monkeypatch):
    from projects.models import User

    folder = DataFolder(tmp_path / "data")
    folder.files.mkdir(parents=True)
    (folder.files / "shard").write_bytes(CONTENT)
    User.objects.create(username="early")
    dump_tables = writing.dump_tables

    def dump_after_a_deletion(archive):
        with psycopg.connect(site_environment["DATABASE_URL"]) as other:
            assert other.execute("DELETE FROM projects_user").rowcount == 1
        (folder.files / "shard").unlink()
        return dump_tables(archive)

    monkeypatch.setattr(writing, "dump_tables", dump_after_a_deletion)
    writing.write_backup(tmp_path / "backup.zip", folder)
    members = members_of(tmp_path / "backup.zip")
    assert b"early" in members["tables/projects_user"]
    assert members["files/shard"] == CONTENT
    assert list(folder.path.iterdir()) == [folder.files]


def test_a_failed_backup_keeps_the_earlier_one(transactional_db, tmp_path, monkeypatch):
    def full_disk(archive):
        raise OSError("No space left on device")

    folder, target = DataFolder(tmp_path / "data"), tmp_path / "backup.zip"
    folder.files.mkdir(parents=True)
    earlier = writing.write_backup(target, folder)
    monkeypatch.setattr(writing, "dump_tables", full_disk)
    with pytest.raises(OSError, match="No space"):
        writing.write_backup(target, folder)
    with open_archive(target) as archive:
        assert read_manifest(archive) == earlier
    assert sorted(tmp_path.iterdir()) == [target, folder.path]


def test_a_backup_replaces_only_a_backup(backup, tmp_path):
    (tmp_path / "corpus.txt").write_text("Ліс і гай")
    writing.check_target(backup.path, DataFolder(backup.data))
    with pytest.raises(InputError, match="exists and is not a Morphweb backup"):
        writing.check_target(tmp_path / "corpus.txt", DataFolder(backup.data))


def test_restore_leaves_a_folder_with_data_alone(backup, tmp_path):
    (tmp_path / "notes.txt").write_text("mine")
    with pytest.raises(InputError, match="is not empty"):
        restore_backup(backup.path, DataFolder(tmp_path))
    assert list(tmp_path.iterdir()) == [tmp_path / "notes.txt"]


def test_restore_leaves_an_outside_database_with_tables_alone(backup, site_environment, tmp_path):
    url = site_environment["DATABASE_URL"]
    assert "already has tables" in refusal_of("restore", backup.path, "--data", tmp_path, DATABASE_URL=url)
    assert list(tmp_path.iterdir()) == []


def test_a_server_does_not_start_on_half_a_restore(tmp_path):
    DataFolder(tmp_path).restore_mark.touch()
    assert "has not finished" in refusal_of("up", "--data", tmp_path, "--port", 0)


def link_member():
    member = zipfile.ZipInfo("files/link")
    member.external_attr = (stat.S_IFLNK | 0o777) << 16
    return member


@pytest.mark.parametrize(
    ("members", "fields", "cause"),
    [
        ({"manifest.json": None}, {}, "not a Morphweb backup"),
        ({"manifest.json": "[" * 100_000}, {}, "manifest is damaged"),
        ({}, {"tables": ["projects_user"]}, "manifest is damaged"),
        ({}, {"version": 2}, "format version 2"),
        ({FILE: None}, {}, "один два.bin' is missing"),
        ({"postgres/postgresql.conf": ""}, {}, "manifest does not list"),
        ({FILE: None, "files/../../out": ""}, {"files": ["../../out"]}, "leads outside"),
        ({FILE: None, "files//out": ""}, {"files": ["/out"]}, "leads outside"),
        ({FILE: None, link_member(): ".."}, {"files": ["link"]}, "is a link"),
    ],
)
def test_a_bad_archive_is_refused_before_anything_is_written(backup, tmp_path, members, fields, cause):
    path = altered(backup, tmp_path, members, **fields)
    with pytest.raises(InputError, match=cause):
        restore_backup(path, DataFolder(tmp_path / "data"))
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize("share", [0, 0.5, 0.99])
def test_an_archive_that_is_cut_short_is_refused(backup, tmp_path, share):
    whole = backup.path.read_bytes()
    (tmp_path / "cut.zip").write_bytes(whole[: int(len(whole) * share)])
    with pytest.raises(InputError, match="cut short"):
        restore_backup(tmp_path / "cut.zip", DataFolder(tmp_path / "data"))


def test_an_archive_larger_than_the_disk_is_refused(backup, tmp_path, monkeypatch):
    monkeypatch.setattr(restoring.shutil, "disk_usage", lambda path: SimpleNamespace(free=len(CONTENT)))
    with pytest.raises(InputError, match="MB free"):
        restore_backup(backup.path, DataFolder(tmp_path / "data"))


@pytest.mark.slow
def test_damage_that_shows_in_mid_restore_leaves_nothing(backup, tmp_path):
    path = altered(backup, tmp_path)
    path.write_bytes(path.read_bytes().replace(b"during-0", b"during-X"))
    refusal = refusal_of("restore", path, "--data", tmp_path / "new" / "data")
    assert "'tables/projects_project' in it is damaged" in refusal
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.slow
def test_refused_archives_leave_an_outside_database_ready_for_a_good_one(backup, empty_database, tmp_path):
    def restore(path):
        return morphweb("restore", path, "--data", tmp_path / "data", DATABASE_URL=empty_database)

    manifest = json.loads(members_of(backup.path)["manifest.json"])
    newer = altered(backup, tmp_path, migrations=[*manifest["migrations"], "projects.9999_future"])
    assert "made by a newer Morphweb" in restore(newer).stderr
    tables = manifest["tables"] | {"projects_user": manifest["tables"]["projects_user"] | {"rows": 0}}
    orphans = altered(backup, tmp_path, {"tables/projects_user": ""}, tables=tables)
    assert "violates foreign key" in restore(orphans).stderr
    assert restore(backup.path).returncode == 0


@pytest.mark.slow
def test_a_backup_of_an_older_version_is_brought_up_to_date(empty_database, tmp_path):
    old = {"DATABASE_URL": empty_database, "MORPHWEB_DATA": str(tmp_path / "old")}
    (tmp_path / "old" / "files").mkdir(parents=True)
    output_of("manage", "migrate", "auth", "0003", **old)
    output_of("backup", tmp_path / "old.zip", **old)
    output_of("restore", tmp_path / "old.zip", "--data", tmp_path / "new")
    assert morphweb("manage", "--data", tmp_path / "new", "migrate", "--check").returncode == 0
