"""Where `repartition` starts dealing a partition out. Spark draws that, with the partition as the seed."""

WORD = 2**32 - 1
LONG = 2**64 - 1
SCALA_ARRAY_SEED = 0x3C074A61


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
    seed = split.to_bytes(8, "big")
    low = murmur3(seed, SCALA_ARRAY_SEED)
    state = murmur3(seed, low) << 32 | low
    state ^= state << 21 & LONG
    state ^= state >> 35
    state ^= state << 4 & LONG
    drawn = state & (2**31 - 1)
    is_power_of_two = hands & (hands - 1) == 0
    return 1 + (hands * drawn >> 31 if is_power_of_two else drawn % hands)
