import type { ReactElement } from 'react';
import { captionText, NODE_HEIGHT, nodeText, textWidth } from '../../drawing/node-shape';
import type { Point } from '../../graph/positions';
import type { SceneNode } from '../../steps/scene-types';
import type { Drawn } from './swing';
import { labelSide, placeTag } from './tag-place';

const TAG = { height: 17, size: 11.5, gap: 3 };
const RIM = NODE_HEIGHT / 2;

interface Tag {
  text: string;
  look: string;
}

function widthOf(tags: Tag[]): number {
  const widths = tags.map(({ text }) => Math.max(TAG.height, textWidth(text, TAG.size) + 10));
  return widths.reduce((sum, width) => sum + width + TAG.gap, -TAG.gap);
}

function Tags({ tags, centre }: { tags: Tag[]; centre: Point }): ReactElement[] {
  return tags.map((tag, i) => {
    const left = centre.x - widthOf(tags) / 2 + widthOf(tags.slice(0, i)) + TAG.gap;
    return (
      <g key={i} className={`tag ${tag.look}`} transform={`translate(${left} ${centre.y - TAG.height / 2})`}>
        <rect width={widthOf([tag])} height={TAG.height} rx={5} />
        <text x={widthOf([tag]) / 2} y={TAG.height / 2 + 4} fontSize={TAG.size}>
          {tag.text}
        </text>
      </g>
    );
  });
}

function Roles({ node, drawn }: { node: SceneNode; drawn: Drawn }): ReactElement {
  const roles = [
    ...(node.isKey ? [{ text: 'key', look: 'key' }] : []),
    ...(node.isMinimum ? [{ text: '★ min', look: 'minimum' }] : []),
  ];
  const size = { width: widthOf(roles), height: TAG.height };
  const { anchor, centre } = placeTag(node, size, drawn.positions, drawn.curves);
  return (
    <g transform={`translate(${anchor.x} ${anchor.y})`}>
      <g className="roles">
        <Tags tags={roles} centre={centre} />
      </g>
    </g>
  );
}

function Labels({ node, drawn }: { node: SceneNode; drawn: Drawn }): ReactElement {
  const { badges = [], label } = node;
  const tags = badges.map(({ text, changed }) => ({
    text: nodeText(text),
    look: changed ? 'changed' : 'held',
  }));
  return (
    <g className="near">
      <Tags tags={tags} centre={{ x: 0, y: labelSide(node, drawn.curves) * (RIM + 5.5) }} />
      {label && (
        <text className="caption" y={RIM + (tags.length > 0 ? 28 : 16)}>
          {captionText(label)}
        </text>
      )}
    </g>
  );
}

/** What Cytoscape's one label a node has no room for: its role, the labels it holds, and its caption. */
export function Marks({ drawn }: { drawn: Drawn }): ReactElement[] {
  return drawn.scene.nodes.flatMap((node) => {
    const at = drawn.positions.get(node.id);
    const hasRole = node.isKey || node.isMinimum;
    if (!at || node.faded === 'outside' || !(hasRole || node.label || node.badges?.length)) return [];
    return (
      <g key={node.id} transform={`translate(${at.x} ${at.y})`}>
        <Labels node={node} drawn={drawn} />
        {hasRole && <Roles node={node} drawn={drawn} />}
      </g>
    );
  });
}
