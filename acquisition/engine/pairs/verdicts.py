"""Read verdicts on pairs from a plain table."""

import re
from pathlib import Path

from acquisition.engine.errors import LineError
from acquisition.engine.formats.tables import MAX_TITLE_ROWS, Row, read_rows
from acquisition.engine.language import Language
from acquisition.engine.pairs.stage import pair_key
from acquisition.engine.review.contract import Judged

_VERDICT_HEADINGS = ("verdict", "related", "answer", "label")
# What `morphweb pairs` prints, or an export holds. People add a column of their own to it.
_PRINTED = ("word1", "word2", "score", "llr", "count", "rule", "status", "relation", "")
# Spreadsheets write truth values in their own language.
_SPELT_OUT = dict.fromkeys(("true", "yes", "accept", "істина", "истина", "pravda"), "1") | dict.fromkeys(
    ("false", "no", "reject", "хибність", "ложь", "nepravda"), "0"
)
_WORD = re.compile(r"[^\W\d_]+(?:['-][^\W\d_]+)*")
# A spreadsheet may have formatted the number: 1.00, 0,0 or 1E+00.
_ANSWER = re.compile(r"([01])(?:[.,]0*)?(?:e\+?0+)?", re.IGNORECASE)


def read_verdicts(path: Path, language: Language) -> list[Judged]:
    """Rows of word, word and 1 or 0. Of two rows for one pair, the later holds."""
    verdicts = {}
    column, rows = pair_rows(path, language)
    for line, cells in rows:
        word1, word2 = sorted(language.fold(word.replace("\u0301", "")) for word in cells[:2])
        is_related = answer_in(cells[2])
        if is_related is None:
            raise LineError(str(path), line, f"the {column} must be 1 or 0, not {cells[2][:30]!r}")
        if not word1 or word1 == word2:
            raise LineError(str(path), line, "a pair needs two different words")
        for word in (word1, word2):
            if not _WORD.fullmatch(word):
                raise LineError(str(path), line, f"{word[:30]!r} is not a single word")
        key = pair_key(word1, word2)
        verdicts[key] = Judged(key, {"word1": word1, "word2": word2}, "accept" if is_related else "reject")
    return list(verdicts.values())


def answer_in(cell: str) -> bool | None:
    """`1.00` and `TRUE` give True. None for what is no verdict."""
    answer = _ANSWER.fullmatch(_SPELT_OUT.get(cell.casefold(), cell))
    return answer[1] == "1" if answer else None


def pair_rows(path: Path, language: Language, columns: int = 3) -> tuple[str, list[Row]]:
    """Where the verdicts stand, and rows of word, word and verdict. In a wider table, an empty verdict is none."""
    content = path.read_bytes()
    rows = read_rows(content, str(path), language, keep_headings=True)
    for place, (_, cells) in enumerate(rows[: MAX_TITLE_ROWS + 1]):
        headings = [re.sub(r"[\s_]", "", cell.casefold()) for cell in cells]
        added = [each for each in headings if each not in _PRINTED] if "score" in headings else []
        named = [each for each in _VERDICT_HEADINGS if each in headings] or added
        if named and {"word1", "word2"} <= set(headings):
            order = [headings.index(each) for each in ("word1", "word2", named[0])]
            judged = (row for row in rows[place + 1 :] if len(headings) == 3 or "".join(row.cells[order[2] :][:1]))
            picked = [Row(line, ["".join(cells[at : at + 1]) for at in order]) for line, cells in judged]
            return "third column" if order[2] == 2 else f"column {cells[order[2]]!r}", picked
    return "third column", read_rows(content, str(path), language, columns=columns, names=("word1", "word2"))
