code: sk
name: Slovenčina
alphabet: a ä b c č d e f g h ch i j k l m n o ô p q r s š t u v w x y z ž
# These sort with their base letters.
other_letters: á ď é í ĺ ľ ň ó ŕ ť ú ý ö ü
encodings: cp1250 iso-8859-2
neighbours: cs
particles: li
abbreviations: angl doc dr gr ing judr lat mgr mudr napr nám phdr porov prof resp rndr sv tj tzn tzv ul
