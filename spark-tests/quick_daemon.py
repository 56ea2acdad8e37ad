"""Starts Spark's Python workers as `pyspark.daemon` does, without the costs that dwarf a tiny task."""

import gc
import importlib
import sys

# Spark puts archives first, among them a copy of the installed pyspark. Each worker would compile that
# again, and Spark 3 would list every archive again for each task.
for path in [path for path in sys.path if path.endswith((".zip", ".jar"))]:
    sys.path.remove(path)
    sys.path_importer_cache.pop(path, None)

importlib.import_module("pyspark.worker")
# A worker collects garbage after each task, and now passes over all that is loaded.
gc.freeze()
importlib.import_module("pyspark.daemon").manager()
