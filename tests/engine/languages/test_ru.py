"""Textbook Russian words with their right forms. A row is `lemma class: forms`; `/` parts variants, and ё is е."""

import pytest

from tests.support.textbook import Textbook, rows

russian = Textbook("ru")
CASES = ("NOM", "GEN", "DAT", "ACC", "INS", "ESS")

# Six cases. `-` is a cell that the word lacks.
SINGULARS = """
закон noun-m.thing: закон закона закону закон законом законе
студент noun-m.person: студент студента студенту студента студентом студенте
кусок noun-m-fleeting.thing: кусок куска куску кусок куском куске
отец noun-m-ец-ом.person: отец отца отцу отца отцом отце
палец noun-m-ец.thing: палец пальца пальцу палец пальцем пальце
нож noun-m-hush.thing: нож ножа ножу нож ножом ноже
день noun-m-soft-fleeting.thing: день дня дню день днем дне
музей noun-m-й.thing: музей музея музею музей музеем музее
сценарий noun-m-ий.thing: сценарий сценария сценарию сценарий сценарием сценарии
ручей noun-m-ей.thing: ручей ручья ручью ручей ручьем ручье
рука noun-f: рука руки руке руку рукой/рукою руке
улица noun-f-hush: улица улицы улице улицу улицей/улицею улице
Маша noun-f-hush.woman: Маша Маши Маше Машу Машей/Машею Маше
линия noun-f-ия: линия линии линии линию линией линии
статья noun-f-ья: статья статьи статье статью статьей статье
ночь noun-f-ь: ночь ночи ночи ночь ночью ночи
любовь noun-f-ь-fleeting: любовь любви любви любовь любовью любви
место noun-n: место места месту место местом месте
знание noun-ие: знание знания знанию знание знанием знании
время noun-мя: время времени времени время временем времени
рабочий noun-adj-m: рабочий рабочего рабочему рабочего рабочим рабочем
пальто noun-fixed: пальто пальто пальто пальто пальто пальто
каникулы noun-plural: - - - - - -
"""

PLURALS = """
ученик noun-m.person: ученики учеников ученикам учеников учениками учениках
город noun-m-а.thing: города городов городам города городами городах
брат noun-m-ья.person: братья братьев братьям братьев братьями братьях
крестьянин noun-m-ин.person: крестьяне крестьян крестьянам крестьян крестьянами крестьянах
котенок noun-m-young.person: котята котят котятам котят котятами котятах
житель noun-m-soft.person: жители жителей жителям жителей жителями жителях
сказка noun-f: сказки сказок сказкам сказки сказками сказках
ложка noun-f: ложки ложек ложкам ложки ложками ложках
сестра noun-f-insert.female: сестры сестер сестрам сестер сестрами сестрах
песня noun-f-soft: песни песен песням песни песнями песнях
земля noun-f-soft: земли земель землям земли землями землях
кухня noun-f-soft: кухни кухонь кухням кухни кухнями кухнях
ночь noun-f-ь: ночи ночей ночам ночи ночами ночах
окно noun-n: окна окон окнам окна окнами окнах
письмо noun-n: письма писем письмам письма письмами письмах
сердце noun-n-ще: сердца сердец сердцам сердца сердцами сердцах
человек человек: люди людей/человек людям людей людьми людях
молоко noun-n-singular: - - - - - -
"""

ADJECTIVE_CELLS = ("NOM;MASC;SG", "GEN;MASC;SG", "NOM;FEM;SG", "NOM;NEUT;SG", "INS;PL", "LGSPEC1;MASC;SG", "CMPR")
ADJECTIVES = """
русский adj: русский русского русская русское русскими - -
красный adj-short: красный красного красная красное красными красен краснее
спокойный adj-short: спокойный спокойного спокойная спокойное спокойными спокоен спокойнее
сделанный adj-participle: сделанный сделанного сделанная сделанное сделанными сделан -
большой adj-ой: большой большого большая большое большими - -
хороший adj-hush: хороший хорошего хорошая хорошее хорошими - -
синий adj-soft: синий синего синяя синее синими - -
лисий adj-ья: лисий лисьего лисья лисье лисьими - -
мамин adj-possessive: мамин маминого мамина мамино мамиными - -
смеющийся adj-reflexive: смеющийся смеющегося смеющаяся смеющееся смеющимися - -
"""

