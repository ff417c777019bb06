"""Corpora as people have them."""

import gzip
import io
import json

import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from acquisition.engine.errors import InputError
from acquisition.engine.formats import limits
from acquisition.engine.formats.corpora.fields import stripped
from acquisition.engine.formats.corpora.line_ends import rejoined
from acquisition.engine.formats.corpora.mediawiki import prose_of
from acquisition.engine.language import load_language
from acquisition.engine.text.counts import count_words
from acquisition.engine.text.reading import read_corpus

UK, CS = load_language("uk"), load_language("cs")
SPOKEN = "stará višeň roste u řeky"


def reader_of(content, name="upload", language=UK, **options):
    content = content if isinstance(content, bytes) else content.encode()
    return read_corpus(io.BytesIO(content), name, language, **options)


def words(content, name="upload", language=UK):
    return " ".join(shard.words[number] for shard in reader_of(content, name, language) for number in shard.ids)


def counts(content, name="upload", **options):
    found = count_words(reader_of(content, name, **options), neighbours=0)
    return dict(zip(found.words, found.counts.tolist(), strict=True))


def parquet(columns, **options):
    file = io.BytesIO()
    pq.write_table(pa.table(columns), file, **options)
    return file.getvalue()


@pytest.mark.parametrize(
    "content",
    [
        '1\r\n00:00:01,000 --> 00:00:03,000\r\n{\\an8}<i>Stará <font color="#ff0">vi</font>šeň</i>\r\n[hudba]\r\n\r\n'
        "2\r\n00:00:04,000 --> 00:00:06,000 X1:4 X2:9\r\n- JANA: Roste (SMÍCH)\r\nu řeky.\r\n",
        "WEBVTT\nKind: captions\n\nSTYLE\n::cue { color: red }\n\nNOTE pozor na to\n\nprvní\n"
        "00:01.000 --> 00:03.000 align:start\n<v Jana Nová>Stará&nbsp;višeň</v>\n\n"
        "00:04.000 --> 00:06.000\n<c.yellow>roste</c> u řeky\n(potlesk)\n",
        "WEBVTT\n\n00:01.000 --> 00:02.000\n \nstará<00:00:01.500><c> višeň</c>\n\n00:02.000 --> 00:02.010\n"
        "stará višeň\n \n\n00:02.010 --> 00:04.000\nstará višeň\nroste<00:00:03.000><c> u řeky</c>\n",
        "[Script Info]\nTitle: Sad\n\n[V4+ Styles]\nFormat: Name, Fontname\nStyle: Default,Arial\n\n[Events]\n"
        "Format: Layer, Start, End, Style, Text\nComment: 0,0:00:00.00,0:00:01.00,Default,poznámka\n"
        "Dialogue: 0,0:00:01.00,0:00:03.00,Default,{\\i1}Stará{\\i0} višeň\\Nroste, u\\hřeky\n"
        "Dialogue: 0,0:00:03.00,0:00:04.00,Default,{\\p1}m 0 0 l 9 9{\\p0}\n",
        "0:00:01.000,0:00:03.000\nStará višeň[br]roste\n\n0:00:04.000,0:00:05.000\nu řeky\n",
        "{0}{25}{y:i}Stará višeň|roste\n{30}{60}u řeky\n",
    ],
)
def test_subtitles_give_the_spoken_words_alone(content):
    assert words(content, language=CS) == SPOKEN


