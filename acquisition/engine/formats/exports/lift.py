"""LIFT 0.13, which FieldWorks and WeSay import.

FieldWorks matches entries and senses by their guids. It makes an allomorph of each variant, which has no morph type
unless one is given, and it reads the class of a noun from the trait `Noun-infl-class`.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import groupby
from operator import attrgetter
from uuid import NAMESPACE_URL, uuid5
from xml.sax.saxutils import escape, quoteattr

from acquisition.engine.formats.exports import lift_merging
from acquisition.engine.formats.exports.records import Entry, Summary, one_line
from acquisition.engine.formats.imports import UNKNOWN_POS

# As FieldWorks' own catalogue names them.
CATEGORIES = {"N": "Noun", "ADJ": "Adjective", "V": "Verb", "ADV": "Adverb"}
# A project does not say what language its glosses are in, and FieldWorks shows this one by default.
GLOSS_LANGUAGE = "en"


def write_lift(entries: Iterable[Entry], summary: Summary, unused: Sequence[str] = ()) -> Iterator[str]:
    """`unused` is the XML of imported files' headers and of their entries that gave no word, oldest first."""
    yield '<?xml version="1.0" encoding="UTF-8"?>\n<lift version="0.13" producer="Morphweb">\n'
    header = f"<header><description>{_form(' '.join(summary.lines()), 'en')}</description></header>"
    yield lift_merging.merged_header(header, unused) + "\n"
    imported = set()
    for _, group in groupby(entries, attrgetter("lemma")):
        homonyms, met = list(group), set()
        for number, entry in enumerate(homonyms, 1):
            name = f"morphweb:{summary.language}/{entry.lemma}|{entry.pos}|{entry.class_name}"
            name += f"|{number}" if name in met else ""
            met.add(name)
            guid = entry.guid or str(uuid5(NAMESPACE_URL, name))
            xml = _entry(entry, guid, number if len(homonyms) > 1 else None, summary.language)
            if original := entry.details.get("lift"):
                imported.add(entry.details.get("guid"))
                xml = lift_merging.merged_entry(xml, original, summary.language)
            yield xml + "\n"
    yield from (xml + "\n" for xml in lift_merging.other_entries(unused, imported))
    yield "</lift>\n"


def _entry(entry: Entry, guid: str, order: int | None, language: str) -> str:
    details, place = entry.details, f' order="{order}"' if order else ""
    lines = [
        f'<entry id={_attribute(f"{entry.lemma}_{guid}")} guid="{guid}"{place}>',
        f"<lexical-unit>{_form(entry.lemma, language)}</lexical-unit>",
        _morph_type(entry.lemma) + _trait("provenance", entry.provenance),
    ]
    if stressed := details.get("stressed"):
        lines.append(f"<citation>{_form(stressed, language)}</citation>")
    if note := details.get("note"):
        text = "\n".join(escape(one_line(line)) for line in note.splitlines())
        lines.append(f'<note><form lang="{GLOSS_LANGUAGE}"><text>{text}</text></form></note>')
    traits: dict[str, str] = defaultdict(str)
    for form, tag in entry.stressed_cells:
        traits[form] += _trait("paradigm", tag)
    lines += [f"<variant>{_form(form, language)}{_morph_type(form)}{tags}</variant>" for form, tags in traits.items()]
    if sense := _sense(entry):
        lines.append(f'<sense id="{uuid5(NAMESPACE_URL, f"morphweb:{guid}/sense")}">{sense}</sense>')
    return "\n  ".join(lines) + "\n</entry>"


def _sense(entry: Entry) -> str:
    parts = []
    if entry.pos not in ("", UNKNOWN_POS):
        category = CATEGORIES.get(entry.pos, entry.pos)
        traits = _trait(f"{category}-infl-class", entry.class_name) + _trait("features", entry.features)
        parts.append(f"<grammatical-info value={_attribute(category)}>{traits}</grammatical-info>")
    if gloss := entry.details.get("gloss"):
        parts.append(_form(gloss, GLOSS_LANGUAGE, "gloss"))
    return "".join(parts) + _trait("usage-type", entry.details.get("usage", ""))


def _form(text: str, language: str, tag: str = "form") -> str:
    return f'<{tag} lang="{language}"><text>{escape(one_line(text))}</text></{tag}>'


def _morph_type(form: str) -> str:
    return _trait("morph-type", "phrase" if " " in form else "stem")


@lru_cache(maxsize=4096)
def _trait(name: str, value: str) -> str:
    return f"<trait name={_attribute(name)} value={_attribute(value)}/>" if value else ""


def _attribute(text: str) -> str:
    return quoteattr(one_line(text))
