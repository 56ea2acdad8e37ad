import { Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import { useEffect, useEffectEvent, useMemo, useState, type MouseEvent, type ReactElement } from 'react';
import { cameraOn, leaderDiscs, projectionOf, type Projection } from '../../pictures/overview/camera';
import { describeFacts, describeSample } from '../../pictures/overview/facts';
import type { Layout } from '../../pictures/overview/layout';
import { nearestNode, type Bounds } from '../../pictures/overview/points';
import { Button } from '../common/controls';
import { useAnswer, useApp, useSize, useStore } from '../common/hooks';
import { counted, shorten } from '../../engine/common/wording';
import type { Size } from '../../pictures/layout/box';
import { OverviewMarks, type Marked } from './OverviewMarks';
import { Pixels } from './Pixels';
import { useLookAhead, usePlates, type Order, type Plate } from './use-plates';
import { useZoom, ZOOM_STEP } from './use-zoom';
import type { Point } from '../../engine/graph/positions';

interface TipProps extends Pick<Order, 'ask' | 'moment'> {
  node: number;
  spot: Point;
  size: Size;
}

/** Names the node under the pointer. It opens towards the middle, so that it stays in the picture. */
function NodeTip({ ask, moment, node, spot: { x, y }, size }: TipProps): ReactElement {
  const { value } = useAnswer(
    (signal) => ask('overview.node', { cursor: moment, node }, { signal }),
    [ask, moment, node],
  );
  const side = {
    [x > size.width / 2 ? 'right' : 'left']: '0.75rem',
    [y > size.height / 2 ? 'bottom' : 'top']: '0.25rem',
  };
  return (
    <div className="node-tip" style={{ left: x, top: y }}>
      {value?.node === node && (
        <p className="popup tip" role="tooltip" style={side}>
          <b translate="no">{shorten(value.id, 30)}</b> <bdi>{shorten(value.label ?? '', 30)}</bdi>
          <small>
            {value.leader === value.id ? 'Its own leader' : 'Leader: '}
            {value.leader !== value.id && <bdi>{shorten(value.leader, 24)}</bdi>}
            {value.followers > Number(value.leader === value.id) &&
              ` · leads ${counted(value.followers, 'node')}`}
          </small>
        </p>
      )}
    </div>
  );
}

/** How near the pointer must be to a node, in pixels. */
const REACH = 12;

interface Props extends Pick<Order, 'ask' | 'moment' | 'theme'> {
  layout: Layout;
  marked: Marked;
  onTap?: (id: string) => void;
}

/** Stretches a plate that was drawn for another camera or size, until its successor comes. */
function transformOf({ order }: Plate, layout: Layout, now: Projection): string {
  const then = projectionOf(layout, order.size, order.camera);
  const scale = now.scale / then.scale;
  return `translate(${now.left - then.left * scale}px, ${now.top - then.top * scale}px) scale(${scale})`;
}

function pointerIn({ clientX, clientY, currentTarget }: MouseEvent): Point {
  const { left, top } = currentTarget.getBoundingClientRect();
  return { x: clientX - left, y: clientY - top };
}

/** The whole graph, to zoom, pan and point at. */
export function OverviewMap({ ask, moment, theme, layout, marked, onTap }: Props): ReactElement {
  const { notices } = useApp();
  const [box, size] = useSize<HTMLDivElement>();
  const { camera, goal, glideTo, zoomBy, onKeyDown } = useZoom(box, layout, size);
  const order = useMemo(
    () => (size.width >= 8 && size.height >= 8 ? { ask, moment, camera: goal, size, theme } : undefined),
    [ask, moment, goal, size, theme],
  );
  const { plates, dropUnder } = usePlates(order);
  const top = plates.at(-1);
  const isDrawn = top !== undefined && top.order === order;
  useLookAhead(moment, isDrawn ? order : undefined);

  const focus = useStore((state) => state.focus);
  const { value: found } = useAnswer(
    (signal) => focus && ask('overview.locate', focus, { signal }),
    [ask, focus],
  );
  // A single node is brought into the middle, but no nearer than the user had come.
  const show = useEffectEvent((bounds: Bounds) =>
    glideTo(bounds.width > 0 ? cameraOn(bounds, layout) : { ...goal, x: bounds.left, y: bounds.top }),
  );
  useEffect(() => found && show(found), [found]);

  const projection = projectionOf(layout, size, camera);
  const { scale, left: originX, top: originY } = projection;
  const spotOf = (node: number): Point => ({
    x: layout.points[2 * node] * scale + originX,
    y: layout.points[2 * node + 1] * scale + originY,
  });
  const discs = top
    ? leaderDiscs(top.facts.largest, top.facts.nodes, size).map((disc) => ({ ...disc, ...spotOf(disc.node) }))
    : [];
  const nodeAt = ({ x, y }: Point): number | undefined =>
    discs.findLast((disc) => Math.hypot(disc.x - x, disc.y - y) <= disc.radius)?.node ??
    nearestNode(layout.points, (x - originX) / scale, (y - originY) / scale, REACH / scale);

  const [pointed, setPointed] = useState<number>();
  const onClick = (event: MouseEvent): void => {
    const node = nodeAt(pointerIn(event));
    if (node === undefined || !onTap) return setPointed(node);
    setPointed(undefined);
    ask('overview.node', { cursor: moment, node }).then(({ id }) => onTap(id), notices.error);
  };
  const sample = top && describeSample(top.painting);
  return (
    <>
      <div
        className="cover overview-map"
        ref={box}
        role="img"
        aria-label={top ? `The whole graph. ${describeFacts(top.facts)}` : 'The whole graph'}
        aria-description="Plus and minus zoom, 0 fits, and Shift with an arrow key pans."
        aria-busy={!isDrawn}
        tabIndex={0}
        data-zoomed={goal.zoom > 1 || undefined}
        data-pointing={(onTap && pointed !== undefined) || undefined}
        {...{ onClick, onKeyDown }}
        onPointerMove={(event) => setPointed(event.buttons ? undefined : nodeAt(pointerIn(event)))}
        onPointerLeave={() => setPointed(undefined)}
      >
        {plates.map((plate) => (
          <Pixels
            key={plate.id}
            painting={plate.painting}
            className={plate.isNewStep ? 'blends' : undefined}
            style={{ ...plate.order.size, transform: transformOf(plate, layout, projection) }}
            onAnimationEnd={() => dropUnder(plate)}
          />
        ))}
        {top && <OverviewMarks {...{ discs, spotOf, size, theme, marked }} />}
      </div>
      {pointed !== undefined && <NodeTip {...{ ask, moment, size }} node={pointed} spot={spotOf(pointed)} />}
      {sample && <p className="overview-sample">{sample}</p>}
      <div className="overview-zoom">
        <Button icon={ZoomIn} label="Zoom in" onClick={() => zoomBy(ZOOM_STEP)} />
        <Button icon={ZoomOut} label="Zoom out" onClick={() => zoomBy(1 / ZOOM_STEP)} />
        <Button icon={Maximize} label="Fit" onClick={() => zoomBy(0)} />
      </div>
    </>
  );
}
