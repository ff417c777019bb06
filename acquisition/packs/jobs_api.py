"""What a worker finds out for a pack: a grammar from examples, function words, and new classes."""

from django.http import Http404
from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers, status
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from acquisition.jobs.models import Job
from acquisition.packs import classes, learning, word_lists
from acquisition.packs.api import PackAPIView, PackSerializer
from acquisition.web.errors import WithMessages


class PackJobSerializer(WithMessages):
    id = serializers.IntegerField(allow_null=True, help_text="By this it is cancelled or retried, under `jobs/`")
    status = serializers.SerializerMethodField(help_text="waiting, done or failed. Ask again while it is waiting")
    progress = serializers.FloatField()
    error = serializers.CharField(source="failure")
    result = serializers.JSONField(allow_null=True)

    def get_status(self, job: Job) -> str:
        return "waiting" if job.is_active else "failed" if job.is_stopped else "done"


class PackExamplesSerializer(serializers.Serializer):
    file = serializers.FileField(allow_empty_file=True, help_text="Example tables: UniMorph, or a row for each word")
    encoding = serializers.CharField(max_length=40, required=False, allow_blank=True)


class FunctionWordsSerializer(serializers.Serializer):
    words = serializers.ListField(child=serializers.RegexField(r"^[^\s#]+$", max_length=60), max_length=10_000)


class ProposedClassSerializer(serializers.Serializer):
    name = serializers.CharField(max_length=200)


def _answer(job: Job | None) -> Response:
    if job is None:
        raise Http404
    return Response(PackJobSerializer(job).data)


class LearningView(PackAPIView):
    serializer_class = PackJobSerializer
    parser_classes = [MultiPartParser]

    def get(self, request: Request, slug: str) -> Response:
        """The last learning. When it is done, its result is `{"draft": id}`."""
        return _answer(self.project.jobs.filter(work=learning.LEARN).first())

    @extend_schema(request=PackExamplesSerializer, responses={202: PackJobSerializer})
    def post(self, request: Request, slug: str) -> Response:
        job = learning.start_learning(self.project, by=self.user, **self.valid(PackExamplesSerializer))
        return Response(PackJobSerializer(job).data, status.HTTP_202_ACCEPTED)


class SuggestionsView(PackAPIView):
    serializer_class = PackJobSerializer

    def get(self, request: Request, slug: str) -> Response:
        """The result lists `word`, `occurrences` and `likely`. 404 once the pack or the corpora have changed."""
        return _answer(word_lists.suggestions(self.project))

    @extend_schema(request=None, responses={202: PackJobSerializer})
    def post(self, request: Request, slug: str) -> Response:
        job = word_lists.start_suggesting(self.project, by=self.user)
        return Response(PackJobSerializer(job).data, status.HTTP_202_ACCEPTED)


class FunctionWordsView(PackAPIView):
    @extend_schema(request=FunctionWordsSerializer, responses=PackSerializer)
    def post(self, request: Request, slug: str) -> Response:
        """Add words to function-words.txt, as a new version."""
        word_lists.add_function_words(self.project, self.valid(FunctionWordsSerializer)["words"], by=self.user)
        return self.pack()


class ClassesView(PackAPIView):
    serializer_class = PackJobSerializer

    def get(self, request: Request, slug: str) -> Response:
        """The classes that repeated corrections suggest."""
        return _answer(classes.proposals(self.project) or Job(status=Job.Status.DONE, progress=1, result=[]))

    @extend_schema(request=ProposedClassSerializer, responses=PackSerializer)
    def post(self, request: Request, slug: str) -> Response:
        """Add one of them to the grammar, as a new version."""
        classes.add_proposed(self.project, self.valid(ProposedClassSerializer)["name"], by=self.user)
        return self.pack()


urlpatterns = [
    path("pack/learning/", LearningView.as_view(), name="api-pack-learning"),
    path("pack/function-words/", FunctionWordsView.as_view(), name="api-pack-function-words"),
    path("pack/function-words/suggestions/", SuggestionsView.as_view(), name="api-pack-suggestions"),
    path("pack/proposed-classes/", ClassesView.as_view(), name="api-pack-classes"),
]
