import type { ReactElement } from 'react';
import { captionText, NODE_HEIGHT, nodeText, textWidth } from '../../drawing/node-shape';
import type { Point, Positions } from '../../graph/positions';
import type { Scene, SceneNode } from '../../steps/frame';

const TAG = { height: 17, size: 11.5, gap: 3 };

interface Tag {
  text: string;
  look: string;
}

function Tags({ tags, y }: { tags: Tag[]; y: number }): ReactElement[] {
  const widths = tags.map(({ text }) => Math.max(TAG.height, textWidth(text, TAG.size) + 10));
  const leftOf = (place: number): number =>
    widths.slice(0, place).reduce((sum, width) => sum + width + TAG.gap, 0);
  const start = -(leftOf(tags.length) - TAG.gap) / 2;
  return tags.map(({ text, look }, i) => (
    <g key={i} className={`tag ${look}`} transform={`translate(${start + leftOf(i)} ${y})`}>
      <rect width={widths[i]} height={TAG.height} rx={5} />
      <text x={widths[i] / 2} y={TAG.height / 2 + 4} fontSize={TAG.size}>
        {text}
      </text>
    </g>
  ));
}

function NodeMarks({
  node: { isKey, isMinimum, badges = [], label },
  at,
}: {
  node: SceneNode;
  at: Point;
}): ReactElement {
  const roles = [
    ...(isKey ? [{ text: 'key', look: 'key' }] : []),
    ...(isMinimum ? [{ text: '★ min', look: 'minimum' }] : []),
  ];
  const labels = badges.map(({ text, changed }) => ({
    text: nodeText(text),
    look: changed ? 'changed' : 'held',
  }));
  const rim = NODE_HEIGHT / 2;
  return (
    <g transform={`translate(${at.x} ${at.y})`}>
      {roles.length > 0 && (
        <g transform={`translate(0 ${-rim - (isKey ? 3 : 1)})`}>
          <g className="roles">
            <Tags tags={roles} y={-TAG.height} />
          </g>
        </g>
      )}
      <g className="near">
        <Tags tags={labels} y={rim - 3} />
        {label && (
          <text className="caption" y={rim + (labels.length > 0 ? 28 : 16)}>
            {captionText(label)}
          </text>
        )}
      </g>
    </g>
  );
}

/** What Cytoscape's one label a node has no room for: its role, the labels it holds, and its caption. */
export function Marks({ scene, positions }: { scene: Scene; positions: Positions }): ReactElement[] {
  return scene.nodes.flatMap((node) => {
    const at = positions.get(node.id);
    const isMarked = node.isKey || node.isMinimum || node.label || node.badges?.length;
    return at && isMarked && node.faded !== 'outside' ? <NodeMarks key={node.id} node={node} at={at} /> : [];
  });
}
