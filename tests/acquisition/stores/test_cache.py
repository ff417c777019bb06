"""No cached result outlives the code that made it."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import acquisition

KEYS = """
from acquisition.engine.language import load_language
from acquisition.engine.morphemes.storage import model_key
from acquisition.stores.cache import _name
print(_name("inputs"), model_key(load_language("uk"), b"examples"))
"""


def test_the_keys_of_results_and_models_follow_the_code_and_not_its_place(tmp_path):
    package = Path(acquisition.__file__).parent
    shutil.copytree(package, tmp_path / "acquisition")

    def keys(folder):
        environment = os.environ | {"PYTHONPATH": str(folder)}
        return set(subprocess.check_output([sys.executable, "-P", "-c", KEYS], env=environment).split())

    before = keys(package.parent)
    assert keys(tmp_path) == before
    with (tmp_path / "acquisition" / "engine" / "errors.py").open("a") as file:
        file.write("CHANGED = True\n")
    assert len(keys(tmp_path) - before) == 2
