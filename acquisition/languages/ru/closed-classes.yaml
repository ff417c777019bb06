# Russian pronouns, numerals and function words. Model-written; the format is described in docs/languages.md.

tags:
  CASE: NOM GEN DAT ACC INS ESS
  OBLIQUE: GEN DAT ACC INS ESS

fusion: "[кгхжш](+ы>и)"

uninflected:
  ADP;GEN: >-
    без/безо близ вдоль вместо вне внутри возле вокруг вроде вследствие ввиду для до из/изо из-за из-под кроме мимо
    накануне насчет около от/ото подле позади помимо после посреди против ради сверх среди свыше у
  ADP;GEN rare: вблизи напротив относительно посредством путем
  ADP;DAT: к ко вопреки согласно благодаря
  ADP;ACC: про сквозь через/чрез спустя включая
  ADP;INS: над перед/передо пред/предо
  ADP;INS;GEN: между меж
  ADP;INS;ACC: под/подо
  ADP;ACC;INS: за
  ADP;INS;GEN;ACC: с со
  ADP;ESS;ACC: в во на о об обо
  ADP;DAT;ACC;ESS: по
  ADP;ESS: при
  CONJ: а и или иль либо но зато причем притом однако
  CONJ rare: да ни то также
  COMP: будто дабы ежели если ибо как когда коли нежели поскольку словно хотя хоть чтобы/чтоб что чем
  COMP rare: пока покуда то
  AUX;COND: бы/б
  PART: >-
    авось аж ведь вон вот вряд даже да де же/ж именно ишь ли/ль лишь мол не небось нет нету неужели ни ну ну-ка пускай
    пусть разве таки все-таки только уж тоже также якобы ка
  PART rare: и это просто то
  INTJ: ага ай ах ой ох увы ух эй эх
  ADV: >-
    где где-то где-нибудь где-либо кое-где нигде негде везде всюду повсюду здесь тут там куда куда-то куда-нибудь
    куда-либо никуда некуда сюда туда откуда откуда-то откуда-нибудь ниоткуда отсюда оттуда когда-то когда-нибудь
    когда-либо никогда некогда иногда всегда тогда теперь сейчас потом затем опять как-то как-нибудь кое-как никак так
    этак иначе зачем зачем-то незачем почему почему-то отчего отчего-то очень весьма слишком совсем вовсе столь
    настолько насколько нисколько более менее наиболее наименее можно нельзя уже еще почти просто едва чуть пока итак
    оттого потому поэтому несмотря мало немного немало сколько-нибудь вместе снова вновь вдруг сразу сначала наконец
    впервые вскоре впоследствии ныне сегодня вчера завтра назад вперед вверх вниз наверх домой например вообще вполне
    впрочем однажды дважды трижды ранее позднее позже далее отчасти зачастую поныне вдвое полностью вплоть вничью замуж
    замужем поблизости вдали издали вверху внизу наверху сверху снизу сзади впереди справа слева направо налево вправо
    влево наружу снаружи изнутри прочь навстречу наоборот поневоле наизусть вслух вручную впредь заранее заново навсегда
    надолго издавна поначалу сперва тотчас вовремя вдвоем втроем втрое наполовину слегка чересчур гораздо пешком
    наверняка по-прежнему по-видимому во-первых во-вторых
  ADV rare: как когда много вокруг внутри
  ADP;INS rare: надо
  V: надо
  # Abbreviations
  N rare: акад г гг вв доц пос просп проф ст тов ул тыс млн млрд руб коп км кг см мм

options:
  indefinite:
    bare: {}
    то: {postfix: -то}
    нибудь: {postfix: -нибудь}
    либо: {postfix: -либо}

