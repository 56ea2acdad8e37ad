"""Runs a user's program against the `pyspark` module beside it, and reports its rounds."""
