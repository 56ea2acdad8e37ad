import cytoscape, { type Core, type EventObject } from 'cytoscape';
import { FRAME_MARGIN } from '../../pictures/layout/frame';
import { markShapes, ROLE_ROOM } from '../../pictures/figures/marks';
import { pathOf, type Curve, type PlacedScene } from '../../pictures/figures/curves';
import { boxWith } from '../../pictures/figures/scene-drawing';
import type { Point } from '../../engine/graph/positions';
import type { SceneEdge } from '../../engine/steps/scene-types';
import { edgeLook } from '../../pictures/figures/looks';
import { onScreen } from '../../pictures/figures/palette';
import { SWING_MS, swingsOf } from '../../pictures/figures/swing';
import { canvasStyle } from './canvas-style';
import { Elements } from './elements';
import { prefersStillness } from '../shell/preferences';
import { centreOf } from '../../pictures/layout/box';

function addPath(layer: SVGGElement, curve: Curve): SVGPathElement {
  const { colour, width, dash = [] } = edgeLook(curve);
  const path = layer.appendChild(document.createElementNS('http://www.w3.org/2000/svg', 'path'));
  path.style.cssText = `fill: none; stroke: ${onScreen(colour)}; stroke-width: ${width}; stroke-dasharray: ${dash.join(' ') || 'none'}`;
  return path;
}

/** Swings each new pair from its old end to its new one. Returns a way to cut that short. */
function swing(layer: SVGGElement, elements: Elements, now: PlacedScene, before: PlacedScene): () => void {
  const isSameLayout = now.positions === before.positions || now.scene.closeUp;
  if (prefersStillness.matches || !isSameLayout) return () => {};
  const swinging = swingsOf(now, before).map(({ curve, at }) => ({
    at,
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
    for (const { at, path } of swinging) path.setAttribute('d', pathOf(at(time)));
    request = requestAnimationFrame(draw);
  };
  if (swinging.length > 0) draw();
  return finish;
}

const LABEL_FONT = '600 16px "Inter Variable"';
const MOST_FITTED_ZOOM = 2.4;
/** A drawing smaller than this is not blown up to fill the panel. */
const LEAST_FITTED = { width: 520, height: 270 };

export type Ends = Pick<SceneEdge, 'source' | 'target'>;
export type Tapped = { node: string } | { edge: Ends } | { at: Point };

interface CanvasEvents {
  onTap: (tapped: Tapped) => void;
  onPoint: (id?: string) => void;
  onMove: (id: string, to: Point) => void;
  onZoom: (zoom: number) => void;
}

function fitting(pixels: number, framed: number): number {
  const unframed = Math.max(1, framed - 2 * FRAME_MARGIN);
  return Math.min(pixels / framed, Math.max(pixels / 2, pixels - 2 * ROLE_ROOM) / unframed);
}

/** One Cytoscape instance, with an SVG layer under it for the swing and one over it for the marks. */
export class Canvas {
  private readonly cy: Core;
  private readonly elements: Elements;
  private readonly resizes: ResizeObserver;
  private drawn?: PlacedScene;
  private endSwing = (): void => {};
  /** Once the user has zoomed or panned, a resize no longer fits the graph again. */
  private isSteered = false;

  constructor(
    container: HTMLElement,
    private readonly layers: { under: SVGGElement; over: SVGGElement },
    events: CanvasEvents,
  ) {
    const cy = cytoscape({
      container,
      style: canvasStyle(),
      minZoom: 0.02,
      maxZoom: 4,
      boxSelectionEnabled: false,
      autounselectify: true,
    });
    this.cy = cy;
    this.elements = new Elements(cy);
    const nameOf = ({ target }: EventObject): string => target.data('name');
    const move = (event: EventObject): void => events.onMove(nameOf(event), { ...event.target.position() });
    cy.on('tap', (event) => events.onTap(this.tappedBy(event)));
    cy.on('mouseover', 'node', (event) => {
      container.title = [nameOf(event), event.target.data('caption')].filter(Boolean).join('\n');
      container.style.cursor = 'pointer';
      events.onPoint(nameOf(event));
    });
    cy.on('mouseout', 'node', () => {
      container.title = container.style.cursor = '';
      events.onPoint();
    });
    cy.on('drag dragfree', 'node', move);
    cy.on('dragpan scrollzoom pinchzoom', () => (this.isSteered = true));
    cy.on('viewport', () => {
      this.alignLayers();
      events.onZoom(cy.zoom());
    });
    // Cytoscape remembers where its box was, and misplaces clicks once the page around it has shifted.
    container.addEventListener('pointerenter', () => cy.resize());
    this.resizes = new ResizeObserver(() => {
      cy.resize();
      if (!this.isSteered) this.fit();
    });
    this.resizes.observe(container);
    // A canvas does not draw its text again when the font arrives.
    if (!document.fonts.check(LABEL_FONT))
      void document.fonts.load(LABEL_FONT).then(
        () => this.restyle(),
        () => {},
      );
  }

  show(drawn: PlacedScene): void {
    this.endSwing();
    const isFree = !drawn.scene.closeUp;
    this.cy.userZoomingEnabled(isFree).userPanningEnabled(isFree).autoungrabify(!isFree);
    this.elements.show(drawn);
    if (this.drawn) this.endSwing = swing(this.layers.under, this.elements, drawn, this.drawn);
    this.drawn = drawn;
  }

  /** Gives a node or an edge a class until the returned function is called. */
  mark(what: string | Ends | undefined, name: 'pointed' | 'chosen'): () => void {
    const element = typeof what === 'string' ? this.elements.node(what) : what && this.elements.edge(what);
    element?.addClass(name);
    return () => void (this.cy.destroyed() || element?.removeClass(name));
  }

  fit(): void {
    // Cytoscape's sizes are cached, where asking the page would force a layout in mid-step.
    const [across, down] = [this.cy.width(), this.cy.height()];
    if (!this.drawn || across === 0 || down === 0) return;
    const box = boxWith(this.drawn, markShapes(this.drawn));
    const roomy = Math.max(1, Math.min(across / LEAST_FITTED.width, down / LEAST_FITTED.height));
    const zoom = Math.min(MOST_FITTED_ZOOM, roomy, fitting(across, box.width), fitting(down, box.height));
    const { x, y } = centreOf(box);
    this.cy.viewport({ zoom, pan: { x: across / 2 - zoom * x, y: down / 2 - zoom * y } });
    this.isSteered = false;
  }

  zoomBy(factor: number): void {
    const { cy } = this;
    cy.zoom({ level: cy.zoom() * factor, renderedPosition: { x: cy.width() / 2, y: cy.height() / 2 } });
    this.isSteered = true;
  }

  restyle(): void {
    if (!this.cy.destroyed()) this.cy.style(canvasStyle());
  }

  destroy(): void {
    this.endSwing();
    this.resizes.disconnect();
    this.cy.destroy();
  }

  private tappedBy({ target, position }: EventObject): Tapped {
    if (target === this.cy) return { at: { ...position } };
    if (target.isNode()) return { node: target.data('name') };
    return { edge: { source: target.source().data('name'), target: target.target().data('name') } };
  }

  private alignLayers(): void {
    const [{ x, y }, zoom] = [this.cy.pan(), this.cy.zoom()];
    for (const layer of Object.values(this.layers))
      layer.setAttribute('transform', `translate(${x} ${y}) scale(${zoom})`);
  }
}
