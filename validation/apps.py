from importlib import import_module

from django.apps import AppConfig
from django.db.models.signals import post_migrate
from django.utils.translation import gettext_lazy as _

from projects.discovery import import_each


class ValidationConfig(AppConfig):
    name = "validation"

    def ready(self) -> None:
        from acquisition.signals import run_published
        from projects import navigation
        from projects.models import Role
        from validation.curation.upgrading import finish_upgrades
        from validation.quality.measuring import store_figures
        from validation.review.pruning import prune

        run_published.connect(prune)
        run_published.connect(store_figures)
        post_migrate.connect(finish_upgrades, self)
        navigation.register("dashboard", _("Dashboard"), Role.LEAD, 10, navigation.QUALITY)
        navigation.register("history", _("My verdicts"), Role.ANNOTATOR, 90, navigation.REVIEW)
        navigation.register("disputes", _("Disagreements"), Role.LEAD, 30, navigation.QUALITY)
        navigation.register("annotators", _("Annotators"), Role.LEAD, 40, navigation.QUALITY)
        navigation.register("lexicon", _("Entries"), Role.ANNOTATOR, 10, navigation.LEXICON)
        navigation.register("steps", _("Changes to many entries"), Role.LEAD, 20, navigation.LEXICON)
        navigation.register("releases", _("Releases"), Role.LEAD, 95, navigation.LEXICON)
        navigation.register("exports", _("Exports"), Role.LEAD, 90, navigation.LEXICON)
        navigation.register("read", _("Read a text"), Role.ANNOTATOR, 40, navigation.TEXTS)
        navigation.register("concordance", _("Concordance"), Role.ANNOTATOR, 41, navigation.TEXTS)
        navigation.register("rules", _("Rules"), Role.LEAD, 20, navigation.QUALITY)
        navigation.register("project", _("Overview"), Role.ANNOTATOR, 0, navigation.OVERVIEW)
        import_module("validation.review.setting_aside")
        import_module("validation.curation.steps")
        import_module("validation.publishing.entries")
        import_module("validation.publishing.verdicts")
        import_module("validation.publishing.releases.making")
        import_each("validation.kinds", "cards")
        import_each("validation.kinds", "exports")
