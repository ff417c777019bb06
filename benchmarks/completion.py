"""Completing half-empty tables in 26 languages, beside the learnt class that agrees best with the given cells."""

import gzip
import time
from collections.abc import Iterator
from pathlib import Path
from statistics import mean

from acquisition.engine.grammar.completion.completer import Completer, Guess
from acquisition.engine.grammar.completion.rows import UnimorphRow, complete_rows, read_unimorph
from acquisition.engine.grammar.learning.example_file import example_tables
from acquisition.engine.grammar.learning.examples import read_examples
from acquisition.engine.grammar.learning.pack import learn_pack
from acquisition.engine.language import Language
from acquisition.engine.tags import tag_key
from benchmarks.common import parser, print_table

SURE = 0.8


def best_class(rows: list[UnimorphRow], language: Language) -> dict[int, Guess]:
    """The baseline."""
    grammar, tables = Completer(language).grammar, {}
    for place, (cells, tags) in enumerate(rows):
        tables.setdefault(cells[0], []).append((place, cells[1], tag_key(";".join(tags))))
    guesses = {}
    for lemma, cells in tables.items():
        made = [{tag_key(tag): form for form, tag in entry["cells"]} for entry in grammar.inflect(lemma)]
        best = max(
            made,
            key=lambda each: sum(each.get(tag) == form or (tag in each) / 99 for _, form, tag in cells),
            default={},
        )
        guesses |= {place: Guess(best.get(tag, ""), 0) for place, form, tag in cells if not form}
    return guesses


def slowest_table(language: Language) -> float:
    """CPU milliseconds for one of the largest tables, from a fifth of its forms, once the pack is loaded."""
    completer, times = Completer(language), []
    for table in sorted(example_tables(language), key=lambda each: -len(each.cells))[:3]:
        completer.analogies(table.pos)
        # A further first letter keeps the table from being looked up.
        forms = {
            table.tag(tags): forms[0].replace(table.lemma[:2], table.lemma[0] + table.lemma[:2], 1)
            for tags, forms in table.cells.items()
        }
        given = dict(list(forms.items())[::5])
        start = time.process_time()
        completer.complete(table.lemma[0] + table.lemma, table.pos, given, [tag for tag in forms if tag not in given])
        times.append(1000 * (time.process_time() - start))
    return max(times)


def measure(folder: Path, size: int, quick: bool) -> dict[str, float]:
    def rows(name: str) -> list[UnimorphRow]:
        return read_unimorph(gzip.decompress((folder / f"{name}.tsv.gz").read_bytes()).decode(), name)

    language = Language(learn_pack(read_examples(gzip.decompress((folder / f"{size}.tsv.gz").read_bytes())), "und"))
    figures = {"ms": slowest_table(language)}
    given, gold = rows("given"), rows("gold")
    guesses = complete_rows(given, language)
    others = (
        {"best class": best_class(given, language), "alone": complete_rows(given, language, alone=True)}
        if not quick
        else {}
    )
    for name, found in {"complete": guesses, **others}.items():
        figures[name] = mean(guess.form == gold[place].cells[1] for place, guess in found.items())
    sure = [guess.form == gold[place].cells[1] for place, guess in guesses.items() if guess.sure >= SURE]
    return figures | {"sure": len(sure) / len(guesses), "sure and right": sum(sure) / len(guesses)}


def table(data: Path, sizes: list[int], quick: bool) -> Iterator[list[object]]:
    folders = sorted(data.iterdir())
    for size in sizes:
        for title, half in (("tuned on", folders[::2]), ("set aside", folders[1::2])):
            found = [measure(folder, size, quick) for folder in half]
            means = {name: mean(each[name] for each in found) for name in found[0]}
            scores = [means.get(name, "") for name in ("best class", "alone", "complete", "sure")]
            yield [
                size,
                title,
                *scores,
                means["sure and right"] / means["sure"],
                round(max(each["ms"] for each in found)),
            ]


def main() -> None:
    options = parser(__doc__)
    options.add_argument("--tables", type=int, nargs="+", default=[10, 50, 200])
    options.add_argument("--quick", action="store_true", help="leave out the baseline and --alone")
    args = options.parse_args()
    header = ("examples", "languages", "best class", "`--alone`", "`complete`", "sure", "right if sure", "slowest, ms")
    print_table("Completing tables", header, table(args.data / "completion", args.tables, args.quick))


if __name__ == "__main__":
    main()