classes:
  hard:
    abstract: true
    pos: DET
    ending: ый
    cells:
      CASE;MASC;SG: ый | ого | ому | =NOM;MASC;SG, =GEN;MASC;SG | ым | ом
      CASE;FEM;SG: ая | ой | ой | ую | ой, ою | ой
      CASE;NEUT;SG: ое | ого | ому | =NOM;NEUT;SG | =INS;MASC;SG | ом
      CASE;PL: ые | ых | ым | =NOM;PL, =GEN;PL | ыми | =GEN;PL
  каждый: {like: hard, words: каждый некоторый всякий этакий}
  который: {like: hard, pos: PRO, words: который}
  самый: {like: hard, pos: ADJ, words: самый многий, weight: 2}
  такой: {like: hard, words: такой никакой кое-какой, ending: ой, cells: {NOM;MASC;SG: ой}}
  любой: {like: такой, words: любой}
  данный: {like: hard, pos: ADJ, words: данный}
  такой-то: {like: такой, words: такой, vary: то}
  какой: {like: такой, words: какой, vary: indefinite}
  другой: {like: такой, pos: ADJ, words: другой иной}
  таков:
    pos: DET
    words: таков каков
    ending: 0
    cells: {NOM;MASC/FEM/NEUT;SG: 0 | а | о, NOM;PL: ы}
  некий:
    like: hard
    words: некий
    cells:
      GEN/DAT/ESS;MASC/NEUT;SG: оего | оего | оему | оему | оем | оем
      GEN/DAT/INS/ESS;FEM;SG: ой, оей
  этот:
    like: hard
    words: этот
    ending: от
    cells:
      NOM/INS;MASC;SG: от | им
      NOM/ACC;FEM;SG: а | у
      NOM;NEUT;SG: о
      NOM/GEN/DAT/INS;PL: и | их | им | ими
  сам: {like: этот, words: сам, ending: 0, cells: {NOM;MASC;SG: 0, ACC;FEM;SG: "у, ое"}}
  один: {like: этот, pos: NUM, words: один, ending: ин, alternate: {">н": not NOM;MASC;SG}, cells: {NOM;MASC;SG: ин}}
  тот:
    like: этот
    words: тот
    cells: {INS;MASC;SG: ем, NOM/GEN/DAT/INS;PL: е | ех | ем | еми}
  мой:
    pos: DET
    words: мой твой свой
    ending: й
    cells:
      CASE;MASC;SG: й | его | ему | =NOM;MASC;SG, =GEN;MASC;SG | им | ем
      CASE;FEM;SG: я | ей | ей | ю | ей, ею | ей
      CASE;NEUT;SG: е | его | ему | =NOM;NEUT;SG | =INS;MASC;SG | ем
      CASE;PL: и | их | им | =NOM;PL, =GEN;PL | ими | =GEN;PL
  наш: {like: мой, words: наш ваш, ending: 0, cells: {NOM;MASC;SG: 0, NOM/ACC;FEM;SG: а | у}}
  ничей: {like: мой, words: ничей, alternate: {е>ь: not NOM;MASC;SG}}
  чей: {like: ничей, words: чей, vary: indefinite}
  сей:
    like: мой
    words: сей
    ending: ей
    cells: {NOM;MASC/FEM/NEUT;SG: ей | ия | ие, ACC;FEM;SG: ию, NOM/GEN/DAT/INS;PL: ии | их | им | ими}
  весь:
    like: мой
    words: весь
    ending: ь
    alternate: {вес>вс: not NOM;MASC;SG}
    cells: {NOM/INS;MASC;SG: ь | ем, NOM/GEN/DAT/INS;PL: е | ех | ем | еми}
  ихний:
    like: мой
    words: ихний
    ending: ий
    cells: {NOM;MASC/FEM/NEUT;SG: ий | яя | ее, ACC;FEM;SG: юю, NOM;PL: ие}
  его: {pos: DET, words: его ее их, ending: 0, weight: 0.3, cells: {DET: 0}}
  пять:
    pos: NUM
    words: >-
      пять шесть семь девять десять одиннадцать двенадцать тринадцать четырнадцать пятнадцать шестнадцать семнадцать
      восемнадцать девятнадцать двадцать тридцать
    ending: ь
    cells: {CASE: ь | и | и | ь | ью | и}
  пятьдесят:
    pos: NUM
    words: пятьдесят шестьдесят семьдесят восемьдесят
    ending: ьдесят
    alternate: {восем>восьм: GEN DAT ESS}
    cells: {CASE: ьдесят | идесяти | идесяти | ьдесят | ьюдесятью | идесяти}
  пятьсот:
    like: пятьдесят
    words: пятьсот шестьсот семьсот восемьсот девятьсот
    ending: ьсот
    cells: {CASE: ьсот | исот | истам | ьсот | ьюстами | истах}
  сто: {pos: NUM, words: сто девяносто, ending: о, cells: {CASE: о | а | а | о | а | а}}
  сорок: {pos: NUM, words: сорок, ending: 0, cells: {CASE: 0 | а | а | 0 | а | а}}
  двое: {pos: NUM, words: двое трое, ending: е, cells: {CASE: "е | их | им | е, их | ими | их"}}
  четверо:
    pos: NUM
    words: четверо пятеро шестеро семеро несколько сколько столько
    ending: о
    cells: {CASE: "о | ых | ым | о, ых | ыми | ых"}
  много: {like: четверо, words: много, weight: 0.5}

