"""Load a large `morphweb` export, look words up and annotate text, beside pymorphy3 and simplemma."""

import json
import random
import re
import sys
import tempfile
import time
from collections.abc import Callable
from datetime import UTC, datetime
from itertools import chain, cycle, islice
from pathlib import Path

from benchmarks.common import measure, parser, print_table

WORD = re.compile(r"[а-яіїєґ']+(?:-[а-яіїєґ']+)*", re.IGNORECASE)
LOOKED_UP = 100_000
WARMING_WORDS = 100
"""The first call of `annotate` also loads NumPy and the grammar."""
PROGRAMS = ("morphweb", "pymorphy3", "simplemma")


def write_export(data: Path, count: int, target: Path) -> None:
    """Real lemmas first, so that the lexicon covers text as a real one would; then the same behind prefixes."""
    from acquisition.engine.formats.exports.portable import portable_files
    from acquisition.engine.formats.exports.records import SUMMARY_FILE, Entry, Summary
    from acquisition.engine.formats.exports.streams import File, zipped
    from acquisition.engine.grammar import load_grammar
    from acquisition.engine.language import load_language
    from benchmarks.exports import PREFIXES, gold_lexemes

    language = load_language("uk")
    grammar = load_grammar(language)
    lemmas = dict.fromkeys(lemma for lemma, _ in gold_lexemes(data))
    real = [(lemma, each.name) for lemma in lemmas for each, _ in grammar.fitting(lemma)[:1]]
    words = ((prefix + lemma, name) for prefix in ("", *PREFIXES) for lemma, name in real)
    made = (grammar.entry(*word) for word in islice((word for word in words if grammar.fits(*word)), count))
    entries = (Entry(it["lemma"], it["pos"], it["cells"], it["class"], it["label"], it["features"]) for it in made)
    summary = Summary("Benchmark", "uk", "entries", {"validated": count}, None, datetime.now(UTC))
    files = chain([File(SUMMARY_FILE, [summary.json_text()])], portable_files(entries, language))
    with target.open("wb") as out:
        out.writelines(zipped(files, large=True))


def load(program: str, export: Path) -> Callable[[str], object]:
    if program == "morphweb":
        from morphweb.lexicon import Lexicon

        return Lexicon.load(export).analyse
    if program == "pymorphy3":
        import pymorphy3

        return pymorphy3.MorphAnalyzer(lang="uk").parse
    import simplemma

    return lambda word: simplemma.lemmatize(word, lang="uk")


def timed(work: Callable[[], object]) -> float:
    start = time.process_time()
    work()
    return time.process_time() - start


def longer(text: str, size: int) -> str:
    """The text over and over, up to so many words."""
    text *= size // len(WORD.findall(text)) + 1
    return text[: next(islice(WORD.finditer(text), size - 1, None)).end()]


def run_task(task: str, program: str, export: Path, data: Path, size: int) -> float:
    """CPU seconds. Each task has a process of its own, so that none warms a cache for another."""
    look_up = load(program, export)
    look_up("руці")
    if task == "load":
        return 0
    text = (data / "uk" / "corpus.txt").read_text(encoding="utf-8")
    words = WORD.findall(text)
    if task == "distinct":
        words = sorted(set(words))
        random.Random(0).shuffle(words)
    is_whole = task in ("annotate", "warm")
    if is_whole and program == "morphweb":
        annotate, long_text = look_up.__self__.annotate, longer(text, size)  # type: ignore[attr-defined]
        if task == "warm":
            annotate(longer(text, WARMING_WORDS))
        return timed(lambda: annotate(long_text))
    words = list(islice(cycle(words), size if is_whole else min(LOOKED_UP, len(words))))
    return timed(lambda: sum(1 for _ in map(look_up, words))) / (1 if is_whole else len(words))


def main() -> None:
    options = parser(__doc__)
    options.add_argument("--entries", type=int, default=400_000)
    options.add_argument("--words", type=int, default=1_000_000)
    options.add_argument("--export", type=Path, help="keep the export here, and use it again")
    options.add_argument("--task", nargs=2, help="run one task of one program, in this process")
    args = options.parse_args()
    if args.task == ["write", "morphweb"]:
        return write_export(args.data, args.entries, args.export)
    if args.task:
        return print(run_task(*args.task, args.export, args.data, args.words))
    with tempfile.TemporaryDirectory() as folder:
        export, output = args.export or Path(folder) / "uk.zip", Path(folder) / "output"
        command = [sys.executable, "-m", "benchmarks.lookup", "--data", args.data, "--export", export]
        command += ["--entries", str(args.entries), "--words", str(args.words), "--task"]
        if not export.exists():
            measure([*command, "write", "morphweb"], output)

        def seconds(task: str, program: str) -> float:
            measure([*command, task, program], output)
            return json.loads(output.read_text())

        rows = []
        for program in PROGRAMS:
            cost = measure([*command, "load", program], output)
            speeds = [f"{seconds(task, program) * 1e6:.1f}" for task in ("running", "distinct")]
            rows.append([program, f"{cost.cpu_seconds:.2f}", round(cost.megabytes), *speeds])
            rows[-1].append(f"{seconds('annotate', program):.2f}")
            rows[-1].append(f"{seconds('warm', program):.2f}" if program == "morphweb" else "–")
        header = ["program", "load, CPU s", "peak MB", "running word, µs", "distinct word, µs"]
        header += [f"{args.words:,} words, CPU s", "after a first call"]
        print_table(f"Look-up with {args.entries:,} entries", header, rows)


if __name__ == "__main__":
    main()
