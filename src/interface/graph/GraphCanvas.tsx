import { Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import {
  useEffectEvent,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react';
import { counted } from '../../engine/common/wording';
import { legendOf } from '../../pictures/figures/legend';
import { LEAST_ROLE_ZOOM, markShapes } from '../../pictures/figures/marks';
import { placeScene } from '../../pictures/figures/curves';
import type { Scene } from '../../engine/steps/scene-types';
import { drawnPositions } from '../../state/store/state';
import { Button } from '../common/controls';
import { useApp, useFields, useStore } from '../common/hooks';
import { Canvas, type Ends, type Tapped } from './canvas';
import { Legend, Shapes } from './Shapes';
import { Paragraph } from '../common/Told';
import { onThemeChange } from '../shell/preferences';
import './canvas.css';

const ZOOM_STEP = 1.4;
/** Tags are placed again only when the zoom has changed by this much. */
const ZOOM_GRAIN = 0.05;

interface Props {
  scene: Scene;
  onTap?: (tapped: Tapped) => void;
  chosen?: string | Ends;
  /** More buttons, beside the zoom's. */
  tools?: ReactNode;
  /** What floats over the graph. */
  children?: ReactNode;
}

function describe({ nodes, edges }: Scene): string {
  const removed = edges.filter(({ kind }) => kind === 'removed').length;
  const faint = removed > 0 ? `, with ${removed} more dropped` : '';
  return `${counted(nodes.length, 'node')} and ${counted(edges.length - removed, 'edge')}${faint}. The tables hold the same pairs.`;
}

/** A scene with its nodes' ids: a small graph whole, or a large one's close-up, which is always fitted. */
export function GraphCanvas({ scene, onTap, chosen, tools, children }: Props): ReactElement {
  const { nodes } = useApp();
  const positions = useStore(drawnPositions);
  const isArranged = useStore((state) => state.arranged !== undefined);
  const { pointed, layout } = useFields('pointed', 'layout');
  const [zoom, setZoom] = useState(1);
  const placed = useMemo(() => placeScene(scene, positions), [scene, positions]);
  const marks = useMemo(() => markShapes(placed, zoom), [placed, zoom]);

  const container = useRef<HTMLDivElement>(null);
  const [under, over] = [useRef<SVGGElement>(null), useRef<SVGGElement>(null)];
  const [canvas, setCanvas] = useState<Canvas>();
  const tap = useEffectEvent((tapped: Tapped) => onTap?.(tapped));
  useLayoutEffect(() => {
    if (!container.current || !under.current || !over.current) return;
    const layers = { under: under.current, over: over.current };
    const made = new Canvas(container.current, layers, {
      onTap: (tapped) => tap(tapped),
      onPoint: nodes.point,
      onMove: (id, to) => nodes.move(id, to),
      onZoom: (to) => setZoom(Math.min(LEAST_ROLE_ZOOM, Math.ceil(to / ZOOM_GRAIN) * ZOOM_GRAIN)),
    });
    setCanvas(made);
    return () => made.destroy();
  }, [under, over, nodes]);
  useLayoutEffect(() => canvas?.show(placed), [canvas, placed]);
  useLayoutEffect(() => canvas?.fit(), [canvas, layout, isArranged, scene.closeUp]);
  useLayoutEffect(() => canvas?.mark(pointed, 'pointed'), [canvas, pointed, placed]);
  useLayoutEffect(() => canvas?.mark(chosen, 'chosen'), [canvas, chosen, placed]);
  useLayoutEffect(() => onThemeChange(() => canvas?.restyle()), [canvas]);

  const zoomBy = (factor: number) => () => canvas?.zoomBy(factor);
  const note = <Paragraph className="muted canvas-note" text={scene.note} />;
  return (
    <>
      {scene.closeUp && <div className="close-up-head">{note}</div>}
      <div className="fill canvas-box">
        <svg className="cover canvas-layer" aria-hidden>
          <g ref={under} />
        </svg>
        <div
          className="cover canvas"
          ref={container}
          translate="no"
          role="img"
          aria-label={describe(scene)}
        />
        <svg className="cover canvas-layer marks" aria-hidden>
          <g ref={over}>
            <Shapes shapes={marks} />
          </g>
        </svg>
        {!scene.closeUp && note}
        {children}
      </div>
      <div className={scene.closeUp ? 'bar canvas-foot compact' : 'bar canvas-foot'}>
        <Legend entries={legendOf(scene)} />
        {!scene.closeUp && (
          <div className="bar push muted tools">
            {tools}
            <Button className="zoom" icon={ZoomOut} label="Zoom out" onClick={zoomBy(1 / ZOOM_STEP)} />
            <Button className="zoom" icon={ZoomIn} label="Zoom in" onClick={zoomBy(ZOOM_STEP)} />
            <Button icon={Maximize} label="Fit" onClick={() => canvas?.fit()} />
          </div>
        )}
      </div>
    </>
  );
}
