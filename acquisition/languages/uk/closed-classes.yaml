# Ukrainian pronouns, numerals and function words. Model-written; the format is described in docs/languages.md.

tags:
  CASE: NOM GEN DAT ACC INS ESS
  OBLIQUE: GEN DAT ACC INS ESS

uninflected:
  ADP;GEN: >-
    без біля від/од відносно внаслідок унаслідок впродовж упродовж для до задля замість заради з-за з-над з-під з-поза
    з-поміж з-понад крім окрім опріч навколо довкола навкруги навпроти наприкінці напередодні після побіля поблизу
    посеред проти протягом ради серед стосовно уздовж вздовж щодо
  ADP;GEN rare: коло близько поруч поряд шляхом всередині усередині
  ADP;GEN;INS;ACC: з зі зо із
  ADP;DAT: всупереч усупереч завдяки назустріч ко
  ADP;ACC: крізь повз попри про через
  ADP;INS;ACC: між межи над наді надо перед переді передо під піді підо поза поміж понад поперед попід проміж
  ADP;INS;ACC;GEN: за
  ADP;ESS;ACC: на о об
  ADP;ESS;ACC;GEN: в у
  ADP;ESS;ACC;DAT: по
  ADP;ESS: при
  CONJ: а або але ані зате і й однак проте та чи тобто себто причому притому
  CONJ rare: ні то
  COMP: аби адже бо мов наче неначе немов ніби ніж аніж начебто оскільки поки хоч хоча що щоб щоби як якби якщо тож
  COMP rare: коли доки нібито
  AUX;COND: б би
  PART: >-
    аж бодай ба ось осьде от ото ж же лиш лише навіть не невже нехай ні но ну таки теж тільки хай хіба тощо то
    якраз
  PART rare: і й це так саме чи он ані хоч просто ще вже уже нібито власне
  INTJ: ой ох ах ех гей ага еге
  ADV: >-
    де десь деінде де-не-де звідки звідкись звідси звідти куди кудись сюди туди тут там отут отам всюди усюди скрізь коли
    колись іноді інколи завжди тоді тепер зараз потім досі доки ніколи ніде нікуди ніяк якось так отак також навіщо нащо
    чом чому чомусь тому дуже надто трохи досить вельми інакше настільки наскільки ще вже уже майже ледве ледь мабуть
    отже отож втім утім дарма згідно можна треба сьогодні вчора учора завтра нині знову разом зовсім
    цілком лишень згодом спочатку нарешті наприклад зокрема водночас одразу відразу раптом навпаки взагалі загалом
    передусім насамперед принаймні насправді справді поруч поряд назад вперед уперед додому вдома удома вперше уперше
    наразі відтак відтоді щодня щороку вранці уранці ввечері увечері вночі уночі мало більш менш найбільш
  ADV rare: нібито як багато дещо все усе нічого навколо довкола
  V: немає/нема
  # Abbreviations
  N rare: акад вул доц ім м обл просп проф с смт р рр ст тис млн млрд грн коп км кг см мм га хв

options:
  indefinite:
    bare: {}
    сь: {postfix: "сь unless х, ось if м х"}
    небудь: {postfix: -небудь}

