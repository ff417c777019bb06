"""Give back what a stage has finished with, so that a run needs the memory of its largest stage and not their sum."""

import ctypes
import gc
import resource
from collections.abc import Iterator
from contextlib import contextmanager

import pyarrow as pa

# A full collection takes a tenth of a second, which a small run need not spend.
WORTH_IT_KILOBYTES = 700 << 10
_M_TRIM_THRESHOLD, _M_MMAP_THRESHOLD = -1, -3
YOUNG_OBJECTS = 100_000


@contextmanager
def collecting_only_the_young() -> Iterator[None]:
    """Tables are millions of small lists without cycles. Searching them again and again took a quarter of a run."""
    usual = gc.get_threshold()
    gc.set_threshold(YOUNG_OBJECTS, 2**30, 2**30)
    try:
        yield
    finally:
        gc.set_threshold(*usual)


def _is_large() -> bool:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss >= WORTH_IT_KILOBYTES


@contextmanager
def frugal() -> Iterator[None]:
    """Have glibc give back each freed array at once. That costs a large ranking seconds, and saves it half a GB."""
    tune = getattr(ctypes.CDLL(None), "mallopt", None) if _is_large() else None
    if tune:
        tune(_M_MMAP_THRESHOLD, 1 << 20)
    try:
        yield
    finally:
        if tune:
            # The values that glibc reaches by itself. It no longer adjusts them once they have been set.
            tune(_M_MMAP_THRESHOLD, 32 << 20)
            tune(_M_TRIM_THRESHOLD, 64 << 20)


def release_memory() -> None:
    if not _is_large():
        return
    gc.collect()
    pa.default_memory_pool().release_unused()
    # glibc keeps freed arrays of up to 32 MB for itself.
    if trim := getattr(ctypes.CDLL(None), "malloc_trim", None):
        trim(0)
