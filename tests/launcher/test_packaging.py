"""What a release is made of: the wheel, the lock and the compose file."""

import os
import re
import shutil
import subprocess
import sys
import tomllib
import zipfile
from pathlib import Path

import pytest
import yaml
from hatchling.builders.wheel import WheelBuilder
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

ROOT = Path(__file__).parents[2]


def files_under(folder):
    found = [path for path in (ROOT / folder).rglob("*") if path.is_file() and "__pycache__" not in path.parts]
    return {path.relative_to(ROOT).as_posix() for path in found}


def built_wheel(version, folder):
    (path,) = WheelBuilder(str(ROOT)).build(directory=str(folder), versions=[version])
    with zipfile.ZipFile(path) as wheel:
        return {name for name in wheel.namelist() if ".dist-info/" not in name}


def test_the_wheel_carries_templates_static_files_and_language_packs(tmp_path):
    names = built_wheel("standard", tmp_path)
    assets = {f"morphweb/{name}" for folder in ("templates", "static", "locale") for name in files_under(folder)}
    assert {"morphweb/templates/base.html", "acquisition/languages/uk/language.yaml"} <= names
    assert assets | files_under("acquisition/languages") <= names
    assert {name.split("/")[0] for name in names} == {"morphweb", "projects", "acquisition", "validation"}


def test_an_editable_install_gets_no_copies_that_could_go_stale(tmp_path):
    assert [Path(name).suffix for name in built_wheel("editable", tmp_path)] == [".pth"]


def test_the_lock_pins_every_dependency_and_names_no_index():
    lines = [line for line in (ROOT / "requirements.txt").read_text().splitlines() if not line.startswith("#")]
    pins = [re.fullmatch(r"([a-z0-9-]+)==([\w.!]+)( ; [^/]+)?", line) for line in lines]
    assert all(pins)
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    extras = [line for extra in project["optional-dependencies"].values() for line in extra]
    for wanted in map(Requirement, project["dependencies"] + extras):
        versions = [pin[2] for pin in pins if pin[1] == canonicalize_name(wanted.name)]
        assert versions and all(version in wanted.specifier for version in versions), f"{wanted}: run scripts/lock"


def test_the_compose_file_follows_the_schema_and_runs_all_four_parts():
    path = ROOT / "docker-compose.yml"
    command = [sys.executable, "-m", "check_jsonschema", "--builtin-schema", "vendor.compose-spec", path]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    services = yaml.safe_load(path.read_text())["services"]
    assert set(services) == {"web", "worker", "postgres", "redis"}
    assert [name for name, service in services.items() if "ports" in service] == ["web"]
    for shared in ("environment", "volumes"):
        assert services["web"][shared] == services["worker"][shared]


@pytest.mark.parametrize(("can_build", "extension"), [("true", "default"), ("false", "0")])
def test_the_scripts_install_whether_or_not_the_compiler_that_is_there_works(tmp_path, can_build, extension):
    # This Python stands for pip on a version for which mwparserfromhell has no wheel.
    python = f'[ "$WITH_EXTENSION" = 0 ] || {can_build} || exit 1; echo "${{WITH_EXTENSION:-default}}" > installed'
    shutil.copytree(ROOT / "scripts", tmp_path / "scripts")
    programs = tmp_path / ".venv" / "bin"
    programs.mkdir(parents=True)
    for name, text in {"python": python, "pip": "", "cc": can_build}.items():
        (programs / name).write_text(f"#!/bin/sh\n{text}\n")
        (programs / name).chmod(0o755)
    for name in ("requirements.txt", "pyproject.toml"):
        (tmp_path / name).touch()
    subprocess.run([tmp_path / "scripts" / "start"], env={"PATH": f"{programs}:{os.defpath}"}, cwd=tmp_path, check=True)
    assert (tmp_path / "installed").read_text().strip() == extension
