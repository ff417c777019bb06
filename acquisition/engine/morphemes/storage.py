"""A trained model as a file of plain arrays, which runs no code when it is read, and the command's cache of them."""

import hashlib
import io
import json
import os
import sys
import tempfile
import zipfile
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np

from acquisition.engine.code_digest import CODE_DIGEST
from acquisition.engine.errors import InputError
from acquisition.engine.language import Language
from acquisition.engine.morphemes.best import Trained
from acquisition.engine.morphemes.evidence import Table
from acquisition.engine.morphemes.network import Network
from acquisition.engine.morphemes.tagger import Tagger

VERSION = 1
"""Of the file's layout."""
MODELS_KEPT = 8


def model_key(language: Language, training_data: bytes) -> str:
    return hashlib.sha256(f"{CODE_DIGEST} {language.digest} ".encode() + training_data).hexdigest()


def to_bytes(model: Trained) -> bytes:
    facts: dict[str, Any] = {"version": VERSION, "typed": model.typed, "known": dict(model.known)}
    arrays: dict[str, Any] = {}
    if tagger := model.tagger:
        matrices = [matrix for network in tagger.networks for matrix in network.matrices]
        facts |= {"affixes": tagger.affixes, "tables": len(tagger.tables), "matrices": len(matrices)}
        facts |= {"networks": len(tagger.networks), "of_lemmas": model.of_lemmas}
        arrays["alphabet"] = tagger.alphabet
        arrays |= {f"matrix{number}": matrix for number, matrix in enumerate(matrices)}
        for number, table in enumerate(tagger.tables):
            arrays |= {f"keys{number}": table.keys, f"figures{number}": table.figures}
    content = io.BytesIO()
    np.savez(content, facts=np.frombuffer(json.dumps(facts, ensure_ascii=False).encode(), np.uint8), **arrays)
    return content.getvalue()


def from_bytes(content: bytes) -> Trained:
    try:
        with np.load(io.BytesIO(content), allow_pickle=False) as arrays:
            facts = json.loads(arrays["facts"].tobytes())
            if facts["version"] != VERSION:
                raise InputError("old_model", "The saved model comes from another version of Morphweb; train it again.")
            if "tables" not in facts:
                return Trained(facts["typed"], facts["known"], None)
            tables = [Table(arrays[f"keys{n}"], arrays[f"figures{n}"]) for n in range(facts["tables"])]
            matrices = [arrays[f"matrix{n}"] for n in range(facts["matrices"])]
            size = len(matrices) // facts.get("networks", 1)
            networks = [Network(matrices[start : start + size]) for start in range(0, len(matrices), size)]
            tagger = Tagger(facts["typed"], arrays["alphabet"], facts["affixes"], tables, networks)
            return Trained(facts["typed"], facts["known"], tagger, facts.get("of_lemmas", False))
    except (ValueError, KeyError, TypeError, EOFError, zipfile.BadZipFile):
        raise InputError("damaged_model", "The saved model is damaged; train it again.") from None


def cache_folder() -> Path:
    if folder := os.environ.get("MORPHWEB_CACHE"):
        return Path(folder)
    usual = "~/Library/Caches" if sys.platform == "darwin" else "~/.cache"
    return Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser(usual)) / "morphweb"  # noqa: PTH111 (never raises)


def cached(key: str, train: Callable[[], Trained], warn: Callable[[str], None]) -> Trained:
    """The model of this key, trained only if the cache has no sound copy."""
    path = cache_folder() / f"segment-{key}.npz"
    with suppress(OSError, InputError):
        model = from_bytes(path.read_bytes())
        with suppress(OSError):
            path.touch()
        return model
    model = train()
    try:
        _write(path, to_bytes(model))
    except OSError as error:
        warn(f"The model could not be kept in {path.parent}: {error.strerror}. Set MORPHWEB_CACHE to another folder.")
    return model


def _write(path: Path, content: bytes) -> None:
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    # Another command may be reading or training the same model, so the file appears whole or not at all.
    with tempfile.TemporaryDirectory(dir=path.parent) as folder:
        draft = Path(folder, path.name)
        draft.write_bytes(content)
        draft.replace(path)
    with suppress(FileNotFoundError):
        for old in sorted(path.parent.glob("segment-*.npz"), key=lambda each: -each.stat().st_mtime)[MODELS_KEPT:]:
            old.unlink()
