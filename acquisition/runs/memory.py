"""Give back what a stage has finished with, so that a run needs the memory of its largest stage and not their sum."""

import ctypes
import gc
import resource

import pyarrow as pa

# A full collection takes a tenth of a second, which a small run need not spend.
WORTH_IT_KILOBYTES = 700 << 10


def release_memory() -> None:
    if resource.getrusage(resource.RUSAGE_SELF).ru_maxrss < WORTH_IT_KILOBYTES:
        return
    gc.collect()
    pa.default_memory_pool().release_unused()
    # glibc keeps freed arrays of up to 32 MB for itself.
    if trim := getattr(ctypes.CDLL(None), "malloc_trim", None):
        trim(0)
