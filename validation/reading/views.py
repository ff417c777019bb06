from typing import Any, cast

from django import forms
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path, reverse
from django.utils.http import url_has_allowed_host_and_scheme, urlencode
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import ensure_csrf_cookie
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from acquisition.annotation import corpora
from acquisition.annotation.texts import LONGEST_TEXT
from acquisition.engine.annotation.tokens import Text
from acquisition.engine.lexicon.lookup import LONGEST_WORD
from acquisition.kinds.segmentation.models import MORPH_TYPES
from acquisition.models import Corpus
from acquisition.web.feedback import reporting
from projects.access import ProjectRequest, project_view
from projects.models import Project, Role
from projects.views.shared import page_of
from validation.kinds.segmentation.views import CorpusForm
from validation.reading import searching, word_cards
from validation.reading.downloads import annotated_file
from validation.reading.passages import MARKED, Described, Passage
from validation.review.views import one_card

SENTENCES_PER_PAGE = 40


class TextForm(forms.Form):
    text = forms.CharField(label=_("Text"), max_length=LONGEST_TEXT, widget=forms.Textarea(attrs={"rows": 5}))


class OneCorpusForm(CorpusForm):
    def __init__(self, project: Project, *args: Any) -> None:
        super().__init__(project, *args)
        self.fields["corpus"].empty_label = None  # type: ignore[attr-defined]


class SearchForm(CorpusForm):
    form = forms.CharField(label=_("Form"), max_length=LONGEST_WORD, required=False)
    lemma = forms.CharField(label=_("Lemma"), max_length=LONGEST_WORD, required=False)
    tag = forms.CharField(label=_("Tag"), max_length=100, required=False)
    tag.widget.attrs["placeholder"] = "N;GEN;PL"
    morph = forms.CharField(label=_("Morph"), max_length=60, required=False)
    type = forms.ChoiceField(label=_("Type"), required=False, choices=[("", _("any")), *MORPH_TYPES.items()])


class WordForm(forms.Form):
    form = forms.CharField(max_length=LONGEST_WORD)
    lemma = forms.CharField(max_length=2 * LONGEST_WORD, required=False)
    class_name = forms.CharField(max_length=LONGEST_WORD, required=False)


@project_view()
@require_http_methods(["GET", "HEAD", "POST"])
def read(request: ProjectRequest, project: Project) -> HttpResponse:
    # A pasted text is kept, so that the reader can come back to it from a word's card.
    kept = request.session.get("pasted") if "pasted" in request.GET else None
    form = TextForm(request.POST if request.method == "POST" else kept)
    chooser = OneCorpusForm(project, request.GET if "corpus" in request.GET else None)
    context: dict[str, Any] = {"form": form, "chooser": chooser, "marks": MARKED, "here": request.get_full_path()}
    with reporting(request):
        if form.is_valid():
            request.session["pasted"] = form.cleaned_data
            passage = Passage(project, form.cleaned_data["text"])
            context |= {"passage": passage, "paragraphs": passage.paragraphs(), "here": f"{request.path}?pasted=1"}
        elif chooser.is_valid() and (corpus := chooser.cleaned_data["corpus"]):
            context |= {"corpus": corpus} | (_page_of(request, corpus) if corpora.has_sentences(corpus) else {})
    return render(request, "validation/reading/read.html", context | {"has_corpora": project.corpora.exists()})


def _page_of(request: ProjectRequest, corpus: Corpus) -> dict[str, Any]:
    """Until the corpus is annotated, the sentences that are kept as examples stand in for its text."""
    (standing,) = corpora.ready_to_read([corpus])
    text: str | Text
    if standing.annotation is None:
        page = page_of(request, corpus.sentences.order_by("number"), SENTENCES_PER_PAGE)
        text = "\n\n".join(row.text for row in page)
    else:
        page = page_of(request, cast(Any, standing.annotation), SENTENCES_PER_PAGE)
        text = Text.joined(list(page))
    passage = Passage(request.project, text)
    paragraphs = passage.paragraphs((page.number - 1) * SENTENCES_PER_PAGE)
    return {"standing": standing, "page": page, "passage": passage, "paragraphs": paragraphs}


@project_view()
@require_safe
def concordance(request: ProjectRequest, project: Project) -> HttpResponse:
    form = SearchForm(project, request.GET or None)
    context: dict[str, Any] = {"form": form}
    if form.is_valid():
        with reporting(request):
            found, standings = searching.search(project, **form.cleaned_data)
            page = page_of(request, cast(Any, found))
            hits = [(hit, Described(0, hit.line.word), hit.line.sentence // SENTENCES_PER_PAGE + 1) for hit in page]
            forms = found.forms.most_common(searching.COMMONEST_FORMS)
            context |= {"page": page, "hits": hits, "forms": forms, "standings": standings}
            context["form_count"] = len(found.forms)
            context["job"] = next((each.job for each in standings if each.job), None)
    return render(request, "validation/reading/concordance.html", context)


@project_view()
@require_safe
@never_cache
@ensure_csrf_cookie
def word_card(request: ProjectRequest, project: Project) -> HttpResponse:
    """The word's card or, if the grammar can make nothing of it, the form for adding it."""
    form, back = WordForm(request.GET), _way_back(request, request.GET.get("back", ""))
    if not form.is_valid():
        return redirect(back)
    with reporting(request):
        lease = word_cards.lease_card_of(project, request.user, **form.cleaned_data)
        return one_card(request, word_cards.KIND, (lease.candidate_id, lease.card, lease.served), back)
    return redirect(f"{reverse('entry-add', args=[project.slug])}?{urlencode({'word': form.cleaned_data['form']})}")


def _way_back(request: ProjectRequest, address: str) -> str:
    is_ours = address.startswith(request.project.get_absolute_url()) and url_has_allowed_host_and_scheme(address, None)
    return address if is_ours and address.isprintable() else reverse("read", args=[request.project.slug])


@project_view(Role.LEAD)
@require_POST
def annotate_corpus(request: ProjectRequest, project: Project, pk: int) -> HttpResponse:
    with reporting(request):
        corpora.start_annotating(get_object_or_404(project.corpora, pk=pk), by=request.user)
    return redirect(_way_back(request, request.POST.get("back", "")))


@project_view(Role.LEAD)
@require_safe
def download(request: ProjectRequest, project: Project, pk: int, name: str) -> HttpResponseBase:
    with reporting(request):
        return annotated_file(get_object_or_404(project.corpora, pk=pk), name)
    return redirect(f"{reverse('read', args=[project.slug])}?corpus={pk}")


urlpatterns = [
    path("read/", read, name="read"),
    path("concordance/", concordance, name="concordance"),
    path("word/", word_card, name="word-card"),
    path("corpora/<int:pk>/annotation/", annotate_corpus, name="corpus-annotation"),
    path("corpora/<int:pk>/annotation/<slug:name>/", download, name="corpus-annotated"),
    # Earlier addresses of the first two.
    path("morphs/annotate/", read, name="morph-annotate"),
    path("morphs/search/", concordance, name="morph-search"),
]
