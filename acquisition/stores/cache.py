"""Results that depend only on corpora, pack, settings and code, kept in file storage from one run to the next."""

import hashlib
from collections.abc import Callable
from contextlib import suppress
from typing import TypeVar

from django.core.files.storage import default_storage

from acquisition.engine.code_digest import CODE_DIGEST
from acquisition.stores import storage

T = TypeVar("T")


def cached(
    folder: str, inputs: object, build: Callable[[], T], dump: Callable[[T], bytes], load: Callable[[bytes], T]
) -> T:
    """The result for `inputs`, whose `repr` must name all that it depends on. A folder keeps only its newest."""
    name, names = _name(inputs), storage.names_in(folder)
    if name in names:
        # A run of other kinds may replace the file at this moment.
        with suppress(FileNotFoundError):
            return load(storage.read(f"{folder}/{name}"))
    result = build()
    storage.write(f"{folder}/{name}", dump(result))
    for other in set(names) - {name}:
        default_storage.delete(f"{folder}/{other}")
    return result


def holds(folder: str, inputs: object) -> bool:
    return default_storage.exists(f"{folder}/{_name(inputs)}")


def _name(inputs: object) -> str:
    return hashlib.sha256(repr((inputs, CODE_DIGEST)).encode()).hexdigest()[:32]
