"""`exact.py` as a module. It is kept as it was published, and imports its sibling by a bare name."""

import sys
from pathlib import Path

sys.path.append(str(Path(__file__).parent))

from benchmarks import exact

EXACT = [sys.executable, exact.__file__]
