import { pathOf, type Curve } from '../../figures/curves';
import { EDGE_LOOKS } from '../../figures/looks';
import type { Point, Positions } from '../../graph/positions';
import type { Scene } from '../../steps/scene-types';
import { edgeKey, type Elements } from './elements';

const SWING_MS = 480;
const MOST_ANIMATED = 120;
const prefersStillness = matchMedia('(prefers-reduced-motion: reduce)');

export interface Drawn {
  scene: Scene;
  positions: Positions;
  curves: Curve[];
}

/** The end that a new pair comes from: the key that passed it on, or else a neighbour that both ends had. */
function oldEndOf({ edge: { source, target } }: Curve, now: Drawn, before: Drawn): string {
  const key = now.scene.nodes.find(({ isKey }) => isKey);
  if (key) return key.id;
  const neighbours = (id: string): string[] =>
    before.scene.edges.flatMap((edge) =>
      edge.source === id ? edge.target : edge.target === id ? edge.source : [],
    );
  const [ofSource, ofTarget] = [neighbours(source), neighbours(target)];
  return ofSource.find((id) => ofTarget.includes(id)) ?? ofSource[0] ?? source;
}

function addPath(layer: SVGGElement, curve: Curve): SVGPathElement {
  const { colour, width, dash = [] } = EDGE_LOOKS[curve.edge.kind];
  const path = layer.appendChild(document.createElementNS('http://www.w3.org/2000/svg', 'path'));
  path.style.cssText = `fill: none; stroke: var(--${colour}); stroke-width: ${width}; stroke-dasharray: ${dash.join(' ') || 'none'}`;
  path.setAttribute('d', pathOf(curve));
  return path;
}

/** Swings each fresh pair from its old end to its new one, and fades the pairs that went. Returns a way to cut it short. */
export function swing(layer: SVGGElement, elements: Elements, now: Drawn, before: Drawn): () => void {
  const isSameLayout = now.positions === before.positions || now.scene.lens?.positions;
  if (prefersStillness.matches || !isSameLayout || now.scene === before.scene) return () => {};
  if (Math.max(now.curves.length, before.curves.length) > MOST_ANIMATED) return () => {};
  const kept = new Set(now.curves.map(({ edge }) => edgeKey(edge)));
  const wasFresh = new Set(before.curves.flatMap(({ edge }) => (edge.kind === 'fresh' ? edgeKey(edge) : [])));
  const stays = (id: string, { x, y }: Point): boolean =>
    now.positions.get(id)?.x === x && now.positions.get(id)?.y === y;
  const fading = before.curves
    .filter(
      ({ edge, from, to }) => !kept.has(edgeKey(edge)) && stays(edge.source, from) && stays(edge.target, to),
    )
    .map((curve) => addPath(layer, curve));
  const swinging = now.curves
    .filter(
      ({ edge }) => edge.kind === 'fresh' && edge.source !== edge.target && !wasFresh.has(edgeKey(edge)),
    )
    .map((curve) => ({
      curve,
      start: now.positions.get(oldEndOf(curve, now, before)) ?? curve.from,
      path: addPath(layer, curve),
      element: elements.edge(curve.edge).addClass('swinging'),
    }));

  let request = 0;
  const finish = (): void => {
    cancelAnimationFrame(request);
    layer.replaceChildren();
    for (const { element } of swinging) element.removeClass('swinging');
  };
  const began = performance.now();
  const draw = (): void => {
    const time = (performance.now() - began) / SWING_MS;
    if (time >= 1) return finish();
    const eased = time * time * (3 - 2 * time);
    for (const path of fading) path.style.opacity = String(1 - eased);
    for (const { curve, start, path } of swinging) {
      const to = { x: start.x + (curve.to.x - start.x) * eased, y: start.y + (curve.to.y - start.y) * eased };
      path.setAttribute('d', pathOf({ from: curve.from, to, bend: curve.bend * eased }));
    }
    request = requestAnimationFrame(draw);
  };
  if (fading.length + swinging.length > 0) draw();
  return finish;
}
