"""A pack learnt from Bulgarian tables, beside plain suffix classes; and a Polish one that grows with the review."""

import json
import random
import subprocess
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
from benchmarks.judge import EXACT
from benchmarks.loop import FIGURES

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


def polish_loops(data: Path, seeds: list[int]) -> Iterator[list[object]]:
    """The last round is timed again by itself, as it learns from the most tables."""
    with tempfile.TemporaryDirectory() as folder:
        pack, verdicts, output = (Path(folder) / name for name in ("pack", "verdicts.jsonl", "output"))
        measure([*MORPHWEB, "learn", data / "examples.tsv", "--corpus", data / "corpus.txt", "--out", pack], output)
        lemmas = [*MORPHWEB, "lemmas", "--language", pack]
        # The scorer deletes its verdicts, which are the fourth argument from the end.
        keeping = ["bash", "-c", 'cp "${@: -4:1}" "$0" && exec "$@"', verdicts, *lemmas]
        for seed in seeds:
            figures = json.loads(subprocess.check_output([*EXACT, "loop", data, f"--seed={seed}", "--", *keeping]))
            cost = measure([*lemmas, "--verdicts", verdicts, "--top", "250", data / "corpus.txt"], output)
            yield [seed, *(figures[name] for name in FIGURES), f"{cost.seconds:.1f}"]


def main() -> None:
    options = parser(__doc__)
    options.add_argument("--seeds", type=int, nargs="*", default=[1, 2, 3], help="of the Polish loop")
    args = options.parse_args()
    data = args.data / "bg"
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
    header = ("seed", *FIGURES.values(), "last round, s")
    print_table("Two hours of review in Polish", header, polish_loops(args.data / "pl", args.seeds))


if __name__ == "__main__":
    main()
