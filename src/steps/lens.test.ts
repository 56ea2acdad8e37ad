import { expect, it } from 'vitest';
import { finish } from '../common/work';
import { example, generated } from '../testing/graphs';
import { stepperOn, stopsOf } from '../testing/runs';
import { START } from './cursor';
import { MOST_DRAWN_EDGES, MOST_DRAWN_NODES } from './lens';

it.each([
  ['star', 'ccf'],
  ['preferential', 'ccf'],
  ['grid', 'alternating'],
  ['clusters', 'cracker'],
  ['tree', 'hash-min'],
])('draws a bounded part of a large %s under %s, with the key and minimum in it', (generator, algorithm) => {
  const stepper = stepperOn(generated(generator, MOST_DRAWN_NODES + 100), { algorithm });
  const cursors = [
    ...stopsOf(stepper, 'job').slice(0, 6),
    ...['1', '2', '700'].map((id) => finish(stepper.reducerOf(id, START))),
  ];
  for (const cursor of cursors) {
    const { scene, code } = finish(stepper.frame(cursor));
    const ids = scene.nodes.map(({ id }) => id);
    expect(scene.lens).toMatchObject({ nodes: ids.length, allNodes: MOST_DRAWN_NODES + 100 });
    expect(ids.length).toBeLessThanOrEqual(48);
    expect([...scene.lens.positions.keys()].sort()).toEqual(ids.toSorted());
    expect(ids).toEqual(
      expect.arrayContaining(scene.edges.flatMap(({ source, target }) => [source, target])),
    );
    expect(ids).toEqual(
      expect.arrayContaining(
        code.variables.filter(({ role }) => role).flatMap(({ value }) => value.match(/\d+/g)),
      ),
    );
  }
});

it('never draws more edges than its bound, however the pairs swell', () => {
  const stepper = stepperOn(generated('path', 140));
  expect(Math.max(...stepper.run.stages.map(({ jobs }) => jobs[1].pairsOut))).toBeGreaterThan(
    MOST_DRAWN_EDGES,
  );
  for (const focus of [undefined, { kind: 'component', id: '1' } as const])
    for (const stage of stepper.run.stages.keys())
      expect(finish(stepper.sceneAfter(stage, focus)).edges.length).toBeLessThanOrEqual(MOST_DRAWN_EDGES);
});

it('only dims the other components of a small graph', () => {
  const { nodes, lens } = finish(
    stepperOn(example('ccf-paper')).sceneAfter(-1, { kind: 'component', id: 'G' }),
  );
  expect(nodes.filter(({ faded }) => !faded).map(({ id }) => id)).toEqual(['F', 'G', 'H']);
  expect([nodes.length, lens.about, lens.positions]).toEqual([8, 'the component of F', undefined]);
});
