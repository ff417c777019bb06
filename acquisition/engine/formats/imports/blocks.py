"""Lexicons in blocks: a lemma, and its forms below or after it."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice
from os.path import commonprefix

from acquisition.engine.formats.imports.gathering import BadRow, BadRows, Gatherer, tag_of
from acquisition.engine.formats.imports.tags import UNKNOWN_POS, names_pos, pos_of

_ONE_LINE = re.compile(r"([^\s:][^:\t]{0,99}?)\s*(?::\s|->|=>|→)(.*)")
_TAG = re.compile(r"(?![a-z]+(?:\s|$))[A-Za-z][ -~]*|adj|adv|noun|verb|prep|conj|part|intj")
_SAMPLE_LINES = 2000

Line = tuple[int, str, str]
"""A line's number, form and tag."""


def has_blocks(lines: Sequence[str]) -> bool:
    """Any list may have a stray indent or empty lines, so many of its lines must stand in what look like tables."""
    blocks, is_parted = list(_blocks(lines[:_SAMPLE_LINES])), _style(lines) == "parted"
    in_tables = sum(len(block) for block in blocks if _is_table(block, needs_tags=is_parted))
    return 2 * in_tables > sum(map(len, blocks)) and len(blocks) > is_parted


def _is_table(block: list[Line], needs_tags: bool) -> bool:
    """Its forms start as the first does, and what follows a form is a tag and no further column."""
    (_, lemma, _), *others = block
    # A short word may change soon after its start: кіт, кота.
    alike = sum(len(commonprefix([lemma, form])) >= min(len(lemma) // 2, 3) > 0 for _, form, _ in others)  # noqa: RUF071
    tags = {tag for _, _, tag in block if tag}
    if 2 * alike <= len(others) or not all(_TAG.fullmatch(tag) for tag in tags):
        return False
    # With no indent to show it, they must be different cells of one part of speech.
    parts_of_speech = Counter(pos_of(tag_of(tag)) for tag in tags if names_pos(tag))
    return not needs_tags or max(parts_of_speech.values(), default=0) > max(len(block) / 2, 1)


def read_blocks(lines: Sequence[str], name: str, bad: BadRows) -> Gatherer:
    """`груша noun:f:v_naz`, and indented below it `груші noun:f:v_rod`, are two cells of груша."""
    entries = Gatherer()
    in_capitals = all(form.isupper() for block in islice(_blocks(lines), 100) for _, form, _ in block)
    for block in _blocks(lines):
        if in_capitals:
            block = [(number, form.lower(), tag) for number, form, tag in block]
        first, lemma, _ = block[0]
        pos = next((pos_of(tag_of(tag)) for _, _, tag in block if names_pos(tag)), UNKNOWN_POS)
        # A bare headword is no cell where the forms below it have tags.
        for number, form, tag in block[not block[0][2] and bool(block[-1][2]) :]:
            try:
                entries.add(lemma, form, tag or pos, pos, homonym=str(first))
            except BadRow as cause:
                bad.add(name, number, cause)
    return entries


def _style(lines: Sequence[str]) -> str:
    filled = [line for line in lines[:_SAMPLE_LINES] if line.strip() and not line.startswith("#")]
    if 2 * sum(bool(_ONE_LINE.match(line)) for line in filled) > len(filled):
        return "one line"
    return "indented" if len({line[0].isspace() for line in filled}) == 2 else "parted"


def _blocks(lines: Sequence[str]) -> Iterator[list[Line]]:
    style = _style(lines)
    block: list[Line] = []
    for number, line in enumerate(lines, 1):
        text = re.split(r"(?:^|\s)#", line, maxsplit=1)[0].strip() if "#" in line else line.strip()
        # OpenCorpora numbers its blocks.
        is_gap = not line.strip() or text.isdigit()
        if block and (is_gap if style == "parted" else text and (style == "one line" or not line[0].isspace())):
            yield block
            block = []
        if style == "one line" and (parts := _ONE_LINE.match(text)):
            forms = map(str.strip, re.split("[,;]" if re.search("[,;]", parts[2]) else r"\s", parts[2]))
            block = [(number, form, "") for form in (parts[1], *forms) if form]
        elif text and not is_gap:
            form, *tag = text.split("\t" if "\t" in text else None, 1)
            block.append((number, form.strip(), "".join(tag).strip()))
    if block:
        yield block
