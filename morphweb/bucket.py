"""File storage in an S3 bucket, for workers on machines that share no folder."""

import os
from collections.abc import Mapping
from importlib.util import find_spec
from typing import TYPE_CHECKING, Any
from uuid import uuid4

from acquisition.engine.errors import InputError

if TYPE_CHECKING:
    from morphweb.launcher.folder import DataFolder

PREFIX = "MORPHWEB_S3_"
# A larger file is fetched to disk, not to memory.
MEMORY_BYTES = 64 << 20


def variables(environment: Mapping[str, str]) -> dict[str, str]:
    return {name: value for name, value in environment.items() if name.startswith(PREFIX) and value}


def bucket_storage(environment: Mapping[str, str]) -> dict[str, Any]:
    """An entry of Django's STORAGES. The keys are required, so that boto3 never goes looking for others."""
    given = {name.removeprefix(PREFIX): value for name, value in variables(environment).items()}
    if not find_spec("storages") or not find_spec("boto3"):
        raise InputError(f"{PREFIX}BUCKET needs more packages: pip install 'django-storages[s3]'")
    if not {"ACCESS_KEY", "SECRET_KEY"} <= given.keys():
        raise InputError(f"{PREFIX}BUCKET needs {PREFIX}ACCESS_KEY and {PREFIX}SECRET_KEY")
    options = {
        "bucket_name": given["BUCKET"],
        "location": given.get("FOLDER", "").strip("/"),
        "endpoint_url": given.get("ENDPOINT"),
        "region_name": given.get("REGION", "us-east-1"),
        "access_key": given["ACCESS_KEY"],
        "secret_key": given["SECRET_KEY"],
        # django-storages would take these two from the machine's own AWS_ variables.
        "security_token": given.get("SESSION_TOKEN"),
        "session_profile": None,
        "max_memory_size": MEMORY_BYTES,
    }
    return {"BACKEND": "storages.backends.s3.S3Storage", "OPTIONS": options}


def require_same_place(folder: "DataFolder", environment: Mapping[str, str]) -> None:
    """A command that lacks the site's variables would put files where no worker looks."""
    place = _place(environment)
    if folder.bucket_mark.exists() and (known := folder.bucket_mark.read_text().strip()) != place:
        raise InputError(
            f"this site's files are in {known}; set the {PREFIX} variables, "
            f"or delete {folder.bucket_mark} if you have moved the files"
        )
    if place and any(path.is_file() for path in (folder.files / "projects").rglob("*")):
        raise InputError(f"this site's files are in {folder.files}; move its contents to {place} first")


def adopt(folder: "DataFolder") -> None:
    """With Django set up: see that the bucket, if there is one, takes files, and note it in the data folder."""
    from django.core.files.storage import default_storage

    from acquisition.stores import storage

    if place := _place(os.environ):
        try:
            storage.write(probe := f"probe-{uuid4().hex}", b"")
            default_storage.delete(probe)
        except Exception as error:  # boto3 and botocore raise unrelated families of errors
            raise InputError(f"cannot write to {place}: {' '.join(str(error).split())}") from error
        folder.bucket_mark.write_text(place)


def _place(environment: Mapping[str, str]) -> str:
    bucket, inside = environment.get(f"{PREFIX}BUCKET"), environment.get(f"{PREFIX}FOLDER", "").strip("/")
    return f"s3://{bucket}/{inside}".rstrip("/") if bucket else ""
