"""Lemmas as other lexicons write them, and signs that a column holds something else."""

import re
from collections.abc import Collection, Iterator

from acquisition.engine.errors import InputError, Message
from acquisition.engine.grammar.loader import load_grammar
from acquisition.engine.language import Language

# What may follow a lemma, in this order.
_MARKS = re.compile(
    r"""(?<=[\w\u0300-\u036f'])
    (?: (?P<sense> [\s_#]\d{1,9} | \s?\(\d\d?\) | [⁰¹²³⁴-⁹]{1,2} ) | (?P<number> -?\d{1,3} ) )?
    (?: `\w+ )?
    (?P<notes> _[:;,^].* )?
    (?: \s+/\S.* | /[^\sa-zß-ɏа-џґ][^\sА-џ]* | (?<=[^\x00-\u024f])/[!-~]+ )?
    \Z""",
    re.VERBOSE,
)
_COMMENT = re.compile(r"_\^\(([^*^][^)]*)\)")
_ODD = re.compile(r"[\d/_,:()\[\]{}#*+^~@]|\s.*\s.*\s")
_SAMPLE = 300
_SUSPECT_SHARE = 0.2


def split_lemma(text: str, form: str, is_numbered: bool = False) -> tuple[str, str, str]:
    """The lemma, what tells it from its homonyms, and its comment: `zámek-1_^(stavba)` gives zámek, -1 and stavba.

    Counts and flags go too: `груша 120`, `груша/AB`. The number of `Ту-154` stays, since its `form` has it.
    """
    marks = _MARKS.search(text, 1) if len(text) < 500 else None
    if not marks or not marks[0]:
        return text, "", ""
    number = marks["sense"] or marks["number"] or ""
    is_a_name = marks["number"] or (number[:1].isspace() and not text.islower())
    in_word = is_a_name and any(map(str.isdigit, form)) and not (is_numbered or (marks["notes"] and form == text))
    comment = _COMMENT.search(marks["notes"] or "")
    lemma = text[: marks.start()] + (number if in_word else "")
    return lemma, "" if in_word else number, comment[1].replace("_", " ") if comment else ""


def doubts_about(lemmas: Collection[str], language: Language | None) -> Iterator[str]:
    """Notes on lemmas that hold more than a word, or that are forms of one another: `сад`, `саду`, `садом`."""
    letters = language.letters | set("'- .") if language else frozenset()
    odd = list(filter(_ODD.search, lemmas))
    if language and 2 * sum(letters.issuperset(language.fold(lemma)) for lemma in lemmas) < len(lemmas) - len(odd):
        yield Message(
            "foreign_lemmas",
            "Most lemmas have letters that the language’s alphabet lacks."
            " Check the format, the encoding and the language.",
        )
    elif len(odd) > _SUSPECT_SHARE * len(lemmas):
        yield Message(
            "odd_lemmas", "Many lemmas, such as %(lemma)r, do not look like lemmas. Is the format right?", odd[0][:40]
        )
    elif language and len(lemmas) > 2 and (forms := _listed_forms(lemmas, language)):
        yield Message(
            "forms_as_lemmas", "Many lemmas look like forms of one word: %(forms)s. Is the format right?", forms
        )


def _listed_forms(lemmas: Collection[str], language: Language) -> str:
    """Three forms of one table, if such forms make up much of the list."""
    listed = set(lemmas)
    try:
        grammar = load_grammar(language)
    except InputError:  # A pack need not have a grammar yet.
        return ""
    sample = list(lemmas)[:: len(lemmas) // _SAMPLE + 1]
    found = []
    for lemma in sample:
        tables = (grammar.table(lemma, each.name) for each, _ in grammar.fitting(lemma)[:3])
        others = max(({cell.text for cell in table} & listed - {lemma} for table in tables), key=len, default=set())
        found += [[lemma, *sorted(others)]] if len(others) > 1 else []
    return ", ".join(max(found, key=len)[:3]) if len(found) > _SUSPECT_SHARE / 2 * len(sample) else ""
