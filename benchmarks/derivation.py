"""Pattern search, parent ranking and the reduction of the Czech lexicon, each beside a baseline."""

import re
import tempfile
import time
from collections import Counter
from collections.abc import Callable
from pathlib import Path

from acquisition.engine.derivation.cascades import count_steps
from acquisition.engine.derivation.files import read_lexicon, read_links
from acquisition.engine.derivation.lexicon import Lexicon, Word
from acquisition.engine.derivation.pack import load_patterns
from acquisition.engine.derivation.patterns import parse_pattern
from acquisition.engine.derivation.reduction import expand_lexicon, reduce_lexicon
from acquisition.engine.derivation.search import find_matches
from acquisition.engine.derivation.substrings import shared_start
from acquisition.engine.language import load_language
from benchmarks.common import MORPHWEB, measure, parser, print_table, score

TABLE_4 = "$1zace:N;FEM $1stický:ADJ $1sta:N;MASC;ANIM $1smus:N;MASC;INAN"


def timed(search: Callable[[], list]) -> tuple[int, str]:
    start = time.process_time()
    return len(search()), f"{(time.process_time() - start) * 1000:.0f}"


def by_regular_expressions(lexicon: Lexicon) -> list[str]:
    stems = []
    for member in TABLE_4.split():
        string, tag = member.split(":")
        expression = re.compile(string.replace("$1", "(.+)"))
        matches = (expression.fullmatch(each.lemma) for each in lexicon.lexemes if each.tag == tag)
        stems.append({match[1] for match in matches if match})
    return sorted(set.intersection(*stems))


def commonest_ending_rule(lexicon: Lexicon, known: list[tuple[Word, Word]], output: Path) -> None:
    """The baseline: take the commonest ending or prefix rule of the known links that finds one."""
    rules: Counter[tuple[str, str, str, str, str]] = Counter()
    for child, parent in known:
        if child.lemma.endswith(parent.lemma):
            rules[child.pos, child.lemma.removesuffix(parent.lemma), "", "", parent.pos] += 1
        elif size := len(shared_start([child.lemma, parent.lemma])):
            rules[child.pos, "", child.lemma[size:], parent.lemma[size:], parent.pos] += 1
    lines: dict[Word, str] = {}
    for (pos, prefix, suffix, ending, parent_pos), _ in rules.most_common():
        for child in lexicon.words:
            if child.pos == pos and child.lemma.endswith(suffix) and child.lemma.startswith(prefix):
                parent = Word(child.lemma.removeprefix(prefix).removesuffix(suffix) + ending, parent_pos)
                if parent in lexicon.ids:
                    lines.setdefault(child, "\t".join((*child, *parent)) + "\n")
    output.write_text("child\tpos\tparent\tparent_pos\n" + "".join(lines.values()), encoding="utf-8")


def rank_parents(data: Path, lexicon: Lexicon, folder: Path) -> None:
    output, some, rows = folder / "links.tsv", folder / "known.tsv", []
    lines = (data / "links-known.tsv").read_text(encoding="utf-8").splitlines(keepends=True)
    commonest_ending_rule(lexicon, read_links(data / "links-known.tsv", lexicon.language), output)
    rows.append(["commonest rule", len(lines), *score("parents", data / "links-dev.tsv", output).values(), "", "", ""])
    for known in ([], lines[::20], lines):
        some.write_text("".join(known), encoding="utf-8")
        cost = measure(
            [*MORPHWEB, "parents", "--language", "cs", "--lexicon", data / "lemmas.tsv", "--known", some], output
        )
        figures = score("parents", data / "links-dev.tsv", output).values()
        costs = (f"{each:.0f}" for each in (cost.seconds, cost.cpu_seconds, cost.megabytes))
        rows.append(["`parents`", len(known), *figures, *costs])
    print_table("Parents", ["method", "known links", "accuracy", "recall at 95%", "s", "CPU s", "MB"], rows)


def reduce(lexicon: Lexicon) -> None:
    meta_patterns = load_patterns(lexicon.language).meta_patterns
    names = ["base", *(step.pattern.name for step in meta_patterns[0].steps)]
    steps = zip(names, count_steps(lexicon, meta_patterns[0]), strict=True)
    print_table("The -tel nest", ["step", "tried", "passed"], ([name, each.tried, each.passed] for name, each in steps))
    reduced = reduce_lexicon(lexicon, meta_patterns)
    saving = 1 - reduced.size / len(lexicon.lexemes)
    is_exact = expand_lexicon(reduced, lexicon.language) == set(lexicon.lexemes)
    row = [len(lexicon.lexemes), len(reduced.bases), len(reduced.exceptions), saving, "yes" if is_exact else "NO"]
    print_table("Reduction", ["lemmas", "still stored", "exceptions", "saving", "expands exactly"], [row])


def main() -> None:
    data = parser(__doc__).parse_args().data / "cs"
    lexicon = read_lexicon(data / "lemmas.tsv", load_language("cs"))
    lexicon.lexemes  # noqa: B018 (made on first use, which the baseline should not pay for)
    pattern = parse_pattern(TABLE_4, lexicon.language)
    searches = [
        ["`tuples`, lexicon loaded", *timed(lambda: find_matches(lexicon, pattern))],
        ["a regular expression for each member", *timed(lambda: by_regular_expressions(lexicon))],
    ]
    print_table("Pattern search", ["method", "tuples", "CPU ms"], searches)
    reduce(lexicon)
    with tempfile.TemporaryDirectory() as folder:
        rank_parents(data, lexicon, Path(folder))


if __name__ == "__main__":
    main()
