"""Limits on what a file may hold. Each is set above real use; docs/corpora.md lists them."""

from acquisition.engine.errors import InputError

MEGABYTE = 1 << 20
GIGABYTE = 1 << 30

MAX_FILE_BYTES = 20 * GIGABYTE
MAX_UNPACKED_BYTES = 100 * GIGABYTE
# Text packs to between a third and a tenth. A small archive may unpack to FREE_UNPACKED_BYTES whatever its ratio.
MAX_PACKING_RATIO = 100
FREE_UNPACKED_BYTES = 128 * MEGABYTE
MAX_NESTING = 3
MAX_MEMBERS = 200_000

MAX_ENTITIES = 5000
MAX_ENTITY_LENGTH = 1000
MAX_XML_DEPTH = 1000
MAX_TAG_BYTES = 16 * MEGABYTE
MAX_WIKI_PAGE_BYTES = 8 * MEGABYTE
# A line of a line-based format, or a cell. Plain text has no such limit.
MAX_RECORD_BYTES = 64 * MEGABYTE
MAX_TABLE_BYTES = 256 * MEGABYTE

PDF_MEMORY_BYTES = 1 * GIGABYTE
PDF_SECONDS = 600


def unpacked_limit(packed_bytes: int) -> int:
    return min(max(FREE_UNPACKED_BYTES, MAX_PACKING_RATIO * packed_bytes), MAX_UNPACKED_BYTES)


def size_text(size: int) -> str:
    return f"{size / GIGABYTE:.3g} GB" if size >= GIGABYTE else f"{size / MEGABYTE:.0f} MB"


def check_size(name: str, size: int, limit: int) -> None:
    if size > limit:
        raise InputError("too_large", "%(name)s is larger than %(limit)s; split it.", name, size_text(limit))


def check_unpacked(name: str, size: int, limit: int) -> None:
    if size > limit:
        raise InputError("unpacks_too_large", "%(name)s unpacks to more than %(limit)s.", name, size_text(limit))
