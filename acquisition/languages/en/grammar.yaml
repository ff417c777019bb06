# English inflection, model-written from knowledge of the language. The format is described in docs/languages.md.

letters:
  V: a e i o u
  C: b c d f g h j k l m n p q r s t v w x z
  hiss: s x z ch sh
  doubling: b d g l m n p r t
  # A stem of one syllable, and one that also ends in a short vowel and one consonant.
  short: ^C*(V|y)+C*
  closed: ^(C*|s?qu)V<doubling>
  adjectival: al ous ful less ive able ible ic ish ary ant ent
  # Stems that a silent e mostly follows: settl-e, assur-e, creat-e.
  silent: "[bcdfgkpstz]l C[aiu][bdgkmrt] Cin [dr]g"
  plural: "[bdefgklmnprtwy]s"
  unchanging: ^sheep ^deer ^aircraft ^offspring ^salmon ^swine
  nominal: tion sion ment ness ity ance ence ship hood ism ist dom ure er or

tags:
  NUMBERS: SG PL GEN;SG
  PARTS: NFIN PRS;3;SG V.PTCP;PRS PST V.PTCP;PST
  DEGREES: ADJ CMPR SPRL

alternations:
  double: b>bb d>dd g>gg l>ll m>mm n>nn p>pp r>rr t>tt     # stop, stopped

root_alternations: y/i f/v

