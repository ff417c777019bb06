"""Find the parts that folders add to the site, so that no shared list has to name them."""

from importlib import import_module
from importlib.util import find_spec
from pkgutil import iter_modules
from types import ModuleType


def import_each(package: str, module: str) -> list[ModuleType]:
    """`import_each("validation.kinds", "cards")` imports `cards.py` from each folder there that has one."""
    folders = [each.name for each in iter_modules(import_module(package).__path__, f"{package}.") if each.ispkg]
    return [import_module(f"{folder}.{module}") for folder in folders if find_spec(f"{folder}.{module}")]
