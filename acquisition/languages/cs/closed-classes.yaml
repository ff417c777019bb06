# Czech pronouns, numerals and function words. Model-written; the format is described in docs/languages.md.

tags:
  CASE: NOM GEN DAT ACC ESS INS
  OBLIQUE: GEN DAT ACC ESS INS
  PERSON: 1;SG 2;SG 3;SG 1;PL 2;PL 3;PL
  AGREEMENT: MASC;SG FEM;SG NEUT;SG MASC;ANIM;PL MASC;INAN;PL FEM;PL NEUT;PL

uninflected:
  ADP;GEN: >-
    bez/beze do kromě krom od/ode okolo kolem podle dle podél u z/ze zpod zpoza během namísto uprostřed vedle včetně
    vně poblíž ohledně
  ADP;GEN rare: uvnitř nedaleko pomocí prostřednictvím místo
  ADP;DAT: k/ke/ku proti oproti naproti kvůli díky vůči navzdory vstříc
  ADP;ACC: mimo ob pro přes/přese skrz/skrze
  ADP;INS: s/se napříč
  ADP;INS;ACC: mezi nad/nade pod/pode před/přede
  ADP;ACC;INS;GEN: za
  ADP;ESS: při
  ADP;ESS;ACC: o po v/ve
  ADP;ACC;ESS: na
  CONJ: a ale anebo ani avšak ba či čili i jednak jenže jenomže leč nebo neboli neboť nicméně nýbrž proto tudíž však zato
  CONJ rare: buď tak tedy
  COMP: >-
    aby/abych/abys/abychom/abyste ač ačkoli/ačkoliv aniž dokud jakmile jako jakoby jakož jakožto jelikož jestli jestliže
    kdežto kdyby/kdybych/kdybys/kdybychom/kdybyste když li nejenže než nežli pokud poněvadž protože přestože přičemž
    takže třebaže zatímco zda zdali že
  COMP rare: až ať jak
  PART: >-
    ano ne nikoli/nikoliv jo no nu asi alespoň aspoň až ať bohužel dokonce jen jenom kéž možná například nejen ovšem
    pouze prý přece přec snad sice tedy teda totiž třeba vždyť
  PART rare: ani i tak opravdu právě už vůbec
  INTJ: ach aha ahoj au ech fuj haló hele hm jé och ó hle
  ADV: >-
    kde kam kudy odkud kdy odkdy dokdy proč jak tak tady zde tu tam sem tudy odtud odsud takto takhle tehdy teď nyní pak
    potom poté předtím mezitím přitom přesto nato zatím dosud doposud někde někam někdy nějak kdesi kamsi kdysi jaksi
    kdekoli kamkoli kdykoli/kdykoliv jakkoli nikde nikam nikdy nijak jinde jinam jindy jinak všude vždy vždycky navždy
    pokaždé dnes dneska dodnes včera zítra pozítří letos loni vloni hned ihned zase zas opět znovu znova najednou náhle
    nejprve pozdě/později nakonec zpočátku občas včas stále pořád nadále dál dále dávno nedávno naposledy naposled
    posléze teprve vzápětí doma domů ven venku dovnitř uvnitř zvenčí nahoře nahoru dole dolů shora zdola vzhůru vpředu
    vzadu dopředu dozadu vpřed předem napřed zpět zpátky vlevo vpravo nalevo napravo doleva pryč dokola zblízka zdaleka
    nedaleko navenek velmi velice příliš moc zcela docela úplně celkem spolu dohromady navzájem zároveň většinou zčásti
    natolik nakolik mnohem poněkud nahlas potichu zadarmo zdarma pěšky raději/radši nejraději ještě již už naopak
    opravdu ostatně právě prostě samozřejmě spíš spíše také taky též rovněž téměř skoro sotva vlastně vůbec zejména
    zvlášť zvláště zkrátka zřejmě především navíc naštěstí nejspíš stejně dost/dosti trochu trošku
    hodně/víc/více/nejvíc/nejvíce málo/méně/míň/nejméně jednou jedenkrát dvakrát třikrát čtyřikrát pětkrát desetkrát
    stokrát tisíckrát několikrát mnohokrát párkrát kolikrát tolikrát tentokrát tenkrát poprvé podruhé potřetí zrovna
    mlčky pomalu zvolna kupodivu vsedě vleže vestoje nazpět nazpátek zezadu zepředu zleva zprava opodál vespod navrch
    napůl zčistajasna znenadání vtom napořád navěky nadlouho odedávna odjakživa zanedlouho zakrátko dopodrobna doslova
    zpravidla nanejvýš přinejmenším víceméně bezpochyby beztak nazpaměť naplno dokořán potají nepříliš
  ADV rare: brzo aj apod atd cca mj např popř resp tj tzn
  V: lze/nelze
  NUM: půl čtvrt pár
  PRO;ACC: nač oč zač naň zaň proň
  PRO: copak kdopak cože ledaco leccos
  # Abbreviations
  N rare: doc dr ing mgr prof ul odst str mil mld tis km kg cm mm hod min kč kčs č
  ADJ rare: sv tzv

