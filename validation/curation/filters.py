"""Choose and order entries. The lexicon page, the API, changes to many entries and exports all read these fields."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from django import forms
from django.db import connection
from django.db.models import F, Q, QuerySet
from django.db.models.functions import Reverse
from django.db.models.lookups import StartsWith
from django.utils.translation import gettext_lazy as _

from acquisition.engine.details import unstressed
from acquisition.engine.errors import InputError
from acquisition.lexicon.resolving import PROVENANCES
from acquisition.models import Entry, Lexeme, Provenance
from acquisition.packs.versions import has_pack, language_of
from projects.access import require
from projects.models import Project, Role
from projects.sql import MAX_ID
from validation.review.models import Stance

ORDERS = {
    "alphabet": ("sort_key", _("Alphabet")),
    "ending": ("end_key", _("From the word’s end")),
    "frequency": ("-frequency", _("Commonest first")),
    "doubt": ("-doubt", _("Most doubtful first")),
    "date": ("-changed_at", _("Latest change first")),
}
_MOST_LISTED = 50_000
_MOST_SORTED = 100_000


class FilterForm(forms.Form):
    q = forms.CharField(max_length=100, required=False, help_text="A form, a lemma's start, or a pattern: *ість")
    pos = forms.CharField(max_length=20, required=False)
    provenance = forms.ChoiceField(choices=Provenance.choices, required=False)
    features = forms.CharField(max_length=100, required=False, help_text="All of these: FEM;ANIM")
    person = forms.IntegerField(min_value=1, max_value=MAX_ID, required=False, help_text="A user's id; for leads")
    corpus = forms.IntegerField(min_value=1, max_value=MAX_ID, required=False, help_text="It has one of the forms")
    suspects = forms.BooleanField(required=False)
    sort = forms.ChoiceField(choices=[(name, label) for name, (_field, label) in ORDERS.items()], required=False)


FilterForm.base_fields["class"] = forms.CharField(max_length=200, required=False)


def read_filter(given: Mapping[str, Any], role: Role = Role.LEAD) -> dict[str, Any]:
    """The fields that are set. A bad one is refused, or a change could fall on more entries than were meant."""
    form = FilterForm(given)
    for name in form.errors:
        raise InputError("bad_filter", "The filter’s field “%(name)s” has a value that it cannot take.", name)
    if form.cleaned_data["person"]:
        # It would show an annotator how a colleague answered.
        require(role, Role.LEAD)
    return {name: value for name, value in form.cleaned_data.items() if value}


def select(project: Project, wanted: Mapping[str, Any]) -> QuerySet[Lexeme]:
    rows = project.lexemes.listed().order_by(ORDERS[wanted.get("sort", "alphabet")][0], "id")
    conditions = {
        "pos": lambda pos: Q(pos=pos),
        "class": lambda name: Q(class_name=name),
        "provenance": lambda name: Q(source__in=[source for source, its in PROVENANCES.items() if its == name]),
        "features": lambda features: Q(features__contains=re.findall(r"[^;,\s]+", features.upper())),
        "person": lambda pk: Q(candidate_id__in=Stance.objects.filter(user=pk).values("candidate_id")),
        "corpus": lambda pk: Q(corpora__contains=[pk]),
        "suspects": lambda _on: Q(suspicion__isnull=False),
        "q": lambda text: _matching(project, text),
    }
    return rows.filter(*(conditions[name](value) for name, value in wanted.items() if name in conditions))


def _matching(project: Project, text: str) -> Q:
    if not has_pack(project):
        return Q(pk=None)
    language = language_of(project)
    word = language.fold(unstressed(text).strip())
    if "*" in word or "?" in word:
        return _matching_pattern(project, word)
    holding = project.entries.filter(forms__contains=[word]).values_list("id", flat=True)
    return Q(pk__in=list(holding)) | Q(sort_key__startswith=language.sort_key(word).partition(" ")[0] or " ")


def _matching_pattern(project: Project, word: str) -> Q:
    """No more than LIKE, put so that an index can answer it."""
    pattern = Q(word__like=re.sub(r"([%_\\])", r"\\\1", word).replace("*", "%").replace("?", "_"))
    if ending := re.split(r"[*?]", word)[-1]:
        return pattern & Q(StartsWith(Reverse("word"), ending[::-1]))
    ids = list(project.lexemes.listed().filter(pattern).values_list("id", flat=True)[:_MOST_LISTED])
    return Q(id__any=ids) if len(ids) < _MOST_LISTED else pattern


@dataclass
class Pageable(Sequence[Lexeme]):
    """What `select` gave, for a paginator."""

    rows: QuerySet[Lexeme]

    @cached_property
    def size(self) -> int:
        return self.rows.count()

    def __len__(self) -> int:
        return self.size

    def __getitem__(self, part: Any) -> Any:
        if isinstance(part, int):
            return self.rows[part]
        if not self.size:
            return []
        ids = (
            self._sorted_anew(part) if self.size <= _MOST_SORTED else list(self.rows.values_list("id", flat=True)[part])
        )
        found = Lexeme.objects.in_bulk(ids)
        return [found[pk] for pk in ids if pk in found]

    def _sorted_anew(self, part: slice) -> list[int]:
        """The planner would walk the order's index, and pass nearly every entry before it met the first `*ість`."""
        order = str(self.rows.query.order_by[0])
        inner, values = self.rows.order_by().values("id", place=F(order.lstrip("-"))).query.sql_with_params()
        statement = f"""SELECT id FROM ({inner} OFFSET 0) found
                        ORDER BY place {"DESC" if order.startswith("-") else "ASC"}, id LIMIT %s OFFSET %s"""
        with connection.cursor() as cursor:
            cursor.execute(statement, [*values, part.stop - part.start, part.start])
            return [pk for (pk,) in cursor.fetchall()]


def entries_of(lexemes: Iterable[Lexeme]) -> list[Entry]:
    """A page of them, each with its `lexeme` and its `homonym` number, which is 0 for the only word of its lemma."""
    lexemes = list(lexemes)
    entries = Entry.objects.in_bulk([each.pk for each in lexemes])
    if not entries:
        return []
    namesakes = defaultdict(list)
    same = Lexeme.objects.listed().filter(project=lexemes[0].project_id, lemma__in={each.lemma for each in lexemes})
    for pk, lemma in sorted(same.values_list("id", "lemma")):
        namesakes[lemma].append(pk)
    for lexeme in (each for each in lexemes if each.pk in entries):
        ids = namesakes[lexeme.lemma]
        vars(entries[lexeme.pk]).update(
            lexeme=lexeme, homonym=ids.index(lexeme.pk) + 1 if ids[1:] and lexeme.pk in ids else 0
        )
    return [entries[each.pk] for each in lexemes if each.pk in entries]
