"""A pack learnt from Bulgarian example tables, scored on other tables, beside plain suffix classes."""

import random
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from acquisition.engine.grammar.learning.alignment import shared_length
from acquisition.engine.grammar.learning.example_tables import Example, for_classes
from acquisition.engine.grammar.learning.examples import Examples, read_examples
from acquisition.engine.grammar.learning.pack import learn_pack
from acquisition.engine.language import Language
from benchmarks.common import MORPHWEB, measure, parser, print_table, score

HEADER = ("pack", "example tables", "reproduced", "first guess", "classes per lemma")
FEW = (50, 200)


def suffix_grammar(tables: list[Example]) -> str:
    """The baseline: the stem is what all forms start with, and a class is a set of endings, weighted by its count."""
    counts: Counter[tuple[str, str, tuple[str, ...]]] = Counter()
    examples = {}
    for table in tables:
        forms = {form for variants in table.cells.values() for form in variants}
        stem = shared_length(table.lemma, *forms)
        if stem:
            key = (table.pos, table.lemma[stem:], tuple(sorted(form[stem:] for form in forms)))
            counts[key] += 1
            examples[key] = table.lemma
    lines = ["classes:"]
    for number, (key, count) in enumerate(counts.items()):
        pos, ending, endings = key
        cells = ", ".join(f"C{cell}: '{text or 0}'" for cell, text in enumerate(endings))
        facts = f"pos: {pos}, label: word, example: {examples[key]}, ending: {ending or 0}, bound: true"
        lines.append(f"  c{number}: {{{facts}, weight: {count}, cells: {{{cells}}}}}")
    return "\n".join(lines)


def rows(data: Path, scratch: Path) -> Iterator[list[object]]:
    known = read_examples(data / "tables-known.tsv")

    def row(title: str, size: int, files: dict[str, str]) -> list[object]:
        for name, text in files.items():
            (scratch / name).write_text(text, encoding="utf-8")
        scores = score("tables", data / "tables-dev.tsv", "--", *MORPHWEB, "inflect", "--language", scratch)
        return [title, size, scores["reproduced"], scores["first_guess"], f"{scores['classes_per_lemma']:.1f}"]

    size, files = len(known.tables), learn_pack(known, "bg")
    yield row(
        "plain suffix classes",
        size,
        files | {"grammar.yaml": suffix_grammar(for_classes(known.tables, Language(files))[0])},
    )
    yield row("`learn` without alternations", size, learn_pack(known, "bg", alternations=False))
    yield row("`learn`", size, files)
    for few in FEW:
        yield row("`learn`", few, learn_pack(Examples(random.Random(0).sample(known.tables, few), Counter()), "bg"))


def main() -> None:
    data = parser(__doc__).parse_args().data / "bg"
    with tempfile.TemporaryDirectory() as folder:
        pack, output = Path(folder) / "pack", Path(folder) / "output"
        commands = {
            "learn": ["learn", data / "tables-known.tsv", "--out", pack],
            "lemmas --top 5000": ["lemmas", "--language", pack, "--top", "5000", data / "corpus.txt"],
        }
        costs = {name: measure([*MORPHWEB, *arguments], output) for name, arguments in commands.items()}
        print_table("Learning a pack", HEADER, rows(data, pack))
    times = ([f"`{name}`", f"{cost.cpu_seconds:.1f}", f"{cost.megabytes:.0f}"] for name, cost in costs.items())
    print_table("Its cost", ("command", "CPU seconds", "MB"), times)


if __name__ == "__main__":
    main()
