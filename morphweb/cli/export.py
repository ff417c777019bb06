"""`morphweb export PROJECT FORMAT`: write a project's lexicon, pairs, segmentations or verdicts."""

import argparse
import os
import sys
from collections.abc import Iterable
from contextlib import closing
from pathlib import Path

from acquisition.engine.errors import InputError
from morphweb.launcher.folder import add_data_option
from morphweb.launcher.site import open_site


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("project", metavar="PROJECT", help="its short name, as in its address")
    parser.add_argument("format", metavar="FORMAT", help="unimorph, hunspell, xlsx, pairs...; a wrong one lists all")
    parser.add_argument(
        "--provenance", action="append", default=[], metavar="NAMES", help="such as validated,imported (default: all)"
    )
    parser.add_argument("--zip", action="store_true", help="pack a one-file format together with its summary")
    parser.add_argument("-o", "--out", type=Path, help="a file or a folder (default: standard output)")
    add_data_option(parser)


def run(args: argparse.Namespace) -> None:
    with open_site(args.data):
        from projects.models import Project
        from validation.publishing.exports import start_export

        project = Project.objects.filter(slug=args.project).first()
        if project is None:
            slugs = ", ".join(Project.objects.values_list("slug", flat=True)) or "none"
            raise InputError(f"there is no project called {args.project!r}; the projects are: {slugs}")
        with closing(start_export(project, args.format, args.provenance, as_zip=args.zip)) as export:
            if args.out is None:
                if sys.stdout.isatty() and export.file_name.endswith((".zip", ".xlsx")):
                    raise InputError(f"{export.file_name} is not text; name a file for it with --out")
                sys.stdout.buffer.writelines(export)
            else:
                path = args.out / export.file_name if args.out.is_dir() else args.out
                _save(path, export)
                if path.is_file() and not path.is_symlink() and not export.holds_summary:
                    _save(path.with_name(f"{path.name}.summary.json"), [export.summary.json_text().encode()])
        print(*export.summary.lines(), sep="\n", file=sys.stderr)


def _save(path: Path, content: Iterable[bytes]) -> None:
    """A failed export leaves an earlier file of that name whole. Pipes, devices and links are written through."""
    if not path.parent.is_dir():
        raise InputError(f"there is no folder {path.parent}")
    in_place = path.is_symlink() or (path.exists() and not path.is_file())
    draft = path if in_place else path.with_name(f".{path.name}.{os.getpid()}")
    try:
        with draft.open("wb") as file:
            file.writelines(content)
        if not in_place:
            draft.replace(path)
    finally:
        if not in_place:
            draft.unlink(missing_ok=True)
