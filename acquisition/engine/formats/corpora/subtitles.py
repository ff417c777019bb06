"""The spoken words of subtitles: SubRip, WebVTT, SubStation Alpha, SubViewer and MicroDVD."""

import html
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain

_TIME = r"(?:\d+:)?\d\d?:\d\d[.,]\d+"
_TIMING = re.compile(rf"\s*{_TIME}(?:\s*--?>\s*{_TIME}|,{_TIME}\s*$)")
_FRAMES = re.compile(r"\s*\{\d+\}\{\d*\}")
_EVENT = re.compile(r"\s*Dialogue:\s*(?:Marked=)?\d+,")
_DRAWING = re.compile(r"\\p[1-9][^{}]*+\}[^{]*+")
_STYLING = re.compile(r"<rt>[^<]*+</rt>|</?[a-zA-Z\d][^<>]*+>|\{[^{}]*+\}")
_BREAK = re.compile(r"\\[Nn]|\||\[br\]|<br\s*/?>")
# Captions for the deaf add sounds and speakers: [музика], (СМІХ), ОЛЕНА:
_NOT_SPOKEN = re.compile(r"\[[^\[\]]*+\]|^[-–\s]*+\([^()]*+\)\s*$", re.MULTILINE)
_MAY_BE_LABEL = re.compile(r"\([^()]*+\)|^[-–\s]*+[\w .]{1,30}:", re.MULTILINE)


def is_subtitles(lines: Sequence[str]) -> bool:
    filled = [line.strip() for line in lines if line.strip()]
    if filled and re.match(r"WEBVTT(\s|$)|\[Script Info\]$", filled[0]):
        return True
    timed = sum(bool(_TIMING.match(line) or _FRAMES.match(line) or _EVENT.match(line)) for line in filled)
    return 8 * timed > len(filled)


def subtitle_text(lines: Iterable[str]) -> Iterator[str]:
    """`<i>Jabloň</i> kvete` gives `Jabloň kvete`. A sentence may go on in the next cue, so no empty line comes."""
    previous, rolls = "", False
    for cue in _cues(lines):
        # Automatic captions time each word, and show each line again while the next one comes.
        rolls = rolls or bool(re.search(f"<{_TIME}>", cue))
        text = _STYLING.sub("", _BREAK.sub("\n", _DRAWING.sub("}", cue)).replace("\\h", " "))
        text = _NOT_SPOKEN.sub(" ", html.unescape(text))
        if not text.isupper():
            text = _MAY_BE_LABEL.sub(lambda found: " " if found[0].isupper() else found[0], text)
        for line in filter(None, map(str.strip, text.split("\n"))):
            if not (rolls and line == previous):
                yield line + "\n"
            previous = line


def _cues(lines: Iterable[str]) -> Iterator[str]:
    cue: list[str] = []
    fields, in_cue = 10, False
    for line in chain(lines, ["\n"]):
        if line == "\n" or _TIMING.match(line):
            yield "".join(cue)
            cue, in_cue = [], line != "\n"
        elif in_cue:
            cue.append(line)
        elif line.startswith("Format:"):
            fields = line.count(",") + 1
        elif _EVENT.match(line):
            yield line.split(",", fields - 1)[-1]
        elif _FRAMES.match(line):
            yield line
