import { describe, expect, it } from 'vitest';
import { ALGORITHMS } from '../algorithms';
import { finish } from '../common/work';
import { example, generated, graphOf } from '../../testing/graphs';
import { overlaps } from '../../testing/overlaps';
import { stepperOn, stopsOf } from '../../testing/runs';
import { endOfStage, inJob, START } from './cursor';
import { MOST_LABELLED_EDGES, MOST_LABELLED_NODES } from './scene-types';

const pairsOf = ({ edges }, ...kinds) =>
  edges
    .filter(({ kind }) => kinds.includes(kind))
    .map(({ source, target }) => [source, target].sort().join('-'))
    .sort();
const idsOf = ({ nodes }, has) => nodes.filter(has).map(({ id }) => id);
const namedIn = ({ sentence, instance = [] }) => [
  ...new Set([...sentence, ...instance].filter(({ node }) => node).map(({ text }) => text)),
];

describe('pairs that a step removes', () => {
  const stepper = stepperOn(graphOf('1 2, 2 3, 3 4'), { algorithm: 'alternating' });
  const stage = stepper.run.stages.findIndex(({ iteration }) => iteration);
  const largeStar = { stage, job: 0 };
  const sceneAt = (cursor) => finish(stepper.frame(cursor)).scene;
  const reducer = (id) => finish(stepper.reducerOf(id, largeStar));

  it('stay faint at the end of the iteration and of the job', () => {
    for (const cursor of [endOfStage(stepper.run.stages, stage), inJob(largeStar, 'output')]) {
      const scene = sceneAt(cursor);
      expect(['removed', 'kept', 'fresh'].map((kind) => pairsOf(scene, kind))).toEqual([
        ['2-3', '3-4'],
        ['1-2'],
        ['1-3', '2-4'],
      ]);
    }
  });

  it('are shown going at the key that moves them, and no sooner', () => {
    expect(pairsOf(sceneAt(reducer('1')), 'replaced', 'removed')).toEqual([]);
    expect(pairsOf(sceneAt(reducer('2')), 'replaced', 'removed')).toEqual(['2-3']);
    expect(pairsOf(sceneAt(reducer('4')), 'removed')).toEqual(['2-3']);
  });

  it('are shown going at the line that emits their replacement', () => {
    const lines = stopsOf(stepper, 'line').filter(
      ({ phase, ...at }) => phase === 'reduce' && at.stage === stage && at.job === 0 && at.task === 1,
    );
    const states = lines
      .map(sceneAt)
      .map((scene) => `${pairsOf(scene, 'fresh')}|${pairsOf(scene, 'replaced')}`);
    expect([...new Set(states)]).toEqual(['|', '1-3|2-3']);
  });
});

it('draws green only the pairs that the input lacks, at every grain', () => {
  const stepper = stepperOn(example('ccf-paper'));
  const atKey = finish(stepper.frame(finish(stepper.reducerOf('B', START)))).scene;
  expect([pairsOf(atKey, 'fresh'), pairsOf(atKey, 'kept')]).toEqual([['A-C', 'A-D'], ['A-B']]);
  expect(pairsOf(finish(stepper.sceneAfter(0)), 'fresh')).toEqual(['A-C', 'A-D', 'B-E', 'F-H']);
});

it('marks the reducer that the sentence cites at an iteration’s end', () => {
  const stepper = stepperOn(example('ccf-paper'));
  const { scene } = finish(stepper.frame(endOfStage(stepper.run.stages, 0)));
  expect([idsOf(scene, ({ isKey }) => isKey), idsOf(scene, ({ isMinimum }) => isMinimum)]).toEqual([
    ['B'],
    ['A'],
  ]);
  const bold = { edges: scene.edges.filter(({ bold }) => bold) };
  expect(pairsOf(bold, 'fresh', 'kept')).toEqual(['A-B', 'A-C', 'A-D']);
});

