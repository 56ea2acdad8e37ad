import type { Pairs } from '../common/pairs';
import { countsToStarts, sortRange, type Grouping } from './sorting';
import type { Work } from '../common/work';

/** Leaves 12 bits for the key: the counts of 2¹² keys fit the processor's nearest cache. */
const LEAST_VALUE_BITS = 20;
const BLOCK = 2 ** 10;
const LINK = BLOCK - 1;
const RECORDS_PER_PAUSE = 2 ** 18;

/**
 * A counting sort of (key, value) records, both nodes, in two steps. Records are filed by ranges of keys, as a
 * cluster's partitioner files them, and each partition is then sorted alone. Both steps stay in the cache,
 * where writing straight to a million keys would not.
 *
 * The inner loops read several records before they write any, since a processor may hold a read back
 * until it knows where every earlier write goes.
 */
export class Partitions {
  /** A record takes one cell: the key's low bits, then the value. */
  declare private readonly valueBits: number;
  declare private readonly keyBits: number;
  /** Each partition is a chain of blocks. Partition p starts in block p, and a block's last cell says where the next is. */
  private cells: Int32Array = new Int32Array(0);
  private used = 0;
  /** Where each partition's next record goes. */
  declare private readonly next: Int32Array;
  private readonly starts: Int32Array;
  private values: Int32Array = new Int32Array(0);
  private sincePause = 0;

  constructor(private readonly nodeCount: number) {
    this.valueBits = Math.max(LEAST_VALUE_BITS, 32 - Math.clz32(nodeCount));
    this.keyBits = 32 - this.valueBits;
    this.next = new Int32Array((nodeCount >> this.keyBits) + 1);
    this.starts = new Int32Array(nodeCount + 1);
  }

  /** Starts afresh, with room for about this many records. The last grouping's memory is used again. */
  clear(records: number): void {
    const { next } = this;
    for (let partition = 0; partition < next.length; partition++) next[partition] = partition * BLOCK;
    this.used = next.length * BLOCK;
    this.cells = atLeast(this.cells, this.roomFor(records));
  }

  /** Files the (key, value) records in the first `length` cells of `batch`. */
  add(batch: Pairs, length: number): void {
    const filed = this.cells;
    this.cells = atLeast(filed, this.roomFor(length >> 1));
    if (this.cells !== filed) this.cells.set(filed);
    const { cells, next, keyBits, valueBits } = this;
    let valuesSeen = 0;
    let i = 0;
    for (; i + 4 <= length; i += 4) {
      const keyA = batch[i];
      const valueA = batch[i + 1];
      const keyB = batch[i + 2];
      const valueB = batch[i + 3];
      valuesSeen |= valueA | valueB;
      const slotA = this.claim(cells, next, keyA >> keyBits);
      const slotB = this.claim(cells, next, keyB >> keyBits);
      cells[slotA] = (keyA << valueBits) | valueA;
      cells[slotB] = (keyB << valueBits) | valueB;
    }
    if (i < length) {
      valuesSeen |= batch[i + 1];
      cells[this.claim(cells, next, batch[i] >> keyBits)] = (batch[i] << valueBits) | batch[i + 1];
    }
    if (valuesSeen >>> valueBits !== 0) throw new RangeError('A value must be a node.');
  }

  /** Gathers the values by key. Call `clear` before adding more. */
  *group(order: 'as-added' | 'ascending'): Work<Grouping> {
    const { starts, keyBits, nodeCount } = this;
    const values = (this.values = atLeast(this.values, this.used));
    starts.fill(0);
    for (let partition = 0; partition < this.next.length; partition++) {
      const first = partition << keyBits;
      // Each key's count becomes its start, and placing its values moves that on to the next key's start.
      const slots = starts.subarray(first + 1, first + 1 + (1 << keyBits));
      yield* this.eachBlock(partition, countKeys, slots);
      const end = countsToStarts(slots, starts[first]);
      // Clearing in order fetches the memory sooner than the scattered writes would.
      values.fill(0, starts[first], Math.min(end, starts[first] + RECORDS_PER_PAUSE));
      yield* this.eachBlock(partition, place, slots);
    }
    const grouping = { starts, values: values.subarray(0, starts[nodeCount]) };
    if (order === 'ascending') for (let key = 0; key < nodeCount; yield) key = sortSome(grouping, key);
    return grouping;
  }

  private *eachBlock(partition: number, visit: typeof place, slots: Int32Array): Work<void> {
    const end = this.next[partition];
    for (let from = partition * BLOCK; ; from = this.cells[from + LINK]) {
      // Blocks are opened in ascending order, so only the last one reaches `end`.
      const to = Math.min(from + LINK, end);
      visit(this.cells, from, to, this.valueBits, slots, this.values);
      this.sincePause += to - from;
      if (this.sincePause >= RECORDS_PER_PAUSE) {
        this.sincePause = 0;
        yield;
      }
      if (to === end) return;
    }
  }

  /** The cells needed for more records, even if every partition's block is about to fill. */
  private roomFor(records: number): number {
    return this.used + BLOCK * (Math.ceil(records / LINK) + this.next.length);
  }

  /** The cell for a partition's next record. */
  private claim(cells: Int32Array, next: Int32Array, partition: number): number {
    let slot = next[partition];
    if ((slot & LINK) === LINK) {
      slot = cells[slot] = this.used;
      this.used += BLOCK;
    }
    next[partition] = slot + 1;
    return slot;
  }
}

/** The array, or a longer one. Fresh memory is slow to touch, and costs nothing until it is. */
function atLeast(cells: Int32Array, length: number): Int32Array {
  return length <= cells.length ? cells : new Int32Array(Math.ceil(1.25 * length));
}

function countKeys(cells: Int32Array, from: number, to: number, valueBits: number, counts: Int32Array): void {
  let i = from;
  for (; i + 4 <= to; i += 4) {
    const a = cells[i];
    const b = cells[i + 1];
    const c = cells[i + 2];
    const d = cells[i + 3];
    counts[a >>> valueBits]++;
    counts[b >>> valueBits]++;
    counts[c >>> valueBits]++;
    counts[d >>> valueBits]++;
  }
  for (; i < to; i++) counts[cells[i] >>> valueBits]++;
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
  let i = from;
  for (; i + 4 <= to; i += 4) {
    const a = cells[i];
    const b = cells[i + 1];
    const c = cells[i + 2];
    const d = cells[i + 3];
    const slotA = slots[a >>> valueBits]++;
    const slotB = slots[b >>> valueBits]++;
    const slotC = slots[c >>> valueBits]++;
    const slotD = slots[d >>> valueBits]++;
    values[slotA] = a & mask;
    values[slotB] = b & mask;
    values[slotC] = c & mask;
    values[slotD] = d & mask;
  }
  for (; i < to; i++) values[slots[cells[i] >>> valueBits]++] = cells[i] & mask;
}

/** Sorts the values of the keys from `first` on, until a pause is due, and returns the first key left. */
function sortSome({ starts, values }: Grouping, first: number): number {
  const stop = starts[first] + RECORDS_PER_PAUSE;
  let key = first;
  for (; key < starts.length - 1 && starts[key] < stop; key++)
    sortRange(values, starts[key], starts[key + 1]);
  return key;
}
