# Russian inflection, model-written from knowledge of the language. The format is described in docs/languages.md.
# Ё is read as е. Participles and adverbs are lemmas of their own, reached through `separate` and `derived`.
# LGSPEC1 marks the short forms of adjectives.
# Weights are estimates: a class's lemmas among 10,000, times how much likelier a stem's shape makes it.

letters:
  V: а е и о у ы э ю я
  C: б в г д ж з к л м н п р с т ф х ц ч ш щ
  H: ж ч ш щ
  K: г к х
  P: б п в м ф
  syllable: ^C*ь?V[Cйь]*            # a whole stem of one syllable

  # Where a verb's root starts: at the start of the word, or after its prefixes.
  lead: >-
    в во вз взо вс воз вос вы до за из изо ис на над надо недо о об обо от ото пере по под подо пре пред при про раз
    разо рас с со у въ взъ изъ объ отъ подъ разъ съ произ произо припод превз превоз воспроиз пред(о|по|у)
    по(за|на|вы|раз|рас) (рас|за|при|со|у|пере)(по|с|при|про)
  B: ^<lead>?
  # Beginnings that are nearly always prefixes in a verb.
  prefixed: >-
    вы до за из ис на об от пере под по пре при про раз рас вз вс воз вос со с[бвгджзкмнпрхшчъ] у[Cя]
    в[бвгдклмнпрстхцчъ] о[бгджзкпрсхцчфтнмлшщ]

  # Stems that look like those of adjectives, and so are seldom those of nouns.
  adjectival: "[сц]к Cн льн йн ов ев лив чив ющ ущ ящ ащ вш ейш еньк оват"
  reflexive: ([Cьй]|.ти|.Vл[аои]|те|ши|[аяу]ю)с     # stems that only a verb in -ся or -сь has
  person: ник щик чик ар ир тель ец ист тор сор ер ант дент лог граф ун ач як ак ук ич ат ух ей
  abstract: изм мент аж ал ив ит ум ион ет ст ес ор од

  # Verbs in -ить that are stressed on the root, and so have -ь in the imperative: ставь, верь, брось.
  stressed-root: >-
    став прав здрав слав бав готов брос вер мер удар жар пар спор ссор хмур щур шар позор знаком доволь невол позвол
    дозвол извол увол сил цел жал печал скал мыл трат мет ответ встрет привет забот ^пят лад глад обид лаз близ низ
    мороз конфуз крас вес трус ^ран важ тревож множ нож тож знач обеспеч калеч муч руш теш ниж нич велич реч дурач
    озадач образум эконом нрав чал граб дыб способ гроб сутул против проч пуч мороч слаб бурав лукав балагур базар
    морщ таращ сердеч
    тлив шлив ьшив нообраз безобраз [ао]руж ерош бред барабан туман румян церемон ведом ^[сз]?охот оохот осмел возвыс повыс завыс
    превыс [ъо]еж потуп насуп сроч пророч короб голуб ^с?стар (по|при)чуд мерещ плющ купор [ое]вад судач батрач рыбач
    чудач дурман баламут канител хулиган партизан горлан чекан тиран таран обезвред обессил уполномоч
    сосредоточ упроч услов обуслов зубоскал мусор шпар транжир халтур штукатур
  short-н: (ки|су|плю|ду|хлы|ри|дви|тро|вя|пря|сты|^гля|^вы)ну    # кинь, глянь
  # Stems of simple imperfectives in -ать: a prefix makes them perfective.
  simple-а: >-
    каза писа вяза маза плака бра рва зва сла гна жда ча взя ня еха ста да чита дума игра дела работа слуша копа лома
    мота жела сея стоя спа крича молча лежа держа зна дыша слыша жа ова
  # Adjectives in -ой whose shape does not show it.
  ending-stressed: >-
    ^(мужск|людск|морск|городск|заводск|мирск|донск|воровск|голуб|свят|сед|слеп|глух|чуж|больш|передов|основн|остальн)
    ^(вы|в|про|пере|об)(ход|пуск|воз|езд|рез|вод|нос)н ^(запасн|составн|должностн|областн|скоростн|возрастн|коренн)
    ^(бо|пол|ключ|корн|огн|стро|кра|рул|нул|реч|плеч|лиц|пищ|вещ|сырь|цел|дол|тен|кольц|стержн)ев
    ^(груз|прав|мир|дел|игр|звук|цифр|род|вид|час|год|ряд|бег|пол|дом|слух|свет|тепл|цвет|быт|труд|сил|мозг|круг)ов
    ^(золот|прям|крут|густ|пуст|туп|скуп|сыр|крив|кос|худ|нем|плох|сух|дорог|молод|жив|степн|очередн|окружн)
    ^(ночн|речн|ручн|земн|цветн|лесн|зубн|головн|двойн|тройн|родн|дневн|стальн|нефтян|водян|ледян|ветрян|смешн)
  # Nouns with a locative in -у after в and на: в лесу.
  second-locative: >-
    ^(лес|сад|берег|снег|пол|мост|шкаф|угол|нос|лоб|рот|ряд|бой|край|строй|порт|плен|пруд|луг|бок|лед|тыл|дым|пот)
    ^(аэропорт|полк|пост|круг|долг|быт|бал|рай|ад|глаз|мозг|бред)
  # Nouns that lose the vowel of their root: ветер, ветра.
  fleeting-root: >-
    бубен бугор козел котел лед лоб овес орел осел пес посол ров рот сон угол узел чехол мох ветер ковер костер
  # Roots that lose -ну- in the past: привык.
  drops-ну: >-
    ник вык мерз сох гас мок молк тих кис слаб слеп глох пух гиб блек крес чез стиг вяз лип зяб креп хрип сип дох верг
    торг бег мяк чах мерк
  # Roots of the second conjugation in -еть: летит.
  second-е: >-
    лет сид гор терп вис шум кип гляд верт бол вел свист блест звен грем скрип шип хрип соп шелест хруст смерд гуд
    смотр храп пыхт кряхт сип зр корп скорб галд зуд копт дуд
  # Roots of the second conjugation in -ать: кричит.
  second-а: >-
    крич молч леж держ звуч мч брюзж дрож пищ трещ верещ торч ворч бурч жужж визж стуч дыш слыш рыч мыч журч шурш
    бренч дребезж сп

tags:
  CASE: NOM GEN DAT ACC INS ESS
  PERSON: 1;SG 2;SG 3;SG 1;PL 2;PL 3;PL

alternations:
  fleeting: л(е>ь)[цкн]ь? V(е>й)[цкм] а(я>й)ц н(е>ь)к р(е>ь)к л(е>ь)[вд] C(о>)Cь? C(е>)Cь?   # отец, отца; палец, пальца
  insert-к: (ь>е)к (й>е)к H(>е)к ц(>е)к C(>о)к              # сказка, сказок; ложка, ложек
  insert: (ь>е)C (й>е)C K(>о)[нлр] C(>е)C                   # сосна, сосен; окно, окон
  short: (ь>е)[нк] (й>е)[нк] H(>е)к K(>о)[нлр] C(>е)н C(>о)к  # красный, красен
  compare: >-                                               # дорогой, дороже
    хорош>лучш плох>хуж ^(мал>меньш) ^(стар>старш) высок>выш низк>ниж узк>уж близк>ближ широк>шир глубок>глубж
    далек>дальш долг>дольш тонк>тоньш коротк>короч редк>реж гладк>глаж жидк>жиж сладк>слащ дешев>дешевл
    мелк>мельч горьк>горч ст>щ к>ч г>ж х>ш д>ж т>ч
  iotate: ст>щ д>ж т>ч з>ж с>ш P(>л)                        # ходить, хожу
  mutate: (треп|клев)е(та>щ) роп(та>щ) ска>щ ста>щ ка>ч га>ж ха>ш за>ж са>ш та>ч да>ж P(а>л)   # писать, пишу
  theme: а> и> е> о> у> я>                                  # люби-ть, люб-лю
  ova: ова>у [Hц](ева>у) ева>ю                              # рисовать, рисую
  palatal: к>ч г>ж х>ш ц>ч                                  # рука, ручной
  dental: >-                                                # вести, веду
    цвес>цвет вес>вед брес>бред плес>плет мес>мет клас>клад крас>крад пряс>пряд пас>пад блюс>блюд
    гнес>гнет рас>раст грес>греб скрес>скреб кляс>клян
  present: >-                                               # брать, беру
    ^(обобра>обер) [здбт](обра>бер) бра>бер [здбтс](одра>дер) дра>дер [здбт](озва>зов) зва>зов взя>возьм
    V(ня>йм) (ня>ним) ча>чн [здбтс](жа>ожм) жа>жм [здбтс](мя>омн) мя>мн пя>пн жи>жив плы>плыв слы>слыв
    (рас|ис)(тере>отр) [дбтс](тере>отр) тере>тр [дбтс](пере>опр) пере>пр мере>мр ста>стан де>ден сты>стын
    стря>стрян бы>буд еха>ед а> е>
  present-ь: рас(пи>опь) [здбтсв](би>обь) [дбтсв](пи>опь) [здбтс](ви>овь) [здбтсв](ли>оль) [дбтсв](ши>ошь) и>ь
  voiced: ^(расо>разо)C+ь?

