# Slovak pronouns, numerals and function words. Model-written; the format is described in docs/languages.md.

tags:
  CASE: NOM GEN DAT ACC ESS INS
  OBLIQUE: GEN DAT ACC ESS INS
  PERSON: 1;SG 2;SG 3;SG 1;PL 2;PL 3;PL

uninflected:
  ADP;GEN: >-
    bez/bezo do od/odo okolo okrem podľa spod spomedzi sponad spopod spoza spred u z/zo počas pozdĺž namiesto mimo
    uprostred vedľa vrátane vnútri vôkol ohľadom ohľadne niže vyše povyše
  ADP;GEN rare: blízko neďaleko pomocou prostredníctvom koncom začiatkom
  ADP;DAT: k/ku proti oproti naproti kvôli napriek voči vďaka navzdory
  ADP;ACC: cez/cezo pre skrz pomedzi ponad popod popred poza
  ADP;INS: s/so naprieč
  ADP;INS;ACC: medzi nad/nado pod/podo pred/predo
  ADP;ACC;INS;GEN: za
  ADP;ESS: pri popri
  ADP;ESS;ACC: o po v/vo
  ADP;ACC;ESS: na
  CONJ: a ale alebo ani avšak ba či čiže i ibaže jednako lenže nielen nielenže preto prípadne respektíve však zato
  CONJ rare: aj buď no tak teda
  COMP: >-
    aby ak akoby ako aniž hoci hoc keby keď keďže kým lebo než pokiaľ pokým pretože pričom takže že žeby akonáhle
    ledaže
  COMP rare: až či nech čo
  AUX;COND: by
  PART: >-
    aj až áno nie hej no asi aspoň azda bodaj dokonca doslova hádam iba ešte kiež kiežby len možno najmä naozaj napokon
    naopak napríklad nech nuž ostatne ozaj práve predsa prinajmenšom proste vraj vari veď veru vlastne vôbec už tiež
    taktiež takisto takmer temer snáď samozrejme síce teda totiž zrejme žiaľ bohužiaľ našťastie nanešťastie skrátka
    navyše jednak akurát akože beztak nevedno predovšetkým tobôž
  PART rare: ani i však tak to
  INTJ: ach ah ahoj aha au ech eh fuj haló ha hm ej jaj joj och oh ó hľa pst ups čau
  ADV: >-
    kde kam kade kadiaľ odkiaľ skade odkedy dokedy kedy prečo načo začo kdeže tu tam sem tade tadiaľ tadiaľto odtiaľ
    odtiaľto stadiaľ potiaľ tak takto vtedy odvtedy dovtedy teraz doteraz odteraz potom predtým medzitým pritom nato
    zatým zatiaľ niekde niekam niekedy nejako kdesi kamsi kedysi akosi odkiaľsi kdekoľvek kamkoľvek kedykoľvek
    akokoľvek hocikde hocikedy voľakedy dakedy nikde nikam nikdy nijako nijak inde inam inokedy inak ináč všade
    všelijako odvšadiaľ vždy navždy zakaždým dnes dodnes včera predvčerom zajtra pozajtra vlani hneď ihneď zase zas zasa
    opäť znova znovu naraz zrazu odrazu najprv najskôr skôr neskôr neskoro skoro nakoniec spočiatku doposiaľ dosiaľ občas
    včas zavčasu stále naďalej ďalej onedlho čoskoro vzápätí dávno nedávno odjakživa tentoraz naposledy naposled poprvé
    doma domov von vonku dnu dovnútra zvnútra zvonku hore dole dolu nahor nadol zhora zdola vpredu vzadu dopredu dozadu
    vpred vzad spredu zozadu vopred napred späť naspäť nazad vľavo vpravo naľavo napravo doľava doprava zľava preč nabok
    navôkol dookola naokolo nablízku zblízka zďaleka obďaleč navonok blízko neďaleko veľmi príliš celkom úplne spolu
    dokopy dohromady navzájom zároveň zväčša väčšinou sčasti nanajvýš natoľko nakoľko oveľa omnoho potichu nahlas
    zadarmo naspamäť pešo radšej najradšej treba/netreba sotva ledva očividne obzvlášť zvlášť rovnako dosť trochu trocha
    trošku viac viacej menej najviac najmenej málo priveľa raz dvakrát trikrát štyrikrát päťkrát desaťkrát stokrát
    tisíckrát prvýkrát druhýkrát viackrát mnohokrát veľakrát niekoľkokrát párkrát tentokrát koľkokrát toľkokrát
  ADV rare: ako atď cca napr
  NUM: sto dvesto tristo štyristo päťsto šesťsto sedemsto osemsto deväťsto tisíc dvetisíc tritisíc pol poldruha štvrť pár
  DET: jeho jej ich mnoho veľa
  # Abbreviations
  N rare: doc dr ing mgr prof nám ul str stor mil mld tis km kg cm mm hod min č
  ADJ rare: sv tzv

