# Model-written from knowledge of English word formation. The format is described in docs/derivation.md.
alternations: y~i

patterns:
  agent:
    -er: $1:V $1er:N
    -er from -e: $1e:V $1er:N
    -or: $1:V $1or:N
    -or from -e: $1e:V $1or:N
    -ist: $1:N $1ist:N
  action:
    -ment: $1:V $1ment:N
    -ion: $1t:V $1tion:N
    -ion from -e: $1te:V $1tion:N
    -ation: $1e:V $1ation:N
    -ance: $1:V $1ance:N
  quality:
    -ness: $1:ADJ $1ness:N
    -iness: $1y:ADJ $1iness:N
    -ity: $1:ADJ $1ity:N
    -ship: $1:N $1ship:N
    -hood: $1:N $1hood:N
  doctrine:
    -ism: $1:ADJ $1ism:N
  feminine:
    -ess: $1:N $1ess:N
  relation:
    -al: $1:N $1al:ADJ
    -ous: $1:N $1ous:ADJ
    -ful: $1:N $1ful:ADJ
    -y: $1:N $1y:ADJ
  absence:
    -less: $1:N $1less:ADJ
  possibility:
    -able: $1:V $1able:ADJ
    -able from -e: $1e:V $1able:ADJ
  manner:
    -ly: $1:ADJ $1ly:ADV
    -ily: $1y:ADJ $1ily:ADV
  negation:
    un-: $1:ADJ un$1:ADJ
    dis-: $1:V dis$1:V
  repetition:
    re-: $1:V re$1:V
  verb from a noun or adjective:
    -en: $1:ADJ $1en:V
    -ize: $1:ADJ $1ize:V
