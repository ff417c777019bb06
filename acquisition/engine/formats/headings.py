"""What the columns of a table are called."""

import re
from collections.abc import Sequence

Columns = dict[str, int]

_ROLES = {
    "lemma": "lemmas?|headword|lexeme|base ?form|лемм?а|lema",
    "form": "(word ?|inflected )?forms?|tokens?|(слово)?форма|tvar",
    "word": "words?|слово|slovo",
    "tag": "tags?|msd|unimorph|analysis|теги?|značka",
    "features": "features?|feats",
    "pos": "u?pos|part of speech|частина мови|часть речи|slovn[íý] druh",
    "word features": "word features",
    "gender": "gender|рід|род|rod",
    "animacy": "animacy",
    "aspect": "aspect|вид|vid",
    "gloss": "gloss(es)?|meaning|definition|translation|переклад|значення|перевод|значение|překlad|preklad|význam",
    "stressed": "stress(ed)?|accented|наголос|ударение",
    "count": r"(abs\w*\.? |raw |total )?(counts?|freq(uency)?)|occurrences|частота|кількість|количество|frekvenc\w+"
    "|počet|četnost",
    # Numbers that count nothing.
    "number": r"(\w+ )?(id|no\.?|index|rank|position|date|time|year)|№|idx|page|line|length|head|timestamp|рік|год|rok"
    "|дата|d[aá]tum|номер|ранг",
}
_PATTERNS = {role: re.compile(names) for role, names in _ROLES.items()}


def role_of(heading: str) -> str | None:
    """`Word_form` gives `form`, and `sent_id` gives `number`."""
    text = heading.casefold().replace("_", " ").strip(" :")
    return next((role for role, names in _PATTERNS.items() if names.fullmatch(text)), None)


def columns_of(headings: Sequence[str]) -> Columns:
    """The first column of each role."""
    return {role: at for at, heading in reversed(list(enumerate(headings))) if (role := role_of(heading))}
