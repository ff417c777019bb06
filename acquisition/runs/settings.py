from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.utils.translation import gettext_lazy as _

from projects.models import Project


def _between(low: float, high: float) -> list[MinValueValidator | MaxValueValidator]:
    return [MinValueValidator(low), MaxValueValidator(high)]


class RunSettings(models.Model):
    class PairMethod(models.TextChoices):
        BEST = "best", _("Best: learns from verdicts, prevalidates by audit")
        STANDARD = "standard", _("Standard (Hamon and Grabar): prevalidates by ending rule")
        PREFIX = "prefix", _("Prefix (Hamon and Grabar): prevalidates by ending rule")

    class LemmaRanker(models.TextChoices):
        BEST = "best", _("Best: learns from verdicts")
        SAGOT = "sagot", _("Fix-point (Sagot)")
        BABYCH = "babych", _("Count of seen forms (Babych)")

    project = models.OneToOneField(Project, models.CASCADE, primary_key=True, related_name="run_settings")
    target_precision = models.FloatField(
        _("Target precision"),
        default=0.95,
        validators=_between(0.5, 0.999),
        help_text=_("Items are prevalidated only as far as random audits support this share of right ones."),
    )
    verdicts_per_run = models.IntegerField(
        _("Verdicts between runs"),
        default=250,
        validators=_between(0, 1_000_000),
        help_text=_("A run starts by itself after this many verdicts. 0 leaves it to the button."),
    )
    planted_cards = models.BooleanField(
        _("Planted cards"),
        default=True,
        db_default=True,
        help_text=_(
            "A few cards hold a known small fault, to measure how many faults each person overlooks. Without them, "
            "prevalidation starts later or not at all, and the stated precision may be too high."
        ),
    )
    lemma_ranker = models.CharField(_("Lemma ranker"), max_length=10, choices=LemmaRanker, default=LemmaRanker.BEST)
    pair_method = models.CharField(_("Pair method"), max_length=10, choices=PairMethod, default=PairMethod.BEST)
    window = models.IntegerField(
        _("Window"),
        default=10,
        validators=_between(1, 50),
        help_text=_("Two words can pair when they stand within this many words of each other."),
    )
    shared_length = models.IntegerField(
        _("Shared length"),
        default=3,
        validators=_between(2, 10),
        help_text=_("The number of letters that the two words must share."),
    )
    queue_depth = models.IntegerField(
        _("Cards prepared by a run"),
        default=1500,
        validators=_between(10, 1_000_000),
        help_text=_("For each kind. When they run out, the next run prepares more."),
    )

    def __str__(self) -> str:
        return f"run settings of {self.project_id}"


def settings_of(project: Project) -> RunSettings:
    return RunSettings.objects.filter(project=project).first() or RunSettings(project=project)
