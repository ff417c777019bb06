from collections.abc import Iterable
from uuid import uuid4

from django.conf import settings
from django.contrib.postgres.fields import ArrayField
from django.contrib.postgres.functions import RandomUUID
from django.contrib.postgres.indexes import GinIndex
from django.db import models
from django.db.models.expressions import RawSQL
from django.db.models.functions import Now, Reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from acquisition.engine.grammar.closed import CLOSED_FILE
from acquisition.engine.review.contract import Json
from projects.models import Project

LISTED = ~models.Q(source="")


class Provenance(models.TextChoices):
    VALIDATED = "validated", _("Validated")
    PREVALIDATED = "prevalidated", _("Prevalidated")
    IMPORTED = "imported", _("Imported")
    PACK = "pack", _("From the language pack")


class Table(models.Model):
    """A word with its own copy of its table: editing the grammar does not change it."""

    lemma = models.TextField()
    pos = models.TextField()
    class_name = models.TextField(blank=True)
    label = models.TextField(blank=True)
    features = models.TextField(blank=True, db_default="", help_text="Gender, animacy and aspect: FEM;INAN")
    cells = models.JSONField(help_text="[form, features] for every cell")
    details = models.JSONField(
        default=dict, db_default={}, help_text="Gloss, note, usage, stress, and what a file adds"
    )
    rule = models.TextField(blank=True, help_text="The rule behind a prevalidated entry; the file of an imported one")

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return self.lemma

    def as_json(self) -> Json:
        """As the engine and the commands know an entry."""
        names = ("lemma", "pos", "label", "features", "cells")
        details = {"details": self.details} if self.details else {}
        return {"class": self.class_name, **{name: getattr(self, name) for name in names}, **details}


class Claim(Table):
    """A source gives a word this table, or denies it. Claims are added and withdrawn, never edited."""

    class Source(models.TextChoices):
        RUN = "run"
        PACK = "pack"
        IMPORT = "import"
        CARD = "card"
        EDIT = "edit"
        STEP = "step"

    # Claims are written with COPY, where checking a key for each row would triple the time.
    project = models.ForeignKey(Project, models.CASCADE, related_name="claims", db_index=False, db_constraint=False)
    source = models.CharField(max_length=10, choices=Source)
    holds = models.BooleanField(default=True, help_text="False for a denial")
    candidate = models.ForeignKey("Candidate", models.DO_NOTHING, related_name="claims", null=True, db_constraint=False)
    file = models.ForeignKey("LexiconImport", models.DO_NOTHING, related_name="claims", null=True, db_constraint=False)
    author = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.DO_NOTHING, related_name="+", db_index=False, null=True, db_constraint=False
    )
    is_ruling = models.BooleanField(default=False, help_text="A lead's last word")
    turn = models.BigIntegerField(default=0, help_text="The id of the newest verdict behind it")

    class Meta:
        indexes = [models.Index(fields=["project", "lemma"], name="claim_lemma")]

    @property
    def is_personal(self) -> bool:
        return self.source in (self.Source.CARD, self.Source.EDIT, self.Source.STEP)


class LexemeQuerySet(models.QuerySet["Lexeme"]):
    def listed(self) -> "LexemeQuerySet":
        return self.filter(LISTED)


