code: ru
name: Русский
alphabet: а б в г д е ё ж з и й к л м н о п р с т у ф х ц ч ш щ ъ ы ь э ю я
same_letters: {ё: е}
encodings: cp1251 koi8-r cp866 koi8-u
neighbours: uk
particles: ка то де с таки
abbreviations: акад англ г гр доц напр оз пос просп проф св см ср ст т тов ул франц
