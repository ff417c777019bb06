"""Where Django and the layers above find the models. Each is defined in the folder of its subject."""

from acquisition.corpora.models import Corpus, Form, Sentence
from acquisition.jobs.models import Job, Worker
from acquisition.lexicon.imports.models import LexiconImport
from acquisition.lexicon.models import Claim, Entry, Lexeme, Provenance
from acquisition.packs.models import PackDraft, PackVersion
from acquisition.runs.candidates import Candidate, Check, Edition, Proposal, State, SwitchedOffRule
from acquisition.runs.models import Run
from acquisition.runs.settings import RunSettings
from projects.discovery import import_each

__all__ = [
    "Candidate",
    "Check",
    "Claim",
    "Corpus",
    "Edition",
    "Entry",
    "Form",
    "Job",
    "Lexeme",
    "LexiconImport",
    "PackDraft",
    "PackVersion",
    "Proposal",
    "Provenance",
    "Run",
    "RunSettings",
    "Sentence",
    "State",
    "SwitchedOffRule",
    "Worker",
]

import_each("acquisition.kinds", "models")
