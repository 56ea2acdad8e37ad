import { checkNodeCount } from '../faults';

/** Up to this many bits a value, a bit for every integer is the quickest way to rank. */
const DENSE_BITS = 16;
const DIGIT_BITS = 11;
const DIGIT_MASK = 2 ** DIGIT_BITS - 1;

/** Replaces each value, none negative, with its rank among the distinct values, and gives those ascending. */
export function rankIntegers(values: Int32Array): Int32Array {
  let largest = 0;
  for (let at = 0; at < values.length; at++) if (values[at] > largest) largest = values[at];
  const distinct = largest <= DENSE_BITS * values.length ? rankDense(values, largest) : rankScattered(values);
  checkNodeCount(distinct.length);
  return distinct;
}

function rankDense(values: Int32Array, largest: number): Int32Array {
  // One bit an integer and one running count a word stay in the cache, where a full table would not.
  const present = new Int32Array((largest >>> 5) + 1);
  for (let at = 0; at < values.length; at++) present[values[at] >>> 5] |= 1 << values[at];
  const before = new Int32Array(present.length + 1);
  for (let word = 0; word < present.length; word++) before[word + 1] = before[word] + bitCount(present[word]);
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    values[at] = before[value >>> 5] + bitCount(present[value >>> 5] & ~(-1 << value));
  }
  return setBits(present, before[present.length]);
}

/** The places of the `count` bits that are set, ascending. */
function setBits(words: Int32Array, count: number): Int32Array {
  const places = new Int32Array(count);
  let found = 0;
  for (let word = 0; word < words.length; word++) {
    for (let bits = words[word]; bits !== 0; bits &= bits - 1)
      places[found++] = 32 * word + 31 - Math.clz32(bits & -bits);
  }
  return places;
}

function bitCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Sorts a copy, then finds each value through an index of where its leading bits start. */
function rankScattered(values: Int32Array): Int32Array {
  const sorted = radixSorted(values);
  let count = 0;
  for (let at = 0; at < sorted.length; at++)
    if (at === 0 || sorted[at] !== sorted[count - 1]) sorted[count++] = sorted[at];
  const distinct = sorted.slice(0, count);

  const shift = Math.max(0, Math.clz32(count) - Math.clz32(distinct[count - 1]));
  const starts = new Int32Array((distinct[count - 1] >>> shift) + 2);
  for (let rank = 0; rank < count; rank++) starts[(distinct[rank] >>> shift) + 1]++;
  for (let bucket = 1; bucket < starts.length; bucket++) starts[bucket] += starts[bucket - 1];
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    let low = starts[value >>> shift];
    let high = starts[(value >>> shift) + 1] - 1;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (distinct[middle] < value) low = middle + 1;
      else high = middle;
    }
    values[at] = low;
  }
  return distinct;
}

function radixSorted(values: Int32Array): Int32Array {
  let from = values.slice();
  let to = new Int32Array(values.length);
  for (let shift = 0; shift < 31; shift += DIGIT_BITS) {
    const starts = new Int32Array(DIGIT_MASK + 2);
    for (let at = 0; at < from.length; at++) starts[((from[at] >>> shift) & DIGIT_MASK) + 1]++;
    for (let digit = 1; digit < starts.length; digit++) starts[digit] += starts[digit - 1];
    for (let at = 0; at < from.length; at++) to[starts[(from[at] >>> shift) & DIGIT_MASK]++] = from[at];
    [from, to] = [to, from];
  }
  return from;
}
