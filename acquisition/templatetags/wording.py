from django import template

from acquisition.wording.engine import engine_message
from acquisition.wording.labels import class_label, meaning_label
from acquisition.wording.tables import PARTS_OF_SPEECH

register = template.Library()
register.filter(engine_message)
register.filter(class_label)
register.filter(meaning_label)


@register.filter
def part_of_speech(pos: str) -> str:
    return str(PARTS_OF_SPEECH.get(pos, pos))
