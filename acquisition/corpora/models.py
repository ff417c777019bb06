from uuid import uuid4

from django.conf import settings
from django.contrib.postgres.fields import ArrayField
from django.db import models

from acquisition.engine.text.counts import WordCounts
from acquisition.engine.text.shards import Shard
from acquisition.jobs.models import Job
from acquisition.stores import storage
from acquisition.stores.messages import JSONWithMessages
from projects.models import Project


class Corpus(models.Model):
    """One uploaded file. It is read once into shards, from which every run starts."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="corpora")
    name = models.CharField(max_length=200)
    file_name = models.CharField(max_length=255)
    token = models.UUIDField(default=uuid4, editable=False)
    digest = models.CharField(max_length=64)
    size = models.BigIntegerField()
    chosen_encoding = models.CharField(max_length=40, blank=True)
    leave_out_neighbours = models.BooleanField(default=False)
    uploaded_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")
    uploaded_at = models.DateTimeField(auto_now_add=True)
    read_at = models.DateTimeField(null=True)
    shard_count = models.IntegerField(default=0)
    word_count = models.BigIntegerField(default=0)
    form_count = models.IntegerField(default=0)
    report = JSONWithMessages(default=dict)

    class Meta:
        ordering = ["id"]
        constraints = [models.UniqueConstraint(fields=["project", "digest"], name="corpus_once")]

    def __str__(self) -> str:
        return self.name

    @property
    def jobs(self) -> models.QuerySet[Job]:
        return self.project.jobs.filter(subject=str(self.token))

    @property
    def folder(self) -> str:
        """In file storage. Users' file names never reach a path."""
        return f"projects/{self.project_id}/corpora/{self.token}"

    @property
    def source_path(self) -> str:
        return f"{self.folder}/source"

    @property
    def counts_path(self) -> str:
        return f"{self.folder}/counts"

    def shard_path(self, number: int) -> str:
        return f"{self.folder}/shard-{number:05}"

    def shard(self, number: int) -> Shard:
        return Shard.from_bytes(storage.read(self.shard_path(number)))

    def counts(self) -> WordCounts:
        return WordCounts.from_bytes(storage.read(self.counts_path))


class Form(models.Model):
    corpus = models.ForeignKey(Corpus, models.CASCADE, related_name="forms", db_index=False)
    word = models.TextField()
    count = models.BigIntegerField()
    sentences = ArrayField(models.IntegerField(), help_text="Numbers of a few sentences that hold the form")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["corpus", "word"], name="form_once")]

    def __str__(self) -> str:
        return self.word


class Sentence(models.Model):
    corpus = models.ForeignKey(Corpus, models.CASCADE, related_name="sentences", db_index=False)
    number = models.IntegerField()
    text = models.TextField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["corpus", "number"], name="sentence_once")]

    def __str__(self) -> str:
        return self.text
