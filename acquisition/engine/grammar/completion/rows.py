"""Fill the empty forms among UniMorph rows."""

import unicodedata
from collections import Counter
from collections.abc import Callable, Sequence
from typing import NamedTuple

from acquisition.engine.errors import LineError
from acquisition.engine.grammar.completion.completer import Completer, Guess
from acquisition.engine.grammar.learning.example_tables import NAME, OWN_FEATURES, Example, Tags, cell_tags
from acquisition.engine.grammar.learning.examples import MAX_CELLS, MAX_CHARACTERS
from acquisition.engine.grammar.learning.sheets import NO_FORM, tags_of_row
from acquisition.engine.language import Language
from acquisition.engine.letters import CLUSTER


class UnimorphRow(NamedTuple):
    cells: list[str]
    """Lemma, form, tag and any further columns, as they came, but unquoted. Empty for an empty line."""
    tags: Tags = ()


def read_unimorph(text: str, name: str) -> list[UnimorphRow]:
    rows = []
    for number, line in enumerate(text.replace("\r\n", "\n").replace("\r", "\n").removesuffix("\n").split("\n"), 1):
        cells = [_unquoted(cell) for cell in line.split("\t")]
        if not line.strip() or line.startswith("#") or [cell.casefold() for cell in cells[:2]] == ["lemma", "form"]:
            rows += [UnimorphRow(cells)] if text else []
        elif len(cells) < 3 or not cells[0].strip() or max(len(cells[0]), len(cells[1])) > MAX_CHARACTERS:
            raise LineError(
                name,
                number,
                "bad_unimorph_row",
                "expected a lemma, a form or nothing, and a tag, with tabs between them; found %(row)r",
                line[:60],
            )
        else:
            rows.append(UnimorphRow(cells, tags_of_row(cells[2], name, number)))
    return rows


def _unquoted(cell: str) -> str:
    """R and spreadsheets may put every cell in quotation marks, the empty forms too."""
    return cell[1:-1].replace('""', '"') if len(cell) > 1 and cell[0] == cell[-1] == '"' else cell


def complete_rows(rows: Sequence[UnimorphRow], language: Language, *, alone: bool = False) -> dict[int, Guess]:
    """A guess for each row with no form, by its place. Unless `alone`, a word's given forms also teach the others."""
    places: dict[tuple[str, str], list[int]] = {}
    for place, (cells, tags) in enumerate(rows):
        if tags:
            lemma = unicodedata.normalize("NFC", cells[0].strip())
            places.setdefault((lemma, "N" if tags[0] == NAME else tags[0].partition(".")[0]), []).append(place)
    words = [(_word(lemma, pos, [rows[at] for at in some]), some) for (lemma, pos), some in places.items()]
    completer = Completer(language, () if alone else [word for word, _ in words if word.cells])
    respell = _speller(rows)
    guesses: dict[int, Guess] = {}
    for word, some in words:
        empty = [at for at in some if not rows[at].cells[1].strip()]
        tags_at = {at: word.tag(cell_tags(rows[at].tags, word.pos)) for at in empty}
        given = {word.tag(tags): forms[0] for tags, forms in word.cells.items()}
        wanted = list(dict.fromkeys(tags_at.values()))
        found: dict[str, Guess] = {}
        for start in range(0, len(wanted), MAX_CELLS):
            found |= completer.complete(
                word.lemma, word.pos, given, wanted[start:][:MAX_CELLS], ";".join(word.features)
            )
        guesses |= {at: found[tag]._replace(form=respell(found[tag].form)) for at, tag in tags_at.items()}
    return guesses


def _speller(rows: Sequence[UnimorphRow]) -> Callable[[str], str]:
    """Unicode has two ways to write â. A guess takes the one that the rows mostly use."""
    written = Counter(CLUSTER.findall("".join("".join(cells[:2]) for cells, tags in rows if tags)))
    usual = {unicodedata.normalize("NFC", cluster): cluster for cluster, _ in reversed(written.most_common())}
    return lambda form: CLUSTER.sub(lambda cluster: usual.get(cluster[0], cluster[0]), form)


def _word(lemma: str, pos: str, rows: Sequence[UnimorphRow]) -> Example:
    """What is given of it. A gender in all its tags is its own."""
    features = tuple(each for each in OWN_FEATURES.get(pos, ()) if all(each in row.tags for row in rows))
    word = Example(lemma, pos, False, features=features)
    for cells, tags in rows:
        if (form := unicodedata.normalize("NFC", cells[1].strip())) not in NO_FORM:
            word.cells.setdefault(cell_tags(tags, pos), []).append(form)
    return word
