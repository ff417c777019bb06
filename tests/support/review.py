"""Projects with cards in them: from a real run on a small text, or from a ranking that a test writes."""

import pytest

# Written for the tests. Its nouns come in several forms and near each other, so it gives lemmas and pairs.
TEXT = """\
Книга лежить на столі. Біля книги стоїть лампа, а під книгою лежить лист. Я читаю книгу щодня, бо в книгах є відповіді.
Школа стоїть біля річки. До школи веде стежка, а за школою росте сад. Діти люблять школу, у школах завжди шумно.
Новий завод працює давно. Біля заводу є нова дорога, над заводом стоїть дим. Нові заводи будують у нових містах.
Брат читає газету. У брата є газета, і з братом ми читаємо газети. Брати читали разом, газетами накрили стіл.
Зелена трава росте в саду. На зеленій траві лежить зелений м'яч. Зеленою травою вкрито поле, трави там високі.
Машина їде дорогою. У машині сидить майстер, він любить машину. Машинами возять пісок, машини працюють цілий день.
Робота триває довго. Без роботи сумно, роботою він пишається. Робітники працювали, бо роботу треба закінчити.
Кімната велика і світла. У кімнаті тепло, кімнату прибрали. За кімнатою є ще дві кімнати. Правда і праска не рідня.
"""


def pair_card(word1, word2):
    return {"word1": word1, "word2": word2, "llr": 1.0, "count": 1, "relation": "inflection"}


_BUILT = {}


@pytest.fixture
def shared_hypotheses(monkeypatch):
    """Trying every class is most of a small run's work, so it is done once for the same words and grammar."""
    from acquisition.engine.lemmas import building
    from acquisition.engine.lemmas.hypotheses import Hypotheses

    build = building.build_hypotheses

    def build_once(grammar, counts, *, progress=None, **options):
        key = grammar.language.digest, counts.to_bytes(), repr(options)
        if key not in _BUILT:
            _BUILT[key] = build(grammar, counts, progress=progress, **options).to_bytes()
        return Hypotheses.from_bytes(_BUILT[key], grammar, counts)

    monkeypatch.setattr("acquisition.runs.hypotheses.build_hypotheses", build_once)
    monkeypatch.setattr(building, "build_hypotheses", build_once)


@pytest.fixture
def run_now(db, shared_hypotheses):
    """`run_now(project)` does a worker's job in the test's own process and transaction, and returns the run."""
    from acquisition.jobs.execution import execute
    from acquisition.models import Run
    from acquisition.runs import scheduling

    def work(project, kinds=None):
        run = scheduling.request_run(project, Run.Cause.BUTTON, kinds=kinds)
        execute(run.pk)
        run.refresh_from_db()
        return run

    return work


@pytest.fixture
def add_text(admin):
    """`add_text(project, "…")` uploads a corpus, which the next run reads."""
    from django.core.files.base import ContentFile

    from acquisition.corpora.uploads import add_corpus

    def add(project, text=TEXT, name="text.txt"):
        return add_corpus(project, ContentFile(text.encode(), name), by=admin)

    return add


@pytest.fixture
def ranked(project, add_text, run_now):
    """`project` after a real run on TEXT."""
    add_text(project)
    run = run_now(project)
    assert run.status == "done", run.error
    return project


@pytest.fixture
def publish(db):
    """`publish(project, "pair", Ranking(...))` makes a ranking the current edition, as a run would."""
    from django.utils import timezone

    from acquisition.runs import publishing
    from acquisition.runs.context import RunContext
    from acquisition.runs.registry import KINDS
    from acquisition.signals import run_published

    def publish(project, kind, ranking):
        number, now = project.runs.count() + 1, timezone.now()
        run = project.runs.create(number=number, kinds=[kind], status="running", started_at=now, heartbeat_at=now)
        edition = publishing.publish(RunContext(run), KINDS[kind], ranking)
        run_published.send(sender=type(run), run=run)
        project.runs.filter(pk=run.pk).update(status="done", finished_at=timezone.now())
        return edition

    return publish


@pytest.fixture
def queue_pairs(publish):
    """`queue_pairs(project, 5)` queues five made-up pairs and returns their candidates' ids, in order."""
    from acquisition.engine.review.contract import Proposal, Ranking

    def queue(project, count, total=None, **draw):
        letters = str.maketrans("0123456789", "бвгджзклмн")
        stems = ["ліс" + str(number).translate(letters) for number in range(count)]
        proposals = [
            Proposal(
                key=f"{stem}|{stem}а",
                card=pair_card(stem, stem + "а"),
                score=1 - place / count,
                words=[stem, stem + "а"],
                rule="∅/а",
                methods=["best"],
                position=place,
                draw={"reason": "coverage", "place": place, **draw},
            )
            for place, stem in enumerate(stems)
        ]
        edition = publish(project, "pair", Ranking(proposals, total or count))
        return list(edition.proposals.order_by("position").values_list("candidate_id", flat=True))

    return queue
