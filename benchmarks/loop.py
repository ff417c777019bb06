"""The review loop: the exact entries that two hours of a simulated, fallible speaker yield."""

import json
import subprocess
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from acquisition.engine.lemmas.proposer import RANKERS
from benchmarks.common import parser, print_table, score
from benchmarks.judge import EXACT
from benchmarks.lemmas import LANGUAGES, command, has_cells

FIGURES = {
    "cards": "cards",
    "accepted": "accepted",
    "auto": "prevalidated",
    "auto_precision": "their precision",
    "precision": "precision of all",
    "exact_entries": "exact entries",
    "token_coverage": "token coverage",
}
LENIENT_FIGURES = {
    "accepted": "accepted",
    "auto": "prevalidated",
    "auto_precision": "their precision",
    "right_entries": "right entries",
    "token_coverage": "token coverage",
}


def exact_loop(folder: Path, ranker: str, *speaker: str) -> list[object]:
    figures = json.loads(
        subprocess.check_output([*EXACT, "loop", folder, *speaker, "--", *command(folder.name, ranker)])
    )
    return [figures[name] for name in FIGURES]


def exact_loops(folder: Path, ranker: str, seeds: list[int]) -> Iterator[list[object]]:
    for seed in seeds:
        yield [folder.name, f"seed {seed}", *exact_loop(folder, ranker, f"--seed={seed}")]
    yield [folder.name, "overlooks every small fault", *exact_loop(folder, ranker, "--overlooks=1")]
    with TemporaryDirectory() as scratch:
        half = Path(scratch) / folder.name
        half.mkdir()
        (half / "tables.tsv.gz").symlink_to((folder / "tables.tsv.gz").resolve())
        lines = (folder / "corpus.txt").read_bytes().splitlines(keepends=True)
        (half / "corpus.txt").write_bytes(b"".join(lines[len(lines) // 2 :]))
        yield [folder.name, "second half of the text", *exact_loop(half, ranker, f"--seed={max(seeds) + 1}")]


def lenient_loop(folder: Path, ranker: str, checks: str) -> list[object]:
    figures = score("loop", folder, "--", *command(folder.name, ranker), "--checks", checks)
    return [folder.name, f"`{checks}`", *(figures[name] for name in LENIENT_FIGURES)]


def main() -> None:
    options = parser(__doc__)
    options.add_argument("--languages", nargs="+", choices=LANGUAGES, default=LANGUAGES)
    options.add_argument("--ranker", choices=RANKERS, default="best")
    options.add_argument("--seeds", type=int, nargs="+", default=[1, 2, 3])
    args = options.parse_args()
    folders = [args.data / code for code in args.languages]
    with_cells = list(filter(has_cells, folders))
    rows = (row for folder in with_cells for row in exact_loops(folder, args.ranker, args.seeds))
    print_table("Two hours of a fallible speaker", ["language", "run", *FIGURES.values()], rows)
    others = (folder for folder in folders if folder not in with_cells)
    rows = (lenient_loop(folder, args.ranker, checks) for folder in others for checks in ("none", "all"))
    print_table("1,000 answers of the lenient judge", ["language", "checks", *LENIENT_FIGURES.values()], rows)


if __name__ == "__main__":
    main()
