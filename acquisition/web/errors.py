from typing import Any

from rest_framework import serializers
from rest_framework.response import Response

from acquisition.engine.errors import InputError, Message, code_of
from acquisition.wording.engine import engine_message
from projects.api import errors


def handle(error: Exception, context: dict[str, Any]) -> Response | None:
    """Answer 400, with the cause as `detail` and its `code`, when a service or the engine refuses its input."""
    if not isinstance(error, InputError):
        return errors.handle(error, context)
    return Response({"detail": engine_message(error), "code": error.code}, status=400)


class WithMessages(serializers.Serializer):
    # Gives stored messages in the reader's language, each with its code: `error_code` beside `error`.

    def get_fields(self) -> dict[str, Any]:
        fields = super().get_fields()
        return fields | ({"error_code": serializers.CharField(read_only=True)} if "error" in fields else {})

    def to_representation(self, instance: Any) -> Any:
        return _translated(super().to_representation(instance))


def _translated(value: Any) -> Any:
    if isinstance(value, list):
        return [_translated(item) for item in value]
    if not isinstance(value, dict):
        return engine_message(value) if isinstance(value, Message) else value
    codes: dict[str, Any] = {
        f"{key}_code": code_of(item) for key, item in value.items() if key == "error" or isinstance(item, Message)
    }
    if isinstance(value.get("notes"), list):
        codes["note_codes"] = [code_of(note) for note in value["notes"]]
    # A nested serializer has given its codes already.
    return codes | {key: _translated(item) for key, item in value.items()}
