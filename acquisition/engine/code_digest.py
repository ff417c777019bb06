"""A name for this very code. Every cached result has it in its key, so that none outlives the code that made it."""

import hashlib
from importlib.metadata import version
from pathlib import Path

LIBRARIES = ("numpy", "pyarrow", "scikit-learn", "scipy")


def digest_of(package: Path) -> str:
    """Of every file, data included: weights and other languages' packs shape results too."""
    digest = hashlib.sha256(" ".join(map(version, LIBRARIES)).encode())
    for path in sorted(package.rglob("*")):
        if path.is_file() and path.parent.name != "__pycache__":
            digest.update(f"\0{path.relative_to(package)}\0".encode() + path.read_bytes())
    return digest.hexdigest()


# Taken at the start, since files may be replaced under a process that goes on running the old ones.
CODE_DIGEST = digest_of(Path(__file__).parents[1])
