# English pronouns, numerals and function words. Model-written; the format is described in docs/languages.md.

tags:
  PARTS: NFIN PRS;3;SG V.PTCP;PRS PST V.PTCP;PST

uninflected:
  ADP: >-
    aboard about above across after against along amid among amongst around as at before behind below beneath beside besides
    between beyond by despite down during except for from in inside into near of off on onto out outside over per since than
    through throughout till to toward/towards under underneath unlike until unto up upon versus via with within without
  ADP rare: like past
  CONJ: and but nor or
  CONJ rare: yet either neither both
  COMP: although because if lest though unless whereas whether while whilst that
  COMP rare: after as before since until
  PART: not to
  DET: the a/an all another any both each either every neither no some such many much few several
  PRO: >-
    anybody anyone anything everybody everyone everything nobody none nothing somebody someone something what whatever which
    i'm i've i'll i'd we're we've we'll we'd you're you've you'll you'd he's he'll he'd she's she'll she'd it's it'll
    they're they've they'll they'd that's there's here's what's who's let's
    whichever whoever myself yourself himself herself itself oneself ourselves yourselves themselves
  NUM: >-
    zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen
    nineteen twenty thirty forty fifty sixty seventy eighty ninety hundred thousand million billion
  AUX: >-
    can/cannot/can't could/couldn't may might/mightn't must/mustn't ought shall/shan't should/shouldn't will/won't would/wouldn't
  ADV: >-
    again ago almost already also always anyway away else enough even ever hence here how however indeed instead just maybe more
    most never now often once only perhaps quite rather seldom so sometimes soon still then there therefore thus today together
    tomorrow too twice very well when whenever where wherever why yesterday yet
  INTJ: ah alas oh yes hello

irregular:
  i: {pos: PRO, features: 1;SG, cells: {NOM/ACC/GEN: "i | me | my, mine"}}
  we: {pos: PRO, features: 1;PL, cells: {NOM/ACC/GEN: "we | us | our, ours"}}
  you: {pos: PRO, features: "2", cells: {NOM/ACC/GEN: "you | you | your, yours"}}
  he: {pos: PRO, features: 3;SG;MASC, cells: {NOM/ACC/GEN: he | him | his}}
  she: {pos: PRO, features: 3;SG;FEM, cells: {NOM/ACC/GEN: "she | her | her, hers"}}
  it: {pos: PRO, features: 3;SG;NEUT, cells: {NOM/ACC/GEN: it | it | its}}
  they: {pos: PRO, features: 3;PL, cells: {NOM/ACC/GEN: "they | them | their, theirs"}}
  who: {pos: PRO, cells: {NOM/ACC/GEN: who | whom | whose}}
  this: {pos: DET, cells: {SG/PL: this | these}}
  that: {pos: DET, cells: {SG/PL: that | those}}
  be:
    pos: AUX
    cells: {PARTS: be | is | being | were | been, PRS;1;SG: am, PRS: are, PST;1/3;SG: was,
      NEG;PRS;3;SG: isn't, NEG;PRS: aren't, NEG;PST;1/3;SG: wasn't, NEG;PST: weren't}
  have: {pos: AUX, cells: {PARTS: have | has | having | had | had, NEG;PRS: haven't, NEG;PRS;3;SG: hasn't, NEG;PST: hadn't}}
  do: {pos: AUX, cells: {PARTS: do | does | doing | did | done, NEG;PRS: don't, NEG;PRS;3;SG: doesn't, NEG;PST: didn't}}
