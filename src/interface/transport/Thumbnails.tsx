import { useVirtualizer } from '@tanstack/react-virtual';
import { lazy, memo, Suspense, useDeferredValue, useEffect, useRef, type ReactElement } from 'react';
import type { Stage } from '../../engine/algorithms/run';
import { formatNumber } from '../../engine/common/wording';
import { endOfStage, sameCursor } from '../../engine/steps/cursor';
import { mainCounter, stageTitle } from '../../engine/steps/metrics';
import type { RunState } from '../../state/store/state';
import { useAnswer, useApp, useStore } from '../common/hooks';
import { frameOf } from '../../pictures/layout/frame';
import { curvesOf, pathOf, type PlacedScene } from '../../pictures/figures/curves';
import { componentColour, EDGE_LOOKS } from '../../pictures/figures/looks';
import type { AtStep } from '../step/trail';
import './thumbnails.css';

function pathsByColour<Item>(
  items: Item[],
  colourOf: (item: Item) => string,
  pathOfItem: (item: Item) => string,
): [string, string][] {
  const paths = new Map<string, string>();
  for (const item of items) paths.set(colourOf(item), (paths.get(colourOf(item)) ?? '') + pathOfItem(item));
  return [...paths];
}

/** A small graph's scene in a few paths. A node is a line of no length with round ends. */
const Sketch = memo(function Sketch({ scene, positions }: Pick<PlacedScene, 'scene' | 'positions'>) {
  const { x, y, width, height } = frameOf(positions, 12);
  const dot = scene.nodes.length > 24 ? 3.5 : 7;
  const line = scene.edges.length > 250 ? 0.15 : scene.edges.length > 30 ? 0.6 : 1.2;
  const curves = curvesOf(scene, positions).filter(({ edge }) => edge.kind !== 'removed');
  const edges = pathsByColour(curves, ({ edge }) => EDGE_LOOKS[edge.kind].colour, pathOf);
  const nodes = pathsByColour(
    scene.nodes,
    ({ colour }) => (colour === undefined ? 'panel' : componentColour(colour)),
    ({ id }) => `M${positions.get(id)?.x ?? 0} ${positions.get(id)?.y ?? 0}h0`,
  );
  return (
    <svg className="sketch" viewBox={`${x} ${y} ${width} ${height}`} aria-hidden>
      {edges.map(([colour, d]) => (
        <path key={colour} d={d} stroke={`var(--${colour})`} strokeWidth={line} />
      ))}
      <path d={nodes.map(([, d]) => d).join('')} stroke="var(--muted)" strokeWidth={dot} />
      {nodes.map(([colour, d]) => (
        <path key={colour} d={d} stroke={`var(--${colour})`} strokeWidth={dot * 0.72} />
      ))}
    </svg>
  );
});

const OverviewSketch = lazy(() => import('../overview/Pixels'));

const WIDTH_IN_REM = 11.5;
const BLANK = <span className="sketch" />;

interface Props {
  ask: RunState['ask'];
  /** -1 for the input. */
  index: number;
  stage?: Stage;
  isCurrent: boolean;
}

function LabelledSketch({ ask, index }: Pick<Props, 'ask' | 'index'>): ReactElement {
  const focus = useStore((state) => state.focus);
  const positions = useDeferredValue(useStore((state) => state.positions));
  const { value: scene } = useAnswer(
    (signal) => ask('run.thumbnail', { stage: index, focus }, { signal }),
    [ask, index, focus],
  );
  return scene ? <Sketch scene={scene} positions={positions} /> : BLANK;
}

const Thumbnail = memo(function Thumbnail({ ask, index, stage, isCurrent }: Props): ReactElement {
  const app = useApp();
  const { playback, stepping } = app;
  const isLarge = useStore((state) => state.step?.frame.scene.closeUp !== undefined);
  const counter = stage && mainCounter(stage);
  const choose = (): void => {
    playback.pause();
    stepping.goTo(endOfStage(app.state.getState().run?.stages ?? [], index));
  };
  return (
    <button type="button" className="framed tile thumbnail" aria-pressed={isCurrent} onClick={choose}>
      <Suspense fallback={BLANK}>
        {isLarge ? <OverviewSketch ask={ask} stage={index} /> : <LabelledSketch ask={ask} index={index} />}
      </Suspense>
      <span>
        <b>{stage ? stageTitle(stage) : 'Input'}</b>{' '}
        {counter && (
          <span translate="no">
            {counter.label} {formatNumber(counter.value)}
          </span>
        )}
      </span>
    </button>
  );
});

export function Thumbnails({ run: { ask, stages }, frame: { cursor } }: AtStep): ReactElement {
  const hidesFuture = useStore((state) => state.predicting);
  const strip = useRef<HTMLDivElement>(null);
  const current = cursor.phase === 'start' ? 0 : cursor.stage + 1;
  const passed = current > 0 && !sameCursor(cursor, endOfStage(stages, cursor.stage)) ? current - 1 : current;
  const list = useVirtualizer({
    horizontal: true,
    count: 1 + (hidesFuture ? passed : stages.length),
    getScrollElement: () => strip.current,
    estimateSize: () => WIDTH_IN_REM * parseFloat(getComputedStyle(document.documentElement).fontSize),
    overscan: 1,
    useFlushSync: false,
  });
  const shown = hidesFuture ? passed : current;
  useEffect(() => list.scrollToIndex(shown), [list, shown]);
  return (
    <div className="thumbnails" ref={strip} role="group" aria-label="Iterations">
      <div style={{ width: list.getTotalSize() }}>
        {list.getVirtualItems().map(({ index, start, size }) => (
          <div key={index} style={{ left: start, width: size }}>
            <Thumbnail ask={ask} index={index - 1} stage={stages[index - 1]} isCurrent={index === current} />
          </div>
        ))}
      </div>
    </div>
  );
}