irregular:
  я: {pos: PRO, features: 1, cells: {CASE;SG: "я | меня | мне | меня | мной, мною | мне"}}
  ты: {pos: PRO, features: 2, cells: {CASE;SG: "ты | тебя | тебе | тебя | тобой, тобою | тебе"}}
  мы: {pos: PRO, features: 1, cells: {CASE;PL: мы | нас | нам | нас | нами | нас}}
  вы: {pos: PRO, features: 2, cells: {CASE;PL: вы | вас | вам | вас | вами | вас}}
  он: {pos: PRO, features: 3, cells: {CASE;MASC;SG: "он | его, него | ему, нему | его, него | им, ним | нем"}}
  она: {pos: PRO, features: 3, cells: {CASE;FEM;SG: "она | ее, нее | ей, ней | ее, нее | ею, ей, нею, ней | ней"}}
  оно:
    pos: PRO
    features: 3
    weight: 0.1
    cells: {CASE;NEUT;SG: "оно | его, него | ему, нему | его, него | им, ним | нем"}
  они: {pos: PRO, features: 3, cells: {CASE;PL: "они | их, них | им, ним | их, них | ими, ними | них"}}
  себя: {pos: PRO, features: REFL, cells: {OBLIQUE: "себя | себе | себя | собой, собою | себе"}}
  кто: {pos: PRO, features: ANIM, prefixes: 0 ни кое-, cells: {CASE: кто | кого | кому | кого | кем | ком}}
  что: {pos: PRO, features: INAN, prefixes: 0 ни кое-, weight: 0.5, cells: {CASE: что | чего | чему | что | чем | чем}}
  кто.indefinite: {like: кто, vary: то/нибудь/либо}
  что.indefinite: {like: что, vary: то/нибудь/либо}
  некто: {pos: PRO, cells: {NOM: некто}}
  нечто: {pos: PRO, cells: {NOM/ACC: нечто}}
  некого: {pos: PRO, cells: {GEN/DAT/ACC/INS: некого | некому | некого | некем}}
  нечего: {pos: PRO, cells: {GEN/DAT/ACC/INS: нечего | нечему | нечего | нечем}}
  это: {pos: PRO, weight: 2, cells: {CASE;NEUT;SG: это | этого | этому | это | этим | этом}}
  то: {pos: PRO, weight: 2, cells: {CASE;NEUT;SG: то | того | тому | то | тем | том}}
  все: {pos: PRO, weight: 0.5, cells: {CASE;NEUT;SG: все | всего | всему | все | всем | всем}}
  два: {pos: NUM, cells: {NOM/ACC;MASC/FEM/NEUT: два | две | два | два | две | два, OBLIQUE: двух | двум | двух | двумя | двух}}
  оба:
    pos: NUM
    cells:
      CASE;MASC: оба | обоих | обоим | оба, обоих | обоими | обоих
      CASE;FEM: обе | обеих | обеим | обе, обеих | обеими | обеих
      CASE;NEUT: оба | обоих | обоим | оба | обоими | обоих
  полтора: {pos: NUM, cells: {NOM/ACC;MASC/FEM: полтора | полторы | полтора | полторы, GEN/DAT/INS/ESS: полутора}}
  полтораста: {pos: NUM, cells: {NOM/ACC: полтораста, GEN/DAT/INS/ESS: полутораста}}
  три: {pos: NUM, cells: {CASE: "три | трех | трем | три, трех | тремя | трех"}}
  четыре: {pos: NUM, cells: {CASE: "четыре | четырех | четырем | четыре, четырех | четырьмя | четырех"}}
  восемь: {pos: NUM, cells: {CASE: "восемь | восьми | восьми | восемь | восемью, восьмью | восьми"}}
  двести: {pos: NUM, cells: {CASE: двести | двухсот | двумстам | двести | двумястами | двухстах}}
  триста: {pos: NUM, cells: {CASE: триста | трехсот | тремстам | триста | тремястами | трехстах}}
  четыреста:
    pos: NUM
    cells: {CASE: четыреста | четырехсот | четыремстам | четыреста | четырьмястами | четырехстах}
  быть:
    pos: AUX
    features: IPFV
    cells:
      NFIN: быть
      PRS: есть
      FUT;1/2/3;SG/PL: буду | будем | будешь | будете | будет | будут
      PST;MASC/FEM/NEUT;SG: был | была | было
      PST;PL: были
      IMP;2;SG/PL: будь | будьте
      V.CVB;PRS: будучи
  # Adverbs whose degrees have another stem
  часто: {pos: ADV, cells: {ADV: часто, CMPR: чаще}}
  редко: {pos: ADV, cells: {ADV: редко, CMPR: реже}}
  рано: {pos: ADV, cells: {ADV: рано, CMPR: раньше}}
