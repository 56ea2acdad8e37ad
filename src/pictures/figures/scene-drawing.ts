import { around, boxAt, padded, type Box } from '../layout/box';
import { FONT_SIZE, NODE_HEIGHT, nodeText, nodeWidth } from '../layout/node-shape';
import type { Point } from '../../engine/graph/positions';
import type { SceneNode } from '../../engine/steps/scene-types';
import { betweenRims, type Curve, type PlacedScene } from './curves';
import { legendOf } from './legend';
import { edgeLook, FINE_ARROW, nodeLook, rimOf } from './looks';
import { markShapes } from './marks';
import type { Colour, Drawing, Shape } from './shapes';
import type { Swing } from './swing';

const ARROW = { length: 11, reach: 5 };
const TAG_MARGIN = 4;

function arrowHead(behind: Point, base: Point, fill: Colour, scale: number): Shape {
  const angle = Math.atan2(base.y - behind.y, base.x - behind.x);
  const corner = (turn: number, reach: number): Point => ({
    x: base.x + scale * reach * Math.cos(angle + turn),
    y: base.y + scale * reach * Math.sin(angle + turn),
  });
  const wings = [1, -1].map((side) => corner((side * Math.PI) / 2, ARROW.reach));
  return { kind: 'polygon', fill, points: [corner(0, ARROW.length), ...wings] };
}

/** @param rim That of the target, at which the arrow stops. */
function edgeShapes(curve: Curve, rim = 0): Shape[] {
  const stroke = edgeLook(curve);
  const scale = curve.fine ? FINE_ARROW : 1;
  const points = betweenRims(curve, curve.edge.arrow ? scale * ARROW.length + 1 + rim : 0);
  const shaft: Shape = { kind: 'curve', points, stroke };
  return curve.edge.arrow ? [shaft, arrowHead(points[2], points[3], stroke.colour, scale)] : [shaft];
}

function nodeShapes(node: SceneNode, centre: Point): Shape[] {
  const { fill, rim, text: colour, opacity } = nodeLook(node);
  const text = nodeText(node.id);
  return [
    { kind: 'box', centre, width: nodeWidth(node.id), height: NODE_HEIGHT, fill, stroke: rim, opacity },
    { kind: 'text', at: centre, text, size: FONT_SIZE, colour, bold: true, anchor: 'middle', opacity },
  ];
}

/** The frame, widened for any tag that found no room inside it. */
export function boxWith({ frame }: PlacedScene, marks: Shape[]): Box {
  const tags = marks.flatMap((mark) =>
    mark.kind === 'box' ? boxAt(mark.centre, mark.width, mark.height) : [],
  );
  return around([frame, ...tags.map((tag) => padded(tag, TAG_MARGIN))]);
}

/** @param time How far the `swings` have come, from 0 to 1. */
export function sceneDrawing(placed: PlacedScene, swings: Swing[] = [], time = 1): Drawing {
  const { scene, curves, placeOf } = placed;
  const rims = new Map(scene.nodes.map((node) => [node.id, rimOf(node)]));
  const marks = markShapes(placed);
  const edges = curves.flatMap((curve) =>
    edgeShapes(swings.find((swing) => swing.curve === curve)?.at(time) ?? curve, rims.get(curve.edge.target)),
  );
  return {
    box: boxWith(placed, marks),
    shapes: [...edges, ...scene.nodes.flatMap((node) => nodeShapes(node, placeOf(node.id))), ...marks],
    legend: legendOf(scene),
    note: scene.note,
  };
}
