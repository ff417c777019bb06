# Slovak inflection. Model-written; the format is described in docs/languages.md.
#
# Classes are named after the school paradigms. The locative is tagged ESS. Participles, verbal nouns and negated
# adjectives are lemmas of their own, listed under `separate` and `derived`. Both aspects have the same cells, and the reflexive
# sa is a separate word, so neither splits a class.

letters:
  V: a á ä e é i í o ó ô u ú y ý ö ü ŕ ĺ
  C: b c č d ď f g h j k l ľ m n ň p q r s š t ť v w x z ž
  L: l r
  K: "[^VL]"
  long: á é í ó ô ú ý ŕ ĺ ia ie iu
  heavy: <long>L?K?K?K?L?                    # a long last syllable, which shortens the next one
  soft: c č ď j ľ ň š ť ž dz
  hard: b d f g h k l m n p q r s t v w x [^d]z
  velar: k g h
  single: V(C|ch|dz|dž) KLC                  # one consonant after the last vowel or syllabic l, r
  takes-mi: <single> [nrl][tdkgčc] rch kt jt # chlapmi and parkmi, but mostami
  no-word: "[^Vcjlnrs]k [^Vnr]c ^K+"         # cannot end a word: a stem that has lost its fleeting vowel
  coda: C ch dz dž st zd žd št šť sť nt nd kt pt mp mb ng nz lt rd   # takes no inserted vowel
  pre: do na nad o ob od po pod pre pred pri roz s u v vy vz z za zo vo odo rozo obo podo zá ná
  # what may stand before a verb's root
  head: ^ ^<pre> ^(pozo|popre|povy|poroz|vyna|zao|zne|znovu|zau|vypo|poo|spolu|predo|nado|uspo|napo|dopo|zdo|zu)
  iam: c č ď ľ ň š ť ž dz mer večer <head>stav   # verbs with -iam for -ám: vracať, vraciam
  short: <heavy>av                           # získavať, získavam

tags:
  CASE: NOM GEN DAT ACC ESS INS
  PERSON: 1;SG 2;SG 3;SG 1;PL 2;PL 3;PL
  ORDER: 2;SG 1;PL 2;PL
  AGREEMENT: MASC;SG FEM;SG NEUT;SG PL

alternations:
  # The genitive plural with no ending: a long vowel (žien, rúk) or an inserted one (matiek, látok, vojen).
  bare: >-
    (al|ar)(i>í)t (a>á)uz (ľa>lia)cht <long>(>)<coda> <long>C*V(>)<coda> ov(>) j[eo](>)C o(>)(nd|nt|rd|lt|ng)
    e(>)(nt|lt) ^ges(>)t ^(teh|jed)(>á)l
    VC+o(>)l ojsk(>) (i>í)sk
    (a>á)(vd|lv) (o>ô)ct s(r>ŕ)dc u(i>í)C
    [čšž](a>ia)<coda> (ľa>lia|ňa>nia|ťa>tia|ďa>dia)<coda> C(a>á|ä>ia|e>ie|i>í|o>ô|u>ú|y>ý)<coda> K(r>ŕ|l>ĺ)<coda>
    j(>o)k <long>C+(>o)[kb] <heavy>av(>o)k j(>e)C <long>C(>e)[lm] (ľ>lie|ň>nie|ť>tie|ď>die)C C(>ie)C
  fleeting: C(ie>)[cň] C(e>|o>)C             # vrabec, vrabca; koniec, konca
  shorten: (ô>o|á>a|ie>e)C+       # stôl, stola
  wind: (ietor>etr)
  people: k>c ch>s                           # vojak, vojaci
  soften: d>ď t>ť n>ň l>ľ                    # vrátiť, vráť
  mutate: sl>šl ch>š s>š z>ž k>č t>c d>dz    # písať, píšem
  # Adjectives with the comparative in -ší.
  compare: >-
    dobr>lep ^(zl>hor) ^(mal>men) veľk>väč pekn>kraj krásn>kraj krátk>krat blízk>bliž nízk>niž úzk>už vysok>vyš
    riedk>red biel>bel (ok>) (ek>) k>
  # Verbs whose infinitive hides the last consonant of the root.
  present: >-
    nies>nes vies>ved viez>vez plies>plet mias>mät mies>met hnies>hnet piec>peč tiec>teč liec>leč siec>seč riec>reč
    rás>rast pás>pas trias>tras klás>klad hrýz>hryz tĺc>tlč
  past: mias>miat vies>vied plies>pliet mies>miet hnies>hniet rás>rást klás>klád c>k
  take: (br>ber|pr>per|dr>der|žr>žer)
  drive: hn>žen
  nasal: (vzia>vezm|obja>objím|sňa>sním|ňa>jm|ja>jm|ča>čn|ža>žn|ťa>tn|pä>pn)
  went: (í>i|áj>a|ôj>o|j>)

fusion:
  # The rhythmic law: pekný, but krásny; uliciam, but prácam.
  rhythm: <heavy>(+á>a|+é>e|+ý>y|+ú>u|+ia>a|+ie>e|+iu>u|+nú>nu)
  rhythm-í: <heavy>(+í>i)
  # ď, ť, ň and ľ lose their mark before e and i: kosť, kosti.
  spelling: ď+e>de ď+i>di ď+í>dí ť+e>te ť+i>ti ť+í>tí ň+e>ne ň+i>ni ň+í>ní ľ+e>le ľ+i>li ľ+í>lí

root_alternations: a/á a/ia ä/ia e/ie i/í o/ô u/ú y/ý r/ŕ l/ĺ o/á e/0 o/0 ie/0 k/c/č h/z/ž ch/s/š d/ď/dz t/ť/c n/ň l/ľ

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
      weight: 0.25
      stem: not [sc]k ejš
      weights: {ov: 0.05, an en: 0.3, k: 0.1}
      copies:
        comparative: {from: soft-endings, suffix: ejš, tag: CMPR, rare: true}
        superlative: {cells: CMPR, prefix: naj, drop: CMPR, tag: SPRL, rare: true}

