import type { StylesheetJson } from 'cytoscape';
import { FONT_SIZE, NODE_HEIGHT } from '../../drawing/node-shape';
import { COMPONENT_COLOURS, EDGE_LOOKS } from '../../figures/looks';
import { componentColour, resolveColour } from '../common/colours';

/** A large graph is seen from far off, where thin or dashed lines would vanish. */
const FAR_WIDENING = 2.6;

type Rule = [selector: string, style: Record<string, unknown>];

function edgeRules(): Rule[] {
  return Object.entries(EDGE_LOOKS).flatMap(([kind, { colour, width, dash }]): Rule[] => {
    const painted = resolveColour(colour);
    const dashes = dash && { 'line-style': 'dashed', 'line-dash-pattern': dash };
    return [
      [`edge.${kind}.near`, { 'line-color': painted, width, ...dashes }],
      [`edge.${kind}.far`, { 'line-color': painted, width: Math.min(width, 2.2) * FAR_WIDENING }],
      [`edge.${kind}.arrow`, { 'target-arrow-color': painted, 'arrow-scale': width > 3 ? 0.95 : 1.15 }],
      [`edge.${kind}.copied`, { color: painted }],
    ];
  });
}

/** Cytoscape spends its time by the property, so each element gets only those that show on it. */
export function canvasStyle(): StylesheetJson {
  const [panel, ink, key] = ['panel', 'ink', 'key'].map(resolveColour);
  const font = {
    'font-family': 'Inter Variable, system-ui, sans-serif',
    'font-weight': 600,
    'min-zoomed-font-size': 6,
  };
  const rules: Rule[] = [
    ['core', { 'active-bg-opacity': 0 }],
    [':active', { 'overlay-opacity': 0 }],
    [
      'node',
      {
        width: 'data(width)',
        height: NODE_HEIGHT,
        'background-color': panel,
        'border-color': resolveColour('muted'),
      },
    ],
    [
      'node.near',
      {
        ...font,
        label: 'data(label)',
        'font-size': FONT_SIZE,
        'text-valign': 'center',
        'border-width': 1.5,
        color: ink,
      },
    ],
    ['node.pill', { shape: 'round-rectangle', 'corner-radius': NODE_HEIGHT / 2 }],
    ['node.far', { 'border-width': 4 }],
    ...Array.from({ length: COMPONENT_COLOURS }, (_, place): Rule => {
      const name = componentColour(place);
      return [`node.${name}`, { 'background-color': resolveColour(name) }];
    }),
    [
      'node.gone',
      { 'border-style': 'dashed', 'border-color': resolveColour('faint'), color: resolveColour('muted') },
    ],
    ['node.outside', { opacity: 0.25 }],
    ['node.value', { 'border-color': ink, 'border-width': 3.5 }],
    [
      'node.key',
      {
        'border-color': key,
        'border-width': 2.5,
        'outline-color': key,
        'outline-width': 2.5,
        'outline-offset': 5,
      },
    ],
    [
      'node.minimum',
      { 'border-color': resolveColour('minimum-ring'), 'border-width': 4.5, 'border-style': 'solid' },
    ],
    [
      'node.pointed, node.chosen',
      { 'underlay-color': ink, 'underlay-opacity': 0.16, 'underlay-padding': 9, 'underlay-shape': 'ellipse' },
    ],
    ['node.pointed.pill, node.chosen.pill', { 'underlay-shape': 'round-rectangle' }],
    // Any other edge is a haystack, which is Cytoscape's default and its quickest.
    ['edge.straight', { 'curve-style': 'straight' }],
    ...edgeRules(),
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
    [
      'edge.copied',
      {
        ...font,
        label: 'data(copies)',
        'font-size': 13,
        'text-background-color': panel,
        'text-background-opacity': 1,
        'text-background-padding': 2,
      },
    ],
    ['edge.chosen', { 'underlay-color': ink, 'underlay-opacity': 0.2, 'underlay-padding': 7 }],
    ['edge.swinging', { opacity: 0 }],
  ];
  return rules.map(([selector, style]) => ({ selector, style }));
}
