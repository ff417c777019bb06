# Czech inflection. Model-written; the format is described in docs/languages.md.
#
# Classes are named after the school paradigms. The locative is tagged ESS. Participles and verbal nouns are lemmas of
# their own, listed under `separate` and `derived`; the short passive (udělán) is in the table of its participle. Aspect shows only
# in the bookish transgressives, so a verb has a table without them and one for each aspect with them. The reflexive
# se is a separate word.

letters:
  V: a á e é ě i í o ó u ú ů y ý ä ö ü
  C: b c č d ď f g h j k l m n ň p q r ř s š t ť v w x z ž
  L: l r
  K: "[^VL]"
  soft: c č ď j ň ř š ť ž
  hard: b d f g h k l m n p q r s t v w x z
  velar: k g h
  single: V(C|ch) KLC                        # one consonant after the last vowel or syllabic l, r
  no-word: "[^Vcjlnrs]k [^Vnr]c ^K+"         # cannot end a word: a stem that has lost its fleeting vowel
  coda: C ch st št ft zd šť nt nd kt pt mp mb ng nz lt rd vd žd ct rch rz lf nc rc lp   # takes no inserted vowel
  pre: do na nad o ob od po pod pro pře před při roz s u v vy vz z za se ze ode roze obe pode vze ve
  head: ^ ^<pre> ^(popo|povy|poza|vyna|zao|zne|znovu|spolu|předse|napo|dopo|zpo|zu|zau|vypo)   # before a verb's root

tags:
  CASE: NOM GEN DAT ACC VOC ESS INS
  PERSON: 1;SG 2;SG 3;SG 1;PL 2;PL 3;PL
  ORDER: 2;SG 1;PL 2;PL
  AGREEMENT: MASC;SG FEM;SG NEUT;SG MASC;ANIM;PL MASC;INAN;PL FEM;PL NEUT;PL
  CONVERB: MASC;SG FEM;SG PL

alternations:
  bare: V(>)<coda> ^bank(>) ^brzd(>) K[lr](>)([^k]|ch) (ň>ně|ť>tě|ď>dě)C C(>e)(C|ch)   # the genitive plural: žen, matek
  fleeting: (ně>ň|tě>ť|dě>ď)[kc] C(e>)C      # pes, psa; Zdeněk, Zdeňka
  shorten: (ů>o|á>a|é>e)C+ (ou>u)C+ [nvmbpdt](í>ě)(h|r|tr) (í>i)C+   # dům, domu; kráva, krav
  palatal: ch>š k>c h>z g>z r>ř              # ruka, ruce
  velars: ch>š k>c h>z g>z                   # jazyk, jazycích
  people: sk>št ck>čt ch>š k>c h>z r>ř       # český, čeští
  degree: sk>št ck>čt ch>š k>č h>ž r>ř       # lidský, lidštější
  soften: d>ď t>ť n>ň                        # vrátit, vrať
  command: (á>a|í>i|ou>u|ý>y)(C|ch)          # koupit, kup
  mutate: plak>pláč sl>šl ch>š s>š z>ž k>č             # mazat, mažu
  participle: st>št zd>žd sl>šl s>š z>ž t>c d>z   # prosit, prošený
  # Adjectives with the comparative in -ší or -čí.
  compare: >-
    dobr>lepš špatn>horš zl>horš mal>menš velk>větš dlouh>delš vysok>vyšš nízk>nižš úzk>užš blízk>bližš krátk>kratš
    těžk>těžš snadn>snazš drah>dražš tuh>tužš ch>šš ok>š dk>dš k>č >š
  # Verbs whose infinitive hides the last consonant of the root.
  present: >-
    nés>nes kvés>kvet vés>ved véz>vez plés>plet més>met hnés>hnět léz>lez pás>pas třás>třes klás>klad krás>krad
    más>mat růs>rost čís>čt přís>před
  take: br>ber pr>per dr>der žr>žer hn>žen ps>píš
  nasal: (vz>vezm|č>čn|p>pn|t>tn|ž>žn)

fusion:
  # ď, ť and ň pass their mark to e and lose it before i; ě is written only after b, d, f, m, n, p, t and v.
  spelling: >-
    ď+e>dě ď+ě>dě ď+i>di ď+í>dí ť+e>tě ť+ě>tě ť+i>ti ť+í>tí ň+e>ně ň+ě>ně ň+i>ni ň+í>ní [cčhjklrřsšxzž](+ě>e)

root_alternations: a/á e/é/í ě/í i/í o/ů u/ou/ú y/ý o/á e/0 k/c/č h/z/ž ch/s/š r/ř d/ď/z t/ť/c n/ň

options:
  use:
    common: {}
    sg: {label: singular only, weight: 0.03, remove: PL}
    name: {label: "{}, a name", proper: true, weight: 0.2, remove: PL}
    nation: {label: "{}, with a capital", proper: true, weight: 0.03}
  degree:
    plain: {}
    graded:
      label: with a comparative
      weight: 0.2
      stem: not [eě]jš [íou]c
      weights: {ov sk ck: 0.05, an en ěn: 0.3, k: 0.1}
      copies:
        comparative: {from: soft-endings, suffix: ějš ~degree, tag: CMPR, rare: true}
        superlative: {cells: CMPR, prefix: nej, drop: CMPR, tag: SPRL, rare: true}
  polarity:
    positive: {}
    negated:
      label: also with ne-
      weight: 0.15
      starts: not ne
      weights: {ov sk: 0.1}
      copies:
        negative: {cells: not CMPR SPRL, prefix: ne, tag: NEG, rare: true}
  aspect:
    modern: {remove: V.CVB}
    ipfv:
      label: "imperfective, with transgressives"
      features: IPFV
      weight: 0.004
      weights: {starts <pre>: 0.4}
      remove: V.CVB;PST
    pfv:
      label: "perfective, with transgressives"
      features: PFV
      weight: 0.002
      weights: {starts not <pre>: 0.1}
      remove: V.CVB;PRS
  two-aspects:
    both: {label: "of both aspects, with transgressives", features: PFV;IPFV, weight: 0.002}

