from django.contrib.postgres.fields import ArrayField
from django.contrib.postgres.indexes import GinIndex
from django.db import models
from django.utils.translation import gettext_lazy as _

from acquisition.engine.review.contract import Json
from projects.models import Project


class Provenance(models.TextChoices):
    VALIDATED = "validated", _("Validated")
    PREVALIDATED = "prevalidated", _("Prevalidated")
    IMPORTED = "imported", _("Imported")


class Entry(models.Model):
    """A word of the lexicon, with its own copy of its table: editing the grammar does not change it."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="entries", db_index=False)
    provenance = models.CharField(max_length=12, choices=Provenance)
    key = models.TextField(help_text="lemma|pos|class")
    lemma = models.TextField()
    pos = models.TextField()
    class_name = models.TextField(blank=True)
    label = models.TextField(blank=True)
    cells = models.JSONField(help_text="[form, features] for every cell")
    forms = ArrayField(models.TextField(), help_text="The lemma and the cells' forms, folded, for search")
    sort_key = models.TextField(db_collation="C")
    rule = models.TextField(blank=True, help_text="The rule behind a prevalidated entry; the file of an imported one")
    candidate = models.ForeignKey(
        "Candidate", models.DO_NOTHING, null=True, related_name="entries", db_constraint=False
    )

    class Meta:
        # A key is not unique: two cards can lead to one entry. `services.entries.lexicon_of` shows it once.
        indexes = [
            models.Index(fields=["project", "provenance", "key"], name="entry_key"),
            models.Index(fields=["project", "sort_key"], name="entry_order"),
            GinIndex(fields=["forms"], name="entry_forms"),
        ]

    def __str__(self) -> str:
        return self.lemma

    def as_json(self) -> Json:
        """As the engine and the commands know an entry."""
        return {
            "lemma": self.lemma,
            "pos": self.pos,
            "class": self.class_name,
            "label": self.label,
            "cells": self.cells,
        }
