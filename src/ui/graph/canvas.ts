import cytoscape, { type Core, type EventObject } from 'cytoscape';
import { boundsOf } from '../../drawing/pack';
import type { Point } from '../../graph/positions';
import type { SceneEdge } from '../../steps/scene-types';
import { canvasStyle } from './canvas-style';
import { Elements, isDense } from './elements';
import { swing, type Drawn } from './swing';

const LABEL_FONT = '600 16px "Inter Variable"';
const MARGIN = 38;
const LENS_NOTE_HEIGHT = 34;
const MOST_FITTED_ZOOM = 2.4;
/** A drawing smaller than this is not blown up to fill the panel. */
const LEAST_FITTED = { width: 520, height: 270 };
/** Below this zoom, captions, badges and a dense graph's ids would only be specks. */
const LEAST_LEGIBLE_ZOOM = 0.38;

export type Ends = Pick<SceneEdge, 'source' | 'target'>;
export type Tapped = { node: string } | { edge: Ends } | { at: Point };

export interface CanvasEvents {
  onTap?: (tapped: Tapped) => void;
  onPoint: (id?: string) => void;
  onMove: (id: string, to: Point) => void;
}

/** One Cytoscape instance, with an SVG layer under it for the swing and one over it for the marks. */
export class Canvas {
  private readonly cy: Core;
  private readonly elements: Elements;
  private readonly resizes: ResizeObserver;
  private drawn?: Drawn;
  private endSwing = (): void => {};
  /** Once the user has zoomed or panned, a resize no longer fits the graph again. */
  private isSteered = false;
  private isFar = false;
  private keepsArrows = false;

  constructor(
    container: HTMLElement,
    private readonly layers: { under: SVGGElement; over: SVGGElement },
    events: () => CanvasEvents,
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
    const move = (event: EventObject): void => events().onMove(nameOf(event), { ...event.target.position() });
    cy.on('tap', (event) => events().onTap?.(this.tappedBy(event)));
    cy.on('mouseover', 'node', (event) => {
      container.title = [nameOf(event), event.target.data('caption')].filter(Boolean).join('\n');
      container.style.cursor = 'pointer';
      events().onPoint(nameOf(event));
    });
    cy.on('mouseout', 'node', () => {
      container.title = container.style.cursor = '';
      events().onPoint();
    });
    cy.on('drag', 'node', (event) => this.drawn && !isDense(this.drawn.scene) && move(event));
    cy.on('dragfree', 'node', move);
    cy.on('dragpan scrollzoom pinchzoom', () => (this.isSteered = true));
    cy.on('viewport', () => this.alignLayers());
    // Cytoscape remembers where its box was, and misplaces clicks once the page around it has shifted.
    container.addEventListener('pointerenter', () => cy.resize());
    this.resizes = new ResizeObserver(() => {
      cy.resize();
      if (!this.isSteered) this.fit();
    });
    this.resizes.observe(container);
    // A canvas does not draw its text again when the font arrives.
    void document.fonts.load(LABEL_FONT).then(
      () => this.restyle(),
      () => {},
    );
  }

  show(drawn: Drawn, keepsArrows: boolean): void {
    this.endSwing();
    this.keepsArrows = keepsArrows;
    this.showElements(drawn);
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
    const clientWidth = this.cy.width();
    const top = this.drawn?.scene.lens?.positions ? LENS_NOTE_HEIGHT : 0;
    const clientHeight = this.cy.height() - top;
    if (!this.drawn || clientWidth === 0 || clientHeight <= 0) return;
    const { x, y, width, height } = boundsOf(this.drawn.positions, MARGIN);
    const roomy = Math.max(1, Math.min(clientWidth / LEAST_FITTED.width, clientHeight / LEAST_FITTED.height));
    const zoom = Math.min(MOST_FITTED_ZOOM, roomy, clientWidth / width, clientHeight / height);
    const pan = {
      x: clientWidth / 2 - zoom * (x + width / 2),
      y: top + clientHeight / 2 - zoom * (y + height / 2),
    };
    this.cy.viewport({ zoom, pan });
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

  private showElements({ scene, positions, curves }: Drawn): void {
    this.elements.show(scene, positions, curves, this.keepsArrows, this.isFar);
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
    const wasFar = this.isFar;
    this.isFar = this.layers.over.classList.toggle('far', zoom < LEAST_LEGIBLE_ZOOM);
    if (wasFar !== this.isFar && this.drawn && isDense(this.drawn.scene)) this.showElements(this.drawn);
    this.layers.over.style.setProperty('--tag-scale', String(Math.max(1, 0.85 / zoom)));
  }
}
