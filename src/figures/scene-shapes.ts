import { captionText, FONT_SIZE, NODE_HEIGHT, nodeText, nodeWidth } from '../drawing/node-shape';
import type { Point } from '../graph/positions';
import type { EdgeKind, SceneNode } from '../steps/frame';
import { betweenRims, pointOn, type Curve } from './curves';
import { COMPONENT_COLOURS, EDGE_LOOKS } from './looks';
import type { Shape, Stroke } from './shapes';

/** Figures go on white paper whatever the page's theme. */
export const PAPER = {
  ink: '#1b2130',
  muted: '#566074',
  edge: '#6b7489',
  faint: '#a6adbd',
  key: '#1d5fd0',
  minimum: '#9a5b00',
  emitted: '#00745a',
  duplicate: '#b02f86',
};
const FILLS = ['#dcd5fb', '#c4e7f2', '#fbd9cf', '#dcebb9', '#e6dccb', '#d5dbe6'];
const ARROW = 11;

export function strokeOf(kind: EdgeKind): Stroke {
  const { colour, ...rest } = EDGE_LOOKS[kind];
  return { ...rest, colour: PAPER[colour] };
}

function arrowHead(behind: Point, base: Point, fill: string): Shape {
  const angle = Math.atan2(base.y - behind.y, base.x - behind.x);
  const corner = (turn: number, reach: number): Point => ({
    x: base.x + reach * Math.cos(angle + turn),
    y: base.y + reach * Math.sin(angle + turn),
  });
  return {
    kind: 'polygon',
    fill,
    points: [corner(0, ARROW), corner(Math.PI / 2, 5), corner(-Math.PI / 2, 5)],
  };
}

export function edgeShapes(curve: Curve): Shape[] {
  const { kind, arrow, copies, source, target } = curve.edge;
  const stroke = strokeOf(kind);
  const points = betweenRims(curve, arrow ? ARROW + 1 : 0);
  const shapes: Shape[] = [{ kind: 'curve', points, stroke }];
  if (arrow) shapes.push(arrowHead(points[2], points[3], stroke.colour));
  if (copies > 1) {
    const centre = source === target ? points[1] : pointOn(curve, 0.5);
    shapes.push(
      {
        kind: 'pill',
        centre,
        width: 28,
        height: 18,
        fill: '#ffffff',
        stroke: { colour: stroke.colour, width: 1 },
      },
      {
        kind: 'text',
        at: centre,
        text: `×${copies}`,
        size: 12,
        colour: stroke.colour,
        bold: true,
        anchor: 'middle',
      },
    );
  }
  return shapes;
}

export function nodeShapes(
  { id, label, isKey, isMinimum, colour, faded, badges = [] }: SceneNode,
  centre: Point,
): Shape[] {
  const width = nodeWidth(id);
  const ink = faded ? PAPER.edge : PAPER.ink;
  const stroke: Stroke = isMinimum
    ? { colour: PAPER.minimum, width: 4 }
    : { colour: ink, width: 1.5, dash: faded && [3, 3] };
  const fill = colour === undefined ? '#ffffff' : FILLS[colour % COMPONENT_COLOURS];
  const line = (dy: number, text: string, size: number, colour: string): Shape[] =>
    text
      ? [
          {
            kind: 'text',
            at: { x: centre.x, y: centre.y + dy },
            text,
            size,
            colour,
            bold: true,
            anchor: 'middle',
          },
        ]
      : [];
  const keyRing: Shape = {
    kind: 'pill',
    centre,
    width: width + 12,
    height: NODE_HEIGHT + 12,
    stroke: { colour: PAPER.key, width: 2.5 },
  };
  const below = [
    badges.map(({ text }) => `[${nodeText(text)}]`).join(' '),
    label ? captionText(label) : '',
  ].filter(Boolean);
  return [
    ...(isKey ? [keyRing] : []),
    { kind: 'pill', centre, width, height: NODE_HEIGHT, fill, stroke },
    ...line(0, nodeText(id), FONT_SIZE, ink),
    ...line(
      -34,
      [isKey && 'key', isMinimum && 'min'].filter(Boolean).join(', '),
      13,
      isKey ? PAPER.key : PAPER.minimum,
    ),
    ...below.flatMap((text, row) => line(33 + 15 * row, text, 13, PAPER.muted)),
  ];
}
