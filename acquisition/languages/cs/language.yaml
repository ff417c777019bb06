code: cs
name: Čeština
alphabet: a b c č d e f g h ch i j k l m n o p q r ř s š t u v w x y z ž
# These sort with their base letters.
other_letters: á ď é ě í ň ó ť ú ů ý ä ö ü
encodings: cp1250 iso-8859-2
neighbours: sk
particles: li
abbreviations: doc dr ing judr mgr mj mudr např nám odst phdr popř prof resp rndr srov sv tj tzn tzv ul
