from acquisition.engine.formats.exports.tables import Table
from acquisition.models import Provenance, State
from validation.publishing.formats import Subject, register, spreadsheets


class Loanwords(Subject):
    name = "loanwords"
    label = "Loanwords"
    order = 50
    kind = "loanword"
    provenances = (Provenance.VALIDATED.value,)

    def counts(self, project):
        return {Provenance.VALIDATED: accepted(project).count()}


def accepted(project):
    return project.candidates.filter(kind="loanword", state=State.ACCEPTED).order_by("key")


def table(selection):
    return Table(["word"], accepted(selection.project).values_list("key") if selection.provenances else [])


register(*spreadsheets(Loanwords(), table, "loanwords-"))
