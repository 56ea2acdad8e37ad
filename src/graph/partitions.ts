import { countsToStarts, sortRange, type Grouping } from './sorting';
import type { Work } from './work';

/** Leaves 12 bits for the key: the counts of 2¹² keys fit the processor's nearest cache. */
const LEAST_VALUE_BITS = 20;
const BLOCK = 2 ** 10;
const RECORDS_PER_PAUSE = 2 ** 18;

/**
 * A counting sort of (key, value) records, both nodes, in two steps. Records are filed by ranges of keys, as a
 * cluster's partitioner files them, and each partition is then sorted alone. Both steps stay in the cache,
 * where writing straight to a million keys would not.
 */
export class Partitions {
  /** A record takes one cell: the key's low bits, then the value. */
  private readonly valueBits: number;
  private readonly keyBits: number;
  /** Where each partition's blocks start in `cells`, and where its next record goes. */
  private readonly blocks: number[][];
  private readonly next: Int32Array;
  private cells: Int32Array = new Int32Array(0);
  private used = 0;
  private readonly starts: Int32Array;
  private values: Int32Array = new Int32Array(0);
  private sincePause = 0;

  constructor(private readonly nodeCount: number) {
    this.valueBits = Math.max(LEAST_VALUE_BITS, 32 - Math.clz32(nodeCount));
    this.keyBits = 32 - this.valueBits;
    this.next = new Int32Array((nodeCount >> this.keyBits) + 1);
    this.blocks = Array.from(this.next, () => []);
    this.starts = new Int32Array(nodeCount + 1);
  }

  /** Starts afresh, with room for about this many records. The last grouping's memory is used again. */
  clear(records: number): void {
    this.cells = atLeast(this.cells, records + BLOCK * this.blocks.length);
    this.used = 0;
    this.next.fill(0);
    for (const blocks of this.blocks) blocks.length = 0;
  }

  add(key: number, value: number): void {
    if (value >>> this.valueBits !== 0) throw new RangeError('A value must be a node.');
    const partition = key >> this.keyBits;
    let slot = this.next[partition];
    if ((slot & (BLOCK - 1)) === 0) slot = this.openBlock(partition);
    this.cells[slot] = (key << this.valueBits) | value;
    this.next[partition] = slot + 1;
  }

  /** Gathers the values by key. Call `clear` before adding more. */
  *group(order: 'as-added' | 'ascending'): Work<Grouping> {
    const { starts, keyBits, valueBits } = this;
    const values = (this.values = atLeast(this.values, this.used));
    starts.fill(0);
    for (let partition = 0; partition < this.blocks.length; partition++) {
      const first = partition << keyBits;
      // Each key's count becomes its start, and placing its values moves that on to the next key's start.
      const slots = starts.subarray(first + 1, first + 1 + (1 << keyBits));
      yield* this.eachBlock(partition, (from, to) => countKeys(this.cells, from, to, valueBits, slots));
      countsToStarts(slots, starts[first]);
      yield* this.eachBlock(partition, (from, to) => place(this.cells, from, to, valueBits, slots, values));
    }
    const grouping = { starts, values: values.subarray(0, starts[this.nodeCount]) };
    if (order === 'ascending') for (let key = 0; key < this.nodeCount; yield) key = sortSome(grouping, key);
    return grouping;
  }

  private *eachBlock(partition: number, visit: (from: number, to: number) => void): Work<void> {
    const blocks = this.blocks[partition];
    for (const from of blocks) {
      // Blocks are opened in ascending order, so only the last one ends at `next`.
      const to = Math.min(from + BLOCK, this.next[partition]);
      visit(from, to);
      this.sincePause += to - from;
      if (this.sincePause < RECORDS_PER_PAUSE) continue;
      this.sincePause = 0;
      yield;
    }
  }

  private openBlock(partition: number): number {
    const start = this.used;
    this.used += BLOCK;
    const { cells } = this;
    this.cells = atLeast(cells, this.used);
    if (this.cells !== cells) this.cells.set(cells);
    this.blocks[partition].push(start);
    return start;
  }
}

/** The array, or a longer one. Fresh memory is slow to touch, and costs nothing until it is. */
function atLeast(cells: Int32Array, length: number): Int32Array {
  return length <= cells.length ? cells : new Int32Array(Math.ceil(1.25 * length));
}

function countKeys(cells: Int32Array, from: number, to: number, valueBits: number, counts: Int32Array): void {
  for (let i = from; i < to; i++) counts[cells[i] >>> valueBits]++;
}

function place(
  cells: Int32Array,
  from: number,
  to: number,
  valueBits: number,
  slots: Int32Array,
  values: Int32Array,
): void {
  const mask = (1 << valueBits) - 1;
  for (let i = from; i < to; i++) {
    const record = cells[i];
    values[slots[record >>> valueBits]++] = record & mask;
  }
}

/** Sorts the values of the keys from `first` on, until a pause is due, and returns the first key left. */
function sortSome({ starts, values }: Grouping, first: number): number {
  const stop = starts[first] + RECORDS_PER_PAUSE;
  let key = first;
  for (; key < starts.length - 1 && starts[key] < stop; key++)
    sortRange(values, starts[key], starts[key + 1]);
  return key;
}