fusion:
  spelling: "[KH](+ы>и) H(+ю>у) H(+я>а)"                    # книги, кричу, кричат
  soft: ь+а>я ь+у>ю ь+ы>и ь+е>е й+а>я й+у>ю й+ы>и й+е>е     # конь, коня; музей, музея

root_alternations: >-
  г/ж/з к/ч/ц х/ш д/ж/жд т/ч/щ с/ш з/ж ст/щ ск/щ о/0 е/0 е/и/0 о/а о/ы е/ь е/й б/бл п/пл в/вл м/мл оро/ра оло/ла
  ере/ре

options:
  masculine:
    thing:
      weights: {<person>: 0.35, ник щик чик тель ист ец: 0.4}
    person:
      label: "{} for a person or animal"
      features: ANIM
      weight: 0.3
      weights: {<person>: 4, <abstract> not ист: 0.3}
      cells: {ACC;SG/PL: =GEN;SG | =GEN;PL}
    man:
      label: "{}, a man's name"
      features: ANIM
      proper: true
      weight: 0.3
      rare: PL
      cells: {ACC;SG/PL: =GEN;SG | =GEN;PL}
    town: {label: "{}, a place name", proper: true, weight: 0.08, remove: PL, weights: {ск цк град бург поль: 20}}
  feminine:
    object: {}
    female:
      label: "{} for a person or animal"
      features: ANIM
      weight: 0.1
      weights: {ниц щиц чиц анк янк (ист|ер|ант|ент|ар)к есс их ух ьш рш: 20, ци: 0.05}
      cells: {ACC;PL: =GEN;PL}
    woman:
      label: "{}, a woman's name"
      features: ANIM
      proper: true
      weight: 0.15
      weights: {овн евн ичн: 0.02}
      rare: PL
      cells: {ACC;PL: =GEN;PL}
    male:
      label: "{} in form, a man's name"
      features: MASC;ANIM
      proper: true
      weight: 0.07
      weights: {овн евн ичн: 0.02}
      rare: PL
      cells: {ACC;PL: =GEN;PL}
    place: {label: "{}, a place name", proper: true, weight: 0.06, remove: PL, weights: {овн евн ичн: 0.02}}

  # A prefix makes a verb perfective, unless a suffix makes it imperfective again.
  aspect:
    ipfv:
      label: imperfective
      features: IPFV
      remove: V.CVB;PST
      weights:
        not а я and starts <prefixed>: 0.04
        (нос|вод|воз|ход)и and starts <prefixed>: 100
        <simple-а> not (ча|жа|ня|да) and starts <prefixed>: 0.03
        ну: 0.15
    pfv:
      label: perfective
      features: PFV
      remove: V.CVB/V.PTCP;PRS
      retag: {PRS: FUT}
      weights:
        not ну and starts not <prefixed>: 0.05
        "[ыиае]ва": 0.01
        Hа ля ира ина ыка ика има ыва ыла уска упа ета ага: 0.15
  # One form is both the present and the perfective future.
  two-aspects:
    both:
      label: of both aspects
      features: PFV;IPFV
      copies: {future: {cells: PRS not V.CVB V.PTCP, drop: PRS, tag: FUT, first: true}}
  voice:
    plain: {}
    refl:
      label: reflexive
      weight: 0.45
      postfix:
        all: сь if V, else ся
        V.CVB;PST: шись if в, else сь
      remove: PASS

