"""Write learnt classes as a grammar.yaml that a person can read and edit."""

import json
import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from hashlib import blake2b
from itertools import chain, count
from typing import NamedTuple

from acquisition.engine.grammar.learning.conditions import pattern
from acquisition.engine.grammar.learning.example_tables import Tags
from acquisition.engine.grammar.learning.grouping import Alternations, LearntClass
from acquisition.engine.grammar.learning.labels import label_of
from acquisition.engine.grammar.model import PARTS_OF_SPEECH
from acquisition.engine.language import Language
from acquisition.engine.letters import capitalised

MAX_PARENTS_TRIED = 60
UNTRIED = "~untried"
"""In the name of a class for stems that end unlike any of its examples."""
_SEAL = "# Checksum as learnt. While it holds, each run learns this grammar anew, with the accepted tables:"
_PLAIN = re.compile(r"[\w(^~][^:#\n]*")

Cells = Mapping[Tags, str]
Copies = dict[str, Tags]
"""Prefixes that repeat the whole table, with the tags that they add."""


class Learnt(NamedTuple):
    classes: list[LearntClass]
    alternations: Alternations
    vowels: set[str]

    def alternations_used(self) -> list[str]:
        texts = {text for each in self.classes for text in each.cells.values()}
        return sorted({name for text in texts for name in re.findall(r"~([^\s,]+)", text)})


def scalar(text: str) -> str:
    return text if _PLAIN.fullmatch(text) and text == text.strip() else json.dumps(text, ensure_ascii=False)


def cell_lines(cells: Cells, indent: str) -> Iterator[str]:
    for tags, content in cells.items():
        yield f"{indent}{scalar(';'.join(tags))}: {scalar(content)}"


def write_grammar(learnt: Learnt, language: Language, *, seal: bool = True) -> str:
    """With `seal`, it may be learnt anew from the pack's examples until someone edits it."""
    total = sum(len(each.members) for each in learnt.classes)
    lines = [f"# Learnt from {total} example tables. Edit it freely: docs/languages.md describes the format."]
    if learnt.vowels:
        lines += [
            "letters:",
            f"  V: {scalar(' '.join(sorted(learnt.vowels)))}  # the vowels, as guessed",
            '  C: "[^V]"',
        ]
    if used := learnt.alternations_used():
        lines += ["alternations:", *alternation_lines(learnt)]
        changes = {(edit.old or "0", edit.new or "0") for name in used for edit in learnt.alternations.edits[name]}
        lines.append("root_alternations: " + scalar(" ".join(sorted({"/".join(sorted(pair)) for pair in changes}))))
    if learnt.classes:
        lines += ["classes:", *class_lines(learnt.classes, language)]
    text = "\n".join(lines if len(lines) > 1 else [*lines, "{}"]) + "\n"
    return text + _seal(text) * seal


def _seal(text: str) -> str:
    checksum = blake2b(" ".join(text.split()).encode(), digest_size=6).hexdigest()
    return f"\n{_SEAL} {checksum}\n"


def is_as_learnt(text: str) -> bool:
    """Whether nobody has edited a grammar since it was written."""
    body, seal, rest = text.rpartition(_SEAL)
    return (seal + rest).split() == _seal(body).split()


def alternation_lines(learnt: Learnt) -> list[str]:
    return [f"  {scalar(name)}: {scalar(learnt.alternations.rules(name))}" for name in learnt.alternations_used()]


