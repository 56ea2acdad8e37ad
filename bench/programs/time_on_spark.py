"""Times a PySpark program again and again in one JVM, and prints each time with what the program printed."""

import io
import json
import sys
import time
from contextlib import redirect_stdout
from pathlib import Path

program, repeats = Path(sys.argv[1]).read_text(), int(sys.argv[2])
runs = []
for _ in range(repeats):
    began = time.perf_counter()
    with redirect_stdout(io.StringIO()) as printed:
        exec(program, {"__name__": "__main__"})
    runs.append({"seconds": time.perf_counter() - began, "printed": printed.getvalue()})
print(json.dumps(runs))
