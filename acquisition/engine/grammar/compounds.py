"""Compounds whose two parts inflect: город-герой, города-героя. Each is a class of its own, made when it is needed."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from acquisition.engine.grammar.inflection import Form, InflectionClass
from acquisition.engine.grammar.inflector import Cell
from acquisition.engine.grammar.patterns import EDGE, literal
from acquisition.engine.grammar.steps import Condition, Rewrite, Test, Variant
from acquisition.engine.tags import ANIMACY, GENDER, features_of

LABEL = "{}, with both parts inflected"
WEIGHT = 1000.0
ADJECTIVE_FACTOR = 0.1
_NO_STEM = Condition((Test([literal(EDGE)]),))
_UNSHARED = frozenset({"N", "ADJ", *GENDER, *ANIMACY})


class Part(NamedTuple):
    lemma: str
    inflection: InflectionClass

    def table(self) -> list[Form]:
        return self.inflection.table(self.inflection.stem(self.lemma) or "")

    def weight(self) -> float:
        """Compounds are mostly of two nouns: `герой` is no adjective like `лесной`."""
        weight = self.inflection.weight_of(self.inflection.stem(self.lemma) or "")
        return weight if self.inflection.pos == "N" else weight * ADJECTIVE_FACTOR


def compound_name(noun: Part, second: Part) -> str:
    """`город.noun-m+герой.noun-m-й` says enough to make the class again."""
    return "+".join(f"{part.lemma}.{part.inflection.name}" for part in (noun, second))


def parts_named(name: str) -> list[tuple[str, str]]:
    """The lemma and the class of each part."""
    return [(lemma, own) for lemma, _, own in (part.partition(".") for part in name.split("+"))]


def compound_class(noun: Part, second: Part) -> InflectionClass | None:
    """The noun gives the gender, the animacy and the cells. None if the second part has no form for one of them."""
    features = frozenset(noun.inflection.features)
    others = [form for form in second.table() if features_of(form.tag).intersection((*GENDER, *ANIMACY)) <= features]
    cells, lemma = [], ""
    for form in noun.table():
        agreeing = _forms(others, _cell_to_follow(form, others, "ANIM" in features))
        if not agreeing:
            return None
        cells += [
            Cell(form.tag, Variant((Rewrite(ending=f"{form.text}-{other.text}"),), rare=form.rare or other.rare))
            for other in agreeing
        ]
        lemma = lemma or (f"{form.text}-{agreeing[0].text}" if form.text == noun.lemma else "")
    if not lemma:
        return None
    return replace(
        noun.inflection,
        name=compound_name(noun, second),
        family=lemma,
        label=LABEL.format(noun.inflection.label),
        weight=WEIGHT,
        closed=True,
        lemma_chain=(Rewrite(ending=lemma),),
        condition=_NO_STEM,
        factors=(),
        cells=tuple(cells),
        derived=(),
        separate=(),
    )


def _forms(table: Sequence[Form], cell: frozenset[str]) -> list[Form]:
    """The forms of a cell. Where one is for this very gender or animacy, the general one is left out."""
    fitting = [form for form in table if features_of(form.tag) - _UNSHARED == cell]
    closest = max((len(features_of(form.tag)) for form in fitting), default=0)
    return [form for form in fitting if len(features_of(form.tag)) == closest]


def _cell_to_follow(form: Form, others: Sequence[Form], is_animate: bool) -> frozenset[str]:
    """The noun's own cell, but its animacy decides the accusative: вижу город-герой, though вижу героя."""
    cell = features_of(form.tag) - _UNSHARED
    nominative, genitive = (cell - {"ACC", "VOC"} | {case} for case in ("NOM", "GEN"))
    own = {other.text for other in _forms(others, cell)}
    if "ACC" in cell and any(other.text in own for other in _forms(others, nominative) + _forms(others, genitive)):
        return genitive if is_animate else nominative
    return nominative if "VOC" in cell and not own else cell
