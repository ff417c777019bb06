"""Learn a pack from example tables. The result is a draft."""

from collections import Counter
from dataclasses import asdict

from django.core.files import File
from django.core.files.storage import default_storage
from django.db import transaction
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from acquisition.engine.errors import InputError
from acquisition.engine.formats import encodings, limits
from acquisition.engine.grammar.learning.alphabet import Alphabet, find_alphabet, with_letters
from acquisition.engine.grammar.learning.example_file import EXAMPLE_FILE
from acquisition.engine.grammar.learning.examples import read_examples
from acquisition.engine.grammar.learning.pack import learn_pack, summarise
from acquisition.engine.language import Language
from acquisition.engine.packs.checking import WORD_LISTS, check_pack
from acquisition.engine.review.contract import Json
from acquisition.jobs import control
from acquisition.jobs.models import Job
from acquisition.jobs.registry import work
from acquisition.packs import alphabets, drafts, saving
from acquisition.packs.versions import language_of
from acquisition.stores import storage
from acquisition.stores.sizes import is_small
from projects.models import Project, User

LEARN = "learn"
MAX_BYTES = 64 * limits.MEGABYTE


def start_learning(project: Project, file: File, *, by: User, encoding: str = "") -> Job:
    name = drafts.file_name(file)
    limits.check_size(name, file.size, MAX_BYTES)
    given = {
        "file": name,
        "encoding": encoding and encodings.canonical(encoding),
        # The worker knows nobody's language.
        "note": _("Learnt from “%(name)s”") % {"name": name},
    }
    return control.start(project, LEARN, given, by=by, upload=file, now=is_small(file))


@work(LEARN, gettext_lazy("A grammar is being learnt."))
def learn(job: Job) -> Json:
    project, given = job.project, job.given
    if not job.upload:
        raise InputError("upload_gone", "The file is no longer here. Upload it again.")
    examples = read_examples(storage.read(job.upload), given["file"], given["encoding"] or None)
    job.report(0.1)
    base = saving.version_in_force(project)
    present = saving.files_of(project, base)
    alphabet = find_alphabet(examples.tables, _characters(project))
    learnt = learn_pack(examples, project.language.lower()[:16], project.language_name, alphabet=alphabet)
    job.report(0.7)
    summary: Json = asdict(summarise(learnt)) | {"examples": len(examples.tables)}
    summary["skipped"] = [{"cause": cause, "forms": forms} for cause, forms in examples.skipped.most_common()]
    outside = summary.pop("outside_classes")
    summary["outside_classes"] = [{"cause": cause, "forms": forms} for cause, forms in outside.items()]
    files = _keeping(present, learnt)
    with transaction.atomic():
        draft = drafts.make_draft(project, files, base=base, by=job.started_by, note=given["note"], learnt=summary)
        job.hold()
    return {"draft": draft.pk}


def _characters(project: Project) -> Counter[str]:
    counts: Counter[str] = Counter()
    for corpus in project.corpora.all():
        with default_storage.open(corpus.source_path) as file:
            counts += alphabets.characters_of(file, corpus.file_name, language_of(project), corpus.chosen_encoding)
    return counts


def _keeping(present: dict[str, str], learnt: dict[str, str]) -> dict[str, str]:
    """The grammar and the examples are new, and the alphabet gains their letters. The word lists stay in any case."""
    if present:
        old, new = Language(present), Language(learnt)
        more = Alphabet(list(new.alphabet), list(new.other_letters)).without(old.letters | old.same_letters.keys())
        changes = {name: learnt[name] for name in ("grammar.yaml", EXAMPLE_FILE)}
        try:
            return check_pack(present | changes | {"language.yaml": with_letters(old, more)}).files
        except InputError:
            pass  # Its other files do not go with the new grammar.
    return learnt | {name: present[name] for name in WORD_LISTS if name in present}
