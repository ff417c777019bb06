from django.conf import settings
from django.contrib.postgres.fields import ArrayField
from django.db import models
from django.utils.translation import gettext_lazy as _

from acquisition.models import Job
from projects.models import Project


class PendingUpgrade(models.Model):
    """A project of format version 1 whose tables are migrated, and whose claims `upgrading` has yet to complete."""

    project = models.OneToOneField(Project, models.CASCADE, primary_key=True, related_name="+")

    def __str__(self) -> str:
        return f"upgrade of {self.pk}"


class Step(models.Model):
    """One change to many entries, which one undo takes back."""

    class Action(models.TextChoices):
        CONFIRM = "confirm", _("Confirm")
        REMOVE = "remove", _("Remove")
        REVIEW = "review", _("Send to review")
        MOVE = "move", _("Move to another class")
        MERGE = "merge", _("Merge")

    project = models.ForeignKey(Project, models.CASCADE, related_name="steps")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    action = models.CharField(max_length=10, choices=Action)
    class_name = models.TextField(blank=True)
    entries = ArrayField(
        models.BigIntegerField(), help_text="As they were selected. Of a merge, the one that stays first"
    )
    selected = models.IntegerField()
    passed = models.IntegerField(default=0, help_text="How many of them the job has dealt with")
    changed = models.IntegerField(default=0)
    details_before = models.JSONField(default=dict, help_text="By id: what a merge replaced, for its undo")
    is_undone = models.BooleanField(default=False)
    job = models.OneToOneField(Job, models.SET_NULL, null=True, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"step {self.pk}"
