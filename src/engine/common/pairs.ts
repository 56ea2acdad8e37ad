/** Pairs of node indexes, laid end to end: a0, b0, a1, b1… */
export type Pairs = Int32Array;

export const NO_PAIRS: Pairs = new Int32Array(0);

export function pairCount(pairs: Pairs): number {
  return pairs.length / 2;
}

export function listPairs(pairs: Pairs): [number, number][] {
  return Array.from({ length: pairCount(pairs) }, (_, i) => [pairs[2 * i], pairs[2 * i + 1]]);
}

/** The pairs by their ids. */
export function namedPairs(pairs: Pairs, ids: string[]): [string, string][] {
  return listPairs(pairs).map(([a, b]) => [ids[a], ids[b]]);
}

export function joinPairs(first: Pairs, second: Pairs): Pairs {
  const joined = new Int32Array(first.length + second.length);
  joined.set(first);
  joined.set(second, first.length);
  return joined;
}

export function sameCells(one: ArrayLike<number>, other: ArrayLike<number>): boolean {
  if (one.length !== other.length) return false;
  for (let i = 0; i < one.length; i++) if (one[i] !== other[i]) return false;
  return true;
}

/** Without any (u, u). */
export function withoutLoops(pairs: Pairs): Pairs {
  const kept = new PairBuffer();
  for (let i = 0; i < pairs.length; i += 2) if (pairs[i] !== pairs[i + 1]) kept.add(pairs[i], pairs[i + 1]);
  return kept.toPairs();
}

export function ascendingOnce(nodes: Iterable<number>): number[] {
  return [...new Set(nodes)].sort((a, b) => a - b);
}

/** Arrays this large are mapped page by page, so a tail that was never written takes up no memory. */
const MAPPED_CELLS = 2 ** 23;

/** The cells in use: a view of them if they are many, or else a copy. */
export function trimmed(cells: Int32Array, used: number): Pairs {
  return used < MAPPED_CELLS ? cells.slice(0, used) : cells.subarray(0, used);
}

/** Frees a large array now, where the engine can. The garbage collector may leave it for seconds. */
export function release({ buffer, length }: Int32Array): void {
  if (length >= MAPPED_CELLS) (buffer as { transfer?(bytes: number): unknown }).transfer?.(0);
}

/** A list of pairs that grows as they are added. */
export class PairBuffer {
  private cells = new Int32Array(64);
  private used = 0;

  get count(): number {
    return this.used / 2;
  }

  add(a: number, b: number): void {
    if (this.used === this.cells.length) this.grow();
    this.cells[this.used] = a;
    this.cells[this.used + 1] = b;
    this.used += 2;
  }

  toPairs(): Pairs {
    return this.cells.slice(0, this.used);
  }

  private grow(): void {
    const larger = new Int32Array(this.cells.length * 2);
    larger.set(this.cells);
    this.cells = larger;
  }
}
