# What speaks for animacy, model-written from knowledge of the language. The odds are estimates.
# The format is described in docs/languages.md.

lists:
  speech: >-
    povedať hovoriť vravieť opýtať spýtať pýtať odpovedať odvetiť rozprávať vysvetliť vysvetľovať vyhlásiť uviesť dodať
    tvrdiť zvolať vykríknuť kričať šepkať zašepkať prosiť požiadať myslieť pomyslieť vedieť chcieť rozhodnúť vidieť
    pozrieť pozerať počuť smiať zasmiať usmiať plakať sedieť žiť zomrieť písať napísať vziať prísť odísť

ANIM:
  - {cell: N;NOM, after: <speech>, odds: 4}                       # povedal kráľ
  - {cell: N;NOM, before: <speech>, odds: 8}                      # kráľ povedal
  - {cell: MASC;GEN;SG MASC;GEN;PL, after: na pre cez o, odds: 20}    # pre kráľa
  - {cell: N;NOM, before: NAME, odds: 6}                          # básnik Ján
  - {partner: 0>ka ec>ka ík>íčka ik>ička 0>yňa a>kyňa, partner_is: N;FEM, odds: 3}    # učiteľ, učiteľka
  - {partner: 0>ský ík>ícky ik>ický ec>ecký 0>stvo ík>íctvo, odds: 8}   # autor, autorský
  - {partner: ík>0 ik>0 ček>ec ček>k ko>0, partner_is: ANIM, odds: 8}   # chlapček, chlapec

INAN:
  - {cell: MASC, after: v vo, odds: 8}                            # v lese
  - {cell: MASC;NOM;SG MASC;NOM;PL, after: na pre cez o za, odds: 12}   # cez most
  - {cell: MASC;GEN, after: do, odds: 4}                          # do domu
  - {cell: MASC;NOM;SG, after: V;NFIN V;1 V;2 V;PL V;FEM, odds: 4}      # kúpiť dom
  - {partner: ík>0 ik>0 ček>ec ček>k ček>0 ok>0, partner_is: INAN, odds: 4}   # stromček, strom