def class_lines(classes: Sequence[LearntClass], language: Language, taken: Collection[str] = ()) -> list[str]:
    """A class is named after its first example, so that it keeps its name as more examples come."""
    lines: list[str] = []
    names = set(taken)
    parents: dict[object, list[tuple[str, Cells]]] = {}
    for each in sorted(classes, key=lambda each: PARTS_OF_SPEECH.index(each.pos)):
        stem = f"{each.pos.lower()}-{each.members[0].lemma}{UNTRIED * each.is_untried}"
        numbered = chain([stem], (f"{stem}-{number}" for number in count(2)))
        name = next(text for text in numbered if names.isdisjoint((text, f"{text}-table")))
        names |= {name, f"{name}-table"}
        cells, copies = _without_copies(each.cells)
        is_bound = not any(member.lemma in forms for member in each.members[:1] for forms in member.cells.values())
        family = parents.setdefault((each.pos, each.proper, is_bound, tuple(copies.items())), [])
        parent, own = min(
            [(None, cells), *((other, _difference(cells, theirs)) for other, theirs in family)],
            key=lambda pair: len(pair[1]) * (1 if pair[0] is None else 1.5),
        )
        lines.append("")
        if parent is None:
            parent = f"{name}-table"
            lines += [f"  {parent}:", *_table_lines(each, cells, copies, is_bound)]
            if len(family) < MAX_PARENTS_TRIED:
                family.append((parent, cells))
            own = {}
        lines += [f"  {name}:  # examples: {len(each.members)}", f"    like: {parent}", *_class_lines(each, language)]
        if own:
            lines += ["    cells:", *cell_lines(own, "      ")]
    return lines


def _table_lines(each: LearntClass, cells: Cells, copies: Copies, is_bound: bool) -> Iterator[str]:
    """A table stands apart from its first class, so that other classes inherit it without that one's weights."""
    yield "    abstract: true"
    yield f"    pos: {each.pos}"
    yield from (f"    {key}: true" for key, holds in (("proper", each.proper), ("bound", is_bound)) if holds)
    yield "    cells:"
    yield from cell_lines(cells, "      ")
    if copies:
        yield "    copies:"
        added = " ".join(";".join(tags) for tags in copies.values())
        for prefix, tags in copies.items():
            block = f'prefix: "{prefix}", tag: "{";".join(tags)}", first: true, cells: "not {added}"'
            yield f'      "{prefix}": {{{block}}}'


def _class_lines(each: LearntClass, language: Language) -> Iterator[str]:
    first = each.members[0]
    example = capitalised(first.lemma, language.letters) if each.proper else first.lemma
    yield f"    label: {scalar(label_of(first, each.ending, any('~' in text for text in each.cells.values())))}"
    yield f"    {'words' if each.closed else 'example'}: {example}"
    if first.features:
        yield f"    features: {';'.join(first.features)}"
    yield f"    ending: {scalar(each.ending or '0')}"
    if not each.closed:
        barred = ["not", *map(pattern, each.barred)] if each.barred else []
        clauses = [" ".join([*map(pattern, each.tails), *barred]), *(f"~{name}" for name in each.needs)]
        yield f"    stem: {scalar(' and '.join(filter(None, clauses)) or 'any')}"
        yield f"    weight: {each.weight:g}"
    if each.factors:
        yield "    weights:"
        yield from (f"      {scalar(condition)}: {factor:g}" for condition, factor in each.factors.items())


def _difference(cells: Cells, parent: Cells) -> Cells:
    changed = {tags: content for tags, content in cells.items() if parent.get(tags) != content}
    return changed | {tags: "none" for tags in parent if tags not in cells}


def _without_copies(cells: Cells) -> tuple[Cells, Copies]:
    """Take out the cells that only put a prefix before all the others: по-нов, по-нова, по-ново…"""
    by_prefix: dict[str, dict[Tags, str]] = {}
    for tags, content in cells.items():
        prefix = content.partition("+")[0] if "+" in content and not content.startswith("0+") else ""
        by_prefix.setdefault(prefix, {})[tags] = content
    bare = by_prefix.pop("", {})
    copies = {}
    for prefix, prefixed in by_prefix.items():
        added = tuple(tag for tag in next(iter(prefixed)) if all(tag not in tags for tags in bare))
        wanted = {
            frozenset((*added, *tags)): ", ".join(f"{prefix}+{part}" for part in content.split(", "))
            for tags, content in bare.items()
        }
        if not added or wanted != {frozenset(tags): content for tags, content in prefixed.items()}:
            return cells, {}
        copies[prefix] = added
    if len({tag for tags in copies.values() for tag in tags}) < sum(map(len, copies.values())):
        return cells, {}
    return bare, dict(sorted(copies.items()))
