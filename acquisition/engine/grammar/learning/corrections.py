"""Turn a correction of cells that annotators keep making into a new class."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from acquisition.engine.errors import InputError
from acquisition.engine.grammar import Entry, Grammar, InflectionClass, load_grammar
from acquisition.engine.grammar.learning.alignment import derivations, prefix_of, shared_length
from acquisition.engine.grammar.learning.example_tables import is_word
from acquisition.engine.grammar.learning.grouping import content
from acquisition.engine.grammar.learning.writing import scalar
from acquisition.engine.grammar.loader import GRAMMAR_FILE
from acquisition.engine.language import Language
from acquisition.engine.packfile import parse

MIN_CORRECTIONS = 3
MAX_PROPOSALS = 20
_WEIGHT_SHARE = 0.2

Forms = dict[str, frozenset[str]]
Changes = tuple[tuple[str, str], ...]


@dataclass(frozen=True, slots=True)
class ProposedClass:
    name: str
    """Its name in grammar.yaml."""
    class_name: str
    """Its name in entries, with any options."""
    like: str
    lemmas: tuple[str, ...]
    changes: Changes
    """Tags, and what their cells hold now."""
    yaml: str


def propose_classes(
    grammar: Grammar, corrections: Iterable[Entry], min_lemmas: int = MIN_CORRECTIONS
) -> list[ProposedClass]:
    """`corrections` are entries with edited `cells` and the `class` that they started from. Commonest first.

    When ліс, сад and міст all got у for the locative, the proposal is a class like theirs with that one cell. Every
    proposal is checked to load and to give the corrected tables, and a correction that some class gives is ignored.
    """
    groups: dict[tuple[str, Changes], dict[str, Forms]] = defaultdict(dict)
    for entry in corrections:
        lemma, name = entry["lemma"], entry.get("class", "")
        if grammar.fits(lemma, name) and not grammar.classes[name].closed:
            wanted = _forms(grammar, entry)
            if all(_forms(grammar, other) != wanted for other in grammar.inflect(lemma)):
                changes = _changes(grammar, lemma, name, wanted)
                if changes:
                    groups[name, changes][lemma] = wanted
    common = sorted((item for item in groups.items() if len(item[1]) >= min_lemmas), key=lambda item: -len(item[1]))
    proposals: list[ProposedClass] = []
    for (name, changes), tables in common[:MAX_PROPOSALS]:
        taken = {*grammar.families, *(proposal.name for proposal in proposals)}
        proposal = _proposal(grammar.classes[name], changes, tuple(tables), taken)
        if _holds(grammar, proposal, tables):
            proposals.append(proposal)
    return proposals


def add_class(grammar_text: str, yaml: str) -> str:
    """grammar.yaml with the text of a proposed class at the end of `classes`. The rest is left as it is."""
    classes = parse(GRAMMAR_FILE, grammar_text).mapping().get("classes")
    if classes is None or not classes.pairs() or classes.node.flow_style:  # type: ignore[attr-defined]
        raise InputError(
            "classes_needed",
            "To take a new class, %(file)s needs `classes:` with one class to a line below it.",
            GRAMMAR_FILE,
        )
    indent = " " * classes.pairs()[0][0].node.start_mark.column
    end = classes.node.end_mark
    lines = grammar_text.splitlines(keepends=True)
    at = len(lines) if end.column else end.line
    while not lines[at - 1].strip() or lines[at - 1].startswith("#"):
        at -= 1
    added = "".join(f"{indent}{line}\n" for line in yaml.splitlines())
    return "".join(lines[:at]).rstrip("\r\n") + "\n\n" + added + "".join(lines[at:])


def _forms(grammar: Grammar, entry: Entry) -> Forms:
    forms = defaultdict(set)
    for form, tag in entry["cells"]:
        forms[tag].add(grammar.language.fold(form))
    return {tag: frozenset(texts) for tag, texts in forms.items()}


def _changes(grammar: Grammar, lemma: str, class_name: str, wanted: Forms) -> Changes:
    stem = grammar.classes[class_name].stem(grammar.language.fold(lemma)) or ""
    given = _forms(grammar, grammar.entry(lemma, class_name))
    changes = []
    for tag in sorted(given.keys() | wanted.keys()):
        forms = wanted.get(tag, frozenset())
        if forms != given.get(tag):
            if not all(map(is_word, forms)):
                return ()
            changes.append((tag, ", ".join(sorted(_recipe(stem, form) for form in forms)) or "none"))
    return tuple(changes)


def _recipe(stem: str, form: str) -> str:
    """`мосту` from `міст` is `у ~(і>о)..`, and `друзі` from `друг` is `зі ~г>`."""
    prefix = prefix_of(form, stem)
    body = form[len(prefix) :]
    for edits, ending in derivations(stem, body):
        return content(prefix, [f"({edit.old}>{edit.new}){'.' * edit.kept}" for edit in edits], ending)
    shared = shared_length(stem, body)
    return content(prefix, [f"{stem[shared:]}>"], body[shared:])


def _proposal(parent: InflectionClass, changes: Changes, lemmas: tuple[str, ...], taken: set[str]) -> ProposedClass:
    base = f"{parent.family[:25]}-{lemmas[0].lower()[:30]}"
    name = next(text for text in (base, *(f"{base}-{n}" for n in range(2, len(taken) + 3))) if text not in taken)

    def lines() -> Iterator[str]:
        yield f"{scalar(name)}:"
        yield f"  like: {scalar(parent.family)}"
        if parent.options:
            yield f"  vary: {' '.join(parent.options)}"
        yield f"  example: {scalar(lemmas[0])}"
        yield f"  weight: {max(parent.weight * _WEIGHT_SHARE, 0.01):.2f}"
        yield "  exceptions:"
        yield from (f"    {scalar(tag)}: {scalar(text)}" for tag, text in changes)

    class_name = name + parent.name.removeprefix(parent.family)
    return ProposedClass(name, class_name, parent.name, lemmas, changes, "\n".join(lines()) + "\n")


def _holds(grammar: Grammar, proposal: ProposedClass, tables: dict[str, Forms]) -> bool:
    files = grammar.language.files
    try:
        edited = load_grammar(Language({**files, GRAMMAR_FILE: add_class(files[GRAMMAR_FILE], proposal.yaml)}))
        return all(_forms(edited, edited.entry(lemma, proposal.class_name)) == forms for lemma, forms in tables.items())
    except InputError:
        # An edited tag or form that the notation cannot hold makes no class.
        return False
