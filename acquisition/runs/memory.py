"""Give back what a stage has finished with, so that a run needs the memory of its largest stage and not their sum."""

import ctypes
import gc
import resource
from collections.abc import Iterator
from contextlib import contextmanager

import pyarrow as pa

# A full collection takes a tenth of a second, which a small run need not spend.
WORTH_IT_KILOBYTES = 700 << 10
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


def release_memory() -> None:
    if resource.getrusage(resource.RUSAGE_SELF).ru_maxrss < WORTH_IT_KILOBYTES:
        return
    gc.collect()
    pa.default_memory_pool().release_unused()
    # glibc keeps freed arrays of up to 32 MB for itself.
    if trim := getattr(ctypes.CDLL(None), "malloc_trim", None):
        trim(0)