classes:
  # Masculine nouns for people and animals

  noun: {abstract: true, pos: N, rare: VOC}
  masculine-animate:
    abstract: true
    like: noun
    features: MASC;ANIM
    ending: 0
    cells:
      CASE;SG: 0 | a | ovi, u rare | =GEN;SG | u if <velar>, e ~r>ř if Cr, else e | =DAT;SG | em
      CASE;PL: i ~palatal | ů | ům | y | =NOM;PL | ích ~velars if <velar>, else ech | y
    derived: {otcův: ův}
  pán:
    like: masculine-animate
    label: masculine noun for a person or animal
    example: {all: student, name: Martin, nation: Slovák}
    stem: <hard> not tel ost Cek ěk ^syn <no-word>
    vary: common/name/nation
    shares: {name: 1.2}
    weight: 170
    weights: {ík ák ant ent tor ér: 3, ník: 2, g f: 0.1, ých ým ém em ám ách ech ích ům at it ět ov: 0.05}
  syn:
    like: masculine-animate
    label: masculine noun for a person, plural in -ové
    example: syn
    stem: g h f n l r m d b p not tel
    weight: 10
    weights: {g f: 15, log: 5}
    cells: {NOM;PL: ové, VOC;SG: "u if <velar> ^syn, else e"}
  občan:
    like: masculine-animate
    label: masculine noun for a person, plural in -é
    example: {all: občan, nation: Američan}
    stem: an ^soused ^host ^manžel ^žid
    vary: common/nation
    shares: {nation: 1}
    weight: 100
    cells: {NOM;PL: "é, i rare"}
  svědek:
    like: masculine-animate
    label: masculine noun for a person or animal, with a fleeting vowel
    example: {all: svědek, name: Karel}
    stem: Cek [ndt]ěk [rvs]el ^pes ^lev
    vary: common/name
    shares: {name: 1.5}
    weight: 70
    weights: {el: 0.3}
    alternate: {fleeting: not NOM;SG}
    cells: {NOM;PL: "i ~palatal, ové rare"}
  pán-pane:
    like: masculine-animate
    label: masculine noun for a person
    words: pán
    cells: {VOC;SG: e ~shorten, NOM;PL: "i, ové"}
  bůh:
    like: syn
    label: masculine noun whose vowel shortens
    words: bůh vůl
    alternate: {shorten: not NOM;SG}
    cells: {VOC;SG: e ~h>ž}
  muž:
    like: masculine-animate
    label: masculine noun for a person or animal, with a soft stem
    example: {all: muž, name: Tomáš}
    stem: <soft> ^král [^u]s z x not Cec ěc ď ť <no-word>
    vary: common/name
    shares: {name: 0.5}
    weight: 100
    weights: {"[áaíé]ř": 3, s z x j ň: 0.1}
    cells:
      CASE;SG: 0 | e | i, ovi rare | =GEN;SG | i | =DAT;SG | em
      CASE;PL: ové if ^král, i unless ^král, ové unless ^král ř č rare | ů | ům | e | =NOM;PL | ích | i
  učitel:
    like: muž
    label: masculine noun in -tel
    example: učitel
    stem: tel not ^postel ^pytel ^kotel ^kostel ^hotel
    vary: none
    weight: 500
    cells: {NOM;PL: é}
  přítel: {like: učitel, words: přítel nepřítel, alternate: {ítel>átel: PL}, cells: {GEN;PL: 0}}
  chlapec:
    like: muž
    label: masculine noun for a person or animal, in -ec
    example: {all: chlapec, nation: Němec}
    stem: Cec [ndt]ěc
    vary: common/nation
    shares: {nation: 0.2}
    weight: 250
    alternate: {fleeting: not NOM;SG}
    cells: {VOC;SG: e ~c>č, NOM;PL: "ové if ^otec, else i"}
  vězeň: {like: muž, vary: none, words: vězeň učeň sršeň, alternate: {fleeting: not NOM;SG}}
  kůň:
    like: muž
    vary: none
    words: kůň
    alternate: {shorten: not NOM;SG}
    cells: {NOM/GEN/DAT/INS;PL: "e, i | í, ů | ím, ům | mi, i"}
  soudce:
    like: muž
    label: masculine noun in -ce
    example: soudce
    ending: e
    stem: Cc not nc kc
    vary: none
    weight: 100
    weights: {"[dbpv]c": 8}
    cells: {NOM/VOC;SG: e, NOM;PL: i}
  předseda:
    like: masculine-animate
    label: masculine noun in -a
    example: {all: předseda, name: Smetana}
    ending: a
    stem: C
    vary: common/name
    shares: {name: 4}
    weight: 8
    weights: {ist: 100}
    cells:
      CASE;SG: a | i if <soft>, else y | ovi | u | o | ovi | ou
      NOM;PL: é if ist it ast, i if ist it ast rare, else ové
  hugo:
    like: masculine-animate
    label: man's name in -o
    example: Hugo
    ending: o
    stem: C i
    proper: true
    weight: 15
    remove: PL
    cells: {NOM/VOC;SG: o, DAT;SG: ovi}
  augustus: {like: hugo, label: classical man's name in -us, example: Augustus, ending: us, cells: {NOM/VOC;SG: us | e}}
  verdi:
    like: masculine-animate
    label: foreign man's name in -i or -y
    example: Verdi
    stem: Ci Cy ey Cé
    proper: true
    weight: 15
    remove: PL
    cells: {CASE;SG: 0 | ho | mu | ho | 0 | m | m}

  # Masculine nouns for things

  masculine-inanimate:
    abstract: true
    like: noun
    features: MASC;INAN
    ending: 0
    cells:
      CASE;SG: 0 | u | u | =NOM;SG | u if <velar>, else e | u | em
      CASE;PL: y | ů | ům | =NOM;PL | =NOM;PL | ích ~velars if <velar>, else ech | y
  systém:
    like: masculine-inanimate
    label: masculine noun, locative in -u
    example: {all: systém, sg: kyslík, name: Irák}
    stem: <hard> not mus <no-word>
    vary: common/sg/name
    weight: 750
    weights: {"Cek ost [aiě]tel um": 0.02, "ých ým em ám ách ech ích ům ovat [aieě]l [aiě]t": 0.1}
  hrad:
    like: masculine-inanimate
    label: masculine noun, locative in -ě or -u
    example: hrad
    stem: d t n v b p m r ^rok ^potok not ost
    weight: 120
    weights: {r: 0.1, "ým em ám ům ovat [aiě]t": 0.05}
    cells: {ESS;SG: "ě ~palatal, u"}
  les:
    like: masculine-inanimate
    label: masculine noun, genitive in -a
    example: {all: ostrov, name: Londýn}
    stem: <hard> not mus ost <no-word>
    vary: common/name
    shares: {name: 2}
    weight: 25
    weights: {ov ín ýn: 5, "ých ým em ám ách ech ích ům ovat [aieě]l [aiě]t": 0.05}
    cells: {GEN/ESS;SG: "a | u if <velar>, else ě ~palatal, u rare", ESS;PL: "ích ~velars if <velar> ^les, else ech"}
  zámek:
    like: masculine-inanimate
    label: masculine noun with a fleeting vowel
    example: zámek
    stem: Cek [ndt]ěk jem Cev Cen Cet Cel not tel
    weight: 700
    weights: {ev en et el: 0.02, ^název ^sen čet ^úhel ^uzel: 200, "^(ú|vý|ob|do|roz|v)[tlvs]ek": 0.02}
    alternate: {fleeting: not NOM/ACC;SG}
    cells: {VOC;SG: "u if k, else e", ESS;PL: "ích ~velars if k, else ech"}
  leden:
    like: zámek
    label: masculine noun with a fleeting vowel, genitive in -a
    words: leden březen duben květen červen srpen říjen čtvrtek dnešek zítřek včerejšek oves
    cells: {GEN;SG: "a, u if k"}
  dům:
    like: hrad
    label: masculine noun whose vowel shortens
    words: dům stůl vůz důl dvůr sníh mráz hrách chléb vítr půst
    alternate: {shorten: not NOM/ACC;SG}
    cells: {GEN/ESS;SG: "a if dvůr chléb, else u | ě ~palatal unless h tr b, u"}
  stroj:
    like: masculine-inanimate
    label: masculine noun with a soft stem
    example: stroj
    stem: <soft> íl yl tel ^peníz not Cc <no-word>
    weight: 120
    weights: {ec eň ď ť l: 0.1, ^cíl: 100, j č: 2}
    cells:
      CASE;SG: 0 | e | i | =NOM;SG | i | i | em
      NOM/ESS/INS;PL: e | ích | i
  konec:
    like: stroj
    label: masculine noun with a soft stem and a fleeting vowel
    example: konec
    stem: Cec [ndt]ěc Ceň ^kotel ^pytel
    weight: 200
    weights: {ec eň ď ť l: none, eň: 0.3}
    alternate: {fleeting: not NOM/ACC;SG}
  nůž: {like: stroj, label: masculine noun whose vowel shortens, words: nůž déšť, alternate: {shorten: not NOM/ACC;SG}}
  kámen:
    like: masculine-inanimate
    label: masculine noun in -en, hard or soft
    words: kámen kořen pramen plamen kmen řemen hřeben ječmen křemen
    alternate: {ámen>amen: not NOM/ACC;SG}
    cells: {GEN/DAT/ESS;SG: "e, u | i, u | i, u"}
  cyklus:
    like: masculine-inanimate
    label: masculine noun that drops -us
    example: {all: cyklus, sg: realismus}
    ending: us
    stem: sm zm tm kl b p r t s n
    vary: common/sg
    shares: {sg: 0.5}
    weight: 10
    weights: {"[sz]m": 30}
    cells: {NOM;SG: us}

  # Feminine nouns

  feminine: {abstract: true, like: noun, features: FEM}
  žena:
    like: feminine
    label: feminine noun
    example: {all: žena, sg: hudba, name: Praha}
    ending: a
    stem: <hard> ď ť ň š č
    vary: common/sg/name
    weight: 1200
    weights: {ist: 0.03, "[aeěi]l": 0.3, <soft>: 0.05}
    cells:
      CASE;SG: a | i if <soft>, else y | ě ~palatal | u | o | =DAT;SG | ou
      CASE;PL: =GEN;SG | 0 ~bare | ám | =GEN;SG | =GEN;SG | ách | ami
    derived: {matčin: in ~degree}
  kráva:
    like: žena
    label: feminine noun whose vowel shortens
    vary: none
    words:
      kráva čára síla míra díra víra dráha brána rána lípa houba smlouva žába skála tráva žíla bába sláma kláda vrána
      moucha jáma pára váha
    weight: 5000
    cells: {GEN;PL: 0 ~shorten, INS;SG/PL: "ou, ou ~shorten if síl mír rare | ami, ami ~shorten if síl rare"}
  dcera: {like: žena, vary: none, words: dcera, weight: 5000, cells: {DAT;SG: i ~palatal}}
  ruka:
    like: žena
    label: feminine noun with an old dual for a plural
    vary: none
    words: ruka noha
    weight: 5000
    cells:
      NOM/ACC/VOC;PL: e ~palatal if k, else y
      GEN/ESS/INS;PL: ou | ou, ách | ama
  idea:
    like: žena
    label: feminine noun in -ea
    example: {all: idea, name: Korea}
    stem: e o u
    vary: common/name
    shares: {name: 1}
    weight: 15
    cells: {GEN/DAT;SG: "y, je | ji", GEN;PL: jí}
  růže:
    like: feminine
    label: feminine noun with a soft stem
    example: {all: růže, sg: chemie, name: Anglie}
    ending: e
    stem: <soft> l s z i not ic išť
    vary: common/sg/name
    shares: {name: 0.1}
    weight: 550
    weights: {not c i yň: 0.12, uj: 0.02}
    cells:
      CASE;SG: e | e | i | i | e | i | í
      CASE;PL: e | í | ím | e | e | ích | emi
  ulice:
    like: růže
    label: feminine noun in -ice
    example: {all: ulice, name: Bystřice}
    stem: ic ^košil ^chvíl ^lžíc ^přítelkyň
    vary: common/name
    weight: 300
    weights: {not c i yň: none}
    cells: {GEN;PL: 0 ~íl>il}
  práce:
    like: růže
    vary: none
    words: práce spolupráce
    weight: 5000
    cells: {INS;SG: í ~shorten, GEN/DAT/ESS/INS;PL: í ~shorten | ím ~shorten | ích ~shorten | emi ~shorten}
  země:
    like: růže
    vary: none
    ending: ě
    stem: m
    words: země
    cells: {NOM/GEN/VOC;SG: ě, NOM/ACC/VOC/INS;PL: ě | ě | ě | ěmi}
  dlaň:
    like: feminine
    label: feminine noun in a consonant, genitive in -e
    example: {all: dlaň, name: Paříž}
    ending: 0
    stem: <soft> [eě]l z ^zem not váň
    vary: common/name
    weight: 60
    weights: {ň ž ď ť: 3, eň ec: 0.1, l z: 0.05}
    cells:
      CASE;SG: 0 | ě | i | 0 | i | i | í
      CASE;PL: ě | í | ím | ě | ě | ích | ěmi
  píseň:
    like: dlaň
    label: feminine noun with a fleeting vowel
    example: {all: píseň, name: Plzeň}
    stem: Ceň Cev ^obec
    weight: 200
    weights: {ň ž ď ť: none, eň ec: none, ev: 0.5}
    alternate: {fleeting: not NOM/ACC;SG}
    cells: {GEN;SG: e, NOM/ACC/VOC/INS;PL: e | e | e | emi}
  kost:
    like: feminine
    label: feminine noun in a consonant, genitive in -i
    example: {all: kost, sg: mladost}
    ending: 0
    stem: st ^věc ^řeč
    vary: common/sg
    shares: {sg: 0.1}
    weight: 500
    weights: {"[^oá]st": 0.1}
    cells:
      CASE;SG: 0 | i | i | 0 | i | i | í
      CASE;PL: i | í | em | i | i | ech | mi
  noc:
    like: kost
    label: feminine noun in a consonant, genitive in -i, dative plural in -ím
    example: noc
    stem: moc ^(půl)?noc ěď ěť ^myš ^chuť ^nechuť ^suť ^nit ^mysl ^pouť ^loď ^ocel ^zvěř ^hruď ^směs ^obuv ^smrt ^čtvrt
    weights: {"^smrt ^čtvrt ^nit ^mysl ^ocel ^směs ^obuv": 4}
    vary: none
    cells: {DAT/ESS/INS;PL: "em if ^nemoc, else ím | ech if ^nemoc, else ích | mi if ď ť smrt, else ěmi"}
  zeď:
    like: noc
    label: feminine noun with a fleeting vowel
    words: zeď lež ves veš čest lest
    alternate: {"(če>c|e>)C+": not NOM/ACC;SG}
    cells: {INS;PL: mi ~ď>d}
  sůl: {like: noc, label: feminine noun whose vowel shortens, words: sůl hůl, alternate: {shorten: not NOM/ACC;SG}}

  # Common gender: the word declines in one way for a man, and in another for a woman.
  nešika:
    like: noun
    label: masculine or feminine noun for a person
    features: MASC;FEM;ANIM
    ending: a
    words: nešika neposeda nemotora popleta
    cells:
      CASE;MASC;SG: a | y | ovi | u | o | ovi | ou
      CASE;MASC;PL: ové | ů | ům | y | ové | ích ~velars if <velar>, else ech | y
      CASE;FEM;SG: a | y | ě ~palatal | u | o | ě ~palatal | ou
      CASE;FEM;PL: y | 0 | ám | y | y | ách | ami
  průvodčí:
    like: noun
    label: masculine or feminine noun for a person, with adjective endings
    features: MASC;FEM;ANIM
    ending: í
    words: průvodčí mluvčí rozhodčí recepční
    cells:
      CASE;MASC;SG: í | ího | ímu | ího | í | ím | ím
      CASE;FEM;SG: í
      CASE;PL: í | ích | ím | í | í | ích | ími

  # Neuter nouns

  neuter: {abstract: true, like: noun, features: NEUT}
  město:
    like: neuter
    label: neuter noun
    example: {all: město, sg: zlato, name: Brno}
    ending: o
    stem: C i e u not [^ij]sk ck
    vary: common/sg/name
    shares: {name: 0.1}
    weight: 170
    weights: {stv ctv isk dl: 3, án ěn <soft>: 0.05}
    cells:
      CASE;SG:
        o | a | u | =NOM;SG | =NOM;SG |
        u, ě ~palatal if [^s]t ^měst ^míst ^těst n dl [eěií]l d ^slov ^dřev ^piv ^práv ^jar ^jezer ^patr ^břich ^mas ^kol |
        em
      CASE;PL:
        a | í if V, 0 if isk jsk ^alb, else 0 ~bare | ím if V, else ům | a | a |
        ích if V, ích ~velars if sk, ách if <velar> not sk, else ech | y if C, else i
  dílo:
    like: město
    label: neuter noun whose vowel shortens
    vary: none
    words: dílo jméno léto péro jádro
    cells: {GEN;PL: "0 ~(ádr>ader|íl>ěl|én>en|ét>et|ér>er)"}
  česko:
    like: město
    label: name of a country
    example: Česko
    stem: "[^ij]sk ck"
    vary: none
    proper: true
    weight: 80
    remove: PL
  muzeum:
    like: město
    label: neuter noun in -um
    example: muzeum
    ending: um
    stem: i e u tr t b m n r z l s v k
    weights: {not i e tr: 0.1}
    vary: none
    weight: 150
    cells: {NOM/ESS;SG: um | u}
  téma:
    like: neuter
    label: neuter noun in -ma
    ending: a
    words: téma drama schéma dogma klima dilema trauma aroma panorama paradigma stigma astma revma charisma
    weight: 5000
    cells:
      CASE;SG: a | atu | atu | a | a | atu | atem
      CASE;PL: ata | at | atům | ata | ata | atech | aty
  oko:
    like: město
    label: neuter noun with an old dual for a plural
    vary: none
    words: oko ucho
    alternate: {(k>č|ch>š): PL}
    cells: {CASE;PL: i | í | ím | i | i | ích | ima}
  rameno:
    like: oko
    words: rameno koleno
    alternate: {(k>č|ch>š): none}
    cells: {CASE;PL: "a | 0, ou | ům | a | a | ech, ou | y"}
  moře:
    like: neuter
    label: neuter noun in -e
    example: hřiště
    ending: e
    stem: išť ^moř ^pol ^srdc ^slunc ^vejc ^ovoc ^lož ^odpoledn ^dopoledn ^poledn ^neb
    weight: 900
    cells:
      CASE;SG: e | e | i | e | e | i | em
      CASE;PL: e | 0 if išť, 0 ~bare if ejc, else í | ím | e | e | ích | i
  kuře:
    like: neuter
    label: neuter noun for a young creature
    example: kuře
    ending: e
    stem: č ř ň ť ž ^tel ^pras ^sel ^hous
    weight: 12
    cells:
      CASE;SG: e | ete | eti | e | e | eti | etem
      CASE;PL: ata | at | atům | ata | ata | atech | aty
  stavení:
    like: neuter
    label: neuter noun in -í
    example: {all: stavení, sg: zdraví}
    ending: í
    stem: C not k g h r
    vary: common/sg
    weight: 800
    weights: {"not [áeě]n [iuy]t tv": 0.06, Cn: 0.1, "[eě]jš íc": 0.02}
    cells:
      CASE;SG: í | í | í | í | í | í | ím
      CASE;PL: í | í | ím | í | í | ích | ími

  # Nouns with no singular, with adjective endings, or with no endings

  noviny:
    like: žena
    label: plural-only noun
    example: {all: noviny, nation: Tatry}
    ending: y
    stem: <hard>
    vary: common/nation
    shares: {nation: 0.5}
    weight: 10
    remove: SG
    cells: {NOM/ACC/VOC;PL: y}
    derived: {matčin: none}
  pardubice:
    like: ulice
    label: plural-only name
    example: Pardubice
    stem: ic
    vary: none
    proper: true
    weight: 20
    remove: SG
  housle:
    like: růže
    label: plural-only noun
    vary: none
    words: housle brýle kleště finance jesle lázně sáně
    remove: SG
  šaty:
    like: masculine-inanimate
    label: plural-only masculine noun
    example: šaty
    ending: y
    stem: <hard>
    weight: 3
    remove: SG
  ústa:
    like: město
    label: plural-only neuter noun
    vary: none
    ending: a
    words: ústa vrata záda kamna játra data dvířka vrátka prsa
    weight: 5000
    remove: SG
  vedoucí:
    like: noun
    label: masculine noun with adjective endings
    example: vedoucí
    features: MASC;ANIM
    ending: í
    stem: c č n ř
    weight: 3
    cells:
      CASE;SG: í | ího | ímu | ího | í | ím | ím
      CASE;PL: í | ích | ím | í | í | ích | ími
  hajný:
    like: vedoucí
    example: {all: hajný, nation: Novotný}
    ending: ý
    stem: <hard>
    vary: common/nation
    shares: {nation: 3}
    weight: 4
    cells:
      CASE;SG: ý | ého | ému | ého | ý | ém | ým
      CASE;PL: í ~people | ých | ým | é | =NOM;PL | ých | ými
  dovolená:
    like: feminine
    label: feminine noun with adjective endings
    example: dovolená
    ending: á
    stem: n v k
    weight: 1
    cells:
      CASE;SG: á | é | é | ou | á | é | ou
      CASE;PL: é | ých | ým | é | é | ých | ými
  nováková:
    like: dovolená
    label: woman's surname
    example: Nováková
    stem: ov sk ck
    proper: true
    weight: 40
    remove: PL
  vstupné:
    like: neuter
    label: neuter noun with adjective endings
    example: vstupné
    ending: é
    stem: n v
    weight: 1
    cells: {CASE;SG: é | ého | ému | é | é | ém | ým}
  kupé:
    like: noun
    label: noun that never changes
    example: kupé
    ending: 0
    stem: é i u ó
    weight: 0.3
    cells: {CASE;SG/PL: 0}
  ingrid:
    like: noun
    label: name that never changes
    example: Ingrid
    ending: 0
    stem: C e i y u
    proper: true
    weight: 5
    cells: {CASE;SG: 0}
  # Names made of initials.
  osn: {like: ingrid, example: OSN, stem: "^KK+ ^[uoe]K[Ka]K?", weight: 1}

  # Adjectives

  hard-endings:
    abstract: true
    rare: VOC
    cells:
      CASE;MASC;SG: ý | ého | ému | none | =NOM;MASC;SG | ém | ým
      ACC;MASC;ANIM/INAN;SG: =GEN;MASC;SG | =NOM;MASC;SG
      CASE;FEM;SG: á | é | =GEN;FEM;SG | ou | =NOM;FEM;SG | =GEN;FEM;SG | ou
      CASE;NEUT;SG: é | =GEN;MASC;SG | =DAT;MASC;SG | =NOM;NEUT;SG | =NOM;NEUT;SG | =ESS;MASC;SG | =INS;MASC;SG
      NOM/VOC;MASC;ANIM;PL: í ~people
      NOM/ACC/VOC;NEUT;PL: =NOM;FEM;SG
      CASE;PL: é | ých | ým | =NOM;PL | =NOM;PL | =GEN;PL | ými
  soft-endings:
    abstract: true
    like: hard-endings
    cells:
      NOM/GEN/DAT/ESS/INS;MASC;SG: í | ího | ímu | ím | ím
      NOM/GEN/ACC/INS;FEM;SG: í
      NOM;NEUT;SG: í
      NOM/VOC;MASC;ANIM;PL: í
      NOM/GEN/DAT/INS;PL: í | ích | ím | ími
  mladý:
    like: hard-endings
    pos: ADJ
    label: adjective
    example: {all: dřevěný, graded: silný, negated: skutečný, graded.negated: příjemný}
    ending: ý
    stem: <hard> c
    vary: degree polarity
    weight: 1600
    weights: {not n k v t l: 0.1, starts ne: 0.2}
    derived: {kost: ost, adverb-ě: ě ~palatal, adverb-y: y}
  dělaný:
    like: mladý
    label: passive participle with short forms
    example: {all: dělaný, negated: placený}
    stem: "[aeě]n [aiuyě]t"
    vary: polarity
    weight: 500
    cells:
      PASS;AGREEMENT: 0 ~an>án | a ~an>án | o ~an>án | i ~an>án | y ~an>án | y ~an>án | a ~an>án
    rare: PASS
  starý:
    like: mladý
    label: adjective with a comparative in -ší or -čí
    vary: polarity
    words: >-
      starý mladý dobrý špatný zlý malý velký dlouhý vysoký nízký úzký blízký krátký těžký snadný drahý tuhý tichý suchý
      jednoduchý široký hluboký sladký hladký prudký řídký hezký lehký měkký tenký vlhký křehký slabý tvrdý bohatý
      chudý čistý hustý tlustý tmavý hrubý
    weight: 5000
    copies:
      comparative: {from: soft-endings, suffix: "0 ~compare", tag: CMPR, rare: true}
      superlative: {cells: CMPR, prefix: nej, drop: CMPR, tag: SPRL, rare: true}
  jarní:
    like: soft-endings
    pos: ADJ
    label: adjective with a soft stem
    example: {all: jarní, graded: moderní, negated: pracovní, graded.negated: aktivní}
    ending: í
    stem: n c č š ž z ř t s v b
    vary: degree polarity
    shares: {graded: 0.05, negated: 0.08}
    weight: 700
    weights: {not n c: 0.03, "án [eě]n": 0.03, "[eě]jš": 0.3, starts ne: 0.2}
    derived: {adverb-ě: ě}
  otcův:
    like: hard-endings
    pos: ADJ
    label: possessive adjective
    example: {all: otcův, nation: Petrův}
    ending: ův
    stem: C i y e
    vary: common/nation
    shares: {nation: 5}
    weight: 12
    cells:
      NOM/GEN/DAT/ESS/INS;MASC;SG: ův | ova | ovu | ově, ovu | ovým
      NOM/GEN/DAT/ACC/ESS/INS;FEM;SG: ova | ovy | ově | ovu | ově | ovou
      NOM;NEUT;SG: ovo
      NOM/VOC;MASC;ANIM;PL: ovi
      NOM/GEN/DAT/INS;PL: ovy | ových | ovým | ovými
  matčin:
    like: otcův
    example: {all: matčin, nation: Evin}
    ending: in
    stem: C not k h g r
    weight: 4
    cells:
      NOM/GEN/DAT/ESS/INS;MASC;SG: in | ina | inu | ině, inu | iným
      NOM/GEN/DAT/ACC/ESS/INS;FEM;SG: ina | iny | ině | inu | ině | inou
      NOM;NEUT;SG: ino
      NOM/VOC;MASC;ANIM;PL: ini
      NOM/GEN/DAT/INS;PL: iny | iných | iným | inými

  # Adverbs made from adjectives

  adverb-ě:
    pos: ADV
    label: adverb
    example: pěkně
    ending: ě
    stem: n v t d l ř m p b
    weight: 250
    weights: {not n v it: 0.1}
    cells: {ADV: ě, ADV;CMPR: ěji rare, ADV;SPRL: nej+ěji rare, ADV;NEG: ne+ě rare}
  adverb-o:
    pos: ADV
    label: adverb
    example: často
    ending: o
    stem: "[oezd]k st dn ch ouh"
    weight: 15
    cells: {ADV: o}
  adverb-y: {pos: ADV, label: adverb, example: česky, ending: y, stem: sk ck, weight: 80, cells: {ADV: y}}

  # Verbs

  verb:
    abstract: true
    pos: V
    label: verb
    weights: {starts ne and starts not nech nenávid: 0.002, starts ..+.*-: 0.001}
    rare: IMP;PL
    cells:                                   # only their order; the classes fill them
      NFIN: none
      PRS;PERSON: none
      IMP;ORDER: none
      PST;AGREEMENT: none
    copies:
      negative: {cells: not V.PTCP, prefix: ne, tag: NEG, rare: true}
    separate: {V.PTCP;ACT: jarní, V.PTCP;PASS: mladý dělaný}
  past-al:
    abstract: true
    cells: {PST;AGREEMENT: al | ala | alo | ali | aly | aly | ala, V.CVB;PST;CONVERB: av | avši | avše}
  past-ěl:
    abstract: true
    cells: {PST;AGREEMENT: ěl | ěla | ělo | ěli | ěly | ěly | ěla, V.CVB;PST;CONVERB: ěv | ěvši | ěvše}
  past-l: {abstract: true, cells: {PST;AGREEMENT: l | la | lo | li | ly | ly | la}}
  present-e:
    abstract: true
    cells:
      PRS;PERSON: u | eš | e | eme | ete | ou
      IMP;ORDER:
        0 ~command ~soften if <single>, else i | me ~command ~soften if <single>, else ěme |
        te ~command ~soften if <single>, else ěte
  dělat:
    like: verb past-al
    label: verb in -at, -ám
    example: {all: dělat, pfv: udělat}
    ending: at
    stem: C not [^h]ov [^c]hov [^s]Cchov
    vary: aspect
    weight: 700
    weights: {<head>(br|pr|dr|žr|hn|st|zv|sp|ps|sl|j) káz váz táz: 0.01}
    cells:
      NFIN: at
      PRS;PERSON: ám | áš | á | áme | áte | ají
      IMP;ORDER: ej | ejme | ejte
      V.CVB;PRS;CONVERB: aje | ajíc | ajíce
      V.PTCP;ACT: ající
      V.PTCP;PASS: aný
    derived: {stavení: ání}
  dát: {like: dělat, ending: át, words: dát znát ptát dbát vzdát vdát, vary: modern, cells: {NFIN: át}}
  zdát: {like: dát, words: zdát, cells: {PST;AGREEMENT: ál | ála | álo | áli | ály | ály | ála}}
  kupovat:
    like: verb
    label: verb in -ovat, -uji
    example: {all: kupovat, pfv: zopakovat}
    ending: ovat
    stem: C i u e o
    vary: aspect
    weight: 900
    weights: {<head>ch: 0.01}
    cells:
      NFIN: ovat
      PRS;PERSON: uji, uju rare | uješ | uje | ujeme | ujete | ují, ujou rare
      IMP;ORDER: uj | ujme | ujte
      PST;AGREEMENT: oval | ovala | ovalo | ovali | ovaly | ovaly | ovala
      V.CVB;PRS;CONVERB: uje | ujíc | ujíce
      V.CVB;PST;CONVERB: ovav | ovavši | ovavše
      V.PTCP;ACT: ující
      V.PTCP;PASS: ovaný
    derived: {stavení: ování}
  věnovat:
    like: kupovat
    example: věnovat
    stem: iz fik ^(věn|jmen|obět|inform|dar|absolv|analyz|reag)
    vary: both
  mazat:
    like: verb past-al present-e
    label: verb in -at, -u
    example: mazat
    ending: at
    stem: z s p b m k ^or
    vary: modern
    weight: 15
    weights: {káz váz maz řez čes plak skák cháp šlap syp klep škráb lám klam kop: 100}
    alternate: {mutate: PRS IMP}
    cells:
      NFIN: at
      PRS;1;SG: u, i if z s rare
      PRS;3;PL: ou, í if z s rare
      IMP;ORDER: ej if p b m, else 0 ~command | ejme if p b m, else me ~command | ejte if p b m, else te ~command
      V.PTCP;PASS: aný
    derived: {stavení: ání}
  klepat:
    like: mazat
    label: verb in -at, -u or -ám
    example: klepat
    stem: p b m lav s not dob
    weight: 15
    weights:
      káz váz maz řez čes plak skák cháp šlap syp klep škráb lám klam kop: none
      "^<pre>?(plav|klep|kop|šlap|syp|hýb|dřím|koup|škráb|kous)": 200
    alternate: {mutate: none}
    cells:
      PRS;PERSON: u ~mutate, ám | eš ~mutate, áš | e ~mutate, á | eme ~mutate, áme | ete ~mutate, áte | ou ~mutate, ají
      IMP;ORDER: ej | ejme | ejte
  vybrat:
    like: mazat
    label: verb in -at, -u, with a changing root
    example: vybrat
    stem: <head>(br|pr|dr|žr|hn|ps|zv|rv|řv|sl|lh) not ^(br|pr|dr|žr|hn|ps|zv|rv|řv|lh)
    weight: 1000
    alternate: {mutate: none, take: PRS IMP, sl>šl: PRS IMP, lh>lž: PRS IMP}
    cells:
      PRS;1;SG: u, i if ps sl rare
      PRS;3;PL: ou, í if ps sl rare
      IMP;ORDER:
        i if v l h, else 0 ~command ~soften | ěme if v l h, else me ~command ~soften |
        ěte if v l h, else te ~command ~soften
  brát: {like: vybrat, ending: át, words: brát prát drát žrát hnát psát zvát rvát řvát lhát, cells: {NFIN: át}}
  dostat:
    like: mazat
    label: verb in -stat, -stanu
    example: dostat
    stem: <head>st ^(zů|pozů|pov)st not ^st
    weight: 1000
    alternate: {mutate: none, ">an": PRS IMP}
    cells: {PRS;1/3;SG/PL: u | eme | e | ou, IMP;ORDER: 0 ~soften | me ~soften | te ~soften}
  stát-stanu: {like: dostat, ending: át, words: vstát stát přistát, cells: {NFIN: át}}
  prosit:
    like: verb present-e
    label: verb in -it, -ím
    example: {all: prosit, pfv: poprosit}
    ending: it
    stem: C not k g h r
    vary: aspect
    weight: 1000
    weights: {"^<pre>?[pbšžl] ^(vy|po|zne)už": 0.005}
    cells:
      NFIN: it
      PRS;PERSON: ím | íš | í | íme | íte | í
      IMP;ORDER:
        0 ~command ~soften if <single> pust ůjč, else i | me ~command ~soften if <single> pust ůjč, else ěme |
        te ~command ~soften if <single> pust ůjč, else ěte
      PST;AGREEMENT: il | ila | ilo | ili | ily | ily | ila
      V.CVB;PRS;CONVERB: ě | íc | íce
      V.CVB;PST;CONVERB: iv | ivši | ivše
      V.PTCP;ACT: ící
      V.PTCP;PASS: ěný, ěný ~participle
    derived: {stavení: "ění, ění ~participle"}
  trpět:
    like: prosit past-ěl
    label: verb in -et, -ím, imperative without -ej
    example: {all: trpět, pfv: utrpět}
    ending: ět
    stem: C not k g h r <head>j <head>věd pověd
    weight: 120
    weights: {"^<pre>?[pbšžl] ^(vy|po|zne)už": none}
    cells:
      NFIN: ět
      V.PTCP;PASS: ěný
    derived: {stavení: ění}
  vidět: {like: trpět, words: vidět uvidět, vary: modern, cells: {IMP;ORDER: 0 ~d>z | me ~d>z | te ~d>z}}
  sázet:
    like: trpět
    label: verb in -et, -ím, -ejí
    example: {all: sázet, pfv: vysázet}
    weight: 60
    weights: {"[áí]C [áí]CC ouC ouCC j um ^mus hov": 8}
    cells:
      PRS;3;PL: ějí, í rare
      IMP;ORDER: ěj unless ^mus | ějme unless ^mus | ějte unless ^mus
      V.CVB;PRS;CONVERB: ěje | ějíc | ějíce
      V.PTCP;ACT: ějící
  spát: {like: prosit past-al, label: "verb in -át, -ím", ending: át, words: spát, vary: modern, cells: {NFIN: át}}
  vyspat: {like: spát, ending: at, words: vyspat zaspat přespat dospat prospat uspat, cells: {NFIN: at}}
  stát:
    like: prosit
    label: verb in -át, -ojím
    example: stát
    ending: át
    stem: <head>(st|b) not ^vst ^přist
    vary: modern
    alternate: {">oj": PRS IMP}
    cells:
      NFIN: át
      PST;AGREEMENT: ál | ála | álo | áli | ály | ály | ála
      IMP;ORDER: 0 ~toj>tůj | me ~toj>tůj | te ~toj>tůj
      V.PTCP;ACT: ojící
      V.PTCP;PASS: none
    derived: {stavení: ání}
  tisknout:
    like: verb
    label: verb in -nout, -nu
    example: {all: tisknout, pfv: stisknout}
    ending: nout
    stem: C not Kr <head>(h|s|p|t|m|ž)
    vary: aspect
    weight: 250
    cells:
      NFIN: nout
      PRS;PERSON: nu | neš | ne | neme | nete | nou
      IMP;ORDER: ni | něme | něte
      PST;AGREEMENT: l, nul rare | la | lo | li | ly | ly | la
      V.CVB;PRS;CONVERB: na | nouc | nouce
      V.CVB;PST;CONVERB: nuv | nuvši | nuvše
      V.PTCP;ACT: noucí
      V.PTCP;PASS: nutý
    derived: {stavení: nutí}
  minout:
    like: tisknout
    label: verb in -nout, -nul
    example: {all: plynout, pfv: minout}
    stem: V Kr <head>(h|s|p|t|m|ž)
    cells:
      IMP;ORDER: ň if V r, else ni | ňme if V r, else něme | ňte if V r, else něte
      PST;AGREEMENT: nul | nula | nulo | nuli | nuly | nuly | nula
  zapomenout:
    like: minout
    example: zapomenout
    stem: pome
    vary: modern
    weight: 1000
    cells: {PST;AGREEMENT: něl ~e> | něla ~e> | nělo ~e> | něli ~e> | něly ~e> | něly ~e> | něla ~e>}
  přijmout:
    like: verb present-e
    label: verb in -jmout
    example: přijmout
    ending: mout
    stem: j
    weight: 1000
    cells:
      NFIN: mout
      PRS;PERSON: mu | meš | me | meme | mete | mou
      IMP;ORDER: mi | měme | měte
      PST;AGREEMENT: al | ala | alo | ali | aly | aly | ala
      V.PTCP;PASS: atý
    derived: {stavení: etí}
  krýt:
    like: verb past-l
    label: verb in -t, -ji
    example: krýt
    ending: t
    stem: <head>(pí|bí|ší|ží|lí|ví|sí|hní|uží|krý|mý|rý|vý|zou|bou|plou|kou|dou)
    weight: 800
    alternate: {(í>i|ý>y|ou>u): PRS IMP PST}
    cells:
      NFIN: t
      PRS;PERSON: ji, ju rare | ješ | je | jeme | jete | jí, jou rare
      IMP;ORDER: j | jme | jte
      V.PTCP;PASS: tý ~(í>i|ý>y|ou>u)
    derived: {stavení: tí ~(í>i|ý>y|ou>u)}
  hrát:
    like: krýt
    example: hrát
    stem: <head>(hrá|přá|smá|hřá|zrá|tá|vá|sá|chvě|spě|mě) ^dí
    alternate: {(í>i|ý>y|ou>u): none, (smá>smě|řá>ře|vá>vě|á>a|í>ě): PRS IMP, dí>dě: PST}
    derived: {stavení: ní}
    cells:
      V.PTCP;PASS: none
  nabýt:
    like: verb past-l
    label: verb in -být, -budu
    example: nabýt
    ending: t
    stem: ^(<pre>|poz)bý
    weight: 1000
    alternate: {ý>ud: PRS IMP, ý>y: PST}
    cells: {NFIN: t, PRS;PERSON: u | eš | e | eme | ete | ou, IMP;ORDER: 0 ~soften | me ~soften | te ~soften}
  začít:
    like: verb present-e past-al
    label: verb in -ít, -nu
    example: začít
    ending: ít
    stem: ^(za|po|na|zapo)č <head>vz
    vary: modern
    weight: 1000
    alternate: {nasal: PRS IMP}
    cells: {NFIN: ít, IMP;ORDER: i | ěme | ěte}
  třít:
    like: verb present-e past-ěl
    label: verb in -ít, -u
    example: třít
    ending: ít
    stem: "[tvmpdz]ř"
    vary: modern
    weight: 300
    cells:
      NFIN: ít
      V.PTCP;PASS: ený
    derived: {stavení: ení}
  znít:
    like: sázet
    label: "verb in -ít, -ím"
    ending: ít
    stem: <head>(zn|sm|bd|čn|tkv)
    example: znít
    vary: modern
    weight: 1000
    cells: {NFIN: ít, IMP;ORDER: i | ěme | ěte}
  snít:
    like: prosit
    label: "verb in -ít, -ím"
    ending: ít
    words: snít ctít mstít křtít
    vary: modern
    cells: {NFIN: ít}
  nést:
    like: verb present-e past-l
    label: verb in -st or -zt
    example: nést
    ending: t
    stem: ~present
    weight: 1000
    alternate: {present: PRS IMP PST, (čt>čet|třes>třás|mat>mát): PST}
    cells:
      NFIN: t
      IMP;ORDER: i if čís, else 0 ~soften | ěme if čís, else me ~soften | ěte if čís, else te ~soften
      V.PTCP;ACT: oucí ~present
      V.PTCP;PASS: ený ~present
    derived: {stavení: ení ~present}
  péci:
    like: verb present-e past-l
    label: verb in -ci or -ct
    example: péci
    ending: ci
    stem: pé té lé tlou
    weight: 1000
    alternate: {(é>eč|ou>uč): PRS IMP, (é>ek|ou>uk): PST}
    cells:
      NFIN: ci, ct
      IMP;ORDER: 0 | me | te
      V.PTCP;PASS: ený ~(é>eč|ou>uč)
    derived: {stavení: ení ~(é>eč|ou>uč)}
  přijít:
    like: verb
    label: verb of going
    example: přijít
    ending: jít
    stem: ^<pre> ^(přede|nade|popo|vyna)
    weight: 1000
    cells:
      NFIN: jít
      PRS;PERSON: jdu | jdeš | jde | jdeme | jdete | jdou
      IMP;ORDER: jď if ^při, else jdi | jďme if ^při, else jděme | jďte if ^při, else jděte
      PST;AGREEMENT: šel | šla | šlo | šli | šly | šly | šla

irregular:
  člověk:
    like: masculine-animate
    label: masculine noun with the plural lidé
    cells:
      CASE;SG: člověk | člověka | člověku, člověkovi rare | člověka | člověče | =DAT;SG | člověkem
      CASE;PL: lidé, lidi | lidí | lidem | lidi | lidé | lidech | lidmi
    derived: {otcův: none}
  den:
    like: noun
    label: irregular masculine noun
    features: MASC;INAN
    cells:
      CASE;SG: den | dne | dni, dnu | den | dni | dni, dnu, dne | dnem
      CASE;PL: dny, dni | dnů, dní | dnům | dny, dni | dny | dnech | dny
  týden:
    like: noun
    label: irregular masculine noun
    features: MASC;INAN
    cells:
      CASE;SG: týden | týdne | týdnu, týdni | týden | týdne | týdnu, týdni | týdnem
      CASE;PL: týdny | týdnů | týdnům | týdny | týdny | týdnech | týdny
  rok:
    like: noun
    label: masculine noun with the plurals roky and léta
    features: MASC;INAN
    cells:
      CASE;SG: rok | roku, roka | roku | rok | roku | roce, roku | rokem
      CASE;PL: roky, léta | roků, let | rokům, letům | roky, léta | roky | rocích, letech | roky, lety
  dítě:
    like: neuter
    label: neuter noun with the plural děti
    cells:
      CASE;SG: dítě | dítěte | dítěti | dítě | dítě | dítěti | dítětem
      CASE;PL: děti | dětí | dětem | děti | děti | dětech | dětmi
  paní:
    like: feminine
    label: irregular feminine noun
    cells: {CASE;SG: paní, CASE;PL: paní | paní | paním | paní | paní | paních | paními}
  dveře:
    like: feminine
    label: plural-only noun
    cells: {CASE;PL: dveře | dveří | dveřím | dveře | dveře | dveřích | dveřmi}
  peníze:
    like: noun
    label: plural-only masculine noun
    features: MASC;INAN
    cells: {CASE;PL: peníze | peněz | penězům | peníze | peníze | penězích | penězi}
  jít:
    like: verb
    label: verb of going
    cells:
      NFIN: jít
      PRS;PERSON: jdu | jdeš | jde | jdeme | jdete | jdou
      FUT;PERSON: půjdu | půjdeš | půjde | půjdeme | půjdete | půjdou
      IMP;ORDER: jdi, pojď | jděme, pojďme | jděte, pojďte
      PST;AGREEMENT: šel | šla | šlo | šli | šly | šly | šla
    copies: {negative: {cells: not IMP, prefix: ne, tag: NEG, rare: true}}
  jet:
    like: verb
    prefixes: 0 <pre>
    cells:
      NFIN: jet
      PRS;PERSON: jedu | jedeš | jede | jedeme | jedete | jedou
      IMP;ORDER: jeď | jeďme | jeďte
      PST;AGREEMENT: jel | jela | jelo | jeli | jely | jely | jela
  mít:
    like: verb
    cells:
      NFIN: mít
      PRS;PERSON: mám | máš | má | máme | máte | mají
      IMP;ORDER: měj | mějme | mějte
      PST;AGREEMENT: měl | měla | mělo | měli | měly | měly | měla
  chtít:
    like: verb
    cells:
      NFIN: chtít
      PRS;PERSON: chci | chceš | chce | chceme | chcete | chtějí
      IMP;ORDER: chtěj | chtějme | chtějte
      PST;AGREEMENT: chtěl | chtěla | chtělo | chtěli | chtěly | chtěly | chtěla
  vědět:
    like: verb
    prefixes: 0 do doz po odpo vypo předpo zodpo napo z
    cells:
      NFIN: vědět
      PRS;PERSON: vím | víš | ví | víme | víte | vědí
      IMP;ORDER: věz | vězme | vězte
      PST;AGREEMENT: věděl | věděla | vědělo | věděli | věděly | věděly | věděla
  jíst:
    like: verb
    prefixes: 0 <pre>
    cells:
      NFIN: jíst
      PRS;PERSON: jím | jíš | jí | jíme | jíte | jedí
      IMP;ORDER: jez | jezme | jezte
      PST;AGREEMENT: jedl | jedla | jedlo | jedli | jedly | jedly | jedla
  sníst:
    like: verb
    cells:
      NFIN: sníst
      PRS;PERSON: sním | sníš | sní | sníme | sníte | snědí
      IMP;ORDER: sněz | snězme | snězte
      PST;AGREEMENT: snědl | snědla | snědlo | snědli | snědly | snědly | snědla
  mlít:
    like: verb
    prefixes: 0 <pre>
    cells:
      NFIN: mlít
      PRS;PERSON: melu | meleš | mele | meleme | melete | melou
      IMP;ORDER: mel | melme | melte
      PST;AGREEMENT: mlel | mlela | mlelo | mleli | mlely | mlely | mlela
  moci:
    like: verb
    prefixes: 0 <pre> napo dopo vypo
    cells:
      NFIN: moci, moct
      PRS;PERSON: mohu, můžu | můžeš | může | můžeme | můžete | mohou, můžou
      IMP;ORDER: moz if po | mozme if po | mozte if po
      PST;AGREEMENT: mohl | mohla | mohlo | mohli | mohly | mohly | mohla
  říci:
    like: verb
    prefixes: 0 <pre>
    cells:
      NFIN: říci, říct
      PRS;PERSON: řeknu | řekneš | řekne | řekneme | řeknete | řeknou
      IMP;ORDER: řekni | řekněme | řekněte
      PST;AGREEMENT: řekl | řekla | řeklo | řekli | řekly | řekly | řekla

# Nouns inflect before a hyphen too, except for these first parts.
compounds: >-
  not [oeiuě] ^(ex|web|sci|hip|pop|rock|ping|alfa|beta|gama) ^..?

phrases:
  N;NOM;SG: tady je {}
  N;NOM;PL: tady jsou {}
  N;GEN: bez {}
  N;GEN;PL not PROPN: hodně {}
  N;DAT: díky {}
  N;ACC: vidím {}
  N;ACC;PL: vidím ty {}
  N;ACC;PL;NEUT: {i: "vidím ty {}", else: "vidím ta {}"}
  N;VOC: ó, {}!
  N;ESS: mluvím o {}
  N;INS: {starts s z š ž: "se {}", else: "s {}"}
  ADJ;MASC;SG;NOM: ten {}
  ADJ;FEM;SG;NOM: ta {}
  ADJ;NEUT;SG;NOM: to {}
  ADJ;PL;NOM: ty {}
  ADJ;PL;NOM;ANIM: ti {}
  ADJ;PL;NOM;NEUT: ta {} města
  ADJ;MASC/NEUT;SG;GEN: bez toho {}
  ADJ;FEM;SG;GEN: bez té {}
  ADJ;PL;GEN: bez těch {}
  ADJ;MASC/NEUT;SG;DAT: k tomu {}
  ADJ;FEM;SG;DAT: k té {}
  ADJ;PL;DAT: k těm {}
  ADJ;MASC;SG;ACC: vidím ten {}
  ADJ;MASC;SG;ACC;ANIM: vidím toho {}
  ADJ;FEM;SG;ACC: vidím tu {}
  ADJ;NEUT;SG;ACC: vidím to {}
  ADJ;PL;ACC: vidím ty {}
  ADJ;PL;ACC;NEUT: vidím ta {} města
  ADJ;VOC;SG: ty {}!
  ADJ;VOC;PL: vy {}!
  ADJ;MASC/NEUT;SG;ESS: o tom {}
  ADJ;FEM;SG;ESS: o té {}
  ADJ;PL;ESS: o těch {}
  ADJ;MASC/NEUT;SG;INS: s tím {}
  ADJ;FEM;SG;INS: s tou {}
  ADJ;PL;INS: s těmi {}
  ADJ;PASS;MASC;SG: byl {}
  ADJ;PASS;FEM;SG: byla {}
  ADJ;PASS;NEUT;SG: bylo {}
  ADJ;PASS;PL: byly {}
  ADJ;PASS;PL;ANIM: byli {}
  ADJ;PASS;PL;NEUT: města byla {}
  ADV;CMPR: ještě {}
  ADV;SPRL: co {}
  V;NFIN: je třeba {}
  V;NFIN;IPFV not PFV NEG: budu {}
  V;1;SG: já {}
  V;2;SG: ty {}
  V;3;SG: on {}
  V;1;PL: my {}
  V;2;PL: vy {}
  V;3;PL: oni {}
  V;PST;MASC;SG: on včera {}
  V;PST;FEM;SG: ona včera {}
  V;PST;NEUT;SG: ono včera {}
  V;PST;MASC;ANIM;PL: muži včera {}
  V;PST;MASC;INAN;PL: stroje včera {}
  V;PST;FEM;PL: ženy včera {}
  V;PST;NEUT;PL: děvčata včera {}
  V;IMP;2;SG: hej ty, {}!
  V;IMP;1;PL: tak spolu {}!
  V;IMP;2;PL: prosím vás, {}!
  V.CVB;MASC;SG: odešel, {}
  V.CVB;FEM;SG: odešla, {}
  V.CVB;PL: odešli, {}
