from typing import Any

from rest_framework import exceptions
from rest_framework.response import Response

from acquisition.engine.errors import InputError
from acquisition.wording.engine import engine_message
from projects.api import errors


def handle(error: Exception, context: dict[str, Any]) -> Response | None:
    """Answer 400, with the cause as `detail`, when a service or the engine refuses its input."""
    return errors.handle(
        exceptions.ParseError(engine_message(error)) if isinstance(error, InputError) else error, context
    )