classes:
  nouns: {abstract: true, pos: N, label: noun, rare: GEN}
  noun:
    like: nouns
    example: book
    ending: 0
    stem: not s x z sh Cy '. '..
    weight: 3600
    weights: {<nominal>: 2, ch: 0.03, <adjectival>: 0.15, ed: 0.02, ing: 0.1, est: 0.2, ize ise: 0.1, <unchanging>: 0.001}
    cells: {NUMBERS: "0 | s | 0+'s"}
  noun-es:
    like: nouns
    label: noun with plural in -es
    example: box
    ending: 0
    stem: ss us as x z ch sh Co
    weight: 1800
    weights: {ous less: 0.005, us as: 0.15, o: 0.2, ness: 0.3, ish: 0.2}
    cells: {NUMBERS: "0 | es | 0+'s"}
  noun-y:
    like: nouns
    label: noun with plural in -ies
    example: city
    ending: y
    stem: C qu
    weight: 3000
    weights: {it c: 2, l: 0.05, if: 0.02}
    cells: {NUMBERS: "y | ies | y's"}
  noun-f:
    like: nouns
    label: noun with plural in -ves
    words: leaf calf half loaf self shelf thief wolf sheaf elf scarf hoof
    ending: f
    cells: {NUMBERS: "f | ves | f's"}
  noun-fe: {like: nouns, label: noun with plural in -ves, words: knife life wife midwife, ending: fe, cells: {NUMBERS: "fe | ves | fe's"}}
  noun-is: {like: nouns, label: noun in -is, example: crisis, ending: is, stem: s x, weight: 3000, cells: {SG/PL: is | es}}
  noun-us:
    like: nouns
    label: noun with plural in -i
    words: stimulus nucleus radius fungus cactus alumnus
    ending: us
    cells: {SG/PL: us | i}
  noun-same:
    like: nouns
    label: noun that never changes
    words: sheep deer fish species series aircraft offspring salmon swine
    ending: 0
    cells: {NUMBERS: "0 | 0 | 0+'s"}
  noun-mass:
    like: nouns
    label: noun with no plural
    example: music
    ending: 0
    stem: not '. '.. <plural> ed ly
    weight: 250
    weights: {ness ism dom hood: 30, ity ence ance: 4, ss: 2, ous less ful able ive: 0.02, ing: 0.3}
    cells: {SG: 0}
  noun-plural:
    like: nouns
    label: plural-only noun
    words: scissors trousers clothes cattle police riches goods thanks outskirts
    ending: 0
    cells: {PL: 0}
  name: {like: nouns, label: name, proper: true, example: Mary, ending: 0, stem: not '. '.., weight: 1500, cells: {SG: 0, GEN;SG: "0+'s"}}

  verbs: {abstract: true, pos: V, label: verb}
  strong: {abstract: true, pos: V, label: irregular verb}
  verb:
    like: verbs
    example: walk
    ending: 0
    stem: C Vy oo i not <hiss> <closed> c v
    weight: 900
    weights: {<nominal>: 0.2, ed ing ful: 0.02, <adjectival>: 0.3, en: 3, <silent>: 0.03, sit dit bit rit: 20}
    cells: {PARTS: 0 | s | ing | ed | ed}
  verb-es: {like: verbs, label: verb, example: watch, ending: 0, stem: ss cus x zz tz ch sh Co, weight: 1200, weights: {ness less o: 0.05}, cells: {PARTS: 0 | es | ing | ed | ed}}
  verb-e:
    like: verbs
    label: verb in -e
    example: love
    ending: e
    stem: C u
    weight: 1800
    weights: {at iz is: 3, abl ibl anc enc: 0.15, Ciw Vw x y ck sh: 0.01}
    cells: {PARTS: e | es | ing | ed | ed}
  verb-ee: {like: verbs, label: verb in -e, example: agree, ending: e, stem: e o y, weight: 500, cells: {PARTS: e | es | eing | ed | ed}}
  verb-ie: {like: verbs, label: verb in -ie, words: die tie untie lie vie, ending: ie, cells: {PARTS: ie | ies | ying | ied | ied}}
  verb-y: {like: verbs, label: verb in -y, example: carry, ending: y, stem: C, weight: 600, weights: {if: 20, it: 0.1, l: 0.2}, cells: {PARTS: y | ies | ying | ied | ied}}
  verb-double:
    like: verbs
    label: verb with a changing consonant
    example: stop
    ending: 0
    stem: (C|qu)V<doubling>
    weight: 120
    weights: {<closed>: 12, mit fer cur pel: 10}
    alternate: {double: PST V.PTCP}
    cells: {PARTS: 0 | s | ing | ed | ed}
  verb-c: {like: verbs, label: verb in -c, words: panic mimic picnic traffic, ending: 0, cells: {PARTS: 0 | s | king | ked | ked}}

  adjective:                                  # compared with more and most
    pos: ADJ
    label: adjective
    example: famous
    ending: 0
    stem: not '. '.. <plural>
    weight: 150
    weights: {<adjectival>: 25, ous less ful: 4, <nominal>: 0.03, ed ing: 0.5, ly: 0.2, <closed>: 0.3}
    cells: {ADJ: 0}
  compared: {abstract: true, pos: ADJ, label: adjective with a comparative, rare: CMPR SPRL}
  adjective-er: {like: compared, example: tall, ending: 0, stem: <short> ow not <closed> V Cy <plural>, weight: 200, cells: {DEGREES: 0 | er | est}}
  adjective-e: {like: compared, example: wide, ending: e, stem: <short> Cl, weight: 150, weights: {abl ibl: 0.05}, cells: {DEGREES: e | er | est}}
  adjective-y: {like: compared, example: happy, ending: y, stem: <short> pt, weight: 1200, cells: {DEGREES: y | ier | iest}}
  adjective-double: {like: compared, example: big, ending: 0, stem: <closed>, weight: 150, alternate: {double: CMPR SPRL}, cells: {DEGREES: 0 | er | est}}

  adverb: {pos: ADV, label: adverb, example: quickly, ending: ly, stem: ..., weight: 4000, cells: {ADV: ly}}

