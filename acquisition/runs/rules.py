from django.db import transaction
from django.utils.translation import gettext_lazy

from acquisition.engine.errors import InputError
from acquisition.runs import scheduling
from acquisition.runs.models import Run
from projects.models import Project, User
from projects.services import log, register_action

register_action("rule.off", gettext_lazy("Switched off the rule %(name)s"))
register_action("rule.on", gettext_lazy("Switched on the rule %(name)s"))


@transaction.atomic
def switch_rule(project: Project, kind: str, name: str, *, on: bool, by: User) -> None:
    """The run that this starts withdraws, or brings back, what the rule prevalidated."""
    if not 0 < len(name) <= 500:
        raise InputError("no_such_rule", "There is no such rule.")
    if on:
        changed = bool(project.rules_off.filter(kind=kind, name=name).delete()[0])
    else:
        changed = project.rules_off.get_or_create(kind=kind, name=name)[1]
    if changed:
        log(project, by, "rule.on" if on else "rule.off", name=name)
        scheduling.request_run(project, Run.Cause.CHANGE, by=by, kinds=[kind])