describe.each(ALGORITHMS)('$title', ({ name: algorithm, example: id }) => {
  const stepper = stepperOn(example(id), { algorithm });

  it('colours no node before a reducer of the loop has run', () => {
    const first = stepper.run.stages.findIndex(({ iteration }) => iteration);
    for (const cursor of [START, inJob({ stage: first, job: 0 }, 'shuffle')])
      expect(idsOf(finish(stepper.frame(cursor)).scene, ({ colour }) => colour !== undefined)).toEqual([]);
  });

  it('marks every node that a sentence names', () => {
    for (const cursor of stopsOf(stepper, 'line')) {
      const frame = finish(stepper.frame(cursor));
      expect(idsOf(frame.scene, ({ isNamed }) => isNamed)).toEqual(expect.arrayContaining(namedIn(frame)));
    }
  });

  it('gives a large graph a close-up at every step, with all that the sentence names', () => {
    const large = stepperOn(generated('preferential', MOST_LABELLED_NODES + 30), { algorithm });
    const stops = [...stopsOf(large, 'job'), ...stopsOf(large, 'key').filter((_, i) => i % 23 === 0)];
    for (const [i, cursor] of stops.entries()) {
      const focus = [undefined, { kind: 'node', id: '90' }, { kind: 'component', id: '90' }][i % 3];
      const frame = finish(large.frame(cursor, focus as never));
      const { closeUp, edges } = frame.scene;
      const ids = idsOf(frame.scene, () => true);
      expect([...closeUp.keys()].sort()).toEqual(ids.toSorted());
      expect(ids.length).toBeLessThanOrEqual(17);
      expect(overlaps(closeUp)).toEqual([]);
      expect(ids).toEqual(
        expect.arrayContaining([...namedIn(frame), ...edges.flatMap((e) => [e.source, e.target])]),
      );
    }
  });
});

it('shows CRACKER’s tree as sent to a key only when the labels flow down it', () => {
  const stepper = stepperOn(example('branches'), { algorithm: 'cracker' });
  const heardAt = (cursor) => pairsOf(finish(stepper.frame(cursor)).scene, 'heard', 'replaced');
  expect(heardAt(finish(stepper.reducerOf('4', { stage: 1, job: 0 })))).toEqual([]);
  const last = { stage: stepper.run.stages.length - 1, job: 0 };
  expect(heardAt(inJob(last, 'reduce')).length).toBeGreaterThan(0);
});

it('has no close-up of a large graph’s input until a node is found', () => {
  const stepper = stepperOn(generated('star', 500));
  expect(finish(stepper.sceneAfter(-1)).nodes).toEqual([]);
  const { nodes, note } = finish(stepper.sceneAfter(-1, { kind: 'node', id: '1' }));
  expect([nodes.length, note]).toEqual([8, 'Close-up of 1 and some of its neighbours']);
});

it('says so when the pairs swell past what it draws, and keeps the whole graph', () => {
  const stepper = stepperOn(generated('path', 100));
  const counts = stepper.run.stages.map(({ jobs }) => jobs[1].pairsOut);
  const most = Math.max(...counts);
  const { nodes, edges, note, closeUp } = finish(stepper.sceneAfter(counts.indexOf(most)));
  expect([nodes.length, edges.length, closeUp]).toEqual([100, MOST_LABELLED_EDGES, undefined]);
  expect(note).toBe(`Showing ${MOST_LABELLED_EDGES} of ${most.toLocaleString('en')} pairs`);
});

it('only dims the other components of a small graph', () => {
  const scene = finish(stepperOn(example('ccf-paper')).sceneAfter(-1, { kind: 'component', id: 'G' }));
  expect(idsOf(scene, ({ faded }) => !faded)).toEqual(['F', 'G', 'H']);
  expect([scene.nodes.length, scene.note]).toEqual([8, 'The component of F: 3 of 8 nodes']);
});
