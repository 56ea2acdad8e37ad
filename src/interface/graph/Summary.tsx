import type { ReactElement } from 'react';
import { OctagonAlert } from 'lucide-react';
import { algorithmNamed, ALGORITHMS } from '../../engine/algorithms';
import { exampleNamed } from '../../engine/graph/examples';
import { counted, formatNumber } from '../../engine/common/wording';
import type { RunState } from '../../state/store/state';
import type { OpenGraph } from '../../state/store/open-graph';
import { useApp, useStore } from '../common/hooks';
import { Doubts } from '../reading/Doubts';
import { Told } from '../common/Told';
import { iterationsOf } from '../../engine/algorithms/stages';
import { Button } from '../common/controls';
import type { Settings } from '../../engine/algorithms/settings';

export function sizeOf({ nodes }: OpenGraph, { edges, settings }: RunState): string {
  return `${counted(nodes, 'node')}, ${counted(edges, algorithmNamed(settings.algorithm).directed ? 'arc' : 'edge')}`;
}

/** An example's line on what to watch for, or where that would be untrue, the way to its algorithm. */
function Watch({ example, running }: { example: string; running: string }): ReactElement {
  const { runs } = useApp();
  const { watch, algorithms } = exampleNamed(example);
  const meant = algorithmNamed(algorithms[0]);
  return algorithms.includes(running) ? (
    <span className="clip" title={watch}>
      <Told text={watch} />
    </span>
  ) : (
    <Button
      look="link"
      text={`Use ${meant.title}`}
      onClick={() => void runs.change({ algorithm: meant.name })}
    />
  );
}

/** One quiet line on the open graph: its size, and how it was read or what to watch for. */
export function Summary({ graph, run }: { graph: OpenGraph; run: RunState }): ReactElement {
  const { screen } = useApp();
  const isPredicting = useStore((state) => state.predicting);
  const { source } = graph;
  const reading = graph.nodes > 0 ? graph.reading : undefined;
  const told = [reading && `Format: ${reading.description}.`, ...(reading?.notes ?? []), ...run.notes]
    .filter(Boolean)
    .join(' ');
  return (
    <>
      <p className="muted summary">
        <b>{sizeOf(graph, run)}</b>
        {'example' in source ? (
          // The line tells what is going to happen.
          !isPredicting && <Watch example={source.example} running={run.settings.algorithm} />
        ) : (
          <span className="told" title={told}>
            <Told text={told} />
          </span>
        )}
        {reading && <Button look="link" text="Read as…" onClick={() => screen.openDialog('readAs')} />}
      </p>
      <Doubts />
    </>
  );
}

/** Shown while a run is still computing. */
export function RunProgress({ run }: { run: RunState }): ReactElement | null {
  const { runs } = useApp();
  const isStepping = useStore((state) => state.stepping);
  if (run.ending && !isStepping) return null;
  const text = run.ending
    ? 'Replaying this step'
    : `Running iteration ${formatNumber(iterationsOf(run.stages).length + 1)}`;
  return (
    <div className="row well framed pill-note late">
      {text}… <progress aria-label={text} />
      {!run.ending && <Button look="link" text="Cancel" onClick={() => runs.stop(run)} />}
    </div>
  );
}

interface StopProps {
  run: RunState;
  rerun?: (changes: Partial<Settings>) => unknown;
}

/** Says why a run did not reach its end, and what to do about it. */
export function RunStop({ run: { ending, settings }, rerun }: StopProps): ReactElement | null {
  const { runs, screen } = useApp();
  const run = rerun ?? runs.change;
  if (!ending || ending.kind === 'done') return null;
  const fallback = ALGORITHMS.find(({ name }) => name === algorithmNamed(settings.algorithm).fallback);
  return (
    <div className="row well wrong run-stop" role="status">
      <OctagonAlert aria-hidden />
      <p>{ending.message}</p>
      {ending.kind !== 'limit' && <Button text="Run again" onClick={() => run({})} />}
      {ending.kind === 'limit' && fallback && (
        <Button text={`Use ${fallback.title}`} onClick={() => run({ algorithm: fallback.name })} />
      )}
      {ending.kind !== 'cancelled' && <Button text="Spark job…" onClick={() => screen.openDialog('spark')} />}
    </div>
  );
}
