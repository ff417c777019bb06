"""Lemma ranking with no verdicts: each ranker's precision, and the cost of its whole process."""

import json
import subprocess
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from acquisition.engine.lemmas.proposer import RANKERS
from benchmarks.common import MORPHWEB, measure, parser, print_table, score
from benchmarks.judge import EXACT, exact

LANGUAGES = ("uk", "ru", "sk", "cs")
FIGURES = ("p@1000", "p@2000", "p@5000", "p@10000")


def command(code: str, ranker: str) -> list[str]:
    return [*MORPHWEB, "lemmas", "--language", code, "--pos", "N,ADJ,V", "--ranker", ranker]


def has_cells(folder: Path) -> bool:
    return (folder / "tables.tsv.gz").exists()


def hidden_faults(folder: Path, output: Path) -> str:
    """Of the cards that are not exact, those that look right in the cells shown."""
    gold = exact.Dictionary(folder)
    cards = map(json.loads, output.read_text(encoding="utf-8").splitlines())
    hidden = [gold.is_exact(card, card["shown"]) for card in cards if not gold.is_exact(card)]
    return f"{sum(hidden)} of {len(hidden)}"


def rankings(folder: Path, rankers: list[str]) -> Iterator[list[object]]:
    with TemporaryDirectory() as scratch:
        output = Path(scratch) / "cards.jsonl"
        for ranker in rankers:
            cost = measure([*command(folder.name, ranker), folder / "corpus.txt"], output)
            if has_cells(folder):
                figures = json.loads(subprocess.check_output([*EXACT, "lemmas", folder, output]))
            else:
                figures = score("lemmas", folder, output)
            yield [
                f"{folder.name}, {'exact' if has_cells(folder) else 'lenient'}",
                f"`{ranker}`",
                *(figures[name] for name in FIGURES),
                f"{cost.cpu_seconds:.1f}",
                round(cost.megabytes),
                hidden_faults(folder, output) if has_cells(folder) and ranker == "best" else "",
            ]


def main() -> None:
    options = parser(__doc__)
    options.add_argument("--languages", nargs="+", choices=LANGUAGES, default=LANGUAGES)
    options.add_argument("--rankers", nargs="+", choices=RANKERS, default=RANKERS)
    args = options.parse_args()
    rows = (row for code in args.languages for row in rankings(args.data / code, args.rankers))
    print_table("Lemma ranking", ["language", "ranker", *FIGURES, "CPU seconds", "MB", "faults not shown"], rows)


if __name__ == "__main__":
    main()