# I, he and they in the present (for a perfective verb, the future); the imperative; he and she in the past.
VERBS = """
читать verb-ать.ipfv: читаю читает читают читай читал читала
рисовать verb-овать.ipfv: рисую рисует рисуют рисуй рисовал рисовала
танцевать verb-овать.ipfv: танцую танцует танцуют танцуй танцевал танцевала
давать verb-авать.ipfv: даю дает дают давай давал давала
любить verb-ить.ipfv: люблю любит любят люби любил любила
ходить verb-ить.ipfv: хожу ходит ходят ходи ходил ходила
бросить verb-ить-short.pfv: брошу бросит бросят брось бросил бросила
запретить verb-ить-щ.pfv: запрещу запретит запретят запрети запретил запретила
строить verb-оить.ipfv: строю строит строят строй строил строила
лететь verb-еть-ит.ipfv: лечу летит летят лети летел летела
кричать verb-ать-ит.ipfv: кричу кричит кричат кричи кричал кричала
крикнуть verb-нуть.pfv: крикну крикнет крикнут крикни крикнул крикнула
привыкнуть verb-нуть-drop.pfv: привыкну привыкнет привыкнут привыкни привык привыкла
писать verb-писать.ipfv: пишу пишет пишут пиши писал писала
искать verb-писать.ipfv: ищу ищет ищут ищи искал искала
плакать verb-резать.ipfv: плачу плачет плачут плачь плакал плакала
открыть verb-мыть.pfv: открою откроет откроют открой открыл открыла
разбить verb-бить.pfv: разобью разобьет разобьют разбей разбил разбила
собрать verb-брать.pfv: соберу соберет соберут собери собрал собрала
разобрать verb-брать.pfv: разберу разберет разберут разбери разобрал разобрала
понять verb-начать.pfv: пойму поймет поймут пойми понял поняла
принять verb-начать.pfv: приму примет примут прими принял приняла
стать verb-стать.pfv: стану станет станут стань стал стала
умереть verb-тереть.pfv: умру умрет умрут умри умер умерла
нести verb-нести.ipfv: несу несет несут неси нес несла
вести verb-вести.ipfv: веду ведет ведут веди вел вела
расти verb-грести.ipfv: расту растет растут расти рос росла
печь verb-печь.ipfv: пеку печет пекут пеки пек пекла
сжечь verb-мочь.pfv: сожгу сожжет сожгут сожги сжег сожгла
лечь verb-лечь.pfv: лягу ляжет лягут ляг лег легла
прочесть verb-честь.pfv: прочту прочтет прочтут прочти прочел прочла
войти verb-йти.pfv: войду войдет войдут войди вошел вошла
прийти verb-йти.pfv: приду придет придут приди пришел пришла
дать verb-дать.pfv: дам даст дадут дай дал дала
хотеть verb-хотеть.ipfv: хочу хочет хотят - хотел хотела
смеяться verb-ять.ipfv.refl: смеюсь смеется смеются смейся смеялся смеялась
"""

# One cell and its forms.
CELLS = """
читать verb-ать.ipfv: V.CVB;PRS читая
давать verb-авать.ipfv: V.CVB;PRS давая
прочитать verb-ать.pfv: V.CVB;PST прочитав
вернуться verb-нуть.pfv.refl: V.CVB;PST вернувшись
войти verb-йти.pfv: V.CVB;PST войдя
Иванов surname-ов: INS;MASC;SG Ивановым
Иванов surname-ов: ACC;FEM;SG Иванову
Петрович patronymic: DAT;FEM;SG Петровне
"""

FIRST_GUESSES = """
возможность noun-f-ь:
решение noun-ие:
станция noun-f-ия:
учитель noun-m-soft.person:
общество noun-n:
московский adj:
работать verb-ать.ipfv:
рассказывать verb-ать.ipfv:
рассказать verb-писать.pfv:
поставить verb-ить-short.pfv:
крикнуть verb-нуть.pfv:
принести verb-нести.pfv:
Смирнов surname-ов:
Сергеевич patronymic:
"""

DERIVED = """
читать verb-ать.ipfv: читающий читавший
решить verb-ить.pfv: решение решенный решивший
открыть verb-мыть.pfv: открытый
смелый adj-short: смелость
"""


@pytest.mark.parametrize("row", rows(SINGULARS), ids=str)
def test_a_noun_declines_in_the_singular(row):
    assert russian.forms(row, [f"{case};SG" for case in CASES]) == row.words


@pytest.mark.parametrize("row", rows(PLURALS), ids=str)
def test_a_noun_declines_in_the_plural(row):
    assert russian.forms(row, [f"{case};PL" for case in CASES]) == row.words


@pytest.mark.parametrize("row", rows(ADJECTIVES), ids=str)
def test_an_adjective_declines(row):
    assert russian.forms(row, ADJECTIVE_CELLS) == row.words


@pytest.mark.parametrize("row", rows(VERBS), ids=str)
def test_a_verb_conjugates(row):
    tense = "FUT" if ".pfv" in row.class_name else "PRS"
    cells = [f"{tense};1;SG", f"{tense};3;SG", f"{tense};3;PL", "IMP;2;SG", "PST;MASC;SG", "PST;FEM;SG"]
    assert russian.forms(row, cells) == row.words


@pytest.mark.parametrize("row", rows(CELLS), ids=str)
def test_a_cell_holds_its_form(row):
    assert russian.forms(row, row.words[:1]) == row.words[1:]


@pytest.mark.parametrize("row", rows(FIRST_GUESSES), ids=str)
def test_the_shape_of_a_lemma_predicts_its_class(row):
    assert russian.grammar.inflect(row.lemma)[0]["class"] == row.class_name


@pytest.mark.parametrize("row", rows(DERIVED), ids=str)
def test_an_entry_suggests_its_derived_lemmas(row):
    assert set(row.words) <= {lemma for lemma, _ in russian.grammar.derived(row.lemma, row.class_name)}
