"""The kind `segmentation` from upload to search, through the API and the pages."""

import pytest
from django.core.files.storage import default_storage
from django.core.files.uploadedfile import SimpleUploadedFile

from acquisition.engine.morphemes.segmentation import notation, word_of
from acquisition.kinds.segmentation.models import SegmentedWord
from tests.support.morphemes import dictionary_text, examples

API = "/api/v1/projects/uk"
TEXT = "Книга лежить на столі. Я читаю книгу, бо в книгах є відповіді. Рука тримає книгу, а в руці <b>лист</b>."
KINDS = ["segmentation"]


@pytest.fixture
def api(api_of, lead):
    return api_of(lead)


@pytest.fixture
def cut(project, add_text, run_now):
    add_text(project, TEXT)
    project.runs.update(kinds=KINDS)
    assert run_now(project, KINDS).status == "done"
    return project


@pytest.fixture
def russian(project):
    project.language = "ru"
    project.save()
    return project


def lease(api):
    cards = api.post(f"{API}/queue/segmentation/", {"count": 50}, format="json").json()["results"]
    return {card["word"]: card for card in cards}


def answer(api, card, morphs=None, verdict="accept"):
    body = {"candidate": card["id"], "verdict": verdict} | ({"answer": {"morphs": morphs}} if morphs else {})
    return api.post(f"{API}/verdicts/", body, format="json")


def search(api, **query):
    return api.get(f"{API}/morphs/search/", query).json()["results"]


def annotate(api, text):
    return api.post(f"{API}/morphs/annotate/", {"text": text}, format="json").json()["pieces"]


def upload(api, text):
    return api.post(f"{API}/morphs/dictionaries/", {"file": SimpleUploadedFile("d.tsv", text.encode())}, "multipart")


def test_content_words_become_cards_with_no_training_data(cut, api):
    cards = lease(api)
    assert cards["книгах"]["morphs"] == [["книг", "ROOT"], ["ах", "END"]]
    assert not {"на", "бо"} & set(cards)
    assert "score" not in cards["книгах"]


def test_a_correction_shows_in_search_at_once_and_an_undo_takes_it_back(cut, api, run_now):
    verdict = answer(api, lease(api)["книгах"], "кни:ROOT/г:SUFF/ах:END").json()
    assert [(row["word"], row["origin"]) for row in search(api, morph="г", type="SUFF")] == [("книгах", "validated")]
    assert "книгах" not in [row["word"] for row in search(api, morph="книг")]
    run_now(cut, KINDS)
    lease(api)
    assert set(cut.leases.filter(card__word="книгах").values_list("reason", flat=True)) <= {"again", "planted"}
    assert api.get(f"{API}/morphs/validated/").content.decode() == "книгах\tкни:ROOT/г:SUFF/ах:END\n"
    api.post(f"{API}/verdicts/{verdict['id']}/undo/")
    assert search(api, morph="г") == []
    assert "книгах" in [row["word"] for row in search(api, morph="книг")]


@pytest.mark.parametrize(
    "morphs",
    [
        "книг:ROOT/и:END",
        "книг/ах",
        [["книгах", "STEM"]],
        [["книгах", "HYPH"]],
        [["книгах", "ROOT"], ["", "END"]],
        [7],
        7,
    ],
)
def test_a_correction_that_is_not_this_word_in_typed_morphs_is_refused(cut, api, morphs):
    assert answer(api, lease(api)["книгах"], morphs).status_code == 400
    assert not SegmentedWord.objects.filter(source="validated").exists()


def test_search_finds_a_morph_by_type_and_corpus_with_sentences(cut, api, add_text, run_now):
    other = add_text(cut, "Нову книгу видали.", "other.txt")
    cut.runs.filter(status="queued").update(kinds=KINDS)
    run_now(cut, KINDS)
    assert [(row["word"], row["count"]) for row in search(api, morph="Книг-")] == [
        ("книгу", 3),
        ("книга", 1),
        ("книгах", 1),
    ]
    [row] = search(api, morph="книг", type="ROOT", corpus=other.pk)
    assert (row["count"], row["sentences"]) == (1, ["Нову книгу видали."])
    assert search(api, morph="книг", type="SUFF") == search(api, morph="ниг") == []
    assert api.get(f"{API}/morphs/search/", {"morph": "%"}).status_code == 400
    assert api.get(f"{API}/morphs/search/", {"morph": "книг", "corpus": 10**30}).status_code == 404


def test_words_that_share_a_root_are_listed_with_its_alternants(cut, api):
    found = api.get(f"{API}/morphs/family/", {"word": "Руками"}).json()
    assert [row["word"] for row in found["results"]] == ["рука"]
    assert [(root["text"], root["is_alternant"]) for root in found["roots"]] == [("рук", False), ("руц", True)]


