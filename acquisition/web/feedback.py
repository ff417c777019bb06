from collections.abc import Iterator
from contextlib import contextmanager

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpRequest

from acquisition.engine.errors import InputError
from acquisition.wording.engine import engine_message


@contextmanager
def reporting(request: HttpRequest, success: str = "") -> Iterator[None]:
    """Tell the next page how an action went: its refusal, or `success`."""
    try:
        yield
    except InputError as error:
        messages.error(request, engine_message(error))
    except ValidationError as error:
        messages.error(request, " ".join(error.messages))
    else:
        if success:
            messages.success(request, success)
