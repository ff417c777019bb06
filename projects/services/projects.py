from itertools import count

from django.db import transaction
from django.utils.text import slugify
from django.utils.translation import gettext_lazy as _

from projects.models import Project, User
from projects.services.activity import log, register_action
from projects.services.saving import save_valid
from projects.signals import project_created, project_deleting

register_action("project.created", _("Created the project"))
register_action("project.renamed", _("Renamed the project from “%(old)s” to “%(new)s”"))
register_action("project.deleted", _("Deleted the project “%(name)s”"))
register_action("guidelines.changed", _("Changed the guidelines"))


@transaction.atomic
def create_project(*, slug: str = "", name: str, language: str, by: User | None) -> Project:
    project = Project(slug=slug or _free_slug(name, language), name=name.strip(), language=language)
    save_valid(project)
    log(project, by, "project.created")
    project_created.send(Project, project=project)
    return project


@transaction.atomic
def rename_project(project: Project, name: str, *, by: User) -> None:
    old, project.name = project.name, name.strip()
    if project.name != old:
        save_valid(project, "name")
        log(project, by, "project.renamed", old=old, new=project.name)


@transaction.atomic
def set_guidelines(project: Project, text: str, *, by: User) -> None:
    old, project.guidelines = project.guidelines, text.replace("\r\n", "\n").strip()
    if project.guidelines != old:
        save_valid(project, "guidelines")
        log(project, by, "guidelines.changed")


@transaction.atomic
def delete_project(project: Project, *, by: User) -> None:
    project_deleting.send(Project, project=project)
    project.delete()
    log(None, by, "project.deleted", name=project.name)


def _free_slug(name: str, language: str) -> str:
    """`Slovenský slovník` gives `slovensky-slovnik`; a name with no Latin letter gives the language's code."""
    stem = slugify(name)[:40].strip("-")
    if not any(character.isalpha() for character in stem):
        stem = slugify(language)
    taken = set(Project.objects.filter(slug__startswith=stem).values_list("slug", flat=True))
    slugs = (stem if number == 1 else f"{stem}-{number}" for number in count(1))
    return next(slug for slug in slugs if slug not in taken)
