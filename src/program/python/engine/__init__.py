"""Runs partitions, shuffles and caches as Spark would, in one process, and keeps a journal of it."""
