"""The form in which a table is fixed. The review page, the entry page and "Add a word" all use it."""

from django.http import HttpResponse, QueryDict
from django.shortcuts import render
from django.views.decorators.http import require_safe

from acquisition.engine.errors import InputError
from acquisition.engine.grammar.learning.growth import grows
from acquisition.engine.review.contract import Json
from acquisition.engine.tags import GENDER, distinct_cells, features_of
from acquisition.packs.completing import tables_by_analogy
from acquisition.packs.corrections import clean_word, pos_of
from acquisition.packs.versions import language_of
from acquisition.wording.tables import in_words
from projects.access import ProjectRequest, project_view
from projects.models import Project
from validation.curation.lexicon import readings_of


def _reading(entry: Json) -> str:
    """Tables without a class are told apart by their part of speech."""
    return f"{entry['lemma']}|{entry['class'] or '|' + pos_of(tag for _form, tag in entry['cells'])}"


def _gender(entry: Json) -> str:
    own = features_of(entry.get("gender") or entry.get("features") or "")
    return next((each for each in GENDER if each in own), "")


def _readings(project: Project, word: str) -> list[Json]:
    """The word as a lemma comes before the word as a form of another, with or without a class."""
    readings = [*readings_of(project, word), *tables_by_analogy(project, clean_word(word))]
    return sorted(readings, key=lambda each: each["lemma"].casefold() != clean_word(word).casefold())


def editor_for(project: Project, word: str, entry: Json | None = None, reading: str = "") -> Json:
    """The fields' context: `entry` as it is, or else the chosen or the likeliest reading of a word."""
    try:
        readings, error = (_readings(project, word) if word else []), ""
    except InputError as refusal:
        readings, error = [], str(refusal)
    if entry is None:
        entry = next((each for each in readings if _reading(each) == reading), next(iter(readings), None))
    elif _reading(entry) not in map(_reading, readings):
        readings.insert(0, entry)
    forms: dict[str, list[str]] = {}
    for form, tag in distinct_cells(entry["cells"]) if entry else ():
        forms.setdefault(tag, []).append(form)
    # A grammar that grows may not have the word's class yet, so its gender cannot wait for one.
    asks_gender = entry is not None and pos_of(forms) == "N" and grows(language_of(project))
    return {
        "word": word,
        "entry": entry,
        "reading": entry and _reading(entry),
        "error": error,
        "readings": [
            (_reading(each), each, entry is not None and _reading(each) == _reading(entry), _gender(each))
            for each in readings
        ],
        "genders": [(each, in_words([each]), each == _gender(entry or {})) for each in GENDER if asks_gender],
        "cells": [(tag, in_words(tag.split(";")) or tag, ", ".join(variants)) for tag, variants in forms.items()],
    }


def change_from(form: QueryDict) -> Json:
    """What the filled form says, as `corrected_entry` takes it."""
    lemma, class_name, *_pos = f"{form.get('reading', '')}|".split("|")
    typed = zip(form.getlist("tag"), form.getlist("forms"), strict=False)
    cells = [[variant, tag] for tag, text in typed for variant in text.split(",") if variant.strip()]
    change = {"lemma": lemma, "class": class_name, "cells": cells, "singular_only": "singular_only" in form}
    return change | ({"gender": form["gender"]} if "gender" in form else {})


@project_view()
@require_safe
def fields(request: ProjectRequest, project: Project) -> HttpResponse:
    """The readings and the table, again, after the word or the reading has changed."""
    word = request.GET.get("word", "").strip()
    editor = editor_for(project, word, reading=request.GET.get("reading", ""))
    # The focus must stay in the word, which may be only half typed.
    return render(request, "validation/curation/editor_table.html", {"editor": editor, "is_redrawn": True})