classes:
  noun: {abstract: true, pos: N, features: INAN, fusion: spelling}

  # Masculine nouns. The stem keeps its ь or й, which fuses with the ending.
  masculine:
    abstract: true
    like: noun
    label: masculine noun
    features: MASC
    ending: 0
    fusion: spelling soft
    vary: masculine
    cells:
      CASE;SG: 0 | а | у | =NOM;SG | ом | е, у if <second-locative>
      CASE;PL: ы | ов | ам | =NOM;PL | ами | ах
  noun-m:
    like: masculine
    example: {thing: закон, person: студент, man: Иван, town: Петербург}
    stem: C not H ц
    weight: 1000
    weights:
      "[сц]к": 0.05
      Cн льн йн Cк ьк йк Cл Cв not [рн]н [нрс]к цк: 0.01
      ов ев лив чив ован ирован лен жен чен щен шен: 0.04
      ок not ^C*ок: 0.05
      ост ам ах ям ях ом ем ым им ых их ут ют ят ав ив ал ил ул ял ел: 0.15
      (ан|ян)ин: 0.05
    derived: {adj: "ный ~palatal, овый"}
  noun-m-а:
    like: noun-m
    label: masculine noun with plural in -а
    vary: thing/person
    example: {thing: город, person: доктор}
    stem: >-
      ^(дом|город|лес|голос|берег|вечер|глаз|поезд|остров|номер|паспорт|адрес|век|снег|бок|рог|луг|рукав|цвет|том)
      ^(колокол|парус|погреб|холод|череп|хутор|сорт|счет|пояс|орден|округ|отпуск|мех|стог|шелк|корпус|купол|жемчуг)
      ^(доктор|профессор|директор|мастер|повар|кучер|фельдшер|инспектор|шулер|юнкер|перепел|тетерев|шафер)
      ^(катер|ордер|свитер|тормоз|провод|желоб|жернов|короб|невод|окорок|терем|буфер|веер)
    weight: 50000
    cells: {NOM;PL: а}
  noun-m-fleeting:
    like: masculine
    vary: thing/person/man
    example: {thing: кусок, person: потомок, man: Павел}
    stem: Cок [Hнрл]ек Vек Cе[рлнтсмвд] Cо[лнртвмбх] аем
    weight: 1500
    weights: {"^<fleeting-root> мысел ^[зн]аем ^лев": 20000, (пор|прор|ур|мор|игр|знат|сед|вост)ок прек: 0.01, not к: 0.008, ^C*ок: 0.01, ^C*ек: 0.01, "[ое]нок": 0.3, ов ев: 0.02}
    shares: {person: 0.15, man: 0.03}
    alternate: {fleeting: not NOM;SG}
  noun-m-ин:
    like: masculine
    vary: person
    example: крестьянин
    stem: (ан|ян|ар|яр)ин
    weight: 3000
    alternate: {ин>: PL}
    cells: {NOM;PL: "ы if арин not ^барин, else е", GEN;PL: 0}
  noun-m-young:
    like: masculine
    vary: person
    example: котенок
    stem: енок Hонок
    weight: 2000
    alternate: {fleeting: SG not NOM;SG, "(енок>ят|онок>ат)": PL}
    cells: {NOM;PL: а, GEN;PL: 0}
  noun-m-zero:
    like: noun-m
    label: masculine noun with no ending in the genitive plural
    vary: thing/person
    example: {thing: сапог, person: солдат}
    stem: ^(сапог|раз|аршин|солдат|гусар|грузин|партизан|волос|цыган|румын|осетин|туркмен|улан|драгун|ампер|вольт|ватт)
    weight: 50000
    cells: {GEN;PL: 0}
  noun-m-zero-fleeting:
    like: noun-m-zero
    vary: thing
    example: ботинок
    stem: ботинок валенок чулок
    alternate: {fleeting: not NOM;SG GEN;PL}
  noun-m-ья:
    like: noun-m
    label: masculine noun with plural in -ья
    vary: thing/person
    example: {thing: стул, person: брат}
    stem: ^(стул|брат|лист|прут|колос|клин|кол|ком|сук|клок)
    weight: 50000
    alternate: {palatal: PL}
    cells: {CASE;PL: "ья | ьев | ьям | =NOM;PL | ьями | ьях"}
  noun-m-hush:
    like: masculine
    vary: thing/person/man
    example: {thing: нож, person: врач, man: Кузьмич}
    stem: H
    weight: 200
    weights: {ович евич: 0.01, ющ ущ ящ вш ейш: 0.02}
    cells: {GEN;PL: ей}
  noun-m-hush-ем:
    like: noun-m-hush
    label: masculine noun stressed on the stem
    vary: masculine
    example: {thing: пейзаж, person: товарищ, man: Иваныч, town: Воронеж}
    weight: 100
    weights: {"..аж ыш ыч ищ [рл]ш тч нч not этаж гараж тираж вираж мираж багаж монтаж малыш камыш": 8}
    cells: {INS;SG: ем}
  noun-m-ец:
    like: masculine
    vary: thing/person/man
    example: {thing: палец, person: немец, man: Кравец}
    stem: ец ^заяц
    weight: 1500
    shares: {man: 0.03}
    alternate: {fleeting: not NOM;SG}
    cells: {INS;SG: ем, GEN;PL: ев}
  noun-m-ец-ом:
    like: noun-m-ец
    label: masculine noun stressed on the ending
    vary: thing/person
    example: {thing: конец, person: отец}
    stem: ец
    weight: 900
    weights: {^C*VC+ец боец not палец старец немец перец танец ранец горец ситец: 3}
    cells: {INS;SG: ом, GEN;PL: ов}
  noun-m-ц:
    like: masculine
    vary: thing/person/man
    example: {thing: месяц, person: принц, man: Франц}
    stem: ц not ец
    weight: 30
    cells: {INS;SG: ем, GEN;PL: ев}
  noun-m-ц-ом: {like: masculine, vary: person, example: кузнец, stem: "C[лнрв]ец", weight: 3000}
  noun-m-soft:
    like: masculine
    example: {thing: словарь, person: житель, man: Игорь, town: Ярославль}
    stem: Cь not Hь <reflexive>ь
    weight: 150
    weights: {ость есть: 0.002, ть: 0.03, сь: 0.03, знь вь: 0.05, тель арь ырь брь: 15, бль вль пль кль: 5}
    cells: {INS;SG: ем, GEN;PL: ей}
  noun-m-soft-fleeting:
    like: noun-m-soft
    vary: thing/person
    example: {thing: камень, person: парень}
    stem: Cень оть Cонь Cоль шель бель not тель
    weight: 100
    weights: {оть: 50, (кам|кор|пар|ов|лив|рем|ст|^д|^п)ень ^огонь ^уголь шель: 30}
    alternate: {fleeting: not NOM;SG}
  noun-m-й:
    like: masculine
    example: {thing: музей, person: герой, man: Андрей, town: Китай}
    stem: "[аеоуя]й"
    weight: 80
    weights: {ой: 0.2, уй: 0.1}
    cells: {INS;SG: ем, GEN;PL: ев}
  noun-m-ий:
    like: noun-m-й
    vary: thing/person/man
    example: {thing: сценарий, person: гений, man: Василий}
    stem: "[лнрдтвсф]ий ргий"
    weight: 20
    shares: {man: 5}
    cells: {ESS;SG: ы}
  noun-m-ей:
    like: noun-m-й
    vary: thing/person
    example: {thing: ручей, person: соловей}
    stem: ^(руч|солов|вороб|мурав|ул|реп)ей
    weight: 50000
    alternate: {(е>ь)й: not NOM;SG}
  noun-m-ишка:
    like: noun-f
    label: masculine noun in -а, for a person
    features: MASC;ANIM
    vary: none
    words: мужчина папа дедушка мальчишка староста слуга батюшка дядюшка парнишка старикашка папенька дяденька воевода
    weight: 50000
    cells: {ACC;PL: =GEN;PL}
  noun-m-ша:
    like: noun-f-hush either-sex
    label: masculine noun in -а, for a person
    features: MASC
    words: юноша папаша вельможа
    weight: 50000
    cells: {GEN;PL: "ей if юнош, else 0"}
  noun-m-я:
    like: noun-f-soft either-sex
    label: masculine noun for a person
    features: MASC
    words: дядя
  noun-m-ишко:
    like: noun-n
    label: masculine noun in -о
    features: MASC
    example: домишко
    stem: ишк
    weight: 500

  # Common gender: one table serves a man and a woman.
  either-sex:
    abstract: true
    label: masculine or feminine noun for a person
    features: MASC;FEM;ANIM
    vary: none
    cells: {ACC;PL: =GEN;PL}
  noun-common:
    like: noun-f either-sex
    example: бедняга
    stem: ...[ая][гк] ...юг
    weight: 200
    weights: {яг як: 5}
  noun-common-listed:
    like: noun-f either-sex
    words: сирота коллега калека неряха плакса задира обжора недотрога непоседа зануда бедняжка одиночка невежда
    weight: 50000
  noun-common-hush: {like: noun-f-hush either-sex, words: умница пьяница убийца невежа тупица, weight: 50000}
  noun-common-soft: {like: noun-f-soft either-sex, words: соня тихоня разиня, weight: 50000}

  # Surnames and patronymics have forms for both sexes.
  family-name:
    abstract: true
    pos: N
    features: ANIM
    proper: true
    fusion: spelling
    rare: PL FEM
  surname-ов:
    like: family-name
    label: surname
    example: Иванов
    ending: 0
    stem: ов ев ин ын
    weight: 3000
    cells:
      CASE;MASC;SG: 0 | а | у | а | ым | е
      CASE;FEM;SG: а | ой | ой | у | ой | ой
      CASE;PL: ы | ых | ым | ых | ыми | ых
  surname-ский:
    like: family-name
    label: surname declined like an adjective
    example: Достоевский
    ending: ий
    stem: "[сц]к"
    weight: 1200
    cells:
      CASE;MASC;SG: ий | ого | ому | ого | им | ом
      CASE;FEM;SG: ая | ой | ой | ую | ой | ой
      CASE;PL: ие | их | им | их | ими | их
  surname-ой:
    like: surname-ский
    example: Толстой
    ending: ой
    stem: "[сц]к ст н ов ев"
    weight: 30
    cells: {NOM/INS;MASC;SG: ой | ым, CASE;PL: ые | ых | ым | ых | ыми | ых}
  surname-ый: {like: surname-ой, example: Белый, ending: ый, stem: н л в т р not ов ев, cells: {NOM;MASC;SG: ый}}
  surname-fixed:
    like: family-name
    label: surname that never changes
    features: MASC;FEM
    example: Седых
    ending: 0
    stem: ...[ыи]х енко not [сц]ких
    weight: 10
    weights: {енко: 300, х: 10}
    cells: {CASE;SG/PL: 0}
  patronymic:
    like: family-name
    label: patronymic
    example: Иванович
    ending: ич
    stem: ов ев
    weight: 20000
    cells:
      CASE;MASC;SG: ич | ича | ичу | ича | ичем | иче
      CASE;MASC;PL: ичи | ичей | ичам | ичей | ичами | ичах
      CASE;FEM;SG: на | ны | не | ну | ной | не
      CASE;FEM;PL: ны | ен | нам | ен | нами | нах

  # Feminine nouns
  feminine: {abstract: true, like: noun, label: feminine noun, features: FEM, vary: feminine}
  noun-f:
    like: feminine
    example: {object: книга, female: студентка, woman: Анна, male: Никита, place: Москва}
    ending: а
    stem: C not H ц
    weight: 1000
    weights:
      "[сц]к": 0.2
      Cн льн йн not изн: 0.05
      ов ев: 0.05
      ован лен жен чен щен шен лив чив ств: 0.02
      ник ист изм тор ент ал ил ял ул ел: 0.12
      Cк ин not ск: 2
    cells:
      CASE;SG: а | ы | е | у | ой, ою rare | е
      CASE;PL: ы | 0 ~insert-к | ам | =NOM;PL | ами | ах
    derived: {adj: ный ~palatal, adj-possessive: ин}
  noun-f-insert:
    like: noun-f
    vary: object/female
    example: {object: сосна, female: кукла}
    stem: сн вн жн кл тл ьм ьб стр
    weight: 80
    weights: {"ьм ьб сосн весн десн кукл сестр (цар|корол|поп)[ое]вн княжн": 100, ведьм шельм пальм итьб осьб орьб: 0.0001}
    cells: {GEN;PL: 0 ~insert}
  noun-f-hush:
    like: noun-f
    example: {object: улица, female: ученица, woman: Маша, male: Миша, place: Польша}
    stem: H ц
    weight: 250
    weights: {иц: 8, ющ ущ ящ вш ейш ищ: 0.03, Cц ьц: 0.03}
    cells: {INS;SG: "ей, ею rare"}
  noun-f-hush-ой:
    like: noun-f
    label: feminine noun stressed on the ending
    vary: object/female
    example: {object: душа, female: госпожа}
    stem: ^(душ|свеч|меж|госпож|лапш|парч|саранч|моч|вожж|ханж|праш|каланч|алыч|пыльц|овц|левш)
    weight: 50000
    cells: {GEN;PL: "ей if свеч вожж ханж праш каланч левш, ец ~ц> if овц, else 0"}
  noun-f-soft:
    like: feminine
    example: {object: неделя, female: няня, woman: Катя, male: Ваня, place: Лобня}
    ending: я
    stem: C not H K ц <reflexive>
    weight: 100
    weights: {с: 0.1, тел ар: 0.1, "[Cьй]н ын ин": 4}
    shares: {woman: 0.6, male: 0.4, place: 0.02}
    cells:
      CASE;SG: я | и | е | ю | ей, ею rare | е
      CASE;PL: и | ь | ям | =NOM;PL | ями | ях
      GEN;PL: >-
        ей if ^дол дяд тет ноздр, 0 ~insert if [Cьй]н not хн ышн евн, ь ~insert if Cл хн ышн евн, else ь
  noun-f-ия:
    like: feminine
    example: {object: линия, female: змея, woman: Мария, male: Илия, place: Россия}
    ending: я
    stem: и е у а о
    weight: 1500
    weights: {not и: 0.01, ци: 3, "[ае]ни": 0.03}
    cells:
      CASE;SG: я | и | и if и, else е | ю | ей | =DAT;SG
      CASE;PL: и | й | ям | =NOM;PL | ями | ях
  noun-f-ья:
    like: noun-f-ия
    example: {object: статья, female: гостья, woman: Наталья, male: Илья}
    vary: object/female/woman/male
    stem: Cь
    weight: 8000
    shares: {woman: 2}
    cells:
      GEN;PL: ей ~ь> if стать семь свинь скамь судь ладь иль, else ий ~ь>
  noun-f-ь:
    like: feminine
    vary: object/female/place
    example: {object: тетрадь, female: лошадь, place: Сибирь}
    ending: ь
    stem: C not K ц <reflexive>
    weight: 250
    weights: {ост: 100, "[аяуеиы]т": 0.05, с: 0.1, тел ар: 0.05, еш иш: 0.02}
    cells:
      CASE;SG: ь | и | и | =NOM;SG | ью | и
      CASE;PL: и | ей | ям | =NOM;PL | ями | ях
  noun-f-ь-fleeting:
    like: noun-f-ь
    vary: none
    words: любовь ложь рожь вошь
    alternate: {fleeting: not NOM;SG INS;SG}

  # Neuter nouns
  neuter: {abstract: true, like: noun, label: neuter noun, features: NEUT}
  noun-n:
    like: neuter
    example: место
    ending: о
    stem: C
    weight: 70
    weights: {ств: 400, <adjectival> not кн тн: 0.03, ал ил ял ул ел ан ен: 0.15}
    cells:
      CASE;SG: о | а | у | о | ом | е
      CASE;PL: и if Cк ^яблок ^век not ск, else а | 0 ~insert if [Cь][нлрмц] not утр горл, 0 ~insert-к if Cк not ск, else 0 | ам | =NOM;PL | ами | ах
  noun-n-creature:
    like: noun-n
    label: neuter noun for a person or animal
    features: ANIM
    words: существо божество
    cells: {ACC;PL: =GEN;PL}
  noun-n-ья:
    like: noun-n
    label: neuter noun with plural in -ья
    words: дерево перо крыло звено полено
    cells: {CASE;PL: "ья | ьев | ьям | ья | ьями | ьях"}
  noun-n-name: {like: noun-n, label: "neuter noun, a place name", example: Бородино, proper: true, remove: PL, weight: 15}
  noun-n-ще:
    like: noun-n
    example: училище
    ending: е
    stem: H ц
    weight: 20
    weights: {ищ: 150, ющ ущ ящ вш ейш: 0.05}
    cells: {NOM/ACC;SG: е, INS;SG: ем}
  noun-n-ще-creature:
    like: noun-n-ще
    label: neuter noun for a person or animal
    features: ANIM
    words: чудовище страшилище чудище
    weight: 20000
    cells: {ACC;PL: =GEN;PL}
  noun-ие:
    like: neuter
    example: знание
    ending: е
    stem: и
    weight: 1000
    weights: {"[аея]ни": 20, "[KH]и": 0.02}
    cells:
      CASE;SG: е | я | ю | е | ем | и
      CASE;PL: я | й | ям | я | ями | ях
  # In verse and speech, желание is also желанье.
  noun-ие-ье:
    like: noun-ие
    label: neuter noun in -ие or -ье
    example: желание
    stem: "[аея]ни"
    weight: 150
    cells:
      CASE;SG: е, е ~и>ь | я, я ~и>ь | ю, ю ~и>ь | =NOM;SG | ем, ем ~и>ь | и, е ~и>ь rare
      CASE;PL: =GEN;SG | й | ям, ям ~и>ь rare | =GEN;SG | ями, ями ~и>ь rare | ях, ях ~и>ь rare
  noun-ье:
    like: noun-ие
    example: ущелье
    stem: Cь
    weight: 15000
    weights: {"[аея]нь not воскресень варень печень сидень": 0.1}
    cells: {ESS;SG: е, GEN;PL: "ев if плать усть, ей ~ь> if ружь пить, else ий ~ь>"}
  noun-n-е:
    like: noun-ие
    words: поле море горе
    cells: {ESS;SG: е, GEN;PL: ей}
  noun-мя:
    like: neuter
    words: время имя племя пламя бремя темя вымя знамя семя стремя
    ending: я
    cells:
      CASE;SG: я | ени | ени | я | енем | ени
      CASE;PL: ена | ян if ^сем ^стрем, else ен | енам | ена | енами | енах

  # Nouns with one number, or one form
  noun-m-singular:
    like: noun-m
    label: masculine noun with no plural
    vary: thing
    words: кислород водород азот футбол туризм
    remove: PL
  noun-n-singular: {like: noun-n, label: neuter noun with no plural, words: молоко золото серебро человечество, remove: PL}
  plural: {abstract: true, like: noun, label: plural-only noun}
  noun-plural:
    like: plural
    example: каникулы
    ending: ы
    stem: C
    weight: 15
    weights: {ин: 4, <adjectival> Vл: 0.1}
    cells: {CASE;PL: "ы | 0 ~insert-к | ам | ы | ами | ах"}
  noun-plural-ов: {like: noun-plural, example: финансы, stem: C not H, weight: 12, cells: {GEN;PL: ов}}
  noun-plural-insert: {like: noun-plural, words: деньги козлы, weight: 50000, cells: {GEN;PL: 0 ~insert}}
  noun-plural-listed: {like: noun-plural-ов, words: очки штаны выборы духи кандалы весы, weight: 5000}
  noun-plural-soft:
    like: plural
    words: сани сени щи дрожжи качели кудри сласти будни ясли грабли
    ending: и
    cells: {CASE;PL: "и | ей | ям | и | ями | ях"}
  noun-plural-а:
    like: plural
    words: ворота дрова уста чернила перила
    ending: а
    cells: {CASE;PL: "а | 0 | ам | а | ами | ах"}
  noun-fixed:
    like: neuter
    label: noun that never changes
    example: пальто
    ending: 0
    stem: о е и э ^(меню|интервью|рагу|кенгуру|шоу) not <adjectival>[оеи] [иыоеь]е [иь]и Kи Hи [аяыи]ми сти те Vл[ои]
    weight: 4
    cells: {CASE;SG/PL: 0}
  name-fixed:
    like: noun
    label: name that never changes
    example: Тбилиси
    proper: true
    ending: 0
    stem: о е и у ю э not [иыое]е ому ого ою ею ую
    weight: 15
    cells: {CASE;SG: 0}
  # Names made of initials: США, СССР.
  name-letters:
    like: name-fixed
    example: США
    stem: ^CC+ ^CCV ^VVC ^VCCC
    weight: 3

  # Adjectives that have become nouns
  noun-adj-m:
    like: noun
    label: masculine noun declined like an adjective
    features: MASC;ANIM
    example: ученый
    ending: ый
    stem: C
    weight: 8
    cells:
      CASE;SG: ый | его if H, else ого | ему if H, else ому | =GEN;SG | ым | ем if H, else ом
      CASE;PL: ые | ых | ым | ых | ыми | ых
  noun-adj-m-ой: {like: noun-adj-m, example: портной, ending: ой, stem: н ов, weight: 3, cells: {NOM;SG: ой}}
  noun-adj-m-thing:
    like: noun-adj-m-ой
    features: INAN
    words: выходной позывной
    weight: 100
    cells: {ACC;SG/PL: ой | ые}
  noun-adj-plural:
    like: plural
    label: plural-only noun declined like an adjective
    example: данные
    ending: ые
    stem: н ов
    weight: 1
    cells: {CASE;PL: "ые | ых | ым | ые | ыми | ых"}
  noun-adj-f:
    like: noun
    label: feminine noun declined like an adjective
    features: FEM
    example: столовая
    ending: ая
    stem: н ов ск
    weight: 6
    cells:
      CASE;SG: ая | ой | ой | ую | ой, ою rare | ой
      CASE;PL: ые | ых | ым | ые | ыми | ых
  noun-adj-f-person:
    like: noun-adj-f
    label: feminine noun for a person, declined like an adjective
    example: горничная
    features: ANIM
    weight: 2
    cells: {ACC;PL: ых}
  noun-adj-n:
    like: neuter
    label: neuter noun declined like an adjective
    example: сказуемое
    ending: ое
    stem: н м л к в т
    weight: 3
    cells:
      CASE;SG: ое | ого | ому | ое | ым | ом
      CASE;PL: ые | ых | ым | ые | ыми | ых
  noun-adj-n-creature:
    like: noun-adj-n
    label: neuter noun for an animal, declined like an adjective
    features: ANIM
    words: животное насекомое
    cells: {ACC;PL: ых}
  noun-adj-n-hush:
    like: noun-adj-n
    words: будущее настоящее прошедшее подлежащее
    ending: ее
    stem: H
    weight: 300
    cells: {CASE;SG: ее | его | ему | ее | им | ем}

  # Adjectives, with participles and ordinal numerals
  adj:
    pos: ADJ
    label: adjective
    fusion: spelling
    example: деревянный
    ending: ый
    stem: C not H ц
    weight: 500
    weights: {<adjectival> ем им ат ист: 8}
    cells:
      CASE;MASC;SG: ый | ого | ому | =NOM;MASC;SG, =GEN;MASC;SG | ым | ом
      CASE;FEM;SG: ая | ой | ой | ую | ой, ою rare | ой
      CASE;NEUT;SG: ое | ого | ому | ое | ым | ом
      CASE;PL: ые | ых | ым | =NOM;PL, =GEN;PL | ыми | ых
    derived: {noun-f-ь: ость unless ск, adverb: и if ск}
  short-forms:
    abstract: true
    label: adjective with short forms
    rare: LGSPEC1 CMPR
    cells:
      LGSPEC1;MASC/FEM/NEUT;SG: 0 ~short | а | о
      LGSPEC1;PL: ы
      CMPR: >-
        е ~compare if Cк ^(дорог|строг|туг|тих|сух|глух|плох|высок|широк|глубок|далек|долг|дик|прост|чист|густ)
        ^(толст|част|богат|крут|молод|тверд|дешев|мал|стар), else ее unless K [иыуяе]т
  adj-short:
    like: adj short-forms
    example: красивый
    stem: C not H ц ск цк ньк
    weight: 400
    weights: {ов ев not ^C*ов: 0.05, "[ая]нн": 0.1, "[еи]м": 0.3}
    derived: {adverb: о}
  adj-superlative:
    like: adj-short
    label: adjective with a superlative in -ейший or -айший
    example: умный
    weight: 25
    copies: {superlative: {from: adj-hush, suffix: "айш ~(близк>ближ|низк>ниж|к>ч|г>ж|х>ш) if K, else ейш", tag: SPRL}}
    rare: SPRL
  adj-participle:
    like: adj
    label: passive participle
    example: сделанный
    stem: "[аяе]нн"
    weight: 5000
    weights: {(ств|зн|рем|ион|мен|гн)енн: 0.02, starts not <prefixed>: 0.1, "starts не бе[зс]": 0.2}
    rare: LGSPEC1
    alternate: {нн>н: LGSPEC1}
    cells:
      LGSPEC1;MASC/FEM/NEUT;SG: 0 | а | о
      LGSPEC1;PL: ы
  adj-ой:
    like: adj
    example: лесной
    ending: ой
    stem: C not ц еньк ющ ящ ащ вш ейш ельн лив чив
    weight: 50
    weights:
      ск нн ущ ем им: 0.1
      ^C?C?VCC?(н|ов|ев|ян) <ending-stressed>: 8
      <ending-stressed>: 30
    cells: {NOM;MASC;SG: ой}
  adj-ой-short: {like: adj-ой short-forms, example: простой, derived: {adverb: о}, stem: C not H ц ск ов ев ньк нн ельн лив чив, weight: 10, weights: {<syllable> not н: 15}}
  adj-hush:
    like: adj
    example: общий
    stem: H ц
    weight: 600
    weights: {ш: 4, "[еа]йш": 0.01}
    cells:
      CASE;MASC;SG: ый | его | ему | =NOM;MASC;SG, =GEN;MASC;SG | ым | ем
      CASE;FEM;SG: ая | ей | ей | ую | ей, ею rare | ей
      CASE;NEUT;SG: ее | его | ему | ее | ым | ем
    derived: {noun-f-ь: none, adverb: none}
  adj-hush-short:
    like: adj-hush short-forms
    words: хороший свежий похожий горячий
    weight: 20000
    cells: {LGSPEC1;NEUT;SG: "е if похож, else о", CMPR: "е ~compare if хорош, else ее"}
  adj-reflexive:
    like: adj-hush
    label: reflexive participle
    example: смеющийся
    stem: ш щ
    weight: 400
    postfix: ся
  adj-soft:
    like: adj
    example: синий
    ending: ий
    stem: н ^кар
    weight: 15
    weights: {шн: 20}
    cells:
      CASE;MASC;SG: ий | его | ему | =NOM;MASC;SG, =GEN;MASC;SG | им | ем
      CASE;FEM;SG: яя | ей | ей | юю | ей, ею rare | ей
      CASE;NEUT;SG: ее | его | ему | ее | им | ем
      CASE;PL: ие | их | им | =NOM;PL, =GEN;PL | ими | их
    derived: {noun-f-ь: none, adverb: none}
  adj-ья:
    like: adj-soft
    label: possessive adjective
    example: лисий
    stem: ч ж ш с б з в л н ^трет
    weight: 5
    weights: {ч: 300, вш ейш: 0.01, "[ую]ч ряч": 0.02}
    cells:
      CASE;MASC;SG: ий | ьего | ьему | =NOM;MASC;SG, =GEN;MASC;SG | ьим | ьем
      CASE;FEM;SG: ья | ьей | ьей | ью | ьей, ьею rare | ьей
      CASE;NEUT;SG: ье | ьего | ьему | ье | ьим | ьем
      CASE;PL: ьи | ьих | ьим | =NOM;PL, =GEN;PL | ьими | ьих
  adj-possessive:
    like: adj
    label: possessive adjective
    example: мамин
    ending: 0
    stem: ин ын ов ев
    weight: 1
    cells:
      CASE;MASC;SG: 0 | а if в, else ого | у if в, else ому | =NOM;MASC;SG, =GEN;MASC;SG | ым | ом
      CASE;FEM;SG: а | ой | ой | у | ой, ою rare | ой
      CASE;NEUT;SG: о | =GEN;MASC;SG | =DAT;MASC;SG | о | ым | ом
      NOM;PL: ы
    derived: {noun-f-ь: none, adverb: none}

  adverb:
    pos: ADV
    label: adverb
    example: быстро
    ending: 0
    stem: Cо Hе [сц]ки
    weight: 40
    weights: {<adjectival>о ски: 10, Vло: 0.1, ого его: 0.01, Hе not ще: 0.1}
    cells: {ADV: 0}
  adverb-phrase:
    like: adverb
    label: adverb made from a phrase
    example: например
    stem: "[аеиоуюяы] [ое]м [джзхкйрв] ь not Cо ьо Hе [сц]ь?ки ами ями ние ния ть ся сь Vл[аои]"
    starts: в на по до за с из ис от
    weight: 1.5
    weights: {starts по-: 1000}

  # Verbs. The stem is the infinitive without -ть.
  verb:
    abstract: true
    pos: V
    label: verb
    ending: ть
    fusion: spelling
    vary: aspect voice
    rare: IMP V.CVB
    weights: {starts ..+.*-: 0.001}
    cells:
      NFIN: ть
      PRS;PERSON: у | ешь | ет | ем | ете | ут
      PST;MASC/FEM/NEUT;SG: л | ла | ло
      PST;PL: ли
      IMP;2;SG/PL: и | ите
      V.CVB;PRS: я
      V.CVB;PST: в if V, else ши
      V.PTCP;ACT;PRS/PST: ущий | вший if V, else ший
      V.PTCP;PASS;PST: нный if а я
    separate:
      V.PTCP;ACT: adj-hush adj-reflexive
      V.PTCP;PASS: adj-participle adj-short
    lemmatised: V.PTCP
  conj-ю:
    abstract: true
    cells: {PRS;PERSON: ю | ешь | ет | ем | ете | ют, V.PTCP;ACT;PRS: ющий}
  conj-й:
    abstract: true
    like: conj-ю
    cells: {IMP;2;SG/PL: й | йте, V.PTCP;PASS;PRS: емый}
  conj-и:
    abstract: true
    alternate: {theme: PRS IMP}
    cells:
      PRS;PERSON: ю ~iotate | ишь | ит | им | ите | ят
      V.CVB;PRS: я unless ^спа
      V.PTCP;ACT/PASS;PRS: ящий | имый
      V.PTCP;PASS;PST: >-
        нный if а я, енный ~theme ~iotate unless а я, денный ~theme ~iotate if ди, енный ~theme if виде зи
  short-imperative:
    abstract: true
    cells: {IMP;2;SG/PL: ь | ьте}
  passive-т: {abstract: true, cells: {V.PTCP;PASS;PST: тый}}
  no-gerund: {abstract: true, remove: V.CVB;PRS}

  verb-ать:
    like: verb conj-й
    example: {ipfv: читать, pfv: прочитать, ipfv.refl: стараться, pfv.refl: постараться}
    stem: а я
    weight: 1200
    weights: {ова: 0.002, (да|ста|зна)ва: 0.005, <syllable>: 0.1, "[ыи]ва": 4, Vа: 0.01}
    derived: {noun-ие: ние}
  verb-овать:
    like: verb conj-й
    example: {ipfv: рисовать, pfv: нарисовать, ipfv.refl: радоваться, pfv.refl: обрадоваться}
    stem: ова ева
    weight: 6000
    weights: {"ева not [Hц]ева (ор|во|пл|кл|мал)ева": 0.01}
    alternate: {ova: PRS IMP}
    derived: {noun-ие: ние}
  verb-овать-both:
    like: verb-овать
    vary: both voice
    example: {all: организовать, refl: реализоваться}
    stem: ирова изова ^(исслед|использ|атак|образ|мин|рекоменд|аренд|наслед|обслед|расслед|адрес|конфиск|содейств)ова
    weight: 6000
    weights: {ирова not изирова фицирова: 0.4, "ирова and starts за с[бвгдкмфпх] про от по вы пере на": 0.05}
  verb-ать-both: {like: verb-ать, vary: both, words: обещать завещать венчать сочетать, weight: 5000}
  verb-ить-both: {like: verb-ить, vary: both, words: женить казнить крестить, weight: 5000}
  verb-ить-short-both: {like: verb-ить-short, vary: both, words: ранить контузить, weight: 5000}
  verb-еть-both: {like: verb-еть-ит, vary: both, words: велеть, weight: 500}
  verb-авать:
    like: verb conj-й
    vary: ipfv voice
    example: давать
    stem: (да|ста|зна)ва
    weight: 20000
    alternate: {ва>: PRS not V.CVB PASS}
  verb-еть:
    like: verb conj-й
    example: {ipfv: краснеть, pfv: покраснеть, ipfv.refl: виднеться, pfv.refl: согреться}
    stem: Cе <B>(ду|почи|гни) обу разу
    weight: 300
    cells: {V.PTCP;PASS;PST: тый if гре ду бу зу}
    shares: {refl: 0.08}
  verb-мыть:
    like: verb conj-й passive-т
    example: {ipfv: мыть, pfv: открыть}
    stem: <B>(мы|ры|кры|ны|вы|пе|бри)
    weight: 15000
    alternate: {"(ы>о|пе>по|бри>бре)": PRS IMP}
    cells: {V.CVB;PRS: я unless пе}
  verb-ять:
    like: verb conj-й
    example: {ipfv: сеять, pfv: растаять, ipfv.refl: смеяться, pfv.refl: засмеяться}
    stem: "[аеу]я"
    weight: 10000
    alternate: {я>: PRS IMP}
  verb-нуть:
    like: verb no-gerund passive-т
    example: {ipfv: тянуть, pfv: крикнуть, pfv.refl: вернуться}
    stem: ну
    weight: 4000
    alternate: {у>: PRS IMP}
    cells:
      IMP;2;SG/PL: ь if <short-н>, else и | ьте if <short-н>, else ите
  verb-нуть-drop:
    like: verb-нуть
    label: verb that loses -ну- in the past
    example: {ipfv: мерзнуть, pfv: привыкнуть, ipfv.refl: none, pfv.refl: подвергнуться}
    stem: "[бгзкпсх]ну"
    weight: 300
    weights:
      <drops-ну>ну: 100
    shares: {refl: 0.1}
    cells:
      PST;MASC/FEM/NEUT;SG: 0 ~ну> | ла ~ну> | ло ~ну>
      PST;PL: ли ~ну>
      V.PTCP;ACT;PST: ший ~ну>, вший
  verb-ить:
    like: verb conj-и
    example: {ipfv: любить, pfv: купить, ipfv.refl: учиться, pfv.refl: решиться}
    stem: Cи
    weight: 1400
    weights: {<stressed-root>и: 0.08, <syllable>: 0.01}
    derived: {noun-ие: ение ~theme ~iotate}
  verb-ить-short:
    like: verb-ить short-imperative
    label: verb with a short imperative
    example: {ipfv: верить, pfv: поставить, ipfv.refl: готовиться, pfv.refl: исправиться}
    stem: Cи not C[лнр]и
    weight: 50
    weights: {<stressed-root>и: 45}
  verb-ить-щ:
    like: verb-ить
    vary: pfv voice
    example: {all: запретить, refl: обратиться}
    stem: .(врат|брат|прет|крат|свят|сет|щит|хит|щут|гат|сыт|крот|работ)и ^воплоти ^(о|про)свети ^(с|воз)мути
    weight: 30000
    alternate: {theme: PRS IMP, т>щ: PRS;1;SG}
    cells: {V.PTCP;PASS;PST: щенный ~ти>}
    derived: {noun-ие: щение ~ти>}
  verb-оить:
    like: verb conj-и
    example: {ipfv: строить, pfv: успокоить}
    stem: Vи стоя боя
    weight: 5000
    cells: {IMP;2;SG/PL: "и if таи пои дои крои гнои, else й | ите if таи пои дои крои гнои, else йте"}
  verb-еть-ит:
    like: verb conj-и
    example: {ipfv: смотреть, pfv: посмотреть, pfv.refl: осмотреться}
    stem: Cе
    weight: 60
    weights:
      <second-е>е: 150
    shares: {refl: 0.2}
  verb-видеть:
    like: verb conj-и short-imperative
    example: {ipfv: видеть, pfv: обидеть}
    stem: виде биде зависе
    weight: 20000
  verb-ать-ит:
    like: verb conj-и
    example: {ipfv: кричать, pfv: закричать, ipfv.refl: держаться, pfv.refl: удержаться}
    stem: Hа <B>спа
    weight: 60
    weights: {<second-а>а: 300}
    shares: {refl: 0.2}
    cells: {IMP;2;SG/PL: "ь if слыша, else и | ьте if слыша, else ите"}
  verb-гнать:
    like: verb conj-и
    label: verb with a changing stem
    example: {ipfv: гнать, pfv: догнать, pfv.refl: погнаться}
    stem: <B>гна
    weight: 30000
    alternate: {theme: none, "(^(догна>догон)|[здбтсв](огна>гон)|гна>гон)": PRS IMP}
  verb-писать:
    like: verb conj-ю no-gerund
    label: verb with a changing consonant
    example: {ipfv: писать, pfv: сказать}
    stem: >-
      писа каза вяза лиза низа чеса теса пляса пояса скака иска ыска паха маха колыха бреха полоска плеска хлеста
      свиста дрема трепа щипа колеба глода шепта топта ропта мета (хох|борм|хлоп|грох|клок|рок|щек|стрек|лоп)ота
      (леп|щеб|клев|треп)ета
    weight: 12000
    alternate: {mutate: PRS IMP}
    derived: {noun-ие: ние}
  verb-резать:
    like: verb-писать short-imperative
    example: {ipfv: резать, pfv: заплакать, pfv.refl: порезаться}
    stem: реза маза плака прята клика тыка хныка мурлыка
    weight: 6000
  verb-сыпать:
    like: verb-писать
    example: {ipfv: сыпать, pfv: насыпать}
    stem: сыпа
    weight: 2000
    alternate: {mutate: PRS}
    cells: {IMP;2;SG/PL: ь ~а> | ьте ~а>}
  verb-оть:
    like: verb conj-ю
    example: {ipfv: колоть, pfv: побороть, pfv.refl: уколоться}
    stem: оло оро <B>сла стла
    weight: 15000
    alternate: {"(моло>мел|сла>шл|стла>стел|о>)": PRS IMP}
    cells: {V.CVB;PRS: я unless ^сла, V.PTCP;PASS;PST: "нный if а, else тый"}
  verb-бить:
    like: verb conj-ю no-gerund passive-т
    example: {ipfv: бить, pfv: разбить}
    stem: <B>(би|пи|ви|ли|ши)
    weight: 20000
    alternate: {present-ь: PRS, voiced: PRS}
    cells: {IMP;2;SG/PL: ей ~и> | ейте ~и>}
  verb-брать:
    like: verb
    label: verb with a changing stem
    example: {ipfv: брать, pfv: собрать}
    stem: <B>(бра|дра|рва|зва|жда|вра|жра|ора|ржа|соса|стона|реве|жи|плы|слы) жажда
    weight: 30000
    alternate: {present: PRS IMP}
    cells: {V.CVB;PRS: я if бра дра зва жи плы слы реве жажда, V.PTCP;PASS;PST: "нный if а, тый if жи"}
  verb-начать:
    like: verb no-gerund passive-т
    label: verb with a changing stem
    example: {ipfv: жать, pfv: начать}
    stem: <B>(жа|мя|ня) (на|за)ча распя взя
    weight: 30000
    alternate: {"приня>прим": PRS IMP, present: PRS IMP}
  verb-стать:
    like: verb short-imperative
    label: verb with a changing stem
    vary: pfv voice
    example: {all: стать, pfv.refl: остаться}
    stem: <B>(ста|де|сты) застря ^<lead>бы
    weight: 50000
    alternate: {present: PRS IMP}
    cells: {V.PTCP;PASS;PST: тый if де бы}
  verb-ехать:
    like: verb no-gerund
    label: verb with a changing stem
    example: {ipfv: ехать, pfv: приехать, ipfv.refl: none, pfv.refl: съехаться}
    stem: <B>еха
    weight: 50000
    shares: {refl: 0.05}
    alternate: {present: PRS}
    cells: {IMP;2;SG/PL: зжай ~ха> | зжайте ~ха>, V.PTCP;PASS;PST: none}
  verb-тереть:
    like: verb no-gerund
    label: verb with a changing stem
    example: {ipfv: тереть, pfv: умереть, pfv.refl: стереться}
    stem: <B>(тере|пере|мере)
    weight: 30000
    alternate: {present: PRS IMP, voiced: PRS IMP, е>: PST not V.CVB}
    cells: {PST;MASC;SG: 0, V.PTCP;ACT/PASS;PST: ший | тый unless мере}
  verb-шибить:
    like: verb no-gerund
    label: verb with a changing stem
    vary: pfv voice
    example: ушибить
    stem: шиби
    weight: 100000
    alternate: {и>: not NFIN V.CVB}
    cells: {PST;MASC;SG: 0, V.PTCP;ACT/PASS;PST: ший | ленный}
  verb-лгать:
    like: verb no-gerund
    label: verb with a changing stem
    example: {ipfv: лгать, pfv: солгать, ipfv.refl: none, pfv.refl: none}
    stem: <B>лга
    weight: 100000
    alternate: {га>: PRS IMP}
    cells: {PRS;PERSON: гу | жешь | жет | жем | жете | гут, IMP;2;SG/PL: ги | гите, V.PTCP;ACT;PRS: гущий}
  verb-хотеть:
    like: verb no-gerund
    label: irregular verb
    example: {ipfv: хотеть, pfv: захотеть}
    stem: хоте
    weight: 100000
    alternate: {те>: PRS}
    remove: IMP
    cells: {PRS;PERSON: чу | чешь | чет | тим | тите | тят, V.PTCP;ACT;PRS: тящий}
  verb-бежать:
    like: verb no-gerund
    label: irregular verb
    example: {ipfv: бежать, pfv: побежать, ipfv.refl: none, pfv.refl: разбежаться}
    stem: бежа
    weight: 100000
    alternate: {жа>: PRS IMP}
    cells: {PRS;PERSON: гу | жишь | жит | жим | жите | гут, IMP;2;SG/PL: ги | гите, V.PTCP;ACT;PRS: гущий}
  verb-дать:
    like: verb conj-й
    label: irregular verb
    vary: pfv voice
    example: {all: дать, pfv.refl: сдаться}
    stem: <B>да созда
    weight: 100000
    cells: {PRS;PERSON: м | шь | ст | дим | дите | дут}
  verb-есть:
    like: verb no-gerund
    label: irregular verb
    example: {pfv: съесть, ipfv: есть, ipfv.refl: none, pfv.refl: наесться}
    stem: <B>ес надоес
    weight: 50000
    alternate: {с>: not NFIN}
    cells:
      PRS;PERSON: м | шь | ст | дим | дите | дят
      IMP;2;SG/PL: шь | шьте
      V.CVB;PST: в
      V.PTCP;ACT;PRS/PST: дящий | вший
      V.PTCP;PASS;PST: денный
  verb-нести:
    like: verb
    example: {ipfv: нести, pfv: принести, pfv.refl: пронестись}
    ending: ти
    stem: нес вез пас тряс полз
    weight: 30000
    cells: {NFIN: ти, PST;MASC;SG: 0, V.CVB;PST: "я if нес вез вес брес, else ши", V.PTCP;PASS;PST: енный}
  verb-грести:
    like: verb-нести
    example: {ipfv: грести, pfv: вырасти, ipfv.refl: скрестись, pfv.refl: срастись}
    stem: грес скрес рас
    alternate: {"рас>рос": PST, dental: not NFIN}
  verb-вести:
    like: verb-нести
    example: {ipfv: вести, pfv: привести, pfv.refl: развестись}
    stem: вес брес плес мес цвес блюс гнес
    alternate:
      (^(обрес>обрет)|(ио|зо)(брес>брет)): PRS IMP V.CVB V.PTCP
      dental: PRS IMP V.CVB V.PTCP
      с>: PST not V.CVB V.PTCP
    cells: {PST;MASC;SG: л, V.CVB;PST: "ши if цвес, else я"}
  verb-класть:
    like: verb
    example: {ipfv: класть, pfv: упасть, ipfv.refl: красться, pfv.refl: попасться}
    stem: клас крас пряс пас кляс
    weight: 30000
    alternate: {dental: PRS IMP, с>: PST}
    cells: {V.CVB;PST: в, V.PTCP;ACT/PASS;PST: "вший | денный if крас пряс, тый if кляс"}
  verb-сесть:
    like: verb short-imperative
    vary: pfv voice
    example: {all: сесть, pfv.refl: усесться}
    stem: сес
    weight: 50000
    alternate: {сес>сяд: PRS IMP, с>: PST}
    cells: {V.CVB;PST: в, V.PTCP;ACT;PST: вший}
  verb-честь:
    like: verb
    vary: pfv voice
    example: {all: прочесть, pfv.refl: счесться}
    stem: ^<lead>чес предпочес
    weight: 30000
    alternate: {"(^(счес>сочт)|чес>чт)": PRS IMP V.CVB PASS, "(^(счес>соч)|чес>ч)": PST;FEM PST;NEUT PST;PL, с>: PST;MASC}
    cells: {V.CVB;PST: я, V.PTCP;ACT/PASS;PST: none | енный}
  verb-грызть: {like: verb, example: {ipfv: грызть, pfv: разгрызть, pfv.refl: вгрызться}, stem: грыз, weight: 30000, cells: {PST;MASC;SG: 0}}
  verb-лезть: {like: verb-грызть short-imperative no-gerund, example: {ipfv: лезть, pfv: залезть, ipfv.refl: none, pfv.refl: разлезться}, stem: лез}
  verb-печь:
    like: verb no-gerund
    example: {ipfv: печь, pfv: испечь}
    ending: чь
    stem: пе те се вле ре воло not бере стере небре
    weight: 20000
    cells:
      NFIN: чь
      PRS;PERSON: ку | чешь | чет | чем | чете | кут
      PST;MASC/FEM/NEUT;SG: к | кла | кло
      PST;PL: кли
      IMP;2;SG/PL: ки | ките
      V.CVB;PST: кши
      V.PTCP;ACT;PRS/PST: кущий | кший
      V.PTCP;PASS;PST: ченный
  verb-мочь:
    like: verb-печь
    example: {ipfv: беречь, pfv: помочь, pfv.refl: обжечься}
    stem: мо бере стере небре стри пря же
    alternate: {"([дбтс](же>ож)|же>ж)": not NFIN PST;MASC V.CVB ACT;PST}
    cells:
      PRS;PERSON: гу | жешь | жет | жем | жете | гут
      PST;MASC/FEM/NEUT;SG: г | гла | гло
      PST;PL: гли
      IMP;2;SG/PL: ги unless ^с?мо | гите unless ^с?мо
      V.CVB;PST: гши
      V.PTCP;ACT;PRS/PST: гущий | гший
      V.PTCP;PASS;PST: женный unless мо ле
  verb-толочь:
    like: verb-печь
    example: {ipfv: толочь, pfv: растолочь}
    vary: aspect
    stem: толо
    alternate: {толо>тол: not NFIN PST;MASC V.CVB ACT;PST}
  verb-лечь:
    like: verb-мочь
    vary: pfv voice
    example: {all: лечь, pfv.refl: улечься}
    stem: <B>ле not вле
    alternate: {ле>ля: PRS IMP}
    cells: {IMP;2;SG/PL: г | гте}
  verb-йти:
    like: verb
    label: verb of going
    vary: pfv voice
    example: {all: войти, pfv.refl: найтись}
    ending: йти
    stem: <B>
    weight: 100000
    cells:
      NFIN: йти
      PRS;PERSON: ду | дешь | дет | дем | дете | дут
      PST;MASC/FEM/NEUT;SG: шел | шла | шло
      PST;PL: шли
      IMP;2;SG/PL: ди | дите
      V.CVB;PST: дя
      V.PTCP;ACT/PASS;PST: шедший | денный if на про обо пре превзо
    alternate: {"[^и](>й)": PRS IMP V.CVB PASS}