irregular:
  arise: {like: strong, cells: {PARTS: arise | arises | arising | arose | arisen}}
  awake: {like: strong, cells: {PARTS: awake | awakes | awaking | awoke | awoken}}
  bear: {like: strong, prefixes: 0 for, cells: {PARTS: "bear | bears | bearing | bore | borne, born"}}
  beat: {like: strong, cells: {PARTS: beat | beats | beating | beat | beaten}}
  become: {like: strong, cells: {PARTS: become | becomes | becoming | became | become}}
  begin: {like: strong, cells: {PARTS: begin | begins | beginning | began | begun}}
  bend: {like: strong, cells: {PARTS: bend | bends | bending | bent | bent}}
  bet: {like: strong, cells: {PARTS: bet | bets | betting | bet | bet}}
  bid: {like: strong, prefixes: 0 out, cells: {PARTS: bid | bids | bidding | bid | bid}}
  bind: {like: strong, prefixes: 0 un, cells: {PARTS: bind | binds | binding | bound | bound}}
  bite: {like: strong, cells: {PARTS: bite | bites | biting | bit | bitten}}
  bleed: {like: strong, cells: {PARTS: bleed | bleeds | bleeding | bled | bled}}
  blow: {like: strong, cells: {PARTS: blow | blows | blowing | blew | blown}}
  break: {like: strong, cells: {PARTS: break | breaks | breaking | broke | broken}}
  breed: {like: strong, cells: {PARTS: breed | breeds | breeding | bred | bred}}
  bring: {like: strong, cells: {PARTS: bring | brings | bringing | brought | brought}}
  build: {like: strong, prefixes: 0 re, cells: {PARTS: build | builds | building | built | built}}
  burn: {like: strong, cells: {PARTS: "burn | burns | burning | burned, burnt | burned, burnt"}}
  burst: {like: strong, cells: {PARTS: burst | bursts | bursting | burst | burst}}
  buy: {like: strong, cells: {PARTS: buy | buys | buying | bought | bought}}
  cast: {like: strong, prefixes: 0 broad fore, cells: {PARTS: cast | casts | casting | cast | cast}}
  catch: {like: strong, cells: {PARTS: catch | catches | catching | caught | caught}}
  choose: {like: strong, cells: {PARTS: choose | chooses | choosing | chose | chosen}}
  cling: {like: strong, cells: {PARTS: cling | clings | clinging | clung | clung}}
  come: {like: strong, prefixes: 0 over, cells: {PARTS: come | comes | coming | came | come}}
  cost: {like: strong, cells: {PARTS: cost | costs | costing | cost | cost}}
  creep: {like: strong, cells: {PARTS: creep | creeps | creeping | crept | crept}}
  cut: {like: strong, prefixes: 0 under, cells: {PARTS: cut | cuts | cutting | cut | cut}}
  deal: {like: strong, cells: {PARTS: deal | deals | dealing | dealt | dealt}}
  dig: {like: strong, cells: {PARTS: dig | digs | digging | dug | dug}}
  do: {like: strong, prefixes: un out over re, example: undo, cells: {PARTS: do | does | doing | did | done}}
  draw: {like: strong, prefixes: 0 with over, cells: {PARTS: draw | draws | drawing | drew | drawn}}
  dream: {like: strong, cells: {PARTS: "dream | dreams | dreaming | dreamed, dreamt | dreamed, dreamt"}}
  drink: {like: strong, cells: {PARTS: drink | drinks | drinking | drank | drunk}}
  drive: {like: strong, cells: {PARTS: drive | drives | driving | drove | driven}}
  dwell: {like: strong, cells: {PARTS: "dwell | dwells | dwelling | dwelt, dwelled | dwelt, dwelled"}}
  eat: {like: strong, prefixes: 0 over, cells: {PARTS: eat | eats | eating | ate | eaten}}
  fall: {like: strong, prefixes: 0 be, cells: {PARTS: fall | falls | falling | fell | fallen}}
  feed: {like: strong, cells: {PARTS: feed | feeds | feeding | fed | fed}}
  feel: {like: strong, cells: {PARTS: feel | feels | feeling | felt | felt}}
  fight: {like: strong, cells: {PARTS: fight | fights | fighting | fought | fought}}
  find: {like: strong, cells: {PARTS: find | finds | finding | found | found}}
  flee: {like: strong, cells: {PARTS: flee | flees | fleeing | fled | fled}}
  fling: {like: strong, cells: {PARTS: fling | flings | flinging | flung | flung}}
  fly: {like: strong, cells: {PARTS: fly | flies | flying | flew | flown}}
  forbid: {like: strong, cells: {PARTS: forbid | forbids | forbidding | forbade | forbidden}}
  forget: {like: strong, cells: {PARTS: forget | forgets | forgetting | forgot | forgotten}}
  forsake: {like: strong, cells: {PARTS: forsake | forsakes | forsaking | forsook | forsaken}}
  freeze: {like: strong, cells: {PARTS: freeze | freezes | freezing | froze | frozen}}
  get: {like: strong, cells: {PARTS: "get | gets | getting | got | got, gotten"}}
  give: {like: strong, prefixes: 0 for, cells: {PARTS: give | gives | giving | gave | given}}
  go: {like: strong, prefixes: 0 under for, cells: {PARTS: go | goes | going | went | gone}}
  grind: {like: strong, cells: {PARTS: grind | grinds | grinding | ground | ground}}
  grow: {like: strong, prefixes: 0 out over, cells: {PARTS: grow | grows | growing | grew | grown}}
  hang: {like: strong, cells: {PARTS: "hang | hangs | hanging | hung, hanged | hung, hanged"}}
  hear: {like: strong, prefixes: 0 over, cells: {PARTS: hear | hears | hearing | heard | heard}}
  hide: {like: strong, cells: {PARTS: hide | hides | hiding | hid | hidden}}
  hit: {like: strong, cells: {PARTS: hit | hits | hitting | hit | hit}}
  hold: {like: strong, prefixes: 0 be up with, cells: {PARTS: hold | holds | holding | held | held}}
  hurt: {like: strong, cells: {PARTS: hurt | hurts | hurting | hurt | hurt}}
  keep: {like: strong, cells: {PARTS: keep | keeps | keeping | kept | kept}}
  kneel: {like: strong, cells: {PARTS: "kneel | kneels | kneeling | knelt, kneeled | knelt, kneeled"}}
  know: {like: strong, cells: {PARTS: know | knows | knowing | knew | known}}
  lay: {like: strong, cells: {PARTS: lay | lays | laying | laid | laid}}
  lead: {like: strong, prefixes: 0 mis, cells: {PARTS: lead | leads | leading | led | led}}
  lean: {like: strong, cells: {PARTS: "lean | leans | leaning | leaned, leant | leaned, leant"}}
  leap: {like: strong, cells: {PARTS: "leap | leaps | leaping | leapt, leaped | leapt, leaped"}}
  learn: {like: strong, cells: {PARTS: "learn | learns | learning | learned, learnt | learned, learnt"}}
  leave: {like: strong, cells: {PARTS: leave | leaves | leaving | left | left}}
  lend: {like: strong, cells: {PARTS: lend | lends | lending | lent | lent}}
  let: {like: strong, cells: {PARTS: let | lets | letting | let | let}}
  lie: {like: strong, prefixes: 0 under, cells: {PARTS: lie | lies | lying | lay | lain}}
  light: {like: strong, cells: {PARTS: "light | lights | lighting | lit, lighted | lit, lighted"}}
  lose: {like: strong, cells: {PARTS: lose | loses | losing | lost | lost}}
  make: {like: strong, prefixes: 0 re, cells: {PARTS: make | makes | making | made | made}}
  mean: {like: strong, cells: {PARTS: mean | means | meaning | meant | meant}}
  meet: {like: strong, cells: {PARTS: meet | meets | meeting | met | met}}
  pay: {like: strong, prefixes: 0 re, cells: {PARTS: pay | pays | paying | paid | paid}}
  prove: {like: strong, cells: {PARTS: "prove | proves | proving | proved | proved, proven"}}
  put: {like: strong, cells: {PARTS: put | puts | putting | put | put}}
  quit: {like: strong, cells: {PARTS: quit | quits | quitting | quit | quit}}
  read: {like: strong, prefixes: 0 mis re, cells: {PARTS: read | reads | reading | read | read}}
  rid: {like: strong, cells: {PARTS: rid | rids | ridding | rid | rid}}
  ride: {like: strong, prefixes: 0 over, cells: {PARTS: ride | rides | riding | rode | ridden}}
  ring: {like: strong, cells: {PARTS: ring | rings | ringing | rang | rung}}
  rise: {like: strong, cells: {PARTS: rise | rises | rising | rose | risen}}
  run: {like: strong, prefixes: 0 over out, cells: {PARTS: run | runs | running | ran | run}}
  say: {like: strong, cells: {PARTS: say | says | saying | said | said}}
  see: {like: strong, prefixes: 0 fore over, cells: {PARTS: see | sees | seeing | saw | seen}}
  seek: {like: strong, cells: {PARTS: seek | seeks | seeking | sought | sought}}
  sell: {like: strong, cells: {PARTS: sell | sells | selling | sold | sold}}
  send: {like: strong, cells: {PARTS: send | sends | sending | sent | sent}}
  set: {like: strong, prefixes: 0 up re off, cells: {PARTS: set | sets | setting | set | set}}
  sew: {like: strong, cells: {PARTS: "sew | sews | sewing | sewed | sewn, sewed"}}
  shake: {like: strong, cells: {PARTS: shake | shakes | shaking | shook | shaken}}
  shed: {like: strong, cells: {PARTS: shed | sheds | shedding | shed | shed}}
  shine: {like: strong, cells: {PARTS: "shine | shines | shining | shone, shined | shone, shined"}}
  shoot: {like: strong, cells: {PARTS: shoot | shoots | shooting | shot | shot}}
  show: {like: strong, cells: {PARTS: show | shows | showing | showed | shown}}
  shrink: {like: strong, cells: {PARTS: shrink | shrinks | shrinking | shrank | shrunk}}
  shut: {like: strong, cells: {PARTS: shut | shuts | shutting | shut | shut}}
  sing: {like: strong, cells: {PARTS: sing | sings | singing | sang | sung}}
  sink: {like: strong, cells: {PARTS: sink | sinks | sinking | sank | sunk}}
  sit: {like: strong, cells: {PARTS: sit | sits | sitting | sat | sat}}
  slay: {like: strong, cells: {PARTS: slay | slays | slaying | slew | slain}}
  sleep: {like: strong, prefixes: 0 over, cells: {PARTS: sleep | sleeps | sleeping | slept | slept}}
  slide: {like: strong, cells: {PARTS: slide | slides | sliding | slid | slid}}
  smell: {like: strong, cells: {PARTS: "smell | smells | smelling | smelled, smelt | smelled, smelt"}}
  sow: {like: strong, cells: {PARTS: "sow | sows | sowing | sowed | sown, sowed"}}
  speak: {like: strong, cells: {PARTS: speak | speaks | speaking | spoke | spoken}}
  speed: {like: strong, cells: {PARTS: "speed | speeds | speeding | sped, speeded | sped, speeded"}}
  spell: {like: strong, prefixes: 0 mis, cells: {PARTS: "spell | spells | spelling | spelled, spelt | spelled, spelt"}}
  spend: {like: strong, cells: {PARTS: spend | spends | spending | spent | spent}}
  spill: {like: strong, cells: {PARTS: "spill | spills | spilling | spilled, spilt | spilled, spilt"}}
  spin: {like: strong, cells: {PARTS: spin | spins | spinning | spun | spun}}
  spit: {like: strong, cells: {PARTS: "spit | spits | spitting | spat, spit | spat, spit"}}
  split: {like: strong, cells: {PARTS: split | splits | splitting | split | split}}
  spread: {like: strong, cells: {PARTS: spread | spreads | spreading | spread | spread}}
  spring: {like: strong, cells: {PARTS: spring | springs | springing | sprang | sprung}}
  stand: {like: strong, prefixes: 0 under misunder with, cells: {PARTS: stand | stands | standing | stood | stood}}
  steal: {like: strong, cells: {PARTS: steal | steals | stealing | stole | stolen}}
  stick: {like: strong, cells: {PARTS: stick | sticks | sticking | stuck | stuck}}
  sting: {like: strong, cells: {PARTS: sting | stings | stinging | stung | stung}}
  stink: {like: strong, cells: {PARTS: stink | stinks | stinking | stank | stunk}}
  stride: {like: strong, cells: {PARTS: stride | strides | striding | strode | stridden}}
  strike: {like: strong, cells: {PARTS: "strike | strikes | striking | struck | struck, stricken"}}
  strive: {like: strong, cells: {PARTS: strive | strives | striving | strove | striven}}
  swear: {like: strong, cells: {PARTS: swear | swears | swearing | swore | sworn}}
  sweep: {like: strong, cells: {PARTS: sweep | sweeps | sweeping | swept | swept}}
  swell: {like: strong, cells: {PARTS: "swell | swells | swelling | swelled | swollen, swelled"}}
  swim: {like: strong, cells: {PARTS: swim | swims | swimming | swam | swum}}
  swing: {like: strong, cells: {PARTS: swing | swings | swinging | swung | swung}}
  take: {like: strong, prefixes: 0 mis over under par, cells: {PARTS: take | takes | taking | took | taken}}
  teach: {like: strong, cells: {PARTS: teach | teaches | teaching | taught | taught}}
  tear: {like: strong, cells: {PARTS: tear | tears | tearing | tore | torn}}
  tell: {like: strong, prefixes: 0 fore re, cells: {PARTS: tell | tells | telling | told | told}}
  think: {like: strong, prefixes: 0 re, cells: {PARTS: think | thinks | thinking | thought | thought}}
  throw: {like: strong, prefixes: 0 over, cells: {PARTS: throw | throws | throwing | threw | thrown}}
  thrust: {like: strong, cells: {PARTS: thrust | thrusts | thrusting | thrust | thrust}}
  tread: {like: strong, cells: {PARTS: tread | treads | treading | trod | trodden}}
  wake: {like: strong, cells: {PARTS: wake | wakes | waking | woke | woken}}
  wear: {like: strong, cells: {PARTS: wear | wears | wearing | wore | worn}}
  weave: {like: strong, cells: {PARTS: weave | weaves | weaving | wove | woven}}
  weep: {like: strong, cells: {PARTS: weep | weeps | weeping | wept | wept}}
  win: {like: strong, cells: {PARTS: win | wins | winning | won | won}}
  wind: {like: strong, prefixes: 0 un re, cells: {PARTS: wind | winds | winding | wound | wound}}
  wring: {like: strong, cells: {PARTS: wring | wrings | wringing | wrung | wrung}}
  write: {like: strong, prefixes: 0 re over under, cells: {PARTS: write | writes | writing | wrote | written}}

  man: {like: nouns, label: noun with the plural men, prefixes: 0 wo gentle police fisher chair kinswo spokes business fire horse kins country work crafts watch, cells: {NUMBERS: man | men | man's, GEN;PL: men's}}
  child: {like: nouns, label: noun with the plural children, prefixes: 0 grand, cells: {NUMBERS: child | children | child's, GEN;PL: children's}}
  person: {like: nouns, label: noun with the plural people, cells: {NUMBERS: "person | people, persons | person's"}}
  foot: {like: nouns, label: noun with the plural feet, cells: {NUMBERS: foot | feet | foot's}}
  tooth: {like: nouns, label: noun with the plural teeth, cells: {NUMBERS: tooth | teeth | tooth's}}
  goose: {like: nouns, label: noun with the plural geese, cells: {NUMBERS: goose | geese | goose's}}
  mouse: {like: nouns, label: noun with the plural mice, cells: {NUMBERS: mouse | mice | mouse's}}
  louse: {like: nouns, label: noun with the plural lice, cells: {NUMBERS: louse | lice | louse's}}
  ox: {like: nouns, label: noun with the plural oxen, cells: {NUMBERS: ox | oxen | ox's}}
  criterion: {like: nouns, label: noun with the plural criteria, cells: {NUMBERS: criterion | criteria | criterion's}}
  phenomenon: {like: nouns, label: noun with the plural phenomena, cells: {NUMBERS: phenomenon | phenomena | phenomenon's}}
  medium: {like: nouns, label: noun with the plural media, cells: {NUMBERS: "medium | media, mediums | medium's"}}
  bacterium: {like: nouns, label: noun with the plural bacteria, cells: {NUMBERS: bacterium | bacteria | bacterium's}}
  curriculum: {like: nouns, label: noun with the plural curricula, cells: {NUMBERS: curriculum | curricula | curriculum's}}
  index: {like: nouns, label: noun with the plural indexes, cells: {NUMBERS: "index | indexes, indices | index's"}}
  appendix: {like: nouns, label: noun with the plural appendices, cells: {NUMBERS: "appendix | appendices, appendixes | appendix's"}}
  matrix: {like: nouns, label: noun with the plural matrices, cells: {NUMBERS: matrix | matrices | matrix's}}

  good: {pos: ADJ, label: adjective with a changing root, cells: {DEGREES: good | better | best}}
  bad: {pos: ADJ, label: adjective with a changing root, cells: {DEGREES: bad | worse | worst}}
  far: {pos: ADJ, label: adjective with a changing root, cells: {DEGREES: "far | farther, further | farthest, furthest"}}

phrases:
  N;SG: this {}
  N;PL: these {}
  N;GEN;SG: this {} name
  N;GEN;PL: these {} names
  N;PROPN: about {}
  N;GEN;PROPN: "{} name"
  V;NFIN: to {}
  V;PRS;3;SG: she often {}
  V;PST: yesterday she {}
  V.PTCP;PRS: she is {}
  V.PTCP;PST: she has {}
  ADJ: something {}
  ADJ;CMPR: even {} than that
  ADJ;SPRL: the {} of all
