code: en
name: English
alphabet: a b c d e f g h i j k l m n o p q r s t u v w x y z
other_letters: é è ê ë ï ç ñ ö
encodings: cp1252
abbreviations: mr mrs ms dr prof st vs jr sr
