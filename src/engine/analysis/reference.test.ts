import { expect, it } from 'vitest';
import { generated } from '../../testing/graphs';
import { tarjan, verify } from './reference';
import { unionFind } from './union-find';

it.each(Object.entries({ tarjan, unionFind }))(
  '%s finds one component in a cycle too long for recursion',
  (_, method) => {
    expect(new Set(method(generated('cycle', 100_000).edges, 100_000))).toEqual(new Set([0]));
  },
);

it('notices one wrong label', () => {
  const reference = { method: 'union-find', components: Int32Array.of(0, 0, 2) };
  expect([
    verify(Int32Array.of(0, 0, 2), reference).agrees,
    verify(Int32Array.of(0, 1, 2), reference).agrees,
  ]).toEqual([true, false]);
});
