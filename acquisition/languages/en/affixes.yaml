# Model-written from knowledge of English word formation. The format is described in docs/morphemes.md.
vowels: a e i o u y

inflections:
  N: 0 s es
  V: 0 s es ed ing
  ADJ: 0 er est
  ADV: ly:SUFF

sure_prefixes: anti counter fore over super trans under
prefixes: be co de dis en em im in inter mis non out pre re semi sub un up
first_elements: auto bio geo micro multi photo tele

suffixes:
  N:
    V: er or ment ation ion ance ence al ee ing
    ADJ: ness ity ism ist th
    N: ship hood dom ist ism ess let
  ADJ:
    N: ful less ous al ic ish y ly like
    V: able ible ive ent ant
  V:
    ADJ: en ize ise ify
    N: ize ise ify
doubtful_suffixes: y al er or en th ee ent ant ic let