options:
  particles:
    bare: {}
    si: {postfix: si}
    koli: {postfix: "koli, koliv"}
    ž: {postfix: ž}
    to: {postfix: to}
    hle: {postfix: hle}

classes:
  hard:
    abstract: true
    pos: DET
    ending: ý
    cells:
      CASE;MASC;SG: ý | ého | ému | none | ém | ým
      ACC;MASC;ANIM/INAN;SG: =GEN;MASC;SG | =NOM;MASC;SG
      CASE;FEM;SG: á | é | =GEN;FEM;SG | ou | =GEN;FEM;SG | ou
      CASE;NEUT;SG: é | =GEN;MASC;SG | =DAT;MASC;SG | =NOM;NEUT;SG | =ESS;MASC;SG | =INS;MASC;SG
      NOM;MASC;ANIM;PL: í ~(k>c|r>ř)
      NOM/ACC;NEUT;PL: =NOM;FEM;SG
      CASE;PL: é | ých | ým | =NOM;PL | =GEN;PL | ými
  každý: {like: hard, words: každý některý nějaký nijaký všelijaký žádný veškerý samý}
  který: {like: hard, words: který jaký, vary: bare/si/koli}
  takový: {like: hard, words: takový, vary: bare/to/hle}
  sám:
    like: hard
    words: sám
    ending: 0
    weight: 2
    alternate: {ám>am: not NOM;MASC;SG}
    cells: {NOM;MASC/FEM/NEUT;SG: 0 | a | o, ACC;FEM;SG: "u, ou", NOM;MASC;ANIM;PL: i, NOM;PL: y}
  můj:
    like: hard
    words: můj tvůj svůj
    ending: ůj
    cells:
      NOM;MASC/FEM/NEUT;SG: ůj | á, oje | é, oje
      GEN/ACC/INS;FEM;SG: é, ojí | ou, oji | ou, ojí
      NOM;MASC;ANIM;PL: í, oji
      NOM;PL: é, oje
  čí:
    like: hard
    words: čí něčí ničí
    ending: í
    weight: 0.1
    cells:
      NOM/GEN/DAT/ESS/INS;MASC;SG: í | ího | ímu | ím | ím
      NOM/GEN/ACC/INS;FEM;SG: í
      NOM;NEUT;SG: í
      NOM;MASC;ANIM;PL: í
      NOM/GEN/DAT/INS;PL: í | ích | ím | ími
  její: {like: čí, words: její, vary: bare/ž}
  jeho: {pos: DET, words: jeho jejich jehož jejichž, ending: 0, weight: 3, cells: {DET: 0}}
  náš:
    like: hard
    words: náš váš
    ending: 0
    alternate: {áš>aš: not NOM;MASC;SG}
    cells:
      NOM/GEN/DAT/ESS/INS;MASC;SG: 0 | eho | emu | em | ím
      NOM/GEN/ACC/INS;FEM;SG: e | í | i | í
      NOM;NEUT;SG: e
      NOM;MASC;ANIM;PL: i
      NOM/GEN/DAT/INS;PL: e | ich | im | imi
  tamten:
    like: hard
    words: tamten
    ending: en
    cells:
      NOM/GEN/DAT/ESS/INS;MASC;SG: en | oho | omu | om | ím
      NOM/ACC;FEM;SG: a | u
      NOM;NEUT;SG: o
      NOM;MASC;ANIM;PL: i
      NOM/GEN/DAT/INS;PL: y | ěch | ěm | ěmi
  ten: {like: tamten, words: ten, vary: bare/to/hle}
  onen: {like: tamten, words: onen, weight: 0.1}
  jeden: {like: tamten, pos: NUM, words: jeden, alternate: {">n": not NOM;MASC;SG}}
  pět:
    pos: NUM
    words: >-
      pět šest sedm osm devět deset jedenáct dvanáct třináct čtrnáct patnáct šestnáct sedmnáct osmnáct devatenáct dvacet
      třicet čtyřicet padesát šedesát sedmdesát osmdesát devadesát
    ending: 0
    cells: {NOM/ACC: 0, GEN/DAT/ESS/INS: "i ~devět>devít, i ~et>ít if deset"}
  kolik: {pos: DET, words: kolik tolik několik, ending: 0, cells: {NOM/ACC: 0, GEN/DAT/ESS/INS: a}}
  mnoho: {like: kolik, words: mnoho, ending: o, cells: {NOM/ACC: o}}
  dva:
    pos: NUM
    words: dva oba
    ending: a
    cells: {NOM/ACC;MASC/FEM/NEUT: a | ě | ě | a | ě | ě, GEN/DAT/ESS/INS: ou | ěma | ou | ěma}
  dvoje: {pos: NUM, words: dvoje troje oboje obojí, ending: 0, cells: {NOM/ACC: 0}}

