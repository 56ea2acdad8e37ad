import { Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import {
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react';
import { curvesOf } from '../../figures/curves';
import type { Positions } from '../../graph/positions';
import { counted } from '../../common/wording';
import type { Scene } from '../../steps/scene-types';
import { Button } from '../common/Button';
import { useApp, useStore } from '../common/use-app';
import { useTheme } from '../shell/theme';
import { Canvas, type CanvasEvents, type Ends, type Tapped } from './canvas';
import { Legend } from './Legend';
import { Marks } from './Marks';
import './canvas.css';

const ZOOM_STEP = 1.4;

interface Props {
  scene: Scene;
  directed: boolean;
  onTap?: (tapped: Tapped) => void;
  chosen?: string | Ends;
  /** More buttons, beside the zoom's. */
  tools?: ReactNode;
  /** What floats over the graph. */
  children?: ReactNode;
}

export function GraphCanvas({ scene, directed, onTap, chosen, tools, children }: Props): ReactElement {
  const { nodes } = useApp();
  const whole = useStore((state) => state.positions);
  const pointed = useStore((state) => state.pointed);
  const layout = useStore((state) => state.layout);
  const theme = useTheme();
  const { lens } = scene;
  const viewName = lens?.positions ? `${layout} ${lens.about} ${lens.nodes}` : String(layout);
  // A lens's positions are not the graph's, so a node dragged in one stays put only while that lens lasts.
  const [dragged, setDragged] = useState<{ viewName: string; positions: Positions }>();
  const positions = useMemo(() => {
    if (!lens?.positions) return whole;
    const moved =
      dragged?.viewName === viewName ? [...dragged.positions].filter(([id]) => lens.positions?.has(id)) : [];
    return new Map([...lens.positions, ...moved]);
  }, [lens, whole, dragged, viewName]);
  const drawn = useMemo(() => ({ scene, positions, curves: curvesOf(scene, positions) }), [scene, positions]);

  const container = useRef<HTMLDivElement>(null);
  const [under, over] = [useRef<SVGGElement>(null), useRef<SVGGElement>(null)];
  const [canvas, setCanvas] = useState<Canvas>();
  const events = useRef<CanvasEvents>(null);
  useLayoutEffect(() => {
    events.current = {
      onTap,
      onPoint: nodes.point,
      onMove: (id, to) =>
        lens?.positions
          ? setDragged({ viewName, positions: new Map(positions).set(id, to) })
          : nodes.move(id, to),
    };
  });
  useLayoutEffect(() => {
    if (!container.current || !under.current || !over.current) return;
    const made = new Canvas(
      container.current,
      { under: under.current, over: over.current },
      () => events.current as CanvasEvents,
    );
    setCanvas(made);
    return () => made.destroy();
  }, [under, over]);
  useLayoutEffect(() => canvas?.show(drawn, directed), [canvas, drawn, directed]);
  useLayoutEffect(() => canvas?.fit(), [canvas, viewName]);
  useLayoutEffect(() => canvas?.mark(pointed, 'pointed'), [canvas, pointed, scene, positions]);
  useLayoutEffect(() => canvas?.mark(chosen, 'chosen'), [canvas, chosen, scene, positions]);
  const styledFor = useRef(theme);
  useEffect(() => {
    if (styledFor.current !== theme) canvas?.restyle();
    styledFor.current = theme;
  }, [canvas, theme]);

  const description = `${counted(scene.nodes.length, 'node')} and ${counted(scene.edges.length, 'edge')}. The tables hold the same pairs.`;
  return (
    <>
      <div className="canvas-box">
        <svg className="canvas-layer" aria-hidden>
          <g ref={under} />
        </svg>
        <div className="canvas" ref={container} role="img" aria-label={description} />
        <svg className="canvas-layer" aria-hidden>
          <g ref={over}>
            <Marks drawn={drawn} />
          </g>
        </svg>
        {children}
      </div>
      <div className="canvas-foot">
        <Legend scene={scene} />
        <div className="canvas-tools">
          {tools}
          <Button
            className="zoom"
            icon={ZoomOut}
            label="Zoom out"
            onClick={() => canvas?.zoomBy(1 / ZOOM_STEP)}
          />
          <Button className="zoom" icon={ZoomIn} label="Zoom in" onClick={() => canvas?.zoomBy(ZOOM_STEP)} />
          <Button icon={Maximize} label="Fit" onClick={() => canvas?.fit()} />
        </div>
      </div>
    </>
  );
}
