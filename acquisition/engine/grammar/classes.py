"""Turn the classes, options and irregular entries of grammar.yaml into inflection classes."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product
from math import prod

from acquisition.engine.grammar.inflection import InflectionClass
from acquisition.engine.grammar.inflector import Cell
from acquisition.engine.grammar.model import PARTS_OF_SPEECH, with_capitals
from acquisition.engine.grammar.notation import Notation, located
from acquisition.engine.grammar.patterns import NotationError, lookup
from acquisition.engine.grammar.steps import Chain, Condition, undo_chain
from acquisition.engine.grammar.tables import Layer, Table, TableBuilder, last
from acquisition.engine.packfile import Value
from acquisition.engine.tags import features_of

MAX_ANCESTORS = 30
MAX_COMBINATIONS = 64
MAX_WEIGHT = 1e6
LISTED_WEIGHT = 1000.0

OPTION_KEYS = (
    *("label", "features", "proper", "weight", "weights", "ending", "stem", "starts", "fusion"),
    *("cells", "remove", "alternate", "copies", "rare", "retag", "postfix", "derived", "separate"),
)
CLASS_KEYS = (
    "like",
    "abstract",
    "pos",
    "example",
    "words",
    "vary",
    "shares",
    "exceptions",
    "bound",
    "lemmatised",
    *OPTION_KEYS,
)
IRREGULAR_KEYS = ("prefixes", *(key for key in CLASS_KEYS if key not in ("abstract", "ending", "stem", "words")))
# A class that names one feature of a group replaces what it inherited from that group.
FEATURE_GROUPS = ({"MASC", "FEM", "NEUT"}, {"ANIM", "INAN"}, {"IPFV", "PFV"})


class ClassBuilder:
    parts_of_speech: Sequence[str] = PARTS_OF_SPEECH
    listed_weight = LISTED_WEIGHT

    def __init__(self, notation: Notation, sections: dict[str, Value]) -> None:
        self.notation = notation
        self.tables = TableBuilder(notation, self._table_of)
        self.written: dict[str, Layer] = {}
        self.places: dict[str, Value] = {}
        self.irregular: set[str] = set()
        self.options: dict[str, Layer] = {}
        self.axes: dict[str, list[str]] = {}
        self._lineages: dict[str, list[str]] = {}
        self._borrowed: dict[str, Table | None] = {}
        for section, keys in (("classes", CLASS_KEYS), ("irregular", IRREGULAR_KEYS)):
            for name, body in sections[section].pairs() if section in sections else ():
                if name.text() in self.written:
                    raise name.error(f"{name.text()!r} is given twice")
                if not 0 < len(name.text()) <= 60 or "|" in name.text() or len(name.text().split()) != 1:
                    raise name.error("a name has at most 60 characters, and no space or |")
                self.written[name.text()], self.places[name.text()] = body.fields(optional=keys), name
                if section == "irregular":
                    self.irregular.add(name.text())
        for axis, options in sections["options"].pairs() if "options" in sections else ():
            for name, body in options.pairs():
                if name.text() in self.options or not name.text().replace("-", "").isalnum():
                    raise name.error(f"the option {name.text()!r} needs a name of its own, in letters and digits")
                self.options[name.text()] = body.fields(optional=OPTION_KEYS)
            self.axes[axis.text()] = list(options.mapping())

    def build(self) -> Iterator[InflectionClass]:
        for name, own in self.written.items():
            with located(self.places[name]):
                layers = self._layers(name)
                if "abstract" in own and own["abstract"].flag():
                    continue
                for options in self._combinations(layers):
                    self.notation.spend(100)
                    if "example" not in own or self._example_place(name, options).words() != ["none"]:
                        yield self._class(name, layers, options)

    def _layers(self, name: str) -> list[Layer]:
        return [self.written[each] for each in self._lineage(name, ())]

    def _lineage(self, name: str, heirs: tuple[str, ...]) -> list[str]:
        if name not in self._lineages:
            names = []
            like = self.written[name].get("like")
            for parent in like.words() if like else ():
                assert like is not None
                if parent not in self.written:
                    raise like.error(f"no class is called {parent!r}")
                if parent in (*heirs, name):
                    raise like.error(f"{parent!r} inherits from itself")
                if len(heirs) < MAX_ANCESTORS:
                    names += self._lineage(parent, (*heirs, name))
                if len(heirs) >= MAX_ANCESTORS or len(set(names)) > MAX_ANCESTORS:
                    raise like.error(f"a class has at most {MAX_ANCESTORS} ancestors")
            self._lineages[name] = [*dict.fromkeys(names), name]
        return self._lineages[name]

    def _table_of(self, source: Value) -> Table:
        name = source.text()
        if name not in self._borrowed:
            with located(source):
                lookup(self.written, name, "class")
            if list(self._borrowed.values()).count(None) > MAX_ANCESTORS:
                raise source.error(f"copies of copies go more than {MAX_ANCESTORS} deep")
            self._borrowed[name] = None
            self._borrowed[name] = self.tables.table(self._layers(name))
        table = self._borrowed[name]
        if table is None:
            raise source.error(f"{name!r} copies its cells from itself")
        return table

    def _combinations(self, layers: Sequence[Layer]) -> list[tuple[str, ...]]:
        vary = last(layers, "vary")
        if vary is None or vary.words() == ["none"]:
            return [()]
        with located(vary):
            choices = [self.axes.get(word) or word.split("/") for word in vary.words()]
            for option in (option for choice in choices for option in choice):
                lookup(self.options, option, "option or group of options")
            if prod(map(len, choices)) > MAX_COMBINATIONS or len(choices) > MAX_ANCESTORS:
                raise NotationError(f"the options make more than {MAX_COMBINATIONS} classes out of one")
        return list(product(*choices))

    def _class(self, name: str, inherited: list[Layer], options: tuple[str, ...]) -> InflectionClass:
        extra = [self.options[option] for option in options]
        layers = [*inherited, *extra]
        pos = _required(inherited, "pos")
        if pos.text() not in self.parts_of_speech:
            raise pos.error(f"pos is one of {', '.join(self.parts_of_speech)}, not {pos.text()!r}")
        lemma_chain = self.tables.lemma_chain(layers, self._ending(name, layers))
        listed = self._listed(name, inherited)
        conditions = [listed] if listed else [Condition((self.notation.test(["."]),)), *self._conditions(inherited)]
        conditions += [condition for layer in extra for condition in self._conditions([layer])]
        proper = last(layers, "proper")
        label = self._label(inherited)
        for text in (layer["label"].text() for layer in extra if "label" in layer):
            label = text.replace("{}", label, 1) if "{}" in text else f"{label}, {text}"
        cells = self.tables.cells(layers, pos.text())
        separate = self._separate(layers, cells)
        lemmatised = last(layers, "lemmatised")
        inflection = InflectionClass(
            name=self._name(name, options),
            pos=pos.text(),
            label=label,
            example="",
            weight=self._weight(inherited, options, listed is not None),
            features=_features(layers),
            proper=proper is not None and proper.flag(),
            closed=listed is not None,
            family=name,
            options=options,
            lemma_chain=lemma_chain,
            condition=Condition(
                tuple(part for each in conditions for part in each.required),
                tuple(part for each in conditions for part in each.barred),
            ),
            factors=tuple(
                factor for group in (inherited, *([each] for each in extra)) for factor in self._factors(group)
            ),
            cells=tuple(cell for cell in cells if cell not in separate) if separate else cells,
            derived=tuple(
                (family.text(), variant)
                for family, lemma, _ in self.tables.merged(layers, "derived")
                for variant in self.tables.variants(lemma, self.tables.fusions(layers))
            )
            + tuple((family, cell.variant) for cell, families in separate.items() for family in families),
            separate=tuple(separate),
            lemmatised=frozenset(
                tag for tag, _ in separate if lemmatised and self.tables.selector(lemmatised).picks(features_of(tag))
            ),
        )
        return replace(inflection, example=self._example(inflection, inherited, options))

    def _label(self, layers: Sequence[Layer]) -> str:
        return _required(layers, "label").text()

    def _separate(self, layers: Sequence[Layer], cells: Sequence[Cell]) -> dict[Cell, list[str]]:
        """The cells that are lemmas of their own, such as `читающий`, each with the classes that decline it."""
        found: dict[Cell, list[str]] = {}
        for selection, families, _ in self.tables.merged(layers, "separate"):
            selector = self.tables.selector(selection)
            found |= {cell: families.words() for cell in cells if selector.picks(features_of(cell.tag))}
        return found

    def _ending(self, name: str, layers: Sequence[Layer]) -> str:
        if name in self.irregular:
            return self.notation.patterns.text(self.notation.patterns.fold(name.partition(".")[0]))
        ending = _required(layers, "ending")
        with located(ending):
            return self.notation.patterns.text(ending.text())

    def _bare_chain(self, name: str, layers: Sequence[Layer]) -> Chain:
        return (self.notation.ending(self._ending(name, layers), self.tables.fusions(layers)),)

    def _listed(self, name: str, layers: Sequence[Layer]) -> Condition | None:
        """The condition of a class that fits listed words only. An irregular entry's stem is its prefix."""
        own = layers[-1]
        if name in self.irregular:
            with located(own.get("prefixes", self.places[name])):
                prefixes = own["prefixes"].words() if "prefixes" in own else ["0"]
                return Condition((self.notation.test([f"^({prefix})" for prefix in prefixes]),))
        if "words" not in own:
            return None
        stems = []
        with located(own["words"]):
            for word in own["words"].words():
                folded = self.notation.patterns.text(self.notation.patterns.fold(word))
                chains = (self.tables.lemma_chain(layers, self._ending(name, layers)), self._bare_chain(name, layers))
                found = [stem for chain in chains for stem in undo_chain(chain, folded)]
                if not found:
                    raise NotationError(f"{word!r} does not have the ending of its class")
                fitting = [stem for stem in found if all(each.holds(stem) for each in self._conditions(layers))]
                stems.append("^" + (fitting or found)[0])
            return Condition((self.notation.test(stems),))

    def _conditions(self, layers: Sequence[Layer]) -> Iterator[Condition]:
        for key, lead in (("stem", []), ("starts", ["starts"])):
            value = last(layers, key)
            if value is not None and value.words() != ["any"]:
                with located(value):
                    yield self.notation.condition([*lead, *value.words()])

    def _weight(self, layers: Sequence[Layer], options: Sequence[str], listed: bool) -> float:
        given = last(layers[-1:] if listed else layers, "weight")
        weight = _positive(given) if given else self.listed_weight if listed else 1.0
        shares = {}
        for option, share, _ in self.tables.merged(layers, "shares"):
            with located(option):
                lookup(self.options, option.text(), "option")
            shares[option.text()] = share
        factors = (shares.get(option) or self.options[option].get("weight") for option in options)
        return weight * prod(_positive(factor) for factor in factors if factor)

    def _factors(self, layers: Sequence[Layer]) -> Iterator[tuple[Condition, float]]:
        for condition, factor, _ in self.tables.merged(layers, "weights"):
            with located(condition):
                yield self.notation.condition(condition.words()), _positive(factor)

    def _example_place(self, name: str, options: Sequence[str]) -> Value:
        own = self.written[name]
        place = own.get("example") or own.get("words") or self.places[name]
        if "example" not in own or place.is_text:
            return place
        fitting = [pair for pair in place.pairs() if set(pair[0].text().split(".")) <= {*options, "all"}]
        if not fitting:
            raise place.error(f"no example is given for {self._name(name, options)!r}")
        return max(fitting, key=lambda pair: len(set(pair[0].text().split(".")) - {"all"}))[1]

    def _name(self, family: str, options: Sequence[str]) -> str:
        return ".".join([family, *(option for option in options if self.options[option])])

    def _example(self, inflection: InflectionClass, layers: Sequence[Layer], options: Sequence[str]) -> str:
        """The example as written if it fits, or else its stem with this option's ending: `мити` gives `митися`."""
        name, own = inflection.family, layers[-1]
        place = self._example_place(name, options)
        if "example" in own or "words" in own:
            words = place.words()
        elif name in self.irregular:
            prefixes = own["prefixes"].words() if "prefixes" in own else ["0"]
            words = [("" if prefix == "0" else prefix) + name.partition(".")[0] for prefix in prefixes]
        else:
            raise place.error(f"the class {name!r} needs an example, or `abstract: true`")
        bound = last(layers, "bound")
        is_bound = bound is not None and bound.flag()
        for word in words:
            folded = self.notation.patterns.fold(word)
            lemmas = [folded, *map(inflection.lemma, undo_chain(self._bare_chain(name, layers), folded))]
            for lemma in lemmas:
                stem = inflection.stem(lemma)
                if stem is not None and self.notation.patterns.alphabet.issuperset(lemma):
                    if not is_bound and not any(cell.variant.form(stem) == lemma for cell in inflection.cells):
                        raise place.error(f"no cell of {inflection.name!r} gives the lemma {lemma!r} itself")
                    return word if lemma == folded else with_capitals(lemma, word)
        raise place.error(f"the example {' '.join(words[:3])!r} does not fit the class {inflection.name!r}")


def _required(layers: Sequence[Layer], key: str) -> Value:
    value = last(layers, key)
    if value is None:
        raise NotationError(f"the key {key!r} is missing, here and in the classes that this one is like")
    return value


def _positive(value: Value) -> float:
    if not 1 / MAX_WEIGHT <= value.number() <= MAX_WEIGHT:
        raise value.error(f"a weight lies between {1 / MAX_WEIGHT:f} and {MAX_WEIGHT:.0f}")
    return value.number()


def _features(layers: Sequence[Layer]) -> tuple[str, ...]:
    features: list[str] = []
    for layer in layers:
        own = ";".join(layer["features"].words()).split(";") if "features" in layer else []
        replaced = {feature for group in FEATURE_GROUPS if group.intersection(own) for feature in group}
        features = [feature for feature in features if feature not in replaced and feature not in own] + own
    return tuple(filter(None, features))
