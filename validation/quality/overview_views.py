from django.http import HttpResponse
from django.shortcuts import render
from django.urls import path
from django.views.decorators.http import require_safe

from acquisition.packs.versions import has_pack, language_of
from projects.access import ProjectRequest, project_view
from projects.models import Project, Role
from validation.quality.overview import kind_summaries
from validation.quality.summary import summary_of
from validation.review.registry import entry_kind


@project_view()
@require_safe
def overview(request: ProjectRequest, project: Project) -> HttpResponse:
    is_set_up = has_pack(project)
    context = {
        "kinds": kind_summaries(project),
        "summary": summary_of(project, entry_kind()) if request.role.covers(Role.LEAD) else None,
        "has_pack": is_set_up,
        "lacks_function_words": is_set_up and not language_of(project).function_words,
        "has_corpus": project.corpora.exists(),
    }
    return render(request, "validation/quality/overview.html", context)


urlpatterns = [
    path("", overview, name="project"),
]
