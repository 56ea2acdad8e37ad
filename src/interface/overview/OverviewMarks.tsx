import type { ReactElement } from 'react';
import { shorten } from '../../engine/common/wording';
import type { NamedGroup } from '../../pictures/overview/facts';
import { PALETTES, type Theme } from '../../pictures/overview/palette';
import type { Scene, SceneNode } from '../../engine/steps/scene-types';
import type { Box, Size } from '../../pictures/layout/box';
import { placeLabels, type Labelled } from '../../pictures/overview/labels';
import type { Point } from '../../engine/graph/positions';
import './marks.css';

const MOST_NAMED_LEADERS = 10;
const FONT_SIZE = 11;
/** Labels grow once the picture is larger than a square of this side, as it is in Present. */
const USUAL_SIDE = 470;
const RADII = { key: 7, minimum: 7, named: 3.5 };
const ROLE_WORDS: Partial<Record<string, string>> = { key: 'key ', minimum: 'min ' };

type Disc = NamedGroup & Point & { radius: number };

/** The nodes and pairs that a step is about. */
export interface Marked extends Pick<Scene, 'nodes' | 'edges'> {
  /** Whether they all get their ids, or only the key and the minimum. */
  namesAll: boolean;
}

interface Props {
  discs: Disc[];
  marked: Marked;
  spotOf: (node: number) => Point;
  size: Size;
  theme: Theme;
}

function roleOf({ isKey, isMinimum }: SceneNode): keyof typeof RADII {
  return isKey ? 'key' : isMinimum ? 'minimum' : 'named';
}

/** From a mark's rim to the nearest point of its label. */
function threadOf({ x, y, radius }: Labelled, box?: Box): string {
  if (!box) return '';
  const dx = Math.min(Math.max(x, box.x), box.x + box.width) - x;
  const dy = Math.min(Math.max(y, box.y), box.y + box.height) - y;
  const rim = radius / Math.hypot(dx, dy);
  return `M${x + dx * rim} ${y + dy * rim}L${x + dx} ${y + dy}`;
}

function KeyLines({ marked, spotOf }: Pick<Props, 'marked' | 'spotOf'>): ReactElement[] {
  const spots = new Map(marked.nodes.map(({ id, index }) => [id, spotOf(index)]));
  const key = marked.nodes.find(({ isKey }) => isKey)?.id;
  return marked.edges
    .filter(({ source, target, bold }) => bold || source === key || target === key)
    .map(({ source, target, bold }, i) => {
      const [from, to] = [spots.get(source), spots.get(target)];
      const d = `M${from?.x} ${from?.y}L${to?.x} ${to?.y}`;
      return (
        <g key={i} className={bold ? 'line emitted' : 'line'}>
          <path d={d} />
          <path d={d} />
        </g>
      );
    });
}

/** What stays sharp over the raster: the leaders, and the nodes that the step is about. */
export function OverviewMarks({ discs, marked, spotOf, size, theme }: Props): ReactElement {
  const rings = marked.nodes
    .map((node) => {
      const role = roleOf(node);
      const radius = Math.max(RADII[role], (discs.find((disc) => disc.node === node.index)?.radius ?? 0) + 2);
      return { ...spotOf(node.index), node: node.index, id: node.id, role, radius };
    })
    .sort((a, b) => RADII[b.role] - RADII[a.role]);
  const leaders = discs
    .slice(0, MOST_NAMED_LEADERS)
    .filter(({ node }) => !rings.some((ring) => ring.node === node));
  const named = [
    ...rings.filter(({ role }) => marked.namesAll || role !== 'named'),
    ...leaders.map((disc) => ({ ...disc, role: 'leader' })),
  ].map((mark) => ({
    ...mark,
    text: (ROLE_WORDS[mark.role] ?? '') + shorten(mark.id, 14),
    isEssential: mark.role !== 'leader',
  }));
  const scale = Math.min(Math.max(Math.sqrt(size.width * size.height) / USUAL_SIDE, 1), 1.6);
  const boxes = placeLabels(named, size, scale);
  return (
    <svg className="cover overview-marks" aria-hidden>
      <KeyLines marked={marked} spotOf={spotOf} />
      <path className="threads" d={named.map((mark, i) => threadOf(mark, boxes[i])).join('')} />
      {discs
        .toSorted((a, b) => b.node - a.node)
        .map(({ node, id, x, y, radius, hue }) => (
          <g key={node} className="leader" data-id={id} transform={`translate(${x} ${y})`}>
            <circle r={1} fill={PALETTES[theme].hues[hue]} style={{ transform: `scale(${radius})` }} />
          </g>
        ))}
      {rings.toReversed().map(({ node, id, x, y, radius, role }) => (
        <g key={node} className={`ring ${role}`} data-id={id}>
          <circle cx={x} cy={y} r={radius} />
          <circle cx={x} cy={y} r={radius} />
        </g>
      ))}
      {named.map(({ node, role, text }, i) => {
        const box = boxes[i];
        return (
          box && (
            <g key={node} className={`name ${role}`}>
              <rect {...box} rx={4} />
              <text x={box.x + box.width / 2} y={box.y + 0.75 * box.height} fontSize={FONT_SIZE * scale}>
                {text}
              </text>
            </g>
          )
        );
      })}
    </svg>
  );
}
