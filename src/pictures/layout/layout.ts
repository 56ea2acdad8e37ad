import { forceCollide, forceLink, forceSimulation } from 'd3-force';
import { Distances } from '../../engine/graph/distances';
import type { Graph } from '../../engine/graph/graph';
import { EDGE_LENGTH, type Point, type Positions } from '../../engine/graph/positions';
import { neighboursOf, type Grouping } from '../../engine/sorting/sorting';
import type { Work } from '../../engine/common/work';
import { frameOf } from './frame';
import { NODE_HEIGHT, nodeWidth } from './node-shape';
import { ASPECT, pack } from './pack';
import { pathLayout } from './path-layout';
import { separate } from './separate';

const TICKS = 200;
const MOST_UNSTRETCHED = 24;
const MOST_STRETCH = 1.6;

interface Body extends Point {
  id: string;
  node: number;
  fx?: number;
  fy?: number;
}

interface Spring {
  source: Body;
  target: Body;
  hops: number;
}

interface Setting {
  ids: string[];
  neighbours: Grouping;
  distances: Distances;
  spacing: number;
}

function positionsOf(bodies: Body[]): Positions {
  return new Map(bodies.map(({ id, x, y }) => [id, { x, y }]));
}

/** Every two nodes get a spring as long as their distance, which untangles far better than the edges alone. */
function springsOf(bodies: Body[], { distances }: Setting): Spring[] {
  const byNode = new Map(bodies.map((body) => [body.node, body]));
  return bodies.flatMap((source) =>
    [...distances.from(source.node)].flatMap((node) => {
      const target = byNode.get(node);
      return target && node < source.node ? [{ source, target, hops: distances.to[node] }] : [];
    }),
  );
}

/** d3-force draws its random numbers from a fixed seed, so the same graph always comes out the same. */
function* settle(bodies: Body[], setting: Setting): Work<void> {
  const springs = forceLink<Body, Spring>(springsOf(bodies, setting))
    .distance(({ hops }) => hops * setting.spacing)
    .strength(({ hops }) => 0.25 / hops ** 2);
  const apart = forceCollide<Body>(({ id }) => nodeWidth(id) / 2 + 14);
  const simulation = forceSimulation(bodies)
    .stop()
    .alphaDecay(1 - 0.005 ** (1 / TICKS))
    .force('springs', springs)
    .force('apart', apart);
  for (let tick = 0; tick < TICKS; tick++) {
    simulation.tick();
    yield;
  }
}

/** Turns a drawing so that its long side is level. */
function level(bodies: Body[]): void {
  const mean = (of: (body: Body) => number): number =>
    bodies.reduce((sum, body) => sum + of(body), 0) / bodies.length;
  const [cx, cy] = [mean(({ x }) => x), mean(({ y }) => y)];
  const angle =
    Math.atan2(
      2 * mean(({ x, y }) => (x - cx) * (y - cy)),
      mean(({ x, y }) => (x - cx) ** 2 - (y - cy) ** 2),
    ) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  for (const body of bodies) [body.x, body.y] = [body.x * cos + body.y * sin, body.y * cos - body.x * sin];
}

/** A crowded drawing comes out round, and the panel is wide, so stretching it gives its nodes room at no cost. */
function widen(bodies: Body[]): void {
  const { width, height } = frameOf(positionsOf(bodies), 0);
  const stretch = Math.max(1, Math.min(MOST_STRETCH, (ASPECT * height) / width));
  for (const body of bodies) body.x *= stretch;
}

function* layOutComponent(members: number[], setting: Setting): Work<Positions> {
  const { ids, distances, spacing } = setting;
  const along = (source: number): number[] => {
    distances.from(source);
    return members.map((node) => distances.to[node]);
  };
  // Distances from far-apart nodes serve as first coordinates, which saves the forces from undoing folds.
  const east = distances.farthestFrom(members[0]);
  const west = distances.farthestFrom(east);
  if (distances.to[west] === members.length - 1)
    return pathLayout([...distances.from(Math.min(east, west))].map((node) => ids[node]));
  const [fromEast, fromWest] = [along(east), along(west)];
  const aside = members.map((_, i) => Math.min(fromEast[i], fromWest[i]));
  const north = members[aside.indexOf(Math.max(...aside))];
  const [fromNorth, fromSouth] = [along(north), along(distances.farthestFrom(north))];
  const bodies = members.map((node, i) => ({
    id: ids[node],
    node,
    x: (spacing * (fromWest[i] - fromEast[i] + Math.cos(i * 2.4))) / 2,
    y: (spacing * (fromNorth[i] - fromSouth[i] + Math.sin(i * 2.4))) / 2,
  }));
  yield* settle(bodies, setting);
  level(bodies);
  if (bodies.length > MOST_UNSTRETCHED) widen(bodies);
  return separate(positionsOf(bodies));
}

function* layOutAround(kept: Positions, setting: Setting): Work<Positions> {
  const { ids, neighbours, spacing } = setting;
  const placed = ids.flatMap((id) => kept.get(id) ?? []);
  const below = {
    x: Math.min(...placed.map(({ x }) => x)),
    y: Math.max(...placed.map(({ y }) => y)) + spacing,
  };
  const bodies = ids.map((id, node): Body => {
    const at = kept.get(id);
    if (at) return { id, node, ...at, fx: at.x, fy: at.y };
    const anchors = neighbours.values.subarray(neighbours.starts[node], neighbours.starts[node + 1]);
    const near = [...anchors].map((other) => kept.get(ids[other])).find(Boolean);
    const [dx, dy] = [Math.cos(node * 2.4) * spacing, Math.sin(node * 2.4) * spacing];
    if (near) return { id, node, x: near.x + dx, y: near.y + dy };
    below.x += spacing;
    return { id, node, x: below.x - spacing, y: below.y };
  });
  if (placed.length < ids.length) yield* settle(bodies, setting);
  return separate(positionsOf(bodies), kept);
}

export type LayOut = typeof layOut;

/** Places the nodes of a graph small enough to label. If most of them are in `kept`, those stay and the others are fitted in. */
export function* layOut({ ids, edges }: Graph, kept?: Positions): Work<Positions> {
  const neighbours = neighboursOf(edges, ids.length);
  const widest = Math.max(NODE_HEIGHT, ...ids.map(nodeWidth));
  const spacing = EDGE_LENGTH + 0.8 * (widest - NODE_HEIGHT);
  const setting = { ids, neighbours, distances: new Distances(neighbours), spacing };
  if (kept && 2 * ids.filter((id) => kept.has(id)).length > ids.length)
    return yield* layOutAround(kept, setting);

  const drawings: Positions[] = [];
  const seen = new Set<number>();
  for (let node = 0; node < ids.length; node++) {
    if (seen.has(node)) continue;
    const members = [...setting.distances.from(node)];
    for (const member of members) seen.add(member);
    drawings.push(yield* layOutComponent(members, setting));
  }
  return pack(drawings);
}
