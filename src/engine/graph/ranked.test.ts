import fc from 'fast-check';
import { expect, it } from 'vitest';
import { graphOf, graphs, namePairs } from '../../testing/graphs';
import { SEED } from '../../testing/seed';
import { arcsOf, droppedNotes, rankGraph } from './ranked';

const GRAPH = rankGraph(graphOf('10 9, 9 10, 9 10, 2 2, 2 10, 5'), 'auto');

it('renumbers nodes without changing an edge or a label', () => {
  const property = fc.property(graphs(), fc.constantFrom('numeric', 'text'), (graph, order) => {
    const { ids, edges, labels } = rankGraph({ ...graph, labels: graph.ids }, order);
    expect(namePairs(edges, ids)).toEqual(namePairs(graph.edges, graph.ids));
    expect(ids).toEqual(graph.ids.toSorted(order === 'text' ? undefined : (a, b) => Number(a) - Number(b)));
    expect(labels).toEqual(ids);
  });
  fc.assert(property, { seed: SEED });
});

it('keeps each edge once as (larger, smaller), and says what it dropped', () => {
  expect(namePairs(GRAPH.simple, GRAPH.ids)).toEqual(['10 2', '10 9']);
  expect(droppedNotes(GRAPH, GRAPH.simple, false)).toEqual([
    'Dropped 2 repeated or reversed edges.',
    'Dropped 1 self-loop.',
  ]);
  expect(droppedNotes(GRAPH, GRAPH.edges, false)).toEqual([]);
});

it('keeps both directions of an arc', () => {
  expect(namePairs(arcsOf(GRAPH), GRAPH.ids)).toEqual(['2 10', '9 10', '10 9']);
  expect(droppedNotes(GRAPH, arcsOf(GRAPH), true)[0]).toBe('Dropped 1 repeated arc.');
});