def test_a_pasted_text_comes_back_whole_with_function_words_skipped(project, api):
    text = " На Стола\u0301х і iPhone, 12!\n"
    pieces = annotate(api, text)
    assert "".join(piece["text"] for piece in pieces) == text
    assert [piece["morphs"] for piece in pieces if piece["word"]] == [[["Стол", "ROOT"], ["а\u0301х", "END"]]]


def test_a_corpus_is_annotated_and_its_text_stays_text(cut, api, client_of, annotator):
    corpus = cut.corpora.get()
    first = api.get(f"{API}/corpora/{corpus.pk}/morphs/").json()["results"][0]
    assert first["pieces"][0]["morphs"] == [["Книг", "ROOT"], ["а", "END"]]
    client, url = client_of(annotator), f"{cut.get_absolute_url()}morphs/annotate/"
    assert 'title="root">Книг</span>' in client.get(url, {"corpus": corpus.pk}).text
    assert "&lt;img src=x&gt;" in client.post(url, {"text": "книга <img src=x>"}).text


def test_a_dictionary_trains_the_model_and_deleting_it_brings_the_rules_back(
    russian, api, run_now, django_capture_on_commit_callbacks, monkeypatch
):
    monkeypatch.setattr("acquisition.runs.scheduling.send", lambda run_id: None)
    added = upload(api, dictionary_text()).json()
    assert "already here" in str(upload(api, dictionary_text()).json())
    run_now(russian, KINDS)
    assert api.get(f"{API}/morphs/model/").json() == {"model": "best", "examples": 144, "validated": 0}
    [piece] = annotate(api, "паровоз")
    assert (piece["morphs"], piece["confidence"] > 0.5) == ([["пар", "ROOT"], ["о", "LINK"], ["воз", "ROOT"]], True)
    assert api.delete(f"{API}/morphs/dictionaries/{added['id']}/").status_code == 204
    with django_capture_on_commit_callbacks(execute=True):
        run_now(russian, KINDS)
    assert annotate(api, "паровоз")[0]["morphs"] == [["паровоз", "ROOT"]]
    assert len(default_storage.listdir(f"projects/{russian.pk}/morphemes")[1]) == 1


def test_a_malformed_dictionary_is_refused_with_its_line(russian, api):
    response = upload(api, "дом\tдом:ROOT\nдома\tдом:ROOT/а:ENDING\n")
    assert response.status_code == 400
    assert "d.tsv, line 2: 'ENDING' is not a morph type" in str(response.json())
    assert not russian.morpheme_dictionaries.exists()


def test_verdicts_retrain_the_model_and_a_lead_compares_the_models(russian, api, add_text, run_now, client_of, lead):
    gold = {word_of(morphs): notation(morphs) for morphs in examples(["пар", "дул", "гас"])}
    api.patch(f"{API}/run-settings/", {"planted_cards": False})
    upload(api, dictionary_text())
    add_text(russian, " ".join([*gold, "белить"]))
    russian.runs.update(kinds=KINDS)
    run_now(russian, KINDS)
    assert api.post(f"{API}/morphs/comparisons/").status_code == 400
    cards = lease(api)
    assert set(cards) == set(gold)
    for word, card in cards.items():
        assert answer(api, card, gold[word]).status_code == 201
    assert api.post(f"{API}/morphs/comparisons/").status_code == 202
    assert run_now(russian, KINDS).status == "done"
    assert api.get(f"{API}/morphs/model/").json() == {"model": "best", "examples": 144 + 27, "validated": 27}
    result = api.get(f"{API}/morphs/comparisons/").json()["results"][0]["result"]
    scores = {row["model"]: row for row in result["scores"]}
    assert (result["held_out"], result["trained_on"], len(scores)) == (13, 144 + 14, 9)
    assert scores["best"]["f"] > scores["rules"]["f"] > 0
    assert "rules_corrected+mean" in client_of(lead).get(f"{russian.get_absolute_url()}morphs/model/").text


def test_annotators_read_but_only_leads_manage_the_model(cut, api_of, annotator, outsider):
    for path in ("search/?morph=а", "family/?word=рука"):
        assert api_of(annotator).get(f"{API}/morphs/{path}").status_code == 200
        assert api_of(outsider).get(f"{API}/morphs/{path}").status_code == 404
    for path in ("model/", "dictionaries/", "comparisons/", "validated/"):
        assert api_of(annotator).get(f"{API}/morphs/{path}").status_code == 403
    assert upload(api_of(annotator), "дом\tдом\n").status_code == 403
