import { sameCells, type Pairs } from '../../engine/common/pairs';
import { sortPairs, targetsOf, type Grouping } from '../../engine/sorting/sorting';

/** Whether two lists hold the same pairs as often, in any order. */
export function samePairs(first: Pairs, second: Pairs, nodeCount: number): boolean {
  if (first.length !== second.length) return false;
  return sameCells(sortPairs(first, nodeCount, 'keep'), sortPairs(second, nodeCount, 'keep'));
}

/** Says how often a list holds any pair. */
export class PairTally {
  private readonly sorted: Grouping;

  constructor(pairs: Pairs, nodeCount: number) {
    this.sorted = targetsOf(sortPairs(pairs, nodeCount, 'keep'), nodeCount);
  }

  copiesOf(a: number, b: number): number {
    return this.firstFrom(a, b + 1) - this.firstFrom(a, b);
  }

  private firstFrom(a: number, b: number): number {
    const { starts, values } = this.sorted;
    let [low, high] = [starts[a], starts[a + 1]];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (values[middle] < b) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
