"""Annotating, searching and downloading a project's text, through the API and the pages."""

import pytest

from acquisition.annotation import corpora, learning
from acquisition.jobs.execution import execute
from acquisition.models import Proposal
from tests.support.review import TEXT

API = "/api/v1/projects/uk"


@pytest.fixture
def api(api_of, lead):
    return api_of(lead)


@pytest.fixture
def read(project, add_text, run_now):
    add_text(project, TEXT + "\nКінець <книги.")
    project.runs.update(kinds=["lemma", "segmentation"])
    assert run_now(project, ["lemma", "segmentation"]).status == "done"
    return project


def annotate(api, text):
    sentences = api.post(f"{API}/annotate/", {"text": text}, format="json").json()["sentences"]
    return {word["form"]: word for sentence in sentences for word in sentence}


def judge(api, form, verdict, **named):
    card = api.post(f"{API}/word-card/", {"form": form, **named}, format="json").json()
    answer = api.post(f"{API}/verdicts/", {"candidate": card["id"], "verdict": verdict}, format="json")
    assert answer.status_code == 201, answer.json()
    return card


def hits(api, **query):
    return api.get(f"{API}/concordance/", query).json()


def test_before_any_corpus_words_are_guessed_and_can_be_reviewed(project, api):
    word = annotate(api, "з блогерами")["блогерами"]
    assert (word["tag"], word["provenance"], word["guess"]) == ("N;INS;PL", "guessed", True)
    judge(api, "блогерами", "accept", lemma=word["lemma"], **{"class": word["class"]})
    assert annotate(api, "з блогерами")["блогерами"]["provenance"] == "validated"
    assert hits(api, form="блогер")["count"] == 0
    assert api.post(f"{API}/word-card/", {"form": "hello"}, format="json").json()["code"] == "no_card"


def test_a_word_follows_its_verdicts_and_a_picked_card_is_no_audit(read, api):
    word = annotate(api, "Біля школи")["школи"]
    assert (word["lemma"], word["tag"], word["provenance"]) == ("школа", "N;GEN;SG", "unreviewed")
    assert word["morphs"] == [["школ", "ROOT"], ["и", "END"]]
    Proposal.objects.update(draw={"reason": "audit"})
    assert judge(api, "школи", "accept")["lemma"] == "школа"
    assert annotate(api, "Біля школи")["школи"]["provenance"] == "validated"
    assert list(read.verdicts.values_list("reason", "served__draw")) == [("chosen", {})]
    rejected = judge(api, "газети", "reject")
    word = annotate(api, "газети")["газети"]
    assert (word["lemma"], word["class"]) != (rejected["lemma"], rejected["class"])


def test_a_participle_names_its_verb_once_that_is_known(project, api, client_of, lead):
    judge(api, "прочитаний", "accept", lemma="прочитаний", **{"class": "adj"})
    assert annotate(api, "прочитаного")["прочитаного"]["base"] == ""
    assert judge(api, "прочитати", "accept", lemma="прочитати", **{"class": "verb-ати.pfv"})["pos"] == "V"
    assert annotate(api, "прочитаного")["прочитаного"]["base"] == "прочитати"
    assert ">прочитати</a>" in client_of(lead).post(f"{project.get_absolute_url()}read/", {"text": "прочитаного"}).text


def test_the_released_addresses_of_the_morph_pages_still_read_and_search(read, client_of, annotator):
    client, home, corpus = client_of(annotator), read.get_absolute_url(), read.corpora.get().pk
    assert ">школи</a>" in client.post(f"{home}morphs/annotate/", {"text": "Біля школи"}).text
    assert ">стежка</a>" in client.get(f"{home}morphs/annotate/", {"corpus": corpus}).text
    assert ">школою</a>" in client.get(f"{home}morphs/search/", {"morph": "школ", "type": "ROOT", "corpus": ""}).text


def test_the_concordance_counts_every_place_by_form_lemma_tag_and_morph(read, api):
    found = hits(api, lemma="Школа")
    assert found["count"] == TEXT.lower().count("школ") == sum(found["forms"].values())
    first = found["results"][1]
    assert (first["left"][-3:], first["word"]["form"], first["right"][:6]) == ("До ", "школи", " веде ")
    assert hits(api, morph="школ", type="ROOT")["forms"] == found["forms"]
    assert hits(api, form="ШКОЛОЮ")["forms"] == hits(api, lemma="школа", tag="sg ins")["forms"]
    assert hits(api, lemma="школа", tag="Case=Ins|Number=Sing")["forms"] == {"школою": 1}
    assert hits(api, tag="PUNCT", form=".")["count"] == TEXT.count(".") + 1
    assert hits(api)["code"] == "empty_search"


