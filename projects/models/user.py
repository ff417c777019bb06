from django.contrib.auth.models import AbstractUser
from django.db import models
from django.db.models.functions import Lower
from django.utils.translation import gettext_lazy as _

# Each is named in itself, so that people find their own in a page they cannot read.
INTERFACE_LANGUAGES = [
    ("en", "English"),
    ("uk", "Українська"),
    ("cs", "Čeština"),
    ("sk", "Slovenčina"),
    ("ru", "Русский"),
]


class User(AbstractUser):
    """An account. Admins are the superusers. Accounts are deactivated, never deleted: verdicts name them."""

    language = models.CharField(_("interface language"), max_length=8, choices=INTERFACE_LANGUAGES, blank=True)
    has_seen_intro = models.BooleanField(default=False)
    practised_kinds = models.JSONField(default=list, db_default=[], blank=True)

    class Meta:
        ordering = [Lower("username")]
        constraints = [
            models.UniqueConstraint(
                Lower("username"), name="user_name_in_any_case", violation_error_message=_("This username is taken.")
            )
        ]

    @classmethod
    def named(cls, username: str) -> "User | None":
        """In any letter case: phones capitalise what people type."""
        name = Lower(models.Value(cls.normalize_username(username)))
        return cls.objects.alias(lowered=Lower("username")).filter(lowered=name).first()
