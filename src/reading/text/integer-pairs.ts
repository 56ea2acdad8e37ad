import { MAX_EDGES } from '../../engine/graph/limits';
import { trimmed } from '../../engine/common/pairs';
import type { Progress } from '../reading';

const ZERO = 0x30;
const FEED = 0x0a;
const RETURN = 0x0d;
const SEPARATORS = [0x20, 0x09, 0x2c];
const MOST_DIGITS = 10;
const LONGEST_LINE = 2 * MOST_DIGITS + 1;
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
  // Every block ends in a line feed, so that the scan of a number need not look out for the end.
  const lastLine = Math.max(start, bytes.lastIndexOf(FEED, end - 1) + 1);
  for (let from = start; from < lastLine;) {
    const to = bytes.indexOf(FEED, Math.min(from + BYTES_A_REPORT, lastLine - 1)) + 1;
    count = scanLines(bytes.subarray(from, to), separator, values, count);
    if (count < 0) return undefined;
    onProgress?.(to / end);
    from = to;
  }
  if (end - lastLine > LONGEST_LINE) return undefined;
  count = scanLines(Uint8Array.of(...bytes.subarray(lastLine, end), FEED), separator, values, count);
  return count < 0 ? undefined : trimmed(values, count);
}

/** Gives the number of values so far, or -1. */
function scanLines(bytes: Uint8Array, separator: number, values: Int32Array, before: number): number {
  let count = before;
  for (let at = 0; at < bytes.length; at++) {
    const first = at;
    let byte = bytes[at];
    const leading = byte - ZERO;
    let value = 0;
    for (; (byte - ZERO) >>> 0 <= 9; byte = bytes[++at]) value = (Math.imul(value, 10) + byte - ZERO) | 0;
    const digits = at - first;
    if (digits === 0 || (leading === 0 && digits > 1) || count === values.length) return -1;
    // Ten digits that start with 1 or 2 fit 32 bits, so such a value is too large just if it has turned negative.
    if (digits >= MOST_DIGITS && (digits > MOST_DIGITS || leading > 2 || value < 0)) return -1;
    values[count++] = value;
    if ((count & 1) === 1) {
      if (byte !== separator) return -1;
    } else if (byte !== FEED && (byte !== RETURN || bytes[++at] !== FEED)) return -1;
  }
  return count;
}
