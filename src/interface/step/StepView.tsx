import { lazy, Suspense, type ReactElement } from 'react';
import { PROGRAM } from '../../engine/algorithms';
import type { Panel } from '../../state/teaching/tour';
import { useFields, useStore } from '../common/hooks';
import { Counters } from '../counters/Counters';
import { GraphPanel } from '../graph/GraphPanel';
import { PairsPanel, TaskCard } from '../pairs/PairsPanel';
import { Pseudocode, RunningLine } from '../pseudocode/Pseudocode';
import { StepControls } from '../transport/StepControls';
import { Thumbnails } from '../transport/Thumbnails';
import { Explanation } from './Explanation';
import './explanation.css';
import './step-view.css';
import './presenting.css';

const EditorPanel = lazy(() => import('../editor/EditorPanel'));
const ProgramListing = lazy(() => import('../program/ProgramListing'));

/** With longer ids, the sentences need more lines. */
const LONGEST_BRIEF_ID = 7;

export function StepView(): ReactElement | null {
  const { graph, run, step, predicting: isPredicting } = useFields('graph', 'run', 'step', 'predicting');
  const editor = useStore((state) => (state.editing ? state.draft : undefined));
  const stop = useStore((state) => state.tour?.stop);
  const isFull = useStore((state) => !state.presenting && !state.embedded);
  if (!graph || !run || !step) return null;
  const { frame } = step;
  const shows = (panel: Panel): boolean => !editor && (!stop || Boolean(stop.panels?.includes(panel)));
  const Listing = run.settings.algorithm === PROGRAM ? ProgramListing : Pseudocode;
  const looks = [
    isPredicting && 'predicting',
    editor && 'editing',
    graph.longestId > LONGEST_BRIEF_ID && 'wordy',
  ];
  return (
    <div className={['fill view step-view', ...(stop ? [] : looks)].filter(Boolean).join(' ')}>
      <GraphPanel graph={graph} run={run} frame={frame} />
      {!stop && (
        <>
          {!editor && <RunningLine code={frame.code} />}
          <Explanation run={run} step={step} />
          <div className="panel controls">
            <StepControls run={run} frame={frame} />
            {isFull && <Thumbnails key={run.id} run={run} frame={frame} />}
          </div>
        </>
      )}
      <div className="column panels side">
        <Suspense>{editor && <EditorPanel edited={editor} run={run} />}</Suspense>
        <Suspense>{shows('pseudocode') && <Listing run={run} frame={frame} />}</Suspense>
        {shows('counters') && <Counters run={run} frame={frame} />}
        {shows('pairs') &&
          (isFull ? <PairsPanel run={run} frame={frame} /> : <TaskCard tables={frame.tables} />)}
      </div>
    </div>
  );
}