@pytest.mark.parametrize(
    "text",
    [
        '<p>Stará&nbsp;<a href="/sad" class=x>vi&scaron;e&#328;</a></p><div>ro<b>s</b>te<br/>u</div><p>řeky</p>',
        "&lt;p&gt;Stará vi&amp;scaron;eň&lt;/p&gt; roste u řeky",
        "Stará <script>var a = 1 < 2</script>višeň<!-- pozor --> <b>roste</b>U řeky",
        "[quote=jana]Stará [b]višeň[/b][/quote] roste [url=/sad]u řeky[/url]",
        "**Stará** [višeň](/stromy/visen.html) roste u řeky",
        "Stará [[třešeň|višeň]] roste{{zdroj|datum=leden}} u řeky",
    ],
)
def test_markup_inside_a_field_gives_no_words(text):
    cell = text.replace('"', '""')
    assert words(json.dumps({"text": text}), "a.jsonl", CS) == SPOKEN
    assert words(f'id,text\n1,"{cell}"\n', "a.csv", CS) == SPOKEN
    assert words(f"<?xml version='1.0'?><rss><item><![CDATA[{text}]]></item></rss>", language=CS) == SPOKEN
    assert words(parquet({"text": [text]}), language=CS) == SPOKEN


def test_markup_left_in_plain_text_goes_and_other_brackets_stay():
    assert words("Stará&nbsp;višeň<br>roste u <b>řeky</b>", language=CS) == SPOKEN
    assert words(json.dumps({"text": "<Stará> višeň [roste] <u řeky>"}), language=CS) == SPOKEN


def test_a_telegram_message_is_read_across_its_styles():
    bold = {"type": "bold", "text": "росте"}
    texts = ["", "Стара вишня", ["тут ", bold, " давно"], [bold]]
    messages = [{"from": "Садівник", "text": text, "text_entities": [bold]} for text in texts]
    assert words(json.dumps({"name": "Сад", "messages": messages})) == "стара вишня тут росте давно росте"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("він спі-\nвав і тан- \r\n   цював", "він співав і танцював"),
        ("він спі-\rвав", "він співав"),
        ("спі\u00ad\nвав і тан¬\nцював", "співав і танцював"),
        ("спі-\n\n12\n\fвав", "співав"),
        ("будь-\nякий Івано-\nФранківськ тихо-\nтихо", "будь-який івано-франківськ тихо-тихо"),
        ("темно-\nсиній і темно-синій", "темно-синій і темно-синій"),
        ("темно-\n-синій", "темно-синій"),
        ("місто-\nгерой: місто і герой", "місто-герой місто і герой"),
        ("дво-\nі триповерхові", "дво і триповерхові"),
        ("ліс -\nгай, казала-\nДалі і так-\n\nні", "ліс гай казала далі і так ні"),
        ("<p>спі-<br>вав</p>", "співав"),
        ("авіа-\nбар\n" * 9, " ".join(["авіа бар"] * 9)),
    ],
)
def test_a_word_broken_at_a_line_end_is_joined_and_a_true_hyphen_stays(text, expected):
    assert words(text) == expected


def test_a_piece_may_end_anywhere_in_a_broken_word_or_a_tag():
    text = 'він довго спі- \r\n  вав <a class="b c">у&nbsp;гаю</a>'
    for at in range(len(text)):
        pieces = [text[:at].encode(), text[at:].encode()]
        assert b"".join(rejoined(stripped(pieces), UK)).decode() == "він довго співав у\u00a0гаю"


@pytest.mark.parametrize(
    "content",
    [
        "1\tСтара\tстарий\tADJ\n2\tвишня\tвишня\tNOUN\n3\t.\t.\tPUNCT\n\n1\tРосте\tрости\tVERB\n2\tтут\tтут\tADV\n",
        "1\tСтара\tADJ\t2\n2\tвишня\tNOUN\t3\n3\tросте\tVERB\t0\n4\tтут\tADV\t3\n5\t.\tPUNCT\t3\n",
        "1.0\tстара\tстарий\n2.0\tвишня\tвишня\n1.0\tросте\tрости\n2.0\tтут\tтут\n",
        "стара,45296\nвишня,45333\nросте,45261\nтут,45360\n",
        "7,1,стара\n7,2,вишня\n8,1,росте\n8,2,тут\n",
        "sent_id\tid\tlemma\tform\n4\t7\tстарий\tстара\n4\t9\tвишня\tвишня\n5\t3\tрости\tросте\n5\t5\tтут\tтут\n",
        "word,year\nстара,1999\nвишня,2004\nросте,301\nтут,12\n",
        "стара\t2024-01-05\nвишня\t2024-02-11\nросте\t2023-12-01\nтут\t2024-03-09\n",
        "стара;05.01.2024\nвишня;11.02.2024\nросте;01.12.2023\nтут;09.03.2024\n",
        "стара 20240105\nвишня 20240211\nросте 20231201\nтут 20240309\n",
        "стара 1999\nвишня 2004\nросте 1987\nтут 2011\n",
    ],
)
def test_a_date_or_the_number_of_a_token_is_no_count(content):
    assert counts(content) == dict.fromkeys(["стара", "вишня", "росте", "тут"], 1)


