import { useVirtualizer } from '@tanstack/react-virtual';
import { memo, useCallback, useDeferredValue, useEffect, useRef, type ReactElement } from 'react';
import type { Stage } from '../../algorithms/run';
import { formatNumber } from '../../common/wording';
import { endOfStage, sameCursor, type Cursor } from '../../steps/cursor';
import { mainCounter, stageTitle } from '../../steps/metrics';
import { askRun } from '../../store/engine';
import { pause } from '../../store/playback';
import { getState, useStore, type RunState } from '../../store/state';
import { goTo } from '../../store/stepping';
import type { Ticket } from '../../worker/engine';
import { useAnswer } from '../common/use-answer';
import { Sketch } from './Sketch';
import './thumbnails.css';

const WIDTH_IN_REM = 10.75;

interface Props {
  ticket: Ticket;
  /** -1 for the input. */
  index: number;
  stage?: Stage;
  isCurrent: boolean;
}

const Thumbnail = memo(function Thumbnail({ ticket, index, stage, isCurrent }: Props): ReactElement {
  const focus = useStore((state) => state.focus);
  const positions = useDeferredValue(useStore((state) => state.positions));
  const { value: scene } = useAnswer(
    useCallback(() => askRun(ticket, (run) => run.thumbnail(index, focus)), [ticket, index, focus]),
  );
  const counter = stage && mainCounter(stage);
  const choose = (): void => {
    pause();
    goTo(endOfStage(getState().run?.stages ?? [], index));
  };
  return (
    <button type="button" className="thumbnail" aria-pressed={isCurrent} onClick={choose}>
      {scene ? <Sketch scene={scene} whole={positions} /> : <span className="sketch" />}
      <span>
        <b>{stage ? stageTitle(stage) : 'Input'}</b>{' '}
        {counter && (
          <span>
            {counter.label} {formatNumber(counter.value)}
          </span>
        )}
      </span>
    </button>
  );
});

export function Thumbnails({
  run: { ticket, stages },
  cursor,
}: {
  run: RunState;
  cursor: Cursor;
}): ReactElement {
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
            <Thumbnail
              ticket={ticket}
              index={index - 1}
              stage={stages[index - 1]}
              isCurrent={index === current}
            />
          </div>
        ))}
      </div>
    </div>
  );
}
