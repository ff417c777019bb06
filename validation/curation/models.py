from django.db import models

from projects.models import Project


class PendingUpgrade(models.Model):
    """A project of format version 1 whose tables are migrated, and whose claims `upgrading` has yet to complete."""

    project = models.OneToOneField(Project, models.CASCADE, primary_key=True, related_name="+")

    def __str__(self) -> str:
        return f"upgrade of {self.pk}"