irregular:
  идти:
    pos: V
    label: verb of going
    features: IPFV
    cells:
      NFIN: идти
      PRS;PERSON: иду | идешь | идет | идем | идете | идут
      PST;MASC/FEM/NEUT;SG: шел | шла | шло
      PST;PL: шли
      IMP;2;SG/PL: иди | идите
      V.CVB;PRS: идя
      V.PTCP;ACT;PRS/PST: идущий | шедший
    separate: {V.PTCP: adj-hush}
    lemmatised: V.PTCP
  человек:
    like: noun
    label: masculine noun for a person
    features: MASC;ANIM
    cells:
      CASE;SG: человек | человека | человеку | человека | человеком | человеке
      CASE;PL: люди | людей, человек | людям | людей | людьми | людях
  ребенок:
    like: noun
    label: masculine noun for a person
    features: MASC;ANIM
    cells:
      CASE;SG: ребенок | ребенка | ребенку | ребенка | ребенком | ребенке
      CASE;PL: дети | детей | детям | детей | детьми | детях
  год:
    like: noun
    label: masculine noun
    features: MASC
    cells:
      CASE;SG: год | года | году | год | годом | годе, году
      CASE;PL: годы | лет, годов | годам | годы | годами | годах
  друг:
    like: noun
    label: masculine noun for a person
    features: MASC;ANIM
    cells:
      CASE;SG: друг | друга | другу | друга | другом | друге
      CASE;PL: друзья | друзей | друзьям | друзей | друзьями | друзьях
  сын:
    like: noun
    label: masculine noun for a person
    features: MASC;ANIM
    cells:
      CASE;SG: сын | сына | сыну | сына | сыном | сыне
      CASE;PL: сыновья | сыновей | сыновьям | сыновей | сыновьями | сыновьях
  муж:
    like: noun
    label: masculine noun for a person
    features: MASC;ANIM
    cells:
      CASE;SG: муж | мужа | мужу | мужа | мужем | муже
      CASE;PL: мужья | мужей | мужьям | мужей | мужьями | мужьях
  хозяин:
    like: noun
    label: masculine noun for a person
    features: MASC;ANIM
    cells:
      CASE;SG: хозяин | хозяина | хозяину | хозяина | хозяином | хозяине
      CASE;PL: хозяева | хозяев | хозяевам | хозяев | хозяевами | хозяевах
  господин:
    like: noun
    label: masculine noun for a person
    features: MASC;ANIM
    cells:
      CASE;SG: господин | господина | господину | господина | господином | господине
      CASE;PL: господа | господ | господам | господ | господами | господах
  сосед:
    like: noun
    label: masculine noun for a person
    features: MASC;ANIM
    cells:
      CASE;SG: сосед | соседа | соседу | соседа | соседом | соседе
      CASE;PL: соседи | соседей | соседям | соседей | соседями | соседях
  черт:
    like: noun
    label: masculine noun for a person or animal
    features: MASC;ANIM
    cells:
      CASE;SG: черт | черта | черту | черта | чертом | черте
      CASE;PL: черти | чертей | чертям | чертей | чертями | чертях
  ребята:
    like: plural
    label: plural-only noun for a person
    features: ANIM
    cells: {CASE;PL: ребята | ребят | ребятам | ребят | ребятами | ребятах}
  судно:
    like: neuter
    cells:
      CASE;SG: судно | судна | судну | судно | судном | судне
      CASE;PL: суда | судов | судам | суда | судами | судах
  чудо:
    like: neuter
    cells:
      CASE;SG: чудо | чуда | чуду | чудо | чудом | чуде
      CASE;PL: чудеса | чудес | чудесам | чудеса | чудесами | чудесах
  путь:
    like: noun
    label: masculine noun
    features: MASC
    cells:
      CASE;SG: путь | пути | пути | путь | путем | пути
      CASE;PL: пути | путей | путям | пути | путями | путях
  мать:
    like: noun
    label: feminine noun for a person
    features: FEM;ANIM
    cells:
      CASE;SG: мать | матери | матери | мать | матерью | матери
      CASE;PL: матери | матерей | матерям | матерей | матерями | матерях
  дочь:
    like: noun
    label: feminine noun for a person
    features: FEM;ANIM
    cells:
      CASE;SG: дочь | дочери | дочери | дочь | дочерью | дочери
      CASE;PL: дочери | дочерей | дочерям | дочерей | дочерьми, дочерями | дочерях
  церковь:
    like: noun
    label: feminine noun
    features: FEM
    cells:
      CASE;SG: церковь | церкви | церкви | церковь | церковью | церкви
      CASE;PL: церкви | церквей | церквам, церквям | церкви | церквами, церквями | церквах, церквях
  ухо:
    like: neuter
    cells:
      CASE;SG: ухо | уха | уху | ухо | ухом | ухе
      CASE;PL: уши | ушей | ушам | уши | ушами | ушах
  плечо:
    like: neuter
    cells:
      CASE;SG: плечо | плеча | плечу | плечо | плечом | плече
      CASE;PL: плечи | плеч | плечам | плечи | плечами | плечах
  колено:
    like: neuter
    cells:
      CASE;SG: колено | колена | колену | колено | коленом | колене
      CASE;PL: колени | коленей, колен | коленям | колени | коленями | коленях
  небо:
    like: neuter
    cells:
      CASE;SG: небо | неба | небу | небо | небом | небе
      CASE;PL: небеса | небес | небесам | небеса | небесами | небесах
  князь:
    like: noun
    label: masculine noun for a person
    features: MASC;ANIM
    cells:
      CASE;SG: князь | князя | князю | князя | князем | князе
      CASE;PL: князья | князей | князьям | князей | князьями | князьях
  облако:
    like: neuter
    cells:
      CASE;SG: облако | облака | облаку | облако | облаком | облаке
      CASE;PL: облака | облаков | облакам | облака | облаками | облаках

