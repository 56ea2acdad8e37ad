from dataclasses import dataclass


@dataclass(frozen=True)
class StorageLevel:
    """All levels keep an RDD in memory here."""

    useDisk: bool
    useMemory: bool
    useOffHeap: bool = False
    deserialized: bool = False
    replication: int = 1


LEVELS = {
    "NONE": StorageLevel(False, False),
    "DISK_ONLY": StorageLevel(True, False),
    "DISK_ONLY_2": StorageLevel(True, False, replication=2),
    "DISK_ONLY_3": StorageLevel(True, False, replication=3),
    "MEMORY_ONLY": StorageLevel(False, True),
    "MEMORY_ONLY_2": StorageLevel(False, True, replication=2),
    "MEMORY_AND_DISK": StorageLevel(True, True),
    "MEMORY_AND_DISK_2": StorageLevel(True, True, replication=2),
    "MEMORY_AND_DISK_DESER": StorageLevel(True, True, deserialized=True),
    "OFF_HEAP": StorageLevel(True, True, useOffHeap=True),
}
for name, level in LEVELS.items():
    setattr(StorageLevel, name, level)
