code: uk
name: Українська
alphabet: а б в г ґ д е є ж з и і ї й к л м н о п р с т у ф х ц ч ш щ ь ю я
encodings: cp1251 koi8-u cp866 koi8-r
neighbours: ru
particles: но бо то от таки
abbreviations: акад англ бл буд вул гр див доц зб ім канд кв м напр обл оз пп пров просп проф с св смт т тов укр франц
