from collections.abc import Sequence

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from acquisition.engine.errors import InputError
from acquisition.engine.grammar import load_grammar
from acquisition.engine.review.contract import Json
from acquisition.engine.tags import table_digest
from acquisition.packs.corrections import corrected_entry
from acquisition.packs.versions import language_of
from acquisition.wording.labels import class_label
from acquisition.wording.tables import differences, lay_out
from projects.models import Project
from validation.review.registry import NO_SUCH_RIVAL, Cards, register

MAX_RIVALS = 3
_CARD_ONLY = ("rivals", "score", "draw", "shown")


class LemmaCards(Cards):
    name = "lemma"
    summary = gettext_lazy(
        "Say whether a word and its table of forms are right. Forms found in the texts are marked. "
        "If another reading is the right one, pick it."
    )
    verdicts = ("accept", "reject", "exclude")
    makes_entries = True
    shared_items = gettext_lazy("Distinct forms")
    scripts = ("js/lemma-card.js", "js/table-editor.js")

    def title(self, card: Json, answer: Json | None = None) -> str:
        return (answer or card)["lemma"]

    def detail(self, card: Json, answer: Json | None = None) -> str:
        entry = answer or card
        forms = list(dict.fromkeys(form for form, _tag in entry["cells"]))
        shown = [form for form in forms if form not in {form for form, _tag in card["cells"]}] or forms[1:]
        return f"{class_label(entry.get('label', '')) or entry['pos']}: {', '.join(shown[:5])}"

    def context(self, project: Project, card: Json) -> Json:
        fold = language_of(project).fold
        rivals = [
            rival | {"differences": differences(card, rival, fold)} for rival in card.get("rivals", ())[:MAX_RIVALS]
        ]
        return {"sections": lay_out(card["cells"], card.get("seen", {}), fold), "rivals": rivals}

    def clean_answer(self, project: Project, card: Json, answer: Json) -> Json | None:
        """`{"rival": 1}` picks the first rival. Anything else is a correction: see `corrected_entry`."""
        if "rival" in answer:
            rivals, number = card.get("rivals", ())[:MAX_RIVALS], answer["rival"]
            if type(number) is not int or not 1 <= number <= len(rivals):
                raise InputError(NO_SUCH_RIVAL)
            entry = rivals[number - 1]
        else:
            entry = corrected_entry(language_of(project), card, answer)
        if entry["class"] == card["class"] and self.meaning(entry) == self.meaning(card):
            return None
        return {name: value for name, value in entry.items() if name not in _CARD_ONLY}

    def rule_labels(self, project: Project, rules: Sequence[str]) -> list[str]:
        classes = map(load_grammar(language_of(project)).classes.get, rules)
        parts = (
            (class_label(each.label), each.example and f"{_('like')} {each.example}") if each else ()
            for each in classes
        )
        return [", ".join(filter(None, each)) for each in parts]

    def meaning(self, accepted: Json) -> str:
        return table_digest(accepted)


register(LemmaCards())