@pytest.mark.parametrize(
    "content",
    [
        "lemma\tword\tdocs\tcount\nвишня\tвишні\t3\t2005\nгай\tгаю\t2\t1900\n",
        "Мій список\nid,ipm,частота,слово\n17,4,2005,вишні\n5,3,1900,гаю\n",
        "вишні\t2024-01-05\t2005\nгаю\t2024-02-11\t1900\n",
        parquet({"id": [5, 9], "word": ["вишні", "гаю"], "count": [2005, 1900]}),
    ],
    ids=range(4),
)
def test_the_count_is_found_among_other_numbers(content):
    assert counts(content) == {"вишні": 2005, "гаю": 1900}


def test_a_list_loses_a_neighbours_function_words_and_says_that_the_rest_stays():
    content = "если 50\nякщо 60\nстол 20\nгай 30\n"
    assert counts(content, leave_out_neighbours=True) == {"якщо": 60, "гай": 30, "стол": 20}
    assert counts(content)["если"] == 50
    reader = reader_of(content, leave_out_neighbours=True)
    assert list(reader) and [note.code for note in reader.report.notes] == ["list_and_neighbours"]


def test_parquet_is_read_by_its_text_column_also_inside_an_archive():
    texts = ["Стара вишня", None, "росте тут"] * 70
    content = parquet({"title": ["Назва статті про сад"] * 210, "text": texts}, row_group_size=50)
    assert words(content) == words(gzip.compress(content)) == " ".join(["стара вишня росте тут"] * 70)
    nested = parquet({"url": ["a.org"], "page": [{"lines": ["Стара вишня", "росте"], "size": 2}]})
    assert words(nested) == "стара вишня росте"


def test_bad_parquet_is_refused(monkeypatch):
    with pytest.raises(InputError, match="damaged or incomplete Parquet"):
        words(parquet({"text": ["гай"]})[:-9])
    with pytest.raises(InputError, match="has no words"):
        words(parquet({"id": [1, 2]}))
    monkeypatch.setattr(limits, "FREE_UNPACKED_BYTES", 10_000)
    with pytest.raises(InputError, match="unpacks to more than"):
        words(parquet({"text": ["гай " * 100] * 5000}))


@pytest.mark.parametrize(
    ("wikitext", "expected"),
    [
        ("гай [[Файл: Сад.jpg|міні|підпис]] [[Категорія: Сади]] [[Категорія : Сади|ключ]]", "гай"),
        ("гай [[Зображення: Сад.PNG|підпис]] [[en: Grove]] [[de:Hain]]", "гай"),
        ("[[wikt:гай|гаї]] і [[:en:Grove|сад]]и, [[wikt:ліс]]", "гаї і сади, ліс"),
        ("[[:Категорія:Сади|сади]] і [[Сад: історія]]", "сади і Сад: історія"),
    ],
)
def test_a_wiki_link_gives_what_a_reader_sees(wikitext, expected):
    assert " ".join(prose_of(wikitext).split()) == expected


def test_a_dump_names_its_own_files_and_categories():
    namespaces = '<namespace key="0"/><namespace key="14">Розділ</namespace><namespace key="4">Вікі</namespace>'
    page = "<page><ns>0</ns><text>гай [[Розділ: Сади|ключ]] [[Вікі:Правила|росте]]</text></page>"
    assert words(f"<mediawiki><siteinfo>{namespaces}</siteinfo>{page}</mediawiki>") == "гай росте"
