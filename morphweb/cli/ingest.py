"""`morphweb ingest PROJECT FILE...`: add corpora that are already on the server, without an upload."""

import argparse
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from acquisition.engine.errors import InputError
from morphweb.launcher.folder import add_data_option
from morphweb.launcher.serving import interrupt_on_signals
from morphweb.launcher.site import open_site

if TYPE_CHECKING:
    from acquisition.models import Corpus
    from projects.models import Project


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("project", metavar="PROJECT", help="the project's short name, as in its address")
    parser.add_argument("files", type=Path, nargs="+", metavar="FILE", help="each is copied, and becomes a corpus")
    parser.add_argument("--name", default="", help="the name of the corpus (default: that of the file)")
    parser.add_argument("--encoding", default="", help="such as cp1251 (default: detect it)")
    parser.add_argument(
        "--leave-out-neighbours", action="store_true", help="leave out sentences in a neighbouring language"
    )
    parser.add_argument("--wait", action="store_true", help="wait for the run; if no worker is running, do it here")
    add_data_option(parser)


def run(args: argparse.Namespace) -> int:
    if args.name and len(args.files) > 1:
        raise InputError("--name is for a single file")
    for path in args.files:
        if not path.is_file():
            raise InputError(f"{path} is not a file")
    interrupt_on_signals()
    with open_site(args.data):
        from projects.models import Project

        project = Project.objects.filter(slug=args.project).first() if args.project.isprintable() else None
        if project is None:
            raise InputError(f"there is no project called {args.project!r}")
        added = [corpus for path in args.files if (corpus := _add(project, path, args))]
        if added and args.wait:
            _wait(project, added)
        return int(len(added) < len(args.files))


def _add(project: "Project", path: Path, args: argparse.Namespace) -> "Corpus | None":
    """One bad file does not keep the others out."""
    from django.core.files import File

    from acquisition.corpora.uploads import add_corpus

    options = {name: getattr(args, name) for name in ("name", "encoding", "leave_out_neighbours")}
    try:
        with path.open("rb") as file:
            corpus = add_corpus(project, File(file, path.name), by=None, **options)
    except InputError as error:
        print(f"morphweb: {error}", file=sys.stderr)
        return None
    if not args.wait:
        print(f"{corpus.name}: added; a worker will read it")
    return corpus


def _wait(project: "Project", added: "list[Corpus]") -> None:
    from acquisition.jobs.execution import wait_for
    from acquisition.models import Run

    last = project.runs.values_list("number", flat=True).first() or 0
    wait_for(project.runs.filter(number__lte=last))
    for corpus in project.corpora.filter(pk__in=[each.pk for each in added]).exclude(read_at=None):
        print(f"{corpus.name}: {corpus.word_count:,} words, {corpus.form_count:,} forms")
    for ended in project.runs.filter(number__lte=last, finished_at__gte=added[0].uploaded_at).reverse():
        if ended.error or ended.status != Run.Status.DONE:
            raise InputError(f"run {ended.number}: {' '.join(ended.error.splitlines()) or ended.status}")
