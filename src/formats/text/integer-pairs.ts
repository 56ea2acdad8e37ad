import { MAX_EDGES } from '../../graph/limits';
import { trimmed } from '../../common/pairs';
import type { Progress } from '../table/table';

const ZERO = 0x30;
const FEED = 0x0a;
const RETURN = 0x0d;
const SEPARATORS = [0x20, 0x09, 0x2c];
const LARGEST_ID = 2 ** 31 - 1;
const BYTES_A_REPORT = 2 ** 22;

/**
 * The numbers on lines of exactly two integers, from `start` to the end of the bytes.
 * Gives undefined at anything else, and at an integer that would not print back as it is written.
 */
export function scanIntegerPairs(
  bytes: Uint8Array,
  start: number,
  onProgress?: Progress,
): Int32Array | undefined {
  let end = bytes.length;
  while (end > start && (bytes[end - 1] === FEED || bytes[end - 1] === RETURN)) end--;
  const separator = bytes.subarray(start, start + 11).find((byte) => byte < ZERO || byte > ZERO + 9);
  if (separator === undefined || !SEPARATORS.includes(separator)) return undefined;

  // A line takes four bytes or more, and pages of memory that are never written cost nothing.
  const values = new Int32Array(2 * Math.min(Math.ceil((end - start + 1) / 4), MAX_EDGES));
  let count = 0;
  for (let from = start; from < end;) {
    const feed = bytes.indexOf(FEED, from + BYTES_A_REPORT);
    const to = feed < 0 || feed >= end ? end : feed + 1;
    count = scanBlock(bytes, from, to, separator, values, count);
    if (count < 0) return undefined;
    onProgress?.(to / end);
    from = to;
  }
  return count % 2 === 0 ? trimmed(values, count) : undefined;
}

/** Gives the number of values so far, or -1. */
function scanBlock(
  bytes: Uint8Array,
  from: number,
  to: number,
  separator: number,
  values: Int32Array,
  before: number,
): number {
  let count = before;
  let at = from;
  while (at < to) {
    const first = at;
    let value = 0;
    let byte = FEED;
    for (; at < to; at++) {
      byte = bytes[at];
      if (byte < ZERO || byte > ZERO + 9) break;
      value = value * 10 + (byte - ZERO);
    }
    if (at === first || value > LARGEST_ID || (bytes[first] === ZERO && at - first > 1)) return -1;
    if (count === values.length) return -1;
    values[count++] = value;
    if (at === to) break;
    if (count % 2 === 1) {
      if (byte !== separator) return -1;
    } else {
      if (byte === RETURN) byte = bytes[++at];
      if (byte !== FEED) return -1;
    }
    at++;
  }
  return count;
}