classes:
  hard:
    abstract: true
    pos: DET
    ending: ий
    cells:
      CASE;MASC;SG: ий | ого | ому | =NOM;MASC;SG, =GEN;MASC;SG | им | ому, ім
      CASE;FEM;SG: а | ої | ій | у | ою | ій
      CASE;NEUT;SG: е | ого | ому | =NOM;NEUT;SG | им | ому, ім
      CASE;PL: і | их | им | =NOM;PL, =GEN;PL | ими | их
  який: {like: hard, words: який котрий, vary: indefinite}
  такий:
    like: hard
    words: такий отакий деякий декотрий будь-який ніякий всякий усякий всілякий усілякий інший самий абиякий
  кожний: {like: hard, words: кожний жодний}
  кожен: {like: hard, words: кожен жоден, ending: ен, alternate: {">н": not NOM;MASC;SG}, cells: {NOM;MASC;SG: ен}, weight: 2}
  наш: {like: hard, words: наш ваш, ending: 0, cells: {NOM;MASC;SG: 0}}
  сам: {like: наш, words: сам, cells: {NOM;NEUT;SG: "е, о"}}
  цей:
    like: hard
    words: цей оцей сей
    ending: ей
    cells:
      CASE;MASC;SG: ей | ього | ьому | =NOM;MASC;SG, =GEN;MASC;SG | им | ьому, ім
      CASE;FEM;SG: я | ієї | ій | ю | ією | ій
      GEN/DAT/ESS;NEUT;SG: ього | ьому | ьому, ім
  той:
    like: hard
    words: той отой
    ending: ой
    cells: {NOM;MASC;SG: ой, GEN/INS;FEM;SG: "ієї, ої | ією, ою"}
  весь:
    like: цей
    words: весь увесь ввесь
    ending: ь
    alternate: {^(ввес>вс|увес>ус|вес>вс): not NOM;MASC;SG}
    cells:
      NOM/INS;MASC;SG: ь | ім
      INS;NEUT;SG: ім
      GEN/DAT/INS/ESS;PL: іх | ім | іма | іх
  мій:
    pos: DET
    words: мій твій свій
    ending: ій
    cells:
      CASE;MASC;SG: ій | ого | оєму | =NOM;MASC;SG, =GEN;MASC;SG | оїм | оєму, оїм
      CASE;FEM;SG: оя | оєї | оїй | ою | оєю | оїй
      CASE;NEUT;SG: оє | ого | оєму | оє | оїм | оєму, оїм
      CASE;PL: ої | оїх | оїм | ої, оїх | оїми | оїх
  чий:
    pos: DET
    words: чий
    ending: й
    vary: indefinite
    cells:
      CASE;MASC;SG: й | його | єму, йому | й, його | їм | єму, йому, їм
      CASE;FEM;SG: я | єї | їй | ю | єю | їй
      CASE;NEUT;SG: є | його | єму, йому | є | їм | єму, йому, їм
      CASE;PL: ї | їх | їм | ї, їх | їми | їх
  нічий: {like: чий, words: нічий, vary: none}
  їхній:
    pos: DET
    words: їхній
    ending: ій
    cells:
      CASE;MASC;SG: ій | ього | ьому | ій, ього | ім | ьому, ім
      CASE;FEM;SG: я | ьої | ій | ю | ьою | ій
      CASE;NEUT;SG: є | ього | ьому | є | ім | ьому, ім
      CASE;PL: і | іх | ім | і, іх | іми | іх
  його: {pos: DET, words: його її, ending: 0, cells: {DET: 0}}
  їх: {like: його, words: їх, weight: 0.3}
  один:
    like: hard
    pos: NUM
    words: один
    ending: ин
    alternate: {">н": not NOM;MASC;SG}
    cells: {NOM;MASC/NEUT;SG: "ин | е, о", GEN/INS;FEM;SG: "ієї, ої | ією, ою"}
  п'ять:
    pos: NUM
    words: >-
      п'ять дев'ять десять одинадцять дванадцять тринадцять чотирнадцять п'ятнадцять шістнадцять сімнадцять
      вісімнадцять дев'ятнадцять двадцять тридцять
    ending: ь
    cells: {CASE: "ь | и, ьох | и, ьом | =NOM, ьох | ьма, ьома | и, ьох"}
  п'ятдесят: {like: п'ять, words: п'ятдесят шістдесят сімдесят вісімдесят, ending: 0, cells: {NOM: 0}}
  сто: {pos: NUM, words: сто дев'яносто, ending: о, cells: {CASE: о | а | а | о | а | а}}
  сорок: {pos: NUM, words: сорок, ending: 0, cells: {CASE: 0 | а | а | 0 | а | а}}
  п'ятсот:
    pos: NUM
    words: п'ятсот шістсот сімсот вісімсот дев'ятсот
    ending: сот
    alternate: {(шіст>шест|вісім>восьм|сім>сем): GEN DAT ESS}
    cells: {CASE: сот | исот | истам | сот | ьмастами | истах}
    exceptions: {INS: "ьмастами if т, омастами ~вісім>вісьм if ім"}
  кілька:
    pos: NUM
    words: кілька декілька скільки стільки
    ending: 0
    alternate: {.(а>|и>|о>ь): not NOM}
    cells: {CASE: "0 | ох | ом | =NOM, ох | ома | ох"}
  багато: {like: кілька, words: багато небагато, cells: {INS: ма}}

irregular:
  я: {pos: PRO, features: 1, cells: {CASE;SG: я | мене | мені | мене | мною | мені}}
  ти: {pos: PRO, features: 2, cells: {CASE;SG: ти | тебе | тобі | тебе | тобою | тобі}}
  ми: {pos: PRO, features: 1, cells: {CASE;PL: ми | нас | нам | нас | нами | нас}}
  ви: {pos: PRO, features: 2, cells: {CASE;PL: ви | вас | вам | вас | вами | вас}}
  він: {pos: PRO, features: 3, cells: {CASE;MASC;SG: "він | його, нього | йому | його, нього | ним | ньому, нім"}}
  вона: {pos: PRO, features: 3, cells: {CASE;FEM;SG: "вона | її, неї | їй | її, неї | нею | ній"}}
  воно:
    pos: PRO
    features: 3
    weight: 0.1
    cells: {CASE;NEUT;SG: "воно | його, нього | йому | його, нього | ним | ньому, нім"}
  вони: {pos: PRO, features: 3, cells: {CASE;PL: "вони | їх, них | їм | їх, них | ними | них"}}
  себе: {pos: PRO, features: REFL, cells: {OBLIQUE: себе | собі | себе | собою | собі}}
  хто: {pos: PRO, features: ANIM, prefixes: 0 де ні будь- аби, cells: {CASE: "хто | кого | кому | кого | ким | кому, кім"}}
  що:
    pos: PRO
    features: INAN
    prefixes: 0 де ні будь- аби
    weight: 0.5
    cells: {CASE: "що | чого | чому | що | чим | чому, чім"}
  хто.indefinite: {like: хто, vary: сь/небудь}
  що.indefinite: {like: що, vary: сь/небудь}
  це: {pos: PRO, prefixes: 0 о, weight: 2, cells: {CASE;NEUT;SG: це | цього | цьому | це | цим | цьому}}
  те: {pos: PRO, weight: 2, cells: {CASE;NEUT;SG: те | того | тому | те | тим | тому}}
  все: {pos: PRO, cells: {CASE;NEUT;SG: все | всього | всьому | все | всім | всьому}}
  усе: {pos: PRO, cells: {CASE;NEUT;SG: усе | усього | усьому | усе | усім | усьому}}
  два: {pos: NUM, cells: {NOM/ACC;MASC/FEM/NEUT: два | дві | два | два | дві | два, OBLIQUE: двох | двом | двох | двома | двох}}
  обидва:
    pos: NUM
    cells:
      NOM/ACC;MASC/FEM/NEUT: обидва | обидві | обидва | обидва | обидві | обидва
      OBLIQUE: обох | обом | обох | обома | обох
  півтора: {pos: NUM, cells: {MASC/FEM/NEUT: півтора | півтори | півтора}}
  пів: {pos: NUM, cells: {NUM: пів}}
  три: {pos: NUM, cells: {CASE: "три | трьох | трьом | три, трьох | трьома | трьох"}}
  чотири: {pos: NUM, cells: {CASE: "чотири | чотирьох | чотирьом | чотири, чотирьох | чотирма | чотирьох"}}
  шість: {pos: NUM, cells: {CASE: "шість | шести, шістьох | шести, шістьом | шість, шістьох | шістьма | шести, шістьох"}}
  сім: {pos: NUM, weight: 3, cells: {CASE: "сім | семи, сімох | семи, сімом | сім, сімох | сьома, сімома | семи, сімох"}}
  вісім: {pos: NUM, cells: {CASE: "вісім | восьми, вісьмох | восьми, вісьмом | вісім, вісьмох | вісьма | восьми, вісьмох"}}
  двісті: {pos: NUM, cells: {CASE: двісті | двохсот | двомстам | двісті | двомастами | двохстах}}
  триста: {pos: NUM, cells: {CASE: триста | трьохсот | трьомстам | триста | трьомастами | трьохстах}}
  чотириста: {pos: NUM, cells: {CASE: чотириста | чотирьохсот | чотирьомстам | чотириста | чотирмастами | чотирьохстах}}
  обоє: {pos: NUM, weight: 0.1, cells: {CASE: обоє | обох | обом | обоє | обома | обох}}
  двоє: {pos: NUM, weight: 0.1, cells: {CASE: двоє | двох | двом | двоє | двома | двох}}
  троє: {pos: NUM, weight: 0.1, cells: {CASE: троє | трьох | трьом | троє | трьома | трьох}}
  четверо: {pos: NUM, weight: 0.1, cells: {CASE: четверо | чотирьох | чотирьом | четверо | чотирма | чотирьох}}
  п'ятеро: {pos: NUM, weight: 0.1, cells: {CASE: п'ятеро | п'ятьох | п'ятьом | п'ятеро | п'ятьма | п'ятьох}}
  бути:
    pos: AUX
    features: IPFV
    cells:
      NFIN: бути
      PRS: є, єсть
      FUT;1/2/3;SG/PL: буду | будемо, будем | будеш | будете | буде | будуть
      PST;MASC/FEM/NEUT;SG: був | була | було
      PST;PL: були
      IMP;2;SG/PL: будь | будьте
      IMP;1;PL: будьмо
      V.CVB;PRS/PST: будучи | бувши