classes:
  # Masculine nouns for people and animals

  noun: {abstract: true, pos: N, fusion: rhythm spelling}
  masculine-animate:
    abstract: true
    like: noun
    features: MASC;ANIM
    ending: 0
    cells:
      CASE;SG: 0 | a | ovi | =GEN;SG | =DAT;SG | om
      CASE;PL: i ~people | ov | om | =GEN;PL | och | mi if <takes-mi> not m, else ami
    derived: {otcov: ov}
  chlap:
    like: masculine-animate
    label: masculine noun for a person
    example: {all: chlap, name: Martin, nation: Slovák}
    stem: C not teľ g [^c]h f ť ď eň <no-word>
    vary: common/name/nation
    shares: {name: 1.2}
    weight: 150
    weights: {"ík ák ár iar ant ent tor ér [tzmrg]ik": 3, ník: 2, ok ec j: 0.05, ž ň: 0.2, ov ých om ám ach ách och: 0.05}
  učiteľ:
    like: masculine-animate
    label: masculine noun for a person, plural in -ia
    example: {all: učiteľ, nation: Američan}
    stem: teľ an ^brat ^sused ^rodič ^manžel ^zať ^dedič ^žid ^hosť
    vary: common/nation
    shares: {nation: 0.5}
    weight: 150
    weights: {an: 0.5, teľ: 4}
    fusion: spelling
    cells: {NOM;PL: ia}
  syn:
    like: masculine-animate
    label: masculine noun for a person, plural in -ovia
    example: syn
    stem: g h f n l ľ r m d t j b p not teľ
    weight: 8
    weights: {"g [^c]h f": 12, óg: 5}
    cells: {NOM;PL: ovia}
  ludwig:
    like: masculine-animate
    label: masculine noun, a name
    example: Ludwig
    stem: g [^c]h f u [aeo]y
    proper: true
    weight: 100
    weights: {u: 0.01, y: 0.2}
    remove: PL
  chlapec:
    like: masculine-animate
    label: masculine noun for a person, with a fleeting vowel
    example: {all: chlapec, name: Peter, nation: Nemec}
    stem: Cec Cok [tdbg]er [vrsb]ol [vr]el [čnš]ek [gb]or äzeň ^učeň ^blázon
    vary: common/name/nation
    shares: {nation: 0.1}
    weight: 100
    weights: {ec: 1, "[nv]ec": 2, ok ek: 0.15, er el ol or: 0.2, ister jster: 20}
    alternate: {fleeting: not NOM;SG}
    cells: {NOM;PL: "ovia if ok ek ^otec sol not ^turek, else i ~people", INS;PL: ami}
  animal:
    abstract: true
    like: masculine-animate
    cells:
      NOM;PL: e if <soft>, else y
      ACC;PL: =NOM;PL
  had:
    like: animal
    label: masculine noun for an animal
    example: had
    stem: C not teľ ť <no-word>
    weight: 25
    weights: {ok ec eň: 0.1}
  vrabec:
    like: animal
    label: masculine noun for an animal, with a fleeting vowel
    example: vrabec
    stem: Cec Cok [rs]ol Cor teľ
    weight: 15
    weights: {or: 0.1, teľ: 0.01}
    alternate: {fleeting: not NOM;SG}
    cells: {INS;PL: ami}
  vták:
    like: animal
    label: masculine noun for an animal, with two plurals
    words: vták vlk býk
    cells: {NOM;PL: "y, i ~people", ACC;PL: "y, ov"}
  pes:
    like: vták
    words: pes
    alternate: {fleeting: not NOM;SG}
    cells: {DAT;SG: "ovi, u", INS;PL: ami}
  kôň:
    like: animal
    label: masculine noun for an animal
    words: kôň
    alternate: {shorten: not NOM;SG}
    cells: {GEN;PL: í}
  boh:
    like: masculine-animate
    label: masculine noun for a person, with the dative in -u
    words: boh duch pán
    cells: {DAT;SG: "u, ovi", NOM;PL: "i if n, else ovia", VOC;SG: "e ~h>ž if oh, e ~án>an unless h"}
    rare: VOC
  hosť: {like: učiteľ, vary: none, words: hosť, cells: {GEN/INS;PL: í | mi}}
  hrdina:
    like: masculine-animate
    label: masculine noun in -a
    example: {all: hrdina, name: Smetana}
    ending: a
    stem: C
    vary: common/name
    shares: {name: 2}
    weight: 8
    weights: {ist: 100, "[^i]c": 8, ič: 0.1}
    cells:
      NOM/GEN;SG: a | u
      NOM/INS;PL: i if ist it ast, else ovia | ami
  dedo:
    like: masculine-animate
    label: masculine noun in -o
    example: {all: dedo, name: Janko}
    ending: o
    stem: C i not stv ctv isk dl
    vary: common/name
    shares: {name: 5}
    weight: 8
    cells: {NOM;SG: o, NOM/INS;PL: ovia | ami}
  dumbledore:
    like: masculine-animate
    label: foreign man's name with a silent -e
    example: Dumbledore
    ending: e
    stem: C
    proper: true
    weight: 10
    remove: PL
    cells: {NOM;SG: e}
  george:
    like: masculine-animate
    label: foreign man's name that keeps its -e
    example: George
    stem: Ce ee oe
    proper: true
    weight: 8
    remove: PL
  sokrates:
    like: masculine-animate
    label: classical man's name in -es
    example: Sokrates
    ending: es
    stem: C
    proper: true
    weight: 15
    remove: PL
    cells: {NOM;SG: es}
  augustus:
    like: sokrates
    label: classical man's name in -us
    example: Augustus
    ending: us
    stem: C i e
    weight: 40
    cells: {NOM;SG: us}
  leonidas:
    like: sokrates
    label: classical man's name in -as
    example: Leonidas
    ending: as
    weight: 10
    cells: {NOM;SG: as}
  herodotos:
    like: augustus
    label: classical man's name in -os
    example: Herodotos
    ending: os
    weight: 25
    cells: {NOM;SG: os}
  génius:
    like: masculine-animate
    label: masculine noun in -us
    ending: us
    words: génius
    cells: {NOM;SG: us, NOM/INS;PL: ovia | ami}
  kuli:
    like: masculine-animate
    label: foreign man's name in -i, -y or -e
    example: Verdi
    stem: Ci Cy ey Cé Ce
    proper: true
    weight: 25
    weights: {e: 0.1}
    remove: PL
    cells: {CASE;SG: 0 | ho | mu | ho | m | m}

  # Masculine nouns for things. The genitive in -a or -u cannot be predicted, so each type comes twice.

  masculine-inanimate:
    abstract: true
    like: noun
    features: MASC;INAN
    ending: 0
    cells:
      CASE;SG: 0 | u | u | =NOM;SG | u if <velar>, i if ál [^i]el ddiel ér ier ríl úl, else e | om
      CASE;PL: y | ov | om | =NOM;PL | och | mi if <takes-mi> not m, ami if ment kt rare, else ami
  hrad:
    like: masculine-inanimate
    label: masculine noun, genitive in -u
    example: {all: hrad, sg: hmyz, name: Irak}
    stem: <hard> not mus <no-word>
    vary: common/sg/name
    weight: 700
    weights: {ok um: 0.03, ík ák ár iar: 0.1, ov ých ým om ám ach ách och: 0.05, al il ol: 0.3}
  dub:
    like: masculine-inanimate
    label: masculine noun, genitive in -a
    example: {all: dub, name: Berlín}
    stem: <hard> not mus <no-word>
    vary: common/name
    shares: {name: 0.4}
    weight: 130
    weights: {ík ek tor: 5, ok: 0.1, ár iar: 0.1, ých ým om ám ach ách och: 0.05}
    cells: {GEN;SG: a}
  hotel:
    like: masculine-inanimate
    label: masculine noun, locative in -i
    example: revolver
    stem: er ol ír al not ier
    weight: 25
    cells: {GEN;SG: "a if r, else u", ESS;SG: i}
  stroj:
    like: masculine-inanimate
    label: masculine noun with a soft stem, genitive in -a
    example: {all: stroj, name: Paríž}
    stem: <soft> ár iar ier az ez ál not ť Cc <no-word>
    vary: common/name
    weight: 150
    weights: {ec: 0.1, eň ž: 0.3, teľ z ál ď: 0.1, ár iar: 0.5}
    cells: {GEN/ESS;SG: a | i, NOM;PL: e}
  čaj:
    like: stroj
    label: masculine noun with a soft stem, genitive in -u
    example: čaj
    stem: j č š ž c ľ ier iar not teľ ec Cc <no-word>
    vary: none
    weight: 30
    cells: {GEN;SG: u}
  zámok:
    like: masculine-inanimate
    label: masculine noun with a fleeting vowel, genitive in -u
    example: zámok
    stem: Cok jem jom Cov Cen Cet Cel Cot zog
    weight: 700
    weights:
      ov en et el ot: 0.01
      ^(ná|v)zov ^sen: 300
      "^(po|ú|prie|vý|ná|zá|roz|od|prí|s)?(t|kr|r|sk|b|bl|š|s)ok": 0.01
    alternate: {fleeting: not NOM/ACC;SG}
    cells: {ESS;SG: "u if k g, else e", INS;PL: ami}
  piatok:
    like: zámok
    label: masculine noun with a fleeting vowel, genitive in -a
    example: piatok
    stem: Cok Cer Cor Col Cel Cen Cov ček
    weight: 130
    weights: {ov en et el ot: 0.01, or ol ek: 0.05, er: 0.3, meter ber: 20}
    cells: {GEN/ESS;SG: "a | u if k, i if er el for, else e", NOM;PL: "e if er el for, else y"}
  koniec:
    like: stroj
    label: masculine noun with a soft stem and a fleeting vowel
    example: koniec
    stem: Cec Ciec Ceň Ceť Ceľ not áreň teľ
    vary: none
    weight: 200
    weights: {ec eň: none, ť ľ: 0.01}
    alternate: {fleeting: not NOM/ACC;SG}
    cells: {INS;PL: ami}
  deň:
    like: koniec
    words: deň týždeň
    cells: {NOM/GEN;PL: "i if ^deň, else e | í if ^deň, else ov", ESS;SG: "i, e if ^deň"}
  stôl:
    like: dub
    label: masculine noun whose vowel shortens
    vary: none
    words: stôl kôl chlieb mráz
    alternate: {shorten: not NOM/ACC;SG}
    cells: {GEN;SG: "u if z, else a"}
  nôž:
    like: stroj
    vary: none
    label: masculine noun whose vowel shortens
    words: nôž kôš dážď
    alternate: {shorten: not NOM/ACC;SG}
  vietor: {like: stôl, words: vietor, alternate: {shorten: none, wind: not NOM/ACC;SG}, cells: {INS;PL: ami}}
  chrbát: {like: stôl, words: chrbát, alternate: {shorten: none, át>t: not NOM/ACC;SG}, cells: {INS;PL: ami}}
  cyklus:
    like: masculine-inanimate
    label: masculine noun that drops -us
    example: {all: cyklus, sg: realizmus}
    ending: us
    stem: zm tm kl b p r t s n
    vary: common/sg
    shares: {sg: 0.5}
    weight: 10
    weights: {zm: 30}
    cells: {NOM;SG: us, ESS;SG: "u if <velar>, else e", INS;PL: ami}
  kozmos:
    like: cyklus
    label: masculine noun that drops -os
    vary: none
    ending: os
    words: kozmos pátos étos
    remove: PL
    cells: {NOM;SG: os}

  # Feminine nouns

  feminine: {abstract: true, like: noun, features: FEM}
  žena:
    like: feminine
    label: feminine noun
    example: {all: žena, sg: hudba, name: Bratislava}
    ending: a
    stem: <hard>
    vary: common/sg/name
    weight: 1100
    weights: {ist: 0.03, "[aei]l": 0.3}
    cells:
      CASE;SG: a | y | e | u | e | ou
      CASE;PL: y | 0 ~bare | ám | y | ách | ami
    derived: {matkin: in}
  konzerva:
    like: žena
    label: feminine noun whose stem never changes
    example: konzerva
    stem: "[eo]<hard> [eo]ch rv rz lf lm rs"
    vary: none
    weight: 40
    cells: {GEN;PL: 0}
  idea:
    like: žena
    label: feminine noun in -ea, -oa or -ua
    example: {all: idea, name: Andrea}
    stem: e o u
    vary: common/name
    shares: {name: 1}
    weight: 20
    cells: {DAT/ESS;SG: i, GEN;PL: í}
  ulica:
    like: feminine
    label: feminine noun with a soft stem
    example: {all: ulica, name: Bystrica}
    ending: a
    stem: <soft> not j dz Cň Cľ ôľ
    vary: common/name
    weight: 200
    weights: {ic yň: 3, "[^i]c ž Cš Cč": 0.2}
    cells:
      CASE;SG: a | e | i | u | i | ou
      CASE;PL: e | 0 ~bare | iam | e | iach | ami
  vôňa:
    like: ulica
    label: feminine noun with a soft stem, genitive plural in -í
    example: vôňa
    stem: <soft> čer not ic yň
    vary: none
    weight: 100
    cells: {GEN/DAT/ESS;PL: "í | am if j, else iam | ach if j, else iach"}
  funkcia:
    like: ulica
    label: feminine noun in -ia
    example: {all: funkcia, sg: chémia, name: Mária}
    stem: Ci
    vary: common/sg/name
    weight: 400
    weights: {"[ae]ni": 0.05, ci: 2}
    fusion: none
    cells: {GEN/DAT/ESS;PL: í | ám | ách}
  dlaň:
    like: feminine
    label: feminine noun in a consonant, genitive in -e
    example: dlaň
    ending: 0
    stem: <soft> z [áe]r em not osť [aiú]ť ieť teľ
    weight: 70
    weights: {ň ž ď: 2, eň ec: 0.1, r z m: 0.03, sť: 0.1, j č: 0.3}
    cells:
      CASE;SG: 0 | e | i | 0 | i | ou
      CASE;PL: e | í | am if j, else iam | e | ach if j, else iach | ami
  pieseň:
    like: dlaň
    label: feminine noun with a fleeting vowel
    example: pieseň
    stem: Ceň Ceľ Cec not teľ
    weight: 200
    weights: {eň ec: none, ň ž ď: none, ec: 0.05, reň: 4}
    alternate: {fleeting: not NOM/ACC;SG}
  kosť:
    like: dlaň
    label: feminine noun in a consonant, genitive in -i
    example: {all: kosť, sg: mladosť}
    stem: ť c č ľ ď s p v š ^prax ^syntax not [aiúy]ť ieť teľ
    vary: common/sg
    shares: {sg: 0.1}
    weight: 400
    weights: {not ť: 0.05, oc ^vec ^reč ^soľ ^myš x: 100, s p v: 0.1, ň ž ď: none, eň ec: none}
    cells: {GEN;SG: i, NOM/ACC;PL: i}
  sieť: {like: dlaň, words: sieť trať púť niť stať úvrať postať posteľ pečať vňať, cells: {GEN;SG: "e, i if ^púť"}}
  cirkev:
    like: kosť
    label: feminine noun with a fleeting vowel
    vary: none
    words: cirkev lož voš ves reďkev
    alternate: {fleeting: not NOM/ACC;SG}
    cells: {DAT/ESS;PL: "ám if v, else iam | ách if v, else iach"}
  česť: {like: cirkev, words: česť, remove: PL, alternate: {fleeting: none, česť>cť: not NOM/ACC;SG}}
  gazdiná:
    like: feminine
    label: feminine noun in -ná
    ending: á
    words: gazdiná kráľovná princezná cisárovná kňažná švagriná ujčiná stryná testiná cárovná šľachtičná
    cells:
      CASE;SG: á | ej | ej | ú | ej | ou
      CASE;PL: é | 0 ~bare | ám | é | ách | ami

  # Common gender: the word declines as hrdina for a man, and as žena for a woman.
  nešika:
    like: noun
    label: masculine or feminine noun for a person
    features: MASC;FEM;ANIM
    ending: a
    words: nešika neposeda nemotora nenásyta nezdara
    cells:
      CASE;MASC;SG: a | u | ovi | u | ovi | om
      CASE;MASC;PL: ovia | ov | om | ov | och | ami
      CASE;FEM;SG: a | y | e | u | e | ou
      CASE;FEM;PL: y | 0 ~bare | ám | y | ách | ami

  # Neuter nouns

  neuter: {abstract: true, like: noun, features: NEUT}
  mesto:
    like: neuter
    label: neuter noun
    example: {all: mesto, sg: zlato, name: Brezno}
    ending: o
    stem: C i e y u not [^ij]sk [^e]ck meck ureck
    vary: common/sg/name
    shares: {name: 0.1}
    weight: 200
    weights: {stv ctv isk dl: 3, <soft>: 0.05}
    cells:
      CASE;SG: o | a | u | =NOM;SG | u if <velar> V, i if ^vnútr ^neb, else e | om
      CASE;PL: á | í if V, 0 ~bare unless V, 0 ~C(>ie)C if <long>[ds][lm] rare | ám | =NOM;PL | ách | ami
  slovensko:
    like: mesto
    label: name of a country
    example: Slovensko
    stem: "[^ij]sk ck"
    vary: none
    proper: true
    weight: 100
    remove: PL
  múzeum:
    like: mesto
    label: neuter noun in -um
    example: múzeum
    ending: um
    stem: i e u tr t b m n r z l s v k
    weights: {not i e tr: 0.1}
    vary: none
    weight: 150
    cells: {NOM;SG: um}
  oko:
    like: mesto
    label: neuter noun with an old dual for a plural
    vary: none
    words: oko ucho
    alternate: {(k>č|ch>š): PL}
    cells: {CASE;PL: "i | í, ú rare | iam | i | iach | ami"}
  srdce:
    like: neuter
    label: neuter noun in -e
    example: srdce
    ending: e
    stem: c č š ž j šť ^mor ^poľ not ic
    weight: 40
    cells:
      CASE;SG: e | a | u | e | i | om
      CASE;PL: ia | í if r ľ j, else 0 ~bare | iam | ia | iach | ami
  vysvedčenie:
    like: neuter
    label: neuter noun in -ie
    example: {all: vysvedčenie, sg: zdravie}
    ending: ie
    stem: C
    vary: common/sg
    weight: 700
    weights: {"not [ae]n [iuy]t": 0.15, ejš ác: 0.02}
    fusion: none
    cells:
      CASE;SG: ie | ia | iu | ie | í | ím
      CASE;PL: ia | í | iam | ia | iach | iami
  dievča:
    like: neuter
    label: neuter noun for a young creature
    example: dievča
    ending: a
    stem: č ň ľ ť š ď ^zvier ^kur ^pras ^kniež
    weight: 20
    cells:
      CASE;SG: a | aťa | aťu | a | ati | aťom
      CASE;PL: atá | iat | atám | atá | atách | atami
  žriebä:
    like: neuter
    label: neuter noun for a young creature
    example: žriebä
    ending: ä
    stem: b p m v
    weight: 5
    cells:
      CASE;SG: ä | äťa | äťu | ä | äti | äťom
      CASE;PL: ätá | ät | ätám | ätá | ätách | ätami

  # Nouns with no singular, with adjective endings, or with no endings

  noviny:
    like: žena
    label: plural-only noun
    example: {all: noviny, nation: Tatry}
    ending: y
    vary: common/nation
    shares: {nation: 0.5}
    weight: 10
    remove: SG
    derived: {matkin: none}
  financie: {like: funkcia, label: plural-only noun, vary: none, ending: e, words: financie, remove: SG}
  nohavice:
    like: ulica
    label: plural-only noun
    example: {all: nohavice, nation: Košice}
    ending: e
    stem: c ň ľ š ž šť
    vary: common/nation
    shares: {nation: 2}
    weight: 3
    remove: SG
  husle:
    like: vôňa
    label: plural-only noun
    ending: e
    words: husle jasle hrable kachle kliešte sane
    stem: <soft>
    remove: SG
  preteky:
    like: masculine-inanimate
    label: plural-only masculine noun
    example: preteky
    ending: y
    stem: <hard>
    weight: 3
    remove: SG
  okuliare: {like: preteky, ending: e, words: okuliare kúpele, stem: r ľ, cells: {NOM/INS;PL: "e | mi, ami rare"}}
  ústa:
    like: mesto
    label: plural-only neuter noun
    vary: none
    ending: á
    words: ústa vráta pľúca dvierka dáta vrátka
    weight: 5000
    remove: SG
  vedúci:
    like: noun
    label: masculine noun with adjective endings
    example: vedúci
    features: MASC;ANIM
    ending: í
    stem: c č
    fusion: rhythm rhythm-í
    weight: 3
    cells:
      CASE;SG: í | ieho | iemu | ieho | om | ím
      CASE;PL: í | ích | ím | ích | ích | ími
  hlavný:
    like: vedúci
    example: {all: hlavný, nation: Hollý}
    ending: ý
    stem: <hard>
    vary: common/nation
    shares: {nation: 2}
    weight: 4
    cells:
      CASE;SG: ý | ého | ému | ého | om | ým
      CASE;PL: í | ých | ým | ých | ých | ými
  chyžná:
    like: feminine
    label: feminine noun with adjective endings
    example: chyžná
    ending: á
    stem: n v k
    weight: 1
    cells:
      CASE;SG: á | ej | ej | ú | ej | ou
      CASE;PL: é | ých | ým | é | ých | ými
  nováková:
    like: chyžná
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
    cells: {CASE;SG: é | ého | ému | é | om | ým}
  kupé:
    like: noun
    label: noun that never changes
    example: kupé
    ending: 0
    stem: é i u ú ó ao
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
    fusion: rhythm rhythm-í
    cells:
      CASE;MASC;SG: ý | ého | ému | none | om | ým
      ACC;MASC;ANIM/INAN;SG: =GEN;MASC;SG | =NOM;MASC;SG
      CASE;FEM;SG: á | ej | ej | ú | ej | ou
      CASE;NEUT;SG: é | =GEN;MASC;SG | =DAT;MASC;SG | =NOM;NEUT;SG | om | =INS;MASC;SG
      NOM/ACC;MASC;ANIM;PL: í | =GEN;PL
      CASE;PL: é | ých | ým | =NOM;PL | =GEN;PL | ými
  soft-endings:
    abstract: true
    like: hard-endings
    cells:
      NOM/GEN/DAT/INS;MASC;SG: í | ieho | iemu | ím
      NOM/ACC;FEM;SG: ia | iu
      NOM;NEUT;SG: ie
      NOM/GEN/DAT/INS;PL: ie | ích | ím | ími
  pekný:
    like: hard-endings
    pos: ADJ
    label: adjective
    example: {all: drevený, graded: silný}
    ending: ý
    stem: <hard>
    vary: degree
    weight: 2000
    weights: {not n k v t l: 0.1, "<long>[čpnlvš]k": 0.01}
    derived: {kosť: osť, adverb-e: e, adverb-o: o, adverb-y: y exact, pekný: ne+ý unless starts ne}
  mladý:
    like: pekný
    label: adjective with a comparative in -ší
    vary: none
    words: >-
      mladý starý nový dobrý zlý malý veľký pekný krásny krátky blízky nízky úzky vysoký riedky biely široký hlboký
      ľahký ťažký sladký tenký mäkký hladký prudký krotký ďaleký tvrdý slabý zdravý bohatý tichý drahý hrubý
      milý dlhý tmavý hlúpy suchý chudý bledý skúpy jednoduchý veselý zrelý smelý čistý hustý tuhý žltý divoký
    weight: 5000
    copies:
      comparative: {from: soft-endings, suffix: "ejš if st úp, else š ~compare", tag: CMPR, rare: true}
      superlative: {cells: CMPR, prefix: naj, drop: CMPR, tag: SPRL, rare: true}
  cudzí:
    like: soft-endings
    pos: ADJ
    label: adjective with a soft stem
    example: {all: cudzí, graded: svieži}
    ending: í
    stem: c č š ž dz
    vary: degree
    shares: {graded: 0.02}
    weight: 300
    weights: {not úc iac ac: 0.1, ejš: 0.02}
  vládnuci:
    like: soft-endings
    pos: ADJ
    label: participle with a short -uci or -aci
    example: vládnuci
    ending: i
    stem: uc jac
    weight: 60
    cells:
      NOM/GEN/DAT/INS;MASC;SG: i | eho | emu | im
      NOM/ACC;FEM;SG: a | u
      NOM;NEUT;SG: e
      NOM;MASC;ANIM;PL: i
      NOM/GEN/DAT/INS;PL: e | ich | im | imi
  páví:
    like: soft-endings
    pos: ADJ
    label: adjective made from an animal's name
    example: páví
    ending: í
    stem: č ž š b v s l d t n r z p m not ejš
    fusion: none
    weight: 3
    weights: {č ž: 5}
    alternate: {soften: ESS;MASC/NEUT INS;FEM}
  otcov:
    like: hard-endings
    pos: ADJ
    label: possessive adjective
    example: {all: otcov, nation: Petrov}
    ending: 0
    stem: Cov iov yov eov
    vary: common/nation
    shares: {nation: 5}
    fusion: none
    weight: 15
    cells:
      NOM/GEN/DAT;MASC;SG: 0 | ho | mu
      NOM/ACC;FEM;SG: a | u
      NOM;NEUT;SG: o
      NOM;MASC;ANIM;PL: i
      NOM;PL: e
  matkin: {like: otcov, example: {all: matkin, nation: Evin}, stem: Cin iin, weight: 6}

  # Adverbs made from adjectives

  adverb-e:
    pos: ADV
    label: adverb
    example: denne
    ending: e
    stem: n l ^dobr
    weight: 200
    weights: {l: 0.1}
    cells: {ADV: e}
  adverb-o:
    like: adverb-e
    example: ticho
    ending: o
    stem: v k t h d l r b p s m z not stv ctv isk dl
    weight: 60
    weights: {"[ai]v ov it": 3}
    cells: {ADV: o}
  adverb-y: {like: adverb-e, example: slovensky, ending: y, stem: sk ck, weight: 100, cells: {ADV: y}}

  # Verbs

  verb:
    abstract: true
    pos: V
    label: verb
    fusion: rhythm rhythm-í spelling
    weights: {starts ne and starts not nech nenávid: 0.002, starts ..+.*-: 0.001}
    rare: IMP;PL V.CVB
    cells:                                   # only their order; the classes fill them
      NFIN: none
      PRS;PERSON: none
      IMP;ORDER: none
      PST;AGREEMENT: none
    copies:
      negative: {cells: not V.PTCP, prefix: ne, tag: NEG, rare: true}
    separate: {V.PTCP;ACT: cudzí vládnuci, V.PTCP;PASS: pekný}
  chytať:
    like: verb
    label: verb in -ať, -ám
    example: chytať
    ending: ať
    stem: C not [^h]ov [^c]hov [^s]Cchov rachov ^poved
    weight: 900
    weights: {č ž: 0.1, <head>(br|pr|dr|žr|hn|st|zv|sp|sl|č|j) pís káz viaz: 0.01}
    cells:
      NFIN: ať
      PRS;1/2/3;SG:
        iam if <iam>, am if <short>, else ám | iaš if <iam>, aš if <short>, else áš |
        ia if <iam>, a if <short>, else á
      PRS;1/2/3;PL: iame if <iam>, ame if <short>, else áme | iate if <iam>, ate if <short>, else áte | ajú
      IMP;ORDER: aj | ajme | ajte
      PST;AGREEMENT: al | ala | alo | ali
      V.CVB;PRS: ajúc
      V.PTCP;ACT: ajúci
      V.PTCP;PASS: aný
    derived: {vysvedčenie: anie}
  pracovať:
    like: verb
    label: verb in -ovať, -ujem
    example: pracovať
    ending: ovať
    stem: C i u e o
    weight: 900
    weights: {<head>ch: 0.01}
    fusion: none
    cells:
      NFIN: ovať
      PRS;PERSON: ujem | uješ | uje | ujeme | ujete | ujú
      IMP;ORDER: uj | ujme | ujte
      PST;AGREEMENT: oval | ovala | ovalo | ovali
      V.CVB;PRS: ujúc
      V.PTCP;ACT: ujúci
      V.PTCP;PASS: ovaný
    derived: {vysvedčenie: ovanie}
  imperative:
    abstract: true
    cells:
      IMP;2;SG: 0 ~soften if <single> pust dč ažd, i if pust, else i
      IMP;1;PL: me ~soften if <single> pust dč ažd, else ime
      IMP;2;PL: te ~soften if <single> pust dč ažd, ite if pust, else ite
  česať:
    like: verb imperative
    label: verb in -ať, -em
    example: česať
    ending: ať
    stem: s z k t d p b m ch sl šl not poved
    weight: 25
    weights:
      "pís káz viaz maz rez čes plak skák kop klop škrab kúp chráp kĺz [^c]hádz": 80
      "^hádz škriab kašl syp lám klam chyb hýb táp cháp driem trep hrab šept ot": 80
    alternate: {mutate: PRS IMP}
    cells:
      NFIN: ať
      PRS;PERSON: em | eš | e | eme | ete | ú
      PST;AGREEMENT: al | ala | alo | ali
      V.CVB;PRS: úc
      V.PTCP;ACT: úci ~mutate
      V.PTCP;PASS: aný
    derived: {vysvedčenie: anie}
  poslať: {like: česať, label: "verb in -slať, -šlem", example: poslať, stem: <head>sl, weight: 1000}
  brať:
    like: česať
    label: verb in -ať, -iem
    example: brať
    stem: <head>(br|pr|dr|žr|or|hn)
    weight: 1000
    alternate: {mutate: none, take: PRS IMP, drive: PRS IMP}
    cells:
      PRS;PERSON: iem | ieš | ie | ieme | iete | ú
      IMP;ORDER: 0 ~soften | me ~soften | te ~soften
      V.PTCP;ACT: none
  zvať: {like: česať, example: pozvať, stem: <head>(zv|rv|štv) ^zv mr ndr br not <head>br, weight: 1000}
  stať:
    like: česať
    label: verb in -stať, -stanem
    example: dostať
    stem: <head>st ^(zo|pozo|pov|pre|pri)st
    weight: 1000
    alternate: {mutate: none, ">an": PRS IMP}
    cells:
      IMP;ORDER: 0 ~soften | me ~soften | te ~soften
      V.PTCP;ACT: none
  pristáť:
    like: stať
    ending: áť
    words: pristáť
    cells:
      NFIN: áť
      PST;AGREEMENT: ál | ála | álo | áli
      V.PTCP;PASS: none
    derived: {vysvedčenie: átie}
  robiť:
    like: verb imperative
    label: verb in -iť, -ím
    example: robiť
    ending: iť
    stem: C not k g
    weight: 1100
    weights: {"^<pre>?[pbšž] ^(vy|po|zne)už": 0.005}
    fusion: rhythm-í
    cells:
      NFIN: iť
      PRS;PERSON: ím | íš | í | íme | íte | a if j, else ia
      PST;AGREEMENT: il | ila | ilo | ili
      V.CVB;PRS: ac if j, else iac
      V.PTCP;ACT: iaci unless j, aci if j
      V.PTCP;PASS: ený
    derived: {vysvedčenie: enie}
  vidieť:
    like: robiť
    label: verb in -ieť, -ím
    example: vidieť
    ending: ieť
    stem: C not ^ved ^chc <head>(mr|tr|pr|dr|vr|zr)
    weight: 80
    weights: {"^<pre>?[pbšž] ^(vy|po|zne)už": none, n: 0.1}
    cells: {NFIN: ieť, PST;AGREEMENT: el | ela | elo | eli}
  musieť: {like: vidieť, words: musieť, remove: IMP}
  kričať:
    like: robiť
    label: verb in -ať, -ím
    example: kričať
    ending: ať
    stem: č ž š šť <head>sp
    weight: 200
    weights: {"^<pre>?[pbšž] ^(vy|po|zne)už": none, <heavy>: 0.1, drž lež bež mlč krič sp: 10}
    fusion: rhythm-í spelling
    cells:
      NFIN: ať
      PST;AGREEMENT: al | ala | alo | ali
      V.PTCP;PASS: aný
    derived: {vysvedčenie: anie}
  stáť:
    like: robiť
    label: verb in -áť, -ojím
    example: stáť
    ending: áť
    stem: <head>(st|b) not ^prist
    weight: 1000
    weights: {"^<pre>?[pbšž] ^(vy|po|zne)už": none}
    alternate: {">oj": PRS IMP}
    cells:
      NFIN: áť
      PST;AGREEMENT: ál | ála | álo | áli
      IMP;ORDER: 0 | me | te
      PRS;3;PL: a
      V.CVB;PRS: ac
      V.PTCP;ACT: ojaci
      V.PTCP;PASS: none
    derived: {vysvedčenie: átie}
  rozumieť:
    like: verb
    label: verb in -ieť, -iem, -ejú
    example: rozumieť
    ending: ieť
    stem: C not ^ved ^chc <head>(mr|tr|pr|dr|vr)
    weight: 40
    weights: {"n rozum v chor šal": 5}
    fusion: none
    cells:
      NFIN: ieť
      PRS;PERSON: iem | ieš | ie | ieme | iete | ejú
      IMP;ORDER: ej | ejme | ejte
      PST;AGREEMENT: el | ela | elo | eli
      V.CVB;PRS: ejúc
      V.PTCP;ACT: ejúci
      V.PTCP;PASS: ený
    derived: {vysvedčenie: enie}
  spieť:
    like: rozumieť
    label: "verb in -ieť, -ejem"
    example: prispieť
    stem: <head>(sp|chv)
    weight: 1000
    cells: {PRS;PERSON: ejem | eješ | eje | ejeme | ejete | ejú}
  trieť:
    like: rozumieť
    label: verb in -ieť, -iem, -ú
    example: trieť
    stem: mr tr pr dr vr zr žr ^sm
    weight: 200
    cells:
      PRS;3;PL: ú
      IMP;ORDER: i | ime | ite
      V.CVB;PRS: úc
      V.PTCP;ACT: none
      V.PTCP;PASS: etý
    derived: {vysvedčenie: etie}
  mlieť:
    like: trieť
    example: mlieť
    stem: <head>ml
    weight: 1000
    alternate: {ml>mel: PRS IMP}
    cells: {PRS;3;PL: ú ~soften, IMP;ORDER: 0 ~soften | me ~soften | te ~soften, V.CVB;PRS: úc ~soften}
  chudnúť:
    like: verb
    label: verb in -núť, -nem
    example: chudnúť
    ending: núť
    stem: C not Kr
    weight: 300
    cells:
      NFIN: núť
      PRS;PERSON: nem | neš | ne | neme | nete | nú
      IMP;ORDER: ni | nime | nite
      PST;AGREEMENT: ol | la | lo | li
      V.CVB;PRS: núc
      V.PTCP;ACT: núci
      V.PTCP;PASS: nutý
    derived: {vysvedčenie: nutie}
  minúť:
    like: chudnúť
    label: verb in -núť, -niem
    example: minúť
    stem: V Kr
    weight: 200
    cells:
      PRS;PERSON: niem | nieš | nie | nieme | niete | nú
      IMP;ORDER: ň | ňme | ňte
      PST;AGREEMENT: nul | nula | nulo | nuli
  žuť:
    like: verb
    label: verb in -ť, -jem
    example: žuť
    ending: ť
    stem: <head>(pi|bi|ši|ži|vi|hni|uži|kry|my|ry|vy|by|ty|ču|žu|bu|zu|ku|du|pľu|snu|plu) not ^by ^neby
    weight: 500
    weights: {vi: 0.1}
    cells:
      NFIN: ť
      PRS;PERSON: jem | ješ | je | jeme | jete | jú
      IMP;ORDER: 0 if i y, else j | me if i y, else jme | te if i y, else jte
      PST;AGREEMENT: l | la | lo | li
      V.CVB;PRS: júc
      V.PTCP;ACT: júci
      V.PTCP;PASS: tý
    derived: {vysvedčenie: tie}
  hriať:
    like: žuť
    label: verb in -iať, -ejem
    example: hriať
    stem: <head>(hr|sm|d|l|pr|v|s|chv|okr|kľ)ia
    alternate: {(pria>pra|ia>e): PRS IMP}
    cells:
      IMP;ORDER: j | jme | jte
      V.PTCP;ACT: júci ~ia>e
      V.PTCP;PASS: ty
    fusion: none
  začať:
    like: verb
    label: verb in -ať, -nem or -mem
    example: začať
    ending: ť
    stem: <head>(vzia|ňa|ja|naja|ča|ža|ťa|pä)
    weight: 1000
    alternate: {nasal: PRS IMP, vzia>vza: PST}
    cells:
      NFIN: ť
      PRS;PERSON: em | eš | e | eme | ete | ú
      IMP;ORDER: 0 if obja sňa, else i | me if obja sňa, else ime | te if obja sňa, else ite
      PST;AGREEMENT: l | la | lo | li
      V.CVB;PRS: úc
      V.PTCP;PASS: tý ~vzia>vza
    derived: {vysvedčenie: tie ~vzia>vza}
  niesť:
    like: verb
    label: verb in -sť, -zť or -cť
    example: niesť
    ending: ť
    stem: ~present
    weight: 1000
    alternate: {present: PRS IMP, past: PST}
    cells:
      NFIN: ť
      PRS;PERSON: iem | ieš | ie | ieme | iete | ú
      IMP;ORDER: 0 ~soften | me ~soften | te ~soften
      PST;AGREEMENT: ol | la | lo | li
      V.CVB;PRS: úc
      V.PTCP;ACT: úci ~present
      V.PTCP;PASS: ený ~present
    derived: {vysvedčenie: enie ~present}
  liezť:
    like: niesť
    example: liezť
    stem: <head>liez
    alternate: {present: none, liez>lez: PRS IMP}
    derived: {vysvedčenie: enie ~liez>lez}
    cells:
      V.PTCP;ACT: úci ~liez>lez
      V.PTCP;PASS: none
  môcť:
    like: niesť
    label: verb in -môcť
    example: pomôcť
    stem: <head>môc
    alternate: {present: none, past: none, c>ž: PRS IMP, ôc>oh: PST}
    derived: {vysvedčenie: none}
    cells:
      IMP;ORDER: 0 unless ^môc | me unless ^môc | te unless ^môc
      V.PTCP;ACT: none
      V.PTCP;PASS: none
  prísť:
    like: verb
    label: verb of going
    example: prísť
    ending: sť
    stem: ^(pr|od|ob|z|roz|pod|nad|pred|vz|zn)í ^(vy|ná|pre|dô|vo|zá|u|pô|vyná)j
    weight: 1000
    cells:
      NFIN: sť
      PRS;PERSON: dem | deš | de | deme | dete | du if í áj ôj, else dú
      IMP;ORDER: ď if í, else di | ďme if í, else dime | ďte if í, else dite
      PST;AGREEMENT: šiel ~went | šla ~went | šlo ~went | šli ~went
      V.CVB;PRS: duc if í áj ôj, else dúc

