import json
from collections.abc import Iterable, Sequence

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from acquisition.engine.errors import InputError
from acquisition.engine.grammar import load_grammar
from acquisition.engine.review.contract import Json
from acquisition.engine.tags import table_digest
from acquisition.packs.corrections import corrected_entry
from acquisition.packs.versions import language_of
from acquisition.wording.labels import class_label
from acquisition.wording.tables import lay_out
from projects.models import Project
from validation.kinds.lemma.flips import chosen_flip, flip_answer, flips_of
from validation.kinds.lemma.lessons import lessons_from
from validation.kinds.lemma.short_card import difference, flipped_lines, shown_lines, traits_of
from validation.review.lessons import Lesson
from validation.review.registry import NO_SUCH_RIVAL, Cards, register

MAX_RIVALS = 3
_CARD_ONLY = ("rivals", "score", "draw", "shown", "homographs")


class LemmaCards(Cards):
    name = "lemma"
    summary = gettext_lazy(
        "Say whether a word, what is said of it and the few forms shown are all right. "
        "If another reading is the right one, pick it."
    )
    verdicts = ("accept", "reject", "exclude")
    makes_entries = True
    shared_items = gettext_lazy("Distinct forms")
    styles = ("css/lemma-card.css",)
    scripts = ("js/lemma-card.js", "js/table-editor.js")

    def title(self, card: Json, answer: Json | None = None) -> str:
        return (answer or card)["lemma"]

    def detail(self, card: Json, answer: Json | None = None) -> str:
        entry = answer or card
        forms = list(dict.fromkeys(form for form, _tag in entry["cells"]))
        shown = [form for form in forms if form not in {form for form, _tag in card["cells"]}] or forms[1:]
        label = class_label(entry.get("label", "")) or entry["pos"]
        return f"{label}: {', '.join(shown[:5])}" if shown else label

    def context(self, project: Project, card: Json) -> Json:
        grammar = load_grammar(language_of(project))
        flips, own = flips_of(grammar, card), traits_of(card)
        traits = [own, *map(traits_of, flips)]
        readings = [
            {
                # As text, because a template localises a number each time that it prints one.
                "number": str(number),
                "entry": entry,
                "traits": [(trait, _style(trait, traits, number)) for trait in traits[number]],
                "lines": flipped_lines(grammar, card, entry) if number else shown_lines(grammar, card),
                "sections": lay_out(entry["cells"], entry.get("seen", {}), grammar.language.fold),
                "answer": json.dumps(flip_answer(number, entry)) if number else "",
            }
            for number, entry in enumerate([card, *flips])
        ]
        rivals = card.get("rivals", ())[:MAX_RIVALS]
        return {
            "readings": readings,
            # The buttons keep their places from card to card, so this depends on the language and not on the word.
            "has_flips": bool(flips) or grammar.has_twins,
            "rivals": [(str(number), difference(grammar, card, rival)) for number, rival in enumerate(rivals, 1)],
            "has_only_homographs": "homographs" in card and {*card["homographs"]} >= {*card.get("seen", ())},
        }

    def api_fields(self, project: Project, card: Json) -> Json:
        grammar = load_grammar(language_of(project))
        shown = [cell for cell in card["cells"] if cell[1] in card.get("shown", ())]
        return {
            "traits": traits_of(card),
            "phrases": [[form, tag, grammar.phrase(card, form, tag)] for form, tag in shown],
            "flips": [flip | {"digest": table_digest(flip)} for flip in flips_of(grammar, card)],
        }

    def lessons(self, project: Project) -> Iterable[Lesson]:
        return lessons_from(load_grammar(language_of(project)))

    def example_words(self, card: Json, words: Sequence[str]) -> Sequence[str]:
        """Forms that another likely word has too are used only where there is no other, and the card says so."""
        return ([word for word in words if word not in card.get("homographs", ())] or words)[:4]

    def is_name(self, card: Json) -> bool:
        return card["lemma"][:1].isupper()

    def clean_answer(self, project: Project, card: Json, answer: Json) -> Json | None:
        """`{"rival": 1}` picks the first rival, and `{"flip": 1}` the first flip. Else see `corrected_entry`."""
        if "rival" in answer:
            rivals, number = card.get("rivals", ())[:MAX_RIVALS], answer["rival"]
            if type(number) is not int or not 1 <= number <= len(rivals):
                raise InputError(NO_SUCH_RIVAL)
            entry = rivals[number - 1]
        elif "flip" in answer:
            entry = chosen_flip(load_grammar(language_of(project)), card, answer)
        else:
            # The mark spares it a second look: nobody types a form by a slip of the finger.
            entry = corrected_entry(language_of(project), card, answer) | {"corrected": True}
        if entry["class"] == card["class"] and self.meaning(entry) == self.meaning(card):
            return None
        return {name: value for name, value in entry.items() if name not in _CARD_ONLY}

    def rule_labels(self, project: Project, rules: Sequence[str]) -> list[str]:
        # A project that has no pack yet has no rules either.
        classes = map(load_grammar(language_of(project)).classes.get, rules) if rules else ()
        parts = (
            (class_label(each.label), each.example and f"{_('like')} {each.example}") if each else ()
            for each in classes
        )
        return [", ".join(filter(None, each)) for each in parts]

    def meaning(self, accepted: Json) -> str:
        return table_digest(accepted)


def _style(trait: str, readings: list[list[str]], number: int) -> str:
    """A trait that a flip would change is in doubt."""
    if number:
        return "" if trait in readings[0] else "changed"
    return "" if all(trait in each for each in readings) else "doubted"


register(LemmaCards())