class Lexeme(models.Model):
    """The lasting identity of an entry, which has the same id. It stays when the entry goes, and is its again.

    It has no table, so a filter or a count can read hundreds of thousands of these rows in a request.
    """

    project = models.ForeignKey(Project, models.CASCADE, related_name="lexemes", db_index=False, db_constraint=False)
    guid = models.UUIDField(default=uuid4, db_default=RandomUUID())
    details = models.JSONField(default=dict, db_default={}, help_text="What people wrote. It wins over any file's")
    merged_into = models.BigIntegerField(null=True)

    # Copied from the entry by `ledger`. `source` is empty while there is none.
    lemma = models.TextField()
    pos = models.TextField()
    features = ArrayField(models.TextField(), default=list, db_default=[])
    class_name = models.TextField(blank=True, db_default="", default="")
    source = models.TextField(blank=True, db_default="", default="")
    candidate_id = models.BigIntegerField(null=True)
    word = models.TextField(db_default="", default="", db_collation="C", help_text="The lemma, folded")
    sort_key = models.TextField(db_default="", default="", db_collation="C")
    end_key = models.TextField(db_default="", default="", db_collation="C", help_text="Sorts from the word's end")
    digest = models.TextField(db_default="", default="", help_text="Changes with the table or the details")
    changed_at = models.DateTimeField(default=timezone.now, db_default=Now())

    # Measured by `figures` after a run.
    frequency = models.BigIntegerField(default=0, db_default=0)
    corpora = ArrayField(models.BigIntegerField(), default=list, db_default=[])
    doubt = models.FloatField(default=0, db_default=0)
    suspicion = models.JSONField(null=True)

    objects = LexemeQuerySet.as_manager()

    class Meta:
        indexes = [
            models.Index(fields=["project", "lemma"], name="lexeme_lemma"),
            *(
                models.Index(fields=["project", field, "id"], condition=LISTED, name=f"lexeme_{field.strip('-')}")
                for field in ("sort_key", "end_key", "-frequency", "-doubt", "-changed_at")
            ),
            models.Index(fields=["project", "word", "id"], condition=LISTED, name="lexeme_word"),
            models.Index("project", Reverse("word"), condition=LISTED, name="lexeme_word_end"),
            models.Index(fields=["project", "class_name", "pos", "source"], condition=LISTED, name="lexeme_class"),
            models.Index(fields=["project"], condition=models.Q(suspicion__isnull=False), name="lexeme_suspect"),
            models.Index(fields=["candidate_id"], condition=models.Q(candidate_id__isnull=False), name="lexeme_card"),
            GinIndex(fields=["features", "corpora"], name="lexeme_sets"),
        ]

    def __str__(self) -> str:
        return self.lemma


class EntryQuerySet(models.QuerySet["Entry"]):
    def open_class(self) -> "EntryQuerySet":
        """Without the pack's pronouns and function words, which teach no ranker and form no nests."""
        return self.exclude(provenance=Provenance.PACK, rule=CLOSED_FILE)

    def holding(self, forms: Iterable[str]) -> "EntryQuerySet":
        """Any of these folded forms. Asked for thousands at once, PostgreSQL would compare each with every entry."""
        few_at_a_time = """
            SELECT found.id
            FROM (SELECT array_agg(form) FROM unnest(%s::text[]) WITH ORDINALITY each (form, at) GROUP BY at / 100)
                few (forms),
                LATERAL (SELECT id FROM acquisition_entry entry WHERE entry.forms && few.forms OFFSET 0) found"""
        return self.filter(pk__in=RawSQL(few_at_a_time, [list(forms)]))


class Entry(Table):
    """What a word's claims come to. Only `ledger` writes these rows."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="entries", db_index=False)
    provenance = models.CharField(max_length=12, choices=Provenance)
    guid = models.UUIDField(default=uuid4, db_default=RandomUUID())
    key = models.TextField(help_text="lemma|pos|class")
    forms = ArrayField(models.TextField(), help_text="The lemma and the cells' forms, folded, for search")
    sort_key = models.TextField(db_collation="C")
    candidate = models.ForeignKey(
        "Candidate", models.DO_NOTHING, related_name="entries", null=True, db_constraint=False
    )

    objects = EntryQuerySet.as_manager()

    class Meta:
        indexes = [
            models.Index(fields=["project", "provenance", "key"], name="entry_key"),
            models.Index(fields=["project", "sort_key"], name="entry_order"),
            GinIndex(fields=["forms"], name="entry_forms"),
        ]
