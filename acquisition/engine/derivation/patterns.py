"""Pala's patterns: tuples of strings with variables, each with a condition. See docs/derivation.md."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from acquisition.engine.errors import InputError
from acquisition.engine.language import Language

MAX_MEMBERS = 12
MAX_MEMBER_LENGTH = 200
MAX_VARIABLES = 4
Values = dict[int, str]
_CLASS = "class="
_FEATURE = re.compile(r"[A-Z0-9][A-Z0-9.+_()-]*")


@dataclass(frozen=True)
class Condition:
    """`N;MASC|NEUT;!ANIM;class=hrad`: every term must hold."""

    terms: tuple[tuple[bool, frozenset[str]], ...] = ()

    @classmethod
    def parse(cls, text: str) -> "Condition":
        terms = []
        for term in filter(None, map(str.strip, text.split(";"))):
            choices = term.removeprefix("!")
            if choices.startswith(_CLASS):
                names = {_CLASS + name.removeprefix(_CLASS) for name in choices.split("|")}
                is_sound = _CLASS not in names
            else:
                names = set(choices.upper().split("|"))
                is_sound = all(map(_FEATURE.fullmatch, names))
            if not is_sound:
                raise InputError(
                    "not_a_condition",
                    "“%(term)s” is not a condition. Write features, as in N;FEM, or class=NAME.",
                    term,
                )
            terms.append((not term.startswith("!"), frozenset(names)))
        return cls(tuple(terms))

    def holds(self, tag: str, class_name: str) -> bool:
        # `class=pán` covers the classes that options make of it, such as pán.proper.
        parts = class_name.split(".")
        facts = {*tag.split(";"), *(_CLASS + ".".join(parts[: size + 1]) for size in range(len(parts)))}
        return all(names.isdisjoint(facts) != is_wanted for is_wanted, names in self.terms)


@dataclass(frozen=True)
class Member:
    """`$1tel:N;MASC` has the constants "" and "tel" around variable 1. A variable stands for one letter or more."""

    text: str
    constants: tuple[str, ...]
    variables: tuple[int, ...]
    condition: Condition
    is_inferred: bool

    @classmethod
    def parse(cls, text: str, language: Language) -> "Member":
        text = unicodedata.normalize("NFC", text.strip())
        if len(text) > MAX_MEMBER_LENGTH:
            raise InputError("member_too_long", "A member has at most %(limit)s characters.", MAX_MEMBER_LENGTH)
        if not text.isprintable():
            raise InputError("unprintable", "%(text)r holds a character that cannot be printed.", text)
        string, _, condition = text.removeprefix("?").partition(":")
        pieces = re.split(r"\$([1-9])", string)
        constants, variables = tuple(map(language.fold, pieces[::2])), tuple(map(int, pieces[1::2]))
        if not variables:
            raise InputError(
                "no_variable",
                "“%(member)s” has no variable. Write $1 for the shared part; in a shell, use single quotes.",
                text,
            )
        if len(variables) > MAX_VARIABLES:
            raise InputError(
                "too_many_variables",
                "“%(member)s” would explode: a member has at most %(limit)s variables.",
                text,
                MAX_VARIABLES,
            )
        for letter in "".join(constants):
            if not letter.isalpha() and letter not in "-'":
                raise InputError(
                    "member_letter",
                    "“%(member)s” has “%(letter)s”, which is neither a letter nor a variable from $1 to $9.",
                    text,
                    letter,
                )
        return cls(text, constants, variables, Condition.parse(condition), text.startswith("?"))

    def spell(self, values: Values) -> str:
        """`$1tel` with {1: "uči"} gives učitel."""
        text = self.constants[0]
        for variable, constant in zip(self.variables, self.constants[1:], strict=True):
            text += values[variable] + constant
        return text

    def readings(self, spelling: str) -> Iterator[Values | None]:
        """Every way to read a word: `$1o$2` reads kolos as k, los and kol, s. A dead end gives None, to be counted."""
        if spelling.startswith(self.constants[0]) and spelling.endswith(self.constants[-1]):
            yield from self._read(spelling[len(self.constants[0]) : len(spelling) - len(self.constants[-1])], 0, {})

    def _read(self, rest: str, place: int, values: Values) -> Iterator[Values | None]:
        variable = self.variables[place]
        if place == len(self.variables) - 1:
            yield {**values, variable: rest} if rest and values.get(variable, rest) == rest else None
            return
        constant = self.constants[place + 1]
        at = rest.find(constant, 1)
        while 0 < at < len(rest):
            if values.get(variable, rest[:at]) == rest[:at]:
                yield from self._read(rest[at + len(constant) :], place + 1, {**values, variable: rest[:at]})
            at = rest.find(constant, at + 1)
        yield None


@dataclass(frozen=True)
class Pattern:
    """The first member is the base, and the others derive from it."""

    members: tuple[Member, ...]
    name: str = ""
    meaning: str = ""

    @cached_property
    def text(self) -> str:
        return " ".join(member.text for member in self.members)


def parse_pattern(members: str | Sequence[str], language: Language, name: str = "", meaning: str = "") -> Pattern:
    """`parse_pattern("$1t:V $1tel:N;MASC;ANIM", czech)`. An error gives the reason for a refusal."""
    texts = members.split() if isinstance(members, str) else [part for text in members for part in text.split()]
    if not 1 <= len(texts) <= MAX_MEMBERS:
        raise InputError(
            "pattern_length", "A pattern has from 1 to %(limit)s members, such as $1t:V $1tel:N.", MAX_MEMBERS
        )
    parsed = tuple(Member.parse(text, language) for text in texts)
    located = [member for member in parsed if not member.is_inferred]
    if not located:
        raise InputError(
            "all_inferred", "Every member is inferred. At least one must be located in the lexicon: remove its “?”."
        )
    bound = set(located[0].variables)
    for _ in located:
        bound.update(*(member.variables for member in located if bound.intersection(member.variables)))
    for member in located:
        if not bound.intersection(member.variables):
            raise InputError(
                "unlinked_member",
                "The pattern would explode: “%(member)s” shares no variable with “%(first)s”, so every word of one"
                " would pair with every word of the other.",
                member.text,
                located[0].text,
            )
    for member in parsed:
        if free := sorted(set(member.variables) - bound):
            raise InputError(
                "free_variable",
                "The inferred member “%(member)s” has the free variable $%(variable)s: no located member gives it a"
                " value.",
                member.text,
                free[0],
            )
    return Pattern(parsed, name, meaning)