options:
  particles:
    bare: {}
    si: {postfix: si}
    koľvek: {postfix: koľvek}
    že: {postfix: že}
    to: {postfix: to}

classes:
  hard:
    abstract: true
    pos: DET
    ending: ý
    cells:
      CASE;MASC;SG: ý | ého | ému | none | om | ým
      ACC;MASC;ANIM/INAN;SG: =GEN;MASC;SG | =NOM;MASC;SG
      CASE;FEM;SG: á | ej | ej | ú | ej | ou
      CASE;NEUT;SG: é | =GEN;MASC;SG | =DAT;MASC;SG | =NOM;NEUT;SG | =ESS;MASC;SG | =INS;MASC;SG
      NOM/ACC;MASC;ANIM;PL: í | =GEN;PL
      CASE;PL: é | ých | ým | =NOM;PL | =GEN;PL | ými
  každý:
    like: hard
    words: každý taký toľký niektorý nejaký nijaký dajaký hocijaký všelijaký hociktorý daktorý
  iný: {like: hard, pos: ADJ, words: iný samý}
  ktorý: {like: hard, words: ktorý aký, vary: bare/si/koľvek/že}
  takýto: {like: hard, words: taký, vary: to}
  onen: {like: hard, words: onen, ending: en, weight: 0.1, cells: {NOM;MASC;SG: en}}
  sám:
    like: hard
    words: sám
    ending: 0
    weight: 2
    alternate: {ám>am: not NOM;MASC;SG}
    cells: {NOM;MASC/FEM/NEUT;SG: 0 | a | o, NOM;MASC;ANIM;PL: i, NOM;PL: y}
  všetok:
    like: hard
    words: všetok
    ending: ok
    alternate: {">k": not NOM;MASC;SG}
    cells: {NOM;MASC/FEM/NEUT;SG: ok | a | o, ACC;FEM;SG: u, NOM;MASC;ANIM;PL: i ~k>c, NOM;PL: y}
  jeden:
    like: hard
    pos: NUM
    words: jeden
    ending: en
    alternate: {">n": not NOM;MASC;SG}
    cells: {NOM;MASC/FEM/NEUT;SG: en | a | o, ACC;FEM;SG: u, NOM;MASC;ANIM;PL: i, NOM;PL: y}
  žiadny:
    like: hard
    words: žiadny
    ending: y
    cells:
      NOM/GEN/DAT/INS;MASC;SG: y, en ~n> | eho | emu | ym
      NOM/ACC;FEM;SG: a | u
      NOM;NEUT;SG: e
      NOM;MASC;ANIM;PL: i
      NOM/GEN/DAT/INS;PL: e | ych | ym | ymi
  čí:
    like: hard
    words: čí niečí ničí
    ending: í
    weight: 0.1
    cells:
      NOM/GEN/DAT/INS;MASC;SG: í | ieho | iemu | ím
      NOM/ACC;FEM;SG: ia | iu
      NOM;NEUT;SG: ie
      NOM/GEN/DAT/INS;PL: ie | ích | ím | ími
  čísi: {like: čí, words: čí, vary: si}
  ten:
    like: hard
    words: ten tamten
    ending: en
    cells: {NOM/GEN/DAT;MASC;SG: en | oho | omu, NOM;NEUT;SG: o, NOM;PL: ie}
  tento: {like: ten, words: ten, vary: to, cells: {GEN;MASC;SG: "oh, oho"}}
  tenže: {like: ten, words: ten, vary: že}
  môj:
    like: hard
    words: môj tvoj svoj náš váš
    ending: 0
    alternate: {(ôj>oj|áš>aš): not NOM/GEN/DAT;MASC;SG}
    cells:
      NOM/GEN/DAT/INS;MASC;SG: 0 | ho | mu | ím
      NOM/ACC;FEM;SG: a | u
      NOM;NEUT;SG: e
      NOM;MASC;ANIM;PL: i
      NOM/GEN/DAT/INS;PL: e | ich | im | imi
  päť:
    pos: NUM
    words: >-
      päť šesť sedem osem deväť desať jedenásť dvanásť trinásť štrnásť pätnásť šestnásť sedemnásť osemnásť devätnásť
      dvadsať tridsať štyridsať päťdesiat šesťdesiat sedemdesiat osemdesiat deväťdesiat
    ending: 0
    alternate: {(äť>iat|šesť>šiest|sedem>siedm|osem>ôsm|sať>siat|sť>st): GEN DAT ESS INS ANIM}
    cells: {CASE: 0 | ich | im | 0 | ich | imi, NOM/ACC;MASC;ANIM: i | ich}
  koľko:
    pos: DET
    words: koľko niekoľko toľko
    ending: o
    cells: {CASE: o | ých | ým | o | ých | ými, NOM;MASC;ANIM: í}
  dva:
    pos: NUM
    words: dva oba obidva
    ending: a
    cells:
      NOM/ACC;MASC/FEM/NEUT: a | e | e | a | e | e
      NOM/ACC;MASC;ANIM: aja | och
      GEN/DAT/ESS/INS: och | om | och | oma, omi
  dvoje: {pos: NUM, words: dvoje troje oboje, ending: 0, cells: {NOM/ACC: 0}}

