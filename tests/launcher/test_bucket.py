"""A site whose files are in S3."""

import os

import pytest

from acquisition.engine.errors import InputError
from morphweb import bucket as storage
from morphweb.launcher.folder import DataFolder
from tests.support.bucket import bucket  # noqa: F401
from tests.support.launching import refusal_of


def test_a_bucket_needs_its_keys():
    with pytest.raises(InputError, match="needs MORPHWEB_S3_ACCESS_KEY"):
        storage.bucket_storage({"MORPHWEB_S3_BUCKET": "words"})


def test_a_site_remembers_its_bucket_and_refuses_a_backup_without_the_files(bucket, tmp_path, monkeypatch):  # noqa: F811
    folder = DataFolder(tmp_path)
    for name, value in bucket.items():
        monkeypatch.setenv(name, value)
    storage.adopt(folder)
    storage.require_same_place(folder, os.environ)
    with pytest.raises(InputError, match="files are in s3://words"):
        storage.require_same_place(folder, {})
    assert "does not cover" in refusal_of("backup", tmp_path / "backup.zip", "--data", tmp_path)


def test_a_missing_bucket_is_named_at_the_start(bucket, tmp_path, monkeypatch, settings):  # noqa: F811
    monkeypatch.setenv("MORPHWEB_S3_BUCKET", "mistyped")
    settings.STORAGES = settings.STORAGES | {
        "default": storage.bucket_storage(bucket | {"MORPHWEB_S3_BUCKET": "mistyped"})
    }
    with pytest.raises(InputError, match="cannot write to s3://mistyped"):
        storage.adopt(DataFolder(tmp_path))
    assert not DataFolder(tmp_path).bucket_mark.exists()


def test_files_in_the_folder_are_not_left_behind_unnoticed(tmp_path):
    folder = DataFolder(tmp_path)
    (folder.files / "projects").mkdir(parents=True)
    (folder.files / "projects" / "source").touch()
    with pytest.raises(InputError, match="move its contents to s3://words first"):
        storage.require_same_place(folder, {"MORPHWEB_S3_BUCKET": "words"})


@pytest.mark.parametrize("own", [None, "ours"])
def test_the_machines_own_aws_session_is_not_sent_with_our_keys(bucket, monkeypatch, own):  # noqa: F811
    from storages.backends.s3 import S3Storage

    for name in ("AWS_SESSION_TOKEN", "AWS_SECURITY_TOKEN", "AWS_S3_SESSION_PROFILE"):
        monkeypatch.setenv(name, "of-another-account")
    files, sent = S3Storage(**storage.bucket_storage(bucket | {"MORPHWEB_S3_SESSION_TOKEN": own})["OPTIONS"]), []
    files.connection.meta.client.meta.events.register("before-send", lambda request, **_: sent.append(request.headers))
    assert not files.exists("absent")
    assert [headers.get("X-Amz-Security-Token") for headers in sent] == [own and own.encode()]
