"""What the segmentation model learns from, and requests to compare it with the paper's models."""

import hashlib
from pathlib import PurePath

from django.core.files import File
from django.db import IntegrityError, transaction
from django.db.models import QuerySet
from django.utils.translation import gettext_lazy

from acquisition.engine.errors import InputError
from acquisition.engine.formats.limits import MAX_TABLE_BYTES
from acquisition.engine.morphemes.comparison import FEWEST_HELD_OUT
from acquisition.engine.morphemes.dictionary import latest, read_dictionary
from acquisition.engine.morphemes.segmentation import mostly_typed, notation
from acquisition.kinds.segmentation.models import ModelComparison, MorphemeDictionary, SegmentedWord
from acquisition.packs.versions import language_of
from acquisition.runs import scheduling
from acquisition.runs.candidates import Edition
from acquisition.runs.models import Run
from projects.models import Project, User
from projects.services import log, register_action

register_action("morpheme_dictionary.uploaded", gettext_lazy("Uploaded the morpheme dictionary “%(name)s”"))
register_action("morpheme_dictionary.deleted", gettext_lazy("Deleted the morpheme dictionary “%(name)s”"))

KIND = "segmentation"
FEWEST_TO_COMPARE = 2 * FEWEST_HELD_OUT
MOST_WORDS = 300_000
"""In all of a project's dictionaries, to bound the memory that training takes."""


def dictionaries_of(project: Project) -> QuerySet[MorphemeDictionary]:
    return project.morpheme_dictionaries.defer("lines")


def current_edition(project: Project) -> Edition | None:
    return project.editions.filter(kind=KIND, is_current=True).first()


def validated_words(project: Project) -> QuerySet[SegmentedWord]:
    return SegmentedWord.objects.filter(project=project, edition=None).order_by("word", "-pk").distinct("word")


def add_dictionary(project: Project, file: File, *, by: User | None, encoding: str = "") -> MorphemeDictionary:
    """Check every line, keep the words, and queue the run that trains on them."""
    name = "".join(filter(str.isprintable, PurePath(file.name or "").name))[-255:] or "dictionary"
    examples = latest(read_dictionary(file.read(MAX_TABLE_BYTES + 1), name, language_of(project), encoding or None))
    if len(examples) + sum(dictionaries_of(project).values_list("word_count", flat=True)) > MOST_WORDS:
        raise InputError(
            "dictionaries_full", "A project's morpheme dictionaries can hold %(most)s words in all.", MOST_WORDS
        )
    lines = "\n".join(map(notation, examples))
    try:
        with transaction.atomic():
            dictionary = project.morpheme_dictionaries.create(
                name=name,
                digest=hashlib.sha256(lines.encode()).hexdigest(),
                lines=lines,
                word_count=len(examples),
                is_typed=mostly_typed(examples),
                uploaded_by=by,
            )
            log(project, by, "morpheme_dictionary.uploaded", name=name)
            scheduling.request_run(project, Run.Cause.UPLOAD, by=by, kinds=[KIND])
    except IntegrityError:
        raise InputError("same_dictionary", "This dictionary is already here.") from None
    return dictionary


@transaction.atomic
def delete_dictionary(dictionary: MorphemeDictionary, *, by: User) -> None:
    log(dictionary.project, by, "morpheme_dictionary.deleted", name=dictionary.name)
    dictionary.delete()
    scheduling.request_run(dictionary.project, Run.Cause.CHANGE, by=by, kinds=[KIND])


@transaction.atomic
def request_comparison(project: Project, *, by: User) -> ModelComparison:
    """If one is already waiting, that one is the answer."""
    count, fewest = validated_words(project).count(), FEWEST_TO_COMPARE
    if count < fewest:
        raise InputError(
            "too_few_validated",
            "A comparison needs %(fewest)s validated words, and there are %(count)s. Review more cards first.",
            fewest,
            count,
        )
    comparison, _is_new = project.model_comparisons.get_or_create(finished_at=None, defaults={"requested_by": by})
    scheduling.start_run(project, by=by, kinds=[KIND])
    return comparison