def test_workers_annotate_a_large_corpus_in_parts_which_reading_and_search_never_notice(read, api, monkeypatch):
    corpus = read.corpora.get()
    url = f"{API}/corpora/{corpus.pk}/annotation/"
    assert api.get(f"{url}conllu/").json()["code"] == "not_annotated"
    whole = hits(api, tag="N", page_size=1000)["results"]
    file = b"".join(api.get(f"{url}conllu/").streaming_content).decode()
    assert "# text = Книга лежить на столі.\n1\tКнига\tкнига\tNOUN\tN;NOM;SG\t" in file

    monkeypatch.setattr(learning, "WORDS_IN_PLACE", 0)
    monkeypatch.setattr(corpora, "PART_BYTES", 500)
    monkeypatch.setattr("acquisition.engine.text.blocks._SENTENCE_SEARCH", 300)
    judge(api, "школи", "accept")
    assert api.get(url).json()["is_current"] is False
    job = api.post(url).json()["job"]
    assert (job["status"], api.post(url).json()["job"]["id"]) == ("queued", job["id"])
    execute(job["id"])
    annotation = corpora.standing_of(corpus).annotation
    assert (api.get(url).json()["is_current"], len(annotation.sentences) > 3) == (True, True)
    pages = [hits(api, tag="N", page_size=30, page=page)["results"] for page in (1, 2)]
    places = [[(hit["sentence"], hit["word"]["form"]) for hit in each] for each in (pages[0] + pages[1], whole[:60])]
    assert places[0] == places[1]
    in_parts = b"".join(api.get(f"{url}conllu/").streaming_content).decode()
    texts = [[line for line in each.splitlines() if line.startswith(("# s", "# t"))] for each in (file, in_parts)]
    assert texts[0] == texts[1]
    assert sum(len(text.starts) for text in annotation[3:20]) == 17
    assert b"\tvalidated\n" in b"".join(api.get(f"{url}vertical/").streaming_content)


def test_an_annotator_reads_examples_while_a_large_corpus_waits_for_a_worker(read, client_of, annotator, monkeypatch):
    monkeypatch.setattr(learning, "WORDS_IN_PLACE", 0)
    page = client_of(annotator).get(f"{read.get_absolute_url()}read/", {"corpus": read.corpora.get().pk}).text
    assert ("The corpus is being annotated." in page, "word guessed" in page, "Cancel" in page) == (True, True, False)


def test_a_frequency_list_is_refused(project, api, add_text, run_now):
    corpus = add_text(project, "книга\t5\nшкола\t3\nрука\t2\n", "list.tsv")
    assert api.post(f"{API}/corpora/{corpus.pk}/annotation/").json()["code"] == "corpus_unread"
    project.runs.update(kinds=["lemma"])
    run_now(project, ["lemma"])
    assert api.post(f"{API}/corpora/{corpus.pk}/annotation/").json()["code"] == "no_sentences"
    assert annotate(api, "книга")["книга"]["provenance"] == "unreviewed"


def test_text_stays_text_and_a_card_leads_back_only_into_the_project(read, client_of, annotator):
    client, home = client_of(annotator), read.get_absolute_url()
    assert "<img" not in client.post(f"{home}read/", {"text": "книга <img src=x>"}).text.partition("<main")[2]
    assert "&lt;книги" in client.get(f"{home}concordance/", {"form": "кінець"}).text
    for back, expected in ((f"{home}read/?pasted=1", f"{home}read/?pasted=1"), ("//example.org/", f"{home}read/")):
        assert client.get(f"{home}word/", {"form": "книги", "back": back}).context["back"] == expected


def test_the_commonest_missing_words_are_those_without_an_entry_or_a_verdict_against_them(read, api):
    def missing():
        return api.get(f"{API}/corpora/{read.corpora.get().pk}/coverage/missing/", {"page_size": 1000}).json()[
            "results"
        ]

    before = missing()
    assert [each["count"] for each in before] == sorted((each["count"] for each in before), reverse=True)
    judge(api, "школи", "accept")
    judge(api, "дим", "exclude")
    assert {"школи", "школа", "дим"} <= {each["word"] for each in before} - {each["word"] for each in missing()}


def test_a_validated_cut_carries_to_the_whole_table_at_once_and_to_the_search_at_the_next_run(read, api, run_now):
    judge(api, "школи", "accept")
    cards = api.post(f"{API}/queue/segmentation/", {"count": 500}, format="json").json()["results"]
    card = next(card for card in cards if card["word"] == "школу")
    body = {"candidate": card["id"], "verdict": "accept", "answer": {"morphs": "шко:ROOT/л:SUFF/у:END"}}
    api.post(f"{API}/verdicts/", body, format="json")
    assert annotate(api, "Школах")["Школах"]["morphs"] == [["Шко", "ROOT"], ["л", "SUFF"], ["ах", "END"]]
    run_now(read, ["segmentation"])
    assert hits(api, morph="шко")["count"] == TEXT.lower().count("школ")
