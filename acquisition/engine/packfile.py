"""Read a YAML file of a language pack so that every value knows its line."""

import unicodedata
from collections.abc import Collection
from dataclasses import dataclass

import yaml

from acquisition.engine.errors import LineError

MAX_DEPTH = 20
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


@dataclass(frozen=True)
class Value:
    """A place in a pack file. Scalars stay text, so that the Czech endings `no` and `on` are not booleans."""

    file: str
    node: yaml.Node

    @property
    def line(self) -> int:
        return self.node.start_mark.line + 1

    @property
    def is_text(self) -> bool:
        return isinstance(self.node, yaml.ScalarNode)

    @property
    def is_list(self) -> bool:
        return isinstance(self.node, yaml.SequenceNode)

    def error(self, cause: str) -> LineError:
        return LineError(self.file, self.line, "pack_mistake", "%(cause)s", cause)

    def text(self) -> str:
        if not self.is_text:
            raise self.error("expected text here, not a list or a mapping")
        return unicodedata.normalize("NFC", self.node.value)

    def number(self) -> float:
        try:
            number = float(self.text())
        except ValueError:
            raise self.error(f"expected a number, found {self.text()!r}") from None
        if not abs(number) < float("inf"):
            raise self.error(f"expected a finite number, found {self.text()!r}")
        return number

    def flag(self) -> bool:
        if self.text().lower() not in ("true", "false"):
            raise self.error(f"expected true or false, found {self.text()!r}")
        return self.text().lower() == "true"

    def items(self) -> list["Value"]:
        if not self.is_list:
            raise self.error("expected a list here")
        return [Value(self.file, node) for node in self.node.value]

    def words(self) -> list[str]:
        """`а б в` or `[а, б, в]`."""
        return self.text().split() if self.is_text else [item.text() for item in self.items()]

    def mapping(self) -> dict[str, "Value"]:
        return {key.text(): value for key, value in self.pairs()}

    def pairs(self) -> list[tuple["Value", "Value"]]:
        if not isinstance(self.node, yaml.MappingNode):
            raise self.error("expected `name: value` lines here")
        pairs = [(Value(self.file, key), Value(self.file, value)) for key, value in self.node.value]
        seen = set()
        for key, _ in pairs:
            if key.text() in seen:
                raise key.error(f"{key.text()!r} is given twice")
            seen.add(key.text())
        return pairs

    def fields(self, required: Collection[str] = (), optional: Collection[str] = ()) -> dict[str, "Value"]:
        """The mapping, checked against the keys that it must and may have."""
        for key, _ in self.pairs():
            if key.text() not in required and key.text() not in optional:
                raise key.error(f"unknown key {key.text()!r}; expected one of: {', '.join([*required, *optional])}")
        fields = self.mapping()
        for name in required:
            if name not in fields:
                raise self.error(f"the key {name!r} is missing")
        return fields


def parse(file: str, text: str) -> Value:
    try:
        _check_shape(file, text)
        node = yaml.compose(text, Loader=_LOADER)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise LineError(file, line, "bad_yaml", "not valid YAML: %(detail)s", error.problem) from None
    except yaml.reader.ReaderError as error:
        before = text.encode()[: error.position]
        raise LineError(file, before.count(b"\n") + 1, "a control character is not allowed") from None
    if node is None:
        raise LineError(file, 1, "the file is empty")
    return Value(file, node)


def _check_shape(file: str, text: str) -> None:
    """Users upload packs: aliases can blow up exponentially, and deep nesting overflows the parser's stack."""
    depth = 0
    for event in yaml.parse(text, Loader=_LOADER):
        depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
        line = event.start_mark.line + 1 if event.start_mark else 1
        if isinstance(event, yaml.AliasEvent):
            raise LineError(file, line, "YAML aliases (*name) are not supported; quote text that starts with *")
        if depth > MAX_DEPTH:
            raise LineError(file, line, f"nested more than {MAX_DEPTH} levels deep")
