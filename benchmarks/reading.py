"""Speed of `morphweb pairs --method standard` on generated text, beside a plain word count and NLTK."""

import argparse
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from benchmarks import common

NLTK_WORDS = 1_000_000
# A megabyte at a time, which is faster than one call on the whole file and needs little memory.
WORD_COUNT = r"""
import collections, re, sys
counts = collections.Counter()
with open(sys.argv[1], encoding="utf-8") as file:
    while lines := file.readlines(1 << 20):
        counts.update(re.findall(r"\w+", "".join(lines).lower()))
print(len(counts))
"""
# The same job as ours: a window of 10 words, a shared start of 3 letters, ranked by likelihood ratio.
NLTK_PAIRS = r"""
import re, sys
from nltk.collocations import BigramAssocMeasures, BigramCollocationFinder
from acquisition.engine.language import load_language
function_words = load_language("uk").function_words
words = re.findall(r"\w+", open(sys.argv[1], encoding="utf-8").read().lower())
finder = BigramCollocationFinder.from_words([word for word in words if word not in function_words], window_size=11)
finder.apply_ngram_filter(lambda one, other: one == other or len(one) < 3 or one[:3] != other[:3])
print(len(finder.score_ngrams(BigramAssocMeasures.likelihood_ratio)))
"""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", help="not used: the text is generated")
    parser.add_argument("--words", type=int, default=50_000_000, help="length of the large text")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        speed(Path(folder), args.words)


def pairs_command(method: str, text: Path) -> list[str | Path]:
    return [*common.MORPHWEB, "pairs", "--language", "uk", "--method", method, text]


def speed(folder: Path, words: int) -> None:
    texts = {size: folder / f"{size}.txt" for size in (NLTK_WORDS, words // 10, words)}
    for size, path in texts.items():
        # In a process of its own, since a child's peak memory starts from that of its parent.
        subprocess.run([sys.executable, "-m", "benchmarks.generated_text", path, str(size)], check=True)
    output, rows = folder / "output", []

    def run(label: str, size: int, command: list[str | Path], unit: str) -> common.Cost:
        cost = common.measure(command, output)
        lines = output.read_bytes().splitlines()
        found = f"{len(lines) - 1 if len(lines) > 1 else int(lines[0]):,} {unit}"
        timing = f"{cost.seconds:.1f}", f"{cost.cpu_seconds:.1f}", f"{size / cost.seconds / 1e6:.2f}"
        rows.append([label, f"{size:,}", *timing, round(cost.megabytes), found])
        return cost

    small, large = (
        run("morphweb", size, pairs_command("standard", texts[size]), "pairs") for size in (words // 10, words)
    )
    _, count = (
        run("Counter(re.findall)", size, [sys.executable, "-c", WORD_COUNT, texts[size]], "forms")
        for size in (words // 10, words)
    )
    nltk = run("NLTK", NLTK_WORDS, [sys.executable, "-c", NLTK_PAIRS, texts[NLTK_WORDS]], "ordered pairs")
    header = ["program", "words", "seconds", "CPU seconds", "million words/s", "peak MB", "found"]
    common.print_table(f"Speed ({os.cpu_count()} cores, load {os.getloadavg()[1]:.1f})", header, rows)

    def ratios(ours: common.Cost, theirs: common.Cost, scale: float = 1) -> tuple[str, str]:
        return f"{scale * ours.seconds / theirs.seconds:.2f}", f"{scale * ours.cpu_seconds / theirs.cpu_seconds:.2f}"

    common.print_table(
        "Ratios",
        ["measure", "by the clock", "by CPU time"],
        [
            ["time against the word count", *ratios(large, count)],
            ["words a second against NLTK", *ratios(nltk, large, words / NLTK_WORDS)],
            ["time for ten times the text", *ratios(large, small)],
        ],
    )


if __name__ == "__main__":
    main()
