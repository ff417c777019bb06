"""Run the benchmarks one after another, and print the tables of docs/benchmarks.md."""

import subprocess
import sys
import time

from benchmarks import common

NAMES = (
    *("grammars", "learning", "completion", "lemmas", "loop", "loop_api", "pairs", "audits"),
    *("morphemes", "derivation", "derivation_pages", "exports", "curation", "lookup", "text"),
    *("load", "cards", "soak", "reading", "scale"),
)


def main() -> None:
    options = common.parser(__doc__)
    options.add_argument("--only", nargs="+", choices=NAMES, default=NAMES, metavar="NAME", help=", ".join(NAMES))
    args = options.parse_args()
    failed = []
    for name in args.only:
        print(f"\n## {name}", flush=True)
        start = time.perf_counter()
        if subprocess.run([sys.executable, "-m", f"benchmarks.{name}", "--data", args.data]).returncode:
            failed.append(name)
        print(f"{name} took {time.perf_counter() - start:.0f} s.", file=sys.stderr)
    if failed:
        sys.exit(f"These benchmarks failed: {', '.join(failed)}")


if __name__ == "__main__":
    main()