irregular:
  človek:
    like: masculine-animate
    label: masculine noun with the plural ľudia
    cells:
      CASE;SG: človek | človeka | človeku, človekovi rare | človeka | =DAT;SG | človekom
      VOC;SG: človeče rare
      CASE;PL: ľudia | ľudí | ľuďom | ľudí | ľuďoch | ľuďmi
    derived: {otcov: none}
  dieťa:
    like: neuter
    label: neuter noun with the plural deti
    cells:
      CASE;SG: dieťa | dieťaťa | dieťaťu | dieťa | dieťati | dieťaťom
      CASE;PL: deti | detí | deťom | deti | deťoch | deťmi
  pani:
    like: feminine
    label: irregular feminine noun
    cells:
      CASE;SG: pani | panej | panej | paniu | panej | paňou
      CASE;PL: panie | paní | paniam | panie | paniach | paniami
  mať.noun:
    like: feminine
    label: irregular feminine noun
    weight: 1
    cells:
      CASE;SG: mať, mater rare | matere | materi | =NOM;SG | materi | materou
      CASE;PL: matere | materí | materiam | matere | materiach | materami
  dvere:
    like: feminine
    label: plural-only noun
    cells: {CASE;PL: "dvere | dverí, dvier | dverám | dvere | dverách | dverami, dvermi"}
  ľudia:
    like: noun
    label: plural-only masculine noun
    features: MASC;ANIM
    weight: 1
    cells: {CASE;PL: ľudia | ľudí | ľuďom | ľudí | ľuďoch | ľuďmi}
  peniaze:
    like: noun
    label: plural-only masculine noun
    features: MASC;INAN
    cells: {CASE;PL: peniaze | peňazí | peniazom | peniaze | peniazoch | peniazmi}
  ísť:
    pos: V
    label: verb of going
    rare: NEG V.CVB
    cells:
      NFIN: ísť
      PRS;PERSON: idem | ideš | ide | ideme | idete | idú
      PRS;NEG;PERSON: nejdem | nejdeš | nejde | nejdeme | nejdete | nejdú
      FUT;PERSON: pôjdem | pôjdeš | pôjde | pôjdeme | pôjdete | pôjdu
      IMP;ORDER: choď, poď | choďme, poďme | choďte, poďte
      PST;AGREEMENT: išiel, šiel | išla, šla | išlo, šlo | išli, šli
      PST;NEG;AGREEMENT: nešiel | nešla | nešlo | nešli
      V.CVB;PRS: idúc
    copies: {negative: {cells: FUT NFIN, prefix: ne, tag: NEG}}
  jesť:
    like: verb
    prefixes: 0 <pre>
    fusion: none
    cells:
      NFIN: jesť
      PRS;PERSON: jem | ješ | je | jeme | jete | jedia
      IMP;ORDER: jedz | jedzme | jedzte
      PST;AGREEMENT: jedol | jedla | jedlo | jedli
      V.CVB;PRS: jediac
  vedieť:
    like: verb
    prefixes: 0 doz z vyz
    fusion: none
    cells:
      NFIN: vedieť
      PRS;PERSON: viem | vieš | vie | vieme | viete | vedia
      IMP;ORDER: vedz | vedzme | vedzte
      PST;AGREEMENT: vedel | vedela | vedelo | vedeli
      V.CVB;PRS: vediac
  povedať:
    like: verb
    prefixes: 0 <pre> zod
    fusion: none
    cells:
      NFIN: povedať
      PRS;PERSON: poviem | povieš | povie | povieme | poviete | povedia
      IMP;ORDER: povedz | povedzme | povedzte
      PST;AGREEMENT: povedal | povedala | povedalo | povedali
      V.CVB;PRS: povediac
  chcieť:
    like: verb
    prefixes: 0 za
    fusion: none
    cells:
      NFIN: chcieť
      PRS;PERSON: chcem | chceš | chce | chceme | chcete | chcú
      IMP;ORDER: chci | chcime | chcite
      PST;AGREEMENT: chcel | chcela | chcelo | chceli
      V.CVB;PRS: chcejúc, chtiac

