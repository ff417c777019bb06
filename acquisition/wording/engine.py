"""Errors and notes in the reader's language. The catalogues hold each under its code."""

from django.utils.translation import gettext, gettext_noop, pgettext

from acquisition.engine.errors import Message

FORMAT_NAMES = (gettext_noop("frequency list"), gettext_noop("text"), gettext_noop("subtitles"))


def engine_message(message: object) -> str:
    """Text without a code stays as it is, unless a catalogue has the whole of it."""
    text = str(message)
    if not isinstance(text, Message):
        return text and gettext(text)
    values = {
        name: engine_message(value) if isinstance(value, Message) or name == "language" else value
        for name, value in text.values.items()
    }
    return pgettext(text.code, text.template) % values