irregular:
  já:
    pos: PRO
    features: 1
    cells:
      CASE;SG: já | mě, mne | mně, mi | mě, mne | mně | mnou
      CASE;PL: my | nás | nám | nás | nás | námi
  ty:
    pos: PRO
    features: 2
    cells:
      CASE;SG: ty | tě, tebe | tobě, ti | tě, tebe | tobě | tebou
      CASE;PL: vy | vás | vám | vás | vás | vámi
  on:
    pos: PRO
    features: 3
    cells:
      CASE;MASC;SG: on | jeho, ho, něho, něj | jemu, mu, němu | jeho, ho, jej, něho, něj | něm | jím, ním
      CASE;FEM;SG: ona | jí, ní | jí, ní | ji, ni | ní | jí, ní
      CASE;NEUT;SG: ono | jeho, ho, něho, něj | jemu, mu, němu | ho, jej, je, ně | něm | jím, ním
      CASE;PL: oni, ony | jich, nich | jim, nim | je, ně | nich | jimi, nimi
  se:
    pos: PRO
    features: REFL
    weight: 10
    cells: {OBLIQUE: "sebe | si, sobě, sis | se, sebe, ses | sobě | sebou"}
  jenž:
    pos: PRO
    cells:
      CASE;MASC;SG: jenž | jehož, něhož | jemuž, němuž | jehož, jejž, něhož, nějž | němž | jímž, nímž
      CASE;FEM;SG: jež | jíž, níž | jíž, níž | již, niž | níž | jíž, níž
      CASE;NEUT;SG: jež | jehož, něhož | jemuž, němuž | jež, něž | němž | jímž, nímž
      CASE;PL: jež | jichž, nichž | jimž, nimž | jež, něž | nichž | jimiž, nimiž
    weight: 0.3
  týž:
    pos: DET
    cells:
      CASE;MASC;SG: týž, tentýž | téhož | témuž | týž, tentýž, téhož | témž, tomtéž | tímž, tímtéž
      CASE;FEM;SG: táž, tatáž | téže | téže | touž, tutéž | téže | touž, toutéž
      CASE;NEUT;SG: totéž | téhož | témuž | totéž | témž, tomtéž | tímž, tímtéž
      CASE;PL: tytéž | týchž | týmž | tytéž | týchž | týmiž
      NOM;MASC;ANIM;PL: tíž, titíž
  všechen:
    pos: DET
    cells:
      CASE;MASC;SG: všechen | všeho | všemu | všechen | všem | vším
      CASE;FEM;SG: všechna, všecka | vší | vší | všechnu | vší | vší
      CASE;NEUT;SG: všechno, vše, všecko | všeho | všemu | všechno, vše, všecko | všem | vším
      CASE;PL: všechny, všecky | všech | všem | všechny, všecky | všech | všemi
      NOM;MASC;ANIM;PL: všichni
      NOM/ACC;NEUT;PL: všechna
  kdo: {pos: PRO, features: ANIM, prefixes: 0 ně ni lec málo, cells: {CASE: kdo | koho | komu | koho | kom | kým}}
  co: {pos: PRO, features: INAN, prefixes: 0 ně lec málo, cells: {CASE: co | čeho | čemu | co | čem | čím}}
  kdo.particles: {like: kdo, vary: si/koli/ž}
  co.particles: {like: co, vary: si/koli/ž}
  nic: {pos: PRO, features: INAN, cells: {CASE: nic | ničeho | ničemu | nic | ničem | ničím}}
  tři: {pos: NUM, cells: {CASE: "tři | tří, třech | třem | tři | třech | třemi"}}
  čtyři: {pos: NUM, cells: {CASE: "čtyři | čtyř, čtyřech | čtyřem | čtyři | čtyřech | čtyřmi"}}
  sto:
    pos: NUM
    cells: {CASE;SG: sto | sta | stu | sto | stu | stem, NOM/ACC;DU: stě, CASE;PL: sta | set | stům | sta | stech | sty}
  tisíc:
    pos: NUM
    cells:
      CASE;SG: tisíc | tisíce | tisíci | tisíc | tisíci | tisícem
      CASE;PL: tisíce | tisíc, tisíců | tisícům | tisíce | tisících | tisíci
  rád: {pos: ADJ, cells: {NOM;AGREEMENT: rád | ráda | rádo | rádi | rády | rády | ráda}}
  být:
    pos: AUX
    features: IPFV
    weight: 10
    cells:
      NFIN: být, býti
      PRS;PERSON: jsem | jsi | je, jest | jsme | jste | jsou
      PRS;NEG;PERSON: nejsem | nejsi | není | nejsme | nejste | nejsou
      FUT;PERSON: budu | budeš | bude | budeme | budete | budou
      COND;PERSON: bych | bys | by | bychom | byste | by
      IMP;2;SG/PL: buď | buďte
      IMP;1;PL: buďme
      PST;AGREEMENT: byl | byla | bylo | byli | byly | byly | byla
      V.CVB;PRS;MASC/FEM;SG: jsa | jsouc
      V.CVB;PRS;PL: jsouce
    copies: {negative: {cells: not PRS COND, prefix: ne, tag: NEG}}
  # Adverbs whose degrees have another stem
  dobře: {pos: ADV, cells: {ADV: dobře, CMPR: "lépe, líp", SPRL: "nejlépe, nejlíp"}}
  špatně: {pos: ADV, cells: {ADV: špatně, CMPR: "hůře, hůř", SPRL: "nejhůře, nejhůř"}}
  brzy: {pos: ADV, cells: {ADV: brzy, CMPR: "dříve, dřív", SPRL: "nejdříve, nejdřív"}}
  dlouho: {pos: ADV, cells: {ADV: dlouho, CMPR: déle, SPRL: nejdéle}}
