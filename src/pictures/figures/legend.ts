import type { Point } from '../../engine/graph/positions';
import { EDGE_KINDS, type EdgeKind, type Scene, type SceneNode } from '../../engine/steps/scene-types';
import { EDGE_LOOKS, nodeLook, TAG_LOOKS, type TagLook } from './looks';
import { line, type LegendEntry, type Shape, type Stroke } from './shapes';

/** The size of text beside which a sample's strokes are as wide as in the drawing. */
const NATURAL_SIZE = 13;

function nodeSample(node: Partial<SceneNode>): LegendEntry['sample'] {
  const { fill, rim } = nodeLook(node);
  return { fill, stroke: { ...rim, width: 0.7 * rim.width } };
}

function tagSample({ fill, rim }: TagLook): LegendEntry['sample'] {
  return { fill, stroke: rim && { colour: rim, width: 1 }, radius: 3 };
}

/** Lists only what the scene draws. The key, the minimum and the value carry their own tags. */
export function legendOf({ nodes, edges, legend }: Scene): LegendEntry[] {
  const edgeEntry = (kind: EdgeKind): LegendEntry | false => {
    const drawn = edges.filter((edge) => edge.kind === kind);
    const sample = { line: EDGE_LOOKS[kind], arrow: drawn.some(({ arrow }) => arrow) };
    return drawn.length > 0 && { text: legend[kind], sample };
  };
  const isRinged = nodes.some(
    ({ isNamed, isKey, isMinimum, isValue }) => isNamed && !(isKey || isMinimum || isValue),
  );
  const badges = nodes.flatMap((node) => node.badges ?? []);
  const hasGone = nodes.some(({ faded }) => faded === 'gone');
  const coloured = nodes.find(({ colour }) => colour !== undefined);
  return [
    ...EDGE_KINDS.map(edgeEntry),
    isRinged && { text: 'named in the text', sample: nodeSample({ isNamed: true }) },
    badges.some(({ changed }) => !changed) && { text: 'label', sample: tagSample(TAG_LOOKS.held) },
    badges.some(({ changed }) => changed) && { text: 'new label', sample: tagSample(TAG_LOOKS.changed) },
    hasGone && { text: 'left the graph', sample: nodeSample({ faded: 'gone' }) },
    coloured && { text: legend.coloured, sample: nodeSample({ colour: coloured.colour }) },
  ].filter((entry) => !!entry);
}

export function sampleWidth({ sample }: LegendEntry, size: number): number {
  return ('line' in sample ? 1.9 : 1) * size;
}

/** An entry's sample, to the right of `left`, for text of this size. */
export function sampleShapes(entry: LegendEntry, left: Point, size: number): Shape[] {
  const { sample } = entry;
  const [scale, width] = [size / NATURAL_SIZE, sampleWidth(entry, size)];
  const scaled = ({ colour, width, dash }: Stroke): Stroke => ({
    colour,
    width: width * scale,
    dash: dash && [dash[0] * scale, dash[1] * scale],
  });
  const at = (along: number, down = 0): Point => ({ x: left.x + along * width, y: left.y + down * size });
  if (!('line' in sample)) {
    const [side, stroke] = [0.9 * width, sample.stroke && scaled(sample.stroke)];
    return [{ kind: 'box', ...sample, centre: at(0.5), width: side, height: side, stroke }];
  }
  if (!sample.arrow) return [line(left, at(1), scaled(sample.line))];
  return [
    line(left, at(0.7), scaled(sample.line)),
    { kind: 'polygon', points: [at(1), at(0.66, 0.33), at(0.66, -0.33)], fill: sample.line.colour },
  ];
}
