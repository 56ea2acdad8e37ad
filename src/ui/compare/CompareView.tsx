import { useEffect, type ReactElement } from 'react';
import { runWith, startRival } from '../../store/running';
import { setState, useStore } from '../../store/state';
import { compareAt, lastCompared } from '../../store/stepping';
import { Timeline } from '../transport/Timeline';
import { Transport } from '../transport/Transport';
import { CostTable } from './CostTable';
import { Side } from './Side';
import './compare.css';

export default function CompareView(): ReactElement | null {
  const graph = useStore((state) => state.graph);
  const [settings, rival] = [useStore((state) => state.settings), useStore((state) => state.rival)];
  const [run, rivalRun] = [useStore((state) => state.run), useStore((state) => state.rivalRun)];
  const last = useStore(lastCompared);
  const compared = Math.min(
    useStore((state) => state.compared),
    last,
  );
  const isEmbedded = useStore((state) => state.embedded);
  useEffect(() => startRival(rival), [graph, rival]);
  if (!graph) return null;
  return (
    <div className="view compare-view">
      <Side name="Left" settings={settings} run={run} onChange={(next) => void runWith(next)} />
      <Side
        name="Right"
        settings={rival}
        run={rivalRun}
        onChange={(next) => setState({ rival: next, playing: false })}
      />
      <div className="panel controls">
        <Transport>
          <Timeline
            length={last}
            position={compared}
            told={compared > 0 ? `Iteration ${compared}` : 'Input'}
            onScrub={(position) => compareAt(Math.round(position))}
          />
        </Transport>
      </div>
      {!isEmbedded && <CostTable key={run?.ticket} graph={graph} />}
    </div>
  );
}
