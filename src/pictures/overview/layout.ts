import { randomLcg } from 'd3-random';
import type { Pairs } from '../../engine/common/pairs';
import type { Work } from '../../engine/common/work';
import type { Positions } from '../../engine/graph/positions';
import { arrange } from './forces';
import { adjacencyOf, networkOf, traverse, type Network } from './network';
import { pack } from './packing';
import { boundsOf, type Bounds, type Points } from './points';

const SEED = 2014;
/** The nodes and edge ends that may be visited on each level, shared among the components by size. */
const VISITS = 2.2e6;
/** A component this small, or with so small a share of the nodes, is too small on screen to need forces. */
const RING = { nodes: 4, share: 1 / 2000, mostNodes: 40 };
/** The share of a component's box that is left clear around it, and the most that this may be of the picture. */
const GAP = { share: 0.22, most: 0.025 };
const MOST_OUTLYING = 3000;
const COMPONENTS_PER_SLICE = 256;

/** Every node's place, in a picture whose top left corner is 0. */
export interface Layout {
  points: Points;
  width: number;
  height: number;
  /** The nodes of the small components, where they are so few that the eye would miss them. */
  outlying: number[];
}

function ringOf(count: number): Points {
  const points = new Float32Array(2 * count);
  for (let i = 0; i < count; i++) {
    const angle = 2 * Math.PI * (i / count + 0.625);
    points[2 * i] = Math.cos(angle);
    points[2 * i + 1] = Math.sin(angle);
  }
  return points;
}

/** The members in order along their path or cycle, if that is what they form. */
function alongChain(
  { starts, values, masses: degrees }: Network,
  members: Int32Array,
): Int32Array | undefined {
  if (degrees.some((degree) => degree > 2)) return undefined;
  const chain = new Int32Array(members.length);
  const end = degrees.findIndex((degree) => degree < 2);
  chain[0] = Math.max(0, end);
  for (let i = 1; i < chain.length; i++) {
    const first = starts[chain[i - 1]];
    chain[i] = values[i > 1 && values[first] === chain[i - 2] ? first + 1 : first];
  }
  return chain.map((node) => members[node]);
}

interface Drawing {
  members: Int32Array;
  points: Points;
}

function fitInto(box: Bounds, { members, points }: Drawing, all: Points): void {
  const { left, top, width, height } = boundsOf(points);
  const gap = Math.min(GAP.share * Math.min(box.width, box.height), GAP.most) * 2;
  const scale = members.length > 1 ? Math.min((box.width - gap) / width, (box.height - gap) / height) : 0;
  for (let i = 0; i < members.length; i++) {
    all[2 * members[i]] = box.left + box.width / 2 + (points[2 * i] - left - width / 2) * scale;
    all[2 * members[i] + 1] = box.top + box.height / 2 + (points[2 * i + 1] - top - height / 2) * scale;
  }
}

function aspectOf({ members, points }: Drawing): number {
  if (members.length <= RING.mostNodes) return 1;
  const { width, height } = boundsOf(points);
  return Math.min(Math.max(width / height, 1), 2.5);
}

/**
 * Lays out each component of a simple graph and packs them. The same graph always gets the same layout.
 * @param scratch Memory to work in, as long as `edges`. It may be `edges` itself.
 */
export function* layOut(
  edges: Pairs,
  nodeCount: number,
  onProgress: (share: number) => void = () => {},
  scratch: Int32Array = new Int32Array(edges.length),
): Work<Layout> {
  const traversal = yield* traverse(yield* adjacencyOf(edges, nodeCount), scratch);
  const { order, bounds } = traversal;
  const components = bounds.slice(1).map((end, i) => order.subarray(bounds[i], end));
  components.sort((a, b) => b.length - a.length);

  const random = randomLcg(SEED);
  const drawings: Drawing[] = [];
  let done = 0;
  for (const members of components) {
    const share = members.length / nodeCount;
    const isTiny = members.length <= RING.nodes || (share < RING.share && members.length <= RING.mostNodes);
    const network = networkOf(traversal, members.byteOffset / members.BYTES_PER_ELEMENT, members.length);
    const ring = alongChain(network, members) ?? (isTiny ? members : undefined);
    const onPart = (part: number): void => onProgress(done + part * share);
    const effort = { visits: VISITS * share, random, onProgress: onPart };
    const points = ring ? ringOf(ring.length) : yield* arrange(network, effort);
    if (drawings.push({ members: ring ?? members, points }) % COMPONENTS_PER_SLICE === 0) yield;
    onProgress((done += share));
  }

  const boxes = pack(
    drawings.map((drawing) => ({ nodes: drawing.members.length, aspect: aspectOf(drawing) })),
  );
  const small = components.filter(({ length }) => length < RING.share * nodeCount);
  const areFew = small.reduce((sum, { length }) => sum + length, 0) <= MOST_OUTLYING;
  const outlying = areFew ? small.flatMap((members) => [...members]) : [];
  const layout = { points: new Float32Array(2 * nodeCount), width: 0, height: 0, outlying };
  for (const [i, box] of boxes.entries()) {
    fitInto(box, drawings[i], layout.points);
    layout.width = Math.max(layout.width, box.left + box.width);
    layout.height = Math.max(layout.height, box.top + box.height);
    if (i % COMPONENTS_PER_SLICE === 0) yield;
  }
  return layout;
}

/** A layout from places that a user chose, if they cover every node. */
export function layoutFrom(ids: string[], positions: Positions): Layout | undefined {
  if (positions.size < ids.length) return undefined;
  const places = ids.flatMap((id) => positions.get(id) ?? []);
  if (places.length < ids.length) return undefined;
  const given = Float32Array.from(places.flatMap(({ x, y }) => [x, y]));
  const { left, top, width, height } = boundsOf(given);
  const span = Math.max(width, height, 1);
  const points = given.map((value, i) => (value - (i % 2 ? top : left)) / span + GAP.most);
  return { points, width: width / span + 2 * GAP.most, height: height / span + 2 * GAP.most, outlying: [] };
}