irregular:
  ja: {pos: PRO, features: 1, cells: {CASE;SG: "ja | mňa, ma | mne, mi | mňa, ma | mne | mnou"}}
  ty: {pos: PRO, features: 2, cells: {CASE;SG: "ty | teba, ťa | tebe, ti | teba, ťa | tebe | tebou"}}
  my: {pos: PRO, features: 1, cells: {CASE;PL: my | nás | nám | nás | nás | nami}}
  vy: {pos: PRO, features: 2, cells: {CASE;PL: vy | vás | vám | vás | vás | vami}}
  on:
    pos: PRO
    features: 3
    cells:
      CASE;MASC;SG: on | jeho, neho, ho | jemu, nemu, mu | jeho, neho, ho | ňom | ním
      CASE;PL: oni, ony | ich, nich | im, nim | ich, nich, ne | nich | nimi
  ona: {pos: PRO, features: 3, cells: {CASE;FEM;SG: "ona | jej, nej | jej, nej | ju, ňu | nej | ňou"}}
  ono: {pos: PRO, features: 3, weight: 0.1, cells: {CASE;NEUT;SG: "ono | jeho, neho | jemu, nemu, mu | ho | ňom | ním"}}
  # A preposition and the pronoun on in one word.
  naň: {pos: PRO, features: 3, cells: {ACC;MASC;SG: "naň, naňho"}}
  zaň: {pos: PRO, features: 3, cells: {ACC;MASC;SG: "zaň, zaňho"}}
  preň: {pos: PRO, features: 3, cells: {ACC;MASC;SG: "preň, preňho"}}
  oň: {pos: PRO, features: 3, prefixes: 0 p, cells: {ACC;MASC;SG: "oň, oňho"}}
  eň: {pos: PRO, features: 3, prefixes: cez nad pod pred, cells: {ACC;MASC;SG: eň}}
  doň: {pos: PRO, features: 3, cells: {GEN;MASC;SG: "doň, doňho"}}
  zoň: {pos: PRO, features: 3, cells: {GEN;MASC;SG: zoň}}
  uňho: {pos: PRO, features: 3, cells: {GEN;MASC;SG: uňho}}
  sa: {pos: PRO, features: REFL, cells: {ACC: sa}}
  si: {pos: PRO, features: REFL, weight: 3, cells: {DAT: si}}
  seba: {pos: PRO, features: REFL, cells: {OBLIQUE: seba | sebe | seba | sebe | sebou}}
  to: {pos: DET, weight: 3, cells: {CASE;NEUT;SG: to | toho | tomu | to | tom | tým}}
  všetko: {pos: DET, weight: 2, cells: {CASE;NEUT;SG: všetko | všetkého | všetkému | všetko | všetkom | všetkým}}
  kto:
    pos: PRO
    features: ANIM
    prefixes: 0 nie hoci voľa da všeli málo ni
    weight: 0.5
    cells: {CASE: kto | koho | komu | koho | kom | kým}
  čo:
    pos: PRO
    features: INAN
    prefixes: 0 nie hoci voľa da všeli málo
    cells: {CASE: čo | čoho | čomu | čo | čom | čím}
  kto.particles: {like: kto, vary: si/koľvek/že}
  čo.particles: {like: čo, vary: si/koľvek/že}
  nik: {pos: PRO, features: ANIM, cells: {NOM: nik}}
  nič: {pos: PRO, features: INAN, cells: {CASE: nič | ničoho | ničomu | nič | ničom | ničím}}
  tri: {pos: NUM, cells: {CASE: "tri | troch | trom | tri | troch | troma, tromi", NOM/ACC;MASC;ANIM: traja | troch}}
  štyri: {pos: NUM, cells: {CASE: štyri | štyroch | štyrom | štyri | štyroch | štyrmi, NOM/ACC;MASC;ANIM: štyria | štyroch}}
  rád: {pos: ADJ, cells: {NOM;MASC/FEM/NEUT;SG: rád | rada | rado, NOM;PL: radi}}
  byť:
    pos: AUX
    features: IPFV
    cells:
      NFIN: byť
      PRS;PERSON: som | si | je | sme | ste | sú
      PRS;NEG;3: niet, nieto
      FUT;PERSON: budem | budeš | bude | budeme | budete | budú
      IMP;2;SG/PL: buď | buďte
      IMP;1;PL: buďme
      PST;MASC/FEM/NEUT;SG: bol | bola | bolo
      PST;PL: boli
      V.CVB;PRS: súc
    copies: {negative: {cells: not PRS, prefix: ne, tag: NEG}}
