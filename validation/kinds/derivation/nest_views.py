from dataclasses import dataclass
from urllib.parse import urlencode

from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import path, reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from acquisition.engine.derivation.knowledge import NO_PARENT
from acquisition.engine.derivation.lexicon import Word
from acquisition.engine.formats.derinet import Link
from acquisition.kinds.derivation import nests
from acquisition.kinds.derivation.nest_list import NestList
from acquisition.models import Provenance
from acquisition.packs.versions import has_pack
from acquisition.web.feedback import reporting
from acquisition.wording.tables import PARTS_OF_SPEECH
from projects.access import ProjectRequest, project_view
from projects.models import Project, Role
from projects.views.shared import page_of
from validation.kinds.derivation import links
from validation.kinds.derivation.cards import one_word

CONFLICTS_SHOWN = 20


@dataclass(frozen=True)
class Node:
    """A tree is drawn from a flat list, so that no depth can overflow the templates' stack."""

    word: Word
    link: Link | None
    opens: bool
    closes: range


@require_safe
@project_view(Role.ANNOTATOR)
def nests_page(request: ProjectRequest, project: Project) -> HttpResponse:
    text = request.GET.get("word", "").strip()[:100]
    if not text:
        listed = NestList(project)
        page = page_of(request, listed.summaries)
        context = {"page": page, "links": sum(listed.link_counts.values()), "conflict_count": len(listed.conflicts)}
        return render(
            request,
            "validation/kinds/derivation/nests.html",
            context | {"conflicts": listed.conflicts[:CONFLICTS_SHOWN]},
        )
    words = nests.words_called(project, text, request.GET.get("pos", "")) if has_pack(project) else []
    if len(words) != 1:
        return render(request, "validation/kinds/derivation/nests.html", {"text": text, "words": words})
    found = nests.nests_around(project, words)
    sequence = found.forest.sequence(words[0])
    nodes = _nodes(found, sequence)
    members = {node.word for node in nodes}
    nest = {
        "text": text,
        "word": words[0],
        "sequence": sequence,
        "nodes": nodes,
        "has_prevalidated": any(node.link and node.link.provenance == Provenance.PREVALIDATED for node in nodes),
        "conflicts": [each for each in found.conflicts if members & {each.child, each.parent}],
        "parts_of_speech": PARTS_OF_SPEECH,
    }
    return render(request, "validation/kinds/derivation/nest.html", nest)


def _nodes(found: nests.Nests, sequence: list[Word]) -> list[Node]:
    """The way to the word comes first, so that it is in view however large the nest."""
    way = set(sequence)
    walked = list(found.forest.walk(sequence[0], lambda word: (word not in way, word)))
    following = [depth for _word, depth in walked[1:]] + [0]
    return [
        Node(word, found.links.get(word), after > depth, range(depth - after))
        for (word, depth), after in zip(walked, following, strict=True)
    ]


def posted_link(request: ProjectRequest) -> tuple[Word, Word]:
    project, data = request.project, request.POST
    child = one_word(project, data.get("child"), data.get("pos", ""))
    return child, NO_PARENT if "root" in data else one_word(project, data.get("parent"), data.get("parent_pos", ""))


@require_POST
@project_view(Role.LEAD)
def change_link(request: ProjectRequest, project: Project) -> HttpResponse:
    rejects = "reject" in request.POST
    with reporting(request, _("The link is rejected.") if rejects else _("The branch is in its place.")):
        (links.reject_link if rejects else links.move_branch)(project, *posted_link(request), by=request.user)
    query = urlencode({"word": request.POST.get("child", "")[:100], "pos": request.POST.get("pos", "")[:20]})
    return redirect(f"{reverse('nests', args=[project.slug])}?{query}")


urlpatterns = [
    path("nests/", nests_page, name="nests"),
    path("nests/link/", change_link, name="nest-link"),
]
