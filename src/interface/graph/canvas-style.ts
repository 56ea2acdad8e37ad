import type { StylesheetJson } from 'cytoscape';
import { FONT_SIZE, NODE_HEIGHT } from '../../pictures/layout/node-shape';
import {
  boldWidth,
  EDGE_LOOKS,
  FINE,
  FINE_ARROW,
  NODE_MARKS,
  PLAIN_NODE,
  type NodeLook,
} from '../../pictures/figures/looks';

type Rule = [selector: string, style: Record<string, unknown>];

/** A theme's colour as it stands now, since a canvas cannot read CSS variables. */
function resolveColour(name: string): string {
  const probe = document.body.appendChild(document.createElement('span'));
  probe.style.color = `var(--${name})`;
  const { color } = getComputedStyle(probe);
  probe.remove();
  return color;
}

function edgeRules(): Rule[] {
  return Object.entries(EDGE_LOOKS).flatMap(([kind, { colour, width, dash }]): Rule[] => {
    const painted = resolveColour(colour);
    const dashes = dash && { 'line-style': 'dashed', 'line-dash-pattern': dash };
    return [
      [`edge.${kind}`, { 'line-color': painted, width, ...dashes }],
      [`edge.${kind}.fine`, { width: width * FINE }],
      [`edge.${kind}.bold`, { width: boldWidth(width) }],
      [`edge.${kind}.arrow`, { 'target-arrow-color': painted, 'arrow-scale': width > 3 ? 0.95 : 1.1 }],
    ];
  });
}

function nodeStyle({ fill, rim, text, opacity }: Partial<NodeLook>): Rule[1] {
  return {
    ...(fill && { 'background-color': resolveColour(fill) }),
    ...(text && { color: resolveColour(text) }),
    ...(opacity && { opacity }),
    ...(rim && {
      'border-color': resolveColour(rim.colour),
      'border-width': rim.width,
      'border-style': rim.dash ? 'dashed' : 'solid',
    }),
  };
}

/** The shared looks, in Cytoscape's terms. It spends its time by the property, so each element gets only its own. */
export function canvasStyle(): StylesheetJson {
  const ink = resolveColour('ink');
  const rules: Rule[] = [
    ['core', { 'active-bg-opacity': 0 }],
    [':active', { 'overlay-opacity': 0 }],
    [
      'node',
      {
        ...nodeStyle(PLAIN_NODE),
        width: 'data(width)',
        height: NODE_HEIGHT,
        label: 'data(label)',
        'font-family': 'Inter Variable, system-ui, sans-serif',
        'font-weight': 600,
        'font-size': FONT_SIZE,
        'text-valign': 'center',
      },
    ],
    ['node.pill', { shape: 'round-rectangle', 'corner-radius': NODE_HEIGHT / 2 }],
    ...NODE_MARKS.map(({ name, look }): Rule => [`node.${name}`, nodeStyle(look)]),
    [
      'node.pointed, node.chosen',
      { 'underlay-color': ink, 'underlay-opacity': 0.16, 'underlay-padding': 9, 'underlay-shape': 'ellipse' },
    ],
    ['node.pointed.pill, node.chosen.pill', { 'underlay-shape': 'round-rectangle' }],
    ...edgeRules(),
    ['edge.fine.arrow', { 'arrow-scale': 1.1 * FINE_ARROW }],
    ['edge.bold', { 'arrow-scale': 0.95, 'z-index': 1 }],
    ['edge.straight', { 'curve-style': 'straight' }],
    [
      'edge.bent',
      {
        'curve-style': 'unbundled-bezier',
        'control-point-distances': 'data(bend)',
        'edge-distances': 'node-position',
      },
    ],
    ['edge.loop', { 'curve-style': 'bezier', 'control-point-step-size': 34 }],
    ['edge.arrow', { 'target-arrow-shape': 'triangle', 'target-distance-from-node': 2 }],
    ['edge.chosen', { 'underlay-color': ink, 'underlay-opacity': 0.2, 'underlay-padding': 7 }],
    ['edge.swinging', { opacity: 0 }],
  ];
  return rules.map(([selector, style]) => ({ selector, style }));
}
