# What speaks for animacy, model-written from knowledge of the language. The odds are estimates.
# The format is described in docs/languages.md.

lists:
  speech: >-
    říci říct říkat mluvit pravit zeptat ptát odpovědět odpovídat vyprávět vysvětlit vysvětlovat prohlásit uvést dodat
    tvrdit zvolat vykřiknout křičet šeptat zašeptat prosit požádat myslet myslit pomyslit vědět chtít rozhodnout vidět
    podívat dívat slyšet smát zasmát usmát plakat sedět žít zemřít psát napsat vzít přijít odejít

ANIM:
  - {cell: N;NOM, after: <speech>, odds: 4}                       # řekl král
  - {cell: N;NOM, before: <speech>, odds: 8}                      # král řekl
  - {cell: MASC;GEN;SG, after: na pro přes o, odds: 20}           # pro studenta
  - {cell: N;NOM, before: NAME, odds: 6}                          # básník Jan
  - {partner: 0>ka ec>ka ík>ice ik>ička 0>yně ec>kyně e>kyně, partner_is: N;FEM, odds: 3}   # učitel, učitelka
  - {partner: 0>ský ík>ický ik>ický ec>ecký 0>ství 0>stvo ík>ictví, odds: 8}    # autor, autorský
  - {partner: 0>ův, partner_is: ADJ, odds: 20}                    # autorův
  - {partner: ík>0 ek>0 eček>ec íček>ík, partner_is: ANIM, odds: 8}     # chlapeček, chlapec

INAN:
  - {cell: MASC, after: v ve, odds: 8}                            # v lese
  - {cell: MASC;NOM;SG, after: na pro přes o za, odds: 12}        # přes most
  - {cell: MASC;GEN, after: do, odds: 4}                          # do domu
  - {cell: MASC;NOM;SG, after: V;NFIN V;1 V;2 V;PL V;FEM, odds: 4}      # koupit dům
  - {partner: ík>0 ek>0 eček>0 eček>ek íček>ík, partner_is: INAN, odds: 4}    # stromek, strom
