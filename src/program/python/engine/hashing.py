"""Which partition a record goes to. The browser's Python hashes in 32 bits, and a cluster's in 64."""

import _imp
from collections import defaultdict
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from engine.records import Remembered

MODULUS = 2**61 - 1
LARGEST = 2**63 - 1
TUPLE_SEED = 0x345678
TUPLE_FACTOR = 1000003
WORD = 2**32 - 1
LONG = 2**64 - 1
SCALA_ARRAY_SEED = 0x3C074A61


def hash_of_integer(value: int) -> int:
    rest = value % MODULUS if value >= 0 else -(-value % MODULUS)
    return -2 if rest == -1 else rest


def hash_of_text(text: str) -> int:
    if not text:
        return 0
    widest = 0 if text.isascii() else ord(max(text))
    encoding = "latin-1" if widest < 2**8 else "utf-16-le" if widest < 2**16 else "utf-32-le"
    # SipHash-1-3 with a key of 0, which is what hash() gives under Spark's PYTHONHASHSEED=0.
    return int.from_bytes(_imp.source_hash(0, text.encode(encoding, "surrogatepass")), "little", signed=True)


def portable_hash(key: Any) -> int:
    if isinstance(key, int):
        return hash_of_integer(key)
    if isinstance(key, str):
        return hash_of_text(key)
    if isinstance(key, tuple):
        mixed = TUPLE_SEED
        for part in key:
            mixed = ((mixed ^ portable_hash(part)) * TUPLE_FACTOR) & LARGEST
        return mixed ^ len(key)
    if isinstance(key, float) and abs(key) < float("inf"):
        top, bottom = key.as_integer_ratio()
        return hash_of_integer(top * pow(bottom, -1, MODULUS))
    return 0 if key is None else hash(key)


class Partitioner(NamedTuple):
    partitions: int
    function: Callable[[Any], int]


def deal(records: Iterable[Any], partitioner: Partitioner) -> dict[int, list[Any]]:
    """Sorts (key, value) records by the partition that each goes to."""
    count, function = partitioner
    hands: dict[int, list[Any]] = defaultdict(list)
    if function is not portable_hash:
        for key, value in records:
            hands[function(key) % count].append((key, value))
        return hands
    # Pairs as keys are the bulk of all records, and are made of few ids.
    known = Remembered(portable_hash)
    # Among a power of two of partitions only the low bits tell, and small numbers are quicker.
    mask = LARGEST if count & (count - 1) else count - 1
    seed, factor = TUPLE_SEED & mask, TUPLE_FACTOR & mask
    for key, value in records:
        if type(key) is tuple and len(key) == 2:
            mixed = ((seed ^ known[key[0]]) * factor ^ known[key[1]]) * factor
            hands[(mixed & mask ^ 2) % count].append((key, value))
        else:
            hands[known[key] % count].append((key, value))
    return hands


def rotated(word: int, by: int) -> int:
    return (word << by | word >> (32 - by)) & WORD


def murmur3(content: bytes, state: int) -> int:
    """For whole words only."""
    for at in range(0, len(content), 4):
        word = int.from_bytes(content[at : at + 4], "little")
        state ^= rotated(word * 0xCC9E2D51 & WORD, 15) * 0x1B873593 & WORD
        state = (rotated(state, 13) * 5 + 0xE6546B64) & WORD
    state ^= len(content)
    for shift, factor in (16, 0x85EBCA6B), (13, 0xC2B2AE35):
        state = (state ^ state >> shift) * factor & WORD
    return state ^ state >> 16


def first_hand(split: int, hands: int) -> int:
    """Where `repartition` starts dealing a partition out. Spark draws it, with the partition as the seed."""
    seed = split.to_bytes(8, "big")
    low = murmur3(seed, SCALA_ARRAY_SEED)
    state = murmur3(seed, low) << 32 | low
    state ^= state << 21 & LONG
    state ^= state >> 35
    state ^= state << 4 & LONG
    drawn = state & (2**31 - 1)
    is_power_of_two = hands & (hands - 1) == 0
    return 1 + (hands * drawn >> 31 if is_power_of_two else drawn % hands)