# Nouns inflect before a hyphen too, except for these first parts.
compounds: >-
  not [оеиую] ^(экс|пресс|веб|арт|рок|поп|джаз|штаб|штабс|обер|унтер|лейб|блок|бизнес|интернет|онлайн|генерал)
  ^(премьер|медиа|альфа|бета|гамма|дельта|масс|топ|экспресс|стоп|тест|камер|флигель|сан|санкт|нью|лос|пол|усть) ^..?

phrases:
  N;NOM;SG: вот {}
  N;NOM;PL: эти {}
  N;GEN: нет {}
  N;GEN;PL not PROPN;INAN: много {}
  N;DAT: благодаря {}
  N;DAT;ANIM: даю {}
  N;ACC: вижу {}
  N;ACC;PL;ANIM: вижу этих {}
  N;ACC;PL;INAN: вижу эти {}
  N;INS: интересуюсь {}
  N;ESS: {starts а и о у э: "думаю об {}", else: "думаю о {}"}
  # The second locative, в лесу or на берегу, never follows о.
  N;ESS;SG;MASC;INAN not PROPN: {у ю: "в (на) {}", starts а и о у э: "думаю об {}", else: "думаю о {}"}
  ADJ;MASC;SG;NOM: этот {}
  ADJ;FEM;SG;NOM: эта {}
  ADJ;NEUT;SG;NOM: оно {}
  ADJ;PL;NOM: эти {}
  ADJ;MASC/NEUT;SG;GEN: нет этого {}
  ADJ;FEM;SG;GEN: нет этой {}
  ADJ;PL;GEN: нет этих {}
  ADJ;MASC/NEUT;SG;DAT: к этому {}
  ADJ;FEM;SG;DAT: к этой {}
  ADJ;PL;DAT: к этим {}
  ADJ;MASC;SG;ACC: {го гося а: "вижу этого {}", else: "вижу этот {}"}
  ADJ;FEM;SG;ACC: вижу эту {}
  ADJ;NEUT;SG;ACC: вижу это {}
  ADJ;PL;ACC: {х хся: "вижу этих {}", else: "вижу эти {}"}
  ADJ;MASC/NEUT;SG;INS: с этим {}
  ADJ;FEM;SG;INS: с этой {}
  ADJ;PL;INS: с этими {}
  ADJ;MASC/NEUT;SG;ESS: об этом {}
  ADJ;FEM;SG;ESS: об этой {}
  ADJ;PL;ESS: об этих {}
  ADJ;LGSPEC1;MASC: он был {}
  ADJ;LGSPEC1;FEM: она была {}
  ADJ;LGSPEC1;NEUT: оно было {}
  ADJ;LGSPEC1;PL: они были {}
  ADJ;CMPR: ещё {}
  V;NFIN: надо {}
  V;NFIN;IPFV not PFV: буду {}
  V;PRS;1;SG: сейчас я {}
  V;PRS;2;SG: сейчас ты {}
  V;PRS;3;SG: сейчас он {}
  V;PRS;1;PL: сейчас мы {}
  V;PRS;2;PL: сейчас вы {}
  V;PRS;3;PL: сейчас они {}
  V;FUT;1;SG: завтра я {}
  V;FUT;2;SG: завтра ты {}
  V;FUT;3;SG: завтра он {}
  V;FUT;1;PL: завтра мы {}
  V;FUT;2;PL: завтра вы {}
  V;FUT;3;PL: завтра они {}
  V;PST;MASC: вчера он {}
  V;PST;FEM: вчера она {}
  V;PST;NEUT: вчера оно {}
  V;PST;PL: вчера они {}
  V;IMP;2;SG: эй ты, {}!
  V;IMP;2;PL: пожалуйста, {}!
  V.CVB;PRS: сидел, {}
  V.CVB;PST: "{}, он ушёл"
