import type { Picture } from '../algorithms/algorithm';
import type { Run } from '../algorithms/run';
import { componentSizes, rootsBySize } from '../analysis/components';
import { pairCount } from '../common/pairs';
import { formatNumber } from '../common/wording';
import type { Work } from '../common/work';
import type { LayOut } from '../../pictures/layout/layout';
import { NONE } from '../mapreduce/job';
import {
  closeUpAround,
  closeUpOfComponent,
  componentNote,
  neighboursIn,
  pairsWithin,
  type CloseUp,
} from './close-up';
import { WHOLE_TASK, type Cursor } from './cursor';
import { layersAt, type Layers } from './layers';
import type { Place } from './place';
import { mergeLayers, thinOut, type DrawnEdge } from './scene-edges';
import { droppedAt, marksAt, settledAt, type Marks, type Told } from './scene-marks';
import { isLabelled, MOST_LABELLED_EDGES, type Focus, type Scene, type SceneNode } from './scene-types';

/** Among more edges than this, arrowheads only hide the nodes. An emitted pair still runs towards its smaller id. */
const MOST_ARROWS = 120;

function legendAt({ phase }: Cursor, { edges, arrows, component }: Picture): Scene['legend'] {
  return {
    removed: edges ? 'cut arc' : 'dropped pair',
    tree: 'child → parent',
    pair: edges ? (arrows ? 'arc' : 'edge') : 'input pair',
    kept: 'kept pair',
    duplicate: 'repeated pair',
    fresh: 'new pair',
    heard: phase === 'map' ? 'being mapped' : 'sent to the key',
    replaced: 'sent, then dropped',
    coloured: component ? 'knows its component' : 'linked to its component’s smallest id',
  };
}

function badgesOf(node: number, { picture, before }: Layers, ids: string[]): SceneNode['badges'] {
  return picture.labels
    ?.map(({ prefix, of }, i) => ({ prefix, label: of[node], old: before.labels?.[i].of[node] }))
    .filter(({ label }) => label !== NONE)
    .map(({ prefix, label, old }) => ({ text: prefix + ids[label], changed: label !== old }));
}

function thinningNote(all: DrawnEdge[], drawn: DrawnEdge[]): string | undefined {
  if (drawn.length === all.length) return undefined;
  const [present, shown] = [all, drawn].map((edges) => edges.filter(({ kind }) => kind !== 'removed').length);
  return shown < present
    ? `Showing ${formatNumber(shown)} of ${formatNumber(present)} pairs`
    : `Showing ${formatNumber(drawn.length - shown)} of ${formatNumber(all.length - present)} dropped pairs`;
}

/** Draws a run's steps: a small graph whole, and of a large one a close-up. */
export class Scenes {
  /** The components' smallest nodes, in the order of their colours. Absent on a large graph, which the overview colours. */
  private readonly roots?: number[];

  /** @param components The true components, by which nodes are coloured. */
  constructor(
    private readonly run: Run,
    private readonly components: Int32Array,
    private readonly layOut?: LayOut,
  ) {
    const { ids, simple } = run.graph;
    if (isLabelled(ids.length, pairCount(simple))) this.roots = [...rootsBySize(componentSizes(components))];
  }

  *at(place: Place, focus?: Focus, told: Told = { named: [] }): Work<Scene> {
    const { run, roots, components } = this;
    const { ids, labels } = run.graph;
    const layers = layersAt(place, run);
    const marks = marksAt(place, told);
    const closeUp = roots ? undefined : yield* this.closeUpAt(place, layers, marks, told, focus);
    const root = roots && focus?.kind === 'component' ? components[ids.indexOf(focus.id)] : undefined;
    const drawn = closeUp?.nodes ?? [...ids.keys()];
    const inView = new Set(drawn.filter((node) => root === undefined || components[node] === root));

    const all = mergeLayers(layers.layers, {
      nodeCount: ids.length,
      directed: run.algorithm.directed,
      visible: (pairs) => (inView.size < ids.length ? pairsWithin(pairs, inView) : pairs),
      cited: marks.cited,
      readsTree: layers.picture.edges !== undefined,
      heard: layers.picture.unread ? () => false : marks.heard,
      dropped: droppedAt(place, !closeUp),
    }).filter(({ a, b, bold }) => bold || (closeUp?.hubs?.some((hub) => hub === a || hub === b) ?? true));
    const edges = thinOut(all, MOST_LABELLED_EDGES);
    const hasArrows = edges.length <= MOST_ARROWS || run.algorithm.directed;
    const settled = roots && settledAt(place.cursor, run.stages, layers, components);
    const notes = [
      closeUp?.note,
      root !== undefined && componentNote(ids[root], inView.size, ids.length),
      thinningNote(all, edges),
    ];
    return {
      nodes: drawn.map((node) => ({
        id: ids[node],
        index: node,
        label: labels?.[node] || undefined,
        isKey: node === marks.key,
        isMinimum: node === marks.minimum,
        isValue: node === marks.value,
        isNamed: marks.named.includes(node),
        colour: settled?.has(node) ? roots?.indexOf(components[node]) : undefined,
        faded: !inView.has(node) ? 'outside' : layers.picture.gone?.[node] ? 'gone' : undefined,
        badges: badgesOf(node, layers, ids),
      })),
      edges: edges.map(({ a, b, arrow, ...look }) => ({
        ...look,
        source: ids[a],
        target: ids[b],
        arrow: arrow && (hasArrows || Boolean(look.bold)),
      })),
      legend: legendAt(place.cursor, layers.picture),
      closeUp: closeUp?.positions,
      note: notes.filter(Boolean).join('. ') || undefined,
    };
  }

  /** The running task comes first, then what the user chose, then the sentence's example. */
  private *closeUpAt(place: Place, layers: Layers, marks: Marks, told: Told, focus?: Focus): Work<CloseUp> {
    const { components, layOut } = this;
    const { graph } = this.run;
    const { map, reduce, replay, cursor } = place;
    const essential = [marks.key, marks.minimum, marks.value, ...marks.named].filter((node) => node !== NONE);
    const chosen = focus && !map && !reduce ? graph.ids.indexOf(focus.id) : NONE;
    if (chosen !== NONE && focus?.kind === 'component' && layOut) {
      const whole = yield* closeUpOfComponent(graph, components[chosen], components, essential, layOut);
      if (whole) return whole;
    }
    const task = chosen === NONE ? (reduce ?? told.instance) : undefined;
    const centre = chosen === NONE ? essential.at(0) : chosen;
    if (centre === undefined) return { nodes: [], positions: new Map() };

    // Once a task has a minimum, the one that it ends with is placed, so that no node moves at its later lines.
    const ended =
      reduce && cursor.line !== WHOLE_TASK && marks.minimum !== NONE ? replay?.task(cursor.task) : undefined;
    const minimum = ended?.recorder.snapshot.min ?? (task ? marks.minimum : NONE);
    const valuesAreNeighbours = task && marks.key !== NONE && !layers.picture.labels;
    const near = valuesAreNeighbours ? task.values : neighboursIn(layers.layers, centre);
    return closeUpAround(graph, { centre, minimum, essential, near });
  }
}
