"""Model fields that keep the code and values of a `Message`, so that each reader gets it in their own language.

Plain text is stored as it is. The columns are ordinary ones, and migrations see them as such.
"""

import json
from typing import Any

from django.db import models

from acquisition.engine.errors import Message

_MARK = "$message"


def _packed(value: Any) -> Any:
    if isinstance(value, Message):
        return {_MARK: _packed([value.code, value.template, *value.values.values()])}
    if isinstance(value, dict):
        return {key: _packed(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_packed(item) for item in value]
    return value.replace("\0", "") if isinstance(value, str) else value


def _unpacked(record: dict[str, Any]) -> Any:
    return Message(*record[_MARK]) if _MARK in record else record


class MessageField(models.TextField):
    def get_prep_value(self, value: Any) -> Any:
        return json.dumps(_packed(value), ensure_ascii=False) if isinstance(value, Message) else _packed(value)

    def from_db_value(self, value: str | None, *_: object) -> Any:
        return json.loads(value, object_hook=_unpacked) if value and value.startswith(f'{{"{_MARK}"') else value

    def deconstruct(self) -> Any:
        name, _, args, kwargs = super().deconstruct()
        return name, "django.db.models.TextField", args, kwargs


class JSONWithMessages(models.JSONField):
    def get_prep_value(self, value: Any) -> Any:
        return super().get_prep_value(_packed(value))

    def from_db_value(self, value: Any, expression: Any, connection: Any) -> Any:
        if isinstance(value, str) and f'"{_MARK}"' in value:
            return json.loads(value, object_hook=_unpacked)
        return super().from_db_value(value, expression, connection)

    def deconstruct(self) -> Any:
        name, _, args, kwargs = super().deconstruct()
        return name, "django.db.models.JSONField", args, kwargs
