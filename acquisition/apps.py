from typing import Any

from django.apps import AppConfig
from django.db import transaction
from django.utils.translation import gettext_lazy as _

from acquisition.signals import inputs_changed
from projects.discovery import import_each


class AcquisitionConfig(AppConfig):
    name = "acquisition"

    def ready(self) -> None:
        # These register their work.
        from acquisition.annotation import corpora  # noqa: F401
        from acquisition.lexicon import figures, pack_entries  # noqa: F401
        from acquisition.lexicon.imports import work  # noqa: F401
        from acquisition.packs import classes, learning, word_lists  # noqa: F401
        from acquisition.runs import execution  # noqa: F401
        from acquisition.runs.scheduling import follow_inputs
        from projects import navigation
        from projects.models import Role
        from projects.signals import project_created, project_deleting

        navigation.register("corpora", _("Corpora"), Role.LEAD, 10, navigation.TEXTS)
        navigation.register("coverage", _("Coverage"), Role.LEAD, 25, navigation.QUALITY)
        navigation.register("runs", _("Runs"), Role.LEAD, 20, navigation.TEXTS)
        navigation.register("run-settings", _("Run settings"), Role.LEAD, 10, navigation.SETUP)
        navigation.register("imports", _("Imports"), Role.LEAD, 70, navigation.LEXICON)
        navigation.register("pack", _("Language"), Role.LEAD, 20, navigation.SETUP)
        navigation.register("pack-editor", _("Grammar"), Role.LEAD, 21, navigation.SETUP)
        navigation.register("pack-words", _("Function words and prefixes"), Role.LEAD, 22, navigation.SETUP)
        project_created.connect(lambda project, **_: pack_entries.follow_pack(project), weak=False)
        project_deleting.connect(_clear_project)
        inputs_changed.connect(follow_inputs)
        import_each("acquisition.kinds", "kind")


def _clear_project(project: Any, **_: Any) -> None:
    from acquisition.stores import storage

    folder = f"projects/{project.pk}"
    transaction.on_commit(lambda: storage.delete_folder(folder))
