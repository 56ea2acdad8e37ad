import { boxAt, boxBeside, centreOf, padded, type Box, type Side } from '../layout/box';
import { FRAME_MARGIN, nodeBox } from '../layout/frame';
import { nodeText, textWidth } from '../layout/node-shape';
import type { Point } from '../../engine/graph/positions';
import type { SceneNode } from '../../engine/steps/scene-types';
import { betweenRims, pointOn, type Curve, type PlacedScene } from './curves';
import { KEY_RING, rimOf, TAG_LOOKS, type TagLook } from './looks';
import { Room } from './room';
import type { Shape } from './shapes';
import { shorten } from '../../engine/common/wording';

const TAG = { height: 17, size: 11.5, gap: 3, radius: 5 };
const BOX_CORNER = 5;
const LONGEST_CAPTION = 18;
/** Among more edges than this, counts would bury the picture. */
const MOST_COUNTED_EDGES = 40;
/** Seen from farther off than this, labels and captions would only be specks. */
const LEAST_LEGIBLE_ZOOM = 0.38;
/** The key's and the minimum's tags never shrink past this zoom. */
export const LEAST_ROLE_ZOOM = 0.9;
/** The pixels that a fitted view leaves for them beyond the outermost nodes. */
export const ROLE_ROOM = 22;

const BESIDE: Side[] = [
  [1, 0],
  [-1, 0],
  [1, 1],
  [-1, 1],
  [1, -1],
  [-1, -1],
];
const ABOVE_FIRST: Side[] = [[0, -1], [0, 1], ...BESIDE];
const BELOW_FIRST: Side[] = [[0, 1], [0, -1], ...BESIDE];

interface Tag {
  text: string;
  look: TagLook;
}

function tagWidth({ text, look }: Tag): number {
  const width = textWidth(text, TAG.size);
  return look === TAG_LOOKS.caption ? 0.94 * width + 2 : Math.max(TAG.height, width + 9);
}

function rowWidth(tags: Tag[]): number {
  return tags.reduce((sum, tag) => sum + tagWidth(tag) + TAG.gap, -TAG.gap);
}

/** A row of tags that fills a box. */
function rowShapes(tags: Tag[], box: Box): Shape[] {
  const scale = box.height / TAG.height;
  return tags.flatMap((tag, i): Shape[] => {
    const { fill, rim, text: colour } = tag.look;
    const width = tagWidth(tag) * scale;
    const centre = { x: box.x + rowWidth(tags.slice(0, i + 1)) * scale - width / 2, y: centreOf(box).y };
    const stroke = rim && { colour: rim, width: scale };
    const bold = tag.look !== TAG_LOOKS.caption;
    return [
      { kind: 'box', centre, width, height: box.height, radius: TAG.radius * scale, fill, stroke },
      { kind: 'text', at: centre, text: tag.text, size: TAG.size * scale, colour, bold, anchor: 'middle' },
    ];
  });
}

function rolesOf({ isKey, isMinimum, isValue }: SceneNode): Tag[] {
  return [
    isKey && { text: 'key', look: TAG_LOOKS.key },
    isMinimum && { text: 'min', look: TAG_LOOKS.minimum },
    isValue && { text: 'value', look: TAG_LOOKS.value },
  ].filter((tag) => !!tag);
}

function labelsOf({ badges = [], label }: SceneNode): Tag[] {
  return [
    ...badges.map(({ text, changed }) => ({
      text: nodeText(text),
      look: TAG_LOOKS[changed ? 'changed' : 'held'],
    })),
    ...(label ? [{ text: shorten(label, LONGEST_CAPTION), look: TAG_LOOKS.caption }] : []),
  ];
}

function keyRing(id: string, centre: Point): Shape {
  const { width, height } = padded(nodeBox(id, centre), KEY_RING);
  return { kind: 'box', centre, width, height, stroke: { colour: 'key', width: 2.2 } };
}

function placesAlong(curve: Curve): Point[] {
  if (curve.edge.source !== curve.edge.target) return [0.5, 0.36, 0.64, 0.28].map((t) => pointOn(curve, t));
  const [a, b, c, d] = betweenRims(curve, 0);
  return [{ x: (a.x + 3 * (b.x + c.x) + d.x) / 8, y: (a.y + 3 * (b.y + c.y) + d.y) / 8 }];
}

/** All that lies over the nodes and edges, on the page and in figures: labels, captions, roles and counts of copies. */
export function markShapes({ scene, curves, frame, placeOf }: PlacedScene, zoom = 1): Shape[] {
  const nodes = scene.nodes.filter(({ faded }) => faded !== 'outside');
  // The corners of a round node's box are free.
  const solids = scene.nodes.map(({ id }) => padded(nodeBox(id, placeOf(id)), -BOX_CORNER));
  const roleScale = Math.max(1, LEAST_ROLE_ZOOM / zoom);
  const room = new Room(padded(frame, Math.max(0, ROLE_ROOM / zoom - FRAME_MARGIN)), solids, curves);
  const beside = ({ id }: SceneNode, tags: Tag[], sides: Side[], gap: number, scale = 1): Shape[] => {
    if (tags.length === 0) return [];
    const size = { width: rowWidth(tags) * scale, height: TAG.height * scale };
    const boxes = sides.map((side) => boxBeside(nodeBox(id, placeOf(id)), gap, size, side));
    return rowShapes(tags, room.take(boxes));
  };
  const copies = (curve: Curve): Shape[] => {
    if (curve.edge.copies <= 1 || curves.length > MOST_COUNTED_EDGES) return [];
    const tags = [{ text: `×${curve.edge.copies}`, look: TAG_LOOKS.copies }];
    const boxes = placesAlong(curve).map((at) => boxAt(at, rowWidth(tags), TAG.height));
    return rowShapes(tags, room.take(boxes, true));
  };
  // Labels choose first, so that they keep their sides as the key comes and goes.
  const isLegible = zoom >= LEAST_LEGIBLE_ZOOM;
  return [
    ...nodes.flatMap(({ id, isKey }) => (isKey ? keyRing(id, placeOf(id)) : [])),
    ...(isLegible ? nodes.flatMap((node) => beside(node, labelsOf(node), BELOW_FIRST, rimOf(node) + 1)) : []),
    ...nodes.flatMap((node) => beside(node, rolesOf(node), ABOVE_FIRST, rimOf(node) + 2, roleScale)),
    ...(isLegible ? curves.flatMap(copies) : []),
  ];
}
