"""A project's trained model in file storage: the worker writes it, and the web process cuts pasted words with it."""

from collections.abc import Sequence
from contextlib import suppress
from functools import lru_cache

from django.core.files.storage import default_storage

from acquisition.engine.errors import InputError
from acquisition.engine.morphemes.best import Trained
from acquisition.engine.morphemes.proposer import typed_segmenter
from acquisition.engine.morphemes.segmentation import Analysis
from acquisition.engine.morphemes.storage import from_bytes, to_bytes
from acquisition.packs.versions import language_of
from acquisition.runs.candidates import Edition
from acquisition.stores import storage
from projects.models import Project

UNTRAINED = Trained(typed=True, known={}, tagger=None)


def folder_of(project: Project) -> str:
    return f"projects/{project.pk}/morphemes"


def load(project: Project, key: str) -> Trained | None:
    with suppress(FileNotFoundError, InputError):
        return from_bytes(storage.read(f"{folder_of(project)}/{key}"))
    return None


def save(project: Project, key: str, model: Trained) -> None:
    storage.write(f"{folder_of(project)}/{key}", to_bytes(model))


def keep_only(project: Project, keys: Sequence[str]) -> None:
    for name in set(storage.names_in(folder_of(project))) - set(keys):
        default_storage.delete(f"{folder_of(project)}/{name}")


def analyse(project: Project, words: Sequence[str]) -> list[Analysis]:
    """By the current edition's model, or by the rules before there is one."""
    edition = project.editions.filter(kind="segmentation", is_current=True).only("notes", "project_id").first()
    model = _model_of(edition, edition.notes.get("model_key", "")) if edition else UNTRAINED
    return typed_segmenter(model, language_of(project), (), words).analyse(words)


@lru_cache(maxsize=2)
def _model_of(edition: Edition, key: str) -> Trained:
    return (key and load(edition.project, key)) or UNTRAINED
