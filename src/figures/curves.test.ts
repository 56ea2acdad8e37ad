import { expect, it } from 'vitest';
import { NODE_HEIGHT } from '../drawing/node-shape';
import { betweenRims, curvesOf, pointOn } from './curves';

const ROW = new Map([...'ABC'].map((id, i) => [id, { x: 90 * i, y: 0 }]));
const curves = (...pairs) =>
  curvesOf(
    { nodes: [...'ABC'].map((id) => ({ id })), edges: pairs.map(([source, target]) => ({ source, target })) },
    ROW,
  );

it('bends only an edge that would cross a node', () => {
  const [near, far] = curves('AB', 'AC');
  expect(near.bend).toBe(0);
  expect(Math.abs(pointOn(far, 0.5).y)).toBeGreaterThan(NODE_HEIGHT / 2);
});

it('keeps an edge in its place when it is turned round', () => {
  expect(pointOn(curves('CA')[0], 0.5)).toEqual(pointOn(curves('AC')[0], 0.5));
});

it('sets opposite arcs on opposite sides', () => {
  expect(curves('AB', 'BA').map((curve) => Math.sign(pointOn(curve, 0.5).y))).toEqual([1, -1]);
});

it('runs from rim to rim, short of the margin', () => {
  const [start, , , end] = betweenRims(curves('AB')[0], 10);
  expect([start.x, end.x].map(Math.round)).toEqual([18, 62]);
});
