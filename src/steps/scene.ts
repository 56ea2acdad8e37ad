import type { Picture } from '../algorithms/algorithm';
import type { Run } from '../algorithms/run';
import { componentSizes, rootsBySize } from '../analysis/components';
import type { Pairs } from '../common/pairs';
import type { Work } from '../common/work';
import { NONE } from '../mapreduce/job';
import { WHOLE_TASK, type Cursor } from './cursor';
import type { Focus, Scene, SceneNode } from './scene-types';
import { layersAt, type Layers } from './layers';
import { Lenses, MOST_DRAWN_EDGES, MOST_DRAWN_NODES, pairedWith, pairsWithin, type Lens } from './lens';
import { jobAt, type Place } from './place';
import { mergeLayers, thinOut } from './scene-edges';

/** The nodes that the running task marks; NONE for those it lacks. */
interface Marks {
  key: number;
  minimum: number;
  values: number[];
  heard(a: number, b: number): boolean;
}

function marksAt(place: Place): Marks {
  const { cursor, map, reduce, snapshot } = place;
  const joins = (x: number, y: number) => (a: number, b: number) =>
    (a === x && b === y) || (a === y && b === x);
  if (map) return { key: NONE, minimum: NONE, values: [map.a, map.b], heard: joins(map.a, map.b) };
  if (!reduce || !snapshot) return { key: NONE, minimum: NONE, values: [], heard: () => false };
  const { key, values } = reduce;
  const job = jobAt(place)?.result.job;
  if (job?.shuffle === 'by-pair')
    return { key, minimum: NONE, values: [values[0]], heard: joins(key, values[0]) };

  // A pair was heard if mapping it sends something to this key.
  let sent = false;
  const listener = { emit: (to: number) => void (sent ||= to === key), at: () => {} };
  const heard = (a: number, b: number): boolean => {
    if (a !== key && b !== key) return false;
    sent = false;
    job?.map(a, b, listener);
    return sent;
  };
  const showsValue = cursor.line !== WHOLE_TASK && snapshot.value !== NONE;
  return { key, minimum: snapshot.min, values: showsValue ? [snapshot.value] : [], heard };
}

function* neighboursIn({ layers }: Layers, node: number): Generator<number> {
  for (const { pairs } of layers) yield* pairedWith(node, pairs);
}

function legendAt({ phase }: Cursor, { edges, arrows }: Picture): Scene['legend'] {
  const finished = phase === 'output' || phase === 'test';
  return {
    cut: 'cut arc',
    tree: 'child → parent',
    pair: edges ? (arrows ? 'arc' : 'edge') : finished ? 'kept pair' : 'input pair',
    heard: phase === 'map' ? 'being mapped' : 'heard by the key',
    emitted: 'emitted earlier',
    duplicate: 'duplicate',
    fresh: finished ? 'added pair' : 'just emitted',
  };
}

function badgesOf(node: number, { picture, before }: Layers, ids: string[]): SceneNode['badges'] {
  return picture.labels
    ?.map(({ prefix, of }, i) => ({ prefix, label: of[node], old: before.labels?.[i].of[node] }))
    .filter(({ label }) => label !== NONE)
    .map(({ prefix, label, old }) => ({ text: prefix + ids[label], changed: label !== old }));
}

/** Draws a run's steps. */
export class Scenes {
  private readonly lenses: Lenses;
  private readonly colours: Int32Array;
  private readonly sizes: Int32Array;
  private readonly largest: number;

  /** @param components The true components, by which nodes are coloured. */
  constructor(
    private readonly run: Run,
    private readonly components: Int32Array,
  ) {
    this.lenses = new Lenses(run.graph);
    this.sizes = componentSizes(components);
    this.colours = new Int32Array(components.length);
    const roots = rootsBySize(this.sizes);
    roots.forEach((root, place) => (this.colours[root] = place));
    [this.largest] = roots;
  }

  *at(place: Place, focus?: Focus): Work<Scene> {
    const { ids, labels } = this.run.graph;
    const layers = layersAt(place, this.run);
    const marks = marksAt(place);
    const lens = yield* this.lensAt(place, layers, marks, focus);
    const inside = lens && new Set(lens.nodes);

    const visible = (pairs: Pairs): Pairs => (inside ? pairsWithin(pairs, inside) : pairs);
    const { directed } = this.run.algorithm;
    const heard = layers.picture.unread ? () => false : marks.heard;
    const all = mergeLayers(layers.layers, { nodeCount: ids.length, directed, visible, heard });
    const hub = lens?.hub;
    const wanted =
      hub === undefined ? all : all.filter(({ a, b, kind }) => a === hub || b === hub || kind === 'fresh');
    const edges = thinOut(wanted, MOST_DRAWN_EDGES);

    const { component, gone } = layers.picture;
    const hanging = new Set<number>();
    for (const { a, b } of all)
      if (this.components[a] === b || this.components[b] === a) hanging.add(a).add(b);
    const isSettled = (node: number): boolean =>
      component ? component[node] === this.components[node] : hanging.has(node) || this.sizes[node] === 1;

    const drawn = lens?.positions ? lens.nodes : ids.map((_, node) => node);
    const hides = lens && (lens.nodes.length < ids.length || edges.length < all.length);
    return {
      nodes: drawn.map((node) => ({
        id: ids[node],
        label: labels?.[node] || undefined,
        isKey: node === marks.key,
        isMinimum: node === marks.minimum,
        isValue: marks.values.includes(node),
        colour: isSettled(node) ? this.colours[this.components[node]] : undefined,
        faded: inside && !inside.has(node) ? 'outside' : gone?.[node] ? 'gone' : undefined,
        badges: badgesOf(node, layers, ids),
      })),
      edges: edges.map(({ a, b, ...look }) => ({ source: ids[a], target: ids[b], ...look })),
      legend: legendAt(place.cursor, layers.picture),
      lens:
        hides || lens?.positions
          ? {
              about: lens.about,
              nodes: lens.nodes.length,
              allNodes: ids.length,
              thinned: edges.length < all.length,
              positions: lens.positions,
            }
          : undefined,
    };
  }

  private *lensAt({ reduce }: Place, layers: Layers, marks: Marks, focus?: Focus): Work<Lens | undefined> {
    const { ids } = this.run.graph;
    const focused = focus ? ids.indexOf(focus.id) : NONE;
    if (focused !== NONE && focus?.kind === 'component') {
      return yield* this.lenses.component(this.components[focused], this.components);
    }
    if (focused === NONE && ids.length <= MOST_DRAWN_NODES && layers.extent <= MOST_DRAWN_EDGES)
      return undefined;

    const essential = [marks.key, marks.minimum, ...marks.values].filter((node) => node !== NONE);
    if (essential.length === 0) return yield* this.lenses.around(focused === NONE ? this.largest : focused);
    const valuesAreNeighbours = reduce && !layers.picture.labels;
    return this.lenses.aroundTask(
      essential,
      valuesAreNeighbours ? reduce.values : neighboursIn(layers, essential[0]),
    );
  }
}
