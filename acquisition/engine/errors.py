"""Errors and notes written for the person who supplied the input. docs/translations.md says how they are translated."""

import re
from collections.abc import Iterable
from typing import Any, Self


class Message(str):
    """English text that keeps its code and values, so that it can be put into another language later.

    `Message("file_empty", "%(name)s is empty.", "a.txt")` is the string `a.txt is empty.`
    The values fill the placeholders in their order.
    """

    code: str
    template: str
    values: dict[str, str]

    def __new__(cls, code: str, template: str, *values: object) -> Self:
        names = dict.fromkeys(re.findall(r"%\((\w+)\)", template))
        plain = {name: str(value) for name, value in zip(names, values, strict=True)}
        message = super().__new__(cls, template % plain)
        message.code, message.template, message.values = code, template, plain
        return message

    def __getnewargs__(self) -> Any:
        return self.code, self.template, *self.values.values()

    def __str__(self) -> str:
        return self


def code_of(text: object) -> str:
    """Text that has no code of its own is `other`."""
    return getattr(str(text), "code", "other" if text else "")


def joined(texts: Iterable[str], between: str = "\n") -> str:
    """Several messages as one, with the code of the first."""
    parts = list(texts)
    template = between.join(f"%(part{number})s" for number in range(len(parts)))
    return Message(code_of(parts[0]), template, *parts) if parts else ""


class InputError(Exception):
    """Bad input, named in one line. It takes what a `Message` takes, or finished text; `str()` gives that back."""

    def __init__(self, code_or_text: str = "", template: str = "", *values: object) -> None:
        super().__init__(Message(code_or_text, template, *values) if template else code_or_text)

    @property
    def code(self) -> str:
        return code_of(self)


class LineError(InputError):
    """A mistake at a known place: `grammar.yaml, line 12: no class is called 'жінка'`. It has the code of its cause."""

    def __init__(self, file: str, line: int, code_or_text: str, template: str = "", *values: object) -> None:
        super().__init__(code_or_text, template, *values)
        self.file, self.line, self.cause = self.args = file, line, self.args[0]

    def __str__(self) -> str:
        place = Message("at_line", "%(name)s, line %(line)s", self.file, self.line)
        return Message(code_of(self.cause), "%(place)s: %(cause)s", place, self.cause)
