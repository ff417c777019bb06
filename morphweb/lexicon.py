"""Analyse, inflect and annotate with an exported lexicon. It needs no Django and no server; see docs/formats.md.

lexicon = Lexicon.load("uk-morphweb.zip")
lexicon.analyse("руці")[0].lemma            # рука
lexicon.inflect("рука")[0].forms("GEN;PL")  # [рук]
lexicon.annotate("У руці.")[0][1].tag       # N;ESS;SG
"""

from acquisition.engine.annotation.word import Word
from acquisition.engine.errors import InputError
from acquisition.engine.lexicon.loaded import Lexicon
from acquisition.engine.lexicon.lookup import Analysis, Table

__all__ = ["Analysis", "InputError", "Lexicon", "Table", "Word"]
