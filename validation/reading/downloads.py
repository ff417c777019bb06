"""An annotated corpus as a file."""

from django.http import Http404, HttpResponseBase, StreamingHttpResponse
from django.utils.http import content_disposition_header

from acquisition.annotation.corpora import standing_of
from acquisition.engine.errors import InputError
from acquisition.engine.formats.exports.streams import blocks
from acquisition.models import Corpus

SUFFIXES = {"conllu": "conllu", "vertical": "vert"}


def annotated_file(corpus: Corpus, name: str) -> HttpResponseBase:
    if name not in SUFFIXES:
        raise Http404
    if (annotation := standing_of(corpus).annotation) is None:
        raise InputError("not_annotated", "This corpus has not been annotated yet.")
    file_name = f"{corpus.project.slug}-corpus-{corpus.pk}.{SUFFIXES[name]}"
    headers = {"Content-Disposition": content_disposition_header(True, file_name), "Cache-Control": "no-store"}
    content = blocks(annotation.written_as(name))
    return StreamingHttpResponse(content, content_type="text/plain; charset=utf-8", headers=headers)
