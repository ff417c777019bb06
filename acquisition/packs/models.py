from django.conf import settings
from django.db import models

from acquisition.stores.messages import JSONWithMessages
from projects.models import Project


class PackDraft(models.Model):
    """A whole pack that was edited, uploaded or learnt, and that a lead looks over before it is put in force."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="pack_drafts")
    base = models.IntegerField(help_text="The version that was in force when the work began; 0 before the first")
    files = models.JSONField()
    note = models.CharField(max_length=200, blank=True)
    learnt = JSONWithMessages(null=True, help_text="How a learnt pack does on its own examples")
    made_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")
    made_at = models.DateTimeField(auto_now=True)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"pack draft {self.pk}"


class PackVersion(models.Model):
    """A project's own language pack: all its files, as saved at one time. The newest version is in force."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="pack_versions")
    number = models.IntegerField()
    files = models.JSONField()
    note = models.CharField(max_length=200, blank=True)
    saved_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")
    saved_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["-number"]
        constraints = [models.UniqueConstraint(fields=["project", "number"], name="pack_version_once")]

    def __str__(self) -> str:
        return f"pack version {self.number}"
