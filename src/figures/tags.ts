import { captionText, NODE_HEIGHT, nodeText, nodeWidth, textWidth } from '../drawing/node-shape';
import type { Box } from '../drawing/pack';
import type { Point } from '../graph/positions';
import type { SceneNode } from '../steps/scene-types';
import { PAPER, rimOf } from './scene-shapes';
import type { Shape } from './shapes';

const SIZE = 13;
const LINE_HEIGHT = 15;
const GAP = 4;
const SAMPLE_STEP = 5;
/** Past this many shapes the search is slow, and few sides are free. */
const MOST_AVOIDED = 1200;

type Side = [dx: number, dy: number];
const BESIDE: Side[] = [
  [1, 0],
  [-1, 0],
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
];
const ABOVE_FIRST: Side[] = [[0, -1], [0, 1], ...BESIDE];
const BELOW_FIRST: Side[] = [[0, 1], [0, -1], ...BESIDE];

interface Tag {
  lines: string[];
  colour: string;
  sides: Side[];
}

function tagsOf({ isKey, isMinimum, badges = [], label }: SceneNode): Tag[] {
  const roles = [isKey && 'key', isMinimum && 'min'].filter(Boolean).join(', ');
  const held = badges.map(({ text }) => `[${nodeText(text)}]`).join(' ');
  return [
    { lines: [roles], colour: isKey ? PAPER.key : PAPER.minimum, sides: ABOVE_FIRST },
    { lines: [held, captionText(label ?? '')], colour: PAPER.muted, sides: BELOW_FIRST },
  ]
    .map((tag) => ({ ...tag, lines: tag.lines.filter(Boolean) }))
    .filter(({ lines }) => lines.length > 0);
}

function boxBeside(node: SceneNode, centre: Point, { lines }: Tag, [dx, dy]: Side): Box {
  const width = Math.max(...lines.map((line) => textWidth(line, SIZE)));
  const height = LINE_HEIGHT * lines.length;
  const reach = (NODE_HEIGHT / 2 + rimOf(node) + GAP) / Math.hypot(dx, dy);
  return {
    x: centre.x + dx * ((nodeWidth(node.id) - NODE_HEIGHT) / 2 + reach + width / 2) - width / 2,
    y: centre.y + dy * (reach + height / 2) - height / 2,
    width,
    height,
  };
}

/** Points that stand for the ink of a shape. */
function samplesOf(shape: Shape): Point[] {
  if (shape.kind === 'polygon') return shape.points;
  if (shape.kind !== 'curve') return [];
  const [a, b, c, d] = shape.points;
  const count = 16 + Math.min(Math.ceil(Math.hypot(d.x - a.x, d.y - a.y) / SAMPLE_STEP), 200);
  return Array.from({ length: count + 1 }, (_, i) => {
    const [t, s] = [i / count, 1 - i / count];
    const mix = (axis: 'x' | 'y'): number =>
      s ** 3 * a[axis] + 3 * s * t * (s * b[axis] + t * c[axis]) + t ** 3 * d[axis];
    return { x: mix('x'), y: mix('y') };
  });
}

function meet(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

function tagShapes({ lines, colour }: Tag, { x, y, width, height }: Box, isCrossed: boolean): Shape[] {
  const [right, bottom] = [x + width, y + height];
  const corners = [
    { x, y },
    { x: right, y },
    { x: right, y: bottom },
    { x, y: bottom },
  ];
  const texts = lines.map((text, row): Shape => {
    const at = { x: x + width / 2, y: y + (row + 0.5) * LINE_HEIGHT };
    return { kind: 'text', at, text, size: SIZE, colour, bold: true, anchor: 'middle' };
  });
  return isCrossed ? [{ kind: 'polygon', points: corners, fill: '#ffffff' }, ...texts] : texts;
}

/** Sets the words beside each node on a side that is clear of `drawn`, or else on a white patch. */
export function placeTags(
  nodes: SceneNode[],
  centreOf: (id: string) => Point,
  drawn: Shape[],
): { shapes: Shape[]; boxes: Box[] } {
  const avoided = drawn.length <= MOST_AVOIDED ? drawn : [];
  const ink = avoided.flatMap(samplesOf).map(({ x, y }) => ({ x: x - 2, y: y - 2, width: 4, height: 4 }));
  const solid = avoided.flatMap((shape) => {
    if (shape.kind !== 'pill') return [];
    const { width, height } = shape;
    return { x: shape.centre.x - width / 2, y: shape.centre.y - height / 2, width, height };
  });
  const shapes: Shape[] = [];
  const boxes: Box[] = [];
  const costOf = (box: Box, centre: Point): number => {
    // A tag that all but touches another node would seem to be that node's.
    const padded = { ...box, x: box.x - 2 * GAP, width: box.width + 4 * GAP };
    const own = { ...centre, width: 0, height: 0 };
    const hit = solid.concat(boxes).filter((other) => meet(padded, other) && !meet(own, other));
    return ink.filter((dot) => meet(box, dot)).length + 100 * hit.length;
  };

  for (const node of nodes) {
    for (const tag of tagsOf(node)) {
      let best = { box: boxBeside(node, centreOf(node.id), tag, tag.sides[0]), cost: Infinity };
      for (const side of tag.sides) {
        const box = boxBeside(node, centreOf(node.id), tag, side);
        const cost = costOf(box, centreOf(node.id));
        if (cost < best.cost) best = { box, cost };
        if (cost === 0) break;
      }
      boxes.push(best.box);
      shapes.push(...tagShapes(tag, best.box, best.cost > 0 || avoided !== drawn));
    }
  }
  return { shapes, boxes };
}
