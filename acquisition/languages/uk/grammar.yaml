# Ukrainian inflection, model-written from knowledge of the language. The format is described in docs/languages.md.
# Participles, gerunds, comparatives and adverbs are lemmas of their own, reached through `separate` and
# `derived`.
# Weights are estimates: a class's lemmas among 10,000, times how much likelier a stem's shape makes it.

letters:
  V: а е є и і ї о у ю я
  C: б в г ґ д ж з к л м н п р с т ф х ц ч ш щ
  H: ж ч ш щ
  K: г ґ к х
  P: б п в м ф
  D: д т з с ц л н                  # these can take a soft sign
  syllable: ^C*й?'?ь?V[Cйь]*        # a whole stem of one syllable

  # Where a verb's root starts: at the start of the word, or after its prefixes.
  lead: >-
    в ви ві від віді ввій вві уві до ді з з' за зі зій на над наді о об обі од пере під піді по при про роз розі с у
    від' над' об' під' роз' в' недо пере(о|роз) по(ви|за|на|пере|роз|від) (за|до|від|роз|с|о|при)по при(з|с) в?з?до
  B: ^<lead>?
  # Beginnings that are nearly always prefixes in a verb.
  prefixed: >-
    ви від до за зі зне на об од пере під по при про роз з[бвгджлмнрцчшеоу'] с[кпфх] у[Cвя] в[бвгджзклмнпрстхцчш']
    о[бгджзкпрсхцчфтнмлш] ст[вепя] недо

  # Stems that look like those of adjectives, and so are seldom those of nouns.
  adjectival: "[сцз]ьк Cн льн йн ова ов ев єв ован уван юван лен жен чен щен шен лив іш еньк уват юч уч"
  reflexive: ([Cьй]|..ти|.Vл[аои]|мо|те|[ую]ю)с      # stems that only a verb in -ся or -сь has
  person: >-
    ник ч?ик ар ир яр тель ець єць іст ист їст тор сор ер ант дент лог граф знав ун ач як ак ук юк ович ат от ит ід ух
    ей
  abstract: "[іиї]зм мент інг инг унг аж ал ив ін ид оз ит ум іон ей ет ст ес ог ік"

  # Verbs in -ити that are stressed on the root, and so have no ending in the imperative: став, бач, вір.
  stressed-root: >-
    став прав слав бав мов готов перед бач знач безпеч переч нівеч каліч муч плач свідч терп трап квап вір мір шир
    удар вдар хмар жар пар жмур бур тар знайом відом розум дум звол довол невол сил ціл жал трат міт шкод лагод рад
    лад глад осеред серд лаз близ низ вуз мороз мус ран ган важ тривож множ меж тяж стеж довж смаж більш менш ліпш
    гірш легш руш тіш тиш вищ нищ кращ площ морщ краш багат бентеж ніж дяч сконал окрем скоч влуч вад тям тіл нур ощад
    плющ зич стрел тьмар цікав винуват щул пруж сміл лиш браз звуч доб скарж слаб чол віс глиб год чист ваб скор
    против ґав тверд вантаж всюд кривд економ голуб мар пор пест сором суп тлумач їзд нав прикор принад люд
  # Roots of simple imperfectives in -ати: a prefix makes them perfective.
  simple-а: >-
    каза писа в'яза різа маза плака сипа бра рва зва сла гна жда (по|за)ча взя йня [дз]ня їха ста трима дріма дола
    кара проща доба купа стриба луна міря пха гада чита пита дума гра чека шука слуха співа хова копа лама мота коха
    бажа сія стоя спа крича мовча лежа держа єдна дба зна кона віда равда черпа пора блука віта кружля пам'ята плута
    ляка міша рівня маца міня балака маха плава сніда обіда вечеря стара гуля стріля пійма дія смія сяя вія кая лая
    гая мрія більша менша іша обіця хита гойда гука <B>ора
  # Endings of verbs in -ати that stay imperfective with a prefix: вивчати, збирати.
  secondary-а: Hа ля ира ина ика іга іка ійма ийма айма верта гляда клада пада сила пуска ступа літа мага ляга тяга сяга
  # Roots whose prefixed verbs in -увати are imperfective: показувати, вивчувати.
  secondary: >-
    каз пис чит гад трим в'яз ход гляд дум пит слух шук чік кон єдн верт крут різ маз плак ляк міш плут черп від равд
    стереж Cоч оч ач ич ущ ощ ищ аж ож еж уж дж ерш ільш енш іш аш ош уш яж овж сл
  short-н: (ки|гля|су|плю|ду|ги|ри|в'я|та|розви|стрі|ли)ну    # кинь, глянь
  # Roots that lose -ну- in the past: зник.
  drops-ну: >-
    ник вик мерз сох гас мок мовк тих кис вис бух бряк лип квіт слаб сліп глух пух пах блід блік крес щез стиг в'яз
    груз
  # Roots of the second conjugation in -іти: летить.
  second-і: >-
    лет сид гор терп бубн дим киш мерехт паш рип соп стрим дрібот вис шум кип гляд верт бол вел свист тремт блищ блест
    дзвен грим скрип шип хрип сопл шелест хруст смерд гуд кот хот мот пот гот бринь брин корт щем сверб горт
  # Roots of the second conjugation in -ати: кричить.
  second-а: >-
    крич мовч леж держ звуч мч бряжч дриж пищ тріщ блищ верещ стирч гарч бурч дзижч сич сп деренч муркоч

tags:
  CASE: NOM GEN DAT ACC INS ESS VOC
  ADJCASE: NOM GEN DAT ACC INS ESS
  PERSON: 1;SG 2;SG 3;SG 1;PL 2;PL 3;PL
  ORDER: 2;SG 1;PL 2;PL

alternations:
  soften: к>ц г>з х>с                                       # рука, руці
  palatal: к>ч г>ж х>ш ць>ч                                 # козак, козаче
  open-о: ^(лід>льод) ^пл(і>о)т (літ>льот) кол(і>ьо)р (і>о)[Cй]C?ь? (ї>йо)ст   # кінь, коня
  open-е: (і>е)C+ь? (ї>є)C                                  # камінь, каменя; Київ, Києва
  close: (ьо>і)C (о>і)C+ (е>і)C                             # гора, гір
  fleeting: >-                                              # палець, пальця; садок, садка
    (оєц>ійц)ь (ходец>хідц)ь (ернец>енц)ь ^(мрец>мерц)ь (перстен>персн)ь ^(великден>великодн)ь
    л(е>ь)[цчн]ь? V(є>й)Cь? [ьй](о>)к C(о>)Cь? C(е>)Cь?
  insert-о: "[Cьй](>о)[кнр]"                                # книжка, книжок
  insert-к: "до(ш>що)к [Cьй](>о)к (молит|ош|ерк)(>о)в ідь(>о)м орч(>е)м"
  insert-е: (ь>е)C (й>є)C брех(>е)н K(>о)[нлр] C(>е)C                 # земля, земель; вікно, вікон
  double: V(д>дд|т>тт|з>зз|с>сс|ц>цц|л>лл|н>нн|ж>жж|ч>чч|ш>шш) [Pр](>')   # ніч, ніччю; кров, кров'ю
  single: дд>д тт>т зз>з сс>с цц>ц лл>л нн>н жж>ж чч>ч шш>ш '>       # знання, знань
  possessive: (ї>є)в ([цчшжщ]|тел|ар|княз|ведмед)(і>е)в (і>о)в                # батьків, батькова
  soft-sign: D(>ь)                                          # ран-ити, рань
  iotate: ст>щ зд>ждж д>дж т>ч з>ж с>ш P(>л)                # ходити, ходжу
  labial: P(>л)                                             # робити, роблять
  mutate: ска>щ ста>щ ка>ч га>ж ха>ш за>ж са>ш та>ч ті>ч ра>р P(а>л)   # писати, пишу
  theme: а> и> і> о> у> я> ї>                               # роби-ти, роб-лю
  passive: V(ю>йо) '(ю>йо) (ю>ьо) у>о                       # малю-вати, мальо-вано
  velar: к>ч г>ж                                            # пекти, печу
  dental: >-                                                # вести, веду
    цвіс>цвіт вес>вед брес>бред плес>плет мес>мет гніс>гніт клас>клад крас>крад пряс>пряд пас>пад сіс>сяд
    гус>гуд рос>рост плис>плив пливс>плив кляс>клян
  past-close: нес>ніс вез>віз греб>гріб пек>пік тек>тік рек>рік рег>ріг мог>міг волок>волік рос>ріс ляг>ліг (е>і)
  compare: >-                                               # дорогий, дорожчий
    велик>більш ^(мал>менш) ^(добр>кращ) ^(гарн>кращ) поган>гірш висок>вищ низьк>нижч вузьк>вужч близьк>ближч важк>важч
    тяжк>тяжч ^(дорог>дорожч) ^(дуж>дужч) (шир|глиб)(ок>ш) дал(ек>ьш) довг>довш (лег|корот|швид|солод|тон|рід)(к>ш)
    ^(молод|стар|дешев|слаб|тверд)(>ш) >іш
  present: >-                                               # брати, беру
    стогна>стогн ^(увібра>вбер) ^(дібра>добер) [здбв](ібра>бер) бра>бер [здб](іпра>пер) пра>пер [здбв](ігна>жен) гна>жен
    ^(взя>візьм) ^(узя>візьм) взя>візьм V(йня>йм) (ня>нім) ча>чн чи>чин ^(стя>зітн) [дз](тя>ітн) тя>тн жа>жн м'я>мн
    п'я>пн жи>жив ^(стер>зітр) [здб](тер>ітр) ^(спер>зіпр) [здб](пер>іпр) [здб](дер>ідр) тер>тр пер>пр мер>мр
    дер>дер жер>жер ста>стан ді>дін стрі>стрін ^(розта>розтан) бу>буд їха>їд а> і>
  present-ю: "[здб](би>іб') би>б' ^(спи>зіп') [здб](пи>іп') пи>п' [здб](ви>ів') ви>в' [здб](ли>ілл) ли>лл"

fusion:
  soft: ь+а>я ь+у>ю ь+і>і ь+е>е й+а>я й+у>ю й+і>ї й+е>є     # кінь, коня; край, краю
  hush: H(+ю>у) H(+я>а)                                     # ходжу, кричать

root_alternations: і/о/е г/ж/з к/ч/ц х/ш/с д/дж т/ч с/ш з/ж ст/щ ск/щ о/0 е/0 и/е/0 о/а ї/є у/в б/бл п/пл в/вл м/мл

options:
  masculine:
    abstract:
      label: genitive in -у
      cells: {GEN;SG: у}
      weights: {<person>: 0.25, <abstract>: 2, ник ець єць тель ач: 0.1, starts <prefixed>: 2}
    object:
      label: genitive in -а
      weight: 0.35
      weights: {<abstract>: 0.3, ик ок ець ач ор ер метр скоп трон ськ: 3}
    person:
      label: "{} for a person or animal"
      features: ANIM
      weight: 0.35
      weights: {<person>: 4, <abstract> not іст ист їст лог: 0.1, ник ець єць тель іст ист їст лог: 3}
      cells:
        ACC;SG/PL: =GEN;SG | =GEN;PL
        ESS;SG: =DAT;SG, і unless K
    man:
      label: "{}, a man's name"
      features: ANIM
      proper: true
      weight: 0.7
      weights: {ук юк ович евич ич ак як ман он сон ер ін ан: 3, <abstract>: 0.3}
      rare: PL
      cells:
        ACC;SG/PL: =GEN;SG | =GEN;PL
        ESS;SG: =DAT;SG, і unless K
    town:
      label: "{}, a place name"
      proper: true
      weight: 0.12
      remove: PL
      cells: {DAT;SG: у}
      weights: {ськ цьк ів їв град город піль поль бург: 15}
    land:
      label: "{}, a place name with genitive in -у"
      proper: true
      weight: 0.08
      remove: PL
      cells: {GEN/DAT;SG: у}
      weights: {стан: 20}
  feminine:
    thing: {}
    female:
      label: "{} for a person or animal"
      features: ANIM
      weight: 0.08
      weights:
        "ниц [ая]нк (іст|ист|ор|ер|ар|ач|ант|ент|тель)к ес ус (вч|рч|ьч|ог|ег|стр|под)ин": 30
        ці ик: 0.05
      cells: {ACC;PL: =GEN;PL}
    woman:
      label: "{}, a woman's name"
      features: ANIM
      proper: true
      weight: 0.1
      weights: {івн ївн: 100}
      rare: PL
      cells: {ACC;PL: =GEN;PL}
    male:
      label: "{} in form, a man's name"
      features: MASC;ANIM
      proper: true
      weight: 0.07
      rare: PL
      cells: {ACC;PL: =GEN;PL}
    place: {label: "{}, a place name", proper: true, weight: 0.1, remove: PL, weights: {щин ччин івк ївк (н|р|л|д)і: 10}}

  # A prefix makes a verb perfective, unless a suffix makes it imperfective again.
  aspect:
    ipfv:
      label: imperfective
      features: IPFV
      weights:
        not а я and starts <prefixed>: 0.04
        (нос|вод|воз|ход)и and starts <prefixed>: 100
        ^(купи|пусти|ступи|руши|лиши|яви|скочи|да|ста|стріли|благослови): 0.005
        <simple-а> not (на|за)лежа and starts <prefixed>: 0.03
        ува юва not овува <secondary>ува [лнр]юва and starts <prefixed>: 0.15
        ну not (г|х|к|с|з)ну: 0.15
        (г|х|к|с|з)ну: 0.4
    pfv:
      label: perfective
      features: PFV
      remove: FUT V.CVB;PRS
      retag: {PRS: FUT}
      weights:
        not ну and starts not <prefixed> с[тм]: 0.05
        not ну and starts с[тм] not <prefixed>: 0.3
        ва not [ую]ва співа рва зва хова плава: 0.01
        овува <secondary>ува [лнр]юва not [ам]люва: 0.03
        <secondary-а> not <simple-а>: 0.08
  # One form is both the present and the perfective future.
  two-aspects:
    both:
      label: of both aspects
      features: PFV;IPFV
      copies: {future: {cells: PRS not V.CVB, drop: PRS, tag: FUT;PFV, first: true}}
  voice:
    plain: {}
    refl:
      label: reflexive
      weight: 0.45
      remove: PASS
      postfix:
        all: ся, сь if V в й rare
        3;SG: ться if е є, else ся
        IMP;2;SG: ся, сь if V й rare
        V.CVB: сь, ся rare

classes:
  noun: {abstract: true, pos: N, features: INAN, fusion: none, rare: VOC}

  # Second declension, masculine. The stem keeps its ь or й, which fuses with the ending.
  masculine:
    abstract: true
    like: noun
    label: masculine noun
    features: MASC
    ending: 0
    fusion: soft
    vary: masculine
  hard-m:
    abstract: true
    like: masculine
    cells:
      CASE;SG: 0 | а | у, ові rare | =NOM;SG | ом | і ~soften unless к, у if K | е
      VOC;SG: у if K ^син ^(пра)?дід ^тат, else е
      CASE;PL: и | ів | ам | =NOM;PL | ами | ах | =NOM;PL
  soft-m:
    abstract: true
    like: masculine
    cells:
      CASE;SG: 0 | а | у, еві rare | =NOM;SG | ем | і | е if ж, else у
      CASE;PL: і | ів | ам | =NOM;PL | ами | ах | =NOM;PL
  noun-m:
    like: hard-m
    example: {abstract: закон, object: трактор, person: студент, man: Іван, town: Луцьк, land: Крим}
    stem: C not H
    weight: 800
    weights:
      "[сцз]ьк": 0.05
      Cн льн йн Cк ьк йк Cл Cв Cц not [рн]н [нрс]к [сцз]ьк: 0.01
      ов ев єв ован уван юван лен жен чен щен лив: 0.05
      ок not ^C*ок: 0.05
      ів їв ост ам ах ям ях ом ем им их ут ют ав ив ував: 0.1
      (ан|ян)ин: 0.05
    cells:
      ESS;SG: у if K, else і
    derived: {adj: "ний ~palatal, овий, ський unless K", adj-possessive: ів}
  # After г, к or х the locative is in -у, and only some words have -і as well.
  noun-m-velar:
    like: noun-m
    label: masculine noun, locative in -і or -у
    vary: abstract/object/town
    example: {abstract: рух, object: кожух, town: Люксембург}
    stem: "[гх] [оу]к ^вік язик not нг Cок"
    weight: 100
    weights: {"берег круг луг рух верх горох порох кожух лог ланцюг потяг одяг бург ^вік ^язик": 60}
    cells:
      ESS;SG: і ~soften, у
  noun-m-velar-ок: {like: noun-m-velar, vary: abstract, words: урок блок крок сток, stem: ок, weight: 5000}
  noun-m-open:
    like: hard-m
    vary: abstract/object/person/town
    example: {abstract: дохід, object: стіл, person: кіт, town: Львів}
    stem: іC і[сз][тдк] not H
    weight: 300
    weights: {хід рід від віз ніс бір бік рік стіл двір ріг плід літ міст ріст кіс піт сіл тік зір твір: 8, гін дзвін кіт гіт сіб ріб вір пір кір віл колір грім дім хрін стір сік: 6, ів: 0.01, іст not міст ріст хвіст піст: 0.01}
    shares: {town: 30, person: 0.05}
    alternate: {open-о: not NOM;SG}
    cells:
      ESS;SG: і ~soften unless к, і ~soften if рік бік потік, у if K
  noun-m-open-е:
    like: hard-m
    vary: abstract/town
    example: {abstract: попіл, town: Київ}
    stem: іл ір ів їв ід іб іг
    weight: 8
    weights: {ів їв: 0.05, попіл погріб оберіг: 3000}
    shares: {town: 200}
    alternate: {open-е: not NOM;SG}
  noun-m-fleeting:
    like: hard-m
    vary: abstract/object/person/man
    example: {abstract: розвиток, object: молоток, person: свідок, man: Сашок}
    stem: "[Cьй]ок Cе[рлнтс] Cо[лнртв]"
    weight: 400
    weights: {not ок: 0.03, ^C*ок: 0.01, ^(вітер|вузол|котел|орел|осел|посол|цукор|оцет|сон|пес|чохол): 1000}
    shares: {object: 2.5, person: 0.3, man: 0.1}
    alternate: {fleeting: not NOM;SG}
  noun-m-ин:
    like: hard-m
    vary: person
    example: громадянин
    stem: (ан|ян|ар|яр)ин
    weight: 3000
    alternate: {ин>: PL}
    cells: {GEN;PL: 0}
  noun-m-vocative:
    like: noun-m
    vary: person
    words: козак чоловік юнак чумак бог ворог пастух вовк бідняк вояк їжак птах монах пророк онук мужик кріпак
    weight: 50000
    cells: {VOC;SG: е ~palatal}
  noun-m-рі:
    like: noun-m
    label: masculine noun with plural in -і
    vary: person
    words: звір комар снігур
    weight: 50000
    cells: {NOM;PL: і}
  noun-m-hush:
    like: soft-m
    example: {abstract: вантаж, object: ключ, person: читач, man: Іванович, town: Галич, land: Сиваш}
    stem: H
    weight: 350
    weights: {іш юч уч яч CH: 0.05, еш єш иш їш: 0.05}
  noun-m-hush-open:
    like: soft-m
    vary: object
    words: ніж ківш гріш
    weight: 20000
    alternate: {open-о: not NOM;SG}
  noun-m-hush-open-е:
    like: soft-m
    vary: abstract
    example: платіж
    stem: "[тб]іж"
    weight: 3000
    alternate: {open-е: not NOM;SG}
  noun-m-soft:
    like: soft-m
    example: {abstract: контроль, object: автомобіль, person: учитель, man: Василь, town: Ковель, land: Ізраїль}
    stem: Dь not <reflexive>ь
    weight: 250
    weights: {ець єць: 0.02, "[іїо]сть": 0.002, ть: 0.05, сь: 0.05, ень ань інь: 0.2, тель: 3}
  noun-m-soft-open:
    like: soft-m
    vary: abstract/object/person/town
    example: {abstract: біль, object: гвіздь, person: кріль, town: Тернопіль}
    stem: і[лн]ь іздь
    weight: 30
    weights: {піль: 20}
    alternate: {open-о: not NOM;SG}
  noun-m-soft-open-е:
    like: soft-m
    vary: abstract/object/person
    example: {abstract: ячмінь, object: камінь, person: лебідь}
    stem: і[лнд]ь
    weight: 60
    alternate: {open-е: not NOM;SG}
  noun-m-soft-fleeting:
    like: soft-m
    vary: abstract/object/person/man/town
    example: {abstract: вогонь, object: палець, person: українець, man: Кравець, town: Кременець}
    stem: Cець Vєць Cень Cель оть холь ^вогонь
    weight: 1500
    weights: {not ць: 0.08, "тель C[рл]ець not мрець": 0.01, (іч|рез|віт|рав|ерв|лип|ерп|рес|овт|руд|д|ів|уч|яз|рст)ень оть бель: 30}
    shares: {abstract: 0.2, object: 1, man: 0.15, town: 0.03}
    alternate: {(жден>жн)ь: not NOM;SG, fleeting: not NOM;SG}
    cells:
      VOC;SG: е ~palatal if хлопець отець молодець чернець швець кравець ^женець, else у
  noun-m-й:
    like: soft-m
    example: {abstract: музей, object: трамвай, person: герой, man: Андрій, town: Стрий, land: Китай}
    stem: Vй not [^р]ий
    weight: 150
    weights: {ий: 0.02, "ій not [рт]ій": 0.15, цій: 0.02, уй юй: 0.03, ай яй: 0.3}
    cells: {ESS;SG: "і, у rare"}
  noun-m-й-open:
    like: soft-m
    vary: abstract
    example: настрій
    stem: (б|стр|кр|гн|^р|пок|ст|в|л|п|над)ій
    weight: 300
    alternate: {open-о: not NOM;SG}
    cells: {ESS;SG: "і, у"}
  noun-m-р:
    like: soft-m
    vary: object/person/man
    example: {object: календар, person: лікар, man: Ігор}
    stem: ар ир ^ігор
    weight: 500
    weights: {(к|т|д|ч|ц|с|з|х)ар: 5}
    alternate: {р>рь: not NOM;SG}
  noun-m-р-open: {like: soft-m, vary: object, words: якір, weight: 20000, alternate: {ір>орь: not NOM;SG}}
  noun-m-яр:
    like: soft-m
    vary: person
    example: школяр
    stem: яр
    weight: 300
    cells: {VOC;SG: е}
  noun-m-о:
    like: hard-m
    vary: person/man
    example: {person: батько, man: Петро}
    ending: о
    stem: C
    weight: 8
    weights: {ьк шк йк: 15, енк єнк: 200, Cн льн йн ов ан ен лив: 0.01}
    shares: {person: 0.1}
    cells: {NOM;SG: о, DAT;SG: "ові, у"}
  surname-ов:
    like: hard-m
    label: surname like an adjective
    vary: man
    example: Петров
    stem: ов ев єв ін ин їн
    weight: 1500
    weights: {н: 0.25}
    cells:
      INS;SG: им
      DAT;SG: у
      CASE;PL: и | их | им | =GEN;PL | ими | их | и

  # First declension
  feminine: {abstract: true, like: noun, label: feminine noun, features: FEM, vary: feminine}
  noun-f:
    like: feminine
    example: {thing: книга, female: студентка, woman: Оксана, male: Микола, place: Полтава}
    ending: а
    stem: C not H
    weight: 900
    weights:
      "[сцз]ьк": 0.02
      Cн льн йн not [иії]зн івн ївн: 0.03
      ов ев єв not мов нов лов ров: 0.05
      ован уван юван лен жен чен щен лив еньк уват ств цтв: 0.02
      ник іст ист [іи]зм тор ент ал ил ял ул: 0.15
      Cк ин not ськ: 2
    cells:
      CASE;SG: а | и | і ~soften | у | ою | =DAT;SG | о
      CASE;PL: и | 0 ~insert-к | ам | =NOM;PL | ами | ах | =NOM;PL
    derived: {adj: "ний ~palatal, овий", adj-possessive: ин ~palatal}
  noun-f-insert:
    like: noun-f
    vary: thing/female
    example: {thing: сосна, female: царівна}
    stem: (с|в|ь|й)н [тдс]л [стгк]р рм
    weight: 100
    weights: {сосн весн сестр іскр івн ївн: 100}
    cells: {GEN;PL: 0 ~insert-е}
  noun-f-close:
    like: noun-f
    vary: thing/female
    example: {thing: гора, female: корова}
    stem: >-
      ^(ног|гор|школ|особ|доб|дорог|голов|коров|бород|бджол|сльоз|щок|коз|сторон|робот|слобод|борон|нор|пор|кос)
      ^([ву]дов|підков|берез|лоз|черед|сковород|бров|ягод|пород|сирот) (авто|[чн]о)(школ|дорог) оголов
    weight: 5000
    cells: {GEN;PL: 0 ~close}
  noun-m-а:
    like: noun-f
    label: masculine noun in -а, for a person
    features: MASC;ANIM
    vary: none
    words: староста воєвода владика старшина папа сатана
    weight: 20000
    cells: {ACC;PL: =GEN;PL}
  noun-f-hush:
    like: feminine
    example: {thing: межа, female: теща, woman: Наташа, male: Гриша, place: Польща}
    ending: а
    stem: H
    weight: 250
    weights: {іш юч уч яч ьш ищ: 0.05}
    cells:
      CASE;SG: а | і | і | у | ею | і | е
      CASE;PL: і | ей if миш вош, else 0 | ам | =NOM;PL | ами | ах | =NOM;PL
  noun-f-soft:
    like: feminine
    example: {thing: вулиця, female: учениця, woman: Катя, male: Ваня, place: Вінниця}
    ending: я
    stem: D р not нн тт дд сс зз [сн]т <reflexive>
    weight: 200
    weights: {иц: 10, Cц ьц йц: 0.02, с: 0.1, тел ар лл: 0.1}
    cells:
      CASE;SG: я | і | і | ю | ею | і | ю if ус ес ис ун ан юл ат бц ^[ст]он ^(г|в|нат)ал ^к?ол ^киц, else е
      CASE;PL: і | ь ~insert-е if [Cьй][нл], 0 ~close if ^зор, 0 if р not ^зор, else ь | ям | =NOM;PL | ями | ях | =NOM;PL
  noun-f-ія:
    like: feminine
    example: {thing: мрія, female: змія, woman: Марія, male: Ілія, place: Італія}
    ending: я
    stem: V
    weight: 2500
    weights: {not і: 0.02, ці: 3}
    cells:
      CASE;SG: я | ї | ї | ю | єю | ї | є
      CASE;PL: ї | й | ям | =NOM;PL | ями | ях | =NOM;PL

  # Common gender: one table serves a man and a woman.
  either-sex:
    abstract: true
    label: masculine or feminine noun for a person
    features: MASC;FEM;ANIM
    vary: none
    cells: {ACC;PL: =GEN;PL}
  noun-common:
    like: noun-f either-sex
    example: бідолаха
    stem: "...[ая][гкх] ...[ую][гк] ..ік not [тл]ік"
    weight: 60
    weights: {"[^л]ік": 0.1, яг: 3}
  noun-common-listed:
    like: noun-f either-sex
    words: колега слуга каліка нероба базіка бідолаха невдаха плакса сіромаха забіяка зануда задира
    weight: 50000
  noun-common-close: {like: noun-f-close either-sex, words: сирота, weight: 50000}
  noun-common-hush: {like: noun-f-hush either-sex, words: листоноша лівша правша, weight: 50000}
  noun-common-soft: {like: noun-f-soft either-sex, words: соня п'яниця, weight: 50000}

  # Third declension
  third:
    abstract: true
    like: feminine
    vary: none
    cells:
      CASE;SG: ь | і | і | =NOM;SG | ю ~double | і | е
      CASE;PL: і | ей | ям | =NOM;PL | ями | ях | =NOM;PL
  noun-f-ість:
    like: third
    example: радість
    ending: ь
    stem: "[ії]ст"
    weight: 20000
    alternate: {open-о: not NOM;SG INS;SG}
    cells: {GEN;SG: "і, и rare"}
  noun-f-ь:
    like: third
    example: тінь
    ending: ь
    stem: D not ц <reflexive>
    weight: 100
    cells: {GEN;SG: "і, и if [ср]т rare"}
    weights: {"повід ал not тел": 8, "[ії]ст not віст": 0.05, "[аяуюиі]т": 0.1, ост: 0.01, с: 0.2, тел: 0.1, ен ан: 0.3}
  noun-f-ь-person:
    like: noun-f-ь
    label: feminine noun for a person or animal
    example: рись
    stem: ^рис ^лан ^форел ^модел ^кефал
    features: ANIM
    weight: 100
    cells: {ACC;PL: =GEN;PL}
  noun-f-ь-name: {like: noun-f-ь, label: "feminine noun, a place name", example: Волинь, proper: true, remove: PL, weight: 25}
  noun-f-consonant:
    like: third
    example: подорож
    ending: 0
    stem: H ов ф
    weight: 40
    weights: {ов іш юч уч еш єш иш: 0.03}
    cells:
      NOM;SG: 0
      DAT/INS/ESS;PL: ам | ами | ах
  noun-f-open: {like: noun-f-consonant, words: ніч північ поміч розкіш неміч, alternate: {open-о: not NOM;SG INS;SG}}
  noun-f-open-е: {like: noun-f-consonant, words: річ піч, alternate: {open-е: not NOM;SG INS;SG}}
  noun-f-ь-open: {like: noun-f-ь, words: сіль міль безвихідь, alternate: {open-о: not NOM;SG INS;SG}}
  noun-f-вісь: {like: noun-f-ь, words: вісь, stem: any, alternate: {віс>ос: not NOM;SG INS;SG}}
  noun-f-ь-open-е: {like: noun-f-ь, words: осінь постіль повінь, alternate: {open-е: not NOM;SG INS;SG}}

  # Neuter nouns
  neuter: {abstract: true, like: noun, label: neuter noun, features: NEUT}
  noun-n:
    like: neuter
    example: місто
    ending: о
    stem: C
    weight: 70
    weights: {ств цтв зтв: 300, "<adjectival> not [кт]н": 0.03, ал ил ял ул іл ан ен: 0.2, H: 0.05}
    cells:
      CASE;SG: о | а | у | о | ом | у if [Cь]к лих лик, else і ~soften | о
      CASE;PL: а | 0 ~insert-е if [Cь][нлр] ьм not горл хутр русл, 0 ~insert-к if [Cь]к not ськ, else 0 | ам | а | ами | ах | а
  noun-n-creature:
    like: noun-n
    label: neuter noun for a person or animal
    example: немовлятко
    features: ANIM
    stem: "[ая]тк иськ"
    weight: 200
    cells: {ACC;PL: =GEN;PL}
  noun-n-close: {like: noun-n, words: слово село коло колесо чоло дієслово болото, cells: {GEN;PL: 0 ~close}}
  noun-n-name: {like: noun-n, label: "neuter noun, a place name", example: Мукачево, proper: true, remove: PL, weight: 15}
  noun-n-е:
    like: neuter
    example: місце
    ending: е
    stem: ц ^пол ^мор ^гор
    weight: 100
    weights: {not ц: 50}
    cells:
      CASE;SG: е | я | ю | е | ем | і | е
      CASE;PL: я | ів unless ц, ь if ісц сонц, else ь ~insert-е | ям | я | ями | ях | я
  noun-n-ще:
    like: neuter
    example: прізвище
    ending: е
    stem: H
    weight: 10
    weights: {ищ: 300, іш юч уч: 0.05}
    cells:
      CASE;SG: е | а | у | е | ем | і | е
      CASE;PL: а | 0 | ам | а | ами | ах | а
  noun-ння:
    like: neuter
    example: знання
    ending: я
    stem: нн тт дд лл сс зз цц жж чч шш ст рд рт нт зд
    weight: 2500
    weights: {"[аяе]нн": 10, ст рд рт нт зд: 0.08, (чу|жи|кри|би|бу|ши|ми|ли|пи|ви)тт ^знятт взятт: 0.1}
    cells:
      CASE;SG: я | я | ю | я | ям | і | я
      CASE;PL: я | 0 ~single if H, else ь ~single | ям | я | ями | ях | я
  noun-ття:
    like: noun-ння
    example: почуття
    stem: тт лл дд сс зз
    weight: 500
    weights: {(чу|жи|кри|би|бу|ши|ми|ли|пи|ви)тт ^знятт взятт: 10, літт (по|за)нятт: 0.05}
    cells: {GEN;PL: ів}
  noun-n-apostrophe:
    like: noun-ння
    example: подвір'я
    stem: "[Pр]'"
    weight: 1500
    cells: {ESS;SG: ї, GEN;PL: їв}
  noun-n-region:
    like: noun-ння
    label: neuter noun, a place name
    example: Поділля
    stem: тт дд лл сс жж чч шш
    proper: true
    remove: PL
    weight: 600
  noun-n-young:
    like: neuter
    label: neuter noun for a young creature
    features: ANIM
    example: теля
    ending: я
    fusion: hush
    stem: Cен вч рч лош нуч тел мал овл орл козл зерн близн кит рос гус звір хлоп'
    weight: 300
    cells:
      CASE;SG: я | яти | яті | я | ям | яті | я
      CASE;PL: ята | ят | ятам | ят | ятами | ятах | ята

  # Nouns with one number, or one form
  noun-m-singular:
    like: noun-m
    label: masculine noun with no plural
    vary: abstract
    words: азот бензин футбол туризм прогрес побут
    stem: any
    remove: PL
  noun-n-singular: {like: noun-n, label: neuter noun with no plural, words: молоко золото срібло людство, remove: PL}
  noun-f-singular: {like: noun-f-ь, label: feminine noun with no plural, words: молодь мідь лють, remove: PL}
  plural: {abstract: true, like: noun, label: plural-only noun}
  noun-plural:
    like: plural
    example: канікули
    ending: и
    stem: C not H
    weight: 12
    weights: {ин: 8, <adjectival> Vт Vл: 0.1}
    cells: {CASE;PL: и | 0 ~insert-к | ам | и | ами | ах | и}
  noun-plural-ів: {like: noun-plural, example: фінанси, weight: 10, cells: {GEN;PL: ів}}
  noun-plural-name: {like: noun-plural, label: plural-only place name, example: Карпати, proper: true, weight: 12}
  noun-plural-soft:
    like: plural
    example: ножиці
    ending: і
    stem: ц H
    fusion: hush
    weight: 15
    weights: {ощ: 100}
    cells: {CASE;PL: "і | ь if иц, else ів | ям | і | ями | ях | і"}
  noun-plural-soft-name: {like: noun-plural-soft, label: plural-only place name, example: Чернівці, proper: true}
  noun-plural-а:
    like: plural
    words: ворота дрова вуста уста ясна
    ending: а
    cells: {CASE;PL: "а | 0 ~close if ворот, 0 ~insert-е if ясн, else 0 | ам | а | ами | ах | а"}
  noun-plural-ята:
    like: plural
    example: оченята
    ending: а
    stem: ят
    weight: 30
    cells: {CASE;PL: "а | 0 | ам | а | ами | ах | а"}
  noun-plural-ей:
    like: plural
    words: груди сани сіни
    ending: и
    cells: {CASE;PL: "и | ей | ям | и | ми if р, else ьми | ях | и"}
  noun-plural-birds: {like: noun-plural-ей, words: кури гуси, features: ANIM, cells: {ACC;PL: "ей, и"}}
  noun-plural-people:
    like: noun-plural-ів
    label: plural-only noun for a person
    features: ANIM
    words: батьки
    weight: 10
    cells: {ACC;PL: =GEN;PL}
  noun-fixed:
    like: neuter
    label: noun that never changes
    example: метро
    ending: 0
    stem: о е і ^(меню|інтерв'ю|рагу|кенгуру|шоу|ательє) not <adjectival>[оеі] нні сті ці ві ще Cк[еі]
    weight: 6
    cells: {CASE;SG/PL: 0}
  name-fixed:
    like: noun
    label: name that never changes
    example: Тбілісі
    proper: true
    ending: 0
    stem: о е і у ю є not [сцз]ьк[еі] ові еві ому ого ою ею
    weight: 25
    cells: {CASE;SG: 0}
  # Names made of initials: США, ООН.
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
    example: вартовий
    ending: ий
    stem: C
    weight: 12
    cells:
      CASE;SG: ий | ого | ому | ого | им | ому, ім rare | ий
      CASE;PL: і | их | им | их | ими | их | і
  noun-adj-m-thing:
    like: noun-adj-m
    features: INAN
    words: лютий вихідний лікарняний позивний голосний приголосний
    weight: 300
    cells: {ACC;SG/PL: ий | і}
  noun-adj-f:
    like: noun
    label: feminine noun declined like an adjective
    features: FEM
    example: набережна
    ending: а
    stem: н ов ьк
    weight: 3
    cells:
      CASE;SG: а | ої | ій | у | ою | ій | а
      CASE;PL: і | их | им | і | ими | их | і
  noun-adj-f-person:
    like: noun-adj-f
    label: feminine noun for a person, declined like an adjective
    example: наречена
    features: ANIM
    stem: н ов ьк р
    weight: 1
    cells: {ACC;PL: их}
  noun-adj-n:
    like: neuter
    label: neuter noun declined like an adjective
    example: минуле
    ending: е
    stem: н в к л т ч
    weight: 2
    cells: {CASE;SG: "е | ого | ому | е | им | ому, ім rare | е"}
  noun-adj-n-soft:
    like: noun-adj-n
    example: майбутнє
    ending: є
    stem: Cн
    cells: {CASE;SG: "є | ього | ьому | є | ім | ьому, ім rare | є"}
  noun-adj-plural:
    like: plural
    label: plural-only noun declined like an adjective
    example: дані
    ending: і
    stem: н ов ьк
    weight: 1
    cells: {CASE;PL: "і | их | им | і | ими | их | і"}
  surname-ський:
    like: noun-adj-m
    label: man's surname declined like an adjective
    example: Коцюбинський
    proper: true
    weight: 15
    weights: {"[сцз]ьк": 60}
    rare: PL
  surname-f:
    like: noun-adj-f
    label: woman's surname declined like an adjective
    example: Кобилянська
    features: ANIM
    stem: "[сцз]ьк ов ев єв ін"
    proper: true
    weight: 150
    remove: PL

  # Adjectives, with participles, comparatives and ordinal numerals
  adj:
    pos: ADJ
    label: adjective
    fusion: none
    example: новий
    ending: ий
    stem: C not ^C
    weight: 500
    weights: {<adjectival> ан ян ен ит ут ят ист аст ч ш: 12}
    cells:
      ADJCASE;MASC;SG: ий | ого | ому | =NOM;MASC;SG, =GEN;MASC;SG | им | ому, ім rare
      ADJCASE;FEM;SG: а | ої | ій | у | ою | ій
      ADJCASE;NEUT;SG: е | ого | ому | е | им | ому, ім rare
      ADJCASE;PL: і | их | им | =NOM;PL, =GEN;PL | ими | их
      CMPR: ий ~compare unless ш жч щ [сц]ьк
      SPRL: най+ий ~compare unless ш жч щ [сц]ьк, най+ий if ш жч щ
    separate: {CMPR SPRL: adj}
    derived:
      adverb: о unless ш
      noun-f-ість: ість unless ш ьк
  adj-short:
    like: adj
    label: adjective with a short form
    words: повинний певний потрібний винний згодний ладний славний повний дрібний ясний радий
    cells: {NOM;MASC;SG: "ий, 0 ~insert-е"}
  adj-soft:
    like: adj
    example: синій
    ending: ій
    stem: н ^трет
    weight: 15
    weights: {жн дн тн шн нн хн вн рн зн чн: 2, ішн ашн: 30}
    cells:
      ADJCASE;MASC;SG: ій | ього | ьому | =NOM;MASC;SG, =GEN;MASC;SG | ім | ьому, ім rare
      ADJCASE;FEM;SG: я | ьої | ій | ю | ьою | ій
      ADJCASE;NEUT;SG: є | ього | ьому | є | ім | ьому, ім rare
      ADJCASE;PL: і | іх | ім | =NOM;PL, =GEN;PL | іми | іх
    derived: {adverb: ьо}
  adj-їй:
    like: adj
    example: безкраїй
    ending: їй
    stem: кра ши
    weight: 100
    cells:
      ADJCASE;MASC;SG: їй | його | йому | =NOM;MASC;SG, =GEN;MASC;SG | їм | йому, їм rare
      ADJCASE;FEM;SG: я | йої | їй | ю | йою | їй
      ADJCASE;NEUT;SG: є | його | йому | є | їм | йому, їм rare
      ADJCASE;PL: ї | їх | їм | =NOM;PL, =GEN;PL | їми | їх
    remove: CMPR SPRL
    derived: {adverb: none, noun-f-ість: їсть}
  adj-possessive:
    like: adj
    label: possessive adjective
    example: батьків
    ending: 0
    stem: ів їв ин їн
    weight: 5
    alternate: {possessive: not NOM;MASC;SG}
    cells: {NOM;MASC;SG: 0}
    remove: CMPR SPRL
    derived: {adverb: none, noun-f-ість: none}

  adverb:
    pos: ADV
    label: adverb
    example: швидко
    ending: 0
    stem: Cо ьо Hе [сц]ьки
    weight: 60
    weights: {<adjectival>о: 20, Vло: 0.1, ого: 0.01}
    cells: {ADV: 0}
  adverb-phrase:
    like: adverb
    label: adverb made from a phrase
    example: наприклад
    stem: "[аеиіоуюяї] [ое]м [джзхкйчш] ть not Cо ьо Hе [сц]ь?ки ами ями ння ти ся Vл[аои] [уюая]чи вши"
    starts: в у на по до за з с що від при
    weight: 1.5
    weights: {starts по-: 1000, starts що: 50}
  adverb-gerund:
    like: adverb
    label: gerund
    example: читаючи
    stem: "[уюая]чи [уюая]чись ши шись"
    weight: 3000

  # Verbs. The stem is the infinitive without -ти.
  verb:
    abstract: true
    pos: V
    label: verb
    ending: ти
    fusion: none
    vary: aspect voice
    rare: IMP FUT PASS
    separate: {V.PTCP: adj, V.CVB: adverb-gerund}
    lemmatised: V.CVB
    weights: {starts ..+.*-: 0.001}
    cells:
      NFIN: ти, ть if V rare
      PRS;PERSON: у | еш | е | емо, ем rare | ете | уть
      FUT;PERSON: тиму | тимеш | тиме | тимемо, тимем rare | тимете | тимуть
      PST;MASC/FEM/NEUT;SG: в | ла | ло
      PST;PL: ли
      IMP;ORDER: и | імо, ім | іть
      V.CVB;PRS/PST: учи | вши
      IMPRS/V.PTCP;PASS: но | ний
  conj-є:
    abstract: true
    cells:
      PRS;PERSON: ю | єш | є | ємо, єм rare | єте | ють
      IMP;ORDER: й | ймо | йте
      V.CVB;PRS: ючи
  conj-и:
    abstract: true
    fusion: hush
    alternate: {theme: PRS IMP PASS}
    cells:
      PRS;PERSON: ю ~iotate | иш | ить | имо, им rare | ите | ять ~labial
      V.CVB;PRS: ячи ~labial
      IMPRS/V.PTCP;PASS: ено ~iotate | ений ~iotate
  short-imperative:
    abstract: true
    cells: {IMP;ORDER: 0 ~soft-sign | мо ~soft-sign | те ~soft-sign}
  passive-то: {abstract: true, cells: {IMPRS/V.PTCP;PASS: то | тий}, derived: {noun-ття: ття}}

  verb-ати:
    like: verb conj-є
    example: {ipfv: читати, pfv: прочитати, ipfv.refl: намагатися, pfv.refl: дочекатися}
    stem: Cа Cя
    weight: 700
    weights: {"[ую]ва not <B>[бчдс]ува взува": 0.002, (да|ста|зна|гра)ва: 0.01, <syllable>: 0.1}
    cells: {IMPRS/V.PTCP;PASS: "но if <simple-а>, else но unless <secondary-а> ва ^ма | ний unless ^ма"}
    derived: {noun-ння: ння}
  verb-увати:
    like: verb conj-є
    example: {ipfv: будувати, pfv: збудувати, ipfv.refl: хвилюватися, pfv.refl: здивуватися}
    stem: "[ую]ва"
    weight: 6000
    weights: {<B>(бу|чу|су|ду)ва: 0.005}
    alternate: {ва>: PRS IMP PASS}
    cells: {IMPRS/V.PTCP;PASS: "вано if овува <secondary>ува, else вано ~passive | ваний if овува <secondary>ува, else ваний ~passive"}
    derived: {noun-ння: ння}
  verb-увати-both:
    like: verb-увати
    vary: both voice
    example: {all: організувати, refl: реалізуватися}
    stem: "[іиї]зува фікува ^(атак|гарант|телефон|телеграф|арешт|наслід|ліквід|мобіліз|констат|рекоменд|інформ)ува"
    weights: {starts <prefixed> not ор: 0.05}
    weight: 12000
  verb-ити-both: {like: verb-ити, vary: both voice, words: женити, weight: 2000}
  verb-іти-both: {like: verb-іти-ить, vary: both, words: веліти, weight: 200}
  verb-авати:
    like: verb conj-є
    example: {ipfv: давати}
    vary: ipfv voice
    stem: (да|ста|зна|розта|<lead>гра)ва
    weight: 20000
    alternate: {ва>: PRS}
    remove: IMPRS
    derived: {noun-ння: ння}
  verb-іти:
    like: verb conj-є
    example: {ipfv: біліти, pfv: зрозуміти, ipfv.refl: виднітися, pfv.refl: зігрітися}
    stem: Cі
    weight: 250
    shares: {refl: 0.08}
    remove: PASS
    derived: {noun-ння: ння, adj: лий}
  verb-мити:
    like: verb conj-є passive-то
    example: {ipfv: мити, pfv: відкрити}
    stem: <B>(ми|ри|ши|кри|ни|ви|гни|чу|ду|зу|ти) взу
    weight: 8000
  verb-яти:
    like: verb conj-є
    example: {ipfv: сіяти, pfv: посіяти, pfv.refl: засміятися, ipfv.refl: сміятися}
    stem: Vя not стоя боя
    weight: 2000
    alternate: {я>: PRS IMP}
    derived: {noun-ння: ння}
  verb-яти-яє: {like: verb-ати, example: {ipfv: паяти, pfv: припаяти}, stem: Vя, weight: 100}
  verb-нути:
    like: verb passive-то
    example: {ipfv: тягнути, pfv: крикнути, pfv.refl: повернутися}
    stem: ну
    weight: 4000
    alternate: {у>: PRS IMP}
    cells:
      IMP;ORDER: >-
        ь if <short-н>, else и | ьмо if <short-н>, else імо, else ім | ьте if <short-н>, else іть
      IMPRS/V.PTCP;PASS: то, ено ~у> if (сяг|тяг|вер|гор|ки|су)ну | тий, ений ~у> if (сяг|тяг|вер|гор|ки|су)ну
    derived: {noun-ння: ення ~у>}
  verb-нути-drop:
    like: verb-нути
    label: verb that can lose -ну- in the past
    example: {ipfv: мерзнути, pfv: зникнути, ipfv.refl: none, pfv.refl: зсохнутися}
    stem: "[бгзкпсхдт]ну"
    weight: 600
    weights: {<drops-ну>ну: 40}
    shares: {refl: 0.1}
    remove: PASS
    cells:
      PST;MASC/FEM/NEUT;SG: 0 ~ну>, в rare | ла ~ну>, ла rare | ло ~ну>, ло rare
      PST;PL: ли ~ну>, ли rare
      V.CVB;PST: ши ~ну>, вши
  verb-ити:
    like: verb conj-и
    example: {ipfv: робити, pfv: зробити, ipfv.refl: дивитися, pfv.refl: зупинитися}
    stem: Cи
    weight: 1300
    weights: {<stressed-root>и: 0.06, <syllable>: 0.01, <lead>(ход|вод|нос)и: 0.1}
    derived: {noun-ння: ення ~theme ~iotate}
  verb-ити-short:
    like: verb-ити short-imperative
    label: verb with a short imperative
    example: {ipfv: ставити, pfv: побачити}
    stem: Cи not C[лнр]и
    weight: 70
    weights: {<stressed-root>и: 34, <lead>(ход|вод|нос)и: 28, <stressed-root>и and starts ви: 0.3}
  verb-їти:
    like: verb
    example: {ipfv: клеїти, pfv: заспокоїти}
    stem: Vї
    weight: 2000
    alternate: {ї>: PRS IMP PASS}
    cells:
      PRS;PERSON: ю | їш | їть | їмо, їм rare | їте | ять
      V.CVB;PRS: ячи
      IMP;ORDER: ї if таї руї пої дої, else й | їмо if таї руї пої дої, else ймо | їть if таї руї пої дої, else йте
      IMPRS/V.PTCP;PASS: єно | єний
    derived: {noun-ння: єння ~ї>}
  verb-стояти:
    like: verb-їти
    example: {ipfv: стояти, pfv: постояти, ipfv.refl: боятися, pfv.refl: настоятися}
    stem: стоя боя
    weight: 20000
    alternate: {ї>: none, я>: PRS IMP}
    cells: {IMP;ORDER: й ~о>і | ймо ~о>і | йте ~о>і}
    remove: PASS
    derived: {noun-ння: ння}
  verb-іти-ить:
    like: verb conj-и
    example: {ipfv: летіти, pfv: полетіти, ipfv.refl: вертітися, pfv.refl: загорітися}
    stem: Cі
    weight: 60
    weights: {<second-і>і: 150, <B>хоті: 0.001}
    shares: {refl: 0.15}
    remove: PASS
    derived: {noun-ння: ння}
  verb-іти-ить-short:
    like: verb-іти-ить short-imperative
    example: {ipfv: ненавидіти, pfv: посидіти, ipfv.refl: none, pfv.refl: засидітися}
    stem: <lead>сиді гледі виді
    weight: 300
    weights: {гледі виді: 100}
  verb-ати-ить:
    like: verb conj-и
    example: {ipfv: кричати, pfv: закричати, ipfv.refl: мчатися, pfv.refl: накричатися}
    stem: Hа <B>спа
    weight: 60
    weights: {<second-а>а: 200}
    shares: {refl: 0.15}
    remove: PASS
    derived: {noun-ння: ння}
  verb-ати-ить-short:
    like: verb-ати-ить short-imperative
    example: {ipfv: належати, pfv: одержати}
    vary: aspect
    stem: <lead>(лежа|держа|мовча)
    weight: 100
    weights: {(на|за)лежа: 5}
  verb-писати:
    like: verb
    label: verb with a changing consonant
    example: {ipfv: писати, pfv: сказати, pfv.refl: записатися}
    stem: >-
      писа каза в'яза лиза низа чеса теса колиса скака бреха <B>ора свиста полоска плеска топта шепта трепета
      (еп|ег|рк|ок|ех|ур|уп|ук|ьк|рм|лоп|уб|ск)ота
    weight: 10000
    fusion: hush
    alternate: {mutate: PRS IMP}
    cells: {PRS;PERSON: "ю | еш | е | емо, ем rare | ете | ють", V.CVB;PRS: ючи}
    derived: {noun-ння: ння}
  verb-impersonal:
    like: verb-ити
    label: impersonal verb
    vary: none
    features: IPFV;IMPRS
    words: щастити таланити дощити
    weight: 20000
    remove: 1 2 PL MASC FEM PASS
  verb-хотіти:
    like: verb-писати
    example: {ipfv: хотіти, pfv: захотіти}
    stem: <B>хоті
    weight: 100000
    remove: PASS
    cells: {IMP;ORDER: "и ~ч>т | імо ~ч>т, ім ~ч>т | іть ~ч>т"}
  verb-різати:
    like: verb-писати short-imperative
    example: {ipfv: різати, pfv: заплакати, pfv.refl: розплакатися}
    stem: різа маза плака клика
    weight: 5000
    weights: {клика and starts ви за с при на: 0.1}
  verb-сипати:
    like: verb-писати
    example: {ipfv: сипати, pfv: насипати}
    stem: сипа щипа
    weight: 2000
    alternate: {mutate: PRS}
    cells: {IMP;ORDER: 0 ~а> | мо ~а> | те ~а>}
  verb-оти:
    like: verb passive-то
    example: {ipfv: колоти, pfv: побороти}
    stem: коло боро поро поло моло
    weight: 10000
    alternate: {"моло>мел": PRS IMP, о>: PRS IMP}
    cells: {PRS;PERSON: "ю | еш | е | емо, ем rare | ете | ють", V.CVB;PRS: ючи}
  verb-слати:
    like: verb
    example: {ipfv: слати, pfv: послати}
    stem: <B>сла
    weight: 20000
    alternate: {сла>шл: PRS IMP}
    cells: {PRS;PERSON: "ю | еш | е | емо, ем rare | ете | ють", V.CVB;PRS: ючи}
  verb-бити:
    like: verb conj-є passive-то
    example: {ipfv: бити, pfv: розбити}
    stem: <B>(би|пи|ви|ли) not ^діли
    weight: 15000
    alternate: {present-ю: PRS}
  verb-брати:
    like: verb
    label: verb with a changing stem
    example: {ipfv: брати, pfv: зібрати}
    stem: <B>(бра|пра|гна|рва|зва|жда|сса|тка|реві|іржа) стогна здогна
    weight: 20000
    alternate: {present: PRS IMP}
    derived: {noun-ння: ння}
  verb-почати:
    like: verb-брати passive-то
    example: {ipfv: жити, pfv: почати}
    stem: <B>(жи|тя|жа|м'я|п'я) (по|за)ча взя ^узя Vйня (^з|д|б)ня
    weight: 20000
    derived: {noun-ння: none}
  verb-стати:
    like: verb short-imperative
    label: verb with a changing stem
    vary: pfv voice
    example: стати
    stem: <B>(ста|ді|стрі) зустрі розта почи <lead>бу and starts not бу
    weight: 50000
    alternate: {present: PRS IMP}
    cells: {IMPRS/V.PTCP;PASS: то if бу ді | тий if бу ді}
  verb-їхати:
    like: verb short-imperative
    label: verb with a changing stem
    example: {ipfv: їхати, pfv: приїхати, ipfv.refl: none, pfv.refl: роз'їхатися}
    stem: їха
    weight: 50000
    shares: {refl: 0.05}
    alternate: {present: PRS IMP}
    remove: PASS
  verb-терти:
    like: verb passive-то
    example: {ipfv: терти, pfv: померти, pfv.refl: стертися}
    stem: <B>(тер|пер|мер|дер|жер) простер завмер
    weight: 20000
    alternate: {present: PRS IMP}
    cells: {PST;MASC;SG: 0, V.CVB;PST: ши, IMPRS/V.PTCP;PASS: то unless мер | тий unless мер}
  verb-нести:
    like: verb
    example: {ipfv: нести, pfv: принести, pfv.refl: рознестися}
    stem: нес вез пас тряс гриз повз греб скуб рев
    weight: 20000
    weights: {пас not ^пас: 0.3}
    cells: {PST;MASC;SG: 0 ~past-close, V.CVB;PST: ши ~past-close, IMPRS/V.PTCP;PASS: ено | ений}
    derived: {noun-ння: ення}
  verb-лізти: {like: verb-нести short-imperative, example: {ipfv: лізти, pfv: вилізти, ipfv.refl: none, pfv.refl: розлізтися}, stem: ліз, remove: PASS}
  verb-рости:
    like: verb-нести
    example: {ipfv: рости, pfv: вирости, ipfv.refl: none, pfv.refl: зростися}
    stem: рос
    alternate: {dental: PRS IMP}
    remove: PASS
  verb-пекти:
    like: verb-нести
    example: {ipfv: пекти, pfv: спекти, ipfv.refl: берегтися, pfv.refl: вберегтися}
    stem: пек тек тік рек сік товк волок берег стерег стриг пряг
    alternate: {velar: PRS IMP PASS, тіч>теч: PRS IMP}
    derived: {noun-ння: ення ~velar}
    cells: {IMPRS/V.PTCP;PASS: ено unless тек тік | ений unless тек тік}
  verb-могти:
    like: verb-пекти
    example: {ipfv: могти, pfv: допомогти}
    vary: aspect
    stem: мог
    cells:
      IMP;ORDER: и unless ^мог | імо unless ^мог, ім unless ^мог | іть unless ^мог
      IMPRS/V.PTCP;PASS: ено if перемог | ений if перемог знемог
  verb-могтися: {like: verb-могти, vary: pfv refl, example: домогтися}
  verb-лягти:
    like: verb-нести short-imperative
    vary: pfv voice
    example: {all: лягти, pfv.refl: улягтися}
    stem: ляг
    alternate: {velar: PRS IMP}
    remove: PASS
  verb-тягти:
    like: verb-нести
    example: {ipfv: тягти, pfv: досягти, pfv.refl: простягтися}
    stem: тяг сяг дяг стиг стряг мерз мовк сох
    alternate: {">н": PRS IMP PASS}
    cells: {IMPRS/V.PTCP;PASS: ено if тяг сяг дяг | ений if тяг сяг дяг}
    derived: {noun-ння: нення}
  verb-бігти:
    like: verb conj-и
    example: {ipfv: бігти, pfv: прибігти, ipfv.refl: none, pfv.refl: збігтися}
    stem: біг
    weight: 20000
    alternate: {theme: none, velar: PRS IMP}
    cells: {PST;MASC;SG: 0, V.CVB;PST: ши}
    remove: PASS
  verb-вести:
    like: verb
    example: {ipfv: вести, pfv: провести, pfv.refl: розвестися}
    stem: вес брес плес мес цвіс гніс клас крас пряс пас гус кляс
    weight: 20000
    alternate: {dental: PRS IMP PASS, с>: PST}
    cells: {PST;MASC;SG: в ~past-close, V.CVB;PST: вши ~past-close, IMPRS/V.PTCP;PASS: ено unless пас брес гус цвіс | ений unless пас брес гус цвіс}
    derived: {noun-ння: ення ~dental}
  verb-сісти:
    like: verb-вести short-imperative
    vary: pfv voice
    example: {all: сісти, pfv.refl: розсістися}
    stem: сіс
    remove: PASS
  verb-пливти:
    like: verb
    example: {ipfv: пливти, pfv: припливти}
    vary: aspect
    stem: плив плис
    weight: 20000
    alternate: {dental: PRS IMP, с>: PST}
    cells: {PST;MASC;SG: "в if с, else 0", V.CVB;PST: "вши if с, else ши"}
    remove: PASS
  verb-йти:
    like: verb
    label: verb of going
    example: {ipfv: іти, pfv: прийти, ipfv.refl: йтися, pfv.refl: розійтися}
    stem: Vй ^й ^і ^пі
    weight: 50000
    shares: {refl: 0.2}
    alternate: {">д": PRS IMP PASS}
    cells:
      NFIN: ти
      PST;MASC/FEM/NEUT;SG: шов | шла | шло
      PST;PL: шли
      V.CVB;PST: шовши
      IMPRS/V.PTCP;PASS: ено if най | ений if най
  verb-дати:
    like: verb conj-є
    label: irregular verb
    vary: pfv voice
    example: {all: дати, pfv.refl: здатися}
    stem: <B>да завда
    weight: 100000
    cells: {PRS;PERSON: м | си | сть | мо | сте | дуть, IMPRS/V.PTCP;PASS: но | ний}
    derived: {noun-ння: ння}
  verb-їсти:
    like: verb
    label: irregular verb
    example: {ipfv: їсти, pfv: з'їсти, pfv.refl: наїстися}
    stem: їс повіс
    weight: 50000
    alternate: {с>: not NFIN FUT}
    cells:
      PRS;PERSON: м | си | сть | мо | сте | дять
      V.CVB;PRS: дячи
      IMP;ORDER: ж | жмо | жте
      IMPRS/V.PTCP;PASS: дено if їс | дений if їс

irregular:
  мати.noun:
    like: noun
    label: feminine noun for a person
    features: FEM;ANIM
    cells:
      CASE;SG: мати | матері | матері | матір | матір'ю | матері | мати
      CASE;PL: матері | матерів | матерям | матерів | матерями | матерях | матері
  ім'я:
    like: neuter
    cells:
      CASE;SG: ім'я | імені | імені | ім'я | ім'ям, іменем | імені | ім'я
      CASE;PL: імена | імен | іменам | імена | іменами | іменах | імена
  плем'я:
    like: neuter
    cells:
      CASE;SG: плем'я | племені | племені | плем'я | плем'ям, племенем | племені | плем'я
      CASE;PL: племена | племен | племенам | племена | племенами | племенах | племена
  око:
    like: neuter
    cells:
      CASE;SG: око | ока | оку | око | оком | оці | око
      CASE;PL: очі | очей | очам | очі | очима | очах | очі
  плече:
    like: neuter
    cells:
      CASE;SG: плече | плеча | плечу | плече | плечем | плечі | плече
      CASE;PL: плечі | плечей, пліч | плечам | плечі | плечима | плечах | плечі
  небо:
    like: neuter
    cells:
      CASE;SG: небо | неба | небу | небо | небом | небі | небо
      CASE;PL: небеса | небес | небесам | небеса | небесами | небесах | небеса
  серце:
    like: neuter
    cells:
      CASE;SG: серце | серця | серцю | серце | серцем | серці | серце
      CASE;PL: серця | сердець | серцям | серця | серцями | серцях | серця
  людина:
    like: noun
    label: feminine noun for a person
    features: FEM;ANIM
    cells:
      CASE;SG: людина | людини | людині | людину | людиною | людині | людино
      CASE;PL: люди | людей | людям | людей | людьми | людях | люди
  дитина:
    like: noun
    label: feminine noun for a person
    features: FEM;ANIM
    cells:
      CASE;SG: дитина | дитини | дитині | дитину | дитиною | дитині | дитино
      CASE;PL: діти | дітей | дітям | дітей | дітьми | дітях | діти
  дівчина:
    like: noun
    label: feminine noun for a person
    features: FEM;ANIM
    cells:
      CASE;SG: дівчина | дівчини | дівчині | дівчину | дівчиною | дівчині | дівчино
      CASE;PL: дівчата | дівчат | дівчатам | дівчат | дівчатами | дівчатах | дівчата
  сім'я:
    like: noun
    prefixes: 0 бджоло
    label: feminine noun
    features: FEM
    cells:
      CASE;SG: сім'я | сім'ї | сім'ї | сім'ю | сім'єю | сім'ї | сім'є
      CASE;PL: сім'ї | сімей | сім'ям | сім'ї | сім'ями | сім'ях | сім'ї
  стаття:
    like: noun
    label: feminine noun
    features: FEM
    cells:
      CASE;SG: стаття | статті | статті | статтю | статтею | статті | статте
      CASE;PL: статті | статей | статтям | статті | статтями | статтях | статті
  суддя:
    like: noun
    label: masculine noun for a person
    features: MASC;ANIM
    cells:
      CASE;SG: суддя | судді | судді | суддю | суддею | судді | судде
      CASE;PL: судді | суддів | суддям | суддів | суддями | суддях | судді
  друг:
    like: noun
    label: masculine noun for a person
    features: MASC;ANIM
    cells:
      CASE;SG: друг | друга | другові, другу | друга | другом | другові, другу | друже
      CASE;PL: друзі | друзів | друзям | друзів | друзями | друзях | друзі
  гість:
    like: noun
    label: masculine noun for a person
    features: MASC;ANIM
    cells:
      CASE;SG: гість | гостя | гостеві, гостю | гостя | гостем | гостеві, гості | гостю
      CASE;PL: гості | гостей | гостям | гостей | гостями, гістьми | гостях | гості
  вівця:
    like: noun
    label: feminine noun for an animal
    features: FEM;ANIM
    cells:
      CASE;SG: вівця | вівці | вівці | вівцю | вівцею | вівці | вівце
      CASE;PL: вівці | овець | вівцям | овець, вівці | вівцями | вівцях | вівці
  кінь:
    like: noun
    label: masculine noun for an animal
    features: MASC;ANIM
    cells:
      CASE;SG: кінь | коня | коневі, коню | коня | конем | коневі, коні | коню
      CASE;PL: коні | коней | коням | коней, коні | кіньми, конями | конях | коні
  двері:
    like: plural
    cells: {CASE;PL: "двері | дверей | дверям | двері | дверима, дверми | дверях | двері"}
  гроші:
    like: plural
    cells: {CASE;PL: "гроші | грошей | грошам | гроші | грошима, грішми | грошах | гроші"}

# Nouns inflect before a hyphen too, except for these first parts.
compounds: >-
  not [оеиіую] ^(віц|екс|прес|веб|арт|рок|поп|джаз|штаб|обер|унтер|лейб|блок|бізнес|інтернет|онлайн|генерал|прем'єр)
  ^(медіа|альфа|бета|гамма|дельта|мас|топ|шоу|піар|фітнес|контент|експрес|стоп|тест|сан|санкт|нью|лос|пів) ^..?

phrases:
  N;GEN: немає {}
  N;DAT: завдяки {}
  N;DAT;ANIM: даю {}
  N;ACC: бачу {}
  N;INS: цікавлюся {}
  N;ESS: {starts V: "в {}", else: "у {}"}
  N;ESS;ANIM: на {}
  N;VOC: гей, {}!
  N;NOM;SG: ось {}
  N;NOM;PL: ці {}
  N;GEN;PL: багато {}
  N;GEN;PL;PROPN;INAN: немає {}
  N;DAT;PL: завдяки цим {}
  N;ACC;PL;ANIM: {"[иі]": "бачу ці {}", else: "бачу цих {}"}
  N;ACC;PL;INAN: бачу ці {}
  ADJ;MASC;SG;NOM: цей {}
  ADJ;FEM;SG;NOM: ця {}
  ADJ;NEUT;SG;NOM: воно {}
  ADJ;PL;NOM: ці {}
  ADJ;MASC/NEUT;SG;GEN: немає цього {}
  ADJ;FEM;SG;GEN: немає цієї {}
  ADJ;PL;GEN: немає цих {}
  ADJ;MASC/NEUT;SG;DAT: завдяки цьому {}
  ADJ;FEM;SG;DAT: завдяки цій {}
  ADJ;PL;DAT: завдяки цим {}
  ADJ;MASC;SG;ACC: {го: "бачу цього {}", else: "бачу цей {}"}
  ADJ;FEM;SG;ACC: бачу цю {}
  ADJ;NEUT;SG;ACC: бачу це {}
  ADJ;PL;ACC: {х: "бачу цих {}", else: "бачу ці {}"}
  ADJ;MASC/NEUT;SG;INS: з цим {}
  ADJ;FEM;SG;INS: з цією {}
  ADJ;PL;INS: з цими {}
  ADJ;MASC/NEUT;SG;ESS: на цьому {}
  ADJ;FEM;SG;ESS: на цій {}
  ADJ;PL;ESS: на цих {}
  V;NFIN: треба {}
  V;NFIN;IPFV not PFV: буду {}
  V;PRS;1;SG: зараз я {}
  V;PRS;2;SG: зараз ти {}
  V;PRS;3;SG: зараз він {}
  V;PRS;1;PL: зараз ми {}
  V;PRS;2;PL: зараз ви {}
  V;PRS;3;PL: зараз вони {}
  V;FUT;1;SG: завтра я {}
  V;FUT;2;SG: завтра ти {}
  V;FUT;3;SG: завтра він {}
  V;FUT;1;PL: завтра ми {}
  V;FUT;2;PL: завтра ви {}
  V;FUT;3;PL: завтра вони {}
  V;PST;MASC: учора він {}
  V;PST;FEM: учора вона {}
  V;PST;NEUT: учора воно {}
  V;PST;PL: учора вони {}
  V;IMP;2;SG: ану ти, {}!
  V;IMP;1;PL: нумо разом {}!
  V;IMP;2;PL: будь ласка, {}!
  V;IMPRS: мені {}
  V;IMPRS;NFIN: буде {}
  V;IMPRS;PASS: це вже {}