# Nouns inflect before a hyphen too, except for these first parts.
compounds: >-
  not [oeiuy] ^(ex|web|sci|hip|pop|rock|ping|alfa|beta|gama) ^..?

phrases:
  N;NOM;SG: tu je {}
  N;NOM;PL: tu sú {}
  N;GEN: bez {}
  N;GEN;PL not PROPN: veľa {}
  N;DAT: vďaka {}
  N;ACC: vidím {}
  N;ACC;PL: vidím tie {}
  N;ACC;PL;MASC;ANIM: {ov í: "vidím tých {}", else: "vidím tie {}"}
  N;ESS: hovorím o {}
  N;INS: {starts s z š ž: "so {}", else: "s {}"}
  N;VOC: ó, {}!
  ADJ;MASC;SG;NOM: ten {}
  ADJ;FEM;SG;NOM: tá {}
  ADJ;NEUT;SG;NOM: to {}
  ADJ;PL;NOM: tie {}
  ADJ;PL;NOM;ANIM: tí {}
  ADJ;MASC/NEUT;SG;GEN: bez toho {}
  ADJ;FEM;SG;GEN: bez tej {}
  ADJ;PL;GEN: bez tých {}
  ADJ;MASC/NEUT;SG;DAT: k tomu {}
  ADJ;FEM;SG;DAT: k tej {}
  ADJ;PL;DAT: k tým {}
  ADJ;MASC;SG;ACC: vidím ten {}
  ADJ;MASC;SG;ACC;ANIM: vidím toho {}
  ADJ;FEM;SG;ACC: vidím tú {}
  ADJ;NEUT;SG;ACC: vidím to {}
  ADJ;PL;ACC: vidím tie {}
  ADJ;PL;ACC;ANIM: vidím tých {}
  ADJ;MASC/NEUT;SG;ESS: o tom {}
  ADJ;FEM;SG;ESS: o tej {}
  ADJ;PL;ESS: o tých {}
  ADJ;MASC/NEUT;SG;INS: s tým {}
  ADJ;FEM;SG;INS: s tou {}
  ADJ;PL;INS: s tými {}
  ADV;CMPR: ešte {}
  ADV;SPRL: čo {}
  V;NFIN: treba {}
  V;1;SG: ja {}
  V;2;SG: ty {}
  V;3;SG: on {}
  V;1;PL: my {}
  V;2;PL: vy {}
  V;3;PL: oni {}
  V;PST;MASC: on včera {}
  V;PST;FEM: ona včera {}
  V;PST;NEUT: ono včera {}
  V;PST;PL: oni včera {}
  V;IMP;2;SG: hej ty, {}!
  V;IMP;1;PL: tak spolu {}!
  V;IMP;2;PL: prosím vás, {}!
  V.CVB: odišiel, {}
